"""What a sheet says without a label: the name and type in its title, and figures in passing."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from hullwright.extract.claims import ENGINES, Claim, Statement, claims_of
from hullwright.extract.figures import figures
from hullwright.extract.labels import Label, parse_label, terms_in
from hullwright.extract.lexicon import FACTORS, FIRMS, is_prose, key, ship_types_in, tokens
from hullwright.extract.names import name_in_title
from hullwright.extract.sheets import DOUBTFUL, Text
from hullwright.extract.table_ships import TITLE_RANK, type_claim
from hullwright.fields import MEASURED_FIELDS

Items = Sequence[Claim | Text | None]

PROMINENT = 1.12
_SENTENCE_END = re.compile(r"(?<=[a-z0-9)])\.\s+(?=[A-Z])")


def title_name(text: Text) -> str | None:
    """The name in a line that stands out as a ship's title."""
    found = name_in_title(text.text)
    stands_out = found and (found[1] or text.prominence >= PROMINENT or found[0].isupper())
    return found[0] if found and stands_out and text.prominence > 0.95 else None


def claims_from_text(sheets: Sequence[Items]) -> Iterator[list[Claim]]:
    """For each of a document's sheets, the claims in its loose text."""
    seen = Counter(text for items in sheets for text in {t.text for t in _texts(items)})
    for items in sheets:
        # What stands on most sheets is the publisher's, not the ship's.
        own = [t for t in _texts(items) if seen[t.text] < max(2, len(sheets) / 2)]
        opening = _texts(items[: _first_figure(items)])
        named = [item.printed for item in items if isinstance(item, Claim) and item.field == "name"]
        title = None if named else _title(own, opening)
        name = named[0] if named else title[1] if title else ""
        claims = [*_type(_texts(items), opening, name), *_in_passing(opening), *_power(items)]
        if title:
            said = Statement(Label(), name, title[0].text, title[0].place, penalty=DOUBTFUL)
            claims.append(Claim("name", DOUBTFUL, said, name))
            if year := re.search(r"\(((?:19|20)\d\d)\)$", said.text):
                claims.append(Claim("year", DOUBTFUL, said, year[1]))
        yield claims


def _texts(items: Items) -> list[Text]:
    return [item for item in items if isinstance(item, Text)]


def _first_figure(items: Items) -> int:
    measured = (
        i for i, c in enumerate(items) if isinstance(c, Claim) and c.field in MEASURED_FIELDS
    )
    return next(measured, len(items))


def _title(texts: Sequence[Text], opening: Sequence[Text]) -> tuple[Text, str] | None:
    """The line that names the ship, unless several have an equal right to."""
    firms = {word for t in texts if FIRMS & {*tokens(t.text)} for word in tokens(t.text)}
    mentions = Counter(key(found[0]) for t in texts if (found := name_in_title(t.text)))
    scored = {}
    for text in texts:
        found, is_large = name_in_title(text.text), text.prominence >= PROMINENT
        if found and (is_large or text in opening) and (found[1] or key(found[0]) not in firms):
            name, marked = found
            size = round(text.prominence, 1) if is_large else 1
            scored[text, name] = size + marked, mentions[key(name)], name.isupper(), text in opening
    best = [found for found, score in scored.items() if score == max(scored.values())]
    if len({key(name) for _, name in best}) != 1:
        return None
    text, name = best[0]
    # Under a larger title that is not understood, a mere heading would be taken for the name.
    larger = [t for t in texts if t.prominence > 1.15 * text.prominence and _may_be_title(t)]
    return None if larger and scored[text, name][0] <= round(text.prominence, 1) else best[0]


def _may_be_title(text: Text) -> bool:
    words = tokens(text.text)
    return any(map(str.isdigit, words)) and bool(ship_types_in(text.text))


def _type(texts: Sequence[Text], opening: Sequence[Text], name: str) -> Iterator[Claim]:
    typed = [text for text in texts if ship_types_in(text.text)]
    titles = [t for t in typed if not is_prose(t.text) and len(t.text) < 80]
    named = [t for t in titles if name and key(t.text).startswith(key(name))]
    large = sorted((t for t in titles if t.prominence >= PROMINENT), key=lambda t: -t.prominence)
    short = [t for t in titles if t in opening and len(opening) < 25]
    for text in (*named, *large, *short)[:1]:
        yield type_claim(
            text.text, text.place, 1.5 if text in named or text in large else TITLE_RANK
        )
    mentions = Counter(found for text in typed for found in ship_types_in(text.text))
    for commonest, count in mentions.most_common(1):
        if count > mentions.total() / 2:
            text = next((t for t in typed if ship_types_in(t.text)[0] == commonest), None)
            yield from [type_claim(text.text, text.place, DOUBTFUL)] if text else []


def _in_passing(opening: Sequence[Text]) -> Iterator[Claim]:
    """Figures before their labels, as brokers open: "63,500 DWT on 13.3 m", "60 t bollard pull"."""
    for text in opening if len(opening) < 25 else ():
        found = () if is_prose(text.text) or ":" in text.text else figures(text.text)
        for figure, following in zip(found, [*found[1:], None], strict=False):
            words = figure.after.split()
            captions = (parse_label(" ".join(words[:n])) for n in (3, 2, 1) if words)
            label = next(
                (c for c in captions if c and c.quantity and not c.tags & {"weak", "symbol"}), None
            )
            if key(figure.unit) in FACTORS["deadweight"].keys() - FACTORS["mass"].keys():
                label = Label("deadweight")
            if (
                label
                and not figure.in_range
                and label.quantity not in ("name", "year", "ship_type")
            ):
                value = f"{figure.number} {figure.unit}"
                if following and label.quantity == "deadweight" and words[-1:] in (["on"], ["ON"]):
                    value += f" on {following.number} {following.unit}"
                said = Statement(label, value, text.text, text.place, penalty=DOUBTFUL)
                yield from (claim for claim in claims_of(said) if claim.fault is None)


def _power(items: Items) -> Iterator[Claim]:
    """A lone engine's power from the prose, if the sheet omits it and the prose has one figure."""
    claims = [item for item in items if isinstance(item, Claim)]
    counts = {claim.printed for claim in claims if claim.field == ENGINES and not claim.rank}
    if counts != {"1"} or any(claim.field == "power_kw" for claim in claims):
        return
    texts = _texts(items)
    found = []
    for sentence in _SENTENCE_END.split(" ".join(text.text for text in texts)):
        powers = [f for f in figures(sentence) if key(f.unit) == "kw"]
        terms = [term for term in terms_in(sentence) if term] if powers else []
        if not any(term.role == "equipment" for term in terms):
            of_engine = any("engine" in term.tags for term in terms) and is_prose(sentence)
            found += [(figure, of_engine) for figure in powers]
    if len(found) == 1 and found[0][1]:
        figure = found[0][0]
        text = next(text for text in texts if figure.number in text.text)
        value = f"{figure.number} {figure.unit}"
        yield from claims_of(
            Statement(
                Label("power", figure.tags & {"service"}),
                value,
                text.text,
                text.place,
                penalty=DOUBTFUL,
            )
        )
