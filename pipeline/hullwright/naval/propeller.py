"""The most efficient B-series propeller that gives a thrust, fits and does not cavitate."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from hullwright.naval import b_series
from hullwright.naval.b_series import AREA_RATIOS, BLADES, PITCH_RATIOS, OpenWater
from hullwright.naval.chunks import in_chunks
from hullwright.naval.registry import check_range, formula
from hullwright.naval.sources import B_SERIES
from hullwright.naval.units import GRAVITY_M_S2, SEA_WATER_T_M3, Array, Real

_CHUNK = 1024
_ATMOSPHERE_LESS_VAPOUR_PA = 99_047
# The series is at its most efficient near this KT/J². A larger propeller would only add friction.
_LIGHTEST_LOADING = 0.1
_PITCH_GRID = np.linspace(*PITCH_RATIOS, 10)[:, None]


class Propeller(NamedTuple):
    diameter_m: Real
    pitch_ratio: Real
    area_ratio: Real
    keller_area_ratio: Real  # more than `area_ratio` only if no propeller of the series will do
    rpm: Real
    advance_ratio: Real
    kt: Real
    kq: Real
    efficiency: Real  # in open water
    blades: int


@formula("Least blade area, Keller", "Área mínima de las palas, Keller", "Keller")
def keller_area_ratio(
    thrust_n: Real,
    diameter_m: Real,
    shaft_depth_m: Real,
    blades: int = 4,
    screws: int = 1,
    density_t_m3: Real = SEA_WATER_T_M3,
) -> Real:
    """The expanded area ratio that keeps cavitation acceptable, from the thrust of one propeller.

    The margin is 0.2 for one screw and 0.1, the cautious end of Keller's range, for two.

    >>> print(f"{keller_area_ratio(2_172_750, 8, 5.8):.4f}")
    0.7393
    """
    pressure_pa = _ATMOSPHERE_LESS_VAPOUR_PA + 1000 * density_t_m3 * GRAVITY_M_S2 * shaft_depth_m
    margin = 0.2 if screws == 1 else 0.1
    return (1.3 + 0.3 * blades) * thrust_n / (pressure_pa * diameter_m**2) + margin


@formula(
    "Best B-series propeller", "Hélice óptima de la serie B", B_SERIES, valid={"blades": BLADES}
)
def best_propeller(
    thrust_n: Real,
    advance_m_s: Real,
    max_diameter_m: Real,
    shaft_depth_m: Real,
    blades: int = 4,
    screws: int = 1,
    propeller_rpm: Real | None = None,
    density_t_m3: Real = SEA_WATER_T_M3,
    min_area_ratio: float = 0.4,
) -> Propeller:
    """The diameter and pitch of greatest efficiency, with the least blade area that Keller allows.

    `thrust_n` is that of one propeller. If no pitch of the series gives it at `propeller_rpm`
    within the diameter, the rev/min gives way, and that is reported as out of range.

    >>> best = best_propeller(2_172_750, 9.54, max_diameter_m=8, shaft_depth_m=5.8)
    >>> print(f"{best.diameter_m:.1f} m, area ratio {best.area_ratio:.4f}")
    8.0 m, area ratio 0.7393
    """
    duty = {
        "thrust_n": thrust_n,
        "advance_m_s": np.where(advance_m_s > 0, advance_m_s, np.nan),
        "max_diameter_m": max_diameter_m,
        "shaft_depth_m": shaft_depth_m,
        "density_t_m3": density_t_m3,
    }
    if propeller_rpm is not None:
        duty["rev_s"] = propeller_rpm / 60

    def search(**columns: Real) -> tuple[Real, ...]:
        arrays = np.broadcast_arrays(*np.atleast_1d(*columns.values()))
        return _best(
            _Duty(blades, screws, min_area_ratio, **dict(zip(columns, arrays, strict=True)))
        )

    diameter_m, pitch_ratio, area_ratio = in_chunks(search, duty, _CHUNK)
    best = working_point(
        thrust_n,
        advance_m_s,
        diameter_m,
        pitch_ratio,
        area_ratio,
        shaft_depth_m,
        blades,
        screws,
        density_t_m3,
    )
    if propeller_rpm is not None:
        check_range("rev/min over that asked for", best.rpm / propeller_rpm, 0.99, 1.01)
    return best


@formula(
    "Working point of a B-series propeller",
    "Punto de funcionamiento de una hélice de la serie B",
    B_SERIES,
    valid={"pitch_ratio": PITCH_RATIOS, "area_ratio": AREA_RATIOS},
)
def working_point(
    thrust_n: Real,
    advance_m_s: Real,
    diameter_m: Real,
    pitch_ratio: Real,
    area_ratio: Real,
    shaft_depth_m: Real,
    blades: int = 4,
    screws: int = 1,
    density_t_m3: Real = SEA_WATER_T_M3,
) -> Propeller:
    """The rev/min and efficiency at which a given propeller delivers a thrust.

    >>> point = working_point(2_090_200, 3, 8.5, 0.7248, 0.6799, shaft_depth_m=10)
    >>> print(f"J {point.advance_ratio:.4f}, KT {point.kt:.4f}, KQ {point.kq:.5f}")
    J 0.2686, KT 0.2263, KQ 0.02719
    """
    loading = _loading(thrust_n, advance_m_s, diameter_m, density_t_m3)
    point = b_series.at_diameter(loading, pitch_ratio, area_ratio, blades)
    keller = keller_area_ratio(thrust_n, diameter_m, shaft_depth_m, blades, screws, density_t_m3)
    check_range("Keller's area ratio", keller, 0, AREA_RATIOS[1])
    rpm = 60 * advance_m_s / (point.advance_ratio * diameter_m)
    return Propeller(
        diameter_m, pitch_ratio, area_ratio, keller, rpm, *point, point.efficiency, blades
    )


class _Duty(NamedTuple):
    """What the propellers of one chunk must do."""

    blades: int
    screws: int
    min_area_ratio: float
    thrust_n: Array
    advance_m_s: Array
    max_diameter_m: Array
    shaft_depth_m: Array
    density_t_m3: Array
    rev_s: Array | None = None

    def area_ratio(self, diameter_m: Array) -> Array:
        keller = keller_area_ratio(
            self.thrust_n,
            diameter_m,
            self.shaft_depth_m,
            self.blades,
            self.screws,
            self.density_t_m3,
        )
        return np.clip(keller, self.min_area_ratio, AREA_RATIOS[1])

    def best_pitch(
        self, solve: Callable[..., OpenWater], loading: Real, area_ratio: Array
    ) -> Array:
        at_pitch = partial(solve, loading, area_ratio=area_ratio, blades=self.blades)
        return _peak(lambda pitch_ratio: np.asarray(at_pitch(pitch_ratio).efficiency))


def _best(duty: _Duty) -> tuple[Real, Real, Real]:
    """Diameter, pitch ratio and area ratio."""
    return _best_at_any_rpm(duty) if duty.rev_s is None else _best_at_rpm(duty, duty.rev_s)


def _best_at_any_rpm(duty: _Duty) -> tuple[Real, Real, Real]:
    at_one_metre = _loading(duty.thrust_n, duty.advance_m_s, 1.0, duty.density_t_m3)
    diameter_m = np.minimum(duty.max_diameter_m, np.sqrt(at_one_metre / _LIGHTEST_LOADING))
    area_ratio = duty.area_ratio(diameter_m)
    pitch_ratio = duty.best_pitch(b_series.at_diameter, at_one_metre / diameter_m**2, area_ratio)
    return diameter_m, pitch_ratio, area_ratio


def _best_at_rpm(duty: _Duty, rev_s: Array) -> tuple[Real, Real, Real]:
    loading = duty.thrust_n * rev_s**2 / (1000 * duty.density_t_m3 * duty.advance_m_s**4)
    diameter_m = duty.max_diameter_m
    # Blade area depends on diameter, and the best diameter only weakly on blade area.
    for _ in range(2):
        area_ratio = duty.area_ratio(diameter_m)
        pitch_ratio = duty.best_pitch(b_series.at_rpm, loading, area_ratio)
        best = b_series.at_rpm(loading, pitch_ratio, area_ratio, duty.blades)
        diameter_m = np.minimum(
            duty.advance_m_s / (rev_s * best.advance_ratio), duty.max_diameter_m
        )
    area_ratio = duty.area_ratio(diameter_m)
    j = duty.advance_m_s / (rev_s * diameter_m)
    return diameter_m, b_series.pitch_for(loading * j**4, j, area_ratio, duty.blades), area_ratio


def _loading(thrust_n: Real, advance_m_s: Real, diameter_m: Real, density_t_m3: Real) -> Real:
    """KT/J², which does not depend on rev/min."""
    return thrust_n / (1000 * density_t_m3 * (advance_m_s * diameter_m) ** 2)


def _peak(efficiency: Callable[[Array], Array]) -> Array:
    """The pitch ratio of greatest efficiency: a coarse scan, then ever narrower parabolas.

    `efficiency` takes a row for each trial pitch and a column for each propeller. Some curves
    rise again to the end of the series, so the first peak is found and then set against that end.
    """
    low, high = PITCH_RATIOS
    scan = efficiency(_PITCH_GRID)
    falling = np.diff(scan, axis=0, append=-np.inf) < 0
    pitch_ratio = _PITCH_GRID[np.argmax(falling, axis=0), 0]
    for step, reach in ((0.02, 0.06), (0.005, 0.03), (0.001, 0.01)):
        centre = np.clip(pitch_ratio, low + step, high - step)
        left, middle, right = efficiency(centre + np.array([[-step], [0], [step]]))
        # Where the curve is not concave, the floor sends the pitch uphill as far as it may go.
        curvature = np.maximum(2 * middle - left - right, 1e-14)
        move = np.clip(step / 2 * (right - left) / curvature, -reach, reach)
        pitch_ratio = np.clip(centre + move, low, high)
    return np.where(scan[-1] > middle, high, pitch_ratio)
