"""Draws any table as its `plot` asks."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from underfoot.report.contours import contour_figure
from underfoot.report.diagrams import diagram_figure
from underfoot.report.drawings import drawing_figure
from underfoot.report.style import styled
from underfoot.results.frames import without_frames
from underfoot.results.parts import Table
from underfoot.results.record import Record
from underfoot.text import quoted, suggestion


def figure_for(result: Record, quantity: str | None, case: str | None) -> Figure:
    """The figure of a drawing, of a table, or of the first table that has the quantity."""
    if quantity and quantity in result.drawings:
        with styled():
            return drawing_figure(result.drawings[quantity], result.units)
    if case is not None and case not in result.cases:
        raise KeyError(f"There is no case {quoted(case)}. {suggestion(case, result.cases)}")
    chosen = next((entry for name, entry in result.cases.items() if case in (None, name) and entry.tables), None)
    holders = (chosen, result, result.envelope)
    named = [entry for holder in holders if holder for entry in without_frames(holder.tables).items() if entry[1].plot]
    tables = [table for _, table in named]
    if not tables or (case and not chosen):
        raise ValueError("There is nothing to plot without equilibrium.")
    for table in tables:
        if quantity is None or quantity in table.columns:
            return table_figure(result, table, [quantity] if quantity else None)
    for name, table in named:
        if name == quantity:
            return table_figure(result, table)
    names = [name for table in tables for name in table.columns if name not in table.keys]
    names += [name for name, _ in named]
    raise KeyError(f"{quoted(quantity)} cannot be plotted. {suggestion(str(quantity), [*names, *result.drawings])}")


def table_figure(result: Record, table: Table, fields: Sequence[str] | None = None) -> Figure:
    """The figure of some columns of a table, by default those that its plot names."""
    assert table.plot
    with styled():
        draw = contour_figure if table.plot.kind == "contour" else diagram_figure
        return draw(result, table, table.plot, fields or table.plot.fields)
