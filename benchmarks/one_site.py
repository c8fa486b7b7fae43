"""One site: a warm screening, a cold command, the next question, and the audit of all shipped rules."""

import json
import os
import statistics
import sys
import tempfile
from pathlib import Path

import yaml
from measuring import LINERWISE, ROOT, command, finish, in_turn, once, seconds, show

import linerwise
from linerwise.audit.generate import SiteMaker
from linerwise.interview.core import Interview
from linerwise.language.loader import load_rules

sys.path.append(str(ROOT / "tests"))
from questioning import reply


def warm():
    # drilled_sites.py has those with borings, each of which is several sites.
    examples = sorted(path for path in (ROOT / "examples").glob("*.yaml") if not linerwise.screen(path).site.borings)
    traced = [seconds(lambda path=path: linerwise.screen(path).recommendation, 21) for path in examples]
    worded = [seconds(lambda path=path: linerwise.screen(path).to_dict(), 21) for path in examples]
    show("Warm screen with its trace, slowest example", max(traced) * 1000, "ms", at_most=20)
    show("  with every reason worded (to_dict), median example", statistics.median(worded) * 1000, "ms", at_most=20)
    show("  with every reason worded (to_dict), slowest example", max(worded) * 1000, "ms")


def cold():
    imports = [sys.executable, "-c", "import numpy, pint, pydantic, jinja2"]
    screen = [*LINERWISE, "screen", dairy := ROOT / "examples" / "dairy-pond.yaml"]
    with tempfile.TemporaryDirectory() as folder:
        site = yaml.load(dairy.read_text(), yaml.BaseLoader)
        (deeper := Path(folder) / "site.json").write_text(json.dumps(site | {"layers": site["layers"] * 10}))
        os.environ["LINERWISE_CACHE"] = folder
        first, _ = command(*screen)
        uncached = ["env", "LINERWISE_CACHE=off", *screen]
        peer, ours, ten, without = in_turn([imports, screen, [*screen[:-1], deeper], uncached], 25)
    del os.environ["LINERWISE_CACHE"]
    show("Importing numpy, pint, pydantic and jinja2", peer * 1000, "ms")
    show("Cold `linerwise screen`", ours * 1000, "ms")
    show("  against the imports", ours / peer, "times", at_most=1.8)
    show("  with ten layers", ten / peer, "times")
    show("  with the cache off", without / peer, "times")
    show("  the first time, which fills the cache", first / peer, "times")


def questions():
    times, counts = [], []
    for site in SiteMaker(load_rules(), 7, most_members=1).sites(150):
        interviews = [Interview.of({}, None)]
        while question := interviews[-1].screening_question:
            typed = reply(question, site.data, len(interviews[-1].lists()["layers"]))

            def step(interviews=interviews, key=question.key, typed=typed):
                interviews.append(interviews[-1].answer(key, typed))
                return interviews[-1].screening_question

            times.append(once(step))
        counts.append(len(interviews) - 1)
    show("Next question, median", statistics.median(times) * 1000, "ms")
    show("Next question, 99th percentile", statistics.quantiles(times, n=100)[-1] * 1000, "ms", at_most=50)
    show("Questions for a one-layer site, median of 150", statistics.median(counts), at_most=10)


if __name__ == "__main__":
    warm()
    cold()
    questions()
    show("`audit check` of all shipped rules", command(*LINERWISE, "audit", "check")[0], "s", at_most=20)
    finish()
