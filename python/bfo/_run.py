"""Runs a function through a study, here or on workers, and keeps what was paid for however that ends."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from typing import Any

from ._answers import Task, native
from ._bar import Bar
from ._errors import BadInputError, JavaError
from ._options import FILES, Options
from ._result import Result
from ._server import Fields
from ._study import Progress, R, Study
from ._variables import Point, Variable
from ._workers import Alone, Workers, count_and_executor


class CallOptions(Options, total=False):
    """The options of a study, and how to call its function."""

    workers: int | Executor | None
    executor: Executor | None
    catch: type[Exception] | tuple[type[Exception], ...]
    progress: bool


_last: Result | None = None


def last_result() -> Result | None:
    """The result of the latest call, even if an exception or Ctrl-C ended it. It can be a `warm_start`."""
    return _last


def run(
    kind: type[R],
    function: Callable[[Point], Any],
    variables: Mapping[str, Variable],
    callback: Callable[[Progress], object] | None,
    given: Mapping[str, Any],
    sizes: Callable[[Point, Mapping[str, Any]], Mapping[str, int]] | None = None,
) -> R:
    """`sizes` gives the options that only the first evaluation can tell, once that has been made."""
    global _last
    _last = None
    options = {"asynchronous": False, **given}
    catch = options.pop("catch", ())
    task = Task(function, (catch,) if isinstance(catch, type) else tuple(catch))
    shows_progress = options.pop("progress", False)
    count, executor = count_and_executor(options.pop("workers", None), options.pop("executor", None))
    first = None
    if sizes:
        point = _first_point(variables, options)
        first = point, task(point)
        options.update(sizes(point, options))
    study = Study(variables, workers=count, **options)
    try:
        with contextlib.ExitStack() as stack:
            bar = stack.enter_context(contextlib.closing(Bar(study, options.get("budget")))) if shows_progress else None
            stopped = False
            if first:
                _tell_late(study, *first)
                stopped = _announce(study, bar, callback)
            is_alone = count == 1 and executor is None
            workers = Alone(study, task) if is_alone else stack.enter_context(Workers(study, task, count, executor))
            while not stopped and workers.step():
                stopped = _announce(study, bar, callback)
    except BaseException:
        with contextlib.suppress(JavaError, BadInputError, OSError):
            study.close()
            _last = study._result(kind)
        raise
    study.close()
    _last = result = study._result(kind)
    if stopped and result.stop == "interrupted":
        result.stop, result.message = "callback", "The callback ended the run."
    return result


def _announce(study: Study, bar: Bar | None, callback: Callable[[Progress], object] | None) -> bool:
    """Whether the callback ends the run after this evaluation."""
    if bar:
        bar.update()
    try:
        return callback is not None and native(callback(study.progress)) is True
    except StopIteration:
        return True


def _first_point(variables: Mapping[str, Variable], options: Mapping[str, Any]) -> Point:
    """The start, where the rules have moved it. This also refuses a bad option before anything is paid for."""
    Study(variables, journal=options.get("journal")).close()
    if isinstance(options.get("warm_start"), (str, os.PathLike)):
        os.stat(os.path.expanduser(options["warm_start"]))
    with Study(variables, **{name: value for name, value in options.items() if name not in FILES}) as study:
        return study.ask(1)[0].point


def _tell_late(study: Study, point: Point, told: Fields) -> None:
    """Tells an evaluation that was made before the study was open. After a warm start nobody may ask for it."""
    asked = [trial for trial in study.ask(1) if trial.point == point]
    study._tell(asked[0] if asked else point, told)
