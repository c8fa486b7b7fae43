"""Tables as people save them, and the files that a batch writes."""

import datetime
import json
import signal
import subprocess
import sys
import time

import openpyxl
import polars as pl
import pytest

from batching import ASSUMED, rows_of, screened
from linerwise.batch.sources import delimited

HEADINGS = [
    "name",
    "pond.liquid_depth (m)",
    "layers.0.thickness",
    "layers.0.fines",
    "layers.0.plasticity_index",
    "layers.0.permeability (cm/s)",
    "county",
]
ROWS = [
    ["Müller", "3.048", "1.5 m", "65", "18", "", "Adams"],
    ["Creek", "3.658", "2 ft", "65.5", "18", "1.5e-5", "Adams"],
    ["Ridge", "3", "9 ft", "3", "NP", "", "Brown"],
]
# Müller passes the screen. Creek seeps 1.5e-5 * 14 / 2 cm/s, far over the limit. Ridge is group I.
EXPECTED = ["natural_soil", "compacted_clay", "bentonite"]


def text(headings=HEADINGS, rows=ROWS, separator=",", end="\n"):
    return "".join(separator.join(cells) + end for cells in (headings, *rows))


def changed(change):
    return [[change(cell) for cell in row] for row in ROWS]


def run(cli, tmp_path, content, *flags, name="sites.csv"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return screened(cli, tmp_path / name, tmp_path, "--assume", ASSUMED, *flags)


def conclusions(rows):
    return [list(row.values())[2:18] for row in rows]


SAVED = {
    "byte-order mark": text().encode("utf-8-sig"),
    "UTF-16 with tabs": text(separator="\t", end="\r\n").encode("utf-16"),
    "UTF-16 with no mark": text().encode("utf-16-le"),
    "Windows code page": text(end="\r\n").encode("cp1252"),
    "old Macintosh line ends": text(end="\r"),
    "semicolons and decimal commas": text(rows=changed(lambda cell: cell.replace(".", ",")), separator=";"),
    "semicolons and decimal points": text(separator=";"),
    "quoted decimal commas": text(rows=changed(lambda cell: '"' + cell.replace(".", ",") + '"')),
    "a row of units": text(
        [heading.partition(" ")[0] for heading in HEADINGS], [["", "(m)", "", "%", "-", "cm/s", ""], *ROWS]
    ),
    "a separator line": "sep=;\n" + text(separator=";"),
    "title rows": "Borings, 2019\nname,PI as tested\n,,,\n\n" + text(),
    "empty rows": text(rows=[[], ROWS[0], [""] * 7, *ROWS[1:], [" "] * 7]),
    "upper case": text([cell.upper() for cell in HEADINGS], changed(str.upper)),
    "padding": text(rows=changed(lambda cell: f" {cell} ")),
    "trailing separators": text(end=",,\n"),
    "no last line end": text().rstrip(),
    "common names": text(
        ["Site", "Liquid depth [m]", "Thickness", "% passing No. 200", "PI", "Ksat, cm/s", "county"], separator=";"
    ),
    "units as endings": text(
        ["name", "liquid_depth_m", "soil.thickness", "fines_pct", "Plasticity index (PI)", "layer 1 k_cm_s", "county"]
    ),
    **{
        blank: text(rows=changed(lambda cell, blank=blank: cell or blank))
        for blank in ("NA", "n/a", "-", "—", "#N/A", "NaN")
    },
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_table_as_saved_gives_what_a_clean_one_does(cli, tmp_path, content):
    clean, _ = run(cli, tmp_path, text())
    rows, _ = run(cli, tmp_path, content)
    assert [row["recommendation"] for row in clean] == EXPECTED
    assert conclusions(rows) == conclusions(clean)
    assert (rows[0]["name"].title(), [*rows[2].values()][-1].strip().title()) == ("Müller", "Brown")


def test_the_mapping_and_the_tally_are_printed(cli, tmp_path):
    _, said = run(cli, tmp_path, text(["Site", "Liquid depth [m]", "Thicknes", "P200", "PI", "Ksat (cm/s)", "county"]))
    assert "Ksat (cm/s) -> layers.0.permeability, in cm/s, as a test result" in said
    assert "'Thicknes' is not read. If it means layers.0.thickness" in said
    # With no thickness and no depth to rock, no soil is known to be there.
    assert "Wrote 3 rows" in said and "3 undetermined" in said


BAD_ROWS = {
    "layers.0.fines: 'lots' is not a percentage": "Bad,3,2 ft,lots,18,,Adams",
    "layers.0.thickness: '2' has no unit": "Bad,3,2,65,18,,Adams",
    "has 8 cells under 7 headings": "Bad,3,2 ft,65,5,18,,Adams",
    "quotation mark that is never closed": '"Bad,3,2 ft,65,18,,Adams',
    "is above what is possible": "Bad,3,2 ft,65,18,2e7,Adams",
}


@pytest.mark.parametrize("copies", [1, 4000], ids=["short", "long"])
@pytest.mark.parametrize("cause", BAD_ROWS)
def test_a_bad_row_gets_its_error_and_spoils_no_other(cli, tmp_path, cause, copies):
    rows, said = run(cli, tmp_path, text(rows=[*ROWS * copies, [BAD_ROWS[cause]], *ROWS]))
    assert [row["recommendation"] for row in rows] == [*EXPECTED * copies, "", *EXPECTED]
    assert [int(row["row"]) for row in rows] == list(range(2, 3 * copies + 6))
    assert cause in rows[-4]["error"] and f"Row {3 * copies + 2}: " in said


@pytest.mark.parametrize("county", ['"two\nlines, ""quoted"""', '"a, ""b"""', '""', '6" pipe'])
def test_quoted_cells_survive_across_chunks(cli, tmp_path, monkeypatch, county):
    monkeypatch.setattr("linerwise.batch.sources.delimited._FIRST_ROWS", 1)
    monkeypatch.setattr("linerwise.batch.sources.delimited._CHUNK_CHARACTERS", 700)
    rows, _ = run(cli, tmp_path, text(rows=[[*row[:-1], county] for row in ROWS] * 40))
    assert [row["county"] for row in rows] == [row["county"] for row in rows_of(tmp_path / "sites.csv")]
    assert [row["recommendation"] for row in rows] == EXPECTED * 40


def test_a_number_that_reads_two_ways_is_not_guessed(cli, tmp_path):
    rows, _ = run(cli, tmp_path, "thickness (m);fines\n1,5;60.5\n1,500;60\n")
    assert [bool(row["error"]) for row in rows] == [False, True] and "reads two ways" in rows[1]["error"]
    rows, _ = run(cli, tmp_path, "seepage limit (gal/acre/day);fines\n2.500;60,5\n2,500;60\n")
    assert [float(row["limit.specific_discharge (gal/acre/day)"]) for row in rows] == [2500, 2.5]


def test_contradictions_and_fractions_for_percentages_are_named(cli, tmp_path):
    rows, _ = run(
        cli, tmp_path, "fines,clay,borrow,borrow.fines,jurisdiction\n40,55,,,\n0.65,,,,\n60,,none,50,\n60,,,,mars\n"
    )
    assert "cannot exceed the fines" in rows[0]["error"]
    assert "input.small_percentage" in rows[1]["warnings"]
    assert "is said to be none" in rows[2]["error"]
    assert "'mars' is not a shipped jurisdiction" in rows[3]["error"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"a,b\n1,2\n", "has no row of headings"),
        (b"PI,limits.specific_dischage\n1,2\n", "Did you mean 'limits.specific_discharge'"),
        (b"PI,layers.0.plasticity_index\n1,2\n", "Rename or remove one"),
        (b"PI,PI\n1,2\n", "Rename or remove one"),
        (b"pond.liquid_depth (kg)\n1\n", "'kg' is not a unit of a length"),
        (b"layers.100.fines\n1\n", "past the limit of 100 layers"),
        (b"PI," + b"x," * 3000 + b"\n", "the limit is 2,000"),
        (b"PI\n" + b"x" * 2_000_000, "has a line past the limit"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is a picture"),
        (b"BM" + bytes(range(256)), "is not a table in text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected Office"),
        (b"PK\x03\x04 cut", "damaged or cut short"),
        (b"PAR1 cut", "not a Parquet file"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_file_that_cannot_be_used_gets_its_cause(cli, tmp_path, content, cause):
    (tmp_path / "sites.csv").write_bytes(content)
    ran = cli("batch", tmp_path / "sites.csv", "-o", tmp_path / "out.csv")
    assert ran.status == 2 and cause in ran.err and "sites.csv" in ran.err
    assert not (tmp_path / "out.csv").exists()


def test_a_workbook_is_read_as_it_is_shown(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Borings")
    for row in (
        ["Borings"],
        [],
        ["name", "thickness (ft)", "fines", "PI", "blocky", "side slope"],
        ["A", 4, 0.65, 18, False, datetime.time(3, 1)],
    ):
        sheet.append(row)
    sheet["C4"].number_format = "0%"
    book.save(tmp_path / "sites.xlsx")
    (row,), said = screened(cli, tmp_path / "sites.xlsx", tmp_path, "--assume", ASSUMED)
    assert (row["row"], row["soil.group"], row["recommendation"]) == ("4", "III", "natural_soil")
    assert "sheet 'Borings'" in said


def test_parquet_keeps_the_types_of_other_columns(cli, tmp_path):
    frame = pl.DataFrame(
        {"fines": [65.0, float("nan")], "PI": [18, None], "on": [datetime.date(2020, 1, 2)] * 2, "error": [[1], [2]]}
    )
    frame.write_parquet(tmp_path / "sites.parquet")
    for ending in ("csv", "xlsx", "jsonl", "parquet"):
        assert cli("batch", tmp_path / "sites.parquet", "-o", tmp_path / f"out.{ending}").status == 0
    results = pl.read_parquet(tmp_path / "out.parquet")
    assert results["soil.group"].to_list() == ["III", None]
    assert results.select("on", error="input.error").equals(frame.select("on", "error"))


def test_every_output_holds_the_same_and_no_formula(cli, tmp_path):
    names = ["=1+1", "@SUM(A1)", "-2+3"]
    rows, _ = run(
        cli,
        tmp_path,
        text([*HEADINGS[:-1], "=A1"], [[name, *row[1:-1], "-3"] for name, row in zip(names, ROWS, strict=True)]),
    )
    assert [(row["name"], row["'=A1"]) for row in rows] == [(f"'{name}", "-3") for name in names]
    for ending in ("xlsx", "jsonl", "parquet"):
        assert cli("batch", tmp_path / "sites.csv", "-o", tmp_path / f"out.{ending}", "--assume", ASSUMED).status == 0
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    lines = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines()]
    assert lines == pl.read_parquet(tmp_path / "out.parquet").rows(named=True)
    assert [(line["name"], line["recommendation"]) for line in lines] == list(zip(names, EXPECTED, strict=True))
    assert [row[:18] for row in sheet.iter_rows(min_row=2, values_only=True)] == [
        tuple(line.values())[:18] for line in lines
    ]


def test_the_input_is_never_overwritten(cli, tmp_path):
    (source := tmp_path / "sites.csv").write_text(text(), encoding="utf-8")
    assert "is the input itself" in cli("batch", source, "-o", source).err
    assert "End it in .csv" in cli("batch", source, "-o", tmp_path / "out.doc").err
    assert "leave out --floor-depth" in cli("batch", source, "-o", tmp_path / "out.csv", "--floor-depth", "3 ft").err


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_run_leaves_the_old_output_whole(tmp_path, stop):
    (tmp_path / "sites.csv").write_text(text(rows=ROWS * 300_000), encoding="utf-8")
    (output := tmp_path / "out.csv").write_text("the last results")
    command = [sys.executable, "-m", "linerwise", "batch", "sites.csv", "-o", "out.csv"]
    hear_interrupts = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, preexec_fn=hear_interrupts
    ) as process:
        while process.poll() is None and not any(part.stat().st_size for part in tmp_path.glob(".*.part")):
            time.sleep(0.01)
        process.send_signal(stop)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode != 0 and output.read_text() == "the last results"
    assert stop == signal.SIGKILL or not list(tmp_path.glob(".*.part"))


@pytest.mark.parametrize(
    ("heading", "cell", "key"),
    [
        ("Karst", "yes", "ground.bedrock"),
        ("Sensitve aquifer", "yes", "ground.sensitive_aquifer"),
        ("Design liquid depth (ft)", "20", "pond.liquid_depth"),
        ("blocky", "unknown", "layers.0.blocky"),
    ],
)
def test_nothing_is_assumed_over_what_a_row_may_say(cli, tmp_path, heading, cell, key):
    rows, _ = run(cli, tmp_path, f"thickness,fines,PI,{heading}\n4 ft,65,18,{cell}\n4 ft,65,18,\n")
    assert [row["recommendation"] for row in rows] == ["undetermined", "natural_soil"]
    assert key in rows[0]["missing"] and ("input.unread_column" in rows[0]["warnings"]) == (cell != "unknown")
    ran = cli("batch", tmp_path / "sites.csv", "--assume", ASSUMED, "--row", 2)
    assert "undetermined" in ran.out and "Assumed, not found" in ran.err and heading in ran.err


def test_a_row_for_each_stratum_is_pointed_out(cli, tmp_path):
    assert "Some rows share a name" in run(cli, tmp_path, "Boring,fines\nB1,3\nB1,65\n")[1]


def test_workbook_cells_that_only_look_blank(cli, tmp_path):
    book = openpyxl.Workbook()
    rows = [["fines", "sensitive aquifer", "k (cm/s)"], [65, "yes"], [66], [67], [68, None, "=1/10000"]]
    for row in (*rows, [datetime.date(2020, 10, 12)]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "sites.xlsx")
    rows, _ = screened(cli, tmp_path / "sites.xlsx", tmp_path)
    assert [row["sensitive aquifer"] for row in rows[:3]] == ["yes", "yes", ""]
    assert "formula never worked out" in rows[3]["error"] and "is a date" in rows[4]["error"]


@pytest.mark.parametrize("ending", ["csv", "tsv", "xlsx", "parquet", "jsonl"])
@pytest.mark.parametrize("rows", ["", "65,a,b,c,007,=1\n"], ids=["no rows", "one row"])
def test_odd_headings_and_no_rows_reach_every_output(cli, tmp_path, ending, rows):
    (tmp_path / "sites.csv").write_text("fines,*,^.*$,,row,input.row\n" + rows)
    ran = cli("batch", tmp_path / "sites.csv", "-o", tmp_path / f"out.{ending}")
    assert ran.status == 0 and f"Wrote {bool(rows):d} row" in ran.err
    if rows and ending == "xlsx":
        assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1][-6:] == (
            65,
            "a",
            "b",
            "c",
            "007",
            "=1",
        )


def test_results_can_be_screened_again(cli, tmp_path):
    first, _ = run(cli, tmp_path, text())
    again, said = run(cli, tmp_path, (tmp_path / "results.csv").read_bytes())
    assert conclusions(again) == conclusions(first) and "is not read" not in said


def test_a_symbol_gives_a_likely_answer_and_an_unreadable_one_costs_no_row(cli, tmp_path):
    (table := tmp_path / "sites.csv").write_text("USCS,Thickness (ft),Liquid depth (ft)\ncl,5,8\nstiff clay,5,8\n")
    (read, unread), _ = screened(cli, table, tmp_path, "--assume", ASSUMED)
    assert (read["recommendation"], read["likely"]) == ("undetermined", "natural_soil")
    assert (unread["error"], unread["likely"]) == ("", "") and "input.unread_column" in unread["warnings"]


def test_an_inputs_column_named_likely_keeps_its_heading(cli, tmp_path):
    (table := tmp_path / "sites.csv").write_text("Fines,PI,Thickness (ft),Liquid depth (ft),likely\n70,20,5,8,mine\n")
    ((row,), _) = screened(cli, table, tmp_path, "--assume", ASSUMED)
    assert (row["likely"], row["result.likely"]) == ("mine", "natural_soil")


def test_a_common_heading_that_means_something_else_costs_no_row(cli, tmp_path):
    headings = "Fines,PI,Thickness (ft),Liquid depth (ft),Proposed,Pond capacity (head),Pond floor depth"
    (table := tmp_path / "sites.csv").write_text(f"{headings}\n70,20,5,8,lagoon,300,8\n")
    ((row,), _) = screened(cli, table, tmp_path, "--assume", ASSUMED)
    assert (row["recommendation"], row["Proposed"], row["Pond capacity (head)"]) == ("natural_soil", "lagoon", "300")


@pytest.mark.parametrize("start", ["x^", "x\x01", "xڀ", "(µ/", "BZh"])
def test_a_block_of_rows_is_never_taken_for_another_format(cli, tmp_path, monkeypatch, start):
    monkeypatch.setattr(delimited, "_FIRST_ROWS", 1)
    (tmp_path / "sites.csv").write_text("remark,liquid depth (ft)\n" + f"{start},10\n" * 80, encoding="utf-8")
    assert [row["remark"] for row in screened(cli, tmp_path / "sites.csv", tmp_path)[0]] == [start] * 80
