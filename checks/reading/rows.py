"""Lines without brackets: one number, a plain list, or a table."""

import re
from itertools import pairwise

from checks.reading.decoding import MAX_SEPARATORS
from checks.reading.entries import PLAIN, Entry, Unreadable, entry, refusal, whole_number
from checks.reading.lines import Line

INDEX_NAME = re.compile(r"n|index")
VALUE_NAME = re.compile(r"(?:omega|\u03c9|w|a|nu|\u03bd|value)(?:\(n\)|\[n\]|_n)?")
TWO_GROUPS = re.compile(r"([1-9][0-9]{0,2})[ ,]([0-9]{3})")
INDEX_AND_REST = re.compile(r"([0-9]++)(?::\s*+|\s++)(?![,;|])(.++)")
BLOCKS = re.compile(r"[0-9]++(?:\s++[0-9]++)*+")
NARROWEST_WRAP = 16


def named_columns(names: list[str], notes: list[str]) -> tuple[int, int] | None:
    """Where the index and the value stand, if exactly one name says so for each."""
    plain = [name.strip("\"' ").lower() for name in names]
    index, value = (
        [k for k, name in enumerate(plain) if kind.fullmatch(name)] for kind in (INDEX_NAME, VALUE_NAME)
    )
    if len(index) != 1 or len(value) != 1:
        return None
    note = f"only the columns {plain[index[0]]!a} and {plain[value[0]]!a} were read"
    if len(names) > 2 and note not in notes:
        notes.append(note)
    return index[0], value[0]


def _cells(text: str, separator: str) -> list[str]:
    """Split outside quotes, and drop the empty cells at the end."""
    if separator == " ":
        return text.split()
    if '"' in text:
        pieces = text.split('"')
        pieces[::2] = [piece.replace(separator, "\0") for piece in pieces[::2]]
        text, separator = '"'.join(pieces), "\0"
    cells = [cell.strip() for cell in text.removeprefix("|").split(separator)]
    while len(cells) > 1 and cells[-1] in ("", '""'):
        cells.pop()
    return cells


def _separator(text: str) -> str:
    outside = "".join(text.split('"')[::2])
    return next((separator for separator in "\t;|," if separator in outside), " ")


def _in_blocks(lines: list[Line]) -> str | None:
    """One number in blocks of equal width, the first or the last of which may be shorter."""
    if len(lines[0].text.split(None, 3)) < 3 or not all(BLOCKS.fullmatch(line.text) for line in lines):
        return None
    first, *middle, last = blocks = [block for line in lines for block in line.text.split()]
    width = len(middle[0])
    regular = all(len(block) == width for block in middle) and max(len(first), len(last)) == width
    return "".join(blocks) if regular and width >= 3 else None


def _is_wrapped(lines: list[Line], *, one_value: bool) -> bool:
    """Is this column of digits one number? In a list, lengths rise by 0 or 1, two lines in three."""
    if not all(PLAIN.fullmatch(line.text) for line in lines) or any(line.labelled for line in lines[1:]):
        return False
    widths = [len(line.text) for line in lines]
    full = widths[1:-1] or [max(widths)]
    if lines[0].labelled and min(full) >= NARROWEST_WRAP:
        return True
    if min(full) < NARROWEST_WRAP or min(full) * 4 < max(widths) * 3:
        return False
    if len(full) >= 3:
        return 3 * (full[-1] - full[0]) < len(full) - 1
    rises = [b - a for a, b in pairwise(widths)]
    if rises == [0] and not one_value:
        raise Unreadable(
            lines[0].number, "two lines of equal length may be two values or one; for one, give --n"
        )
    return not any(rises) or not set(rises) <= {0, 1}


def _one_line(line: Line, n: int | None) -> list[Entry]:
    if (groups := TWO_GROUPS.fullmatch(line.text)) and not line.labelled:
        if n is None:
            raise Unreadable(
                line.number, "this may be one number in groups, or two numbers; give --n", line.text
            )
        if n == int(groups[1]):
            return [entry(groups[1], groups[2], line.number)]
    if whole_number(line.text) is not None:
        return [entry(None, line.text, line.number)]
    cells = _cells(line.text, _separator(line.text))
    if not all(map(whole_number, cells)):
        raise refusal(line.text, line.number, "this is neither a whole number nor a list of them")
    values = [entry(None, cell, line.number) for cell in cells]
    if len(values) == 2 and len(values[0].digits) < 8:
        index, value = values[0].digits, values[1].digits
        # In a list no value is more than five times the one before; beside its index, every later one is.
        if not line.labelled and ("," not in line.text or len(value) > 8 or int(value) > 5 * int(index)):
            return [entry(index, value, line.number)]
    return values


def _table(lines: list[Line], separator: str) -> list[Entry]:
    entries = []
    for line in lines:
        if separator == " ":
            match = INDEX_AND_REST.fullmatch(line.text)
            cells = list(match.groups()) if match else line.text.split()
        else:
            cells = _cells(line.text, separator)
        if len(cells) != 2:
            hint = "; with more columns, add a header that names n and omega" * (len(cells) > 2)
            raise refusal(line.text, line.number, f"expected an index and a value{hint}")
        entries.append(entry(cells[0], cells[1], line.number))
    return entries


def _by_header(lines: list[Line], header: Line, notes: list[str]) -> list[Entry] | None:
    separator = _separator(header.text)
    names = _cells(header.text, separator)
    columns = named_columns(names, notes)
    if columns is None or (columns == (0, 1) and len(names) == 2 and separator == " "):
        return None
    entries = []
    for line in lines:
        cells = _cells(line.text, separator)
        if not max(columns) < len(cells) <= len(names):
            raise refusal(line.text, line.number, f"expected the {len(names)} columns of the header")
        entries.append(entry(cells[columns[0]], cells[columns[1]], line.number))
    return entries


def read_rows(lines: list[Line], header: Line | None, n: int | None, notes: list[str]) -> list[Entry]:
    first = lines[0]
    fields = 0
    for line in lines:
        fields += len(line.text.split(None, MAX_SEPARATORS + 1)) - 1
        if fields > MAX_SEPARATORS:
            raise Unreadable(
                line.number, f"the input is past the limit of {MAX_SEPARATORS} gaps between fields"
            )
    if header and (entries := _by_header(lines, header, notes)):
        return entries
    if digits := _in_blocks(lines):
        return [entry(None, digits, first.number)]
    if len(lines) == 1:
        return _one_line(first, n)
    if _is_wrapped(lines, one_value=n is not None):
        notes.append(f"{len(lines)} lines were joined into one number")
        return [entry(None, "".join(line.text for line in lines), first.number)]
    if first.text.endswith(",") and not (lines[-1].text.endswith(",") and len(_cells(first.text, ",")) == 2):
        for line in lines[:-1]:
            if not line.text.endswith(","):
                raise refusal(line.text, line.number, "a comma is missing at the end of this line")
        return [entry(None, cell, line.number) for line in lines for cell in _cells(line.text, ",")]
    if (spaced := INDEX_AND_REST.fullmatch(first.text)) and whole_number(spaced[2]):
        return _table(lines, " ")
    if whole_number(first.text) and not TWO_GROUPS.fullmatch(first.text):
        return [entry(None, line.text, line.number) for line in lines]
    return _table(lines, _separator(first.text))
