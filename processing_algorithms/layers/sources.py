"""What a parameter's value points at: the layer, and the file behind it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from .compat import is_null

TEXT_TABLES = (".csv", ".tsv", ".txt", ".psv")
SPREADSHEETS = (".xlsx", ".xlsm", ".ods")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """The text, number or layer inside QGIS's wrappers; None when nothing is given."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if is_null(value) or (isinstance(value, str) and not value) else value


def is_sheet(path: str) -> bool:
    return Path(path).suffix.lower() in TEXT_TABLES + SPREADSHEETS


def file_of(layer: QgsMapLayer) -> tuple[str, str]:
    """The layer's file ('' if it has none) and its name inside that file ('' if not stated)."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, name = (parts.get(part) for part in ("path", "layerName"))
    return "" if is_null(path) else path, "" if is_null(name) else name
