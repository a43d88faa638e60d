"""Sister ships: one design built more than once, which is one piece of evidence."""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from hullwright.fit.quantities import Columns

_HULL = ("loa_m", "lpp_m", "breadth_m", "depth_m")
# Sources round differently, and give moulded or extreme breadth.
_TOLERANCE = 0.005


def sister_groups(columns: Columns) -> NDArray[np.intp]:
    """A number for each ship, shared by those that agree in a length, breadth and depth.

    Where a ship lacks breadth or depth, the rest must agree. A sister of a sister is a sister.
    """
    logs = np.log(np.column_stack([columns[field] for field in _HULL]))
    if not len(logs):
        return np.array([], dtype=np.intp)
    # Equal hulls are compared once, which keeps a long series from costing its length squared.
    hulls, hull_of_ship = np.unique(np.nan_to_num(logs, nan=-np.inf), axis=0, return_inverse=True)
    links = [
        _matches(hulls, [length, *section], lacking=[i for i in (2, 3) if i not in section])
        for length in (0, 1)
        for count in (1, 2)
        for section in combinations((2, 3), count)
    ]
    first, second = np.concatenate(links).T
    graph = coo_array((np.ones(len(first)), (first, second)), shape=(len(hulls), len(hulls)))
    groups = connected_components(graph, directed=False)[1][hull_of_ship].astype(np.intp)
    unmeasured = np.flatnonzero(np.isfinite(logs).sum(axis=1) < 2)
    groups[unmeasured] = len(hulls) + unmeasured
    return np.unique(groups, return_inverse=True)[1]


def _matches(
    hulls: NDArray[np.float64], compared: list[int], lacking: list[int]
) -> NDArray[np.intp]:
    """Pairs of hulls that agree in `compared`, of which the first has none of `lacking`."""
    known = np.isfinite(hulls)
    others = np.flatnonzero(known[:, compared].all(axis=1))
    seekers = others[~known[others][:, lacking].any(axis=1)]
    if not len(seekers):
        return np.empty((0, 2), dtype=np.intp)
    seeking, among = (KDTree(hulls[rows][:, compared]) for rows in (seekers, others))
    pairs = seeking.sparse_distance_matrix(among, _TOLERANCE, p=np.inf, output_type="ndarray")
    return np.column_stack([seekers[pairs["i"]], others[pairs["j"]]])
