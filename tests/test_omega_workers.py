"""Worker processes, seen from the library."""

import multiprocessing
import os
import signal
import threading

import pytest
from support import PATIENCE, VALUES

from omega import ComputationError, omega, paper, sweep, work
from omega.work import Work


@pytest.mark.parametrize(("method", "module"), [("sweep", sweep), ("paper", paper)])
def test_workers_give_the_same_value(monkeypatch, method, module):
    monkeypatch.setattr(module, "WORKERS_PAY_FROM", 0)
    alive = set()
    value = omega(
        200, method=method, workers=2, progress=lambda *_: alive.update(multiprocessing.active_children())
    )
    assert (value, len(alive)) == (VALUES[200], 2)
    assert not multiprocessing.active_children()


def test_results_come_in_order_and_signals_are_restored():
    assert list(Work(3).map(pow, [(k, 2) for k in range(10)])) == [k * k for k in range(10)]
    assert signal.SIGINT not in signal.pthread_sigmask(signal.SIG_BLOCK, [])


def test_workers_leave_an_interrupt_to_their_parent():
    assert list(Work(2).map(signal.raise_signal, [(signal.SIGINT,)])) == [None]


def test_a_dead_worker_is_an_error():
    with pytest.raises(ComputationError, match=r"^a worker process died"):
        list(Work(2).map(os._exit, [(1,)] * 5))
    assert not multiprocessing.active_children()


def test_a_worker_serves_until_its_parent_has_gone():
    ours, theirs = multiprocessing.Pipe()
    worker = threading.Thread(target=work._serve, args=(pow, theirs), daemon=True)
    worker.start()
    ours.send((2, 5))
    assert ours.poll(PATIENCE) and ours.recv() == 32
    ours.close()
    worker.join()
