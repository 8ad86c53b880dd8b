"""Contours that come in frames: one for each model that is compared, or for each time.

Such a table's plot names a `series`, a column of text. The rows of each frame stand together, in the order of the
nodes. The plot's mesh serves every frame or, where they differ, the frames have that name with _1, _2 and so on.
Only the viewer draws frames, and only result.json holds them.
"""

from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from underfoot.results.parts import Plot, Table

MOST_ROWS = 250_000  # in all the frames of a result, which add about 12 MB to result.json


def has_frames(table: Table) -> bool:
    """Whether the table holds several sets of contours."""
    return bool(table.plot and table.plot.kind == "contour" and table.plot.series)


def frames_of(table: Table, meshes: Mapping[str, Any]) -> dict[str, Table]:
    """Each frame as a table of its own, by its label."""
    plot = table.plot
    assert plot
    keys = tuple(key for key in table.keys if key != plot.series)
    frames = {}
    first = 0
    for number, (label, rows) in enumerate(groupby(table[plot.series]), start=1):
        last = first + len(list(rows))
        columns = {name: values[first:last] for name, values in table.columns.items() if name != plot.series}
        mesh = plot.mesh if plot.mesh in meshes else f"{plot.mesh}_{number}"
        frames[label] = replace(table, columns=columns, keys=keys, plot=replace(plot, series="", mesh=mesh))
        first = last
    return frames


def as_frame(table: Table) -> Table | None:
    """The places and the main fields of a table of contours in plan. None if it is no such table."""
    plot = table.plot
    if not (plot and plot.kind == "contour" and "y" in table.columns) or plot.series:
        return None
    return replace(table, columns={name: table[name] for name in ("x", "y", *plot.fields)}, keys=("x", "y"))


def in_frames(title: str, series: str, frames: Mapping[str, Table], mesh: str) -> Table:
    """One table of the frames, with the columns that they all have."""
    first = next(iter(frames.values()))
    shared = [name for name in first.columns if all(name in frame.columns for frame in frames.values())]
    labels = tuple(label for label, frame in frames.items() for _ in range(len(frame)))
    columns = {name: np.concatenate([frame[name] for frame in frames.values()]) for name in shared}
    plot = Plot("contour", tuple(name for name in shared if name not in first.keys), mesh=mesh, series=series)
    return Table(title, {series: labels, **columns}, (series, *first.keys), plot, listed=False)


def without_frames(tables: Mapping[str, Table]) -> dict[str, Table]:
    """The tables that a report and a spreadsheet show."""
    return {name: table for name, table in tables.items() if not has_frames(table)}
