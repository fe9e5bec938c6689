"""Where a siren may stand: given sites, or sites made from roofs and a grid."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..buildings.stock import ASSUMED_FLOORS, LEAST_HOME_M2, STOREY_M
from ..grid import Grid, grow
from .sampling import thin

SAME_SITE_M = 2.0
"""Places nearer than this are one site, which holds one siren."""
NEW_MAST, ROOF, OLD_MAST = 0, 1, 2
_SETTLED_SHARE = 0.8


@dataclass(frozen=True)
class Sites:
    xy: np.ndarray
    mount: np.ndarray
    height_m: np.ndarray
    """Of the horn above ground; NaN leaves it to the siren's type."""
    cost: np.ndarray
    """On top of the siren and its mast."""
    source: np.ndarray
    """The index of the candidate or roof that the site comes from; -1 for none."""

    @classmethod
    def masts(cls, xy: np.ndarray) -> Sites:
        count = len(xy)
        return cls(
            xy,
            np.full(count, NEW_MAST),
            np.full(count, np.nan),
            np.zeros(count),
            np.full(count, -1),
        )

    def __len__(self) -> int:
        return len(self.xy)

    def __getitem__(self, which: np.ndarray) -> Sites:
        return Sites(*(getattr(self, field.name)[which] for field in fields(self)))

    def __add__(self, other: Sites) -> Sites:
        names = [field.name for field in fields(self)]
        return Sites(*(np.concatenate([getattr(self, n), getattr(other, n)]) for n in names))

    def groups(self) -> np.ndarray:
        """One number for all entries that stand in the same place."""
        first, second = cKDTree(self.xy).query_pairs(SAME_SITE_M, output_type="ndarray").T
        links = sparse.coo_matrix((np.ones(len(first)), (first, second)), (len(self),) * 2)
        return connected_components(links, directed=False)[1]


@dataclass(frozen=True)
class Supports:
    """What can carry a siren: buildings as polygons, masts as points."""

    shapes: np.ndarray
    height_m: np.ndarray
    pole_m: float = 3.0
    """How far a siren stands above its roof."""
    assumed_roof_m: float = ASSUMED_FLOORS * STOREY_M

    @property
    def solid(self) -> np.ndarray:
        """All but the sheds, unless there is nothing else."""
        area_m2 = shapely.area(self.shapes)
        solid = (area_m2 == 0) | (area_m2 >= LEAST_HOME_M2) | (self.height_m >= 2 * STOREY_M)
        return solid if solid.any() else ~solid

    def as_sites(self) -> Sites:
        is_roof = shapely.get_dimensions(self.shapes) == 2
        known_m = np.where(self.height_m > 0, self.height_m, np.nan)
        on_roof_m = np.where(np.isnan(known_m), self.assumed_roof_m, known_m) + self.pole_m
        return Sites(
            shapely.get_coordinates(shapely.point_on_surface(self.shapes)),
            np.where(is_roof, ROOF, OLD_MAST),
            np.where(is_roof, on_roof_m, known_m),
            np.zeros(len(self.shapes)),
            np.arange(len(self.shapes)),
        )

    def under(self, sites: Sites) -> Sites:
        """The sites, with those that lie on a support mounted on it: the highest, if several."""
        own = self.as_sites()
        reach = np.where(own.mount == ROOF, self.shapes, None)
        reach[own.mount != ROOF] = shapely.buffer(self.shapes[own.mount != ROOF], SAME_SITE_M)
        site, support = shapely.STRtree(reach).query(shapely.points(sites.xy), "intersects")
        mount, height_m = sites.mount.copy(), sites.height_m.copy()
        mount[site] = own.mount[support]
        np.fmax.at(height_m, site, own.height_m[support])
        return replace(sites, mount=mount, height_m=height_m)


@dataclass(frozen=True)
class Ground:
    """Where new sirens are allowed."""

    area: shapely.Geometry | None = None
    no_go: shapely.Geometry | None = None
    taken_xy: np.ndarray | None = None
    """The sites of the sirens that are already there."""

    def allows(self, xy: np.ndarray) -> np.ndarray:
        allowed = np.ones(len(xy), dtype=bool)
        for zone, inside in ((self.area, True), (self.no_go, False)):
            if zone is not None:
                shapely.prepare(zone)
                allowed &= shapely.intersects_xy(zone, *xy.T) == inside
        if self.taken_xy is not None and len(self.taken_xy) and len(xy):
            allowed &= cKDTree(self.taken_xy).query(xy)[0] > SAME_SITE_M
        return allowed


def make_sites(
    demand_xy: np.ndarray, supports: Supports | None, ground: Ground, reach_m: float, most: int
) -> Sites:
    """At most ``most`` sites: one in each cell with a roof or demand, the rest on open land."""
    tree = cKDTree(demand_xy)
    pool, merit = Sites.masts(demand_xy), np.zeros(len(demand_xy))
    kept = Sites.masts(np.empty((0, 2)))
    if supports is not None:
        roofs, roof_merit = _usable(supports, ground, tree, reach_m)
        if len(roofs) <= most // 2:
            kept = roofs
        else:
            pool, merit = pool + roofs, np.concatenate([merit, roof_merit])
    allowed = ground.allows(pool.xy)
    pool, merit = pool[allowed], merit[allowed]
    room = max(int(most * _SETTLED_SHARE) - len(kept), 1)
    settled = pool[_thin_to(pool.xy, merit, room, reach_m / 100)]
    open_land = _open_land(tree, ground, reach_m, most - len(kept) - len(settled))
    masts = settled[settled.mount == NEW_MAST] + Sites.masts(open_land)
    if supports is not None:
        # No mast is built on a building: the roof serves.
        masts = supports.under(masts)
    return kept + settled[settled.mount != NEW_MAST] + masts


def _usable(
    supports: Supports, ground: Ground, demand: cKDTree, reach_m: float
) -> tuple[Sites, np.ndarray]:
    """Supports worth offering, and their merit: the highest first, and then the largest."""
    sites, area_m2 = supports.as_sites(), shapely.area(supports.shapes)
    usable = supports.solid & ground.allows(sites.xy) & (demand.query(sites.xy)[0] <= reach_m)
    merit = np.nan_to_num(sites.height_m, nan=100.0) + area_m2 / (area_m2 + 1000)
    return sites[usable], merit[usable]


def _thin_to(xy: np.ndarray, merit: np.ndarray, most: int, cell_m: float) -> np.ndarray:
    # Cells are counted from the data's own corner, so one cell can hold all of it.
    xy = xy - xy.min(axis=0, initial=np.inf)
    chosen = thin(xy, cell_m, merit)
    while len(chosen) > most:
        cell_m *= max((len(chosen) / most) ** 0.5, 1.03)
        chosen = thin(xy, cell_m, merit)
    return chosen


def _open_land(demand: cKDTree, ground: Ground, reach_m: float, most: int) -> np.ndarray:
    """A grid between the places to be warned, or around them if it may not stand between."""
    outline = shapely.multipoints(demand.data[thin(demand.data, reach_m / 20)]).convex_hull
    for margin_m in (reach_m / 8, reach_m):
        zone = outline.buffer(margin_m)
        zone = zone if ground.area is None else zone.intersection(ground.area)
        zone = zone if ground.no_go is None else zone.difference(ground.no_go)
        if most > 0 and zone.area > 0 and (margin_m == reach_m or ground.allows(demand.data).all()):
            return _grid_in(zone, demand, ground, reach_m, most)
    return np.empty((0, 2))


def _grid_in(
    zone: shapely.Geometry, demand: cKDTree, ground: Ground, reach_m: float, most: int
) -> np.ndarray:
    centre = (demand.mins + demand.maxes) / 2
    bounds = tuple(np.subtract(zone.bounds, np.tile(centre, 2)))
    cell_m = max(reach_m / 25, (zone.envelope.area / (50 * most)) ** 0.5)
    shapely.prepare(zone)
    while True:
        xy = Grid.covering(grow(bounds, cell_m), cell_m).all_centres() + centre + cell_m / 2
        xy = xy[shapely.intersects_xy(zone, *xy.T) & ground.allows(xy)]
        xy = xy[demand.query(xy)[0] <= reach_m]
        if len(xy) <= most:
            return xy
        cell_m *= max((len(xy) / most) ** 0.5, 1.03)
