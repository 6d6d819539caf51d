"""The keyword arguments of a study, and the tables of a study file that they stand for."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypedDict, Union

from ._answers import answer
from ._result import Result
from ._server import Fields
from ._variables import Space

File = Union[str, "os.PathLike[str]"]


class ObjectiveOptions(TypedDict, total=False):
    """The keys of [objective]."""

    minimize: str | Sequence[str] | None
    maximize: bool | str | Sequence[str] | None
    subject_to: str | Sequence[str] | None
    objectives: int | None
    residuals: int | None
    equalities: int | None
    equality_tolerance: float | None
    noisy: bool


class RunOptions(TypedDict, total=False):
    """The keys of [run], but for the workers."""

    budget: int | None
    target: float | None
    time: float | str | datetime.timedelta | None
    seed: int | None
    solver: str | None
    restarts: int | None
    tolerance: float | None
    asynchronous: bool
    warm_start: File | Result | Iterable[tuple[Any, Any]] | None
    journal: File | None
    parameters: File | None
    report: File | None
    history: File | None
    front: File | None


class Options(ObjectiveOptions, RunOptions, total=False):
    """All that a study takes."""


FILES = ("warm_start", "journal", "parameters", "report", "history", "front")
OBJECTIVE = (*ObjectiveOptions.__annotations__, "constraints")
RUN = (*RunOptions.__annotations__, "workers")


def tables(space: Space, options: Mapping[str, Any]) -> Fields:
    """The keys of an `open`."""
    objective: Fields = {}
    run: Fields = {}
    known: list[Fields] = []
    for name, value in options.items():
        if name not in OBJECTIVE + RUN:
            raise TypeError(f"There is no option '{name}' here. See help(bfo.optimize), or help(bfo.Study).")
        if value is None:
            continue
        if name == "maximize" and isinstance(value, bool):
            objective["sense"] = "maximize" if value else None
        elif name == "warm_start" and not isinstance(value, (str, os.PathLike)):
            known = _known(space, value)
        else:
            key = "async" if name == "asynchronous" else name.replace("_", "-")
            (objective if name in OBJECTIVE else run)[key] = _value(name, value)
    return {"variable": space.tables(), "objective": objective, "run": run, "known": known}


def _value(name: str, value: Any) -> Any:
    if name in FILES:
        # Java stays in the folder in which it was started.
        return os.path.abspath(os.path.expanduser(value))
    return value.total_seconds() if isinstance(value, datetime.timedelta) else value


def _known(space: Space, given: Result | Iterable[tuple[Any, Any]]) -> list[Fields]:
    if isinstance(given, Result):
        return [{"point": space.encode(each.point), **each._told()} for each in given._evaluations]
    return [{"point": space.encode(_named(space, point)), "answer": answer(returned)} for point, returned in given]


def _named(space: Space, point: Any) -> Mapping[str, Any]:
    if isinstance(point, Mapping):
        return point
    if len(point) != len(space.names):
        raise ValueError(f"The warm start's point {point} has {len(point)} values, not {len(space.names)}.")
    return dict(zip(space.names, point))
