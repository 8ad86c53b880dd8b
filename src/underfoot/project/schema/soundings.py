"""The readings of a cone."""

from itertools import pairwise
from typing import Annotated, Any

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Coordinate, Measure, Rows, Text, is_list

MOST_READINGS = 20_000
MOST_RESISTANCE = 200_000.0  # kPa
MOST_FRICTION = 10_000.0  # kPa
LEAST_PEAK = 150.0  # kPa. A sounding that never reaches this was typed in MPa
_COLUMNS = (
    Measure("length", least=0, most=1000),
    Measure("pressure", least=0, most=MOST_RESISTANCE),
    Measure("pressure", least=0, most=MOST_FRICTION),
)


class _Readings(Rows):
    """Rows that go down from the surface."""

    def read(self, value: Any) -> tuple[tuple[float, ...], ...]:
        if is_list(value) and len(value) > MOST_READINGS:
            raise ValueError(f"has {len(value):,} entries, above the limit of {MOST_READINGS:,}. Thin them out.")
        rows = super().read(value)
        for number, (above, below) in enumerate(pairwise(rows), 2):
            if below[0] < above[0]:
                raise ValueError(f"entry {number} is above the one before it. List one sounding, from the top down.")
        if rows[0][0] == rows[-1][0]:
            raise ValueError("are all at one depth. Give the readings from the top of the sounding to its bottom.")
        if max(row[1] for row in rows) < LEAST_PEAK:
            raise ValueError(f'have no cone resistance above {LEAST_PEAK:g} kPa. Give kPa, or a unit, as in "12 MPa".')
        return rows


class Sounding(Table):
    """One cone penetration test (CPT). The `cone` laws use its readings instead of the layers' values."""

    name: Text = required("The name of the sounding in the report.")
    x: Coordinate | None = optional(
        "The x coordinate of the sounding, on the same axes as the foundation. Each pile uses the nearest sounding."
    )
    y: Coordinate | None = optional(
        "The y coordinate of the sounding. If any sounding lacks x or y, every pile uses the first sounding."
    )
    readings: Annotated[tuple[tuple[float, ...], ...], _Readings(_COLUMNS, 2, "[[depth, qc, fs], ...]")] = required(
        "The cone's readings, with a sleeve friction of 0 where it was not measured. Give rows of depth, cone "
        "resistance and sleeve friction, or the name of a CSV or XLSX file that holds them."
    )
