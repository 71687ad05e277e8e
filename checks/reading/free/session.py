"""The question that each command asks, given the names that earlier commands defined."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checks.reading.entries import MAX_N, Line
from checks.reading.free.brackets import depth
from checks.reading.free.commands import AGGREGATE, NAME, Reader
from checks.reading.free.dialects import Dialect, Syntax
from checks.reading.free.stated import OMEGA, Stated, evaluate

LONGEST = 2000
# In this order, and after those of the tables.
REWRITES = {
    r"(?:(?<!\S)#(?= )|\\\\|(?<!\S)//(?= [a-z]+ [a-z])).*|\(\*.*?\*\)|/\*.*?\*/": "",  # comments
    r"^(?:def|class) .*(?:\n(?:[ \t].*)?)*|^@\S+$|^(?:import|from|using) [^;\n]*"  # definitions
    rf"|(?s:(?:{NAME} *:= *)?\b(?:proc|function)\b.*(?:\bend\b(?: proc| function)?|\}}))"
    rf"|(?s:^{NAME}[(\[] *[^\W\d][\w, ]*(?:_\w*|::\w+)?[)\]] *:?=(?!=).*)|^\([\w, ]*\) ?->.*"
    rf"|^(?:(?:const|let|var) )?{NAME} *:?= *(?:lambda\b|\(?[\w, ]+\)? *[-=]>|func<).*": "",
    rf"(?<![^\s;])({NAME}) *(?:([-+*]):?= *(\d+))(?= *(?:;|$))": r"\1 = \1\2\3",  # n += 1
    rf"(?<![^\s;])({NAME})([-+])\2(?= *(?:;|$))": r"\1 = \1\g<2>1",  # n++
    r"""\b(?:mpz|big|BigInt|Integer|ZZ|int)\(([\d^*]+)\)|\b(\d+)[nL]\b|(?<=\()["'](\d+)["']""": r"\1\2\3",
    r"(?<![\w.\\-])(?!(?:take|to|thru|by|mod|return|else|then)\b)([^\W\d][\w'-]*+)(?: ?@ ?| )(\d[\d^]*+)"
    r"(?:%\w+)?(?=[). ]*(?:$|[;\]]|//))": r"\1(\2)",  # w@100, and `w 100` as in Haskell, Coq and Lisp
}
BETWEEN_STATEMENTS = re.compile(r"\n|[;$] ?(?![^()]*\))|: (?=\w+ ?:=)")
ASSIGNMENT = re.compile(rf"(?:(?:const|let|var) )?({NAME}) *(?::=|=(?!=)|:) *(.+?):? *")
FILLED = re.compile(rf"({NAME})(?:\.(?:append|push)\(|\[\w+\] *:?=(?!=))")
KEYED = re.compile(r"(?!.*append)(?:\{|dict|for\b)")
PREVIOUS = re.compile(r"(?<![\w\"')\]] )(?<![\w\"')\]])(?:%(?![\w\"])|_(?!\w)|last\b|ans\b)")
PART = re.compile(
    rf"(?:print\w*\()?({NAME})(?:\[\[?(\d{{1,7}})\]\]?|\[[\d. ]++\]|(\(\d++\))\[\d*+:\d*+\])\)?"
)
ASIDE = re.compile(
    r" *(?!@?time +\w|print\w*\(.*[)\]], *\w)(?:(?:print\w*\(|N\[)?(?:#|(?:len|(?:Integer|String)?[Ll]ength|ndigits"
    r"|sizedigit|logint|(?:Run|[Cc]pu|get\w*)?time|TimeUsed|interface|kernelopts|default|fpprec|linel|nops"
    r"|(?:pol)?[Dd]egree)\b(?! +[\w./]))"
    r"|.*\.(?:ndigits|bit_length|nbits|time|perf_counter)\(\)(?: *- *\w+)?\)?$|.*\.length$)"
)
ARITHMETIC = re.compile(
    rf"{NAME}[(\[][\w^* ]+[)\]]\)? *(?:==|!=|[-+*/^%<>]|\bmod\b) *\d"
    r"|^(?:; )?(?i:i?factor\w*|evalf|float|log\d*|sqrt|isprime|mod)[(\[]"
)


class Question(NamedTuple):
    source: Line
    stated: list[Stated]
    # Beside values: the echo of a definition, a time or a length, or the very number that was assigned.
    reply: Literal["values", "echo", "arithmetic", "a number", "then a number"] | int = "values"


@dataclass
class Session:
    syntax: Syntax
    expected: int | None  # --n
    numbers: dict[str, int] = field(default_factory=dict)
    results: dict[str, str] = field(default_factory=dict)  # the calls behind names, and behind `%`

    def _expanded(self, text: str) -> str:
        text = PREVIOUS.sub(lambda _: self.results.get("%", ""), text)[:LONGEST]
        return re.sub(rf"\b({NAME})(?!\[\d|\(| *:?=)", lambda m: self.results.get(m[1], m[0]), text)[:LONGEST]

    def _assign(self, piece: str, reader: Reader) -> str | None:
        """Remember x = 100 or x = w(100), and give the right side."""
        if not (match := ASSIGNMENT.fullmatch(piece.strip())) or depth(piece):
            return None
        name, right = match[1], self._expanded(match[2])
        value = evaluate(right, self.numbers)
        self.numbers.pop(name, None)
        self.results.pop(name, None)
        if value is not None and abs(value) <= MAX_N + 1:
            self.numbers[name] = value
        elif reader.in_code(right) or re.fullmatch(r"[\[{(][\d, ]+[\]})]", right):
            self.results[name] = right
        return right

    def _indices(self, text: str, last: str, reader: Reader, dialect: Dialect) -> list[Stated]:
        """v[100] is a place in a stored list, or a key. Of an unknown list it may be ω(99) or ω(100)."""
        name, place, sliced = part.groups() if (part := PART.fullmatch(last)) else ("", None, None)
        if place and (listed := reader.in_code(stored := self.results.get(name, ""))):
            k, is_keyed = max(0, int(place) - dialect.counts_from), KEYED.match(stored)
            return reader.stated([int(place)] if is_keyed else listed[0].indices[k : k + 1])
        is_call = dialect.name == "Mathematica" or dialect.counts_from == 0 or re.fullmatch(OMEGA, name)
        return [] if part and name not in self.results and (sliced or not is_call) else reader.in_code(text)

    def ask(self, code: str, line: Line, dialect: Dialect) -> Question:
        reader = Reader(self.syntax, line, {} if dialect.is_shell else self.numbers, self.expected)
        tables = [d.typed for d in self.syntax.dialects if d.is_shell == dialect.is_shell]
        for table in tables if dialect.is_shell else [*tables, REWRITES]:
            for old, new in table.items():
                code = re.sub(old, new, code, flags=re.MULTILINE)
        if dialect.is_shell:
            counts = re.search(r"(?:^|\| *)wc\b[^|;]*$|^echo \$\?$|^nproc$", code)
            return Question(line, reader.in_shell(code), "a number" if counts else "values")
        pieces = [piece for piece in BETWEEN_STATEMENTS.split(code[-LONGEST:]) if piece.strip(" :")]
        if not pieces:
            return Question(line, [], "echo")
        kept, right = list[str](), None
        for piece in pieces:
            in_loop = (piece[0] in " \t" or "\n" not in code) and any(re.match(r" *for\b", k) for k in kept)
            right = None if in_loop else self._assign(piece, reader)
            kept += [piece] * (right is None)
        text = self._expanded("; ".join(kept)) + f"; {right}" * bool(right)
        last = (right or pieces[-1]).strip()
        self.results |= dict.fromkeys(FILLED.findall(code), text)
        if right and (echo := evaluate(right, self.numbers)) is not None:
            return Question(line, [], echo)
        if all(map(ASIDE.match, [*kept, last])):
            return Question(line, [], "a number")
        stated = self._indices(text, last, reader, dialect)
        self.results["%"] = text if stated else ""
        if stated and ARITHMETIC.search(text) and not AGGREGATE.search(text):
            return Question(line, [], "arithmetic")
        return Question(line, stated, "then a number" if stated and ASIDE.match(last) else "values")
