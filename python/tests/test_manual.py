"""Runs the manual's Python. The blocks of a page share their names, as the cells of a notebook do."""

import contextlib
import io
import os
import re

from .support import CHECKOUT, Case

BLOCK = re.compile(r"^```python\n(.*?)^```$", re.MULTILINE | re.DOTALL)
OPTIONAL = ("numpy", "scipy", "pandas", "sklearn")


class ManualTest(Case):
    def test_each_block_runs(self):
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        count = 0
        for page in CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/**/*.md")):
            text = page.read_text(encoding="utf-8")
            names = {"__name__": "__main__"}
            for block in BLOCK.finditer(text):
                count += 1
                lines = text.count("\n", 0, block.start(1))
                with self.subTest(f"{page.name}, line {lines}"), contextlib.redirect_stdout(io.StringIO()):
                    self.execute(compile("\n" * lines + block[1], page, "exec"), names)
        self.assertGreater(count, 0)

    def execute(self, code, names):
        try:
            exec(code, names)
        except ModuleNotFoundError as error:
            if error.name not in OPTIONAL:
                raise
            self.skipTest(f"needs {error.name}")
