"""A site's borings at its own floor, and each as a site of its own in the user's terms."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from linerwise.errors import Problem, SiteError
from linerwise.explain.phrases import phrase
from linerwise.inference.domains import as_answer
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, Value, take
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, SOIL, WATER_DEPTH, Sample, Stratum
from linerwise.intake.cut import FLOOR, Cut
from linerwise.intake.site import Site
from linerwise.intake.site_data import path_of
from linerwise.intake.site_ground import Bed, Log, SiteGround
from linerwise.intake.site_model import SOILS
from linerwise.language.grounding import plan_for, shape_of
from linerwise.language.plan import Plan, Slot
from linerwise.units.measure import System
from linerwise.units.printing import format_quantity

ELEVATION = "pond.floor_elevation"
_DEPTH_FIGURES = 6
_DEPTH_STEP = {"us": 0.01, "si": 0.001}


def _refusal(site: Site, key: str, cause: str) -> Problem:
    return Problem(cause, key, site.locate(path_of(key)))


def floor_of(ground: SiteGround) -> tuple[float | None, Column | None]:
    """The floor's level as `Cut` takes it, if there is one, and the borings' elevations where they count."""
    site = ground.site
    given = {key: site.values[name] for key in (FLOOR, ELEVATION) if (name := ground.name(key)) in site.answers}
    problems = [
        _refusal(site, key, "should be one value. To try a range, run: linerwise floor SITE")
        for key, value in given.items()
        if value[0] != value[1]
    ]
    if len(given) > 1:
        problems.append(_refusal(site, ELEVATION, "cannot stand beside floor_depth. Remove one."))
    elif ELEVATION in given:
        problems += [
            _refusal(site, f"{boring.key}.elevation", f"{boring.name}: is needed with pond.floor_elevation. Add it.")
            for boring in site.borings
            if boring.elevation is None
        ]
    elif FLOOR in given and given[FLOOR][0] < 0:
        problems.append(_refusal(site, FLOOR, "is below zero. Give the depth below the ground surface, like '8 ft'."))
    if problems:
        raise SiteError(problems)
    if FLOOR in given:
        return float(given[FLOOR][0]), None
    elevations = [boring.elevation for boring in site.borings]
    return -float(given[ELEVATION][0]) if given else None, None if None in elevations else np.array(elevations)


def cut_at_its_floor(site: Site, units: System) -> Cut[SiteGround]:
    """A row for each boring."""
    ground = SiteGround(site)
    level, elevations = floor_of(ground)
    if level is None:
        cause = (
            "is needed with borings. Add it, like 'floor_depth: 8 ft', or try every depth with: linerwise floor SITE"
        )
        raise SiteError(_refusal(site, FLOOR, cause))
    cut = Cut(ground, np.arange(len(ground.logs)), np.full(len(ground.logs), level), elevations)
    problems = [
        _refusal(
            site,
            FLOOR if elevations is None else ELEVATION,
            f"{log.boring.name} ends at {depths(site.plan, units, log.end)}, so nothing is logged below a floor "
            f"{depths(site.plan, units, floor)} down. Raise the floor, or extend the boring.",
        )
        for log, floor, unlogged in zip(ground.logs, cut.floors, cut.unlogged, strict=True)
        if unlogged
    ]
    if problems:
        raise SiteError(problems)
    return cut


def depths(plan: Plan, units: System, top: float, base: float | None = None) -> str:
    length = plan.rules.measures["length"]
    step = length.factor(units) * _DEPTH_STEP[units]
    ends = (top, top if base is None else base)
    top, base = (round(end / step) * step if math.isfinite(end) else end for end in ends)
    return format_quantity(top, base, length, units, _DEPTH_FIGURES)


class Placed:
    """One row of a cut."""

    def __init__(self, cut: Cut[SiteGround], row: int, units: System) -> None:
        self.cut, self.row, self.units, self.ground = cut, row, units, cut.ground
        self.log: Log = cut.ground.logs[cut.logs[row]]
        self.name: str = self.log.boring.name
        self.floor = float(cut.floors[row])
        first, *others = self.log.beds[cut.first[row] :][: cut.counts[row]]
        self.layers = [first._replace(top=self.floor), *others]
        self.judged_beds: dict[Bed, Evaluation] = {}

    def label(self, bed: Bed) -> str:
        form = "rock" if bed.is_rock else "above_ground" if bed.base <= 0 else "stratum" if bed.stratum else "gap"
        where = depths(self.ground.plan, self.units, bed.top, None if bed.is_rock or bed.base <= 0 else bed.base)
        return phrase(f"place.{form}", boring=self.name, depths=where)

    def remarks(self) -> Iterator[tuple[str, str]]:
        """The id and the text of each."""
        remarks = self.ground.remarks[self.ground.remarks.hole == self.cut.logs[self.row]]
        for top, base, said in dict.fromkeys(zip(remarks.top, remarks.base, remarks.words, strict=True)):
            name, where = f"log.{said.phrase}", depths(self.ground.plan, self.units, top, base)
            yield name, phrase(name, boring=self.name, depths=where, words=said.words)

    def home(self, bed: Bed) -> str:
        return bed.stratum.key if bed.stratum else f"{self.log.boring.key}.strata"

    def stratum_at(self, key: str) -> Stratum | None:
        """The stratum, of any boring, that a key of the site file belongs to."""
        return next((each for each in self.ground.strata if key.startswith(f"{each.key}.")), None)

    def written_with(self, slot: Slot) -> list[str]:
        """The keys under which the site file gives a stratum's input: its own, its samples' and its unit's."""
        if (stratum := self.stratum_at(slot.key)) is None:
            return [slot.key]
        name, ending = SOIL + slot.name.removeprefix(slot.subject), slot.key.removeprefix(stratum.key)
        unit = "" if slot.fact.choices else stratum.unit.casefold()
        alike = {each for each in self.ground.strata if each is stratum or (unit and each.unit.casefold() == unit)}
        sampled = (each for log in self.ground.logs for each in log.boring.samples)
        held = zip(sampled, self.ground.known.matches.holder, strict=True)
        samples = (each for each, holder in held if holder >= 0 and self.ground.strata[holder] in alike)
        entries: list[Stratum | Sample] = [*(each for each in self.ground.strata if each in alike), *samples]
        return [each.key + ending for each in entries if name in each.soil] or [slot.key]

    def _keys(self, plan: Plan, member: str, bed: Bed) -> Iterator[tuple[str, str]]:
        """A gap is mended by logging it. A yes or no that no stratum has is asked once, for all of them."""
        soil = self.ground.soil(bed)
        for name, slot in self.ground.plan.inputs.items():
            if slot.subject == SOIL and (own := member + name.removeprefix(SOIL)) in plan.slots:
                if bed.stratum is None:
                    yield own, self.home(bed)
                elif slot.fact.type == "yes_no" and not slot.fact.optional and name not in soil:
                    yield own, SOILS + slot.key.removeprefix(SOIL)
        if bed.stratum:
            yield f"{member}.thickness", f"{self.home(bed)}.base"

    def _reworded(self, plan: Plan, beds: Mapping[str, Bed], more: Mapping[str, str]) -> Plan:
        keys = {name: key for member, bed in beds.items() for name, key in self._keys(plan, member, bed)}
        labels = {member: self.label(bed) for member, bed in beds.items()}
        return plan.reworded(labels, {member: self.home(bed) for member, bed in beds.items()}, {**keys, **more})

    @property
    def deeper_key(self) -> str:
        return f"{self.log.boring.key}.strata.{len(self.log.boring.strata)}.base"

    def site(self, worked_out: Mapping[str, Value]) -> Site:
        whole, boring = self.ground.site, self.log.boring
        plan = plan_for(
            whole.plan.rules, shape_of(whole.plan.rules, {**dict(whole.plan.shape), LAYERS: len(self.layers)})
        )
        beds = {f"{LAYERS}.{n}": bed for n, bed in enumerate(self.layers)}
        answers = dict(whole.answers)
        for member, bed in beds.items():
            soil = self.ground.soil(bed).items()
            answers |= {member + name.removeprefix(SOIL): each for name, each in soil if name.startswith(SOIL)}
        for name, value in worked_out.items():
            if name in plan.slots and (answer := as_answer(plan.slots[name].fact, take(value, self.row))):
                answers[name] = answer
        own = [ROCK_DEPTH, WATER_DEPTH, *(name for name in self.log.ground if not plan.slots[name].fact.optional)]
        keys = {name: f"{boring.key}.{name.partition('.')[2]}" for name in own}
        keys[f"{LAYERS}.{len(beds)}.thickness"] = self.deeper_key
        answers = {name: answer for name, answer in answers.items() if name in plan.slots}
        return replace(whole, plan=self._reworded(plan, beds, keys), answers=answers)

    def judged(self, bed: Bed) -> Evaluation:
        """One bed by itself."""
        if bed not in self.judged_beds:
            answers = {name: take(value, bed.row) for name, value in self.ground.columns.items()}
            plan = self._reworded(self.ground.plan, {SOIL: bed}, {})
            self.judged_beds[bed] = Evaluation(plan, {**self.ground.judged.answers, **answers}, ())
        return self.judged_beds[bed]

    def sides(self) -> list[Bed]:
        inside = self.cut.in_the_sides()[self.row]
        return [
            bed._replace(base=min(bed.base, self.floor))
            for bed, there in zip(self.log.beds, inside, strict=False)
            if there
        ]

    def dug(self) -> list[Bed]:
        return [bed._replace(base=min(bed.base, self.floor)) for bed in self.log.beds[1:] if bed.top < self.floor]
