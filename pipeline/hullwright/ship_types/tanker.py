"""Oil, product and chemical tankers, sized by deadweight."""

from hullwright.ship_types.base import ShipType

SHIP_TYPE = ShipType(
    name="tanker",
    label="Tanker",
    words=(
        "tanker",
        "vlcc",
        "ulcc",
        "crude oil carrier",
        "product carrier",
        "petrolero",
        "petroleiro",
        "quimiquero",
        "buque tanque",
    ),
    sizing_field="deadweight_t",
    plausible={
        "loa_m": (35, 460),
        "lpp_m": (32, 445),
        "breadth_m": (6, 80),
        "depth_m": (2.5, 36),
        "draught_m": (2, 29),
        "deadweight_t": (300, 570_000),
        "lightship_t": (150, 90_000),
        "displacement_t": (450, 660_000),
        "speed_kn": (7, 19),
        "power_kw": (250, 45_000),
        "cargo_volume_m3": (300, 680_000),
        "gross_tonnage": (190, 280_000),
        "block_coefficient": (0.6, 0.93),
    },
)
