"""The Java process, as seen from interpreters of their own."""

import json
import os
import signal
import sys
import time
import unittest
from pathlib import Path

import bfo
from bfo._server import server

from .support import PATIENCE_SECONDS, Case, bowl


def is_running(pid):
    try:
        return ") Z " not in Path(f"/proc/{pid}/stat").read_text()
    except OSError:
        return False


@unittest.skipUnless(sys.platform == "linux", "needs /proc")
class ProcessTest(Case):
    def test_one_serves_many_calls_and_a_new_one_follows_its_death(self):
        first = server()
        bfo.minimize(bowl, [0, 0], budget=3)
        self.assertIs(server(), first)
        with self.assertRaisesRegex(bfo.JavaError, "has ended"):
            bfo.minimize(lambda x: first._process.kill() or first._process.wait(), [0])
        self.assertEqual(bfo.minimize(bowl, [0, 0], budget=3).nfev, 3)

    def test_ctrl_c_keeps_what_was_paid_for_and_ends_java(self):
        process = self.start("""
            import bfo, signal, time
            signal.signal(signal.SIGINT, signal.default_int_handler)  # A job in the background starts with it ignored.
            def slow(x):
                print("running", bfo._server.server()._process.pid)
                time.sleep(0.2)
                paid.append(x)
                return x[0] ** 2
            paid = []
            try:
                bfo.minimize(slow, [1, 1], workers=2, journal="run.jsonl")
            finally:
                print("paid", len(paid), bfo.last_result().nfev)
            """)
        for _ in range(4):
            line = process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        paid, kept = process.stdout.read().split()[-2:]
        self.assertEqual(process.wait(PATIENCE_SECONDS), -signal.SIGINT)
        lines = map(json.loads, (self.folder / "run.jsonl").read_text().splitlines())
        self.assertEqual((kept, sum(line["type"] == "evaluation" for line in lines)), (paid, int(paid)))
        self.assertFalse(is_running(int(line.split()[1])))

    def test_interrupts_at_any_moment_never_mix_up_the_replies(self):
        done = self.run_code("""
            import bfo, random, signal
            bfo.minimize(sum, [0], budget=1)
            signal.signal(signal.SIGALRM, signal.default_int_handler)
            def has_rung(x):
                return signal.getitimer(signal.ITIMER_REAL)[0] == 0
            for _ in range(30):
                try:
                    signal.setitimer(signal.ITIMER_REAL, random.uniform(0.001, 0.02))
                    bfo.minimize(sum, [0, 0], solver="vxqr", budget=10**6, callback=has_rung)
                except KeyboardInterrupt:
                    pass
                assert all(row["value"] == row["x0"] for row in bfo.minimize(sum, [0], budget=3).history)
            """)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_java_ends_with_a_killed_interpreter_whose_forked_child_lives_on(self):
        process = self.start("""
            import bfo, os, time
            bfo.minimize(sum, [0], budget=1)
            child = os.fork()
            if child:
                print(bfo._server.server()._process.pid, child)
            time.sleep(600)
            """)
        java, child = map(int, process.stdout.readline().split())
        self.addCleanup(os.kill, child, signal.SIGKILL)
        process.kill()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while is_running(java):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)

    def test_the_first_interpreter_leaves_a_cache_that_later_ones_use_unless_the_options_forbid_it(self):
        code = "import bfo; print(bfo.minimize(sum, [0], budget=2).nfev, *bfo._server.server()._process.args)"
        first = self.run_code(code, XDG_CACHE_HOME=str(self.folder))
        (cache,) = (self.folder / "bfo").iterdir()
        self.assertEqual((first.stderr, cache.suffix), ("", ".aot"))
        self.assertIn(f"-XX:AOTCache={cache}", self.run_code(code, XDG_CACHE_HOME=str(self.folder)).stdout)
        plain = self.run_code(code, XDG_CACHE_HOME=str(self.folder), JAVA_OPTS="-Xshare:off")
        self.assertEqual((plain.stdout[:2], list(cache.parent.iterdir())), ("2 ", [cache]))

    def test_one_sentence_says_what_to_install(self):
        java = self.folder / "bin" / "java"
        code = "import bfo; bfo.minimize(sum, [0])"
        missing = self.run_code(code, JAVA_HOME="", PATH=str(self.folder))
        self.assertRegex(missing.stderr, "bfo.JavaError: There is no Java on the PATH: install Java 25 or later.*\n$")
        java.parent.mkdir()
        java.write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2; exit 1\n")
        java.chmod(0o755)
        old = self.run_code(code, JAVA_HOME=str(self.folder))
        self.assertRegex(old.stderr, "is Java 8, which is too old: install Java 25 or later.*\n$")
