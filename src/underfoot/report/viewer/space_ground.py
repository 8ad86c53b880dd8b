"""The block of ground around the foundation, for the 3D view."""

import numpy as np

from underfoot import late
from underfoot.arrays import Floats, Indices
from underfoot.project.schema.ground import Ground
from underfoot.report.viewer.space_sheets import Described, Placer

_DIPPING_STATIONS = 13  # along each side, where boreholes give the strata
_ROCK = 0.06  # of the block's depth: how much is drawn of a rigid base


def grid_of(low: Floats, high: Floats, count: int) -> tuple[Floats, Indices]:
    """The nodes and the quadrilaterals of a square grid."""
    x, y = np.meshgrid(*np.linspace(low, high, count).T)
    corners = np.arange(count**2).reshape(count, count)[:-1, :-1].reshape(-1, 1)
    return np.column_stack([x.ravel(), y.ravel()]), corners + np.array([0, 1, count + 1, count])


def strata_of(ground: Ground, placer: Placer, low: Floats, high: Floats, reach: float, founded: float) -> Described:
    """The layers between two corners in plan, down to `reach`, or to a rigid base that is below the depth `founded`."""
    nodes, quads = grid_of(low, high, _DIPPING_STATIONS if ground.boreholes else 2)
    names = [layer.name or f"Layer {number}" for number, layer in enumerate(ground.layers, 1)]
    bottoms = late.bottoms_at(ground, nodes).astype(float).reshape(len(nodes), -1).T
    if names and ground.base == "rigid":
        reach = min(reach, max(bottoms.max(), founded) * (1 + _ROCK))
        names.append("Rigid base")
    elif names:
        names.append(f"{names[-1]}, continued")
    bottoms = np.minimum(np.vstack([bottoms, np.full(len(nodes), reach)]), reach)
    tops = np.vstack([np.zeros(len(nodes)), bottoms[:-1]])
    scale = -placer.per_metre
    layers = [
        {"name": name, "rigid": name == "Rigid base", "tops": top * scale, "bottoms": bottom * scale}
        for name, top, bottom in zip(names, tops, bottoms, strict=False)
        if (bottom > top).any()
    ]
    water = ground.water_depth
    return {
        "nodes": (nodes - placer.origin) * placer.per_metre,
        "cells": quads.astype(np.uint32),
        "layers": layers,
        "dipping": bool(np.ptp(bottoms, axis=1).any()),
        "boundaries": [layer.bottom * scale for layer in ground.layers],
        "water": None if water is None or water > reach else water * scale,
        "floor": reach * scale,
    }
