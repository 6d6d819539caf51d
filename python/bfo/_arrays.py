"""Optimizes a function of an array, with the arguments that SciPy's functions have."""

from __future__ import annotations

import contextlib
import inspect
import math
from collections.abc import Callable, Mapping
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from . import _bounds, _constraints
from ._answers import numbers
from ._array_function import ArrayFunction
from ._errors import BadInputError
from ._result import ArrayResult, LeastSquaresResult, array
from ._run import CallOptions, run
from ._server import server
from ._study import Progress, R
from ._variables import Integer, Real, Variable

if TYPE_CHECKING:
    from typing_extensions import Unpack


def minimize(
    fun: Callable[..., Any],
    x0: Any,
    args: Any = (),
    *,
    bounds: Any = None,
    constraints: Any = (),
    integrality: Any = False,
    callback: Callable[..., object] | None = None,
    **options: Unpack[CallOptions],
) -> ArrayResult:
    """Finds the array x at which `fun(x, *args)` is least, starting from `x0`.

    Args:
        bounds: A pair (min, max) for each variable, with None for no bound, or SciPy's `Bounds`. No call leaves them.
        constraints: One or more of SciPy's: a dict with "type" and "fun", a `NonlinearConstraint`, or a
            `LinearConstraint`, which no call breaks.
        integrality: Whether each variable is a whole number.
        callback: Gets the best x after each evaluation, or an object with `x`, `fun` and `nfev` if its parameter is
            named `intermediate_result`. It ends the run by raising StopIteration or returning True.
        options: Those of `optimize`, such as `budget`. Expressions know the variables as x0, x1 and so on.
    """
    start = _start(x0)
    variables = _variables(start, _bounds.for_minimize(bounds, len(start)), integrality)
    return _solve(ArrayResult, fun, args, variables, constraints, callback, options)


def least_squares(
    fun: Callable[..., Any],
    x0: Any,
    args: Any = (),
    *,
    bounds: Any = None,
    constraints: Any = (),
    integrality: Any = False,
    callback: Callable[..., object] | None = None,
    **options: Unpack[CallOptions],
) -> LeastSquaresResult:
    """Finds the array x at which the residuals `fun(x, *args)` have the least sum of squares.

    A model of each residual takes far fewer evaluations than one of their sum. The arguments are those of `minimize`,
    and `bounds` may also be SciPy's (lower, upper). Where two variables fit both forms, a tuple is SciPy's.
    """
    start = _start(x0)
    variables = _variables(start, _bounds.for_least_squares(bounds, start), integrality)
    return _solve(LeastSquaresResult, fun, args, variables, constraints, callback, options)


def _start(x0: Any) -> list[float]:
    start = numbers(x0)
    if not start or not all(map(math.isfinite, start)):
        raise BadInputError(f"x0: Expected one or more finite numbers, not {x0!r}.")
    return start


def _variables(start: list[float], bounds: _bounds.Pairs, integrality: Any) -> dict[str, Variable]:
    variables: dict[str, Variable] = {}
    for i, is_whole in enumerate(_bounds.spread(integrality, len(start), "integrality")):
        low, high = bounds[i]
        x = start[i]
        if is_whole:
            low = math.ceil(low) if math.isfinite(low) else low
            high = math.floor(high) if math.isfinite(high) else high
            x = round(x)
        variables[f"x{i}"] = (Integer if is_whole else Real)(low, high, start=min(max(x, low), high))
    return variables


def _solve(
    kind: type[R],
    fun: Callable[..., Any],
    args: Any,
    variables: dict[str, Variable],
    constraints: Any,
    callback: Callable[..., object] | None,
    given: Mapping[str, Any],
) -> R:
    # Java starts while NumPy is imported.
    server()
    array([])
    options = dict(given)
    rules, nonlinear = _constraints.read(constraints, list(variables))
    stated = options.get("subject_to") or []
    options["subject_to"] = [*([stated] if isinstance(stated, str) else stated), *rules]
    function = ArrayFunction(fun, args if isinstance(args, tuple) else (args,), nonlinear, kind is LeastSquaresResult)
    sizes = function.known_sizes(options)
    count = function.seen_sizes if sizes is None else None
    return run(kind, function, variables, callback and _scipy_callback(callback), {**options, **(sizes or {})}, count)


def _scipy_callback(callback: Callable[..., object]) -> Callable[[Progress], object]:
    takes_result = False
    with contextlib.suppress(ValueError):
        takes_result = list(inspect.signature(callback).parameters) == ["intermediate_result"]

    def call(progress: Progress) -> object:
        if progress.best is None:
            return False
        x = array(list(progress.best.point.values()))
        if takes_result:
            return callback(intermediate_result=SimpleNamespace(x=x, fun=progress.best.value, nfev=progress.nfev))
        return callback(x)

    return call
