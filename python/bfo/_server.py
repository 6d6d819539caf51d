"""The one process of `bfo serve`, and the exchange of lines with it."""

from __future__ import annotations

import atexit
import contextlib
import json
import logging
import os
import subprocess
import sys
import tempfile
import threading
import weakref
from collections import deque
from typing import IO, Any, cast

from ._errors import BadInputError, JavaError
from ._java import Java

Fields = dict[str, Any]

PROTOCOL = 1
ERRORS = {"input": BadInputError, "io": OSError}
# At the end Java writes the files of studies that were left open.
PATIENCE_SECONDS = 30

# A session spends its first seconds in code that runs once for each request. So that is compiled early, at once
# if the cache knows it. Ten times the usual thresholds keep the costly second compiler for the solver's loops.
COMPILING = [
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:Tier0InvokeNotifyFreqLog=2",
    "-XX:Tier3InvocationThreshold=50",
    "-XX:Tier4InvocationThreshold=50000",
    "-XX:Tier4MinInvocationThreshold=6000",
    "-XX:Tier4CompileThreshold=150000",
    "-XX:Tier4BackEdgeThreshold=400000",
]

log = logging.getLogger("bfo")


def _plain(value: Any) -> Any:
    """What JSON does not know, such as NumPy's scalars. The server names the key of what it cannot use."""
    if hasattr(value, "tolist"):
        return value.tolist()
    return float(value) if hasattr(value, "__float__") else repr(value)


_encode = json.JSONEncoder(default=_plain).encode


class Server:
    """Starts at once, but is waited for only by the first request."""

    def __init__(self) -> None:
        self._java = Java()
        self._lock = threading.Lock()
        self._tag = 0
        self._greeted = False
        self._has_told = False
        self._is_inherited = False
        self._unwanted: deque[int] = deque()
        self._messages = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 - It lasts as long as the process.
        self._process = subprocess.Popen(
            self._java.command(["serve"], COMPILING + self._java.cache.options()),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._messages,
            # The locale decides which names of files Java can spell.
            env={**os.environ, "LC_ALL": "C.UTF-8"} if sys.platform == "linux" else None,
            # Ctrl-C is for Python alone, which then has the results to fetch.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = cast(IO[bytes], self._process.stdout)
        atexit.register(self._end)

    def is_usable(self) -> bool:
        return not self._is_inherited and self._process.poll() is None

    def request(self, fields: Fields) -> Fields:
        """Sends a request, and gives its reply or raises its error."""
        if self._is_inherited:
            raise JavaError("This study belongs to the process that opened it.")
        with self._lock:
            if not self._greeted:
                self._await_greeting()
            while self._unwanted:
                self._exchange({"op": "close", "study": self._unwanted.popleft()})
            reply = self._exchange(fields)
            for message in self._take_messages().splitlines():
                log.warning("%s", message)
            if fields["op"] == "tell" and not self._has_told:
                self._has_told = True
                # Not before, since that would hold up the first evaluation.
                self._java.cache.begin(lambda options: self._java.command(["serve"], options))
        if "error" in reply:
            raise ERRORS.get(reply["kind"], JavaError)(reply["error"])
        return reply

    def forget(self, study: int) -> None:
        """Closes a study before the next request. The garbage collector calls this, perhaps in the midst of one."""
        self._unwanted.append(study)

    def disown(self) -> None:
        """For a forked child, whose copy of the pipe would keep Java waiting after the parent has gone."""
        self._is_inherited = True
        if not self._input.closed:
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._input.fileno(), inheritable=False)

    def _await_greeting(self) -> None:
        protocol = json.loads(self._read(b'{"bfo":'))["protocol"]
        if protocol != PROTOCOL:
            raise JavaError(f"bfo.jar speaks protocol {protocol}, but this package speaks {PROTOCOL}.")
        self._greeted = True

    def _exchange(self, fields: Fields) -> Fields:
        self._tag += 1
        line = _encode({"tag": self._tag, **fields}).encode() + b"\n"
        try:
            self._input.write(line)
            self._input.flush()
        except (OSError, ValueError):
            raise self._failure() from None
        # Replies with other tags are those of requests that Ctrl-C has cut short.
        reply: Fields = json.loads(self._read(b'{"tag":"%d"' % self._tag))
        return reply

    def _read(self, beginning: bytes) -> bytes:
        for line in self._output:
            if line.startswith(beginning):
                return line
            if line.startswith(b'{"error"'):
                raise BadInputError(json.loads(line)["error"])
        raise self._failure()

    def _take_messages(self) -> str:
        """What Java has written to its standard error."""
        if self._messages.tell() == 0:
            return ""
        self._messages.seek(0)
        text = self._messages.read().decode(errors="replace")
        self._messages.seek(0)
        self._messages.truncate()
        return text

    def _failure(self) -> JavaError:
        status = self._process.wait()
        if not self._greeted:
            self._java.check_version()
        return JavaError(f"The Java process has ended with status {status}. {self._take_messages()}".strip())

    def _end(self) -> None:
        if self._is_inherited:
            return
        try:
            with contextlib.suppress(OSError, subprocess.TimeoutExpired):
                # This closes the input, and reads on so that no unread reply holds Java up.
                self._process.communicate(timeout=PATIENCE_SECONDS)
        finally:
            self._process.kill()
            self._process.wait()
            self._messages.close()
        self._java.cache.finish()


class Remote:
    """A study in the server, which keeps it for as long as this object lives."""

    def __init__(self, tables: Fields) -> None:
        self._server = server()
        self._number = self._server.request({"op": "open", **tables})["study"]
        weakref.finalize(self, self._server.forget, self._number)

    def request(self, op: str, **fields: Any) -> Fields:
        return self._server.request({"op": op, "study": self._number, **fields})


_current: Server | None = None
_starting = threading.Lock()


def server() -> Server:
    """The running server, or else a new one."""
    global _current
    with _starting:
        if _current is None or not _current.is_usable():
            _current = Server()
        return _current


def _after_fork() -> None:
    global _starting
    _starting = threading.Lock()
    if _current is not None:
        _current.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
