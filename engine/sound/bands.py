"""Octave bands, frequency weighting and the absorption of air (ISO 9613-1)."""

from __future__ import annotations

import math

BANDS_HZ = (63.0, 125.0, 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0)
A_WEIGHTING_DB = (-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1)
NO_WEIGHTING_DB = (0.0,) * len(BANDS_HZ)
LOWEST_HZ, HIGHEST_HZ = 45.0, 11_200.0
SOUND_SPEED_MS = 340.0
STANDARD_PRESSURE_KPA = 101.325


def band_of(frequency_hz: float) -> int:
    """Index of the octave band that holds a frequency."""
    return min(max(round(math.log2(frequency_hz / 1000)) + 4, 0), len(BANDS_HZ) - 1)


def air_absorption_db_km(
    frequency_hz: float,
    temperature_c: float,
    humidity_pct: float,
    pressure_kpa: float = STANDARD_PRESSURE_KPA,
) -> float:
    """A band's nominal frequency, such as 500 Hz, stands for its exact middle, 501.19 Hz."""
    if frequency_hz in BANDS_HZ:
        frequency_hz = 1000 * 10 ** (0.3 * (band_of(frequency_hz) - 4))
    kelvin = temperature_c + 273.15
    warmth = kelvin / 293.15
    pressure = pressure_kpa / STANDARD_PRESSURE_KPA
    vapour = humidity_pct * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261) / pressure
    oxygen_hz = pressure * (24 + 40400 * vapour * (0.02 + vapour) / (0.391 + vapour))
    nitrogen_hz = (
        pressure * warmth**-0.5 * (9 + 280 * vapour * math.exp(-4.17 * (warmth ** (-1 / 3) - 1)))
    )
    squared = frequency_hz**2
    oxygen = 0.01275 * math.exp(-2239.1 / kelvin) / (oxygen_hz + squared / oxygen_hz)
    nitrogen = 0.1068 * math.exp(-3352 / kelvin) / (nitrogen_hz + squared / nitrogen_hz)
    classical = 1.84e-11 * warmth**0.5 / pressure
    return 8686 * squared * (classical + warmth**-2.5 * (oxygen + nitrogen))
