"""Distances between positions."""

import math

Position = tuple[float, float]
"""Latitude and longitude, in degrees."""

_KM_PER_DEGREE = 111.2


def km_between(a: Position, b: Position) -> float:
    """On a flat map, which is exact enough for finding what is near."""
    return _KM_PER_DEGREE * math.hypot(a[0] - b[0], (a[1] - b[1]) * math.cos(math.radians((a[0] + b[0]) / 2)))
