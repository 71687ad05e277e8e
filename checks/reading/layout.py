"""Decide what a file holds, and read it."""

import re

from checks.digits import counted
from checks.reading.brackets import CLOSING, read_brackets, read_records
from checks.reading.decoding import decode
from checks.reading.entries import Entry, Reading, Unreadable, entry, refusal
from checks.reading.lines import Line, read_page
from checks.reading.rows import read_rows

# As sha256sum, shasum, openssl and PowerShell print it. Sixty-four decimal digits are a number.
DIGEST = re.compile(
    r"(?:sha2?-?256(?: ?\([^\n]{0,500}\))? ?[:= ]\s*+)?((?![0-9]{64})[0-9a-f]{64})(?:[ \t]++[^\n]*+)?",
    re.IGNORECASE,
)
RECORD = re.compile(r'\[?\s*+\{\s*+"[^0-9]')


def _without_duplicates(entries: list[Entry], notes: list[str]) -> list[Entry]:
    if any(e.n is None for e in entries):
        if indexed := next((e for e in entries if e.n is not None), None):
            raise Unreadable(indexed.line, "this value has an index, and others have none")
        return entries
    first: dict[int | None, Entry] = {}
    for e in entries:
        if first.setdefault(e.n, e).digits != e.digits:
            raise Unreadable(e.line, f"n = {e.n} has a different value on line {first[e.n].line}")
    if len(first) < len(entries):
        notes.append(f"{counted(len(entries) - len(first), 'row')} repeated an earlier row")
    return list(first.values())


def _labelled(lines: list[Line], notes: list[str]) -> list[Entry]:
    """Lines such as `a(5) = 1121`. A value may run on over the lines below its label."""
    groups: list[list[Line]] = []
    for line in lines:
        if line.labelled or not groups:
            groups.append([])
        groups[-1].append(line)
    entries = []
    for first, *rest in groups:
        found = read_rows([first, *rest], None, 0, notes)
        if len(found) != 1 or found[0].n is not None:
            raise refusal(first.text, first.number, "expected one value after this label")
        entries.append(entry(first.n, found[0].digits, first.number))
    return entries


def read(data: bytes, n: int | None = None) -> Reading:
    """`n` is the index that the caller expects of a lone value. It settles some ambiguous forms."""
    page = read_page(decode(data))
    lines, notes = page.lines, page.notes()
    only = lines or page.titles[-1:]
    if len(only) == 1 and (digest := DIGEST.fullmatch(only[0].text)):
        return Reading([], notes if lines else [], digest[1].lower())
    if not lines:
        if page.titles:
            raise refusal(page.titles[-1].text, page.titles[-1].number, "there is no number, only text")
        raise Unreadable(
            None, "there is no number: the input is empty" + ", apart from comments" * bool(notes)
        )
    # A closing semicolon or full stop, or PARI's mark of a column.
    lines[-1] = lines[-1]._replace(text=re.sub(r"(?<=[0-9\]})])(?:[;:~]++|\.)$", "", lines[-1].text))
    if any(line.n for line in lines):
        entries = _labelled(lines, notes)
    elif RECORD.match("".join(line.text[:20] for line in lines[:3])):
        entries = read_records(lines, notes)
    elif lines[0].text[0] in CLOSING:
        entries = read_brackets(lines)
    else:
        entries = read_rows(lines, page.titles[-1] if page.titles else None, n, notes)
    if not entries:
        raise Unreadable(lines[0].number, "the list is empty")
    return Reading(_without_duplicates(entries, notes), notes)
