"""From lines to tokens: what was typed, what was printed, a comment, or a system's chatter."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from checks.reading.entries import LONGEST_LINE, Line, Unreadable
from checks.reading.free.dialects import Dialect, Syntax
from checks.reading.free.stand_ins import is_figures
from checks.reading.text.lines import require_little_text

COMMAND_WEIGHT = 4
# In a piped session nothing is echoed, and the answer follows the prompt.
ANSWER = re.compile(
    r"[-+\d\[\]{}(),.\s]*+(?<=[^-+])|\d++ ?(?:[:;|]|->|=>?) ?-?\d++|-?\d++n"
    r"|(?:[^\W\d]\w*\(\d+\) ?[=:]|[A-Za-z ]+:|n ?= ?\d+(?::|,? [^\W\d]+ ?=)) ?-?\d++(?: +[(\[].*)?"
)
# The patterns of chatter end in .*, which must not swallow a value or an index.
LIKE_A_VALUE = re.compile(
    r"(?i)\d{14}|(?:omega|ω|\b[aw])[(\[]\d+[)\]]|\bn ?= ?\d|\./\S+ \d"
    r"|\b(?:omega|result|answer|value|giv(?:es|ing))(?: is| ?[:=])? -?\d++(?!\.\d)"
)
CLOSED_COMMENT = re.compile(r"/\*.*?\*/|\(\*.*?\*\)|<!--.*?-->")
COMMENT_AFTER = re.compile(r"(?<![|\[#])(?:(?<![^\W\d] )#|#(?!\d))|\s(?://|\\\\|/\*|\(\*|%(?= [^\d]))")
WHOLE_RECORD = re.compile(r"""\[?\{ ?["'a-z].*[}\]],?""")
SPREADSHEET_ERROR = re.compile(r"#(?:N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\?)")
BEFORE_A_USER = re.compile(r"\d[\]})]?(?=[a-zA-Z_(\[][^@]{0,100}@)")

# "label" is what follows an output's label, and "request" what follows `Enter n:`.
Role = Literal["prompt", "more", "figures", "text", "label", "request", "comment", "beside", "chatter"]


class Token(NamedTuple):
    role: Role
    line: Line  # without its prompt or label, and so perhaps empty
    raw: str
    dialect: Dialect | None = None


def _is_chatter(text: str, syntax: Syntax) -> bool:
    return bool(not text[LONGEST_LINE:] and syntax.chatter.fullmatch(text)) and not LIKE_A_VALUE.search(text)


def _printed(text: str, role: Role, syntax: Syntax) -> Iterator[tuple[Role, str]]:
    if _is_chatter(text, syntax):
        yield "chatter", text
        return
    column, _, rest = syntax.opening(text := syntax.rewritten(text))
    if column == "comment":
        closed = CLOSED_COMMENT.match(text[:LONGEST_LINE])
        yield "comment", closed[0] if closed else text
        text = text[closed.end() :].strip() if closed else ""
    elif column in ("label", "request"):
        role, text = ("label", syntax.rewritten(rest)) if column == "label" else ("request", rest)
    after = COMMENT_AFTER.search(text, max(0, len(text) - LONGEST_LINE))
    if after and text.count('"', 0, after.start()) % 2 == 0 and not WHOLE_RECORD.fullmatch(text):
        yield "beside", text[after.start() :].strip()
        text = text[: after.start()].strip()
    if text or column == "label":
        yield role, text


def _tokens(number: int, raw: str, syntax: Syntax) -> Iterator[Token]:
    column, dialect, rest = syntax.opening(raw)
    following, _, after = syntax.opening(rest) if column in ("prompt", "more") else ("", None, rest)
    if after == rest:  # `Compute` is a mark, but also part of its command
        following = ""
    is_answer = following in ("prompt", "more", "label") or (following == "comment" and rest[1:2] == " ")
    if column == "more" and following in ("", "comment", "request"):
        yield Token("more", Line(number, re.sub(r"^\S+ ?", "", raw)), raw)
    elif column == "prompt" and not (is_answer or ANSWER.fullmatch(rest) or _is_chatter(rest, syntax)):
        yield Token("prompt", Line(number, rest), raw, dialect)
    elif error := SPREADSHEET_ERROR.search(raw):
        raise Unreadable(number, "a spreadsheet's error stands in place of a number", error[0])
    else:
        prompts = syntax.prompts.match(raw[:LONGEST_LINE]) if column in ("prompt", "more") else None
        if prompts:
            yield Token("prompt", Line(number, ""), raw, dialect)
        printed = _printed(raw[prompts.end() if prompts else 0 :], "label" if prompts else "text", syntax)
        yield from (Token(role, Line(number, text), raw) for role, text in printed)


def _parts(text: str, syntax: Syntax) -> list[str]:
    """Where a program prints no last newline, the shell's prompt follows on the same line."""
    end = BEFORE_A_USER.search(text) if "@" in text and not syntax.opening(text)[0] else None
    shell = syntax.opening(text[end.end() :])[1] if end else None
    return [text[: end.end()], text[end.end() :]] if end and shell and shell.is_shell else [text]


def tokens(lines: list[Line]) -> tuple[list[Token], Syntax]:
    kinds = [(line, is_figures(line.text)) for line in lines]
    worded = [line for line, is_bare in kinds if not is_bare]
    if worded:  # first, so that too much text is refused at once
        require_little_text(len(worded), sum(len(text) // 2 for _, text in worded), worded[-1])
    syntax, found, count, characters = Syntax([text for _, text in worded]), [], 0, 0
    for line in worded:
        weight = COMMAND_WEIGHT if syntax.opening(line.text)[0] in ("prompt", "more") else 1
        count, characters = count + weight, characters + weight * min(len(line.text), LONGEST_LINE)
        require_little_text(count, characters, line)
    for (number, text), is_bare in kinds:
        if is_bare:
            found.append(Token("figures", Line(number, text), text))
        else:
            found += (token for part in _parts(text, syntax) for token in _tokens(number, part, syntax))
    return found, syntax
