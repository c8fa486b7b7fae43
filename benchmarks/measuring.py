"""Timing, and a line of output for each target."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LINERWISE = [sys.executable, "-m", "linerwise"]

_missed = []

# pip compiles what it installs, the peers included, but not an editable checkout.
compileall.compile_dir(ROOT / "engine", quiet=1)


def seconds(work, runs=5):
    """The median, after one run to warm up."""
    work()
    return statistics.median(once(work) for _ in range(runs))


def once(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*arguments, status=0):
    """Run a process, and give its seconds and its peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, arguments)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, ended, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(ended) != status:
        raise SystemExit(f"Failed: {arguments}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def in_turn(commands, runs):
    """The median seconds of each. They take turns, so that a change in the machine's load falls on all."""
    commands = list(commands)
    rounds = [[command(*each)[0] for each in commands] for _ in range(runs)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def show(label, value, unit="", at_least=None, at_most=None):
    line = f"{label:<62}{value:>12,.{0 if abs(value) >= 100 else 1 if abs(value) >= 3 else 2}f} {unit:<8}"
    if at_least or at_most:
        met = value >= at_least if at_least else value <= at_most
        line += f" {'at least' if at_least else 'at most'} {at_least or at_most:,}: {'met' if met else 'MISSED'}"
        _missed.extend([] if met else [label])
    print(line.rstrip(), flush=True)


def finish():
    sys.exit(1 if _missed else 0)
