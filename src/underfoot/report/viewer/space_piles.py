"""Piles and inclusions in the 3D view: where they stand, and which tables hold their forces and movements."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from underfoot.arrays import Floats
from underfoot.project.geometry import raft_piles
from underfoot.project.schema.inclusions import Inclusions, head_depth, positions_of
from underfoot.project.schema.pile_layout import PlacedPile
from underfoot.project.schema.piles import PileGroup, PileShaft, members_of, piles_of
from underfoot.project.schema.shallow import Raft
from underfoot.report.viewer.space_sheets import Described, Placer

_DISC = 0.03  # of its diameter: the drawn height of a caisson that has none
_DOWN = np.array([0.0, 0.0, 1.0])
_NOUNS = {"inclusions": "inclusion", "caisson": "caisson"}
# The column that names a pile, then the tables, of which the first to hold a quantity gives it.
_TABLES = {
    "raft": ("name", ("down_piles", "pile_bending", "piles", "pile_heads")),
    "pile-group": ("pile", ("profiles", "piles", "pile_utilisations")),
    "inclusions": ("inclusion", ("along_inclusions", "inclusions", "inclusion", "unit_cell")),
    "pile": ("", ("axial", "lateral", "sections")),
    "caisson": ("", ("axial", "lateral", "sections")),
}


class Shaft(NamedTuple):
    """In m, with depth as the third coordinate. Its tables give the depth `first + slope * distance` from its head."""

    name: str
    head: Floats
    axis: Floats
    pieces: list[tuple[float, float, float]]  # from and to which distance, and the diameter
    square: bool
    first: float
    slope: float = 1.0

    @property
    def tip(self) -> Floats:
        return self.head + self.axis * self.pieces[-1][1]

    @property
    def width(self) -> float:
        return max(diameter for *_, diameter in self.pieces)


def _axis(pile: PlacedPile) -> Floats:
    rake = math.radians(pile.rake)
    direction = math.radians(pile.direction)
    return np.array([math.sin(rake) * math.cos(direction), math.sin(rake) * math.sin(direction), math.cos(rake)])


def under_raft(raft: Raft, depth: float) -> list[Shaft]:
    """`depth` is that of the heads."""
    shafts = []
    for pile in raft_piles.piles_of(raft).values():
        assert pile.name and pile.length and pile.diameter
        head = np.array([pile.x, pile.y, depth])
        axis = _axis(pile)
        pieces = [(0.0, pile.length, pile.diameter)]
        shafts.append(Shaft(pile.name, head, axis, pieces, pile.shape == "square", depth, axis[2]))
    return shafts


def _standing(pile: PileShaft, name: str, x: float, y: float, axis: Floats) -> Shaft:
    """Depths are along such a pile, from the ground."""
    stick_up = pile.stick_up or (0.0 if pile.length else _DISC * pile.diameter)
    first = -stick_up / axis[2]
    changes = {depth for part in pile.sections for depth in (part.top, part.bottom) if -stick_up < depth < pile.length}
    pieces = []
    for top, bottom in pairwise(sorted({first, pile.length, *changes})):
        own = next((part.diameter for part in pile.sections if part.top < bottom <= part.bottom + 1e-9), None)
        pieces.append((top - first, bottom - first, own or pile.diameter))
    return Shaft(name, np.array([x, y, -stick_up]), axis, pieces, pile.square, first)


def free_standing(foundation: PileShaft) -> list[Shaft]:
    """One pile, a caisson, or the piles of a group."""
    if not isinstance(foundation, PileGroup):
        return [_standing(foundation, "", 0.0, 0.0, _DOWN)]
    members = enumerate(zip(members_of(foundation), piles_of(foundation), strict=True), 1)
    return [_standing(pile, one.name or str(number), one.x, one.y, _axis(one)) for number, (one, pile) in members]


def under_pad(foundation: Inclusions, centre: Floats) -> list[Shaft]:
    """A unit cell has one, at its `centre`."""
    depth = head_depth(foundation)
    pieces = [(0.0, foundation.inclusion.length, foundation.inclusion.diameter)]
    places = enumerate(np.reshape(positions_of(foundation) or centre, (-1, 2)), 1)
    return [Shaft(str(number), np.append(place, depth), _DOWN, pieces, False, depth) for number, place in places]


def described_piles(kind: str, shafts: Sequence[Shaft], placer: Placer) -> Described:
    """`kind` is the foundation's type."""
    scale = placer.per_metre
    heads = placer.points([shaft.head for shaft in shafts]).tolist()
    described = [
        {
            "name": shaft.name,
            "head": head,
            "axis": [shaft.axis[0], shaft.axis[1], -shaft.axis[2]],
            "pieces": [[length * scale for length in piece] for piece in shaft.pieces],
            "square": shaft.square,
            "first": shaft.first * scale,
            "slope": shaft.slope,
        }
        for shaft, head in zip(shafts, heads, strict=True)
    ]
    key, tables = _TABLES[kind]
    return {"noun": _NOUNS.get(kind, "pile"), "key": key, "tables": tables, "shafts": described}
