"""All that is under /review."""

from fastapi import APIRouter

from linerwise.intake.site import Pack


def reviewer_routes(pack: Pack) -> APIRouter:
    return APIRouter(prefix="/review", include_in_schema=False)
