"""Where the rules, knowledge, templates and examples are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]

RULES = ROOT / "rules"
JURISDICTIONS = RULES / "jurisdictions"
KNOWLEDGE = ROOT / "knowledge"
TEMPLATES = ROOT / "templates"
EXAMPLES = ROOT / "examples"
RELEASES = KNOWLEDGE / "releases"
HEADINGS = KNOWLEDGE / "headings"
AUDIT = KNOWLEDGE / "audit"
