"""Run a program that may hang, crash, flood its output or leave children behind."""

import os
import secrets
import selectors
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from checks.errors import UsageError

MARK = "OMEGA_CHECK_RUN"  # inherited even by children that leave the process group
STDERR_KEPT = 2000
STDERR_LIMIT = 2**26
GRACE_SECONDS = 1.0
TICK_SECONDS = 0.01


@dataclass(frozen=True)
class Outcome:
    stdout: bytes
    stderr: str  # its end
    seconds: float
    trouble: str | None  # what went wrong, as a predicate: "exited with status 3"
    timed_out: bool


class _Streams:
    """Collects a child's stdout and the end of its stderr, without blocking."""

    def __init__(self, child: "subprocess.Popen[bytes]", limit: int) -> None:
        self.stdout, self.stderr = bytearray(), bytearray()
        self.room = {"stdout": limit, "stderr": STDERR_LIMIT}
        self.selector = selectors.DefaultSelector()
        for name in self.room:
            self.selector.register(getattr(child, name), selectors.EVENT_READ, name)

    def flooded(self) -> str | None:
        return next((name for name, room in self.room.items() if room < 0), None)

    def read(self, wait: float) -> bool:
        ready = self.selector.select(wait)
        for key, _ in ready:
            chunk = os.read(key.fd, 2**16)
            if not chunk:
                self.selector.unregister(key.fileobj)
            self.room[key.data] -= len(chunk)
            getattr(self, key.data).extend(chunk)
        del self.stderr[:-STDERR_KEPT]
        return bool(ready)


def _family(group: int, mark: str, older: set[int]) -> list[psutil.Process]:
    """The live processes that the run started."""
    found = []
    for pid in set(psutil.pids()) - older:
        with suppress(psutil.Error, OSError):
            process = psutil.Process(pid)
            ours = os.getpgid(pid) == group or process.environ().get(MARK) == mark
            if ours and process.status() != psutil.STATUS_ZOMBIE:
                found.append(process)
    return found


def _start(command: Sequence[str], mark: str, directory: Path | None) -> "subprocess.Popen[bytes]":
    pipe = subprocess.PIPE
    try:
        return subprocess.Popen(
            command, bufsize=0, stdin=pipe, stdout=pipe, stderr=pipe,
            cwd=directory, env=os.environ | {MARK: mark}, start_new_session=True,
        )  # fmt: skip
    except OSError as error:
        hint = ""
        if " " in command[0]:
            hint = "; no shell is used, so give each word as its own argument"
        elif "/" not in command[0] and Path(command[0]).is_file():
            hint = f"; for the file here, write ./{command[0]}"
        raise UsageError(f"cannot run {command[0]!a}: {error.strerror}{hint}") from error


def _exit_trouble(status: int) -> str | None:
    if status < 0:
        return f"was killed by signal {-status} ({signal.strsignal(-status)})"
    return f"exited with status {status}" if status else None


def execute(
    command: Sequence[str], stdin: bytes, timeout: float, limit: int, directory: Path | None = None
) -> Outcome:
    """Run without a shell. Whatever happens, nothing that it started is left running."""
    mark, older, started = secrets.token_hex(8), set(psutil.pids()), time.monotonic()
    with _start(command, mark, directory) as child:
        streams = _Streams(child, limit)
        try:
            assert child.stdin is not None
            with suppress(BrokenPipeError), child.stdin:
                child.stdin.write(stdin)
            while child.poll() is None and not streams.flooded() and time.monotonic() < started + timeout:
                streams.read(TICK_SECONDS)
            ended, status = time.monotonic(), child.returncode
            # Helpers get a moment to end by themselves.
            while status is not None and not streams.flooded() and time.monotonic() < ended + GRACE_SECONDS:
                if not _family(child.pid, mark, older):
                    break
                streams.read(TICK_SECONDS)
        finally:
            strays = _family(child.pid, mark, older)
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(child.pid, signal.SIGKILL)
            for process in strays:
                with suppress(psutil.Error):
                    process.kill()
        while not streams.flooded() and streams.read(0):
            pass
        streams.selector.close()
    timed_out = status is None and not streams.flooded()
    if timed_out:
        trouble: str | None = f"was stopped after {timeout:g} s"
    elif streams.flooded():
        trouble = f"flooded its {streams.flooded()} and was stopped"
    else:
        trouble = _exit_trouble(status) or (
            "left child processes running, which were stopped" if strays else None
        )
    stderr = streams.stderr.decode(errors="replace").strip()
    return Outcome(bytes(streams.stdout), stderr, ended - started, trouble, timed_out)
