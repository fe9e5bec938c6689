"""Layers to arrays and back: CRS, reading, writing and styles."""
