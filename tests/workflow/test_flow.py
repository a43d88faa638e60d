import json
import shutil
import socket

import httpx
import pytest

from tests.workflow.yard import ONE_TUG, noise, wait_for


def ask(server, what, query):
    return httpx.post(f"{server}/{what}/filter", json=query, trust_env=False).json()


def artifact_of(server, yard):
    (artifact,) = (a for a in ask(server, "artifacts", {}) if a["description"] == str(yard.root))
    return artifact


def forget_results(yard):
    for folder in ("processed", "models", "reports", ".hullwright"):
        shutil.rmtree(yard.root / folder)
    (yard.root / "dvc.lock").unlink()


def test_the_flow_gives_what_dvc_gives(served, reproduced, server):
    forget_results(served)

    run = served.call("hullwright", "run")

    assert served.contents() == reproduced.contents()
    assert served.is_up_to_date()
    assert not noise(run)
    of_run = {"flow_runs": {"id": {"any_": [artifact_of(server, served)["flow_run_id"]]}}}
    expected = {
        *("read raw/tug/published_tugs.csv", "read raw/tuna_seiner/tuna_seiners.tsv"),
        *("fit@tug", "fit@tuna_seiner", "design@small tug", "design@big"),
    }
    wait_for(lambda: {t["name"] for t in ask(server, "task_runs", of_run)} > expected, "tasks", 60)


def test_dask_workers_give_the_same_bytes(served, reproduced):
    distributed = pytest.importorskip("distributed")
    forget_results(served)
    shape = {"n_workers": 2, "threads_per_worker": 1, "processes": True}
    with (
        distributed.LocalCluster(**shape, host="127.0.0.1", dashboard_address=None) as cluster,
        distributed.Client(cluster) as client,
        distributed.get_task_stream(client) as stream,
    ):
        served.call("hullwright", "run", "--dask", cluster.scheduler_address)

    assert len({task["worker"] for task in stream.data}) == 2
    assert served.contents() == reproduced.contents()
    assert served.is_up_to_date()


def test_bad_files_are_named_and_the_rest_goes_on(served, server):
    served.write("raw/tug/cut.pdf", "%PDF-1.4 and no more")
    served.write("raw/tug/one.csv", ONE_TUG.replace("Proba", "<b>Proba</b>").replace("4.9", "49"))
    served.replace("briefs/big.yaml", "speed_kn", "sped_kn")
    earlier = served.read("processed/designs/big.json")

    run = served.call("hullwright", "run", "--commit", "--json", status=1)

    result = json.loads(run.stdout)
    assert "design@small tug" in result["stages"]
    (failure,) = result["failures"]
    assert "big.yaml" in failure and "sped_kn" in failure
    assert " ".join(noise(run)) == f"error: {failure}"
    assert served.read("processed/designs/big.json") == earlier
    assert result["tag"] is None
    text = artifact_of(server, served)["data"]
    for expected in (r"\<b\>Proba", "cut.pdf", "set aside", "Model tug", "Design small tug"):
        assert expected in text


def test_a_run_from_a_subfolder_designs_a_new_brief_and_clears_a_deleted_one(served):
    (served.root / "briefs/big.yaml").rename(served.root / "briefs/Grande v1.2.yml")

    run = served.call("hullwright", "run", "--json", cwd=served.root / "briefs")
    result = json.loads(run.stdout)

    assert set(result["stages"]) == {"design@Grande v1.2", "index"}
    statuses = {design["name"]: design["status"] for design in result["changes"]["designs"]}
    assert statuses == {"Grande v1.2": "added", "big": "removed"}
    assert not any("big" in name for name in served.contents())
    assert served.is_up_to_date()


def test_a_server_that_is_not_there_is_named(yard):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        yard.environment["PREFECT_API_URL"] = f"http://127.0.0.1:{unused.getsockname()[1]}/api"
        run = yard.call("hullwright", "run", status=1)
    assert "PREFECT_API_URL: no Prefect server" in run.stderr
