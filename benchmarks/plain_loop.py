"""Baseline: the sweep one column at a time on gmpy2 integers. Quadratic time. For N from 10 up."""

import sys

from flint import fmpz_poly
from gmpy2 import divexact, mpz


def omega(target: int) -> mpz:
    n = (target - 2).bit_length()
    m, y = target - n, 2**n
    row = fmpz_poly([1])
    for i in range(n):
        row += row.left_shift(2**i + 1) + row.left_shift(2 ** (i + 1) + 1)
    upper_half = (row * fmpz_poly(row.coeffs()[::-1])).right_shift(row.degree())
    table = [int(value) for value in upper_half.coeffs()] + [0] * (2 * n + 8)

    def a(e: int) -> int:
        return table[abs(e)]

    def on_g(j: int) -> tuple[int, int, int]:
        smooth = a(j - 1) + 2 * a(j) + a(j + 1)
        low, middle, high = a(j - y - 2), a(j - y - 1), a(j - y)
        return a(j), 2 * (middle + high) - smooth, smooth - 2 * (low + 2 * middle + high)

    zero = mpz(0)
    c0 = mpz(1)
    c1 = c2 = p0 = p1 = p2 = s3 = s4 = f1 = f2 = f3 = result = zero
    near = {}
    for j in range(m, -n - 1, -1):
        if j >= 0:
            w = [u + v for u, v in zip(on_g(j), on_g(-j), strict=True)] if j else list(on_g(0))
            result += w[0] * c0 + w[1] * c1 + w[2] * c2
        low, middle, high = a(j - 2 * y - 2), a(j - 2 * y - 1), a(j - 2 * y)
        result += 2 * middle * f1 + 2 * (middle - low + 2 * high) * f2 - 4 * (low + 2 * middle + high) * f3
        if j <= n + 1:
            near[j] = c0, c1, c2
        if j > 0:
            n0 = divexact(
                c0 * (38 * j * j - 66 * j * m - 33 * j + 18 * m * m + 18 * m)
                + c1 * (-126 * j * j + 273 * j * m + 84 * j - 97 * m * m - 90 * m + 7)
                + c2 * (72 * j * j - 310 * j * m + 8 * j + 143 * m * m + 108 * m - 35)
                - p0 * (5 * j * (j + m + 1))
                + p1 * (6 * (16 * j * m + 5 * j - 6 * m * m - 6 * m))
                - p2 * (2 * (116 * j * m - 7 * j - 61 * m * m - 54 * m + 7))
                + s3 * (6 * (23 * j * m - 12 * j - 13 * m * m - 6 * m + 7))
                - s4 * (2 * (m - 1) * (12 * j - 7 * m - 7)),
                5 * j * (j - m - 1),
            )
            n1 = divexact(
                c0 * (12 * j - 7 * m) + c1 * (38 * m - 34 * j - 3) + c2 * (18 * j - 57 * m + 15)
                + p1 * (14 * m - 5 * j) - p2 * (48 * m - 6) + s3 * (32 * m - 18) - s4 * (6 * m - 6),
                5 * j,
            )  # fmt: skip
            n2 = divexact(
                c0 * (3 * j - 3 * m) + c1 * (17 * m - 6 * j - 2) + c2 * (2 * j - 28 * m + 10)
                + p1 * (6 * m) + p2 * (4 - 5 * j - 22 * m) + s3 * (18 * m - 12) - s4 * (4 * m - 4),
                5 * j,
            )  # fmt: skip
            w2 = n2 + 2 * c2 + p2
            w3 = c0 - 5 * c1 - n1 - p1 + 3 * w2
            s3, s4 = w3 - s3, c1 - 3 * c2 - w2 + 3 * w3 - s4
        else:
            n0, n1, n2 = near.get(1 - j, (zero, zero, zero))
        f1, f2, f3 = (4 * f1 + f2 - f3 - 5 * c1 + 2 * c2 + n0 - 3 * n1 + n2) >> 1, f1 - c1, f2 - c2
        c0, c1, c2, p0, p1, p2 = n0, n1, n2, c0, c1, c2
    return result


if __name__ == "__main__":
    print(omega(int(sys.argv[1])))
