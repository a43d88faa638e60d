"""PDF pages as cells, from the words and boxes that pdfium gives."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator, Sized
from dataclasses import replace
from functools import partial
from itertools import pairwise
from statistics import median
from threading import Lock
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from hullwright.extract.formats import ocr
from hullwright.extract.formats.limits import MAX_PAGES, UnreadableError, check_limit
from hullwright.extract.formats.rulings import ruled_cells
from hullwright.extract.formats.text import Warn
from hullwright.extract.formats.words import Box, cells_from
from hullwright.extract.page import Cell, Page

# pdfium must not be entered by two threads at once, even for different documents.
_PDFIUM = Lock()
_WORD = re.compile(r"[^\s\x02\ufffe]+")
_REPEATED = re.compile(r"([^.])(?=\1)|(?<!\.)\.(?=\.(?!\.))")  # but not a leader's dots
_UNMAPPED = re.compile("[\0-\x1f\ue000-\uf8ff\ufffd]|\\(cid:\\d+\\)")
_COMPATIBILITY_FORMS = re.compile("[\ufb00-\ufb06\uff01-\uff5e\u3300-\u33ff]")  # ﬁ, ３, ㎥
# A page with less text than this may be a scan with a stamp or a page number on it.
_LEAST_WORDS = 12
_LEAST_OUTLINES = 300
_LONGEST_LEAFLET = 10  # pages
_DESCENT, _LINE_HEIGHT = 0.23, 1.15  # of the font size
_KERNED_SPACE = 0.09  # of a letter's height, beyond the word's own letter spacing
_SHORTEST_JOINED = 6  # letters of two words
_SCAN_PIXELS = 2400  # along the longer side, which is about 200 dpi on A4


def pdf_pages(data: bytes, warn: Warn) -> Iterator[Page]:
    with _PDFIUM:
        document = _open(data)
        count = len(document)
    unread = []
    try:
        check_limit(count, MAX_PAGES, "pages")
        for index in range(count):
            place = f"page {index + 1}"
            with _PDFIUM:
                cells, picture = _page(document, index, place)
            if cells is not None:
                yield Page(cells, "print", partial(ruled_cells, data, index), (index + 1, count))
            elif picture is not None:
                yield replace(ocr.read_picture(picture, place, warn), position=(index + 1, count))
            else:
                unread.append(index + 1)
    finally:
        with _PDFIUM:
            document.close()
    if len(unread) == count:
        raise UnreadableError(f"is a scan, or its fonts hide its text; {ocr.ADVICE}", "needs_ocr")
    if unread:
        pages = ", ".join(map(str, unread))
        warn(f"page {pages}", f"is a scan, or its fonts hide its text; {ocr.ADVICE}", "needs_ocr")
    if b"%%EOF" not in data[-4096:]:
        warn("", "seems truncated, so pages may be missing", "truncated")


def _open(data: bytes) -> Any:
    try:
        return pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError(
                "is encrypted; save it without a password", "encrypted"
            ) from error
        raise UnreadableError("is a damaged or truncated PDF file") from error


def _page(document: Any, index: int, place: str) -> tuple[list[Cell] | None, Any]:
    """The page's cells; else its picture, where it needs OCR and that is installed."""
    page = document[index]
    text_page = page.get_textpage()
    try:
        words = list(_words(text_page))
        garbled = sum("\ufffd" in box.text for box, _ in words) > len(words) / 2
        if not garbled and (
            len(words) >= _LEAST_WORDS or not _is_picture(page, words, len(document))
        ):
            return cells_from(words, place), None
        if not ocr.is_installed():
            return None, None
        return None, page.render(scale=_SCAN_PIXELS / max(page.get_size())).to_pil().convert("RGB")
    finally:
        text_page.close()
        page.close()


def _is_picture(page: Any, words: Sized, page_count: int) -> bool:
    """Whether the page is a scan, or has its letters drawn as outlines."""
    area, paths = 0.0, 0
    for item in page.get_objects(filter=(raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_PATH)):
        if item.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = item.get_bounds()
            area += (right - left) * (top - bottom)
        else:
            paths += 1
    # In a magazine, a picture with a caption is a photograph or a drawing.
    least_share = 0.8 if words and page_count > _LONGEST_LEAFLET else 0.15
    is_covered = area > least_share * page.get_width() * page.get_height()
    return bool(is_covered or (not words and paths > _LEAST_OUTLINES))


def _words(text_page: Any) -> Iterator[tuple[Box, int]]:
    """Each word's box, with y growing downwards, and its direction in quarter turns."""
    handle, first, last = text_page.raw, raw.FS_RECTF(), raw.FS_RECTF()
    box_of = raw.FPDFText_GetLooseCharBox
    metrics: dict[float, tuple[float, float]] = {}  # by the height of pdfium's box
    for text, start in _spaced(handle, _text(text_page)):
        box_of(handle, start, first)
        box_of(handle, start + len(text) - 1, last)
        left, top, right, bottom = first.left, first.top, last.right, first.bottom
        turns = 0
        if last.left <= left or abs(last.bottom - bottom) > 0.6 * (top - bottom):
            angle = raw.FPDFText_GetCharAngle(handle, start) / (math.pi / 2)
            if abs(angle - round(angle)) > 0.3 and abs(last.bottom - bottom) > 1:
                continue  # a watermark across the page
            turns = round(angle) % 4
            left, right = min(left, last.left), max(right, first.right)
            if turns:
                top, bottom = max(top, last.top), min(bottom, last.bottom)
        if not turns:
            shape = round(top - bottom, 1)
            if shape not in metrics:
                metrics[shape] = _metrics(handle, start, first)
            rise, height = metrics[shape]
            bottom += rise
            top = bottom + height
        if _REPEATED.search(text):
            text = _struck_once(handle, text, start)
        if not (text.isascii() and text.isprintable()) or "(cid:" in text:
            text = _legible(text)
        yield Box(text, left, -top, right, -bottom), turns


def _spaced(handle: Any, text: str) -> Iterator[tuple[str, int]]:
    """Each word and where it starts. pdfium drops a space that kerning narrows, as in "L A"."""
    for match in _WORD.finditer(text):
        word, (start, end) = match[0], match.span()
        if len(word) < _SHORTEST_JOINED or not (word.isupper() and word.isalpha()):
            yield word, start
            continue
        boxes = [raw.FS_RECTF() for _ in word]
        for index, box in enumerate(boxes, start):
            raw.FPDFText_GetLooseCharBox(handle, index, box)
        gaps = [after.left - before.right for before, after in pairwise(boxes)]
        height, spacing = boxes[0].top - boxes[0].bottom, median(gaps)
        # Letters that overlap are turned or struck twice, and their gaps say nothing.
        widest = spacing + _KERNED_SPACE * height if spacing > -0.01 * height else math.inf
        cuts = [index for index, gap in enumerate(gaps, start + 1) if gap > widest]
        yield from ((text[a:b], a) for a, b in pairwise([start, *cuts, end]))


def _metrics(handle: Any, index: int, box: Any) -> tuple[float, float]:
    """How far to raise a letter's box, and its height, so that all fonts of a size have one box.

    pdfium's own follows the font's stated extent, which in some fonts covers several lines.
    """
    matrix, x, baseline = raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetMatrix(handle, index, matrix)
    raw.FPDFText_GetCharOrigin(handle, index, x, baseline)
    size = raw.FPDFText_GetFontSize(handle, index) * math.hypot(matrix.c, matrix.d)
    height = box.top - box.bottom
    if not 2 < size < 2 * height:  # a bitmap font states no usable size
        return 0, height
    return baseline.value - _DESCENT * size - box.bottom, _LINE_HEIGHT * size


def _text(text_page: Any) -> str:
    """The page's text, with one character for each that pdfium counts."""
    count = text_page.count_chars()
    text: str = text_page.get_text_range()
    if len(text) == count:
        return text
    codes = (raw.FPDFText_GetUnicode(text_page.raw, i) for i in range(count))
    return "".join(
        chr(code) if code < 0xD800 or 0xE000 <= code <= 0xFFFF else " " for code in codes
    )


def _struck_once(handle: Any, text: str, start: int) -> str:
    """32 for "3322" in imitation bold, where each letter is struck twice in nearly one place."""
    first, second = raw.FS_RECTF(), raw.FS_RECTF()
    for match in reversed(list(_REPEATED.finditer(text))):
        at = match.start()
        raw.FPDFText_GetLooseCharBox(handle, start + at, first)
        raw.FPDFText_GetLooseCharBox(handle, start + at + 1, second)
        shift = max(abs(second.left - first.left), abs(second.bottom - first.bottom))
        if shift < 0.6 * min(first.right - first.left, first.top - first.bottom):
            text = text[:at] + text[at + 1 :]
    return text


def _legible(text: str) -> str:
    text = _COMPATIBILITY_FORMS.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    return _UNMAPPED.sub("\ufffd", unicodedata.normalize("NFC", text)).replace("\u00ad", "-")
