"""Reads a plan, and builds each part of the test that it asks for."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from underfoot.analyses.centrifuge.build.flight import Flight, flight_of, machine_of
from underfoot.analyses.centrifuge.build.scaling import Measured, converted, scaled, without_cages
from underfoot.analyses.piles.build.shaft import section_of
from underfoot.errors import refuse
from underfoot.files import named_in
from underfoot.mechanics.centrifuge.machine import effective_radius
from underfoot.mechanics.centrifuge.scaling import ModelTube, tube_for
from underfoot.mechanics.centrifuge.similitude import Factor
from underfoot.mechanics.centrifuge.slope import ModelSlope, Spin, slope_run
from underfoot.notes import Notes
from underfoot.project.model_scale import model_remark
from underfoot.project.project import Project
from underfoot.project.reading.project_file import parse
from underfoot.project.schema.centrifuge import Machine, Plan, Slope, Tube
from underfoot.project.schema.piles import PileShaft
from underfoot.project.undesigned import without_design

_OF_BARE_NUMBERS = "a number with no unit"
_ALUMINIUM = 7e7  # kPa
_CLAY_BESIDE_FACE = 1.5  # depths of clay on each side, where there is no box to go by


@dataclass(frozen=True)
class CentrifugeTest:
    """A part is None, or empty, if the plan does not ask for it."""

    plan: Plan
    machine: Machine | None
    flight: Flight | None
    tube: ModelTube | None
    measured: Measured | None
    project: Project | None  # at full size
    scaled_project: Project | None
    factors: list[Factor]
    slope: ModelSlope | None


def read_plan(
    path: Path, g_level: float | None, load: Callable[[Path], Project], notes: Notes
) -> tuple[Plan, Project | None]:
    """The plan in a file and the project that it names or, with a `g_level`, a plan for the project in the file."""
    keys = parse(path)
    if "foundation" not in keys:
        if g_level is not None:
            keys |= {"g_level": g_level, "speed": None}
        plan = Plan(**keys)
        return plan, load(named_in(path.parent, plan.project)) if plan.project else None
    if g_level is None:
        message = "is needed to scale a project. Give it with --g-level, or write a plan: underfoot new centrifuge"
        raise refuse("g_level", message)
    project = load(path)
    keys = {"title": project.title, "g_level": g_level}
    foundation = project.foundation
    if foundation.type in ("pile", "pile-group") and (getattr(foundation, "modulus", 0) or 0) <= _ALUMINIUM:
        keys["tube"] = {"modulus": _ALUMINIUM}
        notes.assume("The tube is of aluminium, at 70 GPa.")
    return Plan(**keys), project


def _tube(tube: Tube, project: Project | None, level: float, notes: Notes) -> ModelTube:
    diameter = tube.diameter
    bending = tube.bending_stiffness
    if project and isinstance(project.foundation, PileShaft):
        pile = project.foundation
        diameter = diameter or pile.diameter
        bending = bending or section_of(pile, pile).bending
    if not (diameter and bending):
        key = "tube.bending_stiffness" if diameter else "tube.diameter"
        raise refuse(key, "is missing, and there is no project with an elastic pile. Add it.")
    model = tube_for(diameter, bending, tube.modulus, level)
    if model is None:
        raise refuse("tube.modulus", "is too low: even a solid rod of it is too flexible. Choose a stiffer material.")
    notes.assume(
        "The tube matches the pile's diameter and bending stiffness. Its axial stiffness, weight "
        "and strength need not match."
    )
    return model


def _spin(slope: Slope, base: float, radius: float | None, machine: Machine | None, notes: Notes) -> Spin | None:
    """Where the slope sits in the machine. `radius` is the plan's effective one. None if no radius is known."""
    height = slope.height
    toe_radius = slope.toe_radius
    if not toe_radius and machine and machine.radius:
        toe_radius = machine.radius - base
    if toe_radius is None:
        if not radius:
            return None
        toe_radius = radius + 2 / 3 * height
    elif toe_radius <= height:
        raise refuse("slope.height", "reaches the machine's axis. Give the size of the model, not of the prototype.")
    radius = radius or effective_radius(toe_radius, height)
    run = slope_run(height, slope.angle)
    if slope.length:
        length = slope.length
    elif machine and machine.boxes:
        length = max(max(box[:2]) for box in machine.boxes)
    else:
        length = run + 2 * _CLAY_BESIDE_FACE * (height + base)
    notes.assume(
        f"In the radial field the ground is flat, and the circle stays within a model {notes.show(length, 'length')} "
        "long."
    )
    notes.assume(
        "The slope's section lies in the plane of rotation, and its g-level is that at a radius "
        f"of {notes.show(radius, 'length')}."
    )
    return Spin(radius, toe_radius, run / 2 if slope.toe_offset is None else -slope.toe_offset, length)


def _slope(slope: Slope, radius: float | None, machine: Machine | None, notes: Notes) -> ModelSlope:
    notes.describe(
        "The slope fails on the worst circle through or beyond its toe, in plane strain, with no tension crack."
    )
    base = slope.base_depth
    if base is None:
        base = slope.height
        notes.assume("The clay below the toe is as deep as the slope is high.")
    spin = _spin(slope, base, radius, machine, notes)
    return ModelSlope(slope.height, slope.angle, base, slope.undrained_strength, slope.unit_weight, spin)


def _marked(model: Project, level: float, notes: Notes) -> Project:
    """The model says what it is. A doubt about how the prototype's file was read stays with the plan."""
    doubts = [remark for remark in model.remarks if _OF_BARE_NUMBERS in remark]
    notes.warnings += doubts
    return model.replace(remarks=(model_remark(level), *(remark for remark in model.remarks if remark not in doubts)))


def build_test(plan: Plan, project: Project | None, folder: Path, notes: Notes) -> CentrifugeTest:
    """The test that a plan describes. `folder` holds the files that the plan names."""
    machine = machine_of(plan)
    if project and getattr(project.foundation, "schedule", None):
        raise refuse("foundation.schedule", "has no sizes to scale. Run it first, and scale its sized_pads.toml.")
    if project and project.design:
        notes.assume("The model keeps the design's combinations, and none of its checks.")
        project = without_design(project)
    flight = flight_of(plan, machine, project, notes)
    tube = _tube(plan.tube, project, flight.level, notes) if flight and plan.tube else None
    measured = None
    if flight and plan.measurements:
        measured = converted(named_in(folder, plan.measurements.file), flight.level, plan.measurements.time)
    scaled_project = None
    if flight and project:
        uncaged = without_cages(project)
        if uncaged is not project:
            notes.assume("The model's piles have no reinforcement: they stay elastic, and do not crack.")
        scaled_project = _marked(scaled(uncaged, flight.level), flight.level, notes)
        notes.describe("The project at the model's scale is in model.toml.")
        notes.assume("Laws with sizes built into them, such as Ménard's and API's, do not scale with the model.")
    factors = [Factor(variable.name, variable.unit, variable.role) for variable in plan.quantities]
    slope = _slope(plan.slope, plan.effective_radius, machine, notes) if plan.slope else None
    return CentrifugeTest(plan, machine, flight, tube, measured, project, scaled_project, factors, slope)
