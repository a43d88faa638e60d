"""The kinds of page that the annexes show, each a function from one sheet to its flowables."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4, A5, landscape
from reportlab.platypus import (
    BalancedColumns,
    Flowable,
    KeepTogether,
    PageBreak,
    Spacer,
    Table,
    TableStyle,
)

from tools.annex_sheets.booklets import Sheet
from tools.annex_sheets.pieces import LeaderLine, grid, sans, serif, title

ALL = ((0, 0), (-1, -1))
# Numbers, name, tonnages, class, hull, cargo, machinery.
REGISTER_WIDTHS_PT = (46, 128, 52, 78, 182, 122, 160)


def magazine(sheet: Sheet, columns: int, size_pt: float) -> list[Flowable]:
    """Dot leaders in columns of equal height, so that a block runs on into the next column."""
    lines: list[Flowable] = []
    for block in sheet.blocks:
        lines += [*(LeaderLine(row, sans(size_pt)) for row in block), Spacer(0, size_pt)]
    body = BalancedColumns(lines, nCols=columns, innerPadding=14)
    return [title(sheet.title, serif(22)), body, PageBreak()]


def register(sheet: Sheet) -> list[Flowable]:
    """One ruled entry with its blocks side by side; the tonnages have no labels."""
    blocks = [grid(block, sans(7), padding_pt=0.5) for block in sheet.blocks]
    style = TableStyle([("VALIGN", *ALL, "TOP"), ("LINEABOVE", *ALL, 0.5, colors.black)])
    return [Table([blocks], REGISTER_WIDTHS_PT, style=style, spaceAfter=6)]


def printout(sheet: Sheet) -> list[Flowable]:
    """A block to a page, so that the dimensions stand a page away from the ship's name."""
    pages = ((grid(block, serif(10), widths_pt=(225, 285)), PageBreak()) for block in sheet.blocks)
    return [flowable for page in pages for flowable in page]


def card(sheet: Sheet) -> list[Flowable]:
    """A page to a ship, with striped rows under a centred name."""
    stripes = ("ROWBACKGROUNDS", *ALL, [colors.whitesmoke, colors.white])
    blocks = [grid(block, sans(9), stripes) for block in sheet.blocks]
    for block in blocks:
        block.hAlign = "CENTER"
    return [title(sheet.title, sans(18), centred=True), *blocks, PageBreak()]


def listing(sheet: Sheet, *style: object) -> list[Flowable]:
    """Ships one below another, as many as the page holds."""
    blocks = [grid(block, sans(9), *style, padding_pt=1.5) for block in sheet.blocks]
    return [KeepTogether([title(sheet.title, sans(12)), *blocks]), Spacer(0, 16)]


def ruled_list(sheet: Sheet) -> list[Flowable]:
    return listing(sheet, ("GRID", *ALL, 0.4, colors.grey))


def fleet_page(sheet: Sheet) -> list[Flowable]:
    return listing(sheet, ("BACKGROUND", *ALL, colors.aliceblue))


@dataclass(frozen=True)
class Layout:
    page_pt: tuple[float, float]
    compose: Callable[[Sheet], list[Flowable]]


LAYOUTS = {
    "two_columns": Layout(A4, partial(magazine, columns=2, size_pt=8.5)),
    "three_columns": Layout(landscape(A4), partial(magazine, columns=3, size_pt=8.5)),
    "register": Layout(landscape(A4), register),
    "printout": Layout(A4, printout),
    "card": Layout(landscape(A5), card),
    "plain_list": Layout(A4, listing),
    "ruled_list": Layout(A4, ruled_list),
    "fleet_page": Layout(A4, fleet_page),
}
