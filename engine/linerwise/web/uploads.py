"""Uploaded files, put in a folder for the readers, which take paths."""

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from starlette.datastructures import UploadFile

from linerwise.errors import LinerwiseError, Problem

MOST_UPLOAD_BYTES = 25 * 1024 * 1024
MOST_FILES = 50
_LONGEST_STEM, _LONGEST_ENDING = 50, 12
# Names that Windows keeps for devices, whatever their ending.
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")


def file_name(sent: str) -> str:
    """The name alone, fit for any file system. A reader may take a hole's name, or a table's kind, from it."""
    name = Path(re.sub(r'[<>:"|?*\x00-\x1f\ud800-\udfff]', "_", re.split(r"[/\\]", sent)[-1]).strip(" .") or "file")
    return "_" * bool(_DEVICE.match(name.name)) + name.stem[:_LONGEST_STEM] + name.suffix[:_LONGEST_ENDING]


def saved_in(folder: Path, sent: Iterable[object]) -> list[Path]:
    """A file field that was left empty gives none."""
    files = [each for each in sent if isinstance(each, UploadFile) and each.filename]
    if len(files) > MOST_FILES:
        raise LinerwiseError(Problem(f"That is {len(files)} files, and the limit is {MOST_FILES}. Choose fewer."))
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder / file_name(each.filename or "") for each in files]
    for upload, path in zip(files, paths, strict=True):
        if path.exists():
            raise LinerwiseError(Problem(f"Two files are named '{path.name}'. Rename one."))
        with path.open("wb") as stream:
            shutil.copyfileobj(upload.file, stream)
    return paths


def without_folder(text: str, folder: Path) -> str:
    return text.replace(f"{folder}{os.sep}", "")


@contextmanager
def named_as_sent(folder: Path) -> Iterator[None]:
    """A refusal names each file as its sender knows it."""
    try:
        yield
    except LinerwiseError as error:
        raise type(error)(
            replace(
                each,
                cause=without_folder(each.cause, folder),
                location=replace(each.location, file=without_folder(each.location.file, folder)),
            )
            for each in error.problems
        ) from None
