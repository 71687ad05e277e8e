"""The entries of a tree: a list, pairs, a map from n to the value, or objects with named fields."""

import re
from collections.abc import Iterator

from checks.reading.entries import Entry, Hints, Line, Unreadable, entry, index_of, is_plain, refusal
from checks.reading.epsilon import field_as_lines
from checks.reading.free import columns
from checks.reading.free.brackets import Node, tree
from checks.reading.free.columns import ASIDE_NAME, Found, Row, index_in, is_pair, named
from checks.reading.free.prose import SECONDS
from checks.reading.free.stated import statements

FIRST_NAME = re.compile(r"offset|start|first|from")
LAST_NAME = re.compile(r"max_?n|n_?max|last|to")
NEEDED = 'each JSON object needs one number named "n" and one named "value"'


def _row(node: Node) -> Row:
    """A number, a list of numbers, or a column as pandas writes it."""
    if any(child.closer for child in node.children):
        raise Unreadable(node.line, "this list mixes values and lists, or they are nested too deeply")
    return Row([child.text for child in node.children] if node.closer else [node.text], node.line)


def _keys(node: Node) -> list[str]:
    return [child.key for child in node.children if child.key is not None]


def _leaves(name: str, node: Node) -> Iterator[tuple[str, str]]:
    """Each number and each text in a field, with the nearest name."""
    name = name if node.key is None or node.key.isdigit() else node.key.lower()
    if not node.closer:
        yield name, node.text
    for child in node.children:
        yield from _leaves(name, child)


def _first_index(leaves: list[tuple[str, str]], count: int, line: int) -> int | None:
    """An object without a field named n may hold its index under another name, deeper down, or in its text."""
    for name, cell in leaves:
        if FIRST_NAME.fullmatch(name) or (count == 1 and named([name])[0]):
            return index_of(cell.partition(",")[0], line)  # the OEIS has a second number in its offset
        if LAST_NAME.fullmatch(name):
            return index_of(str(index_of(cell, line) + 1 - count), line)
        if count == 1 and (n := index_in(name, Line(line, cell))) is not None:
            return n
    if any(cell.removesuffix(".0").isdigit() and not ASIDE_NAME.fullmatch(name) for name, cell in leaves):
        raise Unreadable(line, NEEDED)
    return None


def _by_key(node: Node) -> Entry:
    """A field such as `"omega(5)": 1121`."""
    key = Line(node.line, (node.key or "")[:100])
    indices = [key.text] if is_plain(key.text) else [str(s.only) for s in statements(key.text, key)[0]]
    if len(indices) != 1 or not is_plain(indices[0]) or node.closer:
        raise Unreadable(node.line, NEEDED)
    return entry(indices[0], node.text, node.line)


def _record(box: Node, hints: Hints) -> Found:
    nodes, names, line = box.children, [child.key or "" for child in box.children], box.line
    if is_split := {"columns", "data"} <= set(names):
        names, data = _row(nodes[names.index("columns")]).cells, nodes[names.index("data")]
    index, value = named(names)
    if len(value) != 1 or len(index) > 1 or (is_split and not index):
        return Found(list(map(_by_key, nodes)))
    if is_split:
        return columns.by_names(list(map(_row, data.children)), names, index[0], value[0])
    held, inner = nodes[value[0]], Found([])
    others = [(names[k], list(_leaves("", node))) for k, node in enumerate(nodes) if k not in index + value]
    leaves = [leaf for _, found in others for leaf in found]
    if index:
        indices, values = _row(nodes[index[0]]).cells, _row(held).cells
        if len(indices) != len(values) or _keys(nodes[index[0]]) != _keys(held):
            raise Unreadable(line, f"the {len(indices)} indices do not match the {len(values)} values")
        entries = [entry(n, digits, held.line) for n, digits in zip(indices, values, strict=True)]
    else:
        offset = [leaf for leaf in leaves if FIRST_NAME.fullmatch(leaf[0])]
        if offset and not held.closer:  # the OEIS gives its terms in one string
            held = tree([Line(line, f"[{held.text}]")]).children[0]
        entries = (inner := _entries(held, hints)).entries
        own = entries[0].n if entries else 0
        if (start := _first_index(leaves if own is None else offset, len(entries), line)) is not None:
            if own not in (None, start):
                raise Unreadable(line, f"the values are said to start at n = {start}, but start at {own}")
            entries = [e._replace(n=n) for n, e in enumerate(entries, start)] if own is None else entries
    for name, found in others if len(entries) > 1 else [(leaf[0], [leaf]) for leaf in leaves]:
        if len(found) == len(entries):
            columns.require_no_rival(name, [cell for _, cell in found], entries)
        if len(entries) > 1 and named([key for key, _ in found])[1]:
            raise Unreadable(line, f"the field {name[:40]!a} holds further values; give one list at a time")
    texts = [(name, Line(line, ",".join(cell for _, cell in found))) for name, found in others]
    fields = [field for name, text in texts for field in field_as_lines(name, [text])]
    return Found(entries, inner.guess, columns.only(names, index + value), [*inner.fields, *fields])


def _grid(rows: list[Row], hints: Hints) -> Found:
    widths = {len(row.cells) for row in rows}
    if hints.columns:
        return columns.by_flag(rows, hints.columns)
    if widths in ({1}, {2}):
        return Found(columns.chosen(rows, None if widths == {1} else 0, max(widths) - 1))
    pairs = list(zip(rows[0].cells, rows[-1].cells, strict=False)) * (len(rows) == 2 and len(widths) == 1)
    if (
        pairs
        and len(dict(pairs)) == len(pairs)
        and all(is_plain(n) and int(n[:9]) <= 2 * len(value) for n, value in pairs)
    ):
        return Found([entry(n, value, rows[1].line) for n, value in pairs], "the first list was taken for n")
    if found := columns.by_contents(rows):
        return found
    if pairs:
        return Found([entry(None, cell, row.line) for row in rows for cell in row.cells])
    cause = "several lists must each be a pair of an index and a value, unless --columns is given"
    raise refusal(Line(rows[0].line, " ".join(rows[0].cells)), cause)


def _entries(node: Node, hints: Hints) -> Found:
    keys, children = _keys(node), node.children
    if any(key.lstrip("-")[:1].isalpha() or not key for key in keys):
        return _record(node, hints)
    if not keys and not any(child.closer for child in children):
        return Found([entry(None, leaf.text, leaf.line) for leaf in (children if node.closer else [node])])
    if not any(map(_keys, [node, *children, *children[0].children])):
        if not all(child.closer for child in children):
            raise Unreadable(node.line, "this list mixes values and lists")
        return _grid(list(map(_row, children)), hints)
    parts, entries = [_entries(child, hints) for child in children], list[Entry]()
    for place, ((key, _, line, *_), part) in enumerate(zip(children, parts, strict=True)):
        own = [e if e.n is not None else entry(key, e.digits, e.line) for e in part.entries]
        if key is not None and key.lstrip("0") not in (str(k or "") for k in (place, *(e.n for e in own))):
            raise Unreadable(line, f"the key {key[:20]!a} is neither the index nor the place of its row")
        entries += own
    return parts[0]._replace(entries=entries, fields=[line for part in parts for line in part.fields])


def read_container(lines: list[Line], count: int | None, hints: Hints) -> Found:
    """`count` is the number of values that the file speaks of."""
    node, depth = tree(lines), -(lines[0].text[:2] == "([")
    while len(node.children) == 1 and node.children[0].key is None and node.children[0].closer:
        node, depth = node.children[0], depth + 1
        # Mathematica's Timing gives the seconds, and then the result.
        is_timing = node.text == "{" and len(node.children) == 2 and not _keys(node)
        if is_timing and SECONDS.fullmatch(node.children[0].text):
            del node.children[0]
    found = _entries(node, hints)
    if len(found.entries) == 2 != count and not _keys(node) and not node.children[0].closer:
        n, value = (e.digits for e in found.entries)
        if depth > 1 or n == "0" or is_pair(n, value):
            return Found([entry(n, value, node.line)], f"line {node.line} was taken for an index and a value")
    return found
