"""Judge a value, a hash, a list or a table that someone already has."""

from dataclasses import dataclass, field, replace

from checks.conformance.diagnosis import diagnose
from checks.conformance.indices import placed
from checks.conformance.mismatch import Mismatch, locate
from checks.conformance.reference import Judgement, Reference
from checks.conformance.second_look import require_no_objection
from checks.digits import hashes
from checks.errors import UsageError
from checks.reading import Entry, Reading, Unreadable
from checks.reading.entries import Run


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
    reader: str = "plain"  # or pattern, or free
    index_worked_out: bool = False  # from the size of a value, or by looking a hash up
    unchecked_lines: list[int] = field(default_factory=list)  # with a number that is no value and no index
    indices: list[int] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.judgement.wrong


def with_indices(reading: Reading, n: int | None, reference: Reference) -> tuple[dict[int, Entry], list[str]]:
    """The entries by index, and what had to be worked out to get there."""
    indexed = {entry.n: entry for entry in reading.entries if entry.n is not None}
    bare = [entry for entry in reading.entries if entry.n is None]
    runs = reading.runs or [Run(bare)] * bool(bare)
    found, notes = placed(runs, None if indexed else n, reference)
    notes = reading.notes + notes
    for index, entry in found:
        if (other := indexed.setdefault(index, entry)).digits != entry.digits:
            cause = f"by its size this is n = {index}, which has a different value on line {other.line}"
            raise Unreadable(entry.line, cause, skip=entry.line)
    if n is not None and min(indexed) != n:
        raise UsageError(f"--n says {n}, but the input's own first index is {min(indexed)}")
    reference.admit(max(indexed))
    if missing := max(indexed) - min(indexed) + 1 - len(indexed):
        notes.append(f"{missing} of the indices in between have no value")
    return indexed, notes


def _verify_hash(digest: str, n: int | None, reading: Reading, reference: Reference) -> Verification:
    notes = reading.notes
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
    elif digits := reference.exact(n, patient=True):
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


def _doubts(reading: Reading, wrong: Entry, n: int | None) -> list[str]:
    """The guesses that a FAIL at this entry rests on: the nearest above it, and those about the whole input."""
    nearest = max((line for line in reading.guesses if line <= wrong.line), default=None)
    lines = (0, nearest) if wrong.n is not None and len(reading.entries) > 1 else reading.guesses
    guesses = [reading.guesses[line] for line in dict.fromkeys(lines) if line in reading.guesses][:3]
    if wrong.n is None and len(reading.entries) > 1:
        guesses.append(
            "the values were taken to be consecutive"
            + ", and placed by their size; --n settles that" * (n is None)
        )
    elif wrong.n is None and n is None:
        guesses.append("the index was not stated; --n settles it")
    return [f"the FAIL rests on a guess: {guess}" for guess in guesses]


def _require_same_epsilon(reading: Reading, eps: tuple[int, int]) -> None:
    for stated, line in reading.epsilons.items():
        if any(said not in (None, tested) for said, tested in zip(stated, eps, strict=True)):
            flag = ",".join(f"E{k}" if said is None else str(said) for k, said in enumerate(stated, 1))
            cause = f"this speaks of another eps than {eps}, for which the values would be tested"
            advice = f"give --eps={flag}, or keep to one eps"
            raise Unreadable(line.number, cause, line.text, advice, skip=line.number)


def _verify_values(
    entries: dict[int, Entry], notes: list[str], reading: Reading, n: int | None, reference: Reference
) -> Verification:
    claimed = {index: entry.digits for index, entry in entries.items()}
    judgement = reference.judge(claimed)
    kind = "value" if len(entries) == 1 else "list" if reading.entries[0].n is None else "table"
    result = Verification(kind, len(entries), min(entries), max(entries), notes, judgement, reference.seed)
    if result.passed:
        return result
    bad = judgement.wrong[0]
    return replace(
        result,
        notes=notes + _doubts(reading, entries[bad], n),
        mismatch=locate(bad, claimed[bad], reference.exact(bad)),
        line=entries[bad].line,
        diagnosis=diagnose(claimed, judgement.wrong, reference),
    )


def verify(reading: Reading, n: int | None, reference: Reference, name: str = "") -> Verification:
    """`name` is that of the file, which may state an index too."""
    _require_same_epsilon(reading, reference.eps)
    if reading.digest:
        if n is not None and reading.digest_n not in (None, n):
            raise UsageError(f"--n says {n}, but the input's own index is {reading.digest_n}")
        index = reading.digest_n if n is None else n
        reference.admit(index or 0)
        result = _verify_hash(reading.digest, index, reading, reference)
        entries = {result.first: Entry(index, reading.digest, reading.digest_line)}
    else:
        entries, notes = with_indices(reading, n, reference)
        result = _verify_values(entries, notes, reading, n, reference)
    has_own = any(entry.n is not None for entry in reading.entries)
    worked_out = (n is None or has_own) and any(entry.n is None for entry in entries.values())
    if result.passed:
        require_no_objection(reading, entries, reference, worked_out=worked_out, name=name * (n is None))
    return replace(
        result,
        reader=reading.reader,
        index_worked_out=worked_out,
        unchecked_lines=reading.unchecked,
        indices=sorted(entries),
    )
