"""What a report holds. Every format draws on this one model; each part is worked out when first read."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from linerwise.errors import SiteError
from linerwise.explain.grounds import Grounds
from linerwise.explain.margins import Margin, margins
from linerwise.explain.notes import Note
from linerwise.explain.reasons import Reason
from linerwise.explain.working import Working
from linerwise.intake.ground import IN_THE_SIDES
from linerwise.language import schema
from linerwise.language.model import GOAL
from linerwise.report import basis
from linerwise.report.close_calls import close_calls
from linerwise.report.findings import Findings, Line, lines_of
from linerwise.report.first_page import FirstPage, first_page, lines_in
from linerwise.report.inputs import (
    DEFAULT,
    InputLine,
    bare_label,
    given_by_subject,
    input_lines,
    log_lines,
    logs_in_brief,
)
from linerwise.report.ladder import Rung, ladder_of
from linerwise.report.packs import overriding
from linerwise.report.pond_result import PondResult
from linerwise.report.result import UNSUITABLE, Place, Result
from linerwise.report.savings import Saving, savings
from linerwise.report.setbacks import MetSetback, met_setbacks
from linerwise.report.specification import Action, actions, leaders, specification
from linerwise.report.workings import Worked, all_workings, deciding_workings
from linerwise.units.rounding import Shown

if TYPE_CHECKING:
    # The terminal's report draws nothing, and starts sooner without these.
    from linerwise.report.figures import Figure
    from linerwise.report.floor import FloorSearch

Detail = Literal["brief", "full"]

# Of what is missing, a first page names this many.
MOST_ASKS = 6
# In m/s: the round figure by which a report shows how its units of seepage convert.
SAMPLE_SEEPAGE = 1e-8


@dataclass(frozen=True)
class Ask:
    key: str
    label: str
    how: str


class Report:
    def __init__(self, result: Result, detail: Detail = "brief") -> None:
        self.result, self.site, self.is_full = result, result.site, detail == "full"
        self.wording, self.evaluation = result.wording, result.evaluation
        self.plan, self.rules = result.site.plan, result.site.plan.rules

    @cached_property
    def ladder(self) -> list[Rung]:
        return ladder_of(self.result)

    @cached_property
    def chosen(self) -> Rung | None:
        """The recommendation, or the fallback where that is undetermined."""
        return next((rung for rung in self.ladder if rung.name == self.result.fallback), None)

    @cached_property
    def leaders(self) -> list[Place]:
        return leaders(self.result)

    @cached_property
    def actions(self) -> list[Action]:
        return actions(self.result, self.leaders)

    @cached_property
    def findings(self) -> Findings:
        return Findings(self.result)

    @cached_property
    def design(self) -> list[Line]:
        return list(lines_of(self.result, self.findings.design, to_build_by=True).values())

    @cached_property
    def asks(self) -> list[Ask]:
        return [] if self.result.standalone else self.asks_for(self.result.missing)

    def asks_for(self, keys: list[str]) -> list[Ask]:
        questions = ((key, (slot := self.result.input_at(key)) and slot.fact.question) for key in keys)
        return [Ask(key, self.result.label(key), question.how if question else "") for key, question in questions]

    @cached_property
    def first_asks(self) -> list[Ask]:
        """Where no set of results is known to settle the site."""
        return [] if self.savings else self.asks[:MOST_ASKS]

    @cached_property
    def savings(self) -> list[Saving]:
        return savings(self.result)

    @cached_property
    def close_calls(self) -> list[Note]:
        return close_calls(self.result)

    @cached_property
    def reasons_as_drawn(self) -> list[Reason]:
        """One that is still open is left to the question that settles it."""
        return [each for each in self.result.proposal.reasons if not each.open] if self.result.proposal else []

    @cached_property
    def asks_as_drawn(self) -> list[Ask]:
        return self.asks_for(self.result.proposal.missing[:MOST_ASKS]) if self.result.proposal else []

    @cached_property
    def blockers_as_drawn(self) -> list[Note]:
        """Those of a design as drawn that the recommended design does not share."""
        proposal, shared = self.result.proposal, {note.text for note in self.result.notes("blocker")}
        return [note for note in proposal.blockers if note.text not in shared] if proposal else []

    @cached_property
    def first_page(self) -> FirstPage:
        blockers, proposal = self.result.notes("blocker"), self.result.proposal
        texts = [note.text for note in blockers] + [ask.label + ask.how for ask in self.first_asks]
        texts += [need.label + need.how for saving in self.savings for need in saving.needs]
        texts += overriding(self.plan) + [pack.title for pack in self.rules.in_force[1:]]
        if proposal:
            texts += [reason.text for reason in self.reasons_as_drawn]
            texts += [ask.label + ask.how for ask in self.asks_as_drawn]
            texts += [note.text for note in (*self.blockers_as_drawn, *proposal.warnings)]
        headings = bool(blockers) + bool(proposal) + bool(self.asks) + len(self.savings) + len(self.actions[1:])
        return first_page(self.result, self.close_calls, lines_in(texts) + 2.5 * headings)

    @cached_property
    def met_setbacks(self) -> list[MetSetback]:
        return list(met_setbacks(self.wording, self.result.fallback))

    @cached_property
    def floors(self) -> "FloorSearch | None":
        """None for a site with no borings, or whose logs share no depth."""
        from linerwise.report.floor import FloorSearch

        if isinstance(self.result, PondResult):
            with suppress(SiteError):
                return FloorSearch(self.result.borings.cut.ground.site, self.result.units)
        return None

    @cached_property
    def section(self) -> "list[Figure]":
        from linerwise.report.section_figure import draw_section

        return [] if self.result.standalone else draw_section(self.result, self.floors)

    @cached_property
    def given(self) -> list[tuple[str, str]]:
        return given_by_subject(self.result)

    @cached_property
    def strata(self) -> dict[str, str]:
        return logs_in_brief(self.result)

    @cached_property
    def deciding(self) -> list[Worked]:
        return deciding_workings(self.result, self.ladder, self.leaders, self.findings)

    @property
    def conversion(self) -> list[str]:
        """One seepage, in the units of the working and in those of the result."""
        seepage = self.rules.measures["seepage"]
        worked = self.rules.measures[seepage.worked_as]
        return self.wording.together([Shown(SAMPLE_SEEPAGE, SAMPLE_SEEPAGE, each) for each in (worked, seepage)])

    @cached_property
    def specification(self) -> dict[str, list[Note]]:
        return specification(self.result, self.leaders)

    @cached_property
    def not_checked(self) -> list[Note]:
        """A note that may apply is left to a check not made that already asks for its answer."""
        notes = self.result.notes("not_checked")
        asked = {key for note in notes if not note.open for key in note.needs}
        weighty = (note for note in notes if not note.open or note.kind not in ("advice", "not_checked"))
        return [note for note in weighty if not note.open or asked.isdisjoint(note.needs)]

    def _verdict_grounds(self) -> Grounds:
        grounds = Grounds(self.evaluation)
        for rung in self.ladder:
            if not rung.dearer:
                grounds.add(rung.option.verdict)
        return grounds

    @cached_property
    def _answer_grounds(self) -> list[Grounds]:
        """What the answer itself rests on, at each boring that speaks for it."""
        own, result = self._verdict_grounds(), self.result
        for name in (*self.findings.design, *(name for topic in self.findings.checks for name in topic.facts)):
            own.add(name)
        basis.add_notes(own, result.notes("blocker"))
        goals = [(result.speaker(rung.name).evaluation, rung.option.verdict) for rung in self.ladder if rung.cheaper]
        if isinstance(result, PondResult) and self.ladder[0].verdict != UNSUITABLE:
            placed = result.governing.placed
            goals += [(placed.judged(bed), placed.ground.name(IN_THE_SIDES)) for bed in placed.sides()]
        found = {self.evaluation: own}
        for run, goal in goals:
            found.setdefault(run, Grounds(run)).add(goal)
        return list(found.values())

    @cached_property
    def answer_assumptions(self) -> list[basis.Assumption]:
        """No answer rests on a rule that only may apply."""
        return [each for each in basis.assumptions(self.result, self._answer_grounds) if not each.open]

    @cached_property
    def defaults(self) -> dict[str, str]:
        """Those that the answer rests on, each once for all soils."""
        lines = input_lines(self.result, self._answer_grounds[0].facts)
        return {bare_label(line.slot.fact): line.value for line in lines if line.status == DEFAULT}

    @cached_property
    def references(self) -> list[schema.Source]:
        notes = self.result.notes("blocker", "condition", "warning", "consideration")
        notes = [*notes, *(note for part in self.specification.values() for note in part)]
        cited = [each.citations for each in (*notes, *(self.not_checked if self.is_full else ()))]
        cited += [reason.citations for rung in self.ladder for reason in rung.reasons]
        cited += [tuple(each.citations) for each in self.result.limits if self.rules.in_force]
        grounds = [*self._answer_grounds, *([self.grounds] if self.is_full else [])]
        return basis.references(self.rules, grounds, (citation for each in cited for citation in each))

    # The rest is for the appendices.

    @cached_property
    def margins(self) -> list[Margin]:
        return margins(self.wording, self._verdict_grounds())

    @cached_property
    def grounds(self) -> Grounds:
        """All that the report's verdicts, figures and notes rest on."""
        grounds = self._verdict_grounds()
        for name in (*self.findings.design, *(name for topic in self.findings.topics for name in topic.facts)):
            grounds.add(name)
        basis.add_notes(grounds, self.result.notes("blocker", "condition", "warning", "consideration", "advice"))
        return grounds

    @cached_property
    def inputs(self) -> list[InputLine]:
        read = () if self.result.standalone else self.plan.read_for([GOAL])
        asked = (name for name in read if not self.plan.slots[name].fact.is_worked_out)
        return input_lines(self.result, {*self.grounds.facts, *asked})

    @cached_property
    def logs(self) -> list[tuple[str, str]]:
        return list(log_lines(self.result))

    @cached_property
    def calculations(self) -> list[Working]:
        return all_workings(self.result, self.grounds)

    @cached_property
    def assumptions(self) -> list[basis.Assumption]:
        return basis.assumptions(self.result, [self.grounds, *self._answer_grounds])

    @cached_property
    def errata(self) -> list[schema.Erratum]:
        return basis.errata(self.rules, self.grounds)

    @cached_property
    def figures(self) -> "list[Figure]":
        from linerwise.report.figures import draw_figures

        return draw_figures(self.result)
