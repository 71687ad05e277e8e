"""Decimal text for integers of any length. str() and int() stop at 4300 digits; GMP does not."""

from hashlib import sha256

from gmpy2 import mpz


def decimal(value: int) -> str:
    return str(mpz(value))


def hashes(digits: str) -> tuple[str, str]:
    """SHA-256 of the digits alone, and of the digits and one newline."""
    return sha256(digits.encode()).hexdigest(), sha256(f"{digits}\n".encode()).hexdigest()


def shorten(text: str, keep: int = 20) -> str:
    return text if len(text) <= 2 * keep + 3 else f"{text[:keep]}...{text[-keep:]}"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" + "s" * (count != 1)
