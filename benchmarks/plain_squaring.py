"""Baseline: Theorem 3.4 by plain repeated squaring of B over FLINT's integer polynomials."""

import sys

from flint import fmpz, fmpz_poly

Matrix = list[list[fmpz_poly]]


def multiply(left: Matrix, right: Matrix) -> Matrix:
    return [
        [
            sum((a * b for a, b in zip(row, column, strict=True)), fmpz_poly())
            for column in zip(*right, strict=True)
        ]
        for row in left
    ]


def omega(target: int) -> fmpz:
    n = (target - 2).bit_length()
    m = target - n
    c = {-2: [1], -1: [1, 1], 0: [0, 3], 1: [0, 1, 1], 2: [0, 0, 1]}  # times x
    matrix = [[fmpz_poly(c.get(k - 2 * i, [])) for k in range(-2, 3)] for i in range(-2, 3)]
    power = matrix
    for bit in f"{m:b}"[1:]:
        power = multiply(power, power)
        if bit == "1":
            power = multiply(power, matrix)
    row = fmpz_poly([1])
    for i in range(n):
        row += row.left_shift(2**i + 1) + row.left_shift(2 ** (i + 1) + 1)
    both = row * fmpz_poly(row.coeffs()[::-1])
    result = fmpz(0)
    for i, entry in enumerate(power[2]):
        centre = m + row.degree() - (i - 2) * 2**n
        result += sum(value * both[centre - e] for e, value in enumerate(entry.coeffs()) if e <= centre)
    return result


if __name__ == "__main__":
    print(omega(int(sys.argv[1])))
