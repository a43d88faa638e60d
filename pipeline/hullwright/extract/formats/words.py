"""Words with their boxes, joined into the cells that a reader would see."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hullwright.extract.page import Cell, Word

# A gap parts two cells when it is wider than a space can be, by both of these measures.
_GAP_IN_HEIGHTS, _GAP_IN_LETTERS = 0.45, 1.3
# A narrower gap than this lies within a word.
_TOUCHING = 0.08


class Box(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float

    def turned(self, turns: int) -> "Box":
        """The box once the page is turned anticlockwise by `turns` right angles."""
        text, left, top, right, bottom = self
        for _ in range(turns % 4):
            left, top, right, bottom = top, -right, bottom, -left
        return Box(text, left, top, right, bottom)


def cells_from(words: Sequence[tuple[Box, int]], place: str) -> list[Cell]:
    """Cells from words and their directions, on a page turned so that most of them are upright."""
    directions = Counter(turns for _, turns in words)
    upright = max(directions, key=lambda turns: directions[turns], default=0)
    cells = []
    for direction in directions:
        boxes = [box.turned(direction) if direction else box for box, t in words if t == direction]
        for run in _runs(boxes):
            cells.append(
                _cell(run, place)
                if direction == upright
                else _sideways(run, upright - direction, place)
            )
    return cells


def _runs(boxes: Iterable[Box]) -> Iterator[list[Box]]:
    for line in _lines(boxes):
        run = [line[0]]
        for box in line[1:]:
            last = run[-1]
            if _is_second_strike(last, box):
                continue
            if _follows(last, box):
                run.append(box)
            else:
                yield run
                run = [box]
        yield run


def _lines(boxes: Iterable[Box]) -> Iterator[list[Box]]:
    """Words by baseline. Those drawn one after another stay together, whatever stands beside."""
    phrases: list[list[Box]] = []
    for box in boxes:
        if phrases and _follows(phrases[-1][-1], box):
            phrases[-1].append(box)
        else:
            phrases.append([box])
    line: list[Box] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase[0].bottom):
        if line and phrase[0].bottom - line[0].bottom > 0.2 * (phrase[0].bottom - phrase[0].top):
            yield sorted(line, key=lambda box: box.left)
            line = []
        line += phrase
    if line:
        yield sorted(line, key=lambda box: box.left)


def _follows(last: Box, box: Box) -> bool:
    gap, height = box.left - last.right, min(last.bottom - last.top, box.bottom - box.top)
    if gap < -0.5 * height or min(last.bottom, box.bottom) - max(last.top, box.top) < 0.4 * height:
        return False
    if gap <= _GAP_IN_HEIGHTS * height:
        return True
    letter = (last.right - last.left + box.right - box.left) / (len(last.text) + len(box.text))
    return gap <= _GAP_IN_LETTERS * letter


def _is_second_strike(last: Box, box: Box) -> bool:
    """Imitation bold prints a word twice, a hair's breadth apart."""
    return box.text == last.text and box.left - last.left < 0.4 * (last.right - last.left) / len(
        box.text
    )


def _cell(run: Sequence[Box], place: str) -> Cell:
    main = max(run, key=lambda box: len(box.text))
    size = max(main.bottom - main.top, 0.1)
    words: list[Word] = []
    for box in run:
        if words and box.left - words[-1].right < _TOUCHING * size:
            words[-1] = Word(words[-1].text + box.text, words[-1].left, box.right)
        else:
            words.append(Word(box.text, box.left, box.right))
    text = " ".join([word.text for word in words])
    y = (main.top + main.bottom) / 2
    return Cell(text, run[0].left, run[-1].right, y, place, size, tuple(words) if words[1:] else ())


def _sideways(run: Sequence[Box], turns: int, place: str) -> Cell:
    """A header set on end, placed at its foot, where its column begins."""
    cell = _cell(run, place)
    box = Box("", cell.left, cell.y - cell.size / 2, cell.right, cell.y + cell.size / 2).turned(
        turns
    )
    return Cell(cell.text, box.left, box.right, box.bottom - cell.size / 2, place, cell.size)
