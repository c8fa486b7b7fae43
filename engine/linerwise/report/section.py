"""The ground under a pond as columns, each depth in metres down from one datum. Nothing is placed that is not known."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

import numpy as np

from linerwise.errors import SiteError
from linerwise.inference.domains import choices_of
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import TRUE, Choices, Numbers
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, SOIL, WATER_DEPTH
from linerwise.intake.cut import LIQUID, Cut
from linerwise.intake.descriptions import ROCK, TOPSOIL
from linerwise.intake.placed import Placed, depths, floor_of
from linerwise.intake.site import Site
from linerwise.intake.site_ground import Bed, SiteGround
from linerwise.language.model import YES
from linerwise.report.pond_result import PondResult
from linerwise.report.result import UNDETERMINED, Result, settled
from linerwise.units.reading import Reading

UNLOGGED = "unlogged"
# In metres. Rock that was drilled no further than this is drawn as a stub.
SLIVER = 0.3


class Slice(NamedTuple):
    """`kind` is soil, rock, topsoil, fill, organic or unlogged. An infinite `base` was not found."""

    top: float
    base: float
    kind: str
    symbols: Sequence[str] = ()
    group: str = ""
    words: str = ""


class Stack(NamedTuple):
    """`water` is the highest that it may stand. `remarks` say in words what was met, by 'water', 'rock' and 'end'."""

    name: str
    slices: list[Slice]
    samples: list[tuple[float, float]]
    water: float | None
    remarks: dict[str, str]
    governs: bool = False


class Section(NamedTuple):
    """`datum` is 'ground', 'floor', or 'elevation', where depths are elevations with their signs turned."""

    stacks: list[Stack]
    floor: float | None
    liquid: float | None
    datum: str

    @property
    def is_blank(self) -> bool:
        """Whether no depth at all is known, so that there is no scale."""
        has_depths = (
            stack.water is not None or any(math.isfinite(each.base) for each in stack.slices) for stack in self.stacks
        )
        return self.liquid is None and not any(has_depths)


def _soil(run: Evaluation, subject: str, top: float, base: float, words: str = "") -> Slice:
    def named(key: str) -> str:
        return run.plan.names.resolve(f"{subject}.{key}", shipped=True)

    classes = (each for key in ("symbol", "uscs") if run.fact(each := named(key)).present is TRUE)
    symbols = [choices_of(run.plan.slots[name].fact, cast(Choices, run.fact(name)).bits) for name in classes]
    kind = next((key for key in ("fill", "organic") if settled(run, named(key)) == YES), "soil")
    group = settled(run, named("group"))
    return Slice(top, base, kind, min(symbols, key=len, default=()), "" if group == UNDETERMINED else group, words)


def _found(result: Result, name: str) -> float | None:
    """The shallowest that it may be, unless that is only a bound."""
    fact, value = result.site.plan.slots[name].fact, cast(Numbers, result.evaluation.fact(name))
    if value.present is not TRUE or value.awaited or value.high >= fact.high:
        return None
    return float(value.low if value.low > fact.low else value.high)


def _layers(result: Result, rock: float) -> Iterator[Slice]:
    """Down to rock, or to the first of unknown thickness."""
    top = 0.0
    for subject in (f"{LAYERS}.{n}" for n in range(dict(result.site.plan.shape)[LAYERS])):
        if top >= rock or math.isclose(top, rock):
            break
        thickness, worded = _found(result, f"{subject}.thickness"), result.wording.value(f"{subject}.thickness")
        base = math.inf if thickness is None else min(top + thickness, rock)
        yield _soil(result.evaluation, subject, top, base, worded)
        top = base
    if math.isfinite(rock):
        if top < rock and not math.isclose(top, rock):
            yield Slice(top, rock, UNLOGGED)
        yield Slice(rock, math.inf, ROCK)


def _of_layers(result: Result) -> Stack:
    rock = _found(result, ROCK_DEPTH)
    remarks = {"water": result.wording.value(WATER_DEPTH), "rock": result.wording.value(ROCK_DEPTH)}
    slices = list(_layers(result, math.inf if rock is None else max(rock, 0)))
    return Stack("", slices, [], _found(result, WATER_DEPTH), remarks)


def _of_bed(place: Placed, bed: Bed, surface: float) -> Slice:
    top, base, stratum = bed.top + surface, bed.base + surface, bed.stratum
    words = (stratum.description or stratum.unit) if stratum else ""
    if bed.is_rock or stratum is None:
        return Slice(top, base, ROCK if bed.is_rock else UNLOGGED, words=words)
    run = place.judged(bed)
    if settled(run, place.ground.name("stratum.kind")) == TOPSOIL:
        return Slice(top, base, TOPSOIL)
    return _soil(run, SOIL, top, base, words)


def _of_boring(place: Placed, governs: bool) -> Stack:
    surface, beds, boring = -float(place.cut.elevations[place.row]), place.log.beds[1:], place.log.boring
    water, rock = place.ground.beds.water[place.row], boring.rock

    def worded(low: float, high: float | None = None) -> str:
        return depths(place.ground.plan, place.units, low, high)

    slices = [_of_bed(place, bed, surface) for bed in beds if bed.is_rock or math.isfinite(bed.base)]
    if slices and slices[-1].kind == ROCK and math.isfinite(boring.end) and boring.end > beds[-1].top + SLIVER:
        slices[-1] = slices[-1]._replace(base=boring.end + surface)
    samples = [(each.top + surface, each.base + surface) for each in boring.samples if not math.isnan(each.top)]
    is_met = math.isfinite(water[1])
    remarks = {"end": worded(boring.end)}
    remarks |= {"water": worded(max(water[0], 0), water[1]) if is_met else ""} if not math.isnan(water[0]) else {}
    remarks |= {"rock": worded(*rock[:2])} if rock and math.isfinite(rock.high) and not beds[-1].is_rock else {}
    level = (water[0] if math.isfinite(water[0]) else water[1]) + surface if is_met else None
    return Stack(place.name, slices, samples, level, remarks, governs)


def section_of_logs(site: Site) -> tuple[Section, list[str]]:
    """The borings before they are screened, with the floor if there is one yet; and what is doubted in them."""
    ground = SiteGround(site)
    try:
        floor, elevations = floor_of(ground)
    except SiteError:
        floor, elevations = None, None
    rows = np.arange(len(site.borings))
    at_the_surface = Cut(ground, rows, np.zeros(len(rows)) if elevations is None else -elevations, elevations)
    places = [Placed(at_the_surface, row, site.units) for row in range(len(rows))]
    depth = site.answers.get(LIQUID)
    liquid = floor - depth.high if floor is not None and isinstance(depth, Reading) and depth[0] == depth[1] else None
    stacks, datum = [_of_boring(place, False) for place in places], "ground" if elevations is None else "elevation"
    return Section(stacks, floor, liquid, datum), [text for place in places for _, text in place.remarks()]


def section_of(result: Result) -> Section:
    depth = cast(Numbers, result.evaluation.fact(LIQUID))
    liquid = None if _found(result, LIQUID) is None else float(depth.high)
    if not isinstance(result, PondResult):
        return Section([_of_layers(result)], 0.0, liquid and -liquid, "floor")
    borings = result.borings
    floor, several = float(borings.cut.levels[0]), len(borings.places) > 1
    stacks = [_of_boring(place, several and place.row == borings.governing) for place in borings.places]
    datum = "elevation" if borings.cut.elevations.any() else "ground"
    return Section(stacks, floor, None if liquid is None else floor - liquid, datum)
