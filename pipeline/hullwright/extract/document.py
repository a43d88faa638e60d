"""One document, from its bytes to its ships."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from hullwright.errors import Problem
from hullwright.extract.claims import Claim, Statement
from hullwright.extract.formats.detect import pages_of
from hullwright.extract.formats.limits import UnreadableError
from hullwright.extract.labels import Label
from hullwright.extract.numbers import habit
from hullwright.extract.page import Cell, Page
from hullwright.extract.readings import Document
from hullwright.extract.settle import Context, Draft, settle
from hullwright.extract.sources import Hints
from hullwright.extract.table_ships import (
    TITLE_RANK,
    as_pairs,
    drafts_of,
    lists_conditions,
    lists_ships,
    notes_on,
)
from hullwright.extract.tables import TableFinder

_NOTES = ("encoding",)


def read_document(data: bytes, file: str, hints: Hints, *, every_row: bool = False) -> Document:
    """The ships in `data`. With `every_row`, the rows of its tables, however little they hold."""
    reader = _Reader(file, hints, every_row)
    try:
        for page in pages_of(data, PurePath(file).suffix.lower(), hints.labels, reader.warn):
            reader.read(page)
    except UnreadableError as error:
        return unreadable(file, error)
    return reader.document()


def unreadable(file: str, error: UnreadableError) -> Document:
    return Document(file, problems=(Problem(file, error.place, str(error), error.kind, "error"),))


class _Reader:
    def __init__(self, file: str, hints: Hints, every_row: bool) -> None:
        self._file, self._hints, self._every_row = file, hints, every_row
        self._tables = TableFinder(hints.labels, every_row=every_row)
        self._drafts: list[Draft] = []
        self._problems: list[Problem] = []

    def warn(self, place: str, cause: str, kind: str) -> None:
        problem = Problem(self._file, place, cause, kind)
        self._problems.append(replace(problem, severity="note") if kind in _NOTES else problem)

    def read(self, page: Page) -> None:
        self._without_tables(page)

    def document(self) -> Document:
        drafts = self._drafts
        usual = habit(number for draft in drafts for number in draft.numbers())
        context = Context(self._file, self._hints.decimal, usual, self._every_row)
        records = []
        for draft in drafts:
            draft.claims.extend(self._default_type())
            record, problems = settle(draft, context)
            records += [record] if record else []
            self._problems += problems
        if not drafts:
            self.warn("", "no ship was found in it", "no_ship")
        return Document(self._file, tuple(records), tuple(_once_each(self._problems)))

    def _without_tables(self, page: Page) -> list[Cell]:
        """Read the page's tables of ships, and return what is left for the reader of sheets."""
        taken: set[int] = set()
        rewritten: list[Cell] = []
        for table in self._tables.tables_on(page):
            taken.update(map(id, table.cells))
            if not self._every_row and lists_conditions(table, self._hints.labels):
                rewritten += as_pairs(table, with_stubs=True)
            elif self._every_row or lists_ships(table):
                self._drafts += drafts_of(table, every_row=self._every_row)
                self._problems += notes_on(table, self._file)
        return [cell for cell in page.cells if id(cell) not in taken] + rewritten

    def _default_type(self) -> Iterator[Claim]:
        if name := self._hints.ship_type:
            said = Statement(Label(), name, "the folder, or the type asked for", "")
            yield Claim("ship_type", TITLE_RANK + 1, said, name)


def _once_each(problems: list[Problem]) -> Iterator[Problem]:
    """A note that a repeated header would give on every page is given once."""
    seen = set()
    for problem in problems:
        if problem.kind not in ("unknown_column", "assumed") or problem.cause not in seen:
            seen.add(problem.cause)
            yield problem
