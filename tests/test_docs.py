import re
from pathlib import Path

import pytest

from hullwright import api
from hullwright.cli.app import COMMANDS

CHECKOUT = Path(__file__).parents[1]
PAGES = [*CHECKOUT.glob("*.md"), *CHECKOUT.glob("docs/*.md")]


def test_the_example_of_the_api_runs(tmp_path, monkeypatch, capsys):
    page = (CHECKOUT / "docs/api.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    names = {}

    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)

    assert (tmp_path / "handymax/design.html").exists()
    assert names["estimates"]["breadth_m"].notna().all()
    assert all(f"`{verb}(" in page for verb in api.__all__ if verb.islower())


def test_every_link_between_pages_leads_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([\w./-]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example_and_a_python_twin(cli, command):
    assert re.search(rf"^\s+hullwright {command}\b", cli(command, "--help").out, re.MULTILINE)
    assert command in api.__all__
