"""Read numbers as people have them. docs/verify.md lists the forms, and what is refused."""

from checks.reading.decoding import MAX_BYTES
from checks.reading.entries import MAX_N, Entry, Reading, Unreadable
from checks.reading.layout import read

__all__ = ["MAX_BYTES", "MAX_N", "Entry", "Reading", "Unreadable", "read"]
