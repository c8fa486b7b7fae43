"""Borings in a terminal: typed a stratum at a time, or read from files."""

from collections.abc import Callable, Sequence
from copy import deepcopy
from pathlib import Path

from linerwise.errors import LinerwiseError
from linerwise.interview.core import Interview
from linerwise.interview.edits import has_layers
from linerwise.interview.grid import HEAD, SAMPLES, STRATA, Cell, Grid, Log, Row, laid_over, next_name
from linerwise.interview.prompts import choose, say, type_in, words

DONE = "done"
# The cell that starts a row. Left empty, it ends the list.
_LEADS = {STRATA: "base", SAMPLES: "depth"}


class LogEntry:
    """`keep` is called with each change that can stand."""

    def __init__(self, interview: Interview, keep: Callable[[Interview], None]) -> None:
        self.keep, self.labels = keep, words().labels
        self.grid = Grid(interview)
        self.logs = self.grid.saved()

    def _saved(self, logs: list[Log]) -> dict[Cell, str] | None:
        """None once they are saved, or else their faults."""
        outcome = self.grid.read(logs)
        if outcome.interview is None:
            say("refused_cells", self.grid, outcome)
            return dict(outcome.faults)
        self.keep(outcome.interview)
        self.grid = Grid(outcome.interview, self.grid.units)
        self.logs = self.grid.saved()
        return None

    def _fill(self, kind: str, row: Row, keys: Sequence[str]) -> None:
        for key in keys:
            column = self.grid.columns[kind][key]
            typed = type_in(str(words().cell(kind, column, row)), row.pop(key, ""), column.unit.shown)
            if not typed and key == _LEADS.get(kind):
                return row.clear()
            row |= {key: typed} if typed else {}
        return None

    def _keys(self, kind: str) -> list[str]:
        return [column.key for column in self.grid.shown(kind, self.logs)]

    def _mended(self, logs: list[Log]) -> None:
        """Ask again for each cell that is at fault. A boring whose strata are all taken back is given up."""
        while faults := self._saved(logs):
            for cell in faults:
                self._fill(cell.kind, logs[cell.log].rows(cell.kind)[cell.row], [cell.column])
            logs = [log for log in logs if any(log.strata)]

    def _add_rows(self, logs: list[Log], n: int, kind: str) -> None:
        say("rows", kind)
        while True:
            rows = logs[n].rows(kind)
            row = {"top": rows[-1].get("base", "") if rows else "0"} if kind == STRATA else {}
            self._fill(kind, row, [key for key in self._keys(kind) if key not in row or not row[key]])
            if not row:
                return
            rows.append(row)
            self._mended(logs)
            if len(logs := deepcopy(self.logs)) <= n:
                return

    def type_one(self) -> None:
        log, n = Log({"name": next_name([each.name for each in self.logs])}), len(self.logs)
        say("boring")
        self._fill(HEAD, log.head, self._keys(HEAD))
        self._add_rows([*deepcopy(self.logs), log], n, STRATA)
        if len(self.logs) > n:
            self._add_rows(deepcopy(self.logs), n, SAMPLES)
        else:
            say("no_strata", log)

    def read_files(self) -> None:
        from linerwise.interview.importing import LogImport

        paths, unit = list[Path](), None
        while typed := type_in(self.labels["another_file" if paths else "file"]).strip("\"'"):
            paths.append(Path(typed).expanduser())
        holes = type_in(self.labels["holes"]) if paths else ""
        while paths:
            try:
                found = LogImport(self.grid, self.logs, unit, None).read(paths, holes)
            except LinerwiseError as error:
                say("not_read", error.problems)
                if unit or not any("--depth-unit" in each.cause for each in error.problems):
                    return
                unit = choose(self.labels["depth_unit"], words().depth_units)
            else:
                say("imported", self.grid, found, [log.name.casefold() for log in self.logs])
                if choose(self.labels["confirm"], words().yes_or_no) == "yes":
                    self._mended(laid_over(deepcopy(self.logs), found.logs))
                return

    def change(self, n: int) -> None:
        logs = deepcopy(self.logs)
        choices = {DONE: self.labels["nothing"], f"{HEAD} 0": str(words().row(self.grid, HEAD, logs[n].head))}
        for kind in (STRATA, SAMPLES):
            choices |= {f"{kind} {m}": str(words().row(self.grid, kind, r)) for m, r in enumerate(logs[n].rows(kind))}
            choices[kind] = self.labels[f"add_{kind}"]
        kind, *place = choose(self.labels["which_row"], choices | {"remove": self.labels["remove_boring"]}).split()
        if kind == "remove":
            self._saved(logs[:n] + logs[n + 1 :])
        elif place:
            self._fill(kind, logs[n].rows(kind)[int(place[0])], self._keys(kind))
            self._mended(logs)
        elif kind != DONE:
            self._add_rows(logs, n, kind)

    def run(self, first: str = "") -> None:
        if has_layers(self.grid.site):
            say("replaces_layers")
        while True:
            own = {str(n): str(words().change_boring(log)) for n, log in enumerate(self.logs)}
            choices = {each: self.labels[each] for each in (DONE, "type", "files")} | own
            action, first = first or choose(self.labels["borings"], choices), ""
            if action == DONE:
                return
            if action in own:
                self.change(int(action))
            else:
                (self.type_one if action == "type" else self.read_files)()
