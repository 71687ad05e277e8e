"""The relations of the sweep, which `omega-check run sweep-relations` proves.

With D = 1 − 3t − t(1−3t+t²)(x+2+1/x), let g = 1/D and f = g/(1−tx), with coefficients g(k, j) and
f(k, j) at t^k x^j. For a fixed m, the state at column j is eleven integers:

    c_r = g(m−r, j) and p_r = g(m−r, j+1) for r = 0, 1, 2;
    s_r = g(m−r, j) + g(m−r, j+1) for r = 3, 4;
    f_r = f(m−r, j) for r = 1, 2, 3.

At j = m, c_0 is 1 and the others are 0.
"""

from collections.abc import Sequence

from flint import fmpq, fmpz

SIZE = 11
C, F = slice(0, 3), slice(8, 11)


def denominator(m: int, j: int) -> int:
    """This multiple of next_state is a quadratic in j with integer coefficients."""
    return 10 * j * (j - m - 1)


def next_state(m: int, j: int, state: Sequence[fmpq]) -> list[fmpq]:
    """The state at column j−1, from the state at column j."""
    c0, c1, c2, p0, p1, p2, s3, s4 = state[:8]
    n0 = (
        c0 * (38 * j * j - 66 * j * m - 33 * j + 18 * m * m + 18 * m)
        + c1 * (-126 * j * j + 273 * j * m + 84 * j - 97 * m * m - 90 * m + 7)
        + c2 * (72 * j * j - 310 * j * m + 8 * j + 143 * m * m + 108 * m - 35)
        - p0 * 5 * j * (j + m + 1)
        + p1 * 6 * (16 * j * m + 5 * j - 6 * m * m - 6 * m)
        - p2 * 2 * (116 * j * m - 7 * j - 61 * m * m - 54 * m + 7)
        + s3 * 6 * (23 * j * m - 12 * j - 13 * m * m - 6 * m + 7)
        - s4 * 2 * (m - 1) * (12 * j - 7 * m - 7)
    ) / (5 * j * (j - m - 1))
    n1 = (
        c0 * (12 * j - 7 * m)
        + c1 * (-34 * j + 38 * m - 3)
        + c2 * 3 * (6 * j - 19 * m + 5)
        + p1 * (14 * m - 5 * j)
        - p2 * 6 * (8 * m - 1)
        + s3 * 2 * (16 * m - 9)
        - s4 * 6 * (m - 1)
    ) / (5 * j)
    n2 = (
        c0 * 3 * (j - m)
        + c1 * (-6 * j + 17 * m - 2)
        + c2 * 2 * (j - 14 * m + 5)
        + p1 * 6 * m
        + p2 * (4 - 5 * j - 22 * m)
        + s3 * 6 * (3 * m - 2)
        - s4 * 4 * (m - 1)
    ) / (5 * j)
    w1, w2 = n1 + 2 * c1 + p1, n2 + 2 * c2 + p2
    w3 = c0 - 3 * c1 - w1 + 3 * w2
    w4 = c1 - 3 * c2 - w2 + 3 * w3
    column = [n0, n1, n2]
    return [*column, c0, c1, c2, w3 - s3, w4 - s4, *next_f(state[F], state[C], column)]


def next_f(f: Sequence[fmpq], old: Sequence[fmpq | fmpz], new: Sequence[fmpq | fmpz]) -> list[fmpq]:
    """f_1..f_3 at column j−1, from those at j and from c_0..c_2 at j (old) and at j−1 (new)."""
    f2, f3 = f[0] - old[1], f[1] - old[2]
    f1 = (4 * f2 + f3 - f[2] + new[0] - 3 * new[1] + new[2] - old[1] + 3 * old[2]) / 2
    return [f1, f2, f3]
