"""Workbooks are read and written in bulk. openpyxl, which goes cell by cell, is the judge of both."""

import datetime
import re
import zipfile
from io import BytesIO

import openpyxl
import polars as pl
import pytest
import xlsxwriter
from hypothesis import example, given
from hypothesis import strategies as st
from openpyxl.utils.escape import unescape

from batching import screened
from linerwise.batch.sources.workbook_parts import Workbook
from linerwise.batch.writers import write_table

AWKWARD = ["<r>a & b</r>", " a\tb\r\n", "_x0041_", "_x005F_x0041_", "\x01\x1f\uffff", "=1+1", "]]>", "x^", "🐄", "007"]
TEXTS = st.one_of(st.sampled_from(AWKWARD), st.text(st.characters(codec="utf-8"), min_size=1, max_size=8))
NUMBERS = st.floats(allow_nan=False, allow_infinity=False)


def shown(path):
    book = Workbook(path)
    return [row.cells for row in book.rows(book.sheets[0])]


@given(rows=st.lists(st.tuples(st.none() | TEXTS.map("t{}".format) | st.sampled_from(AWKWARD), st.none() | NUMBERS)))
@example(rows=[(each, 1e-7) for each in AWKWARD])
def test_what_is_written_is_read_back(tmp_path, rows):
    frame = pl.DataFrame(rows, {"<r>a & b</r>": pl.String, "^n$": pl.Float64}, orient="row").with_row_index()
    write_table([frame[:2], frame[2:]], tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    headings, *read = sheet.values
    assert headings == ("index", "<r>a & b</r>", "^n$")
    assert [(text and unescape(text), number and float(number)) for _, text, number in read] == rows
    assert sheet.auto_filter.ref == f"A1:C{len(rows) + 1}"
    assert (
        openpyxl.load_workbook(BytesIO((tmp_path / "out.xlsx").read_bytes()), read_only=True).active.max_row
        == len(rows) + 1
    )
    assert ["".join(cells[1:2]) for cells in shown(tmp_path / "out.xlsx")[1:]] == [text or "" for text, _ in rows]


@pytest.fixture
def varied(tmp_path):
    def write(**options):
        with xlsxwriter.Workbook(tmp_path / "in.xlsx", options) as book:
            sheet, style = book.add_worksheet(), lambda form: book.add_format({"num_format": form})
            sheet.write_row(0, 0, ["a & <b>", 1.5e-7, True, None, "Peña"])
            sheet.write_rich_string(1, 0, "lean ", book.add_format({"bold": True}), "clay")
            sheet.write_number(1, 1, 0.65, style(9))
            sheet.write_number(1, 2, 12, style('0 "ft"'))
            sheet.write_datetime(2, 0, datetime.date(2027, 1, 31), style("d/m/yy"))
            sheet.write_datetime(2, 1, datetime.time(3, 1), style("h:mm"))
            sheet.write_formula(2, 2, "=1/0", value="#DIV/0!")
            sheet.write_formula(2, 3, '="C"&"L"', value="CL")
        return tmp_path / "in.xlsx"

    return write


AS_SHOWN = [
    ["a & <b>", "1.5e-07", "TRUE", "", "Peña"],
    ["lean clay", "65%", "12 ft"],
    ["2027-01-31", "3:01", "#DIV/0!", "CL"],
]


@pytest.mark.parametrize("options", [{}, {"constant_memory": True}, {"date_1904": True}], ids=str)
def test_each_kind_of_cell_is_read_as_it_shows(varied, options):
    assert shown(varied(**options)) == AS_SHOWN


def rewritten(path, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(new := path.with_stem("new"), "w") as archive:
        for name in old.namelist():
            archive.writestr(
                name, change(old.read(name).decode()) if "sheet1" in name or "shared" in name else old.read(name)
            )
    return new


SPELLINGS = {
    "prefixed": lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
    "indented": lambda xml: re.sub(r"(?=<(?:c|v|row|si|r|/c|/row)[ >])", "\n  ", xml),
    "single quotes": lambda xml: re.sub(r'="([^"<]*)"', r"='\1'", xml),
    "few addresses": lambda xml: re.sub(r' r="[ABC]?\d"', "", xml),
    "strict": lambda xml: xml.replace(
        "schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"
    ),
    "UTF-16": lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
    "pronounced": lambda xml: xml.replace("</si>", '<rPh sb="0" eb="1"><t>no</t></rPh></si>'),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_xml_may_be_spelt_in_any_way(varied, spelling):
    assert shown(rewritten(varied(), SPELLINGS[spelling])) == AS_SHOWN


LAUGHS = '<!DOCTYPE a [<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10)) + "]>"


@pytest.mark.parametrize(
    "damage",
    [
        lambda xml: xml[: len(xml) // 2],
        lambda xml: xml.replace("<v>0</v>", "<v>999</v>"),
        lambda xml: xml.replace("?>", "?>" + LAUGHS).replace("Peña", "&e10;"),
    ],
)
def test_a_damaged_sheet_is_refused(cli, varied, tmp_path, damage):
    ran = cli("batch", rewritten(varied(), damage), "-o", tmp_path / "out.csv")
    assert ran.status == 2 and "is damaged" in ran.err and ran.err.count("\n") == 1


def test_a_long_sheet_gives_what_the_same_csv_gives(cli, tmp_path):
    frame = pl.DataFrame(
        {"name": [f"site {n}" for n in range(3000)], "liquid depth (ft)": [str(4 + n % 20) for n in range(3000)]}
    )
    frame.write_csv(tmp_path / "sites.csv")
    frame.cast({"liquid depth (ft)": pl.Int64}).write_excel(tmp_path / "sites.xlsx", dtype_formats={pl.Int64: "0"})
    assert screened(cli, tmp_path / "sites.xlsx", tmp_path)[0] == screened(cli, tmp_path / "sites.csv", tmp_path)[0]
