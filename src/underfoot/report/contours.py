"""Draws fields over a mesh as filled contours."""

import math
import textwrap
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import CenteredNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from underfoot.arrays import Floats, cross
from underfoot.report.drawings import BELOW, TITLE, grid_ticks, left_margin, set_title
from underfoot.report.grid import Grid, grid_of
from underfoot.report.lettering import BUBBLE, Lettering
from underfoot.report.plotted import shown
from underfoot.report.shapes import outline
from underfoot.report.style import INK, ORANGE, PAGE_WIDTH
from underfoot.report.wording import NOISE, heading, number
from underfoot.results.parts import Plot, Table
from underfoot.results.record import Record
from underfoot.units import System, display, figure

_USUAL_AREA = 0.97  # of the whole. A peak on the rest must not use up all of the colours
_PEAK_RATIO = 1.5  # of a peak to the usual value, above which the colours stop at the usual
_LEAST_RANGE = 0.01  # of the values, so that a field that is uniform but for rounding is drawn as uniform
_LEAST_NEGATIVE = 0.02  # of the greatest value, for the colours to show the sign
_SLENDER = 0.3  # height over width, up to which a panel takes the width of the page
_UNIFORM = 1e-4  # of the values: a range with no extremes worth marking
_WIDESPREAD = 0.05  # of the nodes
_MARGIN = 0.025  # of a plan's longer side
# In inches
_TALLEST = {"SI": 4.6, "US": 4.25}  # with its margins, so that two fit a page, of A4 or of letter size
_BARE = 0.08
_TALLEST_OF_MANY = 3.0
_TITLE_LINE = 0.14
_BAR = 0.62  # with its numbers
_BAR_WIDTH = 0.1
_LABEL_SPACING = 0.2
_SHORTEST_BAR = 0.6
# The darkest shades are left out, so that names can be read over any.
_RISING = ListedColormap(colormaps["YlGnBu"](np.linspace(0.0, 0.72, 128)))
_SIGNED = ListedColormap(colormaps["RdBu"](np.linspace(0.12, 0.88, 129)))


class _Panels(NamedTuple):
    """Where the panels stand, in inches."""

    across: int
    cell: Floats  # of a panel with its margins
    corner: Floats  # of the axes in their cell
    size: Floats  # of the axes
    bubbles: float


def _panels(count: int, limits: Floats, named: bool, system: System) -> _Panels:
    """`limits` are the least and the greatest coordinates. Panels on a `named` grid need no ticks."""
    span = limits[1] - limits[0]
    across = 2 if count > 1 and span[1] / span[0] > _SLENDER else 1
    bubbles = BUBBLE if named else 0.0
    corner = np.array([_BARE, _BARE] if named else [left_margin(limits), BELOW])
    tallest = _TALLEST[system] - corner[1] - bubbles if count == 1 else _TALLEST_OF_MANY
    room = np.array([PAGE_WIDTH / across - corner[0] - bubbles - _BAR, tallest])
    size = span * (room / span).min()
    title = TITLE + (_TITLE_LINE if across == 2 else 0.0)
    cell = np.array([PAGE_WIDTH / across, corner[1] + max(size[1], _SHORTEST_BAR) + bubbles + title])
    return _Panels(across, cell, corner, size, bubbles)


def contour_figure(result: Record, table: Table, plot: Plot, fields: Sequence[str]) -> Figure:
    """One panel for each field, in plan or in section. A field alone is drawn large, with the columns' names."""
    upward = "y" if "y" in table.columns else "depth"
    places = np.column_stack([shown(result, table, "x"), shown(result, table, upward)])
    mesh = Triangulation(places[:, 0], places[:, 1], result.meshes[plot.mesh])
    areas = _nodal_areas(mesh)
    plan = result.drawings.get(f"{plot.mesh}_plan", result.drawings.get("plan")) if upward == "y" else None
    grid = grid_of(plan) if plan else Grid([], [])
    margin = _MARGIN * np.ptp(places, axis=0).max() if plan else 0.0
    limits = np.array([places.min(axis=0) - margin, places.max(axis=0) + margin])
    panels = _panels(len(fields), limits, grid.named, result.units)
    down = math.ceil(len(fields) / panels.across)
    inches = panels.cell * [panels.across, down]
    sheet = Figure(tuple(inches))
    scale = display("length", result.units)[0]
    for place, name in enumerate(fields):
        row, column = divmod(place, panels.across)
        corner = panels.cell * [column, down - 1 - row] + panels.corner
        axes = sheet.add_axes((*(corner / inches), *(panels.size / inches)))
        axes.set(xlim=limits[:, 0], ylim=limits[:, 1] if upward == "y" else limits[::-1, 1])
        filled = _fill(axes, mesh, shown(result, table, name), areas, result.quantities[name].kind)
        _colour_bar(sheet, filled, corner + np.array([panels.size[0] + panels.bubbles + 0.08, 0]), panels.size[1])
        lettering = Lettering(axes, scale)
        lettering.grid(grid)
        if not grid.named:
            axes.set(xlabel=heading(result, "x"), ylabel="" if column else heading(result, upward))
            grid_ticks(axes, lettering, grid, scale)
        else:
            axes.set_axis_off()
        _mark_extremes(result, table, name, axes, lettering, places)
        if plan:
            outline(axes, plan, scale)
        if plan and len(fields) == 1:
            lettering.names(plan, ("label",))
        set_title(axes, _title(result, table, name, 50 if panels.across == 2 else 110), panels.bubbles, 8)
    return sheet


def _title(result: Record, table: Table, name: str, width: int) -> str:
    kind = result.quantities[name].kind
    extent = "\xa0to\xa0".join(number(float(pick(table[name])), kind, result.units) for pick in (np.min, np.max))
    return textwrap.fill(f"{heading(result, name)}: {extent}", width)


def _colour_bar(sheet: Figure, filled: Any, corner: Floats, height: float) -> None:
    """A strip of the bands, which ends in a point if the top one has no limit. Matplotlib's own is slow to draw."""
    inches = sheet.get_size_inches()
    colours = filled.get_facecolor()
    height = max(height, _SHORTEST_BAR)
    edges = corner[1] + np.linspace(0, height, len(colours) + 1)
    left = corner[0]
    right = left + _BAR_WIDTH
    bands = np.array([[(left, low), (right, low), (right, high), (left, high)] for low, high in pairwise(edges)])
    if filled.extend == "max":
        bands[-1, 2:, 0] = (left + right) / 2
    style: dict[str, Any] = {"facecolors": colours, "edgecolors": INK, "linewidths": 0.3}
    sheet.add_artist(PolyCollection(list(bands / inches), transform=sheet.transFigure, **style))
    step = math.ceil(_LABEL_SPACING * len(colours) / height)
    for level, edge in zip(filled.levels[::step], edges[::step], strict=False):
        text = figure(level if abs(level) > _UNIFORM * np.ptp(filled.levels) else 0.0, 6)
        sheet.text((right + 0.04) / inches[0], edge / inches[1], text, fontsize=7, va="center")


def _mark_extremes(result: Record, table: Table, name: str, axes: Axes, lettering: Lettering, places: Floats) -> None:
    """Of an envelope, only its own side. A floor, such as nothing or the minimum steel, is not marked."""
    values = table[name]
    if np.ptp(values) <= max(NOISE, _UNIFORM * np.abs(values).max()):
        return
    for side, row, marker in (("max", values.argmax(), "^"), ("min", values.argmin(), "v")):
        is_floor = (side == "min" or not values[row]) and np.mean(values == values[row]) > _WIDESPREAD
        if is_floor or name.startswith("min_" if side == "max" else "max_"):
            continue
        axes.plot(*places[row], marker, color=ORANGE, markersize=6, markeredgecolor="white", clip_on=False, zorder=5)
        text = f"{side} {number(float(values[row]), result.quantities[name].kind, result.units)}"
        lettering.flag(text, places[row])


def _nodal_areas(mesh: Triangulation) -> Floats:
    """In proportion to the area of the triangles at each node."""
    corners = np.column_stack([mesh.x, mesh.y])[mesh.triangles]
    sizes = np.abs(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    return np.bincount(mesh.triangles.ravel(), np.repeat(sizes, 3), len(mesh.x))


def _fill(axes: Axes, mesh: Triangulation, values: Floats, areas: Floats, kind: str) -> Any:
    low = values.min()
    order = np.argsort(values)
    usual = values[order[np.searchsorted(np.cumsum(areas[order]), _USUAL_AREA * areas.sum())]]
    capped = kind in ("pressure", "subgrade modulus") and values.max() > _PEAK_RATIO * usual > 0
    high = usual if capped else values.max()
    spare = max(0.0, _LEAST_RANGE * (max(-low, high) or 1.0) - (high - low)) / 2
    levels = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(low - spare, high + spare)
    signed = low < -_LEAST_NEGATIVE * high
    colours = {"cmap": _SIGNED, "norm": CenteredNorm(0, np.abs(levels).max())} if signed else {"cmap": _RISING}
    inset = 1e-9 * np.ptp(levels)
    clipped = np.clip(values, levels[0] + inset, np.inf if capped else levels[-1] - inset)
    filled = axes.tricontourf(mesh, clipped, levels, extend="max" if capped else "neither", **colours)
    # As an image, a field takes the same room however fine its mesh.
    filled.set_rasterized(True)
    return filled
