"""Choose one of the three readers, and account for the lines that it left."""

import re
from collections.abc import Container
from dataclasses import replace

from checks.reading import pattern as by_pattern
from checks.reading import plain
from checks.reading.advice import advised
from checks.reading.entries import (
    DIGIT,
    Hints,
    Line,
    Noise,
    Reading,
    Unreadable,
    passed_over,
    without_repeats,
)
from checks.reading.epsilon import epsilons
from checks.reading.free.pipeline import guess
from checks.reading.text.decoding import decode
from checks.reading.text.lines import as_shown, as_typed, require_little_text

SMALL_NUMBER = re.compile(r"(?<![0-9.])[0-9]{1,7}+(?!\.?[0-9])")


def _accounted(reading: Reading, left: list[Line]) -> Reading:
    indexed, notes = without_repeats([e for e in reading.entries if e.n is not None])
    left = [line for line in left if DIGIT.search(line.text)]
    return replace(
        reading,
        entries=indexed + [e for e in reading.entries if e.n is None],
        notes=reading.notes + notes,
        unchecked=sorted({line.number for line in left}),
        mentions={int(n): line for line in left for n in SMALL_NUMBER.findall(line.text[:200])},
    )


def _plain(text: str, skip: Container[int], hints: Hints) -> Reading:
    page = as_typed(text, skip)
    reading = plain.read(page.lines, hints)
    for line in reading.text[-1:]:
        require_little_text(len(reading.text), sum(min(len(text), 1000) for _, text in reading.text), line)
    noise = page.noise + [Noise(line, "a comment") for line in reading.text]
    reading = replace(reading, notes=passed_over(noise), epsilons=epsilons(reading.text))
    return _accounted(reading, [line for line, _ in noise])


def _strict(text: str, skip: Container[int], hints: Hints) -> Reading:
    try:
        reading = _plain(text, skip, hints)
    except plain.NotPlain as refusal:
        refusal.remedy = "--strict takes only one number, a list, a b-file, CSV, TSV, JSON or a hash"
        raise
    if hints.n is None and (reading.digest or reading.entries[0].n is None):
        line = reading.digest_line or reading.entries[0].line
        raise Unreadable(line, "no index is stated, and --strict works none out", advice="give --n")
    return reading


def read(
    data: bytes,
    n: int | None = None,
    *,
    skip: Container[int] = (),
    columns: tuple[int, ...] | None = None,
    layout: str | None = None,
    strict: bool = False,
    pattern: str | None = None,
) -> Reading:
    """`n` is the index that the caller expects of a lone value. The rest are the flags of `verify`."""
    text, hints = decode(data), Hints(n, columns, layout)
    if pattern is not None:
        page = as_shown(text, skip) if text.lstrip()[:1] == "{" else as_typed(text, skip)
        reading, unmatched = by_pattern.read(page.lines, pattern)
        if reading.entries[0].n is None and n is None:  # the index will be worked out
            reading = replace(reading, text=page.lines)
        reading = replace(reading, notes=reading.notes + passed_over(page.noise))
        return _accounted(reading, unmatched + [line for line, _ in page.noise])
    if strict:
        return _strict(text, skip, hints)
    try:
        return _plain(text, skip, hints)
    except plain.NotPlain:
        page = as_shown(text, skip)
    try:
        return _accounted(*guess(page, hints))
    except Unreadable as refusal:
        raise advised(refusal, page.lines) from None
