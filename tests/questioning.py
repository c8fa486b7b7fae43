"""Answering a questionnaire from a finished site, as a technician would from a boring log."""

from linerwise.intake.site_data import get_at, path_of
from linerwise.interview.core import Interview


def reply(question, full, members):
    """`members` is how many layers have been described so far."""
    if question.key == "interview.layers":
        return "yes" if len(full["layers"]) > members else "no"
    if question.must_tick:
        ticked = [key for key in question.choices if get_at(full, path_of(key)) not in (None, "no", "none", "nrcs")]
        return ticked or ["none"]
    typed = get_at(full, path_of(question.key))
    if isinstance(typed, dict):
        return "yes"
    return "unknown" if typed is None else typed


def answer_what_is_asked(full, pack=None, start=None):
    """The interview at the end of the screening, and the keys that it asked."""
    interview, asked = Interview.of(start or {}, pack), []
    while question := interview.screening_question:
        asked.append(question.key)
        interview = interview.answer(question.key, reply(question, full, len(interview.lists().get("layers", ()))))
    return interview, asked
