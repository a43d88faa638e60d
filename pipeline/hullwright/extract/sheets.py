"""A sheet's lines read in context: sub-labels under their parents, figures under their headings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from hullwright.extract.claims import Claim, Statement, claims_of
from hullwright.extract.figures import figures, starts_with_figure
from hullwright.extract.labels import Label, Labels, tell_depth_from_draught
from hullwright.extract.lexicon import FACTORS, key
from hullwright.extract.page import Line
from hullwright.extract.pairs import Pair, pairs_in
from hullwright.extract.wrapping import unwrapped

# Added to a claim's rank. A doubtful claim fills a field only where nothing else does.
_OUTSIDE_ENGINES, DOUBTFUL = 1, 20
# Winches, boats and propellers have these too, so they need their context.
_SHARED = {"length", "breadth", "depth", "height", "speed", "volume", "pull", "ship_type", "name"}
_OF_ENGINES = {"power", "rpm", "count"}
_OF_THE_HULL = {"draught", "deadweight", "displacement", "gross", "imo", "lightship"}


@dataclass(frozen=True)
class Text:
    """A line with no label: a title, a caption or a line of prose."""

    text: str
    place: str
    prominence: float  # the size of its letters against the page's usual size


class SheetReader:
    """Keeps the context from line to line, and so from column to column and page to page."""

    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self._parent: Label | None = None
        self._machine: Literal["engine", "equipment"] | None = None
        self._under_equipment = False  # a heading, which says more than a label with a value
        self._counted = False
        self._column_heads: list[str] = []

    def read(self, lines: Sequence[Line], usual_size: float) -> Iterator[Claim | Text]:
        for line in unwrapped([p for c in lines if (p := pairs_in(c, self._labels))], self._labels):
            if self._takes_column_heads(line):
                continue
            aside = False
            told = tell_depth_from_draught([self._labels(pair.label) for pair in line])
            for pair, label in zip(line, told, strict=True):
                if label is None or not pair.label or not (pair.value and label.is_about_ship):
                    yield Text(pair.text, pair.cell.place, pair.cell.size / usual_size)
                if pair.label:
                    yield from self._claims(pair, label, aside)
                    aside = aside or (label is not None and label.kind == "equipment")

    def _takes_column_heads(self, line: Sequence[Pair]) -> bool:
        """Note a line such as "Design | Scantling", which heads the figures below it."""
        texts = [text for pair in line for text in (pair.label, pair.value) if text]
        heads = [t for t in texts if (label := self._labels(t)) and label.is_qualifier]
        if len(heads) < 2 or len(heads) < len(texts) - 1 or any(map(starts_with_figure, texts)):
            return False
        self._column_heads = heads
        return True

    def _claims(self, pair: Pair, label: Label | None, aside: bool) -> Iterator[Claim]:
        if key(pair.value) in ("yes", "no"):
            return  # "On main engines?" opens no section
        if label is None or label.kind != "ship":
            self._leave_ship(pair, label)
            return
        label = self._completed(label, pair)
        self._follow_machinery(label)
        placed = self._in_context(label, pair, aside) if pair.value else None
        if placed is None:
            return
        label, penalty = placed
        if not pair.marked and pair.label[0].islower() and pair.label.lower() == pair.label:
            own = self._labels(pair.label)  # perhaps the start of a line of prose
            penalty += DOUBTFUL if own and own.quantity and len(pair.value.split()) > 3 else 0
        value = self._with_column_heads(pair.value)
        yield from claims_of(
            Statement(label, value, pair.text, pair.cell.place, pair.exact, penalty)
        )

    def _leave_ship(self, pair: Pair, label: Label | None) -> None:
        kind = label.kind if label else None
        if kind == "equipment":
            self._machine, self._under_equipment = (
                "equipment",
                not pair.value or self._under_equipment,
            )
        elif kind == "heading":
            self._machine, self._under_equipment = None, False
        if kind or not pair.value or pair.label[0].isupper():
            self._parent = None

    def _completed(self, label: Label, pair: Pair) -> Label:
        """`label` with the quantity of its parent, if it has none of its own."""
        parent = self._parent
        if label.is_qualifier:
            return label.under(parent) if parent and "make" not in label.tags else label
        if parent and label.quantity == parent.quantity == "volume" and pair.value:
            return replace(label, units=label.units or parent.units)
        if label.quantity in ("name", "ship_type", "year", "imo", "count", None):
            self._parent = None
        else:
            # "Draught, design 12.2" passes on the draught to "scantling 14.2", but not the design.
            own = label.tags & {"moulded", "cargo", "weak"} if pair.value else label.tags
            self._parent = Label(label.quantity, own, label.units)
        return label

    def _follow_machinery(self, label: Label) -> None:
        if label.quantity == "count" and not label.tags - {"weak"}:
            # A second "Number" is that of something else, whose heading was not understood.
            self._machine = "equipment" if self._counted else self._machine
            self._counted = self._machine == "engine"
        if "engine" in label.tags and ("main" in label.tags or self._machine != "equipment"):
            self._counted = self._counted and self._machine == "engine" and "main" not in label.tags
            self._machine, self._under_equipment = "engine", False
        elif label.quantities & _OF_THE_HULL or label.tags & {"perpendiculars", "moulded"}:
            self._machine, self._under_equipment = None, False

    def _in_context(self, label: Label, pair: Pair, aside: bool) -> tuple[Label, int] | None:
        """The label as its section has it, and its penalty; None if it is not about the ship."""
        of_engines = "engine" in label.tags or bool(label.quantities & _OF_ENGINES)
        if self._machine == "equipment" and of_engines:
            return (label, DOUBTFUL) if label.tags >= {"main"} and not aside else None
        if self._machine == "engine" and _may_be_of_engine(label):
            return label.tagged("engine"), 0
        if of_engines:
            return label, _OUTSIDE_ENGINES
        if label.quantities & _SHARED and (aside or self._under_equipment):
            return (label, DOUBTFUL) if not aside and _is_of_ship_anyway(label, pair) else None
        if self._machine and label.quantity == "ship_type" and "weak" in label.tags:
            return None
        return label, 0

    def _with_column_heads(self, value: str) -> str:
        values = value.split(" / ")
        if len(values) != len(self._column_heads):
            return value
        return " / ".join(f"{v} ({h})" for v, h in zip(values, self._column_heads, strict=True))


def _may_be_of_engine(label: Label) -> bool:
    if label.quantity == "speed":
        return not label.tags - {"max"}
    weak_type = label.quantity == "ship_type" and "weak" in label.tags
    described = label.quantity is None and bool(label.tags & {"make", "engine", "each", "total"})
    return bool(label.quantities & _OF_ENGINES) or weak_type or described


def _is_of_ship_anyway(label: Label, pair: Pair) -> bool:
    """Under a heading such as Winches, only what no winch has is the ship's."""
    if label.quantity == "speed":
        return any(key(figure.unit) in FACTORS["speed"] for figure in figures(pair.value))
    if label.quantity in ("name", "ship_type"):
        return bool(label.tags & {"notation"}) or len(pair.label.split()) > 1
    return label.quantity == "pull" or bool(label.tags & {"overall", "grain", "wells", "liquid"})
