"""`hullwright add`."""

from pathlib import Path
from typing import Annotated

import typer

from hullwright.cli.output import JsonFlag, print_json, print_problems, say
from hullwright.cli.type_option import type_option
from hullwright.core.progress import progress

_SAID = {
    "added": "{file}: added as {stored_as}; ships: {ships}",
    "present": "{file}: already here as {stored_as}",
    "refused": "{file}: not added",
}


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help="Files or folders.")],
    ship_type: Annotated[
        str | None, type_option("The type of ships whose documents do not say.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Check documents and copy them into the workspace's raw/.

    Nothing is overwritten, and content that is already there is passed over.

    \b
    Examples:
      hullwright add sheet.pdf
      hullwright add tug-sheets/ fleet.xlsx --type tug
    """
    from hullwright.workflow.adding import add

    with progress("Reading") as advance:
        additions = add(*files, ship_type=ship_type, progress=advance)
    statuses = {addition.status for addition in additions}
    if as_json:
        print_json({"files": [addition.to_dict() for addition in additions]})
    else:
        for addition in additions:
            say(_SAID[addition.status].format_map(vars(addition)))
            print_problems(addition.problems)
        if "added" in statuses:
            say("`hullwright run` takes them into the dataset, the models and the designs.")
    if "refused" in statuses:
        raise typer.Exit(1)
