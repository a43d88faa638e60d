"""From a brief and the fleet's model to the basis of a design and its starting ship."""

import math
from dataclasses import dataclass, replace

import numpy as np

from hullwright.design.basis import DIMENSIONS, Basis
from hullwright.design.brief import Brief
from hullwright.design.brief_file import with_defaults
from hullwright.design.calibration import calibrate
from hullwright.design.chain import Chain, run_chain
from hullwright.design.checks import ratios_of
from hullwright.design.methods import METHODS
from hullwright.design.references import FEWEST_SHIPS, References
from hullwright.errors import InputError
from hullwright.fit.model import FleetModel
from hullwright.fit.results import Prediction
from hullwright.naval import form
from hullwright.naval.deadweight import CARGO_T_M3
from hullwright.ship_types import SHIP_TYPES, ShipType

_BOOK_RATIOS = {
    "L/B": "length_breadth",
    "B/D": "breadth_depth",
    "B/T": "breadth_draught",
    "L/D": "length_depth",
    "T/D": "draught_depth",
    "Fn": "froude_number",
}


@dataclass(frozen=True)
class Outset:
    basis: Basis
    start: dict[str, float]  # main dimensions, which need not close yet
    prediction: Prediction  # the fleet's ship of this size
    dimensions: dict[str, dict[str, float]]  # by method


def set_out(given: Brief, model: FleetModel, file: str = "") -> Outset:
    brief, ship_type = with_defaults(given), SHIP_TYPES[given.ship_type]
    _refuse_contradictions(brief, ship_type, file)
    size = {ship_type.sizing_field: _size(brief, ship_type, model, file)}
    prediction = model.estimate(size)
    usual = prediction.estimates.get("speed_kn")
    speed_kn = brief.speed_kn or (round(2 * usual.value) / 2 if usual else ship_type.usual_speed_kn)
    dimensions = _dimensions(ship_type, prediction, size | {"speed_kn": speed_kn})
    start = _start(brief, dimensions, file)

    references = References.of(model.fleet, ship_type)
    references = references.near(start["lpp_m"] * start["breadth_m"] * start["depth_m"])
    basis = Basis(brief, ship_type, model, speed_kn)
    basis = replace(basis, calibration=calibrate(basis, references))
    first = run_chain(basis, basis.candidates(start))
    _refuse_mute_methods(first, file)
    bulb = brief.arrangement.bulb
    if bulb is None:
        bulb = bool(form.bulb_suits(start["lpp_m"], start["breadth_m"], first.hulls.cb))
    basis = replace(basis, bulb=bulb, proportions=_proportions(first, references, file))
    return Outset(basis, start, prediction, dimensions)


def _refuse_contradictions(brief: Brief, ship_type: ShipType, file: str) -> None:
    search, kind = brief.search, ship_type.label.lower()
    if ship_type.cargo_volume is None and brief.payload_t:
        raise InputError(file, "payload_t", f"does not apply to a {kind}")
    if search.figure_of_merit in (
        "required_freight_rate",
        "net_present_value",
        "internal_rate_of_return",
    ):
        if ship_type.cargo_volume is None:
            raise InputError(file, "search.figure_of_merit", f"a {kind} earns no freight")
        if brief.costs.freight_rate is None and search.figure_of_merit != "required_freight_rate":
            raise InputError(
                file, "costs.freight_rate", f"is required for {search.figure_of_merit}"
            )
    if brief.known.block_coefficient and (
        search.grid.block_coefficient or search.bounds.block_coefficient
    ):
        raise InputError(file, "known.block_coefficient", "cannot be both known and searched for")
    if brief.propulsion.gas_hours is not None and brief.propulsion.fuel != "dual":
        raise InputError(file, "propulsion.gas_hours", "applies only with 'fuel: dual'")


def _size(brief: Brief, ship_type: ShipType, model: FleetModel, file: str) -> float:
    """The requirement in the terms of the regressions. Roughly will do: the ship is closed later."""
    field, density = ship_type.sizing_field, brief.cargo_density_t_m3 or CARGO_T_M3["coal"]
    payload_t = (
        brief.payload_t
        or (brief.deadweight_t or 0) * ship_type.payload_share
        or (brief.cargo_volume_m3 or 0) * density
    )
    rough = {
        "deadweight_t": payload_t / ship_type.payload_share,
        "cargo_volume_m3": payload_t / density,
    }
    if size := getattr(brief, field) or rough.get(field):
        return float(size)
    if brief.ship and field in rough:
        fitted = model.estimate(brief.ship.model_dump(include=set(DIMENSIONS))).estimates
        if field in fitted:
            return fitted[field].value
    wanted = "deadweight_t (--deadweight) or payload_t (--payload)"
    wanted = wanted if field in rough else "bollard_pull_t (--bollard-pull)"
    raise InputError(file, "", f"a {ship_type.label.lower()} needs {wanted}")


def _dimensions(
    ship_type: ShipType, prediction: Prediction, inputs: dict[str, float]
) -> dict[str, dict[str, float]]:
    answers = {}
    if all(name in prediction.estimates for name in DIMENSIONS):
        answers["fleet"] = {name: prediction.estimates[name].value for name in DIMENSIONS}
    for book in ship_type.dimension_books:
        answers[book] = dict(
            zip(DIMENSIONS, map(float, METHODS["dimensions"][book](inputs)), strict=True)
        )
    return answers


def _start(brief: Brief, answers: dict[str, dict[str, float]], file: str) -> dict[str, float]:
    if brief.ship:
        return brief.ship.model_dump(exclude_none=True)
    given = brief.search.start.model_dump(exclude_none=True)
    if len(given) == len(DIMENSIONS):
        return given
    for method in brief.methods.dimensions:
        if method not in answers:
            cause = (
                "the fleet has too few ships to give main dimensions; add some, or give search.start"
                if method == "fleet"
                else f"{method} does not apply to this ship type"
            )
            raise InputError(file, "methods.dimensions", cause)
    chosen = [answers[method] for method in brief.methods.dimensions]
    return {name: sum(each[name] for each in chosen) / len(chosen) for name in DIMENSIONS} | given


def _refuse_mute_methods(first: Chain, file: str) -> None:
    for estimate in first.estimates:
        for method in estimate.used:
            with np.errstate(all="ignore"):
                if not estimate.answer(method) > 0:
                    cause = f"{method} has no value for this ship at this speed; choose another"
                    raise InputError(file, f"methods.{estimate.quantity}", cause)


def _proportions(first: Chain, references: References, file: str) -> dict[str, tuple[float, float]]:
    limits, book = first.basis.brief.limits, first.basis.ship_type.book_proportions
    ranges = {}
    if limits.proportions == "book":
        if book is None:
            raise InputError(file, "limits.proportions", "the book has no table for this ship type")
        table = book(float(first.loading.required_t), float(first.plant.power_kw))
        ranges = {_BOOK_RATIOS[ratio]: span for ratio, span in table.items()}
    elif limits.proportions == "fleet":
        for name, ratios in ratios_of({d: references.fleet.column(d) for d in DIMENSIONS}).items():
            known = np.asarray(ratios)[np.isfinite(ratios)]
            if len(known) >= FEWEST_SHIPS:
                ranges[name] = (
                    math.floor(100 * known.min()) / 100,
                    math.ceil(100 * known.max()) / 100,
                )
    return ranges | limits.ratios.model_dump(exclude_none=True)
