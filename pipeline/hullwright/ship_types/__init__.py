"""One file for each ship type. Nothing outside this package branches on a type's name."""

import importlib
import pkgutil

from hullwright.core.errors import HullwrightError
from hullwright.core.text import fold, suggestion
from hullwright.ship_types.base import ShipType

__all__ = ["SHIP_TYPES", "ShipType", "ship_type_named"]


def _discover() -> dict[str, ShipType]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    return {m.SHIP_TYPE.name: m.SHIP_TYPE for m in modules if hasattr(m, "SHIP_TYPE")}


SHIP_TYPES = _discover()


def ship_type_named(name: str) -> ShipType:
    """The type called `name`, however it is spelt: `bulk_carrier`, `Bulk carrier`, `granelero`."""
    spoken = fold(name.replace("_", " ").replace("-", " "))
    for ship_type in SHIP_TYPES.values():
        if spoken == ship_type.name.replace("_", " ") or spoken in ship_type.words:
            return ship_type
    raise HullwrightError(f"unknown ship type '{name}'; {suggestion(name, SHIP_TYPES)}")
