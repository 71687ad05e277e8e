"""How any text may mention an index, whichever system wrote it. Only the second look uses these patterns."""

import re

from checks.reading.entries import Line

Objection = tuple[Line, str]

INDEX = r"\d{1,3}(?:[,_]\d{3}){1,2}+(?!\d)|\d{1,7}+(?:(?:\^|\*\*)\{?\d\}?|e\d|k\b)?+"
# What follows a function's name: (5), [5], _5, _{5}, or a space and 5.
CALL = (
    rf"(?:_?(?P<open>[(\[{{]) *+(?:n ?= ?)?| (?:at|of) |[_ ]?)(?P<n>{INDEX})(?:[nL]|%\w+)?(?!\w|\.\d)"
    r"(?(open)(?P<more>,(?:[^()\n]|\([^()\n]*+\)){0,40}+)? *+[)\]}]|(?:\)(?= ?[\d=]))?)"
)
# Something short that ends as prompts do.
PROMPT = (
    r"(?:[^\s#]{0,60}[>?$\u276f]|\S{1,60}@.{0,80}?[$#%>]|\w+ [<>]|ps .{0,80}>|in ?\[[\d ]+\]:=?|\(%i\d+\)|sage:"
    r"|#[a-z]+|\.{3,4}:)(?: +|$)"
)
UNIT = (
    r"(?:%|-?(?:decimal )?(?:digit|bit)|(?:[mn\u00b5\u03bcu]?s|h|min|it|[kmg]i?b)\b|(?:milli|micro)?sec|minute"
    r"|hour|byte|thread|core|cpu|worker|job|process|loop|run|alloc|error|warning|call|times|element|method|entr)"
)
LABEL = r"\W*+(?:[a-z]*+ ?\W?\d++\W++)?"  # of an output
YEARS = range(1990, 2050)


def index(text: str) -> int:
    """The value of 10000, 10,000, 10^4, 1e4 or 10k."""
    plain = re.sub(r"[,_{}]", "", text.lower().replace("k", "e3"))
    base, sign, power = re.split(r"(\^|\*\*|e|$)", plain, maxsplit=1)
    return int(int(base) * 10 ** int(power) if sign == "e" else int(base) ** int(power or 1))
