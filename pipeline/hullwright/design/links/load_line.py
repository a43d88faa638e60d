"""Sixth link: the freeboard and bow height that the ship needs."""

from dataclasses import dataclass

import numpy as np

from hullwright.design.basis import Basis
from hullwright.design.links.hulls import Hulls
from hullwright.naval import form, freeboard, load_lines
from hullwright.naval.units import Real

_FORECASTLE_HEIGHT_M = 2.3  # the standard height for the longest ships


@dataclass(frozen=True)
class LoadLine:
    convention: freeboard.Freeboard
    required_m: Real
    bow_rise_m: Real
    bow_height_m: Real
    required_bow_height_m: Real


def assign(basis: Basis, hulls: Hulls) -> LoadLine:
    """The Convention is the yardstick for every ship of 24 m or more, even one it does not bind."""
    brief, outline = basis.brief, basis.ship_type.outline
    length_m, covered = (
        np.maximum(hulls.lpp_m, load_lines.LEAST_LENGTH_M),
        load_lines.convention_binds(hulls.lpp_m),
    )
    cb = form.cb_at_draught(hulls.cb, hulls.cw, hulls.draught_m, 0.85 * hulls.depth_m)
    tween_deck_m = hulls.top_deck_m - hulls.depth_m
    given_rise_m = brief.arrangement.bow_rise_m

    erections = []
    if np.any(tween_deck_m > 0):
        erections.append(freeboard.Superstructure("full", length_m, tween_deck_m))
    elif outline.forecastle_length:
        height_m = _FORECASTLE_HEIGHT_M if given_rise_m is None else given_rise_m
        erections.append(
            freeboard.Superstructure("forecastle", outline.forecastle_length * length_m, height_m)
        )
    convention = freeboard.summer_freeboard(
        length_m,
        hulls.depth_m,
        cb,
        ship_type=brief.arrangement.freeboard_type,
        superstructures=erections,
    )

    freeboard_m = hulls.depth_m - hulls.draught_m
    # The whole waterplane's coefficient stands in for the forebody's.
    needed_m = covered * load_lines.minimum_bow_height(length_m, hulls.depth_m, cb, hulls.cw) / 1000
    if outline.forecastle_length and brief.arrangement.freeboard_type != "A":
        # Regulation 39 also asks for side area forward, which the forecastle must make up.
        basic_mm = convention.tabular_mm + convention.block_mm + convention.depth_mm
        lacking_m2 = load_lines.reserve_buoyancy(length_m, basic_mm) - load_lines.bow_side_area(
            length_m, 1000 * freeboard_m
        )
        forecastle_m = lacking_m2 / (outline.forecastle_length * length_m)
        needed_m = np.maximum(needed_m, covered * (freeboard_m + forecastle_m))
    # Unless the brief fixes it, the bow is built up in steps of 0.1 m until it is high enough.
    lacking_m = np.floor(10 * (needed_m - freeboard_m) + 1.5) / 10
    built_m = np.maximum(lacking_m, erections[0].height_m if erections else 0.0)
    rise_m = built_m if given_rise_m is None else given_rise_m
    return LoadLine(
        convention=convention,
        required_m=np.maximum(covered * convention.summer_mm / 1000, brief.limits.min_freeboard_m),
        bow_rise_m=rise_m,
        bow_height_m=freeboard_m + rise_m,
        required_bow_height_m=needed_m,
    )
