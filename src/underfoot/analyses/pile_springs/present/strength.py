"""What one pile on springs reports when it has a strength: its capacities, its sections and its curve to collapse."""

from dataclasses import replace

import numpy as np

from underfoot.analyses.common.haste import is_hurried, left_out
from underfoot.analyses.pile_springs.build.pile import PileOnSprings
from underfoot.analyses.pile_springs.present.tables import pushover_table, rows_of
from underfoot.analyses.piles.present.strength import capacity_summary, curvature_tables, strength_columns
from underfoot.analyses.piles.review.strength import depth_of
from underfoot.mechanics.piles.collapse import Push, Strained
from underfoot.mechanics.piles.hinges import Demand, demand_of
from underfoot.mechanics.piles.paths import Pushover
from underfoot.mechanics.piles.statics import sizes
from underfoot.results.parts import Plot, Table

_PUSHES = np.linspace(0, 1, 31)[1:] ** 2.5  # shares of the movement to which the curve is drawn
_NEARLY = 0.99  # of the load at collapse: the curve is drawn a little past the movement that reaches this
_PAST = 1.5
_SEARCH = np.geomspace(1e-4, 1, 41)  # shares of the farthest movement, among which that one is looked for


def pushed_loads(push: Push, planes: int) -> tuple[float, float]:
    """The size of the force and of the couple that the factors multiply."""
    force, couple = np.linalg.norm(push.pattern.reshape(-1, planes, 2).sum(axis=0), axis=0)
    return float(force), float(couple)


def strength_summary(model: PileOnSprings, strained: Strained) -> dict[str, float]:
    demand = strained.demand
    place = demand.governing
    summary = capacity_summary(float(demand.capacities[place]), float(demand.moments[place]))
    if strained.push and strained.factor:
        force, _ = pushed_loads(strained.push, model.pile.planes)
        if force:
            summary["lateral_capacity"] = strained.factor * force
    return summary


def strength_tables(model: PileOnSprings, strained: Strained) -> dict[str, Table]:
    """The sections down the pile, the curve of the most used one, and any curve to collapse."""
    demand = strained.demand
    notes = model.job.notes
    element, end = demand.governing
    section = strained.strength.sections[strained.strength.kinds[element]]
    where = f"a depth of {depth_of(demand.depth(element, end), notes)}"
    tables = {}
    if model.is_lateral:
        rows = rows_of(model)
        columns = {"depth": rows.depths, **strength_columns(demand, rows.elements, rows.ends)}
        plot = Plot("profile", ("bending_stiffness", "moment_utilisation"), "depth")
        tables["sections"] = Table("Stiffness and use of the sections", columns, ("depth",), plot)
    tables |= curvature_tables(section, float(demand.forces[element, end]), where, notes)
    if strained.push and strained.factor:
        tables["pushover"] = _to_collapse(model, strained.push, strained.factor, demand)
    return tables


def _to_collapse(model: PileOnSprings, push: Push, factor: float, demand: Demand) -> Table:
    if is_hurried():
        return left_out("Curve to collapse")
    pile = model.pile
    movements = (pile.stations[-1] - pile.stations[0]) * _SEARCH
    reaching = 0.0
    best = 0.0
    for movement, state in zip(movements, push.through(movements), strict=False):
        if state.factor > best:
            reaching = movement
            best = state.factor
        if best >= _NEARLY * factor:
            break
    rows = [(0.0, 0.0, 0.0, 0.0)]
    unbroken = None
    for state in push.through(_PAST * reaching * _PUSHES):
        at_head, at_ground = sizes(state.movement.reshape(-1, pile.planes, 2)[[0, pile.ground_node], :, 0])
        bent = demand_of(state, demand.stations, demand.forces, demand.capacities)
        if unbroken is None and (bent.curvatures > bent.ultimate).any():
            unbroken = (rows[-1][0], state.factor)
        rows.append((state.factor, at_head, at_ground, bent.shares.max()))
    factors, at_head, at_ground, shares = np.array(rows).T
    force, couple = pushed_loads(push, pile.planes)
    table = pushover_table(Pushover(force, couple, factors, at_head, at_ground))
    note = f"{table.note} It runs to collapse."
    if unbroken:
        size, kind = (force, "force") if force else (couple, "moment")
        low, high = (model.job.notes.show(size * value, kind) for value in sorted(unbroken))
        note += f" Between {low} and {high} the concrete passes its ultimate curvature: the rest needs confinement."
    return replace(table, columns={**table.columns, "moment_utilisation": shares}, note=note)
