"""`hullwright stage`, which `dvc.yaml` calls."""

from typing import Annotated

import typer

from hullwright.core.progress import progress
from hullwright.core.workspace import Workspace


def command(
    name: Annotated[str, typer.Argument(help="A stage of dvc.yaml, such as fit@tug.")],
) -> None:
    """Run one stage, as `dvc repro` does."""
    from hullwright.workflow import stages
    from hullwright.workflow.lock import locked

    workspace, stage = Workspace.require(), stages.Stage.named(name)
    with locked(workspace):
        inputs = stages.InputWatch(workspace, stage)
        if stage.kind == "extract":
            with progress("Reading") as advance:
                stages.extract(workspace, advance)
        else:
            stage.run(workspace)
        inputs.confirm_unchanged()
