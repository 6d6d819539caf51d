"""Optimizes costly functions without derivatives, over real, integer and categorical variables.

The solver runs in Java, in one process that serves all calls and ends with the interpreter.
"""

from ._arrays import least_squares, minimize
from ._errors import BadInputError, JavaError
from ._optimize import optimize
from ._result import ArrayResult, Evaluation, LeastSquaresResult, Result
from ._run import last_result
from ._scipy import scipy_method
from ._study import Progress, Study, Trial
from ._variables import Choice, Integer, Ordered, Real, Variable

__all__ = [
    "ArrayResult",
    "BadInputError",
    "Choice",
    "Evaluation",
    "Integer",
    "JavaError",
    "LeastSquaresResult",
    "Ordered",
    "Progress",
    "Real",
    "Result",
    "Study",
    "Trial",
    "Variable",
    "last_result",
    "least_squares",
    "minimize",
    "optimize",
    "scipy_method",
]
