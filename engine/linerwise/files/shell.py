"""The words of a command that is printed for the user to run."""

import re
import shlex
import shutil
import sys
from pathlib import PurePath


def argument(path: PurePath) -> str:
    """Bare or in double quotes, which cmd, PowerShell and sh all read alike. A few signs need one shell's own way."""
    text = re.sub(r"^-", "./-", path.as_posix())
    if re.fullmatch(r"[\w./:-]+", text):
        return text
    if sys.platform != "win32" and re.search(r'["$`\\!]', text):
        return shlex.quote(text)
    return f'"{text}"'


def program() -> str:
    """As it was started, where it is not on the path. Each shell has its own way to quote a program's name."""
    started = sys.argv[0]
    is_plain = re.fullmatch(r"[\w.:/\\-]+", started) and PurePath(started).stem == "linerwise"
    return started if is_plain and not shutil.which("linerwise") else "linerwise"
