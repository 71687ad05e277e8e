"""--pattern: the user says where n and the value stand, and nothing is guessed."""

import re
from collections.abc import Iterator

from checks.errors import UsageError
from checks.reading.entries import DIGIT, Entry, Line, Reading, Unreadable, entry, refusal

LONGEST = 500
HOLE = re.compile(r"\{(n|value)\}")
INTEGER = re.compile(r"[-+\u2212]?[0-9]++")
# A hole takes in whatever stands in its place, so that 1121.5 or inf is seen and refused, not cut or missed.
WORD = r"[-+\u2212\w.,^*/]"
FIRST = rf"(?<!{WORD}){WORD}+?"
INNER = {"n": rf" *+{WORD}{{1,30}}? *+", "value": r"(?:[0-9]++|.){0,200}?"}
LAST = r""" *+(?:["'(\[{<]|[^\s"'()\[\]{}<>;|]*+)"""
GOES_ON = re.compile(
    r"\s*+[-+*/^x\u00d7] ?[0-9]|\s++(?:e[-+]?[0-9]|\.\.|\u2026)|[(\[<]+(?:\.\.|\+\+|[0-9]+>>)"
)
FRACTION = re.compile(r"\.[0-9.]|[eE][-+]?[0-9]")
GROUP = re.compile(r"\s[0-9]{3}(?![\w.])")


def compiled(template: str) -> re.Pattern[str]:
    parts = HOLE.split(template.strip())
    holes = parts[1::2]
    if holes.count("value") != 1 or holes.count("n") > 1:
        raise UsageError("a pattern holds {value} once and {n} at most once, as in 'omega({n}) = {value}'")
    if len(template) > LONGEST or "\n" in template:
        raise UsageError(f"a pattern is one line of at most {LONGEST} characters")
    if "" in parts[2:-1:2] or any(text[:1].isdigit() for text in parts[2::2]):
        raise UsageError("in a pattern, each of {n} and {value} needs something other than a digit after it")
    source = ""
    for place, part in enumerate(parts):
        if place % 2 == 0:
            # A space stands for any run of spaces, since columns are padded. After the last, a value is due.
            source += r"\s++".join(map(re.escape, re.split(r"\s+", part)))
        elif place == 1 and not parts[0]:
            source += f"(?P<{part}>{FIRST if parts[2] else FIRST[:-1]})"
        elif place == len(parts) - 2 and not parts[-1]:
            source = source.removesuffix(r"\s++") + r"(?:\s++|$)" * source.endswith(r"\s++")
            source += f"(?P<{part}>{LAST})"
        else:
            source += f"(?P<{part}>{INNER[part]})"
    return re.compile(source)


def _unwrapped(lines: list[Line]) -> Iterator[Line]:
    """A backslash after a digit carries the number on to the next line."""
    pieces: list[Line] = []
    for line in lines:
        pieces.append(line)
        if line is lines[-1] or not re.fullmatch(r"[0-9]\\", line.text[-2:]):
            yield Line(pieces[0].number, "".join(piece.text[:-1] for piece in pieces[:-1]) + line.text)
            pieces = []


def _matches(pattern: re.Pattern[str], line: Line) -> Iterator[Entry]:
    for match in pattern.finditer(line.text):
        found = {name: re.sub(r"[.,:]$", "", text.strip()) for name, text in match.groupdict().items()}
        n, value = found.get("n"), found["value"]
        if n is not None and not DIGIT.search(n):  # a header, or the source of the program
            continue
        if not value:
            raise Unreadable(line.number, "the pattern matches, but the value is missing", line.text)
        at_end = match.end("value") == match.end()
        goes_on = GOES_ON.match(line.text, match.end()) or (
            len(value) < 4 and GROUP.match(line.text, match.end())
        )
        if (
            not INTEGER.fullmatch(value)
            or (at_end and goes_on)
            or FRACTION.match(line.text, match.end("value"))
        ):
            raise refusal(
                Line(line.number, line.text[match.start("value") :]), "this {value} is not an integer"
            )
        if n is not None and not n.isdigit():
            raise Unreadable(line.number, "this {n} is not a whole number from 0 up", n)
        yield entry(n, value, line.number)


def read(lines: list[Line], template: str) -> tuple[Reading, list[Line]]:
    """Every match, and the lines that have none."""
    pattern = compiled(template)
    found = [(line, list(_matches(pattern, line))) for line in _unwrapped(lines)]
    entries = [e for _, matches in found for e in matches]
    if not entries:
        raise Unreadable(None, "no line matches the pattern", template)
    unmatched = [line for line, matches in found if not matches]
    notes = [
        f"the pattern matched {len(found) - len(unmatched)} of the lines, and not the other {len(unmatched)}"
    ]
    return Reading(entries, notes * bool(unmatched), reader="pattern"), unmatched
