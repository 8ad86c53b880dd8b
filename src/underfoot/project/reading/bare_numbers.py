"""Finds numbers that have no unit in a file that is written in US units, where they are still kN and m."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from underfoot.project.inputs import inputs_of
from underfoot.project.project import Project
from underfoot.project.schema.faults import key_of
from underfoot.project.schema.ground import Ground, Layer
from underfoot.text import listed
from underfoot.units import KINDS, has_us_unit, is_us

_MOST_NAMED = 8
_MOST_LETTERS = 80  # of a key, which may hold a name of the user's
_WITHOUT_SOURCES = ("bottom", "soundings", "boreholes")  # keys of a proposal
Location = tuple[str | int, ...]
Kinds = Mapping[tuple[str, ...], tuple[str, ...]]  # by the names of a key and of its tables


def typed_values(value: Any, location: Location = ()) -> Iterator[tuple[Location, Any]]:
    """Each number and text of a parsed file. Taken before the files that it names are read into it."""
    if isinstance(value, dict | list):
        for part, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from typed_values(item, (*location, part))
    else:
        yield location, value


def with_doubt_of_bare_numbers(project: Project, typed: list[tuple[Location, Any]]) -> Project:
    """A stored project has no units at all, and so is never doubted."""
    if not any(isinstance(value, str) and _has_figures(value) and is_us(value) for _, value in typed):
        return project
    kinds = {given.family: given.kinds for given in inputs_of(project)}
    bare: dict[str, str] = {}
    in_us = in_si = 0
    for location, value in typed:
        key, kind = _key_and_kind(location, kinds)
        if not has_us_unit(kind) or (_is_bare(value) and _is_proposed(project, location)):
            continue
        if isinstance(value, str) and _has_figures(value) and re.search(r"[A-Za-z]\D*\d?$", value):
            in_us += is_us(value)
            in_si += not is_us(value)
        elif _is_bare(value):
            bare.setdefault(key, f"{key[:_MOST_LETTERS]} = {float(value):g} {KINDS[kind].stored}")
    if not bare or in_us <= in_si or (project.report.units != "US" and in_us < len(bare)):
        return project
    named = list(bare.values())
    if len(named) > _MOST_NAMED:
        named[_MOST_NAMED - 1 :] = [f"{len(named) - _MOST_NAMED + 1} more"]
    remark = (
        f"This file is in US units, but a number with no unit is always in kN and m. It is read as {listed(named)}. "
        'Write each with its unit, as in "4 ft".'
    )
    return project.model_copy(update={"remarks": tuple(dict.fromkeys((remark, *project.remarks)))})


def _is_proposed(project: Project, location: Location) -> bool:
    """Whether it is as a site file gave it. A proposal is written in kN and m, whatever the project's units."""
    match location:
        case ("ground", "layers", int(row), key, *_) if row < len(project.ground.layers):
            holder: Ground | Layer = project.ground.layers[row]
        case ("ground", key, *_):
            holder = project.ground
        case _:
            return False
    if key in _WITHOUT_SOURCES:
        return any(layer.sources for layer in project.ground.layers)
    return any(source.key == key and source.describes(holder) for source in holder.sources)


def _has_figures(text: str) -> bool:
    return bool(re.match(r"\s*[-+−]?\.?\d", text))


def _is_bare(value: Any) -> bool:
    """Zero is the same in any unit."""
    try:
        return not isinstance(value, bool) and float(value) != 0
    except (TypeError, ValueError, OverflowError):
        return False


def _key_and_kind(location: Location, kinds: Kinds) -> tuple[str, str]:
    """The key that holds the value, which may be one of a list or of a row."""
    for count in range(1, len(location) + 1):
        family = tuple(part for part in location[:count] if isinstance(part, str))
        if columns := kinds.get(family):
            column = location[-1] if isinstance(location[-1], int) else 0
            return key_of(location[:count]), columns[min(column, len(columns) - 1)]
    return "", "text"
