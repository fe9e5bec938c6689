"""Toolbox group: choosing sites."""
