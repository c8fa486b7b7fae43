import pytest

import linerwise
from drilling import CLAY, boring, pond
from support import BORINGS

LOG = boring("B-7", (6, CLAY), (15, CLAY))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"borings__0__strata__1__base": "5 ft"}, "B-7, 6 ft to 5 ft: is above its top"),
        ({"borings__0__strata__1": {"depth": "15-6 ft"}}, "B-7, 15-6 ft: '15-6 ft' has its base above its top"),
        ({"borings__0__samples": [{"depth": "16 ft", "fines": 5}]}, "B-7, 16 ft: lies outside every stratum"),
        ({"borings__0__samples": [{"fines": 5}]}, "B-7: has no depth"),
        ({"pond__floor_depth": "15 ft"}, "B-7 ends at 15 ft, so nothing is logged below a floor 15 ft down"),
        ({"borings__0__strata__1__uscs": "CX"}, "B-7, 6 ft to 15 ft: 'CX'"),
        ({"borings__0__strata__1__top": "6"}, "has no unit"),
        ({"borings__0__strata__1__clay": 90}, "B-7, 6 ft to 15 ft: Clay (90 %) cannot exceed the fines"),
        ({"borings__0__strata__1__thickness": "9 ft"}, "borings.0.strata.1.thickness"),
        ({"borings__0__strata": None}, "B-7: are missing"),
        ({"borings__1": LOG}, "is the name of another boring too"),
        ({"layers": [CLAY]}, "cannot stand beside borings"),
        ({"ground__depth_to_bedrock": "9 ft"}, "Give each boring its own depth_to_bedrock"),
        ({"pond__floor_depth": None}, "linerwise floor SITE"),
        ({"pond__floor_depth": "6-8 ft"}, "should be one value"),
        ({"pond__floor_elevation": "90 ft"}, "cannot stand beside floor_depth"),
        ({"pond": {"floor_elevation": "90 ft"}}, "B-7: is needed with pond.floor_elevation"),
        ({"borings": [LOG] * 51}, "more than the limit of 50"),
        ({"borings__0__strata": [{}] * 41}, "more than the limit of 40"),
    ],
)
def test_a_bad_log_gets_one_message(changes, words):
    with pytest.raises(linerwise.SiteError) as error:
        linerwise.screen(pond(LOG, **changes))
    assert words in str(error.value) and len(error.value.problems) == 1


def test_a_fault_in_a_file_has_its_line(cli, tmp_path):
    lines = BORINGS.read_text(encoding="utf-8").replace("10.5-13 ft", "13-10.5 ft").splitlines()
    (path := tmp_path / "site.yaml").write_text("\n".join(lines), encoding="utf-8")
    ran = cli("screen", path)
    line = next(n for n, text in enumerate(lines, 1) if "13-10.5" in text)
    assert (
        (ran.status, ran.out) == (2, "")
        and f"line {line}" in ran.err.replace(f":{line}:", f"line {line}")
        and "TB-2" in ran.err
    )


def test_a_command_that_takes_no_borings_says_so(cli, tmp_path):
    (table := tmp_path / "sites.csv").write_text("Fines\n50\n")
    ran = cli("batch", table, "--assume", BORINGS, "-o", tmp_path / "out.csv")
    assert ran.status == 2 and "run: linerwise screen SITE" in ran.err
