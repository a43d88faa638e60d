"""Whether the values read for one ship can all be hers."""

from collections.abc import Mapping

from hullwright.core.fields import FIELDS
from hullwright.extract.readings import Reading

# Of tonnes or m³ to the cube of the length. Under a thousandfold, so only one reading fits.
BULK = (2e-4, 0.1)
# Of gross tons or tonnes of displacement to the cube of the length. A frigate has 1.5e-3.
_LEANEST = 1e-3
_FOOT_M = 0.3048
# How many times a ship is as long as each of these, very roughly.
_LENGTHS = {"loa_m": 1, "lpp_m": 1, "breadth_m": 5, "depth_m": 10, "draught_m": 14}
_WEIGHTS = ("deadweight_t", "lightship_t", "displacement_t")


def lengths_in_feet(readings: Mapping[str, Reading]) -> list[Reading]:
    """The lengths with no unit, if her tonnage suits them as feet and not as metres."""
    length = readings.get("loa_m") or readings.get("lpp_m")
    sizes = [readings[name] for name in ("gross_tonnage", "displacement_t") if name in readings]
    if length is None or length.unit or not sizes:
        return []
    fullness = max(float(size.value) for size in sizes) / float(length.value) ** 3
    if not 3 * _LEANEST * _FOOT_M**3 < fullness < _LEANEST:
        return []
    return [r for r in readings.values() if FIELDS[r.field].unit == "m" and not r.unit]


def fit_no_hull(readings: Mapping[str, Reading]) -> bool:
    """True of figures that were picked from a calculation, or from several things."""
    lengths = [float(readings[n].value) * times for n, times in _LENGTHS.items() if n in readings]
    if not lengths:
        return False
    lightest, heaviest = BULK[0] * min(lengths) ** 3, BULK[1] * max(lengths) ** 3
    weights = [float(readings[name].value) for name in _WEIGHTS if name in readings]
    return max(lengths) > 5 * min(lengths) or not all(lightest <= w <= heaviest for w in weights)
