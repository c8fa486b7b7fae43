"""What must hold however the ground is layered. The generators are seeded."""

import random
from collections import Counter
from copy import deepcopy

import pytest

import linerwise
from layering import LIMITS, PERMEABILITIES, layer, layered_sites
from linerwise.audit.generate import SiteMaker
from linerwise.language.loader import jurisdictions
from linerwise.units.reading import Reading
from rules.oracle import verdicts

WORDS = {True: "suitable", False: "unsuitable", None: "undetermined"}
each_pack = pytest.mark.parametrize("pack", jurisdictions())


def sites_for(pack, seed):
    return [site | {"jurisdiction": pack} for site in layered_sites(seed, 160 if pack == "nrcs" else 30)]


def unlined(site):
    return linerwise.screen(site).verdicts["natural_soil"] == "suitable"


def number(typed):
    return float(typed.split()[0])


def test_the_rules_agree_with_a_second_reading_of_the_guidance(rules):
    drawn = [site.data for site in SiteMaker(rules, 1).sites(150)]
    for site in drawn:
        site["ground"].setdefault("depth_to_bedrock", "40 ft")
    reached = Counter()
    for site in [*drawn, *layered_sites(1, 350)]:
        result = linerwise.screen(site)
        plain = {name: a.low if isinstance(a, Reading) else min(a) for name, a in result.site.answers.items()}
        assert result.verdicts == {option: WORDS[verdict] for option, verdict in verdicts(plain).items()}, site
        reached[result.recommendation] += 1
    assert set(reached) == {*rules.options, "undetermined"}


@each_pack
def test_cutting_a_layer_in_two_changes_no_verdict(pack):
    draw = random.Random(2)
    for site in sites_for(pack, 2):
        layers, at, share = site["layers"], draw.randrange(len(site["layers"])), draw.choice([0.1, 0.5, 0.75])
        whole = number(layers[at]["thickness"])
        parts = [layers[at] | {"thickness": f"{whole * part} ft"} for part in (share, 1 - share)]
        cut = site | {"layers": [*layers[:at], *parts, *layers[at + 1 :]]}
        assert linerwise.screen(cut).verdicts == linerwise.screen(site).verdicts, cut


def worse_news(site, draw):
    for at, each in enumerate(site["layers"]):
        for test in sorted(each.keys() & {"permeability", "compacted_permeability"}):
            worse = deepcopy(site)
            higher = [k for k in PERMEABILITIES if k > number(each[test])] or [1]
            worse["layers"][at][test] = f"{draw.choice(higher[:3])} cm/s"
            yield worse
    yield site | {"pond": {"liquid_depth": f"{number(site['pond']['liquid_depth']) + draw.choice([0.5, 6])} ft"}}
    # The stricter limit takes no credit, so it is stricter after any credit too.
    now = number(site["limits"].get("specific_discharge", "5000"))
    yield site | {"limits": {"specific_discharge": f"{draw.choice([n for n in LIMITS if n <= now])} gal/acre/day"}}


@each_pack
def test_worse_news_never_makes_natural_soil_suitable(pack):
    draw, sites = random.Random(3), [site for site in sites_for(pack, 3) if not unlined(site)]
    assert len(sites) > 12
    for site in sites:
        for worse in worse_news(site, draw):
            assert not unlined(worse), (site, worse)


def test_describing_more_soil_below_never_takes_a_pass_away():
    draw, passed = random.Random(4), Counter()
    for pack in jurisdictions():
        for site in filter(unlined, sites_for(pack, 4)):
            passed[pack] += 1
            for _ in range(3):
                site["layers"].append(layer(draw))
                assert unlined(site), site
    assert passed["nrcs"] > 25 and len(passed) > 2
