"""The `hullwright` command."""

import importlib
import importlib.util
import io
import sys

import typer

from hullwright.cli.output import messages
from hullwright.errors import HullwrightError

# Each is the function `command` of the module with its name, listed in the order of use.
COMMANDS = (
    "init", "extract", "add", "run", "show", "predict", "evaluate", "design", "check", "diff",
    "watch",
)  # fmt: skip

app = typer.Typer(
    help="Preliminary ship design: from spec sheets of similar ships to a ship that floats.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _name in COMMANDS:
    if importlib.util.find_spec(f"hullwright.cli.{_name}"):
        app.command(_name)(importlib.import_module(f"hullwright.cli.{_name}").command)


@app.callback()
def _options() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console's code page may lack "³"
    try:
        app(prog_name="hullwright")
    except HullwrightError as error:
        messages.print(f"error: {error}", style="red")
        sys.exit(1)
