import csv
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linerwise.errors import Unreadable
from linerwise.units.printing import format_number, format_quantity
from linerwise.units.reading import read_quantity
from support import SHARED, needs_shared

FT, INCH, DAY = 0.3048, 0.0254, 86400
GALLON_PER_ACRE_DAY = 3.785411784e-3 / 4046.8564224 / DAY
PCF = 4.4482216152605 / FT**3
SPELLINGS = [
    (
        "length",
        12 * FT,
        ["12 FT", "12ft", "12 feet", "12'", "12’", "12 ft.", " 12\u00a0ft ", "144 in", "4 yd", "12.ft"],
    ),
    ("length", 12.5 * FT, ["12' 6\"", "12 ft 6 in", "12'-6\"", "12′ 6″", "12 feet, 6 inches", "12ft6in"]),
    ("length", 1.5 * FT, ["1 1/2 ft", "1-1/2 ft", "1½ ft", "1 ½ ft", "3/2 ft", '18"']),
    ("length", -2.5 * FT, ["-2.5 ft", "−2.5 ft", "-2' 6\"", "-2 1/2 ft"]),
    ("length", 3.5, ["3,5 m", "3.5 M", "3.5 metres", "3.5 meters", "350 CM", "3,50 m", "3 500 mm", "3,500 mm"]),
    ("length", 0.125, ["0,125 m", ".125 m"]),
    ("length", 1.016e-3, ["40 mil", "40 mils"]),
    (
        "length",
        (10 * FT, 12 * FT),
        ["10-12 ft", "10 to 12 ft", "10 – 12 ft", "10 ft to 12 ft", "10'-12'", "120 in to 12 ft"],
    ),
    ("length", (-2 * FT, 3 * FT), ["-2 to 3 ft"]),
    ("length", (20 * FT, math.inf), ["> 20 ft", ">=20 ft", "≥ 20 ft", "20 ft or more", "at least 20 ft"]),
    (
        "permeability",
        1e-9,
        ["1E-7 CM/SEC", "1x10^-7 cm/s", "1 × 10⁻⁷ cm/s", "1 x 10-7 cm/sec", "10^-7 cm/s", "10-7 cm/sec"],
    ),
    ("permeability", 1e-9, ["1,0e-7 cm/s", "1,000e-7 cm/s", "1e-9 m s-1", "1*10**-9 m/s", "1e-9 m·s⁻¹", "1e-7cm/s"]),
    ("permeability", 5.4e-11, ["5.4E-011 m/s"]),
    ("permeability", 0.003 * FT / DAY, ["0.003 fpd", "0.003 feet per day", "0.003 ft/d"]),
    ("permeability", 0.0014 * INCH / 3600, ["0.0014 in/hr"]),
    ("permeability", 4.2e-7, ["0.42 µm/s", "0.42 um/s", "0.42 μm/sec"]),
    ("permeability", (-math.inf, 1e-9), ["<1e-7 cm/s", "up to 1e-7 cm/s"]),
    ("permeability", (1e-9, 5e-9), ["1e-7 to 5e-7 cm/s", "1e-7-5e-7 cm/s", "1x10-7 - 5x10-7 cm/s"]),
    ("seepage", 5000 * GALLON_PER_ACRE_DAY, ["5,000 gal/ac/day", "5000 gpd/acre", "5000 gallons per acre per day"]),
    ("seepage", INCH / 56 / DAY, ["1/56 in/day"]),
    ("seepage", INCH / 8 / DAY, ["1/8 inch per day", "⅛ in/day"]),
    ("percent", 0.65, ["65", "65%", "65 percent", "65,0 %"]),
    ("plasticity", 0, ["NP", "N.P.", "non-plastic", "Nonplastic", "n/p"]),
    ("slope", 3, ["3:1", "3H:1V", "1V:3H", "3 to 1", "3h : 1v", "6:2", "18.43495 deg", "18.43495°"]),
    ("slope", 1 / 3, ["1H:3V"]),
    ("slope", (2, 3), ["2:1 to 3:1"]),
    ("unit_weight", 108.5 * PCF, ["108.5 pcf", "108.5 lb/ft3", "108.5 lbs/cu ft", "108.5 lb/ft³"]),
    ("unit_weight", 1740 * 9.80665, ["1.74 Mg/m3", "1.74 g/cm3", "1740 kg/m^3"]),
]


@pytest.mark.parametrize(("measure", "meant", "typed"), [(m, v, t) for m, v, texts in SPELLINGS for t in texts])
def test_reads_as_meant(rules, measure, meant, typed):
    ends = meant if isinstance(meant, tuple) else (meant, meant)
    assert read_quantity(typed, rules.measures[measure])[:2] == pytest.approx(ends, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("measure", "typed", "cause"),
    [
        ("length", "12", "no unit"),
        ("length", "10-12", "no unit"),
        ("length", "12 kg", "not a length"),
        ("length", "12 furlongs", "not a unit"),
        ("length", "12 to 10 ft", "high to low"),
        ("length", "1/0 ft", "fraction"),
        ("length", "nan ft", "not a length"),
        ("length", "1e999 ft", "too large"),
        ("length", "1.2.3 ft", "not a unit"),
        ("permeability", "1e-7", "no unit"),
        ("permeability", "1e-6 to 1e-7 cm/s", "high to low"),
        ("percent", "65 ft", "not a percentage"),
        ("percent", "NP", "not a percentage"),
        ("slope", "1:3", "write 3H:1V or 1H:3V"),
        ("slope", "3:0", "not a slope"),
    ],
)
def test_refuses_with_the_cause(rules, measure, typed, cause):
    with pytest.raises(Unreadable, match=cause):
        read_quantity(typed, rules.measures[measure])


def test_a_fraction_typed_for_a_percentage_is_warned_of(rules):
    reading = read_quantity("0.65", rules.measures["percent"])
    assert reading.low == pytest.approx(0.0065)
    assert "65 %" in reading.warning
    assert not read_quantity("0.65 %", rules.measures["percent"]).warning


@needs_shared
def test_every_row_of_the_reference_list(rules):
    import linerwise

    keys = {"permeability": "layers.0.permeability", "percent": "layers.0.fines"}
    with (SHARED / "typed-values.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        measure = rules.measures[row["key"].removesuffix("_index")]
        if row["means"].startswith("error"):
            key = keys.get(row["key"], "pond.side_slope" if row["key"] == "slope" else "pond.liquid_depth")
            with pytest.raises(linerwise.SiteError, match=key):
                linerwise.screen({}, settings={key: row["typed"]})
        else:
            meant = read_quantity(row["means"].split(", ")[0], measure)
            assert read_quantity(row["typed"], measure)[:2] == pytest.approx(meant[:2], rel=1e-3, abs=0), row


@pytest.mark.parametrize(
    ("value", "text"), [(6466.3, "6,466"), (18.0, "18"), (0.00123456, "0.001235"), (3.96e-7, "3.96e-7"), (0.99996, "1")]
)
def test_numbers_print_with_significant_figures(value, text):
    assert format_number(value) == text


@given(st.floats(1e-13, 1e9), st.floats(1, 50), st.sampled_from(["us", "si"]))
def test_what_is_printed_reads_back(rules, low, ratio, system):
    for measure in (each for each in rules.measures.values() if each.style != "date"):
        text = format_quantity(low, low * ratio, measure, system)
        assert read_quantity(text, measure)[:2] == pytest.approx((low, low * ratio), rel=1e-3, abs=0), text
