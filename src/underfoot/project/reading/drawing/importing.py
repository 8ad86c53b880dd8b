"""A drawing as plain geometry for a project, with what a user needs to choose its layers."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from underfoot.arrays import Floats
from underfoot.errors import InputError
from underfoot.files import bad_file
from underfoot.project.reading.drawing.dxf import DxfFile, Layer
from underfoot.project.reading.drawing.guessing import guessed_roles, guessed_unit
from underfoot.project.reading.drawing.joining import Joining, places_of
from underfoot.project.reading.drawing.plan import read_shapes
from underfoot.project.reading.takedown.layout import some
from underfoot.project.schema.drawing import Drawing
from underfoot.units import conversion, is_us

_SHAPES = ("outline", "openings", "columns", "walls", "piles")
_MILLIMETRE = 1e-3
_MOST_SHOWN = 100_000  # corners, in the picture of all layers
_PICTURE = 1000  # its longer side


def imported_plan(path: Path, roles: Mapping[str, str] | None, unit: str | None, to_origin: bool) -> dict[str, Any]:
    """`roles` says what each layer holds. Without them they are guessed, and the answer has a picture of each layer."""
    file = DxfFile(path)
    answer: dict[str, Any] = {"stated": file.unit}
    if roles is None or unit is None:
        places = [_corners(layer) for layer in _layers(file, "mm").values() if layer.strokes]
        if not places:
            raise bad_file(path, "has no lines in its model space. Draw the plan there, and save it again.")
        unit = guessed_unit(file.unit, [np.ptp(corners, axis=0).max() / _MILLIMETRE for corners in places])
        layers = _layers(file, unit)
        roles = guessed_roles(layers)
        answer["layers"] = _pictured(layers, roles)
    try:
        answer |= _geometry(file, roles, unit, to_origin)
    except InputError as error:
        answer["problems"] = [fault.message for fault in error.faults]
    return answer | {"unit": unit}


def _layers(file: DxfFile, unit: str) -> dict[str, Layer]:
    """Those that hold anything."""
    layers = {name: file.layer([name], conversion(unit, "length"), (0.0, 0.0)) for name in sorted(file.names.values())}
    return {name: layer for name, layer in layers.items() if any(layer)}


def _corners(layer: Layer) -> Floats:
    return np.concatenate([np.empty((0, 2)), *(stroke.corners for stroke in layer.strokes)])


def _pictured(layers: Mapping[str, Layer], roles: Mapping[str, str]) -> list[dict[str, Any]]:
    """A layer with more than its share of the corners shows only some of its lines."""
    corners = np.concatenate([_corners(layer) for layer in layers.values()])
    low = corners.min(axis=0)
    scale = _PICTURE / (np.ptp(corners, axis=0).max() or 1.0)
    pictures = []
    for name, layer in layers.items():
        every = 1 + len(_corners(layer)) * len(layers) // _MOST_SHOWN if len(corners) > _MOST_SHOWN else 1
        lines = [((stroke.corners - low) * scale).round(5).tolist() for stroke in layer.strokes[::every]]
        counts = {"shapes": len(layer.strokes), "texts": len(layer.labels)}
        pictures.append({"name": name, "role": roles[name], "lines": lines, **counts})
    return pictures


def _geometry(file: DxfFile, roles: Mapping[str, str], unit: str, to_origin: bool) -> dict[str, Any]:
    keys = {key: [name for name, role in roles.items() if key in role.split()] for key in (*_SHAPES, "labels")}
    keys["labels"] += keys["columns"] + keys["walls"]
    shaped = [name for key in _SHAPES for name in keys[key]]
    if not shaped:
        return {"problems": ["Choose a layer for the outline, the openings, the columns, the walls or the piles."]}
    table: dict[str, Any] = {"file": file.path.name, "unit": unit, **keys}
    drawing = Drawing(**table)
    remarks = []
    if to_origin and len(
        corners := _corners(file.layer(keys["outline"] or shaped, conversion(unit, "length"), (0, 0)))
    ):
        x, y = corners.min(axis=0).round(4).tolist()
        drawing = drawing.model_copy(update={"origin": (x, y)})
        shown = "ft" if is_us(unit) else "m"
        place = ", ".join(f"{round(length / conversion(shown, 'length'), 4):.12g}" for length in (x, y))
        remarks.append(f"The place ({place}) {shown} in the drawing becomes (0, 0).")
    foundation: dict[str, Any] = {"type": "raft"}
    members, labels = read_shapes({"foundation": foundation}, file, drawing, remarks)
    names, unused = Joining(file.path.name, members, labels).names() if members else ({}, [])
    for flaw in dict.fromkeys(member.flaw for member in members if member.flaw):
        places = places_of([member.shape for member in members if member.flaw == flaw])
        remarks.append(f"Left out: each wall that {flaw}, at {places}. Draw it on the plan.")
    if odd := [member.shape for member in members if member.is_simplified]:
        remarks.append(f"These columns are taken as rectangles of the same area: {places_of(odd)}.")
    if unused:
        remarks.append(f"Left out: text that does not clearly name one column or wall, {some(unused)}.")
    if idle := [name for name, role in roles.items() if not role]:
        remarks.append(f"Layers left out: {some(idle)}.")
    loads = [
        ({"name": names[number]} if number in names else {}) | member.keys
        for number, member in enumerate(members)
        if not member.flaw
    ]
    return {"foundation": foundation, "loads": loads, "remarks": remarks}
