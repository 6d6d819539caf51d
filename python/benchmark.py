"""Measures what BFO itself costs from Python, beside Optuna: python benchmark.py [JAR_OF_A_RELEASE]

Each run has a new interpreter, and the kinds of run take turns, so that a busy machine slows them alike.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EVALUATIONS = 1000
ROUNDS = 5
NAMES = [f"x{i}" for i in range(5)]

PRELUDE = f"""
import time
calls = []
def trivial(**point):
    calls.append(time.time())
    return sum((x - 0.3) ** 2 for x in point.values())
def with_bfo(solver):
    import bfo
    variables = {{name: bfo.Real(-5, 5) for name in {NAMES}}}
    bfo.optimize(trivial, variables, budget={EVALUATIONS}, solver=solver, restarts={EVALUATIONS})
def with_optuna(sampler):
    import optuna
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    study = optuna.create_study(sampler=getattr(optuna.samplers, sampler)(seed=0))
    study.optimize(lambda trial: trivial(**{{x: trial.suggest_float(x, -5, 5) for x in {NAMES}}}), {EVALUATIONS})
"""
RUNS = {
    "BFO, auto": "with_bfo('auto')",
    "BFO, bfo": "with_bfo('bfo')",
    "BFO, bfo, in a process that has run 3 times": "for _ in range(4): calls.clear(); with_bfo('bfo')",
    "Optuna, TPE": "with_optuna('TPESampler')",
    "Optuna, random": "with_optuna('RandomSampler')",
}


def python_run(code, cache):
    """The seconds until the first evaluation and until the end, the milliseconds for each, and processor seconds."""
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parent), "XDG_CACHE_HOME": cache}
    used = processor_seconds()
    started = time.time()
    printed = subprocess.check_output([sys.executable, "-c", f"{PRELUDE}{code}\nprint(calls)"], env=environment)
    whole = time.time() - started
    calls = json.loads(printed)
    assert len(calls) == EVALUATIONS
    return calls[0] - started, whole, (calls[-1] - calls[0]) / (EVALUATIONS - 1) * 1000, processor_seconds() - used


def processor_seconds():
    """Those of all child processes that have ended, Java's included."""
    return os.times().children_user + os.times().children_system


def command_run(command, folder):
    """The seconds until `solve` starts its program."""
    variables = [f"--var={name}=-5..5" for name in NAMES]
    stamp = Path(folder, "stamp")
    started = time.time()
    program = ["sh", "-c", f"touch '{stamp}'; echo {' '.join(f'{{{name}}}' for name in NAMES)} >&2; echo 1"]
    subprocess.run([*command, "solve", *variables, "--budget=1", "--", *program], capture_output=True, check=True)
    return (stamp.stat().st_mtime - started,)


def main():
    rows = {}
    for _ in range(ROUNDS):
        with tempfile.TemporaryDirectory() as cache:
            rows.setdefault("BFO, auto, the first run on a machine", []).append(python_run(RUNS["BFO, auto"], cache))
            for name, code in RUNS.items():
                rows.setdefault(name, []).append(python_run(code, cache))
            for jar in sys.argv[1:]:
                rows.setdefault(f"bfo solve of {Path(jar).name}", []).append(command_run(["java", "-jar", jar], cache))
    print(f"| Medians of {ROUNDS} | First evaluation, s | Whole process, s | Each evaluation, ms | Processor, s |")
    print("|---" * 5 + "|")
    for name, runs in rows.items():
        print(f"| {name} |", " | ".join(f"{statistics.median(column):.2f}" for column in zip(*runs)), "|")


if __name__ == "__main__":
    main()
