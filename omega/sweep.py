"""The sweep: ω(n+m) as a sum over the columns j = m, m−1, ... of two power series.

    ω(n+m) = Σ_j Σ_r  small weight · g(m−r, j)  +  small weight · f(m−r, j)

weights.py has the weights, columns.py the step from one column to the next, and splitting.py
takes many steps at once. Time is close to linear in N, and memory is linear.
"""

from itertools import pairwise
from operator import add

from flint import fmpq, fmpz_mat

from omega.columns import C, next_f
from omega.definition import OMEGA
from omega.splitting import Weights, apply, block
from omega.transfer import least_level
from omega.weights import weights
from omega.work import Work

WORKERS_PAY_FROM = 12_000


def block_length(m: int) -> int:
    """Longer blocks cost more to build than they save when applied. Tuned by measurement."""
    return 1 << max(5, m.bit_length() - 6)


def by_sweep(target: int, work: Work) -> int:
    n = least_level(target, OMEGA)
    m = target - n
    on_g, on_f = weights(m, n, work)

    def weights_of(top: int, bottom: int) -> Weights:
        """For columns top, ..., bottom. Column j meets x^(−j); column −j of g equals column j."""
        own = [w.coefficients(-top, -bottom) for w in on_g + on_f]
        for r, w in enumerate(on_g):
            own[r] = list(map(add, own[r], reversed(w.coefficients(bottom, top))))
        return list(zip(*own, strict=True))

    # From column m down to column n, in blocks.
    near, length = min(m, n), block_length(m)
    tops = range(m, near, -length)
    tasks = ((m, top, weights_of(top, max(near, top - length) + 1)) for top in tops)
    blocks = (work if m >= WORKERS_PAY_FROM else Work()).map(block, tasks)
    head, tail = fmpz_mat([[1]] + [[0]] * 7), fmpz_mat(4, 1)
    for packed in work.track("sweep", blocks, len(tops)):
        head, tail = apply(packed, (head, tail))

    # On to column 0 one at a time, because f needs these columns again as their mirror images.
    columns = [head.entries()[C]]
    for j in range(near, 0, -1):
        head, tail = apply(block(m, j, weights_of(j, j)), (head, tail))
        columns.insert(0, head.entries()[C])

    # Column 0 of g, and f from column 0 past 2−n, where its weights end.
    *f, result = map(fmpq, tail.entries())
    result += sum(w[0] * c for w, c in zip(on_g, columns[0], strict=True))
    for j, (old, new) in enumerate(pairwise(columns)):
        result += sum(w[j] * value for w, value in zip(on_f, f, strict=True))
        f = next_f(f, old, new)
    return int(result)
