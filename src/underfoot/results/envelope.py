"""Extremes over the cases."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from underfoot.frozen import Deferred
from underfoot.results.frames import without_frames
from underfoot.results.parts import Case, Envelope, Quantity, Table

_SIDES = {"both": ("max", "min"), "max": ("max",), "min": ("min",), "none": ()}


def envelope_of(cases: Mapping[str, Case], quantities: Mapping[str, Quantity]) -> Envelope | None:
    """The extremes over the solved cases, or None if there are fewer than two."""
    solved = {name: case for name, case in cases.items() if case.status == "solved"}
    if len(solved) < 2:
        return None
    summary = {}
    governing = {}
    for name in dict.fromkeys(name for case in solved.values() for name in case.summary):
        sense = quantities[name].envelope
        if sense != "none":
            values = {label: case.summary[name] for label, case in solved.items() if name in case.summary}
            # A value that may go either way is worst where it is largest in size.
            ranks = {label: {"max": value, "min": -value, "both": abs(value)}[sense] for label, value in values.items()}
            governing[name] = max(ranks, key=ranks.__getitem__)
            summary[name] = values[governing[name]]
    return Envelope(summary, governing, Deferred(lambda: _tables(list(solved.values()), quantities)))


def _tables(cases: list[Case], quantities: Mapping[str, Quantity]) -> dict[str, Table]:
    tables = {}
    for name, first in without_frames(cases[0].tables).items():
        alike = [case.tables[name] for case in cases if name in case.tables]
        same = len(alike) == len(cases) and all(_same_rows(first, table) for table in alike)
        if first.keys and same and all(list(table.columns) == list(first.columns) for table in alike):
            extremes = _extremes(alike, quantities)
            if len(extremes.columns) > len(first.keys):
                tables[name] = extremes
    return tables


def _same_rows(first: Table, second: Table) -> bool:
    return all(np.array_equal(first[key], second[key]) for key in first.keys)


def _extremes(tables: list[Table], quantities: Mapping[str, Quantity]) -> Table:
    first = tables[0]
    columns = {key: first[key] for key in first.keys}
    drawn = []
    for name in (name for name in first.columns if name not in first.keys):
        for side in _SIDES[quantities[name].envelope]:
            columns[f"{side}_{name}"] = getattr(np, side)([table[name] for table in tables], axis=0)
            if first.plot and name in first.plot.fields:
                drawn.append(f"{side}_{name}")
    plot = None
    if first.plot and drawn:
        plot = replace(first.plot, fields=first.plot.extremes or tuple(drawn), extremes=())
    # A title may end with its case's own time, which is not the envelope's.
    title = first.title if all(table.title == first.title for table in tables) else first.title.partition(", at ")[0]
    return replace(first, title=title, columns=columns, plot=plot)
