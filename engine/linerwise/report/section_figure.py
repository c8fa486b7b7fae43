"""The section laid out to scale, in sheets of a few borings. templates/figures/section.svg.j2 draws each."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from linerwise.intake.descriptions import ROCK
from linerwise.language.model import RuleSet
from linerwise.report.axes import Axis, spread_apart
from linerwise.report.figures import Figure, drawn
from linerwise.report.floor import Band, FloorSearch
from linerwise.report.result import Result
from linerwise.report.section import UNLOGGED, Section, Stack, section_of
from linerwise.units.measure import System

MOST_ON_A_SHEET = 5
TOP, HEIGHT_OF_LOGS, HEIGHT_OF_LAYERS = 34, 270, 190
LABEL_GAP, BAND_GAP, CLEARANCE = 11, 25, 7
# The figure stops this many pond depths under the floor, so that a deep log does not crush what matters.
REACH = 2
# The share of the figure that shows a soil or rock whose base was not found.
STUB = 0.06

Scale = Callable[[float], float]


def _extent(section: Section, whole: bool) -> tuple[float, float]:
    slices = [each for stack in section.stacks for each in stack.slices]
    waters = [stack.water for stack in section.stacks if stack.water is not None]
    levels = [each for each in (section.floor, section.liquid) if each is not None]
    top = min([*levels, *(each.top for each in slices), *waters])
    floor = top if section.floor is None else section.floor
    soil = [each.base for each in slices if math.isfinite(each.base) and each.kind != UNLOGGED]
    reach = math.inf if whole else floor + REACH * max(floor - top, 1.0)
    ends = [min(end, reach) for end in soil] + [
        end for end in (*(each.top for each in slices), *waters) if end <= reach
    ]
    bottom = max(floor, *ends)
    return top, bottom + max((bottom - top) * STUB, 0.3)


def _clear_of(line: float, wanted: list[float], last: float) -> list[float]:
    """Places for ascending labels, none on another or, if there is room, on the line."""
    above, below = [each for each in wanted if each < line], [each for each in wanted if each >= line]
    upper = spread_apart(above, LABEL_GAP, line - CLEARANCE)
    lower = spread_apart([max(each, line + CLEARANCE) for each in below], LABEL_GAP, last)
    has_room = all(each >= TOP for each in upper) and all(each > line for each in lower)
    return upper + lower if has_room else spread_apart(wanted, LABEL_GAP, last)


def _laid_out(stack: Stack, y: Scale, floor: float, bottom: float, stub: float) -> dict[str, Any]:
    slices: list[dict[str, Any]] = []
    for bed in (each for each in stack.slices if each.top < bottom):
        base = min(bottom, bed.base if math.isfinite(bed.base) else bed.top + stub)
        slices.append({"of": bed, "top": y(bed.top), "base": y(base), "is_open": bed.base > base})
    room = int((y(bottom) - TOP) // LABEL_GAP)
    labelled = sorted(sorted(slices, key=lambda each: each["top"] - each["base"])[:room], key=lambda each: each["top"])
    wanted = [min((each["top"] + each["base"]) / 2, each["top"] + LABEL_GAP) for each in labelled]
    places = _clear_of(floor, wanted, y(bottom))
    for each, at, place, following in zip(labelled, wanted, places, [*places[1:], y(bottom)], strict=False):
        below = place + LABEL_GAP
        has_room = min(following, each["base"] + CLEARANCE) - below > LABEL_GAP and abs(below - floor) >= CLEARANCE
        each["label"] = {"from": at, "at": place, "has_room": has_room}
    is_cut = any(each.base > bottom and each.kind != ROCK and math.isfinite(each.base) for each in stack.slices)
    return {
        "of": stack,
        "slices": slices,
        "samples": [(y(top), y(base)) for top, base in stack.samples if top < bottom],
        "water": y(stack.water) if stack.water is not None and stack.water < bottom else None,
        "is_cut": is_cut,
    }


def _covered(band: Band) -> bool:
    """Whether its blockers, between them, leave no depth free."""
    reached, has_it = band.span.top, not band.span.has_top
    for span in sorted((each.span for each in band.blocked), key=lambda span: (span.top, not span.has_top)):
        if span.top > reached or (span.top == reached and not (has_it or span.has_top)):
            return False
        reached, has_it = max((reached, has_it), (span.bottom, span.has_bottom))
    return (reached, has_it) >= (band.span.bottom, band.span.has_bottom)


def _bands(search: FloorSearch, y: Scale, bottom: float) -> list[dict[str, Any]]:
    shown = [band for band in search.bands if band.span.top < bottom]
    middles = [(y(band.span.top) + y(band.span.bottom)) / 2 for band in shown]
    gap = BAND_GAP + LABEL_GAP * any(band.blocked for band in shown)
    fit = len(shown) * gap <= y(bottom) - TOP
    return [
        {
            "of": band,
            "top": y(band.span.top),
            "base": y(band.span.bottom),
            "middle": round(middle, 1),
            "label": place if fit else None,
            "is_all_blocked": _covered(band),
            "blocked": [(y(each.span.top), y(each.span.bottom)) for each in band.blocked],
        }
        for band, middle, place in zip(shown, middles, spread_apart(middles, gap, y(bottom) - 6), strict=True)
    ]


def _sheets(stacks: Sequence[Stack]) -> list[Sequence[Stack]]:
    size = math.ceil(len(stacks) / math.ceil(len(stacks) / MOST_ON_A_SHEET))
    return [stacks[start : start + size] for start in range(0, len(stacks), size)]


def draw_section(result: Result, search: FloorSearch | None) -> list[Figure]:
    return drawn_sheets(section_of(result), result.site.plan.rules, result.units, search)


def drawn_sheets(
    section: Section, rules: RuleSet, units: System, search: FloorSearch | None = None, whole: bool = False
) -> list[Figure]:
    """`whole` draws each log to its end."""
    if section.is_blank:
        return []
    length, (top, bottom) = rules.measures["length"], _extent(section, whole)
    # An elevation is a depth with its sign turned, and its axis runs up.
    unit = length.factor(units) * (-1 if section.datum == "elevation" else 1)
    end = TOP + (HEIGHT_OF_LAYERS if section.datum == "floor" else HEIGHT_OF_LOGS)
    axis = Axis(top / unit, bottom / unit, TOP, end) if unit > 0 else Axis(bottom / unit, top / unit, end, TOP)

    def y(depth: float) -> float:
        return axis(depth / unit)

    floor = None if section.floor is None else y(section.floor)
    shared = {
        "options": rules.options,
        "search": search,
        "datum": section.datum,
        "unit": length.unit(units),
        "axis": axis,
        "top": TOP,
        "bottom": end,
        "floor": floor,
        "liquid": None if section.liquid is None else y(section.liquid),
        "bands": _bands(search, y, bottom) if search else [],
    }
    sheets = [
        [_laid_out(each, y, floor or 0, bottom, (bottom - top) * STUB) for each in part]
        for part in _sheets(section.stacks)
    ]
    return [
        drawn("section", shared | {"stacks": each, "sheet": n, "sheets": len(sheets)}) for n, each in enumerate(sheets)
    ]
