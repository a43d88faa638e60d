"""The flow on a schedule, as a Prefect deployment."""

import asyncio
import logging
import signal
import time
from datetime import timedelta
from pathlib import Path

from prefect import flow
from prefect.runner import Runner
from prefect.schedules import Cron, Interval, Schedule
from prefect.types.entrypoint import EntrypointType

from hullwright.errors import HullwrightError
from hullwright.workflow.lock import locked
from hullwright.workspace import Workspace
from hullwright_flows.once import run_flow
from hullwright_flows.pipeline import has_work
from hullwright_flows.server import prefect_server

# A file written to within this time is taken to be still on its way.
QUIET_S = 10
log = logging.getLogger("hullwright.run")


@flow(name="hullwright-watch", persist_result=False)
def tick(root: str, commit: bool = False, dask_address: str | None = None) -> None:
    """Run the flow if anything has changed and has finished arriving."""
    workspace = Workspace(Path(root))
    try:
        with locked(workspace):
            if arriving := still_arriving(workspace, time.time()):
                print(f"{workspace.relative(arriving[0])} waits for the next tick: still arriving.")
            elif has_work(workspace):
                print(run_flow(workspace, False, commit, dask_address), flush=True)
    except HullwrightError as error:
        print(f"error: {error}", flush=True)


def still_arriving(workspace: Workspace, now: float) -> list[Path]:
    arriving = []
    for path in (*workspace.raw.rglob("*"), *workspace.briefs.glob("*")):
        try:
            status = path.stat()
        except FileNotFoundError:
            continue
        # A copy may carry its original's time of writing, but not its time of change.
        ages_s = (now - status.st_mtime, now - status.st_ctime)
        if path.is_file() and any(abs(age_s) < QUIET_S for age_s in ages_s):
            arriving.append(path)
    return sorted(arriving)


def serve(
    workspace: Workspace,
    every: timedelta | None,
    cron: str | None,
    commit: bool,
    dask_address: str | None,
) -> None:
    """Serve the deployment until Ctrl-C or SIGTERM."""
    schedule = _schedule(every, cron)
    parameters = {"root": str(workspace.root), "commit": commit, "dask_address": dask_address}
    name = "".join(c if c.isalnum() else "-" for c in workspace.root.name)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with prefect_server(workspace, schedules=True) as address:
            runner = Runner(name=name, limit=1, pause_on_shutdown=True)
            runner.add_flow(
                tick,
                name=name,
                schedule=schedule,
                parameters=parameters,
                entrypoint_type=EntrypointType.MODULE_PATH,
            )
            log.info("Watching %s. Prefect's UI is at %s. Ctrl-C stops.", workspace.root, address)
            asyncio.run(runner.start())
    except KeyboardInterrupt:
        pass
    log.info("Stopped.")


def _schedule(every: timedelta | None, cron: str | None) -> Schedule:
    if cron is None:
        return Interval(every or timedelta(hours=1))
    if every:
        raise HullwrightError("give one schedule: either `every` or `cron`")
    try:
        return Cron(cron)
    except ValueError as error:
        example = "'0 6 * * 1-5' means 06:00 UTC from Monday to Friday"
        raise HullwrightError(f"'{cron}' is not a cron line; {example}") from error
