"""Ask and tell."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar, overload

from . import _answers
from ._errors import BadInputError
from ._options import Options, tables
from ._result import Evaluation, Result
from ._server import Fields, Remote
from ._variables import Point, Space, Variable

if TYPE_CHECKING:
    from typing_extensions import Unpack

R = TypeVar("R", bound=Result)


@dataclass(frozen=True)
class Trial:
    """A point to evaluate."""

    id: int
    point: Point


@dataclass(frozen=True)
class Progress:
    """The state of a run."""

    latest: Evaluation | None
    best: Evaluation | None
    """Under noise, the luckiest draw."""
    nfev: int
    """The evaluations that count against the budget, with those of the journal."""


class Study:
    """A run in which you evaluate, wherever and in whatever order you like.

        with bfo.Study({"heat": bfo.Real(20, 90)}, budget=40) as study:
            for trial in study:
                study.tell(trial, measure(**trial.point))
        print(study.result())

    `workers` is the number of points that you evaluate at once. The other options are those of `optimize`, but
    `asynchronous` is on, so `ask` has a new point while others are outstanding.
    """

    def __init__(
        self, variables: Mapping[str, Variable], *, constraints: int = 0, workers: int = 1, **options: Unpack[Options]
    ) -> None:
        self._space = Space(variables)
        given = {"asynchronous": True, "constraints": constraints, "workers": workers, **options}
        self._remote = Remote(tables(self._space, given))
        self._is_closed = False

    def __enter__(self) -> Study:
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()

    def __iter__(self) -> Iterator[Trial]:
        """Trials until the run ends or must be told more. Those that were left outstanding come first."""
        for left in self._left_over():
            if any(trial.id == left.id for trial in self.outstanding):
                yield left
        yield from iter(self.ask, None)

    @overload
    def ask(self) -> Trial | None: ...

    @overload
    def ask(self, count: int) -> list[Trial]: ...

    def ask(self, count: int | None = None) -> Trial | list[Trial] | None:
        """A new trial, or a list of up to `count`. There is none if the run has ended, or must first be told more."""
        trials = self._trials(self._remote.request("ask", count=count))
        return next(iter(trials), None) if count is None else trials

    def tell(self, trial: Trial | int | Mapping[str, Any], answer: Any, *, seconds: float | None = None) -> None:
        """Records what a function of `optimize` would return.

        In place of a trial or its id, a dict gives a point of your own, which does not count against the budget.
        `seconds` is for a study whose expressions name it.
        """
        self._tell(trial, {"answer": _answers.answer(answer), "seconds": seconds})

    def fail(self, trial: Trial | int | Mapping[str, Any], cause: BaseException | str = "failed") -> None:
        """Records that there is no value at a point."""
        self._tell(trial, _answers.failure(cause))

    @property
    def outstanding(self) -> list[Trial]:
        """The trials that have not been told, with those of the journal."""
        return self._trials(self._remote.request("outstanding"))

    @property
    def ended(self) -> bool:
        """Whether the run wants no more points."""
        return self._is_closed or bool(self._remote.request("ask", count=0)["ended"])

    @property
    def progress(self) -> Progress:
        """How far the run has come."""
        reply = self._remote.request("progress")
        latest, best = (
            Evaluation._read(reply[key], self._space) if key in reply else None for key in ("latest", "best")
        )
        return Progress(latest, best, reply["evaluations"])

    def result(self) -> Result:
        """The result, also after `close`. Before the run's end it takes as long as a resume, unlike `progress`."""
        return self._result(Result)

    def close(self) -> None:
        """Releases the journal, and writes the files that the options name. Outstanding trials stay in the journal."""
        if not self._is_closed:
            self._remote.request("close", keep=True)
            self._is_closed = True

    def _result(self, kind: type[R]) -> R:
        result = kind(self._remote.request("result"), self._remote, self._space)
        if not self._is_closed:
            # Fetched later, it would hold later evaluations.
            result._evaluations  # noqa: B018
        return result

    def _left_over(self) -> list[Trial]:
        trials = self.outstanding
        return [] if trials and self.ended else trials

    def _tell(self, trial: Trial | int | Mapping[str, Any], told: Fields, count: int | None = None) -> list[Trial]:
        """Also asks for so many trials, which saves an exchange."""
        if isinstance(trial, Mapping):
            return self._trials(self._remote.request("tell", point=self._space.encode(trial), **told))
        fields = {"id": trial.id if isinstance(trial, Trial) else trial, **told}
        try:
            return self._trials(self._remote.request("tell", count=count, **fields))
        except KeyboardInterrupt:
            # The evaluation is paid for. If it has arrived already, this is refused.
            with contextlib.suppress(BadInputError):
                self._remote.request("tell", **fields)
            raise

    def _trials(self, reply: Fields) -> list[Trial]:
        return [Trial(trial["id"], self._space.decode(trial["point"])) for trial in reply.get("trials", ())]
