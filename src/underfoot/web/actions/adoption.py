"""Carries the project that a task yields into the user's own, so that what did not change keeps its words and units."""

import math
import tomllib
from contextlib import suppress
from typing import Any

from underfoot.errors import InputError
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.project.writing import in_units
from underfoot.results.record import Record
from underfoot.web.documents import for_page
from underfoot.web.processes import Message

_YIELDED = ("fitted.toml", "fewer_piles.toml")
_ROUNDING = 1e-10  # a file in US units has twelve figures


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


def adopted(text: str, project: Project, result: Record) -> Message:
    """The key "project", if the result holds one that differs from the project of that `text`."""
    yielded = next((result.files[name] for name in _YIELDED if name in result.files), None)
    if yielded is None:
        return {}
    better = Project(**tomllib.loads(yielded))
    if _same(plain(project), plain(better)):
        return {}
    written = in_units(better, project.report.units)
    merged = _merged(tomllib.loads(text), plain(project), plain(better), written)
    with suppress(InputError):
        if _same(plain(Project(**merged)), plain(better)):
            return {"project": for_page(merged)}
    return {"project": for_page(written)}
