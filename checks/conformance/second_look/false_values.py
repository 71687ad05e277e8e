"""A false value, wherever it stands: in an equation, in a run of true values, or as a near copy of one."""

import re
from collections.abc import Iterator
from itertools import pairwise

from checks.conformance.indices import nu_in_closed_form
from checks.conformance.second_look.mentions import UNIT, YEARS, Objection, index
from checks.conformance.second_look.text import Text
from checks.digits import hashes
from checks.reading.entries import Line

EQUALS = re.compile(r"(?i) *(?::?={1,3}\??|[-=]>|→|↦|is|equals|gives|returns)[ \"']*")
LINK = re.compile(
    r"(?i)(?:[-=]>|&=|=\?|[\s=:,;.#|\"'()\[\]→↦]|//|>>> #|/[-*]|--(?= )|\b(?:is|be|was|should(?:be)?|must"
    r"|to(?:be|equal)?|eq\w*|exactly|turns|out|gives|returns|yields|prints|got|get|we|expected|value|result|omega"
    r"|sum|the|mpz|big\w*|from)\b)*+"
)
ASSERTS = re.compile(r"(?i)assert|expect|equal|should|\(= ")
IN_A_FORMULA = re.compile(
    r"(?i)(?:[\d)\]] ?[-+*/^] ?|\b(?:log|ln|sqrt|twice) |\bmod.*"
    r"|\b(?:digit|length|size|time|bit|part|root)s? (?:of|for|in) )$"
)
IN_A_LIST = re.compile(r"(?:\.\.|…|dots|\d[)\]}] ?(?:,|and|to))[, ]*$")
GOES_ON = re.compile(rf"(?i)\.\d|e[-+]?\d| ?(?:[*/^×·] ?\w|\\times|[-+] ?\w*[\d(]|\W*p?mod|(?!%[a-z]){UNIT})")
CUT_SHORT = re.compile(r" ?(?:\.\.|…|\\[lc]?dots|\[|<<)")
DIGITS = re.compile(r"-?\d++(?:(?:[ ,_'\u2009\u202f\u00a0]|\\?\n|\.(?=\d{3}\b))\d++)*+")
GROUPS = re.compile(r"-?\d++(?:[ ,_']\d{3}\b)*+")
N_OR_ROW = (
    r"(?:\bn ?[=:] ?|[{,] ?(?=\d+: \d))(?P<k>\d{1,7}+)"
    r"|^[-#%/;| ]*+(?<!%)(?P<row>\d{1,7}+)(?=(?:[ \t,;:|]++| [-=]> \d\d)\d++(?: \d+\.\d+)?[^\w\n]*+$)"
)
MIRRORED = re.compile(r"(?<![\w.])(?<![-+*/^%,] )(?<![-+*/^%,])(\d+) ?(==?|,) ?$")
EQUATES = re.compile(
    r"(?i)(?!==|.*[!~]=).*(?:[\w)\]] ?(?:==|=\?|@\?=) ?[\w(]|equal\(|-eq |should ?be|\btest .* = )"
)
DEMANDED = re.compile(r"(?i)\b(?:expected|should be|got):? (\d++)(?![.,]?\d| ?[-+*a-z%])")
LENGTH = re.compile(r"(?:omega\(\d+\) has |[=:,] ?\w+ \()(\d[\d,]{0,8}) digits[):.]")
HASH_FIELD = re.compile(r'"(?:sha256|hash)": ?"([0-9a-f]{64})')
SEARCHED, LONG = 200, 1200


def _states_false_value(text: Text, match: re.Match[str], n: int) -> bool:
    """Where the link between ω(n) and a number is less plain than =, that must be as long as the value."""
    before = text.whole[max(0, match.start() - SEARCHED) : match.start()].rpartition("\n")[2]
    link, true = LINK.match(text.whole, match.end(), match.end() + 40), text.true.get(n, "")
    others = set(re.findall(r"-?\d+|mod", match["more"] or "")) - set(map(str, text.reference.eps))
    if not link or others or IN_A_FORMULA.search(before[-40:]):
        return False
    if true and ASSERTS.search(before) and re.compile(rf" ?!= ?{true[:50]}\b").match(text.whole, match.end()):
        return True
    if not (value := DIGITS.match(text.whole, link.end())) or (match["n"] and "\n" in link[0]):
        is_whole = match["n"] and not re.match(r" ?[-+*/%]", text.whole[match.end() : match.end() + 2])
        mirrored = MIRRORED.search(before) if is_whole else None
        if mirrored and (mirrored[2] != "," or ASSERTS.search(before)):
            return abs(len(mirrored[1]) - len(true)) <= (len(true) > 3) and mirrored[1] != true
    if not value:
        return False
    first, after = (
        re.split(r"[^-\d]", re.sub(r",(?=\d{3}\b)", "", value[0]))[0],
        text.whole[value.end() : value.end() + 20],
    )
    is_near = len(first) == len(true) > 3 and first[:-1] == true[:-1] and not after.startswith(" +")
    if GOES_ON.match(GROUPS.sub("", text.whole[value.start() : value.end() + 40], count=1)) and not is_near:
        return False
    is_sign = EQUALS.fullmatch(link[0]) and not ("=" not in link[0] and re.match(r" ?[a-z]{2}", after))
    is_asserted = ASSERTS.search(before) and not re.search(r"\)\)|\n", link[0])
    is_plain = (is_sign or is_asserted) and match["n"] and not IN_A_LIST.search(before)
    shortest = 3 if match["k"] or re.search(r"[:\n]", link[0]) else 2
    is_alike = len(first) == len(true) >= shortest or (len(first) > 6 and abs(len(first) - len(true)) < 3)
    is_alike = is_alike and (first not in text.index_of or bool(match["row"])) and int(first[:5]) not in YEARS
    return bool(is_plain or is_alike) and text.is_false(n, value[0], is_cut=bool(CUT_SHORT.match(after)))


def _is_in_a_run(text: Text, at: int, n: int, size: int) -> bool:
    """Do the other numbers of a stretch of this size, all set apart alike, leave this place for ω(n)?"""
    for first in range(max(0, at + 1 - size), min(at + 1, len(text.numbers) + 1 - size)):
        if all(text.places.get(k) == n + k - at for k in range(first, first + size) if k != at):
            gaps = [text.whole[a.end() : b.start()] for a, b in pairwise(text.numbers[first : first + size])]
            is_listed = len({"".join(gap.split()) for gap in gaps}) == 1 and not re.search(r"\w\w", gaps[0])
            if is_listed and (size == 3 or "\n" not in "".join(gaps)):
                return True
    return False


def _resembled(text: Text, at: int) -> Iterator[int]:
    """Each n whose value this number should be, but is not."""
    digits, line = text.numbers[at][0], text.line_at(text.numbers[at].start())
    for n in text.by_length.get(len(digits), []) if at not in text.places and len(digits) > 1 else []:
        is_near = len(digits) > 3 and sum(map(str.__ne__, digits, text.true[n])) <= 1 + (len(digits) > 9)
        if is_near and len(digits) < 7:  # as any short number may be, by chance
            said = rf"(?:[(\[{{_w]|\bn ?= ?){n}\b.{{0,40}}(?:=|\b(?:is|as|to|get|got))\W*{digits}"
            is_said = (
                line.number not in text.held and re.search(said, line.text[:LONG]) and "!=" not in line.text
            )
            is_near = bool(is_said or EQUATES.match(line.text[:LONG])) and int(digits) not in YEARS
        if is_near or _is_in_a_run(text, at, n, 3):
            yield n
    # Three true neighbours make even a number of another length suspect, if nothing has read it.
    for step in (-1, 1) if line.number not in text.held else ():
        n = beside - step if (beside := text.places.get(at + step)) is not None else -1
        if 0 <= n != text.places.get(at) and _is_in_a_run(text, at, n, 4):
            yield n


def _false_beside(text: Text) -> Iterator[Objection]:
    """On the line of one value: another that was expected, its count of digits, and its hash."""
    for number, start in ((line.number, line.text[:LONG]) for line in text.lines):
        named = text.held.get(number) or [index(k) for k in re.findall(r"omega\((\d{1,7})\) has \d", start)]
        if len(named) != 1 or not (true := text.true.get(named[0])):
            continue
        if (
            any(len(k) == len(true) > 2 and k != true for k in DEMANDED.findall(start))
            or any(index(k) != len(true) for k in LENGTH.findall(f"{start}."))
            or any(digest not in hashes(true) for digest in HASH_FIELD.findall(start))
        ):
            yield Line(number, start), f"something here is false of the value at n = {named[0]}"


def objections(text: Text) -> Iterator[Objection]:
    yield from _false_beside(text)
    for match in re.finditer(f"{text.call.pattern}|{N_OR_ROW}", text.whole, re.IGNORECASE | re.MULTILINE):
        n = index(match["n"] or match["k"] or match["row"])
        line = text.line_at(match.start())
        if not (match["row"] and line.number in text.held) and _states_false_value(text, match, n):
            yield line, f"this seems to state a value for n = {n} that is false"
    for at, match in enumerate(text.numbers):
        for n in _resembled(text, at):
            is_sterns = n == 3 and match[0] == str(nu_in_closed_form(n))  # which starts 1, 3, 13, 59
            if not (is_sterns or GOES_ON.match(text.whole, match.end())):
                line = text.line_at(match.start())
                yield line, f"a number here stands for the value at n = {n}, but is not"
