"""Arrival times over the roads, in the form that coverage reads."""

from __future__ import annotations

import numpy as np
import shapely

from ..grid import Grid, fitting_cell_m, grow
from ..progress import SILENT, Progress, Stage
from ..roads.network import Network, Places
from ..roads.travel import TimeField
from .coverage import Arrivals
from .overlap import FirstStageAreas

SAMPLE_CELLS = 250_000


def arrivals_at(field: TimeField, places: Places) -> Arrivals:
    return lambda indices: field.at(places[indices])


def sample_grid(network: Network, cell_m: float | None = None, most: int = SAMPLE_CELLS) -> Grid:
    """A grid over all that the roads can serve; by default the finest round size that fits."""
    bounds = grow(network.bounds, min(network.snap_limit_m, 5_000.0))
    if cell_m is None:
        return Grid.covering(bounds, max(fitting_cell_m(bounds, most), 5.0))
    return Grid.covering(bounds, cell_m, 16 * SAMPLE_CELLS)


def first_stage_areas(
    network: Network,
    field: TimeField,
    stations: int,
    deadline_s: float,
    grid: Grid,
    district: shapely.Geometry | None,
    progress: Progress = SILENT,
) -> FirstStageAreas:
    xy = grid.all_centres()
    inside = np.ones(len(xy), bool) if district is None else shapely.intersects_xy(district, *xy.T)
    arrivals = arrivals_at(field, network.snap(xy, Stage(progress, 0.0, 0.5)))
    return FirstStageAreas.sampled(arrivals, inside, stations, deadline_s, Stage(progress, 0.5, 1))
