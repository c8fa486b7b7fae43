"""A soil survey's rows, table by table, from any mix of separate and joined tables."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from linerwise.batch.sources.records import number
from linerwise.batch.sources.survey.columns import (
    KEYS,
    MOST_ROWS,
    REPRESENTATIVE,
    SPARE,
    STAND_INS,
    TABLES,
    Part,
    column_named,
    is_linked,
    keys_in,
)
from linerwise.batch.sources.survey.files import parts_of
from linerwise.batch.sources.survey.store import Row, Store
from linerwise.errors import Unreadable
from linerwise.explain.phrases import phrase

# Begins a key that the files did not give.
MADE_UP = "\1"

_BLANKS = frozenset(["NA", "NULL", "NaN", "nan", "<Null>"])
_WHOLE_NUMBERS = KEYS | {"comppct_r"}
# Each has a column that marks its representative rows, all under one name.
_MARKED = ({"chunified"}, {"chtexturegrp", "chtexture"}, {"copmgrp", "copm"})


def _row(places: Sequence[tuple[int, str]], cells: Sequence[str]) -> Row:
    row = Row()
    for place, column in places:
        # 'NA' can be a map unit's symbol.
        if (cell := cells[place].strip()) and (cell not in _BLANKS or column == "musym"):
            # R writes 100000 as 1e+05, and pandas as 100000.0.
            value = number(cell) if column in _WHOLE_NUMBERS and ("." in cell or "e+" in cell) else None
            row.setdefault(column, f"{value:.0f}" if value is not None and value.is_integer() else cell)
    return row


def _split(part: Part, columns: Sequence[str]) -> Iterator[tuple[str, Row]]:
    """Each table's share of each row. A join leaves that blank where the table had no row."""
    keys = keys_in(columns)
    for table in part.tables:
        if not is_linked(table, columns):
            raise Unreadable(phrase("survey.no_key", name=part.name, key=TABLES[table].links[0]))
    has_one_mark = columns.count(REPRESENTATIVE) == 1 == sum(not each.isdisjoint(part.tables) for each in _MARKED)
    marked = set().union(*_MARKED) if has_one_mark else set()
    places = [(place, column) for place, column in enumerate(columns) if column]
    made_up = {key: others for key, others in STAND_INS.items() if key in keys and key not in columns}
    for place, cells in enumerate(part.rows, 1):
        row = _row(places, cells)
        for key, (names, within) in made_up.items():
            if any(name in row for name in names):
                row[key] = MADE_UP + "|".join(row[name] for name in (*names, within))
        for table in part.tables:
            layout = TABLES[table]
            own = {name: row[name] for name in layout.marks + layout.others if name in row}
            links = {name: row[name] for name in layout.links if name in row}
            if own and links:
                mark = {REPRESENTATIVE: row[REPRESENTATIVE]} if table in marked else {}
                yield table, Row(own | links | mark)
            elif own.keys() - KEYS and (table not in SPARE or SPARE.issuperset(part.tables)):
                raise Unreadable(phrase("survey.blank_key", name=part.name, place=place, key=layout.links[0]))


class SurveyTables:
    """`columns` has those that each table came with, and no entry for a table that is absent."""

    def __init__(self, paths: Sequence[Path], encoding: str | None) -> None:
        self.remarks: list[str] = []
        self.columns: dict[str, set[str]] = {}
        self.store, self._count = Store(), 0
        with ExitStack() as stack:
            parts = parts_of(paths, encoding, self.remarks, stack)
            for place, part in enumerate(parts):
                self._read(place, part)
        if "chorizon" not in self.columns:
            raise Unreadable(phrase("survey.no_horizons"))
        if missing := sorted({"hzdept_r", "hzdepb_r"} - self.columns["chorizon"]):
            raise Unreadable(phrase("survey.no_depth_column", column=missing[0]))
        self._with_restrictions = self._parts_with_restrictions(parts)
        for table, key, count in self.store.strays():
            self.remarks.append(phrase("survey.strays", table=table, key=key, count=count))

    def under(self, table: str, key: str, value: str) -> list[Row]:
        return self.store.under(table, key, value) if table in self.columns else []

    def one(self, table: str, value: str) -> Row:
        """What is known of a map unit or a component."""
        return Row(item for row in reversed(self.under(table, TABLES[table].links[0], value)) for item in row.items())

    def lists_restrictions_of(self, component: str) -> bool:
        """Whether no restriction listed means that there is none."""
        return not self._with_restrictions.isdisjoint(self.store.parts_naming(component))

    def _read(self, place: int, part: Part) -> None:
        count = self._count
        try:
            columns = [column_named(heading) for heading in next(part.rows)]
            with closing(self.store.add(place, _split(part, columns))) as added:
                for new in added:
                    if (count := count + new) > MOST_ROWS:
                        raise Unreadable(phrase("survey.too_many_rows", most=MOST_ROWS))
        except Unreadable as cause:
            if not SPARE.issuperset(part.tables):
                raise
            self.remarks.append(phrase("survey.skipped", name=part.name, cause=cause))
            return
        self._count = count
        for table in part.tables:
            self.columns.setdefault(table, set()).update(columns)

    def _parts_with_restrictions(self, parts: Sequence[Part]) -> set[int]:
        """Those that list components, and that a table of restrictions goes with."""
        listing = {n for n, part in enumerate(parts) if not {"component", "chorizon"}.isdisjoint(part.tables)}
        found: set[int] = set()
        for place, part in enumerate(parts):
            if "corestrictions" in part.tables:
                beside = listing & {place} or {n for n in listing if parts[n].origin == part.origin} or listing
                fits = (not beside.isdisjoint(self.store.parts_naming(key)) for key in self.store.components_in(place))
                # A table that fits none of them is of another survey, or another edition.
                found |= beside if next(fits, True) or any(fits) else set()
        return found
