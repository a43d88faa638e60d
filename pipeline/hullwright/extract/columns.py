"""The order in which to read a page that is set in columns."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hullwright.extract.figures import starts_with_figure
from hullwright.extract.labels import Labels
from hullwright.extract.lexicon import UNIT_KEYS, is_prose, key
from hullwright.extract.page import Cell, Line, lines_of
from hullwright.extract.pairs import pairs_in, takes_text

_ONCE_A_SHIP = {"name", "imo", "breadth", "gross", "pull", "year"}
_DEEPEST = 40  # divisions within divisions; what is left is read line by line


@dataclass(frozen=True)
class _Role:
    opens: bool  # it begins something of its own: a label, a pair or a sentence
    awaits: bool  # it ends in a label with no value
    quantity: str | None
    says: tuple[str, ...]  # the labels in it that a ship has once


def reading_order(cells: Sequence[Cell], labels: Labels) -> list[Line]:
    """Lines column by column. The gap between labels and their values is no column's edge."""
    roles = {id(cell): _role(cell, labels) for cell in cells}
    return list(_ordered(lines_of(cells), roles, _DEEPEST))


def _role(cell: Cell, labels: Labels) -> _Role:
    pairs = pairs_in([cell], labels)
    if not pairs:
        return _Role(False, False, None, ())
    first, last = labels(pairs[0].label), labels(pairs[-1].label)
    is_value = key(cell.text) in UNIT_KEYS or cell.text.startswith(":")
    is_value = is_value or (starts_with_figure(cell.text) and not pairs[0].label)
    opens = not is_value and bool(pairs[0].label and (first or pairs[0].marked))
    known = [(pair.label, labels(pair.label)) for pair in pairs if pair.label]
    return _Role(
        opens=opens or is_prose(cell.text),
        awaits=bool(pairs[-1].label) and not pairs[-1].value,
        quantity=None if takes_text(last) or last is None else last.quantity,
        says=tuple(text for text, label in known if label and label.quantity in _ONCE_A_SHIP),
    )


def _ordered(lines: list[Line], roles: dict[int, _Role], depth: int) -> Iterator[Line]:
    bands = (
        (lines[end - 1][0].y - lines[start][0].y, -edge, start, end)
        for edge in _edges(lines, roles)
        for start, end in _clear_runs(lines, edge)
        if _is_gutter(lines[start:end], edge, roles)
    )
    best = max(bands, default=None) if depth else None
    if best is None:
        yield from lines
        return
    _, negated, start, end = best
    band = [cell for line in lines[start:end] for cell in line]
    left = lines_of(cell for cell in band if cell.left < -negated)
    right = lines_of(cell for cell in band if cell.left >= -negated)
    for part in (lines[:start], left, right, lines[end:]):
        yield from _ordered(part, roles, depth - 1)


def _edges(lines: Sequence[Line], roles: dict[int, _Role]) -> Iterator[float]:
    """Just left of where several labels or sentences begin."""
    starts = sorted((c.left, c.size) for line in lines for c in line if roles[id(c)].opens)
    margin = min((line[0].right for line in lines), default=0)
    previous = None
    for (left, size), (following, _) in zip(starts, starts[1:], strict=False):
        if (
            left >= margin
            and following - left < 2 * size
            and (previous is None or left - previous > size / 4)
        ):
            previous = left
            yield left - (0.15 * size if size > 2 else 0)


def _clear_runs(lines: Sequence[Line], edge: float) -> Iterator[tuple[int, int]]:
    start = 0
    for i, line in enumerate([*lines, None]):
        if line is None or any(cell.left < edge < cell.right for cell in line):
            yield from [(start, i)] if i - start > 1 else []
            start = i + 1


def _is_gutter(lines: Sequence[Line], edge: float, roles: dict[int, _Role]) -> bool:
    free = bound = 0
    says: tuple[Counter[str], Counter[str]] = Counter(), Counter()
    for line in lines:
        left = [roles[id(cell)] for cell in line if cell.left < edge]
        right = [roles[id(cell)] for cell in line if cell.left >= edge]
        for side, own in zip(says, (left, right), strict=True):
            side.update(text for role in own for text in role.says)
        if not right:
            continue
        translated = bool(left) and left[-1].awaits and left[-1].quantity == right[0].quantity
        if right[0].opens and not (translated and right[0].quantity):
            free += 1
        elif left:
            bound += 1 if left[-1].awaits or not left[-1].opens else 0
    has_left = sum(line[0].left < edge for line in lines) > 1
    # Cards one above another, each with several pairs to a line, are read across.
    stacked = all(
        any(count > max(1, 2 * other[text]) for text, count in side.items())
        for side, other in (says, says[::-1])
    )
    return has_left and free > max(1, bound) and not stacked
