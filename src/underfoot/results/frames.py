"""Contours that come in frames: one for each model that is compared, or for each time.

Such a table's plot names a `series`, a column of text. The rows of each frame stand together, in the order of the
nodes. The plot's mesh serves every frame or, where they differ, the frames have that name with _1, _2 and so on.
"""

from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from underfoot.results.parts import Table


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


def in_frames(title: str, series: str, frames: Mapping[str, Table], mesh: str, note: str = "") -> Table:
    """One table of the frames, with the columns that they all have."""
    first = next(iter(frames.values()))
    assert first.plot
    shared = [name for name in first.columns if all(name in frame.columns for frame in frames.values())]
    labels = tuple(label for label, frame in frames.items() for _ in range(len(frame)))
    columns = {name: np.concatenate([frame[name] for frame in frames.values()]) for name in shared}
    keys = (series, *(key for key in first.keys if key in shared))
    fields = tuple(name for name in first.plot.fields if name in shared)
    plot = replace(first.plot, fields=fields, mesh=mesh, series=series, extremes=())
    return Table(title, {series: labels, **columns}, keys, plot, note, listed=False)
