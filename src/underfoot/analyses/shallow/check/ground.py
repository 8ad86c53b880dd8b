"""Checks the ground under a beam, a raft or each footing."""

from collections.abc import Mapping, Sequence

import numpy as np

from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.shallow.check.bearing import Bearings, allowable_entries, allowable_in_ground_states, areas_of
from underfoot.analyses.shallow.check.bearing_notes import (
    lacks_strength,
    layers_in_reach,
    note_backfill,
    note_strengths,
    note_weights,
    warn_of_eccentricity,
)
from underfoot.analyses.shallow.check.movement import check_movement
from underfoot.analyses.shallow.check.overturning import check_overturning
from underfoot.analyses.shallow.check.piles import PiledGround
from underfoot.analyses.shallow.check.sliding import check_sliding
from underfoot.analyses.shallow.check.standing import NEGLIGIBLE, Stance, Standing, worst_on_any_ground
from underfoot.analyses.shallow.check.subject import Subject
from underfoot.analyses.shallow.review.watch import warn_of_contact
from underfoot.arrays import Floats
from underfoot.checks.stability import flotation
from underfoot.ground.strength import has_drained_strength, has_strength, has_undrained_strength
from underfoot.results.parts import Quantity
from underfoot.results.quantities import quantity
from underfoot.text import listed, quoted

_LITTLE_OF_BASE = 0.05
_MUCH_OF_LOAD = 0.25  # water that carries more changes the shape of the pressure, and so the moments
GROUND = {
    "flotation_factor": quantity("Downward load over the water's uplift", "number", "min"),
}


def check_ground(subject: Subject, outcome: Outcome) -> None:
    if all(situation.combination.is_dig for situation in subject.situations):
        outcome.unchecked["The ground"] = "No combination has equilibrium."
        return
    stance = Stance(subject)
    outcome.quantities |= GROUND | _in_their_term(stance)
    if subject.model.piles:
        _check_on_piles(stance, outcome)
    else:
        _check_bases(stance, stance, outcome)
    check_movement(stance, outcome)
    warn_of_contact([(one.combination.name, one.case, one.solution) for one in subject.situations], subject.notes)


def _in_their_term(stance: Stance) -> dict[str, Quantity]:
    """The unfactored resistances, named for the strengths that they use. Where those differ, for the term."""
    setting = stance.subject.model.setting
    long_term = setting.analysis.term != "immediate"
    layers = [setting.ground.layers[number - 1] for number in layers_in_reach(stance)]
    drains = {
        has_drained_strength(layer) and (long_term or layer.free_draining or not has_undrained_strength(layer))
        for layer in filter(has_strength, layers)
    }
    term = "long-term" if long_term else "short-term"
    strength = term if len(drains) != 1 else "drained" if drains.pop() else "undrained"
    return {
        "bearing_resistance": quantity(f"Bearing resistance, {strength}, unfactored", "force", "min"),
        # An interface's own angle or adhesion may take the place of the layer's strength.
        "sliding_resistance": quantity(f"Sliding resistance, {term}, unfactored", "force", "min"),
    }


def _check_bases(stance: Stance, pressing: Stance, outcome: Outcome) -> None:
    """As if there were no piles, except that only the load of `pressing` gives friction."""
    _check_bearing(stance, outcome)
    _check_allowable(stance, outcome)
    note_backfill(stance, outcome)
    check_sliding(pressing, outcome)
    check_overturning(stance, outcome)
    _check_flotation(stance, outcome)


def _check_on_piles(stance: Stance, outcome: Outcome) -> None:
    alone = Outcome()
    piles = stance.subject.model.piles
    assert piles
    if piles.piling.bears:
        _check_bases(stance, stance.less_piles(), alone)
    else:
        _check_flotation(stance, alone)
    PiledGround(stance, outcome).check(alone)


def _check_bearing(stance: Stance, outcome: Outcome) -> None:
    layers = stance.subject.model.setting.ground.layers
    standings = stance.judged_for("ground")
    has_limit = stance.subject.design.allowable_pressure is not None
    if standings and not (stance.subject.model.system.member.flexible or stance.subject.model.piles):
        warn_of_eccentricity(stance, standings)
    if not (stance.strengths and any(map(has_strength, layers[layers_in_reach(stance)[0] - 1 :]))):
        if not has_limit:
            mend = "Give the layers a friction_angle or an undrained_strength, or give design.allowable_pressure."
            outcome.unchecked["Bearing"] = mend
        return
    nearest: dict[str, tuple[float, float]] = {}
    areas = {standing.situation.combination.name: areas_of(stance, standing) for standing in standings}
    entries: list[Entry] = []
    for at_level in stance.at_each_water_level():
        assert at_level.strengths
        bearings = Bearings(at_level, at_level.strengths)
        bearings.summarise(outcome, nearest)
        if judged := at_level.judged_for("ground"):
            entries += bearings.of_bases(judged)
        for standing in judged:
            entries += bearings.of_areas(standing, areas[standing.situation.combination.name])
    outcome.entries += worst_on_any_ground(stance, entries)
    if not standings:
        outcome.unchecked["Bearing"] = stance.lacking("ground")
        return
    note_strengths(stance, outcome)


def _check_allowable(stance: Stance, outcome: Outcome) -> None:
    notes = stance.subject.notes
    limit = stance.subject.design.allowable_pressure
    if limit is None:
        return
    notes.use("design", "allowable_pressure")
    standings = stance.judged_for("movement")
    if not standings:
        outcome.unchecked["Allowable pressure"] = stance.lacking("movement")
    for standing in standings:
        outcome.entries += allowable_entries(stance, standing, limit)
    outcome.entries += allowable_in_ground_states(stance, limit, lacks_strength(stance))
    if deepest := max(stance.bases.depths):
        if stance.strengths:
            note_weights(stance, int(stance.strengths.layers_at(np.nextafter([deepest], 0))[0]) + 1)
        else:
            notes.assume("With no layers, the ground beside the base has no weight, and the net pressure is the gross.")


def _check_flotation(stance: Stance, outcome: Outcome) -> None:
    """It applies only to a base below the water table."""
    for name, standing in stance.standings.items():
        wet = np.flatnonzero(standing.uplift[:, 0] > 0)
        if len(wet):
            factors = standing.total[wet, 0] / standing.uplift[wet, 0]
            outcome.summaries[name]["flotation_factor"] = float(factors.min())
    if not any(standing.uplift[:, 0].any() for standing in stance.standings.values()):
        return
    notes = stance.subject.notes
    notes.use("ground", "water_depth", "water_unit_weight")
    _note_bending_by_water(stance, outcome)
    standings = stance.judged_for("flotation")
    if not standings:
        outcome.unchecked["Flotation"] = stance.lacking("flotation")
        return
    for standing in standings:
        factor = standing.situation.combination.margins.flotation
        verticals = stance.make_up(standing)
        for part in np.flatnonzero(standing.uplift[:, 0] > 0).tolist():
            forces = (float(standing.total[part, 0]), float(standing.uplift[part, 0]))
            make_up = _make_up_on(part, verticals, forces[0])
            verdict = flotation(*forces, float(stance.bases.areas[part]), factor, stance.code, make_up)
            outcome.entries.append(stance.entry("Flotation", standing, part, verdict))
    notes.assume(
        "Flotation sets the whole weight against the water at each combination's level. The sides hold nothing down."
        if stance.subject.model.job.project.water_levels
        else "Flotation sets the whole weight against the water at water_depth, which should be its highest level. The "
        "sides hold nothing down."
    )
    if stance.given_water:
        notes.assume(
            "In the checks of the ground, a lasting negative pressure stands for the water, which counts once."
        )
    _warn_of_variable_weight(stance, standings)


def _make_up_on(
    part: int, verticals: Mapping[tuple[str | None, float], Floats], whole: float
) -> list[tuple[str, float, float]]:
    """The terms of the `whole` downward load on one base. A structure may move load from one base to another."""
    terms = [
        ("Self weight" if case is None else f"Load case {quoted(case)}", factor, float(forces[part]))
        for (case, factor), forces in verticals.items()
        if forces[part]
    ]
    rest = whole - sum(factor * force for _, factor, force in terms)
    if abs(rest) > NEGLIGIBLE * abs(whole):
        terms.append(("Other load that the analysis puts on this base", 1.0, rest))
    return terms


def _note_bending_by_water(stance: Stance, outcome: Outcome) -> None:
    """The water presses evenly. Where the solved pressure is less than that, a span bends more than is found."""
    subject = stance.subject
    if stance.given_water or subject.model.setting.analysis.water_pressure or subject.design.concrete_strength is None:
        return
    for situation in subject.judged_for("concrete"):
        solution = situation.solution
        uplift = subject.model.uplift_left_in(situation.combination)
        areas = solution.contact.areas
        short = np.average(solution.pressures < uplift, weights=areas) > _LITTLE_OF_BASE
        much = uplift > 0 and uplift * areas.sum() > _MUCH_OF_LOAD * solution.forces.sum()
        bends = subject.model.system.member.stiffness is not None and not subject.model.footings
        if bends and (short or much):
            outcome.unchecked["Bending under the water's pressure"] = "Set analysis.water_pressure = true."


def _warn_of_variable_weight(stance: Stance, standings: Sequence[Standing]) -> None:
    """Unless flotation is judged in some combination of permanent loads alone."""
    levels = {level.case for level in stance.subject.model.job.project.water_levels}
    passing = []
    for standing in standings:
        factors = standing.situation.combination.factors
        factors = {case: factor for case, factor in factors.items() if case not in levels}
        passing.append([quoted(case) for case in factors if factors[case] and stance.kind_of(case) != "permanent"])
    fewest = min(passing, key=len)
    if fewest:
        stance.subject.notes.warn(
            f"The check of flotation counts on {listed(fewest)} to hold the foundation down. If that holds variable "
            "load, add a service combination without it, or use design.kinds."
        )
