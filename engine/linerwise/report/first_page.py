"""Which notes stand on a report's first page. Nothing is dropped: the rest follow it."""

from collections.abc import Sequence
from typing import NamedTuple

from linerwise.explain.notes import Note
from linerwise.report.result import Result

# In lines of this many characters, what the page holds below its title block and finding. A PDF shrinks
# its type a little where that is needed.
LINE, ROOM = 105, 36
_HEADING = 2.5
# However full it is, it keeps this many of each list.
FEWEST = 2
# The parts of a specification that call for something to be done before the work starts.
_BEFOREHAND = ("", "tests", "material", "moisture")


class FirstPage(NamedTuple):
    """`more_warnings` and `more_steps` belong on it, and found no room. `other_warnings` bear on another design.

    `not_made` always stands on it. Where they would crowd it, those in `more_not_made` stand only by the answers that
    they lack, which are `unanswered`. `spare` is the lines that are left."""

    not_made: list[Note]
    warnings: list[Note]
    steps: list[Note]
    more_warnings: list[Note]
    more_steps: list[Note]
    other_warnings: list[Note]
    spare: float
    more_not_made: list[Note]
    unanswered: list[str]


def lines_in(texts: Sequence[str]) -> float:
    """With their citations, and the space between them."""
    return sum((len(text) + LINE // 2) // LINE + 1.4 for text in texts)


def _fitting(lists: Sequence[list[Note]], room: float) -> list[int]:
    """How many of each fit, when they take turns."""
    counts = [0] * len(lists)
    for place in range(max(map(len, lists))):
        for n, notes in enumerate(lists):
            if counts[n] == place < len(notes) and (place < FEWEST or lines_in([notes[place].text]) <= room):
                room -= lines_in([notes[place].text])
                counts[n] += 1
    return counts


def _steps(result: Result) -> list[Note]:
    """The specification has the rest, and the same requirement of any other soil."""
    steps: list[Note] = []
    for note in result.notes("condition"):
        is_early = note.brief or (note.specifies in _BEFOREHAND and not note.open)
        if not (note.specifies and result.fallback) or (is_early and all(each.rule != note.rule for each in steps)):
            steps.append(note)
    return steps


def checks_not_made(result: Result) -> list[Note]:
    """Those marked to be seen with the answer, as a legal setback is. Open advice or conditions are no such checks."""
    return [note for note in result.notes("not_checked") if note.brief and note.kind in ("blocker", "not_checked")]


def first_page(result: Result, close_calls: Sequence[Note], taken: float) -> FirstPage:
    """`taken` is the lines that go to blockers, tests and a design as drawn."""
    not_made = checks_not_made(result)
    is_crowded = taken + lines_in([note.text for note in not_made]) > ROOM - _HEADING
    later = [note for note in not_made if is_crowded and note.open and note.needs]
    later = later if len(later) > FEWEST else []
    unanswered = [result.label(key) for key in dict.fromkeys(key for note in later for key in note.needs)]
    texts = [note.text for note in not_made if note not in later] + ["; ".join(unanswered)] * bool(later)
    taken += lines_in(texts) + _HEADING * bool(not_made)
    built = {place.built for place in result.places()}
    warnings, others = list(close_calls), list[Note]()
    under_the_proposal = {note.text for note in result.proposal.warnings} if result.proposal else set()
    for note in (each for each in result.notes("consideration", "warning") if each.text not in under_the_proposal):
        (warnings if note.bears_on is None or built.intersection(note.bears_on) else others).append(note)
    steps, blocked = _steps(result), {note.topic for note in result.notes("blocker")}
    # The last option is to build nothing here, and so to meet no condition.
    if result.fallback == [*result.site.plan.rules.options][-1] and not result.standalone:
        steps, others = [], others + steps

    def rank(note: Note) -> tuple[bool, ...]:
        """A doubt is not urgent beside a blocker on its topic. A caution common to all such designs comes late."""
        is_urgent = note.urgent and not (note.open and note.topic in blocked)
        return not is_urgent, note.open, note.bears_on is not None, note.specifies != "tests"

    warnings.sort(key=rank)
    steps = sorted(steps, key=rank) + [note for note in result.notes("advice") if note.brief]
    shown, listed = _fitting([warnings, steps], ROOM - taken)
    spare = ROOM - taken - lines_in([note.text for note in (*warnings, *steps)])
    return FirstPage(
        not_made, warnings[:shown], steps[:listed], warnings[shown:], steps[listed:], others, spare, later, unanswered
    )
