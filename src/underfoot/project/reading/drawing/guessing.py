"""Guesses what each layer of a drawing holds, and its unit. The user sees the guesses, and corrects them."""

import re
import statistics
from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from underfoot.project.reading.drawing.dxf import Layer
from underfoot.project.reading.drawing.shapes import GAP, diameter_of, enclosed
from underfoot.units import conversion

# The first that matches holds. An empty role leaves the layer out.
_BY_NAME = {
    "": r"grid|axis|axes|dim|defpoints|title|border|frame|rebar|reinf|cap|zone|thick|beam|boundary",
    "piles": r"pile|pieu|pfahl|pilote",
    "labels": r"text|txt|label|mark|name|iden|anno|tag",
    "openings": r"open|void|hole",
    "columns": r"col(?!o)|colon|pillar|poteau|st(ü|ue)tze",
    "walls": r"wall|core|wand|voile",
    "outline": r"raft|outline|slab|edge|mat(?![a-z])|found|fndn|footing|radier|platte",
}
_USUAL_SPAN = (2.0, 600.0)  # m
_WIDEST_COLUMN = 2.0  # m
_LEAST_RAFT = 4.0  # m²
_MOST_STROKES = 5000  # on a layer whose shapes are studied


def guessed_unit(stated: str | None, spans: Sequence[float]) -> str:
    """The stated unit, unless that gives an unlikely size and another does not. `spans` are those of the layers."""
    least, most = _USUAL_SPAN
    span = statistics.median_high(spans)  # which a title block far away does not spoil
    others = ["ft", "in", "mm"] if stated in ("ft", "in") else ["m", "mm"]
    units = [stated, *others] if stated else others
    return next((unit for unit in units if least <= span * conversion(unit, "length") <= most), stated or "mm")


def guessed_roles(layers: Mapping[str, Layer]) -> dict[str, str]:
    """By their names, or else by their shapes. Only one layer is taken for the outline."""
    named = {name: _role_by_name(name, layer) for name, layer in layers.items()}
    roles = {name: role or "" for name, role in named.items()}
    studied = [name for name, role in named.items() if role in (None, "outline")]
    areas = {name: enclosed(layers[name].strokes).areas for name in studied if _is_studied(layers[name])}
    outlines = [name for name in areas if named[name] and areas[name]]
    outlines = outlines or [name for name in areas if len(areas[name]) == 1 and areas[name][0].area > _LEAST_RAFT]
    roles = {name: "" if role == "outline" else role for name, role in roles.items()}
    if outlines:
        name = max(outlines, key=lambda name: shapely.area(areas[name]).sum())
        edge = areas[name][0].exterior
        is_holed = any(face.exterior.distance(edge) > GAP for face in enclosed(layers[name].strokes).faces)
        roles[name] = "outline and openings" if is_holed and "openings" not in roles.values() else "outline"
    for name, found in areas.items():
        if named[name] is None and len(found) > 1 and np.sqrt(shapely.area(found)).max() < _WIDEST_COLUMN:
            role = "piles" if all(map(diameter_of, found)) and "columns" in roles.values() else "columns"
            roles[name] = "" if role in roles.values() else role
    return roles


def _is_studied(layer: Layer) -> bool:
    return 0 < len(layer.strokes) <= _MOST_STROKES


def _role_by_name(name: str, layer: Layer) -> str | None:
    role = next((role for role, words in _BY_NAME.items() if re.search(words, name, re.IGNORECASE)), None)
    if layer.strokes or role == "":
        return role
    if not layer.labels:
        return ""
    return "piles" if role == "piles" else "labels"
