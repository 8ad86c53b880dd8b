"""Finds what a stored result lacks, if it was edited or damaged, before the viewer meets it in a browser."""

from collections.abc import Iterator

import numpy as np

from underfoot.results.frames import frames_of, has_frames
from underfoot.results.parts import Plot, Table
from underfoot.results.record import Record
from underfoot.text import quoted

_CHECK = ("check", "place", "demand", "utilisation", "combination", "clause", "verdict")
# The columns that the viewer reads by name.
_NEEDED = {
    "design": _CHECK,
    "checks": _CHECK,
    "working": ("check", "place", "step", "formula", "numbers", "value"),
    "check_members": ("place", "group_member"),
    "clauses": ("clause", "meaning", "confirmed_against"),
}


def flaws_of(result: Record) -> Iterator[str]:
    """Each as a clause of a sentence."""
    for owner in (*result.cases.values(), result.envelope, result):
        for name, table in owner.tables.items() if owner else ():
            needed = _NEEDED.get(name, ()) if owner is result and "design" in result.tables else ()
            yield from (f"the table {quoted(name)} {flaw}" for flaw in _table_flaws(result, table, needed))
    for name, drawing in result.drawings.items():
        if any({len(point) for point in shape.points} != {2} for shape in drawing.shapes):
            yield f"the drawing {quoted(name)} has a shape without its points"
    for name, listing in result.inputs.items():
        if any(len(row) != len(listing.header) for row in listing.rows):
            yield f"the input {quoted(name)} has rows of different lengths"


def _table_flaws(result: Record, table: Table, needed: tuple[str, ...]) -> Iterator[str]:
    plot = table.plot
    drawn = (*plot.fields, *filter(None, [plot.series]), plot.along) if plot else ()
    if missing := [name for name in (*needed, *table.keys, *drawn) if name not in table.columns]:
        yield f"has no column {quoted(missing[0])}"
    for name, values in table.columns.items():
        if name not in result.quantities:
            yield f"has a column {quoted(name)} of no known quantity"
        is_mixed = set(map(type, values)) - {str} if isinstance(values, tuple) else np.ndim(values) != 1
        if is_mixed or (plot and name in (*plot.fields, plot.along) and isinstance(values, tuple)):
            yield f"has a value of the wrong type in its column {quoted(name)}"
        if len(values) != len(table):
            yield "has columns of different lengths"
    if plot and plot.kind == "contour":
        frames = frames_of(table, result.meshes).values() if has_frames(table) else [table]
        if not all(frame.plot and _fits(result, frame.plot, len(frame)) for frame in frames):
            yield "does not match its mesh"


def _fits(result: Record, plot: Plot, nodes: int) -> bool:
    triangles = np.asarray(result.meshes.get(plot.mesh, ()))
    return triangles.shape[1:] == (3,) and bool(0 <= triangles.min() <= triangles.max() < nodes)
