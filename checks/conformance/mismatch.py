"""Where a wrong value differs from the right one."""

from dataclasses import dataclass
from os.path import commonprefix

from checks.digits import counted

CONTEXT = 12


@dataclass(frozen=True)
class Mismatch:
    n: int
    summary: str
    first_differing_digit: int | None  # from 1; None if the right digits are out of reach
    got: str  # the digits around it
    expected: str | None


def _around(digits: str, place: int) -> str:
    start, end = max(0, place - CONTEXT), place + CONTEXT + 1
    return "..." * (start > 0) + digits[start:end] + "..." * (end < len(digits))


def locate(n: int, got: str, expected: str | None) -> Mismatch:
    if expected is None:
        return Mismatch(
            n, "the value is wrong; n is too large to locate the digit", None, _around(got, 0), None
        )
    place = len(commonprefix([got, expected]))  # noqa: RUF071  (digits, not paths)
    lengths = f" of {len(expected)}"
    if len(got) != len(expected):
        lengths = (
            f", and there are {counted(len(got.lstrip('-')), 'digit')} where {len(expected)} are expected"
        )
    summary = f"the first difference is at digit {place + 1}{lengths}"
    return Mismatch(n, summary, place + 1, _around(got, place), _around(expected, place))
