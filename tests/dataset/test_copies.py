from hullwright.dataset.fleet import Fleet
from hullwright.dataset.stored import load_problems
from tests.dataset.ships import TUG, sheets, table

ROWS = [TUG | {"name": name} for name in ("Cares", "Navia", "Cubia", "Dobra")]
DERIVED = """corrections:
  - {file: tug/b.csv, ship: Navia, field: lpp_m, was: 26.8, mark: derived, reason: A regression.}
"""


def tugs(workspace):
    return {ship.get("name"): ship for ship in Fleet.load(workspace.fleet_file("tug")).ships}


def notes(workspace):
    return [(p.file, p.cause) for p in load_problems(workspace) if p.kind == "copy"]


def test_a_second_copy_neither_outvotes_a_sheet_nor_undoes_a_correction(build):
    sheet = sheets("tug/cares.pdf", ROWS[0] | {"bollard_pull_t": 58})
    copy = table("tug/a.xlsx", *(row | {"power_kw": None} for row in ROWS))
    workspace = build(copy, table("tug/b.csv", *ROWS), sheet, corrections=DERIVED)
    assert tugs(workspace)["Cares"]["bollard_pull_t"] == 58
    assert "lpp_m" not in tugs(workspace)["Navia"]
    assert notes(workspace) == [
        ("raw/tug/a.xlsx", "4 of its rows repeat those of raw/tug/b.csv, and are counted once")
    ]


def test_a_changed_row_of_a_copy_counts(build):
    revised = table("tug/a.csv", *ROWS[:3], ROWS[3] | {"speed_kn": 12})
    found = tugs(build(revised, table("tug/b.csv", *ROWS), corrections=DERIVED))
    assert (found["Dobra"]["speed_kn"], found["Navia"].get("lpp_m")) == (12, None)


def test_ships_without_names_are_not_doubled(build):
    rows = [TUG | {"loa_m": length} for length in (29, 30, 31)]
    workspace = build(table("tug/a.csv", *rows), table("tug/b.ods", *rows))
    assert len(Fleet.load(workspace.fleet_file("tug")).ships) == 3


def test_two_tables_that_share_a_few_ships_are_two_witnesses(build):
    assert notes(build(table("tug/a.csv", *ROWS[:2]), table("tug/b.csv", *ROWS))) == []
