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
from checks.reading.free.outputs import Output, output_of, runs_of, without_values
from checks.reading.free.stand_ins import StandIns, is_figures
from checks.reading.free.stated import Stated
from checks.reading.free.statements import Title, Value, read_statements
from checks.reading.free.tokens import Token, tokens
from checks.reading.free.transcript import transcript
from checks.reading.text.lines import SKIPPED, Page, unwrapped, without_furniture
from checks.reading.text.pages import PAGE

KINDS = {
    "comment": "a comment",
    "beside": "a comment",
    "chatter": "a banner or a timing",
    "prompt": "a command",
}
LISTED = 3
SMALLEST_INDEX, YEARS = 20, range(1990, 2050)  # other numbers in a title are left to the second look


def _bound_by_titles(titles: list[Title], outputs: list[Output], n: int | None) -> None:
    """A title may hold any number above values that have their indices. Above others, a large one must be theirs."""
    bare = [output for output in outputs if output.entries[0].n is None and n is None]
    for line, words, *_ in (title for title in titles if not title.is_explained):
        numbers = map(int, re.findall(r"\d+", prose.without(prose.IN_WORDS, words)) if bare else [])
        large = [k for k in numbers if k >= SMALLEST_INDEX and k not in YEARS]
        is_unclear = (large and (len(outputs) > 1 or bare[0].block.first.kind == "digest")) or (
            bare and "^" in words
        )
        if is_unclear or not outputs or line.number > outputs[0].entries[0].line:
            raise unexplained(line)
        if large and (count := len(bare[0].entries)):
            bare[0].bound = Bound(
                [k - back for k in large for back in {0, count - 1, count * (count > 1)}], line
            )


def _quoted(line: Line) -> str:
    return f"line {line.number} ({shorten(line.text, 20)!a})"


def _notes(titles: list[Line], noise: list[Noise], taken: list[Stated]) -> Iterator[str]:
    yield from (
        f"line {k} was taken for a title or header: {shorten(text, 30)!a}" for k, text in titles[:LISTED]
    )
    yield from passed_over(noise + [Noise(title, "a title") for title in titles[LISTED:]])
    yield from (
        f"{span(stated.indices)} was taken from {_quoted(stated.source)}" for stated in taken[:LISTED]
    )
    yield from ["so were further indices, from the lines above their values"] * bool(taken[LISTED:])


def _guesses(taken: dict[int, Stated], noise: list[Noise], words: list[Line]) -> Iterator[tuple[int, str]]:
    for line, (_, _, source, *_) in taken.items():
        yield line, f"{_quoted(source)} was taken to state the index; --skip {source.number} passes it over"
    for number in [line.number for line, kind in noise if kind == PAGE][:1]:
        yield number, f"line {number} was taken for {PAGE}"
    for number in [number for number, text in words if prose.MODULUS.search(text)][:1]:
        yield 0, f"line {number} speaks of a modulus, but the values were taken to be whole"


def _noise(found: list[Token], read: set[int]) -> list[Noise]:
    left = (token for token in found if token.role in KINDS or token.line.number not in read)
    return [
        Noise(line, KINDS.get(role, "other output"))
        for role, line, *_ in left
        if role != "prompt" or not line.text
    ]


def guess(page: Page, hints: Hints) -> tuple[Reading, list[Line]]:
    """What the file seems to hold, and the lines that gave no value and no index."""
    lines, frame, _ = without_furniture(page)
    lines, stand_ins = list(unwrapped(lines)), StandIns()
    found, syntax = tokens(short := list(map(stand_ins.shortened, lines)))
    said = read_statements(transcript(found, syntax, hints.n))
    statements = [s._replace(line=stand_ins.restored(s.line)) if isinstance(s, Value) else s for s in said]
    items = [output_of(item, hints) if isinstance(item, Block) else item for item in gather(statements)]
    idle = set(map(id, without_values([item for item in items if isinstance(item, Output)])))
    items = [item for item in items if id(item) not in idle]
    followed = bind(items, [s for s in statements if isinstance(s, Stated) and s.place == "beside"], hints.n)
    read = [item for item in items if isinstance(item, Output)]
    outputs, titles = (
        [output for output in read if output.entries],
        [s for s in statements if isinstance(s, Title)],
    )
    _bound_by_titles(titles, outputs, hints.n)

    stating = {stated.source for stated, _ in followed}
    used = {line.number for lines in [stating, *(output.block.lines for output in read)] for line in lines}
    noise = frame + _noise(found, used | {title.line.number for title in titles})
    if titles and not outputs:
        raise refusal(titles[-1].line, "there is no number, only text", among_words=True)
    if not outputs:
        kinds = ", ".join(dict.fromkeys(kind for _, kind in noise)).replace("a comment", "comments")
        raise Unreadable(
            None, "there is no number: the input is empty" + f", apart from {kinds}" * bool(kinds)
        )
    words, runs = [line for line in short if not is_figures(line.text)], runs_of(outputs)
    taken = {e.line: stated for stated, e in followed if e and e.line != stated.source.number}
    notes = [*_notes([title.line for title in titles if not title.stated], noise, list(taken.values()))]
    reading = Reading(
        [e for o in outputs for e in o.entries if e.n is not None] + [e for run in runs for e in run.entries],
        notes + list(dict.fromkeys(output.found.note for output in read if output.found.note))[:20],
        runs=runs,
        guesses=dict(_guesses(taken, noise, words))
        | {o.block.lines[0].number: o.found.guess for o in read if o.found.guess},
        epsilons=epsilons(words + [line for output in read for line in output.found.fields]),
        reader="free",
        text=sorted(lines + [line for line, kind in frame if kind != SKIPPED], key=lambda line: line.number),
    )
    if outputs[0].block.first.kind == "digest":
        n, digest, number = reading.entries[0]
        reading = replace(reading, entries=[], runs=[], digest=digest, digest_n=n, digest_line=number)
    comments = [line for line, kind in noise if kind == "a comment" and line not in stating]
    return reading, [
        line for line in lines + [line for line, _ in frame] if line.number not in used
    ] + comments
