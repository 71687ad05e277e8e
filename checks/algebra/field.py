"""The field Q(x, t, j)(X), where X is a root of the quadratic factor of H's denominator:

    b·X² − a·X + b = 0,   b = t(1 − 3t + t²),   a = 1 − 3t − 2b.

An element is p + q·X with p and q reduced fractions. The quadratic is irreducible (`x-series`
checks that), so this is a normal form. X^j and t^j are two further symbols: an identity that holds
with them free holds for every integer j.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Self

import sympy
from gmpy2 import mpq

from checks.algebra import laurent
from checks.algebra.ring import Ring

FRACTIONS, _x, _t, _j, _X_TO_J, _T_TO_J = sympy.field("x,t,j,X_to_j,t_to_j", sympy.ZZ)
_b = _t * (1 - 3 * _t + _t**2)
_a = 1 - 3 * _t - 2 * _b
_TRACE = _a / _b  # X + 1/X


@dataclass(frozen=True, eq=False)
class Element(Ring):
    p: Any
    q: Any = FRACTIONS.zero

    @classmethod
    def of(cls, value: Any) -> Self:
        if isinstance(value, cls):
            return value
        number = mpq(value.numerator, value.denominator)
        return cls(FRACTIONS(number.numerator) / FRACTIONS(number.denominator))

    def __add__(self, other: Any) -> Self:
        other = self.of(other)
        return type(self)(self.p + other.p, self.q + other.q)

    def __mul__(self, other: Any) -> Self:
        other = self.of(other)
        square = self.q * other.q
        return type(self)(self.p * other.p - square, self.p * other.q + self.q * other.p + square * _TRACE)

    def inverse(self) -> Self:
        if not self.q:
            return type(self)(1 / self.p)
        norm = self.p**2 + self.p * self.q * _TRACE + self.q**2
        return type(self)((self.p + self.q * _TRACE) / norm, -self.q / norm)

    def __pow__(self, exponent: Any) -> Self:
        if not isinstance(exponent, Element):
            return super().__pow__(exponent)
        slope = Element(exponent.p.diff(_j))
        to_j = {X: _X_TO_J, t: _T_TO_J}[self]
        return self ** (exponent - slope * j).integer() * Element(to_j) ** slope.integer()

    def __eq__(self, other: object) -> bool:
        difference = self - other
        return not difference.p and not difference.q

    def __hash__(self) -> int:
        return hash((self.p, self.q))

    def __str__(self) -> str:
        return (f"{self.p} + ({self.q})*X" if self.q else str(self.p)).replace("**", "^")

    def is_number(self) -> bool:
        return not self.q and bool(self.p.numer.is_ground and self.p.denom.is_ground)

    def integer(self) -> int:
        if not self.is_number() or self.p.denom != 1:
            raise ArithmeticError(f"{self} is not an integer")
        return int(self.p.numer.LC)

    def derivative(self) -> Element:
        """d/dt. Differentiating X + 1/X = a/b gives X'."""
        if any(part.diff(symbol) for part in (self.p, self.q) for symbol in (_X_TO_J, _T_TO_J)):
            raise ArithmeticError("X^j and t^j are not constants")
        x_prime = Element(_TRACE.diff(_t)) / (1 - 1 / X**2)
        return Element(self.p.diff(_t), self.q.diff(_t)) + Element(self.q) * x_prime

    def at_x(self, value: Element) -> Element:
        """Substitute for x. The denominators must not vanish there."""

        def evaluate(polynomial: Any) -> Any:
            parts = (polynomial.coeff_wrt(0, e) for e in range(max(0, polynomial.degree(0)) + 1))
            return sum(Element(FRACTIONS(part)) * value**e for e, part in enumerate(parts))

        p, q = (evaluate(part.numer) / evaluate(part.denom) for part in (self.p, self.q))
        return Element.of(p + q * X)

    def as_laurent(self) -> laurent.Laurent:
        """For a Laurent polynomial in x and t."""

        def convert(polynomial: Any) -> laurent.Laurent:
            if self.q or any(any(powers[2:]) for powers in polynomial):
                raise ArithmeticError(f"{self} is not a function of x and t alone")
            terms = (int(c) * laurent.x ** e[0] * laurent.t ** e[1] for e, c in polynomial.items())
            return sum(terms, laurent.ZERO)

        return convert(self.p.numer) / convert(self.p.denom)


x, t, j, a, b = map(Element, (_x, _t, _j, _a, _b))
X = Element(FRACTIONS.zero, FRACTIONS.one)
