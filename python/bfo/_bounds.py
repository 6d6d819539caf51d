"""The forms in which SciPy's functions take bounds, as a lower and an upper bound for each variable."""

from __future__ import annotations

import contextlib
import math
from typing import Any

from ._answers import numbers
from ._errors import BadInputError

Pairs = list[tuple[float, float]]


def for_minimize(bounds: Any, size: int) -> Pairs:
    """Reads None, a `Bounds`, or a pair for each variable in which None is no bound. One pair serves for all."""
    if bounds is None:
        return sides(-math.inf, math.inf, size, "bounds")
    if hasattr(bounds, "lb"):
        return sides(bounds.lb, bounds.ub, size, "bounds")
    try:
        lower = [-math.inf if low is None else low for low, _ in bounds]
        upper = [math.inf if high is None else high for _, high in bounds]
    except (TypeError, ValueError):
        raise BadInputError(f"bounds: Expected a pair (min, max) for each variable, not {bounds!r}.") from None
    return sides(lower, upper, size, "bounds")


def for_least_squares(bounds: Any, start: list[float]) -> Pairs:
    """Also reads SciPy's (lower, upper), each a number or an array."""
    size = len(start)
    if bounds is None or hasattr(bounds, "lb") or len(bounds) != 2:
        return for_minimize(bounds, size)
    readings = []
    with contextlib.suppress(BadInputError, TypeError):
        readings.append(sides(bounds[0], bounds[1], size, "bounds"))
    with contextlib.suppress(BadInputError):
        readings.insert(len(readings) if isinstance(bounds, tuple) else 0, for_minimize(bounds, size))
    if not readings:
        raise BadInputError(f"bounds: Expected (lower, upper) or a pair for each of {size} variables, not {bounds!r}.")
    # With two variables both forms may fit. SciPy's has room between its bounds, and the start lies there.
    return max(readings, key=lambda pairs: all(low <= x <= high and low < high for x, (low, high) in zip(start, pairs)))


def sides(lower: Any, upper: Any, size: int, place: str) -> Pairs:
    return list(zip(spread(lower, size, place), spread(upper, size, place)))


def spread(values: Any, size: int, place: str) -> list[float]:
    """So many numbers, of which a single one stands for all."""
    flat = numbers(values)
    if len(flat) not in (1, size):
        raise BadInputError(f"{place}: Expected {size} values or one for all, not {len(flat)}.")
    return flat * size if len(flat) == 1 else flat
