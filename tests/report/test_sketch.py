"""The sketches, measured as with a ruler."""

import numpy as np
import pytest

from hullwright.report.sketch.arrangement import Arrangement
from tests.report.conftest import BRIEFS
from tests.report.reading import Page

EVERY_TYPE = pytest.mark.parametrize("name", BRIEFS)


def drawn(folder, look):
    """The points of each shape with that look: the profile's, then the section's."""
    elements = Page(folder / "design.html").elements
    points = [attributes["points"] for _, attributes in elements if attributes.get("class") == look]
    return [
        np.array([pair.split(",") for pair in each.split()], float) * (1, -1) for each in points
    ]


@EVERY_TYPE
def test_the_profile_has_one_scale_for_lengths_heights_and_centres(designs, report, name):
    design, (hull, _), (water, _) = (
        designs[name],
        *(drawn(report(name), look) for look in ("outline", "water")),
    )
    px_per_m = np.ptp(hull[:, 0]) / design.ship["loa_m"]
    assert hull[:, 1].min() == pytest.approx(0, abs=0.1)
    assert water[0, 1] / px_per_m == pytest.approx(design.ship["draught_m"], abs=0.03)
    aft, forward = (line[0, 0] for line in drawn(report(name), "axis")[:2])
    assert (forward - aft) / px_per_m == pytest.approx(design.ship["lpp_m"], abs=0.05)

    elements = Page(report(name) / "design.html").elements
    mark = next(each["transform"] for _, each in elements if each.get("class") == "centre light")
    x, y = map(float, mark.removeprefix("translate(").removesuffix(")").split())
    centre = (design.lightship.lcg_m, design.lightship.kg_m)
    assert ((x - aft) / px_per_m, -y / px_per_m) == pytest.approx(centre, abs=0.05)


@EVERY_TYPE
def test_the_section_has_the_area_of_its_midship_coefficient(designs, report, name):
    (_, section), (_, water) = (drawn(report(name), look) for look in ("outline", "water"))
    draught, breadth = water[0, 1], np.ptp(section[:, 0])
    y, z = section[:, 0], np.minimum(section[:, 1], draught)
    area = abs(y @ np.roll(z, 1) - z @ np.roll(y, 1)) / 2
    ship = designs[name].ship
    assert breadth / draught == pytest.approx(ship["breadth_m"] / ship["draught_m"], rel=0.002)
    assert area / (breadth * draught) == pytest.approx(
        designs[name].form.midship_coefficient, abs=0.002
    )


@pytest.mark.parametrize(
    ("name", "cargo", "tows", "house_is_aft"),
    [
        ("bulk_carrier", "holds", False, True),
        ("tanker", "tanks", False, True),
        ("tug", None, True, False),
        ("tuna_seiner", "wells", False, False),
    ],
)
def test_each_type_is_known_by_what_she_has_aboard(designs, name, cargo, tows, house_is_aft):
    ship = Arrangement.of(designs[name])
    assert (ship.cargo, ship.tows, ship.house_is_aft) == (cargo, tows, house_is_aft)
