"""`python -m tools.annex_sheets` rewrites raw/<ship type>/annex_*.pdf."""

from pathlib import Path

from tools.annex_sheets.booklets import load_booklets
from tools.annex_sheets.typeset import typeset

RAW = Path(__file__).parents[2] / "raw"

if __name__ == "__main__":
    for booklet in load_booklets():
        (RAW / booklet.file).write_bytes(typeset(booklet))
        print(f"raw/{booklet.file}")
