"""Tuna purse seiners, sized by the volume of their fish wells."""

from hullwright.ship_types.base import ShipType

SHIP_TYPE = ShipType(
    name="tuna_seiner",
    label="Tuna seiner",
    words=("tuna seiner", "purse seiner", "seiner", "atunero", "atuneiro"),
    sizing_field="cargo_volume_m3",
    plausible={
        "loa_m": (30, 130),
        "lpp_m": (26, 115),
        "breadth_m": (7, 20),
        "depth_m": (3, 12),
        "draught_m": (2.5, 9),
        "deadweight_t": (150, 5_000),
        "lightship_t": (200, 5_000),
        "displacement_t": (350, 9_000),
        "speed_kn": (9, 21),
        "power_kw": (500, 10_000),
        "cargo_volume_m3": (200, 4_500),
        "gross_tonnage": (200, 6_000),
        "block_coefficient": (0.42, 0.72),
    },
)
