"""Inputs of any kind, opened as logs or as a table of sites."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from linerwise.batch.assumed import Assumed
from linerwise.batch.headers import Vocabulary, map_headers
from linerwise.batch.record_rows import read_floor_depth, records_table
from linerwise.batch.sources.delimited import read_delimited
from linerwise.batch.sources.kinds import TABLES, kind_of, refusing
from linerwise.batch.sources.log_tables.headings import DEPTHS, LogHeadings, unit_of
from linerwise.batch.sources.log_tables.reader import LogTable
from linerwise.batch.sources.logbook import Logbook, joined
from linerwise.batch.sources.parquet import read_parquet
from linerwise.batch.sources.survey.reader import read_survey
from linerwise.batch.sources.text_rows import Headings
from linerwise.batch.table import Table, refusal
from linerwise.errors import SiteError, Unreadable, shorten
from linerwise.explain.phrases import phrase
from linerwise.intake.mending import mended

_NEEDS_A_FLOOR = 'gives depths from the ground surface. Say how deep the pond floor is, as in --floor-depth "4 ft".'


class Inputs:
    """`depth_unit` is for a log that states none. `meanings` are as `LogHeadings` takes them."""

    def __init__(
        self,
        paths: Sequence[Path],
        vocabulary: Vocabulary,
        depth_unit: str | None,
        encoding: str | None,
        meanings: Mapping[str, str] | None = None,
    ) -> None:
        self.vocabulary, self.encoding, self.names = vocabulary, encoding, LogHeadings(vocabulary, meanings)
        self.name, self.kinds = ", ".join(map(str, paths)), dict[Path, str]()
        self.depth_unit = depth_unit and unit_of(depth_unit, self.names.length)
        if depth_unit and not self.depth_unit:
            raise refusal("--depth-unit", f"'{shorten(depth_unit)}' is not a unit of length. Give ft, m, cm or in.")
        for path in paths:
            with refusing(path):
                self.kinds[path] = kind_of(path)

    def table(self, floor_depth: str | None, assumed: Assumed) -> Table:
        """With a floor, the inputs are logs."""
        if floor_depth is not None:
            floor = read_floor_depth(floor_depth, self.vocabulary.rules)
            return records_table(self.name, self._volumes(), floor, assumed)
        (path, kind), *others = self.kinds.items()
        if kind == "survey" and not others and self._has_site_keys(path):
            kind = self.kinds[path] = "delimited"
        if kind not in TABLES:
            self.logbook()
            raise refusal(path, _NEEDS_A_FLOOR)
        if others:
            raise refusal(self.name, "are joined only as logs. Add --floor-depth, or name one table of sites.")
        with refusing(path):
            return self._sites(path)

    def _has_site_keys(self, path: Path) -> bool:
        """A table of sites may carry a survey's keys, such as mukey."""
        with suppress(SiteError, Unreadable, OSError):
            headers = read_delimited(path, self.vocabulary, self.encoding).headers
            return bool(map_headers(headers, self.vocabulary, "").columns)
        return False

    def _sites(self, path: Path) -> Table:
        try:
            table = self._table(path, self.vocabulary)
            map_headers(table.headers, self.vocabulary, table.name)
        except SiteError:
            if self._looks_like_a_log(path):
                raise Unreadable(f"looks like a log, which {_NEEDS_A_FLOOR}") from None
            raise
        if self.names.look_like_a_log(table.headers):
            table.remarks.append(phrase("logs.looks_like_a_log"))
            table.looks_like_a_log = True
        return table

    def _looks_like_a_log(self, path: Path) -> bool:
        with suppress(SiteError):
            return self.names.look_like_a_log(self._table(path, self.names).headers)
        return False

    def _table(self, path: Path, headings: Headings) -> Table:
        if self.kinds[path] == "workbook":
            from linerwise.batch.sources.workbook import read_workbook

            return read_workbook(path, headings)
        return read_parquet(path) if self.kinds[path] == "parquet" else read_delimited(path, headings, self.encoding)

    def _volumes(self) -> Iterator[Logbook]:
        if set(self.kinds.values()) != {"survey"}:
            yield self.logbook()
            return
        plan = self.vocabulary.plan
        with refusing(self.name):
            for book in Logbook.in_volumes(plan, read_survey(list(self.kinds), plan, self.encoding)):
                yield replace(book, logs=mended(plan, book.logs))

    def logbook(self) -> Logbook:
        plan, surveys = self.vocabulary.plan, [path for path, kind in self.kinds.items() if kind == "survey"]
        if surveys and len(surveys) < len(self.kinds):
            raise refusal(surveys[0], "is a soil survey, whose estimates are not joined with logs. Name it alone.")
        if surveys:
            with refusing(self.name):
                book = Logbook.of(plan, read_survey(surveys, plan, self.encoding))
        else:
            books = self.books()
            if not any(len(each.logs.holes) for each in books):
                raise refusal(self.name, "has no holes. Check that it is the right file, and whole.")
            is_whole = len(books) == 1 and not books[0].tables
            book = books[0] if is_whole else joined(plan, books)
            if book.tables and not (len(book.logs.strata) or (book.logs.samples.top >= 0).any()):
                remedy = f"{self.names.remedy} If each row is a site, measured from its floor, leave out --floor-depth."
                raise refusal(self.name, f"has no strata or samples with depths. {remedy}")
        return replace(book, logs=mended(plan, book.logs))

    @property
    def are_tables(self) -> bool:
        return set(self.kinds.values()) <= set(TABLES)

    def books(self) -> list[Logbook]:
        """Each file or sheet as it is, before they are joined."""
        return [book for path in self.kinds for book in self._books(path)]

    def _books(self, path: Path) -> Iterator[Logbook]:
        plan, kind = self.vocabulary.plan, self.kinds[path]
        with refusing(path):
            if kind == "ags":
                from linerwise.batch.sources.ags.reader import read_holes

                yield Logbook.of(plan, read_holes(path, plan, self.encoding))
            elif kind == "xml":
                from linerwise.batch.sources.diggs.reader import read_diggs

                yield Logbook.of(plan, read_diggs(path, plan, self.encoding, self.depth_unit))
            elif kind == "workbook":
                yield from self._sheets(path)
            else:
                yield LogTable(self._table(path, self.names), path.stem, self.names, self.depth_unit).logbook()

    def _sheets(self, path: Path) -> Iterator[Logbook]:
        """A sheet with depths and no names is one hole, named as the sheet is, or as the file if it stands alone."""
        from linerwise.batch.sources.workbook import read_sheets

        sheets, skipped, books = read_sheets(path, self.names), [], []
        for title, table in sheets.items():
            roles = {each.role for each in map(self.names.read, table.headers) if each} if table else set()
            if table and not roles.isdisjoint(["hole", *DEPTHS]):
                table.name = f"{path}, sheet '{title}'"
                with refusing(table.name):
                    name = title if len(sheets) > 1 else path.stem
                    books.append(LogTable(table, name, self.names, self.depth_unit).logbook())
            else:
                skipped.append(phrase("logs.sheet_skipped", sheet=title, file=path.name))
        if not books:
            raise Unreadable(f"has no sheet with holes or depths. {self.names.remedy}")
        yield from (replace(books[0], remarks=[*skipped, *books[0].remarks]), *books[1:])
