"""Harbour, terminal and escort tugs, sized by bollard pull."""

from hullwright.ship_types.base import ShipType

SHIP_TYPE = ShipType(
    name="tug",
    label="Tug",
    words=("tug", "tugboat", "tug boat", "remolcador"),
    sizing_field="bollard_pull_t",
    plausible={
        "loa_m": (8, 95),
        "lpp_m": (7, 90),
        "breadth_m": (3, 24),
        "depth_m": (1.2, 11),
        "draught_m": (0.8, 9.5),
        "deadweight_t": (3, 5_000),
        "lightship_t": (15, 6_500),
        "displacement_t": (20, 11_000),
        "speed_kn": (6, 20),
        "power_kw": (100, 26_000),
        "gross_tonnage": (10, 7_000),
        "block_coefficient": (0.35, 0.8),
        "bollard_pull_t": (2, 400),
    },
)
