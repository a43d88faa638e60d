"""A sheet to draw on in metres, with the height measured upwards from the keel."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from markupsafe import Markup

Point = tuple[float, float]
_MARGIN_PX = 8


class Drawing:
    """Each shape has a `look`, which is a class in templates/drawing.css."""

    def __init__(self, name: str, width_px: int, middle_m: float, px_per_m: float) -> None:
        self._name, self._width_px, self._middle_m = name, width_px, middle_m
        self._px_per_m = px_per_m
        self._parts: list[Markup] = []
        self._heights_px: list[float] = []

    def metres(self, px: float) -> float:
        """For gaps and lettering, which keep their size whatever the ship's."""
        return px / self._px_per_m

    def shape(self, look: str, *points: Point) -> None:
        self._add('<polygon class="{}" points="{}"/>', look, self._placed(points))

    def line(self, look: str, *points: Point) -> None:
        self._add('<polyline class="{}" points="{}"/>', look, self._placed(points))

    def box(self, look: str, left: float, right: float, bottom: float, top: float) -> None:
        self.shape(look, (left, bottom), (right, bottom), (right, top), (left, top))

    def disc(self, look: str, centre: Point, radius_m: float) -> None:
        circle = '<circle class="{}" cx="{:.1f}" cy="{:.1f}" r="{:.1f}"/>'
        self._add(circle, look, *self._place(centre), radius_m * self._px_per_m)

    def text(self, at: Point, text: str, look: str = "", *, upright: bool = False) -> None:
        x, y = self._place(at)
        label = '<text class="{}" transform="translate({:.1f} {:.1f}) rotate({})">{}</text>'
        self._add(label, look, x, y, -90 * upright, text)

    def dimension(self, start: Point, end: Point, text: str, look: str = "") -> None:
        """A level or upright measure, with its text above it or to its left."""
        upright = start[0] == end[0]
        tick, gap = self.metres(3), self.metres(9)
        self.line("measure", start, end)
        for x, z in (start, end):
            self.line("measure", (x - tick, z - tick), (x + tick, z + tick))
        x, z = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        self.text((x - gap, z) if upright else (x, z + gap), text, look, upright=upright)

    def centre(self, look: str, at: Point, title: str) -> None:
        x, y = self._place(at)
        self._add('<g class="dots"><g>{}</g></g>', centre_mark(look, x, y, title))

    @contextmanager
    def inside(self, outline: Sequence[Point]) -> Iterator[None]:
        """What is drawn in the block shows only within `outline`."""
        clip = '<clipPath id="{0}"><polygon points="{1}"/></clipPath><g clip-path="url(#{0})">'
        self._add(clip, f"inside-{self._name}", self._placed(outline))
        yield
        self._add("</g>")

    def svg(self, label: str) -> Markup:
        top, bottom = min(self._heights_px) - _MARGIN_PX, max(self._heights_px) + _MARGIN_PX
        view = f"0 {top:.0f} {self._width_px} {bottom - top:.0f}"
        svg = Markup('<svg class="drawing {}" viewBox="{}" role="img" aria-label="{}">{}</svg>')
        return svg.format(self._name, view, label, Markup().join(self._parts))

    def _add(self, template: str, *values: object) -> None:
        self._parts.append(Markup(template).format(*values))

    def _place(self, point: Point) -> Point:
        self._heights_px.append(-point[1] * self._px_per_m)
        x_px = self._width_px / 2 + (point[0] - self._middle_m) * self._px_per_m
        return x_px, self._heights_px[-1]

    def _placed(self, points: Sequence[Point]) -> str:
        return " ".join(f"{x:z.1f},{y:z.1f}" for x, y in map(self._place, points))


def centre_mark(look: str, x_px: float, y_px: float, title: str = "") -> Markup:
    """The quartered circle that marks a centre."""
    return Markup(
        '<g class="centre {}" transform="translate({:.1f} {:.1f})">{}<circle r="4.5"/>'
        '<path d="M0 -4.5A4.5 4.5 0 0 1 4.5 0H-4.5A4.5 4.5 0 0 0 0 4.5z"/></g>'
    ).format(look, x_px, y_px, Markup("<title>{}</title>").format(title) if title else "")


def centre_swatch(look: str) -> Markup:
    return Markup('<svg viewBox="0 0 16 10" aria-hidden="true">{}</svg>').format(
        centre_mark(look, 8, 5)
    )


def space_swatch(look: str) -> Markup:
    box = '<path class="{}" d="M2 1h12v8h-12z"/>'
    return Markup(
        f'<svg class="drawing" viewBox="0 0 16 10" aria-hidden="true">{box}</svg>'
    ).format(look)


def curve(*controls: Point) -> list[Point]:
    """Points along a Bézier curve, from the first control point to the last."""
    along = np.linspace(0, 1, 13)[:, None, None]
    points = np.array(controls, dtype=float)[None]
    while points.shape[1] > 1:
        points = (1 - along) * points[:, :-1] + along * points[:, 1:]
    return [(x, z) for x, z in points[:, 0].tolist()]
