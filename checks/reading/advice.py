"""What to tell someone whose free text was refused."""

import re
import shlex
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from checks.errors import UsageError
from checks.reading import pattern
from checks.reading.entries import CAUSES, MAX_DIGITS, Damaged, Line, Unreadable

NUMBER = re.compile(r"[0-9]++")
ARGUMENT = re.compile(r"(?<=\w[(\[])[0-9]{1,7}(?=[)\]])")
BEFORE = re.compile(r"[ -/:-~]{0,30}$")  # printable, and no digit
AFTER = re.compile(r"[!-/:-~]{0,10}")
MISLEADING = re.compile(r"(?:[-.,]|[!<>~]= ?|\bn\W{0,4}|\w[(\[]|^[$>?]+ .*)\{value")
DIGITS_PER_STEP = (659, 1000)
SEARCHED = 1000  # lines


def _longest(line: Line) -> int:
    return max(map(len, NUMBER.findall(ARGUMENT.sub("", line.text))), default=0)


def _templates(text: str) -> Iterator[str]:
    """The longest number is taken for the value, and one that suits its length for the index."""
    numbers = list(islice(NUMBER.finditer(text), 50))
    value = max(reversed(numbers), key=lambda match: len(match[0]))
    if (
        sum(
            len(m[0]) >= max(3, len(value[0]) - 1) and text[m.start() - 1 : m.start()] != "." for m in numbers
        )
        > 1
    ):
        return  # a list, of which a pattern would read one value
    rise, run = DIGITS_PER_STEP
    fits = [
        m
        for m in numbers
        if m is not value and len(m[0]) < 8 and -2 < len(value[0]) - int(m[0]) * rise // run < 3
    ]
    for holes in [*({n: "{n}", value: "{value}"} for n in fits[::-1][:2]), {value: "{value}"}]:
        first, last = min(holes, key=lambda m: m.start()), max(holes, key=lambda m: m.start())
        between = text[first.end() : last.start()] + holes[last] if first is not last else ""
        before = BEFORE.search(text, max(0, first.start() - 30), first.start())
        after = AFTER.match(text, last.end())
        if before and after and len(between) < 60 and not NUMBER.search(between):
            yield (before[0] + holes[first] + between + after[0]).strip()


def _offer(line: Line) -> str:
    """A pattern that reads this line. None is offered that would cut a number short, or drop its sign."""
    ends = line.text[:200] + line.text[200:][-200:]
    if any(cause.search(ends) for cause, _ in CAUSES[:2]):
        return ""
    for template in _templates(line.text):
        with suppress(UsageError):
            is_fit = template.isascii() and template.isprintable() and not MISLEADING.search(template)
            if is_fit and len(pattern.read([line], template)[0].entries) == 1:
                glue = "=" if template[0] == "-" else " "
                return f"to read line {line.number}, give --pattern{glue}{shlex.quote(template)}"
    return ""


def advised(refusal: Unreadable, lines: list[Line]) -> Unreadable:
    """With a pattern for the line that most likely holds a value, and with no advice to skip that line."""
    near = [line for line in lines if abs(line.number - (refusal.line or 1)) < SEARCHED]
    near = [line for line in near if len(line.text) < MAX_DIGITS and NUMBER.search(line.text)]
    if not near:
        return refusal
    refused = [line for line in near if line.number == refusal.line]
    likely = max([*refused, *near], key=_longest)
    length = max(3, _longest(likely))
    if not any(_longest(line) >= length for line in near if line.number != refusal.skip):
        refusal.skip = 0
    if isinstance(refusal, Damaged):
        return refusal
    refusal.offer = next(
        filter(None, map(_offer, refused if refused and _longest(refused[0]) > 2 else [likely])), ""
    )
    return refusal
