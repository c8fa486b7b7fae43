"""A file's name in a command that is printed for the user to run."""

import re
import shlex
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
