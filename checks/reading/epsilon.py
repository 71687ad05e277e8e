"""The ε that a file states. Its values must not pass as those of another member of the family."""

import re
from collections.abc import Iterable, Iterator

from checks.reading.entries import LONGEST_LINE, Epsilon, Line

NAME = r"(?<![^\W\d_])(?:\\?(?:var)?eps(?:ilon)?s?|[\u03b5\u03f5])"
IS = r"""["']? ?(?::?=|[: ]) ?["'(\[{ ]*+"""
WHOLE = r"-?\d{1,4}+(?![\w^*]|\.\d)"
FIRST, SECOND = rf"(?P<first>{WHOLE})", rf"(?P<second>{WHOLE})"
FORMS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{NAME}(?:_?[2\u2082]\))?{IS}{FIRST} ?, ?{SECOND}",
        rf"{NAME}_?[1\u2081]{IS}{FIRST}",
        rf"{NAME}_?[2\u2082]{IS}{SECOND}",
        rf"\be_?1{IS}{FIRST}[\"',; ]++e_?2{IS}{SECOND}",
        rf"(?:omega|\u03c9|\bw)[(\[]\w++ ?[,;] ?[(\[{{]?{FIRST}, ?{SECOND}[)\]}}]",
    )
]
LETTER = re.compile(r"[^\W\d]")
DEFINITION = re.compile(r"\b(?:def|function|lambda|proc)\b")  # its ε is only a default
FIELD = re.compile(rf"{NAME}(?:_?[12])?|e_?[12]", re.IGNORECASE)


def epsilons(lines: Iterable[Line]) -> dict[Epsilon, Line]:
    """Each ε that these lines state, with the first that does."""
    stated: dict[Epsilon, Line] = {}
    for line in lines:
        text = line.text[:LONGEST_LINE].replace("\u2212", "-")
        if not LETTER.search(text) or DEFINITION.search(text):
            continue
        found = [match.groupdict() for form in FORMS for match in form.finditer(text)]
        for groups in found + [{"first": "0", "second": "0"}] * ("--stern" in text):
            first, second = (int(groups[name]) if name in groups else None for name in ("first", "second"))
            stated.setdefault(Epsilon(first, second), line)
    return stated


def field_as_lines(name: str, cells: Iterable[Line]) -> Iterator[Line]:
    """A column or a field that names an ε, as the lines that would say the same."""
    if FIELD.fullmatch(name):
        for text, number in {cell.text: cell.number for cell in reversed(list(cells))}.items():
            yield Line(number, f"eps{name[-1] * name[-1].isdigit()} = {text}")
