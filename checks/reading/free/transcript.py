"""From tokens to questions, each followed by what was printed in answer, without the replies that are no value."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checks.reading.entries import Damaged, Line, skippable
from checks.reading.free.brackets import depth
from checks.reading.free.dialects import Dialect, Syntax
from checks.reading.free.prose import SECONDS, TROUBLE
from checks.reading.free.session import LONGEST, Question, Session
from checks.reading.free.stand_ins import is_figures
from checks.reading.free.tokens import ANSWER, LIKE_A_VALUE, Token

CLOSES = re.compile(r"\b(?:od|done|end(?! if)(?: do| proc| function)?)\b")
SHORT_NUMBER = re.compile(r"(?:\w+ ?:?= ?)?\[?(\d{1,10})(?:\.\d*)?\]?")
LIKE_A_ROW = re.compile(r"(?:[=:>]|\bis) *+-?\d++$|\d{14}|^\d++\W++\d")
DEFINED = re.compile(r"\([\w, ]*\) ?->|\w+\([^\W\d][\w, ]*\) :=")  # the echo, in a piped session
MOST_LINES = 200  # of one command


class Exchange(NamedTuple):
    dialect: Dialect
    code: list[Line]
    printed: list[Token]

    def goes_on_with(self, token: Token) -> bool:
        """Is this another line of the command?"""
        if self.printed or not 0 < len(self.code) <= MOST_LINES or token.raw.startswith("***"):
            return False
        is_bare = self.dialect.wraps_bare and token.role in ("text", "figures", "comment", "beside")
        is_bare = is_bare and not (ANSWER.fullmatch(token.raw) or LIKE_A_VALUE.search(token.raw[:LONGEST]))
        if not (is_bare or re.match(r">(?!>>)", token.raw)):
            return token.role == "more"
        text = "\n".join(line.text[:LONGEST] for line in self.code[-MOST_LINES // 4 :])[-LONGEST:]
        opened = len(re.findall(self.dialect.opens_block or "(?!)", text))
        return opened > len(CLOSES.findall(text)) or depth(text) > 0 or text.endswith(("=", ","))


def _exchanges(tokens: list[Token]) -> list[Exchange]:
    exchanges = [Exchange(Dialect("none"), [], [])]
    for token in tokens:
        role, (number, text), raw, dialect = token
        if role == "chatter":
            continue
        if exchanges[-1].goes_on_with(token):
            text = "" if role in ("comment", "beside") else raw[2:] if raw.startswith(">") else text
            exchanges[-1].code.append(Line(number, text))
        elif dialect or (role == "label" and DEFINED.match(text)):
            exchanges.append(Exchange(dialect or exchanges[0].dialect, [token.line] * bool(text), []))
        else:
            exchanges[-1].printed.append(Token("text", Line(number, raw), raw) if role == "more" else token)
    return exchanges


def _echoes(definition: str, text: str) -> bool:
    """The echo of a definition has no number that the definition lacks. Maxima gives exponents a line."""
    numbers = set(re.findall(r"\d+", text[:LONGEST]))
    if is_figures(text):
        return ":=" in definition and numbers <= {"1", "2"}
    return numbers <= {*"0123", *re.findall(r"\d+", definition)} and not LIKE_A_ROW.search(text)


def _answers(question: Question, code: str, printed: list[Token]) -> Iterator[Token]:
    (source, _, reply), answered, failed = question, False, False
    is_timed = re.search("time(?!out)|elapsed", code, re.IGNORECASE)
    for token in printed:
        number, text = token.line
        short = SHORT_NUMBER.fullmatch(text)
        failed = failed or (not answered and bool(TROUBLE.match(text)))
        if not text or token.role in ("comment", "beside"):
            yield token
        elif is_timed and (SECONDS.fullmatch(text.strip("[]")) or set(text.split()) == {"0"}):
            answered = True
        elif reply == "arithmetic" and "==" in code and text.strip("[]").lower() == "true":
            continue  # the second look judges the equation
        elif reply == "arithmetic":
            cause = f"line {source.number} asks for something computed from a value, not for the value"
            raise skippable(Line(number, ""), cause, Damaged)
        elif failed and not (is_figures(text) or LIKE_A_ROW.search(text[-LONGEST:])):
            continue
        elif reply != "echo" or answered or (token.role == "label" and short) or not _echoes(code, text):
            is_aside = reply == "then a number" and token is printed[-1]
            if not (short and (is_aside if answered else reply in ("a number", int(short[1])))):
                yield token
            answered = True


def transcript(tokens: list[Token], syntax: Syntax, n: int | None) -> Iterator[Question | Token]:
    session = Session(syntax, n)
    for dialect, lines, printed in _exchanges(tokens):
        if code := "\n".join(line.text[:LONGEST] for line in lines):
            yield (question := session.ask(code, lines[0], dialect))
        yield from _answers(question, code, printed) if code else printed
