"""Polynomial inequalities in symbolic m, n and 2^n, proved by the signs of coefficients."""

from typing import Any

import sympy

m, n, slack, other = sympy.symbols("m n slack other", integer=True)
_excess = sympy.Symbol("excess")  # 2^n − 1


def normal_form(expression: Any) -> Any:
    """A polynomial with rational coefficients in m, n, 2^n − 1, slack and other. Anything else raises."""
    expanded = sympy.expand(expression).xreplace({2**n: 1 + _excess})
    return sympy.Poly(expanded, m, n, _excess, slack, other, domain="QQ")


def is_zero(expression: Any) -> bool:
    return bool(normal_form(expression).is_zero)


def is_nonnegative(expression: Any) -> bool:
    """True only if the expression is at least 0 whenever all its symbols are."""
    return all(coefficient >= 0 for coefficient in normal_form(expression).coeffs())
