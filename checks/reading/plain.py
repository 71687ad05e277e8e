"""The exact grammar, which docs/verify.md states in full. A file either fits it whole, or is not plain."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any

from checks.reading.entries import (
    DIGIT,
    INDEX_WIDTH,
    Entry,
    Hints,
    Line,
    Reading,
    Unreadable,
    entry,
    is_plain,
)

INTEGER = re.compile(r"-?[0-9]++")
DECIMAL = re.compile(r"[0-9]{1,10}+(?:\.[0-9]++)?(?:e-[0-9]++)?")
WRAPPED = re.compile(r"-?(?:[0-9]++\\\n)*+[0-9]++")
HASH = re.compile(r"(?![0-9]{64})([0-9a-fA-F]{64})(?:[ \t]++\*?(\S++))?")
COMMENT = re.compile(r"#(?:\s|$)")
INDEX_NAMES = ("n", "index")
VALUE_NAMES = ("value", "omega", "omega(n)", "\u03c9", "\u03c9(n)", "a(n)", "w", "w(n)")
OTHER_NAMES = ("seconds", "time", "ms", "digits")


class NotPlain(Unreadable):
    def __init__(self, line: Line, expected: str) -> None:
        super().__init__(line.number, f"expected {expected}", line.text)


def _separator(text: str) -> str | None:
    return next((separator for separator in ",;" if separator in text), None)


def _cells(text: str, separator: str | None) -> list[str]:
    cells = [cell.strip() for cell in text.split(separator)]
    return [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]


@lru_cache(maxsize=8)
def _places(*names: str) -> list[list[int]]:
    return [
        [k for k, name in enumerate(names) if name in kind]
        for kind in (INDEX_NAMES, VALUE_NAMES, OTHER_NAMES)
    ]


def _row(names: list[str], cells: list[Any], line: Line) -> Entry:
    """`names` are those of a header, or the keys of an object."""
    index, value, others = _places(*names)
    if (len(index), len(value), len(others)) != (1, 1, len(names) - 2):
        raise NotPlain(line, f"the names n and value, and no others but {', '.join(OTHER_NAMES)}")
    if len(cells) != len(names) or not all(isinstance(cell, str) for cell in cells):
        raise NotPlain(line, f"{len(names)} numbers")
    n, digits = cells[index[0]], cells[value[0]]
    is_index = is_plain(n) and len(n) <= INDEX_WIDTH
    if not (is_index and INTEGER.fullmatch(digits) and all(DECIMAL.fullmatch(cells[k]) for k in others)):
        raise NotPlain(line, "an index and an integer")
    return entry(n, digits, line.number)


def _table(lines: list[Line], hints: Hints) -> list[Entry]:
    separator = _separator(lines[0].text)
    names = [name.lower() for name in _cells(lines[0].text, separator)]
    if len(lines) > 1 and set(names) & set(INDEX_NAMES):
        return [_row(names, _cells(line.text, separator), line) for line in lines[1:]]
    rows = [_row(["n", "value"], _cells(line.text, separator), line) for line in lines]
    n, digits, _ = rows[0]
    # Alone, `4 249` is also one number, and `13, 55` is also a list.
    if len(rows) == 1 and len(digits) < max(4, len(str(n)) + 2) and hints.n != n and hints.layout != "table":
        raise NotPlain(lines[0], "a header or --n, since two short numbers can be read in several ways")
    return rows


def _is_one_number_in_pieces(lengths: list[int], text: str) -> bool:
    """A wrapped number keeps its width. The values of ω gain a digit two times in three."""
    steps = [b - a for a, b in pairwise(lengths)]
    stalls = any(a == b == c for a, b, c in zip(lengths, lengths[1:], lengths[2:], strict=False))
    in_groups = len(lengths) == 3 and lengths[1] == lengths[2] > 2 and "\n" not in text and ", " not in text
    return len(lengths) < 3 or not set(steps) <= {0, 1} or stalls or in_groups


def _list(lines: list[Line], text: str, hints: Hints) -> list[Entry]:
    values = []
    for line in lines:
        goes_on = line.text.endswith(",") and line is not lines[-1]
        cells = _cells(line.text[: len(line.text) - goes_on], _separator(line.text))
        if not all(map(INTEGER.fullmatch, cells)):
            raise NotPlain(line, "integers alone")
        if len(cells) > 1 and not goes_on and line is not lines[-1]:
            raise NotPlain(line, "one number to a line, an index and a value, or a comma at the end")
        values += [entry(None, cell, line.number) for cell in cells]
    lengths = [len(digits) for digits in INTEGER.findall(text)]
    if hints.layout != "list" and _is_one_number_in_pieces(lengths, text):
        raise NotPlain(lines[0], "brackets or --layout list, since these numbers can be read in several ways")
    return values


def _json_values(document: Any) -> Iterator[tuple[list[str], list[Any]]]:
    """The names and the cells of each value. Objects are tuples of pairs, and numbers are strings."""
    if isinstance(document, tuple) and all(key.isdigit() for key, _ in document):
        yield from ((["n", "value"], list(pair)) for pair in document)
        return
    for item in document if isinstance(document, list) else [document]:
        if isinstance(item, tuple):
            yield [key.lower() for key, _ in item], [cell for _, cell in item]
        else:
            yield (["n", "value"], item) if isinstance(item, list) else ([], [item])


def _json(lines: list[Line], text: str, hints: Hints) -> list[Entry]:
    is_json_lines = len(lines) > 1 and all(line.text[0] + line.text[-1] == "{}" for line in lines)
    source = "[" + text.replace("\n", ",\n") + "]" if is_json_lines else text
    try:
        document = json.loads(source, parse_int=str, parse_float=str, object_pairs_hook=tuple)
    except (ValueError, RecursionError) as error:
        raise NotPlain(lines[getattr(error, "lineno", 1) - 1], "valid JSON") from error
    values, place, at = [], 0, 0
    for names, cells in _json_values(document):
        longest = max((cell for cell in cells if isinstance(cell, str)), key=len, default="")
        if (found := text.find(longest, at)) < 0:  # only to tell the line
            raise NotPlain(lines[place], "numbers without escapes")
        place, at = place + text.count("\n", at, found), found + len(longest)
        line = lines[place]
        if not names and not (cells and isinstance(cells[0], str) and INTEGER.fullmatch(cells[0])):
            raise NotPlain(line, "an integer")
        values.append(_row(names, cells, line) if names else entry(None, cells[0], line.number))
    if len({value.n is None for value in values}) != 1:
        raise NotPlain(lines[0], "values that all have an index, or that all have none")
    if len(values) == 2 and values[0].n is None and hints.layout != "list":
        raise NotPlain(lines[0], "--layout list, since two numbers may be an index and a value")
    return values


def _entries(lines: list[Line], hints: Hints) -> list[Entry]:
    text, first = "\n".join(line.text for line in lines), lines[0].text
    if text[0] in "[{":
        return _json(lines, text, hints)
    if WRAPPED.fullmatch(text):
        return [entry(None, text.replace("\\\n", ""), lines[0].number)]
    cells = _cells(first, _separator(first))
    is_table = len(cells) == 2 and not first.endswith(",") if INTEGER.fullmatch(cells[0]) else len(cells) > 1
    if hints.layout == "table" or (is_table and hints.layout != "list"):
        return _table(lines, hints)
    return _list(lines, text, hints)


def read(lines: list[Line], hints: Hints) -> Reading:
    comments = [line for line in lines if COMMENT.match(line.text)]
    numbered = [line for line in comments if DIGIT.search(line.text)]
    if not (lines := [line for line in lines if not COMMENT.match(line.text)]):
        raise NotPlain(comments[0] if comments else Line(1, ""), "a number")
    if hints.columns or hints.layout == "value":
        raise NotPlain(lines[0], "a file that needs neither --columns nor --layout value")
    if len(lines) == 1 and not numbered and (digest := HASH.fullmatch(lines[0].text)):
        if set(re.findall(r"\d+", digest[2] or "")) - {str(hints.n)}:
            raise NotPlain(lines[0], "no number in the file's name but that of --n")
        return Reading([], [], digest[1].lower(), digest_line=lines[0].number)
    entries = _entries(lines, hints)
    if numbered and (len(entries) == 1 or entries[0].n is None):
        raise NotPlain(numbered[0], "no number in a comment, since it may be meant as the index")
    return Reading(entries, [], text=comments)
