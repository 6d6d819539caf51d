"""Java's ahead-of-time cache: a rehearsal leaves linked classes and method profiles, from which later JVMs start."""

from __future__ import annotations

import contextlib
import json
import math
import os
import subprocess
import tempfile
import time
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path

# Of about 25 MB each. Every Java has its own for each jar and each set of options.
MOST_KEPT = 4
PATIENCE_SECONDS = 60

# Enough for the first compiler to take note of all that a request runs through.
REHEARSED = {"auto": 12, "bfo": 500}

LINKING = ("java.lang.invoke", "sun.invoke", "java.util.zip", "jdk.internal.classfile", "jdk.internal.jimage")
REHEARSING = [
    # Later JVMs compile at once what the rehearsal has compiled. The costly second compiler would hold them up.
    "-XX:Tier4InvocationThreshold=1000000",
    "-XX:Tier4CompileThreshold=1000000",
    "-XX:Tier4BackEdgeThreshold=1000000",
    # So would the code that loads and links classes, which they do not need.
    *(f"-XX:CompileCommand=exclude,{package}.*::*" for package in LINKING),
    # Machine code would not suit all the processors that share a home folder.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-AOTAdapterCaching",
]


class AotCache:
    def __init__(self, java: Path, jar: Path) -> None:
        cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
        names = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        options = " ".join(os.environ.get(name, "") for name in names)
        # Java does not start with a cache beside such options.
        self._is_off = any(word in options for word in ("-Xshare", "-XX:Shared", "-XX:AOT")) or not os.path.isabs(cache)
        state = [(str(file), file.stat().st_mtime_ns) for file in (java, jar)], options
        self._file = Path(cache, "bfo", f"{zlib.crc32(ascii(state).encode()):08x}.aot")
        self._draft = self._file.with_suffix(f".{os.getpid()}")
        self._rehearsal: subprocess.Popen[bytes] | None = None

    def options(self) -> list[str]:
        """Those of a JVM that uses the cache, if there is one."""
        return [f"-XX:AOTCache={self._file}"] if not self._is_off and os.path.exists(self._file) else []

    def begin(self, serve: Callable[[list[str]], list[str]]) -> None:
        """Starts to make a cache that is missing, given the command of `bfo serve` for some options of Java."""
        with contextlib.suppress(OSError):
            if self._is_off or self._file.exists() or self._is_being_made():
                return
            self._file.parent.mkdir(parents=True, exist_ok=True)
            self._draft.touch()
            with tempfile.TemporaryFile("w+") as script:
                script.writelines(f"{json.dumps(request)}\n" for request in _requests())
                script.seek(0)
                self._rehearsal = subprocess.Popen(
                    serve([*REHEARSING, f"-XX:AOTCacheOutput={self._draft.name}"]),
                    cwd=self._draft.parent,
                    stdin=script,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                )

    def finish(self) -> None:
        """Waits for the rehearsal. Half a cache would crash a JVM, so it arrives by renaming."""
        if self._rehearsal is None:
            return
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            try:
                if self._rehearsal.wait(PATIENCE_SECONDS) == 0 and self._draft.stat().st_size > 0:
                    self._draft.replace(self._file)
            finally:
                self._rehearsal.kill()
                self._draft.unlink(missing_ok=True)
            for old in sorted(self._file.parent.iterdir(), key=os.path.getmtime)[:-MOST_KEPT]:
                old.unlink()

    def _is_being_made(self) -> bool:
        """Interpreters that start together need only one rehearsal."""
        drafts = self._file.parent.glob(f"{self._file.stem}.*")
        return any(time.time() - draft.stat().st_mtime < PATIENCE_SECONDS for draft in drafts)


def _requests() -> Iterator[dict[str, object]]:
    """Any answers serve, so they need not wait for the points."""
    variables = [{"name": f"x{i}", "type": "real", "min": -1, "max": 1} for i in range(3)]
    for study, (solver, budget) in enumerate(REHEARSED.items(), 1):
        run = {"solver": solver, "budget": budget, "restarts": budget}
        yield {"tag": 0, "op": "open", "variable": variables, "objective": {}, "run": run, "known": []}
        each = {"tag": 0, "study": study}
        yield {**each, "op": "outstanding"}
        yield {**each, "op": "ask", "count": 1}
        for trial in range(1, budget + 1):
            yield {**each, "op": "tell", "id": trial, "answer": 1 + math.sin(trial), "seconds": 0.1, "count": 1}
        yield {**each, "op": "close", "keep": True}
        yield {**each, "op": "result"}
