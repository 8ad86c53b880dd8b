"""Plans with a thickness, for the 3D view: rafts, pads, beams, caps, and the stubs of columns and walls."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from underfoot.arrays import Floats, Indices
from underfoot.project.geometry.parts import depth_of
from underfoot.project.geometry.sections import spans_of
from underfoot.project.plain_loads import plain_loads
from underfoot.project.schema.loads import Load
from underfoot.project.schema.shallow import Beam, Raft
from underfoot.results.parts import Shape
from underfoot.results.record import Record

Described = dict[str, Any]

_STUB_HEIGHT = (0.07, 0.3, 3.0)  # a share of the foundation's size, then the least and the most in m
_STUB_WIDTH = 0.2  # of its height, for a column or a wall that has no size
_WALL_PIECES = 40  # along the foundation, so that a wall bends with it
_JUMP = 1e-6  # of a beam's length: how far apart the two sides of a jump are drawn


class Level(NamedTuple):
    """The depths of the faces of one part, in m. It can be picked if it has a name, such as "column C1"."""

    top: float
    bottom: float
    name: str = ""


@dataclass(frozen=True)
class Placer:
    """Turns places in m into the view's: in the shown unit, upward, and from an origin near enough for floats."""

    origin: Floats
    per_metre: float

    def points(self, places: Any) -> Floats:
        """From x, y and depth."""
        return (np.asarray(places) - np.append(self.origin, 0)) * self.per_metre * np.array([1, 1, -1])

    def sheet(self, cells: Any, levels: Sequence[Level], parts: Any = None, nodes: Floats | None = None) -> Described:
        """`parts` gives the level of each cell. Without `nodes`, they are the rows of the table that it shows."""
        scale = -self.per_metre
        return {
            "sides": np.shape(cells)[1],
            "cells": np.asarray(cells, np.uint32),
            "levels": [{"top": top * scale, "bottom": bottom * scale, "name": name} for top, bottom, name in levels],
            "parts": None if parts is None else np.asarray(parts, np.uint32),
            "nodes": None if nodes is None else (nodes - self.origin) * self.per_metre,
        }

    def prisms(self, plans: Sequence[shapely.Geometry], levels: Sequence[Level]) -> Described:
        """A sheet of polygons, each at its own level."""
        corners, owners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(plans), return_index=True)
        nodes, cells = np.unique(corners @ np.array([1, 1j]), return_inverse=True)
        return self.sheet(cells.reshape(-1, 4)[:, :3], levels, owners[::4], np.column_stack([nodes.real, nodes.imag]))


def raft_levels(raft: Raft, usual: float) -> list[Level]:
    """That of each footing, or else the raft's. `usual` stands for a thickness that is not given."""
    levels = []
    for number, footing in enumerate(raft.footings, 1):
        bottom = depth_of(footing, raft)
        levels.append(Level(bottom - (footing.thickness or usual), bottom, f"footing {number}"))
    return levels or [Level(raft.depth - usual, raft.depth)]


def raft_sheet(placer: Placer, raft: Raft, usual: float, nodes: Floats, triangles: Indices) -> Described:
    """A mesh of the raft, with the thickness and the level of each triangle."""
    levels = raft_levels(raft, usual)
    if len(levels) == 1 and not raft.zones:
        return placer.sheet(triangles, levels)
    x, y = (sum(nodes[corner, axis] for corner in triangles.T) / 3 for axis in range(2))
    parts = np.zeros(len(triangles), int)
    for number, footing in enumerate(raft.footings):
        along, across = np.array(footing.size) / 2
        parts[(np.abs(x - (footing.x or 0)) < along) & (np.abs(y - (footing.y or 0)) < across)] = number
    for zone in raft.zones:
        inside = shapely.contains_xy(shapely.Polygon(zone.outline), x, y)
        covered, own = np.unique(parts[inside], return_inverse=True)
        parts[inside] = len(levels) + own
        for below in [levels[part] for part in covered]:
            bottom = below.bottom if zone.depth is None else zone.depth
            levels.append(Level(bottom - (zone.thickness or below.bottom - below.top), bottom, below.name))
    return placer.sheet(triangles, levels, parts)


def _strip(stations: Floats, width: float) -> tuple[Floats, Indices]:
    nodes = np.column_stack([np.repeat(stations, 2), np.tile([-width / 2, width / 2], len(stations))])
    return nodes, 2 * np.arange(len(stations) - 1)[:, None] + np.array([0, 2, 3, 1])


def ribbon(placer: Placer, stations: Floats, width: float, depth: float) -> Described:
    """A strip along the x axis, with no thickness."""
    nodes, quads = _strip(np.unique(stations), width)
    return placer.sheet(quads, [Level(depth, depth)], nodes=nodes)


def beam_sheet(placer: Placer, beam: Beam, usual: float, rows: Floats) -> Described:
    """The beam, with nodes at the x of its table's rows. Two rows at one x are a jump."""
    jumps = rows[1:][np.diff(rows) == 0]
    stations = np.concatenate([rows, jumps - _JUMP * beam.length, jumps + _JUMP * beam.length])
    nodes = np.zeros((0, 2))
    triangles = []
    levels = []
    for span in spans_of(beam):
        own, quads = _strip(np.unique(np.clip(stations, span.start, span.end)), span.width)
        triangles.append(len(nodes) + quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3))
        nodes = np.vstack([nodes, own])
        levels.append(Level(beam.depth - (span.thickness or usual), beam.depth))
    parts = np.repeat(np.arange(len(levels)), [len(part) for part in triangles])
    return placer.sheet(np.concatenate(triangles), levels, parts, nodes)


def _columns(shapes: Sequence[Shape], width: float) -> Iterator[tuple[shapely.Geometry, str]]:
    """Each is named by the label that stands on it. A frame's foot is drawn twice, so one label makes one column."""
    labels = [shape for shape in shapes if shape.role == "label"]
    places = np.reshape([label.points[0] for label in labels], (-1, 2))
    named = set()
    for shape in sorted((shape for shape in shapes if shape.role == "column"), key=lambda shape: -len(shape.points)):
        corners = np.array(shape.points)
        if len(corners) < 3:
            corners = corners[0] + width / 2 * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
        distances = np.abs(places - corners.mean(axis=0)).max(axis=1)
        if not (distances < np.ptp(corners, axis=0).max() / 2).any():
            yield shapely.Polygon(corners), ""
        elif (nearest := int(distances.argmin())) not in named or len(shape.points) > 2:
            named.add(nearest)
            yield shapely.Polygon(corners), f"column {labels[nearest].label}"


def _walls(result: Record, shapes: Sequence[Shape], width: float) -> Iterator[tuple[shapely.Geometry, str]]:
    thick = plain_loads([Load(**load) for load in result.project.get("loads", ()) if "thickness" in load])
    widths: dict[Any, float | None] = {(load.start, load.end): load.thickness for load in thick}
    for shape in (shape for shape in shapes if shape.role == "wall"):
        name = shape.label and f"wall {shape.label}"
        if len(shape.points) > 2:
            yield shapely.Polygon(shape.points), name
        else:
            half = (widths.get(shape.points) or width) / 2
            yield shapely.LineString(shape.points).buffer(half, cap_style="flat"), name


def stubs_of(result: Record, placer: Placer, size: float) -> Described | None:
    """The feet of the columns and walls. Their levels count from the foundation's top, wherever that is."""
    shapes = result.drawings["plan"].shapes if "plan" in result.drawings else ()
    share, least, most = _STUB_HEIGHT
    height = min(max(share * size, least), most)
    stubs = list(_columns(shapes, _STUB_WIDTH * height))
    stubs += [
        (plan.segmentize(size / _WALL_PIECES), name) for plan, name in _walls(result, shapes, _STUB_WIDTH * height)
    ]
    if not stubs:
        return None
    return placer.prisms([plan for plan, _ in stubs], [Level(-height, 0, name) for _, name in stubs])
