"""What the layouts are made of: titles, grids of cells and lines with dot leaders."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.enums import TA_CENTER, TA_LEFT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable, Paragraph, Table

from tools.annex_sheets.booklets import Block, Row

INDENT_PT = 8
LINE_SPACING = 1.35


@dataclass(frozen=True)
class Face:
    """One of the standard PDF fonts, which need no embedding, at one size."""

    regular: str
    bold: str
    size_pt: float

    def font(self, row: Row) -> str:
        return self.bold if row.heading else self.regular


def sans(size_pt: float) -> Face:
    return Face("Helvetica", "Helvetica-Bold", size_pt)


def serif(size_pt: float) -> Face:
    return Face("Times-Roman", "Times-Bold", size_pt)


def title(text: str, face: Face, *, centred: bool = False) -> Paragraph:
    style = ParagraphStyle(
        "title",
        fontName=face.bold,
        fontSize=face.size_pt,
        leading=face.size_pt * LINE_SPACING,
        spaceAfter=face.size_pt / 2,
        alignment=TA_CENTER if centred else TA_LEFT,
    )
    return Paragraph(escape(text), style)


def grid(
    block: Block,
    face: Face,
    *style: Any,
    widths_pt: Sequence[float] | None = None,
    padding_pt: float = 2,
) -> Table:
    """The block as a table, in which the last cell of a short row takes the rest of the width."""
    count = max(len(row.cells) for row in block)
    commands: list[Any] = [
        ("TOPPADDING", (0, 0), (-1, -1), padding_pt),
        ("BOTTOMPADDING", (0, 0), (-1, -1), padding_pt),
        ("RIGHTPADDING", (0, 0), (-1, -1), 8 * padding_pt),
    ]
    for y, row in enumerate(block):
        commands += [
            ("FONT", (0, y), (-1, y), face.font(row), face.size_pt),
            ("LEFTPADDING", (0, y), (0, y), 2 * padding_pt + INDENT_PT * row.level),
        ]
        if len(row.cells) < count:
            commands.append(("SPAN", (len(row.cells) - 1, y), (-1, y)))
    cells = [[*row.cells, *[""] * (count - len(row.cells))] for row in block]
    return Table(cells, widths_pt, style=[*commands, *style], hAlign="LEFT", spaceAfter=6)


class LeaderLine(Flowable):
    """A label, a run of dots and a value set flush right."""

    def __init__(self, row: Row, face: Face) -> None:
        super().__init__()
        self.row = row
        self.face = face

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.width, self.height = aW, self.face.size_pt * LINE_SPACING
        return self.width, self.height

    def draw(self) -> None:
        font, size_pt = self.face.font(self.row), self.face.size_pt
        label, value = (*self.row.cells, "")[:2]
        left_pt = INDENT_PT * self.row.level
        gap_pt = self.width - left_pt - stringWidth(label + value, font, size_pt)
        if gap_pt < 0:
            raise ValueError(f"{label} {value} is wider than its column")
        dots = "." * int(gap_pt / stringWidth(".", font, size_pt)) if label and value else ""
        self.canv.setFont(font, size_pt)
        self.canv.drawString(left_pt, 0, label + dots)
        self.canv.drawRightString(self.width, 0, value)
