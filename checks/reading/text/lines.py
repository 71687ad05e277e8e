"""From text to lines: trimmed, numbered as in the file, and without the frame of a document."""

import re
from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from checks.reading.entries import Damaged, Line, Noise, Unreadable
from checks.reading.text import documents
from checks.reading.text.decoding import ESCAPES, MAX_SEPARATORS
from checks.reading.text.pages import without_pages

MAX_TEXT_LINES = 100_000
MAX_TEXT = 4_000_000
SKIPPED = "named by --skip"
WORDS = re.compile(r"[A-Za-z]{2}|#|[%/*]+ ")
NO_WRAP = re.compile(r"^(?:%|//|\\\\) |[#&]|:\\.")  # a comment, a row of a LaTeX table, a path


class Page(NamedTuple):
    lines: list[Line]  # none is blank
    noise: list[Noise]
    breaks: list[int]  # the places among the lines at which a form feed stood


def require_little_text(lines: int, characters: int, line: Line) -> None:
    """Words take a hundred times as long to read as digits do, so they have a limit of their own."""
    if lines > MAX_TEXT_LINES or characters > MAX_TEXT:
        limit = f"{MAX_TEXT_LINES} lines or {MAX_TEXT} characters of text"
        raise Damaged(line.number, f"the input is past the limit of {limit}; keep the numbers alone")


def _page(raw: Iterable[tuple[int, str]], noise: list[Noise], skip: Container[int]) -> Page:
    page, gaps = Page([], [item for item in noise if item.line.number not in skip], []), 0
    for number, line in raw:
        for place, part in enumerate(line.split("\f")) if "\f" in line else ((0, line),):
            if place:
                page.breaks.append(len(page.lines))
                require_little_text(len(page.breaks), 0, Line(number, ""))
            if not (text := part.strip()):
                continue
            if skip and number in skip:
                page.noise.append(Noise(Line(number, text), SKIPPED))
                continue
            page.lines.append(Line(number, text))
            if not text[0].isalpha() and (" " in text or not text.isascii()):  # words have their own limit
                gaps += len(text.split(None, MAX_SEPARATORS + 1)) - 1
                if gaps > MAX_SEPARATORS:
                    limit = f"{MAX_SEPARATORS} gaps between fields"
                    raise Unreadable(number, f"the input is past the limit of {limit}")
    return page


def as_typed(text: str, skip: Container[int]) -> Page:
    return _page(enumerate(text.split("\n"), 1), [], skip)


def as_shown(text: str, skip: Container[int]) -> Page:
    """The outputs of a notebook, the number in a LaTeX document, and a table without its drawn box."""
    if (cells := documents.notebook(text)) is None:
        text, noise = documents.without_latex(text, skip)
        return _page(enumerate(documents.without_boxes(text).split("\n"), 1), noise, skip)
    lines = [cell for cell in cells if isinstance(cell, Line)]
    raw = ((number, documents.without_boxes(ESCAPES.sub("", part))) for number, part in lines)
    return _page(raw, [cell for cell in cells if isinstance(cell, Noise)], skip)


def without_furniture(page: Page) -> Page:
    """Without page numbers, running heads, and the fields of an OEIS entry that hold no terms."""
    lines, heads = without_pages(page.lines, page.breaks)
    fields: list[Noise] = []
    if any(documents.OEIS_TERMS.match(line.text) for line in lines):
        lines, fields = documents.oeis_entry(lines)
    return Page(lines, page.noise + heads + fields, [])


def unwrapped(lines: list[Line]) -> Iterator[Line]:
    """Join the lines that end in a backslash. Words that interrupt a number come out before it."""
    pieces: list[Line] = []
    for line in lines:
        number, text = line
        text = text.removeprefix(">").lstrip() if pieces else text  # as Mathematica wraps
        if pieces and pieces[-1].text[-1:].isdigit() and WORDS.match(text):
            yield line
        elif text.endswith("\\") and (text[:-1].isdigit() or not NO_WRAP.search(text)):
            pieces.append(Line(number, text.rstrip("\\")))
        elif whole := "".join([*(piece.text for piece in pieces), text]).strip():
            yield Line(pieces[0].number if pieces else number, whole)
            pieces = []
    if pieces:
        cause = "the input ends with a backslash, so the rest of this number is missing"
        raise Damaged(pieces[0].number, cause)
