"""A function of an array as one of a study, which must know first how many residuals and constraints it has."""

from __future__ import annotations

import contextlib
import json
import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ._answers import numbers
from ._constraints import Nonlinear
from ._errors import BadInputError
from ._result import Result, array
from ._variables import Point


@dataclass
class ArrayFunction:
    """A function and its constraints as one function of a point. Each gets an array of its own, which it may spoil."""

    fun: Callable[..., Any]
    args: tuple[Any, ...]
    nonlinear: list[Nonlinear]
    has_residuals: bool
    _sizes: dict[str, int] = field(default_factory=dict)

    def __call__(self, point: Point) -> Any:
        value = self.fun(array(list(point.values())), *self.args)
        if not self.nonlinear and not self.has_residuals:
            return value
        values = numbers(value)
        # NaN alone may stand for any number of residuals.
        if self.has_residuals and (len(values) > 1 or all(map(math.isfinite, values))):
            self._sizes["residuals"] = len(values)
        return (values, self._constraints(point)) if all(map(math.isfinite, values)) else math.nan

    def known_sizes(self, options: Mapping[str, Any]) -> dict[str, int] | None:
        """The options that say them, if that needs no evaluation."""
        given = options.get("warm_start")
        residuals = options.get("residuals") or (len(given._best.residuals) if isinstance(given, Result) else 0)
        if not self.nonlinear and (residuals or not self.has_residuals):
            return {"residuals": residuals}
        return _in_journal(options.get("journal"))

    def seen_sizes(self, point: Point, options: Mapping[str, Any]) -> dict[str, int]:
        """The same after an evaluation at a point, which may have failed."""
        if "constraints" not in self._sizes:
            self._constraints(point)
        if self.has_residuals and "residuals" not in self._sizes and not options.get("residuals"):
            raise BadInputError("The function fails at x0, so say how many residuals it has, as in residuals=20.")
        return self._sizes

    def _constraints(self, point: Point) -> list[float]:
        inequalities: list[float] = []
        equalities: list[float] = []
        for each in self.nonlinear:
            each.measure(array(list(point.values())), inequalities, equalities)
        self._sizes.update(constraints=len(inequalities), equalities=len(equalities))
        return inequalities + equalities


def _in_journal(journal: Any) -> dict[str, int] | None:
    # Whatever is wrong with the file, the study will say.
    with contextlib.suppress(TypeError, OSError, ValueError, LookupError):
        with open(os.path.expanduser(journal), "rb") as file:
            problem = json.loads(file.readline())["problem"]
        equalities = sum("tolerance" in each for each in problem.get("constraintList", ()))
        inequalities = problem["constraints"] - equalities
        return {"residuals": problem.get("residuals", 0), "constraints": inequalities, "equalities": equalities}
    return None
