"""Turns a booklet into a PDF that says on every page what it is."""

from io import BytesIO

from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate

from tools.annex_sheets.booklets import Booklet
from tools.annex_sheets.layouts import LAYOUTS

MARGIN_PT = 30


def typeset(booklet: Booklet) -> bytes:
    layout = LAYOUTS[booklet.layout]
    credit = (
        f"Typeset from the figures published in {booklet.source}, Universidade da Coruña. "
        "Not an original."
    )

    def draw_footer(canvas: Canvas, _: object) -> None:
        canvas.setFont("Helvetica-Oblique", 7)
        canvas.drawCentredString(layout.page_pt[0] / 2, MARGIN_PT / 2, credit)

    pdf = BytesIO()
    document = SimpleDocTemplate(
        pdf,
        pagesize=layout.page_pt,
        leftMargin=MARGIN_PT,
        rightMargin=MARGIN_PT,
        topMargin=MARGIN_PT,
        bottomMargin=MARGIN_PT,
        title=booklet.file,
        subject=credit,
        # No date and no random identifier: DVC and git must see the same bytes on every run.
        invariant=True,
    )
    story = [flowable for sheet in booklet.sheets for flowable in layout.compose(sheet)]
    document.build(story, onFirstPage=draw_footer, onLaterPages=draw_footer)
    return pdf.getvalue()
