"""A site's line in the list. Screening takes time, so it is kept until the site or the rules change."""

from contextlib import suppress
from typing import Any

from pydantic import BaseModel, ValidationError

from linerwise.errors import SiteError
from linerwise.intake.site_model import BORINGS, PROJECT
from linerwise.interview import waiting
from linerwise.interview.questions import typed_at
from linerwise.language.answers import is_blank
from linerwise.language.loader import load_rules
from linerwise.report.model import Report
from linerwise.report.result import UNDETERMINED
from linerwise.report.templating import macros
from linerwise.version import VERSION
from linerwise.web.sessions import Session, data_of
from linerwise.web.store import Revision


class Awaited(BaseModel):
    """One that is not `is_question` takes more drilling."""

    key: str
    label: str
    must_show: str
    option: str
    given: str
    is_question: bool
    unit: str
    choices: dict[str, str]


class Summary(BaseModel):
    """`test` is the one that the liner must pass, with its name and unit; `soils` are those it may be made on."""

    stamp: str
    standing: str
    is_readable: bool = True
    is_blocked: bool = False
    is_ready: bool = False
    questions: int = 0
    units: str = "us"
    project: dict[str, str] = {}
    awaited: list[Awaited] = []
    test: tuple[str, str, str] | None = None
    soils: dict[str, str] = {}


def summary_of(session: Session) -> Summary:
    store, saved = session.store, session.saved
    stamp = f"{saved.revision} {VERSION} {load_rules(pack=session.pack).fingerprint}"
    with suppress(ValidationError):
        if (kept := Summary.model_validate_json(store.extra(saved.site, "summary") or "")).stamp == stamp:
            return kept
    summary = _worked_out(session, stamp)
    store.keep_extra(saved.site, "summary", summary.model_dump_json())
    return summary


def _worked_out(session: Session, stamp: str) -> Summary:
    words, say = macros("web/standing.j2"), macros("sentences.j2")
    if session.faults:
        return Summary(stamp=stamp, standing=str(words.unreadable()), is_readable=False)
    interview, site = session.interview, session.interview.site
    summary = Summary(stamp=stamp, standing=str(words.answer(interview)), units=site.units, project=dict(site.project))
    summary.questions = len(interview.screening_keys)
    if interview.obstacles:
        return summary
    summary.is_ready, summary.is_blocked = True, bool(interview.result.notes("blocker"))
    for wait in waiting.waits(interview, Report(interview.result)):
        given = typed_at(site, wait.key) if wait.is_question else None
        awaited = Awaited(
            option=wait.option,
            given="" if is_blank(given) else str(given),
            key=wait.key,
            label=wait.label,
            must_show=str(say.must_show(wait.need)) if wait.need else "",
            is_question=wait.is_question,
            unit=interview.unit_of(wait.key).shown,
            choices=interview.question(wait.key).choices if wait.is_question else {},
        )
        summary.awaited.append(awaited)
    if interview.result.recommendation != UNDETERMINED and (test := waiting.design_test(interview)):
        summary.test = test, waiting.tests_of(interview)[test], waiting.unit_of(interview, test, site.units)
        summary.soils = waiting.soils_of(interview)
    return summary


def matches(saved: Revision, query: str) -> bool:
    """Whether each word is in the site's name, its project, its notes or a boring's name."""
    words, data = query.casefold().split(), dict[str, Any]()
    if not all(word in f"{saved.name} {saved.text}".casefold() for word in words if word.isalnum()):
        return False
    with suppress(SiteError):
        data = data_of(saved.text) if words else {}
    parts = [saved.name, data.get("notes"), *(data.get(PROJECT) or {}).values()]
    text = " ".join(map(str, filter(None, [*parts, *(each.get("name") for each in data.get(BORINGS) or ())])))
    return all(word in text.casefold() for word in words)
