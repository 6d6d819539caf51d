"""Optimizes a function of named variables."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ._result import Result
from ._run import CallOptions, run
from ._study import Progress
from ._variables import Point, Variable

if TYPE_CHECKING:
    from typing_extensions import Unpack


def optimize(
    function: Callable[..., Any],
    variables: Mapping[str, Variable],
    *,
    constraints: int = 0,
    callback: Callable[[Progress], object] | None = None,
    **options: Unpack[CallOptions],
) -> Result:
    """Finds the values of the variables at which `function(**point)` is least.

    An inactive variable is left out of the call, or is None if its parameter has no default. The function returns

    - a number; NaN or an infinity is a failure;
    - or a dict of named outputs, for the expressions in `minimize`, `maximize` and `subject_to`;
    - or a sequence: the values of so many `objectives` or `residuals`, then of `constraints` that must be at most 0,
      then of `equalities` that must be 0 within `equality_tolerance`.

    Options:
        budget, time, target: When to stop. Without a budget or a time, the run ends when it has converged.
        minimize, maximize: An expression of outputs and variables, or a list of them for several objectives.
            `maximize=True` is for a function that returns a number.
        subject_to: Constraints such as "stress <= 200". One that names only variables is never broken.
        noisy: Whether the same point may give different values.
        journal: A file that keeps each evaluation. The same call goes on from it.
        warm_start: Earlier evaluations: a `Result`, pairs of a point and its answer, a CSV file or a journal.
        workers: How many evaluations run at once, on threads; -1 for one on each processor.
        executor: Where they run instead, such as a `ProcessPoolExecutor`.
        asynchronous: Lets no worker wait for another. The path then depends on the timing.
        catch: The classes of exceptions that count as failures. Any other ends the run; see `last_result`.
        callback: Gets a `Progress` after each evaluation, and ends the run by returning True.
        progress: Whether to show a bar.
        report, history, front: Files to write, as HTML and CSV.
        solver, parameters, seed, restarts, tolerance: As for `bfo solve`.
    """
    call = _ByKeyword(function, _required(function, variables))
    return run(Result, call, variables, callback, {"constraints": constraints, **options})


@dataclass(frozen=True)
class _ByKeyword:
    function: Callable[..., Any]
    unless_active: dict[str, None]

    def __call__(self, point: Point) -> Any:
        return self.function(**{**self.unless_active, **point})


def _required(function: Callable[..., Any], variables: Mapping[str, Variable]) -> dict[str, None]:
    try:
        parameters = inspect.signature(function).parameters
    except ValueError:
        return {}
    return {name: None for name, each in parameters.items() if name in variables and each.default is each.empty}
