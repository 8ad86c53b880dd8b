"""Writes the numbers that were read from files in those files' own units, as "150 kip" and not 667.2332422890751."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from underfoot.project.project import Project
from underfoot.project.reading.bare_numbers import Location, typed_values
from underfoot.project.reading.spreadsheet.cells import unit_size, with_kips
from underfoot.project.reading.units_read import UnitsRead, tidy
from underfoot.project.schema.annotations import kinds_in
from underfoot.project.schema.faults import tables_in
from underfoot.units import KINDS, conversion, is_us

Family = tuple[str, ...]  # a key with its tables, and without its rows


@cache
def _kinds_of(family: Family) -> tuple[str, ...]:
    """The kind of quantity at a key or, for rows, that of each column."""
    tables: list[Any] = [Project]
    annotations = []
    for key in family:
        annotations = [table.model_fields[key].rebuild_annotation() for table in tables if key in table.model_fields]
        tables = [inner for annotation in annotations for inner in tables_in(annotation)]
    return next(filter(None, map(kinds_in, annotations)), ())


def _sizes(noted: UnitsRead, kind: str) -> Iterator[tuple[str, float]]:
    """The units that were read and are of that kind."""
    for unit in noted:
        with suppress(ValueError):
            yield unit, unit_size(unit, kind) if unit else 1.0


def _units_for(numbers: list[float], kind: str, noted: UnitsRead) -> list[tuple[str, float]]:
    """Each number's unit and its size. One that no cell held, as from a drawing, takes the tidiest unit."""
    sizes = dict(_sizes(noted, kind))

    def held(number: float, unit: str) -> bool:
        return tidy(abs(number) / sizes[unit]) in noted[unit]

    def rank(unit: str) -> tuple[int, bool, int]:
        letters = sum(len(repr(tidy(number / sizes[unit]))) for number in numbers)
        return -sum(held(number, unit) for number in numbers if number), not unit, letters

    ranked = sorted(sizes, key=rank)
    if not ranked:
        return [("", 1.0)] * len(numbers)
    units = (next((unit for unit in ranked if number and held(number, unit)), ranked[0]) for number in numbers)
    return [(unit, sizes[unit]) for unit in units]


@cache
def _spelling(unit: str, kind: str) -> str:
    """As a project spells it, which is stricter than a heading."""
    for text in (unit, with_kips(unit)):
        with suppress(ValueError):
            conversion(text, kind)
            return text
    return ""


def is_in_us(project: Any) -> bool:
    """Whether the bare numbers of a project would be doubted."""
    report = project.get("report")
    if isinstance(report, dict) and str(report.get("units")).upper() == "US":
        return True
    return any(isinstance(value, str) and value[:1].isdigit() and is_us(value) for _, value in typed_values(project))


def put_in_own_units(
    data: dict[str, Any], read: list[tuple[Location, Any]], noted: UnitsRead, in_us: bool
) -> set[Family]:
    """Rewrites in `data` the values that were `read`. Gives the keys of those that came with no unit."""
    columns: defaultdict[tuple[Family, str, int], list[tuple[Location, float]]] = defaultdict(list)
    for location, value in read:
        family = tuple(part for part in location if isinstance(part, str))
        if isinstance(value, float) and (kinds := _kinds_of(family)):
            place = min(location[-1], len(kinds) - 1) if isinstance(location[-1], int) else 0
            columns[family, kinds[place], place].append((location, value))
    in_us = in_us or any(is_us(with_kips(unit)) for unit in noted)
    bare = set()
    for (family, kind, _), cells in columns.items():
        if not KINDS[kind].stored:
            continue
        units = _units_for([value for _, value in cells], kind, noted)
        for (location, value), (unit, size) in zip(cells, units, strict=True):
            holder: Any = data
            for part in location[:-1]:
                holder = holder[part]
            if not unit and value:
                bare.add(family)
            if unit and (size != 1 or (in_us and kind != "angle")):
                own = _spelling(unit, kind)
                holder[location[-1]] = f"{value / (size if own else 1):.13g} {own or KINDS[kind].stored}"
    return bare
