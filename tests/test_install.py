"""A newcomer's first hour, in a new environment outside the checkout: `make test-install`."""

import json
import os
import re
import shlex
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from tests.workflow.yard import SCRIPTS, Yard, plain_environment, typeset

pytestmark = pytest.mark.install
CHECKOUT = Path(__file__).parents[1]
DESIGN = ("hullwright", "design", "--type", "bulk_carrier", "--deadweight", "44500", "--json")
PIP_INSTALL = ("python", "-m", "pip", "install", "--quiet")


@pytest.fixture(scope="module")
def newcomer(tmp_path_factory):
    home = tmp_path_factory.mktemp("newcomer")
    subprocess.run([sys.executable, "-m", "build", "--outdir", home, CHECKOUT], check=True)
    venv.create(home / "env", with_pip=True)
    scripts = home / "env" / ("Scripts" if os.name == "nt" else "bin")
    environment = plain_environment()
    environment["PATH"] = environment["PATH"].replace(SCRIPTS, str(scripts))
    desk = Yard(home / "Deseño naval 2", environment)
    desk.root.mkdir()
    desk.call(*PIP_INSTALL, "--constraint", CHECKOUT / "constraints.txt", *home.glob("*.whl"))
    return desk


def test_the_wheel_designs_at_once(newcomer):
    assert json.loads(newcomer.call(*DESIGN).stdout)["ship"]["deadweight_t"] >= 44_500


def test_the_walkthrough(newcomer):
    (newcomer.root / "sheets").mkdir()
    typeset(newcomer.root / "sheets/ensaio.pdf")
    here = Yard(newcomer.root, newcomer.environment)
    page = (CHECKOUT / "docs/walkthrough.md").read_text(encoding="utf-8")

    for kind, block in re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL):
        if kind == "yaml":
            here.write(block.splitlines()[0].removeprefix("# "), block)
            continue
        for command in (shlex.split(line.removeprefix("$ ")) for line in block.splitlines()):
            if command[0] == "cd":
                here.root /= command[1]
            else:
                here.call(*command)

    assert 'lang="es"' in here.read("informe/design.html")
    assert "Ensaio" in here.read("reports/fit/tug.html")
    assert here.is_up_to_date()


def test_an_install_from_git_has_the_starter_data(newcomer):
    newcomer.call(*PIP_INSTALL, "--force-reinstall", "--no-deps", f"git+{CHECKOUT.as_uri()}")

    assert json.loads(newcomer.call(*DESIGN).stdout)["ok"]
    newcomer.call("hullwright", "init", "from git")
    assert list((newcomer.root / "from git/raw/tug").glob("*.pdf"))
