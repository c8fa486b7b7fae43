"""Where the rules, knowledge, templates and examples are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parents[1]

RULES = ROOT / "rules"
JURISDICTIONS = RULES / "jurisdictions"
KNOWLEDGE = ROOT / "knowledge"
TEMPLATES = ROOT / "templates"
EXAMPLES = ROOT / "examples"
RELEASES = KNOWLEDGE / "releases"
HEADINGS = KNOWLEDGE / "headings"
AUDIT = KNOWLEDGE / "audit"
