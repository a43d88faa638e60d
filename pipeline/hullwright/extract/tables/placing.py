"""Which column each cell of a table's body belongs to."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from hullwright.extract.page import Cell, Line, text_of
from hullwright.extract.tables.headers import Column
from hullwright.extract.tables.table import Row

_SAMPLE = 40  # lines, from which the columns' widths are learnt
_FURTHEST = 3  # letter heights between a cell and its column


class Placer:
    def __init__(self, columns: Sequence[Column], lines: Sequence[Line], *, printed: bool) -> None:
        self._headers = [(column.left, column.right) for column in columns]
        starts = Counter(round(cell.left) for line in lines for cell in line[1:])
        self._edges = {left for left, count in starts.items() if count > max(2, len(lines) / 4)}
        # A header is often narrower than its column, and centred over cells that are not.
        self._spans = list(self._headers)
        for line in lines[:_SAMPLE] if printed else ():
            for cell in self._parted(line) if len(line) > len(columns) / 2 else ():
                if len(under := self._under(cell)) == 1:
                    left, right = self._spans[under[0]]
                    self._spans[under[0]] = min(left, cell.left), max(right, cell.right)

    def row(self, line: Line) -> Row:
        row: Row = {}
        for part in self._parted(line):
            for i, cell in self._placed(part):
                row[i] = joined([row[i], cell]) if i in row else cell
        return row

    def _parted(self, line: Line) -> Iterator[Cell]:
        """A long name runs into the next cell, which still begins where those above it do."""
        for cell in line:
            cuts = [i for i, word in enumerate(cell.words) if i and round(word.left) in self._edges]
            if cuts and len(line) > 1:
                ends = pairwise([0, *cuts, len(cell.words)])
                yield from (cell.part(cell.words[start:end]) for start, end in ends)
            else:
                yield cell

    def _placed(self, cell: Cell) -> Iterator[tuple[int, Cell]]:
        under = self._under(cell)
        if len(under) == 1:
            yield under[0], cell
        elif under and cell.words:
            for i, words in groupby(cell.words, lambda w: self._nearest(w.left, w.right, under)):
                yield i, cell.part(tuple(words))
        elif not cell.is_in_grid:  # where a cell under no header is in no column
            i = self._nearest(cell.left, cell.right, under or range(len(self._spans)))
            if cell.overlap(*self._spans[i]) > -_FURTHEST * cell.size:
                yield i, cell

    def _under(self, cell: Cell) -> list[int]:
        left, right = cell.left, cell.right
        return [i for i, (start, end) in enumerate(self._headers) if start < right and left < end]

    def _nearest(self, left: float, right: float, among: Sequence[int]) -> int:
        spans = self._spans
        return max(among, key=lambda i: min(right, spans[i][1]) - max(left, spans[i][0]))


def joined(cells: Sequence[Cell]) -> Cell:
    return replace(cells[0], text=text_of(cells), exact=False)
