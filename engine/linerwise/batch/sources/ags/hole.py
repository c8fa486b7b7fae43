"""One hole of an AGS4 file: its rows, its depths made vertical and in metres, and its results typed."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate, pairwise

from linerwise.batch.cells import is_no_answer
from linerwise.batch.sources.ags.groups import Groups, Row
from linerwise.batch.sources.records import SoilValues, number
from linerwise.errors import Unreadable, shorten
from linerwise.explain.phrases import phrase
from linerwise.intake.boring import Answers, Sample
from linerwise.intake.descriptions import lexicon
from linerwise.language.answers import is_blank
from linerwise.language.plan import Plan
from linerwise.units.reading import read_quantity, with_unit
from linerwise.units.registry import read_unit

Zone = tuple[float, float]
ANYWHERE = (math.nan, math.nan)
# The dictionary's mark on a value that was assumed.
ASSUMED = "#"


def is_given(cell: str) -> bool:
    return not (is_blank(cell) or is_no_answer(cell))


@lru_cache(maxsize=256)
def factor_of(unit: str, like: str) -> float:
    """The SI value of a unit of the same kind as `like`, or NaN."""
    with suppress(Unreadable):
        known = read_unit(unit.lower().removesuffix("bgl").removesuffix("aod").removesuffix("od"))
        if known.dimension == read_unit(like).dimension:
            return known.factor
    return math.nan


def at(top: float, base: float = math.nan) -> str:
    if math.isnan(top):
        return phrase("ags.no_depth")
    return f"{round(top, 2):g} to {round(base, 2):g} m" if base - top >= 0.01 else f"{round(top, 2):g} m"


class Hole:
    """`usual_unit` is that of the file's strata, for depths that state none."""

    def __init__(self, groups: Groups, name: str, plan: Plan, usual_unit: str) -> None:
        self.groups, self.name, self.usual_unit = groups, name, usual_unit
        self.values, self.words, self._length = SoilValues(plan), lexicon(plan.rules), plan.rules.measures["length"]
        self._starts, self._sines = zip(*self._sections(), strict=True)
        steps = ((end - start) * sine for (start, end), sine in zip(pairwise(self._starts), self._sines, strict=False))
        self._drops = list(accumulate(steps, initial=0.0))

    def rows(self, group: str) -> Sequence[Row]:
        return self.groups.rows(group, self.name)

    def note(self, name: str, **parts: object) -> None:
        self.values.notes.append(phrase(f"ags.{name}", **parts))

    def fault(self, name: str, **parts: object) -> None:
        self.note(name, **parts)
        self.values.faults.append(self.values.notes[-1])

    def length(self, row: Row, heading: str, unit: str = "") -> float:
        """In metres. NaN if it is blank, or, with a note, if it cannot be read."""
        cell, unit = row[heading], unit.strip("- ") or row.unit(heading)
        if not is_given(cell):
            return math.nan
        if not unit and factor_of(self.usual_unit, "m") != 1:
            self.note("unit_of_strata", group=row.layout.group, unit=self.usual_unit)
        unit, value = unit or self.usual_unit, number(cell)
        if value is not None and not math.isnan(factor := factor_of(unit, "m")):
            return value * factor
        with suppress(Unreadable):
            reading = read_quantity(with_unit(cell, unit), self._length)
            if reading.low == reading.high:
                return reading.low
        self.note("not_a_length", heading=heading, cell=shorten(cell), unit=shorten(unit), line=row.line)
        return math.nan

    def vertical(self, along: float) -> float:
        if not along > 0:
            return along
        section = bisect_right(self._starts, along) - 1
        drop: float = self._drops[section] + (along - self._starts[section]) * self._sines[section]
        return round(drop, 9)

    def depth(self, row: Row, heading: str) -> float:
        return self.vertical(self.length(row, heading))

    def result(self, row: Row, heading: str, key: str, usual_unit: str) -> Answers:
        if ASSUMED in row[heading]:
            return self.values.unread(key, phrase("ags.assumed", cell=shorten(row[heading]), line=row.line))
        return self.values.written(key, row[heading], row.unit(heading) or usual_unit)

    def sample(self, zone: Zone, soil: Answers) -> Iterator[Sample]:
        if soil and not 0 <= zone[0] <= zone[1] < math.inf:
            zone = ANYWHERE
            self.note("anywhere")
        if soil:
            yield Sample(*zone, soil)

    def _sections(self) -> list[tuple[float, float]]:
        """Where each starts along the hole, and the sine of its angle. Each runs on to the next."""
        sines: dict[float, float] = {}
        headings = [(row, f"{group}_INCL") for group in ("HORN", "LOCA") for row in self.rows(group)]
        stated = [(row, heading) for row, heading in headings if is_given(row[heading])]
        for row, heading in stated:
            angle = (number(row[heading].rstrip("°")) or math.nan) * factor_of(row.unit(heading) or "deg", "deg")
            top = self.length(row, "HORN_TOP") if row["HORN_TOP"] else 0.0
            if not 0 < angle < math.pi or math.isnan(top):
                self.fault("not_downward", cell=shorten(row[heading]), heading=heading, line=row.line)
                return [(0.0, 1.0)]
            sines[top] = min(math.sin(angle), sines.get(top, 1.0))
        if all(math.isclose(sine, 1) for sine in sines.values()):
            return [(0.0, 1.0)]
        sections = sorted(sines.items())
        self.note("inclined", angles=", ".join(dict.fromkeys(row[heading] for row, heading in stated)))
        return [(0.0, sections[0][1]), *(each for each in sections if each[0] > 0)]
