"""Tilt, and angular distortion between columns. Lengths are in metres, and slopes have no unit."""

import numpy as np

from underfoot.arrays import Floats, Indices, norm
from underfoot.mechanics.shallow.member import Member

_NEAREST = 16
_IN_LINE = 1e-4  # the spread across a row of places, over that along it, below which they are one line


def plane_through(places: Floats, settlement: Floats, weights: Floats) -> Floats:
    """The slope of the plane that fits best, by weighted least squares. Places in one line give the slope along it."""
    roots = np.sqrt(weights)
    arms = places - np.average(places, axis=0, weights=weights)
    slope: Floats = np.linalg.lstsq(roots[:, None] * arms, roots * settlement, rcond=_IN_LINE)[0]
    return slope


def tilt_of(member: Member, settlement: Floats) -> Floats:
    """Toward x and, for a raft, toward y."""
    return plane_through(member.arms, settlement, member.footprint.nodal.areas)


def neighbours(places: Floats) -> Indices:
    """The pairs for which no other place stands in, or on, the circle that has the two as its diameter."""
    if len(places) < 3:
        return np.zeros((0, 2), dtype=int)
    squares = norm(places[:, None] - places) ** 2
    pairs = []
    for first, row in enumerate(squares):
        seconds = np.arange(first + 1, len(places))
        # The few nearest places rule out most pairs, so that only the rest are tried against every place.
        for others in (np.argsort(row)[:_NEAREST], np.arange(len(places))):
            within = row[others] + squares[np.ix_(seconds, others)] <= row[seconds, None] * (1 + 1e-6)
            seconds = seconds[within.sum(axis=1) <= 2]
        pairs += [(first, second) for second in seconds]
    return np.array(pairs, dtype=int).reshape(-1, 2)


def angular_distortion(places: Floats, settlement: Floats, pairs: Indices) -> tuple[Floats, Floats]:
    """The spacing of each pair, and its difference in settlement over that, once the tilt of the whole is removed."""
    level = settlement - places @ plane_through(places, settlement, np.ones(len(settlement)))
    first, second = pairs.T
    spacing = norm(places[second] - places[first])
    return spacing, np.abs(level[second] - level[first]) / spacing
