"""The flags that `design` and `check` share. Figures stay text, to be read as a brief's are."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from hullwright.cli.type_option import type_option


class Language(StrEnum):
    en = "en"
    es = "es"


Brief = Annotated[Path | None, typer.Argument(metavar="BRIEF", help="A brief in YAML.")]
ShipType = Annotated[str | None, type_option("bulk_carrier, tanker, tug or tuna_seiner.")]
Deadweight = Annotated[
    str | None, typer.Option(metavar="TONNES", help="Cargo, fuel and supplies together.")
]
Payload = Annotated[str | None, typer.Option(metavar="TONNES", help="Cargo or catch alone.")]
BollardPull = Annotated[str | None, typer.Option(metavar="TONNES", help="A tug's pull.")]
Speed = Annotated[
    str | None, typer.Option(metavar="KNOTS", help="Service speed; the fleet's if left out.")
]
Full = Annotated[
    bool, typer.Option("--full", help="Also print every weight, method and alternative.")
]
Out = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Write the report, workbook and JSON here.")
]
Lang = Annotated[Language, typer.Option(case_sensitive=False, help="The report's language.")]
