"""Time whole commands: the starter workspace, growing archives of PDFs, and growing fleets."""

import csv
import random
import shutil
import string
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from reportlab.pdfgen.canvas import Canvas

from hullwright import api

MOST_GROWTH = 12  # for ten times the work
LABELS = {
    "name": "Name: {}",
    "loa_m": "Length overall: {} m",
    "lpp_m": "Length between perpendiculars: {} m",
    "breadth_m": "Breadth moulded: {} m",
    "depth_m": "Depth moulded: {} m",
    "draught_m": "Summer draught: {} m",
    "deadweight_t": "Deadweight: {} t",
    "speed_kn": "Service speed: {} knots",
    "power_kw": "Main engine output: {} kW",
}


def seconds(workspace: Path, *command: str) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=workspace, check=True, capture_output=True)
    return time.perf_counter() - start


def invented_ships(count: int) -> Iterator[dict[str, str | float]]:
    """A Panamax bulk carrier, scaled, with scatter in every figure."""
    chance = random.Random(count)
    lengths = {"loa_m": 225, "lpp_m": 215, "breadth_m": 34, "depth_m": 19.9, "draught_m": 14.2}
    for _ in range(count):
        scale = chance.uniform(0.7, 1.3)
        yield {
            "name": "".join(chance.choices(string.ascii_lowercase, k=9)).title(),
            **{k: round(m * scale * chance.uniform(0.99, 1.01), 2) for k, m in lengths.items()},
            "deadweight_t": round(77_000 * scale**3 * chance.uniform(0.98, 1.02)),
            "speed_kn": round(chance.uniform(13.5, 15), 1),
            "power_kw": round(10_000 * scale**2 * chance.uniform(0.9, 1.1)),
        }


def add_sheets(workspace: Path, count: int) -> None:
    for ship in invented_ships(count):
        page = Canvas(str(workspace / "raw/bulk_carrier" / f"{ship['name']}.pdf"))
        for line, (field, label) in enumerate(LABELS.items()):
            page.drawString(72, 760 - 16 * line, label.format(ship[field]))
        page.save()


def add_table(workspace: Path, count: int) -> None:
    with (workspace / "raw/bulk_carrier/many.csv").open("w", newline="", encoding="utf-8") as file:
        table = csv.DictWriter(file, LABELS)
        table.writeheader()
        table.writerows(invented_ships(count))


def print_growth(what: str, taken: dict[int, float]) -> None:
    small, large = taken.values()
    times = ", ".join(f"{count:,} in {each:.1f} s" for count, each in taken.items())
    print(f"{what}: {times}; growth {large / small:.1f} (at most {MOST_GROWTH})", flush=True)


def time_starter(starter: Path) -> None:
    print(f"Starter, full `dvc repro`: {seconds(starter, 'dvc', 'repro'):.1f} s (under 90)")
    idle = sorted(seconds(starter, "dvc", "repro") for _ in range(3))[1]
    print(f"Starter, `dvc repro` with nothing to do: {idle:.1f} s (under 3)")
    forced = seconds(starter, "hullwright", "run", "--force")
    print(f"Starter, `hullwright run --force`: {forced:.1f} s")


def time_archives(starter: Path) -> None:
    reading, running = {}, {}
    for count in (100, 1_000):
        workspace = Path(shutil.copytree(starter, starter.with_name(f"{count} sheets")))
        add_sheets(workspace, count)
        twin = Path(shutil.copytree(workspace, starter.with_name(f"{count} twin")))
        reading[count] = seconds(twin, "hullwright", "stage", "extract")
        running[count] = seconds(workspace, "hullwright", "run")
    print_growth("PDFs, extraction", reading)
    print_growth("PDFs, whole `hullwright run`", running)
    for folder in (twin, workspace):
        add_sheets(folder, 1)
    read, ran = (
        seconds(twin, "hullwright", "stage", "extract"),
        seconds(workspace, "hullwright", "run"),
    )
    print(f"One new PDF among 1,000: extraction {read:.1f} s, whole run {ran:.1f} s")


def time_fleets(starter: Path) -> None:
    taken = {}
    for count in (1_000, 10_000):
        workspace = Path(shutil.copytree(starter, starter.with_name(f"{count} ships")))
        add_table(workspace, count)
        taken[count] = seconds(workspace, "dvc", "repro")
    print_growth("Ships in one table, whole `dvc repro`", taken)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        starter = api.init(Path(folder, "starter"))
        time_starter(starter)
        time_archives(starter)
        time_fleets(starter)


if __name__ == "__main__":
    main()
