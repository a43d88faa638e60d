"""Tables with a ship in each row."""

import math
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from hullwright.extract.figures import is_unknown, starts_with_figure
from hullwright.extract.headers import Column, facing_halves, header_at
from hullwright.extract.labels import Label, Labels, terms_in
from hullwright.extract.lexicon import SUMMARIES, is_prose, key, ship_types_in, tokens
from hullwright.extract.page import Cell, Line, Page, lines_of, text_of

Row = dict[int, Cell]  # by column

# The lines of a wrapped cell stand no further than this many letter heights from its row.
_WRAP = 1.3
_LONGEST_TITLE = 14  # words; a longer line is text that follows the table
_NAME = Label("name", frozenset({"weak", "guessed"}))


@dataclass
class Table:
    columns: list[Column]
    title: Cell | None = None  # the nearest that names a ship type
    rows: list[tuple[Row, Cell | None]] = field(default_factory=list)  # each with its title
    summaries: list[Cell] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)  # all that it takes from the page
    continued: bool = False
    runs_on: bool = False

    @property
    def name_column(self) -> int | None:
        return next((i for i, column in enumerate(self.columns) if "name" in column.fields), None)


class TableFinder:
    """Finds the tables of each page in turn, and follows one that runs on without its header."""

    def __init__(self, labels: Labels, *, every_row: bool = False) -> None:
        self._labels, self._every_row = labels, every_row
        self._previous: list[Table] = []

    def tables_on(self, page: Page) -> list[Table]:
        printed = page.geometry == "print"
        halves = facing_halves(page.cells, self._labels) if printed else [page.cells]
        return [table for cells in halves for table in self._tables_in(lines_of(cells), printed)]

    def _tables_in(self, lines: list[Line], printed: bool) -> list[Table]:
        least = 1 if self._every_row else 2
        open_tables = [
            Table(table.columns, table.title, continued=True)
            for table in self._previous
            if printed and table.runs_on and len(table.rows) > 1
        ]
        tables: list[Table] = []
        start = at = 0
        while at < len(lines):
            header = header_at(lines, at, self._labels, printed=printed, least=least)
            if header is None and self._every_row and open_tables:
                least = 2
            if header is None or (least == 1 and open_tables):
                at += 1
                continue
            tables += self._filled(open_tables, lines[start : header.start], printed)
            above = [cell for line in lines[max(start, at - 6) : header.start] for cell in line]
            open_tables = [Table(columns) for columns in header.tables]
            heading = [cell for line in lines[header.start : header.end] for cell in line]
            for table, own, titles in zip(
                open_tables, _shared(open_tables, heading), _shared(open_tables, above), strict=True
            ):
                table.cells, table.title = own, self._title(table, titles, tables)
            start = at = header.end
        tables += self._filled(open_tables, lines[start:], printed)
        self._previous = open_tables
        return [table for table in tables if table.rows]

    def _title(self, table: Table, above: Sequence[Cell], earlier: Sequence[Table]) -> Cell | None:
        taken = {cell for t in earlier for row, _ in t.rows[-6:] for cell in row.values()}
        free = [line for line in lines_of(above) if len(line) < 5 and not taken & {*line}]
        for line in reversed(free):
            if _names_a_type(title := replace(line[0], text=text_of(line))):
                return title
        same = [t for t in self._previous if _headings(t) == _headings(table)]
        return same[-1].title if same and not free else None

    def _filled(self, tables: list[Table], body: Sequence[Line], printed: bool) -> list[Table]:
        cells = [cell for line in body for cell in line]
        for table, own in zip(tables, _shared(tables, cells), strict=True):
            _Body(table, lines_of(own), self._labels, printed, self._every_row).read()
        return tables


class _Body:
    def __init__(
        self, table: Table, lines: list[Line], labels: Labels, printed: bool, every_row: bool
    ) -> None:
        self.table, self.lines, self.labels = table, lines, labels
        self.printed, self.every_row = printed, every_row
        starts = Counter(round(cell.left) for line in lines for cell in line[1:])
        self.edges = {left for left, count in starts.items() if count > max(2, len(lines) / 4)}
        self._add_name_column()
        self.measured = [i for i, column in enumerate(table.columns) if column.is_measured]
        self.name = table.name_column
        self.spans = self._spans()

    def read(self) -> None:
        table, loose, heights = self.table, [], []
        # After a summary or a page break, only a well-filled row shows that the table goes on.
        in_doubt = table.continued
        for line in self.lines:
            row = self._row(line)
            if summary := self._summary(row):
                table.summaries.append(summary)
                in_doubt = True
            elif self._ends_table(row, line):
                if table.rows or not table.continued:
                    break
                continue
            elif (len(line) > 1 or self.every_row) and self._is_ship(row, in_doubt):
                table.rows.append((row, table.title))
                heights.append(line[0].y)
                in_doubt = False
            else:
                loose.append(line)
                continue
            table.cells += line
        else:
            table.runs_on = True
        self._place_loose(loose, heights)

    def _place_loose(self, loose: Sequence[Line], heights: Sequence[float]) -> None:
        """A line that is no row is the rest of a wrapped cell, or a title for the rows below."""
        rows = self.table.rows
        for after, group in groupby(loose if rows else (), lambda line: bisect(heights, line[0].y)):
            lines = list(group)
            upper = heights[after - 1] if after else -math.inf
            lower = heights[after] if after < len(rows) else math.inf
            gaps = [b - a for a, b in pairwise([upper, *(line[0].y for line in lines), lower])]
            # The widest gap parts the two rows; where all are alike, cells wrap downwards.
            parting = max(range(len(gaps)), key=lambda i: gaps[i] + 0.02 * i)
            for i, line in enumerate(lines):
                steps = gaps[: i + 1] if i < parting else gaps[i + 1 :]
                if self.printed and max(steps) <= _WRAP * line[0].size:
                    self._attach(line, rows[after - (i < parting)][0])
                elif len(line) == 1 and _names_a_type(line[0]):
                    self.table.title = line[0]
                    rows[after:] = [(row, line[0]) for row, _ in rows[after:]]

    def _attach(self, line: Line, row: Row) -> None:
        for i, cell in self._row(line).items():
            row[i] = _joined(sorted([row[i], cell], key=lambda c: c.y)) if i in row else cell
        self.table.cells += line

    def _add_name_column(self) -> None:
        """Names may stand in a first column whose header is blank or unknown."""
        columns, first = self.table.columns, self.table.columns[0]
        stubs = [line[0] for line in self.lines[:5] if len(line) > 2]
        if self.table.name_column is not None or not stubs or starts_with_figure(stubs[0].text):
            return
        stub = stubs[0]
        if stub.right <= first.left and (not self.printed or first.is_measured):
            columns.insert(0, Column("", stub.left, stub.right, _NAME, first.place, {"name"}))
        elif first.label is None or first.label.is_qualifier or first.label.kind == "heading":
            first.label, first.fields = _NAME, {"name"}

    def _spans(self) -> list[tuple[float, float]]:
        """Each column's width, widened to that of the cells which lie under its header alone."""
        columns = self.table.columns
        spans = [(column.left, column.right) for column in columns]
        for line in self.lines[:40] if self.printed else ():
            for cell in self._parted(line) if len(line) > len(columns) / 2 else ():
                under = [i for i, c in enumerate(columns) if cell.overlap(c.left, c.right) > 0]
                if len(under) == 1:
                    left, right = spans[under[0]]
                    spans[under[0]] = min(left, cell.left), max(right, cell.right)
        return spans

    def _row(self, line: Line) -> Row:
        row: Row = {}
        for part in self._parted(line):
            for i, cell in self._placed(part):
                row[i] = _joined([row[i], cell]) if i in row else cell
        return row

    def _parted(self, line: Line) -> Iterator[Cell]:
        """A long name runs into the next cell, which still begins where those above it do."""
        for cell in line:
            cuts = [i for i, word in enumerate(cell.words) if i and round(word.left) in self.edges]
            if cuts and len(line) > 1:
                yield from (cell.part(cell.words[a:b]) for a, b in pairwise([0, *cuts, None]))
            else:
                yield cell

    def _placed(self, cell: Cell) -> Iterator[tuple[int, Cell]]:
        columns = self.table.columns
        under = [i for i, c in enumerate(columns) if c.left < cell.right and cell.left < c.right]
        if len(under) > 1 and cell.words:
            for i, group in groupby(cell.words, lambda w: self._nearest(w.left, w.right, under)):
                yield i, cell.part(tuple(group))
        elif under:
            yield max(under, key=lambda i: cell.overlap(*self.spans[i])), cell
        elif cell.right - cell.left != 1:  # a grid's cell under no header belongs to no column
            i = self._nearest(cell.left, cell.right, range(len(columns)))
            if cell.overlap(*self.spans[i]) > -3 * cell.size:
                yield i, cell

    def _nearest(self, left: float, right: float, among: Sequence[int]) -> int:
        return max(among, key=lambda i: min(right, self.spans[i][1]) - max(left, self.spans[i][0]))

    def _summary(self, row: Row) -> Cell | None:
        for cell in [row[self.name]] if self.name in row else list(row.values())[:1]:
            first, *rest = tokens(cell.text) or [""]
            described = all(word.isdigit() or None not in terms_in(word) for word in rest)
            if key(cell.text) in SUMMARIES or (first in SUMMARIES and len(first) > 3 and described):
                return cell
        return None

    def _ends_table(self, row: Row, line: Line) -> bool:
        """Whether the line is a label with its value, or the header of something else."""
        if len(line) == 1:
            label = self.labels(line[0].text.partition(":")[0])
            is_pair = ":" in line[0].text.rstrip(":") and bool(label and label.is_about_ship)
            return not self.every_row and (is_pair or len(line[0].text.split()) > _LONGEST_TITLE)
        name = row[self.name].text if self.name in row else line[0].text
        label = self.labels(name)
        texts = [row[i].text for i in self.measured if i in row]
        words = [t for t in texts if not starts_with_figure(t) and not is_unknown(t)]
        # A ship may be called Sea Speed, and in a list of waterlines "Lightship" is a row.
        is_label = (
            label
            and label.quantity not in (None, "lightship")
            and not label.tags & {"weak", "symbol"}
        )
        if is_label and (
            len(texts) - len(words) < 2 or len(name.split()) == 1 == len(terms_in(name))
        ):
            return True
        headings = [t for t in words if (found := self.labels(t)) and found.is_about_ship]
        if len(words) < len(texts) or self.every_row:
            return len(headings) > 1
        return bool(headings) or (len(words) > 1 and not self.printed)

    def _is_ship(self, row: Row, in_doubt: bool) -> bool:
        values = sum(starts_with_figure(row[i].text) for i in self.measured if i in row)
        if in_doubt:
            return values >= 0.6 * len(self.measured) and (self.name is None or self.name in row)
        if self.every_row:
            return bool(row)
        if self.printed:
            return values >= min(2, len(self.measured)) or (values > 0 and self.name in row)
        return len(row) > 1 and (values > 0 or self.name in row)


def _shared(tables: Sequence[Table], cells: Sequence[Cell]) -> list[list[Cell]]:
    """`cells` divided among tables that stand side by side."""
    shares: list[list[Cell]] = [[] for _ in tables]
    for cell in cells if tables else ():
        passed = sum(cell.right > table.columns[0].left for table in tables[1:])
        shares[passed].append(cell)
    return shares


def _joined(cells: Sequence[Cell]) -> Cell:
    return replace(cells[0], text=text_of(cells), exact=False)


def _names_a_type(cell: Cell) -> bool:
    return len(set(ship_types_in(cell.text))) == 1 and not is_prose(cell.text)


def _headings(table: Table) -> list[str]:
    return [column.text for column in table.columns]
