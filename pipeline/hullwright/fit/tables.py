"""A user's table of ships, from a file or a DataFrame, and the model that each row needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from hullwright.errors import HullwrightError, InputError
from hullwright.extract.numbers import parse_number
from hullwright.fields import FIELDS, TEXT_FIELDS
from hullwright.fit.model import FleetModel
from hullwright.fit.quantities import SIMILARITY
from hullwright.ship_types import SHIP_TYPES, ShipType, ship_type_named
from hullwright.text import fold
from hullwright.workspace import Workspace

if TYPE_CHECKING:
    from pandas import DataFrame

Table: TypeAlias = "str | Path | DataFrame"


@dataclass(frozen=True)
class Row:
    place: str
    values: Mapping[str, Any]
    warnings: tuple[str, ...] = ()
    model: FleetModel | None = None

    @property
    def label(self) -> str:
        return str(self.values.get("name") or self.place)


def read_table(
    ships: Table, ship_type: str | None, workspace: str | Path | None
) -> tuple[list[Row], list[str]]:
    """Every row with its model, and the warnings about the table as a whole.

    `ship_type` is that of the rows that state none.
    """
    default = ship_type_named(ship_type).name if ship_type else None
    home = Workspace.find_or_starter(Path(workspace) if workspace else None)
    if isinstance(ships, str | Path):
        rows, warnings = _from_file(Path(ships), default, home)
    else:
        rows, warnings = _from_frame(ships)
    rows = [_typed(row, default) for row in rows]
    types = {row.values.get("ship_type") for row in rows}
    models = {name: FleetModel.load(home.model_file(name)) for name in SHIP_TYPES if name in types}
    return [
        replace(row, model=models.get(row.values.get("ship_type", ""))) for row in rows
    ], warnings


def _from_file(path: Path, ship_type: str | None, home: Workspace) -> tuple[list[Row], list[str]]:
    from hullwright.extract.rows import problems_of, read_rows

    document = read_rows(path, ship_type=ship_type, workspace=home)
    if not document.records:
        raise InputError(path, "", "has no row of a ship under its header")
    rows, explained = [], set()
    for record in document.records:
        problems = problems_of(document, record)
        explained.update(problems)
        rows.append(Row(record.place, record.values(), tuple(each.cause for each in problems)))
    return rows, [str(problem) for problem in document.problems if problem not in explained]


def _from_frame(frame: "DataFrame") -> tuple[list[Row], list[str]]:
    headers = [fold(str(column)).replace(" ", "_") for column in frame.columns]
    for header in headers:
        if header in FIELDS and headers.count(header) > 1:
            raise InputError("the DataFrame", f"column '{header}'", "is given twice")
    if not set(headers) & set(FIELDS):
        cause = f"no column is a field; the fields are {', '.join(FIELDS)}"
        raise InputError("the DataFrame", "", cause)
    cells = frame.astype(object).where(frame.notna(), None).to_numpy()
    rows = [
        _row(f"row {number}", dict(zip(headers, row, strict=True)))
        for number, row in enumerate(cells, 1)
    ]
    unknown = (header for header in headers if header not in FIELDS)
    return rows, [f"column '{header}' is not a field and was not used" for header in unknown]


def _row(place: str, cells: Mapping[str, Any]) -> Row:
    values: dict[str, Any] = {}
    warnings = []
    for field, cell in cells.items():
        if field not in FIELDS or cell is None or not str(cell).strip():
            continue
        if field in TEXT_FIELDS:
            values[field] = str(cell).strip()
            continue
        try:
            number = parse_number(cell) if isinstance(cell, str) else float(cell)
        except (TypeError, ValueError) as error:
            warnings.append(f"{field} was not used: {error}")
        else:
            values[field] = int(number) if number.is_integer() else number
    return Row(place, values, tuple(warnings))


def _typed(row: Row, default: str | None) -> Row:
    """The row with its type under Hullwright's name for it, or else a warning."""
    stated = row.values.get("ship_type", default)
    try:
        ship_type = ship_type_named(stated) if stated else _only_type(row.values)
    except HullwrightError:
        fitted = ", ".join(SHIP_TYPES)
        warning = (
            f"there is no model for ships of type '{stated}'; the fitted types are {fitted}"
            if stated
            else f"the ship type is not given; add a ship_type column or --type, from {fitted}"
        )
        return replace(row, warnings=(*row.warnings, warning))
    guess = () if stated else (f"taken for a {ship_type.label.lower()}, the one type that fits",)
    return Row(row.place, {**row.values, "ship_type": ship_type.name}, row.warnings + guess)


def _only_type(values: Mapping[str, Any]) -> ShipType:
    possible = list(_possible_types(values))
    if len(possible) != 1:
        raise HullwrightError("the values do not tell the type")
    return possible[0]


def _possible_types(values: Mapping[str, Any]) -> Iterator[ShipType]:
    """The types that have each of the row's fields, with its value in their plausible range."""
    ranged = {field for each in SHIP_TYPES.values() for field in each.plausible}
    telling = {field: values[field] for field in SIMILARITY if field in values and field in ranged}
    for ship_type in SHIP_TYPES.values():
        limits = ship_type.plausible
        if all(f in limits and limits[f][0] <= v <= limits[f][1] for f, v in telling.items()):
            yield ship_type
