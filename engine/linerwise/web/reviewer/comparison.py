"""Two rule sets side by side, in plain words."""

from pathlib import Path
from typing import NamedTuple

from linerwise.audit.diff import compare, example_sites
from linerwise.audit.subject import Subject
from linerwise.explain.plain import PlainWords, words_for
from linerwise.intake.site import read_site
from linerwise.interview.questions import jurisdiction_choices
from linerwise.language.model import Rule
from linerwise.report.model import Report
from linerwise.report.screening import screen_site
from linerwise.report.templating import fill
from linerwise.web.reviewer.forms import words
from linerwise.web.reviewer.worker import Tell
from linerwise.web.uploads import named_as_sent

PACK_FOLDER = "uploaded-pack"


class Side:
    def __init__(self, subject: Subject) -> None:
        self.subject, self.rules, self.plan = subject, subject.rules, subject.plan()
        if subject.folder:
            about = self.rules.in_force[-1].about
            self.title = words("titled_pack", title=about.title) if about else words("untitled_pack")
        else:
            self.title = jurisdiction_choices()[subject.jurisdiction]

    def words_for(self, rule: Rule) -> PlainWords:
        return words_for(self.plan, rule)

    def report_on(self, example: Path) -> Report:
        site = read_site(example, jurisdiction=self.subject.jurisdiction, rules=self.rules, with_borings=True)
        return Report(screen_site(site))


class Compared(NamedTuple):
    """`body` is HTML."""

    a: str
    b: str
    body: str


class Order(NamedTuple):
    """Where B `is_uploaded`, `b` is the jurisdiction that it is laid over."""

    a: str
    b: str
    is_uploaded: bool
    seconds: float


def side_by_side(order: Order, _: Tell) -> Compared:
    """For a worker: the solver does not take threads, and no cache of the server's may hold an uploaded pack."""
    with named_as_sent(Path(PACK_FOLDER)):
        a, b = Subject.load(order.a), Subject.load(order.b, Path(PACK_FOLDER) if order.is_uploaded else None)
        sides, examples = (Side(a), Side(b)), {path.name: path for path in example_sites()}
        body = fill(
            "web/reviewer/comparison.html.j2", found=compare(a, b, order.seconds), sides=sides, examples=examples
        )
        return Compared(sides[0].title, sides[1].title, body)
