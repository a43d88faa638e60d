import json

import pytest

from hullwright import api
from tests.workflow.yard import ONE_TUG, TUG_SHEET, Yard, typeset


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder of the user's files, beside the new workspace that is the current folder."""
    monkeypatch.chdir(api.init(tmp_path / "yard"))
    (tmp_path / "desk").mkdir()
    return tmp_path / "desk"


def raw(desk):
    return Yard(desk.parent / "yard").contents(["raw"])


def test_a_sheet_goes_to_the_folder_of_its_type(desk, cli):
    sheet = typeset(desk / "sheet.pdf")

    outcome = cli("add", sheet)

    assert outcome.status == 0 and "added as raw/tug/sheet.pdf" in outcome.out
    assert raw(desk)["raw/tug/sheet.pdf"] == sheet.read_bytes()
    assert "raw/tug/sheet.pdf" in Yard(desk.parent / "yard").read("documents.dvc")


def test_the_same_content_twice_changes_nothing(desk):
    api.add(typeset(desk / "sheet.pdf"))
    before = raw(desk)

    (again,) = api.add(typeset(desk / "copy.pdf"))

    assert (again.status, again.stored_as) == ("present", "raw/tug/sheet.pdf")
    assert raw(desk) == before


def test_a_namesake_overwrites_nothing(desk):
    before = raw(desk)
    (desk / "Published_Tugs.csv").write_text(ONE_TUG)

    (added,) = api.add(desk, ship_type="tug")

    assert raw(desk) == before | {"raw/tug/Published_Tugs-2.csv": ONE_TUG.encode()}
    assert added.stored_as == "raw/tug/Published_Tugs-2.csv"


def test_bad_files_are_refused_and_the_others_added(desk, cli):
    (desk / "empty.pdf").touch()
    (desk / "letter.txt").write_text("Thank you for your enquiry.")
    (desk / "untyped.csv").write_text("name,loa_m,breadth_m,depth_m\nProba,27.1,10.9,4.9\n")
    typeset(desk / "sheet.pdf")

    outcome = cli("add", desk, desk.parent / "missing.pdf", "--json")

    assert outcome.status == 1
    files = json.loads(outcome.out)["files"]
    assert [f["stored_as"] for f in files if f["status"] != "refused"] == ["raw/tug/sheet.pdf"]
    causes = [f["problems"][-1]["cause"] for f in files if f["status"] == "refused"]
    assert len(causes) == 4 and any("--type" in cause for cause in causes)


def test_a_value_that_fails_a_check_is_pointed_out(desk, cli):
    lines = [line.replace("Draught: 4.10", "Draught: 9.10") for line in TUG_SHEET]

    outcome = cli("add", typeset(desk / "sheet.pdf", lines))

    assert outcome.status == 0
    assert "sheet.pdf, page 1: Ensaio" in outcome.err and "draught 9.1 m" in outcome.err


def test_add_needs_a_workspace(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = cli("add", typeset(tmp_path / "sheet.pdf"))
    assert outcome.status == 1 and "hullwright init" in outcome.err
