"""Replaces [drawing] by what its layers hold."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from underfoot.errors import Fault, InputError, refuse
from underfoot.files import bad_file, named_in
from underfoot.project.geometry.plan import disc
from underfoot.project.reading.drawing.dxf import DxfFile, Label, Layer
from underfoot.project.reading.drawing.joining import Joining, place_of, places_of
from underfoot.project.reading.drawing.piles import read_piles
from underfoot.project.reading.drawing.shapes import (
    GAP,
    Member,
    columns_of,
    corners_of,
    diameter_of,
    enclosed,
    walls_of,
)
from underfoot.project.reading.takedown.layout import some
from underfoot.project.reading.units_read import note_unit
from underfoot.project.schema.drawing import Drawing
from underfoot.text import listed, quoted, suggestion
from underfoot.units import conversion, is_us

_SHAPES = ("outline", "openings", "columns", "walls", "piles")
_PLANS = ("outline", "length", "width", "diameter", "footings", "schedule")
_USUAL_SPAN = (0.3, 600.0)  # m, of all that is read
_USUAL_COLUMN = (0.1, 3.0)  # m
_MOST_LOOSE = 0.05  # of the length round the areas: what lines may overshoot by
_CIRCLE_SLACK = 0.005  # m


def read_drawing(data: dict[str, Any], folder: Path, remarks: list[str]) -> None:
    drawing = _drawing_of(data.pop("drawing"))
    foundation = data.get("foundation")
    only_piles = [key for key in _SHAPES if getattr(drawing, key)] == ["piles"]
    suited = ("raft", "pile-group") if only_piles else ("raft",)
    if not (isinstance(foundation, dict) and str(foundation.get("type")).strip().lower() in suited):
        raise refuse("drawing", 'gives the plan of a raft or of pads. Set foundation.type = "raft", or remove it.')
    if drawing.outline and (given := [key for key in _PLANS if key in foundation]):
        raise refuse(f"foundation.{given[0]}", "clashes with drawing.outline. Give one of them.")
    file = DxfFile(named_in(folder, drawing.file))
    members, labels = read_shapes(data, file, drawing, remarks)
    if members and isinstance(data.get("loads"), list):
        Joining(file.path.name, members, labels).join(data["loads"], remarks)


def read_shapes(
    data: dict[str, Any], file: DxfFile, drawing: Drawing, remarks: list[str]
) -> tuple[list[Member], list[Label]]:
    """Puts the outline, openings, zones and piles in the project. Gives the columns and walls, and their labels."""
    foundation = data["foundation"]
    layers = _layers_of(file, drawing, remarks)
    if drawing.piles:
        read_piles(foundation, file.path.name, layers["piles"], remarks)
    holes = _areas(file.path, "openings", layers["openings"], remarks) if drawing.openings != drawing.outline else []
    if drawing.outline:
        plan = _plan(file.path, layers["outline"], holes, drawing.openings == drawing.outline, remarks)
        foundation.update(_outer_keys(plan))
        holes = [Polygon(ring) for ring in plan.interiors]
    if holes and isinstance(foundation.setdefault("openings", []), list):
        foundation["openings"] += [corners_of(hole.exterior) for hole in holes]
    for holder, key in ((foundation, "foundation.zones"), (data.get("analysis"), "analysis.subgrade_zones")):
        name = key.partition(".")[2]
        if isinstance(holder, dict) and isinstance(holder.get(name), list):
            zones = enumerate(holder[name], 1)
            holder[name] = [
                each for number, zone in zones for each in _zones(file, drawing, f"{key}[{number}]", zone, remarks)
            ]
    footprints = enclosed(layers["columns"].strokes)
    columns = columns_of(layers["columns"].strokes, footprints.areas)
    if footprints.loose:
        remarks.append(f"Left out of {file.path.name}: lines that close no column, at {places_of(footprints.loose)}.")
    if footprints.areas and not drawing.unit:
        side = float(np.median(np.sqrt(shapely.area(footprints.areas))))
        _check_usual(file, side, _USUAL_COLUMN, "its columns")
    members = columns + walls_of(layers["walls"].strokes)
    if (drawing.columns or drawing.walls) and not members:
        raise bad_file(file.path, "has no closed shape, point or wall on those layers. Check them.", "drawing.columns")
    return members, layers["labels"].labels


def _zones(file: DxfFile, drawing: Drawing, key: str, zone: Any, remarks: list[str]) -> list[Any]:
    """A zone whose outline is the name of a layer becomes one for each closed shape there."""
    name = zone.get("outline") if isinstance(zone, dict) else None
    if not isinstance(name, str):
        return [zone]
    key = f"{key}.outline"
    if name.casefold() not in file.names:
        mend = suggestion(name, sorted(file.names.values()))
        raise refuse(key, f"{file.path.name} has nothing on a layer {quoted(name)}. {mend}")
    layer = file.layer((name,), conversion(drawing.unit or file.unit or "mm", "length"), drawing.origin)
    areas = _areas(file.path, key, layer, remarks) if layer.strokes else []
    if not areas:
        raise refuse(key, f"{file.path.name} has no closed shape on {quoted(name)}. Draw it in polylines.")
    if layer.unread:
        remarks.append(f"Left out of {quoted(name)} in {file.path.name}: {listed(layer.unread)}.")
    remarks.append(f"{key} is the outer edge of each shape on {quoted(name)}, at {places_of(areas)}.")
    return [zone | {"outline": corners_of(area.exterior)} for area in areas]


def _drawing_of(keys: Any) -> Drawing:
    if not isinstance(keys, dict):
        raise refuse("drawing", 'must be a table. Write [drawing], with file = "plan.dxf" and the layers below it.')
    try:
        return Drawing(**keys)
    except InputError as error:
        raise InputError(Fault(f"drawing.{fault.key}", fault.message) for fault in error.faults) from None


def _layers_of(file: DxfFile, drawing: Drawing, remarks: list[str]) -> dict[str, Layer]:
    names = {key: getattr(drawing, key) for key in _SHAPES} | {
        "labels": drawing.labels or drawing.columns + drawing.walls
    }
    name = file.path.name
    known = sorted(file.names.values())
    if not any(names[key] for key in _SHAPES):
        raise refuse("drawing", f"names no layer. Give outline, columns or walls. {name} has {some(known) or 'none'}.")
    if absent := [(key, layer) for key in names for layer in names[key] if layer.casefold() not in file.names]:
        key, layer = absent[0]
        mend = suggestion(layer, known) if known else "Draw it in model space."
        raise refuse(f"drawing.{key}", f"{name} has nothing on a layer {quoted(layer)}. {mend}")
    if {layer.casefold() for layer in drawing.columns} & {layer.casefold() for layer in drawing.walls}:
        raise refuse("drawing.walls", "shares a layer with drawing.columns. Give each its own.")
    if {layer.casefold() for layer in drawing.piles} & {layer.casefold() for layer in drawing.columns + drawing.walls}:
        raise refuse("drawing.piles", "shares a layer with the columns or the walls. Give each its own.")
    unit = drawing.unit or file.unit
    layers = {key: file.layer(each, conversion(unit or "mm", "length"), drawing.origin) for key, each in names.items()}
    for key in (key for key in _SHAPES if names[key] and not layers[key].strokes):
        held = listed(layers[key].unread) or "text"
        raise refuse(f"drawing.{key}", f"{name} has no lines on {some(names[key])}, only {held}. Draw it in polylines.")
    corners = np.concatenate([stroke.corners for key in _SHAPES for stroke in layers[key].strokes])
    along_x, along_y = np.ptp(corners, axis=0)
    if unit is None:
        extent = f"{1000 * along_x:,.6g} by {1000 * along_y:,.6g}"
        mend = 'Give "mm", "cm", "m", "in" or "ft".'
        raise refuse("drawing.unit", f"is missing, and {name} states none. Its shapes span {extent} units. {mend}")
    if not drawing.unit:
        _check_usual(file, max(along_x, along_y), _USUAL_SPAN, "its shapes")
    stated = f", though it states {file.unit}" if file.unit not in (None, unit) else ""
    plan_unit = "ft" if is_us(unit) else "m"
    spans = " by ".join(f"{span / conversion(plan_unit, 'length'):.4g} {plan_unit}" for span in (along_x, along_y))
    remarks.append(f"{name} is read in {'inches' if unit == 'in' else unit}{stated}. Its shapes span {spans}.")
    note_unit(plan_unit)
    note_unit("in" if unit == "in" else plan_unit)
    for key in (key for key in _SHAPES if layers[key].unread):
        kinds = listed([f"{kind} ({count})" for kind, count in layers[key].unread.items()])
        remarks.append(f"Left out of the {key} in {name}: {kinds}.")
    if file.references:
        remarks.append(f"Left out of {name}: other drawings that it refers to, {some(file.references)}.")
    return layers


def _check_usual(file: DxfFile, size: float, usual: tuple[float, float], what: str) -> None:
    """A template's unit often stays in a file that is drawn in another."""
    if not usual[0] <= size <= usual[1]:
        message = f"{file.path.name} states {file.unit}, which makes {what} {size:.4g} m across."
        raise refuse("drawing.unit", f"is missing. {message} Give the unit that it is drawn in.")


def _areas(path: Path, key: str, layer: Layer, remarks: list[str]) -> list[Polygon]:
    """A shape that does not close is refused, since the raft would be wrong without it."""
    _, areas, loose = enclosed(layer.strokes)
    around = min((area.length for area in areas), default=0.0)
    if sum(line.length for line in loose) > _MOST_LOOSE * around:
        ends = shapely.get_parts(shapely.boundary(shapely.line_merge(shapely.union_all(loose))))
        where = places_of(list(ends)) or place_of(loose[0])
        message = f"has lines that do not close, with ends at {where} m. Join them, or move them to another layer."
        raise bad_file(path, message, f"drawing.{key}" if key in _SHAPES else key)
    if loose:
        remarks.append(f"Left out of the {key} in {path.name}: short stray lines at {places_of(loose)}.")
    return areas


def _plan(path: Path, layer: Layer, holes: list[Polygon], inner_are_holes: bool, remarks: list[str]) -> Polygon:
    areas = _areas(path, "outline", layer, remarks)
    if len(areas) != 1:
        found = f"{len(areas)} separate outlines, at {places_of(areas)}" if areas else "no closed outline"
        raise bad_file(path, f"has {found}. Keep one on the layer.", "drawing.outline")
    outer = areas[0]
    faces = enclosed(layer.strokes).faces
    inner = [Polygon(face.exterior) for face in faces if face.exterior.distance(outer.exterior) > GAP]
    if inner_are_holes:
        holes = inner
    elif inner:
        mend = "If they are holes, name the same layer in drawing.openings. If not, move them to another."
        unexplained = [area for area in inner if not shapely.union_all(holes).buffer(GAP).covers(area)]
        if unexplained:
            raise bad_file(
                path, f"has shapes inside the outline, at {places_of(unexplained)}. {mend}", "drawing.outline"
            )
    if beyond := [hole for hole in holes if not hole.buffer(-GAP).intersects(outer)]:
        remarks.append(f"Left out of {path.name}: openings beyond the outline, at {places_of(beyond)}.")
    # An opening that meets the edge is a notch.
    plan = outer.difference(shapely.union_all([shapely.snap(hole, outer, GAP) for hole in holes])) if holes else outer
    parts = [part for part in shapely.get_parts(plan) if part.area > GAP * part.length / 2]
    if len(parts) != 1:
        raise bad_file(path, "has openings that leave no one piece of raft. Check the layer.", "drawing.openings")
    return parts[0]


def _outer_keys(plan: Polygon) -> dict[str, Any]:
    """A circle becomes a disc, with the circle's area."""
    whole = Polygon(plan.exterior)
    diameter = diameter_of(whole)
    if diameter and whole.exterior.distance(whole.centroid) > diameter / 2 - _CIRCLE_SLACK:
        x, y = (round(value, 3) for value in whole.centroid.coords[0])
        return {"outline": disc(x, y, diameter).tolist()} if x or y else {"diameter": diameter}
    return {"outline": corners_of(plan.exterior)}
