"""Each row of a batch gets what `screen` gives the same site."""

import pandas as pd
import polars as pl
import pytest
import yaml

import linerwise
from batching import ASSUMED, flattened, screened
from linerwise.audit.generate import SiteMaker
from linerwise.language.loader import jurisdictions, load_rules
from support import CLAY, DAIRY, site_with


def table_of(sites):
    return pl.DataFrame([flattened(site) for site in sites], infer_schema_length=None)


def generated(seed, count, **shares):
    for name in jurisdictions():
        for site in SiteMaker(load_rules(name), seed, **shares).sites(count, name):
            # A table cannot show a member of a list, or dug soil, about which it says nothing.
            if "yes" not in [
                cell for key, cell in flattened(site.data).items() if key[-1].isdigit() or key.startswith("dug")
            ]:
                yield site.data


def rounded(number):
    return None if number is None else pytest.approx(number, rel=1e-5)


def assert_same(row, result):
    facts, listed = result["facts"], lambda cell: cell.split("; ") if cell else []
    assert row["error"] is None
    assert (row["recommendation"], row["fallback"]) == (result["recommendation"], result["fallback"])
    assert listed(row["missing"]) == result["missing"]
    warnings = [note for note in result["warnings"] if note["kind"] == "warning"]
    conditions = [note for note in result["conditions"] if note not in result["blockers"]]
    shipped = load_rules(result["jurisdiction"]).rules
    blockers = [note for note in result["not_checked"] if note["kind"] == "blocker" and note["rule"] in shipped]
    setbacks = [note for note in blockers if shipped[note["rule"]].note.brief]
    for column, notes in (
        ("warnings", [note for note in warnings if not note["open"]]),
        ("blockers", result["blockers"]),
        ("conditions", conditions),
        ("may_apply", [note for note in warnings + conditions + setbacks if note["open"]]),
    ):
        assert set(listed(row[column])) == {note["rule"] for note in notes}, column
    assert row["soil.group"] == facts["soil.group"].get("value")
    seepage = facts["natural_soil.specific_discharge"]
    for end in ("low", "high") if "may_be_absent" not in seepage else ():
        expected = seepage.get("value", seepage.get(end))
        assert row[f"natural_soil.specific_discharge.{end} (gal/acre/day)"] == rounded(expected)
    for option in result["options"][1:4]:
        designed = facts[f"{option['option']}.thickness"].get("value") if option["verdict"] == "suitable" else None
        assert row[f"{option['option']}.thickness (in)"] == rounded(designed)
    cheaper = []
    for option in result["options"]:
        if option["verdict"] != "unsuitable":
            break
        cheaper.append(option["option"])
    assert [each.partition(":")[0] for each in listed(row["ruled_out"])] == cheaper


@pytest.mark.parametrize("shares", [{}, {"blank": 0.25, "ranged": 0.3}, {"blank": 0.1, "extra": 0.2}], ids=str)
def test_generated_sites_agree_under_every_pack(shares):
    sites = list(generated(11, 30, **shares))
    results = linerwise.screen_table(table_of(sites))
    assert len(sites) > 90 and results["recommendation"].n_unique() >= 4
    for row, site in zip(results.iter_rows(named=True), sites, strict=True):
        assert_same(row, linerwise.screen(site).to_dict())


def test_a_rows_site_file_gives_the_rows_result(cli, tmp_path):
    table_of(generated(5, 4, blank=0.3, ranged=0.2)).write_csv(source := tmp_path / "sites.csv")
    rows = linerwise.screen_table(pl.read_csv(source, infer_schema=False), assume=ASSUMED).rows(named=True)
    assert len(rows) > 15
    for row in rows:
        assert (
            cli("batch", source, "--assume", ASSUMED, "--row", row["row"] + 1, "-o", tmp_path / "site.yaml").status == 0
        )
        assert_same(row, linerwise.screen(tmp_path / "site.yaml").to_dict())


@pytest.mark.parametrize("unit", ["", " (m)"])
def test_the_column_reader_and_the_site_reader_agree_on_odd_cells(unit):
    odd = [
        "1,500 mm",
        "1 1/2 ft",
        "3'6\"",
        "> 2 m",
        "2 to 1 m",
        "1e999 m",
        "inf",
        "-0.0 m",
        "5 kg",
        "2.5",
        "+3 m",
        "٣ m",
        "1.5 to 2.5m",
    ]
    cells = [f"{1 + n / 64} m" for n in range(100)] + odd
    frame = table_of([site_with()] * len(cells)).drop("layers.0.thickness")
    results = linerwise.screen_table(frame.with_columns(pl.Series(f"layers.0.thickness{unit}", cells)))
    for row, cell in zip(results.iter_rows(named=True), cells, strict=True):
        site = site_with({"layers.0.thickness": "2.5 m" if unit and cell == "2.5" else cell})
        try:
            assert_same(row, linerwise.screen(site).to_dict())
        except linerwise.SiteError as error:
            assert (row["error"], row["recommendation"]) == (str(error), None)


def test_the_assumed_site_fills_only_gaps_and_is_recorded():
    frame = pl.DataFrame(
        {"pond.liquid_depth": ["9 ft", None, None], "borrow": [None, None, "none"], "borrow.clay": ["30", None, None]}
    )
    assumed = site_with(
        {"pond.liquid_depth": "20 ft", "borrow": {key: CLAY[key] for key in ("fines", "plasticity_index")}}
    )
    own, filled, none = (set(cell.split("; ")) for cell in linerwise.screen_table(frame, assume=assumed)["assumed"])
    assert filled - own == {"pond.liquid_depth", "borrow"}
    assert filled - none == {"borrow", "borrow.fines", "borrow.plasticity_index"}
    # The screen stops at 12 ft. At 20 ft, 4 ft of group III may pass 1e-6 * 24 / 4 cm/s, or 5,542 gal/acre/day.
    assert linerwise.screen_table(frame, assume=assumed)["recommendation"].to_list()[:2] == [
        "natural_soil",
        "undetermined",
    ]


def test_a_row_that_contradicts_the_assumed_site_still_records_it():
    frame = pl.DataFrame({"layers.0.clay": ["80"]})
    (row,) = linerwise.screen_table(frame, assume=site_with({"layers.0.fines": "65 %"})).to_dicts()
    assert row["recommendation"] is None
    assert "fines" in row["error"]
    assert "layers.0.fines" in row["assumed"].split("; ")


def test_pandas_keeps_its_index_and_its_own_columns():
    frame = pd.DataFrame(
        {
            "PI": [18, "NP", None],
            "Fines": [65, 3, float("nan")],
            "blocky": [0.0, 0.0, None],
            "seen": pd.to_datetime(["2020-01-02"] * 3),
        },
        index=["a", "b", "c"],
    )
    results = linerwise.screen_table(
        frame, assume=site_with({"layers": [{"thickness": "4 ft", "high_calcium": "no"}]}), units="si"
    )
    assert results["recommendation"].to_dict() == {"a": "natural_soil", "b": "bentonite", "c": "undetermined"}
    assert results["seen"].equals(frame["seen"])
    assert results.loc["b", "bentonite.thickness (mm)"] == pytest.approx(12 * 25.4)


def test_an_empty_frame_gives_an_empty_result_and_a_list_is_refused():
    assert linerwise.screen_table(pl.DataFrame(schema={"PI": pl.String})).height == 0
    with pytest.raises(linerwise.SiteError, match="not list"):
        linerwise.screen_table([])


def test_a_packs_conflict_spoils_only_its_rows(pack):
    rule = "rules:\n- {id: mine, says: Mine., when: soil.fines > 90 %, then: {soil.group: I}, cites: 10D/summary}"
    results = linerwise.screen_table(pl.DataFrame({"fines": [65, 95]}), assume=site_with(), rules=pack(rule))
    assert results["recommendation"].to_list() == ["natural_soil", None]
    assert "overrides: soil_group" in results["error"][1]


def test_any_row_gives_its_full_report(cli, tmp_path):
    table_of([site_with({"name": "A"}), yaml.load(DAIRY.read_text(encoding="utf-8"), yaml.BaseLoader)]).write_csv(
        source := tmp_path / "two.csv"
    )
    rows, said = screened(cli, source, tmp_path)
    assert "--row 2" in said
    assert (
        cli("batch", source, "--name", rows[1]["name"]).out
        == cli("batch", source, "--row", rows[1]["row"]).out
        == cli("screen", DAIRY).out
    )
    assert cli("batch", source, "--row", 3, "-o", tmp_path / "r.pdf").status == 0
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert "has no site in row 9" in cli("batch", source, "--row", 9).err
