"""Toolbox group: sirens and loudspeakers."""
