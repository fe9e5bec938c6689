"""Faults in road data that would make travel times wrong."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np
import shapely
from scipy.sparse import csgraph

from ..progress import SILENT, Progress
from .arrays import arc_matrix, chunks, components, distinct_rows, least_per_group
from .build import find_crossings, same_level
from .graph import RoadGraph, Stretches
from .structure import Structure

DETOUR_FACTOR = 10.0
"""An end is a near miss only if the way round is this many times the search distance."""


@dataclass(frozen=True)
class Findings:
    """Places with the input line that each is on, and a length that says how much it matters."""

    xy: np.ndarray
    row: np.ndarray
    metres: np.ndarray


def _on_edges(graph: RoadGraph, edge: np.ndarray, metres: np.ndarray) -> Findings:
    order = np.argsort(-metres, kind="stable")
    edge = edge[order]
    return Findings(graph.xy_at(edge, np.full(len(edge), 0.5)), graph.row[edge], metres[order])


def _by_cluster(graph: RoadGraph, edge: np.ndarray, cluster: np.ndarray) -> Findings:
    """One finding for each cluster of edges, on its longest, with the length of all."""
    longest = least_per_group(cluster, -graph.length_m[edge])
    total_m = np.bincount(cluster, graph.length_m[edge])[cluster[longest]]
    return _on_edges(graph, edge[longest], total_m)


def marked_lines(lines: np.ndarray, marked: np.ndarray) -> Findings:
    """The middle and the length of each marked input line."""
    row = np.flatnonzero(marked)
    middles = shapely.line_interpolate_point(lines[row], 0.5, normalized=True)
    return Findings(shapely.get_coordinates(middles), row, shapely.length(lines[row]))


def islands(graph: RoadGraph, structure: Structure) -> Findings:
    """The connected parts other than the largest, with their length."""
    part = structure.part[graph.tail]
    edge = np.flatnonzero(part != structure.part_length_m.argmax())
    return _by_cluster(graph, edge, part[edge])


def one_way_traps(graph: RoadGraph, structure: Structure) -> Findings:
    """Clusters of road that cannot be both reached from and left for the bulk of their part."""
    outside = ~structure.in_main_core
    edge = np.flatnonzero(outside[graph.tail] | outside[graph.head])
    tail, head = graph.tail[edge], graph.head[edge]
    between = outside[tail] & outside[head]
    cluster = components(tail[between], head[between], graph.node_count)
    return _by_cluster(graph, edge, cluster[np.where(outside[tail], tail, head)])


def near_misses(
    graph: RoadGraph, level: np.ndarray, reach_m: float, progress: Progress = SILENT
) -> Findings:
    """Dead ends within reach of a road to which there is no short way, with the gap."""
    ends = np.concatenate([graph.tail, graph.head])
    loose = np.flatnonzero(graph.degree[ends] == 1)
    node, own = ends[loose], loose % graph.edge_count
    lines = graph.lines(Stretches.whole(np.arange(graph.edge_count)))
    points = shapely.points(graph.node_xy[node])
    x, y = graph.node_xy[node].T
    end, edge = shapely.STRtree(lines).query(
        shapely.box(x - reach_m, y - reach_m, x + reach_m, y + reach_m)
    )
    gap_m = shapely.distance(points[end], lines[edge])
    met_level = level[graph.row[edge]]
    near = (gap_m <= reach_m) & (edge != own[end])
    near &= (met_level == 0) | (met_level == level[graph.row[own[end]]])
    end, edge, gap_m = end[near], edge[near], gap_m[near]
    along_m = shapely.line_locate_point(lines[edge], points[end])
    far = _way_round_m(graph, node[end], edge, along_m, DETOUR_FACTOR * reach_m, progress)
    best = np.flatnonzero(far > DETOUR_FACTOR * reach_m)
    best = best[least_per_group(end[best], gap_m[best])]
    end, edge, gap_m, along_m = end[best], edge[best], gap_m[best], along_m[best]

    # Two ends that face each other are one fault.
    target = np.where(along_m < graph.length_m[edge] / 2, graph.tail[edge], graph.head[edge])
    at_end = np.minimum(along_m, graph.length_m[edge] - along_m) <= reach_m
    facing = np.where(at_end, target, node[end])
    one = distinct_rows(np.minimum(node[end], facing), np.maximum(node[end], facing))[0]
    one = one[np.argsort(gap_m[one], kind="stable")]
    return Findings(graph.node_xy[node[end[one]]], graph.row[own[end[one]]], gap_m[one])


def _way_round_m(
    graph: RoadGraph,
    node: np.ndarray,
    edge: np.ndarray,
    along_m: np.ndarray,
    limit_m: float,
    progress: Progress,
) -> np.ndarray:
    """Road distance, in any direction, from each node to a place on an edge; up to the limit."""
    starts, ends = np.append(graph.tail, graph.head), np.append(graph.head, graph.tail)
    matrix = arc_matrix(starts, ends, np.tile(graph.length_m, 2), graph.node_count)
    way_m = np.empty(len(node))
    for rows in chunks(len(node), 4_000_000 // graph.node_count):
        progress.update(rows.start / len(node))
        found_m = csgraph.dijkstra(matrix, indices=node[rows], limit=limit_m)
        each, met = np.arange(len(found_m)), edge[rows]
        way_m[rows] = np.minimum(
            found_m[each, graph.tail[met]] + along_m[rows],
            found_m[each, graph.head[met]] + graph.length_m[met] - along_m[rows],
        )
    return way_m


def unjoined_crossings(
    graph: RoadGraph, level: np.ndarray, progress: Progress = SILENT
) -> Findings:
    """Roads that cross on one level with no junction."""
    segments = graph.segments
    pairs, _, xy = find_crossings(graph.xy[segments], graph.xy[segments + 1], progress)
    row = graph.row[graph.vertex_edge[segments[pairs]]]
    meets = same_level(*level[row].T)
    xy, row = xy[meets], row[meets, 0]
    one = distinct_rows(*np.round(xy, 2).T)[0]
    return Findings(xy[one], row[one], np.full(len(one), np.nan))


def critical_links(graph: RoadGraph, count: int, progress: Progress = SILENT) -> Findings:
    """The links that are the only way to the most road, with the length that each cuts off.

    Of several links in a row along one approach, only the first is given.
    """
    is_bridge = _bridges(graph, progress)
    block = components(graph.tail[~is_bridge], graph.head[~is_bridge], graph.node_count)
    block_m = np.bincount(block[graph.tail], graph.length_m * ~is_bridge, block.max() + 1)
    bridges = np.flatnonzero(is_bridge)
    ends = np.column_stack([block[graph.tail[bridges]], block[graph.head[bridges]]])
    length_m = graph.length_m[bridges]
    progress.update(0.8)
    behind_m, far = _lesser_sides(ends, length_m, block_m)
    near = ends.sum(axis=1) - far
    # A link follows on from another if it leads to most of the road that the other leads to.
    leading_m = np.full(len(block_m), np.inf)
    np.minimum.at(leading_m, far, behind_m)
    first = np.flatnonzero((behind_m > 0) & (behind_m + length_m < leading_m[near] / 2))
    first = first[np.argsort(-behind_m[first], kind="stable")[:count]]
    return _on_edges(graph, bridges[first], behind_m[first])


def _bridges(graph: RoadGraph, progress: Progress) -> np.ndarray:
    """The edges without which their part would fall in two."""
    low, high = np.minimum(graph.tail, graph.head), np.maximum(graph.tail, graph.head)
    first, kind = distinct_rows(low, high)
    simple = nx.Graph()
    for rows in chunks(len(first), 100_000):
        progress.update(0.2 * rows.start / len(first))
        simple.add_edges_from(zip(low[first[rows]].tolist(), high[first[rows]].tolist()))
    # An edge on no cycle is a biconnected component of its own.
    alone = []
    for edges in nx.biconnected_component_edges(_Watched(simple, progress)):
        if len(edges) == 1:
            alone.append(min(edges[0]) * graph.node_count + max(edges[0]))
    key = low.astype(np.int64) * graph.node_count + high
    return np.isin(key, alone) & (np.bincount(kind)[kind] == 1) & (low != high)


class _Watched(nx.Graph):
    """A view of a graph that reports progress as networkx walks it, so that a cancel acts."""

    def __init__(self, graph: nx.Graph, progress: Progress) -> None:
        super().__init__()
        self._adj, self._node = graph._adj, graph._node
        self._progress, self._visits = progress, 0

    def __getitem__(self, node: int) -> dict[int, object]:
        self._visits += 1
        if self._visits % 20_000 == 0:
            self._progress.update(0.2 + 0.6 * self._visits / len(self))
        return self._adj[node]


def _lesser_sides(
    ends: np.ndarray, length_m: np.ndarray, block_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each edge of a forest of blocks: the road on its lesser side, and its block there."""
    root = len(block_m)
    tree = components(ends[:, 0], ends[:, 1], root)
    tops = np.unique(tree, return_index=True)[1]
    start, end = np.append(ends[:, 0], np.full(len(tops), root)), np.append(ends[:, 1], tops)
    matrix = arc_matrix(start, end, np.ones(len(start)), root + 1)
    order, parent = csgraph.breadth_first_order(matrix, root, directed=False)
    child = np.where(parent[ends[:, 0]] == ends[:, 1], ends[:, 0], ends[:, 1])
    up_m = np.bincount(child, length_m, root).tolist()
    below, parents = [*block_m.tolist(), 0.0], parent.tolist()
    for block in order[:0:-1].tolist():
        below[parents[block]] += below[block] + up_m[block]
    below_m = np.array(below)
    above_m = np.round(below_m[tops[tree[child]]] - below_m[child] - length_m, 3)
    lower = below_m[child] <= above_m
    return np.minimum(below_m[child], above_m), np.where(lower, child, parent[child])
