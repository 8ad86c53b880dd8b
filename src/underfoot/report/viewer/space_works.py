"""What is built, in m, for each kind of foundation that the 3D view can show."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from underfoot.arrays import Floats
from underfoot.project.geometry.frames import placed
from underfoot.project.geometry.parts import depths_of
from underfoot.project.geometry.plan import beam_shape, raft_shape
from underfoot.project.schema.inclusions import Inclusions, head_depth
from underfoot.project.schema.piles import Caisson, Pile, PileGroup
from underfoot.project.schema.shallow import Beam, Raft
from underfoot.project.schema.structures import Frame
from underfoot.report.viewer.space_piles import Shaft, free_standing, under_pad, under_raft
from underfoot.report.viewer.space_sheets import Level, raft_levels

_SLENDERNESS = 60  # of a foundation that has no thickness
Block = tuple[shapely.Geometry, Level]


@dataclass(frozen=True)
class Works:
    """`centre` is the one about which the solid is meshed, and a rigid foundation turns. `depth` is the underside's."""

    foundation: Any
    noun: str
    centre: Floats
    depth: float
    blocks: Sequence[Block] = ()  # the foundation's plain shape, for a case that has no mesh of it
    shafts: Sequence[Shaft] = ()
    pad: Block | None = None
    thickness: float = 0.0
    rigid: str | None = None  # what the names of its movements start with, if it moves as one body
    notes: Sequence[str] = ()

    @property
    def corners(self) -> Floats:
        """The least and the greatest x, y and depth."""
        points = []
        for plan, level in (*self.blocks, *filter(None, [self.pad])):
            points += [(*plan.bounds[:2], level.top), (*plan.bounds[2:], level.bottom)]
        for shaft in self.shafts:
            radius = np.array([shaft.width / 2, shaft.width / 2, 0])
            points += [np.minimum(shaft.head, shaft.tip) - radius, np.maximum(shaft.head, shaft.tip) + radius]
        return np.array([np.min(points, axis=0), np.max(points, axis=0)])


def _middle(plan: shapely.Geometry) -> Floats:
    return np.reshape(plan.bounds, (2, 2)).mean(axis=0)


def _nominal(given: bool) -> list[str]:
    return [] if given else ["No thickness is given, so the one that is drawn is nominal."]


def _raft(project: Mapping[str, Any]) -> Works:
    raft = Raft(**project["foundation"])
    structure = project.get("structure", {})
    if structure.get("type") == "frame" and raft.footings:
        raft = placed(raft, Frame(**structure))
    plan = raft_shape(raft)
    usual = raft.thickness or (plan.bounds[2] - plan.bounds[0]) / _SLENDERNESS
    blocks = list(zip(shapely.get_parts(plan), raft_levels(raft, usual), strict=True))
    depth = depths_of(raft)[0]
    notes = _nominal(all(part.thickness or raft.thickness for part in raft.footings or [raft]))
    noun = "Pads" if raft.footings else "Raft"
    return Works(raft, noun, _middle(plan), depth, blocks, under_raft(raft, depth), thickness=usual, notes=notes)


def _beam(project: Mapping[str, Any]) -> Works:
    beam = Beam(**project["foundation"])
    plan = beam_shape(beam)
    usual = beam.thickness or beam.length / _SLENDERNESS
    blocks = [(plan, Level(beam.depth - usual, beam.depth))]
    return Works(beam, "Beam", _middle(plan), beam.depth, blocks, thickness=usual, notes=_nominal(bool(beam.thickness)))


def _undrawn(pile: Pile | Caisson | PileGroup) -> Iterator[str]:
    if pile.wall:
        yield "A tube is drawn as if it were solid."
    if pile.scour or getattr(pile, "slope", None):
        yield "The ground is drawn level, without its scour or its slope."


def _single(project: Mapping[str, Any]) -> Works:
    keys = project["foundation"]
    pile = Pile(**keys) if keys["type"] == "pile" else Caisson(**keys)
    return Works(pile, "", np.zeros(2), 0.0, shafts=free_standing(pile), notes=list(_undrawn(pile)))


def _group(project: Mapping[str, Any]) -> Works:
    group = PileGroup(**project["foundation"])
    shafts = free_standing(group)
    heads = np.array([shaft.head[:2] for shaft in shafts])
    size = max(shaft.width for shaft in shafts)
    plan = shapely.MultiPoint(heads).convex_hull.buffer(size, cap_style="square", join_style="mitre", mitre_limit=1.5)
    cap = (plan, Level(-group.stick_up - size, -group.stick_up))
    notes = ["The cap's size is nominal.", *_undrawn(group)]
    return Works(group, "Cap", heads.mean(axis=0), -group.stick_up, [cap], shafts, rigid="cap_", notes=notes)


def _inclusions(project: Mapping[str, Any]) -> Works:
    works = Inclusions(**project["foundation"])
    is_footing = works.cover == "footing"
    length, width = (works.length or 0, works.width or 0) if is_footing else works.spacing or (0, 0)
    plan = shapely.box(0, 0, length, width)
    top = head_depth(works) - works.pad.thickness
    pad = (plan.buffer(works.pad.overhang * is_footing, join_style="mitre"), Level(top, head_depth(works)))
    blocks = [] if works.cover == "embankment" else [(plan, Level(top - (works.thickness or length / 20), top))]
    notes = _nominal(bool(works.thickness or not blocks)) + ([] if is_footing else ["This is one cell of the grid."])
    shafts = under_pad(works, _middle(plan))
    return Works(works, works.cover.capitalize(), _middle(plan), top, blocks, shafts, pad, rigid="", notes=notes)


KINDS: dict[str, Callable[[Mapping[str, Any]], Works]] = {
    "raft": _raft,
    "beam": _beam,
    "pile": _single,
    "caisson": _single,
    "pile-group": _group,
    "inclusions": _inclusions,
}
