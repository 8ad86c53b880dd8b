"""Starting, checking and saving a project."""

from contextlib import suppress

from underfoot.analyses.family.registry import family_of, model_faults, models_by_foundation
from underfoot.errors import InputError
from underfoot.notes import Notes
from underfoot.project.cases import combinations_of
from underfoot.project.doubts import note_doubts
from underfoot.project.json_schema import schema_of
from underfoot.project.project import Project
from underfoot.project.reading.project_file import project_from
from underfoot.project.starters import OTHER_COMMANDS, starter, starter_kinds
from underfoot.report.drawings import drawing_figure
from underfoot.report.style import as_svg, styled
from underfoot.report.viewer.description import described_drawing
from underfoot.units import LENGTHS, conversion
from underfoot.web.actions.answers import Action, faults_of, opened
from underfoot.web.actions.foresight import foreseen
from underfoot.web.documents import saved
from underfoot.web.processes import Message
from underfoot.web.uses import form_facts

_DRAWING_WIDTH = 5.4  # inches, at which text beside the form is as large as that in it
_DRAWN_UNITS = {  # those in which the section understands a layer's values
    "pressure": "pa kpa MPa gpa bar kn/m2 MN/m2 n/mm2 kg/cm2 t/m2 psf ksf tsf psi ksi lb/ft2 kip/ft2",
    "unit weight": "kn/m3 t/m3 kg/m3 g/cm3 pcf kcf lb/ft3",
    "angle": "deg degrees ° rad",
}
_PLANS = ("length", "width", "diameter", "outline", "footings", "schedule")  # any of which begins a raft's plan


def _start(request: Message) -> Message:
    examples = [kind for kind in starter_kinds() if kind not in OTHER_COMMANDS]
    return {
        "schema": schema_of(Project),
        "examples": examples,
        "models": models_by_foundation(),
        "lengths": LENGTHS,
        "sizes": {kind: {unit: conversion(unit, kind) for unit in own.split()} for kind, own in _DRAWN_UNITS.items()},
        "form": form_facts(),
    }


def _also_wanted(data: Message) -> list[Message]:
    """What a new project lacks, but the checks ask for only once all of its tables can be read."""
    foundation = data.get("foundation")
    if not isinstance(foundation, dict):
        return []
    wanted = []
    if foundation.get("type") == "raft" and foundation.keys().isdisjoint(_PLANS):
        message = "is missing. Give length and width, or diameter, or outline."
        wanted += [{"key": f"foundation.{key}", "message": message} for key in ("length", "width")]
    is_loaded = any(data.get(key) for key in ("loads", "structure", "water_levels", "fit"))
    if not is_loaded and foundation.keys().isdisjoint(("unit_weight", "cover")):
        wanted.append({"key": "loads", "message": "there are none. Add one under [[loads]]."})
    return wanted


def _check(request: Message) -> Message:
    faults = []
    drawings = []
    shapes = {}
    notes = Notes()
    own_remarks = request["project"].get("remarks")
    project = None
    early: list[str] = []
    try:
        project = project_from(request["project"], None, model_faults)
    except InputError as error:
        faults = faults_of(error)
        named = {fault["key"] for fault in faults}
        if "drawing" not in named:
            missing, early = foreseen(request["project"])
            further = [*_also_wanted(request["project"]), *faults_of(InputError(missing))]
            faults += {fault["key"]: fault for fault in further if fault["key"] not in named}.values()
    # A project that its model refuses may still be drawn.
    with suppress(InputError), styled():
        project = project or project_from(request["project"], None, lambda parts: [])
        notes.units = project.report.units
        note_doubts(project, notes)
        # The user's own remarks are in the form already. Reading adds one about numbers that have no unit.
        notes.warnings += [remark for remark in project.remarks if remark not in (own_remarks or ())]
        with suppress(InputError):
            combinations_of(project, notes)
        drawn = family_of(project.foundation).drawings(project, notes)
        shapes = {name: described_drawing(drawing) for name, drawing in drawn.items()}
        for drawing in drawn.values() if request.get("images", True) else ():
            drawings.append(
                {"title": drawing.title, "svg": as_svg(drawing_figure(drawing, project.report.units, _DRAWING_WIDTH))}
            )
    return {"faults": faults, "warnings": notes.warnings or early, "drawings": drawings, "shapes": shapes}


ACTIONS: dict[str, Action] = {
    "start": _start,
    "example": lambda request: opened(starter(request["kind"])),
    "save": lambda request: {"text": saved(request["text"], request["project"])},
    "check": _check,
}
