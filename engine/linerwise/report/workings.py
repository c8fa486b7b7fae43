"""A report's calculations: the few that decided it, and all that it rests on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from linerwise.explain.deciding import Deciding
from linerwise.explain.grounds import Grounds
from linerwise.explain.phrases import phrase
from linerwise.explain.working import Working, branch_working, call_working
from linerwise.inference.values import FALSE
from linerwise.language.expressions import Call, walk
from linerwise.report.findings import Findings
from linerwise.report.ladder import Rung
from linerwise.report.result import UNSUITABLE, Place, Result


class Worked(NamedTuple):
    """The calculations on one `subject`, at one boring."""

    subject: str
    boring: str
    workings: list[Working]


def _boring(pond: Result, result: Result) -> str:
    return next((place.name for place in pond.places() if place.result is result), "")


def _judged_as(pond: Result, verdict: str) -> Place | None:
    """The first place at which the design as drawn has the pond's own verdict."""
    return next((each for each in pond.places() if (own := each.result.proposal) and own.verdict == verdict), None)


def _of_design(place: Place) -> Deciding:
    result, deciding = place.result, Deciding(place.result.wording)
    plan, option = result.site.plan, result.site.plan.rules.options[str(place.built)]
    deciding.add_verdict(option.verdict)
    for figure in option.figures:
        name, limit = (plan.names.resolve(each, shipped=True) for each in (figure, option.held_to.get(figure, "")))
        if result.is_sure_of(name):
            deciding.add_figure(name, limit)
    return deciding


def _subjects(
    result: Result, ladder: Sequence[Rung], leaders: Sequence[Place], findings: Findings
) -> Iterator[tuple[str, str, Deciding]]:
    options = result.site.plan.rules.options
    for rung in (each for each in ladder if each.cheaper and each.verdict == UNSUITABLE):
        deciding = Deciding((speaker := result.speaker(rung.name)).wording)
        deciding.add_verdict(rung.option.verdict)
        yield rung.option.label, _boring(result, speaker), deciding
    yield from ((options[str(place.built)].label, place.name, _of_design(place)) for place in leaders)
    if result.proposal and (place := _judged_as(result, result.proposal.verdict)):
        deciding = Deciding(place.result.wording)
        deciding.add_verdict(result.site.plan.names.resolve("proposed.verdict", shipped=True))
        yield phrase("design_as_drawn"), place.name, deciding
    failed: set[str] = set()
    for place in result.places():
        deciding = Deciding(place.result.wording)
        for note in place.result.notes_on(place.built, ("blocker",)):
            if (key := note.rule + note.topic) not in failed:
                failed.add(key)
                deciding.add_finding(note.fact)
        yield phrase("failed_checks"), place.name, deciding
    for topic in findings.checks:
        deciding = Deciding(result.wording)
        for name in topic.facts:
            deciding.add_figure(name)
        yield topic.about.title, "", deciding


def deciding_workings(
    result: Result, ladder: Sequence[Rung], leaders: Sequence[Place], findings: Findings
) -> list[Worked]:
    """For each cheaper option that fails, the design, a design as drawn, each blocker and each further check.

    None comes twice."""
    shown: set[tuple[str, str]] = set()
    found = []
    for subject, boring, deciding in _subjects(result, ladder, leaders, findings):
        fresh = [each for each in deciding.workings if (each.title, each.numbers) not in shown]
        shown |= {(each.title, each.numbers) for each in fresh}
        found += [Worked(subject, boring, fresh)] if fresh else []
    return found


def all_workings(result: Result, grounds: Grounds) -> list[Working]:
    wording, found = result.wording, dict[tuple[str, str], Working]()

    def was_run(call: Call) -> bool:
        return result.evaluation.number(call).present is not FALSE or bool(wording.outside_validity(call))

    for branch, name in grounds.branches.items():
        if not result.has_fact(name) and not isinstance(branch.value, Call):
            continue
        calls = [part for part in walk(branch.value) if isinstance(part, Call) and was_run(part)]
        workings = [
            call_working(wording, call, branch.rule.id, name if call is branch.value else "") for call in calls[::-1]
        ]
        for working in filter(None, [*workings, branch_working(wording, name, branch)]):
            found.setdefault((working.title, working.numbers), working)
    return list(found.values())
