"""A batch's results in plain words, in place of keys and ids."""

import os
import re
from collections import Counter
from collections.abc import Callable

import polars as pl

from linerwise.batch.cells import as_text
from linerwise.batch.glossary import of_the_input
from linerwise.batch.headers import NAME
from linerwise.batch.labels import SEPARATOR
from linerwise.batch.record_rows import NOTES
from linerwise.batch.run import Run
from linerwise.batch.tally import BLOCKERS, ERROR, LIKELY, MAY_APPLY, MISSING, ROW, WARNINGS, counted
from linerwise.explain.plain import PlainWords
from linerwise.intake.boring import LAYERS
from linerwise.intake.site_data import get_at, path_of
from linerwise.language.grounding import even_shape, plan_for
from linerwise.language.loader import load_rules
from linerwise.language.model import GOAL, JURISDICTION, THIS
from linerwise.language.plan import Plan
from linerwise.report.result import UNDETERMINED
from linerwise.report.templating import on_a_page
from linerwise.web.reviewer.forms import words

_MEMBER = re.compile(r"\.(\d+|N)\.")
_FIGURE, _SENTENCE_END = re.compile("‹[^›]*›"), re.compile(r"(?<=[a-z0-9…]\.) (?=[A-Z])")
_WORKED_OUT = re.compile(r"\w+\.\* \((.*)\)")


class RowWords:
    def __init__(self, run: Run) -> None:
        self.run, site = run, run.reader.assumed.site
        self.jurisdiction = site.jurisdiction
        self.options = {name: option.label for name, option in site.plan.rules.options.items()}
        self.options[UNDETERMINED] = UNDETERMINED
        self._plans: dict[str, Plan] = {}
        self._designs = [each for each in run.figures if each.option]
        self._seepage = next(each for each in run.figures if each.end == "high")
        self._group = next(each for each in run.figures if not each.is_number)
        self.blocked = Counter[str]()
        self.measures = {
            name: measure
            for name, figure in (("thickness", self._designs[0]), ("seepage", self._seepage))
            if (measure := site.plan.slots[figure.fact].fact.measure)
        }

    def _plan(self, jurisdiction: str) -> Plan:
        if jurisdiction not in self._plans:
            rules = load_rules(jurisdiction, self.run.reader.pack)
            self._plans[jurisdiction] = plan_for(rules, even_shape(rules, 1))
        return self._plans[jurisdiction]

    def label(self, key: str, jurisdiction: str = "") -> str:
        """What to call an input. The tally writes N for any layer."""
        if worked_out := _WORKED_OUT.fullmatch(key):
            return worked_out[1]
        slot = self._plan(jurisdiction or self.jurisdiction).by_key.get(_MEMBER.sub(".0.", key))
        if slot is None or slot.fact.question is None:
            return key
        member = _MEMBER.search(key)
        if member is None or (member[1] == "0" and not slot.fact.member_of):
            return slot.fact.question.label if slot.fact.member_of else slot.label
        whose = words("each_layer") if member[1] == "N" else words("layer", number=int(member[1]) + 1)
        return slot.fact.question.label.replace(f"{{{THIS}}}", whose)

    def assumed(self) -> dict[str, str]:
        """Each assumed answer, by its label."""
        site = self.run.reader.assumed.site
        slots = (site.plan.slots[name] for name in site.answers)
        typed = {slot.key: get_at(site.data, path_of(slot.key)) for slot in slots}
        return {self.label(key): text for key, text in typed.items() if isinstance(text, str)}

    def without_folders(self, results: pl.DataFrame) -> pl.DataFrame:
        """Rules that conflict are named by their files, which in the server's own pack lie in its folder."""
        pack = self.run.reader.pack
        return (
            results.with_columns(pl.col(ERROR).str.replace_all(f"{pack}{os.sep}", "", literal=True))
            if pack
            else results
        )

    def error(self, text: str) -> str:
        """A cell is named by its heading, and any other input by its label."""

        def name(found: re.Match[str]) -> str:
            column = None if self.run.table.from_records else self.run.mapping.columns.get(found[0])
            return f"“{column.header}”" if column else self.label(found[0])

        return on_a_page(re.sub(r"(?<![^ ])[a-z_]+(?:\.\w+)+(?=: )", name, text))

    def _note(self, name: str, jurisdiction: str, is_open: bool = False) -> str:
        """Its first sentence, without the figures, which only the row's own report works out."""
        plan = self._plan(jurisdiction)
        if (rule := plan.rules.rules.get(name)) is None:
            return self.on_the_input(name)
        subjects = tuple(plan.names.resolve(each) for each in rule.subjects[:1] if each != LAYERS)
        text = (is_open and rule.note and rule.note.says_if_open) or rule.says
        says = PlainWords(plan, subjects).says(text, words("a_layer") if LAYERS in rule.subjects else "")
        return _SENTENCE_END.split(_FIGURE.sub("…", says))[0]

    def _open_blocker(self, name: str, jurisdiction: str) -> str:
        note = self._plan(jurisdiction).rules.rules[name].note
        return self._note(name, jurisdiction, is_open=True) if note and note.kind == "blocker" else ""

    def _of_the_record(self, name: str, jurisdiction: str) -> str:
        return "" if name in self._plan(jurisdiction).rules.rules else self.on_the_input(name)

    def on_the_input(self, name: str) -> str:
        return on_a_page(of_the_input(name))

    def _worded(self, results: pl.DataFrame, column: str, word: Callable[[str, str], str]) -> pl.Series:
        """A line for each id or key in a cell. Each is worded once."""
        cells = results[JURISDICTION] + SEPARATOR + results[self.run.headings[column]]
        split = {cell: cell.split(SEPARATOR) for cell in cells.drop_nulls().unique()}
        pairs = {(name, jurisdiction) for jurisdiction, *names in split.values() for name in names}
        said = {pair: word(*pair) for pair in pairs}
        lines = {
            cell: "\n".join(dict.fromkeys(filter(None, (said[name, jurisdiction] for name in names)))) or None
            for cell, (jurisdiction, *names) in split.items()
        }
        return cells.replace(lines)

    def rows(self, results: pl.DataFrame) -> pl.DataFrame:
        """What the page shows, sorts by and searches."""
        run, errors = self.run, results[ERROR]
        self.blocked += counted(results[GOAL].filter(results[run.headings[BLOCKERS]].is_not_null()))
        thickness = (pl.when(pl.col("fallback") == each.option).then(each.heading) for each in self._designs)
        unread = [as_text(results[run.passed[header]]) for header in run.mapping.passed if header in run.passed]
        nothing = pl.repeat(None, results.height, dtype=pl.String, eager=True)
        return pl.DataFrame(
            {
                ROW: results[ROW],
                NAME: results[NAME],
                GOAL: results[GOAL],
                "fallback": results["fallback"],
                LIKELY: results[run.headings[LIKELY]],
                "thickness": results.select(pl.coalesce(thickness)).to_series(),
                "group": results[self._group.heading],
                "seepage": results[self._seepage.heading],
                BLOCKERS: self._worded(results, BLOCKERS, self._note),
                MAY_APPLY: self._worded(results, MAY_APPLY, self._open_blocker),
                WARNINGS: self._worded(results, WARNINGS, self._note),
                "doubts": self._worded(results, WARNINGS, self._of_the_record),
                MISSING: self._worded(results, MISSING, self.label),
                ERROR: errors.replace({text: self.error(text) for text in errors.drop_nulls().unique()}),
                NOTES: results[run.passed[NOTES]] if run.table.from_records else nothing,
                "unread": pl.select(pl.concat_str(nothing, *unread, separator="\n", ignore_nulls=True)).to_series(),
            }
        )
