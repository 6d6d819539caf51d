"""The kinds of variables, and the translation of points between Python's values and the server's."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ._errors import BadInputError
from ._server import Fields

Point = dict[str, Any]


class Variable:
    """What `Real`, `Integer`, `Ordered` and `Choice` have in common.

    Each takes `start`, the value to try first, and `when`, a condition on other variables such as `'kernel == "poly"'`.
    Where that does not hold, the variable is left out of the point.
    """

    def _keys(self) -> Fields:
        """Those of [[variable]] in a study file."""
        raise NotImplementedError

    def _encode(self, value: Any) -> Any:
        return value

    def _decode(self, value: Any) -> Any:
        raise NotImplementedError


@dataclass(frozen=True)
class _Range(Variable):
    _type: ClassVar[str]

    min: float | None = None
    max: float | None = None
    log: bool = False
    step: float | None = None
    start: float | None = None
    scale: float | None = None
    when: str | None = None

    def _keys(self) -> Fields:
        return {"type": self._type, **dataclasses.asdict(self)}


class Real(_Range):
    """A number between two bounds, which are included and may be None.

    `log` searches by ratios, `step` allows only its multiples from `min`, and `scale` is the size of a typical change.
    """

    _type = "real"

    def _decode(self, value: Any) -> float:
        return float(value)


class Integer(_Range):
    """A whole number, with the arguments of `Real`."""

    _type = "integer"

    def _decode(self, value: Any) -> int:
        return int(value)


class Ordered(Variable):
    """One of some numbers, such as standard sizes. They are searched by their order and spacing."""

    def __init__(self, *values: Any, start: float | None = None, when: str | None = None) -> None:
        self._values = {float(value): value for value in _unpacked(values)}
        self._others = {"start": start, "when": when}

    def _keys(self) -> Fields:
        return {"values": list(self._values), **self._others}

    def _decode(self, value: Any) -> Any:
        return self._values.get(value, value)

    def __repr__(self) -> str:
        return f"Ordered({', '.join(map(repr, self._values.values()))})"


_FIRST: Any = object()


class Choice(Variable):
    """One of some objects, which have no order.

    Conditions, journals and reports know each by its `__name__` or its `str`. One dict gives them other names, as in
    `Choice({"small": (16,), "large": (64, 64)})`.
    """

    def __init__(self, *choices: Any, start: Any = _FIRST, when: str | None = None) -> None:
        if len(choices) == 1 and isinstance(choices[0], Mapping):
            named = [(_spelled(name), choice) for name, choice in choices[0].items()]
        else:
            named = [(_name(choice), choice) for choice in _unpacked(choices)]
        self._choices = dict(named)
        if len(self._choices) < len(named):
            names = ", ".join(name for name, _ in named)
            raise BadInputError(f"Some of the choices {names} have one name. Give them as a dict by their names.")
        self._others = {"start": None if start is _FIRST else self._encode(start), "when": when}

    def _keys(self) -> Fields:
        return {"choices": list(self._choices), **self._others}

    def _encode(self, value: Any) -> str:
        for name, choice in self._choices.items():
            if choice is value or (type(choice) is type(value) and _name(choice) == _name(value) and choice == value):
                return name
        return _name(value)

    def _decode(self, value: Any) -> Any:
        # A journal may hold a choice that has since been dropped.
        return self._choices.get(value, value)

    def __repr__(self) -> str:
        return f"Choice({', '.join(map(repr, self._choices.values()))})"


def _unpacked(arguments: tuple[Any, ...]) -> list[Any]:
    """The arguments, or the items of the only one."""
    is_list = len(arguments) == 1 and isinstance(arguments[0], Iterable) and not isinstance(arguments[0], str)
    return list(arguments[0] if is_list else arguments)


def _spelled(name: Any) -> str:
    """A file's name may hold bytes that are no UTF-8, which would not come back from the server as they went."""
    return str(name).encode(errors="backslashreplace").decode()


def _name(choice: Any) -> str:
    text = _spelled(getattr(choice, "__name__", choice))
    # An address would differ in the process that resumes the journal.
    return type(choice).__name__ if " at 0x" in text else text


class Space:
    """The variables of a study, by their names."""

    def __init__(self, variables: Mapping[str, Variable]) -> None:
        if not isinstance(variables, Mapping) or not variables:
            raise TypeError('The variables must be a dict such as {"x": bfo.Real(0, 1)}, with at least one.')
        for name, variable in variables.items():
            if not isinstance(name, str) or name != name.strip():
                raise TypeError(f"The name of a variable must be a string without blanks at its ends, not {name!r}.")
            if not isinstance(variable, Variable):
                raise TypeError(f"'{name}' must be a bfo.Real, Integer, Ordered or Choice, not {variable!r}.")
        self._variables = dict(variables)
        self.names = list(variables)

    def tables(self) -> list[Fields]:
        return [{"name": name, **variable._keys()} for name, variable in self._variables.items()]

    def decode(self, point: Fields) -> Point:
        return {name: self._variables[name]._decode(value) for name, value in point.items() if value is not None}

    def encode(self, point: Mapping[str, Any]) -> Fields:
        known = self._variables
        return {name: known[name]._encode(value) if name in known else value for name, value in point.items()}
