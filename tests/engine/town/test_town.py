import networkx as nx
import numpy as np
import pytest
import shapely

from tocsin.engine.town.town import make_town


@pytest.fixture(scope="module", params=[0, 1, 77])
def town(request):
    return make_town(request.param)


def shapes(town, layer):
    return np.array([shape for shape, _ in town.layers[layer]], dtype=object)


def test_one_can_drive_from_anywhere_to_anywhere(town):
    graph = nx.DiGraph()
    for line, values in town.layers["roads"]:
        nx.add_path(graph, line.coords)
        if not values["oneway"]:
            nx.add_path(graph, line.coords[::-1])
    assert nx.is_strongly_connected(graph)
    assert sum(bool(values["oneway"]) for _, values in town.layers["roads"]) > 20


def test_only_two_bridges_touch_the_river(town):
    wet = [values for line, values in town.layers["roads"] if line.intersects(town.river)]
    assert [values["bridge"] for values in wet] == ["yes", "yes"]


def test_buildings_stand_clear(town):
    footprints = shapes(town, "buildings")
    tree = shapely.STRtree(footprints)
    assert tree.query(footprints, "intersects").shape[1] == len(footprints) > 3000
    assert not tree.query([*shapes(town, "roads"), town.river], "intersects").size


def test_wards_and_terrain_hold_the_whole_town(town):
    extent = shapely.box(*town.dem_grid.bounds)
    assert shapely.area(shapes(town, "boundaries")).sum() == pytest.approx(extent.area)
    assert all(shapely.within(shapes(town, layer), extent.buffer(1)).all() for layer in town.layers)
    assert np.ptp(town.dem_m) > 120


def test_the_seed_decides_the_town():
    first, again, other = make_town(5), make_town(5), make_town(6)
    assert first.layers == again.layers
    assert (first.dem_m == again.dem_m).all()
    assert first.layers["buildings"] != other.layers["buildings"]
