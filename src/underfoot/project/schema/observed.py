"""Settlements that were read against time."""

from datetime import date
from typing import Annotated, Any

from underfoot.project.schema.table import Table, required
from underfoot.project.schema.values import Measure, Plain, Point, Rows, read_label
from underfoot.text import quoted


def read_date(value: Any) -> str:
    """A date, or its text, as year-month-day."""
    try:
        return date.fromisoformat(str(value).strip()[:10]).isoformat()
    except ValueError:
        raise ValueError(f"is {quoted(value)}. Write the year, the month and the day, as in 2024-03-01.") from None


Date = Annotated[str, Plain(read_date)]
_READINGS = Rows((Measure("time", least=-1e6, most=1e6), Measure("movement")), 1, '[[day, "12 mm"], ...]')


class ObservedPoint(Table):
    """The settlement readings at one point. Only the changes since the first reading are used."""

    point: Annotated[str, Plain(read_label)] = required("The name of the point, as given in [points].")
    readings: Annotated[tuple[Point, ...], _READINGS] = required(
        "Rows of the time since loading began and the settlement at that time."
    )
