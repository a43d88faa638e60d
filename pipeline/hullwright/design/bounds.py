"""Where to search: around the ship nearest to the fleet's that passes her checks."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hullwright.design.basis import DIMENSIONS
from hullwright.design.brief_search import MAX_CANDIDATES
from hullwright.design.chain import Chain
from hullwright.design.outset import Outset
from hullwright.design.solvers import Goal, optimise, scan
from hullwright.design.space import Point, Space, axis_between, decimals
from hullwright.errors import InputError
from hullwright.naval.units import Real

_WIDEST = 0.4  # the furthest that a start may move from the estimate in order to pass
_SURPLUS_WEIGHT = 10.0


def outer_space(outset: Outset, file: str = "") -> Space:
    """The brief's own axes and bounds, and for the rest the widest that the start may move."""
    search = outset.basis.brief.search
    axes = {}
    for name in (*DIMENSIONS, "block_coefficient"):
        if axis := getattr(search.grid, name):
            axes[name] = axis.levels(outset.start.get(name, 1.0))
        elif bounds := getattr(search.bounds, name):
            axes[name] = axis_between(name, *bounds)
        elif name in DIMENSIONS and name not in search.constant_volume:
            spread = search.spread if getattr(search.start, name) else _WIDEST
            axes[name] = axis_between(name, *_around(name, outset.start[name], spread))
    space = Space(outset.start, axes, search.constant_volume)
    if space.size > MAX_CANDIDATES:
        cause = f"has {space.size:,} candidates, and the most is {MAX_CANDIDATES:,}"
        raise InputError(file, "search.grid", cause)
    return space


def narrowed(outset: Outset, outer: Space) -> Space | None:
    """`outer`, drawn in around the nearest ship that passes. None when no ship in it does."""
    search = outset.basis.brief.search
    fixed = (search.grid, search.bounds, search.start)
    free = [n for n in outer.axes if n in DIMENSIONS and not any(getattr(f, n) for f in fixed)]
    if not free:
        return outer
    goal = Goal(outset.basis, _distance_from(outset))
    closed = None
    if "breadth_m" in free and (widest_m := _shared_breadth_m(outset)):
        axis = axis_between("breadth_m", outer.bounds["breadth_m"][0], widest_m)
        capped = replace(outer, axes={**outer.axes, "breadth_m": axis})
        if closed := any_passing(goal, capped):
            outer = capped
    if (closed := closed or any_passing(goal, outer)) is None:
        return None
    axes = dict(outer.axes)
    for name in free:
        low, high = np.clip(_around(name, closed[name], search.spread), *outer.bounds[name])
        axes[name] = axis_between(name, low, high)
    # Constant volume is reckoned from the start, so the start must stay where it is.
    return replace(outer, axes=axes, start=outer.start | ({} if outer.constant_volume else closed))


def first_guess(space: Space) -> Point:
    return {name: space.start.get(name, sum(span) / 2) for name, span in space.bounds.items()}


def any_passing(goal: Goal, space: Space) -> Point | None:
    """The optimiser's answer from the start, or failing that from a coarse grid's best."""
    if found := optimise(goal, space, first_guess(space)):
        return found
    coarse = space.thinned(7)
    best = scan(goal, coarse).best
    return optimise(goal, space, coarse.point(best[0])) if best.size else None


def _around(name: str, centre: float, spread: float) -> tuple[float, float]:
    scale = 10 ** decimals(name)
    low, high = (
        math.ceil(centre * (1 - spread) * scale - 1e-6),
        math.floor(centre * (1 + spread) * scale + 1e-6),
    )
    return min(low / scale, centre), max(high / scale, centre)


def _distance_from(outset: Outset) -> Callable[[Chain], Real]:
    by_deadweight = outset.basis.ship_type.sizing_field == "deadweight_t"

    def distance(chain: Chain) -> Real:
        hulls, loading = chain.hulls, chain.loading
        moved = sum(np.log(getattr(hulls, name) / outset.start[name]) ** 2 for name in DIMENSIONS)
        # A ship sized by something else may rightly carry more than she is asked to.
        surplus = (loading.carried_t - loading.required_t) / hulls.displacement_t
        return moved + by_deadweight * _SURPLUS_WEIGHT * surplus**2

    return distance


def _shared_breadth_m(outset: Outset) -> float | None:
    """The breadth that the nearest ships share, if they do: a lock or a berth has set it."""
    breadths = [ship["breadth_m"] for ship in outset.prediction.nearest if "breadth_m" in ship]
    if len(breadths) < 3 or max(breadths) > 1.005 * min(breadths):
        return None
    widest_m = float(max(breadths))
    return widest_m if abs(outset.start["breadth_m"] / widest_m - 1) < 0.03 else None
