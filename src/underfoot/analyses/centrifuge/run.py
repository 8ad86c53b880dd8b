"""Puts together the plan of a centrifuge test."""

from collections.abc import Callable
from pathlib import Path

from underfoot.analyses.centrifuge import present, review
from underfoot.analyses.centrifuge.build.model import build_test, read_plan
from underfoot.mechanics.centrifuge.similitude import groups_of
from underfoot.notes import Notes
from underfoot.project.project import Project
from underfoot.project.schema.centrifuge import Plan
from underfoot.results.parts import Case, Check, Table
from underfoot.results.record import Record


def run_plan(plan: Plan, project: Project | None, folder: Path, notes: Notes) -> Record:
    """Works out each part that the plan asks for. `folder` holds the files that it names."""
    test = build_test(plan, project, folder, notes)
    summary: dict[str, float] = {}
    tables: dict[str, Table] = {}
    checks: list[Check] = []
    drawings = {}
    if test.flight:
        checks = review.check_flight(test.flight, notes)
        summary |= present.flight_summary(test.flight)
        tables |= present.flight_tables(test.flight)
    if test.flight and test.machine and plan.prototype:
        fitting, working = review.usable_flights(test.flight, notes)
        summary |= present.range_summary(fitting, working)
        if fitting:
            tables["models_of_models"] = present.series_table(working or fitting)
    if test.tube:
        summary |= present.tube_summary(test.tube)
    if test.measured:
        for remark in test.measured.remarks:
            notes.warn(remark)
        tables["measurements"] = present.measurements_table(test.measured)
    if test.factors:
        tables["similitude"] = present.similitude_table(groups_of(test.factors))
    if test.slope:
        slope = test.slope
        uniform = slope.uniform_circle()
        radial = slope.radial_circle(slope.spin) if slope.spin else None
        if radial:
            review.check_spun_slope(radial, slope.failure_level(uniform), test.machine, notes)
        summary |= present.slope_summary(slope, uniform, radial)
        drawings["section"] = present.slope_drawing(slope, uniform)
    return present.record_of(test, Case(summary=summary, checks=tuple(checks), tables=tables), drawings, notes)


def plan_test(path: Path, g_level: float | None, load: Callable[[Path], Project]) -> Record:
    """Plans the test in a file, which is a plan or, with a `g_level`, a project."""
    notes = Notes()
    plan, project = read_plan(path, g_level, load, notes)
    if project:
        notes.units = project.report.units
    return run_plan(plan, project, path.parent, notes)
