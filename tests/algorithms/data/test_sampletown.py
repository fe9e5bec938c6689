import pytest

from support.layers import cells, rows
from support.running import run
from tocsin.engine.osm.schema import SCHEMAS


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town") / "Город"
    outcome = run("sampletown", OUTPUT=folder)
    assert outcome["OUTPUT"] == str(folder)
    assert outcome["OUTPUT_DEM"] == str(folder / "dem.tif")
    assert outcome["OUTPUT_ROADS"] == f"{folder / 'town.gpkg'}|layername=roads"
    return outcome


def test_it_has_the_layers_of_an_import(town):
    for name, schema in SCHEMAS.items():
        assert set(schema.fields) <= set(rows(town[f"OUTPUT_{name.upper()}"])[0])
    assert 15_000 < sum(row["people"] for row in rows(town["OUTPUT_BUILDINGS"])) < 19_000
    assert cells(town["OUTPUT_DEM"])[0].min() > 100
