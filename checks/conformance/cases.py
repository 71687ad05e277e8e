"""Which n an implementation is asked for."""

import random

from checks.conformance.reference import Reference

CONSECUTIVE = 24
RANDOM = 5


def choose_cases(max_n: int, reference: Reference) -> dict[int, str]:
    """Each n with the reason for it, in rising order."""
    cases = dict.fromkeys(range(min(CONSECUTIVE, max_n) + 1), "one of the first values")
    cases |= {n: "; ".join(vector["reasons"]) for n, vector in reference.vectors.items() if n <= max_n}
    cases.setdefault(max_n, "the largest n asked for")
    free = [n for n in range(max_n) if n not in cases]
    # Outside the golden set where possible, so that a program cannot pass by looking values up.
    unlisted = [n for n in free if not reference.is_golden(n)]
    pool, reason = (unlisted, "random, outside the golden set") if unlisted else (free, "random")
    cases |= dict.fromkeys(random.Random(reference.seed).sample(pool, min(RANDOM, len(pool))), reason)
    return dict(sorted(cases.items()))
