"""All that is under /review."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import APIRouter, Response

from linerwise.intake.site import Pack
from linerwise.web.reviewer.batch import batch_routes
from linerwise.web.reviewer.compare import compare_routes
from linerwise.web.reviewer.design import design_routes
from linerwise.web.reviewer.forms import reviewer_page
from linerwise.web.reviewer.jobs import Jobs
from linerwise.web.reviewer.verify import verify_routes


def reviewer_routes(pack: Pack) -> APIRouter:
    jobs = Jobs()

    @asynccontextmanager
    async def lifespan(_: object) -> AsyncIterator[None]:
        try:
            yield
        finally:
            jobs.close()

    router = APIRouter(prefix="/review", include_in_schema=False, lifespan=lifespan)

    @router.get("")
    def home() -> Response:
        return reviewer_page("home", jobs=jobs.all())

    for routes in (verify_routes(pack), design_routes(pack), batch_routes(jobs, pack), compare_routes()):
        router.include_router(routes)
    return router
