"""The definition: expand the row and add up.

    row n = ∏_{i<n} (1 + x^(2^i+ε1) + x^(2^(i+1)+ε2)) = Σ b(k) x^k
    u_α(n) = Σ_k b(k)^α0 · b(k+1)^α1 ···, over all integers k

ω is the case ε = (1, 1), α = (2). Time and memory double with each n.
"""

from collections.abc import Sequence
from itertools import repeat
from operator import mul

from omega.laurent import ONE, Laurent
from omega.work import Work

Eps = tuple[int, int]
OMEGA: Eps = (1, 1)
STERN: Eps = (0, 0)
CHUNK = 2**16


def factor_exponents(i: int, eps: Eps) -> tuple[int, int, int]:
    return 0, 2**i + eps[0], 2 ** (i + 1) + eps[1]


def autocorrelation(n: int, eps: Eps, work: Work) -> Laurent:
    """Row n times its mirror image."""
    product = ONE
    for i in work.steps("autocorrelation", range(n)):
        exponents = factor_exponents(i, eps)
        product = product.times_powers(exponents).times_powers(-e for e in exponents)
    return product


def by_definition(n: int, eps: Eps, alpha: Sequence[int], work: Work) -> int:
    """u_α(n), for an α whose first entry is not zero."""
    row = ONE
    for i in work.steps("expanding", range(n)):
        row = row.times_powers(factor_exponents(i, eps))
    result = 0
    for start in work.steps("adding", range(row.low, row.high + 1, CHUNK)):
        count = min(CHUNK, row.high + 1 - start)
        b = row.coefficients(start, start + count + len(alpha))
        terms = [1] * count
        for offset, power in enumerate(alpha):
            terms = list(map(mul, terms, map(pow, b[offset:], repeat(power))))
        result += sum(terms)
    return result
