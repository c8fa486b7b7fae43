"""What is slow to work out from the shipped files, kept between commands as JSON.

Its folder is named by a digest of all that it was worked out from, so a stale entry is never opened. Each entry starts
with its own digest, so a damaged one is ignored. Only the command turns it on: an import writes nothing.
"""

import hashlib
import json
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from linerwise.errors import LinerwiseError
from linerwise.files import shipped
from linerwise.files.atomic import write_file

SETTING, OFF = "LINERWISE_CACHE", "off"
MOST_FOLDERS, MOST_ENTRIES, MOST_BYTES = 3, 60, 16 * 1024 * 1024

_FOLDER_NAME = re.compile(r"rules-[0-9a-f]{32}")
_CODE = ("files", "units", "calculators", "language")


class Entry(NamedTuple):
    data: Any
    digest: str


def _files_under(folder: Path, ending: str) -> Iterator[str]:
    for parent, _, names in os.walk(folder):
        yield from (f"{parent}{os.sep}{name}" for name in names if name.endswith(ending))


def _name_of_sources() -> str:
    code = (path for part in _CODE for path in _files_under(shipped.PACKAGE / part, ".py"))
    data = (path for part in (shipped.RULES, shipped.KNOWLEDGE) for path in _files_under(part, ".yaml"))
    digest = hashlib.sha256()
    for path in sorted((*code, *data, str(shipped.PACKAGE / "errors.py"))):
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123 (Path doubles the time)
            content = file.read()
        digest.update(b"%b\0%d\0%b" % (os.fsencode(path), len(content), content))
    return f"rules-{digest.hexdigest()[:32]}"


def _oldest_first(paths: Iterator[Path]) -> list[Path]:
    return sorted(paths, key=lambda path: path.stat().st_mtime)


class Cache:
    """No fault of its own stops a command."""

    def __init__(self, home: Path) -> None:
        self.folder = home / _name_of_sources()

    def read(self, name: str) -> Entry | None:
        with suppress(OSError, ValueError, RecursionError), (self.folder / f"{name}.json").open("rb") as file:
            digest, body = file.readline(100).strip().decode(), file.read(MOST_BYTES)
            if digest == self._digest(name, body):
                return Entry(json.loads(body), digest)
        return None

    def write(self, name: str, data: Any) -> str:
        """Gives the entry's digest."""
        body = json.dumps(data, separators=(",", ":")).encode()
        digest = self._digest(name, body)
        with suppress(OSError, LinerwiseError):
            # A rule file may have been edited since this process began.
            if self.folder.name == _name_of_sources():
                self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
                write_file(self.folder / f"{name}.json", f"{digest}\n".encode() + body)
                self._prune()
        return digest

    def _digest(self, name: str, body: bytes) -> str:
        return hashlib.sha256(f"{self.folder.name}/{name}\n".encode() + body).hexdigest()

    def _prune(self) -> None:
        for entry in _oldest_first(self.folder.iterdir())[:-MOST_ENTRIES]:
            entry.unlink()
        ours = (each for each in self.folder.parent.iterdir() if _FOLDER_NAME.fullmatch(each.name))
        for folder in _oldest_first(ours)[:-MOST_FOLDERS]:
            shutil.rmtree(folder)


_in_use: Cache | None = None


def turn_on() -> None:
    global _in_use
    if (home := os.environ.get(SETTING, "")).lower() == OFF:
        return
    if not home:
        import platformdirs

        home = platformdirs.user_cache_dir("linerwise", appauthor=False)
    with suppress(OSError):
        _in_use = Cache(Path(home))


def in_use() -> Cache | None:
    return _in_use
