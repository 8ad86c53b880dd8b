"""Carries the project that a task yields into the user's own, so that what did not change keeps its words and units."""

import math
import re
import tomllib
from contextlib import suppress
from typing import Any

from underfoot.errors import InputError
from underfoot.project.inputs import inputs_of
from underfoot.project.plain import plain, with_values
from underfoot.project.project import Project
from underfoot.project.schema.annotations import measure_in
from underfoot.project.schema.faults import Location
from underfoot.project.writing import in_units
from underfoot.report.governing import failed_cases
from underfoot.results.record import Record
from underfoot.units import System, conversion, display, has_us_unit, shown_kind
from underfoot.web.documents import for_page
from underfoot.web.processes import Message

_FITTED = "fitted.toml"
_YIELDED = (_FITTED, "fewer_piles.toml")
_ROUNDING = 1e-10  # a file in US units has twelve figures
_FIGURES = 4  # of a fitted value


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_ROUNDING)
    return bool(first == second)


def _merged(typed: Any, before: Any, after: Any, written: Any) -> Any:
    """`typed` was read as `before`, and `written` is how `after` is typed."""
    if _same(before, after):
        return typed
    if all(isinstance(value, dict) for value in (typed, before, after)):
        merged = {key: value for key, value in typed.items() if key in after or key not in before}
        for key in after:
            if not _same(before.get(key), after[key]):
                merged[key] = _merged(typed.get(key), before.get(key), after[key], written[key])
        return merged
    if all(isinstance(value, list) and len(value) == len(after) for value in (after, typed, before)):
        return list(map(_merged, typed, before, after, written))
    return written


def _unit_at(typed: Any, location: Location) -> str:
    """The unit that the user wrote there, or in the first of a pair."""
    try:
        for part in location:
            typed = typed[part]
    except (LookupError, TypeError):
        return ""
    first = typed[0] if isinstance(typed, list) else typed
    match = re.fullmatch(r"\s*[-+.\d]+(?:[eE][-+]?\d+)?\s*+([A-Za-z°%].*?)?\s*", str(first))
    return (match and match[1]) or ""


def _tidy_number(value: float, kind: str, unit: str, system: System) -> float | str:
    if not unit and system == "US" and has_us_unit(kind):
        unit = display(kind, system)[1]
    number = float(f"{value / (conversion(unit, kind) if unit else 1):.{_FIGURES}g}")
    return f"{number:.12g} {unit}" if unit else number


def _tidy_values(typed: Any, project: Project, better: Project) -> dict[Location, Any]:
    """The fitted values as one would type them: rounded, in the user's unit, and once if top and bottom are alike."""
    before = {given.location: given.value for given in inputs_of(project)}
    system = project.report.units
    changes: dict[Location, Any] = {}
    for given in inputs_of(better):
        measure = measure_in(given.annotation)
        numbers = given.value if isinstance(given.value, tuple) else (given.value,)
        is_same = _same(plain(given.value), plain(before.get(given.location)))
        if is_same or not measure or not all(isinstance(number, float) for number in numbers):
            continue
        kind = shown_kind(given.family[-1], measure.kind, system)
        tidy = [_tidy_number(number, kind, _unit_at(typed, given.location), system) for number in numbers]
        is_one = not isinstance(given.value, tuple) or (measure.shape == "range" and tidy[0] == tidy[1])
        changes[given.location] = tidy[0] if is_one else tidy
    return changes


def adopted(text: str, project: Project, result: Record) -> Message:
    """The key "project", if the result is solved and holds one that differs from the project of that `text`."""
    yielded = next((result.files[name] for name in _YIELDED if name in result.files), None)
    if yielded is None or failed_cases(result):
        return {}
    better = Project(**tomllib.loads(yielded))
    if _same(plain(project), plain(better)):
        return {}
    written = in_units(better, project.report.units)
    typed = tomllib.loads(text)
    merged = _merged(typed, plain(project), plain(better), written)
    with suppress(InputError):
        if _same(plain(Project(**merged)), plain(better)):
            written = merged
    if _FITTED in result.files:
        # Rounding may take a value past what its key allows.
        with suppress(InputError):
            tidy = with_values(written, _tidy_values(typed, project, better))
            Project(**tidy)
            written = tidy
    return {"project": for_page(written)}
