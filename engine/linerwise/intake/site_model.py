"""The pydantic model of a site file, built from the rule set's inputs so that a pack brings its own keys."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, create_model

from linerwise.errors import Unreadable, shorten
from linerwise.intake.boring import LAYERS
from linerwise.language.answers import THERE_IS_NONE, Answer, is_blank, read_answer, read_choice, split_items
from linerwise.language.grounding import inputs_of
from linerwise.language.model import NO, YES, Fact, RuleSet
from linerwise.language.plan import Plan
from linerwise.units.numerals import without_full_stop

SITE_FORMAT = 1
NONE = "none"
LONGEST_NAME = 200
LONGEST_NOTES = 10_000

PROJECT, BORINGS, SOILS = "project", "borings", "soils"
PROJECT_KEYS = ("owner", "location", "job", "prepared_by", "date")
BORING_KEYS = ("name", "elevation", "depth_to_water_table", "depth_to_bedrock", "codes", "notes")
SAMPLE_KEYS = ("depth", "top", "base", "name")
STRATUM_KEYS = ("depth", "top", "base", "description", "unit", "codes")

_TEXT = (Annotated[str, Field(max_length=LONGEST_NOTES)] | None, None)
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
    # It is read before the rest, since it chooses the rules.
    jurisdiction: Any = None
    interview: Annotated[Any, AfterValidator(_progress)] = None
    estimated: Annotated[Any, AfterValidator(_keys)] = None
    units: Annotated[str | None, AfterValidator(_units)] = None


def says_none(typed: Any) -> bool:
    return isinstance(typed, str) and without_full_stop(typed.strip().lower()) == NONE


def read_input(fact: Fact, typed: Any) -> Answer | None:
    meanings = {*fact.choices, *(fact.question.also if fact.question else ())}
    if fact.optional and says_none(typed) and NONE not in meanings:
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
    items = [item for item in split_items(typed) if not says_none(item)]
    chosen = {read_choice(str(item), choices, fact.question.also) for item in items}
    return {choice: frozenset([YES if choice in chosen else NO]) for choice in choices}


def input_tree(rules: RuleSet) -> dict[str, Any]:
    """The inputs nested as in a site file. A list has the one member "0"."""
    tree: dict[str, Any] = {}
    for slot in inputs_of(rules).values():
        *parents, leaf = (slot.name if slot.is_gate else slot.key).split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch[leaf] = slot.fact
    return tree


@lru_cache(maxsize=32)
def site_model(rules: RuleSet, logged: bool = False) -> type[BaseModel]:
    """`logged` adds `borings` and `soils`, which take time to build. A key that a pack has taken stays the pack's."""
    tree = input_tree(rules)
    more: dict[str, Any] = {}
    if not isinstance(own := tree.get(PROJECT, {}), Fact):
        details = {key: _TEXT for key in PROJECT_KEYS if key not in own}
        tree.pop(PROJECT, None)
        more[f"key_{PROJECT}"] = (_model(PROJECT, own, more=details) | None, Field(None, alias=PROJECT))
    if logged:
        more |= {key: (model, None) for key, model in _logged_models(tree).items() if key not in tree}
    return _model("Site", tree, Header, more)


def soil_tree(tree: dict[str, Any]) -> dict[str, Any]:
    """A stratum's thickness follows from its depths."""
    return {key: entry for key, entry in tree[LAYERS]["0"].items() if key != "thickness"}


def _logged_models(tree: dict[str, Any]) -> dict[str, Any]:
    def entries(name: str, keys: tuple[str, ...]) -> Any:
        model = _model(
            name, {k: v for k, v in soil_tree(tree).items() if k not in keys}, more=dict.fromkeys(keys, _TEXT)
        )
        return list[model | None] | None, None  # type: ignore[valid-type]

    lists = {"strata": entries("stratum", STRATUM_KEYS), "samples": entries("sample", SAMPLE_KEYS)}
    boring = _model("boring", {"bedrock": tree["ground"]["bedrock"]}, more=dict.fromkeys(BORING_KEYS, _TEXT) | lists)
    return {BORINGS: list[boring | None] | None, SOILS: _model(SOILS, soil_tree(tree)) | None}  # type: ignore[valid-type]


def answers_of(model: BaseModel, prefix: str = "") -> Iterator[tuple[str, Answer]]:
    """By the keys that they are written under."""
    for field in sorted(model.model_fields_set):
        value, key = getattr(model, field), prefix + field.removeprefix("key_")
        if value is None or not field.startswith("key_"):
            continue
        if isinstance(value, BaseModel):
            yield from answers_of(value, key + ".")
        elif isinstance(value, list):
            for index, member in enumerate(value):
                yield from answers_of(member, f"{key}.{index}.") if member else ()
        elif isinstance(value, dict):
            yield from ((f"{key}.{choice}", answer) for choice, answer in value.items())
        else:
            yield key, value


def by_name(plan: Plan, written: Iterable[tuple[str, Answer]]) -> dict[str, Answer]:
    """By the names of their inputs. A shipped input also takes the answer to a pack's twin of it."""
    answers = dict(written)
    for slot in plan.written_elsewhere:
        if slot.key != slot.name and slot.key in answers:
            answers[slot.name] = answers.pop(slot.key)
        elif answers.get(slot.shares):
            answers.setdefault(slot.name, answers[slot.shares])
    return answers


def _model(
    name: str, tree: dict[str, Any], base: type[BaseModel] | None = None, more: Mapping[str, Any] | None = None
) -> type[BaseModel]:
    fields: dict[str, Any] = dict(more or {})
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
