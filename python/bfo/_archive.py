"""Class-data sharing: the first JVM leaves its loaded classes in the user's cache, and later ones start from them."""

from __future__ import annotations

import contextlib
import os
import zlib
from pathlib import Path

# Of about 10 MB each. Every pair of a Java and a jar has its own.
MOST_KEPT = 5


class ClassArchive:
    def __init__(self, java_home: Path, jar: Path) -> None:
        cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
        # An archive builds on the JDK's own. Without that, a JVM that is asked to write one does not start.
        self._base = java_home / ("bin" if os.name == "nt" else "lib") / "server" / "classes.jsa"
        state = [(str(file), file.stat().st_mtime_ns) for file in (self._base, jar) if file.exists()]
        self._file = Path(cache, "bfo", f"{zlib.crc32(ascii(state).encode()):08x}.jsa")
        self._draft = self._file.with_suffix(f".{os.getpid()}")

    def reading(self) -> list[str]:
        """The options of a JVM that uses the archive, if there is one."""
        return [f"-XX:SharedArchiveFile={self._file}"] if os.path.exists(self._file) else []

    def writing(self) -> list[str]:
        """The options of a JVM that writes a draft as it ends, if that can work."""
        # The user's options may turn the JDK's archive off.
        has_options = any(
            os.environ.get(name) for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        )
        if has_options or not self._base.exists() or not self._file.is_absolute():
            return []
        with contextlib.suppress(OSError):
            self._file.parent.mkdir(parents=True, exist_ok=True)
        if not os.access(self._file.parent, os.W_OK):
            return []
        # Java 17 crashes on archiving some lambdas. All work is done by then, and the user's folder stays clean.
        return [f"-XX:ArchiveClassesAtExit={self._draft}", f"-XX:ErrorFile={self._draft}.log"]

    def keep_draft(self) -> None:
        """For when that JVM has ended well. Half an archive would crash the next one."""
        with contextlib.suppress(OSError):
            self._draft.replace(self._file)
            for old in sorted(self._file.parent.iterdir(), key=os.path.getmtime)[:-MOST_KEPT]:
                old.unlink()
