"""The checks meet `omega` as they meet any implementation: as a command in a child process."""

import sys
from pathlib import Path

from checks.conformance.process import execute
from checks.errors import Refuted


def run_omega(arguments: list[str], timeout: float) -> str:
    # `python -m` looks in the working directory first, where a user may have an omega.py of their own.
    beside_us = Path(__file__).parent.parent
    outcome = execute([sys.executable, "-m", "omega", *arguments], b"", timeout, 2**26, beside_us)
    if outcome.trouble:
        raise Refuted(f"`omega {' '.join(arguments)}` {outcome.trouble}: {outcome.stderr[-200:]}")
    return outcome.stdout.decode("ascii", "replace")
