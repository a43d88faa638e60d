from collections import Counter

import pypdfium2
import pytest

from tests.annex.truth import RAW, TRUTH
from tools.annex_sheets.booklets import Booklet, Row, Sheet, load_booklets, parse_block
from tools.annex_sheets.typeset import typeset

BOOKLETS = load_booklets()
each_booklet = pytest.mark.parametrize("booklet", BOOKLETS, ids=lambda booklet: booklet.file)


def page_texts(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def test_every_annex_pdf_in_raw_has_its_figures():
    committed = {path.relative_to(RAW).as_posix() for path in RAW.glob("*/annex_*.pdf")}
    assert committed == {booklet.file for booklet in BOOKLETS}


@each_booklet
def test_the_script_reproduces_the_committed_pdf(booklet):
    # Text, not bytes: those vary with the versions of reportlab and zlib.
    assert page_texts(typeset(booklet)) == page_texts(RAW / booklet.file)


def test_two_runs_give_the_same_bytes():
    assert typeset(BOOKLETS[0]) == typeset(BOOKLETS[0])


@each_booklet
def test_every_cell_is_printed(booklet):
    text = " ".join(page_texts(RAW / booklet.file))
    rows = (row for sheet in booklet.sheets for block in sheet.blocks for row in block)
    cells = (" ".join(cell.split()) for row in rows for cell in row.cells)
    assert [cell for cell in cells if cell not in text] == []


@each_booklet
def test_every_page_credits_the_study_and_says_it_is_no_original(booklet):
    for text in page_texts(RAW / booklet.file):
        assert f"Typeset from the figures published in {booklet.source}" in text
        assert "Not an original" in text


def test_truth_has_a_row_for_each_sheet():
    sheets = {booklet.file: len(booklet.sheets) for booklet in BOOKLETS}
    assert Counter(row["file"] for row in TRUTH) == sheets


@each_booklet
def test_truth_gives_the_page_that_names_the_ship(booklet):
    pages = page_texts(RAW / booklet.file)
    for row in (row for row in TRUTH if row["file"] == booklet.file):
        assert row["name"] in pages[int(row["page"]) - 1]


def test_lines_give_headings_sub_labels_and_cells():
    assert parse_block("# HULL\nDraught\n  design | 12.20m\n| at sea\n") == (
        Row(("HULL",), heading=True),
        Row(("Draught",)),
        Row(("design", "12.20m"), level=1),
        Row(("", "at sea")),
    )


def test_a_leader_line_too_wide_for_its_column_is_refused():
    sheet = Sheet("WIDE", (parse_block(f"Shipbuilder | {'Yard ' * 30}"),))
    with pytest.raises(ValueError, match="wider than its column"):
        typeset(Booklet("tug/annex_wide.pdf", "a study", "three_columns", (sheet,)))
