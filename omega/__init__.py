"""Compute ω(N), the sum of the squared coefficients of ∏_{i<N} (1 + x^(2^i+1) + x^(2^(i+1)+1))."""

from omega.api import omega, omega_range, stern_gf
from omega.errors import ComputationError, InputError

__all__ = ["ComputationError", "InputError", "omega", "omega_range", "stern_gf"]
