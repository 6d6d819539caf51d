import os
import subprocess
import sys

import wheel_backend

from .support import JAR, Case, needs


class WheelTest(Case):
    def call(self, *command):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    @needs("pip")
    def test_in_a_fresh_environment_it_solves_and_provides_the_command(self):
        wheel = wheel_backend.build_wheel(self.folder, {"jar": JAR})
        self.call(sys.executable, "-m", "venv", "--without-pip", "fresh")
        python = self.folder / "fresh" / "bin" / "python"
        self.call(sys.executable, "-m", "pip", "--python", python, "install", "--no-index", wheel)
        solved = self.call(python, "-c", "import bfo; print(*bfo.minimize(lambda x: (x[0] - 2) ** 2, [0]).x)")
        self.assertAlmostEqual(float(solved), 2, places=4)
        self.assertIn("cutest/HS5", self.call(python.with_name("bfo"), "problems", "cutest/HS5"))

    def test_the_source_archive_makes_the_same_wheel(self):
        wheel = self.folder / wheel_backend.build_wheel(self.folder, {"jar": JAR})
        expected = wheel.read_bytes()
        wheel.unlink()
        name = wheel_backend.build_sdist(self.folder, {"jar": JAR})
        self.call("tar", "xzf", name)
        sources = name.removesuffix(".tar.gz")
        self.call(
            sys.executable,
            "-c",
            f"import sys; sys.path[0] = {sources!r}; import wheel_backend as b; b.build_wheel('.')",
        )
        self.assertTrue(wheel.read_bytes() == expected)
