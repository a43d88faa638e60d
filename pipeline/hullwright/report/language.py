"""Words and figures in the reader's language. English is the key to each catalogue."""

import functools
import re
import string
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from hullwright.core.errors import HullwrightError, Notice
from hullwright.core.text import suggestion

LANGUAGES = ("en", "es")
_CATALOGUES = Path(__file__).parent / "catalogues"
# A line must not break between a figure and its unit.
_BEFORE_UNIT = re.compile(r"(?<=f}) (?=(m|m³|t|kW|kn)\b)")
_SIGNS = {"en": str.maketrans({"-": "−"}), "es": str.maketrans({"-": "−", ".": ",", ",": "."})}


@dataclass(frozen=True)
class Number:
    """A figure and the precision worth printing. Negative `decimals` round to tens and so on."""

    value: float
    decimals: int = 0
    signed: bool = False
    grouped: bool = True

    def __str__(self) -> str:
        rounded = round(self.value, self.decimals)
        sign = "+" if self.signed and rounded else ""
        return f"{rounded:{sign}z{',' if self.grouped else ''}.{max(self.decimals, 0)}f}"


@dataclass(frozen=True)
class Language(string.Formatter):
    """Called with an English template and its values, it gives the sentence in this language."""

    code: str
    catalogue: Mapping[str, str] = field(repr=False)

    def __call__(self, template: str, /, **values: object) -> str:
        translated = self.catalogue.get(template, template)
        if not values:
            return translated
        return self.vformat(_BEFORE_UNIT.sub("\xa0", translated), (), values)

    def number(self, value: Number | float, spec: str = "") -> str:
        return format(value, spec).translate(_SIGNS[self.code]).replace("%", "\xa0%")

    def notice(self, notice: Notice) -> str:
        """A warning. Those of its values that are labels are translated too."""
        values = {
            name: self._term(value) if isinstance(value, str) else value
            for name, value in notice.values.items()
        }
        return self(notice.template, **values)

    def listed(self, words: list[str]) -> str:
        """`words` as a sentence lists them: a, b and c."""
        if len(words) < 2:
            return "".join(words)
        return self("{first} and {last}", first=", ".join(words[:-1]), last=words[-1])

    def format_field(self, value: Any, format_spec: str) -> str:
        return value if isinstance(value, str) else self.number(value, format_spec)

    def _term(self, text: str) -> str:
        capitalised = sentence_case(text)
        if text not in self.catalogue and capitalised in self.catalogue:
            return mid_sentence(self.catalogue[capitalised])
        return self(text)


ENGLISH = Language("en", {})


@functools.cache
def language(code: str) -> Language:
    if code not in LANGUAGES:
        raise HullwrightError(f"no report in the language '{code}'; {suggestion(code, LANGUAGES)}")
    if code == ENGLISH.code:
        return ENGLISH
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return Language(code, yaml.load((_CATALOGUES / f"{code}.yaml").read_bytes(), loader))


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def mid_sentence(label: str) -> str:
    """`label` without its capital, unless it begins with an abbreviation such as KG."""
    return label if label[:2].isupper() else label[:1].lower() + label[1:]
