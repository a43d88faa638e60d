"""`--type`, whose values the shell completes."""

from typing import Any

import typer


def type_option(meaning: str) -> Any:
    return typer.Option("--type", metavar="TYPE", help=meaning, autocompletion=_names)


def _names() -> list[str]:
    from hullwright.ship_types import SHIP_TYPES

    return list(SHIP_TYPES)
