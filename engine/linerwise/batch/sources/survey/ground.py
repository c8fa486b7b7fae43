"""A surveyed component's water table, bedrock and flooding. What the survey leaves blank stays unknown."""

import math
from collections import defaultdict
from collections.abc import Sequence

from linerwise.batch.sources.records import SoilValues, number
from linerwise.batch.sources.survey.columns import ends_of
from linerwise.batch.sources.survey.horizons import depth
from linerwise.batch.sources.survey.store import Row
from linerwise.batch.sources.survey.tables import SurveyTables
from linerwise.explain.phrases import phrase
from linerwise.intake.boring import SAME_DEPTH, Stratum, choices_in
from linerwise.intake.descriptions import ROCK, lexicon
from linerwise.language.plan import Plan
from linerwise.units.reading import Reading

MONTHS = 12
# In metres: the far end of an unknown depth to rock. With no end, rock would be taken to lie below the profile.
FAR_DOWN = 100.0


def _is_placed(row: Row, column: str) -> bool:
    ends = [depth(row, name) for name in ends_of(column) if name in row]
    return bool(ends) and all(end >= 0 for end in ends)


def _top(row: Row, column: str) -> tuple[float, float]:
    """From its low to its high. One that is blank or cannot be read may be at the surface."""
    ends = [end for name in ends_of(column) if (end := depth(row, name)) >= 0]
    return min(ends) if _is_placed(row, column) else 0.0, max(ends, default=math.inf)


def _shallowest(sure: Sequence[Row], doubted: Sequence[Row], column: str) -> tuple[float, float]:
    low = min((_top(row, column)[0] for row in (*sure, *doubted)), default=math.inf)
    return low, min((_top(row, column)[1] for row in sure), default=math.inf)


def water_of(
    tables: SurveyTables, component: str, strata: Sequence[Stratum], notes: list[str]
) -> tuple[Reading | None, bool]:
    """The top of the shallowest wet layer in any month, and whether the whole profile is never wet."""
    months = tables.under("comonth", "cokey", component)
    rows = [row for month in months for row in tables.under("cosoilmoist", "comonthkey", month["comonthkey"])]
    rows += tables.under("cosoilmoist", "cokey", component)
    wet = [row for row in rows if row["soimoiststat"].lower() == "wet"]
    doubted = [row for row in rows if row["soimoiststat"].lower() not in ("wet", "moist", "dry")]
    low, high = _shallowest(wet, doubted, "soimoistdept")
    if math.isfinite(high):
        if doubted or not all(_is_placed(row, "soimoistdept") for row in wet):
            notes.append(phrase("survey.some_moisture"))
        return Reading(low, high), False
    reach: dict[str, float] = defaultdict(float)
    for row in rows:
        ends = (depth(row, "soimoistdept_r"), depth(row, "soimoistdepb_r"))
        reach[row["comonthkey"]] = max([reach[row["comonthkey"]], *(end for end in ends if end >= 0)])
    if wet or doubted or len(reach) < MONTHS or not min(reach.values()):
        notes += [phrase("survey.no_moisture")] if strata and "cosoilmoist" in tables.columns else []
        return None, False
    if any(stratum.base - min(reach.values()) > SAME_DEPTH for stratum in strata) or not strata:
        return Reading(min(reach.values()), math.inf), False
    return None, True


def rock_of(tables: SurveyTables, component: str, strata: Sequence[Stratum], values: SoilValues) -> Reading | None:
    """The top of the shallowest bedrock. Horizons alone cannot place it: its range may begin within them."""
    rows = tables.under("corestrictions", "cokey", component)
    rock = [row for row in rows if "bedrock" in row["reskind"].lower()]
    doubted = [row for row in rows if row["reskind"].lower() in ("", "undefined") or number(row["reskind"]) is not None]
    low, high = _shallowest(rock, doubted, "resdept")
    if strata and not rows and not tables.lists_restrictions_of(component):
        low = 0.0
        values.notes.append(phrase("survey.no_restrictions"))
    elif doubted:
        values.notes.append(phrase("survey.unnamed_restriction"))
    if not all(_is_placed(row, "resdept") for row in rock):
        values.notes.append(phrase("survey.rock_without_depth"))
    if math.isinf(low):
        return None
    high = high if math.isfinite(high) else _deepest_rock(strata, values.plan)
    return Reading(min(low, high), high)


def _deepest_rock(strata: Sequence[Stratum], plan: Plan) -> float:
    """The top of the first horizon that the word lists read as rock."""
    words = lexicon(plan.rules)
    rock = (each for each in strata if ROCK in choices_in(words.read(each.description, each.codes).gives, words.kind))
    return min((each.top for each in rock if each.top >= 0), default=FAR_DOWN)


def flooding_of(tables: SurveyTables, component: str) -> tuple[str, ...]:
    """It never floods only where no month is left blank."""
    months = tables.under("comonth", "cokey", component)
    stated = [month for month in months if month["flodfreqcl"]]
    classes = {month["flodfreqcl"].lower() for month in stated}
    is_whole = {month["comonthkey"] for month in months} == {month["comonthkey"] for month in stated}
    return tuple(f"flooding {each}" for each in sorted(classes - {"none"} or (classes if is_whole else ())))
