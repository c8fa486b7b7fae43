"""The limits that the design is held to, each with its source."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from linerwise.explain.origin import Origin, origins
from linerwise.explain.phrases import phrase
from linerwise.explain.wording import Wording
from linerwise.inference.values import is_open


class Governing(NamedTuple):
    fact: str
    label: str
    value: str
    source: str
    origin: Origin
    citations: list[str]

    def to_dict(self) -> dict[str, Any]:
        pack, rule, _, key = self.origin
        named = {"pack": pack or None, "rule": rule or None, "key": key or None}
        return {"fact": self.fact, "source": self.source, **named, "citations": self.citations}


def governing(wording: Wording, built: str | None) -> Iterator[Governing]:
    """With nothing to build, they are those of the last option."""
    run, plan = wording.evaluation, wording.evaluation.plan
    titles = {pack.name: pack.title for pack in plan.rules.in_force}
    for written in plan.rules.options[built or [*plan.rules.options][-1]].limits:
        # Of several, the first whose source can be traced: the cut of a boring hands over only figures.
        for name in (plan.names.resolve(each, shipped=True) for each in written.split(" or ")):
            fact, value = plan.slots[name].fact, run.fact(name)
            is_idle = not value.present.maybe or (fact.choices and not (run.is_yes(name) or is_open(value)))
            if is_idle or not (found := origins(run, name)):
                continue
            shown = wording.together([wording.of_fact(name)])[0]
            for each in {origin.pack or origin.key: origin for origin in reversed(found)}.values():
                source = titles.get(each.pack) or phrase("source.site" if each.key else "source.national")
                source = phrase("source.perhaps", source=source) if is_open(value) else source
                yield Governing(name, wording.label(name), shown, source, each, wording.citations(each.cites))
            break
