"""Sites for more sirens, where the present ones cannot close a gap."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..errors import TooLargeError
from ..grid import Grid
from ..progress import SILENT, Progress
from ..text import tr
from .power import owners, shortfall_m2
from .weakpoints import Territory

MOST_NEW = 1000
SAMPLES_PER_RADIUS = 8
MOST_SAMPLES = 400_000


def propose_sites(
    territory: Territory,
    xy: np.ndarray,
    radius_m: np.ndarray,
    new_radius_m: float,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Sites in the area whose discs close all gaps. None is needless, but fewer might do."""
    sites, weight = xy, radius_m**2
    bare_xy = _uncovered(territory, sites, weight)
    if not len(bare_xy):
        return np.empty((0, 2))
    lattice, cell_m = _lattice(territory.area, new_radius_m)
    samples = lattice[shortfall_m2(sites, weight, lattice, owners(sites, weight, lattice)) > 0]
    _refuse_too_many(len(samples) * cell_m**2 / (2 * new_radius_m**2), new_radius_m)
    while len(bare_xy):
        # The margin covers most of what lies between samples; the next round finds the rest.
        reach_m = max(new_radius_m - cell_m / 2, new_radius_m / 2)
        added = _greedy(np.vstack([samples, bare_xy]), lattice, reach_m, progress)
        sites = np.vstack([sites, added])
        weight = np.append(weight, np.full(len(added), new_radius_m**2))
        _refuse_too_many(len(sites) - len(xy), new_radius_m)
        samples, bare_xy = samples[:0], _uncovered(territory, sites, weight)
    return sites[_needed(territory, sites, weight, len(xy), progress)][len(xy) :]


def _uncovered(territory: Territory, xy: np.ndarray, weight_m2: np.ndarray) -> np.ndarray:
    weak = territory.weak_points(xy, weight_m2)
    return weak.xy[weak.uncovered]


def _lattice(area: shapely.Geometry, radius_m: float) -> tuple[np.ndarray, float]:
    cell_m = max(radius_m / SAMPLES_PER_RADIUS, np.sqrt(area.envelope.area / MOST_SAMPLES))
    points = Grid.covering(area.bounds, cell_m).all_centres()
    return points[shapely.intersects_xy(area, *points.T)], cell_m


def _refuse_too_many(count: float, radius_m: float) -> None:
    if count > MOST_NEW:
        raise TooLargeError(
            tr(
                "Closing the gaps would take about {count:,.0f} new sirens; the limit is "
                "{limit:,}. Use a smaller area, or a radius of {fit:,.0f} m or more for new "
                "sirens.",
                count=count,
                limit=MOST_NEW,
                fit=1.3 * radius_m * np.sqrt(count / MOST_NEW),
            )
        )


def _greedy(
    bare: np.ndarray, lattice: np.ndarray, reach_m: float, progress: Progress
) -> np.ndarray:
    """Work inwards from the remotest bare point, each time with the disc that covers most."""
    spots = np.vstack([lattice, bare])
    spot_tree, bare_tree = cKDTree(spots), cKDTree(bare)
    company = bare_tree.query_ball_point(bare, 2 * reach_m, return_length=True).astype(float)
    left = np.ones(len(bare), dtype=bool)
    chosen = []
    while left.any():
        progress.update(0.5 * (1 - left.mean()))
        point = bare[np.where(left, company, np.inf).argmin()]
        options = spots[spot_tree.query_ball_point(point, reach_m, return_sorted=True)]
        around = np.array(bare_tree.query_ball_point(point, 2 * reach_m + 1), dtype=np.intp)
        around = around[left[around]]
        away = cdist(options, bare[around]) / (reach_m + 1e-6)
        covers = away <= 1
        # Of equal discs, take the one that sits most centrally over what it covers.
        best = (covers.sum(axis=1) - 0.5 * (away * covers).max(axis=1)).argmax()
        covered = around[covers[best]]
        left[covered] = False
        near = np.array(bare_tree.query_ball_point(options[best], 3 * reach_m), dtype=np.intp)
        company[near] -= (cdist(bare[near], bare[covered]) <= 2 * reach_m).sum(axis=1)
        chosen.append(options[best])
    return np.array(chosen)


def _needed(
    territory: Territory, xy: np.ndarray, weight_m2: np.ndarray, fixed: int, progress: Progress
) -> np.ndarray:
    """Drop each new site whose disc the others cover."""
    weight_m2 = weight_m2.copy()
    for done, site in enumerate(range(fixed, len(xy))):
        progress.update(0.5 + 0.5 * done / (len(xy) - fixed))
        if territory.can_shrink(xy, weight_m2, site)(0.0):
            weight_m2[site] = 0.0
    return weight_m2 > 0
