from copy import deepcopy

import pytest

import linerwise
from drilling import drilled_sites
from linerwise import SiteError
from linerwise.intake.site import read_site
from linerwise.intake.site_data import as_text
from linerwise.interview.core import Interview
from linerwise.interview.grid import Cell, Grid, Log, laid_over, next_name, without_rows
from linerwise.interview.importing import LogImport, pasted_files
from support import BORINGS, ROOT, site_with
from three_logs import LABORATORY, STRATA, job

BARE = {key: value for key, value in job().items() if key != "borings"}


def verdicts(site):
    result = linerwise.screen(site).to_dict()
    return [result[key] for key in ("recommendation", "fallback", "borings", "blockers")]


@pytest.mark.parametrize("units", ["us", "si"])
def test_borings_retyped_from_the_grid_give_the_same_answer(units):
    for site in [read_site(BORINGS, with_borings=True).data, job(), *map(as_text, drilled_sites(32, 8))]:
        logs = Grid(Interview.of(site), units).saved()
        empty = Interview.of({key: value for key, value in site.items() if key != "borings"})
        assert verdicts(Grid(empty, units).read(logs).interview.site.data) == verdicts(site)


def test_a_row_that_is_not_touched_keeps_its_spelling_and_its_estimates():
    site = job() | {"estimated": ["borings.1.samples.0.fines", "pond.liquid_depth"]}
    site["borings"][1]["strata"][1] = {"depth": "1-9 ft", "uscs": "CL", "sieves": {"0.075 mm": "70", "2 mm": "99"}}
    grid = Grid(Interview.of(site))
    logs = grid.saved()
    assert (logs[1].strata[1]["top"], logs[1].strata[1]["base"]) == ("1", "9")
    changed = grid.read(logs[1:]).interview.site
    assert changed.data["borings"] == site["borings"][1:]
    assert set(changed.estimated) == {"borings.0.samples.0.fines", "pond.liquid_depth"}


def test_each_fault_is_at_its_cell_past_empty_rows():
    strata = [{}, {"base": "4", "uscs": "CX"}, {}, {"top": "9", "base": "6"}]
    logs = [Log({"name": "unused"}), Log({"name": "A", "depth_to_water_table": "wet"}, strata, [{"fines": "50"}])]
    outcome = Grid(Interview.of(BARE)).read(logs)
    assert outcome.interview is None and not outcome.problems
    assert set(map(str, outcome.faults)) == {
        "1.boring.0.depth_to_water_table",
        "1.strata.1.uscs",
        "1.strata.3.base",
        "1.samples.0.depth",
    }
    assert outcome.faults[Cell(1, "strata", 3, "base")].startswith("is above its top")


def test_a_stratum_may_be_added_out_of_order():
    grid = Grid(Interview.of(job()))
    logs = grid.saved()
    logs[1].strata.append(logs[1].strata.pop(2))
    assert verdicts(grid.read(logs).interview.site.data) == verdicts(job())


@pytest.mark.parametrize(("sides", "kept"), [("no", None), ("yes", "yes")])
def test_borings_take_the_place_of_layers_and_of_what_was_said_of_them(sides, kept):
    layered = Interview.of(as_text(site_with({"ground.permeable_sides": sides, "estimated": ["layers.0.fines"]})))
    data = Grid(layered).read(Grid(Interview.of(job())).saved()).interview.site.data
    assert not {"layers", "estimated"} & data.keys() and "depth_to_bedrock" not in data["ground"]
    assert data["ground"].get("permeable_sides") == kept


def test_a_stratum_that_is_removed_leaves_a_gap():
    rows = [{"base": "4", "uscs": "CH"}, {"base": "6", "uscs": "SP"}, {}, {"base": "9", "uscs": "CH"}]
    assert without_rows(rows, [1]) == [rows[0], {}, {"top": "6", **rows[3]}]
    rows = [{"top": "0", "uscs": "CH"}, {"top": "4", "uscs": "SP"}, {"top": "6", "base": "9"}]
    assert without_rows(rows, [1]) == [{"base": "4", **rows[0]}, rows[2]]


def test_the_next_name():
    assert [next_name(each) for each in ([], ["TP09"], ["B-3", "B-2"], ["north"])] == ["B-1", "TP10", "B-4", "B-1"]


def pasted(grid, text, folder, unit=None):
    found = LogImport(grid, grid.saved(), unit, None).read(pasted_files(text, grid, folder))
    return Grid(grid.read(laid_over(grid.saved(), found.logs)).interview)


@pytest.mark.parametrize("between", ["\n", "\t\t\t\t\t\t\n", "\n\nLaboratory results\n"])
def test_two_tables_in_one_paste(tmp_path, between):
    text = (STRATA.replace("B-2\t0", "\nB-2\t0") + between + LABORATORY).replace("\n", "\r\n")
    assert verdicts(pasted(Grid(Interview.of(BARE)), text, tmp_path).site.data) == verdicts(job())


def test_laboratory_results_join_the_borings_that_are_there(tmp_path):
    logged = pasted(Grid(Interview.of(BARE)), STRATA, tmp_path)
    tested = pasted(logged, LABORATORY.replace("B-2", "b 02"), tmp_path)
    assert [log.strata for log in tested.saved()] == [log.strata for log in logged.saved()]
    assert verdicts(tested.site.data) == verdicts(job())
    with pytest.raises(SiteError, match="adds nothing"):
        pasted(tested, LABORATORY, tmp_path)


def test_a_later_table_never_makes_a_boring_better(tmp_path):
    table = "Boring\tDepth (ft)\tDepth to water (ft)\tRemarks\nB-1\t9\t5\tpeat\nB-2\t\t15\t\n"
    first, second, _ = pasted(Grid(Interview.of(job())), table, tmp_path).saved()
    assert (first.head["depth_to_water_table"], second.head["depth_to_water_table"]) == ("5", "10")
    assert first.strata[-1]["description"] == "peat"


def test_corrected_strata_undo_nothing_else(tmp_path):
    site = job()
    site["borings"][1] |= {"elevation": "900 ft"}
    site["borings"][1]["strata"][2]["permeability"] = "3e-4 cm/s"
    table = "Boring\tTop (ft)\tBase (ft)\tUSCS\nB-2\t0\t9\tCL\nB-2\t9\t12\tSM\nB-2\t12\t18\tCL\n"
    boring = pasted(Grid(Interview.of(site)), table, tmp_path).site.data["borings"][1]
    assert (boring["elevation"], boring["depth_to_water_table"], len(boring["strata"])) == ("900 ft", "10 ft", 3)
    assert boring["samples"] == [*job()["borings"][1]["samples"], {"depth": "9 to 11 ft", "permeability": "3e-4 cm/s"}]


@pytest.mark.parametrize(
    ("heading", "key", "value"),
    [
        *((each, "depth_to_bedrock", "9") for each in ("Top of rock (ft)", "Rock @ (ft)", "Refusal (ft)", "TOR (ft)")),
        *((each, "depth_to_water_table", "at most 9") for each in ("H2O (ft)", "WL @ 24 hr (ft)")),
        ("GL (ft AOD)", "elevation", "9"),
        ("-#200", "fines", "9 %"),
        ("TOR (tsf)", None, None),
        ("Refusal", None, None),
    ],
)
def test_everyday_headings(tmp_path, heading, key, value):
    table = f"Boring\tTop (ft)\tBase (ft)\tDescription\t{heading}\nB-1\t0\t9\tSand\t9\n"
    (log,) = pasted(Grid(Interview.of(BARE)), table, tmp_path).saved()
    always = {"name": "B-1", "top": "0", "base": "9", "description": "Sand"}
    assert log.head | log.strata[0] == always | ({key: value} if key else {})


def test_a_unit_is_never_guessed(tmp_path):
    grid, bare = Grid(Interview.of(BARE)), STRATA.replace(" (ft)", "")
    with pytest.raises(SiteError, match="gives no unit"):
        pasted(grid, bare, tmp_path)
    assert pasted(grid, bare, tmp_path, "m").site.data["borings"][0]["strata"][0]["base"] == "1 m"


LOGS = sorted((ROOT / "tests" / "batch" / "faulty-logs").glob("*.*"))


@pytest.mark.parametrize("path", LOGS[::2], ids=lambda path: path.name)
def test_a_file_gives_the_borings_that_import_writes(cli, tmp_path, path):
    site = {"pond": {"liquid_depth": "2 m", "floor_depth": "0.5 m"}, "units": "si"}
    grid, output = Grid(Interview.of(site)), tmp_path / "pond.yaml"
    if cli("import", path, "-o", output).status:
        with pytest.raises(SiteError):
            LogImport(grid, [], None, None).read([path])
        return
    taken = grid.read(deepcopy(LogImport(grid, [], None, None).read([path]).logs)).interview
    assert taken.site.data["borings"] == read_site(output, with_borings=True).data["borings"]
