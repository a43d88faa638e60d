import sys
from dataclasses import dataclass

import pytest
from hypothesis import settings

from hullwright.cli.app import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs `hullwright ARGS` in this process."""

    def run(*args):
        monkeypatch.setattr(sys, "argv", ["hullwright", *map(str, args)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run
