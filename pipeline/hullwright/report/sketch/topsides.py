"""What stands on deck in the profile. Of all this, a design sizes only the deckhouse."""

from hullwright.report.sketch.arrangement import BULWARK_M, Arrangement
from hullwright.report.sketch.drawing import Drawing, curve


def draw_topsides(sheet: Drawing, ship: Arrangement) -> None:
    if ship.cargo == "holds":
        _hatches(sheet, ship)
    elif ship.cargo == "tanks":
        _cargo_lines(sheet, ship)
    elif ship.cargo == "wells":
        _seine_gear(sheet, ship)
    if ship.tows:
        _towing_gear(sheet, ship)
    (_tower if ship.house_is_aft else _stepped_house)(sheet, ship)


def _tower(sheet: Drawing, ship: Arrangement) -> None:
    """A cargo ship's accommodation block, with the funnel abaft it and a mast on the bow."""
    aft, forward = ship.layout.deckhouse_m
    length, deck, top = forward - aft, ship.top_deck_m, ship.house_top_m
    tier = ship.layout.deckhouse_height_m / ship.tiers
    _funnel(sheet, aft, aft + 0.3 * length, deck, top + 0.4 * tier)
    for n in range(ship.tiers):
        setback = 0.55 if n == ship.tiers - 1 else 0.4 if n else 0.0
        draw_tier(sheet, ship, n, aft + setback * length, forward)
    _mast(sheet, aft + 0.75 * length, top, 0.45 * (top - deck))
    _mast(sheet, 0.975 * ship.lpp_m, ship.stem_head_m, 0.55 * (top - deck))


def _stepped_house(sheet: Drawing, ship: Arrangement) -> None:
    aft, forward = ship.layout.deckhouse_m
    length, deck, top = forward - aft, ship.top_deck_m, ship.house_top_m
    tier = ship.layout.deckhouse_height_m / ship.tiers
    _funnel(sheet, aft + 0.04 * length, aft + 0.18 * length, deck, top - 0.35 * tier)
    for n in range(ship.tiers):
        rise = n / max(ship.tiers - 1, 1)
        start, end = aft + 0.42 * length * rise, forward - 0.15 * length * rise
        draw_tier(sheet, ship, n, start, end)
    _mast(sheet, aft + 0.55 * length, top, 1.3 * tier)


def draw_tier(sheet: Drawing, ship: Arrangement, tier: int, start: float, end: float) -> None:
    """One tier of the deckhouse, counted from 0. The highest is the wheelhouse."""
    height = ship.layout.deckhouse_height_m / ship.tiers
    floor = ship.top_deck_m + tier * height
    _cabin(sheet, start, end, floor, height, wheelhouse=tier == ship.tiers - 1)


def _cabin(
    sheet: Drawing, aft: float, forward: float, floor: float, height: float, *, wheelhouse: bool
) -> None:
    sheet.box("house", aft, forward, floor, floor + height)
    panes = max(round((forward - aft) / (1.2 if wheelhouse else 2.4)), 2)
    pitch = (forward - aft) / panes
    gap, sill = (0.08, 0.42) if wheelhouse else (0.38, 0.58)
    for n in range(panes):
        left, right = aft + (n + gap) * pitch, aft + (n + 1 - gap) * pitch
        sheet.box("glass", left, right, floor + sill * height, floor + 0.82 * height)


def _funnel(sheet: Drawing, aft: float, forward: float, deck: float, top: float) -> None:
    width = forward - aft
    raked = forward - 0.25 * width
    sheet.box("dark", aft + 0.25 * width, aft + 0.5 * width, top, top + 0.08 * (top - deck))
    sheet.shape("house", (aft, deck), (aft, top), (raked, top), (forward, deck))
    sheet.box("band", aft, raked, top - 0.16 * (top - deck), top)


def _mast(sheet: Drawing, x: float, foot: float, height: float) -> None:
    sheet.line("spar", (x, foot), (x, foot + height))
    for share in (0.45, 0.7):
        reach = 0.25 * height * (1 - share)
        sheet.line("spar", (x - reach, foot + share * height), (x + reach, foot + share * height))


def _hatches(sheet: Drawing, ship: Arrangement) -> None:
    deck, coaming = ship.top_deck_m, 0.08 * ship.depth_m
    for aft, bulkhead in ship.compartments:
        forward = min(bulkhead, ship.lpp_m - ship.layout.forecastle_length_m)
        end = 0.17 * (forward - aft)
        sheet.box("house", aft + end, forward - end, deck, deck + coaming)
        sheet.box(
            "cover", aft + 0.9 * end, forward - 0.9 * end, deck + coaming, deck + 1.6 * coaming
        )
    if ship.cranes:
        height = 0.75 * ship.layout.deckhouse_height_m
        for aft, forward in ship.compartments[1:]:
            _crane(sheet, aft, deck, height, 0.8 * (forward - aft))


def _crane(sheet: Drawing, x: float, deck: float, height: float, reach: float) -> None:
    tip = (x + reach, deck + 0.75 * height)
    sheet.line("spar", (x, deck + 0.62 * height), tip)
    sheet.line("thin", (x, deck + height), tip)
    sheet.box("house", x - 0.1 * height, x + 0.1 * height, deck, deck + height)


def _cargo_lines(sheet: Drawing, ship: Arrangement) -> None:
    deck, height = ship.top_deck_m, 2.0
    aft, forward = ship.layout.deckhouse_m[1], ship.compartments[-1][1]
    for level in (0.55 * height, height):
        sheet.line("spar", (aft, deck + level), (forward, deck + level))
    for n in range(25):
        x = aft + n * (forward - aft) / 24
        sheet.line("thin", (x, deck), (x, deck + height))
    manifold = ship.lpp_m / 2
    for offset in (-4.5, -1.5, 1.5, 4.5):
        sheet.disc("cover", (manifold + offset, deck + height), 0.7)
    _crane(sheet, manifold - 9, deck, 0.6 * ship.layout.deckhouse_height_m, 0.09 * ship.lpp_m)


def _seine_gear(sheet: Drawing, ship: Arrangement) -> None:
    """The mast with its lookout, the boom and power block, the net, and the skiff on the stern."""
    length, deck, stern = ship.lpp_m, ship.top_deck_m, ship.stern_m
    x, top = ship.layout.deckhouse_m[0] - 0.03 * length, deck + 0.24 * length
    block = (x - 0.26 * length, deck + 0.17 * length)
    for stay in (block, (ship.layout.deckhouse_m[0] + 0.1 * length, deck)):
        sheet.line("thin", (x, top - 1), stay)
    sheet.line("boom", (x, deck + 2), block)
    sheet.disc("cover", (block[0], block[1] - 0.9), 0.8)
    sheet.shape("house", (x - 0.7, deck), (x - 0.35, top), (x + 0.35, top), (x + 0.7, deck))
    _cabin(sheet, x - 1.2, x + 1.2, top, 2.0, wheelhouse=True)
    skiff = 0.13 * length
    aft, forward, heap = stern + 0.6 * skiff, stern + 0.3 * length, deck + 4.5
    sheet.shape("net", *curve((aft, deck), (aft, heap), (forward, heap), (forward, deck)))
    keel = curve(
        (stern, deck + 0.2), (stern + 0.9 * skiff, deck + 1.8), (stern + skiff, deck + 4.2)
    )
    sheet.shape("cover", *keel, (stern - 0.3, deck + 2.2))


def _towing_gear(sheet: Drawing, ship: Arrangement) -> None:
    """A winch at each end of the deckhouse, the staple, and the fender round the bow."""
    aft, forward = ship.layout.deckhouse_m
    for x in (aft - 0.09 * ship.lpp_m, forward + 0.08 * ship.lpp_m):
        deck, drum = ship.deck_at(x), 0.03 * ship.lpp_m
        sheet.shape("dark", (x - drum, deck - 0.2), (x, deck + 2 * drum), (x + drum, deck - 0.2))
        sheet.disc("cover", (x, deck + 1.35 * drum), drum)
        sheet.disc("dark", (x, deck + 1.35 * drum), 0.25 * drum)
    x, deck = 0.2 * ship.lpp_m, ship.top_deck_m
    staple = curve((x - 0.5, deck), (x - 0.4, deck + 2.3), (x + 0.4, deck + 2.3), (x + 0.5, deck))
    sheet.line("boom", *staple)
    for start, end in ((ship.bow_m, 0.9 * ship.lpp_m), (ship.stern_m, 0.04 * ship.lpp_m)):
        sheet.line("fender", *((x, ship.deck_at(x) + BULWARK_M / 2) for x in (start, end)))
