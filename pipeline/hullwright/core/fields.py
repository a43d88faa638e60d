"""The fields that describe a ship, named alike in CSV, JSON and Python."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    unit: str = ""
    decimals: int = 0

    def show(self, value: float) -> str:
        """The value to the precision worth printing, without its unit."""
        grouping = "" if self.name in IDENTITY_FIELDS else ","
        return f"{value:{grouping}.{self.decimals}f}"


FIELDS = {
    field.name: field
    for field in (
        Field("name", "Name"),
        Field("imo", "IMO number"),
        Field("ship_type", "Ship type"),
        Field("year", "Year"),
        Field("loa_m", "Length overall", "m", 2),
        Field("lpp_m", "Length between perpendiculars", "m", 2),
        Field("breadth_m", "Breadth", "m", 2),
        Field("depth_m", "Depth", "m", 2),
        Field("upper_depth_m", "Depth to upper deck", "m", 2),
        Field("draught_m", "Draught", "m", 2),
        Field("design_draught_m", "Design draught", "m", 2),
        Field("max_draught_m", "Maximum draught", "m", 2),
        Field("deadweight_t", "Deadweight", "t"),
        Field("lightship_t", "Lightship", "t"),
        Field("displacement_t", "Displacement", "t"),
        Field("speed_kn", "Speed", "kn", 1),
        Field("power_kw", "Power", "kW"),
        Field("engine_rpm", "Engine speed", "rev/min"),
        Field("bollard_pull_t", "Bollard pull", "t", 1),
        Field("cargo_volume_m3", "Cargo volume", "m³"),
        Field("gross_tonnage", "Gross tonnage"),
        Field("block_coefficient", "Block coefficient", "", 3),
    )
}
TEXT_FIELDS = ("name", "ship_type")
# These say which ship it is; `imo` and `year` are whole numbers.
IDENTITY_FIELDS = ("name", "imo", "ship_type", "year")
MEASURED_FIELDS = tuple(name for name in FIELDS if name not in IDENTITY_FIELDS)
