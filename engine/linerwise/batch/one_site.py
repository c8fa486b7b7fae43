"""One row of a table as a site, for its full report or its own site file."""

from typing import Any

import numpy as np

from linerwise.batch.answers import Answers
from linerwise.batch.cells import spelt_out, tidied
from linerwise.batch.headers import NAME
from linerwise.batch.run import Run
from linerwise.batch.table import Chunk, refusal
from linerwise.errors import shorten
from linerwise.explain.phrases import phrase
from linerwise.intake.site_data import path_of, set_at
from linerwise.intake.site_model import LONGEST_NAME, LONGEST_NOTES
from linerwise.language.answers import read_answer
from linerwise.language.model import JURISDICTION, YES

_FROM_RECORDS = ("notes", "estimated")


def _find(run: Run, row: int | None, name: str | None) -> Chunk:
    named, found = run.mapping.columns.get(NAME), []
    for chunk in run.chunks:
        if row is not None:
            wanted = chunk.rows == row
        elif named:
            wanted = tidied(chunk.cells[named.header], named, "point").eq_missing(name)
        else:
            break
        for place in map(int, np.flatnonzero(wanted.to_numpy())[:2]):
            found.append(chunk.only(place))
        if len(found) > (row is None):
            break
    what = f"in row {row}" if row is not None else f"named '{shorten(name or '')}'"
    if len(found) != 1:
        count = "more than one" if found else "no"
        raise refusal(run.table.name, f"has {count} site {what}. Give --row a number from the output's 'row' column.")
    return found[0]


def site_of(run: Run, row: int | None, name: str | None) -> dict[str, Any]:
    chunk = _find(run, row, name)
    answers, number = Answers(chunk, run.reader), chunk.rows[0]
    if answers.faults[0]:
        raise refusal(run.table.name, answers.faults[0], number)
    group = next(answers.groups())
    own = {key: cells[0] for key, cells in answers.cells.items() if cells[0] is not None}
    site: dict[str, Any] = {NAME: own.get(NAME, phrase("row_name", row=number))[:LONGEST_NAME]}
    site |= {JURISDICTION: group.jurisdiction, "units": run.units}
    if run.table.from_records:
        site |= {key: cell for key in _FROM_RECORDS if key in chunk.cells and (cell := chunk.cells[key][0])}
    for section, count in group.plan.shape:
        if count:
            set_at(site, path_of(section), [{} for _ in range(count)])
    assumed = [key for key, rows in group.assumed.items() if np.any(rows)]
    typed = {key: run.reader.assumed.typed(key, group.plan) for key in assumed}
    for key in (key for key in own if key in answers.parsed and answers.parsed[key].given[0]):
        column = run.mapping.columns[key]
        if (fact := column.meaning.fact) and fact.pack and key not in group.plan.by_key:
            continue
        typed[key] = spelt_out(own[key], column, run.reader.decimals)
        gate = column.meaning.fact if key in group.plan.rules.sections else None
        if gate and read_answer(gate, typed[key]) == frozenset([YES]):
            typed[key] = {}
    for key in sorted(typed, key=lambda key: key not in group.plan.rules.sections):
        set_at(site, path_of(key), typed[key])
    if assumed:
        notes = f"{site.get('notes', '')} {phrase('assumed_keys', keys=', '.join(assumed))}"
        site["notes"] = notes.strip()[:LONGEST_NOTES]
        # The report then shows each as an estimate, which an assumed test result may not be.
        questions = {slot.key: slot.fact.question for slot in group.plan.inputs.values()}
        guesses = [key for key in assumed if typed[key] != {} and (q := questions[key]) and not q.if_estimated]
        if estimated := "; ".join(filter(None, [site.get("estimated"), *guesses])):
            site["estimated"] = estimated
    return site
