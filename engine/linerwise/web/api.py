"""The JSON API. It stores nothing: each request carries its whole site."""

from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, Query, Request
from pydantic import BaseModel, ConfigDict

import linerwise
from linerwise.errors import MOST_PROBLEMS_SHOWN, SiteError
from linerwise.files.json_keys import repeated_keys
from linerwise.intake.site import Pack
from linerwise.intake.site_data import as_text
from linerwise.interview.core import Interview
from linerwise.interview.questions import Question
from linerwise.report.model import Ask
from linerwise.units.measure import System


class Fault(BaseModel):
    key: str
    message: str


class Refusal(BaseModel):
    problems: list[Fault]


class Reply(BaseModel):
    key: str
    value: str | list[str]


class Progress(BaseModel):
    """A site so far, and an answer to add to it first, if there is one."""

    model_config = ConfigDict(extra="forbid")

    site: dict[str, Any] = {}
    answer: Reply | None = None


class Next(BaseModel):
    """`screened` turns true once no question can change the recommendation; `question` is null at the end."""

    site: dict[str, Any]
    question: Question | None
    screened: bool
    recommendation: str
    verdicts: dict[str, str]
    to_find_out: list[Ask]


async def _refuse_repeated_keys(request: Request) -> None:
    if problems := repeated_keys(await request.body()):
        raise SiteError(problems[:MOST_PROBLEMS_SHOWN])


def api_routes(pack: Pack) -> APIRouter:
    refusal: dict[int | str, dict[str, Any]] = {422: {"model": Refusal, "description": "Bad input"}}
    router = APIRouter(prefix="/api", dependencies=[Depends(_refuse_repeated_keys)], responses=refusal)

    @router.post("/screen")
    def screen(
        site: Annotated[dict[str, Any], Body(examples=[{"pond": {"liquid_depth": "12 ft"}}])],
        units: System | None = None,
        jurisdiction: Annotated[list[str] | None, Query(description="Packs between commas, or one in each.")] = None,
    ) -> dict[str, Any]:
        """Screen a site. The body has a site file's keys; the reply is that of `screen --format json`."""
        return linerwise.screen(site, units=units, jurisdiction=jurisdiction, rules=pack).to_dict()

    @router.post("/next-question")
    def next_question(progress: Progress) -> Next:
        """Get the next question. Send back the returned `site` with the next answer; 'unknown' is always one."""
        interview = Interview.of(as_text(progress.site), pack)
        if progress.answer:
            interview = interview.answer(progress.answer.key, as_text(progress.answer.value))
        screened = interview.screening_question is None
        return Next(
            site=interview.site.data,
            question=interview.next_question,
            screened=screened,
            recommendation=interview.recommendation,
            verdicts=interview.verdicts,
            to_find_out=interview.to_find_out() if screened else [],
        )

    return router
