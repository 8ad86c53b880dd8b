"""Chooses elements that give one-way shear within about 2% of a fine mesh.

docs/methods/pad-sizing.md has the figures.
"""

import math
from collections.abc import Sequence

# Elements across a pad. Springs are lumped at the nodes, and few are left in contact under a pad that lifts.
# A continuum has graded cells, and on several rigid pads never fewer than six across.
_ON_SPRINGS = 16
_ON_CONTINUUM = 8
_ON_GRID = 4  # of the typical pad
_FINEST = 16
_CONTINUUM_CELLS = 1200  # shared among the pads, within those limits
_MOST_SPRINGS = 60_000  # nodes
_ROUNDING = 1e-6


def element_size(sides: Sequence[float], count: int, on_continuum: bool, is_rigid: bool) -> float:
    """For some or all of a schedule's `count` pads. It is rounded down to the millimetre."""
    area = sum(side**2 for side in sides)
    if not on_continuum:
        size = max(min(sides) / _ON_SPRINGS, math.sqrt(area / _MOST_SPRINGS))
    else:
        fewest = _ON_GRID if is_rigid and len(sides) > 1 else _ON_CONTINUUM
        divisions = min(max(math.sqrt(_CONTINUUM_CELLS / count), fewest), _FINEST)
        size = min(area / sum(sides) / divisions, min(sides) / (fewest / 2))
    return math.floor(1000 * size - _ROUNDING) / 1000
