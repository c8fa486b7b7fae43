"""A column of tidied cells, read as the values of one input.

Plain numbers and ranges are read by the column. Every other distinct cell goes once through the
site file's own reader, which also words every fault.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple, cast

import numpy as np
import polars as pl

from linerwise.batch.assumed import ONLY_DOLLARS
from linerwise.batch.cells import Decimals, doubtful, spelt_out
from linerwise.batch.headers import Mapped
from linerwise.errors import Unreadable
from linerwise.inference.domains import left_out, of_answer, whole_domain
from linerwise.inference.values import TRUE, Column, Numbers, Series, Value, certain, choose, stack, take
from linerwise.intake.answer_columns import given, value_of
from linerwise.intake.site_model import read_input, read_several
from linerwise.language.model import Fact
from linerwise.units.currency import DOLLARS, currencies_in
from linerwise.units.numerals import tidy
from linerwise.units.reading import Reading, is_small_percentage, unit_factor

FEW_DISTINCT = 64

_NUMBER = r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?(?:[eE][-+]?[0-9]{1,3})?"
_PLAIN = rf"^(?<low>{_NUMBER})(?: to (?<high>{_NUMBER}))?(?: ?(?<unit>[%a-zA-Zµ][a-zA-Z/]{{0,20}}))?$"


class Parsed(NamedTuple):
    """`values` has the inputs that the column gives, by the ending of their names. They mean nothing
    where a row is not `given`. A cell such as 'unknown' gives nothing, yet is not `blank`.
    `faults` is null where there is none."""

    values: dict[str, Value]
    given: Column
    blank: Column
    faults: pl.Series | None
    small_percentage: Column


def parse(cells: pl.Series, mapped: Mapped, decimals: Decimals) -> Parsed:
    fact = mapped.meaning.fact
    assert fact is not None
    plain = None
    if fact.type == "number" and cells.head(8 * FEW_DISTINCT).n_unique() > FEW_DISTINCT:
        plain = _plain_numbers(cells, fact, mapped.unit, decimals)
    if plain is None:
        return _by_distinct(cells, mapped, decimals)
    numbers, done = plain
    rest = _by_distinct(_without(cells, done), mapped, decimals)
    return rest._replace(
        values={"": merged(done, numbers, rest.values[""])}, given=done | rest.given, blank=~done & rest.blank
    )


def as_typed(column: Column | None, fact: Fact, size: int) -> Parsed:
    """From a column of answers, if any row has one."""
    nowhere = np.zeros(size, dtype=bool)
    if column is None:
        return Parsed({"": left_out(fact)}, nowhere, ~nowhere, None, nowhere)
    return Parsed({"": value_of(fact, column)}, given(column), ~given(column), None, nowhere)


def _without(cells: pl.Series, rows: Column) -> pl.Series:
    return pl.select(pl.when(~pl.Series(rows)).then(cells)).to_series()


def _plain_numbers(cells: pl.Series, fact: Fact, unit: str, decimals: Decimals) -> tuple[Numbers, Column] | None:
    """The values, and the rows that they hold for."""
    measure = fact.measure
    if measure is None or measure.style == "slope":
        return None

    def factor(text: str) -> float:
        try:
            return unit_factor(tidy(text), measure, "")
        except Unreadable:
            return np.nan

    bare = cells.cast(pl.Float64, strict=False)
    if bare.null_count() == cells.null_count():
        low = high = bare.to_numpy() * factor(unit)
    else:
        parts = cells.str.extract_groups(_PLAIN).struct.unnest()
        units = parts["unit"].fill_null(unit)
        factors = units.replace_strict({each: factor(each) for each in units.unique()}, return_dtype=pl.Float64)
        low = high = (parts["low"].cast(pl.Float64) * factors).to_numpy()
        if parts["high"].count():
            high = (parts["high"].fill_null(parts["low"]).cast(pl.Float64) * factors).to_numpy()
    done = (fact.low <= low) & (low <= high) & (high <= fact.high) & np.isfinite(high)
    done &= ~is_small_percentage(high, measure) & ~doubtful(cells, decimals).fill_null(False).to_numpy()
    return Numbers(low, high), done


def _by_distinct(cells: pl.Series, mapped: Mapped, decimals: Decimals) -> Parsed:
    fact = cast(Fact, mapped.meaning.fact)
    distinct = cells.drop_nulls().unique().to_list()
    # Code 0 is the blank.
    codes = (cells.cast(pl.Enum(distinct)).to_physical().cast(pl.Int64) + 1).fill_null(0).to_numpy()
    answers: list[dict[str, Any]] = [{}]
    faults: list[str | None] = [None]
    for cell in distinct:
        try:
            answers.append(_read(fact, spelt_out(cell, mapped, decimals)))
            faults.append(None)
        except Unreadable as cause:
            answers.append({})
            faults.append(str(cause))
    endings = [f".{choice}" for choice in fact.question.choices] if fact.member_of and fact.question else [""]
    values = {ending: _gathered(fact, [each.get(ending) for each in answers], codes) for ending in endings}
    warned = [isinstance(answer := each.get(""), Reading) and bool(answer.warning) for each in answers]
    by_row = pl.Series(faults, dtype=pl.String).gather(codes) if any(faults) else None
    return Parsed(
        values, np.array([bool(each) for each in answers])[codes], codes == 0, by_row, np.array(warned)[codes]
    )


def _read(fact: Fact, typed: str) -> dict[str, Any]:
    if fact.member_of:
        return {f".{choice}": answer for choice, answer in (read_several(fact, typed) or {}).items()}
    answer = read_input(fact, typed)
    if answer and fact.measure and fact.measure.is_money and currencies_in(typed) != {DOLLARS}:
        raise Unreadable(ONLY_DOLLARS)
    return {} if answer is None else {"": answer}


def _gathered(fact: Fact, answers: Sequence[Any], codes: Column) -> Value:
    """A row with no answer gets any value here; `merged` gives it the right one."""
    return take(stack([whole_domain(fact) if each is None else of_answer(fact, each) for each in answers]), codes)


def merged(rows: Column, first: Any, second: Any) -> Value:
    """`first` in the rows, and `second` in the others."""
    if not isinstance(first, Series) or rows.all() or not rows.any():
        return choose(rows, first, second)
    has_value = np.where(rows, first.present.sure, second.present.sure)
    shared = np.empty(1, dtype=object)
    shared[0] = second.points if second.present is TRUE else None
    return Series(np.where(rows, first.points, shared), TRUE if has_value.all() else certain(has_value))
