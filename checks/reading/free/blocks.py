"""From statements to blocks, the lines of one label or one table, among the questions and indices above them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from checks.reading.entries import Line, is_plain, skippable, whole_number
from checks.reading.free.columns import Header
from checks.reading.free.session import Question
from checks.reading.free.stated import Stated
from checks.reading.free.statements import Statement, Title, Value
from checks.reading.text.pages import NARROWEST_WRAP

EMPTY_ROW = re.compile(r'[,;\s"|]*+|\[  ++\]')
ROW = re.compile(r"(\d++)[\s,;:]++\d++(?![\s,]++\d++[\s,]++\d)")


class Block(NamedTuple):
    first: Value
    lines: list[Line]
    header: Header | None
    above: Stated | None  # the nearest statement of its indices
    command: int  # its line, or 0

    def goes_on_with(self, text: str) -> bool:
        (kind, _, label, stated), last = self.first, self.lines[-1].text
        if kind in ("digest", "typed") or not (label or stated):
            return kind not in ("digest", "typed")
        if len(self.lines) > 1 or not whole_number(last):
            return not stated or last.endswith(",") or bool(whole_number(text)) or stated[0].only is None
        is_full = len(label or "") + len(last) + NARROWEST_WRAP >= len(text) // 2
        is_wide = max(len(last), len(text)) >= NARROWEST_WRAP
        return is_full and is_wide and (is_plain(text.rstrip(".;")) or " " in last)

    def ends_at(self, n: int | None) -> bool:
        if self.above and self.above.only is not None:
            return self.above.only == n
        return bool((row := ROW.match(self.lines[-1].text)) and row[1] == str(n))

    def is_unfinished(self) -> bool:
        """Among the rows of a table or a list, a comment is no heading."""
        last = self.lines[-1].text
        is_table = self.first.label is None and len(last.replace(",", " ").split(None, 2)) > 1
        return is_table or (self.lines[0].text[0] in "[{(" and last.rstrip(";.~")[-1:] not in "]})")


Item = Question | Stated | Block


@dataclass
class _Gatherer:
    items: list[Item] = field(default_factory=list)
    block: Block | None = None  # that the next line may continue
    header: Header | None = None
    above: Stated | None = None
    command: int = 0
    waiting: Value | None = None  # a label whose value starts on a later line
    words: Line | None = None  # directly below a row

    def wait_for(self, label: Value | None) -> None:
        if self.waiting and self.waiting.label:
            raise skippable(self.waiting.line, "this label has no value")
        self.waiting, self.block = label, None

    def state(self, stated: list[Stated]) -> None:
        self.items += stated
        self.block, self.above = None, stated[-1]

    def value(self, value: Value) -> None:
        kind, line, label, stated = value
        if self.block and (kind == "inside" or (kind == "figures" and self.block.goes_on_with(line.text))):
            if self.words and line.number == self.words.number + 1:
                raise skippable(self.words, "there is text among the values")
            self.block.lines.append(line)
            return
        recent = [item for item in self.items[-2:] if isinstance(item, Block)]
        if recent and recent[-1].first.kind == "typed" != kind:  # the input was echoed, since a value follows
            typed = recent[-1]
            self.items[-2:] = [item for item in self.items[-2:] if item is not typed]
            self.state([Stated("each", [int(typed.lines[0].text)], typed.lines[0])])
        if self.waiting and not label:
            value, self.waiting = value._replace(label=self.waiting.label if label is None else label), None
        self.wait_for(None if line.text else value)
        if line.text:
            self.block = Block(value, [line], self.header, stated[-1] if stated else self.above, self.command)
            self.items.append(self.block)

    def title(self, title: Title) -> None:
        line, words, stated, header, _ = title
        is_remark = len(stated) == 1 and line.text[-1] not in ":="
        if is_remark and self.block and self.block.ends_at(stated[0].only):
            return  # as `omega(5) took 2 s` does below its value
        if stated:
            self.state(stated)
        if words.endswith("=") and not words.endswith("=="):
            self.wait_for(Value("labelled", line, words))
        elif words.endswith(":") or (header and not (self.header and self.header.names == header.names)):
            self.header, self.block = header or self.header, None
        elif self.block and not header and line.number == self.block.lines[-1].number + 1:
            self.words = line


def gather(statements: Iterable[Statement]) -> list[Item]:
    gatherer = _Gatherer()
    for item in statements:
        if isinstance(item, Question):
            above = item.stated[0] if item.stated else None if gatherer.command else gatherer.above
            gatherer = _Gatherer(gatherer.items, above=above, command=item.source.number)
            gatherer.items.append(item)
        elif isinstance(item, Title):
            gatherer.title(item)
        elif isinstance(item, Value):
            if item.kind != "figures" or not EMPTY_ROW.fullmatch(item.line.text):
                gatherer.value(item)
        elif item.place == "comment" and not (gatherer.block and gatherer.block.is_unfinished()):
            gatherer.state([item])
    gatherer.wait_for(None)
    return gatherer.items
