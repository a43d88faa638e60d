"""Units, physical constants and the type that every formula takes."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Real: TypeAlias = float | Array
Flags: TypeAlias = NDArray[np.bool_]

GRAVITY_M_S2 = 9.81
M_S_PER_KNOT = 1852 / 3600
M_PER_FOOT = 0.3048
# The metric horsepower (CV) of the Spanish textbooks. Formulas take kW and convert for themselves.
KW_PER_HP = 0.7355

SEA_WATER_T_M3 = 1.025
SEA_WATER_VISCOSITY_M2_S = 1.1883e-6  # at 15 °C
