"""Tocsin: siren and fire-cover planning for QGIS Processing."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls; imports late so that the engine works without QGIS."""
    from .plugin.lifecycle import TocsinPlugin

    return TocsinPlugin()
