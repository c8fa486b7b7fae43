"""Logs from files or from a pasted table, read as `import` reads them, and laid over those of a grid."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from linerwise.batch.headers import Vocabulary
from linerwise.batch.importing import Import
from linerwise.batch.sources.kinds import refusing
from linerwise.batch.sources.log_tables.headings import LogHeadings
from linerwise.batch.sources.logbook import Logbook
from linerwise.batch.sources.opening import Inputs
from linerwise.batch.table import ColumnsRead, refusal
from linerwise.explain.phrases import phrases
from linerwise.intake.site_model import BORINGS
from linerwise.interview.edits import ESTIMATED
from linerwise.interview.grid import Grid, Log, without_blanks
from linerwise.interview.questions import LAYOUT

_ANY_SOIL, _LEVELS = "clay as in the grid", ("depth_to_water_table", "depth_to_bedrock")
_OUTLINE_HEADINGS = (
    "hole_id",
    "geol_top_m",
    "geol_base_m",
    "geol_desc",
    "depth_to_water_table_m",
    "depth_to_bedrock_m",
)


@dataclass(frozen=True)
class Imported:
    """Each of `logs` is a whole boring, to take the place of any of its name."""

    logs: list[Log]
    tables: Sequence[ColumnsRead]
    remarks: Sequence[str]
    adds_to_the_grid: bool = False


def pasted_files(text: str, grid: Grid, folder: Path) -> list[Path]:
    """A blank line and new headings start another table, such as the laboratory's under the logs."""
    names, tables = LogHeadings(Vocabulary(grid.site.plan.rules)), list[str]()

    def is_headed(lines: Sequence[str]) -> bool:
        return any(sum(map(names.knows, re.split(r"[\t,;|]", line))) > 1 for line in lines)

    blocks = re.split(r"\n(?:[ \t,;]*\n)+", text.replace("\r\n", "\n").strip("\n"))
    for block in filter(str.strip, blocks):
        if tables and not (is_headed(block.split("\n")[:2]) and is_headed(tables[-1].split("\n"))):
            tables[-1] += f"\n\n{block}"
        else:
            tables.append(block)
    words, paths = phrases(LAYOUT)["importing"], []
    for number, table in enumerate(tables, 1):
        paths.append(folder / (words["also_pasted"].format(number=number) if number > 1 else words["pasted"]))
        paths[-1].write_text(table + "\n", encoding="utf-8", errors="replace")
    return paths


class LogImport:
    def __init__(
        self,
        grid: Grid,
        present: Sequence[Log],
        depth_unit: str | None,
        encoding: str | None,
        meanings: Mapping[str, str] | None = None,
    ) -> None:
        self.grid, self.depth_unit, self.encoding = grid, depth_unit, encoding
        self.meanings = meanings
        self.present = [log for log in present if not log.is_blank]
        self.vocabulary = Vocabulary(grid.site.plan.rules)

    def _open(self, paths: Sequence[Path]) -> Logbook:
        return Inputs(paths, self.vocabulary, self.depth_unit, self.encoding, self.meanings).logbook()

    def read(self, paths: Sequence[Path], wanted: str = "") -> Imported:
        """`wanted` names holes, with commas between; all by default."""
        name = ", ".join(path.name for path in paths)
        holes = list(filter(None, map(str.strip, re.split(r"[,;]", wanted))))
        if self._outline and self._lack_strata(paths):
            return self._added_to_the_grid(paths, name, holes)
        book = self._open(paths)
        logs, remarks = self._logs(book, name, holes)
        before = {log.name.casefold(): without_blanks(log) for log in self.present}
        return Imported([_in_place_of(before.get(log.name.casefold()), log) for log in logs], book.tables, remarks)

    def _lack_strata(self, paths: Sequence[Path]) -> bool:
        inputs = Inputs(paths, self.vocabulary, self.depth_unit, self.encoding, self.meanings)
        return inputs.are_tables and not any(len(book.logs.strata) for book in inputs.books())

    def _logs(self, book: Logbook, name: str, holes: Sequence[str]) -> tuple[list[Log], list[str]]:
        with refusing(name):
            found = Import(self.vocabulary.plan, book.logs, holes)
        return self.grid.logs_of(found.borings(), [BORINGS] * book.are_estimates), [*book.remarks, *found.remarks]

    @cached_property
    def _outline(self) -> list[tuple[object, ...]]:
        """The grid's borings with no soils, for the readers to join other tables to."""
        sound = self.grid.sound_part(self.present, self.grid.read(self.present))
        return [
            (boring.name, each.top, each.base, _ANY_SOIL, *(typed.get(key) for key in _LEVELS))
            for boring, typed in (
                zip(sound.site.borings, sound.site.data.get(BORINGS, ()), strict=True) if sound else ()
            )
            for each in boring.strata
        ]

    def _added_to_the_grid(self, paths: Sequence[Path], name: str, holes: Sequence[str]) -> Imported:
        with TemporaryDirectory() as folder:
            outline = Path(folder) / "grid.csv"
            with outline.open("w", encoding="utf-8", newline="") as stream:
                csv.writer(stream).writerows([_OUTLINE_HEADINGS, *self._outline])
            alone, _ = self._logs(self._open([outline]), name, ())
            book = self._open([outline, *paths])
        logs, remarks = self._logs(book, name, holes)
        without, joined = ({log.name: log for log in each} for each in (alone, logs))
        known = (log for log in self.present if log.name in joined and log.name in without)
        changed = [_with_news(log, without[log.name], joined[log.name]) for log in known]
        if not (changed := [log for log in changed if log not in map(without_blanks, self.present)]):
            raise refusal(name, " ".join([phrases(LAYOUT)["importing"]["unchanged"], *remarks]))
        return Imported(changed, book.tables[1:], remarks, adds_to_the_grid=True)


def _in_place_of(before: Log | None, log: Log) -> Log:
    """New strata undo no test, and nothing else that the table is silent on."""
    if before is None:
        return log
    depths = {row.get("depth") for row in log.samples}
    kept = [row for row in before.samples if row.get("depth") not in depths]
    # Tests that stood on a stratum stay at its depths.
    for row in before.strata if before.strata != log.strata else ():
        tests = {key: text for key, text in row.items() if key in phrases(LAYOUT)["tests"]}
        is_there = any(tests.items() <= each.items() for each in (*log.strata, *log.samples, *kept))
        if tests and not is_there and ESTIMATED not in row:
            kept.append({"depth": " to ".join(row[end] for end in ("top", "base") if end in row), **tests})
    later = [old | new for old in before.samples for new in log.samples if old.get("depth") == new.get("depth")]
    fresh = [row for row in log.samples if all(row.get("depth") != old.get("depth") for old in before.samples)]
    return Log(before.head | log.head, log.strata, [*kept, *later, *fresh])


def _with_news(log: Log, outline: Log, joined: Log) -> Log:
    """With all that the further tables added to its outline. Of two levels of water or rock, that has the shallower."""
    log = without_blanks(log)
    head = log.head | {key: text for key, text in joined.head.items() if text != outline.head.get(key)}
    for key, between in (("notes", " "), ("codes", "; ")):
        had, found = log.head.get(key, ""), joined.head.get(key, "")
        head |= {key: had if found in had else between.join(filter(None, [had, found]))} if had or found else {}
    own = [row for row in joined.strata if row.get("description") == _ANY_SOIL]
    # A remark with no depth counts against every stratum.
    against_all = {key: text for row in own for key, text in row.items() if key not in outline.strata[0]}
    strata = [row | against_all for row in log.strata]
    strata += [row for row in joined.strata if row not in own and row not in strata]
    return Log(head, strata, [*log.samples, *(row for row in joined.samples if row not in log.samples)])
