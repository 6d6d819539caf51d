"""The processor time of `auto` and of Optuna's Gaussian process, for 200 evaluations of 10 variables.

Run it in a built checkout with python/ on PYTHONPATH. It needs Optuna, SciPy and PyTorch.
"""

import os
import subprocess
import sys

PRELUDE = """
import math
names = [f"x{i}" for i in range(10)]
def rugged(**point):
    return sum((x - 1.3) ** 2 - 10 * math.cos(6 * x) for x in point.values())
"""
RUNS = {
    "auto": """
import bfo
bfo.optimize(rugged, {name: bfo.Real(-5, 5) for name in names}, budget=200)
""",
    "gp": """
import optuna
optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(sampler=optuna.samplers.GPSampler(seed=0))
study.optimize(lambda trial: rugged(**{name: trial.suggest_float(name, -5, 5) for name in names}), 200)
""",
}


def seconds(code: str) -> float:
    """Those of a new interpreter and of what it starts, start-up included."""
    before = os.times()
    subprocess.run([sys.executable, "-c", PRELUDE + code], check=True, env={**os.environ, "OMP_NUM_THREADS": "1"})
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


if __name__ == "__main__":
    times = {name: seconds(code) for name, code in RUNS.items()}
    print(f"auto {times['auto']:.1f} s, gp {times['gp']:.1f} s, ratio {times['auto'] / times['gp']:.3f}")
