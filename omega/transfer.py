"""Theorem 3.4, for any ε: ω(n+m) = CT (B^m Ψ(n))_0 whenever (m+n)·E < 2^n + 2.

Here E = max(|ε1|, |ε2|, |ε2−ε1|), and Ψ(n)_i = x^(i·2^n) G_n(x) G_n(1/x) for i = −2..2.
B^m comes from repeated squaring. Time and memory are close to linear in N·E modulo a
word, and in N²·E over the integers.
"""

from itertools import product
from operator import mul

from omega.definition import Eps, autocorrelation
from omega.laurent import ONE, Laurent, total
from omega.work import Work

STATES = range(-2, 3)
Matrix = dict[tuple[int, int], Laurent]  # entries that are zero are left out


def reach(eps: Eps) -> int:
    """E: how far one step can move an exponent."""
    return max(abs(eps[0]), abs(eps[1]), abs(eps[1] - eps[0]))


def least_level(target: int, eps: Eps) -> int:
    """The least n from which the theorem reaches the target; the target itself if none does."""
    n = 0
    while n < target and target * reach(eps) >= 2**n + 2:
        n += 1
    return n


def step_exponents(eps: Eps) -> dict[int, list[int]]:
    """With y = x^(2^n), a factor times its mirror image is Σ c_d y^d. The exponents in each c_d."""
    a, b = eps
    return {-2: [-b], -1: [-a, a - b], 0: [0, 0, 0], 1: [a, b - a], 2: [b]}


def transfer_matrix(eps: Eps, modulus: int | None) -> Matrix:
    """B[i, k] = c_(k−2i)."""
    c = step_exponents(eps)
    return {
        (i, k): ONE.times_powers(c[k - 2 * i]).modulo(modulus)
        for i, k in product(STATES, STATES)
        if k - 2 * i in c
    }


def states(n: int, eps: Eps, radius: int, work: Work) -> dict[int, Laurent]:
    """Ψ(n), without the terms further than `radius` from the constant term."""
    whole = autocorrelation(n, eps, work)
    return {i: whole.shift(i * 2**n).clip(-radius, radius) for i in STATES}


def advance(psi: dict[int, Laurent], eps: Eps) -> dict[int, Laurent]:
    """B times a vector."""
    c = step_exponents(eps)
    return {i: total(psi[k].shift(e) for k in STATES for e in c.get(k - 2 * i, ())) for i in STATES}


def multiply(left: Matrix, right: Matrix, stage: str, work: Work) -> Matrix:
    result: Matrix = {}
    triples = [(i, j, k) for i, j in left for k in STATES if (j, k) in right]
    for i, j, k in work.steps(stage, triples):
        term = left[i, j] * right[j, k]
        result[i, k] = result[i, k] + term if (i, k) in result else term
    return result


def by_transfer(target: int, n: int, eps: Eps, modulus: int | None, work: Work) -> int:
    """The value at `target` from level n, to be reduced by the caller if there is a modulus."""
    m = target - n
    matrix = transfer_matrix(eps, modulus)
    half: Matrix = {(i, i): ONE.modulo(modulus) for i in STATES}
    bits = f"{m // 2:b}"
    for count, bit in enumerate(bits, 1):
        stage = f"squaring {count}/{len(bits)}"
        half = multiply(half, half, stage, work)
        if bit == "1":
            half = multiply(half, matrix, stage, work)
    # The last and largest product is needed for the middle row alone.
    row = {(i, k): entry for (i, k), entry in half.items() if i == 0}
    if m % 2:
        row = multiply(row, matrix, "middle row", work)
    row = multiply(row, half, "middle row", work)
    psi = states(n, eps, m * reach(eps), work)
    return sum(constant_term(entry, psi[k]) for (_, k), entry in work.steps("adding", list(row.items())))


def constant_term(left: Laurent, right: Laurent) -> int:
    """CT left·right, without forming the product."""
    opposite = reversed(right.coefficients(-left.high, -left.low))
    return sum(map(mul, left.coefficients(left.low, left.high), opposite))
