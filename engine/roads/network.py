"""A road graph with the rules by which stations and places join it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from enum import IntEnum
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..arrays import norm, spread
from ..errors import InputError
from ..grid import Bounds
from ..progress import SILENT, Progress
from ..text import tr
from .graph import AT_NODE_M, RoadGraph, Stretches
from .nearest import RoadIndex
from .structure import Structure

BARRIER_M = 5.0
"""A blocked stretch up to this length is a barrier, with no places of its own."""


class Moved(IntEnum):
    """Why a station did not join its nearest road."""

    NO = 0
    FRAGMENT = 1
    TRAP = 2
    TUNNEL = 3
    BLOCKED = 4


@dataclass(frozen=True)
class Places:
    """Where points join the roads. Past the snap limit the edge is -1 and the access infinite."""

    edge: np.ndarray
    fraction: np.ndarray
    access_m: np.ndarray
    access_s: np.ndarray
    moved: np.ndarray

    def __len__(self) -> int:
        return len(self.edge)

    def __getitem__(self, which: np.ndarray | slice | list[int]) -> Places:
        return Places(*(getattr(self, field.name)[which] for field in fields(self)))

    @property
    def joined(self) -> np.ndarray:
        return self.edge >= 0

    @classmethod
    def concatenate(cls, many: Sequence[Places]) -> Places:
        return cls(
            *(np.concatenate([getattr(one, field.name) for one in many]) for field in fields(cls))
        )

    @classmethod
    def nowhere(cls, count: int) -> Places:
        far = np.full(count, np.inf)
        return cls(np.full(count, -1), np.zeros(count), far, far, np.zeros(count, np.int8))

    @classmethod
    def on_road(cls, edge: np.ndarray, fraction: np.ndarray) -> Places:
        count = len(edge)
        return cls(edge, fraction, np.zeros(count), np.zeros(count), np.zeros(count, np.int8))


class Network:
    """``unblocked`` is the same graph without its closures.

    Fragments and traps are faults of the data, so they are judged on that graph: a station that
    closures shut in stays shut in.
    """

    def __init__(
        self,
        graph: RoadGraph,
        access_kmh: float = 10.0,
        snap_limit_m: float = 500.0,
        unblocked: RoadGraph | None = None,
    ) -> None:
        self.graph = graph
        self.access_kmh = access_kmh
        self.snap_limit_m = snap_limit_m
        self.unblocked = unblocked or graph

    @cached_property
    def bounds(self) -> Bounds:
        x, y = self.graph.xy.T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    @cached_property
    def structure(self) -> Structure:
        return Structure.of(self.unblocked)

    @cached_property
    def blocked(self) -> np.ndarray:
        return (self.graph.forward_kmh == 0) & (self.graph.backward_kmh == 0)

    def open_graph(self) -> RoadGraph:
        """The graph without the stretches that closures block."""
        if self.blocked.all():
            raise InputError(tr("The closures block every road."))
        return self.graph.only(~self.blocked)

    @cached_property
    def open_to_places(self) -> np.ndarray:
        """The edges that a place may join: all but through tunnels, barriers and scraps."""
        graph, structure = self.graph, self.structure
        dead_end = (graph.degree[graph.tail] == 1) | (graph.degree[graph.head] == 1)
        is_open = ~(graph.tunnel & ~dead_end) & ~(self.blocked & (graph.length_m <= BARRIER_M))
        scrap = structure.on_scrap
        proper = is_open & ~scrap[graph.tail]
        lonely = self._nearest(graph.node_xy[scrap], proper)[0] < 0
        scrap &= ~np.isin(structure.part, structure.part[scrap][lonely])
        is_open &= ~scrap[graph.tail]
        return is_open if is_open.any() else np.ones(graph.edge_count, bool)

    @cached_property
    def _place_index(self) -> RoadIndex:
        return RoadIndex(self.graph, self.open_to_places)

    def release_index(self) -> None:
        """Free the memory that ``snap`` holds on to; the next call builds its index again."""
        vars(self).pop("_place_index", None)

    def snap(self, xy: np.ndarray, progress: Progress = SILENT) -> Places:
        """Join each point to the nearest place on a road."""
        found = self._place_index.nearest(xy, self.snap_limit_m, progress)
        return self._places(*found, np.zeros(len(xy), np.int8))

    def snap_stations(self, xy: np.ndarray, towards: bool = False) -> Places:
        """Join each station to the nearest road that an engine can use, else to the nearest.

        With ``towards`` the trips end at the stations, so these need a way in, not a way out.
        """
        everything = np.arange(self.graph.edge_count)
        edge, fraction, access_m = self._nearest(xy, np.ones(len(everything), bool))
        fault = np.where(edge >= 0, self._fault(edge, fraction, towards), 0)
        moved = np.zeros(len(xy), np.int8)
        poor = np.flatnonzero(fault)
        if len(poor):
            sound = self._fault(everything, None, towards) == 0
            other_edge, other_fraction, other_m = self._nearest(xy[poor], sound)
            found = other_edge >= 0
            poor = poor[found]
            moved[poor] = fault[poor] * (other_m[found] > access_m[poor] + AT_NODE_M)
            edge[poor], fraction[poor] = other_edge[found], other_fraction[found]
            access_m[poor] = other_m[found]
        return self._places(edge, fraction, access_m, moved)

    def _fault(self, edge: np.ndarray, fraction: np.ndarray | None, towards: bool) -> np.ndarray:
        """What is wrong with a station at these places, or anywhere along these edges."""
        graph, structure = self.unblocked, self.structure
        tail, head = graph.tail[edge], graph.head[edge]
        to_head, to_tail = graph.forward_kmh[edge] > 0, graph.backward_kmh[edge] > 0
        if towards:
            to_head, to_tail = to_tail, to_head
        if fraction is not None:
            to_tail = to_tail | (fraction * graph.length_m[edge] <= AT_NODE_M)
            to_head = to_head | ((1 - fraction) * graph.length_m[edge] <= AT_NODE_M)
        free = structure.way_in if towards else structure.way_out
        trapped = ~((to_head & free[head]) | (to_tail & free[tail]))
        return np.select(
            [structure.on_fragment[tail], trapped, graph.tunnel[edge], self.blocked[edge]],
            [int(Moved.FRAGMENT), int(Moved.TRAP), int(Moved.TUNNEL), int(Moved.BLOCKED)],
        )

    def _nearest(
        self, xy: np.ndarray, edges: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The nearest place on the given edges for a few points, indexing only edges near them."""
        graph = self.graph
        known = xy[np.isfinite(xy).all(axis=1)]
        near = np.zeros(graph.edge_count, bool)
        if len(known):
            ends = graph.node_xy[graph.tail[edges]], graph.node_xy[graph.head[edges]]
            # No place on an edge is farther than half its length from the middle of its chord.
            reach_m = self.snap_limit_m + graph.length_m[edges] / 2 + 1
            distance_m = cKDTree(known).query(
                (ends[0] + ends[1]) / 2, distance_upper_bound=reach_m.max(initial=0)
            )[0]
            near[edges] = distance_m <= reach_m
        return RoadIndex(graph, near).nearest(xy, self.snap_limit_m)

    def _places(
        self, edge: np.ndarray, fraction: np.ndarray, access_m: np.ndarray, moved: np.ndarray
    ) -> Places:
        return Places(edge, fraction, access_m, access_m * 3.6 / self.access_kmh, moved)

    def edges_near(self, edges: np.ndarray, reach_m: float) -> np.ndarray:
        """A mask that holds at least the edges within reach of those in the given mask."""
        lines = self.graph.lines(Stretches.whole(np.arange(self.graph.edge_count)))
        boxes = shapely.bounds(lines[edges]) + np.array([-1, -1, 1, 1]) * reach_m
        # Rounding outwards makes most of the boxes equal.
        boxes = np.hstack([np.floor(boxes[:, :2] / reach_m), np.ceil(boxes[:, 2:] / reach_m)])
        around = shapely.box(*(np.unique(boxes, axis=0) * reach_m).T)
        near = np.zeros(len(lines), bool)
        near[shapely.STRtree(lines).query(around)[1]] = True
        return near

    def node_places(self, edges: np.ndarray) -> tuple[np.ndarray, Places]:
        """The nodes of the given edges, and the same as places."""
        ends = np.concatenate([self.graph.tail[edges], self.graph.head[edges]])
        nodes, first = np.unique(ends, return_index=True)
        return nodes, Places.on_road(edges[first % len(edges)], (first >= len(edges)) * 1.0)

    def junctions(self, count: int, within: shapely.Geometry | None = None) -> np.ndarray:
        """At most ``count`` evenly spread sites that an engine can leave, shape (n, 2).

        Junctions come first. Where they are too few, road ends and places along the roads follow.
        """
        graph = self.graph
        sound = self._fault(np.arange(graph.edge_count), None, False) == 0
        nodes = np.unique(np.concatenate([graph.tail[sound], graph.head[sound]]))
        edges = np.flatnonzero(sound)
        spacing_m = max(50.0, graph.length_m[edges].sum() / max(4 * count, 100_000))
        steps = np.maximum(np.round(graph.length_m[edges] / spacing_m), 1).astype(np.intp)
        owner, rank = spread(steps - 1)
        tiers = (
            graph.node_xy[nodes[graph.degree[nodes] >= 3]],
            graph.node_xy[nodes[graph.degree[nodes] < 3]],
            graph.xy_at(edges[owner], (rank + 1) / steps[owner]),
        )
        chosen = np.empty((0, 2))
        for xy in tiers:
            inside = xy if within is None else xy[shapely.intersects_xy(within, *xy.T)]
            chosen = np.concatenate([chosen, _spread_evenly(inside, count - len(chosen), chosen)])
        return chosen

    def backdrop(self, most: int = 20_000) -> np.ndarray:
        """Lines to draw under a map: all roads, or the fastest if there are too many."""
        graph = self.unblocked
        order = np.argsort(-np.maximum(graph.forward_kmh, graph.backward_kmh), kind="stable")
        return graph.lines(Stretches.whole(np.sort(order[:most])))


def _spread_evenly(xy: np.ndarray, count: int, taken: np.ndarray) -> np.ndarray:
    """Farthest-point sampling: each new point is the one farthest from all taken so far."""
    if count >= len(xy) or count <= 0:
        return xy[: max(count, 0)]
    tree = cKDTree(xy)
    gap_m = cKDTree(taken).query(xy)[0] if len(taken) else np.full(len(xy), np.inf)
    best = int(gap_m.argmax() if len(taken) else norm(xy - xy.mean(axis=0)).argmin())
    picks = []
    for _ in range(count):
        picks.append(best)
        near = np.array(tree.query_ball_point(xy[best], min(gap_m[best], 1e9)), np.intp)
        gap_m[near] = np.minimum(gap_m[near], norm(xy[near] - xy[best]))
        gap_m[best] = -1
        best = int(gap_m.argmax())
    return xy[np.sort(picks)]
