"""The screening decision, written a second time in plain Python, for sites of exact values. Units are SI."""

import math
from itertools import takewhile

FT, INCH, CM_S = 0.3048, 0.0254, 0.01
DEFAULT_LIMIT = 5000 * 231 * INCH**3 / (43560 * FT**2) / 86400
FLOOR, TIGHT, LEAKY, DRAINS = (k * CM_S for k in (5e-8, 1e-6, 1e-5, 1e-4))
OPTIONS = ["natural_soil", "compacted_clay", "bentonite", "dispersant", "synthetic", "concrete", "relocate"]


def le(a, b):
    return a <= b or math.isclose(a, b, rel_tol=1e-9)


def lt(a, b):
    return not le(b, a)


def group(soil):
    fines, pi = soil["fines"], soil["plasticity_index"]
    if lt(fines, 0.20):
        return 1 if lt(pi, 0.05) else 2
    return 2 if lt(pi, 0.16) else 3 if le(pi, 0.30) else 4


def calcium(soil):
    return group(soil) >= 3 and soil["high_calcium"] == "yes"


def unsound(soil):
    return "yes" in (soil.get("organic"), soil.get("fill"))


def limit(site, soils):
    stated = site.get("limits.specific_discharge", DEFAULT_LIMIT)
    animal = site["waste.animal"]
    needed = 0.05 if animal in ("dairy", "beef", "sheep", "goat") else 0.15
    seals = animal != "none" and all(group(soil) != 1 and le(needed, soil["clay"]) for soil in soils)
    credited = seals and site.get("limits.manure_sealing_credit") == "yes" and abs(stated / DEFAULT_LIMIT - 1) > 0.01
    return stated * (10 if credited else 1)


def sound(soil):
    weak = group(soil) == 1 or unsound(soil) or soil["blocky"] == "yes"
    return not weak and (le(soil["permeability"], DRAINS) if "permeability" in soil else not calcium(soil))


def presumed(soil):
    return group(soil) >= 3 and "permeability" not in soil and le(soil.get("compacted_permeability", 0), TIGHT)


def depth(layers):
    return sum(layer["counted"] for layer in layers)


def seepage(head, barrier, values):
    """The barrier ends at the first value that is None."""
    run = list(takewhile(lambda pair: pair[1] is not None, zip((s["counted"] for s in barrier), values, strict=True)))
    if lt(sum(d for d, _ in run), 2 * FT):
        return math.inf
    leaky_above = [sum(d for d, k in run[:n] if lt(LEAKY, k)) for n in range(len(run))]
    run = [(d, max(k, LEAKY if lt(FT, above) else FLOOR)) for (d, k), above in zip(run, leaky_above, strict=True)]
    if lt(sum(d for d, k in run if le(k, TIGHT)), 2 * FT):
        run = [(d, max(k, TIGHT)) for d, k in run]
    parts = (run[: n + 1] for n in range(len(run)))
    return min((head + sum(d for d, _ in part)) / sum(d / k for d, k in part) for part in parts)


def natural(site, layers):
    head, rock = site["pond.liquid_depth"], site["ground.depth_to_bedrock"]
    sensitive = site["ground.sensitive_aquifer"] == "yes"
    above_rock = [layer for layer in layers if layer["counted"] > 1e-9]
    barrier, top = list(takewhile(sound, above_rock)), [s for s in above_rock if lt(s["top"], 2 * FT)]
    if site["ground.permeable_sides"] == "yes":
        return False
    if lt(depth(barrier), 2 * FT):
        return None if len(barrier) == len(above_rock) and le(2 * FT, rock) else False
    plain = not sensitive and "limits.specific_discharge" not in site and site["ground.bedrock"] != "karst"
    if plain and le(head, 12 * FT) and all(map(presumed, top)):
        return True
    cautious = [s.get("permeability", TIGHT if presumed(s) and not sensitive else None) for s in barrier]
    if le(seepage(head, barrier, cautious), limit(site, top)):
        return True
    hopeful = [s.get("permeability", s.get("compacted_permeability", FLOOR)) for s in barrier]
    hopeful = [k if le(k, DRAINS) else None for k in hopeful]
    return None if le(seepage(head, barrier, hopeful), limit(site, top)) else False


def needs(site, soil, test, thinnest_up_to, lift):
    """The thickness of a liner of this soil, or infinity."""
    head, allowed, permeability = site["pond.liquid_depth"], limit(site, [soil]), max(soil.get(test, 0), FLOOR)
    if unsound(soil) or le(allowed, permeability):
        return math.inf
    inches = 12 if le(head, thinnest_up_to * FT) else 18 if le(head, 24 * FT) else 24
    inches = 6 if lift == 4 and lt(head, 8 * FT) else inches
    thickness = (
        math.ceil(max(permeability * head / (allowed - permeability) / INCH, inches) / lift - 1e-9) * lift * INCH
    )
    return thickness if le(thickness, site.get("limits.maximum_liner_thickness", 3 * FT)) else math.inf


def as_clay(site, soil, hoping=False):
    untested_suits = (group(soil) >= 3 and not calcium(soil)) or (group(soil) == 2 and hoping)
    suits = group(soil) != 1 and ("compacted_permeability" in soil or untested_suits)
    return needs(site, soil, "compacted_permeability", 16, 6) if suits else math.inf


def with_bentonite(site, soil):
    test = "bentonite_test.permeability"
    lean = lt(soil["plasticity_index"], 0.07) or lt(soil["fines"], 0.30) or test in soil
    return needs(site, soil, test, 16, 4) if group(soil) == 1 or (group(soil) == 2 and lean) else math.inf


def with_dispersant(site, soil):
    test = "dispersant_test.permeability"
    return needs(site, soil, test, 18, 6) if group(soil) >= 3 and (calcium(soil) or test in soil) else math.inf


def supplied(layers, borrow, need):
    for thickness in {need(layer) for layer in layers} - {math.inf}:
        for n, first in enumerate(layers):
            run = takewhile(lambda layer, thickness=thickness: le(need(layer), thickness), layers[n:])
            if le(first["top"], 3 * FT) and le(thickness, sum(layer["available"] for layer in run)):
                return True
    return bool(borrow) and need(borrow) < math.inf


def verdicts(site):
    """True, False or None for each option. `site` maps dotted keys to SI numbers or choices."""

    def soil(prefix):
        return {key.removeprefix(prefix): value for key, value in site.items() if key.startswith(prefix)}

    layers, rock, top = list(filter(None, (soil(f"layers.{n}.") for n in range(9)))), site["ground.depth_to_bedrock"], 0
    for layer in layers:
        room = max(rock - top, 0)
        layer.update(top=top, counted=min(layer["thickness"], room), available=min(layer["thickness"], room))
        top += layer["thickness"]
    layers[-1]["available"] = room
    borrow = soil("borrow.") if site["borrow.available"] == "yes" else None
    hoped = supplied(layers, borrow, lambda each: as_clay(site, each, hoping=True))
    found = [
        natural(site, layers),
        supplied(layers, borrow, lambda each: as_clay(site, each)) or (None if hoped else False),
        supplied(layers, None, lambda each: with_bentonite(site, each)),
        supplied(layers, borrow, lambda each: with_dispersant(site, each)),
        True,
        True,
    ]
    if site["ground.bedrock"] == "karst" and lt(rock, site.get("limits.karst_cover", math.inf)):
        found = [False] * 5 + [site["ground.can_relocate"] == "no"]
    allowed = [site.get(f"limits.exclude.{option}") != "yes" for option in OPTIONS]
    found = [verdict if free else False for verdict, free in zip(found, allowed, strict=False)]
    last = False if True in found or not allowed[-1] else None if None in found else True
    return dict(zip(OPTIONS, [*found, last], strict=True))
