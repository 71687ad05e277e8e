"""Lists in brackets, as Maple, Mathematica, PARI/GP, GAP, Maxima, Python and JSON write them."""

import json
import re
from collections.abc import Iterator
from typing import Any

from checks.reading.entries import Entry, Unreadable, entry, refusal
from checks.reading.lines import Line
from checks.reading.rows import named_columns

CLOSING = {"[": "]", "{": "}", "(": ")"}
TOKEN = re.compile(r'[\[\]{}(),]|(?:"[^"]*+"|[^\[\]{}(),])++')
Cell = tuple[str, int]  # its text and its line


def _tokens(lines: list[Line]) -> Iterator[Cell]:
    for line in lines:
        for token in TOKEN.findall(line.text):
            if token.strip():
                yield token.strip(), line.number


def _pair(cells: list[Any], line: int) -> Entry:
    if len(cells) != 2 or any(isinstance(cell, list) for cell in cells):
        raise Unreadable(line, "several lists must each be a pair of an index and a value")
    return entry(cells[0][0], *cells[1])


def read_brackets(lines: list[Line]) -> list[Entry]:
    """A list of values, a list of pairs, or pairs one after another. `{0: 1, 1: 3}` counts as pairs."""
    stack: list[list[Any]] = [[]]
    closers: list[str] = []
    previous = ","
    for text, line in _tokens(lines):
        if text in CLOSING:
            if len(closers) == 2:
                raise Unreadable(line, "these brackets are nested too deeply")
            stack[-1].append([])
            stack.append(stack[-1][-1])
            closers.append(CLOSING[text])
        elif text in CLOSING.values():
            if not closers or closers.pop() != text:
                raise Unreadable(line, "this bracket closes nothing", text)
            stack.pop()
        elif text == ",":
            if previous == "," or previous in CLOSING:
                raise Unreadable(line, "a value is missing before this comma")
        elif not closers or (previous != "," and previous not in CLOSING):
            raise refusal(
                text, line, "a comma is missing before this" if closers else "this follows the list"
            )
        else:
            stack[-1].append((text, line))
        previous = text
    if closers:
        raise Unreadable(lines[-1].number, "the list is not closed, so its end may be missing")
    items = stack[0][0] if len(stack[0]) == 1 else stack[0]
    if all(isinstance(item, list) for item in items):
        return [_pair(item, lines[0].number) for item in items]
    if any(isinstance(item, list) for item in items):
        raise refusal(
            "".join(line.text for line in lines), lines[0].number, "this list mixes values and lists"
        )
    keyed = ((*text.rpartition(":"), line) for text, line in items)
    return [entry(key if colon else None, value, line) for key, colon, value, line in keyed]


def read_records(lines: list[Line], notes: list[str]) -> list[Entry]:
    """JSON objects with named fields, such as {"n": 5, "value": 1121}: one, or a list of them."""
    try:
        text = "\n".join(line.text for line in lines)
        found = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=tuple)
    except (json.JSONDecodeError, RecursionError) as error:
        line = lines[getattr(error, "lineno", 1) - 1].number
        raise Unreadable(
            line, f"this is not valid JSON ({getattr(error, 'msg', 'nested too deeply')})"
        ) from error
    entries, starts = [], (line.number for line in lines for _ in range(line.text.count("{")))
    for record in found if isinstance(found, list) else [found]:
        line = next(starts, lines[-1].number)
        columns = named_columns([key for key, _ in record], notes) if isinstance(record, tuple) else None
        if columns is None or not all(isinstance(record[column][1], str) for column in columns):
            raise Unreadable(line, 'each JSON object needs one number named "n" and one named "value"')
        entries.append(entry(record[columns[0]][1], record[columns[1]][1], line))
    return entries
