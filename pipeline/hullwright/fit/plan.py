"""How to estimate the blank fields from one set of given fields.

A plan is rehearsed on the reference ships, with only those fields shown and each ship held out.
Its intervals come from that rehearsal, so they hold the errors of every step before them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hullwright.fit.adjustment import Adjustment, adjustment, usable_clues
from hullwright.fit.intervals import Spread, spread_of
from hullwright.fit.quantities import (
    ENOUGH_DESIGNS,
    LENGTHS,
    SIMILARITY,
    TARGETS,
    Columns,
    books_on_size,
)
from hullwright.fit.results import Fit
from hullwright.fit.sample import Sample, relative_errors
from hullwright.naval.units import Array
from hullwright.ship_types import ShipType
from hullwright.ship_types.books import BookFormula

# A user who gives dimensions expects them to count, so their fit may be somewhat the worse one.
_DIMENSIONS_HANDICAP = 1.25
_MANY_MORE = 1.25
_DESIGNS_TO_ADJUST = 12


@dataclass(frozen=True)
class SizeStep:
    """The sizing field from other fields: a power law through the middle of the fleet."""

    centres: Mapping[str, float]  # mean logarithms, the sizing field's among them
    regression: Adjustment
    spread: Spread


@dataclass(frozen=True)
class Step:
    fit: Fit
    adjustment: Adjustment | None
    averaged_with: tuple[BookFormula, ...]
    spread: Spread


@dataclass(frozen=True)
class Plan:
    size: SizeStep | None
    # The fits against which given fields are measured, to see how the ship departs from the usual.
    norms: Mapping[str, Fit]
    steps: tuple[Step, ...]


def make_plan(
    ship_type: ShipType, fits: Sequence[Fit], fleet: Sample, given: frozenset[str], averaged: bool
) -> Plan | None:
    """None when the given fields say nothing of the ship's size."""
    size = ship_type.sizing_field
    shown = {field: fleet[field] for field in (*sorted(given), "year")}
    size_step = None
    if size not in given:
        if (size_step := _size_step(size, given, fleet)) is None:
            return None
        shown[size] = np.exp(size_step.centres[size] + size_step.regression.held_out)
    norms = {fit.target: fit for fit in fits if fit.basis == "size" and fit.target in given}
    clues = {
        field: np.log(fleet[field] / _rehearse(fit, shown, fleet)) for field, fit in norms.items()
    }
    books = {target: books_on_size(ship_type, target) if averaged else [] for target in TARGETS}
    # What the user has settled, by a value or by a method, leads. The rest is made to suit it.
    settled = given | {fit.target for fit in fits if fit.forced or books[fit.target]}
    lengths = sorted(LENGTHS, key=lambda field: field not in settled)
    steps = []
    for target in dict.fromkeys(field for field in (*lengths, *TARGETS) if field not in shown):
        usable = [fit for fit in fits if fit.target == target and set(fit.inputs) <= set(shown)]
        if not usable:
            continue
        fit = usable[0] if target in settled else _best_fit(usable, settled, shown, fleet)
        # Where the inputs are themselves estimates, most of the error is that of a fit on size.
        widening = (fit if given.issuperset(fit.inputs) else usable[0]).widening
        correction, shown[target] = _rehearse_step(fit, books[target], shown, clues, fleet)
        spread = spread_of(target, shown[target], fleet, widening)
        steps.append(Step(fit, correction, tuple(books[target]), spread))
    return Plan(size_step, norms, tuple(steps))


def _size_step(size: str, given: frozenset[str], fleet: Sample) -> SizeStep | None:
    logs = {field: np.log(fleet[field]) for field in given if SIMILARITY[field]}
    fields, usable = usable_clues(fleet[size], logs, fleet, ENOUGH_DESIGNS)
    if not fields:
        return None
    ships = fleet.where(usable)
    centres = {field: ships.mean(np.log(ships[field])) for field in (size, *fields)}
    clues = {field: logs[field] - centres[field] for field in fields}
    regression = adjustment(np.log(fleet[size]) - centres[size], clues, usable, fleet)
    spread = spread_of(size, np.exp(centres[size] + regression.held_out), fleet)
    return SizeStep(centres, regression, spread)


def _best_fit(fits: Sequence[Fit], settled: frozenset[str], shown: Columns, fleet: Sample) -> Fit:
    """Dimensions are a better start than size if some are settled, or many more ships have them.

    That holds only while the rehearsal bears it out, for the other dimensions are estimates.
    """
    on_size, on_dimensions = fits[0], fits[-1]
    better_known = len(fleet.having(on_dimensions.inputs)) > _MANY_MORE * on_size.n
    if on_size is on_dimensions or (settled.isdisjoint(on_dimensions.inputs) and not better_known):
        return on_size
    estimates = np.array([_rehearse(fit, shown, fleet) for fit in fits])
    errors = relative_errors(estimates, fleet[on_size.target])
    both = np.isfinite(errors.sum(axis=0))
    ships = fleet.where(both)
    if ships.designs < ENOUGH_DESIGNS:
        return on_dimensions if settled.issuperset(on_dimensions.inputs) else on_size
    by_size, by_dimensions = map(ships.mean, errors[:, both])
    return on_dimensions if by_dimensions <= _DIMENSIONS_HANDICAP * by_size else on_size


def _rehearse_step(
    fit: Fit, books: Sequence[BookFormula], shown: Columns, clues: Columns, fleet: Sample
) -> tuple[Adjustment | None, Array]:
    """The adjustment that the clues justify, and the step's estimates of the reference ships."""
    estimates = _rehearse(fit, shown, fleet)
    correction = _correction(fit, estimates, clues, fleet)
    if correction:
        # A ship without the target has no held-out shift, but later steps need her estimate.
        shifts = np.where(np.isnan(fleet[fit.target]), 0, correction.held_out)
        estimates = estimates * np.exp(shifts)
    return correction, np.mean([estimates, *(book(shown) for book in books)], axis=0)


def _correction(fit: Fit, estimates: Array, clues: Columns, fleet: Sample) -> Adjustment | None:
    residuals = np.log(fleet[fit.target] / estimates)
    fields, usable = usable_clues(residuals, clues, fleet, _DESIGNS_TO_ADJUST)
    if fit.basis != "size" or fit.forced or not fields:
        return None
    found = adjustment(residuals, {field: clues[field] for field in fields}, usable, fleet)
    return found if found.clearly_helps else None


def _rehearse(fit: Fit, shown: Columns, fleet: Sample) -> Array:
    """The fit's estimates from what is shown, less the pull that each ship had on the fit."""
    holding_out = np.ones(len(fleet))
    for point in fit.points:
        holding_out[point.row] = point.held_out / point.fitted
    estimates = fit.curve(shown) * holding_out
    return np.where(estimates > 0, estimates, np.nan)
