"""A progress bar for terminals and notebooks."""

from __future__ import annotations

import math
import sys
import time

from ._result import Evaluation
from ._study import Study

WIDTH = 20
SECONDS_BETWEEN_UPDATES = 0.1
# Where a line cannot be written over, as in a log file.
SECONDS_BETWEEN_LINES = 10


class Bar:
    def __init__(self, study: Study, budget: int | None) -> None:
        self._study = study
        self._budget = budget
        self._started = time.monotonic()
        self._shown = -math.inf
        self._length = 0
        self._overwrites = sys.stderr.isatty() or "ipykernel" in sys.modules
        self.update()

    def update(self) -> None:
        if time.monotonic() - self._shown >= (SECONDS_BETWEEN_UPDATES if self._overwrites else SECONDS_BETWEEN_LINES):
            self._show("" if self._overwrites else "\n")

    def close(self) -> None:
        self._show("\n")

    def _show(self, end: str) -> None:
        self._shown = time.monotonic()
        progress = self._study.progress
        text = f"{self._count(progress.nfev)}, {self._shown - self._started:.0f} s, {_describe(progress.best)}"
        print("\r" * self._overwrites + text.ljust(self._length), end=end, file=sys.stderr, flush=True)
        self._length = len(text) * self._overwrites

    def _count(self, done: int) -> str:
        if not self._budget:
            return f"{done} evaluations"
        budget = int(self._budget)
        return f"[{'#' * min(WIDTH, WIDTH * done // budget):<{WIDTH}}] {done}/{budget}"


def _describe(best: Evaluation | None) -> str:
    if best is None:
        return "no value yet"
    return "best " + ", ".join(f"{value:.8g}" for value in best.values) if best.feasible else "none feasible"
