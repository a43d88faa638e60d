"""Form coefficients, centre of buoyancy, bulb and propeller size.

Each coefficient is estimated alone, so the caller must settle cb = cp × cm.
"""

from typing import NamedTuple

import numpy as np

from hullwright.naval.registry import Methods, formula
from hullwright.naval.sources import (
    CACHAZA,
    DEFINITION,
    HYDROSTATICS,
    LOUREIRO,
    OJEA,
    RAMIL,
    given_by,
)
from hullwright.naval.units import (
    GRAVITY_M_S2,
    M_PER_FOOT,
    M_S_PER_KNOT,
    SEA_WATER_T_M3,
    Flags,
    Real,
)

_DISPLACEMENT_SPEEDS = {"froude": (0.11, 0.36)}
_SHIP_SPEEDS = {"speed_kn": (9, 22)}
_ANY_HULL = {"cb": (0.45, 0.9)}
_FULL_HULL = {"cb": (0.7, 0.9)}


class Bulb(NamedTuple):
    area_m2: Real  # of its section at the stem
    height_m: Real  # of that section's centre above the keel


@formula("Froude number", "Número de Froude", DEFINITION)
def froude_number(speed_kn: Real, lpp_m: Real) -> Real:
    """Speed against the square root of length.

    >>> print(f"{froude_number(15, 182.14):.4f}")
    0.1826
    """
    return speed_kn * M_S_PER_KNOT / np.sqrt(GRAVITY_M_S2 * lpp_m)


@formula("Displacement", "Desplazamiento", DEFINITION)
def displacement(
    lpp_m: Real, breadth_m: Real, draught_m: Real, cb: Real, density_t_m3: Real = SEA_WATER_T_M3
) -> Real:
    """Tonnes. A density of 1.026 to 1.03 allows for the shell plating.

    >>> print(f"{displacement(180.14, 29.66, 12.07, 0.80903, 1.03):.0f}")
    53739
    """
    return density_t_m3 * lpp_m * breadth_m * draught_m * cb


@formula(
    "Block coefficient, Townsin",
    "Coeficiente de bloque, Townsin",
    given_by("Townsin", CACHAZA),
    plausible={"froude": (0.11, 0.45)},
)
def cb_townsin(froude: Real) -> Real:
    """The mean line of Watson and Gilfillan's chart.

    >>> print(f"{cb_townsin(0.1825):.3f}")
    0.809
    """
    return 0.7 + np.arctan(25 * (0.23 - froude)) / 8


@formula(
    "Block coefficient, Katsoulis",
    "Coeficiente de bloque, Katsoulis",
    given_by("Katsoulis", CACHAZA),
    plausible=_SHIP_SPEEDS,
)
def cb_katsoulis(
    lpp_m: Real, breadth_m: Real, draught_m: Real, speed_kn: Real, katsoulis_f: Real = 1.0
) -> Real:
    """f is 1.00 to 1.03 for bulk carriers, 0.99 for seiners, or from `katsoulis_factor`.

    >>> print(f"{cb_katsoulis(182.14, 29.66, 11.57, 15, 1.03):.4f}")
    0.7694
    """
    return (
        0.8217
        * katsoulis_f
        * lpp_m**0.42
        * breadth_m**-0.3072
        * draught_m**0.1721
        * speed_kn**-0.6135
    )


@formula(
    "Katsoulis's factor of a basis ship",
    "Factor de Katsoulis del buque base",
    given_by("Katsoulis", LOUREIRO),
)
def katsoulis_factor(
    lpp_m: Real, breadth_m: Real, draught_m: Real, speed_kn: Real, cb: Real
) -> Real:
    """The f with which the formula gives a known ship her block coefficient.

    >>> print(f"{katsoulis_factor(26.8, 10, 4.2, 11, 0.699):.3f}")
    1.475
    """
    return cb / cb_katsoulis(lpp_m, breadth_m, draught_m, speed_kn)


@formula(
    "Block coefficient, Minorsky",
    "Coeficiente de bloque, Minorsky",
    given_by("Minorsky", RAMIL),
    plausible={"froude": (0.14, 0.32)},
)
def cb_minorsky(froude: Real) -> Real:
    """Linear in Froude number.

    >>> print(f"{cb_minorsky(0.18255):.4f}")
    0.7855
    """
    return 1.22 - 2.38 * froude


@formula(
    "Block coefficient, Minorsky (variant)",
    "Coeficiente de bloque, Minorsky (variante)",
    given_by("Minorsky", CACHAZA),
    plausible=_SHIP_SPEEDS,
)
def cb_minorsky_variant(lpp_m: Real, speed_kn: Real) -> Real:
    """A second printed form, which gives a fuller hull than `cb_minorsky`.

    >>> print(f"{cb_minorsky_variant(182.14, 15):.4f}")
    0.8089
    """
    return 1.22 - 0.719 * speed_kn * M_S_PER_KNOT / np.sqrt(lpp_m)


@formula(
    "Block coefficient, Van Lammeren",
    "Coeficiente de bloque, Van Lammeren",
    given_by("Van Lammeren", CACHAZA),
    plausible=_SHIP_SPEEDS,
)
def cb_van_lammeren(lpp_m: Real, speed_kn: Real) -> Real:
    """Linear in the speed-length ratio.

    >>> print(f"{cb_van_lammeren(182.14, 15):.4f}")
    0.7939
    """
    return 1.137 - 0.6 * speed_kn * M_S_PER_KNOT / np.sqrt(lpp_m)


@formula(
    "Block coefficient, Telfer", "Coeficiente de bloque, Telfer", "Telfer", plausible=_SHIP_SPEEDS
)
def cb_telfer(lpp_m: Real, breadth_m: Real, speed_kn: Real) -> Real:
    """The usual form, with B/L. It could not be checked against a printed value.

    >>> print(f"{cb_telfer(182.14, 29.66, 15):.4f}")
    0.7324
    """
    return 1 - 0.375 * (breadth_m / lpp_m + 1) * speed_kn / np.sqrt(lpp_m / M_PER_FOOT)


@formula(
    "Block coefficient, Alexander",
    "Coeficiente de bloque, Alexander",
    given_by("Alexander", OJEA),
    plausible=_DISPLACEMENT_SPEEDS,
)
def cb_alexander(froude: Real) -> Real:
    """Linear in Froude number.

    >>> print(f"{cb_alexander(0.1651):.4f}")
    0.8026
    """
    return 1.08 - 1.68 * froude


@formula(
    "Block coefficient, Ayre",
    "Coeficiente de bloque, Ayre",
    given_by("Ayre", RAMIL),
    plausible=_DISPLACEMENT_SPEEDS,
)
def cb_ayre(froude: Real) -> Real:
    """Alexander's line, 0.03 finer.

    >>> print(f"{cb_ayre(0.3375):.3f}")
    0.483
    """
    return 1.05 - 1.68 * froude


@formula(
    "Block coefficient, Munro-Smith",
    "Coeficiente de bloque, Munro-Smith",
    given_by("Munro-Smith", RAMIL),
    plausible=_SHIP_SPEEDS,
)
def cb_munro_smith(lpp_m: Real, speed_kn: Real) -> Real:
    """For fine hulls, such as fishing vessels.

    >>> print(f"{cb_munro_smith(64.45, 16.5):.3f}")
    0.527
    """
    return 1 - 0.23 * speed_kn / np.sqrt(lpp_m)


@formula(
    "Block coefficient, Munro-Smith for bulk carriers",
    "Coeficiente de bloque, Munro-Smith para graneleros",
    given_by("Munro-Smith", OJEA),
    plausible=_SHIP_SPEEDS,
)
def cb_munro_smith_bulk(lpp_m: Real, speed_kn: Real) -> Real:
    """For full hulls.

    >>> print(f"{cb_munro_smith_bulk(233.56, 14.5):.3f}")
    0.839
    """
    return 1 - 0.17 * speed_kn / np.sqrt(lpp_m)


@formula(
    "Block coefficient, Troost and Torroja",
    "Coeficiente de bloque, Troost y Torroja",
    given_by("Troost and Torroja", CACHAZA),
)
def cb_troost_torroja(froude: Real, screws: int = 1) -> Real:
    """Troost's prismatic coefficient times Torroja's midship coefficient.

    >>> print(f"{cb_troost_torroja(froude_number(15, 180.14)):.3f}")
    0.809
    """
    return cp_troost(froude, screws) * cm_torroja(froude)


@formula(
    "Block coefficient, line through the reference ships",
    "Coeficiente de bloque, recta de los buques de referencia",
    OJEA,
    plausible={"froude": (0.1, 0.45)},
)
def cb_fleet(froude: Real, cb_intercept: Real, cb_slope: Real) -> Real:
    """A falling line that the caller has fitted to similar ships.

    >>> print(f"{cb_fleet(0.1651, 1.08, 1.68):.4f}")
    0.8026
    """
    return cb_intercept - cb_slope * froude


@formula(
    "Block coefficient at another draught", "Coeficiente de bloque a otro calado", HYDROSTATICS
)
def cb_at_draught(cb: Real, cw: Real, draught_m: Real, other_draught_m: Real) -> Real:
    """For a hull whose ratio cw/cb is the same at every draught.

    >>> print(f"{cb_at_draught(0.80, 0.88, 10, 12):.4f}")
    0.8147
    """
    return cb * (other_draught_m / draught_m) ** (cw / cb - 1)


@formula(
    "Midship coefficient, Torroja",
    "Coeficiente de la maestra, Torroja",
    given_by("Torroja", RAMIL),
    valid={"froude": (0, 0.5)},
)
def cm_torroja(froude: Real) -> Real:
    """From Froude number alone.

    >>> print(f"{cm_torroja(0.3375):.3f}")
    0.974
    """
    return 1 - 2 * froude**4


@formula(
    "Midship coefficient, Kerlen",
    "Coeficiente de la maestra, Kerlen",
    given_by("Kerlen", RAMIL),
    plausible=_ANY_HULL,
)
def cm_kerlen(cb: Real) -> Real:
    """From the block coefficient.

    >>> print(f"{cm_kerlen(0.515):.4f}")
    0.9465
    """
    return 1.006 - 0.0056 * cb**-3.56


@formula(
    "Midship coefficient, HSVA",
    "Coeficiente de la maestra, HSVA",
    given_by("HSVA", RAMIL),
    plausible=_ANY_HULL,
)
def cm_hsva(cb: Real) -> Real:
    """The Hamburg ship model basin's curve.

    >>> print(f"{cm_hsva(0.515):.3f}")
    0.926
    """
    return 1 / (1 + (1 - cb) ** 3.5)


@formula(
    "Midship coefficient, Van Lammeren",
    "Coeficiente de la maestra, Van Lammeren",
    given_by("Van Lammeren", RAMIL),
    plausible=_ANY_HULL,
)
def cm_van_lammeren(cb: Real) -> Real:
    """Linear in the block coefficient.

    >>> print(f"{cm_van_lammeren(0.515):.4f}")
    0.9515
    """
    return 0.9 + 0.1 * cb


@formula(
    "Midship coefficient, Junco",
    "Coeficiente de la maestra, Junco",
    given_by("Junco", OJEA),
    plausible=_FULL_HULL,
)
def cm_junco(cb: Real) -> Real:
    """For bulk carriers.

    >>> print(f"{cm_junco(0.8744):.4f}")
    0.9968
    """
    return 0.947 + 0.057 * cb


@formula(
    "Prismatic coefficient, Troost",
    "Coeficiente prismático, Troost",
    given_by("Troost", RAMIL),
    plausible={"froude": (0.14, 0.36)},
)
def cp_troost(froude: Real, screws: int = 1) -> Real:
    """A twin-screw hull may be 0.03 fuller.

    >>> print(f"{cp_troost(0.3375):.3f}")
    0.484
    """
    return (1.20 if screws == 1 else 1.23) - 2.12 * froude


@formula(
    "Prismatic coefficient from the block coefficient",
    "Coeficiente prismático a partir del de bloque",
    CACHAZA,
    plausible=_ANY_HULL,
)
def cp_from_cb(cb: Real) -> Real:
    """Linear in the block coefficient.

    >>> print(f"{cp_from_cb(0.80):.3f}")
    0.808
    """
    return 0.96 * cb + 0.04


@formula(
    "Waterplane coefficient, 0.619 Cb + 0.371",
    "Coeficiente de la flotación, 0.619 Cb + 0.371",
    OJEA,
    plausible=_FULL_HULL,
)
def cw_linear_1(cb: Real) -> Real:
    """The flattest of three lines for full hulls.

    >>> print(f"{cw_linear_1(0.8744):.4f}")
    0.9123
    """
    return 0.619 * cb + 0.371


@formula(
    "Waterplane coefficient, 1.265 Cb − 0.146",
    "Coeficiente de la flotación, 1.265 Cb − 0.146",
    OJEA,
    plausible=_FULL_HULL,
)
def cw_linear_2(cb: Real) -> Real:
    """The steepest of three lines for full hulls.

    >>> print(f"{cw_linear_2(0.8744):.4f}")
    0.9601
    """
    return 1.265 * cb - 0.146


@formula(
    "Waterplane coefficient, 1.167 Cb − 0.057",
    "Coeficiente de la flotación, 1.167 Cb − 0.057",
    OJEA,
    plausible=_FULL_HULL,
)
def cw_linear_3(cb: Real) -> Real:
    """The fullest of three lines for full hulls.

    >>> print(f"{cw_linear_3(0.8744):.4f}")
    0.9634
    """
    return 1.167 * cb - 0.057


@formula(
    "Waterplane coefficient, 1.10 Cb/Cm",
    "Coeficiente de la flotación, 1.10 Cb/Cm",
    CACHAZA,
    plausible=_ANY_HULL,
)
def cw_cb_over_cm(cb: Real, cm: Real) -> Real:
    """A tenth above the prismatic coefficient.

    >>> print(f"{cw_cb_over_cm(0.805, 0.995):.3f}")
    0.890
    """
    return 1.10 * cb / cm


@formula(
    "Waterplane coefficient, (1 + 2 Cb)/3",
    "Coeficiente de la flotación, (1 + 2 Cb)/3",
    RAMIL,
    plausible=_ANY_HULL,
)
def cw_two_thirds(cb: Real) -> Real:
    """For normal sections.

    >>> print(f"{cw_two_thirds(0.805):.3f}")
    0.870
    """
    return 1 / 3 + 2 / 3 * cb


@formula(
    "Waterplane coefficient, Cb + 0.1",
    "Coeficiente de la flotación, Cb + 0.1",
    RAMIL,
    plausible=_ANY_HULL,
)
def cw_cb_plus(cb: Real) -> Real:
    """A rule of thumb.

    >>> print(f"{cw_cb_plus(0.805):.3f}")
    0.905
    """
    return cb + 0.1


@formula(
    "Waterplane coefficient, 1 − 0.3 (1 − Cp)",
    "Coeficiente de la flotación, 1 − 0.3 (1 − Cp)",
    RAMIL,
    plausible={"cp": (0.48, 0.9)},
)
def cw_from_cp(cp: Real) -> Real:
    """For hulls with a wide waterplane.

    >>> print(f"{cw_from_cp(0.6):.2f}")
    0.88
    """
    return 1 - 0.3 * (1 - cp)


@formula(
    "Waterplane coefficient, 0.67 Cb + 0.32",
    "Coeficiente de la flotación, 0.67 Cb + 0.32",
    "MacCormac, Ship-Design",
    plausible=_ANY_HULL,
)
def cw_rough(cb: Real) -> Real:
    """A first guess for stability.

    >>> print(f"{cw_rough(0.82):.3f}")
    0.869
    """
    return 0.67 * cb + 0.32


@formula(
    "Centre of buoyancy, Troost",
    "Centro de carena, Troost",
    given_by("Troost", RAMIL),
    plausible={"cp": (0.48, 0.9)},
)
def lcb_troost(cp: Real) -> Real:
    """Per cent of the length, forward of midships.

    >>> print(f"{lcb_troost(0.618):.1f}")
    -1.7
    """
    return 17.5 * cp - 12.5


@formula("Whether a bulb suits the hull", "Conveniencia del bulbo de proa", CACHAZA)
def bulb_suits(lpp_m: Real, breadth_m: Real, cb: Real) -> Flags:
    """True within the fullness and slenderness of most ships that have one.

    >>> print(bulb_suits(182.14, 29.66, 0.805))
    True
    """
    slenderness = np.divide(lpp_m, breadth_m)
    return (cb > 0.65) & (cb < 0.815) & (slenderness > 5.5) & (slenderness < 7)


@formula(
    "Size of the bulb", "Dimensiones del bulbo de proa", CACHAZA, plausible={"draught_m": (2, 25)}
)
def bulb(breadth_m: Real, draught_m: Real, cm: Real) -> Bulb:
    """8 % of the midship section, centred at a third of the draught.

    >>> print(*(f"{x:.2f}" for x in bulb(29.66, 11.57, 0.995)))
    27.32 3.86
    """
    return Bulb(0.08 * cm * breadth_m * draught_m, draught_m / 3)


@formula(
    "Propeller diameter from draught",
    "Diámetro de la hélice según el calado",
    CACHAZA,
    valid={"ratio": (0.4, 0.7)},
)
def propeller_diameter(draught_m: Real, ratio: Real = 0.65) -> Real:
    """Metres.

    >>> print(f"{propeller_diameter(11.57, 0.6):.2f}")
    6.94
    """
    return ratio * draught_m


CB_METHODS: Methods = {
    "townsin": cb_townsin,
    "katsoulis": cb_katsoulis,
    "minorsky": cb_minorsky,
    "minorsky_variant": cb_minorsky_variant,
    "van_lammeren": cb_van_lammeren,
    "telfer": cb_telfer,
    "alexander": cb_alexander,
    "ayre": cb_ayre,
    "munro_smith": cb_munro_smith,
    "munro_smith_bulk": cb_munro_smith_bulk,
    "troost_torroja": cb_troost_torroja,
    "fleet": cb_fleet,
}
CM_METHODS: Methods = {
    "torroja": cm_torroja,
    "kerlen": cm_kerlen,
    "hsva": cm_hsva,
    "van_lammeren": cm_van_lammeren,
    "junco": cm_junco,
}
CP_METHODS: Methods = {
    "troost": cp_troost,
    "from_cb": cp_from_cb,
}
CW_METHODS: Methods = {
    "linear_1": cw_linear_1,
    "linear_2": cw_linear_2,
    "linear_3": cw_linear_3,
    "cb_over_cm": cw_cb_over_cm,
    "two_thirds": cw_two_thirds,
    "cb_plus": cw_cb_plus,
    "from_cp": cw_from_cp,
    "rough": cw_rough,
}
