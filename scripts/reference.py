"""Writes the algorithm reference from the code: ``make docs``."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from ..plugin.provider import TocsinProvider
from ..processing_algorithms.base import TocsinAlgorithm
from ..processing_algorithms.catalogue import group_titles
from ..processing_algorithms.layers import compat

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "reference"
_NOTICE = "<!-- Generated from the code by `make docs`. -->"
_KINDS = {
    "source": "layer or table",
    "sink": "layer or table",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
    "enum": "choice",
    "string": "text",
    "outputNumber": "number",
    "outputVector": "layer",
    "outputRaster": "raster",
    "outputString": "text",
}


def pages(provider: TocsinProvider) -> dict[str, str]:
    """Markdown by file name."""
    algorithms = [each for each in provider.algorithms() if isinstance(each, TocsinAlgorithm)]
    index = [_NOTICE, "# Algorithm reference"]
    for group, title in group_titles().items():
        rows = [
            [f"[`tocsin:{each.name()}`]({each.name()}.md)", each.displayName()]
            for each in algorithms
            if each.groupId() == group
        ]
        index += [f"## {title}", _table(["Id", "Name in the toolbox"], rows)]
    found = {f"{each.name()}.md": _page(each) for each in algorithms}
    return {"README.md": "\n\n".join(index) + "\n", **found}


def _page(algorithm: TocsinAlgorithm) -> str:
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    parts = [
        _NOTICE,
        f"# {algorithm.displayName()}",
        f"`tocsin:{algorithm.name()}`",
        algorithm.HELP,
    ]
    for title, advanced in (("Inputs", False), ("Advanced inputs", True)):
        rows = [_input(each) for each in inputs if bool(each.flags() & compat.ADVANCED) == advanced]
        if rows:
            parts += [f"## {title}", _table(["Key", "Kind", "Default", "Meaning"], rows)]
    outputs = [
        algorithm.parameterDefinition(each.name()) or each for each in algorithm.outputDefinitions()
    ]
    rows = [[f"`{each.name()}`", _kind(each), _meaning(each)] for each in outputs]
    return "\n\n".join([*parts, "## Outputs", _table(["Key", "Kind", "Meaning"], rows)]) + "\n"


def _input(parameter: Any) -> list[str]:
    default = parameter.defaultValue()
    if compat.is_null(default):
        shown = "" if parameter.flags() & compat.OPTIONAL else "**required**"
    else:
        shown = f"{default:.10g}" if isinstance(default, float) else str(default)
    meaning = _meaning(parameter)
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{at}: {text}" for at, text in enumerate(parameter.options()))
    return [f"`{parameter.name()}`", _kind(parameter), shown, meaning]


def _kind(definition: Any) -> str:
    return _KINDS.get(definition.type(), definition.type())


def _meaning(definition: Any) -> str:
    help_text = definition.help() if hasattr(definition, "help") else ""
    return f"{definition.description()}. {help_text}".strip()


def _table(head: list[str], rows: list[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", "\\|").replace("\n", " ") for cell in line) + " |"
        for line in lines
    )


if __name__ == "__main__":
    application = QgsApplication([], False)
    tocsin = TocsinProvider()
    tocsin.refreshAlgorithms()
    FOLDER.mkdir(parents=True, exist_ok=True)
    for name, text in pages(tocsin).items():
        (FOLDER / name).write_text(text, encoding="utf-8")
    os._exit(0)  # QGIS can crash while Python tears it down.
