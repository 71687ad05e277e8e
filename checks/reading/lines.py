"""From text to the lines that hold data: without comments, prompts, labels, titles or wrapping."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from checks.digits import shorten
from checks.reading.entries import Unreadable

COMMENT = re.compile(r"#|//|\\\\ |%(?![0-9])")
PROMPT = re.compile(r"(?:\(%i[0-9]+\)|In ?\[[0-9]+\]:=?|gap>|gp ?>|sage:|>>>|[?>](?= |$))\s*+")
OUTPUT_LABEL = re.compile(r"(?:%[0-9]+ ?=|Out ?\[[0-9]+\][=:]|\(%o[0-9]+\))\s*+")
NAME_LABEL = re.compile(
    r"(?P<name>\\?[^\W\d]\w{0,30}+)(?:[(\[{] ?(?P<index>[0-9]{1,20}|10\^[0-9]) ?[)\]}])?"
    r"\s*+:?=\s*+(?=[-+0-9\[{(\"]|$)"
)
BARE_DATA = re.compile(r"[0-9\[\]{}, ]++")
CHATTER = re.compile(
    r"```\w*+|Goodbye!|parisize(?:max)? = [0-9a-z, =]{1,100}|(?:cpu )?time = [0-9a-z, =]{1,60}\.|[-=+|: ]{3,}+"
)
EMPTY_ROW = re.compile(r'[,;\s"]*+')
SEQSPLIT = re.compile(r"\\seqsplit\s*+\{([^{}]*+)\}")
LATEX_DOCUMENT = re.compile(r"\\(?:documentclass|section|begin\{|end\{)")
OPENING = re.compile(r"[\[{(](?![A-Za-z])|<")
WORD = re.compile(r"[^\W\d_]{2}")
LONG_NUMBER = re.compile(r"[0-9]{10}")
LIKE_A_ROW = re.compile(r'[|\s"]*+[0-9]++[\s,;:|"]++[0-9]|[^\t,;|]*+[\t,;|]"?[0-9]++"?(?:[\t,;|]|$)')
SPREADSHEET_ERROR = re.compile(r"#(?:N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\?)")
LONGEST_TITLE = 1000


class Line(NamedTuple):
    number: int
    text: str
    n: str | None = None  # from a label such as a(5) =
    labelled: bool = False


@dataclass
class Page:
    lines: list[Line] = field(default_factory=list)
    titles: list[Line] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)

    def notes(self) -> list[str]:
        notes = [
            f"line {t.number} was taken for a title or header: {shorten(t.text, 30)!a}"
            for t in self.titles[:3]
        ]
        passed_over = sorted(self.skipped + [title.number for title in self.titles[3:]])
        if passed_over:
            listed = ", ".join(map(str, passed_over[:5])) + ", ..." * (len(passed_over) > 5)
            notes.append(
                f"comments, prompts or other text passed over on {len(passed_over)} of the lines: {listed}"
            )
        return notes


def _without_latex(text: str, page: Page) -> str:
    found = list(SEQSPLIT.finditer(text))
    if len(found) == 1 and LATEX_DOCUMENT.search(text):
        before = text.count("\n", 0, found[0].start())
        page.skipped += [n for n, line in enumerate(text.split("\n"), 1) if line.strip() and n != before + 1]
        text = "\n" * before + found[0][0]
    text = SEQSPLIT.sub(lambda m: "".join(m[1].replace("%", "").split()) + "\n" * m[0].count("\n"), text)
    return text.replace("\\,", "\u2009").replace("{,}", ",")


def _unwrapped(text: str, page: Page) -> Iterator[Line]:
    """Join the lines that end in a backslash. Mathematica puts a blank line and a > before the rest."""
    pieces: list[str] = []
    first = 0
    for number, raw in enumerate(text.split("\n"), 1):
        line = raw.strip()
        if error := SPREADSHEET_ERROR.search(line):
            raise Unreadable(number, "a spreadsheet's error stands in place of a number", error[0])
        if COMMENT.match(line.lstrip('"')):
            page.skipped.append(number)
        elif line:
            first = first if pieces else number
            pieces.append((line.removeprefix(">").lstrip() if pieces else line).rstrip("\\"))
            if not line.endswith("\\"):
                yield Line(first, "".join(pieces))
                pieces = []
    if pieces:
        raise Unreadable(first, "the input ends with a backslash, so the rest of this number is missing")


def _unlabelled(line: Line) -> Line:
    text, index = line.text.strip("$ "), None
    size = len(text)
    if label := OUTPUT_LABEL.match(text):
        text = text[label.end() :]
    if (label := NAME_LABEL.match(text)) and label["name"] not in ("n", "N"):
        text, index = text[label.end() :], label["index"]
    if index and index.startswith("10^"):
        index = "1" + "0" * int(index[3:])
    labelled = len(text) < size
    return Line(line.number, text.rstrip(";:, ") if index else text, index, labelled)


def _is_title(text: str) -> bool:
    """Words, or no digits at all. A damaged row, such as `O 1` or `NaN,1`, must not pass for one."""
    if len(text) > LONGEST_TITLE or LONG_NUMBER.search(text) or OPENING.match(text) or LIKE_A_ROW.match(text):
        return False
    return bool(WORD.search(text) or re.fullmatch(r"[nN] ?= ?[0-9.^]++|[^0-9]*+", text))


def read_page(text: str) -> Page:
    page = Page()
    waiting: Line | None = None  # a label whose value starts on the next line
    for whole in _unwrapped(_without_latex(text, page), page):
        data, comment, _ = whole.text.partition("#")
        data, prompted = data.strip(), False
        if prompt := PROMPT.match(data):
            # In a piped session the answer follows the prompt; anything else there is the question.
            data = data[prompt.end() :]
            prompted = not (BARE_DATA.fullmatch(data) or OUTPUT_LABEL.match(data))
        if comment or prompted or CHATTER.fullmatch(data):
            page.skipped.append(whole.number)
        # In a table a lone comma is an empty row; in a list, GAP may wrap a line just before one.
        in_list = data == "," and page.lines and OPENING.match(page.lines[0].text)
        if prompted or CHATTER.fullmatch(data) or (EMPTY_ROW.fullmatch(data) and not in_list):
            continue
        line = _unlabelled(Line(whole.number, data))
        if waiting:
            if line.labelled:
                break
            line, waiting = line._replace(n=waiting.n, labelled=True), None
        if not line.text:
            waiting = line if line.labelled else None
        elif not page.lines and not line.labelled and _is_title(line.text):
            page.titles.append(line)
        else:
            page.lines.append(line)
    if waiting:
        raise Unreadable(waiting.number, "this label has no value")
    return page
