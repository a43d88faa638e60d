import json

from tests.workflow.yard import stages_run

TUG_STAGES = {"fit@tug", "fit_report@tug", "design@small tug", "design@big", "index"}


def test_a_second_repro_does_nothing(yard):
    assert stages_run(yard.call("dvc", "repro")) == set()
    assert yard.call("git", "status", "--porcelain").stdout == ""


def test_a_forced_repro_gives_the_same_bytes(yard, reproduced):
    assert stages_run(yard.call("dvc", "repro", "--force")) > TUG_STAGES
    assert yard.contents() == reproduced.contents()


def test_a_new_tug_moves_the_tugs_and_nothing_else(with_new_tug, reproduced, tmp_path):
    yard = with_new_tug.copy(tmp_path / "yard")

    assert set(yard.read("ran.txt").splitlines()) == {"extract", "dataset"} | TUG_STAGES

    before, after = reproduced.contents(), yard.contents()
    changed = {name for name in after if after[name] != before[name]}
    assert {"processed/vessels.csv", "models/tug.json", "processed/designs/big.json"} <= changed
    assert not any("tuna_seiner" in name for name in changed)
    version = json.loads(yard.read("processed/fleets/tug.json"))["dataset_version"]
    for name in ("models/tug.json", "reports/fit/tug.html", "reports/designs/big/design.html"):
        assert version in yard.read(name)
    moved = json.loads(yard.call("dvc", "metrics", "diff", "--json").stdout)
    assert set(moved) == {"processed/dataset.json", "models/metrics/tug.json"}


def test_editing_a_brief_reruns_only_that_design(yard):
    yard.replace("briefs/small tug.yaml", "45", "50")

    assert stages_run(yard.call("dvc", "repro")) == {"design@small tug"}
    assert json.loads(yard.read("processed/designs/small tug.json"))["ship"]["bollard_pull_t"] == 50


def test_a_setting_refits_only_its_type(yard):
    yard.replace("params.yaml", "tuna_seiner: {}", "tuna_seiner: {form: linear}")

    ran = stages_run(yard.call("dvc", "repro"))
    assert ran == {"fit@tuna_seiner", "fit_report@tuna_seiner", "index"}


def test_metrics_and_plots_can_be_shown(yard):
    assert "models/metrics/tug.json" in yard.call("dvc", "metrics", "show").stdout
    yard.call("dvc", "plots", "show")
    assert "PB Fitzroy" in yard.read("dvc_plots/index.html")
