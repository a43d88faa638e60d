"""One regression, with all that is needed to judge it."""

from collections.abc import Callable

import numpy as np

from hullwright.core.fields import FIELDS
from hullwright.fit.curves import PowerLaw
from hullwright.fit.results import Fit, Point
from hullwright.naval.units import Array
from hullwright.report.chart import AMBER, GREY, RED, Band, Dot, Dots, Layer, Line, plot
from hullwright.report.document import (
    Beside,
    Block,
    Column,
    Figure,
    Row,
    Section,
    Table,
    Text,
    decimals_for,
    facts,
    number,
)
from hullwright.report.language import ENGLISH, Number, mid_sentence, sentence_case
from hullwright.report.ships import field_cell, field_text, field_title, spans_decades

_MOST_NOTED_SHIPS = 25


def fit_key(fit: Fit) -> str:
    return f"{fit.target}-{fit.basis}"


def fit_title(fit: Fit) -> str:
    basis = _words(fit.inputs[0]) if len(fit.inputs) == 1 else fit.basis
    return f"{FIELDS[fit.target].label} from {basis}"


def fit_section(fit: Fit) -> Section:
    blocks: list[Block] = [
        Text(_verdict(fit)),
        *(Text(f"{sentence_case(str(notice))}.", tone="warning") for notice in fit.notices),
        _equation(fit),
    ]
    if fit.points:
        tables = [_statistics(fit), _rivals(fit), _coefficients(fit), _noted_ships(fit)]
        blocks += [Beside([_scatter(fit), _residuals(fit)]), Beside(tables)]
    return Section(fit_key(fit), fit_title(fit), blocks, unbroken=True)


def _words(field: str) -> str:
    return mid_sentence(FIELDS[field].label)


def _verdict(fit: Fit) -> str:
    if fit.forced:
        how = "as params.yaml asks"
    elif len(fit.candidates) > 1:
        how = f"the simplest of {len(fit.candidates)} that no other clearly beats"
    else:
        how = "the only form that these ships allow"
    sentences = [f"The form is “{fit.label}”, {how}."]
    if fit.selection_error_percent is not None:
        error = f"{fit.selection_error_percent:.1f}\xa0%"
        sentences.append(f"On ships that it has not seen, it misses by {error} on average.")
    covered = [
        f"{_words(field)} from {field_cell(field, low)} to {field_text(ENGLISH, field, high)}"
        for field, (low, high) in fit.ranges.items()
    ]
    if covered:
        sentences.append(f"It covers {ENGLISH.listed(covered)}.")
    return " ".join(sentences)


def _equation(fit: Fit) -> Text:
    if fit.equation:
        return Text(fit.equation, "Equation:", "equation")
    written = [candidate for candidate in fit.candidates if candidate.equation]
    if not written:
        return Text("This form has no one-line equation.")
    best = min(written, key=lambda candidate: candidate.error_percent)
    lead = f"This form has no one-line equation. The best that has one ({best.label}):"
    return Text(best.equation or "", lead, "equation")


def _ships(fit: Fit, place: Callable[[Point], tuple[float, float]]) -> list[Layer]:
    def dots(chosen: Callable[[Point], bool]) -> list[Dot]:
        return [Dot(*place(point), point.name) for point in fit.points if chosen(point)]

    return [
        Dots("Ship", dots(lambda point: not point.outlier and not point.influential)),
        Dots("Influential", dots(lambda point: point.influential and not point.outlier), AMBER),
        Dots("Outlier", dots(lambda point: point.outlier), RED, "ring"),
    ]


def _abscissa(fit: Fit) -> tuple[str, Callable[[Point], float], bool]:
    """The size, or the fitted value where there are other inputs: title, value, and if log."""
    if fit.basis == "size":
        log_x = spans_decades([point.size for point in fit.points if point.size])
        title = field_title(ENGLISH, fit.inputs[0]) + (", log scale" if log_x else "")
        return title, lambda point: point.size or 0.0, log_x
    return f"Fitted {mid_sentence(field_title(ENGLISH, fit.target))}", lambda p: p.fitted, False


def _scatter(fit: Fit) -> Figure:
    x_title, x_of, log_x = _abscissa(fit)
    x, value, low, high = fit.band() or _diagonal(fit)
    caption = "The fit" if fit.basis == "size" else "Actual against fitted"
    if fit.basis == "size" and isinstance(fit.curve, PowerLaw) and fit.curve.years:
        caption += f", drawn for a ship of {fit.curve.years[-1]:.0f} or later"
    return plot(
        ENGLISH,
        caption,
        x_title,
        field_title(ENGLISH, fit.target),
        Band("90 % interval", x, low, high),
        Line("Fit", x, value),
        *_ships(fit, lambda point: (x_of(point), point.actual)),
        log_x=log_x,
    )


def _diagonal(fit: Fit) -> tuple[Array, Array, Array, Array]:
    fitted = [point.fitted for point in fit.points]
    values = np.linspace(min(fitted), max(fitted), 40)
    factors = np.exp(fit.spread.at(values))
    return values, values, values / factors, values * factors


def _residuals(fit: Fit) -> Figure:
    x_title, x_of, log_x = _abscissa(fit)
    x = [x_of(point) for point in fit.points]
    return plot(
        ENGLISH,
        "Residuals",
        x_title,
        "Actual less fitted (% of fitted)",
        Line("", (min(x), max(x)), (0, 0), GREY),
        *_ships(fit, lambda point: (x_of(point), round(point.residual_percent, 2))),
        log_x=log_x,
    )


def _statistics(fit: Fit) -> Table:
    return facts(
        "Statistics",
        ("Ships, n", number(fit.n), ""),
        ("Designs, counting sisters once", number(fit.designs), ""),
        ("R²", number(fit.r_squared, 3), ""),
        ("Cross-validated error of this form", number(fit.cv_error_percent, 1), "%"),
        ("The same for the whole selection", number(fit.selection_error_percent, 1), "%"),
    )


def _rivals(fit: Fit) -> Table:
    rows = []
    for heading, scores in (("", fit.candidates), ("Book formulas, as published", fit.books)):
        if heading and scores:
            rows.append(Row([heading], "heading"))
        for score in sorted(scores, key=lambda score: score.error_percent):
            cells = (sentence_case(score.label), number(score.error_percent, 1))
            rows.append(Row(cells, "chosen" if score.name == fit.form and not heading else ""))
    return Table("Cross-validated errors", (Column("Form"), Column("Error (%)")), rows)


def _coefficients(fit: Fit) -> Table:
    rows = []
    for coefficient in fit.coefficients:
        # Two digits of the standard error tell how many of the value mean anything.
        error = coefficient.standard_error
        decimals = decimals_for(error, 2) if error else decimals_for(coefficient.value, 4)
        decimals = min(decimals, decimals_for(coefficient.value, 7))
        value = Number(coefficient.value, decimals)
        rows.append(Row((coefficient.term, value, number(error, decimals))))
    columns = (Column("Term"), Column("Value"), Column("Standard error"))
    local = fit.form == "local"
    note = "Of the trend from which each size class departs." if local else ""
    return Table("Coefficients", columns, rows, note)


def _noted_ships(fit: Fit) -> Table:
    noted = [point for point in fit.points if point.influential or point.outlier]
    noted.sort(key=lambda point: -abs(point.residual_percent))
    rows = []
    for point in noted[:_MOST_NOTED_SHIPS]:
        why = ["outlier"] * point.outlier + ["influential"] * point.influential
        actual, residual = field_cell(fit.target, point.actual), point.residual_percent
        rows.append(Row((point.name, actual, number(residual, 1, signed=True), ", ".join(why))))
    columns = (
        Column("Ship"),
        Column("Actual", FIELDS[fit.target].unit),
        Column("Residual", "%"),
        Column("Noted as"),
    )
    note = f"The {len(rows)} largest residuals of {len(noted):,}." if len(noted) > len(rows) else ""
    return Table("Influential ships and outliers", columns, rows, note)
