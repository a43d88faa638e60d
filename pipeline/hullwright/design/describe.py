"""One ship's run of the chain, set down as the particulars of a design."""

from dataclasses import replace
from typing import Any

import numpy as np

from hullwright.design import particulars as out
from hullwright.design.chain import Chain
from hullwright.design.itemised import Item
from hullwright.design.methods import GIVEN
from hullwright.design.plant import drive
from hullwright.naval import cost, deadweight, economics, load_lines, stability, waterways
from hullwright.naval.mass import Mass
from hullwright.naval.powering import Powering
from hullwright.naval.registry import trace
from hullwright.naval.units import Real

_CURVE_SPEEDS = np.arange(0.6, 1.11, 0.05)  # shares of the service speed
_TANKS = {
    "diesel": "diesel",
    "gas": "lng",
    "lubricating_oil": "lubricating_oil",
    "fresh_water": "fresh_water",
}
_SEWAGE_HOURS = 72.0  # a holding tank for a stay in port


def _floats(**values: Any) -> dict[str, Any]:
    return {name: float(value) for name, value in values.items()}


def _finite(value: Real) -> float | None:
    return float(value) if np.isfinite(value) else None


def _span(ends: tuple[Real, Real]) -> tuple[float, float]:
    return float(ends[0]), float(ends[1])


def _weights(items: list[Item]) -> tuple[out.Weight, ...]:
    return tuple(
        out.Weight(name, group, float(mass.mass_t), float(mass.lcg_m), float(mass.kg_m), origin)
        for name, group, origin, mass in items
        if abs(mass.mass_t) > 1e-6
    )


def ship(chain: Chain) -> dict[str, Any]:
    hulls, plant, brief = chain.hulls, chain.plant, chain.basis.brief
    volume = chain.spaces.cargo_volume
    values = {
        "loa_m": hulls.loa_m,
        "lpp_m": hulls.lpp_m,
        "breadth_m": hulls.breadth_m,
        "depth_m": hulls.depth_m,
        "upper_depth_m": hulls.top_deck_m if hulls.top_deck_m > hulls.depth_m else None,
        "draught_m": hulls.draught_m,
        "deadweight_t": chain.loading.carried_t,
        "lightship_t": chain.weights.lightship.mass_t,
        "displacement_t": hulls.displacement_t,
        "speed_kn": hulls.speed_kn,
        "power_kw": plant.power_kw,
        "engine_rpm": _finite(plant.engine_rpm),
        "bollard_pull_t": brief.bollard_pull_t,
        "cargo_volume_m3": volume.value if volume else None,
        "block_coefficient": hulls.cb,
    }
    return _floats(**{name: value for name, value in values.items() if value is not None})


def form(chain: Chain) -> out.Form:
    hulls, immersed = chain.hulls, chain.plant.hull
    return out.Form(
        **_floats(
            block_coefficient=hulls.cb,
            midship_coefficient=hulls.cm,
            prismatic_coefficient=hulls.cp,
            waterplane_coefficient=hulls.cw,
            froude_number=hulls.froude,
            waterline_length_m=immersed.lwl_m,
            lcb_m=hulls.lcb_m,
            bulb_area_m2=immersed.bulb_area_m2,
            bulb_height_m=immersed.bulb_height_m,
        )
    )


def layout(chain: Chain) -> out.Layout:
    spaces, outline = chain.spaces, chain.basis.ship_type.outline
    return out.Layout(
        engine_room_m=_span(spaces.engine_room_m),
        cargo_space_m=_span(spaces.cargo_space_m) if spaces.cargo_volume else None,
        deckhouse_m=_span(spaces.deckhouse_m),
        deckhouse_height_m=spaces.deckhouse_height_m,
        double_bottom_m=float(spaces.double_bottom_m),
        forecastle_length_m=float(outline.forecastle_length * chain.hulls.lpp_m),
        bow_rise_m=float(chain.load_line.bow_rise_m),
    )


def lightship(chain: Chain, estimates_t: dict[str, float]) -> out.Lightship:
    weights = chain.weights
    whole, listed, net_t = weights.lightship, weights.itemised.total, weights.estimate.value
    closing = [
        Item(
            "calibration",
            "adjustment",
            "calibration",
            replace(listed, mass_t=net_t - listed.mass_t),
        ),
        Item("margin", "adjustment", "margin", replace(listed, mass_t=whole.mass_t - net_t)),
    ]
    return out.Lightship(
        **_floats(mass_t=whole.mass_t, lcg_m=whole.lcg_m, kg_m=whole.kg_m),
        used=weights.estimate.used,
        estimates_t=estimates_t,
        groups_t={name: float(group.value) for name, group in weights.groups.items()},
        items=_weights(weights.itemised.items + closing),
    )


def carried(chain: Chain) -> out.Deadweight:
    loading, lightship_t = chain.loading, chain.weights.lightship.mass_t
    aboard, used = chain.basis.ship_type.conditions[chain.loading.heaviest()[0]]
    shares = {"cargo": aboard, "consumables": used, "fixed": 1.0}
    items = [item._replace(mass=item.mass * shares[item.group]) for item in loading.items]
    spare_t = loading.required_t - sum(item.mass.mass_t for item in items)
    items.append(Item("spare", "cargo", "remainder", Mass(spare_t, *chain.spaces.places["tanks"])))
    tanks_m3 = {
        name: deadweight.tank_volume(mass.mass_t, deadweight.LIQUID_T_M3[_TANKS[name]])
        for name, _, _, mass in loading.items
        if name in _TANKS and mass.mass_t > 0
    }
    sewage_m3 = deadweight.sewage_volume(chain.basis.brief.crew, _SEWAGE_HOURS)
    return out.Deadweight(
        **_floats(
            carried_t=loading.carried_t,
            required_t=loading.required_t,
            payload_t=loading.payload_t,
            endurance_days=loading.hours / 24,
            required_cargo_volume_m3=loading.cargo_volume_m3,
        ),
        items=_weights(items),
        tanks_m3=_floats(**tanks_m3, sewage=sewage_m3),
        conditions=tuple(
            out.Condition(
                name,
                **_floats(
                    deadweight_t=afloat.weight.mass_t - lightship_t,
                    displacement_t=afloat.weight.mass_t,
                    draught_m=afloat.draught_m,
                    kg_m=afloat.weight.kg_m,
                    gm_m=afloat.gm_m,
                ),
            )
            for name, afloat in loading.conditions.items()
        ),
        transits=tuple(
            _transit(chain, name)
            for name in chain.basis.brief.limits.waterways
            if np.isfinite(waterways.WATERWAYS[name].draught_m)
        ),
    )


def _transit(chain: Chain, name: str) -> out.Transit:
    hulls, waterway = chain.hulls, waterways.WATERWAYS[name]
    draught_m = float(waterways.permitted_draught(waterway, hulls.breadth_m))
    afloat_t = waterways.displacement_at_draught(
        hulls.displacement_t, hulls.draught_m, hulls.cb, hulls.cw, draught_m, waterway.density_t_m3
    )
    deadweight_t = np.minimum(afloat_t, hulls.displacement_t) - chain.weights.lightship.mass_t
    return out.Transit(
        name, draught_m, float(deadweight_t), bool(afloat_t < hulls.displacement_t - 1)
    )


def power(chain: Chain) -> out.Power:
    plant, brief = chain.plant, chain.basis.brief
    calm = plant.powering if plant.powering and np.isfinite(plant.powering.brake_power_kw) else None
    by_pull = brief.bollard_pull_t and plant.needed_kw <= plant.estimate.value
    return out.Power(
        mcr_kw=float(plant.power_kw),
        service_power_kw=float(plant.service_kw),
        sea_margin=brief.margins.sea,
        service_rating=brief.margins.service_rating,
        set_by=GIVEN[0] if brief.known.power_kw else "bollard_pull" if by_pull else "speed",
        resistance_kilonewtons=_resistance(calm) if calm else {},
        propeller=_propeller(calm, brief.propulsion.screws) if calm else None,
        curve=_curve(chain, calm) if calm else (),
    )


def _resistance(calm: Powering) -> dict[str, float]:
    parts = calm.resistance
    newtons = {
        "friction": parts.friction_n * parts.form_factor,
        "appendages": parts.appendage_n,
        "waves": parts.wave_n,
        "bulb": parts.bulb_n,
        "transom": parts.transom_n,
        "correlation": parts.correlation_n,
    }
    return {name: float(force) / 1000 for name, force in newtons.items()}


def _propeller(calm: Powering, screws: int) -> out.Propeller:
    screw = calm.propeller
    return out.Propeller(
        screws,
        screw.blades,
        **_floats(
            diameter_m=screw.diameter_m,
            pitch_ratio=screw.pitch_ratio,
            area_ratio=screw.area_ratio,
            rpm=screw.rpm,
            efficiency=screw.efficiency,
            wake=calm.wake,
            thrust_deduction=calm.thrust_deduction,
            rotative_efficiency=calm.rotative_efficiency,
        ),
    )


def _curve(chain: Chain, calm: Powering) -> tuple[out.CurvePoint, ...]:
    plant, margins = chain.plant, chain.basis.brief.margins
    speeds_kn = chain.basis.speed_kn * _CURVE_SPEEDS
    with trace():  # the ends of the curve are no reason for a warning
        at = drive(chain.basis, plant.hull, speeds_kn, plant.propeller_diameter_m, calm.propeller)
    # Holtrop gives the shape, and the curve passes through the power adopted for the speed.
    adopted_kw = (
        plant.estimate.answer("holtrop") if chain.basis.brief.bollard_pull_t else plant.needed_kw
    )
    service_kw = at.brake_power_kw / calm.brake_power_kw * adopted_kw * margins.service_rating
    resistance = at.resistance
    columns = (
        resistance.total_n / 1000,
        resistance.effective_power_kw,
        service_kw / (1 + margins.sea),
        service_kw,
    )
    rows = np.column_stack([speeds_kn, *columns])
    return tuple(out.CurvePoint(*row) for row in rows[np.isfinite(rows).all(axis=1)].tolist())


def freeboard(chain: Chain) -> out.Freeboard:
    hulls, line, basis = chain.hulls, chain.load_line, chain.basis
    actual_mm = 1000 * (hulls.depth_m - hulls.draught_m)
    tpc = stability.tonnes_per_cm(hulls.lpp_m, hulls.breadth_m, hulls.cw)
    marks = load_lines.seasonal_marks(
        actual_mm, hulls.draught_m, hulls.lpp_m, hulls.displacement_t, tpc
    )
    steps = ("tabular", "short_ship", "block", "depth", "superstructure", "sheer", "minimum")
    return out.Freeboard(
        ship_type=basis.brief.arrangement.freeboard_type,
        convention_binds=bool(load_lines.convention_binds(hulls.lpp_m, basis.ship_type.fishing)),
        steps_mm={step: float(getattr(line.convention, f"{step}_mm")) for step in steps},
        marks_mm={name.removesuffix("_mm"): float(mm) for name, mm in marks._asdict().items()},
        **_floats(
            actual_mm=actual_mm,
            required_mm=1000 * line.required_m,
            bow_height_mm=1000 * line.bow_height_m,
            required_bow_height_mm=1000 * line.required_bow_height_m,
        ),
    )


def upright(chain: Chain) -> out.Stability:
    hulls, afloat = chain.hulls, chain.loading.heaviest()[1]
    bml_m = stability.bm_longitudinal(hulls.lpp_m, afloat.draught_m, hulls.cb, hulls.cw)
    gml_m = stability.metacentric_height(afloat.kb.value, bml_m, afloat.weight.kg_m)
    return out.Stability(
        **_floats(
            kb_m=afloat.kb.value,
            bm_m=afloat.bm.value,
            kg_m=afloat.weight.kg_m,
            free_surface_m=chain.basis.brief.margins.free_surface_m,
            gm_m=afloat.gm_m,
            lcg_m=afloat.weight.lcg_m,
            lcb_m=hulls.lcb_m,
            trim_m=stability.trim(hulls.lpp_m, hulls.lcb_m, afloat.weight.lcg_m, gml_m),
        )
    )


def eedi(chain: Chain) -> out.Eedi | None:
    if (index := chain.emissions) is None:
        return None
    speed_kn = float(index.reference_speed_kn)
    return out.Eedi(float(index.attained), _finite(index.required), index.phase, speed_kn)


def costs(chain: Chain) -> out.Costs:
    money, terms = chain.money, chain.basis.brief.costs
    items = money.building._asdict()
    total = items.pop("total")
    items = {"living_quarters" if k == "accommodation" else k: v for k, v in items.items()}
    loan, years = terms.loan_share * money.investment, np.arange(1.0, terms.loan_years + 1)
    carries = bool(money.cargo_t_per_year > 0)
    earns = carries and terms.freight_rate is not None
    return out.Costs(
        currency=terms.yard_prices.currency,
        year=terms.yard_prices.year,
        building_items=_floats(**items),
        running_items=_floats(**money.running_items),
        loan_service_by_year=tuple(
            np.ravel(
                economics.loan_service(loan, terms.loan_rate, terms.loan_years, years)
            ).tolist()
        ),
        **_floats(
            building_cost=total,
            price=cost.price(total, terms.profit, terms.subsidy),
            investment=money.investment,
            depreciation_per_year=economics.depreciation(
                money.investment, terms.life_years, terms.residual_share
            ),
            running_cost_per_year=money.running_cost,
            life_cycle_cost=money.life_cycle_cost,
            discounted_life_cycle_cost=money.discounted_life_cycle_cost,
        ),
        cargo_t_per_year=float(money.cargo_t_per_year) if carries else None,
        required_freight_rate=float(money.required_freight_rate) if carries else None,
        net_present_value=float(money.net_present_value) if earns else None,
        internal_rate_of_return=_finite(money.internal_rate_of_return) if earns else None,
    )
