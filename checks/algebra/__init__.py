"""Exact arithmetic in normal forms, so that equality is decided and never guessed."""
