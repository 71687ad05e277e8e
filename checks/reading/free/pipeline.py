"""The stages of the guesser in their order, and the account of what they passed over."""

import re
from collections.abc import Iterator
from dataclasses import replace

from checks.digits import shorten
from checks.reading.entries import Bound, Hints, Line, Noise, Reading, Unreadable, passed_over, refusal
from checks.reading.epsilon import epsilons
from checks.reading.free import prose
from checks.reading.free.binding import bind, span
from checks.reading.free.blocks import Block, gather
from checks.reading.free.labels import unexplained
from checks.reading.free.outputs import Output, holding_values, output_of, runs_of
from checks.reading.free.stand_ins import StandIns, is_figures
from checks.reading.free.stated import Stated
from checks.reading.free.statements import Title, Value, read_statements
from checks.reading.free.tokens import tokens
from checks.reading.free.transcript import transcript
from checks.reading.text.lines import SKIPPED, Page, unwrapped, without_furniture
from checks.reading.text.pages import PAGE

KINDS = {"comment": "a comment", "beside": "a comment", "chatter": "a banner", "prompt": "a prompt"}
LISTED = 3
SMALLEST_INDEX, YEARS = 20, range(1990, 2050)  # other numbers in a title are left to the second look


def _bound_by_titles(titles: list[Title], outputs: list[Output], n: int | None) -> None:
    """A title may hold any number above values that have their indices. Above others, a large one must be theirs."""
    bare = [output for output in outputs if output.entries[0].n is None and n is None]
    for line, words, *_ in (title for title in titles if not title.is_explained):
        numbers = map(int, re.findall(r"\d+", prose.without(prose.IN_WORDS, words)) if bare else [])
        large = [k for k in numbers if k >= SMALLEST_INDEX and k not in YEARS]
        is_unclear = large and (len(outputs) > 1 or bare[0].block.first.kind == "digest")
        if is_unclear or (bare and "^" in words) or not outputs or line.number > outputs[0].entries[0].line:
            raise unexplained(line)
        if large:
            count = len(bare[0].entries)
            bare[0].bound = Bound([k - b for k in large for b in (0, count - 1, count * (count > 1))], line)


def _quoted(line: Line) -> str:
    return f"line {line.number} ({shorten(line.text, 20)!a})"


def _notes(titles: list[Line], noise: list[Noise], taken: list[Stated]) -> Iterator[str]:
    for number, text in titles[:LISTED]:
        yield f"line {number} was taken for a title or header: {shorten(text, 30)!a}"
    yield from passed_over(noise + [Noise(title, "a title") for title in titles[LISTED:]])
    for stated in taken[:LISTED]:
        yield f"{span(stated.indices)} was taken from {_quoted(stated.source)}"
    yield from ["so were further indices, from the lines above their values"] * bool(taken[LISTED:])


def _guesses(taken: dict[int, Stated], noise: list[Noise], words: list[Line]) -> Iterator[tuple[int, str]]:
    for line, (_, _, source, *_) in taken.items():
        yield line, f"{_quoted(source)} was taken to state the index; --skip {source.number} passes it over"
    for number in [line.number for line, kind in noise if kind == PAGE][:1]:
        yield number, f"line {number} was taken for {PAGE}"
    for number in [number for number, text in words if prose.MODULUS.search(text)][:1]:
        yield 0, f"line {number} speaks of a modulus, but the values were taken to be whole"


def _nothing(titles: list[Title], noise: list[Noise]) -> Unreadable:
    if titles:
        return refusal(titles[-1].line, "there is no number, only text", among_words=True)
    kinds = ", ".join(dict.fromkeys(kind for _, kind in noise)).replace("a comment", "comments")
    return Unreadable(None, "there is no number: the input is empty" + f", apart from {kinds}" * bool(kinds))


def guess(page: Page, hints: Hints) -> tuple[Reading, list[Line]]:
    """What the file seems to hold, and the lines that gave no value and no index."""
    lines, frame, _ = without_furniture(page)
    lines, stand_ins = list(unwrapped(lines)), StandIns()
    found, syntax = tokens(short := list(map(stand_ins.shortened, lines)))
    said = read_statements(transcript(found, syntax, hints.n))
    statements = [s._replace(line=stand_ins.restored(s.line)) if isinstance(s, Value) else s for s in said]
    beside = {s.source.number: s for s in statements if isinstance(s, Stated) and s.place == "beside"}
    items = [output_of(b, beside, hints) if isinstance(b, Block) else b for b in gather(statements)]
    outputs = holding_values([item for item in items if isinstance(item, Output)])
    kept, titles = set(outputs), [s for s in statements if isinstance(s, Title)]
    followed = bind([item for item in items if not isinstance(item, Output) or item in kept], beside, hints.n)
    _bound_by_titles(titles, outputs, hints.n)

    stating = {stated.source for stated, _ in followed}
    used = {line.number for lines in [stating, *(output.block.lines for output in outputs)] for line in lines}
    read = used | {title.line.number for title in titles}
    unread = (t for t in found if t.role in ("comment", "beside") or t.line.number not in read)
    noise = frame + [Noise(t.line, KINDS.get(t.role, "other output")) for t in unread]
    if not outputs:
        raise _nothing(titles, noise)
    words, runs = [line for line in short if not is_figures(line.text)], runs_of(outputs)
    taken = {e.line: stated for stated, e in followed if e and e.line != stated.source.number}
    notes = [*_notes([title.line for title in titles if not title.stated], noise, list(taken.values()))]
    layouts = {output.block.lines[0].number: output.found.guess for output in outputs if output.found.guess}
    reading = Reading(
        [e for o in outputs for e in o.entries if e.n is not None] + [e for run in runs for e in run.entries],
        notes + list(dict.fromkeys(output.found.note for output in outputs if output.found.note))[:20],
        runs=runs,
        guesses=dict(_guesses(taken, noise, words)) | layouts,
        epsilons=epsilons(words + [line for output in outputs for line in output.found.fields]),
        reader="free",
        text=sorted(lines + [line for line, kind in frame if kind != SKIPPED], key=lambda line: line.number),
    )
    if outputs[0].block.first.kind == "digest":
        n, digest, number = reading.entries[0]
        reading = replace(reading, entries=[], runs=[], digest=digest, digest_n=n, digest_line=number)
    left = [line for line in lines + [line for line, _ in frame] if line.number not in used]
    return reading, left + [line for line, kind in noise if kind == "a comment" and line not in stating]
