"""Warns of a raft's piles that carry more than the ground can give them, or that are pulled."""

from collections.abc import Mapping

import numpy as np

from underfoot.analyses.shallow.build.model import Model
from underfoot.analyses.shallow.review.pile_strength import review_strength
from underfoot.arrays import Floats
from underfoot.mechanics.shallow.piling import OVERLOADED
from underfoot.project.schema.pile_strength import has_strength
from underfoot.results.parts import Case
from underfoot.text import quoted

_FULL = 0.95  # of a capacity, which a curved law only approaches
_PULLED = 0.01  # of the greatest load


def review_piles(model: Model, loads: Mapping[str, Floats], finished: Mapping[str, Case]) -> None:
    """Each once, for the worst pile in the cases that `loads` names."""
    piles = model.piles
    assert piles
    notes = model.notes
    designed = model.job.project.design is not None
    cases = list(loads)
    if not designed:
        review_strength(piles, {name: finished[name] for name in cases}, notes)
    table = np.array(list(loads.values()))
    used = np.abs(table) / piles.capacities(table)

    def worst(values: Floats) -> tuple[str, int, float]:
        case, pile = np.unravel_index(values.argmax(), values.shape)
        return f"In {quoted(cases[case])} pile {quoted(piles.names[pile])}", int(case), float(values.max())

    if np.isinf(piles.compression).any():
        notes.warn("The piles' capacity is not checked. Give the layers t_z and q_z laws with limits, or strengths.")
    subject, case, most = worst(used)
    if most > OVERLOADED:
        notes.warn(
            f"{subject} carries {most:.2f} times the capacity that the layers' strengths suggest. It would slip, and "
            "the raft would settle more than is shown. Give the layers t_z and q_z laws with limits."
        )
    elif most > _FULL:
        count = int((used[case] > _FULL).sum())
        notes.warn(
            f"In {quoted(cases[case])}, {count} of the {len(piles.names)} piles are at their capacity, or within "
            f"{1 - _FULL:.0%} of it. That suits only piles that are meant to reduce settlement. The ground around them "
            "stays elastic, and a yielding solid has settled 10% to 40% more."
        )
    subject, case, pull = worst(-table)
    if pull > _PULLED * np.abs(table[case]).max():
        mend = "" if designed or all(map(has_strength, piles.sections)) else " Its steel needs its own check."
        notes.warn(f"{subject} is in tension, by {notes.show(pull, 'force')}.{mend}")
