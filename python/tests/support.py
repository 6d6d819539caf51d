"""What the tests share. They need only the standard library, and a built jar."""

import importlib.util
import os
import subprocess
import sys
import tempfile
import textwrap
import unittest
from pathlib import Path

PYTHON = Path(__file__).resolve().parent.parent
CHECKOUT = PYTHON.parent
JAR = CHECKOUT / "bfo-cli" / "target" / "bfo.jar"
PATIENCE_SECONDS = 120


def needs(*modules):
    missing = [module for module in modules if importlib.util.find_spec(module) is None]
    return unittest.skipIf(missing, f"needs {', '.join(missing)}")


def bowl(x):
    return (x[0] - 1) ** 2 + 2 * (x[1] + 0.5) ** 2


def rosenbrock(x):
    return 100 * (x[1] - x[0] ** 2) ** 2 + (1 - x[0]) ** 2


class Recorded:
    """A function of an array that notes its points, and may raise an exception at one of its calls."""

    def __init__(self, function, raises=None, at=0):
        self.function, self.raises, self.at = function, raises, at
        self.points = []

    def __call__(self, x):
        if self.raises and len(self.points) + 1 == self.at:
            self.at = 0
            raise self.raises
        self.points.append(tuple(x))
        return self.function(x)


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def assert_near(self, actual, expected, delta):
        self.assertEqual(len(actual), len(expected))
        for one, other in zip(actual, expected):
            self.assertAlmostEqual(one, other, delta=delta, msg=f"{list(actual)} is not {list(expected)}")

    def start(self, code, **environment):
        """Runs code in an interpreter of its own, which leads a process group as a shell's job does."""
        process = subprocess.Popen(
            [sys.executable, "-u", "-c", textwrap.dedent(code)],
            cwd=self.folder,
            env={**os.environ, "PYTHONPATH": str(PYTHON), **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def run_code(self, code, **environment):
        process = self.start(code, **environment)
        out, err = process.communicate(timeout=PATIENCE_SECONDS)
        return subprocess.CompletedProcess(code, process.returncode, out, err)
