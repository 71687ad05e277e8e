"""Formats with a frame of their own (a notebook, an OEIS entry, LaTeX), as the plain lines that they hold."""

import json
import re
from collections.abc import Container, Iterator
from typing import Any

from checks.reading.entries import Damaged, Line, Noise, Unreadable

MAX_QUOTES = 1_000_000
NOTEBOOK = re.compile(r'\s*+\{\s*+"(?:cells|nbformat|metadata)"\s*+:')
STRING = re.compile(r'"((?:[^"\\]++|\\.)*+)"(\s*+:)?')
OEIS_TERMS = re.compile(r"%S (?:A[0-9]{6}|[0-9]++,)")
OEIS_FIELD = re.compile(r"%([A-Za-z])(?: |$)(A[0-9]{6}\b)? ?")
SEQSPLIT = re.compile(r"\\seqsplit\s*+\{([^{}]*+)\}")
LATEX_DOCUMENT = re.compile(r"\\(?:documentclass|section|begin\{|end\{)")
EQUATION = re.compile(r"(?<=\$)\\omega\([0-9]{1,7}\) ?= ?[0-9]++(?=[.,]?\$)")
CALLED = re.compile(r"(?:\\omega_?(?:\\left)?[({]|\b[nN] ?= ?)([0-9]{1,7}+(?:\^[0-9])?)(?![,{.]\S*[0-9])")
MARKUP = re.compile(r"<[^<>]{0,500}>|\\displaystyle|\$")
TOUCHING = re.compile(r"(?:[0-9]|(?<!-)- *)\Z")
BOXES = {"\u2502\u2503\u2506\u2551": "|", "\u23a1\u23a2\u23a3": "[", "\u23a4\u23a5\u23a6": "]"}


def _placed(strings: Any) -> list[Line]:
    """The lines of these strings, each with the number of the file's line on which it starts."""
    lines: list[tuple[int, list[str]]] = []
    ended = True
    for string in strings if isinstance(strings, list) else [strings]:
        number, _, text = string.partition(":")
        for part in text.splitlines(keepends=True):
            if ended:
                lines.append((int(number), []))
            lines[-1][1].append(part)
            ended = part.endswith(("\n", "\r"))
    return [Line(number, "".join(parts).rstrip()) for number, parts in lines]


def _streams(outputs: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """A stream is saved in pieces, which may end in the middle of a line."""
    streams: dict[str, dict[str, Any]] = {}
    for output in outputs:
        if "text" not in output:
            streams = {}
            yield output
            continue
        name, text = output.get("name", "").partition(":")[2], output["text"]
        if name not in streams:
            streams[name] = {"text": []}
            yield streams[name]
        streams[name]["text"] += text if isinstance(text, list) else [text]


def _typeset(line: Line, *, is_alone: bool) -> Iterator[Line | Noise]:
    """A lone number is one more answer to the cell. Anything else is left to the second look."""
    if is_alone and re.fullmatch(r"-?[0-9]++|-?\\infty", line.text):
        yield Line(line.number, "Out[0]: " + line.text.replace("\\infty", "inf"))
    else:
        yield Noise(line, "typeset output")


def _cell(cell: dict[str, Any]) -> Iterator[Line | Noise]:
    source = [line for line in _placed(cell["source"]) if line.text]
    if not cell["cell_type"].endswith(":code"):
        yield from (Line(line.number, f"# {line.text}") for line in source)
        return
    for place, line in enumerate(source):
        yield Line(line.number, f"...: {line.text}" if place else f"In [ ]: {line.text}")
    for output in list(_streams(cell["outputs"])):
        if "ename" in output:
            yield from (Line(line.number, f"Error: {line.text}") for line in _placed(output["ename"]))
        elif "text" in output:
            yield from _placed(output["text"])
        else:
            shown = _placed(output["data"].get("text/plain", []))
            yield from [Line(shown[0].number, "Out[0]:"), *shown] if shown else []
            for kind in ("text/latex", "text/markdown", "text/html"):
                for number, text in _placed(output["data"].get(kind, [])):
                    yield from _typeset(Line(number, MARKUP.sub(" ", text).strip()), is_alone=len(shown) == 1)


def notebook(text: str) -> list[Line | Noise] | None:
    """A Jupyter notebook as a transcript. Each line keeps the number that it has in the file."""
    if not (NOTEBOOK.match(text) and '"cells"' in text):
        return None
    if text.count('"') + text.count("\\") > MAX_QUOTES:
        raise Unreadable(None, f"this notebook is past the limit of {MAX_QUOTES} quotes and escapes")
    try:
        json.loads(text, parse_int=str)
        tagged = "\n".join(
            STRING.sub(lambda m, n=n: m[0] if m[2] else f'"{n}:{m[1]}"', line)  # type: ignore[misc]
            for n, line in enumerate(text.split("\n"), 1)
        )
        return [line for cell in json.loads(tagged, parse_int=str)["cells"] for line in _cell(cell)]
    except (ValueError, RecursionError, LookupError, TypeError, AttributeError) as error:
        raise Unreadable(getattr(error, "lineno", None), "this notebook is damaged or cut short") from error


def oeis_entry(lines: list[Line]) -> tuple[list[Line], list[Noise]]:
    """The internal format: %S, %T and %U hold the terms, %V to %X their signs, and %O the first index."""
    fields = [(line, OEIS_FIELD.match(line.text)) for line in lines]
    tagged = [(line, match) for line, match in fields if match]
    starts = [line for line, match in tagged if match[1] == "S"]
    if not starts:
        return lines, []
    if starts[1:]:
        raise Unreadable(starts[1].number, "a second sequence starts here; give one at a time")
    by_tag: dict[str, list[Line]] = {}
    for line, match in tagged:
        by_tag.setdefault(match[1], []).append(Line(line.number, line.text[match.end() :]))
    found = [line for line, match in fields if not match]
    for tags in ("STU", "VWX"):
        if terms := [line for tag in tags for line in by_tag.get(tag, [])]:
            if terms[-1].text.endswith(","):
                raise Damaged(terms[-1].number, "the terms end with a comma, so a line of them is missing")
            found += [Line(line.number, f"offset {line.text}") for line in by_tag.get("O", [])] + terms
    return found, [Noise(line, "a field of an OEIS entry") for line, m in tagged if m[1] not in "STUVWXO"]


def _of_a_document(text: str, found: re.Match[str], skip: Container[int]) -> tuple[str, list[Noise]]:
    r"""The \seqsplit with the last index stated just before it, and each equation such as $\omega(5) = 1121$."""
    start, before = found.start(), text.count("\n", 0, found.start())
    if TOUCHING.search(text[max(0, start - 10) : start]) or text[found.end() :][:1].isdigit():
        raise Unreadable(before + 1, "a sign or a digit stands outside the \\seqsplit")
    rest = (text[:start] + "\n" * found[0].count("\n") + text[found.end() :]).split("\n")
    rest = ["" if number in skip else line.strip() for number, line in enumerate(rest, 1)]
    kept = [", ".join(EQUATION.findall(line)) if line[:1] != "%" else "" for line in rest]
    near = text[max(0, start - 300) : start].rpartition("\\section")[2].split("\n")
    words = " ".join(line for number, line in enumerate(near, before + 2 - len(near)) if number not in skip)
    label = "".join(f"omega({n}) = " for n in CALLED.findall(EQUATION.sub("", words))[-1:])
    kept[before] = ", ".join(filter(None, [kept[before], label + found[0].replace("\n", "")]))
    noise = [Noise(Line(k, line), "the text of a LaTeX document") for k, line in enumerate(rest, 1) if line]
    return "\n".join(kept), noise


def without_latex(text: str, skip: Container[int]) -> tuple[str, list[Noise]]:
    noise: list[Noise] = []
    if "\\seqsplit" in text:
        if text.count("\\seqsplit") == 1 and (found := SEQSPLIT.search(text)) and LATEX_DOCUMENT.search(text):
            text, noise = _of_a_document(text, found, skip)
        text = SEQSPLIT.sub(lambda m: "".join(m[1].replace("%", "").split()) + "\n" * m[0].count("\n"), text)
    return text.replace("\\,", "\u2009").replace("{,}", ","), noise


def without_boxes(text: str) -> str:
    """The sides of a drawn table or matrix, as bars and brackets; SymPy's mark of a wrap, as a backslash."""
    text = text.replace(" \u21aa\n", "\\\n").replace("\n\u21aa ", "\n")
    for drawn, plain in BOXES.items():
        for character in drawn:
            text = text.replace(character, plain)
    return text
