"""Plots as inline SVG. Matplotlib draws the axes and curves; the dots are added with names."""

import io
import re
import threading
import warnings
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import matplotlib.figure
import matplotlib.style
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import Formatter, LogLocator
from numpy.typing import ArrayLike

from hullwright.naval.units import Array
from hullwright.report.document import Figure
from hullwright.report.language import Language, Number

INK, GREY, BLUE = "#1d2733", "#98a4b0", "#1f5f8b"
GREEN, AMBER, RED = "#23704a", "#d98a0b", "#b3261e"
# More than this would only darken the plot and swell the page.
_MOST_DOTS = 900
_NAMES_TO_A_DOT = 4
_WIDTH_PT, _HEIGHT_PT, _RADIUS_PT = 300, 205, 2.6
_STYLE = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 8.5,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e8ecf0",
    "grid.linewidth": 0.6,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "xtick.labelcolor": "#5a6775",
    "ytick.labelcolor": "#5a6775",
}
# Matplotlib's settings are global, and a flow may write several reports in threads.
_DRAWING = threading.Lock()


class Dot(NamedTuple):
    x: float
    y: float
    name: str


@dataclass(frozen=True)
class Dots:
    meaning: str
    dots: Sequence[Dot]
    colour: str = BLUE
    shape: Literal["dot", "ring", "diamond"] = "dot"


@dataclass(frozen=True)
class Line:
    meaning: str
    x: ArrayLike
    y: ArrayLike
    colour: str = INK
    dashed: bool = False


@dataclass(frozen=True)
class Band:
    meaning: str
    x: ArrayLike
    low: ArrayLike
    high: ArrayLike


Layer = Dots | Line | Band


def plot(
    t: Language, caption: str, x_title: str, y_title: str, *layers: Layer, log_x: bool = False
) -> Figure:
    """The layers in order, with the last on top. One without a meaning stays off the legend."""
    shown = [layer for layer in layers if not isinstance(layer, Dots) or layer.dots]
    with _DRAWING, matplotlib.style.context(_STYLE, after_reset=True), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser sets the text
        # At 72 dots to the inch, matplotlib's display coordinates are the SVG's points.
        figure = matplotlib.figure.Figure((_WIDTH_PT / 72, _HEIGHT_PT / 72), dpi=72)
        figure.text(0, 0.95, y_title)
        axes = figure.add_axes((0.135, 0.15, 0.81, 0.75), xlabel=x_title)
        _set_ticks(axes, t, log_x)
        for layer in shown:
            _draw(axes, layer)
        axes.autoscale_view()
        drawn = _content(figure)
    dots = _all_dots(axes, [layer for layer in shown if isinstance(layer, Dots)])
    svg = Markup(
        '<svg viewBox="0 0 {} {}" role="img" aria-label="{}">{}<g class="dots">{}</g></svg>'
    )
    legend = [(_swatch(layer), layer.meaning) for layer in shown if layer.meaning]
    return Figure(caption, svg.format(_WIDTH_PT, _HEIGHT_PT, caption, drawn, dots), legend)


class _Ticks(Formatter):
    """Ticks in the report's language, all with as many decimals as one of them needs."""

    def __init__(self, t: Language) -> None:
        self._t = t

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        exact = (n for n in range(6) if np.allclose(np.round(values, n), values, rtol=0, atol=1e-9))
        decimals = next(exact, 6)
        return [self._t.number(Number(float(value), decimals)) for value in values]


def _set_ticks(axes: Axes, t: Language, log_x: bool) -> None:
    axes.locator_params(nbins=6, steps=[1, 2, 5, 10])
    if log_x:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 3), numticks=12))
        axes.minorticks_off()
    axes.xaxis.set_major_formatter(_Ticks(t))
    axes.yaxis.set_major_formatter(_Ticks(t))


def _draw(axes: Axes, layer: Layer) -> None:
    match layer:
        case Line():
            dashes = "--" if layer.dashed else "-"
            axes.plot(layer.x, layer.y, color=layer.colour, linestyle=dashes, linewidth=1.2)
        case Band():
            x, y = np.r_[layer.x, np.flip(layer.x)], np.r_[layer.low, np.flip(layer.high)]
            axes.fill(x, y, color=BLUE, alpha=0.13, linewidth=0)
        case Dots():
            axes.update_datalim([dot[:2] for dot in layer.dots])


def _content(figure: matplotlib.figure.Figure) -> Markup:
    """What matplotlib drew, less the file's header and the ids that repeat from plot to plot."""
    # Nothing overruns the axes, and a clipping path would need an id, which differs on each run.
    for artist in figure.findobj():
        artist.set_clip_on(False)
    file = io.StringIO()
    figure.savefig(file, format="svg")
    svg = file.getvalue()
    content = svg[svg.index("<g ") : svg.rindex("</svg>")]
    return Markup(re.sub(r"\s*\n\s*", " ", re.sub(r'<g id="[^"]*"', "<g", content)))


def _all_dots(axes: Axes, series: Sequence[Dots]) -> Markup:
    """The plot is cut into cells, and the dots of a series that share one are drawn as one."""
    places = [axes.transData.transform([dot[:2] for dot in each.dots]) for each in series]
    cell_pt = 1.0
    while (count := sum(len(np.unique(_cells(each, cell_pt))) for each in places)) > _MOST_DOTS:
        cell_pt *= 1.3
    # In a crowd, smaller dots let the curve show through.
    radius_pt = _RADIUS_PT if count < _MOST_DOTS / 3 else _RADIUS_PT / 2
    pairs = zip(series, places, strict=True)
    return Markup().join(_dots(each, at, cell_pt, radius_pt) for each, at in pairs)


def _cells(places: Array, cell_pt: float) -> Array:
    return (places // cell_pt) @ (_HEIGHT_PT, 1)


def _dots(series: Dots, places: Array, cell_pt: float, radius_pt: float) -> Markup:
    together = defaultdict(list)
    for index, cell in enumerate(_cells(places, cell_pt).tolist()):
        together[cell].append(index)
    marks = []
    for indices in together.values():
        names = [series.dots[index].name for index in indices[:_NAMES_TO_A_DOT]]
        if len(indices) > len(names):
            names.append(f"+{len(indices) - len(names)}")
        x, y = places[indices[0]]
        marks.append(_mark(series.shape, x, _HEIGHT_PT - y, radius_pt, "\n".join(names)))
    return _painted(series, Markup().join(marks))


def _mark(shape: str, x: float, y: float, radius_pt: float = _RADIUS_PT, name: str = "") -> Markup:
    if shape == "diamond":
        mark = '<path d="M{x:.1f} {y:.1f}m0 -5l5 5l-5 5l-5 -5z">{title}</path>'
    else:
        mark = '<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}">{title}</circle>'
    title = Markup("<title>{}</title>").format(name) if name else ""
    return Markup(mark).format(x=x, y=y, radius=radius_pt, title=title)


def _painted(series: Dots, marks: Markup) -> Markup:
    paints = {
        "dot": 'fill="{0}" fill-opacity=".75" stroke="#fff" stroke-width=".4"',
        "ring": 'fill="#fff" fill-opacity=".6" stroke="{0}" stroke-width="1.1"',
        "diamond": 'fill="{0}" stroke="#fff" stroke-width=".8"',
    }
    return Markup(f"<g {paints[series.shape]}>{{1}}</g>").format(series.colour, marks)


def _swatch(layer: Layer) -> Markup:
    match layer:
        case Dots():
            sample = _painted(layer, _mark(layer.shape, 8, 5))
        case Line():
            line = Markup('<path d="M0 5h16" stroke="{}" stroke-dasharray="{}"/>')
            sample = line.format(layer.colour, "4 2" if layer.dashed else "none")
        case Band():
            sample = Markup('<path d="M0 1h16v8h-16z" fill="{}" opacity=".15"/>').format(BLUE)
    return Markup('<svg viewBox="0 0 16 10" aria-hidden="true">{}</svg>').format(sample)
