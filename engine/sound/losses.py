"""The attenuation terms of ISO 9613-2, on arrays. Positive is quieter."""

from __future__ import annotations

import numpy as np

from .bands import SOUND_SPEED_MS
from .paths import END_REGION_HEIGHTS, Paths

ONE_EDGE_M = 0.1
"""Edges nearer to each other than this are one edge."""
FOLIAGE_SHORT_DB = (0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 2.0, 3.0)
FOLIAGE_DB_M = (0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.12)


def ground_db(paths: Paths, band: int, ear_height_m: float) -> np.ndarray:
    source, middle, receiver = paths.ground[:3]
    ends_m = END_REGION_HEIGHTS * (paths.height_m + ear_height_m)
    middle_share = np.maximum(1 - ends_m / np.maximum(paths.plan_m, 1e-9), 0.0)
    if band == 0:
        return -3 - 3 * middle_share
    return (
        source * _soft_ground_db(band, paths.height_m, paths.plan_m)
        + receiver * _soft_ground_db(band, ear_height_m, paths.plan_m)
        - 3 * (1 + middle_share * (1 - middle))
    )


def _soft_ground_db(band: int, height_m: float, plan_m: np.ndarray) -> np.ndarray | float:
    if band > 4:
        return 1.5
    grown = 1 - np.exp(plan_m / -50)
    if band == 1:
        far = 5.7 * np.exp(-0.09 * height_m**2) * (1 - np.exp(-2.8e-6 * plan_m**2))
        return 1.5 + 3 * np.exp(-0.12 * (height_m - 5) ** 2) * grown + far
    peak_db, decay = ((8.6, 0.09), (14.0, 0.46), (5.0, 0.9))[band - 2]
    return 1.5 + peak_db * np.exp(-decay * height_m**2) * grown


def screening_db(paths: Paths, frequency_hz: float, downwind: bool) -> np.ndarray | float:
    """Dz. Downwind, sound curves over an edge, which the factor Kmet allows for."""
    if paths.screens is None:
        return 0.0
    wavelength_m = SOUND_SPEED_MS / frequency_hz
    felt = np.flatnonzero(paths.screens.detour_m > -wavelength_m / 10)
    detour_m, between_m = paths.screens.detour_m[felt], paths.screens.between_m[felt]
    if downwind:
        span = paths.screens.legs_m2[felt] * paths.slant_m[felt] / (2 * np.maximum(detour_m, 1e-12))
        detour_m = detour_m * np.exp(np.sqrt(span) / -2000)
    width = np.square(between_m / (5 * wavelength_m))
    ratio = 3 + (20 / wavelength_m) * detour_m * (width + 1) / (width / 3 + 1)
    loss_db = np.zeros(len(paths))
    loss_db[felt] = np.minimum(10 * np.log10(ratio), 20.0 + 5.0 * (between_m > ONE_EDGE_M))
    return loss_db


def housing_db(paths: Paths) -> np.ndarray:
    return np.minimum(0.1 * paths.built_m, 10.0)


def foliage_db(paths: Paths, band: int) -> np.ndarray:
    length_m = paths.ground[3]
    short_db = np.where(length_m >= 10, FOLIAGE_SHORT_DB[band], 0.0)
    return np.where(length_m > 20, FOLIAGE_DB_M[band] * np.minimum(length_m, 200), short_db)
