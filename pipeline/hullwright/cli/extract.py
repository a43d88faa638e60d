"""`hullwright extract`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hullwright.cli.output import JsonFlag, console, messages, print_json, print_problems, table
from hullwright.cli.type_option import type_option
from hullwright.core.errors import Problem
from hullwright.core.fields import FIELDS
from hullwright.core.progress import progress

if TYPE_CHECKING:
    from hullwright.extract.readings import Document, Reading, Record

# More ships than this in a file are listed a line each, by these fields.
_MOST_IN_FULL = 3
_BRIEF = {
    "loa_m": "LOA", "lpp_m": "Lpp", "breadth_m": "B", "depth_m": "D", "draught_m": "T",
    "deadweight_t": "DWT", "power_kw": "kW", "bollard_pull_t": "Pull", "cargo_volume_m3": "m³",
}  # fmt: skip
_MOST_OF_A_KIND = 10  # problems shown for a file


def command(
    files: Annotated[list[Path], typer.Argument(help="Files or folders.", show_default=False)],
    ship_type: Annotated[
        str | None, type_option("The type of ships whose text names none.")
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Show every value and problem, however many.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Show what spec sheets and tables say, and change nothing.

    Reads PDF, xlsx, xls, ods, CSV, TSV, docx, HTML and text, and scans if OCR is installed.
    Exits with status 1 if a file cannot be read or no ship is found.

    \b
    Examples:
      hullwright extract tug.pdf
      hullwright extract sheets/ --type tug --json
    """
    from hullwright.extract.extraction import Extraction, documents_in

    with progress("Reading") as advance:
        documents = documents_in(tuple(files), ship_type, progress=advance)
    if as_json:
        print_json(Extraction(tuple(documents)).to_dict())
    for document in documents:
        if not as_json:
            _show(document, full)
        _report([p for p in document.problems if not as_json or p.severity == "error"], full)
    failed = any(problem.severity == "error" for d in documents for problem in d.problems)
    if failed or not any(document.records for document in documents):
        raise typer.Exit(1)


def _report(problems: list[Problem], full: bool) -> None:
    seen = Counter[str]()
    for problem in problems:
        seen[problem.kind] += 1
        if full or seen[problem.kind] <= _MOST_OF_A_KIND:
            print_problems([problem])
    if not full and (more := sum(max(0, count - _MOST_OF_A_KIND) for count in seen.values())):
        messages.print(f"and {more:,} more like these; --full lists them")


def _show(document: "Document", full: bool) -> None:
    if full or len(document.records) <= _MOST_IN_FULL:
        for record in document.records:
            _show_in_full(document.file, record)
        return
    ships = [{reading.field: reading for reading in r.readings} for r in document.records]
    shown = [name for name in _BRIEF if any(name in ship for ship in ships)]
    headers = (f">{_BRIEF[name]}" for name in shown)
    listing = table("Name", *headers, title=f"{document.file}: {len(ships):,} ships")
    listing.collapse_padding, listing.pad_edge = True, False
    for ship in ships:
        listing.add_row(*(_shown(ship[name]) if name in ship else "" for name in ("name", *shown)))
    console.print(listing)


def _show_in_full(file: str, record: "Record") -> None:
    title = f"{file}: {record.values().get('name', 'a ship with no name')}"
    listing = table("Field", ">Value", "Where", "As printed", title=title)
    for reading in record.readings:
        field = FIELDS[reading.field]
        value = f"{_shown(reading)} {field.unit}".strip()
        listing.add_row(field.label, value, reading.place, reading.text)
    console.print(listing)


def _shown(reading: "Reading") -> str:
    value = reading.value
    return value if isinstance(value, str) else FIELDS[reading.field].show(value)
