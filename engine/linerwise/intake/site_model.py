"""The pydantic model of a site file, built from the rule set's inputs so that a pack brings its own keys."""

from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, create_model

from linerwise.errors import Unreadable, shorten
from linerwise.language.answers import THERE_IS_NONE, Answer, is_blank, read_answer, read_choice, split_items
from linerwise.language.grounding import inputs_of
from linerwise.language.model import NO, YES, Fact, RuleSet

SITE_FORMAT = 1
NONE = "none"
LONGEST_NAME = 200
LONGEST_NOTES = 10_000

_CONFIG = ConfigDict(extra="forbid", defer_build=True)


def _format(version: str | None) -> str | None:
    if version not in (None, str(SITE_FORMAT), f"{SITE_FORMAT}.0"):
        raise Unreadable(
            f"this release reads format {SITE_FORMAT}, not '{shorten(version)}'. Upgrade Linerwise for a later one."
        )
    return version


def _units(typed: str | None) -> str | None:
    return typed and read_choice(typed, {"us": "", "si": ""}, {"metric": "si"})


def _keys(typed: Any) -> tuple[str, ...] | None:
    return None if typed is None else tuple(str(item).strip() for item in split_items(typed))


def _progress(typed: Any) -> Any:
    if typed is not None and not isinstance(typed, dict):
        raise Unreadable("holds the questionnaire's progress, as keys and values. Remove it.")
    return typed


class Header(BaseModel):
    model_config = _CONFIG

    format: Annotated[str | None, AfterValidator(_format)] = None
    name: str | None = Field(None, max_length=LONGEST_NAME)
    notes: str | None = Field(None, max_length=LONGEST_NOTES)
    jurisdiction: str | None = None
    interview: Annotated[Any, AfterValidator(_progress)] = None
    estimated: Annotated[Any, AfterValidator(_keys)] = None
    units: Annotated[str | None, AfterValidator(_units)] = None


def read_input(fact: Fact, typed: Any) -> Answer | None:
    meanings = {*fact.choices, *(fact.question.also if fact.question else ())}
    if fact.optional and isinstance(typed, str) and typed.strip().lower() == NONE and NONE not in meanings:
        if fact.is_awaited and fact.may_be_none:
            return THERE_IS_NONE
        if not fact.choices:
            return None
    return None if is_blank(typed) else read_answer(fact, typed)


def read_several(fact: Fact, typed: Any) -> dict[str, Answer] | None:
    """A yes or no for each choice."""
    if is_blank(typed) or fact.question is None:
        return None
    choices = fact.question.choices
    items = [item for item in split_items(typed) if str(item).strip().lower() != NONE]
    chosen = {read_choice(str(item), choices, fact.question.also) for item in items}
    return {choice: frozenset([YES if choice in chosen else NO]) for choice in choices}


def input_tree(rules: RuleSet) -> dict[str, Any]:
    """The inputs nested as in a site file. A list has the one member "0"."""
    tree: dict[str, Any] = {}
    for slot in inputs_of(rules).values():
        *parents, leaf = (slot.key if slot.fact.member_of else slot.name).split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch[leaf] = slot.fact
    return tree


@lru_cache(maxsize=32)
def site_model(rules: RuleSet) -> type[BaseModel]:
    return _model("Site", input_tree(rules), Header)


def _model(name: str, tree: dict[str, Any], base: type[BaseModel] | None = None) -> type[BaseModel]:
    fields: dict[str, Any] = {}
    for key, entry in tree.items():
        annotation: Any
        if isinstance(entry, Fact):
            annotation = Annotated[Any, AfterValidator(partial(read_several if entry.member_of else read_input, entry))]
        elif "0" in entry:
            annotation = list[_model(key, entry["0"]) | None] | None  # type: ignore[misc]
        else:
            annotation = _model(key, entry) | None
        # The alias keeps a key such as 'copy' clear of pydantic's own names.
        fields[f"key_{key}"] = (annotation, Field(None, alias=key))
    if base:
        return create_model(name, __base__=base, **fields)
    return create_model(name, __config__=_CONFIG, **fields)
