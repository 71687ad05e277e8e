"""Page numbers and running heads, in text that was copied from a PDF."""

import re
from itertools import pairwise

from checks.reading.entries import Line, Noise, skippable

NARROWEST_WRAP = 16
PAGE = "a page number or a running head"
INDEX = re.compile(r"(?:\w[(\[]|\b[nN]\W{1,3}|\b(?:row|term|omega) ?)([0-9]+)", re.IGNORECASE)
PAGE_NUMBER = re.compile(
    r"(?:[-\u2013\u2014] |(?i:page|p\.) )?([0-9]{1,4})(?: [-\u2013\u2014]| ?(?:of|/) ?[0-9]{1,4})?"
)
# Words, with no long number and nothing that makes them a label or a command.
HEAD = re.compile(
    r"(?![#%?>$(]|.*(?:[0-9]{6}|=|: *(?:[0-9]+)?$|[>)\]]:? +[0-9]{5}))"
    r"(?=.*[^\W\d]{3}.* |.* .*[^\W\d]{3}|[A-Z]{4,}$).{1,200}"
)
DIGITS = re.compile(r"(?:[^=:]{0,100}[=:] *+)?+([0-9][0-9 ]*+)[\\.]?")
ROW = re.compile(r"[0-9]++\s++[0-9]++")
MOST_LINES = 4  # between the digits of one page and those of the next
WIDEST = 400


def is_wrapped(widths: list[int]) -> bool:
    """Is a column of these widths one number? In a list, lengths rise by 0 or 1, two lines in three."""
    full = widths[1:-1] or [max(widths)]
    if min(full) < NARROWEST_WRAP or min(full) * 4 < max(widths) * 3:
        return False
    if len(full) >= 3:
        return 3 * (full[-1] - full[0]) < len(full) - 1
    rises = [b - a for a, b in pairwise(widths)]
    return not any(rises) or not set(rises) <= {0, 1}


def _digits(line: Line) -> str:
    match = DIGITS.fullmatch(line.text) if len(line.text) <= WIDEST else None
    return match[1].replace(" ", "") if match else ""


def _is_furniture(line: Line) -> bool:
    return len(line.text) <= WIDEST and bool(PAGE_NUMBER.fullmatch(line.text) or HEAD.fullmatch(line.text))


def _among_digits(lines: list[Line]) -> list[int]:
    """The places of short lines that interrupt a wrapped number."""
    wide = [
        k
        for k, line in enumerate(lines)
        if NARROWEST_WRAP <= len(line.text) <= WIDEST and line.text[-8:-1].replace(" ", "").isdigit()
    ]
    if not any(1 < b - a <= MOST_LINES + 1 for a, b in pairwise([*wide, len(lines) - 1])):
        return []
    widths = {k: width for k in wide if (width := len(_digits(lines[k]))) >= NARROWEST_WRAP}
    if (
        len(widths) < 2
        or not is_wrapped(list(widths.values()))
        or any(ROW.fullmatch(lines[k].text) for k in widths)
    ):
        return []
    found: list[int] = []
    for a, b in pairwise(widths):
        full = widths[a] * 10 >= max(widths.get(a - 1, 0), widths[b]) * 9
        goes_on = lines[b].text[0].isdigit() and (a - 1 in widths or b + 1 in widths)
        if b - a <= MOST_LINES + 1 and full and goes_on and all(map(_is_furniture, lines[a + 1 : b])):
            found += range(a + 1, b)
    return found


def _at_page_breaks(lines: list[Line], breaks: list[int]) -> list[int]:
    """The places of lines next to a form feed, and set off from a long number or a table by a blank line."""
    found = []
    for first in breaks:
        for step in (-1, 1):
            place, edge = first - (step < 0), list[int]()
            while 0 <= place < len(lines) and len(edge) < 2 and _is_furniture(lines[place]):
                edge.append(place)
                place += step
                if not 0 <= place < len(lines) or abs(lines[place].number - lines[place - step].number) == 1:
                    continue
                near = " ".join(lines[k].text[:WIDEST] for k in (place, place + step) if 0 <= k < len(lines))
                if re.search(r"[0-9]{10}", near) or ROW.fullmatch(lines[place].text[:WIDEST]):
                    found += edge
    return found


def _shape(line: Line) -> str:
    return re.sub(r"[\d\s]", "", line.text[:WIDEST])


def without_pages(lines: list[Line], breaks: list[int]) -> tuple[list[Line], list[Noise]]:
    """`breaks` holds the places at which a page starts."""
    places = set(_among_digits(lines)) | set(_at_page_breaks(lines, breaks))
    if not places:
        return lines, []
    heads = {_shape(lines[k]) for k in places} - {""}
    if heads:
        places |= {k for k, line in enumerate(lines) if _shape(line) in heads and _is_furniture(line)}
    # A running head repeats itself. Lines that name different indices are labels.
    if len({n for k in places for n in INDEX.findall(lines[k].text)}) > 1:
        return lines, []
    numbers = {k: int(match[1]) for k in sorted(places) if (match := PAGE_NUMBER.fullmatch(lines[k].text))}
    order = {place: k for k, place in enumerate(sorted(places))}
    for (earlier, before), (place, page) in pairwise(numbers.items()):
        # The running heads in between may hold the numbers of their pages.
        if not 0 < page - before <= order[place] - order[earlier]:
            line = lines[place]
            cause = f"this looks like a page number, but does not follow page {before}"
            raise skippable(line, cause)
    # The last page has no digits after its number.
    last = PAGE_NUMBER.fullmatch(lines[-1].text)
    if numbers and last and int(last[1]) == max(numbers.values()) + 1:
        places.add(len(lines) - 1)
    return [line for k, line in enumerate(lines) if k not in places], [
        Noise(lines[k], PAGE) for k in sorted(places)
    ]
