"""The cache gives what parsing gives, and nothing that is wrong with it changes an answer."""

import dataclasses
import json
import os
import shutil
import subprocess
import sys

import pytest
from pydantic import BaseModel

from linerwise.calculators.declare import Formula
from linerwise.files import cache, shipped
from linerwise.language import cached
from linerwise.language.assembly import assemble
from linerwise.language.grounding import Grounder, shape_of
from linerwise.language.loader import jurisdictions, load_rules
from linerwise.language.source_files import shipped_files
from support import BORINGS, DAIRY, ROOT


@pytest.fixture
def store(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_in_use", cache.Cache(tmp_path))
    monkeypatch.setattr(cached, "_kept", {})
    return cache.in_use()


def never():
    pytest.fail("It was worked out again.")


def assert_same(first, second):
    """In kind, in value, and in what is shared."""
    twins, pending = {}, [(first, second)]
    while pending:
        one, other = pending.pop()
        assert type(one) is type(other)
        if isinstance(one, str | int | float | set | frozenset | Formula | None):
            assert one == other
        elif id(one) in twins:
            assert twins[id(one)] is other
        else:
            twins[id(one)] = other
            pending += zip(parts(one), parts(other), strict=True)


def parts(value):
    if isinstance(value, BaseModel):
        return [value.model_fields_set, *(getattr(value, name) for name in type(value).model_fields)]
    if dataclasses.is_dataclass(value):
        return [getattr(value, each.name) for each in dataclasses.fields(value)]
    return [*value, *value.values()] if isinstance(value, dict) else list(value)


@pytest.mark.parametrize("name", ["nrcs", ",".join(sorted(set(jurisdictions()) - {"nrcs"}))])
def test_rules_and_their_plan_come_back_whole(store, name):
    rules = cached.cached_rules(name, lambda: assemble(shipped_files(name)))
    shape = shape_of(rules, {"layers": 2})
    plan = cached.cached_plan(rules, shape, True, Grounder(rules, shape, True).plan)
    read = cached.cached_rules(name, never)
    assert read is not rules
    assert_same(plan, cached.cached_plan(read, shape, True, never))


def signed(store, data):
    store.write("nrcs", data)
    return (store.folder / "nrcs.json").read_bytes()


DAMAGE = {
    "empty": lambda store, raw: b"",
    "cut short": lambda store, raw: raw[: len(raw) // 2],
    "one figure changed": lambda store, raw: raw.replace(b'"36 in"', b'"96 in"').replace(b'"2 ft"', b'"1 ft"'),
    "not text": lambda store, raw: bytes(range(256)) * 9,
    "another entry": lambda store, raw: (store.write("other", []), (store.folder / "other.json").read_bytes())[1],
    "another shape": lambda store, raw: signed(store, [1]),
    "nothing in it": lambda store, raw: signed(store, {"atoms": [], "layers": []}),
    "a function named": lambda store, raw: signed(store, {"atoms": ["exit 1"], "layers": [["posix.system", [[0]]]]}),
    "a bad reference": lambda store, raw: signed(store, {"atoms": [], "layers": [["builtins.list", [[10**9]]]]}),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_entry_is_ignored_and_written_again(store, rules, damage):
    cached.cached_rules("nrcs", lambda: rules)
    raw = (entry := store.folder / "nrcs.json").read_bytes()
    entry.write_bytes(damaged := DAMAGE[damage](store, raw))
    assert damaged != raw
    assert cached.cached_rules("nrcs", lambda: rules) is rules
    assert cached.cached_rules("nrcs", never).fingerprint == rules.fingerprint


def test_an_edit_of_a_rule_file_is_seen_whatever_its_size_and_time(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "KNOWLEDGE", shutil.copytree(ROOT / "knowledge", tmp_path / "knowledge"))
    before = cache.Cache(tmp_path / "cache")
    before.write("entry", 1)
    path = tmp_path / "knowledge" / "measures.yaml"
    was = path.stat()
    path.write_bytes(path.read_bytes().replace(b"ft", b"yd"))
    os.utime(path, ns=(was.st_atime_ns, was.st_mtime_ns))
    assert before.read("entry").data == 1
    assert cache.Cache(tmp_path / "cache").read("entry") is None
    before.write("late", 2)
    assert before.read("late") is None


def test_it_stays_small_and_removes_only_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 2)
    for n, name in enumerate(["mine", *(f"rules-{n:032x}" for n in range(5))]):
        (tmp_path / name).mkdir()
        os.utime(tmp_path / name, (n, n))
    store = cache.Cache(tmp_path)
    for name in "abc":
        store.write(name, 0)
    assert {each.name for each in tmp_path.iterdir()} == {
        "mine",
        f"rules-{3:032x}",
        f"rules-{4:032x}",
        store.folder.name,
    }
    assert len(list(store.folder.iterdir())) == 2


def command(home, *arguments):
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "linerwise", *map(str, arguments)],
        env=os.environ | {cache.SETTING: str(home)},
        capture_output=True,
        check=True,
    )
    return ran.stdout, {line.rpartition(b"|")[2].strip() for line in ran.stderr.splitlines()}


def test_a_second_command_gives_the_same_bytes_without_the_parser(tmp_path, cli):
    arguments = ("screen", BORINGS, "--format", "json", "--jurisdiction", "us-co")
    (first, imported), (second, again) = (command(tmp_path, *arguments) for _ in range(2))
    assert first == second and json.loads(second) == json.loads(cli(*arguments).out)
    assert {b"lark", b"pint"} <= imported and not {b"lark", b"pint", b"polars"} & again
    assert all(json.loads(each.read_bytes().partition(b"\n")[2]) for each in tmp_path.glob("*/*"))


@pytest.mark.parametrize("home", ["off", "file/cache"])
def test_a_command_runs_with_none(tmp_path, monkeypatch, home):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    assert command(home, "screen", DAIRY)[0].startswith(b"Recommendation: compacted clay liner")
    assert list(tmp_path.iterdir()) == [tmp_path / "file"]


def test_a_users_pack_is_never_kept(store, pack):
    load_rules(pack=pack("topic: soil\n"))
    assert not {each.name for each in store.folder.glob("*")} - {"units.json"}
