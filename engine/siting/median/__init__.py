"""The median solver: the least weighted sum of costs from each demand's nearest open sites."""

from .branch import solve_median
from .problem import MedianProblem
from .swaps import Swaps, completed

__all__ = ["MedianProblem", "Swaps", "completed", "solve_median"]
