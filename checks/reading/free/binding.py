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
    labels, headings, commands = list[Scope](), [Scope([], [])], [Scope([], [])]
    for item in [*items, None]:
        heading, command = headings[-1], commands[-1]
        pending = [] if heading.outputs else heading.stated
        if isinstance(item, Output):
            labels.append(Scope(list(item.block.first.stated), [item]))
            heading.outputs.append(item)
            command.outputs.append(item)
        elif isinstance(item, Stated):
            if pending and item.only is not None and not (command.stated or command.outputs):
                command.stated.extend(s for s in pending if s.only is None)  # a title for all that follows
                pending = [s for s in pending if s.only is not None]
            headings.append(Scope(pending, []))
            pending.append(item)
        else:
            # With no value below it, a statement speaks of the value above, or of one that is missing.
            for s in (
                pending
                if not item or (command.outputs and any(s.place != "comment" for s in pending))
                else ()
            ):
                if command.outputs and not s.source.text.endswith(":"):
                    next(h for h in reversed(headings) if h.outputs).stated.append(
                        s._replace(afterwards=True)
                    )
                elif labels and not s.in_passing:
                    raise skippable(s.source, "this label has no value")
            asked = item.stated if item else []
            kept = [s for s in pending if s.place == "comment" or not command.outputs]
            headings.append(Scope([s for s in kept if not (s.in_passing and asked)], []))
            commands.append(Scope(list(asked), []))
    return [scope for scope in labels + headings + commands if scope.stated and scope.outputs]


def _conflict(stated: Stated, found: str) -> Unreadable:
    k = stated.indices[0] if stated.indices else 0
    says = {
        "first": f"starts at n = {k}",
        "last": f"ends at n = {k}",
        "count": f"speaks of {counted(k, 'value')}",
    }
    return skippable(
        stated.source, f"this {says.get(stated.says, f'speaks of {span(stated.indices)}')}, but {found}"
    )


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
    k, is_comment = stated.indices[0] if stated.indices else -1, stated.place == "comment"
    if stated.only is None:
        starts = {
            "first": [k],
            "last": [k + 1 - count] * (count <= k + 1),
            "count": [0, 1] * (count == k or is_comment),
        }
        return starts.get(stated.says, [k] * is_comment)
    # A lone number above a list is its last index, its length or its first index. But two values under
    # `omega(100):` are not ω(99) and ω(100), unless --n says that they are a range.
    return (
        [1, k, 0]
        if count == k
        else [0]
        if count == k + 1
        else [k + 1 - count, k]
        if n is not None and count < k
        else [k]
    )


def _indices(stated: Stated, bare: list[Output], n: int | None) -> Sequence[int] | None:
    """The index of each of these values, unless the statement leaves a choice."""
    entries, only, is_comment = (
        [e for output in bare for e in output.entries],
        stated.only,
        stated.place == "comment",
    )
    is_short = 1 < (count := len(entries)) < (only or 0)
    if (
        stated.is_aside
        and (stated.says in ("last", "count") if count > 1 else only is None)
        and stated.says != "first"
    ):
        return None
    if stated.is_aside and count == 1 and only is not None:
        bare[0].bound = Bound([only], stated.source)  # too weak to fail a value by
        return None
    if stated.says == "each" and count == len(stated.indices):
        return stated.indices
    if (
        only is not None
        and count == len(bare)
        and (len({e.digits for e in entries}) == 1 or (is_short and not is_comment))
    ):
        return [only] * count
    if not (starts := _starts(stated, count, n)):
        raise _conflict(stated, f"{counted(count, 'value')} can be read")
    if len(starts) == 1 and not is_short:
        return range(starts[0], starts[0] + count)
    if not (is_comment and only is not None) and "-element" not in stated.source.text:
        for output in bare:
            output.entries, output.bound = entries if output is bare[0] else [], Bound(starts, stated.source)
    return None


def _bind(stated: Stated, outputs: list[Output], n: int | None) -> Iterator[Followed]:
    if bare := [output for output in outputs if output.entries and output.entries[0].n is None]:
        if indices := _indices(stated, bare, n):
            places = iter(indices)
            for output in bare:
                if output.bound and indices[0] not in output.bound.starts:
                    raise _conflict(stated, f"line {output.bound.source.number} says otherwise")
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
    steps = [
        s for s in statements if s.only is not None and s.source.text[-1] not in ":=" and s.place == "text"
    ]
    shapes = [re.sub(r"[\d.]", "", s.source.text) for s in steps]
    steps = [s for s, shape in zip(steps, shapes, strict=True) if shape == shapes[-1] and not s.afterwards]
    is_progress = len(steps) > 1 and all(a.indices[0] < b.indices[0] for a, b in pairwise(steps))
    lines = {step.source.number for step in steps if is_progress}
    return [s for s in statements if s.source.number not in lines]


def _bind_beside(comments: dict[int, Stated], output: Output) -> None:
    """A comment beside values gives the index of the first of them, and so of their whole list."""
    for line, places in groupby(range(len(output.entries)), key=lambda k: output.entries[k].line):
        stated, on_line = comments.get(line), list(places)
        if stated and stated.says == "each" and len(stated.indices) == len(on_line):
            start, own = stated.indices[0] - on_line[0], output.entries[on_line[0]].n
            if own is None and start >= 0:
                output.entries = [e._replace(n=n) for n, e in enumerate(output.entries, start)]
            elif own != stated.indices[0]:
                raise _conflict(stated, "the value beside it has another index")


def bind(items: list[Question | Stated | Output], beside: list[Stated], n: int | None) -> list[Followed]:
    """The nearest statement gives the indices, and the others must agree with it."""
    followed: list[Followed] = [(stated, None) for stated in beside]
    for statements, outputs in _scopes(items):
        ordered = sorted(
            _without_progress(statements), key=lambda s: (s.place != "text", s.afterwards, -s.source.number)
        )
        for stated in ordered[:MOST_STATEMENTS]:
            if stated.place == ordered[0].place or any(
                e.n is None for output in outputs for e in output.entries[:1]
            ):
                followed += _bind(stated, outputs, n)
    comments = {stated.source.number: stated for stated in beside}
    for output in (item for item in items if comments and isinstance(item, Output)):
        _bind_beside(comments, output)
    return followed
