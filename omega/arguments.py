"""The command line of `omega`."""

import argparse
import os
import re
from collections.abc import Sequence
from typing import NoReturn

from flint import fmpz

from omega.errors import InputError
from omega.request import METHODS

DIGITS = r"\d+(?:_\d+)*"
NUMBER = re.compile(
    rf"(?P<sign>[+-]?)(?P<base>\d{{1,3}}(?:,\d{{3}})+|{DIGITS})"
    rf"(?:(?:[eE]\+?(?P<tens>\d+)|(?:\^|\*\*)(?P<power>\d+))(?P<offset>[+-]{DIGITS})?)?",
    re.ASCII,
)
MAX_BITS = 10**7
EXAMPLES = """examples:
  omega 10000                     the 6591 digits
  omega 0..1000 > b.txt           an OEIS b-file
  omega 10^5 --mod 10^9+7
  omega 2000 --eps=-1,2
  omega --stern --alpha=3 --gf"""


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(message)


def number(text: str, name: str) -> int:
    """An integer written as 10000, 10_000, 1e4, 10^4 or 2^61-1."""
    match = NUMBER.fullmatch(text.strip())
    if not match:
        raise InputError(
            f"{name} must be a whole number such as 10000, 1e4 or 10^4, not {text.strip()[:40]!a}"
        )
    # FLINT reads any number of digits; int() stops at 4300.
    base, tens, power, offset = (
        int(fmpz(re.sub("[_,+]", "", match[part] or default)))
        for part, default in (("base", ""), ("tens", "0"), ("power", "1"), ("offset", "0"))
    )
    if max(4 * tens, base.bit_length() * power) > MAX_BITS:
        raise InputError(f"{name} is past the limit of {MAX_BITS} bits for a number")
    return int((-1 if match["sign"] == "-" else 1) * base**power * 10**tens + offset)


def numbers(text: str, name: str) -> list[int]:
    return [number(part, f"each entry of {name}") for part in text.strip(" ()[]").split(",")]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = Parser(
        prog="omega",
        description="The sum of the squared coefficients of the product over i < N of\n"
        "1 + x^(2^i+1) + x^(2^(i+1)+1), and its relatives.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("n", nargs="?", metavar="N|A..B", help="one index, or a range for an OEIS b-file")
    add("--method", choices=METHODS, default="auto", help="the route (default: auto, the fastest)")
    add("--mod", metavar="M", help="print the residue modulo M, for any M from 2 up")
    family = parser.add_mutually_exclusive_group().add_argument
    family("--eps", metavar="E1,E2", default="1,1", help="use 1 + x^(2^i+E1) + x^(2^(i+1)+E2) (default: 1,1)")
    family("--stern", action="store_true", help="Stern's triangle: the same as --eps=0,0")
    add("--alpha", metavar="A0,A1,...", default="2", help="sum b(k)^A0 b(k+1)^A1 ... over all k (default: 2)")
    add("--gf", action="store_true", help="with --stern: print the rational generating function")
    add("--double-check", action="store_true", help="first confirm the value modulo a random prime")
    add("--workers", metavar="K", default=str(min(4, usable_cores())), help="processes for a long run")
    add("--version", action="store_true", help="print the version")
    # With a space in front, argparse no longer takes -1,2 or -1e3 for an option.
    return parser.parse_args([f" {word}" if re.match(r"-\d", word) else word for word in argv])
