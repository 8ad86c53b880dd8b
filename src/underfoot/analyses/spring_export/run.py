"""Solves one combination, derives its springs, and feeds them back to measure their error."""

from dataclasses import replace

import numpy as np

from underfoot.analyses.common.assembly import chosen_case
from underfoot.analyses.shallow.build.above import Above
from underfoot.analyses.shallow.run.findings import Run, RunOf, solve_all
from underfoot.analyses.shallow.run.surface import SurfaceRun
from underfoot.analyses.spring_export.build.springs import springs_of
from underfoot.analyses.spring_export.present import tables_of, with_springs
from underfoot.arrays import Floats
from underfoot.mechanics.shallow.member import Solution
from underfoot.progress import stage
from underfoot.project.cases import Combination
from underfoot.project.histories import as_reported
from underfoot.project.project import Project
from underfoot.results.parts import Case
from underfoot.results.record import Record
from underfoot.text import quoted

_MOMENTS = {"max_sagging_moment": "sagging_moment_error", "max_hogging_moment": "hogging_moment_error"}
_CLOSE = 0.01  # of the largest settlement


def export_springs(project: Project, name: str | None, zone_count: int, run_of: RunOf) -> Record:
    with stage("", 0.0, 0.6):
        run = run_of(project, None)
        notes = run.model.notes
        combination = chosen_case(run.model.job.combinations, name, notes)
        case, solution = _solved(run, combination)
    if solution is None:
        return run.record({combination.name: case})
    springs = springs_of(run.model, as_reported(project, combination), solution, zone_count)
    nodes = run.model.system.member.footprint.nodal.points
    with stage("Checking the springs", 0.6, 1.0):
        piled = project.foundation if springs.piles and project.foundation.type == "raft" else None
        errors = {}
        for label, keys in springs.analyses.items():
            fed = springs.project.replace(analysis=keys)
            errors[label] = _errors(SurfaceRun(fed, Above(fed, meshed_as=piled)), case, nodes, solution.settlement)
    notes.describe(
        "Each node's spring is its share of the reaction over its settlement. Each zone's modulus is its reaction over "
        "its area and mean settlement. Both were fed back through the winkler model, and their errors are tabulated."
    )
    notes.assume(
        f"The springs hold for {quoted(combination.name)} alone, and act in compression only if the base can lift."
    )
    if springs.piles:
        notes.describe(
            "Each pile's spring is its load over its settlement, and acts both ways. To feed it back, it is shared "
            "among the nodes on its head."
        )
    if case.summary.get("water_uplift"):
        uplift = notes.show(case.summary["water_uplift"], "force")
        notes.warn(f"The springs carry the effective pressure alone. Apply the water's {uplift} as an upward pressure.")
    if run.model.sideways:
        notes.assume("The springs are vertical. None is exported for the horizontal loads.")
    if not errors["nodal"]["settlement_error"] <= _CLOSE:
        notes.warn("The nodal springs do not reproduce the settlements within 1%.")
    tables = tables_of(springs, errors, run.model.setting.is_beam)
    # The review of the piles' strength reads the case's tables, so they are dropped only afterwards.
    record = run.record({combination.name: case}, tables=tables)
    bare = {name: replace(one, tables={}) for name, one in record.cases.items()}
    return with_springs(replace(record, cases=bare), run.model, springs)


def _solved(run: Run, combination: Combination) -> tuple[Case, Solution | None]:
    """There is no solution where there is no equilibrium."""
    solutions = []

    def keeping_solution(combination: Combination) -> Case:
        case, solution = run.solved(combination)
        solutions.append(solution)
        return case

    (case,) = solve_all(run.model, [combination], keeping_solution).values()
    return case, solutions[0] if case.status == "solved" else None


def _errors(run: Run, reference: Case, places: Floats, settlement: Floats) -> dict[str, float]:
    """Of a run on springs, against the reference and its settlement at some places."""
    (combination,) = run.model.job.combinations
    case, solution = _solved(run, combination)
    moments = [name for name in _MOMENTS if name in reference.summary]
    errors = dict.fromkeys(["settlement_error", *(_MOMENTS[name] for name in moments)], np.nan)
    if solution is None:
        return errors
    on_springs = run.model.system.member.footprint.interpolation(places) @ solution.settlement
    errors["settlement_error"] = np.abs(on_springs - settlement).max() / np.abs(settlement).max()
    peak = max([*(reference.summary[name] for name in moments), 1e-6])
    for name in moments:
        errors[_MOMENTS[name]] = (case.summary[name] - reference.summary[name]) / peak
    return errors
