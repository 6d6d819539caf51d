import contextlib
import io
import multiprocessing
import random
import threading
import time
import traceback
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import bfo

from .support import Case, Recorded, bowl, rosenbrock


def uneven(x):
    time.sleep(random.random() / 500)
    return rosenbrock(x)


def brittle(x):
    if x[0] > 0.2:
        raise ArithmeticError("cracked")
    return bowl(x)


class WorkersTest(Case):
    def test_so_many_run_at_once(self):
        meeting = threading.Barrier(3, timeout=60)
        result = bfo.minimize(lambda x: meeting.wait() + 0.0, [0, 0], workers=3, asynchronous=True, budget=9)
        self.assertEqual(result.nfev, 9)

    def test_the_path_depends_neither_on_the_timing_nor_on_the_executor(self):
        expected = bfo.minimize(uneven, [0, 0], workers=3, budget=45).history
        with ProcessPoolExecutor(3, multiprocessing.get_context("spawn")) as pool:
            self.assertEqual(bfo.minimize(uneven, [0, 0], executor=pool, budget=45).history, expected)
            self.assertRaisesRegex(ArithmeticError, "cracked", bfo.minimize, brittle, [0, 0], workers=pool)

    def test_threads_and_nested_calls_share_the_process(self):
        def inner(a):
            return bfo.minimize(lambda x: (x[0] - a) ** 2 + a, [0], budget=12).fun

        with ThreadPoolExecutor(4) as pool:
            self.assert_near(list(pool.map(inner, range(4))), range(4), 1e-6)
        self.assertAlmostEqual(bfo.optimize(inner, {"a": bfo.Integer(2, 4)}).value, 2)


class ExceptionTest(Case):
    def test_reaches_the_caller_with_its_traceback(self):
        for workers in 1, 3:
            try:
                bfo.minimize(brittle, [0, 0], workers=workers)
                self.fail("It was swallowed.")
            except ArithmeticError:
                self.assertIn('raise ArithmeticError("cracked")', traceback.format_exc())

    def test_stop_iteration_from_the_function_is_an_exception_like_any_other(self):
        self.assertRaises(StopIteration, bfo.minimize, lambda x: next(iter(())), [0])

    def test_is_a_failure_if_it_is_named(self):
        result = bfo.minimize(brittle, [0, 0], catch=ArithmeticError, budget=30)
        self.assertEqual({row["failed"] for row in result.history}, {None, "ArithmeticError"})

    def test_loses_nothing_and_the_journal_resumes_on_the_same_path(self):
        for workers, raised in (1, KeyboardInterrupt), (1, OSError), (3, OSError):
            options = {"budget": 40, "workers": workers}
            journal = self.folder / f"{workers}{raised.__name__}.jsonl"
            function = Recorded(uneven, raised, at=17)
            with self.assertRaises(raised), contextlib.redirect_stderr(io.StringIO()):
                bfo.minimize(function, [0, 0], journal=journal, **options)
            self.assertEqual(bfo.last_result().nfev, len(function.points))
            resumed = bfo.minimize(function, [0, 0], journal=journal, **options)
            self.assertEqual(len(function.points), 40)
            self.assertEqual(resumed.history, bfo.minimize(uneven, [0, 0], **options).history)
