"""The sources' own examples and tables."""

import csv
from collections import Counter

import pytest
import yaml

import linerwise
from linerwise.units.registry import registry
from linerwise.units.typesetting import typeset
from support import ROOT, SHARED, near, needs_shared

WORKED = SHARED / "worked-examples.yaml"


def facts_of(example):
    return {
        name: fact.get("value")
        for name, fact in linerwise.screen(ROOT / "examples" / f"{example}.yaml").to_dict()["facts"].items()
    }


@needs_shared
@pytest.mark.parametrize(
    "example",
    yaml.load(WORKED.read_text(encoding="utf-8"), yaml.BaseLoader) if WORKED.exists() else [],
    ids=lambda each: each["where"],
)
def test_each_worked_example(example):
    number, _, unit = example["expect"].partition(" ")
    result = linerwise.calculate(example["calculator"], **example["inputs"])
    assert result.to(registry().Unit(unit)).magnitude == near(float(number))


# Teagasc tables 5 (Cu, Cz), 6 (Hazen, m/s), 7 (consistency, liquidity) and 19 (activity; all five minimums met).
IRISH = {
    "grange": (700, 0.206, 1.68e-8, 1.2, -0.2, 0.88, False),
    "moorepark": (150, 1.707, 6.73e-8, -0.091, 1.091, 0.85, False),
    "carlow": (1000, 3.6, 1.68e-10, 0.875, 0.125, 0.73, True),
    "dublin-till": (1200, 0.521, 1.68e-8, 1.333, -0.333, 0.86, False),
}


@pytest.mark.parametrize("soil", IRISH)
def test_the_irish_soils(soil):
    facts, (*figures, activity, meets_benson) = facts_of(f"irish-{soil}"), IRISH[soil]
    names = ["uniformity", "curvature", "hazen_outside_validity", "consistency", "liquidity"]
    assert [facts[f"soil.{name}"] for name in names] == near(figures)
    assert (round(facts["soil.activity"], 2), facts["soil.meets_benson"]) == (activity, meets_benson)


# EPA table 3: for each depth in ft, the modulus in psi, then linear and polynomial subsidence in ft at 84 to 92 pcf.
TABLE_3 = {
    30: (109, [2.40, 2.46, 2.52, 2.58, 2.63], [1.93, 1.94, 1.95, 1.95, 1.96]),
    50: (150, [4.86, 4.97, 5.09, 5.21, 5.32], [3.27, 3.26, 3.26, 3.25, 3.25]),
    70: (191, [7.48, 7.66, 7.83, 8.02, 8.19], [4.60, 4.61, 4.63, 4.65, 4.67]),
}


@pytest.mark.parametrize("depth", TABLE_3)
@pytest.mark.parametrize("place", range(5))
def test_epa_table_3(depth, place):
    modulus, linear, polynomial = TABLE_3[depth]
    column = {"unit_weight": f"{84 + 2 * place} pcf", "depth": f"{depth} ft"}
    coefficients = [0.0168557, -0.0005803, 1.00011e-05, -6.47878e-08]
    straight = linerwise.calculate("linear_column_subsidence", constrained_modulus=f"{modulus} psi", **column)
    assert straight.to("ft").magnitude == near(linear[place])
    assert linerwise.calculate("column_subsidence", coefficients=coefficients, **column).to("ft").magnitude == near(
        polynomial[place]
    )


def test_the_paper_mill_landfill():
    assert facts_of("paper-mill-landfill")["settlement.total"] == near(57.08)


def test_pearce_creek():
    facts = facts_of("pearce-creek")
    required = [
        facts[f"membrane_{check}.required"] for check in ("thickness", "strain", "runout", "puncture", "venting")
    ]
    assert required == near([0.9257, 10.35, 0.3642, 166.3, 0.02927])
    assert facts["membrane_slope.safety_factor"] == near(1.482)
    assert (facts["membrane_thickness.result"], facts["membrane_strain.result"]) == ("pass", "not_checked")


@pytest.mark.parametrize(
    ("example", "erratum"),
    [
        ("dairy-pond", "gallons_per_acre"),
        ("irish-carlow", "cake_and_liner"),
        ("pearce-creek", "long_slope"),
        ("paper-mill-landfill", "arc_length_root"),
    ],
)
def test_an_erratum_reaches_only_the_reports_that_it_touches(cli, rules, example, erratum):
    def mentions(name):
        words = cli("screen", ROOT / "examples" / f"{name}.yaml", "--format", "markdown", "--detail", "full").out
        return typeset(rules.errata[erratum].right)[:30] in words.replace("\\", "")

    assert mentions(example)
    assert not mentions("paper-mill-landfill" if example == "dairy-pond" else "deep-clay")


@needs_shared
def test_uscs_agreement_is_as_the_manual_states():
    tally = Counter()
    with (SHARED / "data" / "uscs" / "ssurgo-unified.csv").open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            soil = {
                "fines": row["sieveno200_r"],
                "gravel": round(100 - float(row["sieveno4_r"]), 3),
                "liquid_limit": row["ll_r"],
                "plasticity_index": row["pi_r"],
            }
            kind = "Fine" if float(soil["fines"]) >= 50 else "Coarse"
            tally[kind, "all"] += 1
            try:
                found = linerwise.screen({"layers": [soil]}).fact_entry("layers.0.uscs")
            except linerwise.SiteError:
                tally[kind, "refused"] += 1
                continue
            same, among = found.get("value") == row["unified_rv"], row["unified_rv"] in found.get("possible", ())
            tally[kind, "same" if same else "open" if among else "other"] += 1
    assert tally["Fine", "same"] / tally["Fine", "all"] > 0.94
    manual = (ROOT / "docs" / "design-checks.md").read_text(encoding="utf-8")
    for kind in ("Fine", "Coarse"):
        assert (
            " | ".join(
                [f"{kind}-grained", *(str(tally[kind, key]) for key in ("all", "same", "open", "other", "refused"))]
            )
            in manual
        )


def test_a_check_that_a_range_leaves_open_is_shown(cli):
    ran = cli("screen", ROOT / "examples" / "pearce-creek.yaml", "--set", "geomembrane.thickness=0.5 to 1.5 mm")
    assert "check 1: thickness pass or fail" in " ".join(ran.out.split())
