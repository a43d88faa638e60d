"""When no ship passes: which requirements collide, and the nearest values that would do."""

import math
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from hullwright.design.basis import Basis
from hullwright.design.brief import Brief
from hullwright.design.brief_file import overridden
from hullwright.design.chain import Chain
from hullwright.design.checks import Limit, limits_of
from hullwright.design.labels import label
from hullwright.design.outset import set_out
from hullwright.design.result import FORMAT_VERSION
from hullwright.design.search.bounds import any_passing, first_guess, narrowed, outer_space
from hullwright.design.search.solvers import Goal, scan
from hullwright.design.search.space import Point, Space
from hullwright.errors import HullwrightError, InputError
from hullwright.naval.units import Real

_GRID_LEVELS = 15  # a larger grid is thinned, since the diagnosis scans it many times
_HALVINGS = 9
# The requirements that can be lowered, and to what share of themselves at the least.
_REQUIREMENTS = {
    "deadweight_t": 0.05,
    "payload_t": 0.05,
    "cargo_volume_m3": 0.05,
    "bollard_pull_t": 0.1,
    "speed_kn": 0.6,
    "range_nm": 0.1,
}


@dataclass(frozen=True)
class Remedy:
    """One change to a key of the brief that gives a feasible ship."""

    key: str
    asked: float
    nearest: float


class InfeasibleError(HullwrightError):
    """No ship meets the brief."""

    def __init__(
        self, message: str, collide: tuple[str, ...], remedies: tuple[Remedy, ...]
    ) -> None:
        # All three go to the base class so that the error survives a trip between processes.
        super().__init__(message, collide, remedies)
        self.message, self.collide, self.remedies = message, collide, remedies

    def __str__(self) -> str:
        return self.message

    def to_dict(self) -> dict[str, Any]:
        return {
            "format_version": FORMAT_VERSION,
            "ok": False,
            "ship": None,
            "checks": [{"name": name, "ok": False} for name in self.collide],
            "warnings": [],
            "error": self.message,
            "nearest_feasible": [asdict(remedy) for remedy in self.remedies],
        }


def diagnose(given: Brief, basis: Basis, space: Space, file: str = "") -> InfeasibleError:
    slacks = {limit.name: limit.slack for limit in limits_of(space.run(basis, first_guess(space)))}
    # Waive each check in turn. One that can go and still leave no ship is not part of the trouble.
    waived: list[str] = []
    for name in sorted(slacks, key=lambda name: -float(slacks[name])):
        if _solve(Goal(basis, _indifferent, [*waived, name]), space) is None:
            waived.append(name)
    corners = space.run(basis, space.at(np.array([1, space.size])))
    collide = Goal(basis, waived=waived).limits(corners)
    lowered = list(_lowered_requirements(given, basis))
    eased = [_eased(basis, space, limit.name, limit.key) for limit in collide if limit.key]
    remedies = {remedy.key: remedy for remedy in [*lowered, *eased] if remedy}

    lines = [f"{file + ': ' if file else ''}no ship meets the brief."]
    lines.append("These requirements collide:" if len(collide) > 1 else "This cannot be met:")
    lines += [f"  {label(limit.name)}{_demand(limit)}" for limit in collide]
    spans = ", ".join(f"{name} {low:g} to {high:g}" for name, (low, high) in space.bounds.items())
    lines.append(f"The search covered {spans}.")
    if remedies:
        lines.append("Nearest feasible values, each enough by itself:")
        lines += [f"  {r.key}: {r.nearest:g} in place of {r.asked:g}" for r in remedies.values()]
    else:
        lines.append("No single change gives a ship; ease more than one of them.")
    names = tuple(limit.name for limit in collide)
    if any(f"{waterway}_draught" in names for waterway in basis.brief.limits.waterways):
        lines.append("With 'limits.part_loaded: true' she may pass at less than her full draught.")
    return InfeasibleError("\n".join(lines), names, tuple(remedies.values()))


def _indifferent(chain: Chain) -> Real:
    return 0.0 * chain.hulls.lpp_m


def _solve(goal: Goal, space: Space) -> Point | None:
    if goal.basis.brief.search.optimise:
        return any_passing(goal, space)
    grid = space.thinned(_GRID_LEVELS)
    best = scan(goal, grid).best
    return grid.point(best[0]) if best.size else None


def _demand(limit: Limit) -> str:
    """The limit in words, unless it differs from ship to ship."""
    figures = [
        f"{word} {float(np.max(size)):,g}"
        for word, size in (("at least", limit.low), ("at most", limit.high))
        if size is not None and np.min(size) == np.max(size)
    ]
    return f": {' and '.join(figures)} {limit.unit}".rstrip() if figures else ""


def _eased(basis: Basis, space: Space, name: str, key: str) -> Remedy | None:
    """The best that a ship passing all else can do on one check."""

    def same(chain: Chain) -> Limit:
        return next(each for each in limits_of(chain) if each.name == name)

    point = _solve(Goal(basis, lambda chain: -same(chain).slack, [name]), space)
    if point is None:
        return None
    best = same(space.run(basis, point))
    # A little is given away, so that the eased brief leaves the optimiser more than one point.
    if best.high is not None and best.value > best.high:
        return Remedy(key, float(best.high), _figure(best.value * 1.001, math.ceil))
    if best.low is not None and best.value > 0:
        return Remedy(key, float(best.low), _figure(best.value * 0.999, math.floor))
    return None


def _lowered_requirements(given: Brief, basis: Basis) -> Iterator[Remedy]:
    for key, least_share in _REQUIREMENTS.items():
        if (asked := getattr(given, key)) is None or key not in given.model_fields_set:
            continue
        low, high, nearest = least_share * asked, asked, None
        for halving in range(_HALVINGS):
            trial = _figure(math.sqrt(low * high), math.floor, digits=3)
            if _is_feasible(given, {key: trial}, basis):
                low = nearest = trial
            elif halving >= 1 and nearest is None:
                break  # twice lowered in vain: this requirement is not the trouble
            else:
                high = trial
        if nearest:
            yield Remedy(key, asked, nearest)


def _is_feasible(given: Brief, change: dict[str, float], basis: Basis) -> bool:
    try:
        outset = set_out(overridden(given, change), basis.model)
    except InputError:
        return False
    space = narrowed(outset, outer_space(outset))
    return space is not None and _solve(Goal(outset.basis, _indifferent), space) is not None


def _figure(value: Real, rounding: Callable[[float], int], digits: int = 4) -> float:
    places = digits - 1 - math.floor(math.log10(float(value)))
    return round(rounding(float(value) * 10.0**places) / 10.0**places, places)
