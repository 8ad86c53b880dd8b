"""What the viewer is told of a result, in the units that are shown. browser/viewer/result.js has its types."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from underfoot.report.plotted import shown
from underfoot.report.viewer.opening import opening_of
from underfoot.report.viewer.packing import packed
from underfoot.report.viewer.prose import prose_of, prose_of_case
from underfoot.report.viewer.space import space_of
from underfoot.report.viewer.things import things_of
from underfoot.report.viewer.walls import with_walls_named
from underfoot.report.wording import listing, noise_of
from underfoot.results.frames import frames_of, has_frames
from underfoot.results.matrix import matrix_column, matrix_columns
from underfoot.results.parts import Case, Drawing, Quantity, Table
from underfoot.results.record import Record
from underfoot.units import System, display

Described = dict[str, Any]


def _column(result: Record, table: Table, name: str) -> Any:
    if isinstance(table[name], tuple):
        return table[name]
    # Seven figures are plenty for a field, but not for a place on a national grid.
    is_field = table.plot and table.plot.kind == "contour" and name not in table.keys
    return shown(result, table, name).astype(np.float32 if is_field else np.float64)


def _matrix(result: Record, table: Table) -> Described:
    """Each cell has the unit of its row's action, per that of its column's movement."""
    worded = listing(result, table)
    numbers = matrix_columns(table.columns)
    columns: Described = {"stiffness": table["stiffness"], "action": [row[1] for row in worded.rows]}
    columns |= {name: matrix_column(table.columns, name, result.units)[0].astype(np.float64) for name in numbers}
    quantities = {
        name: _quantity(Quantity(label, "number" if name in numbers else "text", ""), result.units)
        for name, label in zip(columns, worded.header, strict=True)
    }
    return {"length": len(table), "columns": columns, "quantities": quantities, "note": worded.note}


def _table(result: Record, table: Table) -> Described:
    about = {"title": table.title, "keys": table.keys, "plot": table.plot, "note": table.note}
    if matrix_columns(table.columns):
        return about | _matrix(result, table)
    if has_frames(table):
        by_label = frames_of(table, result.meshes)
        frames = [{"label": label, "table": _table(result, frame)} for label, frame in by_label.items()]
        return about | {"length": 0, "columns": {}, "frames": frames}
    columns = {name: _column(result, table, name) for name in table.columns}
    return about | {"length": len(table) if columns else 0, "columns": columns}


def _tables(result: Record, tables: Mapping[str, Table]) -> Described:
    return {name: _table(result, table) for name, table in tables.items()}


def _case(result: Record, name: str, case: Case) -> Described:
    summary = {
        key: value * display(result.quantities[key].kind, result.units)[0] for key, value in case.summary.items()
    }
    about = {"name": name, "status": case.status, "reason": case.reason} | prose_of_case(result, case)
    return about | {"summary": summary, "tables": _tables(result, case.tables)}


def _quantity(meaning: Quantity, system: System) -> Described:
    factor, unit = display(meaning.kind, system)
    noise = noise_of(meaning.kind) * factor
    return {"label": meaning.label, "kind": meaning.kind, "unit": unit, "downward": meaning.downward, "noise": noise}


def described_drawing(drawing: Drawing, per_metre: float = 1.0) -> Described:
    """The drawing, with its lengths scaled."""
    shapes = [
        {"role": shape.role, "label": shape.label, "points": np.multiply(shape.points, per_metre).tolist()}
        for shape in drawing.shapes
    ]
    return {"title": drawing.title, "view": drawing.view, "shapes": shapes}


def description_of(result: Record) -> Described:
    """Everything that the viewer shows of the result."""
    result = with_walls_named(result)
    per_metre, length_unit = display("length", result.units)
    return {
        "title": result.title,
        "subject": result.subject,
        "model": result.model,
        "length": {"unit": length_unit, "perMetre": per_metre},
        **prose_of(result),
        "opening": opening_of(result),
        "things": things_of(result),
        "quantities": {name: _quantity(meaning, result.units) for name, meaning in result.quantities.items()},
        "cases": [_case(result, name, case) for name, case in result.cases.items()],
        "envelope": result.envelope and _tables(result, result.envelope.tables),
        "tables": _tables(result, result.tables),
        "meshes": {name: np.asarray(triangles, np.uint32) for name, triangles in result.meshes.items()},
        "drawings": {name: described_drawing(drawing, per_metre) for name, drawing in result.drawings.items()},
        "space": space_of(result),
    }


def view_data(result: Record) -> bytes:
    """The description, packed for a browser."""
    return packed(description_of(result))
