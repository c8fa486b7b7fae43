"""Made-up packs, each with one way of loosening the national rules, or of only tightening them."""

import yaml

CITED = {"cites": "10D/design-steps", "basis": "assumed"}


def parameter(name, value, measure):
    entry = {"label": "its own figure", "value": value, "measure": measure, "overrides": "yes", **CITED}
    return yaml.safe_dump({"parameters": {name: entry}})


def _entry(part, name, when, more):
    return yaml.safe_dump({part: [{"id": name, "says": "The county says so.", "when": list(when), **more, **CITED}]})


def rule(then, when=(), **more):
    return _entry("rules", "county.rule", when, {"then": dict([then.split(": ")]), **more})


def note(kind, when=(), **more):
    return _entry("notes", "county.note", when, {"kind": kind, **more})


ROCK = parameter("least_cover_over_rock", "0.1 ft", "length")
LADDER = rule("recommendation: natural_soil", overrides="ladder")
GOAT = rule(
    "natural_soil.verdict: suitable",
    ["waste.animal is goat", "pond.liquid_depth > 17.3 ft", "pond.liquid_depth < 17.4 ft"],
    overrides="natural_soil",
)
ONE_ANIMAL = rule(
    "natural_soil.verdict: suitable",
    [
        "waste.animal_units > 742",
        "waste.animal_units < 744",
        "pond.liquid_depth > 9.3 ft",
        "pond.liquid_depth < 9.4 ft",
    ],
    overrides="natural_soil",
)
SEEPAGE = rule(
    "natural_soil.verdict: suitable",
    [
        "natural_soil.cautious.seepage > 7731 gal/acre/day",
        "natural_soil.cautious.seepage < 7732 gal/acre/day",
        "pond.liquid_depth > 21 ft",
    ],
    overrides="natural_soil",
)
LOOSE_LIMIT = rule("jurisdiction.specific_discharge: 5200 gal/acre/day")
LESS_BENTONITE = parameter("bentonite_per_inch", "0.5 lb/ft^2/in", "rate_per_thickness")
NO_TEST = note("advice", replaces="compacted_clay.test")
GOATS_UNTESTED = note(
    "condition", ["waste.animal is not goat"], option="compacted_clay", replaces="compacted_clay.test"
)
_PEAT = {"role": "material", "words": ["muck"], "says": "Only muck is peat.", "gives": {"soil.uscs": "Pt"}, **CITED}
NO_PEAT = yaml.safe_dump({"words": {"peat": _PEAT}})
THIN_COVER = parameter("protective_cover", "2 in", "thickness")
SANDY_SIDES = rule(
    "stratum.in_the_sides: tight",
    ["stratum.kind is given", "soil.fines > 3 %", "soil.fines < 4 %"],
    overrides="side.weak",
)
LITTLE_DUG = rule(
    "compacted_clay.dug_suffices: yes", ["dug.compacted_clay.depth >= 1 ft"], overrides="compacted_clay.enough_dug"
)
FOUR_GROUPS = rule(
    "natural_soil.verdict: suitable",
    [f"any(layers.each.group is {group})" for group in ("I", "II", "III", "IV")],
    overrides="natural_soil",
)

BAN = rule("natural_soil.verdict: unsuitable", ["pond.liquid_depth > 8 ft"])
THICK = rule("jurisdiction.minimum_thickness: 2 ft")
VERY_THICK = rule("jurisdiction.minimum_thickness: 4 ft")
TIGHT_LIMIT = rule("jurisdiction.specific_discharge: 1000 gal/acre/day")
TIGHT_LINER = rule("jurisdiction.maximum_permeability: 1e-7 cm/s")
MORE_COVER = parameter("least_cover_over_rock", "5 ft", "length")
NEW_BLOCKER = note("blocker", ["pond.liquid_depth > 8 ft"])
LOWER_DEFAULT = parameter("default_seepage_limit", "2500 gal/acre/day", "seepage")
LESS_CREDIT = parameter("sealing_factor", "5", "number")
SHALLOW_SCREEN = parameter("screen_liquid_depth", "8 ft", "length")
LINER_ALWAYS = rule("jurisdiction.requires_liner: yes")
