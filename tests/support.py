"""Reference values and brute force that share no code with the packages."""

import os
import pty
import select
import subprocess
import termios
import time
from collections import Counter
from math import prod
from pathlib import Path

import psutil

import golden

ROOT = Path(__file__).parent.parent
DIGITS = golden.b_file()
VALUES = {n: int(digits) for n, digits in DIGITS.items()}
PATIENCE = 120  # only so that a hang ends: no test measures speed


def brute_force(n, eps=(1, 1), alpha=(2,)):
    row = Counter({0: 1})
    for i in range(n):
        following = Counter()
        for exponent, count in row.items():
            for step in (0, 2**i + eps[0], 2 ** (i + 1) + eps[1]):
                following[exponent + step] += count
        row = following
    window = range(min(row) - len(alpha), max(row) + 1)
    return sum(prod(row[k + place] ** power for place, power in enumerate(alpha)) for k in window)


def b_file(indices, shift=0):
    return "".join(f"{n} {DIGITS[n + shift]}\n" for n in indices)


def without_coverage(**extra):
    return {name: value for name, value in os.environ.items() if not name.startswith("COVERAGE")} | extra


def run(*command, **options):
    options.setdefault("env", without_coverage())
    return subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE, check=False, **options)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def on_terminal(command, until=None, **environment):
    """What a command shows on a terminal, up to its end or to the given text."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, int(environment.get("COLUMNS", 100))))
    inherited = {name: value for name, value in os.environ.items() if name not in ("NO_COLOR", "COLUMNS")}
    shown = b""
    with subprocess.Popen(
        command, stdout=theirs, stderr=theirs, env=inherited | {"TERM": "xterm"} | environment
    ) as child:
        os.close(theirs)
        try:
            while not (until and until.encode() in shown) and select.select([ours], [], [], PATIENCE)[0]:
                shown += os.read(ours, 65536)
        except OSError:  # the command has ended
            child.wait()
        child.kill()
    os.close(ours)
    return shown.decode(errors="replace")
