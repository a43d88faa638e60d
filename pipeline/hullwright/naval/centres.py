"""Centres of gravity of the weight groups: metres from the aft perpendicular and the keel."""

import numpy as np

from hullwright.naval.mass import Centre
from hullwright.naval.registry import formula
from hullwright.naval.sources import FRAGA, given_by
from hullwright.naval.units import Real

_WATSON = given_by("Watson", "Vessel.js")

LOADED_KG_RATIO = {
    "tankers": 0.63,
    "bulk_carriers": 0.57,
    "general_cargo": 0.62,
    "container_ships": 0.60,
}


@formula(
    "Centre of the steel", "Centro de gravedad del acero", FRAGA, plausible={"lpp_m": (75, 340)}
)
def steel_centre(lpp_m: Real, depth_m: Real) -> Centre:
    """For bulk carriers.

    >>> print(*(f"{x:.2f}" for x in steel_centre(241, 21)))
    116.39 10.47
    """
    return Centre(lcg_m=0.48245 * lpp_m + 0.117, kg_m=0.41635 * depth_m + 1.7306)


@formula(
    "Height of the machinery",
    "Altura del centro de gravedad de la maquinaria",
    FRAGA,
    plausible={"depth_m": (2, 35)},
)
def machinery_kg(depth_m: Real, draught_m: Real) -> Real:
    """From depth and draught.

    >>> print(f"{machinery_kg(21, 15.15):.2f}")
    10.14
    """
    return 0.17 * draught_m + 0.36 * depth_m


@formula(
    "Height of the hull steel, Watson",
    "Altura del centro de gravedad del acero, Watson",
    _WATSON,
    valid={"lpp_m": (120, np.inf)},
)
def steel_kg_watson(lpp_m: Real, depth_m: Real, cb: Real) -> Real:
    """The hull without its erections.

    >>> print(f"{steel_kg_watson(240, 20, 0.71):.2f}")
    9.71
    """
    return 0.01 * depth_m * (46.6 + 0.135 * (0.81 - cb) * (lpp_m / depth_m) ** 2)


@formula(
    "Height of the machinery, Watson",
    "Altura del centro de gravedad de la maquinaria, Watson",
    _WATSON,
)
def machinery_kg_watson(tank_top_m: Real, engine_room_top_m: Real) -> Real:
    """35 % of the way up the engine room.

    >>> print(f"{machinery_kg_watson(2, 22):.1f}")
    9.0
    """
    return tank_top_m + 0.35 * (engine_room_top_m - tank_top_m)


@formula(
    "Height of the outfit, Watson", "Altura del centro de gravedad del equipo, Watson", _WATSON
)
def outfit_kg_watson(lpp_m: Real, depth_m: Real) -> Real:
    """1.25 m above the deck up to 125 m of length, rising to 2.5 m at 250 m.

    >>> print(f"{outfit_kg_watson(200, 18):.1f}")
    20.0
    """
    return depth_m + np.interp(lpp_m, [125, 250], [1.25, 2.5])


@formula(
    "Loaded KG from depth",
    "KG a plena carga según el puntal",
    "MacCormac, Ship-Design",
    plausible={"kg_ratio": (0.45, 0.9)},
)
def loaded_kg(depth_m: Real, kg_ratio: Real) -> Real:
    """A rough figure, with the type's ratio from `LOADED_KG_RATIO`.

    >>> print(f"{loaded_kg(20, 0.57):.1f}")
    11.4
    """
    return kg_ratio * depth_m
