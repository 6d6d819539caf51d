"""What a run has found."""

from __future__ import annotations

import html
import itertools
import math
import os
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from ._errors import JavaError
from ._server import Fields, Remote
from ._variables import Point, Space


@dataclass(frozen=True)
class Evaluation:
    """A point with what the function gave there."""

    id: int
    """From 1; 0 for one that was given, as in a warm start, and in a `front`."""
    point: Point
    values: list[float]
    """One for each objective; NaN for a failure."""
    feasible: bool
    constraints: dict[str, float]
    """By name. An inequality holds when its value is at most 0."""
    outputs: dict[str, float]
    residuals: list[float]
    failed: str | None
    """The cause of a failure."""
    detail: str

    @property
    def value(self) -> float:
        """That of the first objective."""
        return self.values[0]

    @staticmethod
    def _read(fields: Fields, space: Space) -> Evaluation:
        return Evaluation(
            id=fields.get("id", 0),
            point=space.decode(fields["point"] or {}),
            values=[_number(value) for value in fields.get("values") or [fields["value"]]],
            feasible=fields["feasible"],
            constraints=dict(zip(fields.get("constraint_names", ()), map(_number, fields.get("constraints", ())))),
            outputs={name: _number(value) for name, value in fields.get("outputs", {}).items()},
            residuals=fields.get("residuals", []),
            failed=fields.get("failed"),
            detail=fields.get("detail", ""),
        )

    def _told(self) -> Fields:
        """The keys of a `tell` that would bring it back."""
        if self.failed is not None:
            return {"failed": self.failed, "detail": self.detail}
        return {"answer": self.outputs or [*(self.residuals or self.values), *self.constraints.values()]}

    def _row(self, names: list[str], objectives: list[str]) -> dict[str, Any]:
        measured = [
            *zip(objectives, itertools.chain(self.values, itertools.repeat(math.nan))),
            ("feasible", self.feasible),
            ("failed", self.failed),
            *self.constraints.items(),
            *self.outputs.items(),
        ]
        row: dict[str, Any] = {"_evaluation" if "evaluation" in names else "evaluation": self.id}
        row.update((name, self.point.get(name)) for name in names)
        for name, value in measured:
            while name in row:
                name = "_" + name
            row[name] = value
        return row


def _number(value: float | str | None) -> float:
    """JSON has no numbers that are not finite."""
    return math.nan if value is None else float(value)


class Result:
    """The best point of a run, what it cost, and why the run ended. A notebook shows it as the run's report."""

    def __init__(self, fields: Fields, remote: Remote, space: Space) -> None:
        self._remote: Remote | None = remote
        self._space = space
        self._best = best = Evaluation._read(fields, space)
        self.point: Point = best.point
        """The best feasible point, else that of least violation. It is empty if no evaluation succeeded."""
        self.value: float = best.value
        self.values: list[float] = best.values
        """With several objectives, `point` is a balanced one of the `front`, and these are its values."""
        self.constraints: dict[str, float] = best.constraints
        self.outputs: dict[str, float] = best.outputs
        self.success: bool = best.feasible
        """Whether there is a point that meets every constraint. A spent budget is the usual end, and no failure."""
        self.front: list[Evaluation] = [
            Evaluation._read({"feasible": True, **each}, space) for each in fields.get("front", ())
        ]
        """With several objectives, the feasible points that no other beats in all of them."""
        self.nfev: int = fields["evaluations"]
        self.failures: int = fields["failures"]
        self.stop: str = fields["stop"]
        """Such as "converged", "budget", "target", "time" or "interrupted"."""
        self.message: str = fields["message"]
        self.active_constraints: list[str] = fields.get("active_constraints", [])
        self.standard_error: float | None = fields.get("standard_error")
        """Of the value, under noise."""

    @property
    def history(self) -> list[dict[str, Any]]:
        """A row for each evaluation, as `pandas.DataFrame` takes them. A name that is taken gets an underscore."""
        objectives = [f"value{k + 1}" for k in range(len(self.values))] if len(self.values) > 1 else ["value"]
        rows = [each._row(self._space.names, objectives) for each in self._evaluations]
        columns = dict.fromkeys(name for row in rows for name in row)
        return [{**columns, **row} for row in rows]

    @cached_property
    def explanation(self) -> dict[str, Any]:
        """What the evaluations tell about the result, under the keys of `bfo report --json`."""
        return {key: value for key, value in self._request("explain").items() if key != "tag"}

    @property
    def importance(self) -> dict[str, float | None] | None:
        """Each variable's share in the objective's variation, from 0 to 1. What the run cannot tell is None."""
        return self.explanation.get("importance")

    def report(self, file: str | os.PathLike[str]) -> None:
        """Writes an HTML page about the run, which needs no other file."""
        self._request("report", report=os.path.abspath(os.path.expanduser(file)))

    @cached_property
    def _evaluations(self) -> list[Evaluation]:
        return [Evaluation._read(each, self._space) for each in self._request("history")["history"]]

    def _request(self, op: str, **fields: Any) -> Fields:
        if self._remote is None:
            raise JavaError("Only the process that ran the study can do this. 'bfo report' does it from a journal.")
        return self._remote.request(op, **fields)

    def _repr_html_(self) -> str | None:
        if self._remote is None:
            return None
        with tempfile.TemporaryDirectory() as folder:
            page = Path(folder, "report.html")
            self.report(page)
            source = html.escape(page.read_text(encoding="utf-8"))
        # A frame keeps the page's styles and scripts apart from the notebook's.
        style = "width:100%;height:40em;border:0;background:white"
        return f'<iframe title="Report of the run" sandbox="allow-scripts" style="{style}" srcdoc="{source}"></iframe>'

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_evaluations": self._evaluations, "explanation": self.explanation, "_remote": None}

    def __repr__(self) -> str:
        shown = {**self._summary(), "success": self.success, "nfev": self.nfev, "message": self.message}
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in shown.items())})"

    def _summary(self) -> dict[str, Any]:
        return {"point": self.point, **({"values": self.values} if len(self.values) > 1 else {"value": self.value})}


class ArrayResult(Result):
    """A result with the names that SciPy's have."""

    @property
    def x(self) -> Any:
        """The point as an array, which is all NaN if no evaluation succeeded."""
        return array([self.point.get(name, math.nan) for name in self._space.names])

    @property
    def fun(self) -> Any:
        """The value; an array of them for several objectives."""
        return array(self.values) if len(self.values) > 1 else self.value

    def _summary(self) -> dict[str, Any]:
        return {"x": self.x, "fun": self.fun}


class LeastSquaresResult(ArrayResult):
    """As in SciPy, `fun` holds the residuals. `value` is the sum of their squares, and `cost` is half of that."""

    @property
    def fun(self) -> Any:
        return array(self._best.residuals)

    @property
    def cost(self) -> float:
        return self.value / 2

    @property
    def standard_errors(self) -> Any:
        """Those of `x`, with NaN where the data cannot tell."""
        known = self.explanation.get("standard_errors") or {}
        return array([_number(known.get(name)) for name in self._space.names])

    def _summary(self) -> dict[str, Any]:
        return {"x": self.x, "cost": self.cost}


def _list_of_floats(values: list[float]) -> list[float]:
    return [float(value) for value in values]


@cache
def _array_maker() -> Callable[[list[float]], Any]:
    try:
        import numpy
    except ImportError:
        return _list_of_floats
    return lambda values: numpy.array(values, dtype=float)


def array(values: list[float]) -> Any:
    """A NumPy array, or a list where NumPy is not installed."""
    return _array_maker()(values)
