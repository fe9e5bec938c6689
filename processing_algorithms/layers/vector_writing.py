"""Writes a vector result to an output parameter, or to a temporary layer for a map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...engine.errors import InputError
from ...engine.geometry import parts_of_dimension
from ...engine.text import name_some, tr
from ..run import Run
from .attributes import looks_like_formula, result_fields, typed_column
from .compat import SOURCE_TYPES, WKB
from .destinations import Place
from .frame import Crs
from .results import VectorResult
from .sources import TEXT_TABLES
from .symbology import present, save_style_beside

_KINDS = ("point", "line", "polygon")
_SINGLE = (WKB.Point, WKB.LineString, WKB.Polygon)
_MULTI = (WKB.MultiPoint, WKB.MultiLineString, WKB.MultiPolygon)
_COLLECT = (shapely.multipoints, shapely.multilinestrings, shapely.multipolygons)
_SINGLE_TYPE_IDS = (0, 1, 3)
_MULTI_TYPE_IDS = (4, 5, 6)
_HEIGHTS = {WKB.NoGeometry: 0, WKB.Polygon: 1, WKB.LineString: 2, WKB.Point: 3}
_BATCH = 500


@dataclass(frozen=True)
class _Prepared:
    fields: QgsFields
    renamed: dict[str, str]
    wkb_type: Any
    geometry: np.ndarray | None
    columns: list[list[Any]]
    source_rows: list[list[Any]] | None

    def __len__(self) -> int:
        parts = [self.geometry, self.source_rows, *self.columns]
        lengths = {len(part) for part in parts if part is not None}
        if len(lengths) > 1:
            raise ValueError(f"The parts of a result differ in length: {sorted(lengths)}")
        return lengths.pop() if lengths else 0

    def batches(self) -> Iterator[list[QgsFeature]]:
        """Each batch reuses the features of the one before: making costs more than filling."""
        features = [QgsFeature(self.fields) for _ in range(min(_BATCH, len(self)))]
        geometry = QgsGeometry()
        for start in range(0, len(self), _BATCH):
            part = slice(start, start + _BATCH)
            size = min(_BATCH, len(self) - start)
            rows = list(map(list, zip(*(column[part] for column in self.columns)))) or [[]] * size
            if self.source_rows is not None:
                rows = [given + row for given, row in zip(self.source_rows[part], rows)]
            wkbs = (
                [None] * size
                if self.geometry is None
                else shapely.to_wkb(self.geometry[part]).tolist()
            )
            for feature, row, wkb in zip(features, rows, wkbs):
                feature.setAttributes(row)
                if wkb is None:
                    feature.clearGeometry()
                else:
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
            yield features[:size]


def write_vector(run: Run, key: str, result: VectorResult) -> None:
    """Write a result to the output ``key``, if that is wanted."""
    if not run.has(key):
        return
    declared = run.definition(key).dataType()
    kind = result.kind or next((each for each in _KINDS if SOURCE_TYPES[each] == declared), None)
    crs = result.frame.output_crs if result.frame else Crs()
    prepared = _prepare(result, kind, crs)
    if prepared.renamed:
        pairs = name_some(f"{old} → {new}" for old, new in prepared.renamed.items())
        run.info(
            tr(
                "Input fields were renamed in {key} to keep their values: {pairs}.",
                key=key,
                pairs=pairs,
            )
        )
    run.check_cancel()
    destination = _fill_sink(run, key, _without_formulas(run, key, prepared), crs)
    height = _HEIGHTS[QgsWkbTypes.singleType(prepared.wkb_type)]
    present(run, destination, result.name, result.style, height)
    place = Place.of(destination)
    if result.style and place and not place.layer and place.path.is_file():
        save_style_beside(place.path, result.style, is_raster=False)


def memory_layer(run: Run, result: VectorResult, crs: Crs) -> QgsVectorLayer:
    prepared = _prepare(result, result.kind, crs)
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        result.name, prepared.fields, prepared.wkb_type, crs
    )
    _add_all(run, layer.dataProvider(), prepared, result.name)
    layer.updateExtents()
    return layer


def _without_formulas(run: Run, key: str, prepared: _Prepared) -> _Prepared:
    """Put an apostrophe before each text that a spreadsheet would run on opening the output."""
    place = Place.of(run.text(key))
    suffix = place.path.suffix.lower() if place else ""
    if suffix not in (*TEXT_TABLES, ".ods"):
        return prepared
    count = 0

    def as_text(value: Any) -> Any:
        nonlocal count
        if not looks_like_formula(value, suffix):
            return value
        count += 1
        return f"'{value}"

    fields = QgsFields()
    for field in map(QgsField, prepared.fields):
        field.setName(as_text(field.name()))
        fields.append(field)
    safe = replace(
        prepared,
        fields=fields,
        columns=[list(map(as_text, column)) for column in prepared.columns],
        source_rows=prepared.source_rows
        and [list(map(as_text, row)) for row in prepared.source_rows],
    )
    if count:
        run.info(
            tr(
                "{count:,} texts in {key} got an apostrophe in front, so that spreadsheets do not "
                "run them as formulas.",
                count=count,
                key=key,
            )
        )
    return safe


def _fill_sink(run: Run, key: str, prepared: _Prepared, crs: Crs) -> str:
    try:
        if place := Place.of(run.text(key)):
            place.path.parent.mkdir(parents=True, exist_ok=True)
        sink, destination = run.algorithm.parameterAsSink(
            run.parameters, key, run.context, prepared.fields, prepared.wkb_type, crs
        )
    except (OSError, QgsProcessingException) as error:
        raise InputError(
            tr("Cannot write the output {key}: {cause}", key=key, cause=error)
        ) from None
    if sink is None:
        raise InputError(tr("Cannot create the output {key}.", key=key))
    run.outputs[key] = destination
    try:
        _add_all(run, sink, prepared, key)
    finally:
        sip.delete(sink)  # Closes the file now, even while a traceback refers to the sink.
    return destination


def _add_all(run: Run, sink: QgsFeatureSink, prepared: _Prepared, name: str) -> None:
    for batch in prepared.batches():
        run.check_cancel()
        outcome = sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert)
        if not (outcome[0] if isinstance(outcome, tuple) else outcome):
            raise InputError(
                tr("Cannot write the output {key}: {cause}", key=name, cause=sink.lastError())
            )


def _prepare(result: VectorResult, kind: str | None, crs: Crs) -> _Prepared:
    typed = [typed_column(values) for values in result.columns.values()]
    fields, renamed = result_fields(result, [python_type for python_type, _ in typed])
    geometry, wkb_type = None, WKB.NoGeometry
    if result.geometry is not None and result.frame is not None:
        geometry, wkb_type = _uniform(_as_shapes(result.geometry), kind)
        if crs != result.frame.crs:
            geometry, wkb_type = _uniform(_valid(result.frame.geometry_to(geometry, crs)), kind)
    source_rows = None if result.source is None else result.source.rows
    return _Prepared(
        fields, renamed, wkb_type, geometry, [values for _, values in typed], source_rows
    )


def _as_shapes(geometry: Any) -> np.ndarray:
    if isinstance(geometry, np.ndarray) and geometry.dtype != object:
        xy = geometry.reshape(-1, 2)
        points = shapely.points(np.nan_to_num(xy))
        points[~np.isfinite(xy).all(axis=1)] = None
        return points
    shapes = np.empty(len(geometry), object)
    shapes[:] = geometry
    return shapes


def _valid(geometry: np.ndarray) -> np.ndarray:
    """Reprojection can make rings that only touched cross each other."""
    broken = (shapely.get_dimensions(geometry) == 2) & ~shapely.is_valid(geometry)
    geometry[broken] = shapely.make_valid(geometry[broken])
    return geometry


def _uniform(geometry: np.ndarray, kind: str | None) -> tuple[np.ndarray, Any]:
    """Geometry of one type, as a layer needs; polygons are always multi-part."""
    geometry[shapely.is_empty(geometry)] = None
    dimensions = shapely.get_dimensions(geometry)
    present = dimensions >= 0
    if kind:
        dimension = _KINDS.index(kind)
    else:
        dimension = int(dimensions[present].min()) if present.any() else 0
        dimension = dimension if (dimensions[present] == dimension).all() else 0
    if dimension == 0:
        geometry[dimensions > 0] = shapely.point_on_surface(geometry[dimensions > 0])
    types = shapely.get_type_id(geometry)
    single = types == _SINGLE_TYPE_IDS[dimension]
    if dimension < 2 and (single | ~present).all():
        return geometry, _SINGLE[dimension]
    for at in np.flatnonzero(present & ~single & (types != _MULTI_TYPE_IDS[dimension])):
        parts = parts_of_dimension(geometry[at], dimension)
        geometry[at] = _COLLECT[dimension](parts) if len(parts) else None
    if single.any():
        geometry[single] = _COLLECT[dimension](geometry[single], indices=np.arange(single.sum()))
    return geometry, _MULTI[dimension]
