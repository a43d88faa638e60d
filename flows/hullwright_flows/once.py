"""One run of the flow."""

import logging

from hullwright.core.workspace import Workspace
from hullwright.workflow.lock import locked
from hullwright.workflow.outcome import Run
from hullwright_flows.pipeline import has_work, pipeline, task_runner
from hullwright_flows.server import configured_url, prefect_server

log = logging.getLogger("hullwright.run")


def run_once(workspace: Workspace, force: bool, commit: bool, dask_address: str | None) -> Run:
    with locked(workspace):
        # Starting a server only to record that there was nothing to do would waste a user's time.
        if not (has_work(workspace) or force or commit or configured_url()):
            return Run(workspace.reports)
        log.info("Starting the flow.")
        with prefect_server(workspace):
            return run_flow(workspace, force, commit, dask_address)


def run_flow(workspace: Workspace, force: bool, commit: bool, dask_address: str | None) -> Run:
    flow = pipeline.with_options(task_runner=task_runner(dask_address))
    state = flow(str(workspace.root), force, commit, return_state=True)
    outcome = state.result(raise_on_failure=False)
    if isinstance(outcome, BaseException):
        raise outcome
    assert isinstance(outcome, Run)
    return outcome
