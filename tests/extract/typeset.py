"""Fixtures typeset from invented figures, and short ways to read them."""

import io

from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from hullwright.extract.document import read_document
from hullwright.extract.sources import Hints

TUG_SHEET = [
    ("Name", "Alfa Uno"),
    ("Length overall", "32.26 m"),
    ("Breadth moulded", "11.60 m"),
    ("Depth", "5.36 m"),
    ("Bollard pull", "66 t"),
]
TUG = {"name": "Alfa Uno", "loa_m": 32.26, "breadth_m": 11.6, "depth_m": 5.36, "bollard_pull_t": 66}


def read(content, name="sheet.txt", **hints):
    data = content.encode() if isinstance(content, str) else content
    return read_document(data, name, Hints(**hints))


def ships(content, name="sheet.txt", **hints):
    return [record.values() for record in read(content, name, **hints).records]


def kinds(document):
    return [problem.kind for problem in document.problems]


class Pdf:
    """A page to write on, with y measured from its top."""

    def __init__(self, size=A4, **options):
        self._buffer, self.height = io.BytesIO(), size[1]
        self.canvas = Canvas(self._buffer, pagesize=size, **options)

    def text(self, x, y, text, size=9, font="Helvetica"):
        self.canvas.setFont(font, size)
        self.canvas.drawString(x, self.height - y, text)
        return self

    def rows(self, xs, y, rows, leading=13, **style):
        for i, row in enumerate(rows):
            for x, text in zip(xs, [row] if isinstance(row, str) else row, strict=False):
                self.text(x, y + i * leading, text, **style)
        return self

    def page(self):
        self.canvas.showPage()
        return self

    def data(self):
        self.canvas.save()
        return self._buffer.getvalue()

    def ships(self):
        return ships(self.data(), "sheet.pdf")
