"""Bulk carriers, sized by deadweight."""

from hullwright.ship_types.base import ShipType

SHIP_TYPE = ShipType(
    name="bulk_carrier",
    label="Bulk carrier",
    words=("bulk carrier", "bulkcarrier", "bulker", "ore carrier", "granelero", "graneleiro"),
    sizing_field="deadweight_t",
    plausible={
        "loa_m": (50, 380),
        "lpp_m": (45, 370),
        "breadth_m": (8, 70),
        "depth_m": (3, 33),
        "draught_m": (2.5, 25),
        "deadweight_t": (800, 420_000),
        "lightship_t": (300, 65_000),
        "displacement_t": (1_100, 480_000),
        "speed_kn": (8, 19),
        "power_kw": (400, 40_000),
        "cargo_volume_m3": (900, 300_000),
        "gross_tonnage": (450, 220_000),
        "block_coefficient": (0.65, 0.93),
    },
    dimension_books=("alvarino", "munro_smith", "anderson_murray"),
)
