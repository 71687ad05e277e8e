"""Binary splitting: many steps of the sweep as one integer matrix over a denominator.

The state is cut into a head, the eight entries from g, and a tail: f_1..f_3 and the running sum.
The head never depends on the tail, so a map of states is three matrices,

    head ← G·head / d        tail ← (W·head + K·tail) / d.

The running sum is carried along unchanged, so the last entry of K is d.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from flint import fmpq, fmpz, fmpz_mat, fmpz_poly

from omega.columns import SIZE, denominator, next_state

Map = tuple[fmpz_mat, fmpz_mat, fmpz_mat]
State = tuple[fmpz_mat, fmpz_mat]
Weights = Sequence[Sequence[int]]  # for each column, those of c_0..c_2 and f_1..f_3
Packed = list[list[list[fmpz]]]
HEAD, SUM = 8, 3
SMALL = 32  # below this many steps, a common factor costs more to remove than to carry


@lru_cache(maxsize=3)
def unweighted_step(m: int, j: int) -> Map:
    """next_state times its denominator."""
    images = [next_state(m, j, [fmpq(int(i == k)) for i in range(SIZE)]) for k in range(SIZE)]
    rows: list[list[int | fmpz]]
    rows = [[(image[i] * denominator(m, j)).p for image in images] + [0] for i in range(SIZE)]
    rows.append([*[0] * SIZE, denominator(m, j)])
    return (
        fmpz_mat([row[:HEAD] for row in rows[:HEAD]]),
        fmpz_mat([row[:HEAD] for row in rows[HEAD:]]),
        fmpz_mat([row[HEAD:] for row in rows[HEAD:]]),
    )


def quadratic(samples: Sequence[fmpz_mat], top: int) -> Iterator[fmpz_mat]:
    """The values at top, top−1, ... of the quadratic with these values at −1, −2 and −3."""
    a, b, c = samples
    distance, second = -1 - top, a - 2 * b + c
    value = a + (b - a) * distance + second * (distance * (distance - 1) // 2)
    difference = b - a + second * distance
    while True:
        current, value, difference = value, value + difference, difference + second
        yield current


def steps(m: int, top: int, weights: Weights) -> Iterator[Map]:
    """For j = top, top−1, ...: add column j's weighted entries to the sum, and go to column j−1."""
    # No denominator vanishes at a negative j.
    samples = zip(*(unweighted_step(m, j) for j in (-1, -2, -3)), strict=True)
    for column, g, w, k in zip(weights, *(quadratic(part, top) for part in samples), strict=False):
        d = k[SUM, SUM]
        for r in range(3):
            w[SUM, r] = column[r] * d
            k[SUM, r] = column[r + 3] * d
        yield g, w, k


def product(maps: Iterator[Map], count: int, *, cancel: bool = True) -> Map:
    """The next `count` maps, one after the other. Cancelling pays at every second level of the tree."""
    if count == 1:
        return next(maps)
    g1, w1, k1 = product(maps, count // 2, cancel=not cancel)
    g2, w2, k2 = product(maps, count - count // 2, cancel=not cancel)
    g, w, k = g2 * g1, w2 * g1 + k2 * w1, k2 * k1
    if not cancel or count < SMALL:
        return g, w, k
    common = fmpz_poly(k.entries() + w.entries() + g.entries()).content()
    return g / common, w / common, k / common


def block(m: int, top: int, weights: Weights) -> Packed:
    """The steps for these columns in one map, as lists: FLINT's matrices do not pickle."""
    return [part.tolist() for part in product(steps(m, top, weights), len(weights))]


def apply(packed: Packed, state: State) -> State:
    """The state after a block. FLINT raises an error unless each division is exact."""
    g, w, k = map(fmpz_mat, packed)
    head, tail = state
    return g * head / k[SUM, SUM], (w * head + k * tail) / k[SUM, SUM]
