"""Between a project file's text and the page's copy of it. Saving keeps every comment, unit and unknown key."""

import json
import math
import tomllib
from collections import defaultdict
from contextlib import suppress
from itertools import product
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array

from underfoot.project.writing import as_toml

_MOST_PAIRS = 250_000  # of changed rows that are compared. Beyond it they are written afresh


def for_page(value: Any) -> Any:
    """The value, with what JSON cannot hold turned to text."""
    if isinstance(value, dict):
        return {key: for_page(item) for key, item in value.items()}
    if isinstance(value, list):
        return [for_page(item) for item in value]
    fits_json = isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value))
    return value if fits_json else str(value)


def _update(node: Any, old: dict[str, Any], new: dict[str, Any]) -> None:
    for key in old.keys() - new.keys():
        del node[key]
    for key, value in new.items():
        before = old.get(key)
        if value == before and isinstance(value, bool) == isinstance(before, bool):
            continue
        if isinstance(value, dict) and isinstance(before, dict):
            _update(node[key], before, value)
        elif _are_rows(value) and _are_rows(before) and isinstance(node[key], AoT | Array):
            _update_rows(node[key], old[key], value)
        else:
            node[key] = value


def _are_rows(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, dict | list) for row in value)


def _cells(row: Any) -> frozenset[tuple[Any, str]]:
    return frozenset((key, repr(value)) for key, value in (row.items() if isinstance(row, dict) else enumerate(row)))


def _sources(old: list[Any], new: list[Any]) -> list[int | None]:
    """For each new row, the old one that it was, so that a comment stays with its own row."""
    was, now = ([_cells(json.loads(json.dumps(row), parse_int=float)) for row in rows] for rows in (old, new))
    places = defaultdict(list)
    for place, cells in enumerate(was):
        places[cells].append(place)
    sources = [places[cells].pop(0) if places[cells] else None for cells in now]
    left = set(range(len(old))) - set(sources)
    changed = [place for place, source in enumerate(sources) if source is None]
    if left == set(changed) and all(dict(now[place]).get("name") == dict(was[place]).get("name") for place in left):
        return [place if source is None else source for place, source in enumerate(sources)]

    def likeness(pair: tuple[int, int]) -> tuple[bool, int, int]:
        shared = now[pair[0]] & was[pair[1]]
        return any(key == "name" for key, _ in shared), len(shared), -abs(pair[0] - pair[1])

    pairs = product(changed, sorted(left)) if len(changed) * len(left) <= _MOST_PAIRS else ()
    for place, source in sorted(pairs, key=likeness, reverse=True):
        if sources[place] is None and source in left and (now[place] & was[source] or place == source):
            sources[place] = source
            left.remove(source)
    return sources


def _update_rows(rows: AoT | Array, old: list[Any], new: list[Any]) -> None:
    sources = _sources(old, new)
    nodes = list(rows)
    for place in sorted(set(range(len(old))) - set(sources), reverse=True):
        del rows[place]
    standing: list[int | None] = [*sorted(source for source in sources if source is not None)]
    for place, (source, row) in enumerate(zip(sources, new, strict=True)):
        if source is None:
            rows.insert(place, row)
            standing.insert(place, None)
            continue
        if standing[place] != source:
            del rows[standing.index(source)]
            rows.insert(place, nodes[source])
            standing.remove(source)
            standing.insert(place, source)
        if isinstance(row, dict) and isinstance(old[source], dict):
            _update(rows[place], old[source], row)
        elif row != old[source]:
            rows[place] = row


def _put_in_order(node: Any, names: list[str]) -> None:
    """A row that was renamed or moved keeps its place. A browser sorts names such as "101", so those say nothing."""
    if [name for name in node if not name.isdigit()] != [name for name in names if not name.isdigit()]:
        for name in names:
            node[name] = node.pop(name)


def saved(text: str, project: dict[str, Any]) -> str:
    """The text, changed only where the project differs from it."""
    with suppress(TOMLKitError, ValueError, TypeError, LookupError):
        document = tomlkit.parse(text)
        _update(document, for_page(tomllib.loads(text)), project)
        for key in ("combinations", "points"):
            if isinstance(project.get(key), dict):
                _put_in_order(document[key], list(project[key]))
        edited = document.as_string()
        if for_page(tomllib.loads(edited)) == project:
            return edited
    comments = [line for line in text.splitlines() if line.lstrip().startswith("#")]
    return "\n".join([*comments, as_toml(project)])


def with_ground(text: str, project: dict[str, Any], ground: str) -> str:
    """The project's text with a proposed `ground`, whose comments say where each value came from."""
    others = {key: value for key, value in project.items() if key != "ground"}
    return f"{saved(text, others).rstrip()}\n\n{ground}"
