"""Which column holds the index and which the value: by a header, by --columns, or by what the others hold."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from checks.reading.entries import INDEX_WIDTH, Damaged, Entry, Line, Unreadable, entry, refusal, whole_number
from checks.reading.epsilon import field_as_lines
from checks.reading.free.stated import statements

# In order of preference.
INDEX_NAMES = (r"n", r"[km]", r"\(?index\)?|idx|indices|ns", r"i")
VALUE_NAMES = (
    r"(?:\\?omega|ω|w|a|nu|ν|values?)(?:\(n\)|\[n\]|_n)?",
    r"results?|answer|terms?|data|f\(n\)|sum(?:[ _]of[ _]squares)?",
)
ASIDE_NAME = re.compile(
    r".*(?:time|sec|elapsed|duration|cpu|digits|bits|ratio|mem|note|status|hash|sha|mod|eps|thread|version|date"
    r"|seed).*|(?:.*_)?m?s|ok"
)
RIVAL_NAME = re.compile(
    r"(?i)omega|value|result|answer|computed|expected|actual|got|mine|brute|naive|direct\b"
)
DECIMAL = re.compile(r"\d{0,10}+[.,]\d{1,20}+(?:e-\d++)?|\de-\d++|\d\d?:[\d:.]{2,20}")
UNIT = re.compile(r"(?<=\w) ?[(\[](?!n[)\]])[a-zµ]{1,7}[)\]]|(?<=\d) (?=[mµ]?s\b|sec)")


class Row(NamedTuple):
    cells: list[str]
    line: int


class Found(NamedTuple):
    entries: list[Entry]
    guess: str = ""  # about the layout; shown only with a FAIL
    note: str = ""
    fields: Sequence[Line] = ()  # the cells that name an ε


def is_pair(index: str, value: str) -> bool:
    """In a list no value is more than five times the one before; beside its index, every later one is."""
    return len(index) <= INDEX_WIDTH and (len(value) > 8 or int(value) > 5 * int(index))


def separator_of(text: str) -> str:
    outside = "".join(text.split('"')[::2])
    return next((separator for separator in "\t;|," if separator in outside), " ")


def split(text: str, separator: str) -> list[str]:
    """Split outside quotes, and drop the empty cells at the end."""
    if separator == " ":
        return text.split()
    pieces = text.removeprefix("|").split('"')
    pieces[::2] = [piece.replace(separator, "\0") for piece in pieces[::2]]
    cells = [cell.strip() for cell in '"'.join(pieces).split("\0")]
    while len(cells) > 1 and cells[-1] in ("", '""'):
        cells.pop()
    return cells


def rows_of(lines: list[Line], separator: str) -> list[Row]:
    return [Row(split(text, separator), number) for number, text in lines]


def named(names: list[str]) -> list[list[int]]:
    """The places of the best names for an index, and of those for a value."""
    plain = list(enumerate(name.strip("\"'$*` ").lower() for name in names))
    return [
        max(([k for k, name in plain if re.fullmatch(kind, name)] for kind in kinds), key=bool)
        for kinds in (INDEX_NAMES, VALUE_NAMES)
    ]


class Header(NamedTuple):
    names: list[str]
    separator: str
    n: int | None
    value: int

    def cells(self, text: str) -> list[str]:
        has_unit = self.separator == " " and text[-1].isalpha()
        return split(UNIT.sub("", text) if has_unit else text, self.separator)

    def fits(self, text: str) -> bool:
        """Is this a row, whatever its other columns hold?"""
        cells, width, places = self.cells(text), len(self.names), (self.n or 0, self.value)
        fits = 2 < width <= len(cells) <= width + 1 if self.separator == " " else len(cells) > 1
        return fits and any(whole_number(cells[k]) for k in places if k < len(cells))


def header_of(text: str) -> Header | None:
    separator = separator_of(text)
    index, value = named(names := split(UNIT.sub("", text) if separator == " " else text, separator))
    asides = [k for k, name in enumerate(names) if ASIDE_NAME.fullmatch(name.strip('"').lower())]
    rest = [k for k in range(len(names)) if k not in index + value + asides or names[: k + 1] == ["steps"]]
    value = value or [k for k in rest if index and k > index[0]]
    index = index or (rest if rest == [0] and len(names) > 2 else [])
    is_clear = len(names) > 1 and len(value) == 1 and (len(index) == 1 or not index + rest)
    return Header(names, separator, index[0] if index else None, value[0]) if is_clear else None


def chosen(rows: list[Row], n: int | None, value: int) -> list[Entry]:
    for cells, line in rows:
        if len(cells) <= max(n or 0, value):
            raise Unreadable(line, f"this row has no column {max(n or 0, value) + 1}", " ".join(cells))
    return [entry(None if n is None else cells[n], cells[value], line) for cells, line in rows]


def index_in(name: str, cell: Line) -> int | None:
    """The one index that a cell of text states, such as `omega(5)` or `n=5`."""
    is_text = (
        len(cell.text) <= 200
        and re.match(r"(?=.*[(=_ ]\d)(?=.*[^\W\d])", cell.text)
        and "time" not in name.lower()
    )
    stated = statements(cell.text, cell)[0] if is_text else []
    return stated[0].only if len(stated) == 1 else None


def require_no_rival(name: str, cells: list[str], entries: list[Entry]) -> None:
    """A column that is not read must not hold another index for its rows, or another opinion of their values."""
    for cell, e in zip(cells, entries, strict=True):
        if (n := index_in(name, Line(e.line, f"n={cell}" if name == "n" else cell))) not in (None, e.n):
            raise Unreadable(e.line, f"{name!a} speaks of n = {n}, which is not this value's index")
    pairs = [(other, e) for other, e in zip(map(whole_number, cells), entries, strict=True) if other]
    same = [other for other, e in pairs if other == e.digits]
    odd = [e for other, e in pairs if other != e.digits]
    is_alike = all(len(other) == len(e.digits) for other, e in pairs) and any(e.digits[3:] for e in odd)
    repeats = any(len(other) > 2 for other in same) or len(same) > max(2, len(pairs) // 2)
    if odd and (is_alike or repeats or RIVAL_NAME.search(name)) and not ASIDE_NAME.fullmatch(name.lower()):
        raise Damaged(odd[0].line, f"{name!a} may be a second, different value for this n")


def only(names: list[str], read: list[int]) -> str:
    listed = " and ".join(ascii(names[k].strip("\"' ").lower()) for k in read)
    return f"only the columns {listed} were read" * (len(read) < len(names))


def by_flag(rows: list[Row], columns: tuple[int, ...]) -> Found:
    entries = chosen(rows, columns[0] - 1 if columns[1:] else None, columns[-1] - 1)
    return Found(entries, note="only the columns that --columns names were read")


def by_names(rows: list[Row], names: list[str], n: int | None, value: int) -> Found:
    entries, read, fields = chosen(rows, n, value), [value] if n is None else [n, value], list[Line]()
    for k, name in enumerate(name.strip("\"' ") for name in names):
        if k not in read and name:
            cells = [Line(row.line, "".join(row.cells[k : k + 1])) for row in rows]
            fields += field_as_lines(name, cells)
            require_no_rival(name, [cell.text for cell in cells], entries)
    return Found(entries, "", only(names, read), fields)


def by_header(lines: list[Line], header: Header) -> Found | None:
    rows, guess = [Row(header.cells(text), number) for number, text in lines], ""
    (names, separator, n, value), widths = header, {len(row.cells) for row in rows}
    # pandas gives its row labels no name; in a file of tabs, trimming the header hides that.
    is_labelled = separator in " \t" and widths == {len(names) + 1}
    if is_labelled and not all(whole_number(" ".join(row.cells[-2:])) for row in rows):
        guess = "the first column, which has no name, was taken for row labels; --columns settles it"
        names, n, value = ["", *names], 0 if n is None else n + 1, value + 1
    is_simple = (n, value, len(names)) == (0, 1, 2) and (separator == " " or separator not in lines[0].text)
    if is_simple or (separator == " " and len(names) not in widths):
        return None
    for row, line in zip(rows, lines, strict=True):
        if not max(n or 0, value) < len(row.cells) <= len(names):
            raise refusal(line, f"expected the {len(names)} columns of the header", Damaged)
    return by_names(rows, names, n, value)._replace(guess=guess)


def _counts(column: Sequence[str]) -> bool:
    return all(a.isdecimal() and len(a) < 8 and b == str(int(a) + 1) for a, b in pairwise(column))


def _is_time(column: Sequence[str]) -> bool:
    """A value printed as 1121.0 must not be taken for a time, and leave a count of digits to stand for it."""
    decimals = [cell for cell in column if not (len(cell) <= 6 and cell.isdigit())]
    is_whole = all(re.fullmatch(r"[1-9]\d*\.0", cell) for cell in column)
    return bool(decimals) and all(map(DECIMAL.fullmatch, decimals)) and not is_whole


def by_contents(rows: list[Row]) -> Found | None:
    """Without a header: an index and a value, beside columns of seconds, counts of digits or row labels."""
    if len({len(row.cells) for row in rows}) > 1 or len(rows[0].cells) > 8:
        return None
    table = list(zip(*(row.cells for row in rows), strict=True))
    kept = [k for k, column in enumerate(table) if not (k and _is_time(column))]
    kept = kept[len(kept) > 2 and len(rows) > 1 and table[0] == table[kept[1]] :]
    lengths = {k: tuple(str(len(cell)) for cell in table[k]) for k in kept[1:]}
    for k in reversed(lengths):
        if len(kept) > 2 and any(table[k] == lengths[j] for j in kept[1:] if j != k):
            kept.remove(k)
    if len(kept) == 3 and len(rows) > 1:
        (short, other), (longest, _) = sorted((max(map(len, table[k])), k) for k in kept[1:])
        is_seconds = all(map(str.isdigit, table[other])) and not _counts(table[other])
        is_labelled = other == 1 and table[0][0] == "0" and _counts(table[0])
        if short <= min(7, longest - 2) and (is_seconds or is_labelled):
            kept.remove(other if is_seconds else kept[0])
    if len(kept) != 2:
        return None
    note = f"columns {kept[0] + 1} and {kept[1] + 1} were taken for n and the value" * (len(table) > 2)
    return Found(chosen(rows, *kept), note and f"{note}; --columns settles it", note)
