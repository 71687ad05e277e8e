"""From printed tokens to statements: a title, an index in a comment, or a line of values with its label."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from checks.reading.entries import DIGIT, LONGEST_LINE, Damaged, Line, Unreadable, refusal, skippable
from checks.reading.free import brackets, prose
from checks.reading.free.columns import Header, header_of
from checks.reading.free.labels import LETTER, TWO_LETTERS, VALUE_WORD, Worded, read_words, unexplained
from checks.reading.free.session import Question
from checks.reading.free.stated import MARK, OMEGA, Stated, statements
from checks.reading.free.tokens import Token

# As sha256sum, shasum, openssl and PowerShell print it. Sixty-four decimal digits are a number.
DIGEST = re.compile(r"(?i)(?<![0-9a-z.])(?![0-9]{64})[0-9a-f]{64}(?![0-9a-z])")
RECORD = re.compile(r"""\[?\s*+\{\s*+(?:["']?\d++["']?:\s*+\{\s*+)?(?:["'][^0-9"']|[^\W\d]\w*+ ?[:=](?!=))""")
BRACKETS = re.compile(r"[\[{(][\s\[{(]*+(?:[^\w\s]|\d|$|\w++[(\[]\d++[)\]] ?[-=])|<\s*+\d")
NEXT_LABEL = re.compile(r"(?<=\d)[,;]? ++(?=[^\W\d]\w{0,30}+[(\[] *+\d{1,7}+[)\]] ?[:=])")
GIVES_A_VALUE = re.compile(rf"{MARK}[\s,;:=]*+(?:\S+ ?= ?|is )?-?\d++(?![\d.]| ?[a-z])|{MARK} ?:?= ?\S")
OF_ITS_LINE = re.compile(rf"(?i)\W*(?:(?:this|that|is|at|for|values?|my) )*{MARK}(?:, [a-z ]+| exact\w*)?\W*")
OTHER_CALL = re.compile(rf"(?i)(?<![\w\\])(?!(?:{OMEGA}|f)\b)\w+[(\[]\d")
STANDS_ALONE = re.compile(r"(?<![\w./\\-])\d++(?![\w/\\-]|\.\w)")
SIGN_OR_DOTS = re.compile(r"(?<!-)-(?!-)|[−…⋮]|\.\.")
NOTHING = r"-?(?:nan|inf(?:inity)?|none|null|nil|undefined|\w*error|overflow|time ?out|failed)\W*+"
NO_VALUE = re.compile(rf"(?i){MARK} ?=\s*+[^\s\\]+$|(?:{MARK}|{VALUE_WORD}) ?[:=]\s*+{NOTHING}$")


class Title(NamedTuple):
    line: Line
    words: str
    stated: list[Stated]
    header: Header | None
    is_explained: bool  # it has no number but indices and known noise


class Value(NamedTuple):
    # Figures may go on from the line above, and do "inside" a bracket. The 100 of `Enter n: 100` is "typed".
    kind: Literal["labelled", "figures", "inside", "typed", "digest"]
    line: Line  # without its label, and so perhaps empty
    label: str | None = None  # empty for an output's label
    stated: Sequence[Stated] = ()


Statement = Question | Stated | Title | Value


def _comment(line: Line, *, is_beside: bool) -> list[Stated]:
    """A comment that gives a value of its own states nothing of the values near it."""
    text = line.text[:LONGEST_LINE]
    try:
        stated, rest = statements(prose.without(prose.BESIDE, text), line) if DIGIT.search(text) else ([], "")
    except Unreadable:  # a comment may speak of any n
        return []
    in_passing = bool(LETTER.search(rest))
    is_remote = not OF_ITS_LINE.fullmatch(rest) if is_beside else OTHER_CALL.search(text)
    if GIVES_A_VALUE.search(rest) or (in_passing and is_remote):
        return []
    return [s._replace(in_passing=in_passing, place="beside" if is_beside else "comment") for s in stated]


def _title(line: Line, worded: Worded, header: Header | None) -> Title:
    words = worded.words.strip("$*` ")
    gives_units = header and words.count(header.separator) == len(header.names) - 1
    if prose.TROUBLE.match(words):
        raise skippable(line, "this reports an error, or stands in place of a number", Damaged)
    if SIGN_OR_DOTS.search(words) and not (gives_units or LETTER.search(words) or MARK in words):
        raise refusal(line, "this may belong to a value", skip=True)
    if NO_VALUE.search(words):
        raise skippable(line, "this label has no value")
    in_passing = bool(TWO_LETTERS.search(words)) or not re.search(r"[\d)\]}][$*` :=]*$", line.text)
    stated = [s._replace(in_passing=in_passing) for s in worded.stated]
    return Title(line, words, stated, None if stated else header_of(line.text), worded.is_explained)


def _value(token: Token, stated: list[Stated], words: str, value: str) -> Value:
    line, is_small = Line(token.line.number, value), not stated and re.fullmatch("[0-9]{1,7}", value)
    if is_small and (re.fullmatch(rf"(?i)[km] ?[:=]|{OMEGA} ", words) if words else token.role == "request"):
        return Value("typed", line, words or None)
    if words or stated or token.role == "label":
        return Value("labelled", line, words or (None if stated else ""), stated)
    return Value("figures", line)


def _worded(token: Token, header: Header | None) -> Iterator[Statement]:
    number, text = line = token.line
    is_record = RECORD.match(text[:LONGEST_LINE])
    if len(text) <= LONGEST_LINE and (digest := DIGEST.search(text)):
        stated, rest = statements(text.replace(digest[0], " "), line)
        if not STANDS_ALONE.search(prose.without(prose.BESIDE + prose.IN_WORDS, rest)):
            yield Value("digest", Line(number, digest[0].lower()), None, stated)
            return
        if not is_record:
            raise unexplained(line)
    is_list = BRACKETS.match(text[:LONGEST_LINE])
    is_whole = not text or is_record or (is_list and brackets.depth(text) > 0)
    rest = prose.without(prose.BESIDE, text).strip() if is_list and not is_whole else text
    if is_whole or BRACKETS.match(rest[:LONGEST_LINE]):
        yield _value(token, [], "", rest)
        return
    for part in NEXT_LABEL.split(text):
        if (worded := read_words(part, line)).value:
            yield _value(token, *worded[:3])
        elif worded.words.strip(" .,;") or worded.stated or ".." in worded.words:
            yield _title(line, worded, header)


def read_statements(items: Iterable[Question | Token]) -> Iterator[Statement]:
    depth, header = 0, None  # an open bracket or a header decides how the next line is read
    for item in items:
        found: Iterable[Statement]
        if isinstance(item, Question):
            found, depth, header = [item], 0, None
        elif item.role in ("comment", "beside"):
            found = _comment(item.line, is_beside=item.role == "beside")
        elif item.role != "label" and depth > 0:
            found = [Value("inside", item.line)]
        elif item.role == "figures" or (item.role != "label" and header and header.fits(item.line.text)):
            found = [Value("figures", item.line)]
        else:
            found = _worded(item, header)
        for statement in found:
            if isinstance(statement, Title):
                header = statement.header or header
            elif isinstance(statement, Value):
                text, is_inside = statement.line.text, statement.kind == "inside"
                depth = depth * is_inside + (brackets.depth(text) if is_inside or text[:1] in "[{(" else 0)
            yield statement
