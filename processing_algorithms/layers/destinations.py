"""Guards on where results go: never over an input, and never half-written."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr

from ...engine.errors import InputError
from ...engine.text import tr
from ..run import Run
from .sources import file_of

STYLE_MARK = "<!-- Tocsin's default style: replaced whenever the result is written again. -->"
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_LAYER_IN_FILE = re.compile(r"""ogr:dbname='((?:[^'\\]|\\.)*)' table="((?:[^"\\]|\\.)*)".*""")


@dataclass(frozen=True)
class Place:
    """A file, or one layer in it."""

    path: Path
    layer: str = ""

    @classmethod
    def of(cls, destination: str) -> Place | None:
        """None for a temporary layer or a database."""
        if inside := _LAYER_IN_FILE.fullmatch(destination):
            path, layer = (re.sub(r"\\(.)", r"\1", part) for part in inside.groups())
            return cls(Path(path), layer)
        destination = destination.removeprefix("ogr:")
        if destination == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:", destination):
            return None
        path, _, options = destination.partition("|")
        return cls(Path(path), options.partition("layername=")[2].split("|")[0])

    def overlaps(self, other: Place) -> bool:
        if self.layer and other.layer and self.layer.casefold() != other.layer.casefold():
            return False
        mine, theirs = self._main_file(), other._main_file()
        if mine.exists() and theirs.exists():
            return mine.samefile(theirs)
        return os.path.normcase(mine.resolve()) == os.path.normcase(theirs.resolve())

    def _main_file(self) -> Path:
        is_part = self.path.suffix.lower() in _SHAPEFILE_PARTS
        return self.path.with_suffix(".shp") if is_part else self.path


def input_places(run: Run) -> dict[str, Place]:
    places = {}
    for definition in run.algorithm.parameterDefinitions():
        key, kind = definition.name(), definition.type()
        if kind not in ("source", "raster", "file") or not run.has(key):
            continue
        value = run.value(key)
        if isinstance(value, str) and os.path.isfile(value):
            places[key] = Place(Path(value))
        elif kind != "file" and (layer := run.layer(key)) is not None:
            path, name = file_of(layer)
            if path:
                places[key] = Place(Path(path), name)
    return places


def refuse_overwriting(run: Run) -> None:
    taken = input_places(run)
    inputs = set(taken)
    for definition in run.algorithm.destinationParameterDefinitions():
        key = definition.name()
        place = Place.of(run.text(key)) if run.has(key) else None
        if place is None or definition.type() == "folderDestination":
            continue
        if not place.path.suffix:
            place = Place(place.path.with_suffix("." + definition.defaultFileExtension()))
        for other, used in taken.items():
            if not place.overlaps(used):
                continue
            if other in inputs:
                message = tr(
                    "The output {key} would overwrite the input {other}, '{path}'. Choose another "
                    "file."
                )
            else:
                message = tr(
                    "The outputs {other} and {key} would both be '{path}'. Give each its own file."
                )
            raise InputError(message.format(key=key, other=other, path=place.path))
        taken[key] = place


def discard_outputs(run: Run) -> None:
    """Remove what a failed run wrote, since part of a result looks like a whole one."""
    written = set(run.outputs.values())
    to_load = run.context.layersToLoadOnCompletion()
    run.context.setLayersToLoadOnCompletion(
        {name: details for name, details in to_load.items() if name not in written}
    )
    for destination in written:
        if run.context.temporaryLayerStore().mapLayer(destination) is not None:
            run.context.temporaryLayerStore().removeMapLayer(destination)
        elif (place := Place.of(destination)) is not None:
            with suppress(OSError, RuntimeError):
                _delete(place)
    run.outputs.clear()


def own_style_file(path: Path) -> Path | None:
    """The style file beside a result, unless the user has saved one of their own there."""
    style = path.with_suffix(".qml")
    if style.exists() and STYLE_MARK.encode() not in style.read_bytes():
        return None
    return style


def _delete(place: Place) -> None:
    if not place.path.is_file():
        return
    if place.layer:
        dataset = ogr.Open(str(place.path), 1)
        if dataset is not None:
            dataset.DeleteLayer(place.layer)
        return
    is_shapefile = place.path.suffix.lower() == ".shp"
    parts = [place.path.with_suffix(part) for part in _SHAPEFILE_PARTS if is_shapefile]
    for file in (place.path, *parts, Path(f"{place.path}.aux.xml"), own_style_file(place.path)):
        if file is not None:
            file.unlink(missing_ok=True)
