"""A site written as a file. An existing file keeps its comments, order and spelling."""

import io
import json
import re
from contextlib import suppress
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError

from linerwise.errors import SiteError
from linerwise.files.document import parse_document, quote_bounds
from linerwise.intake.site_model import BORINGS, SITE_FORMAT

# The key and all that is indented under it, but not the comments that follow.
_BORINGS_BLOCK = re.compile(rf"^{BORINGS}[ \t]*:.*\n(?:(?:(?:#.*)?\n)*+(?:[ \t]|- ).*\n)*", re.MULTILINE)


def _yaml() -> YAML:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _dump(content: Any) -> str:
    stream = io.StringIO()
    _yaml().dump(content, stream)
    return stream.getvalue()


def _data(text: str) -> Any:
    return parse_document(text.encode(), "", SiteError).data


def fresh_text(data: dict[str, Any]) -> str:
    return _dump({"format": SITE_FORMAT, **{key: _in_lines(each) for key, each in data.items() if key != "format"}})


def revised_text(text: str, data: dict[str, Any]) -> str | None:
    """`text` changed to hold `data`; None where that cannot be done in place, as with an alias."""
    if text.lstrip().startswith("{"):
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"
    try:
        try:
            tree = _yaml().load(text)
        except YAMLError:
            tree = _yaml().load(quote_bounds(text))
        revised = _dump(_synced(tree, _data(text), data))
        return revised if _data(revised) == data else None
    except (YAMLError, ValueError, LookupError):
        return None


def with_borings(text: str, data: dict[str, Any], borings: list[dict[str, Any]], as_json: bool) -> tuple[str, bool]:
    """A file that holds `data` with these borings, a line for each stratum; and whether `text` kept its form."""
    whole = data | {BORINGS: _in_lines(borings)}
    if as_json or text.lstrip().startswith("{"):
        return revised_text("{", whole) or "", True
    block = _dump({BORINGS: whole[BORINGS]})
    spliced, found = _BORINGS_BLOCK.subn(lambda _: block, text.replace("\r\n", "\n").rstrip("\n") + "\n", 1)
    spliced = spliced if found else spliced + block
    with suppress(SiteError):
        if text.strip() and (revised := spliced if _data(spliced) == whole else revised_text(spliced, whole)):
            return revised, True
    return fresh_text(whole), False


def _in_lines(value: Any, key: str = "") -> Any:
    """With a line for each stratum and sample."""
    if isinstance(value, dict):
        return {name: _in_lines(each, name) for name, each in value.items()}
    if not isinstance(value, list):
        return value
    if key not in ("strata", "samples") or not all(isinstance(each, dict) for each in value):
        return [_in_lines(each) for each in value]
    lines = [CommentedMap(each) for each in value]
    for line in lines:
        line.fa.set_flow_style()
    return lines


def _synced(node: Any, old: Any, new: Any, name: str = "") -> Any:
    if old == new:
        return node
    if isinstance(old, dict) and isinstance(new, dict) and old:
        for key in old.keys() - new.keys():
            del node[key]
        for key, value in new.items():
            if key not in old or old[key] != value:
                node[key] = _synced(node.get(key), old.get(key), value, key)
        return node
    if isinstance(old, list) and isinstance(new, list) and old and new:
        removed = next((n for n in range(len(old)) if old[:n] + old[n + 1 :] == new), None)
        if removed is not None:
            del node[removed]
            return node
        if len(new) >= len(old):
            for index, value in enumerate(new[: len(old)]):
                node[index] = _synced(node[index], old[index], value)
            node.extend(_in_lines(new[len(old) :], name))
            return node
    return _in_lines(new, name)
