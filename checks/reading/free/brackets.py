"""From text in brackets to a tree: lists, pairs, maps and objects, in JSON or as a language prints them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checks.reading.entries import LEFT_OUT, Damaged, Line, Unreadable, refusal

CLOSING = {"[": "]", "{": "}", "(": ")", "<": ">"}
SIGNS = ("=>", "->", ":=", ":", "=", "→")
TOKEN = re.compile(
    r""""(?:[^"\\]++|\\.)*+"|'[^']*+'|[-=]>|:=|[][{}()<>,:=→]|(?=\S)(?:[^][{}()<>,:=→-]++|-(?!>))++"""
)
CALLED_KEY = re.compile(r"(?<!\w)(?:[^\W\d]\w{0,30}+)?[(\[](\d{1,20}+)[)\]](?= ?(?:[:=→]|->))")
DEEPEST = 12


class Node(NamedTuple):
    key: str | None
    text: str
    line: int
    children: list["Node"]
    closer: str = ""  # a leaf has none


def depth(text: str) -> int:
    """How many more brackets this text opens than it closes."""
    text = re.sub(r'"[^"]*+"', "", text) if '"' in text else text
    return sum(map(text.count, "[{(")) - sum(map(text.count, "]})"))


def _tokens(lines: list[Line]) -> Iterator[Line]:
    for number, raw in lines:
        if re.search(r"<<\d|\[\+\+\+|\[\.\.\.", raw):
            raise refusal(Line(number, raw), LEFT_OUT)
        text = CALLED_KEY.sub(r"\1", raw) if "=" in raw or ">" in raw or "→" in raw else raw
        is_matrix = len(lines) == 1 and text.count("[") == 1 and "{" not in text  # [0, 1; 1, 3]
        for token in TOKEN.findall(text.replace(";", "][" if is_matrix else ",")):
            yield Line(number, token.rstrip())


def tree(lines: list[Line]) -> Node:
    """A node that holds the outermost brackets. Where there is no comma at all, spaces set the items apart."""
    tokens, stack = list(_tokens(lines)), [Node(None, "", lines[0].number, [], "the end")]
    key, previous, is_spaced = None, ",", all(text != "," for _, text in tokens)
    for token in tokens:
        (number, text), children = token, stack[-1].children
        if text in SIGNS:
            if key is not None or not children or children[-1].key is not None or children[-1].closer:
                raise refusal(token, "this sign follows no name and no index")
            key = children.pop().text
        elif text == "," or text in CLOSING.values():
            if key is not None or (text == "," and previous in (",", *CLOSING)):
                raise Damaged(number, "a value is missing before this", text)
            if text != "," and stack.pop().closer != text:
                raise Unreadable(number, "this bracket closes nothing", text)
        elif text in CLOSING:
            if len(stack) > DEEPEST:
                raise Unreadable(number, "these brackets are nested too deeply")
            stack.append(Node(key, text, number, [], CLOSING[text]))
            children.append(stack[-1])
        elif len(stack) == 1:
            raise refusal(token, "this follows the list", skip=True)
        elif not is_spaced and previous not in (",", *CLOSING, *SIGNS):
            raise refusal(token, "a comma is missing before this", Damaged)
        else:
            is_quoted = len(text) > 1 and text[0] == text[-1] and text[0] in "\"'"
            cells = [text[1:-1]] if is_quoted else text.split() if is_spaced else [text]
            children += (Node(None if k else key, cell, number, []) for k, cell in enumerate(cells))
        key, previous = key if text in SIGNS else None, text
    if stack[1:]:
        raise Unreadable(lines[-1].number, "the list is not closed, so its end may be missing")
    return stack[0]
