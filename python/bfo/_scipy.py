"""A method for `scipy.optimize.minimize`."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any

from ._arrays import minimize
from ._run import CallOptions

# Where several stand for one option, the later one counts. Every evaluation is an iteration here.
SYNONYMS = {"maxiter": "budget", "maxfun": "budget", "maxfev": "budget", "tol": "tolerance", "disp": "progress"}
DERIVATIVES = ("jac", "hess", "hessp")
KNOWN = (*CallOptions.__annotations__, "bounds", "constraints", "integrality", "callback")


def scipy_method(fun: Callable[..., Any], x0: Any, args: Any = (), **given: Any) -> Any:
    """For `scipy.optimize.minimize(fun, x0, method=bfo.scipy_method)`.

    Its `options` are those of `bfo.minimize`, and SciPy's `maxfev`, `maxiter` and `disp`. Derivatives are not used.
    The `OptimizeResult` has BFO's own result, with the history and the report, as `bfo`.
    """
    from scipy.optimize import OptimizeResult, OptimizeWarning

    options = {ours: given[theirs] for theirs, ours in SYNONYMS.items() if given.get(theirs) is not None}
    options.update((name, value) for name, value in given.items() if name in KNOWN)
    unknown = [name for name in given if name not in (*KNOWN, *SYNONYMS, *DERIVATIVES)]
    if unknown:
        warnings.warn(f"Unknown solver options: {', '.join(unknown)}", OptimizeWarning, stacklevel=3)
    result = minimize(fun, x0, args, **options)
    return OptimizeResult(
        x=result.x,
        fun=result.fun,
        success=result.success,
        status=0 if result.success else 1,
        message=result.message,
        nfev=result.nfev,
        nit=result.nfev,
        bfo=result,
    )
