import json

import pytest

from hullwright import api
from tests.workflow.yard import Yard, typeset


@pytest.fixture(scope="module")
def history(reproduced, server, tmp_path_factory):
    """A workspace whose second version, run-1, adds a PDF, drops a tug and corrects another."""
    yard = reproduced.copy(tmp_path_factory.mktemp("history") / "yard")
    yard.environment["PREFECT_API_URL"] = server
    yard.call("git", "tag", "first")
    yard.call("hullwright", "add", typeset(yard.root.parent / "ficha técnica.pdf"))
    table = yard.read("raw/tug/published_tugs.csv").splitlines(keepends=True)
    yard.write("raw/tug/published_tugs.csv", "".join(r for r in table if "Thetis" not in r))
    yard.replace("raw/tug/published_tugs.csv", "Velox,tug,2005,37,", "Velox,tug,2005,37.2,")
    yard.write("notes.txt", "Not the pipeline's.")
    yard.call("git", "add", "notes.txt")
    yard.call("hullwright", "run", "--commit")
    return yard


def test_a_run_commits_its_own_files_and_leaves_pdfs_to_dvc(history):
    kept = history.call("git", "ls-tree", "-r", "--name-only", "run-1").stdout

    assert "documents.dvc" in kept and ".pdf" not in kept
    assert "raw/tug/ficha técnica.pdf" in history.read("documents.dvc")
    assert history.call("git", "status", "--porcelain").stdout == "A  notes.txt\n"
    assert history.is_up_to_date()


def test_diff_names_the_ships_and_how_far_things_moved(history, reproduced):
    changes = api.diff("first", "run-1", workspace=history.root)

    assert [ship.name for ship in changes.ships.added] == ["Ensaio"]
    assert [ship.name for ship in changes.ships.removed] == ["Thetis"]
    assert [(c.name, c.old, c.new) for c in changes.ships.corrected] == [("Velox", 37, 37.2)]
    (model,) = changes.models
    assert model.ship_type == "tug" and any(fit.coefficients for fit in model.fits)
    old, new = (
        json.loads(y.read("processed/designs/big.json"))["ship"] for y in (reproduced, history)
    )
    moved = {m.field: m.change_percent for m in changes.designs[0].movements}
    for field in ("lpp_m", "breadth_m", "lightship_t", "power_kw"):
        assert moved.get(field, 0) == pytest.approx(100 * (new[field] - old[field]) / old[field])
    assert "lightship_t" in moved
    assert (
        "Velox: Length overall 37.00 m -> 37.20 m"
        in history.call("hullwright", "diff", "first").stdout
    )
    assert not api.diff(workspace=history.root)


@pytest.mark.parametrize("revision", ["run-9", "--output=written"])
def test_an_unknown_version_is_named(history, revision):
    with pytest.raises(api.HullwrightError, match=f"no version '{revision}'"):
        api.diff(revision, workspace=history.root)


def test_a_second_clone_gets_the_documents_and_reports_from_a_remote(history, tmp_path):
    history.call("dvc", "remote", "add", "--local", "--default", "store", tmp_path / "store")
    history.call("dvc", "push")
    history.call("git", "clone", ".", tmp_path / "clone")
    clone = Yard(tmp_path / "clone")

    assert "dvc pull" in clone.call("hullwright", "run", status=1).stderr

    clone.call("dvc", "remote", "add", "--local", "--default", "store", tmp_path / "store")
    clone.call("dvc", "pull")
    assert clone.contents() == history.contents()
    assert clone.contents(["raw"]) == history.contents(["raw"])
    assert clone.is_up_to_date()


def test_an_old_version_reproduces_its_numbers(history, reproduced):
    raw = history.contents(["raw"])
    try:
        history.call("git", "checkout", "first")
        history.call("dvc", "checkout")
        history.call("dvc", "repro", "--force", "design@big")
        assert history.contents() == reproduced.contents()
    finally:
        history.call("git", "checkout", "-")
        history.call("dvc", "checkout")
    assert history.contents(["raw"]) == raw
