"""What a function has returned or raised, as the keys of a `tell`."""

from __future__ import annotations

import contextlib
import time
import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ._server import Fields
from ._variables import Point


@dataclass(frozen=True)
class Task:
    """One evaluation, wherever it runs. It can be pickled for another process if its function can."""

    function: Callable[[Point], Any]
    catch: tuple[type[Exception], ...]

    def __call__(self, point: Point) -> Fields:
        started = time.perf_counter()
        try:
            returned = self.function(point)
        except self.catch as error:
            return failure(error)
        return {"answer": answer(returned), "seconds": time.perf_counter() - started}


def failure(cause: BaseException | str) -> Fields:
    if isinstance(cause, str):
        return {"failed": cause}
    lines = traceback.format_exception(type(cause), cause, cause.__traceback__)
    return {"failed": type(cause).__name__, "detail": "".join(lines).strip()}


def answer(returned: Any) -> float | list[float] | Fields:
    """A number, a flat list of numbers, or named outputs."""
    if isinstance(returned, float):
        return returned
    if isinstance(returned, Mapping):
        return _outputs(returned)
    flat = numbers(returned)
    return flat[0] if len(flat) == 1 else flat


def numbers(value: Any) -> list[float]:
    """All numbers in a scalar, an array or nested sequences."""
    value = native(value)
    if isinstance(value, (str, bytes, Mapping, complex)) or value is None:
        raise TypeError(f"Expected a number or a sequence of numbers, not {value!r}. For a failure, return NaN.")
    if isinstance(value, Iterable):
        return [number for item in value for number in ((item,) if isinstance(item, float) else numbers(item))]
    return [float(value)]


def _outputs(named: Mapping[Any, Any]) -> Fields:
    outputs: Fields = {}
    for name, value in named.items():
        # Beside its numbers a dict may hold anything, such as the fitted model.
        with contextlib.suppress(TypeError, ValueError):
            if isinstance(value, Mapping):
                outputs[str(name)] = _outputs(value)
            else:
                value = native(value)
                outputs[str(name)] = numbers(value) if isinstance(value, (list, tuple)) else float(value)
    return outputs


def native(value: Any) -> Any:
    """The arrays and scalars of NumPy, pandas and PyTorch as Python's own."""
    return value.tolist() if hasattr(value, "tolist") else value
