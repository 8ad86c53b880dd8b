"""The bricks of the solid model, for the 3D view."""

import re

import numpy as np

from underfoot.arrays import Floats
from underfoot.report.viewer.space_sheets import Described, Placer
from underfoot.results.parts import Case
from underfoot.results.record import Record
from underfoot.results.vtu import Bricks, from_vtu
from underfoot.units import display

FILE = re.compile(r"solid_\d+\.vtu")
_ON_PLANE = 1e-6  # m
_UNFINISHED = re.compile(r"This is the last state in equilibrium, at [\d.]+% of the load\.")


def _fields(solid: Bricks) -> list[tuple[str, str, str, Floats, int | None]]:
    """The name, label, kind and values of each, and the axis whose mirror turns its sign."""
    x, y, up = solid.at_nodes["displacement"].T
    below, above = solid.bricks[:, :4], solid.bricks[:, 4:]
    heights = solid.places[above[:, 0], 2] - solid.places[below[:, 0], 2]
    return [
        ("downward_movement", "Movement downward", "movement", -up, None),
        ("sideways_movement", "Movement toward x", "movement", x, 0),
        ("sideways_movement_y", "Movement toward y", "movement", y, 1),
        ("total_movement", "Size of the movement", "movement", np.sqrt(x**2 + y**2 + up**2), None),
        (
            "vertical_strain",
            "Compression, as vertical strain",
            "share",
            (up[below] - up[above]).mean(axis=1) / heights,
            None,
        ),
        ("yielding", "Share that is yielding", "share", solid.in_bricks["yielding"], None),
    ]


def solid_of(result: Record, case: Case, placer: Placer) -> Described | None:
    """Only the note of a case's section says which file is its own.

    A file has x, y and height in the project's axes. Under symmetry it holds only the part beyond the foundation's
    centre, which is the placer's origin, so a mesh that ends there has a mirror image.
    """
    note = case.tables["section"].note if "section" in case.tables else ""
    named = FILE.search(note)
    if not named:
        return None
    solid = from_vtu(result.files[named[0]])
    places = solid.places - np.append(placer.origin, 0)
    mirrored = np.abs(places[:, :2].min(axis=0)) < _ON_PLANE
    places[np.abs(places) < _ON_PLANE] = 0
    fields = []
    for name, label, kind, values, odd in _fields(solid):
        factor, unit = display(kind, result.units)
        quantity = {"label": label, "kind": kind, "unit": unit, "downward": False}
        shown = (values * factor).astype(np.float32)
        fields.append({"name": name, "quantity": quantity, "values": shown, "perCell": kind == "share", "odd": odd})
    unfinished = _UNFINISHED.search(note)
    return {
        "places": (places * placer.per_metre).astype(np.float32),
        "moves": (solid.at_nodes["displacement"] * placer.per_metre).astype(np.float32),
        "bricks": solid.bricks.astype(np.uint32),
        "mirrored": mirrored.tolist(),
        "fields": fields,
        "note": unfinished[0] if unfinished else "",
    }
