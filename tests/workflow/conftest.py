import os
import shutil

import pytest

from hullwright import api
from hullwright.workflow import git, plan
from hullwright.workspace import Workspace
from tests.workflow.yard import Yard

KEPT = ("published_tugs.csv", "tuna_seiners.tsv", "sources.yaml")


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The address of one real Prefect server, which the tests share."""
    from hullwright_flows.server import own_server

    with own_server(tmp_path_factory.mktemp("prefect"), schedules=False) as url:
        yield url


@pytest.fixture(scope="session")
def reproduced(tmp_path_factory):
    """A workspace with two tables and two briefs, after `dvc repro` and a commit. Read only."""
    root = api.init(tmp_path_factory.mktemp("yard") / "estaleiro ría")
    for path in list((root / "raw").rglob("*.*")):
        if path.name not in KEPT:
            path.unlink()
    for folder in ("briefs", "processed", "models"):
        shutil.rmtree(root / folder)
    yard = Yard(root)
    (root / "briefs").mkdir()
    yard.write("briefs/small tug.yaml", "ship_type: tug\nbollard_pull_t: 45\nspeed_kn: 12\n")
    yard.write("briefs/big.yaml", "ship_type: tug\nbollard_pull_t: 70\nspeed_kn: 13\n")
    plan.update(Workspace(root))
    yard.call("dvc", "repro")
    git.commit(root, git.files(root, ["."]), "Reproduce")
    return yard


@pytest.fixture
def yard(reproduced, tmp_path):
    """A copy of that workspace for one test to change."""
    return reproduced.copy(tmp_path / "estaleiro ría")


@pytest.fixture
def served(yard, server):
    """The same, pointed at the shared server."""
    yard.environment["PREFECT_API_URL"] = server
    return yard


posix_only = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and limits")
