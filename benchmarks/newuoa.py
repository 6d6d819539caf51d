#!/usr/bin/env python3
"""Records Powell's NEWUOA on the Moré-Wild problems with the settings of their paper; see README.md.

It needs Debian's libnewuoa0. Usage: benchmarks/newuoa.py [COMMAND...], where the command is ./bfo by default.
"""

import ctypes
import gzip
import json
import math
import random
import subprocess
import sys
from pathlib import Path

BFO = sys.argv[1:] or ["./bfo"]
BUDGET = 1300
LAST_RADIUS = 1e-20
# NEWUOA has no way to hear of a failure.
FAILED = 1e300

Vector = ctypes.POINTER(ctypes.c_double)
Function = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_long, Vector)
newuoa = ctypes.CDLL("libnewuoa.so.0.1").newuoa
newuoa.argtypes = [
    Function,
    ctypes.c_long,
    ctypes.c_long,
    Vector,
    ctypes.c_double,
    ctypes.c_double,
    ctypes.c_long,
    Vector,
]


def oscillation(x):
    """Equations 4.3 and 4.4."""
    sizes = [abs(value) for value in x]
    wave = 0.9 * math.sin(100 * sum(sizes)) * math.cos(100 * max(sizes)) + 0.1 * math.cos(math.hypot(*x))
    return wave * (4 * wave * wave - 3)


def noises(number):
    """The relative noise of each suite that is made from the smooth problem."""
    yield "smooth", lambda _: 0
    for suite, level in ("noisy", 1e-3), ("noisy-1e-7", 1e-7), ("noisy-1e-1", 1e-1):
        yield suite, lambda x, level=level: level * oscillation(x)
    for seed in range(3):
        draws = random.Random(f"{number} {seed}")
        yield f"stochastic-{seed}", lambda _, draws=draws: 1e-3 * draws.uniform(-1, 1)


def improvements(evaluator, start, noise):
    """The evaluations that improved on the best so far, each with its value."""
    n, found, count = len(start), [], 0

    def value(_, pointer):
        nonlocal count
        count += 1
        x = pointer[:n]
        if not all(map(math.isfinite, x)):
            return FAILED
        print(*map(repr, x), file=evaluator.stdin, flush=True)
        f = float(evaluator.stdout.readline()) * (1 + noise(x))
        if not math.isfinite(f):
            return FAILED
        if not found or f < found[-1][1]:
            found.append((count, f))
        return f

    points = 2 * n + 1
    work = (ctypes.c_double * ((points + 13) * (points + n) + 3 * n * (n + 3) // 2))()
    radius = max(1, *map(abs, start))
    newuoa(Function(value), n, points, (ctypes.c_double * n)(*start), radius, LAST_RADIUS, BUDGET, work)
    return found


def start_of(problem):
    first = subprocess.run(
        [*BFO, "solve", "--problem", problem, "--budget", "1", "--json"], capture_output=True, check=True
    )
    return list(json.loads(first.stdout)["point"].values())


def main():
    with gzip.open(Path(__file__).with_name("newuoa.csv.gz"), "wt") as out:
        print("problem,solver,n,evaluation,value", file=out)
        for number in (f"{k:02}" for k in range(1, 54)):
            start = start_of(f"morewild-smooth/{number}")
            for source, suites in ("smooth", noises(number)), ("nonsmooth", [("nonsmooth", lambda _: 0)]):
                command = [*BFO, "eval", "--problem", f"morewild-{source}/{number}"]
                with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as evaluator:
                    for suite, noise in suites:
                        for evaluation, f in improvements(evaluator, start, noise):
                            print(f"morewild-{suite}/{number},peer:newuoa,{len(start)},{evaluation},{f:.13g}", file=out)


if __name__ == "__main__":
    main()
