"""Checking several rule sets at once. z3 holds one core, so the others each take a process."""

import gc
import multiprocessing
import os
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from linerwise.audit.check import Checked, check
from linerwise.audit.subject import Subject


def _load_and_check(jurisdiction: str, folder: Path | None) -> Checked:
    return check(Subject.load(jurisdiction, folder))


def check_all(subjects: Sequence[Subject]) -> list[Checked]:
    spare = min((os.cpu_count() or 1), len(subjects)) - 1
    if spare < 1:
        return [check(subject) for subject in subjects]
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(spare, context, gc.set_threshold, gc.get_threshold()) as pool:
        jobs = {each.name: pool.submit(_load_and_check, each.jurisdiction, each.folder) for each in subjects[1:]}
        # This process takes the first, and then from the far end whatever no other has begun.
        done = {subjects[0].name: check(subjects[0])}
        done |= {each.name: check(each) for each in reversed(subjects[1:]) if jobs[each.name].cancel()}
        return [done.get(each.name) or jobs[each.name].result() for each in subjects]
