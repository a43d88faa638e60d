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

from hullwright.report.document import Figure
from hullwright.report.language import Language, Number

INK, GREY, BLUE, GREEN, AMBER, RED = (
    "#1d2733",
    "#98a4b0",
    "#1f5f8b",
    "#23704a",
    "#d98a0b",
    "#b3261e",
)
# More than this in a series only darken the plot and swell the page.
MAX_DOTS = 400
_NAMES_TO_A_DOT = 4
_WIDTH_PT, _HEIGHT_PT = 300, 205
_STYLE = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 8.5,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.titlesize": "medium",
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
        axes = _axes(t, x_title, y_title, log_x)
        for layer in shown:
            _draw(axes, layer)
        axes.autoscale_view()
        drawn = _content(axes)
    dots = Markup().join(_dots(axes, layer) for layer in shown if isinstance(layer, Dots))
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


def _axes(t: Language, x_title: str, y_title: str, log_x: bool) -> Axes:
    # At 72 dots to the inch, matplotlib's display coordinates are the SVG's points.
    figure = matplotlib.figure.Figure((_WIDTH_PT / 72, _HEIGHT_PT / 72), dpi=72)
    axes = figure.add_axes((0.135, 0.15, 0.81, 0.75))
    axes.set_xlabel(x_title)
    figure.text(0, 0.95, y_title)
    axes.locator_params(nbins=6, steps=[1, 2, 5, 10])
    if log_x:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 3), numticks=12))
        axes.minorticks_off()
    axes.xaxis.set_major_formatter(_Ticks(t))
    axes.yaxis.set_major_formatter(_Ticks(t))
    return axes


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


def _content(axes: Axes) -> Markup:
    """What matplotlib drew, less the file's header and the ids that repeat from plot to plot."""
    # Nothing overruns the axes, and a clipping path would need an id, which differs on each run.
    for artist in axes.findobj():
        artist.set_clip_on(False)
    file = io.StringIO()
    figure = axes.get_figure(root=True)
    assert figure is not None
    figure.savefig(file, format="svg")
    svg = file.getvalue()
    content = svg[svg.index("<g ") : svg.rindex("</svg>")]
    return Markup(re.sub(r"\s*\n\s*", " ", re.sub(r'<g id="[^"]*"', "<g", content)))


def _dots(axes: Axes, series: Dots) -> Markup:
    """Dots that would hide one another become one, which names them."""
    places = axes.transData.transform([dot[:2] for dot in series.dots])
    cell_pt = 1.0
    while len(np.unique(cells := (places // cell_pt) @ (_HEIGHT_PT, 1))) > MAX_DOTS:
        cell_pt *= 1.5
    together = defaultdict(list)
    for index, cell in enumerate(cells.tolist()):
        together[cell].append(index)
    marks = []
    for indices in together.values():
        names = [series.dots[index].name for index in indices[:_NAMES_TO_A_DOT]]
        if len(indices) > len(names):
            names.append(f"+{len(indices) - len(names)}")
        x, y = places[indices[0]]
        marks.append(_mark(series.shape, x, _HEIGHT_PT - y, "\n".join(names)))
    return _painted(series, Markup().join(marks))


def _mark(shape: str, x: float, y: float, name: str = "") -> Markup:
    if shape == "diamond":
        mark = '<path d="M{0:.1f} {1:.1f}m0 -5l5 5l-5 5l-5 -5z">{2}</path>'
    else:
        mark = '<circle cx="{0:.1f}" cy="{1:.1f}" r="2.6">{2}</circle>'
    return Markup(mark).format(x, y, Markup("<title>{}</title>").format(name) if name else "")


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
