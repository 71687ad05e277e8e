"""The progress bar, which appears once a run has taken a second."""

import threading
import time
from typing import Any

QUIET_SECONDS = 1


class Bar:
    def __init__(self) -> None:
        self.started = time.monotonic()
        self.stage = ""
        self.bar: Any = None

    def update(self, stage: str, done: int, total: int) -> None:
        if time.monotonic() - self.started < QUIET_SECONDS:
            return
        if stage != self.stage or not done:
            from tqdm import tqdm  # noqa: PLC0415  (short runs never pay for the import)

            tqdm.set_lock(threading.RLock())  # its default is a semaphore shared between processes
            self.close()
            self.stage = stage
            self.bar = tqdm(desc=stage, initial=done, total=total, leave=False, unit="step", miniters=1)
        self.bar.update(done - self.bar.n)

    def clear(self) -> None:
        """Make room for a line of output."""
        if self.bar is not None:
            self.bar.clear()

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()
