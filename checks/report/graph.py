"""The graph of claims as SVG: each claim stands below everything that it uses."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from checks.evidence import Verdict
from checks.registry import Claim, premises
from checks.report.templates import render

PER_ROW = 6
COLUMN, ROW, WIDTH, HEIGHT = 184, 76, 168, 42
MARKS = {
    Verdict.PROVED: "✓✓",
    Verdict.CHECKED: "✓",
    Verdict.PROBABLE: "≈",
    Verdict.ERRATUM: "!",
    Verdict.FAILED: "✗",
}
FILLS = {
    Verdict.PROVED: "#c9ebd0",
    Verdict.CHECKED: "#dcecfb",
    Verdict.PROBABLE: "#e7defa",
    Verdict.ERRATUM: "#ffe9b0",
    Verdict.FAILED: "#b3261e",
}


def _direct_uses(claim: Claim) -> list[str]:
    """Without the arrows that a longer path already implies."""
    implied = {premise.id for name in claim.uses for premise in premises(name)}
    return [name for name in claim.uses if name not in implied]


def _rows(claims: Sequence[Claim]) -> list[list[Claim]]:
    """Claims with neither premises nor dependants fill the last row."""
    used = {name for claim in claims for name in claim.uses}
    rows: list[list[Claim]] = [[] for _ in claims]
    level: dict[str, int] = {}
    for claim in (claim for claim in claims if claim.uses or claim.id in used):
        first = max((level[name] + 1 for name in claim.uses), default=0)
        level[claim.id] = next(k for k in range(first, len(rows)) if len(rows[k]) < PER_ROW)
        rows[level[claim.id]].append(claim)
    alone = [claim for claim in claims if claim.id not in level]
    return [row for row in rows if row] + [alone[k : k + PER_ROW] for k in range(0, len(alone), PER_ROW)]


def _places(claims: Sequence[Claim]) -> dict[str, tuple[float, int]]:
    """Each claim takes the free column nearest to its premises."""
    places: dict[str, tuple[float, int]] = {}
    for level, row in enumerate(_rows(claims)):
        free = list(range(PER_ROW))
        for claim in row:
            wanted = fmean([places[name][0] for name in _direct_uses(claim)] or [(PER_ROW - 1) / 2])
            column = min(free, key=lambda k, wanted=wanted: abs(k - wanted))  # type: ignore[misc]
            free.remove(column)
            places[claim.id] = (column, level)
    return places


def svg(claims: Sequence[Claim], verdicts: Mapping[str, Verdict]) -> str:
    centres = {
        name: (COLUMN * (x + 0.5), ROW * y + HEIGHT / 2 + 4) for name, (x, y) in _places(claims).items()
    }
    return render(
        "graph.svg",
        nodes=[(claim.id, verdicts[claim.id], *centres[claim.id]) for claim in claims],
        edges=[(*centres[name], *centres[claim.id]) for claim in claims for name in _direct_uses(claim)],
        size=(COLUMN * PER_ROW, max(y for _, y in centres.values()) + HEIGHT / 2 + 4),
        box=(WIDTH, HEIGHT),
        marks=MARKS,
        fills=FILLS,
    )
