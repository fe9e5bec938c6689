"""Service areas beside QGIS's own, and how they scale."""

import tempfile
import time
from pathlib import Path

import numpy as np
import shapely
from harness import case, data, figure, main, peak_gb, timed
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from support.layers import vector
from support.running import run
from tocsin.engine.roads.areas import service_areas
from tocsin.engine.roads.build import RoadLines, build_graph
from tocsin.engine.roads.diagram import RoadDiagram, Sources
from tocsin.engine.roads.network import Network


def rhein_neckar(folder):
    """The roads in memory, and 50 stations at the start of seeded residential streets."""
    path = Path(folder) / "region.gpkg"
    run("importosm", INPUT=data("rhein-neckar/rhein-neckar-roads-2016.osm.pbf"), OUTPUT=path)
    roads = QgsVectorLayer(f"{path}|layername=roads", "roads").materialize(QgsFeatureRequest())
    starts = [
        road.geometry().vertexAt(0)
        for road in roads.getFeatures()
        if road["highway"] == "residential"
    ]
    chosen = np.random.default_rng(0).choice(len(starts), 50, replace=False)
    return roads, vector([(starts[at].x(), starts[at].y()) for at in chosen], roads.crs().authid())


@case
def beside_native():
    with tempfile.TemporaryDirectory() as folder:
        roads, stations = rhein_neckar(folder)
    native_s, _ = timed(
        run,
        "native:serviceareafromlayer",
        INPUT=roads,
        START_POINTS=stations,
        STRATEGY=1,
        TRAVEL_COST2=10 / 60,
        DEFAULT_SPEED=40,
        OUTPUT_LINES="memory:",
    )
    figure("native:serviceareafromlayer", native_s, "s")
    for label, target, settings in (
        ("order 1, roads", 10, {}),
        ("order 1, roads and polygons", 3, {"OUTPUT": "memory:"}),
        ("order 3, roads and polygons", 1, {"OUTPUT": "memory:", "ORDER": 3}),
    ):
        seconds, _ = timed(
            run, "serviceareas", ROADS=roads, STATIONS=stations, OUTPUT_ROADS="memory:", **settings
        )
        figure(label, seconds, "s")
        figure(f"{label}: native's time over this", native_s / seconds, "times", at_least=target)
    for algorithm, settings in (("isochrones", {"STATIONS": stations}), ("checkroads", {})):
        figure(algorithm, timed(run, algorithm, ROADS=roads, OUTPUT="memory:", **settings)[0], "s")
    figure("peak memory", peak_gb(), "GB")


def street_grid(segments):
    """Crooked streets 100 m apart, a junction at every vertex, and a fifth of them one-way."""
    rng = np.random.default_rng(0)
    side = 5 * round(np.sqrt(segments / 2) / 5) + 1
    nodes = np.stack(np.meshgrid(*[np.arange(side) * 100.0] * 2), axis=-1)
    nodes += rng.uniform(-25, 25, nodes.shape)
    five_blocks = np.arange(0, side - 1, 5)[:, None] + np.arange(6)
    streets = np.concatenate([nodes[:, five_blocks], nodes.swapaxes(0, 1)[:, five_blocks]])
    lines = shapely.linestrings(streets.reshape(-1, 6, 2))
    kmh, one_way = rng.choice([30.0, 50, 70], len(lines)), rng.random(len(lines))
    flat = np.zeros(len(lines), int)
    return RoadLines(lines, kmh * (one_way > 0.1), kmh * (one_way < 0.9), flat, flat > 0)


def order_three(segments, stations):
    """Seconds from lines to cut roads, and to polygons as well."""
    lines = street_grid(segments)
    started = time.perf_counter()
    network = Network(build_graph(lines))
    xy = np.random.default_rng(1).uniform(network.bounds[:2], network.bounds[2:], (stations, 2))
    diagram = RoadDiagram(network, Sources(xy, network.snap_stations(xy), np.zeros(stations)), 3)
    network.graph.lines(diagram.roads().stretches)
    roads_s = time.perf_counter() - started
    service_areas(diagram, None, 600)
    return roads_s, time.perf_counter() - started


@case
def two_million_segments():
    small, large = order_three(200_000, 50), order_three(2_000_000, 500)
    for label, small_s, large_s in zip(("roads", "roads and polygons"), small, large):
        figure(f"{label}, 200,000 segments and 50 stations", small_s, "s")
        figure(f"{label}, 2,000,000 segments and 500 stations", large_s, "s")
        figure(f"{label}: ratio", large_s / small_s, "times", at_most=15)
    figure("peak memory", peak_gb(), "GB", at_most=4)


if __name__ == "__main__":
    main()
