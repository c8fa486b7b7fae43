"""Writing a file so that a reader sees the old one or the new one, never a part."""

import errno
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from linerwise.errors import LinerwiseError, Location, Problem
from linerwise.files.stopping import clearing_up_if_stopped

# On Windows, a virus scanner holds a new file for a moment.
PAUSES = (0.05, 0.1, 0.3)

_ANOTHER_FOLDER = "Name a file in a folder that you can write to."


class KeptAside(LinerwiseError):
    """The file could not be replaced, and what was written is at `kept`."""

    def __init__(self, path: Path, kept: Path) -> None:
        why, remedy = "is open in another program", "Close it"
        if not os.access(path, os.W_OK):
            why, remedy = "is read-only", "Allow writing to it"
        cause = f"{why}, so it is unchanged and the new one is {kept}. {remedy} before the next run."
        super().__init__(Problem(cause, location=Location(str(path))))
        self.kept = kept


def is_held_open(path: Path) -> bool:
    """On Windows, by a program that lets no other write to it."""
    with suppress(OSError):
        if path.is_file() and os.access(path, os.W_OK):
            try:
                path.open("rb+").close()
            except PermissionError:
                return True
    return False


def _replaced(scratch: Path, target: Path) -> bool:
    for pause in (*PAUSES, 0):
        try:
            scratch.replace(target)
        except PermissionError:
            if not (pause or target.is_file()):
                raise
            time.sleep(pause)
        else:
            return True
    return False


def _set_aside(scratch: Path, path: Path) -> Path:
    names = (path.with_name(f"{path.stem}-{n}{path.suffix}") for n in count(2))
    kept = next(name for name in names if not os.path.lexists(name))
    shutil.move(scratch, kept)
    return kept


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` if the block ends well."""
    if sys.platform == "win32" and (sign := re.search(r'[<>:"|?*]', path.name)):
        cause = f"cannot be written: Windows allows no {sign[0]} in a file's name. Leave it out."
        raise LinerwiseError(Problem(cause, location=Location(str(path))))
    try:
        target = path.resolve()
        scratch = target.with_name(f".{secrets.token_hex(8)}.part")
        if path.exists() and not path.is_file() and not path.is_dir():
            yield path  # A device or a pipe is written to, never replaced.
            return
        with clearing_up_if_stopped():
            try:
                scratch.touch(exist_ok=False)
                yield scratch
                with scratch.open("rb+") as written:
                    os.fsync(written.fileno())
                if target.is_file():
                    shutil.copymode(target, scratch)
                if not _replaced(scratch, target):
                    raise KeptAside(path, _set_aside(scratch, path))
            finally:
                # A failure to clear up must not hide the fault that led here.
                with suppress(OSError):
                    scratch.unlink(missing_ok=True)
    except OSError as error:
        remedy = "Make room on the disk." if error.errno == errno.ENOSPC else _ANOTHER_FOLDER
        cause = f"cannot be written ({error.strerror or error}). {remedy}"
        raise LinerwiseError(Problem(cause, location=Location(str(path)))) from None


def write_file(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def write_with_backup(path: Path, content: str | bytes, old: bytes) -> Path:
    """An earlier backup gives way only if the file does."""
    with replacing(backup := path.with_name(f"{path.name}.bak")) as scratch:
        scratch.write_bytes(old)
        write_file(path, content)
    return backup
