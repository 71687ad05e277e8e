"""One number: how it may be written, and why it is refused."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from checks.digits import shorten
from checks.errors import UsageError

MAX_N = 1_000_000

# Every pattern that meets a long line is possessive, so that none of them backtracks.
PLAIN = re.compile(r"[0-9]++")
THOUSANDS = re.compile(r"[0-9]{1,3}+([ ,.'_\u2019\u00a0\u2009\u202f])[0-9]{3}(?:\1[0-9]{3})*+")
UNDERSCORES = re.compile(r"[0-9]++(?:_[0-9]++)++")
CAUSES = (
    (
        re.compile(r"\.\.\.|\u2026|<< ?[0-9]|\[\+\+\+\]|\\[lc]?dots"),
        "digits are left out; print the number in full",
    ),
    (
        re.compile(r"[0-9.] ?[eEb][+-]?[0-9]|(?:[*x\u00d7] ?10 ?\^|\*\^)"),
        "scientific notation loses digits; print the exact integer",
    ),
    (re.compile(r"[0-9]\.[0-9]"), "a decimal point marks a floating-point number; print the exact integer"),
)


class Unreadable(UsageError):
    def __init__(self, line: int | None, cause: str, text: str | None = None) -> None:
        place = "" if line is None else f"line {line}: "
        super().__init__(place + cause + ("" if text is None else f": {shorten(text)!a}"))


class Entry(NamedTuple):
    n: int | None  # None where the file gives no index
    digits: str  # without leading zeros; with a minus sign if it had one
    line: int


@dataclass(frozen=True)
class Reading:
    entries: list[Entry]
    notes: list[str]  # everything that was passed over or interpreted
    digest: str | None = None  # a SHA-256 in place of entries


def refusal(text: str, line: int, otherwise: str = "this is not a whole number") -> Unreadable:
    for pattern, cause in CAUSES:
        if match := pattern.search(text):
            return Unreadable(line, cause, text[max(0, match.start() - 20) : match.end() + 20])
    return Unreadable(line, otherwise, text)


def whole_number(text: str) -> str | None:
    """The digits of a cell that holds one integer, perhaps quoted, signed or in groups."""
    text = text.strip().removeprefix("=").strip("\"' ")
    sign = "-" if text.startswith(("-", "\u2212")) else ""
    text = text[1:] if sign or text.startswith("+") else text
    if not PLAIN.fullmatch(text):
        grouped = THOUSANDS.fullmatch(text)
        if not (grouped or UNDERSCORES.fullmatch(text)) or text.count(".") == 1:
            return None
        text = text.replace(grouped[1] if grouped else "_", "")
    digits = text.lstrip("0")
    return sign + digits if digits else "0"


def entry(index: str | None, value: str, line: int) -> Entry:
    digits = whole_number(value)
    if digits is None:
        raise refusal(value, line) if value.strip() else Unreadable(line, "a value is missing")
    if index is None:
        return Entry(None, digits, line)
    n = whole_number(index)
    if n is None or n.startswith("-"):
        raise refusal(index, line, "an index must be a whole number from 0 up")
    if len(n) > len(str(MAX_N)) or int(n) > MAX_N:
        raise Unreadable(line, f"this index is past the limit of {MAX_N}", index)
    return Entry(int(n), digits, line)
