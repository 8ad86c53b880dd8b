"""Checks settlement, deflection and tilt in service."""

import numpy as np

from underfoot.analyses.common.movement_limits import movement_limit, tilt_limit
from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.common.resultant import resultant_of
from underfoot.analyses.piles.check.subject import Subject
from underfoot.arrays import Floats
from underfoot.checks.pile_stability import CLAUSES
from underfoot.checks.verdict import within_limit
from underfoot.results.parts import Case

_STILL = 1e-6  # a smaller movement, in m, or a smaller tilt, is rounding
_MOVEMENTS = ("settlement", "deflection", "rotation", "deflection_y", "rotation_y", "twist")


def check_service(subject: Subject, arms: Floats, outcome: Outcome) -> None:
    """`arms` run from the centre of a cap to each head."""
    judged = subject.solved_for("movement")
    if not judged:
        outcome.unchecked["Movement in service"] = subject.lacking("movement")
        return
    project = subject.job.project
    clause = CLAUSES[subject.design.code].service
    # A slender pile's head turns freely unless something holds it, so it has no tilt to speak of.
    tilts = subject.members[0].pile.type != "pile" or "tilt_limit" in subject.design.model_fields_set
    moved = [_movements(subject.cases[one.name], "cap" if subject.is_group else "head", arms) for one in judged]
    worst_rows = np.abs([one[:2] for one in moved]).argmax(axis=0)  # (check, pile)
    for row, combination in enumerate(judged):
        settlements, deflections, tilt = moved[row]
        case = subject.cases[combination.name]
        for check, values, rows in zip(
            ("Settlement", "Deflection"), (settlements, deflections), worst_rows, strict=True
        ):
            # The pile that moves most, and each that moves more here than in any other combination.
            piles = dict.fromkeys([int(np.abs(values).argmax()), *np.flatnonzero(rows == row).tolist()])
            for pile in (one for one in piles if abs(values[one]) > _STILL):
                label = f"{'Rise' if values[pile] < 0 else check} of the head"
                limit = movement_limit(subject.design, f"{check.lower()}_limit", subject.notes)
                verdict = within_limit(label, abs(float(values[pile])), limit, "movement", clause)
                outcome.entries.append(Entry(check, subject.members[pile].place, combination.name, verdict))
        if tilts and tilt > _STILL:
            place = "the cap" if subject.is_group else subject.members[0].place
            verdict = within_limit(f"Tilt of {place}", tilt, tilt_limit(subject.design, subject.notes), "slope", clause)
            outcome.entries.append(Entry("Tilt", place, combination.name, verdict))
        if not (subject.is_group or "head_settlement" in case.summary) and resultant_of(project.loads, combination)[0]:
            outcome.unchecked["Settlement"] = "Give the layers t_z and q_z laws."
    if project.analysis.term == "immediate" and not all(layer.free_draining for layer in project.ground.layers):
        outcome.unchecked["Long-term settlement"] = 'Only the immediate one is found. Remove term = "immediate".'
    if subject.is_group and not project.analysis.group_effects:
        outcome.unchecked["Movement of the piles as a group"] = "Remove analysis.group_effects = false."


def _movements(case: Case, part: str, arms: Floats) -> tuple[Floats, Floats, float]:
    """Each head's settlement and deflection, and the tilt."""
    down, along_x, toward_x, along_y, toward_y, twist = (case.summary.get(f"{part}_{name}", 0.0) for name in _MOVEMENTS)
    x, y = arms.T
    deflections = np.hypot(along_x - twist * y, along_y + twist * x)
    return down + toward_x * x + toward_y * y, deflections, float(np.hypot(toward_x, toward_y))
