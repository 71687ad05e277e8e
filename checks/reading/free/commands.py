"""What an echoed command asks for: w(100), a loop over n, or a program's argument."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from checks.reading.entries import MAX_N, Line
from checks.reading.free.dialects import Syntax
from checks.reading.free.stated import Stated, admitted, evaluate, statements

NAME = r"[^\W\d]\w{0,40}+"
TERM = r"(?:[\w^*+\-]|//(?=\d)|\([\w^*+\- ]{1,30}\)| (?=[-+*^])|(?<=[-+*^]) ){1,40}+"
# A loop of a table takes «v» from «a», by «step» or by way of «next», to «b» or to just before «end»;
# or «count» times; or through a «list». A missing start is 1, or 0 before an «end».
HOLES = {
    "in": rf"(?:\b(?P<v>{NAME}) *(?:\bin\b|<-|:?=|∈) *)?",
    "v": rf"(?P<v>{NAME})",
    "list": rf"(?P<list>{TERM}(?:[, ] *+(?=\d){TERM})++)",
}
CALL = re.compile(rf"(?<![\w$])({NAME}) ?[(\[](?= *(?:[nN] ?= ?)?({TERM}) *(?:[)\]]|,([^()\[\]]*+)))")
# Calls whose argument is no index.
LIBRARY = re.compile(
    r"(?i:print\w*|write\w*|display|echo|log|str(?:ing)?|[sxa]?range|vectorv?|matrix|array|list|seq|table|zeros|ones"
    r"|set_?\w+|allocatemem|default|sleep|exit|quit|seed|\w*cache|head|tail|round|binomial|factorial|pool|out|mod"
    r"|for|forstep|while|if|in|of|and|or|return|to|from|do|sum|prod|add|mul|max|min|gf|zmod|argv|typeof|[noc]|enumerate)"
)
PRODUCT = re.compile(r"(?i:\b(?:prod|product|mul)\b|&\*).*\b[xtqz](?:\^|\*\*)")
AGGREGATE = re.compile(
    r"(?i:\b(?:sum|prod(?:uct)?|add|mul|norml2|total|reduce)\b)|[*+]=|&[*+]|(\b\w+) *:?= *\w*\(?\1\b"
)
FILTER = re.compile(r"\b(?:head|tail|grep|if|select|Select)\b|\[-?\d*:-?\d*\]")
OPTION = re.compile(
    r"(?<!\S)(?:-[jtspm]|shasum -a|--?(?:threads|jobs|workers|seed|mod|eps|alpha|time(?:out)?|mem|stack|base|digits)"
    r"|timeout|sleep|nice -n|\w{0,30}(?:THREADS|JOBS|SEED)|(?:head|tail|fold)(?: -[ncw])?)"
    r"[ =]+-?\d\S*|(?<!\S)\d>\S+|(?<!\S)--?[nN][ =]?(?=\d)"
)
ARGUMENT = re.compile(r"(?<![^\s\"'=<])\d[\d^*e_]*+(?![^\s\"'|)>])")


@cache
def _loop(pattern: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"«(\w+)»", lambda hole: HOLES.get(hole[1], f"(?P<{hole[1]}>{TERM})"), pattern))


class Reader(NamedTuple):
    syntax: Syntax
    line: Line
    known: dict[str, int]
    expected: int | None  # --n

    def stated(self, indices: Sequence[int], others: Sequence[int] = ()) -> list[Stated]:
        """w(2, 100) and `./mine 4 100` may ask for either number, so they state none."""
        if others and (max(others) > max(3, *indices) or self.expected in set(others) - set(indices)):
            return []
        return [Stated("each", indices, self.line)]

    def _numbers(self, terms: list[str], **variable: int) -> list[int]:
        found = (evaluate(term, self.known | variable) for term in terms)
        return [n for n in found if n is not None]

    def _loops(self, text: str) -> Iterator[tuple[str, Sequence[int]]]:
        """The variable of each loop, if it has one, and its values."""
        for match in (m for d in self.syntax.dialects for p in d.loops for m in _loop(p).finditer(text)):
            parts = {name: part for name, part in match.groupdict().items() if part}
            variable = parts.pop("v", "")
            terms = re.split(r"[, ]+", parts["list"]) if "list" in parts else list(parts.values())
            if len(values := self._numbers(terms)) == len(terms) and max(map(abs, values)) <= MAX_N + 1:
                found = dict(zip(parts, values, strict=False))
                start, step = found.get("a", int("end" not in found)), found.get("step", found.get("by")) or 1
                step = found.get("next", start + step) - start or 1
                end = found["b"] + step // abs(step) if "b" in found else found.get("end", start + values[0])
                yield variable, values if "list" in parts else range(start, end, step)

    def _mapped(self, argument: str, variable: str, values: Sequence[int]) -> Sequence[int]:
        """The indices of w(n+1) or w(10^n), as n runs through the values."""
        found = [n for value in values[:64] for n in self._numbers([argument], **{variable: value})]
        if len(found) == len(values) or len(found) < 64:
            return found if len(found) == len(values) else []
        step = found[1] - found[0]
        is_linear = step and found[-1] == found[0] + 63 * step
        return range(found[0], found[0] + len(values) * step, step) if is_linear else []

    def in_code(self, text: str) -> list[Stated]:
        calls = [(first, rest) for name, first, rest in CALL.findall(text) if not LIBRARY.fullmatch(name)]
        if loops := list(self._loops(text)):
            used = set(re.findall(NAME, " ".join(argument for argument, _ in calls)))
            variable, values = next((loop for loop in loops if loop[0] in used), loops[0])
            if not variable and len(free := used - set(self.known)) == 1:
                variable = free.pop()  # the argument of a function that is mapped
            if PRODUCT.search(text) and len(loops) == 1 and re.search(rf"2(?:\^|\*\*){variable}\b", text):
                return self.stated([len(values)])  # the definition, written out for one n
            moving = [a for a, _ in calls if variable and re.search(rf"\b{variable}\b", a)]
            if not AGGREGATE.search(text) and (moving or not self._numbers([a for a, _ in calls])):
                found = max((self._mapped(a, variable, values) for a in moving), key=bool, default=values)
                if not found or min(found[0], found[-1]) < 0 or FILTER.search(text):
                    return []
                step = -1 if "reverse" in text.lower() else 1
                return self.stated(found[-1:] if text.endswith("][-1]") else found[::step])
            calls = [call for call in calls if call[0] not in moving]
        calls = re.findall(rf"[(,] *[nN] ?= ?({TERM})() *\)", text)[:1] or calls
        asked = {n: rest for argument, rest in calls for n in self._numbers([argument]) if n >= 0}
        others = re.findall(r"(?<![\w=^])\d{1,7}\b(?!\^|\*\*)", " ".join(asked.values()))
        return self.stated([admitted(n, self.line) for n in asked], self._numbers(others)) if asked else []

    def in_shell(self, text: str) -> list[Stated]:
        text = re.sub(r"\$\(\(([-+*\d ]++)\)\)", lambda m: str(evaluate(m[1], {})), text)
        if stated := self.in_code(re.sub(r"\$(?=\w)", "", text)):
            return stated
        pieces = re.split(";|&&", OPTION.sub(" ", text))
        runs = [(piece.split()[0], k) for piece in pieces if (k := self._numbers(ARGUMENT.findall(piece)))]
        numbers = [n for _, found in runs for n in found if n <= MAX_N]
        if numbers and len(dict(runs)) == 1 and all(len(found) == 1 for _, found in runs):
            return self.stated(list(dict.fromkeys(numbers)))  # ./mine 5; ./mine 7
        names = " ".join(re.findall(r"\S+\.(?:txt|out|dat)\b", text))  # cat omega-100.txt
        return self.stated(numbers[:1], numbers[1:]) if numbers else statements(names, self.line)[0][:1]
