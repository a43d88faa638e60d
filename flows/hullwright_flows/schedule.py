"""The flow on a schedule, as a Prefect deployment."""

import asyncio
import hashlib
import logging
import multiprocessing
import signal
import socket
from contextlib import suppress
from datetime import timedelta
from multiprocessing.connection import Connection
from typing import Any

from prefect import get_client
from prefect.runner import Runner
from prefect.schedules import Cron, Interval, Schedule
from prefect.types.entrypoint import EntrypointType

from hullwright.core.errors import HullwrightError
from hullwright.core.workspace import Workspace
from hullwright.workflow.lock import sole_watcher
from hullwright_flows.processes import follow_parent
from hullwright_flows.server import prefect_server
from hullwright_flows.tick import tick

log = logging.getLogger("hullwright.run")


def serve(
    workspace: Workspace,
    every: timedelta | None,
    cron: str | None,
    commit: bool,
    dask_address: str | None,
) -> None:
    """Serve the deployment until Ctrl-C or SIGTERM. A tick that is under way is let finish."""
    schedule = _schedule(every, cron)
    parameters = {"root": str(workspace.root), "commit": commit, "dask_address": dask_address}
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        suppress(KeyboardInterrupt),
        sole_watcher(workspace),
        prefect_server(workspace, schedules=True) as address,
    ):
        log.info("Watching %s. Ctrl-C stops. Prefect's UI: %s", workspace.root, address)
        _supervise(deployment_name(workspace), schedule, parameters)
    log.info("Stopped.")


def deployment_name(workspace: Workspace) -> str:
    """The folder's name, and a mark that parts it from its namesakes on a shared server."""
    folder = "".join(c if c.isalnum() else "-" for c in workspace.root.name)
    place = f"{socket.gethostname()} {workspace.root.as_uri()}"
    return f"{folder}-{hashlib.sha256(place.encode()).hexdigest()[:8]}"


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


def _supervise(name: str, schedule: Schedule, parameters: dict[str, Any]) -> None:
    """Keep the runner in a process of its own that is deaf to Ctrl-C, as its ticks then are."""
    context = multiprocessing.get_context("spawn")
    line, held = context.Pipe(duplex=False)
    runner = context.Process(target=_runner_process, args=(name, schedule, parameters, line))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    runner.start()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        runner.join()
        raise HullwrightError("the schedule has stopped: Prefect's runner failed")
    except KeyboardInterrupt:
        log.info("Stopping once no run is under way. Ctrl-C again stops at once.")
        held.send_bytes(b"stop")
        runner.join()
    finally:
        runner.terminate()
        runner.join()


def _runner_process(*arguments: Any) -> None:
    follow_parent()
    asyncio.run(_run_ticks(*arguments))


async def _run_ticks(
    name: str, schedule: Schedule, parameters: dict[str, Any], line: Connection
) -> None:
    """Run ticks until word comes down `line` to stop."""
    runner = Runner(name=name, limit=1)
    deployment_id = await runner.aadd_flow(
        tick,
        name=name,
        schedule=schedule,
        parameters=parameters,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    async with get_client() as client:
        if schedule.interval:  # else the first tick would be a whole interval away
            await client.create_flow_run_from_deployment(deployment_id)
        ticking = asyncio.create_task(runner.start())
        while not ticking.done():
            await asyncio.sleep(0.2)
            if runner.started and line.poll():
                await client.pause_deployment(deployment_id)
                while not (runner.has_slots_available() or ticking.done()):
                    await asyncio.sleep(0.05)
                if runner.started:
                    await runner.astop()
                break
        await ticking
