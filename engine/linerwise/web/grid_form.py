"""The grid of borings as a form sends it, and as it is kept while it cannot be read."""

import json
import re
from dataclasses import dataclass, field

from pydantic import TypeAdapter
from starlette.datastructures import FormData

from linerwise.errors import Problem, SiteError
from linerwise.intake.boring_file import MOST_BORINGS, MOST_SAMPLES, MOST_STRATA
from linerwise.intake.site_model import BORINGS
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Grid, Log, next_name
from linerwise.units.measure import System
from linerwise.web.forms import texts_in, units_in
from linerwise.web.sessions import Session

_CELL = re.compile(rf"(\d{{1,4}})\.({HEAD}|{STRATA}|{SAMPLES})\.(\d{{1,4}})\.(.+)")
# A grid may hold more than a site, so that the site's own message is shown with nothing lost.
_MOST_LOGS, _MOST_ROWS = 3 * MOST_BORINGS, 3 * max(MOST_SAMPLES, MOST_STRATA)
_FEWEST_ROWS, _SPARE_ROWS = {STRATA: 4, SAMPLES: 1}, 1


@dataclass
class Entered:
    """`columns` are further ones to show, each as kind:key. `over` is the saved borings that these were typed over."""

    units: System
    logs: list[Log]
    columns: list[str] = field(default_factory=list)
    over: str = ""

    @classmethod
    def of(cls, session: Session, units: System | None = None) -> "Entered":
        """The draft if there is one, or else the saved borings."""
        if draft := session.store.extra(session.saved.site, "draft"):
            return _DRAFT.validate_json(draft)
        grid = Grid(session.interview, units)
        return cls(grid.units, grid.saved(), over=saved_borings(session))

    @classmethod
    def sent(cls, form: FormData, session: Session) -> "Entered":
        entered, known = cls(units_in(form), [], texts_in(form, "column")), Grid(session.interview).columns
        entered.over = saved_borings(session)
        for name, text in form.multi_items():
            if (cell := _CELL.fullmatch(name)) and isinstance(text, str) and cell[4] in known[cell[2]]:
                n, kind, m = int(cell[1]), cell[2], int(cell[3]) * (cell[2] != HEAD)
                if n >= _MOST_LOGS or m >= _MOST_ROWS:
                    raise SiteError(Problem("The grid has too many borings or rows. Go back, and remove some."))
                entered.logs += [Log() for _ in range(n + 1 - len(entered.logs))]
                rows = entered.logs[n].rows(kind)
                rows += [{} for _ in range(m + 1 - len(rows))]
                rows[m] |= {cell[4]: " ".join(text.split())} if text.strip() else {}
        return entered

    def keep(self, session: Session) -> None:
        session.store.keep_extra(session.saved.site, "draft", _DRAFT.dump_json(self).decode())

    def also(self, kind: str) -> list[str]:
        return [each.removeprefix(f"{kind}:") for each in self.columns if each.startswith(f"{kind}:")]

    def add_log(self) -> None:
        self.logs.append(Log({"name": next_name([log.name for log in self.logs])}))

    def leave_room(self) -> None:
        """There is always an empty row to type in."""
        if not self.logs:
            self.add_log()
        for log in self.logs:
            for kind, fewest in _FEWEST_ROWS.items():
                rows = log.rows(kind)
                filled = max((m + 1 for m, row in enumerate(rows) if row), default=0)
                rows += [{} for _ in range(max(fewest, filled + _SPARE_ROWS) - len(rows))]


_DRAFT = TypeAdapter(Entered)


def saved_borings(session: Session) -> str:
    return json.dumps(session.interview.site.data.get(BORINGS))
