"""The report on 10 layers and on 100, of which little is known, beside the JSON of the same site."""

import json
import tempfile
from pathlib import Path

from measuring import LINERWISE, finish, in_turn, show

TESTED = {"fines": "70 %", "plasticity_index": 20}
KINDS = {"one in five classed": lambda n: TESTED if not n % 5 else {}, "only thicknesses": lambda n: {}}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for kind, known in KINDS.items():
            commands = {}
            for count in (10, 100):
                layers = [{"thickness": "1 ft", **known(n)} for n in range(count)]
                site = Path(scratch) / f"{count}.json"
                site.write_text(json.dumps({"pond": {"liquid_depth": "18 ft"}, "layers": layers}))
                for ending in ("json", "html", "pdf"):
                    commands[count, ending] = [*LINERWISE, "screen", site, "-o", Path(scratch) / f"report.{ending}"]
            took = dict(zip(commands, in_turn(commands.values(), 3), strict=True))
            for (count, ending), seconds in took.items():
                show(f"{count} layers, {kind}: {ending}", seconds, "s")
            show("  HTML of 100 against that of 10", took[100, "html"] / took[10, "html"], "times", at_most=10)
            show("  and against the JSON of 100", took[100, "html"] / took[100, "json"], "times", at_most=5)
    finish()
