"""`hullwright init`."""

from pathlib import Path
from typing import Annotated

import typer

from hullwright.cli.output import say


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Made if need be.")],
) -> None:
    """Make a workspace with the starter ships and briefs.

    It is a git repository of its own, with DVC set up.

    \b
    Examples:
      hullwright init my-ships
      hullwright init .
    """
    from hullwright.workflow.create import init

    say(f"Made the workspace {init(folder)}.")
    say("There, `hullwright add FILE` brings in your ships and `hullwright run` does the rest.")
