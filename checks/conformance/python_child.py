"""Run as a script: print function(n) for `module:function`, with n on stdin."""

import importlib
import os
import sys
from functools import reduce
from pathlib import Path

NOT_FOUND = 127


def main(target: str) -> None:
    sys.set_int_max_str_digits(0)
    sys.path.insert(0, str(Path.cwd()))
    n = int(input())
    # Whatever the function prints goes to stderr, so that stdout holds its result alone.
    result = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    module, _, name = target.rpartition(":")
    if module.endswith(".py"):
        sys.path.insert(0, str(Path(module).parent))
        module = Path(module).stem
    try:
        owner = importlib.import_module(module)
    except ModuleNotFoundError as error:
        print(error, file=sys.stderr)
        raise SystemExit(NOT_FOUND) from error
    function = reduce(lambda found, part: getattr(found, part, None), name.split("."), owner)  # type: ignore[arg-type, return-value]
    if not callable(function):
        print(f"{module} has no function {name}", file=sys.stderr)
        raise SystemExit(NOT_FOUND)
    value = function(n)
    with result:
        print(list(value) if hasattr(value, "__next__") else value, file=result)


if __name__ == "__main__":
    main(sys.argv[1])
