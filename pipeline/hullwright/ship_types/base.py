"""What the rest of Hullwright may ask of a ship type."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class ShipType:
    name: str
    label: str
    # Words by which documents name the type, in English, Spanish and Galician, without accents.
    words: tuple[str, ...]
    # The field that a brief fixes and that the regressions start from.
    sizing_field: str
    # Wide enough for any real ship of the type: they catch slips, not unusual ships.
    plausible: Mapping[str, tuple[float, float]]
    # Names in `naval.dimensions` of the textbook formulas for main dimensions.
    dimension_books: tuple[str, ...] = ()
