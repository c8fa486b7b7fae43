"""The result for a site with borings. The pond takes its worst; the figures and the trace are the governing one's."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from linerwise.explain.likely import estimated
from linerwise.explain.notes import Note
from linerwise.explain.phrases import phrase
from linerwise.explain.reasons import Reason
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Column, Numbers
from linerwise.intake.cut import Cut
from linerwise.intake.placed import Placed
from linerwise.intake.site_ground import SiteGround
from linerwise.language.model import GOAL, SUITABLE
from linerwise.language.plan import Plan, Slot
from linerwise.report.boring_result import BoringResult
from linerwise.report.proposal import Proposal, said_of, worst_of
from linerwise.report.result import UNDETERMINED, UNSUITABLE, BoringLine, Place, Result
from linerwise.report.standing import Standing, by_verdicts, joined, pack_recommends, standing_of
from linerwise.units.measure import System


class Borings:
    """Every boring's place on the ladder, from one evaluation. A boring's own trace is made when it is wanted."""

    def __init__(self, cut: Cut[SiteGround], engine: type[Evaluation], units: System) -> None:
        self.cut, self.engine, self.units = cut, engine, units
        self.places = [Placed(cut, row, units) for row in range(len(cut.logs))]
        self.options = list(cut.plan.rules.options)
        self._results: dict[int, BoringResult] = {}
        self.columns = Evaluation(cut.plan, cut.answers(), [GOAL])
        if engine.columnar:
            self.standing = standing_of(self.columns, len(self.places))
        else:
            self.standing = joined([standing_of(self.result(row).evaluation, 1) for row in range(len(self.places))])
        self.recommended, self.built = map(int, self.standing.pond())

    def result(self, row: int) -> BoringResult:
        if row not in self._results:
            site = self.places[row].site(self.cut.found)
            run = self.engine(site.plan, site.values)
            self._results[row] = BoringResult(site, run, self.units, self.places[row], self.places)
        return self._results[row]

    def named(self, rung: Column) -> str | None:
        return self.options[rung] if rung < len(self.options) else None

    @cached_property
    def likely(self) -> Standing:
        if (self.standing.decided < self.standing.none).all():
            return self.standing
        given = self.cut.worked_out(self.cut.ground.likely)
        return standing_of(estimated(self.columns, [GOAL], given), len(self.places))

    @cached_property
    def in_doubt(self) -> list[int]:
        """The borings that could still move the pond's answer, the worst first."""
        standing = self.standing
        rows = (standing.decided == standing.none) & (standing.fallback > self.least_rung)
        return sorted(map(int, np.flatnonzero(rows)), key=lambda row: -standing.fallback[row])

    @cached_property
    def least_rung(self) -> int:
        """No boring can do with less."""
        return int(self.standing.possible.argmax(axis=0).max())

    @cached_property
    def builds(self) -> list[str | None]:
        return list(map(self.named, self.standing.builds(self.built)))

    @cached_property
    def governing(self) -> int:
        """The thickest design, of the borings that need the pond's liner; then the one that needs it most surely.

        With no liner, it is the one that may seep most."""
        standing, option, need = self.standing, self.named(self.built), np.zeros(len(self.places))
        rows = standing.fallback == self.built
        if (name := f"{option}.{'thickness' if self.built else 'specific_discharge'}") in self.cut.plan.steps:
            rows = rows | (standing.suitable[self.built] & (standing.fallback > 0))
            if isinstance(figure := self.columns.fact(name), Numbers):
                need += [float(f"{each:.6g}") for each in need + np.where(figure.present.maybe, figure.high, 0)]
        ranks = list(zip(need, standing.fallback, standing.possible.argmax(axis=0), strict=True))
        worst = max(ranks[row] for row in np.flatnonzero(rows))
        tied = [int(row) for row in np.flatnonzero(rows) if ranks[row] == worst]
        return max(tied, key=lambda row: self.likely.decided[row]) if tied[1:] else tied[0]

    @cached_property
    def own(self) -> Standing:
        return by_verdicts(self.columns, len(self.places)) if pack_recommends(self.cut.plan) else self.standing

    def _is_overruled(self, rung: int, row: int) -> bool:
        return _verdict(self.own, rung, row) != _verdict(self.standing, rung, row)

    def speaking_for(self, rung: int) -> tuple[str, int]:
        """An option's verdict for the pond, and the boring whose reasons are given for it."""
        standing = self.standing
        order = sorted(range(len(self.places)), key=lambda row: row != self.governing)
        if rung <= self.built and (rows := [row for row in order if self._is_overruled(rung, row)]):
            # The verdict is still the option's own, at the worst of the borings that could need it.
            rows += [row for row in order if standing.fallback[row] >= rung]
            worst = min(rows, key=lambda row: int(self.own.suitable[rung, row]) + int(self.own.possible[rung, row]))
            return _verdict(self.own, rung, worst), worst
        if rung < self.least_rung:
            return UNSUITABLE, next(row for row in order if standing.possible[:, row].argmax() > rung)
        if rung == self.built:
            return SUITABLE, next(row for row in order if standing.fallback[row] == rung)
        if rung < self.built:
            hopes = [row for row in order if standing.possible[rung, row] and standing.fallback[row] >= rung]
            return (
                (UNDETERMINED, min(hopes, key=lambda row: standing.suitable[rung, row]))
                if hopes
                else (UNSUITABLE, order[0])
            )
        lined = [row for row in order if standing.fallback[row] > 0] or order
        worst = min(lined, key=lambda row: int(standing.suitable[rung, row]) + int(standing.possible[rung, row]))
        return _verdict(standing, rung, worst), worst


def _verdict(standing: Standing, rung: int, row: int) -> str:
    return SUITABLE if standing.suitable[rung, row] else UNDETERMINED if standing.possible[rung, row] else UNSUITABLE


@dataclass(frozen=True, eq=False, repr=False)
class PondResult(Result):
    borings: Borings

    @classmethod
    def of(cls, borings: Borings) -> "PondResult":
        governing = borings.result(borings.governing)
        return cls(governing.site, governing.evaluation, borings.units, borings)

    @cached_property
    def recommendation(self) -> str:
        return self.borings.named(self.borings.recommended) or UNDETERMINED

    @cached_property
    def fallback(self) -> str | None:
        return self.borings.named(self.borings.built)

    @cached_property
    def likely(self) -> str | None:
        if self.recommendation != UNDETERMINED:
            return self.recommendation
        return self.borings.named(self.borings.likely.pond()[0])

    @cached_property
    def _speakers(self) -> dict[str, tuple[str, int]]:
        return {name: self.borings.speaking_for(rung) for rung, name in enumerate(self.borings.options)}

    @cached_property
    def verdicts(self) -> dict[str, str]:
        return {name: verdict for name, (verdict, _) in self._speakers.items()}

    def speaker(self, option: str) -> BoringResult:
        return self.borings.result(self._speakers[option][1])

    def short_of(self, option: str) -> Sequence[Result]:
        borings = self.borings
        return list(
            map(borings.result, map(int, np.flatnonzero(borings.standing.fallback > borings.options.index(option))))
        )

    @cached_property
    def reasons(self) -> dict[str, list[Reason]]:
        def placed(speaker: BoringResult, reason: Reason) -> Reason:
            return said_of([speaker.placed.name], reason) if reason.evidence else reason

        speakers = {name: self.speaker(name) for name in self.verdicts}
        return {name: [placed(at, each) for each in at.reasons[name]] for name, at in speakers.items()}

    @property
    def governing(self) -> BoringResult:
        return self.borings.result(self.borings.governing)

    @cached_property
    def in_doubt(self) -> list[BoringResult]:
        return (
            [self.borings.result(row) for row in self.borings.in_doubt] if self.recommendation == UNDETERMINED else []
        )

    @cached_property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(key for result in self.in_doubt for key in result.missing))

    def keys_of(self, names: Sequence[str]) -> list[str]:
        return self.governing.keys_of(names)

    def _each(self) -> Iterator[BoringResult]:
        return map(self.borings.result, range(len(self.borings.places)))

    def places(self) -> Sequence[Place]:
        every = (Place(each.placed.name, each, self.borings.builds[each.placed.row]) for each in self._each())
        return sorted(every, key=lambda place: place.result is not self.governing)

    def plans(self) -> Iterable[Plan]:
        yield from (result.site.plan for result in (self.governing, *self._each()))
        yield from self.governing.plans()

    def label(self, key: str) -> str:
        for place in self.borings.places:
            boring = place.log.boring
            if key in (place.deeper_key, f"{boring.key}.strata"):
                return phrase("place.deeper" if key == place.deeper_key else "place.unlogged", boring=place.name)
            if key.rpartition(".")[0] == boring.key:
                return phrase(f"place.{key.rpartition('.')[2]}", boring=place.name)
        return super().label(key)

    def _gathered(self, notes_of: Callable[[BoringResult], Iterable[Note]]) -> list[Note]:
        """A note that several borings share is given once, with their names unless it is all of them."""
        found: dict[tuple[str, str], list[tuple[BoringResult, Note]]] = defaultdict(list)
        for result in self._each():
            for note in notes_of(result):
                found[note.rule, note.text].append((result, note))
        notes = []
        for sharing in found.values():
            names = list(dict.fromkeys(result.placed.name for result, _ in sharing))
            needs = tuple(dict.fromkeys(key for _, note in sharing for key in note.needs))
            fact = next((note.fact for result, note in sharing if result is self.governing), "")
            note = replace(sharing[0][1], needs=needs, fact=fact)
            notes.append(note if len(names) == len(self.borings.places) else said_of(names, note))
        return sorted(notes, key=lambda note: note.open)

    @cached_property
    def _by_headings(self) -> dict[tuple[str, ...], list[Note]]:
        return {}

    def notes(self, *headings: str) -> list[Note]:
        if headings not in self._by_headings:
            builds = self.borings.builds
            self._by_headings[headings] = self._gathered(lambda each: each.notes_on(builds[each.placed.row], headings))
        return self._by_headings[headings]

    def notes_of(self, option: str, *headings: str) -> list[Note]:
        is_ruled_out = self.verdicts[option] == UNSUITABLE and option != self.fallback
        return [] if is_ruled_out else self._gathered(lambda each: each.notes_of(option, *headings))

    @cached_property
    def proposal(self) -> Proposal | None:
        if self.governing.proposal is None:
            return None
        return worst_of({each.placed.name: each.proposal for each in self._each() if each.proposal})

    @cached_property
    def lines(self) -> list[BoringLine]:
        borings, standing = self.borings, self.borings.standing
        likely = np.where(standing.decided < standing.none, standing.decided, borings.likely.decided)
        rungs = zip(borings.places, standing.decided, standing.fallback, likely, strict=True)
        return [
            BoringLine(
                place.name, borings.named(decided) or UNDETERMINED, borings.named(fallback), borings.named(guess)
            )
            for place, decided, fallback, guess in rungs
        ]

    @cached_property
    def zones(self) -> list[BoringLine]:
        standing, built = self.borings.standing, self.borings.built
        lined = np.flatnonzero(standing.fallback > 0)
        is_zoned = built < standing.none - 1 and not standing.suitable[built, lined].all()
        return [self.lines[row] for row in lined] if is_zoned else []

    @property
    def governing_boring(self) -> str:
        return self.borings.places[self.borings.governing].name

    def origin_of(self, slot: Slot) -> str:
        return self.governing.origin_of(slot)

    @property
    def word_lists(self) -> list[str]:
        known = self.borings.cut.ground.known.described
        return list(dict.fromkeys(name for each in known for name in each.meaning.lists))
