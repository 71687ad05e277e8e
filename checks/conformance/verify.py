"""Judge a value, a hash, a list or a table that someone already has."""

from dataclasses import dataclass, replace

from checks.conformance.diagnosis import diagnose
from checks.conformance.indices import first_index
from checks.conformance.mismatch import Mismatch, locate
from checks.conformance.reference import Judgement, Reference
from checks.digits import hashes
from checks.errors import UsageError
from checks.reading import Entry, Reading


@dataclass(frozen=True)
class Verification:
    kind: str  # value, hash, list or table
    count: int
    first: int
    last: int
    notes: list[str]
    judgement: Judgement
    seed: int
    mismatch: Mismatch | None = None
    line: int | None = None
    diagnosis: str | None = None

    @property
    def passed(self) -> bool:
        return not self.judgement.wrong


def with_indices(reading: Reading, n: int | None, reference: Reference) -> tuple[dict[int, Entry], list[str]]:
    """The entries by index, and what had to be worked out to get there."""
    entries, notes = reading.entries, list(reading.notes)
    indexed = {entry.n: entry for entry in entries if entry.n is not None}
    if not indexed:
        start, how = (n, None) if n is not None else first_index(entries, reference)
        if how and len(entries) == 1:
            notes.append(f"no index was given: n = {start} was worked out from the {how} of the value")
        elif how:
            notes.append(
                f"the list has no indices: by the {how} of its values it starts at n = {start} (offset {start})"
            )
        indexed = dict(enumerate(entries, start))
    elif n is not None and min(indexed) != n:
        raise UsageError(f"--n says {n}, but the input's own first index is {min(indexed)}")
    reference.admit(max(indexed))
    if missing := max(indexed) - min(indexed) + 1 - len(indexed):
        notes.append(f"{missing} of the indices in between have no value")
    return indexed, notes


def _verify_hash(digest: str, n: int | None, notes: list[str], reference: Reference) -> Verification:
    if n is None:
        candidates = sorted({*reference.table, *reference.vectors})
        n = next((n for n in candidates if digest in reference.golden_hashes(n)), None)
        if n is None:
            raise UsageError(
                "this is not the SHA-256 of any golden value; give --n to say which value it should be"
            )
        notes = [*notes, f"no index was given: n = {n} was found by looking the hash up"]
    if reference.is_golden(n):
        right, judgement = reference.golden_hashes(n), Judgement([], 1, 0)
    elif digits := reference.exact(n, reference.largest):
        right, judgement = hashes(digits), reference.judge({n: digits})
    else:
        raise UsageError(f"a hash cannot be checked at n = {n} for this eps; give the digits instead")
    result = Verification("hash", 1, n, n, notes, judgement, reference.seed)
    if digest in right:
        return replace(
            result, notes=[*notes, f"it covers the digits {('alone', 'and a newline')[right.index(digest)]}"]
        )
    mismatch = Mismatch(n, "the hash is wrong, with or without a newline", None, digest, " or ".join(right))
    return replace(result, judgement=replace(judgement, wrong=[n]), mismatch=mismatch)


def verify(reading: Reading, n: int | None, reference: Reference) -> Verification:
    if reading.digest:
        return _verify_hash(reading.digest, n, reading.notes, reference)
    entries, notes = with_indices(reading, n, reference)
    claimed = {index: entry.digits for index, entry in entries.items()}
    judgement = reference.judge(claimed)
    kind = "value" if len(entries) == 1 else "list" if reading.entries[0].n is None else "table"
    result = Verification(kind, len(entries), min(entries), max(entries), notes, judgement, reference.seed)
    if result.passed:
        return result
    bad = judgement.wrong[0]
    return replace(
        result,
        mismatch=locate(bad, claimed[bad], reference.exact(bad)),
        line=entries[bad].line,
        diagnosis=diagnose(claimed, judgement.wrong, reference),
    )
