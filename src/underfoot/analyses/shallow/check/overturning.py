"""Checks each body against tipping about any side of its convex hull. Footings that a structure joins are one body."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.shallow.build.columns import middle_of
from underfoot.analyses.shallow.check.standing import NEGLIGIBLE, Stance, Standing
from underfoot.arrays import Floats
from underfoot.checks.stability import Tipping, overturning
from underfoot.mechanics.shallow.effective_area import edges_of
from underfoot.mechanics.shallow.member import Applied

_WRITTEN_FOR_EQUILIBRIUM = "equilibrium"  # the basis of combinations that put `stabilising` on every permanent load
_NEAR = 0.5  # a utilisation that the factors for equilibrium could turn into a failure


class _Action(NamedTuple):
    """A force or a couple that either overturns or restores, as a whole. Moments are about the origin."""

    case: str | None
    resultant: Floats


class _Actions:
    """Those on each body. A column's force and its moment are two actions, since only one of them may restore."""

    def __init__(self, stance: Stance, bodies: Sequence[int]) -> None:
        model = stance.subject.model
        above = model.job.above
        self._stance = stance
        self._bodies = bodies
        self._sums: dict[int, dict[Hashable, _Action]] = defaultdict(dict)
        self._structure: dict[tuple[int, str | None], Floats] = defaultdict(lambda: np.zeros(3))
        given = list(stance.given())
        own = len(given) - (0 if above.reactions else len(above.pushes))
        water = {id(applied) for applied in stance.given_water}
        for number, applied in enumerate(model.layout.loads):
            if number >= own and applied.case is not None:
                for body, resultant in self._on_bodies(applied):
                    self._structure[body, applied.case] += resultant
            elif id(applied) not in water:
                load = given[number][0] if number < own else None
                bent = load and load.pressure is None and (load.moment or load.horizontal)
                place = middle_of(load) - model.setting.origin if load and bent else None
                for body, resultant in self._on_bodies(applied):
                    self._add(body, number, applied.case, resultant, place)
        self._add_structure()

    def _on_bodies(self, applied: Applied) -> Iterator[tuple[int, Floats]]:
        resultants = self._stance.resultants(applied)
        return ((self._bodies[part], resultants[part]) for part in np.flatnonzero(resultants.any(axis=1)).tolist())

    def _add_structure(self) -> None:
        """Its reactions in one case are a force amid its feet, and a couple. What its feet do to each other cancels."""
        if not self._structure:
            return
        model = self._stance.subject.model
        feet = np.array([middle_of(column) for column in model.job.above.columns]) - model.setting.origin
        owners = model.footings.statics.owners_of(feet) if model.footings else np.zeros(len(feet), dtype=int)
        for (body, case), resultant in self._structure.items():
            self._add(body, case, case, resultant, feet[np.array(self._bodies)[owners] == body].mean(axis=0))

    def _add(self, body: int, source: Hashable, case: str | None, resultant: Floats, place: Floats | None) -> None:
        """The forces of a variable case come and go together, and so do its couples."""
        if self._stance.kind_of(case) in ("variable", "snow", "wind"):
            source = case
        force = resultant if place is None else resultant[0] * np.append(1, place)
        for key, part in (((source, "force"), force), ((source, "couple"), resultant - force)):
            known = self._sums[body].get(key)
            self._sums[body][key] = _Action(case, part + (known.resultant if known else 0))

    def on(self, body: int) -> list[_Action]:
        return list(self._sums[body].values())


def _entries(stance: Stance, standings: Sequence[Standing]) -> Iterator[Entry]:
    model = stance.subject.model
    bodies = model.footings.bodies.tolist() if model.footings else [0]
    actions = _Actions(stance, bodies)
    combinations = [standing.situation.combination for standing in standings]
    by_case = {
        case: np.array([one.weight if case is None else one.factors.get(case, 0.0) for one in combinations])
        for case in {load.case for load in model.layout.loads}
    }
    leanings = np.array([standing.leaning for standing in standings])
    uplifts = np.array([standing.uplift for standing in standings])
    design = stance.subject.factors
    rises = [
        (design["destabilising"], design["stabilising"]) if one.margins.basis == _WRITTEN_FOR_EQUILIBRIUM else (1, 1)
        for one in combinations
    ]
    gains = np.array([[after / before] for after, before in rises])
    for body in dict.fromkeys(bodies):
        parts = [part for part, owner in enumerate(bodies) if owner == body]
        normals, distances = edges_of(shapely.multipolygons([stance.bases.parts[part] for part in parts]))
        # Takes a resultant to the moment with which it restores about each edge.
        levers = np.vstack([distances, -normals.T])
        sums = np.zeros((3, len(standings), len(distances)))
        permanent, variable, restoring = sums
        each = [(one.case, by_case[one.case][:, None] * (one.resultant @ levers)) for one in actions.on(body)]
        for case, moments in [*each, (None, leanings @ levers)]:
            restoring += np.maximum(moments, 0)
            sums[int(stance.kind_of(case) != "permanent")] += np.maximum(-moments, 0)
        water = uplifts[:, parts].sum(axis=1) @ levers
        demands = gains * permanent + variable
        demands[demands <= NEGLIGIBLE * restoring] = 0
        edges = (demands / np.maximum(restoring - water, 1e-9)).argmax(axis=1)
        directions = np.degrees(np.arctan2(normals[:, 1], normals[:, 0])).round(6) % 360
        for row, (standing, edge) in enumerate(zip(standings, edges, strict=True)):
            if demands[row, edge]:
                at = (row, edge)
                tipping = Tipping(directions[edge], permanent[at], variable[at], restoring[at], water[at])
                verdict = overturning(tipping, rises[row], combinations[row].margins.overturning, stance.code)
                if len(parts) == 1:
                    yield stance.entry("Overturning", standing, parts[0], verdict)
                else:
                    place = f"the structure on {stance.bases.names[parts[0]]} and {len(parts) - 1} more"
                    members = tuple(stance.bases.names[part] for part in parts)
                    yield stance.entry("Overturning", standing, None, verdict, place)._replace(members=members)


def check_overturning(stance: Stance, outcome: Outcome) -> None:
    """It applies only where some load overturns. A flexible foundation is no body."""
    subject = stance.subject
    if subject.model.system.member.flexible:
        return
    standings = stance.judged_for("overturning")
    if not standings:
        if any(_entries(stance, list(stance.standings.values()))):
            outcome.unchecked["Overturning"] = stance.lacking("overturning")
        return
    entries = list(_entries(stance, standings))
    outcome.entries += entries
    lightened = any(0 < factor < 1 for one in standings for factor in one.situation.combination.factors.values())
    near = any(entry.verdict.utilisation > _NEAR for entry in entries)
    if near and subject.design.code == "eurocode" and not (subject.design.kinds or lightened):
        subject.notes.warn(
            "Overturning is judged in your own combinations, and none of them lightens the weight that restores. Add "
            f"one with {subject.factors['stabilising']:g} on it, or use design.kinds."
        )
