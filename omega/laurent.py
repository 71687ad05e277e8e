"""Laurent polynomials in x: a FLINT polynomial times a power of x."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from flint import fmpz_mod_poly_ctx, fmpz_poly, nmod_poly


@dataclass(frozen=True)
class Laurent:
    poly: Any  # fmpz_poly, nmod_poly or fmpz_mod_poly
    low: int = 0

    def __add__(self, other: Laurent) -> Laurent:
        lower, upper = (self, other) if self.low <= other.low else (other, self)
        gap = upper.low - lower.low
        return Laurent(lower.poly + (upper.poly.left_shift(gap) if gap else upper.poly), lower.low)

    def __mul__(self, other: Laurent | int) -> Laurent:
        if isinstance(other, int):
            return Laurent(self.poly * other, self.low)
        return Laurent(self.poly * other.poly, self.low + other.low)

    def __getitem__(self, exponent: int) -> int:
        return int(self.poly[exponent - self.low])

    @property
    def high(self) -> int:
        return self.low + int(self.poly.degree())

    def shift(self, by: int) -> Laurent:
        return Laurent(self.poly, self.low + by)

    def times_powers(self, exponents: Iterable[int]) -> Laurent:
        """The product with Σ x^e, in linear time."""
        return total(self.shift(exponent) for exponent in exponents)

    def clip(self, low: int, high: int) -> Laurent:
        """The terms from x^low to x^high."""
        low = max(low, self.low)
        return Laurent(self.poly.right_shift(low - self.low).truncate(max(0, high - low + 1)), low)

    def coefficients(self, low: int, high: int) -> list[int]:
        """The coefficients from x^low to x^high, zeros included."""
        # FLINT reads a coefficient outside the polynomial as 0, on either side.
        return list(map(int, map(self.poly.__getitem__, range(low - self.low, high - self.low + 1))))

    def mirror(self) -> Laurent:
        """x → 1/x, over the integers."""
        return Laurent(fmpz_poly(self.poly.coeffs()[::-1]), -self.high)

    def modulo(self, modulus: int | None) -> Laurent:
        if modulus is None:
            return self
        if modulus < 2**64:
            return Laurent(nmod_poly(self.poly, modulus), self.low)
        return Laurent(fmpz_mod_poly_ctx(modulus)(self.poly), self.low)


ZERO, ONE = Laurent(fmpz_poly()), Laurent(fmpz_poly([1]))


def total(terms: Iterable[Laurent]) -> Laurent:
    """The sum of one or more terms."""
    result, *rest = terms
    return sum(rest, result)
