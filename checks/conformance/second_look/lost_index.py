"""An index that was only worked out, beside a number or a file's name that could mean another."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import PurePath

from checks.conformance.second_look.mentions import INDEX, PROMPT, UNIT, YEARS, Objection, index
from checks.reading import Entry, Unreadable
from checks.reading.entries import Line

MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\b"
NO_INDEX = (
    # Setting up.
    r"^(?:[\w.]*?(?:set_?[a-z]|limit|seed|alloc|default|prec|dps)\w*\W|(?:cd|git|javac|sed|sbatch) )[^;]*",
    r"\b(?:group|homework|assignment|section|problem|exercise|sheet|line|characters|commit|port) [-\w]+| -[jt] \d+",
    r".*%\|.*|\.[a-z]+(?:[-:]\d+)+| \(\([-+\d ]+\)\)",  # a progress bar, a place in a source, a shell's sum
    r"\d++(?:(?:\.\d++)++|(?::\d\d)++(?![\d\]])|(?:[-/]\d++){2})[-\w]*",  # a time, a version, a date
    rf"\d[\d,]*+ ?{UNIT}|\d+ {MONTH}(?: \d+)?|\b{MONTH} +\d+|shape: .*|\d+m(?:in|aj)or",
    r"(?:sha|utf|u?int|x86|\b[ab](?=\d{6}))[-_ ]?\d+|_\d+(?:_\d+)+|\bv\d\d?\b",  # names
    r"(?:time|thread|digit|prec|stack|faults|switches|(?:in|out)puts|limit|(?<![a-z])(?:took|elapsed|cpu|core|worker"
    r"|job|process|seed|pid|bit|len(?![a-z]*\()|mem|code|status|version|eps|mod|swaps|page|head|tail|fold|sleep|nice"
    r"|alpha|error|warning|batch|chunk|cache|call))\w*(?: size| -[ncw])?(?: ?\([a-z]+\))?[\"' :=]{1,3}\d++",
    r"\w+\(\d+\) ?= ?\d{3,}",  # an equation with a value of its own
    r"(?:\b(?:in|out) ?\[|[%?$]|%[iot])\d++|^\[ *\d+(?:/\d+)?,?\]",  # the counter of a prompt
)
NAMED = re.compile(
    rf"(?:(?<![a-z])(?:(?:(?:test)?omega|ω|w)[_ (\[{{]{{0,2}}|n\"? ?:?[=:] ?)|-n ?|\./\S++(?: -\S++)*+ )"
    rf"({INDEX})(?!\.\d)",
    re.IGNORECASE,
)
COUNTED = re.compile(
    r"(?<![a-z])(?P<word>(?:step|level|row|iter(?:ation)?|round|factor|term|stage|phase|generation)s?"
    r"|depth|order|size|degree|[ijkm](?= ?=))"
    rf"(?:(?P<sign>\"? ?[:=] *)| #?)(?P<k>{INDEX})(?! ?(?:/|of) ?\d)"
    r"|(?<![\w.])(?P<count>\d{1,7}+)(?: (?:steps|levels|rows|iterations|factors)\b|th\b)",
    re.IGNORECASE,
)
# A comment or a name with nothing in it but a number.
ALONE = re.compile(
    rf"(?:[#%/=>-]+ +|(?=\S*[a-z]))(?:result |value )?"
    rf"\S*?(?<!\d)(?=[1-9]\S)({INDEX})(?:\D\S*)?[ <=:]*",
    re.I,
)
# A number after a name of the index, a round one, or that of the prize.
FILE_NAMES = (
    r"(?<![a-z])(?:omega|ω|w|n|row|level)[-_= (]?(?:of_|n[-_=]?)?([1-9]\d{0,6}(?:e\d|k|\^\d)?)(?![\da-z]|\.\d)",
    r"(?:^|(?:result|answer|value|(?<!time)out|output|stern|sum)s?[-_]?)([1-9]\d{0,2}000|(?<=\D)[1-9]00)$",
    r"(?:^|omega\.?|(?:result|answer|value|stern|gp)s?[-_])(10000)(?![\da-z]|[-_](?:it|sample|trial|run|step))",
)
# Its ending, a date, the number of a run, and the mark in 10_000.
NOT_IN_A_NAME = re.compile(
    r"(?:\.[a-z]\w*)+$|[-_]?(?<!\d)(?:(?:19|20)\d\d(?:[-_.]\d\d){1,2}|(?:\d\d?[-_.]){2}20\d\d|2\d[01]\d(?!00)[0-3]\d)(?!\d)"
    r"|(?<=_)run\d\d?_|(?<=\d)[_,](?=000)"
)
IN_WORDS = {"ten thousand": 10**4, "hundred": 100, "thousand": 1000, "million": 10**6}
SPELLED = re.compile(rf"(?i)^(?:omega|ω|n) ?(?:of|at|=|\() ?(?:a |one )?({'|'.join(IN_WORDS)})\W*$")
HASH = re.compile(r"(?i)\b(?!\d{64})[0-9a-f]{64}\b")
NEAR, SEARCHED = 2, 300
SMALLEST = 4  # smaller numbers are everywhere in the definition of the product
SMALLEST_ALONE = 20  # smaller numbers name runs, machines and versions


def cleared(line: Line, values: set[str]) -> str:
    """The start of a line without its values and measurements, and with `>` for its prompt."""
    text = line.text if line.text[SEARCHED:] else HASH.sub("", line.text)
    if values:
        text = re.sub(r"\d++(?:[ ,'_]\d++)*+", lambda m: m[0] * (m[0].isdigit() and m[0] not in values), text)
    prompt = re.match(PROMPT, text[:SEARCHED], re.IGNORECASE)
    text = text[prompt.end() if prompt else 0 : SEARCHED].strip()
    if not re.search(r"[^\W\d]|[#/]", text):
        return ""
    for pattern in NO_INDEX:
        text = re.sub(pattern, " ", text, flags=re.IGNORECASE)
    return "> " * bool(prompt and not values) + re.sub(r"\b1 ?<< ?", "2^", text)


def _claimed(text: str, first: int, last: int, *, is_last_command: bool, is_own: bool) -> list[int]:
    """The numbers of this line of which one should be the index, if it has any."""
    is_product_or_call = re.fullmatch(r"> (?:.*2(?:\^|\*\*)[a-z].*|[\w.]+[(\[]\d+[)\]]\W*)", text)
    if is_last_command or is_product_or_call:
        typed = [index(k) for k in re.findall(rf"(?<![\w./+-])(?:{INDEX})(?![\w/]|\.\w)", text)]
        is_range = len(typed) == 2 and first < last and typed[1] - typed[0] - (last - first) in (0, 1)
        if is_range and not re.search(r"\[1|\w\[", text):
            return [first if typed[0] == first else -1]
        if max(typed, default=0) >= SMALLEST:
            return typed if first < last else [max(typed)]
    if spelled := SPELLED.search(text):
        return [IN_WORDS[spelled[1].lower()]]
    if first == last and max(named := list(map(index, NAMED.findall(text))), default=0) >= SMALLEST:
        return named
    for match in COUNTED.finditer(text):
        k, word = index(match["k"] or match["count"]), (match["word"] or "").lower()
        is_of_the_polynomial = word in ("size", "degree", "terms") and k.bit_length() > last
        if not is_of_the_polynomial and (is_own or k >= (SMALLEST if match["sign"] else SMALLEST_ALONE)):
            return [k, k + 1] if word in ("i", "j", "row") and not is_own else [k]
    k = index(alone[1]) if (alone := ALONE.fullmatch(text)) else 0
    return [k] if k >= SMALLEST_ALONE and k not in YEARS else []


def _near_misses(text: str, last: int, *, is_own: bool) -> list[int]:
    spelled = [n for words, n in IN_WORDS.items() if words in text.lower().replace("-", " ")]
    apart = r"(?<!\d)" if is_own else r"(?:(?<![^\W_])(?<!\) = )|(?<!\d)(?=\d+\.(?:txt|out)))"
    numbers = [int(n) for n in re.findall(rf"{apart}\d{{1,7}}+(?!\d)", text)] + spelled[:1]
    return [k for k in numbers if k >= SMALLEST and abs(k - last) <= NEAR]


def _objections(lines: list[Line], run: list[tuple[int, Entry]]) -> Iterator[Objection]:
    """The nearest line that names an index must name this one. If none does, no number may just miss it."""
    first, last, top = run[0][0], run[-1][0], run[0][1].line
    own, values = {e.line: n for n, e in run}, {e.digits for _, e in run}
    ends = {first, last} | ({last + 1, len(run)} if first < last else set())
    objection = f"no index is stated, and n = {first} was worked out, but a number here may mean another"
    misses: dict[int, Line] = {}
    commands = 0
    for line in sorted(lines, key=lambda line: (line.number > top, abs(line.number - top))):
        text = cleared(line, values if line.number in own else set())
        commands += text.startswith("> ")
        if text.startswith("> ") and line.number > top:
            break
        is_last_command = text.startswith("> ") and commands == 1
        claimed = set(_claimed(text, first, last, is_last_command=is_last_command, is_own=line.number in own))
        fitting = {own[line.number]} if line.number in own and len(own) == len(run) else ends
        if claimed and not claimed & fitting:
            yield line, objection
        if claimed and line.number <= top and len(own) == 1:
            return
        misses = dict.fromkeys(_near_misses(text, last, is_own=line.number in own), line) | misses
    for k, line in list(misses.items())[-1:]:
        is_short_list = first < last < SMALLEST_ALONE and line.number not in own
        counts_from_zero = k == last - 1 and k - 1 in misses
        if not (k in ends or is_short_list or counts_from_zero):
            yield line, objection


def objections(lines: list[Line], confirmed: Mapping[int, Entry]) -> Iterator[Objection]:
    """Each run of consecutive values answers for the lines since the value before it."""
    numbers, held = [line.number for line in lines], sorted({e.line for e in confirmed.values()})
    bare = [(n, e) for n, e in confirmed.items() if e.n is None]
    for _, group in groupby(enumerate(bare), key=lambda item: item[1][0] - item[0]):
        run = [pair for _, pair in group]
        above, bottom = bisect_left(held, run[0][1].line), run[-1][1].line
        start = bisect_right(numbers, held[above - 1]) if above else 0
        yield from _objections(
            lines[start : bisect_right(numbers, bottom) if bottom < held[-1] else None], run
        )


def require_agreeing_name(name: str, confirmed: Mapping[int, Entry], *, worked_out: bool) -> None:
    """A table that states its indices may be the start of what its name promises."""
    stem, first, last = NOT_IN_A_NAME.sub("", PurePath(name).name.lower()), min(confirmed), max(confirmed)
    stated = [index(k) for pattern in FILE_NAMES for k in re.findall(pattern, stem)]
    stated += [int(k) for k in re.findall(r"(?:out|result)_(\d{3,7})$", stem) if abs(int(k) - last) <= NEAR]
    if not stated or not (worked_out or len(confirmed) == 1):
        return
    k = stated[0]
    is_other = (k < 10 and last > SMALLEST_ALONE) or f"{len(confirmed[last].digits)}_digit" in stem
    is_a_year = k in YEARS and k != 2000 and abs(k - last) > 100
    if not (is_other or is_a_year or k in confirmed or (first < last and k in (last + 1, len(confirmed)))):
        cause = f"the file's name speaks of n = {k}, but it holds n = {first}" + f"..{last}" * (first < last)
        raise Unreadable(None, cause, PurePath(name).name, f"if that is meant, give --n {first}")
