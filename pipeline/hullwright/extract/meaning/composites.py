"""A statement such as "L x B: 20 x 8 m", taken apart into one for each of its labels."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from hullwright.extract.meaning.claims import Statement
from hullwright.extract.meaning.figures import figures, is_unknown
from hullwright.extract.meaning.label import Label
from hullwright.extract.meaning.lexicon import key

_SEPARATOR = re.compile(r"\s*(?:(?<!rev)(?<!\br)/|[×*]|(?<![a-zA-Z]{2})[xX](?=\s*\d))\s*")
_LOOSER_SEPARATOR = re.compile(r"\s+[-–]\s+|\s*;\s*|,\s+|(?<=\d)\s+(?=\d)")


def parts_of(statement: Statement) -> Iterator[Statement]:
    label = statement.label
    if not label.parts:
        yield statement
        return
    values = _SEPARATOR.split(statement.value)
    if len(values) != len(label.parts) and len(label.quantities) > 1:
        values = [piece for text in values for piece in _LOOSER_SEPARATOR.split(text)]
    if len(values) == len(label.parts) and not _counts_engines(statement):
        yield from _in_step(statement, values)
    elif len(label.quantities) == 1 and (label.quantity or _is_bilingual(label)):
        known = label if label.quantity else next(p for p in label.parts if p and p.quantity)
        yield replace(statement, label=known)
    else:
        yield from _out_of_step(statement, values)


def _counts_engines(statement: Statement) -> bool:
    """In "kW / bhp: 2 x 900 kW" the sign parts no values."""
    return "power" in statement.label.quantities and any(f.count for f in figures(statement.value))


def _is_bilingual(label: Label) -> bool:
    return all(p is None or (p.kind == "ship" and "symbol" not in p.tags) for p in label.parts)


def _in_step(statement: Statement, values: Sequence[str]) -> Iterator[Statement]:
    """Each label with its own value. A unit after the last value is that of them all."""
    last_unit = [key(figure.unit) for figure in figures(values[-1])[:1]]
    for part, value in zip(statement.label.parts, values, strict=True):
        if part and not is_unknown(value):
            shared = [u for u in last_unit if u in part.factors and part.quantity != "power"]
            label = replace(part, units=(*shared, *part.units))
            yield replace(statement, label=label, value=value)


def _out_of_step(statement: Statement, values: Sequence[str]) -> Iterator[Statement]:
    """Labels and values differ in number, so only a figure's own unit can say whose it is."""
    parts = [part for part in statement.label.parts if part and part.kind == "ship"]
    for i, part in enumerate(parts):
        rivals = sum(other.factors == part.factors for other in parts)
        if part.quantity in ("imo", "year") or (part.quantity is None and i == 0):
            yield replace(statement, label=part)
        elif part.factors and rivals == 1:
            yield replace(statement, label=part.tagged("needs_unit"))
        elif part.factors and i == 0 and len(values) > 1:
            yield replace(statement, label=part.tagged("unmatched"))
