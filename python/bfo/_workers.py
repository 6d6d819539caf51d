"""The two places where a study's trials run: the calling thread, or an executor."""

from __future__ import annotations

import contextlib
import os
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, as_completed, wait

from ._answers import Task
from ._errors import BadInputError
from ._server import Fields, log
from ._study import Study, Trial


def count_and_executor(workers: int | Executor | None, executor: Executor | None) -> tuple[int, Executor | None]:
    """What the two options mean together."""
    if isinstance(workers, Executor):
        workers, executor = None, workers
    if workers is None:
        # An executor has no public way to tell its size.
        workers = 1 if executor is None else getattr(executor, "_max_workers", -1)
    return (os.cpu_count() or 1 if workers == -1 else workers), executor


class Alone:
    def __init__(self, study: Study, task: Task) -> None:
        self._study = study
        self._task = task
        self._waiting = study._left_over() or study.ask(1)

    def step(self) -> bool:
        """Records one more evaluation, unless the run has ended."""
        if not self._waiting:
            return False
        trial = self._waiting.pop(0)
        self._waiting += self._study._tell(trial, self._task(trial.point), count=None if self._waiting else 1)
        return True


class Workers:
    """Keeps an executor busy. On leaving, for whatever reason, it records the evaluations that are still running."""

    def __init__(self, study: Study, task: Task, count: int, executor: Executor | None) -> None:
        self._study = study
        self._task = task
        self._count = count
        self._executor = executor or ThreadPoolExecutor(count, "bfo-worker")
        self._owns_executor = executor is None
        self._waiting = study._left_over()
        self._running: dict[Future[Fields], Trial] = {}

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, raised: type[BaseException] | None, *rest: object) -> None:
        begun = [future for future in self._running if not future.cancel()]
        if self._owns_executor:
            self._executor.shutdown(wait=False)
        if raised and not all(future.done() for future in begun):
            log.warning("bfo: Waiting for the evaluations that are running. Ctrl-C gives them up.")
        for future in as_completed(begun):
            if future.exception() is None:
                with contextlib.suppress(BadInputError):
                    self._tell(future)
        if not raised:
            for future in begun:
                future.result()

    def step(self) -> bool:
        """Records the next evaluation to end, unless the run has ended."""
        free = self._count - len(self._running)
        if len(self._waiting) < free:
            self._waiting += self._study.ask(free - len(self._waiting))
        for trial in self._waiting[:free]:
            self._running[self._executor.submit(self._task, trial.point)] = trial
        del self._waiting[:free]
        if not self._running:
            return False
        self._tell(wait(self._running, return_when=FIRST_COMPLETED).done.pop())
        return True

    def _tell(self, future: Future[Fields]) -> None:
        self._study._tell(self._running[future], future.result())
        del self._running[future]
