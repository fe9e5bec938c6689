"""What every solver shares: the clock that it runs against and the proof that it returns."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass

import numpy as np

from ..progress import SILENT, Progress

# Values closer than this share of their size count as equal.
PRECISION = 1e-8


@dataclass(frozen=True)
class Proof:
    """A plan's value, and a value that no plan from the same candidates can beat."""

    objective: float
    bound: float

    @property
    def gap(self) -> float:
        if self.proved:
            return 0.0
        return abs(self.objective - self.bound) / max(abs(self.objective), abs(self.bound))

    @property
    def proved(self) -> bool:
        return self.objective == self.bound


class Clock:
    """A time limit that reports progress, and so notices a cancel, whenever it is read.

    Solvers measure their effort in steps and use the clock only to stop, so that a run that
    ends by proof takes the same path on any machine.
    """

    def __init__(self, limit_s: float, progress: Progress = SILENT) -> None:
        self.limit_s = limit_s
        self._progress = progress
        self._start = time.monotonic()
        self._end = self._start + limit_s
        self._reported = -math.inf

    def left_s(self) -> float:
        now = time.monotonic()
        if now - self._reported > 0.1:
            self._reported = now
            self._progress.update(min((now - self._start) / max(self.limit_s, 1e-9), 1.0))
        return max(self._end - now, 0.0)

    def update(self, done: float) -> None:
        """Stand in for the progress of a solver that keeps its own clock."""
        self.left_s()

    def expired(self) -> bool:
        return self.left_s() <= 0

    def part(self, share: float) -> Clock:
        """A clock that stops after a share of the time left, on the same progress bar."""
        part = Clock(self.limit_s, self._progress)
        part._start = self._start
        part._end = time.monotonic() + share * self.left_s()
        return part


def common_step(values: np.ndarray) -> float:
    """The largest number of which all values are multiples, to three decimals; else 0."""
    thousandths = np.asarray(values, dtype=float).ravel() * 1000
    whole = np.rint(thousandths)
    if not whole.size or whole.max() > 1e15:
        return 0.0
    if (np.abs(thousandths - whole) > 1e-13 * np.abs(thousandths)).any():
        return 0.0
    return float(np.gcd.reduce(whole.astype(np.int64))) / 1000


def round_up(bound: float, step: float) -> float:
    """A lower bound raised to the next multiple of the step, allowing for rounding error."""
    if not step or not math.isfinite(bound):
        return bound
    steps = bound / step
    return max(bound, step * math.ceil(steps - 1e-5 - 1e-9 * abs(steps)))
