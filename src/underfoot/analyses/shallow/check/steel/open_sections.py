"""Where one-way shear is sought away from the supports of an elastic raft.

The shear round a column grows as one over the distance, so what is found depends on how near a section may come. That
limit must be the same on any mesh: sections are put exactly on it, and none is kept whose middle lies within it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from underfoot.analyses.shallow.check.steel.plan import Plan
from underfoot.analyses.shallow.check.steel.plates import Plates, distances_from
from underfoot.arrays import Flags, Floats, Indices

_MOST_AT_NODES = 3000
_AROUND = 32  # places on the rim of a zone
_CLEAR = 1e-3  # m, outside a rim
_ROUNDING = 9  # decimals


class Zone(NamedTuple):
    """Within `reach` of a support's footprint. That of a wall leaves out any thinner slab."""

    support: int
    reach: float
    of_wall: bool


class OpenSections(NamedTuple):
    """`holders` are triangles, and `nodes` give each section its thickness, its part and its owner."""

    centres: Floats
    holders: Indices
    normals: Floats
    nodes: Indices


def open_sections(plates: Plates, zones: Sequence[Zone], width: float) -> OpenSections:
    """`width` is in effective depths. A section is slid along itself to keep that width beside an edge."""
    plan = plates.plan
    seeds = [*_at_nodes(plates, zones), *_on_rims(plan, zones)]
    if not seeds:
        return OpenSections(np.zeros((0, 2)), plates.nodes[:0], np.zeros((0, 2)), plates.nodes[:0])
    places, holders, normals, nodes = map(np.concatenate, zip(*seeds, strict=True))
    widths = width * plates.judge.concrete.effective_depths(plan.thicknesses[nodes])
    centres = plan.strips.slid(places, normals[:, ::-1] * [-1, 1], widths)
    # One that has slid up to a column would hold its punching shear against the resistance to one-way shear.
    kept = _outside(plan, zones, centres, nodes)
    return OpenSections(centres[kept], holders[kept], normals[kept], nodes[kept])


def _outside(plan: Plan, zones: Sequence[Zone], places: Floats, nodes: Indices) -> Flags:
    outside = np.ones(len(places), dtype=bool)
    for number, reach, of_wall in zones:
        rows = np.flatnonzero(outside & (plan.node_parts[nodes] == plan.support_parts[number]))
        if of_wall:
            rows = rows[plan.thicknesses[nodes[rows]] >= plan.support_thicknesses[number]]
        outside[rows] = distances_from(plan, number, places[rows]) >= reach
    return outside


def _greatest(along_x: Floats, along_y: Floats) -> tuple[Floats, Floats]:
    """The size and the direction of the greatest shear at each place, from (place, combination)."""
    sizes = np.hypot(along_x, along_y)
    worst = (np.arange(len(sizes)), sizes.argmax(axis=1))
    angles = np.arctan2(along_y[worst], along_x[worst])
    return sizes[worst], np.column_stack([np.cos(angles), np.sin(angles)])


def _at_nodes(plates: Plates, zones: Sequence[Zone]) -> list[OpenSections]:
    """At the node of greatest shear in each square of a grid, square to that shear."""
    plan = plates.plan
    nodes = plates.nodes[_outside(plan, zones, plan.mesh.nodes[plates.nodes], plates.nodes)]
    if not len(nodes):
        return []
    depths = plates.judge.concrete.effective_depths(plan.thicknesses[nodes])
    sizes, normals = _greatest(*(shears[nodes] for shears in plan.shears))
    pitch = max(depths.min() / 2, math.sqrt(plan.mesh.node_areas[nodes].sum() / _MOST_AT_NODES))
    order = np.argsort(-sizes / depths)
    squares = np.floor(plan.mesh.nodes[nodes[order]] / pitch)
    chosen = order[np.unique(squares[:, 0] + 1j * squares[:, 1], return_index=True)[1]]
    nodes = nodes[chosen]
    return [OpenSections(plan.strips.node_places[nodes], plan.strips.node_triangles[nodes], normals[chosen], nodes)]


def _rim(plan: Plan, zone: Zone) -> tuple[Floats, Floats]:
    """Places just outside a zone, and the outward direction at each."""
    bearing = plan.supports[zone.support].bearing
    angles = 2 * np.pi * np.arange(_AROUND) / _AROUND
    outward = np.column_stack([np.cos(angles), np.sin(angles)]).round(_ROUNDING)
    on_footprint = (outward if bearing.is_round else np.sign(outward)) * bearing.sides / 2
    return bearing.centre + (on_footprint + (zone.reach + _CLEAR) * outward) @ bearing.axes, outward @ bearing.axes


def _on_rims(plan: Plan, zones: Sequence[Zone]) -> list[OpenSections]:
    """Along the rim of each zone, and square to the greatest shear there."""
    if not zones:
        return []
    places, outward = map(np.concatenate, zip(*(_rim(plan, zone) for zone in zones), strict=True))
    parts = np.repeat(plan.support_parts[[zone.support for zone in zones]], _AROUND)
    holders = plan.strips.holders(places)
    nodes = plan.mesh.triangles[holders, 0]
    kept = (holders >= 0) & (plan.triangle_parts[holders] == parts) & _outside(plan, zones, places, nodes)
    if not kept.any():
        return []
    places = plan.strips.inside(places[kept], holders[kept])
    at_places = plan.mesh.interpolation(places)
    _, of_shear = _greatest(*(at_places @ shears for shears in plan.shears))
    return [OpenSections(places, holders[kept], normals, nodes[kept]) for normals in (outward[kept], of_shear)]
