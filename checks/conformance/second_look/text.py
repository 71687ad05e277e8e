"""The text without its markup, and the true values to hold it against."""

import re
from bisect import bisect_right
from collections.abc import Mapping
from itertools import accumulate

from checks.conformance.indices import first_values
from checks.conformance.reference import Reference
from checks.conformance.second_look.mentions import CALL, LABEL
from checks.reading.entries import Entry, Line

NAMES = r"(?:stern_?|my_?|compute_?|calc_?)?omega|\u03c9|[wa](?=\()"
NAME_AND_VALUE = rf"\b(?!in\b|out\b)([^\W\d]\w{{0,30}}+)[(\[](\d{{1,7}})[)\]]{LABEL}(\d{{3,}}+)"
SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉\u2212", "0123456789-")
MARKUP = re.compile(
    r"(?<=\d) (?=\*\* \d)|(?<=\d \*\*) |(?<!\d)(?<!\d )\*\*|\*\*(?! ?\d)|`|\$(?! )|(?<=[)}])\$|(?<=\$\w)\$|</?sub>"
    r"|\{(?=\\left\()|(?<=\\right\))\}|\\(?:left|right|mathrm|boxed\{|mathbf\{|(?=omega))"
)
NARROWEST_WRAP, LONGEST_KEPT, MOST_COMPUTED = 16, 1000, 20


class Text:
    """The lines without markup, and the true values."""

    def __init__(self, lines: list[Line], confirmed: Mapping[int, Entry], reference: Reference) -> None:
        long = {e.line: e.digits for e in confirmed.values() if len(e.digits) > LONGEST_KEPT}
        lines = [Line(k, text.replace(long[k], "CONFIRMED") if k in long else text) for k, text in lines]
        lines = [Line(k, " ".join(text.split())) for k, text in lines]
        self.lines = [Line(k, MARKUP.sub("", text.translate(SUBSCRIPTS))) for k, text in lines]
        self.whole = "\n".join(line.text for line in self.lines)
        self.starts = list(accumulate((len(line.text) + 1 for line in self.lines), initial=0))
        self.numbers = list(re.finditer(r"(?<![\w.])\d++(?!\.\d)", self.whole))
        self.true = {n: str(value) for n, value in first_values(reference.eps).items()} | reference.table
        self.true |= {n: e.digits for n, e in confirmed.items() if e.digits.isdigit()}
        self.index_of = {digits: n for n, digits in self.true.items()}
        self.by_length: dict[int, list[int]] = {}
        for n, digits in self.true.items():
            self.by_length.setdefault(len(digits), []).append(n)
        self.places = {k: self.index_of[m[0]] for k, m in enumerate(self.numbers) if m[0] in self.index_of}
        self.answered = {*confirmed, *self.places.values()}
        self.held: dict[int, list[int]] = {}  # the indices of the values on each line
        for n, e in confirmed.items():
            self.held.setdefault(e.line, []).append(n)
        # Any name stands for ω, if the text gives a true value for it.
        calls = re.finditer(NAME_AND_VALUE, self.whole, re.IGNORECASE)
        names = dict.fromkeys(call[1] for call in calls if self.true.get(int(call[2])) == call[3])
        self.names = "|".join([NAMES, *names][:10])
        self.call = re.compile(rf"(?<!\w)(?:{self.names}){CALL}", re.IGNORECASE)
        self.reference, self.computed = reference, 0

    def line_at(self, position: int) -> Line:
        return self.lines[bisect_right(self.starts, position) - 1]

    def is_false(self, n: int, digits: str, *, is_cut: bool) -> bool:
        """The digits may be in groups, wrapped, or followed by further numbers."""
        pieces = re.findall(r"-?\d+", digits)
        joined, is_long = "".join(pieces), len(pieces[0]) >= NARROWEST_WRAP
        if n not in self.true and is_long and self.computed < MOST_COMPUTED:
            self.computed, self.true[n] = self.computed + 1, self.reference.exact(n) or ""
        if not (true := self.true.get(n)):
            return not is_cut and len(joined) < min(n // 3, NARROWEST_WRAP)
        is_a_start = true.startswith(joined) and (is_cut or is_long)
        return not (is_a_start or (joined.startswith(true) and len(true) in accumulate(map(len, pieces))))
