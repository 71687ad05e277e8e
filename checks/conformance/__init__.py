"""Judging other implementations: running them, reading their output, and saying what is wrong."""
