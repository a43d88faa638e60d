from dataclasses import astuple

import pytest

from hullwright.core.workspace import Workspace
from hullwright.dataset.changes import ShipLabel, compare_datasets
from tests.dataset.ships import IMO, TUG, sheets, table

CARES, NAVIA = TUG | {"name": "Cares"}, TUG | {"name": "Navia", "power_kw": 2942}


@pytest.fixture
def compare(build):
    def run(old, new, **options):
        return compare_datasets(build(*old, folder="old"), build(*new, folder="new", **options))

    return run


def corrections(changes):
    assert (changes.added, changes.removed) == ((), ())
    return [astuple(change)[2:] for change in changes.corrected]


def test_moving_rows_or_files_is_no_change(compare):
    assert not compare([table("a.csv", CARES, TUG, NAVIA)], [table("b.csv", TUG, NAVIA, CARES)])


def test_added_removed_and_corrected(compare):
    dobra = TUG | {"name": "Dobra", "power_kw": 3100}
    new = table("a.csv", CARES | {"depth_m": 5.5}, dobra)
    assert compare([table("a.csv", CARES, NAVIA)], [new]).to_dict() == {
        "added": [{"name": "Dobra", "ship_type": "tug"}],
        "removed": [{"name": "Navia", "ship_type": "tug"}],
        "corrected": [
            {"name": "Cares", "ship_type": "tug", "field": "depth_m", "old": 5.4, "new": 5.5}
        ],
    }


def test_a_renamed_ship_is_followed_by_her_number(compare):
    old, new = table("a.csv", CARES | {"imo": IMO}), table("b.csv", NAVIA | {"imo": IMO})
    assert ("name", "Cares", "Navia") in corrections(compare([old], [new]))


def test_a_respelt_ship_is_followed(compare):
    fleet = table("a.csv", TUG | {"name": "Montjol"})
    card = sheets("b.pdf", TUG | {"name": "Montjoi", "speed_kn": 11})
    changes = corrections(compare([fleet], [fleet, card]))
    assert changes == [("name", "Montjol", "Montjoi"), ("speed_kn", None, 11)]


def test_a_ship_without_a_name_is_followed_by_her_place(compare):
    changes = compare([table("a.csv", TUG)], [table("a.csv", TUG | {"loa_m": 31})])
    assert corrections(changes) == [("loa_m", 30, 31)]
    assert changes.corrected[0].name == "(raw/a.csv, row 2)"


def test_marking_a_value_as_derived_is_a_change(compare):
    fleet = [table("a.csv", CARES)]
    fix = (
        "corrections: [{file: a.csv, ship: Cares, field: loa_m, was: 30, mark: derived, reason: x}]"
    )
    assert corrections(compare(fleet, fleet, corrections=fix)) == [("derived", None, "loa_m")]


def test_a_dataset_not_yet_built_is_empty(build, tmp_path):
    changes = compare_datasets(Workspace(tmp_path / "new"), build(table("a.csv", CARES)))
    assert changes.added == (ShipLabel("Cares", "tug"),)
