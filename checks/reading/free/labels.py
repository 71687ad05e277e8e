"""One line with words in it: a title, or a value with its label."""

import re
from typing import NamedTuple

from checks.reading.entries import DIGIT, LONGEST_LINE, Line, Unreadable, refusal, whole_number
from checks.reading.free import prose
from checks.reading.free.stated import MARK, OMEGA, Stated, statements

VALUE_WORD = (
    rf"(?:(?<![^\W_]){OMEGA}(?:\(n\)|\[n\]|_n)?|\b(?:results?|answers?|values?|output|got|total|sum))"
)
SIGN = r"(?::=|==?>?|->|[:?→↦]|\bis\b:?|\bequals\b|\bare\b:?)"
LABEL = re.compile(
    rf"(?i)(?P<label>.*?(?:{SIGN}|(?:{MARK}[)\]]?|^[|\s\"]*{VALUE_WORD}\"?)[\s,;|]|{VALUE_WORD}\s"
    r"|[^\W\d]\s(?=\s*+\d{10})))[\s|$*`]*+(?=[-+−]?[\"']?\d)"
)
LIST_LABEL = re.compile(
    rf"(?i)((?!n ?[:=]).*?[^\s:=] *+{SIGN})\s*+(?=[\[{{(<][\s\[{{(<|]*+(?:[-\d\"']|\w+ ?[:=]|$))"
)
# A label says that the value is equal to something. One that denies it, or changes the sign, is not a label.
DENIAL = re.compile(
    r"(?i)[!<~≠≈≤≥/]|(?<![-=])>|(?<!\w)[-−](?![\s>])|\b(?:not|minus|negative)\b"
    rf"|\b(?:log|ln|sqrt|twice|half|digits|len|(?:digits|length|square) of)[ (]*+{MARK}"
)
AFTER = re.compile(rf"(?i)[\s,;=(\[]*+(?:(?:for|at|is) )?(?:{MARK}[)\]]?)?[\s$*`]*+[.;:]?[\s$*`]*+")
LETTER = re.compile(r"[^\W\d_]")
TWO_LETTERS = re.compile(r"[^\W\d_]{2}|[\u3040-\ud7af]")  # or one character that is a word
# A damaged row or a value in a sentence must not pass for a title.
LIKE_DATA = re.compile(
    rf"(?i)\d{{10}}|^\W*+\d++[\s,;:|\"]++\d|[\t,;|]\"?\d++\"?(?:[\t,;|]|$)|{MARK}|\bn ?[-+] ?\d"
    rf"|{VALUE_WORD}\W*\d(?!\.\d+-)"
)
END = 200


class Worded(NamedTuple):
    stated: list[Stated]
    words: str  # the title or the label, with a mark in place of each statement
    value: str = ""
    is_explained: bool = True


def unexplained(line: Line) -> Unreadable:
    cause = "a number here is not a value, an index or a known kind of noise"
    return refusal(line, cause, skip=True, among_words=True)


def _is_explained(words: str) -> bool:
    return not (DIGIT.search(words) and DIGIT.search(prose.without(prose.IN_WORDS, words)))


def _without_statements(text: str, line: Line) -> tuple[list[Stated], str]:
    if len(text) <= LONGEST_LINE:
        return statements(text, line)
    (first, start), (last, end) = (statements(part, line) for part in (text[: 2 * END], text[-END:]))
    return first + last, start + text[2 * END : -END] + end


def _trimmed(value: str) -> str:
    """Without what may follow a value: the end of a sentence, or the mark of a statement such as (n = 5)."""
    start, end = value[:-END], value[-END:]
    last = max(map(end.rfind, "0123456789")) + 1
    return start + end[:last] if last and AFTER.fullmatch(end, last) and end[last:] != "," else value


def read_words(text: str, line: Line) -> Worded:
    if (listed := LIST_LABEL.match(text[:END])) and not re.search(r"\b(?:n|index|eps\w*) ?[:=]$", listed[1]):
        stated, label = statements(listed[1], line)
        if not DENIAL.search(label) and _is_explained(label):
            return Worded(stated, label, text[listed.end() :])
    stated, text = _without_statements(prose.without(prose.BESIDE, text).strip(), line)
    if text[:1].isdigit() or re.match(r"[-+−\"'|$*`.]+ ?\d", text[:END]):
        value = _trimmed(text).strip("$*` ")
        if MARK not in value and not TWO_LETTERS.search(value[:END] + value[-END:]):
            return Worded(stated, "", value)
    start = 0
    while match := LABEL.match(text[: 2 * END], start):
        label, value, start = text[: match.end("label")], _trimmed(text[match.end() :]), match.end()
        clean = not re.search(rf"[^\W\d_]|[{MARK}:/=]", value[:END] + value[-END:])
        if clean and not stated and whole_number(value) is None and len(text) <= END and _is_explained(text):
            break  # as `arXiv:2506.13375` is
        if clean and not DENIAL.search(label) and _is_explained(label):
            return Worded(stated, label, value)
    if len(text) <= LONGEST_LINE and _is_explained(text):
        return Worded(stated, text)
    if len(text) > LONGEST_LINE or LIKE_DATA.search(text) or not TWO_LETTERS.search(text):
        raise unexplained(line)
    return Worded(stated, text, is_explained=False)
