import pytest
from qgis.core import QgsProcessingException

from support.fire_layers import along, column, road
from support.layers import rows
from support.running import run

KMS = [0, 12, 30, 50]


def move(people=(1, 100, 10, 1), roads=None, stations=None, **parameters):
    result = run(
        "moveup",
        ROADS=roads or road(),
        STATIONS=along(KMS, name=list("ABCD"), **stations),
        DEMAND=along(KMS, people=people),
        OUTPUT="memory:",
        **parameters,
    )
    return result, [(row["from_name"], row["to_name"]) for row in rows(result["OUTPUT"])]


def test_a_spare_unit_moves_rather_than_a_nearer_last_one():
    result, moves = move(
        stations={"pumpers": [1, 1, 1, 2], "busy": [0, 1, 0, 0]}, OUTPUT_STATIONS="memory:"
    )
    assert moves == [("D", "B")]
    assert (result["SHARE_BEFORE"], result["SHARE_AFTER"], result["GAP"]) == (12 / 112, 1, 0)
    (row,) = rows(result["OUTPUT"])
    assert (row["minutes"], row["gain"], row["share"]) == pytest.approx((38, 100, 1))
    assert column(rows(result["OUTPUT_STATIONS"]), "status") == [
        "staffed",
        "receives",
        "staffed",
        "sends",
    ]


@pytest.mark.parametrize(
    "busy", [[0, 1, 0, 0], [0, 2, 0, 0], [False, True, False, False], ["", "yes", "no", None]]
)
def test_with_no_spare_the_nearest_of_the_least_needed_moves(busy):
    result, moves = move(stations={"BUSY": busy}, OUTPUT_DEMAND="memory:")
    assert moves == [("A", "B")]
    assert column(rows(result["OUTPUT_DEMAND"]), "change") == [
        "lost",
        "gained",
        "covered",
        "covered",
    ]


def test_limits_on_the_moves():
    stations = {"rank": [1, 1, 1, 3], "busy": [0, 1, 1, 0]}
    assert move(stations=stations)[1] == [("D", "B"), ("D", "C")]
    assert move(stations=stations, MAX_MOVES=1)[1] == [("D", "B")]
    assert move(stations=stations, MAX_MOVES=0)[1] == []
    assert move(stations=stations, MAX_MOVE_MIN=20)[1] == [("A", "B"), ("D", "C")]
    assert move(stations=stations, LIMIT=20)[1] == []


def test_units_do_not_drive_against_a_one_way_road():
    assert move(roads=road(oneway=["-1"]), stations={"busy": [0, 1, 0, 0]})[1] == [("D", "B")]


@pytest.mark.parametrize(("busy", "warning"), [([1] * 4, "Every unit is busy"), ([0] * 4, "")])
def test_nothing_to_move(busy, warning):
    result, moves = move(stations={"busy": busy})
    assert moves == [] and result.warnings.startswith(warning)


@pytest.mark.parametrize(
    ("busy", "message"), [(3, "3 units are busy, of 2"), ("soon", "soon"), (-1, "below")]
)
def test_an_impossible_busy_value_is_named(busy, message):
    with pytest.raises(QgsProcessingException, match=f"feature 1.*{message}"):
        move(stations={"pumpers": [2] * 4, "out": [busy] * 4}, BUSY_FIELD="out")


def test_with_no_time_to_search_nothing_is_claimed_to_be_best():
    result, moves = move(stations={"busy": [0, 1, 0, 0]}, TIME_LIMIT=0)
    assert (moves, result["OBJECTIVE"], result["BOUND"]) == ([], 12, 112)
