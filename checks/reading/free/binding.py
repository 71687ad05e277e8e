"""Give each entry the index that the file states for it, and refuse a file that contradicts itself."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from checks.digits import counted
from checks.reading.entries import Bound, Entry, Unreadable, skippable
from checks.reading.free.outputs import Output
from checks.reading.free.session import Question
from checks.reading.free.stated import Stated

MOST_STATEMENTS = 50  # about the same values
Followed = tuple[Stated, Entry | None]  # with the first entry that took its index from it


class Scope(NamedTuple):
    stated: list[Stated]
    outputs: list[Output]


def _scopes(items: list[Question | Stated | Output]) -> list[Scope]:
    """Each label, then each heading and then each command, with the outputs that it speaks of."""
    labels, headings, commands, pending = list[Scope](), [Scope([], [])], [Scope([], [])], list[Stated]()
    for item in [*items, None]:
        if isinstance(item, Stated):
            pending.append(item)
        elif isinstance(item, Output):
            if pending and pending[-1].only is not None and not any(commands[-1]):
                commands[-1].stated.extend(s for s in pending if s.only is None)  # a title for all values
                pending = [s for s in pending if s.only is not None]
            if pending or not commands[-1].outputs:
                headings.append(Scope(pending, []))
            labels.append(Scope(list(item.block.first.stated), [item]))
            headings[-1].outputs.append(item)
            commands[-1].outputs.append(item)
            pending = []
        else:
            # With no value below it, a statement speaks of the value above, or of one that is missing.
            is_answered, asked = commands[-1].outputs, item.stated if item else []
            for s in (s for s in pending if not item or (is_answered and s.place == "text")):
                if commands[-1].stated and s.place == "comment":
                    continue
                if is_answered and not s.source.text.endswith(":"):
                    headings[-1].stated.append(s._replace(afterwards=True))
                elif not s.in_passing:
                    raise skippable(s.source, "this label has no value")
            pending = [s for s in pending[-MOST_STATEMENTS:] if s.place == "comment" or not is_answered]
            pending = [s for s in pending if not (s.in_passing and asked)]
            commands.append(Scope(list(asked), []))
    return [scope for scope in labels + headings + commands if all(scope)]


def _conflict(stated: Stated, found: str) -> Unreadable:
    verb = {"each": "speaks of", "first": "starts at", "last": "ends at"}.get(stated.says)
    says = f"{verb} {span(stated.indices)}" if verb else f"speaks of {counted(stated.indices[0], 'value')}"
    return skippable(stated.source, f"this {says}, but {found}")


def span(indices: Sequence[int]) -> str:
    listed = f"{indices[0]}..{indices[-1]}" if len(indices) > 2 else " and ".join(map(str, indices))
    return f"n = {listed or 'nothing'}"


def _agrees(stated: Stated, own: list[int]) -> bool:
    first, last = min(own), max(own)
    if stated.says == "each" and (len(stated.indices) != 1 or first == last):
        return len(stated.indices) == len(set(own)) and set(stated.indices) == set(own)
    ends = {"first": [first], "last": [last], "count": [len(own)], "each": [first, last, last + 1]}
    return stated.indices[0] in ends[stated.says]


def _starts(stated: Stated, count: int, n: int | None) -> list[int]:
    """The first indices that this statement allows for so many consecutive values."""
    k = stated.indices[0] if stated.indices else -1
    if stated.says == "count":
        return [0, 1] * (count == k or stated.place == "comment")
    if stated.says == "last":
        return [k + 1 - count] * (count <= k + 1)
    if stated.only is None:
        return [k] * (stated.says == "first" or stated.place == "comment")
    # A lone number above a list is its last index, its length or its first index. But two values under
    # `omega(100):` are not ω(99) and ω(100), unless --n says that they are a range.
    return {k: [1, k, 0], k + 1: [0]}.get(count, [k + 1 - count, k] if n is not None and count < k else [k])


def _indices(stated: Stated, bare: list[Output], n: int | None) -> Sequence[int] | Bound:
    """The index of each of these values, or a bound if the statement leaves a choice."""
    digits, only = [e.digits for output in bare for e in output.entries], stated.only
    count, is_comment = len(digits), stated.place == "comment"
    is_short = 1 < count < (only or 0)
    if (
        stated.is_aside
        and stated.says == "last"
        and re.search("(?:values|table|terms) up", stated.source.text)
    ):
        return Bound([stated.indices[0] + 1 - count], stated.source) if count > 1 else []
    if stated.is_aside and (stated.says in ("last", "count") or (count == 1 and stated.says == "each")):
        return [] if only is None else Bound([only], stated.source)  # too weak to fail a value by
    if stated.says == "each" and count == len(stated.indices):
        return stated.indices
    if only is not None and count == len(bare) and (len(set(digits)) == 1 or (is_short and not is_comment)):
        return [only] * count
    if not (starts := _starts(stated, count, n)):
        raise _conflict(stated, f"{counted(count, 'value')} can be read")
    if len(starts) == 1 and not is_short:
        return range(starts[0], starts[0] + count)
    is_loose = (is_comment and only is not None) or "-element" in stated.source.text
    return [] if is_loose else Bound(starts, stated.source)


def _bind(stated: Stated, outputs: list[Output], n: int | None) -> Iterator[Followed]:
    if bare := [output for output in outputs if output.entries[0].n is None]:
        if isinstance(indices := _indices(stated, bare, n), Bound):
            for output in bare:
                output.bound = indices
        elif indices:
            if (bound := bare[0].bound) and indices[0] not in bound.starts:
                raise _conflict(stated, f"line {bound.source.number} says otherwise")
            places = iter(indices)
            for output in bare:
                output.entries = [e._replace(n=next(places)) for e in output.entries]
            yield stated, bare[0].entries[0]
    elif own := [e.n for output in outputs for e in output.entries if e.n is not None]:
        is_remark = stated.place == "comment" or (stated.in_passing and stated.only is not None)
        if _agrees(stated, own) or (stated.afterwards and stated.only in own):
            yield stated, None
        # Among rows with indices of their own, a remark about other indices changes nothing that is tested.
        elif not is_remark or (len(own) == 1 and not stated.is_aside):
            raise _conflict(stated, f"line {outputs[0].block.lines[0].number} gives {span(sorted(set(own)))}")


def _without_progress(statements: list[Stated]) -> list[Stated]:
    """Lines such as `n = 1`, `n = 2`, with no value between them, count steps."""
    steps = [s for s in statements if s.only is not None and s.place == "text" and not s.afterwards]
    shapes = {s.source.number: re.sub(r"[\d.]", "", s.source.text) for s in steps}
    last = shapes[max(shapes)] if shapes else ""
    steps = [s for s in steps if shapes[s.source.number] == last and not last.endswith((":", "="))]
    is_progress = len(steps) > 1 and all(a.indices[0] < b.indices[0] for a, b in pairwise(steps))
    return [s for s in statements if not (is_progress and shapes.get(s.source.number) == last)]


def _bind_beside(comments: dict[int, Stated], output: Output) -> None:
    """A comment beside values gives the index of the first of them, and so of their neighbours."""
    entries, offsets = output.entries, dict[int, int]()
    for line, places in groupby(range(len(entries)), key=lambda k: entries[k].line):
        stated, (at, *rest) = comments.get(line), places
        says = stated.says if stated and not (stated.in_passing and entries[at].n is not None) else ""
        if stated and (
            (says == "each" and len(stated.indices) == len(rest) + 1) or (says == "first" and rest)
        ):
            offsets[at] = stated.indices[0] - at
            if entries[at].n not in (None, stated.indices[0]) or next(iter(offsets.values())) < 0:
                raise _conflict(stated, "the value beside it has another index")
    if offsets and entries[0].n is None:
        offset = next(iter(offsets.values()))
        output.entries = [e._replace(n=k + (offset := offsets.get(k, offset))) for k, e in enumerate(entries)]


def bind(items: list[Question | Stated | Output], beside: dict[int, Stated], n: int | None) -> list[Followed]:
    """The nearest statement gives the indices, and the others must agree with it."""
    followed: list[Followed] = [(stated, None) for stated in beside.values()]
    for statements, outputs in _scopes(items):
        ordered = _without_progress(statements)
        ordered.sort(key=lambda s: (s.place != "text", s.afterwards, -s.source.number))
        for stated in ordered[:MOST_STATEMENTS]:
            if stated.place == ordered[0].place or any(output.entries[0].n is None for output in outputs):
                followed += _bind(stated, outputs, n)
    for output in (item for item in items if beside and isinstance(item, Output)):
        _bind_beside(beside, output)
    return followed
