"""SciPy's three forms of constraints. Linear ones become rules, and the others values that follow the objective's."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ._answers import numbers
from ._bounds import sides
from ._errors import BadInputError


@dataclass(frozen=True)
class Nonlinear:
    """lower <= function(x, *args) <= upper, for a function of any size."""

    function: Callable[..., Any]
    args: tuple[Any, ...]
    lower: Any
    upper: Any

    def measure(self, x: Any, inequalities: list[float], equalities: list[float]) -> None:
        """Adds to the values that must be at most 0, and to those that must be 0."""
        values = numbers(self.function(x, *self.args))
        for value, (low, high) in zip(values, sides(self.lower, self.upper, len(values), "constraints")):
            if low == high:
                equalities.append(value - low)
            else:
                inequalities += [low - value] * (low > -math.inf) + [value - high] * (high < math.inf)


def read(constraints: Any, names: list[str]) -> tuple[list[str], list[Nonlinear]]:
    """The rules and the other constraints among one constraint or a sequence of them."""
    is_one = isinstance(constraints, Mapping) or hasattr(constraints, "lb") or callable(constraints)
    rules: list[str] = []
    nonlinear: list[Nonlinear] = []
    for each in [constraints] if is_one else constraints or ():
        if hasattr(each, "A"):
            rules += _rules(each, names)
        elif hasattr(each, "fun"):
            nonlinear.append(Nonlinear(each.fun, (), each.lb, each.ub))
        elif isinstance(each, Mapping) and "fun" in each and str(each.get("type")).lower() in ("eq", "ineq"):
            upper = 0 if each["type"].lower() == "eq" else math.inf
            nonlinear.append(Nonlinear(each["fun"], tuple(each.get("args", ())), 0, upper))
        else:
            raise BadInputError(
                "constraints: Expected a LinearConstraint, a NonlinearConstraint,"
                f" or a dict with 'fun' and the 'type' 'ineq' or 'eq', not {each!r}."
            )
    return rules, nonlinear


def _rules(linear: Any, names: list[str]) -> list[str]:
    rows = [numbers(row) for row in (linear.A.toarray() if hasattr(linear.A, "toarray") else linear.A)]
    rules = []
    for row, (low, high) in zip(rows, sides(linear.lb, linear.ub, len(rows), "constraints")):
        if len(row) != len(names):
            raise BadInputError(f"constraints: A row of A has {len(row)} columns, but x0 has {len(names)} values.")
        terms = " + ".join(f"{factor!r} * {name}" for factor, name in zip(row, names) if factor)
        if not terms and low <= 0 <= high:
            continue
        limits = [("=", low)] if low == high else [(">=", low), ("<=", high)]
        rules += [f"{terms or 0} {sign} {limit!r}" for sign, limit in limits if math.isfinite(limit)]
    return rules
