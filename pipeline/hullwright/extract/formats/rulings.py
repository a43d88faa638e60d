"""The boxes of a ruled form, from pdfplumber. Slow, so only for pages that need them."""

import io
import logging
from dataclasses import replace

from hullwright.extract.page import Cell, lines_of, text_of

_LONGEST_WRAP = 4  # lines; a box with more is a frame round a block, not a cell


def ruled_cells(data: bytes, index: int, cells: list[Cell]) -> list[Cell]:
    """`cells` with the lines in each box joined, and set level with the rest of the box's row."""
    free, joined = list(cells), []
    for row in _rows(data, index):
        boxes = [[cell for cell in free if _lies_in(cell, box)] for box in row]
        filled = [lines_of(box) for box in boxes if box]
        # Boxes that all hold several lines are lists side by side, which match line for line.
        if len(filled) < 2 or min(map(len, filled)) > 1 or max(map(len, filled)) > _LONGEST_WRAP:
            continue
        y = min(filled, key=len)[0][0].y
        for lines in filled:
            inside = [cell for line in lines for cell in line]
            left, right = min(c.left for c in inside), max(c.right for c in inside)
            joined.append(
                replace(inside[0], text=text_of(inside), left=left, right=right, y=y, words=())
            )
            free = [cell for cell in free if cell not in inside]
    return free + joined


def _rows(data: bytes, index: int) -> list[list[tuple[float, float, float, float]]]:
    import pdfplumber

    logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it remarks on every odd font
    try:
        with pdfplumber.open(io.BytesIO(data), pages=[index + 1]) as pdf:
            page = pdf.pages[0]
            rows = [] if page.rotation else [row for t in page.find_tables() for row in t.rows]
            height = page.height
    except Exception:  # pdfminer is stricter than pdfium, whose reading then stands
        return []
    return [
        [
            (left, top - height, right, bottom - height)
            for left, top, right, bottom in filter(None, row.cells)
        ]
        for row in rows
    ]


def _lies_in(cell: Cell, box: tuple[float, float, float, float]) -> bool:
    left, top, right, bottom = box
    return left - 2 <= cell.left and cell.right <= right + 2 and top <= cell.y < bottom
