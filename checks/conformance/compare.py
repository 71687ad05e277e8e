"""Run an implementation on rising n, and find where it first goes wrong."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import StrEnum

from checks.conformance.cases import choose_cases
from checks.conformance.diagnosis import FLOATING, diagnose
from checks.conformance.mismatch import Mismatch, locate
from checks.conformance.process import Outcome
from checks.conformance.program import Program
from checks.conformance.reference import Reference
from checks.conformance.verify import with_indices
from checks.digits import decimal
from checks.errors import UsageError
from checks.reading import Unreadable, read

FURTHER_ANSWERS = 4  # after a wrong one, as evidence for a diagnosis


class Status(StrEnum):
    PASSED = "passed"
    WRONG = "wrong"
    TIMEOUT = "timeout"
    ERROR = "error"
    NOT_RUN = "not run"


@dataclass(frozen=True)
class Case:
    n: int
    reason: str
    status: Status = Status.NOT_RUN
    seconds: float = 0.0
    detail: str = ""
    answer: str | None = None
    stderr: str = ""
    error_bits: int | None = None


@dataclass(frozen=True)
class Comparison:
    cases: list[Case]
    seed: int
    notes: list[str]
    mismatch: Mismatch | None = None
    diagnosis: str | None = None
    reproduce: str | None = None

    @property
    def failure(self) -> Case | None:
        return next((case for case in self.cases if case.status != Status.PASSED), None)

    @property
    def passed(self) -> bool:
        return bool(self.cases) and self.failure is None

    @property
    def right_up_to(self) -> int | None:
        """The last case before the first failure."""
        end = self.cases.index(self.failure) if self.failure else len(self.cases)
        return self.cases[end - 1].n if end else None


def _troubled(case: Case, outcome: Outcome) -> Case:
    status = Status.TIMEOUT if outcome.timed_out else Status.ERROR
    return replace(case, status=status, detail=f"the program {outcome.trouble}", stderr=outcome.stderr)


def _judged(cases: list[Case], program: Program, reference: Reference) -> list[Case]:
    """Cases that have an answer, with their status."""
    answers, bits = {case.n: case.answer or "" for case in cases}, None
    if program.modulus:
        right = reference.residues(answers, program.modulus)
        wrong = {n for n, answer in answers.items() if answer != decimal(right[n])}
    else:
        judgement = reference.judge(answers)
        wrong, bits = set(judgement.wrong), judgement.error_bits
    return [
        replace(
            case,
            status=Status.WRONG if case.n in wrong else Status.PASSED,
            error_bits=None if reference.is_golden(case.n) else bits,
        )
        for case in cases
    ]


def _run_case(case: Case, program: Program, reference: Reference, notes: list[str]) -> Case:
    outcome = program.ask(case.n)
    case = replace(case, seconds=outcome.seconds, stderr=outcome.stderr)
    if outcome.trouble:
        return _troubled(case, outcome)
    text = outcome.stdout.decode("ascii", "replace").strip()
    if FLOATING.fullmatch(text.lower()):
        return replace(case, status=Status.WRONG, answer=text, detail="the answer is not an exact integer")
    try:
        reading = read(outcome.stdout, case.n)
    except Unreadable as error:
        return replace(case, status=Status.ERROR, detail=f"its output cannot be read: {error}")
    if [entry.n for entry in reading.entries] not in ([None], [case.n]):
        return replace(
            case,
            status=Status.ERROR,
            detail="it did not print one value for this n; for a table, use --table",
        )
    if reading.notes and not notes:
        notes += [f"at n = {case.n}, {note}" for note in reading.notes]
    return _judged([replace(case, answer=reading.entries[0].digits)], program, reference)[0]


def _one_by_one(planned: dict[int, str], run: Callable[[Case], Case]) -> list[Case]:
    cases = {n: Case(n, reason) for n, reason in planned.items()}
    good = -1
    for bad in planned:
        cases[bad] = run(cases[bad])
        if cases[bad].status != Status.PASSED:
            break
        good = bad
    # Narrow the gap between the last case that passed and the first that failed.
    while cases[bad].status in (Status.WRONG, Status.ERROR) and bad - good > 1:
        n = (good + bad) // 2
        cases[n] = run(Case(n, "narrows down the first failure"))
        good, bad = (n, bad) if cases[n].status == Status.PASSED else (good, n)
    if cases[bad].status == Status.WRONG:
        for n in range(bad + 1, min(bad + FURTHER_ANSWERS, max(planned)) + 1):
            if n not in cases or cases[n].status == Status.NOT_RUN:
                cases[n] = run(Case(n, planned.get(n, "evidence for a diagnosis")))
            if cases[n].answer is None:
                break
    return [cases[n] for n in sorted(cases)]


def _as_table(
    planned: dict[int, str], program: Program, reference: Reference, notes: list[str]
) -> list[Case]:
    """One run. Every row that it prints is judged, and every planned n must be among them."""
    last = max(planned)
    outcome = program.ask(last)
    whole = Case(last, "the whole table", seconds=outcome.seconds, stderr=outcome.stderr)
    output = outcome.stdout
    if outcome.trouble:
        output = output[: output.rfind(b"\n") + 1]  # the rows that it finished
    try:
        reading = read(output)
        if reading.digest:
            raise Unreadable(None, "it is a hash")
        listed = reading.entries[0].n is None
        entries, found = with_indices(reading, 0 if listed and program.modulus else None, reference)
    except UsageError as error:
        unreadable = replace(whole, status=Status.ERROR, detail=f"its output cannot be read: {error}")
        return [_troubled(whole, outcome) if outcome.trouble else unreadable]
    notes += found
    rows = [
        Case(n, planned.get(n, "a row of the table"), answer=entry.digits) for n, entry in entries.items()
    ]
    cases = _judged(rows, program, reference)
    cases[-1] = replace(cases[-1], seconds=outcome.seconds)
    missing = [Case(n, reason) for n, reason in planned.items() if n not in entries]
    if outcome.trouble:
        cases += [
            _troubled(missing[0] if missing else replace(whole, n=max(entries) + 1), outcome),
            *missing[1:],
        ]
    elif missing:
        cases += [
            replace(missing[0], status=Status.ERROR, detail="the table has no row for this n"),
            *missing[1:],
        ]
    return sorted(cases, key=lambda case: case.n)


def compare(program: Program, max_n: int, reference: Reference) -> Comparison:
    reference.admit(max_n)
    planned, notes = choose_cases(max_n, reference), list[str]()
    if program.table:
        cases = _as_table(planned, program, reference, notes)
    else:
        cases = _one_by_one(planned, lambda case: _run_case(case, program, reference, notes))
    if not program.modulus and all(reference.is_golden(case.n) for case in cases):
        notes.append("every case is in the golden set; raise --max-n to rule out a lookup table")
    result = Comparison(cases, reference.seed, notes)
    if (failure := result.failure) is None:
        return result
    result = replace(result, reproduce=program.shell_line(max_n if program.table else failure.n))
    if failure.answer is None:
        return result
    n, modulus = failure.n, program.modulus
    expected = decimal(reference.residues([n], modulus)[n]) if modulus else reference.exact(n)
    answers = {case.n: case.answer for case in cases if case.answer is not None}
    wrong = [case.n for case in cases if case.status == Status.WRONG]
    return replace(
        result,
        mismatch=locate(n, failure.answer, expected),
        diagnosis=diagnose(answers, wrong, reference, modulus),
    )
