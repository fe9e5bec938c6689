"""Toolbox group: fire planning."""
