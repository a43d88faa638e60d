"""One tick of the schedule."""

import logging
import time
from pathlib import Path

from prefect import flow

from hullwright.core.errors import HullwrightError
from hullwright.core.workspace import Workspace
from hullwright.workflow.lock import locked
from hullwright_flows.once import run_flow
from hullwright_flows.pipeline import has_work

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
                name = workspace.relative(arriving[0])
                log.info("%s may still be arriving, and waits for the next tick.", name)
            elif has_work(workspace):
                log.info("Starting the flow at %s.", time.strftime("%Y-%m-%d %H:%M:%S"))
                run = run_flow(workspace, False, commit, dask_address)
                for failure in run.failures:
                    log.error("error: %s", failure)
                log.info("%s", run)
    except HullwrightError as error:
        log.error("error: %s", error)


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
