"""Theorem 3.4 as a rational function. The middle row of (I − tB)^(−1), folded by x ↔ 1/x, gives

    Σ_m ω(n+m) t^m = CT_x (R0·Ψ_0 + 2·R1·Ψ_−1)·g + 2·R2·Ψ_−2·f,

as far as the theorem reaches. columns.py defines g and f, and

    R0 = (tx+t−1)(tx+t−x)/x     R1 = −t(x+1)(tx+t−x)/x²     R2 = −t(tx+t−x)(2tx+2t+1)/x².
"""

from flint import fmpz_poly

from omega.definition import OMEGA
from omega.laurent import Laurent
from omega.transfer import states
from omega.work import Work

# By powers of t, the coefficients of 1/x², 1/x, 1 and x.
R0 = {0: [0, 0, 1], 1: [0, -1, -2, -1], 2: [0, 1, 2, 1]}
R1 = {0: [0], 1: [0, 1, 1], 2: [-1, -2, -1]}
R2 = {1: [0, 1], 2: [-1, 1, 2], 3: [-2, -4, -2]}


def weights(m: int, n: int, work: Work) -> tuple[list[Laurent], list[Laurent]]:
    """The factors of t^0, t^1, t^2 beside g, and of t, t^2, t^3 beside f, as far as m steps need."""
    psi = states(n, OMEGA, max(m, n) + 2, work)

    def times(coefficients: list[int], state: int) -> Laurent:
        return Laurent(fmpz_poly(coefficients), -2) * psi[state]

    on_g = [times(R0[r], 0) + times(R1[r], -1) * 2 for r in R0]
    return on_g, [times(R2[r], -2) * 2 for r in R2]
