"""A question with no right answer: its n has no value, or inf or None stands where the value should."""

import re
from collections.abc import Iterator
from itertools import pairwise

from checks.conformance.second_look.lost_index import SMALLEST, cleared
from checks.conformance.second_look.mentions import INDEX, LABEL, PROMPT, UNIT, YEARS, Objection, index
from checks.conformance.second_look.text import Text
from checks.reading.entries import Line

PRINTS = r"(?:[@%]?time |[\w.]*(?:print|display|show|echo|puts|console\.log|str)\w*[(\[ ]|\()*(?:\w+\.)?"
ENDS_IN_A_NUMBER = re.compile(
    r"(?:.*(?:\$|time|timeout \d+) (?=\./))?(.*[a-z].*?[ (\[=])(\d{1,7})([)\].;]*)(?: 2>&1)?(?: \| tee \S+)?"
)
NO_NUMBER = r"(?:inf(?:inity)?|nan|oo|\u221e|overflow|indeterminate)"
NOTHING = rf"(?:{NO_NUMBER}|none|null|nil|na|nothing|undefined|interrupted|fail(?:ed)?)"
SYMBOL = r"(?:(?!true|false|ok|done|yes|no\b)[a-z_]\w*|function .*|exception: .*)"
NO_QUESTION = re.compile(
    r"=(?!\d+ \./)|<-|\b(?:\w*(?:set|get|seed|write)\w*|function|def\w*|import|load|read|type|help)\b|^[:?]"
)
SHOWS = re.compile(rf"{PROMPT}{PRINTS}(\w+)[)\];]*")
KEEPS = re.compile(r"> (.*?)(?:> ?| tee | -o | Out-File )([\w./-]+)")
ARGUMENT = re.compile(r"(?<![^\s=])\d{1,7}(?!\S)|(?:(?<=\b[a-z]\()|(?<=omega\())\d{1,7}(?=\))")
COMMENT = re.compile(r"(?<=[\d);]) (?:#|//|\\\\|--) [a-z].*")
SEARCHED = 200
Rows = list[tuple[Line, str, str]]  # each line with its start and that of the next, in lower case


def _has_value(n: int, text: Text) -> bool:
    """A list of n values may stop one short."""
    return n in text.answered or {n - 1, n - 2} <= text.answered


def _calls(text: Text, rows: Rows) -> Iterator[Objection]:
    shown = {match[1] for _, words, _ in rows if (match := SHOWS.fullmatch(words))}
    alone = re.compile(rf"(?:{PROMPT})?{PRINTS}{text.call.pattern}[)\] ;:$]*", re.IGNORECASE)
    for line, words, reply in rows:
        for found in (found for found in text.call.finditer(words) if index(found["n"]) not in text.answered):
            stored = re.search(r"(\w+) ?(?::?=|<-) ?$", words[: found.start()])
            is_shown = stored and stored[1] in shown and not words[found.end() :].strip(" ;:$")
            is_silenced = words[-1] in ";:$" and re.match(rf"$|{PROMPT}|.*(?:time|took|\d ?{UNIT})", reply)
            is_nothing = re.match(rf" ?(?:[=:]+|is) ?-?{NOTHING}\W*$", words[found.end() :])
            if is_shown or is_nothing or (alone.fullmatch(words) and not is_silenced):
                yield line, f"this asks for n = {index(found['n'])}, but no value of it was found"


def _like_a_question(text: Text, rows: Rows) -> Iterator[Objection]:
    """If a true value follows `./mine 9`, then `./mine 1000` asks for one too."""
    asks, asking = [("", 0)] * (len(rows) + 1), set()
    for place, (line, words, reply) in enumerate(rows):
        if line.number not in text.held and (end := ENDS_IN_A_NUMBER.fullmatch(words)):
            shape, n = asks[place] = re.sub(r"\d+|(?<= )--?n[ =]?$", "", end[1]) + end[3], int(end[2])
            if n > 2 and n in text.true and re.search(rf"(?<!\d){text.true[n][:50]}", reply):
                asking.add(shape)
    for ((shape, n), (following, _)), (line, words, reply) in zip(pairwise(asks), rows, strict=True):
        is_last = not reply and not re.search(r"\d\.$", words)
        is_progress = (following == shape or is_last) and not re.match(PROMPT, words)
        is_silenced = words.endswith(";") and re.match(rf"$|{PROMPT}|.*time", reply)
        if shape in asking and not (_has_value(n, text) or n in YEARS or is_progress or is_silenced):
            yield line, f"this asks for n = {n}, but no value of it was found"


def _kept_in_a_file(text: Text, rows: Rows) -> Iterator[Objection]:
    """`./mine 100 > out.txt`, and later the whole of out.txt or its hash."""
    commands = [(line, cleared(line, set())) for line, words, _ in rows if re.match(PROMPT, words)]
    asked: dict[str, tuple[Line, list[int]]] = {}
    for line, command in commands:
        if kept := KEEPS.match(command):
            asked[kept[2]] = line, list(map(int, ARGUMENT.findall(kept[1])))
        elif not re.search(r"\b(?:head|tail|grep|wc|ls|rm|mv|cp|sed|awk|diff)\b", line.text):
            for source, numbers in (asked[word] for word in command.split() if word in asked):
                if max(numbers, default=0) >= SMALLEST and not any(_has_value(n, text) for n in numbers):
                    yield source, f"this asks for n = {max(numbers)}, but no value of it was found"


def _no_numbers(text: Text, rows: Rows) -> Iterator[Objection]:
    """inf anywhere; and None, a symbol or an error in reply to a command that names ω or a new number."""
    prompts = [place for place, (_, words, _) in enumerate(rows) if re.match(rf"(?!\.\.\.){PROMPT}", words)]
    for line, words, _ in rows:
        if re.match(rf"{LABEL}{NO_NUMBER}\W*$|.*\) ?= ?-?{NO_NUMBER}$", words) and "ratio" not in words:
            yield line, "this stands in the place of a value"
    for place, end in pairwise([*prompts, len(rows)]):
        typed = [row for row in rows[place:end] if re.match(rf"\.\.\.|{PROMPT}", row[1])]
        words, reply = " ".join(row[1] for row in typed), typed[-1][2]
        below = [line for line, _, _ in rows[place + len(typed) : end]]
        asks = re.search(rf"(?<!\w)(?:{text.names}|\w*omega\w*)[(\[ ]", words, re.IGNORECASE)
        numbers = map(index, re.findall(rf"(?<![\w.])(?:{INDEX})", cleared(Line(0, words), set())))
        is_open = asks or any(k >= 10 and k not in text.answered for k in numbers)
        if is_open and below and not NO_QUESTION.search(re.sub(f"^{PROMPT}", "", words)):
            is_answered = not asks or any(line.number in text.held for line in below)
            is_retried = asks and any(
                int(n) in text.answered for n in re.findall(r"\b\d{1,7}\b", words[asks.end() :])
            )
            is_other = re.fullmatch(rf"{LABEL}{SYMBOL}", reply) and not (is_answered or is_retried)
            if is_other or re.fullmatch(rf"{LABEL}(?:{NOTHING}\W*+)++", reply):
                yield below[0], "this stands in the place of a value"


def _symbols(text: Text, rows: Rows) -> Iterator[Objection]:
    """Where no command is shown: a symbol after the same numbered label as a value had."""
    labels = set()
    for line, words, _ in [] if any(re.match(rf"{PROMPT}[a-z]", words) for _, words, _ in rows) else rows:
        if labelled := re.fullmatch(rf"(\D*)\d+(\W+)(?:\d+|({SYMBOL}))", words):
            label = labelled[1] + labelled[2].strip()
            if line.number in text.held and labelled[1]:
                labels.add(label)
            elif labelled[3] and label in labels:
                yield line, "this stands in the place of a value"


def objections(text: Text) -> Iterator[Objection]:
    starts = [line.text[:SEARCHED].lower() for line in text.lines]
    starts = [COMMENT.sub("", words) if re.match(rf"{PROMPT}\w", words) else words for words in starts]
    rows = list(zip(text.lines, starts, [*starts[1:], ""], strict=True))
    for rule in (_no_numbers, _symbols, _calls, _like_a_question, _kept_in_a_file):
        yield from rule(text, rows)
