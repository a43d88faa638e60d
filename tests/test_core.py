import csv
import os

import pytest

from hullwright.core import storage
from hullwright.core.errors import HullwrightError, InputError
from hullwright.core.settings import Settings, read_yaml
from hullwright.core.text import decode

ENCODINGS = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "cp1252",
    "cp850",
    "mac-roman",
]


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_text_is_read_however_it_was_saved(encoding):
    text = "Buque;Año\nR. Cataluña;1999\nV. B. Almería;2007\n"
    assert decode(text.encode(encoding))[0] == text


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "model.json"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)

    with pytest.raises(HullwrightError, match=r"model\.json: cannot be written: No space left"):
        storage.write_text(path, "new")
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("model.json", "old")]


@pytest.mark.parametrize("name", ["=1+1", "+34", "-x", "@home", "'Tis", "'=1"])
def test_a_name_stays_text_in_a_spreadsheet_and_comes_back_whole(tmp_path, name):
    storage.write_csv(tmp_path / "ships.csv", ["name", "trim_m"], [{"name": name, "trim_m": -1.0}])

    _, (cell, trim) = csv.reader((tmp_path / "ships.csv").read_text().splitlines())
    assert (cell, trim) == (f"'{name}", "-1")
    assert storage.unguarded(cell) == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("crew: 5\ncrew: 6\n", "line 2: .*'crew' is given twice"),
        ("crew: [5\n", "line 2: is not valid YAML"),
        ("- crew\n", "must hold lines"),
        ("format_version: 2\n", "format 2 is newer"),
    ],
)
def test_a_faulty_yaml_file_is_named_with_its_place(tmp_path, text, message):
    (tmp_path / "mine.yaml").write_text(text)
    with pytest.raises(InputError, match=rf"mine\.yaml.*{message}"):
        read_yaml(tmp_path / "mine.yaml", newest_version=1)


def test_keys_match_in_any_case_and_a_slip_gets_a_suggestion():
    class Voyage(Settings):
        range_nm: float

    assert Voyage.parse({"Range NM": 900}, "brief.yaml").range_nm == 900
    with pytest.raises(InputError, match="unknown key 'rang_nm'; did you mean 'range_nm'"):
        Voyage.parse({"rang_nm": 900}, "brief.yaml")
