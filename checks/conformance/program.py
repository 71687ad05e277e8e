"""Someone's implementation, and how it is asked for a value."""

import shlex
import sys
from dataclasses import dataclass
from pathlib import Path

from checks.conformance import python_child
from checks.conformance.process import Outcome, execute
from checks.digits import decimal
from checks.errors import UsageError
from checks.reading import MAX_BYTES


@dataclass(frozen=True)
class Program:
    command: tuple[str, ...]
    timeout: float
    modulus: int | None = None
    table: bool = False

    def _call(self, n: int) -> tuple[list[str], str]:
        """The arguments, and the text for stdin."""
        words = [word.replace("{n}", str(n)) for word in self.command]
        if self.modulus:
            words = [word.replace("{mod}", decimal(self.modulus)) for word in words]
        return words, "" if any("{n}" in word for word in self.command) else f"{n}\n"

    def ask(self, n: int) -> Outcome:
        words, stdin = self._call(n)
        # ω(n) has fewer than n digits; the rest is room for wrapping, banners and UTF-16.
        outcome = execute(words, stdin.encode(), self.timeout, MAX_BYTES if self.table else 2**20 + 8 * n)
        if (
            python_child.__file__ in words
            and outcome.trouble == f"exited with status {python_child.NOT_FOUND}"
        ):
            raise UsageError(f"cannot load {words[-1]!a}: {outcome.stderr}")
        return outcome

    def shell_line(self, n: int) -> str:
        words, stdin = self._call(n)
        return (f"echo {n} | " if stdin else "") + shlex.join(words)


def python_command(target: str) -> tuple[str, ...]:
    module, _, name = target.rpartition(":")
    if not (module and name) or (module.startswith(".") and not module.endswith(".py")):
        raise UsageError(f"--python needs module:function or file.py:function, not {target!a}")
    if module.endswith(".py") and not Path(module).is_file():
        raise UsageError(f"cannot load {target!a}: there is no such file")
    return sys.executable, "-P", python_child.__file__, target
