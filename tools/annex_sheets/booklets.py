"""The transcribed figures: each file in figures/ is a booklet of sheets and becomes one PDF."""

from dataclasses import dataclass
from pathlib import Path

import yaml

FIGURES = Path(__file__).parent / "figures"


@dataclass(frozen=True)
class Row:
    cells: tuple[str, ...]
    level: int = 0  # 1 for a sub-label, 2 for a sub-label of that
    heading: bool = False


Block = tuple[Row, ...]


@dataclass(frozen=True)
class Sheet:
    title: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Booklet:
    file: str  # relative to raw/
    source: str
    layout: str
    sheets: tuple[Sheet, ...]


def parse_row(line: str) -> Row:
    """`|` parts the cells, two spaces indent a sub-label and `# ` marks a heading."""
    text = line.lstrip()
    cells = tuple(cell.strip() for cell in text.removeprefix("# ").split("|"))
    return Row(cells, level=(len(line) - len(text)) // 2, heading=text.startswith("# "))


def parse_block(text: str) -> Block:
    return tuple(map(parse_row, text.splitlines()))


def load_booklet(path: Path) -> Booklet:
    content = yaml.safe_load(path.read_text(encoding="utf-8"))
    sheets = tuple(
        Sheet(sheet["title"], tuple(map(parse_block, sheet["blocks"])))
        for sheet in content["sheets"]
    )
    file = f"{content['ship_type']}/annex_{path.stem}.pdf"
    return Booklet(file, content["source"], content["layout"], sheets)


def load_booklets() -> list[Booklet]:
    return [load_booklet(path) for path in sorted(FIGURES.glob("*.yaml"))]
