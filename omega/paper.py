"""Section 4 of Tang and Xin, with the indices of its last equation corrected.

    ω(n+m) = Σ_{i=0..4} Σ_{j=−m+i..0} a(i, j) · (u(j, m−i) + v(m−i+j))

Each j runs its own recurrence of order 14 for u, so this takes about m²/2 steps on numbers of
about m digits. Memory is about m² bits.
"""

from collections import deque
from collections.abc import Sequence
from operator import add, mul

from flint import fmpq, fmpz

from omega.definition import OMEGA
from omega.laurent import ONE, Laurent, total
from omega.transfer import advance, least_level, states
from omega.work import Work

# Σ_r (J·j² + K2·k² + K1·k + K0)·u(j, k−r) = 0. The paper prints r = 0, 1 and 14;
# `omega-check run p-recursion` derives all fifteen.
U_RECURRENCE = (
    (2, -2, -4, -2),
    (-40, 48, 20, 8),
    (359, -511, 626, -295),
    (-1889, 3177, -9258, 7507),
    (6390, -12758, 59274, -71826),
    (-14310, 34484, -221675, 362101),
    (20934, -63194, 524091, -1087369),
    (-18576, 76528, -791362, 2018136),
    (7452, -56071, 725653, -2259936),
    (2052, 16949, -324685, 1325778),
    (-3672, 8086, -38420, -98574),
    (1512, -10302, 128040, -385302),
    (-216, 4374, -66132, 248718),
    (0, -888, 15240, -65232),
    (0, 72, -1368, 6480),
)
V_RECURRENCE = (4, 3, -5, -1, 1)  # 2·v(k) = Σ_r c_r·v(k−1−r)
POWERS_OF_T = range(5)
COLUMNS_PER_TASK = 16
WORKERS_PAY_FROM = 400


def numerator(m: int, n: int, work: Work) -> list[Laurent]:
    """L·G_n(x)·G_n(1/x) by powers of t: the series Σ (B^k Ψ(n))_0 t^k divided by H."""
    psi = states(n, OMEGA, m + len(POWERS_OF_T), work)
    series = []
    for _ in POWERS_OF_T:
        series.append(psi[0])
        psi = advance(psi, OMEGA)
    z = ONE.times_powers([-1, 0, 0, 1])
    # 1/H = (1 − t/x)(1 − tx)(1 − 3t − t(1−3t+t²)z)
    for factor in (
        [ONE, ONE.shift(-1) * -1],
        [ONE, ONE.shift(1) * -1],
        [ONE, (ONE * 3 + z) * -1, z * 3, z * -1],
    ):
        series = [total(map(mul, factor, reversed(series[: i + 1]))) for i in POWERS_OF_T]
    return series


def v_values(last: int) -> list[fmpq]:
    """v(0), ..., v(last), from v(−1) = −1/2."""
    values = [fmpq(-1, 2)]
    for _ in range(last + 1):
        values.append(sum(map(mul, V_RECURRENCE, reversed(values)), fmpq()) / 2)
    return values[1:]


def u_sum(m: int, columns: Sequence[tuple[int, Sequence[int]]]) -> fmpq:
    """Σ a(i, j)·u(j, m−i) over the given pairs of j and a(0.., j)."""
    in_k = [[fmpz(k2 * k * k + k1 * k + k0) for _, k2, k1, k0 in U_RECURRENCE] for k in range(m + 1)]
    result = fmpq()
    for j, a in columns:
        in_j = [fmpz(row[0] * j * j) for row in U_RECURRENCE]
        # Each step doubles the denominator at most, and FLINT refuses a division that is not exact.
        half = fmpz(2) ** (m + j + 1)
        recent = deque([half], maxlen=len(U_RECURRENCE) - 1)  # u(j, −j−1) = 1/2; newest first
        for k in range(-j, m + 1):
            coefficients = map(add, in_j, in_k[k])
            leading = next(coefficients)
            recent.appendleft(sum(map(mul, coefficients, recent)) / -leading)
        result += fmpq(sum(map(mul, a, recent)), 2 * half)
    return result


def by_paper(target: int, work: Work) -> int:
    n = least_level(target, OMEGA)
    m = target - n
    c = numerator(m, n, work)
    # H(x, t) = H(1/x, t) folds the positive powers of x onto the negative ones.
    a = {j: [c[i][j] + (c[i][-j] if j else 0) for i in POWERS_OF_T if j >= i - m] for j in range(-m, 1)}
    v = v_values(m)
    result = sum(weight * v[m - i + j] for j in a for i, weight in enumerate(a[j]))
    columns = list(a.items())
    count = m // COLUMNS_PER_TASK + 1
    tasks = ((m, columns[start::count]) for start in range(count))  # long and short columns in each
    sums = (work if m >= WORKERS_PAY_FROM else Work()).map(u_sum, tasks)
    return int(result + sum(work.track("recurrences", sums, count)))
