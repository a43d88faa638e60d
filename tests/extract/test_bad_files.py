"""A file that cannot be read is named with its cause."""

import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.extract.test_tables import ROWS, as_docx, as_xls, as_xlsx
from tests.extract.typeset import TUG, TUG_SHEET, Pdf, kinds, read

PDF = Pdf().rows((40, 200), 100, TUG_SHEET).data()
BAD = {
    "empty.csv": (b"", "is empty"),
    "blank.txt": (b"\xef\xbb\xbf\r\n", "is empty"),
    "cut.pdf": (PDF[:400], "truncated"),
    "cut.xlsx": (as_xlsx(ROWS)[:2000], "truncated"),
    "cut.xls": (as_xls(ROWS)[:1000], "truncated"),
    "cut.docx": (as_docx(ROWS)[:2000], "truncated"),
    "locked.pdf": (Pdf(encrypt="secret").text(40, 40, "LOA: 30 m").data(), "encrypted"),
    "locked.xlsx": (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "login.pdf": (b"<html><body>Please log in</body></html>", "its content is HTML"),
    "noise.csv": (bytes(range(256)) * 4, "holds no text"),
    "unclosed.csv": (b'name,loa_m\n"Alfa,30\nBravo,28\nCharlie,26\n', "never closed"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_is_one_error_with_its_cause(name):
    data, cause = BAD[name]
    document = read(data, name)

    assert not document.records
    assert [(problem.file, problem.severity) for problem in document.problems] == [(name, "error")]
    assert cause in document.problems[0].cause


def test_a_good_file_under_the_wrong_suffix_is_read_with_a_warning():
    document = read(PDF, "sheet.xlsx")

    assert document.records[0].values() == TUG
    assert kinds(document) == ["mislabelled"]


def test_a_file_that_unpacks_too_large_is_refused_unopened(monkeypatch):
    monkeypatch.setattr("hullwright.extract.formats.detect.MAX_UNPACKED_BYTES", 2**20)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(3 * 2**20))

    assert (
        "3 MB unpacked, over the limit of 1" in read(buffer.getvalue(), "a.xlsx").problems[0].cause
    )


def test_too_many_pages_are_refused():
    pdf = Pdf((50, 50))
    for _ in range(2001):
        pdf.page()

    assert "2,001 pages, over the limit of 2,000" in read(pdf.data(), "a.pdf").problems[0].cause


LABELS = ["Name", "LOA", "Beam", "DWT", "D", "L x B", "GT/NT", "Main engine", "Number", "design"]
VALUES = [
    "Alfa",
    "Tug",
    "Average",
    "9000003",
    "32.26",
    "1.200",
    "0",
    "2 x",
    "kW",
    "m",
    "...",
    "   ",
]
PIECES = st.sampled_from([*LABELS, *VALUES, *"'\"():/-,;%²٣\t\n\n\n\f   "])


@given(st.lists(PIECES, max_size=80), st.sampled_from(["a.txt", "a.csv", "a.html"]))
def test_no_jumble_of_labels_and_figures_breaks_the_reader(pieces, name):
    document = read("".join(pieces), name)

    assert document.records or document.problems
    assert "reader_fault" not in kinds(document)
