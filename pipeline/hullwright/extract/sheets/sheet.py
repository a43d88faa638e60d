"""A stretch of a document that is taken to be about one ship."""

from dataclasses import dataclass, field

from hullwright.extract.meaning.claims import Claim
from hullwright.extract.meaning.lexicon import key
from hullwright.extract.sheets.reader import Text
from hullwright.fields import MEASURED_FIELDS

# None is the top of a page.
Item = Claim | Text | None

_SHORT_OPENING = 25  # lines; a longer one is an article, and its lines are not titles


@dataclass
class Sheet:
    items: list[Item] = field(default_factory=list)

    @property
    def claims(self) -> list[Claim]:
        return [item for item in self.items if isinstance(item, Claim)]

    @property
    def texts(self) -> list[Text]:
        return [item for item in self.items if isinstance(item, Text)]

    @property
    def figures(self) -> list[int]:
        """Where its claims of measured values stand."""
        items = enumerate(self.items)
        return [i for i, c in items if isinstance(c, Claim) and c.field in MEASURED_FIELDS]

    @property
    def opening(self) -> list[Text]:
        """The loose text before its first figure."""
        return Sheet(self.items[: min(self.figures, default=None)]).texts

    @property
    def headlines(self) -> list[Text]:
        return opening if len(opening := self.opening) < _SHORT_OPENING else []

    def best(self, name: str) -> Claim | None:
        firm = (claim for claim in self.claims if claim.field == name and claim.is_firm)
        return min(firm, key=lambda claim: claim.rank, default=None)

    def names(self) -> set[str]:
        """Her name, or else all that may be it, each as a key."""
        if name := self.best("name"):
            return {key(name.printed)}
        titles = [(text.prominence, text.name) for text in self.texts if text.name]
        largest = max((size for size, _ in titles), default=0)
        return {key(name) for size, name in titles if size > 0.9 * largest}
