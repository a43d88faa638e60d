"""Two aids that make a long formula fast on long arrays and leave it readable."""

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from hullwright.naval.units import Real


def power_product(*factors: tuple[Real, float]) -> Real:
    """x**a * y**b * … from pairs (x, a), (y, b), …. A logarithm costs a third of a power.

    >>> print(f"{power_product((4, 0.5), (3, 2)):.1f}")
    18.0
    """
    with np.errstate(divide="ignore"):  # a base of zero is sound: exp(-inf) is 0
        product: Real = np.exp(sum(exponent * np.log(base) for base, exponent in factors))
    return product


def in_chunks(
    function: Callable[..., Sequence[Real]], inputs: Mapping[str, Real], size: int
) -> list[Real]:
    """The results of an elementwise `function(**inputs)`, each in the inputs' broadcast shape.

    The function is given scalars and flat arrays of at most `size` elements, so that its many
    temporaries stay in the cache.
    """
    arrays = {name: np.asarray(value, dtype=float) for name, value in inputs.items()}
    shape = np.broadcast_shapes(*{array.shape for array in arrays.values()})
    count = math.prod(shape)
    scalars = {name: array[()] for name, array in arrays.items() if array.ndim == 0}
    columns = {
        name: (array if array.shape == shape else np.broadcast_to(array, shape)).reshape(count)
        for name, array in arrays.items()
        if array.ndim > 0
    }
    results = np.empty((0, count))
    for start in range(0, max(count, 1), size):
        piece = slice(start, start + size)
        values = function(**scalars, **{name: column[piece] for name, column in columns.items()})
        if start == 0:
            results = np.empty((len(values), count))
        for result, value in zip(results, values, strict=True):
            result[piece] = value
    return list(results.reshape(len(results), *shape))
