"""Toolbox group: preparing data."""
