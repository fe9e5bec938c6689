"""A GeoPackage with several layers, written whole or not at all."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

from osgeo import ogr, osr

from ...engine.errors import InputError
from ...engine.osm.schema import Feature, Schema
from ...engine.progress import Progress
from ...engine.text import tr

_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
_GEOMETRY_TYPES = {
    "Point": ogr.wkbPoint,
    "LineString": ogr.wkbLineString,
    "MultiPolygon": ogr.wkbMultiPolygon,
}


def write_geopackage(
    path: str,
    crs_wkt: str,
    schemas: Mapping[str, Schema],
    layers: Mapping[str, list[Feature]],
    progress: Progress,
) -> None:
    target = Path(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".tocsin-") as folder:
            draft = os.path.join(folder, "draft.gpkg")
            _write_layers(draft, crs_wkt, schemas, layers, progress)
            os.replace(draft, target)
        # The journal of the file that was replaced would be replayed into the new one.
        for suffix in ("-wal", "-shm"):
            Path(f"{target}{suffix}").unlink(missing_ok=True)
    except (OSError, RuntimeError) as error:
        raise InputError(tr("Could not write {path}: {error}", path=path, error=error)) from error


def _write_layers(
    path: str,
    crs_wkt: str,
    schemas: Mapping[str, Schema],
    layers: Mapping[str, list[Feature]],
    progress: Progress,
) -> None:
    crs = osr.SpatialReference(crs_wkt)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    if package is None:
        raise OSError(tr("the file cannot be created"))
    total, written = max(sum(map(len, layers.values())), 1), 0
    try:
        for name, schema in schemas.items():
            layer = package.CreateLayer(name, crs, _GEOMETRY_TYPES[schema.geometry])
            for field, kind in schema.fields.items():
                layer.CreateField(ogr.FieldDefn(field, _FIELD_TYPES[kind]))
            layer.StartTransaction()
            for feature in layers[name]:
                progress.update(written / total)
                _write_feature(layer, schema, feature)
                written += 1
            _check(layer.CommitTransaction())
    finally:
        # Windows cannot move or delete the draft while it is open. GDAL 3.8 renamed the call.
        (getattr(package, "Close", None) or package.Destroy)()


def _write_feature(layer: ogr.Layer, schema: Schema, feature: Feature) -> None:
    shape, values = feature
    row = ogr.Feature(layer.GetLayerDefn())
    geometry = ogr.CreateGeometryFromWkb(shape.wkb)
    row.SetGeometry(ogr.ForceTo(geometry, _GEOMETRY_TYPES[schema.geometry]))
    for index, (field, kind) in enumerate(schema.fields.items()):
        if values.get(field) is not None:
            row.SetField(index, kind(values[field]))
    _check(layer.CreateFeature(row))


def _check(status: int) -> None:
    if status != ogr.OGRERR_NONE:
        raise OSError(tr("the disk may be full"))
