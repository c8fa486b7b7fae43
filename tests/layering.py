"""Seeded sites on layered ground: thin beds, seams, peat and rock close under the floor."""

import random

SOILS = [(3, 0), (12, 8), (25, 10), (55, 5), (60, 12), *[(65, 18), (85, 35)] * 4]
THICKNESSES = [0.25, 0.5, 1, 1, 1.5, 2, 2, 3, 5, 10]
PERMEABILITIES = [1e-9, 5e-8, 1e-7, 3e-7, 1e-6, 2e-6, 1e-5, 3e-5, 1e-4, 2e-4, 1e-2]
LIMITS = [300, 924, 2000, 5000, 9000]


def soil(draw):
    fines, plasticity = draw.choice(SOILS)
    made = {"fines": fines, "plasticity_index": plasticity, "clay": min(fines, draw.choice([3, 10, 25]))}
    made |= {
        flag: draw.random() < share for flag, share in (("blocky", 0.04), ("high_calcium", 0.1), ("organic", 0.03))
    }
    for test, share in (("permeability", 0.5), ("compacted_permeability", 0.2)):
        if draw.random() < share:
            made[test] = f"{draw.choice(PERMEABILITIES[: draw.choice([5, 11])])} cm/s"
    for test in ("bentonite_test", "dispersant_test"):
        if draw.random() < 0.08:
            made[test] = {"permeability": f"{draw.choice(PERMEABILITIES[:7])} cm/s"}
    return made


def layer(draw):
    return soil(draw) | {"thickness": f"{draw.choice(THICKNESSES)} ft"}


def borrow(draw):
    return {key: value for key, value in soil(draw).items() if key not in ("blocky", "permeability")}


def layered_sites(seed, count):
    draw = random.Random(seed)
    for _ in range(count):
        stated = {
            "specific_discharge": f"{draw.choice(LIMITS)} gal/acre/day",
            "manure_sealing_credit": draw.random() < 0.5,
        }
        yield {
            "pond": {"liquid_depth": f"{draw.choice([4, 8, 12, 13, 17, 25])} ft"},
            "waste": {"animal": draw.choice(["dairy", "swine"])},
            "ground": {
                "bedrock": draw.choice(["sound", "sound", "fractured"]),
                "depth_to_bedrock": f"{draw.choice([1.5, 2, 3.5, 8, 60, 60, 60])} ft",
                "sensitive_aquifer": draw.random() < 0.2,
                "permeable_sides": draw.random() < 0.05,
            },
            "layers": [layer(draw) for _ in range(draw.randint(1, 4))],
            "borrow": borrow(draw) if draw.random() < 0.2 else "none",
            "limits": stated if draw.random() < 0.4 else {},
        }
