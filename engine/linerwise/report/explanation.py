"""All that `explain` says about one fact or option."""

from dataclasses import dataclass

from linerwise.errors import Location, Problem, SiteError, shorten, suggest
from linerwise.explain.grounds import Grounds
from linerwise.explain.margins import Margin, margins
from linerwise.explain.missing import missing_inputs
from linerwise.explain.tree import TreeBuilder, Twig
from linerwise.explain.what_if import Change
from linerwise.language.model import GOAL, NOTE, SUITABLE
from linerwise.report.model import Ask, Report
from linerwise.report.pond_result import PondResult
from linerwise.report.result import Result


@dataclass(frozen=True)
class Alternative:
    option: str
    label: str
    changes: list[Change]


@dataclass(frozen=True)
class Explanation:
    tree: Twig
    missing: list[Ask]
    margins: list[Margin]
    alternatives: list[Alternative]
    boring: str | None = None
    overruled: tuple[str, ...] = ()
    packs: tuple[str, ...] = ()


def _at_a_boring(pond: Result, asked: str, name: str | None) -> tuple[Result, str | None]:
    """The one that is named, or that the fact is of, or that decides it for the pond."""
    if not isinstance(pond, PondResult):
        if name is not None:
            raise SiteError(Problem("is for a site with borings. Leave it out.", location=Location("--boring")))
        return pond, None
    borings = [place.log.boring for place in pond.borings.places]
    names = [each.name for each in borings]
    name = name or next((each.name for each in borings if asked.startswith(f"{each.key}.")), None)
    if name is None:
        result = pond.speaker(asked) if asked in pond.verdicts else pond.governing
        return result, result.placed.name
    if name not in names:
        cause = f"'{shorten(name)}' is not a boring of this site. Use one of: {', '.join(names)}."
        raise SiteError(Problem(cause, location=Location("--boring")))
    return pond.borings.result(names.index(name)), name


def explain_fact(pond: Result, asked: str, boring: str | None = None) -> Explanation:
    result, boring = _at_a_boring(pond, asked, boring)
    plan, report = result.site.plan, Report(result)
    options = plan.rules.options
    by_key = {slot.key: name for name, slot in plan.inputs.items() if slot.key not in plan.steps}
    by_key = {plan.names.shown(name): name for name in plan.steps} | by_key
    name = options[asked].verdict if asked in options else plan.names.resolve(by_key.get(asked, asked))
    if name not in plan.slots:
        known = [*options, *(plan.names.shown(name) for name in plan.slots if not name.startswith(NOTE))]
        raise SiteError(Problem(f"'{shorten(asked)}' is not a fact or an option. {suggest(asked, known)}"))
    grounds, wording = Grounds(result.evaluation), result.wording.as_typed
    grounds.add(name)
    rungs = [
        rung
        for rung in Report(pond).ladder
        if rung.verdict != SUITABLE and (rung.cheaper if name == GOAL else rung.option.verdict == name)
    ]
    is_on_the_ladder = name in (GOAL, *(option.verdict for option in options.values()))
    return Explanation(
        tree=TreeBuilder(wording).fact(name),
        missing=report.asks_for(result.keys_of(missing_inputs(result.evaluation, name))),
        margins=margins(wording, grounds),
        alternatives=[Alternative(rung.name, rung.option.label, rung.changes) for rung in rungs],
        boring=boring,
        packs=tuple(pack.name for pack in plan.rules.in_force),
        overruled=tuple(note.text for note in result.overruling_notes() if is_on_the_ladder),
    )
