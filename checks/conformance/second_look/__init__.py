"""A second look at free text whose values were all found right. It can only take the PASS away.

It shares no pattern with the guesser, and learns nothing from it but which values were confirmed. Unlike
the guesser, it may know true values. Of a plain file it sees only the comments.
"""

from collections.abc import Mapping
from itertools import chain

from checks.conformance.reference import Reference
from checks.conformance.second_look import false_values, lost_index, unanswered
from checks.conformance.second_look.text import Text
from checks.reading.entries import Entry, Reading, Unreadable


def require_no_objection(
    reading: Reading,
    confirmed: Mapping[int, Entry],
    reference: Reference,
    *,
    worked_out: bool,
    name: str = "",
) -> None:
    """`worked_out` says that the entries without an index were placed by their size. `name` is the file's."""
    lost_index.require_agreeing_name(name, confirmed, worked_out=worked_out)
    if not reading.text:
        return
    text = Text(reading.text, confirmed, reference)
    for line, objection in lost_index.objections(text.lines, confirmed) if worked_out else ():
        raise Unreadable(line.number, objection, line.text, "give --n")
    if reading.reader == "pattern":  # the user has said what counts
        return
    for line, objection in chain(false_values.objections(text), unanswered.objections(text)):
        raise Unreadable(line.number, objection, line.text, skip=line.number * (line.number not in text.held))
