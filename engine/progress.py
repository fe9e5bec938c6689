"""How the engine reports progress and notices a cancel."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol


class Progress(Protocol):
    def update(self, done: float) -> None:
        """Report the share of the work done, 0 to 1. Raises ``Cancelled`` after a cancel.

        Call it at least once a second. Worker threads may call it too.
        """


class _Silent:
    def update(self, done: float) -> None:
        """Nobody is watching, and nobody can cancel."""


SILENT: Progress = _Silent()


@dataclass(frozen=True)
class Stage:
    """The part of a parent's progress between two shares."""

    parent: Progress
    start: float
    end: float

    def update(self, done: float) -> None:
        self.parent.update(self.start + (self.end - self.start) * min(max(done, 0.0), 1.0))
