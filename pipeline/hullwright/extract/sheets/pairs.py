"""The labels and values on one line of a sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from hullwright.extract.meaning.figures import figures, is_unknown, starts_with_figure
from hullwright.extract.meaning.labels import Label, Labels, terms_in
from hullwright.extract.meaning.lexicon import UNIT_KEYS, is_prose, key
from hullwright.extract.page import Cell, Line

_LEADER = r"(?:[.·…_\ufffd]\s?){3,}|…|\.\.(?!\d)"
_LABEL_END = re.compile(
    rf"\s*(?:(?:(?<!\d):|:(?!\d)|=)(?!//)(?:[\s:]|\.(?!\d)|\.(?=\d+[.,]\d)|(?<=[:.])\.|[·…_\ufffd])*|(?:{_LEADER})[\s.:]*)"
)
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_NUMBER_START = re.compile(r"(?<![\w.,/^'-])(?<!\bm )\d(?![\d.,]*\s*%)|(?<=[a-z]{4})\d(?![\d.,]*%)")
_LONGEST_CELL = 2000  # characters; a longer one is a paragraph, or not text at all
_LONGEST_LABEL = 8  # words, of a label that follows other text


@dataclass(frozen=True)
class Pair:
    """A label with its value. Either may be missing: text with no label is all `value`."""

    label: str
    value: str
    cell: Cell
    marked: bool = False  # by a colon, a leader or a cell of its own, not just by a space
    exact: bool = False

    @property
    def text(self) -> str:
        return (
            f"{self.label}: {self.value}" if self.label and self.value else self.label or self.value
        )


@dataclass(frozen=True)
class _Piece:
    text: str
    cell: Cell
    is_label: bool = False  # known to be one, because a colon or a figure follows it
    marked: bool = True


def pairs_in(line: Line, labels: Labels) -> list[Pair]:
    if column_heads(line, labels):
        return [Pair(cell.text, "", cell) for cell in line]
    pieces: list[_Piece] = []
    for cell in line:
        is_value = bool(pieces) and cell.text[0].isdigit() and labels(pieces[-1].text) is not None
        pieces += [piece for piece in _pieces(cell, labels, is_value) if piece.text]
    pairs: list[Pair] = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        last = pairs[-1] if pairs else None
        if (
            last
            and _awaits(last)
            and following
            and _continues_label(last, piece, following, labels)
        ):
            if not is_unknown(piece.text):
                pairs[-1] = replace(last, label=f"{last.label} {piece.text}")
        elif _is_label(piece, last, following, labels):
            pairs.append(Pair(piece.text, "", piece.cell, piece.marked))
        elif last and _awaits(last):
            pairs[-1] = replace(last, value=piece.text, cell=piece.cell, exact=piece.cell.exact)
        elif last and (joint := _joint(last, piece, labels)):
            pairs[-1] = replace(last, value=f"{last.value}{joint}{piece.text}")
        else:
            pairs.append(Pair("", piece.text, piece.cell, exact=piece.cell.exact))
    return pairs


def column_heads(line: Line, labels: Labels) -> list[str]:
    """The qualifiers of a line such as "Design | Scantling", which heads the figures below it."""
    heads = [cell.text for cell in line if (label := labels(cell.text)) and label.is_qualifier]
    others = [cell for cell in line if cell.text not in heads]
    is_heading = len(heads) > 1 and len(others) <= 2 and line[-1].text in heads
    return heads if is_heading else []


def takes_text(label: Label | None) -> bool:
    """Whether a label's value may be any text, rather than a figure."""
    if label is None or label.kind != "ship":
        return True
    if label.quantity is None and not label.parts:
        return "engine" in label.tags or "make" in label.tags
    return bool(label.quantities & {"name", "ship_type"})


def _continues_label(last: Pair, piece: _Piece, following: _Piece, labels: Labels) -> bool:
    """Whether `piece` is the label's unit, sub-label or translation, and not yet its value."""
    label = labels(last.label)
    if label is None or not (label.is_about_ship or label.is_qualifier):
        return False
    if is_unknown(piece.text):
        return not following.is_label and (not takes_text(label) or not labels(following.text))
    own, joined = labels(piece.text), labels(f"{last.label} {piece.text}")
    if takes_text(label) and not (own and label.quantity and own.quantity == label.quantity):
        return False
    if takes_text(label) and (own is None or "weak" in own.tags):
        return False
    if joined is None or starts_with_figure(piece.text):
        return False
    return joined.is_about_ship or joined.is_qualifier


def _is_label(piece: _Piece, last: Pair | None, following: _Piece | None, labels: Labels) -> bool:
    if piece.is_label:
        return True
    if last and _awaits(last) and last.cell is piece.cell:
        return False
    label = labels(piece.text)
    if starts_with_figure(piece.text) and (label is None or following is None or _awaits(last)):
        return False
    has_value = following is not None and not following.is_label
    if last is None or not last.label:
        # An unknown first cell is a label too, so that its value is not taken for a title.
        return label is not None or (has_value and not is_prose(piece.text))
    figure_follows = has_value and following is not None and starts_with_figure(following.text)
    if last.value:
        is_unit = key(piece.text) in UNIT_KEYS and not figure_follows
        return not is_unit and (label is not None or has_value) and not piece.text.startswith("(")
    if takes_text(labels(last.label)):
        return label is not None and label.is_about_ship and figure_follows
    return label is not None and label.kind != "heading" and key(piece.text) not in UNIT_KEYS


def _awaits(last: Pair | None) -> bool:
    return last is not None and bool(last.label) and not last.value


def _joint(last: Pair, piece: _Piece, labels: Labels) -> str | None:
    """What joins `piece` to the value before it, if it is more of that value."""
    if key(piece.text) in UNIT_KEYS or piece.text.startswith("("):
        return " "
    label = labels(last.label) if last.label else None
    if label is None or is_prose(piece.text):
        return None
    if "engine" in label.tags or label.quantity == "power":
        return " " if last.value[-1] in "x×" else ", "
    return " / " if starts_with_figure(piece.text) and not takes_text(label) else None


def _pieces(cell: Cell, labels: Labels, is_value: bool) -> Iterator[_Piece]:
    if len(cell.text) > _LONGEST_CELL:
        yield _Piece(cell.text[:_LONGEST_CELL], cell)
        return
    *heads, tail = _LABEL_END.split(cell.text)
    for i, part in enumerate(heads):
        whole = i == 0 and (labels(part) is not None or not _NUMBER_START.search(part))
        before, label = ("", part) if whole else _before_label(part, labels, is_first=i == 0)
        yield from _unmarked(before, cell, labels, opens=i == 0)
        yield _Piece(label, cell, is_label=True)
    yield from _unmarked(tail, cell, labels, opens=not (heads or is_value))


def _before_label(text: str, labels: Labels, *, is_first: bool) -> tuple[str, str]:
    """`text`, which a colon follows, divided into the end of a value and the next label."""
    words = text.split()
    whole = None if text[:1].isdigit() else labels(text)
    if len(words) < 2 or (whole and whole.is_about_ship and "weak" not in whole.tags):
        return "", text
    start = _label_start(words, labels, 1)
    if start is None:
        numbered = [i for i, word in enumerate(words[:-1]) if re.search(r"\d", word)]
        start = 0 if is_first and not numbered else numbered[-1] + 1 if numbered else len(words) - 1
        start += start < len(words) - 1 and key(words[start]) in UNIT_KEYS
    return " ".join(words[:start]), " ".join(words[start:])


def _label_start(words: list[str], labels: Labels, earliest: int) -> int | None:
    """Where the longest known label at the end of `words` begins."""
    starts = []
    for start in range(max(earliest, len(words) - _LONGEST_LABEL), len(words)):
        first, label = words[start], labels(" ".join(words[start:]))
        is_unit = (
            key(first) in UNIT_KEYS and start < len(words) - 1 and words[start - 1][-1].isdigit()
        )
        if label and first[0].isupper() and not is_unit:
            starts.append((start, label))
    for start, label in starts:
        # Any few words round "propeller" pass for equipment, but "Total Power" begins afresh.
        afresh = [s for s, _ in starts if start < s < len(words) - 1 and words[s - 1].islower()]
        if label.kind != "equipment" or not afresh:
            return start
    return None


def _unmarked(text: str, cell: Cell, labels: Labels, *, opens: bool) -> Iterator[_Piece]:
    """Text with no colon, cut where labels stand before figures: "Loa 177.80 Br ex 28.66"."""
    text = text.strip(" ,;") if not opens else text.strip()
    if not text or (opens and labels(text) and not _has_figure_value(text, labels)):
        yield _Piece(text, cell)
        return
    masked = _BRACKETED.sub(lambda match: "_" * len(match[0]), text)
    position = 0
    for match in () if is_prose(text) else _NUMBER_START.finditer(masked):
        start = _unmarked_label(text, position, match.start(), labels, opens and not position)
        if start is not None:
            yield _Piece(text[position:start].strip(" ,;"), cell)
            yield _Piece(text[start : match.start()].strip(" ;-–~"), cell, True, marked=False)
            position = match.start()
    if opens and not position and (cut := _text_value_start(text, labels)):
        yield _Piece(text[:cut].strip(" -–"), cell, is_label=True, marked=False)
        position = cut
    yield _Piece(text[position:].strip(), cell)


def _has_figure_value(text: str, labels: Labels) -> bool:
    """Whether text that passes for a label ends in its own value: "Speed at 85% MCR 14 kn"."""
    label, found = labels(text), figures(_BRACKETED.sub("", text))
    if label is None or not found or found[-1].unit == "%":
        return False
    before = terms_in(found[-1].before)[-1:]
    return label.kind == "equipment" or not (before and before[0] and before[0].role == "condition")


def _unmarked_label(text: str, position: int, end: int, labels: Labels, opens: bool) -> int | None:
    """Where the label of the figure at `end` begins, if one stands there."""
    words = text[position:end].split()
    last = terms_in(words[-1])[-1:] if words else ()
    if not words or (last and last[0] and last[0].role == "condition") or words[-1] in ("of", "de"):
        return None
    if opens and (label := labels(text[:end].strip(" ;-–~"))) and label.kind != "heading":
        is_vague = "symbol" in label.tags and len(figures(text)) > 1
        return None if is_vague or label.quantity == "name" else 0
    numbered = [i for i, word in enumerate(words) if re.search(r"\d", _BRACKETED.sub("", word))]
    start = _label_start(words, labels, numbered[-1] + 1) if numbered else None
    label = labels(" ".join(words[start:])) if start else None
    if not start or label is None or label.tags & {"weak", "symbol"}:
        return None
    if opens and text[0].isdigit() and not words[start - 1].endswith(","):
        return None  # in "89 m LOA / 1,900 m3" the labels follow their figures
    if not label.quantities and key(words[start]) not in UNIT_KEYS:
        return None  # so may a qualifier: "14 kn Laden 15 kn Ballast"
    return text.rindex(" ".join(words[start:]), position, end)


def _text_value_start(text: str, labels: Labels) -> int | None:
    """Where the value begins in "Main engine MAN B&W" or "Ship's name OCEAN STAR"."""
    spaces = [match.end() for match in re.finditer(r" (?=[A-Z\"“])", text)][:5]
    for cut in spaces if not is_prose(text) else ():
        label = labels(text[:cut].strip(" -–"))
        if label and label.kind == "ship" and "weak" not in label.tags:
            longer = labels(text[:cut] + text[cut:].split()[0])
            if (longer is None or longer.kind == "heading") and _wants_words(label):
                return cut
    return None


def _wants_words(label: Label) -> bool:
    return takes_text(label) or label.quantity == "year"
