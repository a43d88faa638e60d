"""Which value of an impossible ship is the wrong one.

Each field in turn is given every value that it could have, with the others held. The field whose
repair leaves the most ordinary ship is the culprit.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from hullwright.dataset.physics import RATIOS, Column, Columns, Ratio, ratio_limits, usual_ratios
from hullwright.dataset.ranges import ANY_SHIP, Range, plausible_ranges
from hullwright.dataset.values import agree, label
from hullwright.fields import FIELDS

# Trial values are 1 % apart, which is half the window of the narrowest check.
TRIAL_STEP = 0.01
# Oddness sums how far each ratio lies outside its usual span: 0.03 is 3 %.
EQUALLY_ODD = 0.03
ODDNESS_OF_A_FAILURE = 100

Figures = Mapping[str, float]


@dataclass(frozen=True)
class Evidence:
    """What is known of a ship's figures apart from the figures themselves."""

    # Other documents' values that differ, each with the words that cite it.
    rivals: Mapping[str, Mapping[float, str]] = field(default_factory=dict)
    confirmed: Collection[str] = ()
    derived: Collection[str] = ()
    files: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Verdict:
    culprits: tuple[str, ...]
    reason: str


def diagnose(ship_type: str, figures: Figures, evidence: Evidence) -> Verdict | None:
    """The fields to set aside for the first check that the ship fails, if she fails one."""
    judge = _Judge(ship_type, figures)
    failure = judge.first_failure()
    if failure is None:
        return None
    ratio, finding = failure
    culprits, grounds = _blame(judge, ratio, evidence)
    hint = ratio.draught_hint if "draught_m" in culprits else ""
    return Verdict(tuple(culprits), "; ".join(filter(None, (finding, grounds, hint))))


def _blame(judge: "_Judge", ratio: Ratio, evidence: Evidence) -> tuple[Sequence[str], str]:
    involved = judge.fields_of(ratio)
    repairs = {name: judge.oddness({name: judge.trials(name)}) for name in involved}
    least = min(repairs.values())
    swapped = _can_swap(involved, evidence) and _swap_explains(judge, ratio, involved, least)

    for name in sorted(involved, key=lambda name: name not in ratio.suspects):
        for rival, citation in evidence.rivals.get(name, {}).items():
            # A rival that equals the other field bears out the swap.
            bears_out = swapped and any(agree(n, rival, judge.ship[n][0]) for n in involved)
            if not bears_out and judge.oddness({name: np.array([rival])}) < ODDNESS_OF_A_FAILURE:
                return [name], f"{citation} fits"
    if swapped:
        return involved, f"{_listed(involved, 'and')} seem to have changed places"

    likely = [name for name in involved if repairs[name] <= least + EQUALLY_ODD]
    likely = [name for name in likely if name not in evidence.confirmed] or likely
    if len(likely) == 1:
        return likely, "the other values point to it"
    culprits = (
        [name for name in likely if name in evidence.derived]
        or [name for name in likely if name in ratio.suspects]
        or likely
    )
    if spared := [name for name in likely if name not in culprits]:
        return culprits, f"the other values cannot tell whether {_listed(spared, 'or')} is wrong"
    return culprits, f"the other values cannot tell which of {_listed(likely, 'and')} is wrong"


def _can_swap(names: Sequence[str], evidence: Evidence) -> bool:
    """Only two values of one unit, in one file, can have changed places."""
    kinds = {(FIELDS[name].unit, evidence.files.get(name)) for name in names}
    return len(names) == 2 and len(kinds) == 1


def _swap_explains(judge: "_Judge", ratio: Ratio, pair: Sequence[str], least: float) -> bool:
    """Whether exchanging the pair explains the ship better than the best repair of one field."""
    first, second = pair
    oddness = judge.oddness({first: judge.ship[second], second: judge.ship[first]})
    # A pair that documents are known to swap gets the benefit of a tie.
    margin = EQUALLY_ODD if ratio.often_swapped else -EQUALLY_ODD
    return oddness < min(least + margin, ODDNESS_OF_A_FAILURE)


def _listed(names: Sequence[str], conjunction: str) -> str:
    *others, last = map(label, names)
    return f"{', '.join(others)} {conjunction} {last}" if others else last


class _Judge:
    """Weighs changes to one ship against the limits and the usual ratios of her type."""

    def __init__(self, ship_type: str, figures: Figures) -> None:
        self.ship = {name: np.array([figures.get(name, math.nan)]) for name in ANY_SHIP}
        self.known = [name for name in ANY_SHIP if name in figures]
        self.ratios = [ratio for ratio in RATIOS if not np.isnan(ratio.of(self.ship)[0])]
        self.ranges = plausible_ranges(ship_type)
        self.limits = ratio_limits(ship_type)
        self.usual = usual_ratios(ship_type)

    def first_failure(self) -> tuple[Ratio, str] | None:
        for ratio in self.ratios:
            found, (low, high) = ratio.of(self.ship)[0], self.limits[ratio.name]
            if not low <= found <= high:
                limit = f"above {low:.3g}" if found < low else f"below {high:.3g}"
                return ratio, f"{ratio.formula} is {found:.3g}, and must be {limit}"
        return None

    def fields_of(self, ratio: Ratio) -> list[str]:
        """The known fields that the ratio depends on."""
        found = ratio.of(self.ship)[0]
        return [
            name
            for name in self.known
            if ratio.of(self.ship | {name: 2 * self.ship[name]})[0] != found
        ]

    def trials(self, name: str) -> Column:
        low, high = self.ranges[name]
        return np.exp(np.arange(math.log(low), math.log(high), TRIAL_STEP), dtype=np.float64)

    def oddness(self, changes: Columns) -> float:
        """How odd the ship is with the best of the changed values."""
        ship = self.ship | dict(changes)
        total = np.zeros(1)
        for ratio in self.ratios:
            found = ratio.of(ship)
            low, high = self.limits[ratio.name]
            total = total + ODDNESS_OF_A_FAILURE * ((found < low) | (found > high))
            if ratio.name in self.usual:
                total = total + _distance(found, self.usual[ratio.name])
        return float(total.min())


def _distance(found: Column, span: Range) -> Column:
    return np.abs(np.log(found / np.clip(found, *span)))
