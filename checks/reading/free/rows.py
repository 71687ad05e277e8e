"""Lines without brackets: one number, a plain list, or a table. Only their shape decides."""

import re
from itertools import pairwise

from checks.reading.entries import (
    INDEX_WIDTH,
    Damaged,
    Entry,
    Hints,
    Line,
    Unreadable,
    entry,
    is_plain,
    refusal,
    whole_number,
)
from checks.reading.free import columns
from checks.reading.free.columns import Found, Header, Row, is_pair, rows_of, separator_of, split
from checks.reading.text.pages import NARROWEST_WRAP, is_wrapped

TWO_GROUPS = re.compile(r"([1-9][0-9]{0,2})[ ,]([0-9]{3})")
INDEX_AND_REST = re.compile(r"([0-9]++)(?:\s*+(:|=>?|->|→)\s*+|[.)]?\s++)(?![,;|])(.++)")
SETTLED = "; --layout settles it"


def _each(lines: list[Line]) -> list[Entry]:
    return [entry(None, cell, number) for number, text in lines for cell in split(text, separator_of(text))]


def _in_blocks(lines: list[Line]) -> str | None:
    """One number in blocks of equal width, the first or the last of which may be shorter."""
    if len(lines[0].text.split(None, 3)) < 3:
        return None
    first, *middle, last = blocks = [block for line in lines for block in line.text.split()]
    is_regular = set(map(len, middle)) == {max(len(first), len(last))} and len(middle[0]) >= 3
    return "".join(blocks) if is_regular and all(map(is_plain, blocks)) else None


def _pair(line: Line, separator: str) -> Entry:
    keyed = INDEX_AND_REST.fullmatch(line.text) if separator == " " else None
    is_one = keyed and (whole_number(keyed[3]) or " " not in keyed[3])
    cells = [keyed[1], keyed[3]] if keyed and is_one else split(line.text, separator)
    if len(cells) > 2 and whole_number(cells[1]):
        advice = "add a header that names n and omega, or give --columns"
        raise Unreadable(line.number, "expected an index and a value, and found more", line.text, advice)
    if len(cells) != 2:
        raise refusal(line, "expected an index and a value", skip=True)
    return entry(cells[0], cells[1], line.number)


def _one_line(line: Line, is_labelled: bool, n: int | None) -> Found:
    number, text = line
    groups, keyed = None if is_labelled else TWO_GROUPS.fullmatch(text), INDEX_AND_REST.fullmatch(text)
    if groups and n is None:
        raise Unreadable(number, "this may be one number in groups, or two numbers", text, "give --n")
    if whole_number(text) and not (groups and n == int(groups[1])):
        return Found([entry(None, text, number)])
    if keyed and (keyed[2] or not text[keyed.end(1)].isspace()):
        return Found([entry(keyed[1], keyed[3], number)])
    cells = split(text, separator_of(text))
    # A lone row may have seconds or a count of digits, but `1 3 1` is as likely a list with a wrong value.
    is_row = len(cells) > 2 and (not all(map(is_plain, cells)) or is_pair(cells[0], max(cells[1:], key=len)))
    if is_row and not is_labelled and (found := columns.by_contents([Row(cells, number)])):
        return found
    if not all(map(whole_number, cells)):
        raise refusal(line, "this is neither a whole number nor a list of them", skip=True)
    values = _each([line])
    if len(values) == 2 and len(index := values[0].digits) <= INDEX_WIDTH and not is_labelled:
        guess = f"line {number} was taken for an index and a value{SETTLED}"
        if groups or "," not in text or is_pair(index, values[1].digits):
            return Found([entry(index, values[1].digits, number)], guess)
    return Found(values)


def _column(lines: list[Line], is_labelled: bool, count: int | None, n: int | None) -> Found:
    """Nothing but digits on each line. `count` is the number of values that the file speaks of."""
    (first, top), widths = lines[0], [len(line.text) for line in lines]
    above = f"line {first} was taken for the index of the value below it{SETTLED}"
    if widths == [widths[0]] * 2 and is_wrapped(widths) and not is_labelled and count is None and n is None:
        cause = "two lines of equal length may be two values or one"
        raise Unreadable(first, cause, advice="for one, give --n; for two, --layout list")
    rows = list(zip(lines[::2], lines[1::2], strict=False))
    pairs = (is_pair(a.text, b.text) or (a.text in ("0", "1") and b is not lines[-1]) for a, b in rows)
    if len(lines) % 2 == 0 and not is_labelled and all(pairs):
        return Found([entry(index.text, value.text, value.number) for index, value in rows], above)
    if is_wrapped(widths) or (is_labelled and min(widths[1:-1] or [max(widths)]) >= NARROWEST_WRAP):
        is_indexed = widths[0] <= INDEX_WIDTH and not is_labelled and widths[1] > 5 * widths[0]
        wrapped = f"the lines from {first} on were taken for one wrapped number{SETTLED}"
        value = entry(top if is_indexed else None, "".join(line.text for line in lines[is_indexed:]), first)
        note = f"{len(lines) - is_indexed} lines were joined into one number"
        return Found([value], above if is_indexed else wrapped, note)
    guess = f"line {first} was taken for a value, not a column's label; --skip settles it"
    return Found(_each(lines), guess * (top == "0"))


def _runs_on(rows: list[Row]) -> bool:
    """In a list that wraps, each line takes up where the last one ended. In a table it starts with an index."""
    widths = [list(map(len, row.cells)) for row in rows]
    is_onward = (
        all(b[0] >= a[-1] >= max(a[-2:]) for a, b in pairwise(widths)) and widths[-1][0] > widths[0][0]
    )
    is_list = widths[0][0] > INDEX_WIDTH or (is_onward and widths[-1][1:2] <= [widths[-1][0] + 2])
    return is_list and all(whole_number(cell) for row in rows for cell in row.cells)


def _several(lines: list[Line]) -> Found:
    (number, first), separator = lines[0], separator_of(lines[0].text)
    cells, keyed = split(first, separator), INDEX_AND_REST.fullmatch(first)
    if first.endswith(",") and not (lines[-1].text.endswith(",") and len(cells) == 2):
        for line in lines[:-1]:
            if not line.text.endswith(","):
                raise refusal(line, "a comma is missing at the end of this line", Damaged)
        return Found(_each(lines))
    if re.fullmatch(r",0(?:,1)?|0(?:\s+1)?", first):  # pandas calls unnamed columns 0 and 1
        rows, width = rows_of(lines[1:], separator), 2 + first.endswith("1")
        if all(len(row.cells) == width for row in rows) and (separator == "," or rows[0].cells[0] == "0"):
            note = f"line {number} was taken for the labels of columns"
            return Found(columns.chosen(rows, width - 2, width - 1), f"{note}; --columns settles it", note)
    if keyed and whole_number(keyed[3]) and len(keyed[1]) <= INDEX_WIDTH:
        separator = " "
    elif whole_number(first) and not TWO_GROUPS.fullmatch(first):
        return Found([entry(None, text, k) for k, text in lines])
    elif len(cells) > 2 or len(cells[0]) > INDEX_WIDTH:
        rows = rows_of(lines, separator)
        if found := Found(_each(lines)) if _runs_on(rows) else columns.by_contents(rows):
            return found
    return Found([_pair(line, separator) for line in lines])


def read_rows(
    lines: list[Line], header: Header | None, is_labelled: bool, count: int | None, hints: Hints
) -> Found:
    first, separator = lines[0].number, separator_of(lines[0].text)
    if hints.columns:
        return columns.by_flag(rows_of(lines, separator), hints.columns)
    if hints.layout == "value" and not header:
        return Found([entry(None, "".join("".join(line.text.split()) for line in lines), first)])
    if hints.layout and not header:
        return Found(_each(lines) if hints.layout == "list" else [_pair(line, separator) for line in lines])
    if header and not is_labelled and (found := columns.by_header(lines, header)):
        return found
    if (count or 1) == 1 and (digits := _in_blocks(lines)):
        guess = f"line {first} was taken for one number in blocks{SETTLED}"
        return Found([entry(None, digits, first)], guess)
    if len(lines) == 1:
        return _one_line(lines[0], is_labelled or count == 2, hints.n)
    if all(is_plain(line.text) for line in lines):
        return Found(_each(lines)) if count == len(lines) else _column(lines, is_labelled, count, hints.n)
    return _several(lines)
