"""What a batch hands on: its columns, its workbook and its tally."""

import openpyxl
import polars as pl

import linerwise
from batching import ASSUMED, screened

LOG = "Boring,From (m),To (m),Description,Groundwater depth\nwet,0,6,Fat clay,0.2\npeat,0,6,Peat,\ngap,2,6,Clay,\n"


def test_an_input_column_keeps_its_heading():
    table = pl.DataFrame(
        {"Fines": ["80"], "PI": ["25"], **{name: ["mine"] for name in ("likely", "blockers", "conditions")}}
    )
    (row,) = linerwise.screen_table(table, assume=ASSUMED).to_dicts()
    assert [row[name] for name in ("likely", "blockers", "conditions")] == ["mine"] * 3
    assert {"result.likely", "result.blockers", "result.conditions"} <= row.keys()


def test_a_workbook_explains_every_id_in_it(cli, tmp_path):
    (tmp_path / "log.csv").write_text(LOG, encoding="utf-8")
    assert (
        cli(
            "batch", tmp_path / "log.csv", "--floor-depth", "1 m", "--assume", ASSUMED, "-o", tmp_path / "out.xlsx"
        ).status
        == 0
    )
    results, key, _ = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets
    assert results.freeze_panes == "B2" and results.auto_filter.ref.startswith("A1:")
    headings, *rows = results.values
    columns = ("rule", "ruled_out", "warnings", "blockers", "conditions", "may_apply")
    cells = (row[headings.index(name)] for row in rows for name in columns)
    used = {label.rpartition(": ")[2] for cell in cells if cell for label in cell.split("; ")}
    meanings = {row[0]: row[2] for row in list(key.values)[1:]}
    assert used == meanings.keys() and {"log.gap", "unsound.at_the_floor"} <= used
    assert all(len(text) > 20 and "{" not in text for text in meanings.values())


def test_the_tally_ends_with_what_would_settle_most_rows(cli, tmp_path):
    table = "Fines,PI,Thickness (ft),Bedrock\n" + "80,25,6,unknown\n" * 3 + "80,25,6,sound\n"
    (tmp_path / "sites.csv").write_text(table, encoding="utf-8")
    _, said = screened(cli, tmp_path / "sites.csv", tmp_path, "--assume", ASSUMED)
    assert "3 ground.bedrock" in said.rpartition("Most often missing")[2] and said.endswith(
        "3 of the 3 undetermined rows lack."
    )


def test_a_surveys_own_columns_give_way_to_any_other():
    table = pl.DataFrame({"sieveno200_r": ["80"], "pi_r": ["25"], "PI": ["3"]})
    assert linerwise.screen_table(table)["soil.group"][0] == "II"
    assert linerwise.screen_table(table.drop("PI"))["soil.group"][0] == "III"


def test_a_heading_that_looks_like_a_pattern_passes_through_to_a_workbook(cli, tmp_path):
    (tmp_path / "sites.csv").write_text("name,^a.*$,fines\nNorth,kept,50\n", encoding="utf-8")
    assert cli("batch", tmp_path / "sites.csv", "-o", tmp_path / "out.xlsx").status == 0
    headings, row = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0].values
    assert row[headings.index("^a.*$")] == "kept"
