"""Saved web pages and Word documents: paragraphs become lines, and tables keep their columns."""

import io
from collections.abc import Iterable, Iterator

import docx
import lxml.html
from docx.oxml.ns import qn
from lxml.etree import _Element as Element
from lxml.etree import strip_elements

from hullwright.extract.formats.text import tidy
from hullwright.extract.page import Cell, Page, grid_line

# The texts of a line's cells, and the size of its letters beside those of the body.
_Row = tuple[list[str], float]

_HIDDEN = ("script", "style", "nav", "footer", "noscript", "template", "svg", "select", "button")
_INLINE = frozenset(
    {"a", "abbr", "b", "em", "font", "i", "label", "small", "span", "strong", "sub", "sup", "u"}
)
_HEADING_SIZES = {"h1": 2.0, "h2": 1.6, "h3": 1.3, "h4": 1.2, "title": 1.2}
_WIDEST_SPAN = 50


def html_page(text: str) -> Page:
    parser = lxml.html.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = lxml.html.document_fromstring(text.encode(), parser)
    strip_elements(root, *_HIDDEN, with_tail=False)
    return _page(_html_rows(root, 1.0), "line")


def docx_page(data: bytes) -> Page:
    document = docx.Document(io.BytesIO(data))
    headers = [s.header._element for s in document.sections if not s.header.is_linked_to_previous]
    parts = [*headers[:1], document.element.body]
    return _page((row for part in parts for row in _docx_rows(part)), "paragraph")


def _page(rows: Iterable[_Row], unit: str) -> Page:
    cells: list[Cell] = []
    filled = ((texts, size) for texts, size in rows if any(map(str.strip, texts)))
    for number, (texts, size) in enumerate(filled, 1):
        cells += grid_line(map(tidy, texts), number, f"{unit} {number}", size)
    return Page(cells, "flow")


def _html_rows(element: Element, size: float) -> Iterator[_Row]:
    size = _HEADING_SIZES.get(element.tag, size)
    if element.tag == "table" and not _is_layout(element):
        yield from (([_html_text(caption)], 1.2) for caption in element.iter("caption"))
        yield from _html_table(element)
    elif element.tag == "pre":
        yield from ((line.split("\t"), size) for line in _html_text(element, "").splitlines())
    else:
        text = element.text or ""
        for child in element:
            if child.tag in _INLINE and all(e.tag in _INLINE for e in child.iter()):
                # Styles, which are not read, part "<span>LOA</span><span>32 m</span>".
                touching = not text.endswith(" ") and child.tag in ("span", "label")
                text += ("\0" if touching else "") + _html_text(child, "")
            else:
                yield text.split("\0"), size
                yield from _html_rows(child, size)
                text = ""
            text += child.tail or ""
        yield text.split("\0"), size


def _is_layout(table: Element) -> bool:
    """Whether the table only arranges the page, with whole blocks in its cells."""
    cells = list(table.iter("td"))
    return any(sum(1 for _ in cell.iter("br", "p", "li", "tr")) > 3 for cell in cells)


def _html_table(table: Element) -> Iterator[_Row]:
    held: dict[int, int] = {}  # the columns that a cell from above still fills, and for how long
    for row in table.iter("tr"):
        texts: list[str] = []
        for cell in row.iterchildren("td", "th"):
            while held.get(len(texts), 0) > 0:
                texts.append("")
            for text in [_html_text(cell), *[""] * (_span(cell.get("colspan")) - 1)]:
                held[len(texts)] = _span(cell.get("rowspan"))
                texts.append(text)
        held = {column: rows - 1 for column, rows in held.items()}
        yield texts, 1.0


def _html_text(element: Element, at_breaks: str = " ") -> str:
    inner = (
        ("" if child.tag in _INLINE else at_breaks)
        + _html_text(child, at_breaks)
        + (child.tail or "")
        for child in element
    )
    return (element.text or "") + "".join(inner)


def _span(attribute: str | None) -> int:
    return min(int(attribute), _WIDEST_SPAN) if attribute and attribute.isdecimal() else 1


def _docx_rows(parent: Element) -> Iterator[_Row]:
    for element in parent:
        if element.tag == qn("w:p"):
            size = _docx_size(element)
            yield from ((line.split("\t"), size) for line in _docx_text(element).split("\n"))
            # Word stores each text box twice, the second time for older readers.
            boxes = element.iter(qn("w:txbxContent"))
            for box in {"".join(map(str, box.itertext())): box for box in boxes}.values():
                yield from _docx_rows(box)
        elif element.tag == qn("w:tr"):
            yield from _docx_table_row(element)
        else:
            yield from _docx_rows(element)


def _docx_table_row(row: Element) -> Iterator[_Row]:
    cells = list(row.iterchildren(qn("w:tc")))
    lines = [[" ".join(t) for t, _ in _docx_rows(cell) if any(t)] for cell in cells]
    counts = {len(own) for own in lines if own}
    if len(counts) == 1 and len(cells) > 1 and min(counts) > 2:  # lists that match line for line
        yield from ((list(texts), 1.0) for texts in zip(*filter(None, lines), strict=True))
    elif max(counts, default=0) > 3:
        yield from (line for cell in cells for line in _docx_rows(cell))
    else:
        texts: list[str] = []
        for cell, own in zip(cells, lines, strict=True):
            span = cell.find(f"{qn('w:tcPr')}/{qn('w:gridSpan')}")
            width = 1 if span is None else _span(span.get(qn("w:val")))
            texts += [" ".join(own), *[""] * (width - 1)]
        yield texts, 1.0


def _docx_text(paragraph: Element) -> str:
    signs = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:noBreakHyphen"): "-"}
    runs = (r for r in paragraph.iter(qn("w:r")) if next(r.iterancestors(qn("w:p"))) is paragraph)
    return "".join(
        (item.text or "") if item.tag == qn("w:t") else signs.get(item.tag, "")
        for run in runs
        for item in run
    )


def _docx_size(paragraph: Element) -> float:
    style = paragraph.find(f"{qn('w:pPr')}/{qn('w:pStyle')}")
    name = "" if style is None else style.get(qn("w:val"), "").lower()
    if name in ("title", "ttulo"):
        return 2.0
    return (
        1.6 if name in ("heading1", "ttulo1") else 1.3 if name[:-1] in ("heading", "ttulo") else 1.0
    )
