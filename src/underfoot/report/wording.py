"""Values and headings as text, in a result's display units."""

import math
from collections.abc import Iterable, Iterator, Mapping

from underfoot.results.matrix import STORED_UNITS, action_unit, matrix_column, matrix_columns, movement_unit
from underfoot.results.parts import Listing, Table
from underfoot.results.record import Record
from underfoot.units import System, display, figure, ratio

# Stored values below this are rounding, except for plain numbers such as the equilibrium error.
NOISE = 1e-8
# Radians. The iterations on a continuum leave a symmetric raft with a tilt of up to a quarter of this.
_ROTATION_NOISE = 2e-7
_LONGEST_NUMBER = 18  # characters, with its unit


def noise_of(kind: str) -> float:
    """The stored value below which one of this kind is worded as zero."""
    return {"number": 0.0, "compressibility": 0.0, "rotation": _ROTATION_NOISE}.get(kind, NOISE)


def number(value: float | str, kind: str, system: System) -> str:
    """A stored value as text in the display units, without its unit."""
    if isinstance(value, str):
        return value
    if math.isnan(value):
        return ""
    if kind == "slope":
        return ratio(value)
    if kind == "ratio":
        # A utilisation that fails must not read as 1.00.
        return f"{max(value, 1.001):.3f}" if 1 < value < 1.005 else f"{value:.2f}"
    if kind == "share":
        value = round(value, 4)
    if abs(value) < noise_of(kind):
        return "0"
    shown = value * display(kind, system)[0]
    # Coordinates keep their millimetres, however far from the origin they are.
    return figure(round(shown, 3), 12) if kind == "length" and abs(shown) >= 1 else figure(shown)


def unit_of(result: Record, name: str) -> str:
    """The unit in which a quantity is shown."""
    return display(result.quantities[name].kind, result.units)[1]


def with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def heading(result: Record, name: str) -> str:
    """A quantity's label, with its unit."""
    return with_unit(result.quantities[name].label, unit_of(result, name))


def by_quantity(result: Record, title: str, columns: Mapping[str, Mapping[str, float]], most: int) -> Iterator[Listing]:
    """One row a quantity and one column an entry, in as many tables as it takes."""
    labels = list(columns)
    for first in range(0, len(labels), most):
        shown = {label: columns[label] for label in labels[first : first + most]}
        rows = []
        for name in dict.fromkeys(name for values in shown.values() for name in values):
            kind = result.quantities[name].kind
            cells = (number(values.get(name, math.nan), kind, result.units) for values in shown.values())
            rows.append((heading(result, name), *cells))
        yield Listing(title, ("", *shown), tuple(rows))


def listing(result: Record, table: Table, rows: Iterable[int] | None = None) -> Listing:
    """A table of numbers, or some `rows` of it, as one of text."""
    if matrix_columns(table.columns):
        return _matrix_listing(result, table)
    kinds = {name: result.quantities[name].kind for name in table.columns}
    cells = tuple(
        tuple(number(table[name][row], kind, result.units) for name, kind in kinds.items())
        for row in (range(len(table)) if rows is None else rows)
    )
    return Listing(table.title, tuple(heading(result, name) for name in kinds), cells, table.note)


def _matrix_listing(result: Record, table: Table) -> Listing:
    """A stiffness matrix has the unit of each action beside its row, and that of each movement over its column."""
    system = result.units
    columns = {
        "Stiffness": table["stiffness"],
        "Action": [with_unit(action, action_unit(action, system)[1]) for action in table["action"]],
    }
    for name in matrix_columns(table.columns):
        label = f"Per {movement_unit(name, system)[1]} of {result.quantities[name].label.lower()}"
        columns[label] = [figure(value) for value in matrix_column(table.columns, name, system)[0]]
    rows = tuple(zip(*columns.values(), strict=True))
    return Listing(table.title, tuple(columns), rows, table.note.replace(STORED_UNITS, "").strip())


def counted(count: int, noun: str) -> str:
    """As in "1 case" and "2 cases"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def worded(table: Listing) -> list[bool]:
    """Which columns hold words, and so line up on the left."""
    return [
        any(row[place][:1].isalpha() or len(row[place]) > _LONGEST_NUMBER for row in table.rows)
        for place in range(len(table.header))
    ]
