"""What a label and its value claim about a ship, before rival claims are weighed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from hullwright.extract.figures import Figure, count_in, figures, is_unknown, starts_with_figure
from hullwright.extract.labels import Label, terms_in
from hullwright.extract.lexicon import FACTORS, QUANTITIES, TERMS, key, ship_types_in
from hullwright.extract.names import clean_name
from hullwright.extract.numbers import readings
from hullwright.fields import FIELDS

ENGINES = "engines"  # claimed like a field: how many main engines there are

_VALUE_SEPARATOR = re.compile(r"\s*(?:(?<!rev)(?<!\br)/|[×*]|(?<![a-zA-Z]{2})[xX](?=\s*\d))\s*")
_YEAR = re.compile(r"(?<![\d.,])(1[.,]?[89]\d\d|2[.,]?0\d\d)(?![.,]?\d{3})(?!\d)")
_DATE = re.compile(r"(?<!\d)\d\d?[./-]\d\d?[./-]((?:19|20)\d\d)(?!\d)")
_IMO = re.compile(r"(?<![\d.,])(\d{7}|\d[., ]\d{3}[., ]\d{3})(?:[.,]0+)?(?!\d)")
_SIGNED = re.compile(r"^\s*[-−<>≤≥]\s?$")
# Enough for rounding, and for metric horsepower that a sheet calls bhp.
_SAME_VALUE = 0.03


@dataclass(frozen=True, slots=True)
class Statement:
    label: Label
    value: str
    text: str  # label and value as printed
    place: str
    exact: bool = False
    penalty: int = 0  # added to the rank of what it claims, where its context casts doubt


@dataclass(frozen=True, slots=True)
class Claim:
    field: str
    rank: float
    statement: Statement
    printed: str  # the number, or the text of a text field
    unit: str = ""
    factor: float = 1.0
    tags: frozenset[str] = frozenset()
    count: int | None = None
    fault: tuple[str, str] | None = None  # the kind of problem and its cause


def claims_of(statement: Statement) -> list[Claim]:
    if is_unknown(statement.value):
        return []
    return [claim for part in _parts(statement) for claim in _claims(part)]


def _parts(statement: Statement) -> Iterator[Statement]:
    """A statement such as "L x B: 20 x 8 m" as one statement for each of its labels."""
    label, value = statement.label, statement.value
    if not label.parts:
        yield statement
        return
    values = _VALUE_SEPARATOR.split(value)
    if len(values) != len(label.parts) and label.quantity is None:
        values = re.split(r"\s+-\s+|\s*;\s*|,\s+|(?<=\d)\s+(?=\d)", value)
    if len(values) == len(label.parts) and not figures(value)[:1] == () and _aligned(label, value):
        last = [key(figure.unit) for figure in figures(values[-1])[:1] if figure.unit]
        for part, text in zip(label.parts, values, strict=True):
            if part and not is_unknown(text):
                own = tuple(u for u in last if u in _factors(part) and not _power_units(part))
                yield replace(statement, label=replace(part, units=own + part.units), value=text)
    elif len(label.quantities) == 1 and (label.quantity or _is_bilingual(label)):
        known = label if label.quantity else next(p for p in label.parts if p and p.quantity)
        yield replace(statement, label=known)
    else:
        yield from _unaligned(statement, values)


def _aligned(label: Label, value: str) -> bool:
    """False for "kW / bhp: 2 x 900 kW", whose × counts engines."""
    return "power" not in label.quantities or not any(f.count for f in figures(value))


def _power_units(label: Label) -> bool:
    return any(unit in FACTORS["power"] for unit in label.units)


def _is_bilingual(label: Label) -> bool:
    return all(p is None or (p.kind == "ship" and "symbol" not in p.tags) for p in label.parts)


def _unaligned(statement: Statement, values: Sequence[str]) -> Iterator[Statement]:
    """Labels and values differ in number, so only a figure's own unit can say whose it is."""
    parts = [part for part in statement.label.parts if part and part.kind == "ship"]
    kinds = [QUANTITIES[p.quantity].unit_kind if p.quantity in QUANTITIES else "" for p in parts]
    for i, (part, kind) in enumerate(zip(parts, kinds, strict=True)):
        if len(values) == len(statement.label.parts) and not kind:
            yield replace(statement, label=part, value=values[statement.label.parts.index(part)])
        elif part.quantity in ("imo", "year") or (part.quantity is None and i == 0):
            yield replace(statement, label=part)
        elif kind and kinds.count(kind) == 1:
            yield replace(statement, label=part.tagged("needs_unit"))
        elif kind and i == 0 and len(values) > 1:
            yield replace(statement, label=part.tagged("unmatched"))


def _claims(statement: Statement) -> Iterator[Claim]:
    label = statement.label
    if label.kind != "ship":
        return
    if "engine" in label.tags and label.quantity in (None, "count", "ship_type", "name"):
        if (count := count_in(statement.value)) and _counts_engines(statement):
            yield Claim(ENGINES, label.quantity != "count", statement, str(count))
        described = Label("power", label.tags | {"needs_unit", "described"}, label.units)
        yield from _measured(replace(statement, label=described, penalty=statement.penalty + 3))
    elif label.quantity == "tonnage":
        units = {key(figure.unit) for figure in figures(statement.value)} - FACTORS["mass"].keys()
        for quantity in ("gross", "deadweight"):
            if units & _factors(Label(quantity)).keys():
                yield from _measured(replace(statement, label=Label(quantity, label.tags)))
    elif _factors(label) or label.quantity == "block":
        yield from _measured(statement)
    else:
        for field, rank in label.ranks().items():
            yield from _identity(Claim(field, rank + statement.penalty, statement, statement.value))


def _counts_engines(statement: Statement) -> bool:
    """False for "Propulsion: 2 azimuth thrusters"."""
    found = figures(statement.value)
    if found and found[0].unit and not (found[0].count or found[0].before):
        return False
    return not any(term and term.role == "equipment" for term in terms_in(statement.value)[:4])


def _identity(claim: Claim) -> Iterator[Claim]:
    text = claim.printed
    if claim.field == "name":
        is_figure = "weak" in claim.statement.label.tags and not re.search(r"[^\W\d]|^\d+$", text)
        if (name := clean_name(text)) and not is_figure:
            yield replace(claim, printed=name)
        if (imo := _IMO.search(text)) and "imo" in claim.statement.text.lower():
            yield replace(claim, field="imo", printed=imo[1])
    elif claim.field == "ship_type":
        if types := ship_types_in(text):
            yield replace(claim, printed=types[0])
        elif claim.statement.label.field:
            yield replace(claim, printed=re.sub(r"\W+", "_", text.strip().lower()))
    elif claim.field == "year":
        if year := _DATE.search(text) or _YEAR.search(text):
            yield replace(claim, printed=re.sub(r"\D", "", year[1]))
        elif text.isdigit() and int(text):
            yield replace(claim, fault=("unreadable_value", "is not a year of four digits"))
    elif imo := _IMO.search(text):
        yield replace(claim, printed=re.sub(r"\D", "", imo[1]))
    elif re.search("[1-9][0-9]{2}", text):
        yield replace(claim, fault=("unreadable_value", "is not an IMO number of seven digits"))


def _factors(label: Label) -> dict[str, float]:
    rules = QUANTITIES.get(label.quantity or "")
    return FACTORS.get(rules.unit_kind, {}) if rules else {}


def _measured(statement: Statement) -> Iterator[Claim]:
    label = statement.label
    if "unmatched" in label.tags:
        yield from _faults(statement, "ambiguous", "has not one figure for each of its labels")
        return
    found = _own_figures(statement)
    if not found:
        yield from _without_figure(statement)
    for figure in _in_one_unit(found, _factors(label)):
        if figure.in_range:
            yield from _faults(statement, "range", "is a range, not a value")
        elif any(readings(figure.number)) or not readings(figure.number):  # 0 means unknown
            yield from _from_figure(statement, figure)
    if label.quantity == "deadweight" and label.ranks():
        for figure in figures(statement.value)[1:2]:  # "63,500 t on 13.3 m"
            if key(figure.unit) in FACTORS["length"] and len(found) == 1:
                draught = Label("draught", label.tags | figure.tags)
                value, penalty = f"{figure.number} {figure.unit}", statement.penalty + 10
                yield from _measured(
                    replace(statement, label=draught, value=value, penalty=penalty)
                )
    if label.quantity == "power" and found:
        speeds = [f for f in figures(statement.value) if key(f.unit) in FACTORS["rpm"]]
        if speeds and label.ranks():
            yield Claim("engine_rpm", 1 + statement.penalty, statement, speeds[0].number, "rpm")


def _from_figure(statement: Statement, figure: Figure) -> Iterator[Claim]:
    label, tags = statement.label, figure.tags
    if label.quantity == "volume":  # class printouts give "B 55,564 G 57,208"
        tags |= {{"b": "bale", "g": "grain"}.get(key(figure.before), "cargo")} - {"cargo"}
    if label.quantity == "pull":
        tags -= {"min"}
    fault = None
    if label.quantity == "power" and not figure.unit:
        fault = "no_unit", "has no unit, and could be kW or horsepower"
    elif not readings(figure.number) or (figure.count and label.quantity != "power"):
        fault = "unreadable_value", "is not a number"
    factor = _factors(label).get(key(figure.unit), 1.0)
    # A figure in the field's own unit is the original more often than its conversion is.
    penalty = statement.penalty + 0.1 * (factor != 1)
    for field, rank in label.ranks(tags).items():
        yield Claim(
            field, rank + penalty, statement, figure.number, figure.unit, factor,
            label.tags | tags, figure.count, fault,
        )  # fmt: skip


def _own_figures(statement: Statement) -> list[Figure]:
    """The figures of the label's quantity, each with the unit that applies to it."""
    label, factors = statement.label, _factors(statement.label)
    found = list(figures(statement.value))
    with_unit = [figure for figure in found if key(figure.unit) in factors]
    if label.quantity == "power" and with_unit:
        return [figure for figure in with_unit if not _about_equipment(figure)]
    if not starts_with_figure(statement.value) or _SIGNED.match(found[0].before):
        return []
    found = [figure for figure in found if key(figure.unit) not in FACTORS["other"]]
    if not found or found[0].unit:
        leads = bool(found) and (key(found[0].unit) in factors or "needs_unit" in label.tags)
        return with_unit if leads else []
    units = [unit for unit in dict.fromkeys(label.units) if unit in factors]
    foreign = [unit for unit in label.units if unit not in factors and unit not in TERMS]
    unstated = "needs_unit" in label.tags or {"weak", "cargo"} <= label.tags
    if not (units or with_unit) and (foreign or unstated):
        return []
    if "described" in label.tags and not (units and len(found) == 1):
        return []
    units = [with_unit[0].unit] if with_unit else units or [""]
    bare = [f for f in found if not f.unit and not _has_unknown_unit(f)]
    if found[0] not in bare:
        return []
    return [replace(f, unit=units[min(i, len(units) - 1)]) for i, f in enumerate(bare)] + with_unit


def _has_unknown_unit(figure: Figure) -> bool:
    word = next(iter(figure.after.split("(")[0].split()), "")
    return (
        terms_in(figure.after)[:1] == (None,) and bool(word) and not (word.istitle() and word[5:])
    )


def _about_equipment(figure: Figure) -> bool:
    near = (*terms_in(figure.before)[-4:], *terms_in(figure.after)[:2])
    words = f"{figure.before} {figure.after}".lower()
    return any(term and term.role == "equipment" for term in near) and "cyl" not in words


def _in_one_unit(found: Sequence[Figure], factors: dict[str, float]) -> Iterator[Figure]:
    """Of "2,000 bhp (1,492 kW)", one figure: that in the field's own unit, if they agree."""
    factor = factors.get(key(found[0].unit), 1.0) if found else 1.0
    others = [figure for figure in found if factors.get(key(figure.unit), 1.0) != factor]
    for figure in found:
        if figure in others:
            continue
        twins = (
            other
            for other in others
            if factors.get(key(other.unit)) == 1
            for a in readings(figure.number)
            for b in readings(other.number)
            if abs(a * factor - b) <= _SAME_VALUE * b
        )
        twin = next(twins, figure)
        after = figure.after if twin is figure else f"{figure.after} {twin.after}"
        yield replace(figure, number=twin.number, unit=twin.unit, after=after)


def _without_figure(statement: Statement) -> Iterator[Claim]:
    label, found = statement.label, figures(statement.value)
    if label.tags & {"needs_unit", "weak", "symbol"}:
        return
    unit = key(found[0].unit) if found else ""
    if label.quantity == "speed" and (unit or "".join(label.units)) in FACTORS["rpm"]:
        if "engine" in label.tags and found:
            yield Claim("engine_rpm", statement.penalty, statement, found[0].number, "rpm")
    elif unit and unit not in _factors(label) and starts_with_figure(statement.value):
        yield from _faults(statement, "wrong_unit", "has the unit of something else")
    elif re.search(r"\d", statement.value) or label.field or "tabled" in label.tags:
        yield from _faults(statement, "unreadable_value", "is not a number with a known unit")


def _faults(statement: Statement, kind: str, cause: str) -> Iterator[Claim]:
    for field, rank in statement.label.ranks().items():
        if field in FIELDS:
            rank += statement.penalty
            yield Claim(field, rank, statement, statement.value, fault=(kind, cause))
