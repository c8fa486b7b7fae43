"""JSON Schemas of the files that people write, for their editors.

An editor types YAML scalars and Linerwise does not, so every scalar may be text, a number or a boolean.
"""

from typing import Any, Literal

from linerwise.audit.cases import CaseFile
from linerwise.intake.boring_file import MOST_BORINGS, MOST_SAMPLES, MOST_STRATA
from linerwise.intake.site_model import (
    BORING_KEYS,
    BORINGS,
    LONGEST_NAME,
    PROJECT,
    PROJECT_KEYS,
    SAMPLE_KEYS,
    SITE_FORMAT,
    SOILS,
    STRATUM_KEYS,
    input_tree,
    soil_tree,
)
from linerwise.language.loader import jurisdictions
from linerwise.language.model import THIS, Fact, RuleSet
from linerwise.language.schema import RuleFile

Kind = Literal["site", "rules", "cases"]
Schema = dict[str, Any]

_SCALAR = ["string", "number", "boolean", "null"]
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def json_schema(kind: Kind, rules: RuleSet) -> Schema:
    if kind == "site":
        site = _object(tree := input_tree(rules), rules, "")
        site["properties"] = _header() | _logs(tree, rules) | site["properties"]
        return _DIALECT | {"title": "Linerwise site"} | site | {"type": "object"}
    schema: dict[str, Any] = _loosened((RuleFile if kind == "rules" else CaseFile).model_json_schema())
    # The short forms: a section as its title, and a table row as its cells.
    for name, short in (("SourcePart", {"type": _SCALAR}), ("Row", {"type": "array"})):
        if name in schema["$defs"]:
            schema["$defs"][name] = {"anyOf": [schema["$defs"][name], short]}
    return _DIALECT | schema | {"title": f"Linerwise {kind}"}


def _loosened(schema: Any, name: str = "") -> Any:
    if isinstance(schema, list):
        return [_loosened(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    if name in ("properties", "$defs"):
        return {key: _loosened(value, f"field {key}") for key, value in schema.items()}
    loose = {key: _loosened(value, key) for key, value in schema.items() if key not in ("title", "default")}
    kind = loose.get("type")
    if name == "field format":
        return {"enum": [1, "1"]}
    if kind in ("string", "boolean", "integer", "number") and "enum" not in loose:
        loose["type"] = _SCALAR
    elif kind == "array" and loose.get("items", {}).get("type") == _SCALAR:
        loose["type"] = ["array", *_SCALAR]
    elif name == "field choices":
        loose["type"] = ["object", "array"]
    return loose


def _header() -> Schema:
    one, name = {"enum": jurisdictions()}, f"({'|'.join(jurisdictions())})"
    several = f"^{name}( ?, ?{name})+$"
    return {
        "format": {"enum": [SITE_FORMAT, str(SITE_FORMAT)]},
        "name": {"type": _SCALAR, "maxLength": LONGEST_NAME},
        "notes": {"type": _SCALAR},
        "jurisdiction": {"anyOf": [one, {"type": "array", "items": one}, {"type": "string", "pattern": several}]},
        "units": {"enum": ["us", "si"], "description": "The units of the report."},
        "estimated": {"type": ["array", "string"], "description": "Keys or sections whose values are estimates."},
        "interview": {"type": "object", "description": "The questionnaire's progress."},
    }


def _logs(tree: dict[str, Any], rules: RuleSet) -> Schema:
    def with_text(inputs: dict[str, Any], keys: tuple[str, ...], **more: Schema) -> Schema:
        schema = _object(inputs, rules, "")
        return schema | {"properties": schema["properties"] | {key: {"type": _SCALAR} for key in keys} | more}

    def listed(items: Schema, most: int) -> Schema:
        return {"type": ["array", "null"], "maxItems": most, "items": items}

    strata = listed(with_text(soil_tree(tree), STRATUM_KEYS), MOST_STRATA)
    samples = listed(with_text(soil_tree(tree), SAMPLE_KEYS), MOST_SAMPLES)
    boring = with_text({"bedrock": tree["ground"]["bedrock"]}, BORING_KEYS, strata=strata, samples=samples)
    return {
        PROJECT: with_text({}, PROJECT_KEYS),
        BORINGS: listed(boring, MOST_BORINGS),
        SOILS: with_text(soil_tree(tree), ()),
    }


def _object(tree: dict[str, Any], rules: RuleSet, prefix: str) -> Schema:
    section, properties = rules.sections.get(prefix[:-1]), {}
    for key, entry in sorted(tree.items()):
        if isinstance(entry, Fact):
            if not section or section.gate != prefix + key:
                properties[key] = _input(entry)
        elif "0" in entry:
            most = rules.sections[prefix + key].most
            properties[key] = {
                "type": ["array", "null"],
                "maxItems": most,
                "items": _object(entry["0"], rules, f"{prefix}{key}.0."),
            }
        else:
            properties[key] = _object(entry, rules, f"{prefix}{key}.")
    kinds = ["object", *(["string", "boolean"] if section and section.gate else []), "null"]
    return {"type": kinds, "properties": properties, "additionalProperties": False}


def _input(fact: Fact) -> Schema:
    question = fact.question
    assert question is not None
    schema: Schema = {"description": f"{question.question.replace(f'{{{THIS}}}', 'this one')} {question.help}"}
    if fact.member_of:
        return schema | {"type": ["array", "string", "null"], "items": {"enum": list(question.choices)}}
    if question.key:
        # A symbol may be typed in any case, or as two.
        return schema | {"type": _SCALAR, "examples": list(fact.choices)}
    if fact.choices:
        words = [*fact.choices, *question.also, *([True, False] if fact.type == "yes_no" else []), "unknown", None]
        return schema | {"anyOf": [{"enum": words}, {"type": "string", "pattern": " or "}]}
    if fact.measure and fact.measure.is_date:
        schema["description"] += " A date, written year-month-day."
    kinds = _SCALAR if fact.type == "number" else ["array", "object", "string", "null"]
    return schema | {"type": kinds, "examples": [question.example]}
