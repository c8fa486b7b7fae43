"""A job of three borings as a spreadsheet holds it, and as a site.

B-2 has 1 ft of clay over an untested silty sand under a floor 8 ft down, so the pond is undetermined, and compacted
clay can be built. At 3e-4 cm/s that sand ends the barrier. With the floor at 7 ft, every boring has 2 ft of clay."""

STRATA = """\
Boring|Top (ft)|Base (ft)|USCS|Description|Geologic unit|Depth to water (ft)
B-1|0|1||Topsoil||no water
B-1|1|6|CL||till|
B-1|6|14|CL||till|
B-1|14|18||Sandy lean clay||
B-2|0|1||Topsoil||10
B-2|1|9|CL||till|
B-2|9|11|SM|||
B-2|11|18|CL||till|
B-3|0|1||Topsoil||no water
B-3|1|12|CL||till|
B-3|12|12.5||Refusal on limestone||
""".replace("|", "\t")
LABORATORY = """\
Boring|Depth (ft)|LL|PI|Fines (%)
B-1|9|38|19|78
B-2|10||NP|28
""".replace("|", "\t")
SAND_TEST = "borings.1.strata.2.permeability"


def job():
    rows = [line.split("\t") for line in STRATA.splitlines()[1:]]
    keys = ("top", "base", "uscs", "description", "unit")
    samples = {
        "B-1": [{"depth": "9 ft", "liquid_limit": "38", "plasticity_index": "19", "fines": "78 %"}],
        "B-2": [{"depth": "10 ft", "plasticity_index": "NP", "fines": "28 %"}],
    }
    borings = [
        {
            "name": name,
            "depth_to_water_table": water,
            "strata": [
                {key: text for key, text in zip(keys, (f"{top} ft", f"{base} ft", *rest[:3]), strict=True) if text}
                for hole, top, base, *rest in rows
                if hole == name
            ],
        }
        | ({"samples": samples[name]} if name in samples else {})
        for name, water in (("B-1", "none"), ("B-2", "10 ft"), ("B-3", "none"))
    ]
    return {
        "name": "Storage pond",
        "project": {"owner": "Example Farm", "job": "26-114"},
        "pond": {"liquid_depth": "10 ft", "floor_depth": "8 ft"},
        "waste": {"animal": "dairy"},
        "ground": {"bedrock": "fractured", "sensitive_aquifer": "no", "floodplain": "no"},
        "borrow": "none",
        "soils": {"high_calcium": "no", "blocky": "no"},
        "borings": borings,
    }
