import csv
from pathlib import Path

ROOT = Path(__file__).parents[2]
RAW = ROOT / "raw"
with (ROOT / "tools/annex_sheets/truth.csv").open(encoding="utf-8", newline="") as lines:
    TRUTH = list(csv.DictReader(lines))
