"""Accuracy on later ships: fit to the starter ships up to a year, and estimate those after it.

Undated ships, which are the studies' own, always stay among those fitted to. A last table tries
extrapolation: the smallest and largest tenth of each fleet, estimated from the ships between.
"""

from dataclasses import replace

import numpy as np

from hullwright.dataset.fleet import Fleet
from hullwright.fit.scoring import Accuracy, Trial, trials
from hullwright.fit.train import train
from hullwright.ship_types import SHIP_TYPES
from hullwright.workspace import Workspace

CUT_YEARS = (2010, 2007, 2009, 2012)
DIMENSIONS = ("lpp_m", "breadth_m", "depth_m", "draught_m")
# Label, ship type, fields and the target for the mean absolute error in per cent.
MEASURES = (
    ("Bulk carrier dimensions", "bulk_carrier", DIMENSIONS, 3.2),
    ("Tanker dimensions", "tanker", DIMENSIONS, 2.2),
    ("Tug LOA, breadth, depth, power", "tug", ("loa_m", "breadth_m", "depth_m", "power_kw"), 11),
    ("Bulk carrier lightship", "bulk_carrier", ("lightship_t",), 7),
    ("Tanker lightship", "tanker", ("lightship_t",), 9),
    ("Bulk carrier power", "bulk_carrier", ("power_kw",), None),
    ("Tanker power", "tanker", ("power_kw",), None),
)
COVERAGE_TARGET = (85, 96)


def forward_trials(fleet: Fleet, cut_year: int) -> list[Trial]:
    earlier = tuple(ship for ship in fleet.ships if ship.get("year", 0) <= cut_year)
    later = [ship for ship in fleet.ships if ship.get("year", 0) > cut_year]
    model = train(replace(fleet, ships=earlier))
    return [trial for ship in later for trial in trials(model, ship)]


def extrapolated_trials(fleet: Fleet) -> list[Trial]:
    size = SHIP_TYPES[fleet.ship_type].sizing_field
    low, high = np.nanpercentile(fleet.column(size), [10, 90])
    sized = [ship for ship in fleet.ships if size in ship]
    model = train(replace(fleet, ships=tuple(s for s in sized if low <= s[size] <= high)))
    return [trial for s in sized if not low <= s[size] <= high for trial in trials(model, s)]


def print_row(label: str, chosen: list[Trial], target: float | None) -> None:
    found = Accuracy.of(chosen)
    book = found.textbook_error_percent
    verdict = (
        ""
        if target is None
        else f"{target:5.1f} {'met' if found.error_percent <= target else 'MISSED'}"
    )
    print(
        f"{label:32}{found.n:7}{found.error_percent:8.1f}{found.bias_percent:+8.1f}"
        f"{'' if book is None else f'{book:.1f}':>10}{found.coverage_percent:9.0f}  {verdict}"
    )


def print_coverage(label: str, chosen: list[Trial]) -> None:
    coverage, (low, high) = Accuracy.of(chosen).coverage_percent, COVERAGE_TARGET
    verdict = "met" if low <= coverage <= high else "MISSED"
    print(f"Coverage of {label}: {coverage:.1f} % of {len(chosen)} ({low}-{high} {verdict})")


def print_table(title: str, found: list[Trial], *, with_targets: bool) -> None:
    print(f"\n{title + ', in %':32} values   error    bias  textbook  covered  target")
    targeted = []
    for label, ship_type, fields, target in MEASURES:
        chosen = [t for t in found if t.ship_type == ship_type and t.field in fields]
        if chosen:
            print_row(label, chosen, target if with_targets else None)
        targeted += chosen if target else []
    if with_targets:
        print_coverage("the rows with a target", targeted)
    print_coverage("every estimate", found)


def main() -> None:
    starter = Workspace.starter()
    types = dict.fromkeys(ship_type for _, ship_type, _, _ in MEASURES)
    fleets = [Fleet.load(starter.fleet_file(ship_type)) for ship_type in types]
    for cut_year in CUT_YEARS:
        found = [trial for fleet in fleets for trial in forward_trials(fleet, cut_year)]
        print_table(f"Fitted up to {cut_year}", found, with_targets=True)
    found = [trial for fleet in fleets for trial in extrapolated_trials(fleet)]
    print_table("Extrapolated in size", found, with_targets=False)


if __name__ == "__main__":
    main()
