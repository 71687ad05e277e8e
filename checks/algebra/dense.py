"""Long Laurent polynomials in x with non-negative coefficients, multiplied as single GMP integers."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from gmpy2 import mpz, pack, unpack


class Dense(NamedTuple):
    low: int
    coefficients: list[Any]

    @property
    def high(self) -> int:
        return self.low + len(self.coefficients) - 1

    def at(self, exponent: int) -> Any:
        return self.coefficients[exponent - self.low] if self.low <= exponent <= self.high else 0

    def shift(self, by: int) -> "Dense":
        return Dense(self.low + by, self.coefficients)

    def clip(self, radius: int) -> "Dense":
        start = max(0, -radius - self.low)
        kept = self.coefficients[start : max(start, radius + 1 - self.low)]
        return Dense(self.low + start, kept) if kept else Dense(0, [0])


def sparse_product(factors: Sequence[Sequence[int]], bound: int) -> Dense:
    """∏ Σ x^e over lists of exponents. No coefficient may exceed the bound."""
    width, low, packed = bound.bit_length(), 0, mpz(1)
    for exponents in factors:
        least = min(exponents)
        low, packed = low + least, sum(packed << width * (e - least) for e in exponents)
    return Dense(low, unpack(packed, width))


Matrix = list[list[Dense]]


def multiply(left: Matrix, right: Matrix, modulus: int | None, radius: int | None = None) -> Matrix:
    """The matrix product, reduced by the modulus and without terms outside the radius."""

    def largest(matrix: Matrix) -> Any:
        return max(max(entry.coefficients, default=0) for row in matrix for entry in row)

    longest = max(len(entry.coefficients) for row in left for entry in row)
    # Wide enough for any sum of products, so that no coefficient spills into the next.
    width = ((largest(left) + 1) * (largest(right) + 1) * (longest + 1) * len(right)).bit_length()
    rows, others = (
        [[(entry.low, pack(entry.coefficients, width)) for entry in row] for row in matrix]
        for matrix in (left, right)
    )

    def dot(row: Sequence[tuple[int, Any]], column: Sequence[tuple[int, Any]]) -> Dense:
        terms = [(e + f, a * b) for (e, a), (f, b) in zip(row, column, strict=True) if a and b]
        low = min((e for e, _ in terms), default=0)
        result = Dense(low, unpack(mpz(sum(term << width * (e - low) for e, term in terms)), width))
        if radius is not None:
            result = result.clip(radius)
        return Dense(result.low, [c % modulus for c in result.coefficients]) if modulus else result

    return [[dot(row, column) for column in zip(*others, strict=True)] for row in rows]
