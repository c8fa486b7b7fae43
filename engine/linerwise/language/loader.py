"""The rule set for a jurisdiction and any pack of the user's."""

import os
from functools import lru_cache
from pathlib import Path

from linerwise.errors import Location, Problem, RuleError, Unreadable
from linerwise.language.cached import cached_rules
from linerwise.language.jurisdictions import NATIONAL as NATIONAL
from linerwise.language.jurisdictions import SEPARATOR, packs_named, read_jurisdiction
from linerwise.language.jurisdictions import jurisdictions as jurisdictions
from linerwise.language.model import RuleSet
from linerwise.language.source_files import bases_of, pack_files, read_files, shipped_files


def load_rules(jurisdiction: str = NATIONAL, pack: str | os.PathLike[str] | None = None, called: str = "") -> RuleSet:
    """The national rules, under the shipped packs that are named, under the user's own.

    That takes the name of its folder, unless it is `called` otherwise."""
    try:
        jurisdiction = read_jurisdiction(jurisdiction)
    except Unreadable as cause:
        raise RuleError(Problem(str(cause), "jurisdiction")) from None
    if pack is None:
        return _shipped(jurisdiction)
    paths = pack_files(Path(pack))
    if not paths:
        raise RuleError(Problem("holds no .yaml file. Name a folder of rule files.", location=Location(str(pack))))
    return _load(jurisdiction, Path(pack), tuple((path, path.read_bytes()) for path in paths), called)


@lru_cache(maxsize=32)
def _shipped(jurisdiction: str) -> RuleSet:
    return cached_rules(jurisdiction, lambda: _load(jurisdiction, None, ()))


@lru_cache(maxsize=32)
def _load(jurisdiction: str, pack: Path | None, contents: tuple[tuple[Path, bytes], ...], called: str = "") -> RuleSet:
    """`contents` is part of the cache key, so that an edited pack is read again."""
    # With the parser, which a cached rule set does without.
    from linerwise.language.assembly import assemble

    own = read_files(((path, str(path)) for path, _ in contents), "")
    named = sorted({*packs_named(jurisdiction), *bases_of(own)})
    files = shipped_files(SEPARATOR.join(named))
    if pack is not None:
        name = called or pack.resolve().name
        name += " (own)" * (not name or name in {file.pack for file in files} | {NATIONAL})
        own = [file._replace(pack=name, own=True) for file in own]
    try:
        return assemble([*files, *own])
    except RuleError as error:
        faults = [each for each in error.problems if each.location.file not in {file.document.name for file in own}]
        if not named[1:] or len(faults) < len(error.problems):
            raise
        if own:
            _load(SEPARATOR.join(named), None, ())
            raise
        cause = f"{' and '.join(named)} cannot be in force together. Screen the site under each in turn. They clash at"
        raise RuleError(Problem(f"{cause} {faults[0].location}, over '{faults[0].key}'.", "jurisdiction")) from None
