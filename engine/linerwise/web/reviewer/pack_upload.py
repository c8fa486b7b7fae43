"""An uploaded pack, as loose files or as a zip, made into a folder for the loader."""

import re
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from linerwise.errors import Location, Problem, RuleError, shorten
from linerwise.language.source_files import CASES_FOLDER, MOST_PACK_BYTES, MOST_PACK_FILES
from linerwise.web.reviewer.forms import words
from linerwise.web.uploads import file_name

MOST_ZIP_ENTRIES = 1000

_RULE_ENDINGS = (".yaml", ".yml")
_LEAVES_THE_FOLDER = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")


def _refusal(file: Path, name: str, /, **parts: object) -> RuleError:
    return RuleError(Problem(words(name, **parts), location=Location(file.name)))


def _is_rules(path: PurePosixPath) -> bool:
    is_hidden = any(part.startswith((".", "__MACOSX")) for part in path.parts)
    return path.suffix.lower() in _RULE_ENDINGS and not is_hidden and path.parent.name != CASES_FOLDER


def _unzipped(zipped: Path) -> tuple[dict[str, bytes], list[str]]:
    """The rule files of its topmost folder that has any, and the names of the files that are not read."""
    with zipfile.ZipFile(zipped) as archive:
        if len(archive.infolist()) > MOST_ZIP_ENTRIES:
            raise _refusal(zipped, "zip_too_many", most=MOST_ZIP_ENTRIES)
        entries = [(each.filename.replace("\\", "/"), each) for each in archive.infolist()]
        if outside := [name for name, _ in entries if _LEAVES_THE_FOLDER.search(name)]:
            raise _refusal(zipped, "zip_leaves", path=shorten(outside[0]))
        files = [(PurePosixPath(name), entry) for name, entry in entries if not name.endswith("/")]
        rules = [(path, entry) for path, entry in files if _is_rules(path)]
        if not rules:
            raise _refusal(zipped, "zip_no_rules")
        top = min(len(path.parts) for path, _ in rules)
        rules = [(path, entry) for path, entry in rules if len(path.parts) == top]
        if len({path.parent for path, _ in rules}) > 1:
            raise _refusal(zipped, "zip_several_packs")
        if len(rules) > MOST_PACK_FILES or sum(entry.file_size for _, entry in rules) > MOST_PACK_BYTES:
            raise _refusal(zipped, "zip_too_large", files=MOST_PACK_FILES)
        if len({file_name(path.name).lower() for path, _ in rules}) < len(rules):
            raise _refusal(zipped, "zip_same_names")
        # These two unpack no more than is asked for, whatever size the entry claims.
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for _, entry in rules):
            raise NotImplementedError
        contents = {}
        for path, entry in rules:
            with archive.open(entry) as stream:
                contents[file_name(path.name)] = stream.read(entry.file_size + 1)
        return contents, [str(path) for path, entry in files if (path, entry) not in rules]


def unpack(files: list[Path], folder: Path) -> list[str]:
    """Fill the folder with the pack's rule files. Gives the names of what was sent and is not read."""
    if zipped := next((path for path in files if path.suffix.lower() == ".zip"), None):
        if files[1:]:
            raise _refusal(zipped, "zip_not_alone")
        try:
            contents, unread = _unzipped(zipped)
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError) as error:
            raise (error if isinstance(error, RuleError) else _refusal(zipped, "zip_damaged")) from None
    else:
        contents = {path.name: path.read_bytes() for path in files if path.suffix.lower() in _RULE_ENDINGS}
        unread = [path.name for path in files if path.name not in contents]
        if not contents:
            raise _refusal(files[0], "not_rules")
    folder.mkdir()
    for name, content in contents.items():
        (folder / name).write_bytes(content)
    return unread
