"""Soil surveys in each form: small ones written here, and real ones checked against their raw records."""

import math
import shutil
import sqlite3
import zipfile
from contextlib import closing
from dataclasses import asdict

import pytest

import linerwise
from batching import ASSUMED, rows_of, screened
from linerwise.batch import shelf
from linerwise.batch.sources import logbook
from linerwise.batch.sources.survey import store
from linerwise.batch.sources.survey import tables as survey_tables
from linerwise.batch.sources.survey import text as survey_text
from linerwise.batch.sources.survey.reader import is_survey, read_survey
from linerwise.errors import Unreadable
from linerwise.language.grounding import plan_for, shape_of
from support import SHARED, needs_shared
from surveying import FORMS, SURVEY, csv_files, database, download, joined, pipes, real_tables, tables_of, write, zipped

FLAGS = ("--floor-depth", "1 m", "--assume", ASSUMED)
WATER, ROCK = "ground.depth_to_water_table", "ground.depth_to_bedrock"
HORIZON = "hzname|hzdept_r|hzdepb_r|sieveno200_r|pi_r|cokey|chkey"
# With every table that is read, and a number with a decimal point.
WHOLE = tables_of(
    muaggatt=["engsldcd|mukey", "Very limited|1"],
    chorizon=[*SURVEY["chorizon"], "H3|200|220|||||||0.25|a|a3"],
    chtexturegrp=["texdesc|rvindicator|chkey|chtgkey", "Weathered bedrock|Yes|a3|t1", "Muck|No |a2|t2"],
    chtexture=["lieutex|chtgkey", "Weathered bedrock|t1", "Muck|t2"],
)


@pytest.fixture
def survey(tmp_path):
    return download(tables_of(), tmp_path)[0]


@pytest.fixture
def read(rules):
    def whole(paths, encoding=None):
        records = read_survey(paths, plan_for(rules, shape_of(rules, {})), encoding)
        return records._replace(sites=list(records.sites))

    return whole


@pytest.fixture
def alpha(cli, tmp_path):
    """The largest component's row under a floor at 1 m, with some tables changed."""
    return lambda **changes: screened(cli, pipes(tables_of(**changes), tmp_path)[0], tmp_path, *FLAGS)[0][0]


def holds(row, expected):
    assert {key: row.get(key, "") for key in expected} == expected


def contents(records):
    return [(asdict(site.boring), *site[1:]) for site in records.sites]


def test_a_survey_gives_a_site_for_each_component(cli, tmp_path, survey):
    (alpha, beta, water), said = screened(cli, survey, tmp_path, "--floor-depth", "1 m", "--assume", ASSUMED)
    holds(
        alpha,
        {
            "layers.0.thickness": "1 m",
            "layers.0.fines": "70 to 90 %",
            "layers.0.clay": "32 %",
            "layers.0.permeability": "",
        },
    )
    holds(alpha, {"ground.depth_to_bedrock": "> 1 m", "ground.floodplain": "no", "recommendation": "natural_soil"})
    assert {"survey.far_above_group", "origin.loess"} <= set(alpha["warnings"].split("; "))
    holds(
        beta,
        {
            "layers.0.thickness": "0.5 m",
            "layers.0.plasticity_index": "5 to 25",
            "ground.depth_to_bedrock": "0.2 to 0.8 m",
        },
    )
    holds(beta, {"ground.permeable_sides": "yes", "ground.floodplain": "yes", "ground.depth_to_water_table": "'-0.6 m"})
    holds(water, {"recommendation": "undetermined", "notes": "No horizons or strata are described."})
    (unit,) = rows_of(tmp_path / "results.map-units.csv")
    holds(
        unit, {"largest_component": "Alpha", "components": "3", "natural_soil (%)": "70.0", "undetermined (%)": "30.0"}
    )
    assert "estimates" in said


def test_a_floor_below_the_survey_stays_undetermined_whatever_soil_is_assumed(cli, tmp_path, survey):
    assumed = ASSUMED.parents[1] / "deep-clay.yaml"
    assert linerwise.screen(assumed).recommendation == "natural_soil"
    (alpha, beta, _), _ = screened(cli, survey, tmp_path, "--floor-depth", "2.5 m", "--assume", assumed)
    assert (alpha["recommendation"], beta["recommendation"]) == ("undetermined", "undetermined")
    assert "below the surveyed depth of 2 m" in alpha["notes"] and "is in bedrock" in beta["notes"]


def test_over_limestone_low_calcium_is_not_assumed(cli, tmp_path, survey):
    (survey / "tabular" / "t_copm.txt").write_text("Residuum|Dolomite|g")
    (alpha, *_), _ = screened(cli, survey, tmp_path, "--floor-depth", "1 m", "--assume", ASSUMED)
    assert alpha["recommendation"] == "undetermined" and "layers.0.high_calcium" in alpha["missing"]
    assert "origin.limestone" in alpha["warnings"]


def test_a_broken_survey_gets_its_cause(cli, tmp_path, survey):
    def refused(*flags):
        ran = cli("batch", survey, "-o", tmp_path / "out.csv", *flags)
        assert ran.status == 2
        return ran.err

    assert '--floor-depth "4 ft"' in refused()
    assert "has no unit" in refused("--floor-depth", "4")
    assert "not one depth" in refused("--floor-depth", "2 to 4 ft")
    (survey / "tabular" / "t_chorizon.txt").write_text("Bt|30")
    assert "2 fields, not 12, in record 1 of t_chorizon.txt" in refused("--floor-depth", "4 ft")
    (survey / "tabular" / "t_chorizon.txt").unlink()
    assert "lacks the table t_chorizon.txt" in refused("--floor-depth", "4 ft")
    shutil.rmtree(survey / "tabular")
    assert "is not a soil survey" in refused("--floor-depth", "4 ft")


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_rows(cli, read, tmp_path, form):
    (folder := tmp_path / "form").mkdir()
    paths, usual = FORMS[form](WHOLE, folder), download(WHOLE, tmp_path)
    assert all(map(is_survey, paths))
    assert contents(read(paths)) == contents(read(usual))
    assert read(paths).remarks == read(usual).remarks
    if len(paths) == 1:
        rows, _ = screened(cli, paths[0], tmp_path, *FLAGS)
        assert rows == screened(cli, usual[0], tmp_path, *FLAGS)[0]
        holds(rows[0], {ROCK: "1 m", "nrcs_lagoon_rating": "Very limited", "recommendation": "natural_soil"})


def test_a_joined_table_needs_no_keys(read, tmp_path):
    keys = ("mukey", "cokey", "chkey", "chtgkey", "comonthkey", "copmgrpkey")
    bare, usual = read(joined(WHOLE, tmp_path, without=keys)), read(download(WHOLE, tmp_path))
    assert [each[0] for each in contents(bare)] == [each[0] for each in contents(usual)]
    holds(bare.sites[0].columns, {"map_unit": "Aa", "mukey": "", "cokey": ""})


def test_keys_and_headings_as_r_and_pandas_leave_them(read, tmp_path):
    components = write(tmp_path / "c.csv", [["compname", "cokey.x"], ["Peña", "1e+05"]], encoding="cp850")
    horizons = write(tmp_path / "h.csv", [["hzdept_r", "hzdepb_r", "chorizon.cokey"], [0, 50, "100000.0"]])
    (site,) = read([components, horizons], "cp850").sites
    assert (site.boring.name, site.columns["cokey"], site.boring.end) == ("Peña", "100000", 0.5)


def test_a_survey_given_twice_counts_once(read, tmp_path):
    usual = download(WHOLE, tmp_path)
    assert contents(read(usual + database(WHOLE, tmp_path))) == contents(read(usual))


def test_horizons_alone_are_screened_and_what_they_lack_is_said(cli, tmp_path):
    rows, said = screened(cli, write(tmp_path / "hz.csv", tables_of()["chorizon"]), tmp_path, *FLAGS)
    holds(rows[0], {"name": "a", "layers.0.fines": "70 to 90 %", ROCK: "0 to 99 m", WATER: "", "ground.floodplain": ""})
    assert rows[0]["recommendation"] == "undetermined" and ROCK in rows[0]["missing"]
    for lack in ("component table", "restrictions", "moisture records", "flooding classes", "USCS classes", "parent"):
        assert f"The survey has no {lack}" in said
    assert "lacks the low or high (_l, _h) of claytotal, sieveno10, ksat" in said


@pytest.mark.parametrize(
    ("restrictions", "depth", "note"),
    [
        ([], "> 1 m", ""),
        (["Densic material|110|120|130|a"], "> 1 m", ""),
        (["bedrock, paralithic|110|120|130|a"], "0.1 to 0.3 m", ""),
        (["Lithic bedrock||||a"], "0 to 99 m", "no usable depth"),
        (["Lithic bedrock|x|170|180|a"], "0 to 0.8 m", "no usable depth"),
        (["Undefined|110|120|130|a"], "0.1 to 99 m", "may be bedrock"),
        (["4|110|120|130|a", "Lithic bedrock|170|180|190|a"], "0.1 to 0.9 m", "may be bedrock"),
        (["Lithic bedrock|110|120|130|of another survey"], "0 to 99 m", "No table of restrictions"),
        (None, "0 to 99 m", "No table of restrictions"),
    ],
)
def test_rock_never_looks_deeper_than_the_survey_shows(alpha, restrictions, depth, note):
    row = alpha(corestrictions=None if restrictions is None else [SURVEY["corestrictions"][0], *restrictions])
    assert (row[ROCK], row["recommendation"] == "natural_soil") == (depth, depth == "> 1 m")
    assert note in row["notes"]


def test_without_restrictions_nothing_passes_with_the_floor_at_the_surface(cli, tmp_path):
    def answer(**changes):
        tables = tables_of(chorizon=[HORIZON, "Bt|0|200|80|25|a|1"], **changes)
        (source,) = download(tables, tmp_path / "-".join(changes))
        return screened(cli, source, tmp_path, "--floor-depth", "0 m", "--assume", ASSUMED)[0][0]["recommendation"]

    assert (answer(), answer(corestrictions=None)) == ("natural_soil", "undetermined")


def test_without_restrictions_rock_is_no_deeper_than_its_horizon(alpha):
    row = alpha(corestrictions=None, chorizon=[HORIZON, "Bt|0|120|80|25|a|1", "R|120|200|||a|2"])
    holds(row, {ROCK: "0 to 0.2 m", "fallback": "compacted_clay"})


def test_one_surveys_restrictions_do_not_speak_for_another(read, tmp_path):
    other = write(tmp_path / "other.csv", [HORIZON.split("|"), ["Bt", 0, 200, 80, 25, "z", "z1"]])
    rock = {site.columns["cokey"]: site.boring.rock for site in read([*download(WHOLE, tmp_path), other]).sites}
    assert rock["a"] is None and rock["z"].low == 0


def each_month(layer, months=12):
    return [f"{layer}|m{month}" for month in range(months)]


@pytest.mark.parametrize(
    ("moisture", "depth", "note"),
    [
        (each_month("0|200|Moist"), "> 1 m", ""),
        (each_month("0|150|dry"), "> 0.5 m", ""),
        ([], "", "water table is not known"),
        (each_month("||"), "", "water table is not known"),
        (each_month("0|200|"), "", "water table is not known"),
        (each_month("||Moist"), "", "water table is not known"),
        (each_month("0|200|Moist", months=11), "", "water table is not known"),
        ([*each_month("0|200|Moist"), "||Wet|m1"], "", "water table is not known"),
        (["150|200|wet|m1"], "0.5 m", ""),
        (["150|200|Wet|m1", "120|200||m2"], "0.2 to 0.5 m", "may be a wet one"),
    ],
)
def test_a_water_table_is_deep_only_as_far_as_every_month_shows(alpha, moisture, depth, note):
    row = alpha(
        comonth=[SURVEY["comonth"][0], *each_month("None|a")],
        cosoilmoist=["soimoistdept_r|soimoistdepb_r|soimoiststat|comonthkey", *moisture],
    )
    assert row.get(WATER, "") == depth and note in row["notes"]


def test_a_blank_month_may_flood(alpha):
    assert alpha(comonth=[*SURVEY["comonth"], "|a|m3"])["ground.floodplain"] != "no"


@pytest.mark.parametrize("name", ["4Cr", "2R", "R", "Cr/R", "B/Cr", "Bt and R", "3Crt2", "C2r", "2CR", "BCr", "cr"])
def test_a_horizon_that_is_rock_in_any_part_is_rock(alpha, name):
    row = alpha(chorizon=[HORIZON, "Bt|0|120|80|25|a|1", f"{name}|120|200|80|25|a|2"])
    holds(row, {ROCK: "0.2 m", "recommendation": "compacted_clay"})


@pytest.mark.parametrize(
    ("name", "texture", "passes"),
    [
        *((name, "Clay", True) for name in ("Cd", "2Bt'1", "B/E", "H2", "")),
        *((name, "", False) for name in ("Oa", "^Oi", "2Oe1", "A/O", "Lco", "^Cu", "M")),
        *(("H2", texture, False) for texture in ("Muck", "Mucky clay", "Highly decomposed plant material")),
        ("H2", "Unweathered bedrock", False),
    ],
)
def test_organic_soil_fill_and_rock_never_pass_on_a_clays_numbers(alpha, name, texture, passes):
    row = alpha(
        chorizon=[HORIZON, "Bt|0|100|80|25|a|1", f"{name}|100|200|80|25|a|2"],
        chtexturegrp=["texdesc|rvindicator|chkey", f"{texture}|Yes|2"],
    )
    assert (row["recommendation"] == "natural_soil") == passes


def test_a_layer_of_water_is_no_barrier_and_is_noted(alpha):
    horizons = [HORIZON, "Bt|0|110|80|25|a|1", "W|110|150|||a|2", "C|150|200|80|25|a|3"]
    row = alpha(chorizon=horizons, chtexture=["lieutex|chkey", "Water|2"], copm=None)
    assert row["recommendation"] != "natural_soil" and "'Water' names no soil" in row["notes"]


def test_a_value_that_cannot_be_read_may_be_anything(alpha):
    row = alpha(chorizon=[line.replace("Bt|30|200|70", "Bt|30|200|7O") for line in SURVEY["chorizon"]])
    assert row["layers.0.fines"] == "0 to 100 %" and "'7O' under sieveno200_l" in row["notes"]


def test_a_horizon_without_a_depth_is_passed_on(read, tmp_path):
    tables = tables_of(chorizon=[HORIZON, "R|120||||a|2", "Bt|0|120|80|25|a|1"])
    _, rock = read(pipes(tables, tmp_path)).sites[0].boring.strata
    assert (rock.name, rock.top) == ("R", 1.2) and math.isnan(rock.base)


def test_a_fault_in_a_table_that_is_not_needed_costs_only_that_table(read, tmp_path):
    records = read(download(tables_of(muaggatt=["engsldcd|mukey", "cut short"]), tmp_path))
    assert len(records.sites) == 3 and "t_muaggatt.txt is not read" in records.remarks[1]


def test_rows_that_belong_to_nothing_are_remarked_on(read, tmp_path):
    records = read(pipes(tables_of(chunified=[*SURVEY["chunified"], "PT|Yes|lost"]), tmp_path))
    assert "Rows of chunified are not used: 1 of its values of chkey" in " ".join(records.remarks)


def changed(**changes):
    return lambda folder: pipes(tables_of(**changes), folder)


def with_view(query):
    return lambda folder: database(tables_of(chorizon=None), folder, f"CREATE VIEW chorizon AS {query}")


def saved(name, content):
    def make(folder):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
        return [folder / name.split("/")[0]]

    return make


def cut_short(folder):
    (path,) = database(tables_of(), folder)
    path.write_bytes(path.read_bytes()[:6000])
    return [path]


def two_downloads(folder):
    shutil.copytree(*download(tables_of(), folder), folder / "XX002")
    return [folder]


COUNTING = "WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n)"
REFUSALS = {
    "has no horizons": changed(chorizon=None),
    "horizons with no column hzdepb_r": changed(chorizon=["hzdept_r|cokey", "0|a"]),
    "chorizon.txt, with no column cokey": changed(chorizon=["hzdept_r|hzdepb_r", "0|9"]),
    "no cokey in record 1 of corestrictions.txt": changed(corestrictions=["reskind|cokey", "Lithic bedrock|"]),
    "has no components": lambda folder: database({name: rows[:1] for name, rows in tables_of().items()}, folder),
    "chorizon.txt, with no row of SSURGO's column names": saved("s/chorizon.txt", b'"Ap"|0|20'),
    "at line 2 of h.csv": saved("h.csv", b'hzdept_r,hzdepb_r,cokey\n0,9,"a'),
    "has its tables in gSSURGO.gdb": saved("s/gSSURGO.gdb/a1.gdbtable", b""),
    "holds 2 soil surveys": two_downloads,
    "gpkg, which is not read from there": lambda folder: zipped([database(tables_of(), folder)[0].parent]),
    "has no table chorizon": lambda folder: database({"roads": [["name"]]}, folder),
    "is a damaged database": cut_short,
    "more work to read than the limit": with_view(f"{COUNTING} SELECT x AS cokey FROM n WHERE x < 0"),
    "no such table": with_view("SELECT * FROM gone"),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_what_cannot_be_read_is_refused_for_its_cause(cli, tmp_path, cause):
    (folder := tmp_path / "input").mkdir()
    ran = cli("batch", *REFUSALS[cause](folder), "-o", tmp_path / "out.csv", *FLAGS)
    assert ran.status == 2 and cause in ran.err and ran.err.count("\n") == 1


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (survey_tables, "MOST_ROWS", "rows past the limit"),
        (survey_text, "MOST_TABLE_BYTES", "past the limit of 200 MB"),
    ],
)
def test_a_survey_past_a_limit_is_refused(read, tmp_path, monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 5)
    with pytest.raises(Unreadable, match=cause):
        read(csv_files(tables_of(), tmp_path))


def test_a_database_is_left_as_it_was_and_refused_while_it_has_unsaved_rows(read, tmp_path):
    (path,) = database(tables_of(), tmp_path, "PRAGMA journal_mode = WAL")
    before = path.read_bytes()
    assert len(read([path]).sites) == 3
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)
    with closing(sqlite3.connect(path)) as other:
        other.executescript("INSERT INTO corestrictions VALUES ('Lithic bedrock', 1, 2, 3, 'a')")
        with pytest.raises(Unreadable, match="Close the program"):
            read([path])


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"\0\xff\xfe\x81" * 50,
        b"PK\x03\x04 cut short",
        b'"GROUP","PROJ"\n',
        b"<Diggs/>",
        b"Boring ID,From,To,texture\n",
        b"name,mukey,texture,fines\n",
        b"mukey,musym,compname,layers.0.fines\n",
    ],
)
def test_another_kind_of_file_is_no_survey(tmp_path, content):
    assert not is_survey(saved("input.csv", content)(tmp_path)[0])


def test_a_workbook_or_a_missing_file_is_no_survey(tmp_path):
    with zipfile.ZipFile(tmp_path / "book.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml", "")
    assert not is_survey(tmp_path / "book.xlsx") and not is_survey(tmp_path / "gone.csv")


REAL = SHARED / "data" / "ssurgo"


@needs_shared
@pytest.mark.parametrize("floor", ["0 m", "3 ft", "3 m"])
@pytest.mark.parametrize(("name", "components"), [("AR021", 66), ("MO181", 401)])
def test_every_real_survey_gives_results(cli, tmp_path, name, components, floor):
    rows, _ = screened(cli, REAL / name, tmp_path, "--floor-depth", floor, "--assume", ASSUMED)
    assert len(rows) == components
    assert [row["error"] for row in rows if row["error"]] == []


@needs_shared
@pytest.mark.parametrize("form", FORMS)
def test_a_real_survey_reads_the_same_in_each_form(read, tmp_path, form):
    def by_key(paths):
        return sorted(contents(read(paths)), key=lambda each: each[1]["cokey"])

    assert by_key(FORMS[form](real_tables(REAL / "AR021"), tmp_path)) == by_key([REAL / "AR021"])


# Read from the raw files. A survey's depths are in cm, and its clay is a share of the part under 2 mm.
RAW = {
    ("AR021", "21852149", "1 m"): {
        "layers.0.thickness": "0.42 m",
        "layers.0.fines": "90 to 100 %",
        "layers.0.plasticity_index": "40 to 60",
        "layers.0.estimated_permeability": "0.01 to 0.42 um/s",
        "layers.1.thickness": "0.1 m",
        "layers.1.clay": "40 to 50 %",
        "ground.depth_to_bedrock": "> 0.52 m",
        "ground.depth_to_water_table": "'-0.9 to -0.75 m",
        "soil.group": "IV",
    },
    ("MO181", "21292089", "30 cm"): {
        "layers.0.thickness": "0.61 m",
        "layers.0.fines": "72 to 100 %",
        "layers.0.clay": f"{55 * 0.85:g} to 80 %",
        "layers.1.thickness": "",
        "ground.depth_to_bedrock": "0.21 to 0.72 m",
        "ground.depth_to_water_table": "0.16 to 0.61 m",
    },
    ("MO181", "21292118", "1 m"): {
        "layers.0.thickness": "0.38 m",
        "layers.0.plasticity_index": "9 to 21",
        "layers.1.thickness": "0.45 m",
        "ground.depth_to_bedrock": "> 0.83 m",
        "ground.floodplain": "no",
        "soil.group": "",
    },
}


@needs_shared
@pytest.mark.parametrize(("name", "cokey", "floor"), RAW)
def test_real_components_match_their_raw_records(cli, tmp_path, name, cokey, floor):
    rows, _ = screened(cli, REAL / name, tmp_path, "--floor-depth", floor)
    holds(next(row for row in rows if row["cokey"] == cokey), RAW[name, cokey, floor])


@needs_shared
def test_a_rows_own_site_file_gives_the_rows_answer(cli, tmp_path):
    flags = ["--floor-depth", "1.2 m", "--assume", ASSUMED]
    rows, _ = screened(cli, REAL / "AR021", tmp_path, *flags)
    for row in {(row["recommendation"], row["fallback"]): row for row in rows}.values():
        assert cli("batch", REAL / "AR021", *flags, "--row", row["row"], "-o", tmp_path / "site.yaml").status == 0
        result = linerwise.screen(tmp_path / "site.yaml")
        assert (result.recommendation, result.fallback or "") == (row["recommendation"], row["fallback"])


@needs_shared
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("4Cr", {ROCK: "0.2 m", "recommendation": "compacted_clay"}),
        ("no-ksat", {ROCK: "0.2 m", "layers.0.estimated_permeability": ""}),
        ("muck", {"layers.0.uscs": "Pt", "recommendation": "synthetic", "blockers": "unsound.left_beneath"}),
    ],
)
def test_surveys_that_were_misread(cli, tmp_path, name, expected):
    (row,), _ = screened(cli, SHARED / "faulty-logs" / f"survey-{name}", tmp_path, *FLAGS)
    holds(row, expected | {WATER: ""})


def test_a_survey_too_large_to_hold_gives_the_same_results(cli, tmp_path, monkeypatch):
    (survey,) = download(WHOLE, tmp_path)
    whole = screened(cli, survey, tmp_path, *FLAGS), rows_of(tmp_path / "results.map-units.csv")
    monkeypatch.setattr(logbook, "SITES_IN_A_VOLUME", 1)
    monkeypatch.setattr(shelf, "MOST_CELLS_HELD", 0)
    monkeypatch.setattr(store, "_ROWS_AT_ONCE", 1)
    assert (screened(cli, survey, tmp_path, *FLAGS)[0], rows_of(tmp_path / "results.map-units.csv")) == (
        whole[0][0],
        whole[1],
    )


def test_nothing_is_kept_of_a_spare_table_that_fails_part_way(read, tmp_path, monkeypatch):
    monkeypatch.setattr(store, "_ROWS_AT_ONCE", 1)
    (folder,) = pipes(tables_of(), tmp_path)
    write(folder / "a.csv", [["musym", "muname", "mukey"], ["Zz", "Wrong", "1"], ["Zz", "Wrong", "2"], ["ragged"]])
    assert {site.columns["map_unit"] for site in read([folder]).sites} == {"Aa"}


def test_a_line_of_spaces_is_no_row(read, tmp_path):
    (path,) = joined(WHOLE, tmp_path)
    expected = contents(read([path]))
    path.write_bytes(path.read_bytes().replace(b"\n", b"\n   \n"))
    assert contents(read([path])) == expected
