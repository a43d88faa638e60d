"""Where one ship's sheet ends and the next begins."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from hullwright.extract.claims import Claim
from hullwright.extract.lexicon import key
from hullwright.extract.numbers import readings
from hullwright.extract.settle import Draft
from hullwright.extract.sheets import DOUBTFUL, Text
from hullwright.extract.titles import PROMINENT, claims_from_text, title_name
from hullwright.fields import MEASURED_FIELDS

# None is the top of a page.
Item = Claim | Text | None

# A sheet gives each of these once, so a second time announces another ship.
_ANCHORS = (
    "name", "imo", "loa_m", "lpp_m", "breadth_m", "depth_m", "deadweight_t", "gross_tonnage",
    "bollard_pull_t",
)  # fmt: skip
_SIZES = _ANCHORS[2:]
# Without a name, it takes one of these to tell a ship from a boat, a tank or an engine.
_OF_SHIPS_ONLY = {
    "lpp_m",
    "deadweight_t",
    "gross_tonnage",
    "bollard_pull_t",
    "draught_m",
    "max_draught_m",
}
_LONGEST_PAUSE = 200  # lines between a ship's figures and a name that may still be hers
_SAME_SIZE = 0.04  # enough for a figure rounded in a summary


@dataclass
class _Sheet:
    items: list[Item] = field(default_factory=list)

    @property
    def claims(self) -> list[Claim]:
        return [item for item in self.items if isinstance(item, Claim)]

    def best(self, name: str) -> Claim | None:
        firm = (claim for claim in self.claims if claim.field == name and _is_firm(claim))
        return min(firm, key=lambda claim: claim.rank, default=None)

    def sizes(self) -> bool:
        return any(map(self.best, _SIZES))

    def names(self) -> set[str]:
        """Her name, or else all that may be it."""
        if name := self.best("name"):
            return {key(name.printed)}
        titles = [(t, name) for t in self.items if isinstance(t, Text) and (name := title_name(t))]
        largest = max((text.prominence for text, _ in titles), default=0)
        return {key(name) for text, name in titles if text.prominence > 0.9 * largest}


class ShipSorter:
    """Takes a document's claims and loose text in reading order, and sorts them into ships."""

    def __init__(self) -> None:
        self._closed: list[_Sheet] = []
        self._open = _Sheet()
        self._first: dict[tuple[str, float], int] = {}  # where each anchor was first claimed

    def add(self, item: Item) -> None:
        if (cut := self._next_sheet(item)) is not None:
            items = self._open.items
            self._close(_Sheet(items[:cut]))
            self._open, self._first = _Sheet(), {}
            for moved in items[cut:]:
                self._append(moved)
        self._append(item)

    def drafts(self) -> Iterator[Draft]:
        self._close(self._open)
        sheets = [sheet for sheet in self._closed if sheet.claims]
        inferred = claims_from_text([sheet.items for sheet in sheets])
        for sheet, more in zip(sheets, inferred, strict=True):
            claims = sheet.claims + more
            if is_ship(claims):
                yield Draft(sheet.claims[0].statement.place, "sheet", claims)

    def _append(self, item: Item) -> None:
        if isinstance(item, Claim) and item.field in _ANCHORS and _is_firm(item):
            self._first.setdefault((item.field, item.rank), len(self._open.items))
        self._open.items.append(item)

    def _next_sheet(self, item: Item) -> int | None:
        """Where to cut, if `item` may belong to another ship. `_close` undoes a needless cut."""
        items = self._open.items
        if isinstance(item, Claim) and (first := self._repeats(item)) is not None:
            return _cut(items, first, item)
        if not any(name in _SIZES for name, _ in self._first):
            return None
        is_title = isinstance(item, Text) and item.prominence >= PROMINENT and title_name(item)
        is_name = isinstance(item, Claim) and item.field == "name" and _is_firm(item)
        if not (is_title or is_name):
            return None
        figure = max(
            i for i, c in enumerate(items) if isinstance(c, Claim) and c.field in MEASURED_FIELDS
        )
        top = max((i for i in range(figure, len(items)) if items[i] is None), default=None)
        is_far = len(items) - figure > _LONGEST_PAUSE
        return top if top is not None else len(items) if is_title or is_far else None

    def _repeats(self, claim: Claim) -> int | None:
        """Where the open sheet has already said what `claim` says of some ship."""
        if claim.field not in _ANCHORS or not _is_firm(claim):
            return None
        for (name, rank), at in self._first.items():
            earlier = self._open.items[at]
            if name != claim.field or not isinstance(earlier, Claim):
                continue
            is_unlike = name in ("loa_m", "breadth_m") and not _agree(earlier, claim, 0.2)
            if earlier.statement is not claim.statement and (rank == claim.rank or is_unlike):
                return at
        return None

    def _close(self, sheet: _Sheet) -> None:
        if self._closed and _same_ship(self._closed[-1], sheet):
            self._closed[-1].items += sheet.items
        else:
            self._closed.append(sheet)


def _is_firm(claim: Claim) -> bool:
    return claim.fault is None and claim.statement.penalty < DOUBTFUL


def _cut(items: list[Item], first: int, repeat: Claim) -> int:
    """Where the new ship's sheet began: at her title or her page, if there is one."""
    own = _Sheet(items).best("name")
    later = range(first + 1, len(items))
    sizes = [i for i in later if isinstance(c := items[i], Claim) and c.field in MEASURED_FIELDS]
    top = max((i for i in later if items[i] is None), default=-1)
    titles = [
        i
        for i in later
        if isinstance(text := items[i], Text)
        and (name := title_name(text))
        and not (own and key(name) == key(own.printed))
    ]
    identifies = repeat.field in ("name", "imo")
    if titles and titles[-1] > top and not (identifies and sizes and sizes[-1] > titles[-1]):
        start = titles[-1]
    elif top >= 0 and sum(i > top for i in sizes) <= (0 if identifies else 4):
        return top
    else:
        start = len(items)
        # A sheet may give the year or the type before anything that the last one gave.
        while start - 1 > max([first, *sizes]) and _is_preamble(items, start - 1):
            start -= 1
    while start - 1 > first and start - 1 >= top and not isinstance(items[start - 1], Claim):
        text = items[start - 1]
        if text and own and key(own.printed) in key(text.text):
            break
        start -= 1
    return start


def _is_preamble(items: list[Item], at: int) -> bool:
    item = items[at]
    if not isinstance(item, Claim):
        return True
    return any(isinstance(other, Claim) and other.field == item.field for other in items[:at])


def _same_ship(first: _Sheet, second: _Sheet) -> bool:
    """Whether `second` only repeats or continues `first`, as a summary or a second page does."""
    both = {
        name: (a, b) for name in _ANCHORS if (a := first.best(name)) and (b := second.best(name))
    }
    if any(key(a.printed) != key(b.printed) for n, (a, b) in both.items() if n not in _SIZES):
        return False
    sizes = [both[name] for name in _SIZES if name in both]
    differing = sum(not _agree(a, b, _SAME_SIZE) for a, b in sizes)
    if first.names() and second.names() and not first.names() & second.names():
        # Sisters agree in every figure, and differ only in their titles.
        return not differing and len(sizes) < 2 and not (second.best("name") and second.sizes())
    if "name" in both or "imo" in both:
        return True
    if second.best("name") or second.best("imo"):
        return not differing
    return differing == 0 or (differing == 1 and (len(sizes) > 2 or not is_ship(second.claims)))


def _agree(first: Claim, second: Claim, tolerance: float) -> bool:
    return any(
        abs(a * first.factor - b * second.factor) <= tolerance * a * first.factor
        for a in readings(first.printed)
        for b in readings(second.printed)
    )


def is_ship(claims: list[Claim]) -> bool:
    fields = {claim.field for claim in claims if claim.fault is None}
    measured = {name.removeprefix("design_") for name in fields & {*MEASURED_FIELDS}}
    measured -= {"upper_depth_m", "engine_rpm"}
    has_hull = bool(measured & _OF_SHIPS_ONLY) or measured >= {"loa_m", "breadth_m"}
    if any(claim.field in ("name", "imo") and _is_firm(claim) for claim in claims):
        return has_hull or len(measured) > 1
    if "name" in fields:
        return has_hull and len(measured) > 1
    return len(measured) > 2 and has_hull and bool(measured & {"loa_m", "lpp_m", "breadth_m"})
