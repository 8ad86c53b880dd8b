"""Checks each of a raft's piles as a member: its section, its resistance sideways, and downdrag on it."""

from collections.abc import Sequence

import numpy as np

from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.piles.check.cage import PileActions, Sections, check_sections
from underfoot.analyses.piles.check.cage.strengths import lengths_of
from underfoot.analyses.piles.check.resistance import PileRules
from underfoot.analyses.shallow.build.pile_curves import side_laws_of
from underfoot.analyses.shallow.check.standing import Stance
from underfoot.analyses.shallow.check.subject import Situation
from underfoot.arrays import Floats
from underfoot.checks.pile_resistance import Capacities, Correlation, Pressing, in_compression
from underfoot.checks.pile_section import Strength
from underfoot.checks.raft_piles import Sideways
from underfoot.checks.verdict import Verdict
from underfoot.project.combination import Combination

LATERAL = "The piles' lateral resistance"
DOWNDRAG = "Downdrag on the piles"
_LEAST_DRAG = 1e-3  # of a pile's capacity


class Members:
    """Forces are in each pile's own axes, at the top of each element of the layout."""

    def __init__(self, stance: Stance, rules: PileRules, outcome: Outcome) -> None:
        subject = stance.subject
        assert subject.model.piles
        self._stance = stance
        self._subject = subject
        self._rules = rules
        self._outcome = outcome
        self._piles = subject.model.piles
        self._layout = self._piles.layout
        self._sections = Sections(subject.design.code, subject.factors, subject.notes, "foundation.pile")

    def _below(self, values: Floats) -> Floats:
        """For each element, the sum of its value and of those lower on its pile."""
        rest = np.append(np.cumsum(values[::-1])[::-1], 0)
        return np.asarray(rest[:-1] - rest[self._layout.bases + 1][self._layout.owners])

    def _axial(self, situations: Sequence[Situation]) -> Floats:
        """(situation, element)."""
        rows = [self._below(one.solution.piles.elements) for one in situations if one.solution.piles]
        return np.array(rows).reshape(len(situations), len(self._layout.owners))

    def _across(self, situations: Sequence[Situation], name: str) -> Floats:
        """The resultant of "pile_moment" or of "pile_shear". Pinned piles that nothing pushes have none."""
        if not (self._subject.model.sideways and situations):
            return np.zeros((len(situations), len(self._layout.owners)))
        tables = [one.case.tables["pile_bending"] for one in situations]
        return np.array([np.hypot(table[f"{name}_x"], table[f"{name}_y"]) for table in tables])

    def _footing(self, pile: int) -> int | None:
        return int(self._stance.pile_owners[pile]) if self._subject.model.footings else None

    def _add(self, check: str, pile: int, combination: Combination, verdict: Verdict) -> None:
        place = f"pile {self._piles.sections[pile].name}"
        self._outcome.entries.append(Entry(check, place, combination.name, verdict, self._footing(pile)))

    def _governing(self, used: Floats) -> list[tuple[int, int]]:
        """Of (combination, pile): the worst pile under each base in each combination, then each pile at its worst."""
        pairs = []
        for row, order in enumerate(np.argsort(-used, kind="stable")):
            worst = order[np.unique(self._stance.pile_owners[order], return_index=True)[1]]
            pairs += [(row, pile) for pile in worst.tolist()]
        pairs += [(row, pile) for pile, row in enumerate(used.argmax(axis=0).tolist())]
        return [pair for pair in dict.fromkeys(pairs) if used[pair] > 0]

    def check_sections(self) -> None:
        """Compression may help a section or harm it, so one that is dragged is checked again with the factored drag."""
        solved = self._subject.judged_for("concrete")
        dragged = [one for one in solved if self.is_dragged(one)]
        situations = solved + dragged
        along = self._axial(situations)
        for row, situation in enumerate(dragged, len(solved)):
            drags = np.maximum(along[row] - along[row, self._layout.starts[self._layout.owners]], 0)
            along[row] += (self._rules.on_drag(situation.combination) - 1) * drags
        forces = (along, self._across(situations, "pile_moment"), self._across(situations, "pile_shear"))
        piles = []
        for number, (keys, shaft) in enumerate(zip(self._piles.sections, self._layout.shafts, strict=True)):
            axial, moments, shears = (one[:, self._layout.elements_of(number)] for one in forces)
            piles.append(
                PileActions(f"pile {keys.name}", keys, shaft.stations, axial, moments, shears, self._footing(number))
            )
        check_sections(self._sections, [one.combination.name for one in situations], piles, self._outcome)
        if self._subject.model.surcharges:
            self._outcome.unchecked["Bending of the piles by a surcharge"] = (
                "The ground that it squeezes sideways is not followed. Check the piles near it for that movement."
            )

    def _lateral_factor(self, combination: Combination) -> float:
        """The limits are not traced to the ground's strength, so they take its largest factor, and the model factor."""
        values = self._rules.values
        if self._subject.design.code == "aci":
            return values["pile_lateral"]
        margins = combination.margins
        on_resistance = values["pile_lateral_r2"] if self._subject.design.approach == 2 else 1.0
        return values["pile_model"] * on_resistance * max(margins.friction, margins.undrained_strength)

    def check_lateral(self) -> None:
        """Each head's shear, against the most that the pile could take there."""
        model = self._subject.model
        unchecked = self._outcome.unchecked
        situations = [one.situation for one in self._stance.judged_for("ground")]
        laws = side_laws_of(model) if model.sideways else None
        strengths = [self._sections.of(lengths_of(keys)[0].kind).strength for keys in self._piles.sections]
        if laws is None or np.isinf(laws.ultimate).any():
            unchecked[LATERAL] = (
                "Give every layer that they meet a p_y law with a limit. Until then their moments may be too low."
            )
        elif not all(strengths):
            unchecked[LATERAL] = "A long pile breaks first. Give foundation.pile.reinforcement, or steel_strength."
        elif any(load.soil_movement for load in model.job.project.loads):
            unchecked[LATERAL] = "Ground that moves sideways pushes on them, and may not hold their heads' shear too."
        elif self._layout.raked and any(map(self.is_dragged, situations)):
            unchecked[LATERAL] = "Ground that settles pushes across raked piles, and may not hold their shear too."
        elif not situations:
            unchecked[LATERAL] = self._stance.lacking("ground")
        else:
            # A curve that softens counts for what is left of it.
            limits = np.concatenate([laws.kinds[kind].forces[-1, :, 0] for kind in laws.kind_of])
            # Across each pile, since a raked one's thrust does not push it into its neighbour's shadow.
            tables = [one.case.tables["pile_bending"] for one in situations]
            heads = self._layout.starts[:-1]
            pushes = np.array([(table["pile_shear_x"] + 1j * table["pile_shear_y"])[heads] for table in tables])
            multipliers = [laws.shadows(np.column_stack([np.cos(one), np.sin(one)])) for one in np.angle(pushes)]
            known = [strength for strength in strengths if strength]
            self._judge_lateral(situations, np.minimum(limits, laws.ultimate), np.array(multipliers), known)

    def _judge_lateral(
        self, situations: Sequence[Situation], limits: Floats, multipliers: Floats, strengths: Sequence[Strength]
    ) -> None:
        layout = self._layout
        factors = np.array([self._lateral_factor(one.combination) for one in situations])
        axial = self._axial(situations)
        shears = self._across(situations, "pile_shear")[:, layout.starts[:-1]]
        moments, resistances = np.zeros((2, *shears.shape))
        piles = []
        for number, strength in enumerate(strengths):
            own = layout.elements_of(number)
            piles.append(Sideways(limits[own], layout.middles[own], not layout.piles[number].pinned))
            moments[:, number] = strength.moment_at(axial[:, own]).min(axis=1)
            mechanisms = piles[-1].mechanisms(multipliers[:, number] / factors, moments[:, number])
            resistances[:, number] = np.minimum(*mechanisms)
        for at in self._governing(shears / np.maximum(resistances, 1e-9)):
            row, pile = at
            verdict = piles[pile].verdict(*map(float, (shears[at], multipliers[at], factors[row], moments[at])))
            self._add(LATERAL, pile, situations[row].combination, verdict)

    def is_dragged(self, situation: Situation) -> bool:
        """Whether the ground settles by itself: from a surcharge, from falling water, or as it is told to."""
        model = self._subject.model
        factors = situation.combination.factors
        settles = any(load.soil_settlement and factors.get(load.case) for load in model.job.project.loads)
        lowered = any(load.water and load.water.lowering for _, load in situation.solution.loads)
        return bool(situation.solution.piles and (settles or lowered or model.surcharges_in(situation.combination)))

    def check_downdrag(self) -> None:
        """The greatest drag in service joins the load on each head, and only the pile below it resists."""
        dragged = [one for one in self._subject.situations if self.is_dragged(one)]
        limits = self._piles.piling.highest
        standings = self._stance.judged_for("ground")
        if not np.isfinite(limits).all():
            self._outcome.unchecked[DOWNDRAG] = "Give every layer that they meet t_z and q_z laws with limits."
            return
        model = self._subject.model
        if model.setting.analysis.term == "immediate" and (model.surcharges or not self._piles.dragged):
            self._outcome.unchecked[DOWNDRAG] = 'The ground drags on them as it drains. Check with term = "long".'
            return
        layout = self._layout
        axial = self._axial([one for one in dragged if "movement" in one.combination.purposes] or dragged)
        gains = (axial - axial[:, layout.starts[:-1]][:, layout.owners]).max(axis=0)
        planes = np.array(
            [start + gains[start : base + 1].argmax() for start, base in zip(layout.starts, layout.bases, strict=False)]
        )
        drags = gains[planes]
        bases = self._piles.base_capacities
        shafts = np.maximum(self._below(limits)[planes] - limits[layout.bases], 0)
        depths = model.setting.depth + layout.tops[planes]
        self._subject.notes.describe(
            "Downdrag is the most that each pile gains below its head, in service. It is factored and added to the "
            "head's load in every combination, and the shaft above the neutral plane resists nothing."
        )
        if not standings:
            return
        combinations = [one.situation.combination for one in standings]
        heads = self._axial([one.situation for one in standings])[:, layout.starts[:-1]]
        factors = [self._rules.factors(one) for one in combinations]
        on_drag = [self._rules.on_drag(one) for one in combinations]
        resistances = np.array([shafts / one.shaft + bases / one.base for one in factors])
        used = (heads + np.outer(on_drag, drags)) / np.maximum(resistances, 1e-9)
        for row, pile in self._governing(used * (drags > _LEAST_DRAG * self._piles.compression)):
            pressing = Pressing(float(heads[row, pile]), 0.0, float(drags[pile]), on_drag[row])
            capacities = Capacities(shafts[[pile]], bases[[pile]], shafts[[pile]])
            verdict = in_compression(pressing, capacities, factors[row], Correlation(), float(depths[pile]))
            self._add(DOWNDRAG, pile, combinations[row], verdict)
