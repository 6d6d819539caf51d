"""Finds Java and the jar, and words the command that starts them."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._aot_cache import AotCache
from ._errors import JavaError

OLDEST = 25
INSTALL = (
    f"install Java {OLDEST} or later, for example from adoptium.net or with 'conda install -c conda-forge openjdk'."
)


class Java:
    """The Java of JAVA_HOME, or else of the PATH."""

    def __init__(self) -> None:
        home = os.environ.get("JAVA_HOME")
        found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
        if found is None:
            place = f"in JAVA_HOME ({home})" if home else "on the PATH"
            raise JavaError(f"There is no Java {place}: {INSTALL}")
        self._program = os.path.abspath(found)
        self._jar = _jar()
        self._options = os.environ.get("JAVA_OPTS", "").split()
        real = Path(found).resolve()
        self.cache = AotCache(real, self._jar)
        release = real.parent.parent / "release"
        version = release.is_file() and re.search(r'JAVA_VERSION="(.+)"', release.read_text(errors="replace"))
        self.has_known_version = bool(version)
        if version:
            self._require_recent(version[1])

    def check_version(self) -> None:
        """Asks Java itself, which takes a start of its own."""
        said = subprocess.run([self._program, "-version"], stdin=subprocess.DEVNULL, capture_output=True, check=False)
        version = re.search(r'version "(.+?)"', (said.stderr + said.stdout).decode(errors="replace"))
        if version is None:
            raise JavaError(f"{self._program} is no working Java: {INSTALL}")
        self._require_recent(version[1])

    def command(self, arguments: list[str], options: list[str]) -> list[str]:
        # The JVM would log to standard output, among the results.
        return [self._program, "-Xlog:disable", *options, *self._options, "-jar", str(self._jar), *arguments]

    def _require_recent(self, version: str) -> None:
        major = re.match(r"(?:1\.)?(\d+)", version)
        if major and int(major[1]) < OLDEST:
            raise JavaError(f"{self._program} is Java {major[1]}, which is too old: {INSTALL}")


def _jar() -> Path:
    package = Path(__file__).resolve().parent
    checkout = package.parent.parent
    for jar in package / "bfo.jar", checkout / "bfo-cli" / "target" / "bfo.jar":
        if jar.is_file():
            return jar
    raise JavaError(f"bfo.jar has not been built: run './bfo --version' in {checkout}, or install the wheel.")
