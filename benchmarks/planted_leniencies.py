"""Plant one change at a time in the shipped rules, and count the leniencies that `audit diff` finds.

Usage: planted_leniencies.py [JURISDICTION...] [--only REGEX] [--part N/M] [--skip-harmless]
"""

import argparse
import re
import statistics
import time
from collections import Counter
from dataclasses import replace

from leniency_oracle import Oracle, is_borne_out
from leniency_plants import plants
from measuring import finish, show

from linerwise.audit.leniency import SECONDS
from linerwise.audit.leniency.hunt import leniency
from linerwise.audit.subject import Subject
from linerwise.language.grounding import plan_for
from linerwise.language.jurisdictions import jurisdictions

# A plant that brute force finds harmless is given less time, since there are hundreds and each would use it all.
SECONDS_IF_HARMLESS = 4


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("jurisdictions", nargs="*", default=jurisdictions())
    parser.add_argument("--only", default="", type=re.compile)
    parser.add_argument("--part", default="1/1")
    parser.add_argument("--skip-harmless", action="store_true")
    options = parser.parse_args()
    part, parts = map(int, options.part.split("/"))
    tally, times = Counter(), []
    for subject in map(Subject.load, options.jurisdictions):
        oracle = Oracle(subject, Subject.load())
        for plant in [each for each in plants(subject) if options.only.search(each.name)][part - 1 :: parts]:
            loosens = oracle.loosened_by(plant.rules)
            plan_for.cache_clear()
            if options.skip_harmless and not loosens:
                continue
            start = time.perf_counter()
            found = leniency(subject, replace(subject, rules=plant.rules), SECONDS if loosens else SECONDS_IF_HARMLESS)
            seconds = time.perf_counter() - start
            false = [each for each in found.findings if not is_borne_out(each, subject.rules, plant.rules)]
            outcome = "found" if found.findings else "not proved" if found.not_proved else "proved"
            tally["loosens" if loosens else "harmless", outcome] += 1
            tally["all", "false"] += len(false)
            times += [seconds] if loosens and found.findings else []
            said = ", ".join(f"{each.kind} {each.fact}" + " FALSE" * (each in false) for each in found.findings)
            print(
                f"{subject.name} {plant.kind} {plant.name} | {loosens} | {outcome} {said} | {seconds:.1f} s", flush=True
            )
    for (oracle_says, outcome), count in sorted(tally.items()):
        print(f"By brute force {oracle_says}; {outcome}: {count}")
    loosening = sum(count for (oracle_says, _), count in tally.items() if oracle_says == "loosens")
    show("Found, of the plants that loosen an answer", 100 * tally["loosens", "found"] / loosening, "%", at_least=95)
    show("Median time to find one", statistics.median(times), "s")
    show("Longest", max(times), "s", at_most=30)
    show("False findings, and false proofs", tally["all", "false"] + tally["loosens", "proved"], at_most=0.5)
    finish()


if __name__ == "__main__":
    main()
