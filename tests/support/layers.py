"""Small inputs for tests, and outputs read back as plain Python."""

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from tocsin.processing_algorithms.layers.compat import is_null, make_field

UTM = "EPSG:32632"
X0, Y0 = 500_000.0, 5_200_000.0
"""A place on the central meridian of ``UTM``, where its metres are true within 0.04 %."""


def vector(geometries, crs=UTM, layer_name="layer", kind=None, **columns):
    """A memory layer from WKT, shapely geometry, (x, y) pairs or None, with a list per field."""
    shapes = [_geometry(each) for each in geometries]
    kind = kind or next(
        (each.constGet().geometryType() for each in shapes if not each.isNull()), "Point"
    )
    layer = QgsVectorLayer(kind, layer_name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    columns = {name: [_plain(value) for value in values] for name, values in columns.items()}
    layer.dataProvider().addAttributes(
        [make_field(name, _type_of(values)) for name, values in columns.items()]
    )
    layer.updateFields()
    features = []
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        feature.setGeometry(shape)
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0], layer.dataProvider().lastError()
    layer.updateExtents()
    return layer


def table(layer_name="table", **columns):
    count = len(next(iter(columns.values())))
    return vector([None] * count, None, layer_name, "None", **columns)


def save(layer, path):
    """Write a layer in the format that the extension names; returns the path as text."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    assert outcome[0] == QgsVectorFileWriter.WriterError.NoError, outcome
    return str(path)


def raster(
    path, values, x_min=X0, y_max=Y0, cell=10.0, crs=UTM, nodata=None, scale=None, offset=None
):
    values = np.asarray(values, np.float64)
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform([x_min, cell, 0, y_max, 0, -cell])
    if crs:
        dataset.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    band = dataset.GetRasterBand(1)
    for setter, value in (
        (band.SetNoDataValue, nodata),
        (band.SetScale, scale),
        (band.SetOffset, offset),
    ):
        if value is not None:
            setter(value)
    band.WriteArray(values)
    dataset.FlushCache()
    return str(path)


def rows(output):
    """Features as dicts with None for NULL; 'geometry' is shapely's, or None."""
    layer = (
        QgsVectorLayer(str(output), "", "ogr") if not isinstance(output, QgsVectorLayer) else output
    )
    assert layer.isValid(), output
    names = layer.fields().names()
    return [
        {
            **{
                name: None if is_null(value) else value
                for name, value in zip(names, feature.attributes())
            },
            "geometry": shapely.from_wkb(feature.geometry().asWkb().data() or None),
        }
        for feature in layer.getFeatures()
    ]


def cells(path):
    """A raster's values with NaN for nodata, and its geotransform."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[values == band.GetNoDataValue()] = np.nan
    return values, dataset.GetGeoTransform()


def _geometry(given):
    if given is None:
        return QgsGeometry()
    if isinstance(given, shapely.Geometry):
        given = shapely.to_wkt(given, rounding_precision=-1)
    elif not isinstance(given, str):
        given = f"Point ({float(given[0])!r} {float(given[1])!r})"
    return QgsGeometry.fromWkt(given)


def _plain(value):
    return value.item() if isinstance(value, np.generic) else value


def _type_of(values):
    found = {type(value) for value in values} - {type(None)}
    return found.pop() if len(found) == 1 else float if found == {int, float} else str
