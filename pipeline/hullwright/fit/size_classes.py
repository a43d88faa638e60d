"""The local part of a fit: how ships of each size depart from the fleet's power law.

Ships gather at canal and port limits, so those of one size depart alike. The departure is an
Ornstein-Uhlenbeck process over the logarithm of size: it follows a class where there are ships
and falls back to the power law where there are none. Its precision matrix is tridiagonal, so a
fit takes time in proportion to the number of ships.
"""

import numpy as np
from scipy.linalg import solveh_banded

from hullwright.naval.units import Array

_KNOT_STEP = 0.01  # ships within 1 % in size share a knot
_REACH = 0.5  # the change in log size over which a class's departure fades to 1/e
_NOISE_RATIO = 0.03  # variance within a class over variance between classes
_HUBER_LIMIT = 0.01  # a ship further than this from her class pulls no harder
_PASSES = 12


def class_departures(log_size: Array, residuals: Array, weights: Array) -> tuple[Array, Array]:
    """Knots in log size, and the departure at each, for linear interpolation."""
    steps, knot_of_ship = np.unique(np.round(log_size / _KNOT_STEP), return_inverse=True)
    # An empty knot at each end brings the departure back towards zero outside the fleet.
    knots = np.pad(steps * _KNOT_STEP, 1, mode="edge")
    knots[[0, -1]] += [-2 * _REACH, 2 * _REACH]
    knot_of_ship += 1
    prior = _NOISE_RATIO * _precision(knots)
    pull = weights
    for _ in range(_PASSES):
        system = prior.copy()
        system[1] += np.bincount(knot_of_ship, pull, len(knots))
        pulled = np.bincount(knot_of_ship, pull * residuals, len(knots))
        departures = solveh_banded(system, pulled, check_finite=False)
        misses = np.abs(residuals - departures[knot_of_ship])
        pull = weights * _HUBER_LIMIT / np.maximum(misses, _HUBER_LIMIT)
    return knots, np.asarray(departures, dtype=float)


def _precision(knots: Array) -> Array:
    """The inverse of exp(−|x − x'| / reach), as its upper band and its diagonal."""
    correlation = np.exp(-np.diff(knots) / _REACH)
    gain = correlation / (1 - correlation**2)
    bands = np.stack([np.r_[0, -gain], np.ones(len(knots))])
    bands[1, :-1] += correlation * gain
    bands[1, 1:] += correlation * gain
    return bands
