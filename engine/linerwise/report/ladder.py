"""Each option as a report shows it: where it stands against the answer, and why, in one sentence."""

from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from linerwise.explain.missing import missing_inputs
from linerwise.explain.phrases import phrase, sentence
from linerwise.explain.reasons import Reason
from linerwise.explain.what_if import Change
from linerwise.language import schema
from linerwise.language.model import SUITABLE
from linerwise.report.result import UNDETERMINED, Result
from linerwise.report.screening import changes_for

MOST_CHANGES = 4
MOST_CLAUSES = 2


@dataclass(frozen=True)
class Rung:
    """`cheaper` marks an option below the one that would be built on present data, and `dearer` one above it."""

    result: Result
    name: str
    option: schema.Option
    cheaper: bool
    dearer: bool

    @property
    def verdict(self) -> str:
        return self.result.verdicts[self.name]

    @property
    def reasons(self) -> list[Reason]:
        return self.result.reasons[self.name]

    @cached_property
    def changes(self) -> list[Change]:
        return list(islice(changes_for(self.result, self.name), MOST_CHANGES))

    @cached_property
    def chief_reasons(self) -> list[Reason]:
        """The law comes first. Of the reasons for an option, the innermost says the most."""
        rules = self.result.site.plan.rules.rules
        sure = [reason for reason in self.reasons if not reason.open]
        by_law = [reason for reason in sure if rules[reason.rule].pack]
        found = [reason for reason in sure if reason.here]
        found = [reason for n, reason in enumerate(found) if all(reason.rule != each.rule for each in found[:n])]
        if self.verdict == SUITABLE:
            found = found[-1:]
        return by_law[:1] or found[:MOST_CLAUSES] or sure[:1] or self.reasons[:1]

    @cached_property
    def why(self) -> str:
        if not self.chief_reasons:
            return ""
        first = self.chief_reasons[0]
        if self.verdict == UNDETERMINED and self.dearer:
            return phrase("not_settled")
        if self.verdict == UNDETERMINED and (first.open or not first.here) and (waits := self._waits_for):
            return phrase("waits_for", answers="; ".join(waits))
        return f"{sentence('; '.join(each.here for each in self.chief_reasons))}." if first.here else first.says

    @property
    def citations(self) -> list[str]:
        return [citation for reason in self.chief_reasons[:1] for citation in reason.citations[:1]]

    @property
    def _waits_for(self) -> list[str]:
        speaker = self.result.speaker(self.name)
        keys = speaker.keys_of(missing_inputs(speaker.evaluation, self.option.verdict))
        more = [phrase("more_answers")] if keys[MOST_CLAUSES:] else []
        return [self.result.label(key) for key in keys[:MOST_CLAUSES]] + more


def ladder_of(result: Result) -> list[Rung]:
    options = {} if result.standalone else result.site.plan.rules.options
    reach = options[result.fallback].rung if options and result.fallback else float("inf")
    return [Rung(result, name, each, each.rung < reach, each.rung > reach) for name, each in options.items()]
