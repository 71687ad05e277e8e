"""What every reader returns; how one number may be written, and why it is refused."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from checks.digits import counted, shorten
from checks.errors import UsageError

LAYOUTS = ("value", "list", "table")
MAX_N = 2_000_000
INDEX_WIDTH = len(str(MAX_N))
MAX_DIGITS = MAX_N  # the coefficients add up to 3^n, so their squares to less than 10^n
LONGEST_LINE = 1000  # that a pattern for words is shown

# Every pattern that meets a long line is possessive, so that none of them backtracks.
DIGIT = re.compile(r"\d")
PLAIN = re.compile(r"[0-9]++")
THOUSANDS = re.compile(r"[0-9]{1,3}+([ ,.'_\u2019\u00a0\u2009\u202f])[0-9]{3}(?:\1[0-9]{3})*+")
UNDERSCORES = re.compile(r"[0-9]++(?:_[0-9]++)++")
LEFT_OUT = "digits are left out; print the number in full"
FLOATING = "a decimal point marks a floating-point number; print the exact integer"
CAUSES = (
    (re.compile(r"\.\.\.|[\u2026\u22ee\u22ef]|[0-9,{] ?<< ?[0-9]|\[\+\+\+\]|\\[lc]?dots|^\.\.\s"), LEFT_OUT),
    (
        re.compile(r"[0-9.][eEb][+-]?[0-9]|[0-9.] E ?[+-]?[0-9]|[*x\u00d7] ?10 ?\^|\*\^"),
        "scientific notation loses digits; print the exact integer",
    ),
    (re.compile(r"[0-9]\.(?:[0-9]|$)"), FLOATING),
)
SEARCHED = 2 * MAX_DIGITS


class Unreadable(UsageError):
    """`advice` names the flag of `verify` that would settle it; `cause` is the message without that."""

    def __init__(
        self, line: int | None, cause: str, text: str | None = None, advice: str = "", skip: int = 0
    ) -> None:
        place = "" if line is None else f"line {line}: "
        self.line, self.remedy, self.skip = line, advice, skip
        self.offer = ""  # of a --pattern
        self.cause = place + cause + ("" if text is None else f": {shorten(text)!a}")
        super().__init__(self.cause)

    @property
    def advice(self) -> str:
        which = "this" if self.skip == self.line else "that"
        skip = f"to pass {which} line over, give --skip {self.skip}" * bool(self.skip)
        return "; ".join(filter(None, [self.remedy, skip]))

    def __str__(self) -> str:
        return "; ".join(filter(None, [self.cause, self.advice, self.offer]))


class Damaged(Unreadable):
    """The fault is in the values, not in their layout, so a pattern would only hide it."""


class Line(NamedTuple):
    number: int
    text: str


class Entry(NamedTuple):
    n: int | None  # None where the file gives no index
    digits: str  # without leading zeros; with a minus sign if it had one
    line: int


class Noise(NamedTuple):
    """A line, or a part of one, that was passed over."""

    line: Line
    kind: str


class Hints(NamedTuple):
    """What the caller settled."""

    n: int | None = None
    columns: tuple[int, ...] | None = None  # from 1: of the index and the value, or of the value alone
    layout: str | None = None


class Epsilon(NamedTuple):
    """As much of (ε1, ε2) as one place in the file states."""

    first: int | None
    second: int | None


class Bound(NamedTuple):
    """A line that leaves a choice of first index, as `./mine 12` does above twelve values."""

    starts: list[int]
    source: Line


class Run(NamedTuple):
    """Values without indices that were printed together. They are taken to be consecutive."""

    entries: list[Entry]
    bound: Bound | None = None


@dataclass(frozen=True)
class Reading:
    entries: list[Entry]
    notes: list[str]  # everything that was passed over or interpreted
    digest: str | None = None  # a SHA-256 in place of entries
    digest_n: int | None = None
    runs: list[Run] = field(default_factory=list)  # the entries that have no index
    guesses: dict[int, str] = field(default_factory=dict)  # what a FAIL would rest on, by its first line
    mentions: dict[int, Line] = field(default_factory=dict)  # small numbers on the unchecked lines
    epsilons: dict[Epsilon, Line] = field(default_factory=dict)
    reader: str = "plain"  # or "pattern", or "free"
    unchecked: list[int] = field(default_factory=list)  # lines with a number that is no value and no index
    text: list[Line] = field(default_factory=list)  # the lines that deserve a second look
    digest_line: int = 0


def skippable(line: Line, cause: str, kind: type[Unreadable] = Unreadable) -> Unreadable:
    return kind(line.number, cause, line.text or None, skip=line.number)


def refusal(
    line: Line,
    otherwise: str,
    kind: type[Unreadable] = Unreadable,
    *,
    skip: bool = False,
    among_words: bool = False,
) -> Unreadable:
    """Among words a decimal point is no sign of a value: it may belong to a time or a version."""
    number, text = line
    for pattern, cause in CAUSES[: 2 if among_words else 3]:
        if match := pattern.search(text[:SEARCHED]):
            kind = Damaged if cause == FLOATING else Unreadable
            return kind(number, cause, text[max(0, match.start() - 20) : match.end() + 20])
    return kind(number, otherwise, text, skip=number * skip)


def is_plain(text: str) -> bool:
    return text.isascii() and text.encode().isdigit()


def whole_number(text: str) -> str | None:
    """The digits of a cell that holds one integer, perhaps quoted, signed or in groups."""
    if is_plain(text):
        return text.lstrip("0") or "0"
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


def index_of(text: str, line: int) -> int:
    n = whole_number(text)
    if n is None or n.startswith("-"):
        raise refusal(Line(line, text), "an index must be a whole number from 0 up", Damaged)
    if len(n) > 20 or int(n) > MAX_N:
        raise Damaged(line, f"this index is past the limit of {MAX_N}", text)
    return int(n)


def entry(index: str | None, value: str, line: int) -> Entry:
    digits = whole_number(value)
    if digits is None and not value.strip():
        raise Damaged(line, "a value is missing")
    if digits is None:
        raise refusal(Line(line, value), "this is not a whole number")
    if len(digits) > MAX_DIGITS:
        raise Damaged(line, f"this number is past the limit of {MAX_DIGITS} digits")
    return Entry(None if index is None else index_of(index, line), digits, line)


def without_repeats(entries: list[Entry]) -> tuple[list[Entry], list[str]]:
    """One entry for each index, and a note if there were more."""
    first: dict[int | None, Entry] = {}
    for e in entries:
        if first.setdefault(e.n, e).digits != e.digits:
            raise Damaged(e.line, f"n = {e.n} has a different value on line {first[e.n].line}")
    repeats = len(entries) - len(first)
    return list(first.values()), [f"{counted(repeats, 'row')} repeated an earlier row"] * bool(repeats)


def passed_over(noise: list[Noise]) -> list[str]:
    """A note on the noise, if there was any."""
    numbers = sorted({line.number for line, _ in noise})
    kinds = ", ".join(dict.fromkeys(kind for _, kind in noise))
    listed = ", ".join(map(str, numbers[:5])) + ", ..." * (len(numbers) > 5)
    note = f"comments, prompts or other noise ({kinds}) passed over on {len(numbers)} of the lines: {listed}"
    return [note] * bool(numbers)
