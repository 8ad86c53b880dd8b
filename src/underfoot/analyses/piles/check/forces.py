"""Gathers the forces down each pile, from whichever model solved it, and has its sections checked."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from underfoot.analyses.common.outcome import Outcome
from underfoot.analyses.piles.check.axial import Axial
from underfoot.analyses.piles.check.cage import PileActions, Sections, check_sections, standing_of
from underfoot.analyses.piles.check.downdrag import drags
from underfoot.analyses.piles.check.subject import Subject
from underfoot.arrays import Floats
from underfoot.mechanics.piles.buckling import Strut
from underfoot.project.combination import Combination
from underfoot.project.schema.piles import PileShaft
from underfoot.results.parts import without_costly

_BELOW_HEAD = "Bending below the head"
_UNLOADED = 1e-6  # kN, or kN·m
_JUST_BELOW = 1e-3  # m


def check_own_sections(subject: Subject, axial: Axial, struts: Mapping[PileShaft, Strut], outcome: Outcome) -> None:
    """Compression may help a section or harm it, so under downdrag it is checked with and without the design drag."""
    if getattr(subject.members[0].pile, "rigid", False):
        outcome.unchecked["The caisson's own walls and base"] = "It is taken as rigid. Design them for its forces."
        return
    names = []
    rows = []
    for combination in subject.solved_for("concrete"):
        profiles = _profiles(subject, axial, combination, outcome)
        names.append(combination.name)
        rows.append(profiles)
        if drags(subject, combination):
            names.append(combination.name)
            rows.append([_dragged(subject, axial, combination, *numbered) for numbered in enumerate(profiles)])
    kinds = {(one.pile, one.cosine) for one in subject.members if one.pile in struts}
    standing = {(pile, cosine): standing_of(subject.job, pile, cosine, struts[pile]) for pile, cosine in kinds}
    piles = []
    for member, own in zip(subject.members, zip(*rows, strict=True), strict=False):
        depths = max((profile[0] for profile in own), key=len)
        forces = np.array([_at(depths, profile) for profile in own]).swapaxes(0, 1)
        actions = PileActions(member.place, member.pile, depths, *forces)
        piles.append(actions._replace(standing=standing.get((member.pile, member.cosine))))
    check_sections(Sections(subject.design.code, subject.rules.values, subject.notes), names, piles, outcome)


def _at(depths: Floats, profile: Floats) -> Floats:
    if len(depths) == profile.shape[1]:
        return profile[1:]
    return np.array([np.interp(depths, profile[0], values) for values in profile[1:]])


def _size(columns: Mapping[str, Any], name: str) -> Floats:
    return np.asarray(np.hypot(columns[name], columns.get(f"{name}_y", 0.0)))


def _profiles(subject: Subject, axial: Axial, combination: Combination, outcome: Outcome) -> list[Floats]:
    """For each pile, four rows: depth, axial force, moment and shear."""
    tables = without_costly(subject.cases[combination.name].tables)
    if "profiles" in tables:
        table = tables["profiles"]
        whole = np.array([table[name] for name in ("depth", "axial_force", "moment", "shear")])
        names = np.array(table["pile"])
        return np.split(whole, np.flatnonzero(names[1:] != names[:-1]) + 1, axis=1)
    heads = subject.head_forces(combination)
    at_tips = heads[:, 0] + combination.weight * axial.weights
    if "lateral" in tables:
        lateral = tables["lateral"].columns
        depths = lateral["depth"]
        forces = np.linspace(heads[0, 0], at_tips[0], len(depths))
        if "axial" in tables:
            forces = tables["axial"]["axial_force"]
        return [np.array([depths, forces, _size(lateral, "moment"), _size(lateral, "shear")])]
    if np.abs(heads[:, 1:]).max() > _UNLOADED:
        outcome.unchecked[_BELOW_HEAD] = 'The model gives no moments down the pile. Use analysis.model = "springs".'
    if "axial" in tables:
        depths = tables["axial"]["depth"]
        return [np.array([depths, tables["axial"]["axial_force"], 0 * depths, 0 * depths])]
    subject.notes.assume("The model gives no axial force down the pile, so all of the load is taken to reach the tip.")
    profiles = []
    for member, head, at_tip in zip(subject.members, heads, at_tips, strict=True):
        top = -member.pile.stick_up / member.cosine
        depths = [top, top + _JUST_BELOW, member.pile.length]
        bending = [[np.hypot(head[2], head[4]), 0, 0], [np.hypot(head[1], head[3]), 0, 0]]
        profiles.append(np.array([depths, [head[0], head[0], at_tip], *bending]))
    return profiles


def _dragged(subject: Subject, axial: Axial, combination: Combination, number: int, profile: Floats) -> Floats:
    """The profile with the design drag force, which builds up to the neutral plane and is then shed as it was."""
    member = subject.members[number]
    along, forces = profile[:2]
    depths = along * member.cosine
    plane = axial.planes[number]
    loads, weights, _, on_drag = axial.pressing(combination)
    friction = np.max([limits.drag_above(np.minimum(depths, plane)) for limits in axial.limits[number]], axis=0)
    weight = weights[number] * (np.minimum(depths, plane) - depths[0]) / (depths[-1] - depths[0])
    shed = np.where(depths > plane, np.maximum(np.interp(plane, depths, forces) - forces, 0), 0)
    dragged = profile.copy()
    dragged[1] = np.maximum(forces, loads[number] + weight + on_drag * friction - shed)
    # The peak may lie between two rows.
    peak = int(np.abs(depths - plane).argmin())
    dragged[1, peak] = max(dragged[1, peak], loads[number] + weight[-1] + on_drag * axial.drags[number])
    return dragged
