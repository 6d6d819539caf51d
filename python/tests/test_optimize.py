import contextlib
import io
import math
import pickle
import random
from datetime import timedelta

import bfo

from .support import Case, needs

SQUARE = {"x": bfo.Real(0, 4), "y": bfo.Real(0, 4)}


class OptimizeTest(Case):
    def test_gives_the_function_pythons_own_values(self):
        def loss(rate, depth, size, kernel, cap):
            self.assertEqual((type(rate), type(depth)), (float, int))
            return (math.log10(rate) + 2) ** 2 + abs(depth - 3) + abs(size - 32) / 16 + kernel(1) + (cap is not None)

        variables = {
            "rate": bfo.Real(1e-5, 1, log=True),
            "depth": bfo.Integer(1, 9),
            "size": bfo.Ordered(8, 16, 32, 64),
            "kernel": bfo.Choice(math.exp, math.log),
            "cap": bfo.Choice([True, None, (1, 2)]),
        }
        point = bfo.optimize(loss, variables, budget=200).point
        self.assertAlmostEqual(point.pop("rate"), 0.01, delta=1e-3)
        self.assertEqual(point, {"depth": 3, "size": 32, "kernel": math.log, "cap": None})

    def test_a_choice_that_is_no_utf8_reaches_the_function_as_it_is(self):
        names = ["plain", b"caf\xe9".decode(errors="surrogateescape")]
        result = bfo.optimize(lambda file: -names.index(file), {"file": bfo.Choice(names)}, budget=2)
        self.assertEqual(result.point, {"file": names[1]})

    def test_an_inactive_variable_takes_its_default_or_none(self):
        calls = set()

        def loss(kind, degree, offset="default"):
            calls.add((kind, degree, offset))
            return 1 if kind == "rbf" else abs(degree - 3)

        poly = 'kind == "poly"'
        variables = {"kind": bfo.Choice("rbf", "poly"), "degree": bfo.Integer(2, 3, when=poly)}
        result = bfo.optimize(loss, {**variables, "offset": bfo.Choice(0, when=poly)}, budget=20)
        self.assertEqual(calls, {("rbf", None, "default"), ("poly", 2, 0), ("poly", 3, 0)})
        self.assertEqual(result.point, {"kind": "poly", "degree": 3, "offset": 0})

    def test_states_a_problem_by_named_outputs_and_rules(self):
        def measure(x, y):
            self.assertLessEqual(x, y / 2 + 1e-12)
            return {"area": x * y, "fence": {"length": 2 * x + y}, "model": object()}

        limits = ["fence.length <= 4", "x <= y / 2", "seconds <= 1000"]
        result = bfo.optimize(measure, SQUARE, maximize="area", subject_to=limits, budget=80)
        self.assert_near([*result.point.values(), result.outputs["area"]], [1, 2, 2], 1e-3)

    def test_takes_constraints_after_the_value(self):
        result = bfo.optimize(lambda x, y: (-x - y, [1 - x * y]), SQUARE, constraints=1, maximize=True, budget=80)
        self.assertAlmostEqual(result.value, -2, delta=1e-4)

    def test_gives_the_front_of_several_objectives(self):
        def measure(x, y):
            return {"cost": x + y, "gain": -((x - 2) ** 2) - y}

        result = bfo.optimize(measure, SQUARE, minimize="cost", maximize="gain", budget=80)
        seen = {(row["cost"], row["gain"]) for row in result.history}
        unbeaten = {(c, g) for c, g in seen if not any(d <= c and h >= g for d, h in seen - {(c, g)})}
        self.assertEqual({tuple(each.values) for each in result.front}, unbeaten)
        self.assertIn(tuple(result.values), unbeaten)
        self.assertEqual(
            [each.outputs["cost"] for each in result.front], [sum(each.point.values()) for each in result.front]
        )

    def test_estimates_a_noisy_value(self):
        noise = random.Random(1)
        result = bfo.optimize(lambda x, y: (x - 1) ** 2 + y + noise.gauss(5, 0.1), SQUARE, noisy=True, budget=200)
        self.assertLess(result.standard_error, 0.1)
        self.assertAlmostEqual(result.value, 5, delta=0.2)

    def test_stops_at_a_target_a_time_or_a_callbacks_word(self):
        for stop, options in {
            "target": {"target": 1},
            "time": {"time": timedelta(milliseconds=1)},
            "callback": {"callback": lambda progress: progress.latest.id == progress.nfev == 3},
        }.items():
            self.assertEqual(bfo.optimize(lambda x, y: x + y, SQUARE, **options).stop, stop)

    def test_starts_warm_from_pairs_a_result_or_a_file(self):
        def loss(x, y):
            return x + y

        first = bfo.optimize(loss, SQUARE, budget=1, warm_start=[({"x": 1, "y": 1}, -7)], history=self.folder / "é.csv")
        self.assertEqual(bfo.optimize(loss, SQUARE, budget=1, warm_start=first).value, -7)
        with self.assertLogs("bfo") as logs:
            self.assertEqual(bfo.optimize(loss, SQUARE, budget=1, warm_start=self.folder / "é.csv").value, -7)
        self.assertIn("2 evaluations", logs.output[0])

    def test_says_what_is_wrong_with_an_answer(self):
        for returned, options, words in [
            (None, {}, "not None"),
            ("3", {}, "not '3'"),
            ([1, 2], {}, "how many are objectives"),
            ({"loss": 1}, {}, "say what to minimize"),
            ({"loss": 1}, {"minimize": "los"}, "The nearest name is 'loss'"),
        ]:
            with self.subTest(returned), self.assertRaisesRegex((TypeError, ValueError), words):
                bfo.optimize(lambda x, y, returned=returned: returned, SQUARE, **options)

    def test_says_which_variable_matters(self):
        importance = bfo.optimize(lambda x, y: (x - 1) ** 2, SQUARE, budget=60).importance
        self.assert_near([importance["x"], importance["y"]], [1, 0], 0.05)

    def test_shows_progress(self):
        with contextlib.redirect_stderr(io.StringIO()) as shown:
            bfo.optimize(lambda x, y: 2.5, SQUARE, budget=6, progress=True)
        self.assertRegex(shown.getvalue(), r"\[#{20}\] 6/6, \d+ s, best 2.5\n$")


class ResultTest(Case):
    def setUp(self):
        super().setUp()
        variables = {"value": bfo.Choice("<b>&", "none"), "x": bfo.Real(0, 1)}
        self.result = bfo.optimize(
            lambda value, x: math.nan if value == "none" else {"cost": x}, variables, minimize="cost", budget=12
        )

    def test_has_its_history_after_pickling(self):
        copy = pickle.loads(pickle.dumps(self.result))
        self.assertEqual([row["evaluation"] for row in copy.history], list(range(1, 13)))
        self.assertEqual(len({tuple(row) for row in copy.history}), 1)

    @needs("pandas")
    def test_history_is_a_table_for_pandas(self):
        import pandas

        table = pandas.DataFrame(self.result.history)
        self.assertEqual(set(table[table.failed.notna()]["value"]), {"none"})
        self.assertEqual(table["_value"].min(), self.result.value)

    def test_a_notebook_gets_the_report_in_a_frame(self):
        self.result.report(self.folder / "run.html")
        self.assertIn("<html", (self.folder / "run.html").read_text(encoding="utf-8"))
        self.assertRegex(self.result._repr_html_(), r'^<iframe [^<>]* srcdoc="[^<>"]*&lt;html[^<>"]*"></iframe>$')


class StudyTest(Case):
    def test_takes_answers_in_any_order(self):
        with bfo.Study(SQUARE, budget=60, workers=3) as study:
            while trials := study.ask(3):
                for trial in reversed(trials):
                    study.tell(trial, (trial.point["x"] - 1) ** 2 + trial.point["y"])
                self.assertEqual(study.result().value, study.progress.best.value)
            self.assertTrue(study.ended)
        self.assert_near(study.result().point.values(), [1, 0], 1e-2)
        self.assertRaisesRegex(ValueError, "closed", study.ask)

    def test_a_journal_keeps_what_is_outstanding(self):
        options = {"journal": self.folder / "lab.jsonl", "budget": 4}
        with bfo.Study(SQUARE, **options) as study:
            first, second = study.ask(2)
            study.fail(second, "the flask broke")
            study.tell({"x": 3, "y": 3}, 0.5)
            self.assertRaisesRegex(ValueError, "told already", study.tell, second, 1)
        with bfo.Study(SQUARE, **options) as study:
            self.assertEqual(study.outstanding, [first])
            ids = []
            for trial in study:
                ids.append(trial.id)
                study.tell(trial.id, 1)
        self.assertEqual((ids, study.result().failures, study.result().value), ([1, 3, 4], 1, 0.5))

    def test_a_forgotten_study_releases_its_journal(self):
        bfo.Study(SQUARE, journal=self.folder / "lab.jsonl").ask()
        with bfo.Study(SQUARE, journal=self.folder / "lab.jsonl") as study:
            self.assertEqual(len(study.outstanding), 1)
