"""From a block to its entries; and which outputs hold values, and which of those belong together."""

import re
from collections.abc import Container
from dataclasses import dataclass
from itertools import dropwhile, pairwise

from checks.digits import hashes
from checks.reading.entries import Bound, Entry, Hints, Line, Run, Unreadable, refusal, skippable
from checks.reading.free.blocks import Block
from checks.reading.free.columns import Found
from checks.reading.free.containers import read_container
from checks.reading.free.labels import VALUE_WORD
from checks.reading.free.rows import read_rows
from checks.reading.free.statements import Value

# A closing semicolon or full stop, or PARI's mark of a column.
CLOSING_MARK = re.compile(r"(?<=[0-9\]})])(?:[;:~]++|\.)$")
VALUE_LABEL = re.compile(rf"(?i){VALUE_WORD}|^\w ?:?=")
NAMES_A_VALUE = rf"(?:{VALUE_WORD}|expect|actual|correct|first|last|brute|naive|computed)"
TITLE = re.compile(
    rf"(?i).* \n\d|computed:\n20[0-4]\d|(?!.*{NAMES_A_VALUE}(?:[^,]*$|.*\n\d\d)).*(?::\n.*|\n\d)"
)


@dataclass(eq=False)
class Output:
    block: Block
    found: Found
    entries: list[Entry]  # with the indices that they have been given so far
    bound: Bound | None = None


def output_of(block: Block, commented: Container[int], hints: Hints) -> Output:
    (kind, _, label, own), lines, header, above, _ = block
    number, text = lines[-1]
    if mark := CLOSING_MARK.search(text, max(0, len(text) - 10)):
        lines = [*lines[:-1], Line(number, text[: mark.start()])]
    count = len(above.indices) if above and above.says == "each" else None
    count = k if (k := sum(line.number in commented for line in lines)) > 1 else count
    if kind == "digest":
        found = Found([Entry(None, text, number)])
    elif lines[0].text[0] in "[{(<":
        found = read_container(lines, count, hints)
    else:
        found = read_rows(lines, header, label is not None, count, hints)
    if not (entries := found.entries):
        raise Unreadable(lines[0].number, "the list is empty")
    if len(entries) > 1 and label and len(own) == 1 and own[0].only is not None:
        raise refusal(lines[0], "expected one value after this label")
    if odd := next((e for e in entries if (e.n is None) != (entries[0].n is None)), None):
        raise Unreadable(odd.line, "some of these values have an index, and others have none")
    return Output(block, found, entries)


def _may_be_a_title(output: Output) -> bool:
    _, (_, text), label, stated = output.block.first
    is_short = label and not stated and len(output.entries) == 1 and len(text) <= 10
    return bool(is_short and TITLE.fullmatch(f"{label}\n{text}"))


def _without_own_digests(outputs: list[Output]) -> list[Output]:
    """A hash beside values must be the hash of one of them."""
    digests = [output.entries[0] for output in outputs if output.block.first.kind == "digest"]
    if not digests or len(outputs) == 1:
        return outputs
    known = {digest for output in outputs for e in output.entries for digest in hashes(e.digits)}
    for _, digest, number in digests:
        if digest not in known:
            cause = "this is not the SHA-256 of a value in the input; a hash is checked alone"
            raise skippable(Line(number, ""), cause)
    return [output for output in outputs if output.block.first.kind != "digest"]


def holding_values(outputs: list[Output]) -> list[Output]:
    """Not the hash of a value that is there, nor `Group: 7` above rows that state their own indices."""
    values = _without_own_digests(outputs)
    rest = list(dropwhile(_may_be_a_title, values))
    rows = [e.n is not None or output.block.first.stated for output in rest for e in output.entries]
    return rest if len(rows) > 1 and all(rows) else values


def _require_value_labels(*values: Value) -> None:
    for _, (number, _), label, _ in values:
        if label and not VALUE_LABEL.search(label):
            cause = "nothing says whether the number after this label is one of the values"
            raise skippable(Line(number, label), cause)


def runs_of(outputs: list[Output]) -> list[Run]:
    """The values that are still without an index. Each output of a transcript stands alone."""
    indexed = next((output.entries[0] for output in outputs if output.entries[0].n is not None), None)
    bare, runs = [output for output in outputs if output.entries[0].n is None], list[Run]()
    for previous, output in pairwise([*bare[:1], *bare]):
        first, before = output.block.first, previous.block.first
        is_apart = not runs or output.block.command != previous.block.command or first.label == ""
        if indexed and first.label != "" and not output.block.command:
            cause = f"this value has an index, and the number on line {first.line.number} has none"
            raise Unreadable(indexed.line, cause, skip=first.line.number)
        if not (runs and output.bound and output.bound is previous.bound):
            if not is_apart and first.label != before.label:
                _require_value_labels(before, first)
            if is_apart or len(output.entries) > 1 or output.bound:
                runs.append(Run([], output.bound))
        runs[-1].entries.extend(output.entries)
    return runs
