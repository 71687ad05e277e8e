"""One table for each system, in the TOML files here. To teach the guesser another, add a table."""

import re
import tomllib
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files

from checks.reading.entries import LONGEST_LINE

FILES = ("languages", "algebra", "terminals")  # where two tables share a mark, the earlier has it
OPENINGS = ("prompt", "more", "label", "comment", "request")


@dataclass(frozen=True, eq=False)
class Dialect:
    """Each text is a regular expression. One of several lines matches what any of them does."""

    name: str
    known_by: str = ""  # found in some line of its output; empty if no other system could be misread by it
    prompt: str = ""  # opens a command
    more: str = ""  # opens the later lines of a command
    label: str = ""  # opens an answer
    comment: str = ""  # opens a comment
    request: str = ""  # asks the user for n
    chatter: str = ""  # whole lines: banners, timings, warnings
    printed: dict[str, str] = field(default_factory=dict)  # rewrites of its output: types, suffixes, prefixes
    typed: dict[str, str] = field(default_factory=dict)  # rewrites of its commands, towards Python
    loops: list[str] = field(default_factory=list)  # with the holes that commands.py explains
    opens_block: str = ""  # a word that `end`, `od` or `done` closes
    wraps_bare: bool = False  # the later lines of a command have no prompt
    counts_from: int = 1  # the first place of a list
    is_shell: bool = False


@cache
def every_dialect() -> list[Dialect]:
    tables = (tomllib.loads((files(__name__) / f"{name}.toml").read_text("utf-8")) for name in FILES)
    return [Dialect(name, **table) for file in tables for name, table in file.items()]


def _any_of(patterns: list[str], frame: str = "%s") -> re.Pattern[str]:
    return re.compile(frame % "|".join(filter(None, patterns)).replace("\n", "|"), re.IGNORECASE)


class Syntax:
    """The tables of the systems that these lines may come from."""

    def __init__(self, lines: list[str]) -> None:
        text = "\n".join(line[:LONGEST_LINE] for line in lines)
        self.dialects = known = [d for d in every_dialect() if re.search(d.known_by, text, re.MULTILINE)]
        marks = ((f"{column}_{k}", getattr(d, column)) for column in OPENINGS for k, d in enumerate(known))
        self.openings = _any_of([f"(?P<{name}>{mark})" for name, mark in marks if mark])
        self.prompts = _any_of([mark for d in known for mark in (d.prompt, d.more)], r"(?:(?:%s)\s*)*")
        self.chatter = _any_of([d.chatter for d in known])
        self.printed = [(_any_of([old]), new) for d in known for old, new in d.printed.items()]

    def opening(self, text: str) -> tuple[str, Dialect | None, str]:
        """The entry whose mark opens this text, its system, and the rest of the text."""
        match = self.openings.match(text[:LONGEST_LINE])
        if not (match and match.lastgroup):
            return "", None, text
        column, _, place = match.lastgroup.partition("_")
        return column, self.dialects[int(place)], text[match.end() :].strip()

    def rewritten(self, text: str) -> str:
        for pattern, replacement in self.printed:
            text = pattern.sub(replacement, text)
        return text.strip()
