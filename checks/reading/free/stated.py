"""The indices that words state: in a title, a label, a name, a subscript or a comment."""

import ast
import re
from collections.abc import Mapping, Sequence
from operator import add, floordiv, mul, sub
from typing import Any, Literal, NamedTuple

from checks.reading.entries import MAX_N, Damaged, Line

Says = Literal["each", "first", "last", "count"]  # "each" of these indices, in this order


class Stated(NamedTuple):
    says: Says
    indices: Sequence[int]
    source: Line
    in_passing: bool = False  # in a sentence, which may speak of more than the values below it
    place: Literal["text", "comment", "beside"] = "text"
    afterwards: bool = False  # it stands below the values

    @property
    def is_aside(self) -> bool:
        """A sentence in a comment may be about anything: `# checked by hand up to 20`."""
        return self.place == "comment" and self.in_passing

    @property
    def only(self) -> int | None:
        return self.indices[0] if self.says == "each" and len(self.indices) == 1 else None


MARK = "\1"  # stands in a line where a statement was
OMEGA = r"(?:\\?(?:stern_?)?omega|\\?nu|[ωνwa])"
PLAIN = r"\d{1,20}+(?:(?:\^|\*\*)(?:\d\d?|\{\d\d?\})|e\d)?+(?!\.?\d)"
NUMBER = rf"(?:\d{{1,3}}(?:[,_\u2009]\d{{3}})++(?!\.?\d)|{PLAIN})"
SMALL, EPS = r"\d{1,7}+", r"-?\d{1,4}, ?-?\d{1,4}"
A, K = f"(?P<a>{NUMBER})", f"(?P<a>{SMALL})"
N, IS = r"(?<![\w\\])(?:n|index)", r" *(?::=|==|[=:]| is) *"
TO, AT_MOST = (
    r" ?(?:,? ?(?:\.{2,3}|…|\\l?dots),?|[-–]|to|through|thru) ?",
    r" ?(?:<=|≤|\\leq?|(?P<below><)) ?",
)
CALL = rf"(?<!\w)(?:\\?[^\W\d]\w{{0,30}}+|{OMEGA} |\\?omega_?)[(\[{{] *+(?:n ?= *+)?"
AT = rf"(?:n ?= ?|{CALL})?"
# The first that matches at a place is taken.
FORMS: dict[str, Says] = {
    rf"(?:{N}(?:{IS}| in | from | )|\bfrom |{CALL})[\[{{]?{A}(?:, ?\d,)*[)\]]?{TO}{AT}(?P<b>{NUMBER})[)\]}}]?": "each",
    rf"{A} ?(?:<=|≤|\\leq?) ?n{AT_MOST}(?P<b>{NUMBER})": "each",
    rf"{N}(?:{IS}|[\s,;|]++)[\[{{(]?(?P<list>{SMALL}(?:[\s,;|]++{SMALL}){{2,}}+)[\]}})|]?(?=\W*$)": "each",
    rf"\b(?:offset|start(?:s|ing)?(?: at| from| with)?|from(?! \d+ [a-z]{{3}}))[:= ]+{AT}{K}(?:,\d+|[)\]])?": "first",
    rf"(?:\bup to {AT}|{N}{AT_MOST}|\b(?:max_?n|n_?max){IS}){A}[)\]]?": "last",
    rf"(?:\bfirst |^(?=\d+-element)){K}(?: (?:terms|values)|-element \w+\{{.*\}})": "count",
    rf"{CALL}(?P<a>{NUMBER}(?: ?[-+*] ?{SMALL})?)(?:[,;] ?(?:{EPS}|\({EPS}\)))? *[)\]}}]": "each",
    rf"{N}(?:{IS}| )(?P<a>{NUMBER}(?=[^\d]*(?:$|[a-zω:=]))|{PLAIN})(?![a-z])": "each",
    rf"(?<![\w.]){K}-?(?:st|nd|rd|th) (?:term|value|row|number|entry|element)": "each",
    rf"\b(?:after|product of) {K} (?:rows|factors)\b": "each",
    rf"(?:(?<![^\s\"])\./|\bpython3? )\S{{1,100}}+ {K}(?=\W*$)": "each",
    rf"(?:\b(?:term|omega of|(?:omega|value|result|answer) (?:at|for)) #?|(?<!\w){OMEGA}[_-]?){A}(?![^\W_])": "each",
    rf"(?<![\w\\])(?:omega|ω) {K}(?= ?(?:=|↦|->))": "each",
    # Before a value these name its index; on a line of their own they are mostly progress.
    rf"\b(?:(?:row|step|level|iteration|omega) |[ikm] ?= ?){K}"
    r"(?=:$| ?[:=,][^\d]*\d| +[a-zω()]+ ?[:=] ?\d| +(?:sum|omega|value|result|total) +\d)": "each",
    r"\b(?!sha|u?int)[^\W\d]{1,30}+(?P<a>(?<=_)\d{1,7}+|\d{2,7}+)(?= ?:?[=:])": "each",
}
PATTERNS = [(says, re.compile(pattern, re.IGNORECASE)) for pattern, says in FORMS.items()]
DRESSED = re.compile(
    r"""(?<=\w)(?:\\left\((\d+)\\right\)|<sub>(\d+)</sub>|\[\[(\d+)\]\]|\[["'](\d+)["']\])"""
)
OPERATORS: dict[str, Any] = {"Add": add, "Sub": sub, "Mult": mul, "FloorDiv": floordiv, "Pow": pow}
SMALL_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2)


def _value(node: ast.expr, known: Mapping[str, int]) -> int:
    match node:
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e30 and number % 1 == 0:
            return int(number)
        case ast.Name(id=name):
            return known[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand, known)
        case ast.BinOp(left=left, op=op, right=right):
            a, b = _value(left, known), _value(right, known)
            if not isinstance(op, ast.Pow) or (0 <= b < 64 and abs(a) <= MAX_N):
                return int(OPERATORS[type(op).__name__](a, b))
    raise KeyError


def evaluate(text: str, known: Mapping[str, int]) -> int | None:
    """The value of integer arithmetic such as 10^4 or n+1."""
    if re.fullmatch(r" *[0-9]{1,30} *", text):
        return int(text)
    if not re.fullmatch(r"(?ai)(?!.*(?:\d[a-df-z]|\de\D|[\w)] *\())[-+*/^() \w]{1,40}", text := text.strip()):
        return None
    try:
        return _value(ast.parse(text.replace("^", "**"), mode="eval").body, known)
    except (SyntaxError, KeyError, ZeroDivisionError):
        return None


def admitted(index: int | None, line: Line) -> int:
    if index is None or not 0 <= index <= MAX_N:
        raise Damaged(line.number, f"an index here is below 0 or past the limit of {MAX_N}", line.text)
    return index


def _indices(found: dict[str, str], line: Line) -> Sequence[int]:
    if "list" in found:
        return [admitted(int(n), line) for n in re.findall(r"\d+", found["list"])]
    ends = [admitted(evaluate(re.sub(r"[,_{}\u2009]", "", found[k]), {}), line) for k in "ab" if k in found]
    last = ends[-1] - bool(found.get("below"))
    return range(ends[0] if "b" in found else last, last + 1)


def statements(text: str, line: Line) -> tuple[list[Stated], str]:
    """What this part of a line states, and the text with a mark in place of each statement."""
    text = DRESSED.sub(lambda m: f"({m[m.lastindex or 0]})", text)
    text = re.sub(r"([₀-₉]+)|[⁰¹²³⁴-⁹]+", lambda m: "_^"[not m[1]] + m[0].translate(SMALL_DIGITS), text)
    found: dict[int, Stated] = {}
    for says, pattern in PATTERNS:
        for match in pattern.finditer(text):
            found[match.start()] = Stated(says, _indices(match.groupdict(), line), line)
            text = text[: match.start()] + MARK * len(match[0]) + text[match.end() :]
    stated = [found[place] for place in sorted(found)]
    if len(stated) > 1 and all(s.only is not None for s in stated):  # omega(4), omega(8), omega(12)
        stated = [Stated("each", list(dict.fromkeys(s.indices[0] for s in stated)), line)]
    return stated, re.sub(f"{MARK}+", MARK, text)
