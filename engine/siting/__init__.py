"""Cover and median solvers. They see only matrices."""
