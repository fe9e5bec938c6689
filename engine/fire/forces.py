"""What each station holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .ranks import ASSUMED_RANK, PUMPERS, RANK, SPECIALS, VEHICLES_BY_RANK, rank_filled

Forces = Mapping[str, np.ndarray]
"""For each resource, the amount at each station."""


@dataclass(frozen=True)
class CompletedForces:
    """Ranks and vehicles with no blanks, and masks of the stations where each was inferred."""

    forces: Forces
    assumed: np.ndarray
    vehicles_from_rank: np.ndarray
    rank_from_vehicles: np.ndarray


def complete_forces(rank: np.ndarray, pumpers: np.ndarray, specials: np.ndarray) -> CompletedForces:
    """Fill the blanks (NaN) of ranks from vehicles, and of vehicles from ranks."""
    has_rank = ~np.isnan(rank)
    has_vehicles = ~(np.isnan(pumpers) & np.isnan(specials))
    assumed = ~has_rank & ~has_vehicles
    # A station with vehicles and no rank takes the vehicles of rank 0 for its blanks: none.
    stated = np.where(assumed, ASSUMED_RANK, np.nan_to_num(rank)).astype(int)
    forces = {
        name: np.where(np.isnan(given), VEHICLES_BY_RANK[name][stated], given)
        for name, given in ((PUMPERS, pumpers), (SPECIALS, specials))
    }
    derived = ~has_rank & has_vehicles
    filled = rank_filled(forces[PUMPERS], forces[SPECIALS])
    forces[RANK] = np.where(derived, filled, stated).astype(float)
    from_rank = has_rank & (np.isnan(pumpers) | np.isnan(specials))
    return CompletedForces(forces, assumed, from_rank, derived)


def force_matrix(forces: Forces, resources: Sequence[str]) -> np.ndarray:
    """Amounts with the shape (stations, resources)."""
    return np.column_stack([forces[name] for name in resources]).astype(float)


def no_forces(resources: Sequence[str]) -> Forces:
    return {name: np.zeros(0) for name in (PUMPERS, SPECIALS, RANK, *resources)}
