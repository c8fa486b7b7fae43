"""A rule set under audit: the national rules, or packs laid over them."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from linerwise.audit.cases import Case, read_cases, shipped_cases
from linerwise.errors import LinerwiseError, Problem, shorten, suggest
from linerwise.language.grounding import even_shape, plan_for
from linerwise.language.jurisdictions import SEPARATOR, packs_named, read_jurisdiction
from linerwise.language.loader import NATIONAL, jurisdictions, load_rules
from linerwise.language.model import Rule, RuleSet
from linerwise.language.plan import Plan


@dataclass(frozen=True)
class Subject:
    jurisdiction: str
    folder: Path | None
    rules: RuleSet

    @classmethod
    def load(cls, jurisdiction: str = NATIONAL, folder: Path | None = None) -> "Subject":
        rules = load_rules(jurisdiction, folder)
        bases = [name for pack in rules.in_force if pack.own and pack.about for name in pack.about.builds_on]
        return cls(read_jurisdiction([jurisdiction, *bases]), folder, rules)

    @property
    def name(self) -> str:
        return str(self.folder) if self.folder else self.jurisdiction

    @property
    def full_name(self) -> str:
        """As `subject_named` takes it."""
        is_stacked = self.folder and self.jurisdiction != NATIONAL
        return SEPARATOR.join([self.jurisdiction, self.name]) if is_stacked else self.name

    def owns(self, rule: Rule) -> bool:
        """Whether the rule is of the topmost layer, the one that the audit is about."""
        return rule.own if self.folder else rule.pack in self._named

    @cached_property
    def _named(self) -> list[str]:
        return packs_named(self.jurisdiction) or [""]

    def parts(self) -> list["Subject"]:
        """Shipped packs that are stacked, each by itself: that is what its cases were written for."""
        return [self] if self.folder or not self._named[1:] else [Subject.load(name) for name in self._named]

    def cases(self) -> list[Case]:
        if self.folder:
            return read_cases(self.folder, self.jurisdiction)
        return [case for name in self._named for case in shipped_cases(name or NATIONAL)]

    def plan(self, members: int = 2) -> Plan:
        return plan_for(self.rules, even_shape(self.rules, members))


def subjects(jurisdiction: str | None, folder: Path | None) -> list[Subject]:
    """What was named, or else everything shipped."""
    if jurisdiction or folder:
        return [Subject.load(jurisdiction or NATIONAL, folder)]
    return [Subject.load(name) for name in jurisdictions()]


def subject_named(typed: str) -> Subject:
    """A jurisdiction, a pack's folder, or several jurisdictions and at most one folder between commas."""
    names = [typed] if Path(typed).is_dir() else [name.strip() for name in typed.split(SEPARATOR)]
    folders = [name for name in names if name not in jurisdictions()]
    for name in folders:
        if not name or not Path(name).is_dir():
            cause = f"'{shorten(name)}' is no jurisdiction or folder. {suggest(name, jurisdictions())}"
            raise LinerwiseError(Problem(cause))
    if folders[1:]:
        raise LinerwiseError(Problem(f"'{shorten(typed)}' names two folders. Put their rule files in one."))
    shipped = read_jurisdiction([name for name in names if name not in folders])
    return Subject.load(shipped, Path(folders[0]) if folders else None)
