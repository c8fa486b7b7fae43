"""What counts as more lenient, from knowledge/audit/."""

from functools import cache
from typing import Any, Literal

from pydantic import BaseModel

from linerwise.errors import RuleError
from linerwise.files import shipped
from linerwise.files.document import read_document


class Meaning(BaseModel):
    builds_nothing: list[str]
    thickness: str
    source: str
    uses_member: str
    demanded: str
    worth_building: str
    alternatives: list[list[str]]
    figures: dict[str, Literal["higher", "lower"]]
    demands: dict[str, Literal["higher", "lower"]]
    drawn: str
    passes: dict[str, str]
    passes_in_a_log: dict[str, str]
    read_from_a_log: list[str]
    trial_site: dict[str, Any]
    trial_soils: dict[str, Any]
    trial_boring: dict[str, Any]
    trial_strata: list[list[dict[str, Any]]]


@cache
def meaning() -> Meaning:
    return Meaning.model_validate(read_document(shipped.AUDIT / "leniency.yaml", RuleError).data)
