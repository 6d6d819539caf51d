import math
import random
from types import SimpleNamespace

import bfo

from .support import Case, Recorded, bowl, needs, rosenbrock

TIMES = [0.5 * k for k in range(8)]


def decay(p):
    return [p[0] * math.exp(-p[1] * t) - 3 * math.exp(-0.7 * t) for t in TIMES]


class MinimizeTest(Case):
    def test_finds_rosenbrocks_minimum(self):
        function = Recorded(rosenbrock)
        result = bfo.minimize(function, [-1.2, 1])
        self.assert_near(result.x, [1, 1], 1e-3)
        self.assertEqual((result.success, result.stop), (True, "converged"))
        self.assertEqual(result.fun, rosenbrock(result.x))
        self.assertEqual(result.nfev, len(function.points))
        self.assertEqual(function.points[0], (-1.2, 1))

    def test_no_call_leaves_the_bounds_and_each_value_stays_with_its_point(self):
        draw = random.Random(23)
        for _ in range(15):
            bounds = [sorted(draw.uniform(-3, 3) * 10 ** draw.randint(-8, 8) for _ in range(2)) for _ in range(2)]
            function = Recorded(bowl)
            result = bfo.minimize(function, [0, 0], bounds=bounds, budget=12, workers=draw.randint(1, 3))
            rows = {(row["x0"], row["x1"]): row["value"] for row in result.history}
            self.assertEqual(rows, {point: bowl(point) for point in function.points})
            self.assertTrue(all(low <= x <= high for point in rows for x, (low, high) in zip(point, bounds)))

    def test_takes_arguments_open_bounds_and_integers(self):
        result = bfo.minimize(
            lambda x, shift: bowl(x) + shift, [3.3, 2], 7, bounds=[(1.5, None), (None, 9)], integrality=[True, False]
        )
        self.assert_near([*result.x, result.fun], [2, -0.5, 8], 1e-4)

    def test_meets_inequalities_and_equalities_without_a_further_call(self):
        function = Recorded(sum)
        constraints = [
            {"type": "eq", "fun": lambda x, radius: x[0] ** 2 + x[1] ** 2 - radius**2, "args": (5,)},
            {"type": "ineq", "fun": lambda x: [x[0] + 3, 10 - x[1]]},
        ]
        result = bfo.minimize(function, [-1, -4], constraints=constraints, budget=120)
        self.assert_near(result.x, [-3, -4], 1e-4)
        self.assertEqual(len(function.points), 120)

    def test_no_call_breaks_a_linear_constraint_of_many_terms(self):
        function = Recorded(lambda x: -sum(x))
        linear = SimpleNamespace(A=[[1] * 80, [-1e-7] + [0] * 79], lb=-math.inf, ub=[4, 1])
        nonlinear = {"type": "ineq", "fun": lambda x: x[0]}
        bfo.minimize(function, [1] * 80, constraints=[linear, nonlinear], budget=5)
        self.assertLessEqual(max(map(sum, function.points)), 4 + 1e-9)

    def test_says_when_nothing_is_feasible_or_nothing_succeeds(self):
        self.assertFalse(
            bfo.minimize(bowl, [0, 0], constraints={"type": "ineq", "fun": lambda x: -1}, budget=9).success
        )
        result = bfo.minimize(lambda x: math.nan, [0], budget=5)
        self.assertEqual((result.success, result.failures, math.isnan(result.x[0])), (False, 5, True))

    def test_a_callback_has_scipys_two_forms(self):
        seen = []
        result = bfo.minimize(bowl, [0, 0], budget=9, callback=seen.append)
        self.assertEqual((len(seen), list(seen[-1])), (9, list(result.x)))

        def enough(intermediate_result):
            if intermediate_result.fun < 0.1:
                raise StopIteration

        result = bfo.minimize(bowl, [0, 0], callback=enough)
        self.assertEqual((result.stop, result.history[-1]["value"]), ("callback", result.fun))

    def test_refuses_bad_input_before_any_call(self):
        zero = {"type": "eq", "fun": sum}
        for given, error, words in [
            ({"bounds": [(0, 1)] * 3}, ValueError, "bounds: Expected 2 values"),
            ({"bounds": (0, 1)}, ValueError, "a pair"),
            ({"bounds": [(1, 0), (0, 1)]}, ValueError, "x0"),
            ({"constraints": [bowl]}, ValueError, "LinearConstraint"),
            ({"budget": 0, "constraints": zero}, ValueError, "budget must be at least 1"),
            ({"journal": self.folder / "no" / "run.jsonl", "constraints": zero}, ValueError, "no such file"),
            ({"warm_start": self.folder / "no.csv", "constraints": zero}, OSError, "no.csv"),
            ({"seed": object()}, ValueError, "run.seed"),
            ({"bugdet": 3}, TypeError, "bugdet"),
            ({"solver": "nelder-mead"}, ValueError, "nelder-mead"),
        ]:
            with self.subTest(given), self.assertRaisesRegex(error, words):
                bfo.minimize(self.fail, [0, 0], **given)

    @needs("numpy")
    def test_is_at_home_with_numpy(self):
        import numpy as np

        def spoiling(x):
            x -= np.array([1, 2])
            return np.array([x @ x], dtype=np.float32)

        result = bfo.minimize(spoiling, np.zeros(2, int), bounds=np.array([[-5, 5], [-5, 5]]), budget=np.int64(60))
        self.assertIsInstance(result.x, np.ndarray)
        self.assert_near(result.x, [1, 2], 1e-3)


class LeastSquaresTest(Case):
    def test_fits_a_decay(self):
        function = Recorded(decay)
        result = bfo.least_squares(function, [1, 0.1], budget=40)
        self.assert_near(result.x, [3, 0.7], 1e-5)
        self.assertEqual(list(result.fun), decay(result.x))
        self.assertEqual((result.nfev, len(function.points), len(set(function.points))), (40, 40, 40))

    def test_gives_the_standard_errors_of_a_straight_line(self):
        # At t = -1, 0, 1 the residuals are -1, 2, -1, so the variance is 6, and X'X is diag(3, 2).
        result = bfo.least_squares(lambda p: [p[0] + p[1] * t - y for t, y in [(-1, 1), (0, 0), (1, 5)]], [0, 0])
        self.assert_near(result.standard_errors, [math.sqrt(6 / 3), math.sqrt(6 / 2)], 1e-3)

    def test_takes_both_forms_of_bounds(self):
        for bounds in ([0, 0], [2, 5]), [(0, 2), (0, 5)], ((0, 2), (0, 5)), (0, 2), [(None, 2), (0, None)]:
            with self.subTest(bounds):
                result = bfo.least_squares(lambda x: [x[0] - 3, x[1] - 1], [1, 0.5], bounds=bounds, budget=30)
                self.assert_near([*result.x, result.cost], [2, 1, 0.5], 1e-6)

    def test_pays_nothing_to_resume_or_to_start_warm(self):
        function = Recorded(decay)
        options = {"journal": self.folder / "fit.jsonl", "constraints": {"type": "eq", "fun": lambda p: p[0] - 2}}
        bfo.least_squares(function, [1, 0.1], budget=6, **options)
        bfo.least_squares(function, [1, 0.1], budget=10, **options)
        self.assertEqual((len(function.points), len(set(function.points))), (10, 10))
        function = Recorded(decay)
        bfo.least_squares(function, [1, 0.1], budget=4, warm_start=bfo.least_squares(function, [1, 0.1], budget=6))
        self.assertEqual((len(function.points), len(set(function.points))), (10, 10))

    def test_a_failure_at_the_start_needs_the_number_of_residuals(self):
        def function(p):
            return math.nan if p[0] == 1 else decay(p)

        self.assertRaisesRegex(ValueError, "residuals=", bfo.least_squares, function, [1, 0.1])
        self.assert_near(bfo.least_squares(function, [1, 0.1], residuals=8).x, [3, 0.7], 1e-3)


@needs("scipy")
class ScipyTest(Case):
    def test_solves_hock_schittkowski_71_with_each_form_of_constraint(self):
        from scipy import optimize

        as_dicts = [{"type": "ineq", "fun": lambda x: x.prod() - 25}, {"type": "eq", "fun": lambda x: x @ x - 40}]
        as_one = optimize.NonlinearConstraint(lambda x: [x.prod(), x @ x], [25, 40], [math.inf, 40])
        for constraints in as_dicts, as_one:
            result = optimize.minimize(
                lambda x: x[0] * x[3] * x[:3].sum() + x[2],
                [1, 5, 5, 1],
                method=bfo.scipy_method,
                bounds=optimize.Bounds(1, 5),
                constraints=constraints,
                options={"maxfev": 300},
            )
            self.assertIsInstance(result, optimize.OptimizeResult)
            self.assertEqual((result.success, result.nfev), (True, 300))
            self.assertAlmostEqual(result.fun, 17.0140173, delta=1e-3)

    def test_keeps_to_sparse_linear_constraints_and_ignores_a_gradient(self):
        from scipy import optimize, sparse

        with self.assertWarnsRegex(optimize.OptimizeWarning, "xatol"):
            result = optimize.minimize(
                lambda x, centre: ((x - centre) @ (x - centre), 2 * (x - centre)),
                [0, 0, 0],
                args=(2,),
                jac=True,
                method=bfo.scipy_method,
                constraints=optimize.LinearConstraint(sparse.csr_matrix([[1, 1, 1], [1, -1, 0]]), [-9, 1], [3, 1]),
                tol=1e-7,
                options={"xatol": 1},
            )
        self.assert_near(result.x, [1.5, 0.5, 1], 1e-3)
