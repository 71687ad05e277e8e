"""The Stern sums u_α(n) = Σ_k a(n,k)^α0 · a(n,k+1)^α1 ···, over all integers k.

Since a(n+1, 2k) = a(n, k−1) + a(n, k) and a(n+1, 2k+1) = a(n, k), each u_β(n+1) is a combination of
sums u_γ(n) of the same degree. Finitely many γ are reached, and solving that linear system gives
the generating function. A value then takes about log N products of polynomials (Bostan and Mori).
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache, reduce
from math import prod
from operator import mul

from flint import fmpz, fmpz_mat, fmpz_mpoly_ctx, fmpz_poly

from omega.errors import InputError
from omega.work import Work

Pattern = tuple[int, ...]
System = dict[Pattern, Counter[Pattern]]
MAX_TERMS = 100_000
X = fmpz_poly([0, 1])


def trim(exponents: Iterable[int]) -> Pattern:
    """Zeros at either end only shift k."""
    pattern = tuple(map(int, exponents))
    places = [place for place, power in enumerate(pattern) if power]
    return pattern[places[0] : places[-1] + 1]


def normal_form(exponents: Iterable[int]) -> Pattern:
    """Rows are palindromes, so a pattern and its reverse have the same sum."""
    pattern = trim(exponents)
    return min(pattern, pattern[::-1])


def transitions(beta: Pattern) -> Counter[Pattern]:
    """u_β(n+1) as a combination of the u_γ(n): the even k, and then the odd."""
    a = fmpz_mpoly_ctx.get(("a", len(beta) // 2 + 2)).gens()
    result: Counter[Pattern] = Counter()
    for parity in (0, 1):
        entries = (
            a[k // 2 + 1] if k % 2 else a[k // 2] + a[k // 2 + 1] for k in range(parity, parity + len(beta))
        )
        for gamma, coefficient in reduce(mul, map(pow, entries, beta)).terms():
            result[normal_form(gamma)] += int(coefficient)
    return result


def transfer_system(alpha: Pattern) -> System:
    system: System = {}
    pending, terms = {alpha}, 0
    while pending:
        beta = pending.pop()
        terms += sum(prod(power + 1 for power in beta[parity::2]) for parity in (0, 1))
        if terms > MAX_TERMS:
            raise InputError(f"this alpha needs a transfer system past the limit of {MAX_TERMS} terms")
        system[beta] = transitions(beta)
        pending.update(gamma for gamma in system[beta] if gamma not in system)
    return system


@lru_cache(maxsize=32)
def generating_function(exponents: Pattern) -> tuple[fmpz_poly, fmpz_poly]:
    """Σ u_α(n) x^n as a numerator and a denominator, coprime, the second with constant term 1."""
    alpha = normal_form(exponents)
    system = transfer_system(alpha)

    # Patterns of one or two entries lead only to each other: that block needs a determinant.
    short = [beta for beta in system if len(beta) <= 2]
    matrix = fmpz_mat([[system[beta][gamma] for gamma in short] for beta in short])
    determinant = fmpz_poly(matrix.charpoly().coeffs()[::-1])
    values = [fmpz_mat([[int(len(beta) == 1)] for beta in short])]
    while len(values) < len(short):
        values.append(matrix * values[-1])

    # The rest is triangular. Each pattern that leads to itself adds a factor 1 − x at most, and a
    # chain of them is shorter than the degree. FLINT refuses a division that is not exact.
    spare = (1 - X) ** sum(alpha)

    @cache
    def numerator(beta: Pattern) -> fmpz_poly:
        if beta in short:
            series = fmpz_poly([value[short.index(beta), 0] for value in values])
            return (series * determinant).truncate(len(short)) * spare
        others = sum(count * numerator(gamma) for gamma, count in system[beta].items() if gamma != beta)
        return X * others / (1 - system[beta][beta] * X)

    top, bottom = numerator(alpha), determinant * spare
    common = top.gcd(bottom)
    common *= common[0]  # ±1
    return top / common, bottom / common


def by_generating_function(n: int, alpha: Pattern, modulus: int | None, work: Work) -> int:
    """[x^n] P/Q = [x^n] P(x)Q(−x) / Q(x)Q(−x), whose denominator is even: so n halves."""

    def every_other(coefficients: Sequence[fmpz]) -> fmpz_poly:
        return fmpz_poly([c % modulus if modulus else c for c in coefficients[::2]])

    top, bottom = generating_function(alpha)
    for shift in work.steps("halving", range(n.bit_length())):
        index, conjugate = n >> shift, bottom(-X)
        top = every_other(top.mul_low(conjugate, index + 1).coeffs()[index % 2 :])
        bottom = every_other(bottom.mul_low(conjugate, index + 1).coeffs())
    return int(top[0])
