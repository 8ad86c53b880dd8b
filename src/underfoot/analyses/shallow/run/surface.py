"""A beam or a raft on any surface model."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from underfoot import late
from underfoot.analyses.common.assembly import EQUILIBRIUM_TOLERANCE, chosen_case
from underfoot.analyses.shallow.build.above import Above
from underfoot.analyses.shallow.build.assembly import surface_model_of
from underfoot.analyses.shallow.build.job import job_of
from underfoot.analyses.shallow.build.setting import note_creep
from underfoot.analyses.shallow.present.tables import load_settlement_table, time_table
from underfoot.analyses.shallow.review.footings import naming_failures
from underfoot.analyses.shallow.run.findings import NOTHING, Findings, Solved
from underfoot.arrays import Floats
from underfoot.errors import refuse
from underfoot.frozen import Deferred
from underfoot.mechanics.shallow.creep import SETTLED_AFTER, Creep, Lean
from underfoot.mechanics.shallow.member import Loads, Solution, total_vertical
from underfoot.mechanics.shallow.on_surface import OnSurface
from underfoot.notes import Notes
from underfoot.progress import stage
from underfoot.project.cases import Combination
from underfoot.project.histories import as_reported
from underfoot.project.project import Project
from underfoot.results.parts import Case, Quantity, Table
from underfoot.results.record import Record
from underfoot.text import quoted

if TYPE_CHECKING:
    from underfoot.analyses.shallow.run.against_time import AgainstTime

_CURVE = (0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95)  # shares of the load, besides the whole
_ROUGH = 3e-3


class SurfaceRun:
    def __init__(self, project: Project, above: Above | None = None) -> None:
        self.model = surface_model_of(job_of(project, above, calibrated_modulus))
        self.support = OnSurface(self.model.system)
        self.findings = Findings(self.model, EQUILIBRIUM_TOLERANCE, estimates_bearing=True)
        self.rough_settlement: Callable[[Floats], Floats] | None = partial(
            self.support.in_full_contact, tolerance=_ROUGH
        )
        self.in_time: AgainstTime | None = None
        if project.analysis.term == "consolidating":
            self.in_time = late.AgainstTime(self.model, self.support, self.findings)

    def solved(self, combination: Combination) -> Solved:
        if self.in_time:
            with naming_failures(
                self.model.footings, self.model.loads_in(as_reported(self.model.job.project, combination))
            ):
                return self.in_time.solved(combination)
        loads = self.model.loads_in(combination)
        with naming_failures(self.model.footings, loads):
            solution = self.support.solve(loads, self.model.surcharges_in(combination))
            # They take many more solutions, which a case that fails its review does not need.
            curves = Deferred(partial(self._curves, combination, solution))
            return Solved(self.findings.case(combination, solution, curves), solution)

    @cached_property
    def _heaviest(self) -> str:
        """A curve takes eleven more solutions, so a design, with its many combinations, has one for this alone."""
        model = self.model
        return max(model.job.combinations, key=lambda one: total_vertical(model.loads_in(one))).name

    def _curves(self, combination: Combination, solution: Solution) -> dict[str, Table]:
        """Settlement against time or against load, on ground for which those say something."""
        if self.model.ground.retardation_time:
            return self.against_time(solution.loads)
        system = self.model.system
        if not (
            system.surface.yields
            or (solution.piles and system.piling and (system.piling.yields or system.rules.pressure_limit))
        ):
            return {}
        if self.model.job.project.design and combination.name != self._heaviest:
            return {}
        steps: list[Solution] = []
        for share in _CURVE:
            loads = [(share * factor, load) for factor, load in solution.loads]
            last = steps[-1] if steps else None
            tangent = last.surface if last else None
            steps.append(self.support.solve(loads, self.model.surcharges_in(combination), tangent, last))
        totals = np.array([*_CURVE, 1]) * total_vertical(solution.loads)
        return {"load_settlement": load_settlement_table(totals, [*steps, solution], self.model.system.member)}

    def against_time(self, loads: Loads, lean: Lean | None = None, slowness: float = 1.0) -> dict[str, Table]:
        """On ground that creeps. Unless the duration is given, a `slowness` above 1 follows it for longer."""
        retardation = self.model.ground.retardation_time
        if not retardation:
            return {}
        note_creep(self.model.notes)
        analysis = self.model.job.project.analysis
        duration = analysis.duration or analysis.history[-1][0] + SETTLED_AFTER * retardation * slowness
        creep = Creep(self.support, self.model.system.member.forces_of(loads), retardation, lean)
        instants, toppled = creep.course(analysis.history, duration)
        return {"time": time_table(instants, lean is not None, toppled)}

    def record(
        self,
        cases: Mapping[str, Case],
        quantities: Mapping[str, Quantity] = NOTHING,
        tables: Mapping[str, Table] = NOTHING,
    ) -> Record:
        if not self.in_time:
            return self.findings.record(cases, quantities, tables)
        tables = {**self.in_time.concluded(cases), **tables}
        record = self.findings.record(cases, {**self.in_time.quantities, **quantities}, tables)
        return replace(record, subject=f"{record.subject}, {self.in_time.when}")


def settlements_in_time(project: Project, places: Floats, times: Sequence[float], case: str | None = None) -> Floats:
    """By time and place, in m, on consolidating ground and with nothing else worked out. It serves trials in a fit.

    The project has no structure. Places are rows of x and y in its coordinates, and times are in days.
    """
    model = surface_model_of(job_of(project, None, calibrated_modulus))
    combination = chosen_case(model.job.combinations, case, model.notes)
    return late.Courses(model, OnSurface(model.system), times).settlements(combination, places, times)


def calibrated_modulus(project: Project, notes: Notes) -> float:
    """Mean pressure over mean settlement on the layers, in the first case that presses down."""
    linear = project.analysis.replace(model="layered", lift_off=False, pressure_limit=None, interface="smooth")
    with stage("Calibrating", 0.0, 0.05):
        model = surface_model_of(job_of(project.model_copy(update={"analysis": linear}), None, calibrated_modulus))
    support = OnSurface(model.system)
    areas = model.system.member.footprint.nodal.areas
    for combination in model.job.combinations:
        # Springs cannot feel a surcharge, so it is no part of their stiffness.
        solution = support.solve(model.loads_in(combination), [])
        net_force = solution.forces.sum() - model.system.rules.relief * areas.sum()
        swept_volume = areas @ solution.settlement
        if net_force > 1e-6 * np.abs(solution.forces).sum() and swept_volume > 0:
            notes.describe(
                "The subgrade modulus is calibrated to the layered solution: it gives the same mean settlement in "
                f"{quoted(combination.name)}, in full contact."
            )
            return float(net_force / swept_volume)
    raise refuse("analysis.subgrade_modulus", "cannot be calibrated, since no case presses down. Give a number.")
