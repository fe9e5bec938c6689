"""Toolbox group: travel on roads."""
