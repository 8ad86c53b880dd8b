"""Puts loads on the drawing's columns and walls, by the labels that name them."""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from underfoot.errors import Fault, InputError
from underfoot.project.reading.drawing.dxf import Label
from underfoot.project.reading.drawing.shapes import Member
from underfoot.project.reading.takedown.layout import some
from underfoot.text import listed, quoted, suggestion

_FURTHEST_LABEL = 3.0  # m, from what it names
_CLEARLY_NEARER = 1.5  # times
_ON_MEMBER = 0.01  # m
_MOST_PLACES = 6  # named in a remark
_PLACING = {"x", "y", "start", "end", "outline", "pressure", "surcharge", "wheels", "file"}
_SIZE = re.compile(r"\d+\s?[x×]\s?\d|[øØ⌀]")
_FOOTPRINT = {"size", "diameter"}


def place_of(shape: BaseGeometry) -> str:
    return "({:.2f}, {:.2f})".format(*shape.centroid.coords[0])


def places_of(shapes: Sequence[BaseGeometry]) -> str:
    rest = len(shapes) - _MOST_PLACES
    return listed([*map(place_of, shapes[:_MOST_PLACES]), *([f"{rest} more"] if rest > 0 else [])])


class Joining:
    def __init__(self, file: str, members: Sequence[Member], labels: Sequence[Label]) -> None:
        self._file = file
        self._members = members
        self._shapes = np.array([member.shape for member in members])
        self._labels: dict[str, list[Label]] = defaultdict(list)
        for label in labels:
            # A label may go on to give a size, as in "C1 400x400".
            first = re.split(r"\n|\s*\(|\s+(?=\d+\s?[x×]\s?\d|[øØ⌀])", label.text.strip())[0]
            self._labels[_spelling(first)].append(label._replace(text=first))
        self._named: dict[str, int] = {}
        self._loaded: set[int] = set()
        self._resized: list[str] = []
        self._spread: list[str] = []

    def join(self, loads: list[Any], remarks: list[str]) -> None:
        """Changes the loads in place."""
        faults: dict[str, Fault] = {}
        for number, load in enumerate(loads, 1):
            if not isinstance(load, dict):
                continue
            name = load.get("name")
            if not isinstance(name, str) or not _PLACING.isdisjoint(load):
                self._size_from_place(load)
            elif name not in faults:
                try:
                    self._place(load, name)
                except ValueError as error:
                    faults[name] = Fault(f"loads[{number}].name", f"{quoted(name)} {error}")
        if faults:
            raise InputError(faults.values())
        self._remark(remarks)

    def names(self) -> tuple[dict[int, str], list[str]]:
        """By its number, the name of each member that one label clearly names. Then the text that names none."""
        texts = [each[0].text for each in self._labels.values() if each[0].text]
        found: dict[int, list[str]] = defaultdict(list)
        for text in texts:
            with suppress(ValueError):
                if not _SIZE.match(text):
                    found[self._member_named(text)].append(text)
        names = {number: each[0] for number, each in found.items() if len(each) == 1}
        used = set(names.values())
        return names, [text for text in texts if text not in used]

    def _place(self, load: dict[str, Any], name: str) -> None:
        if name not in self._named:
            self._named[name] = self._member_named(name)
        self._loaded.add(self._named[name])
        member = self._members[self._named[name]]
        if member.flaw:
            mend = "Draw each straight length as a rectangle or a centre line, with a name and a load of its own."
            raise ValueError(f"{member.flaw}, at {place_of(member.shape)} in {self._file}. {mend}")
        if "line_load" in load and not member.is_wall:
            raise ValueError(f"is a column in {self._file}, and has a line load. Give it a force.")
        if member.is_wall and "vertical" in load:
            self._spread.append(name)
        # What a table gives once for all of its rows suits either its columns or its walls.
        for key in (*_FOOTPRINT, "angle") if member.is_wall else ("thickness",):
            load.pop(key, None)
        keys = dict(member.keys)
        if given := _FOOTPRINT & set(load):
            if any(_differs(load.get(key), keys.get(key)) for key in given) and _FOOTPRINT & set(keys):
                self._resized.append(name)
            keys = {key: keys[key] for key in ("x", "y", "angle") if key in keys and (key != "angle" or "size" in load)}
        load.update(keys | load)

    def _member_named(self, name: str) -> int:
        labels = self._labels.get(_spelling(name))
        if not labels:
            known = [each[0].text for each in self._labels.values()]
            mend = suggestion(name, known) if known else "Name the layer of the text in drawing.labels."
            raise ValueError(f"has no x and y, and is not a label in {self._file}. {mend}")
        members = {self._nearest(label) for label in labels}
        if len(members) > 1:
            places = places_of(list(self._shapes[sorted(members)]))
            raise ValueError(f"labels those at {places} in {self._file}. Give each its own name.")
        member = members.pop()
        for other, taken in self._named.items():
            if taken == member and _spelling(other) != _spelling(name):
                place = place_of(self._shapes[member])
                raise ValueError(f"and {quoted(other)} both label the one at {place} in {self._file}. Move a label.")
        return member

    def _nearest(self, label: Label) -> int:
        point = shapely.Point(label.place)
        distances = shapely.distance(self._shapes, point)
        nearest, *others = np.argsort(distances)[:2]
        where = f"has its label at {place_of(point)} in {self._file},"
        if not distances[nearest] <= _FURTHEST_LABEL:
            raise ValueError(f"{where} over {_FURTHEST_LABEL:g} m from any column or wall. Move it nearer.")
        if others and distances[others[0]] <= _CLEARLY_NEARER * distances[nearest]:
            places = places_of(list(self._shapes[[nearest, *others]]))
            raise ValueError(f"{where} between those at {places}. Move it nearer to one.")
        return int(nearest)

    def _size_from_place(self, load: dict[str, Any]) -> None:
        """A load that has its own place takes the footprint of the column drawn there, if it has none."""
        place = [load.get("x"), load.get("y")]
        if isinstance(load.get("start"), list) and isinstance(load.get("end"), list):
            ends = [*load["start"], *load["end"]]
            place = np.reshape(ends, (2, 2)).mean(axis=0).tolist() if len(ends) == 4 and _are_numbers(ends) else []
        if not (place and _are_numbers(place)) or {"pressure", "surcharge"} & set(load):
            return
        for number in np.flatnonzero(shapely.dwithin(self._shapes, shapely.Point(place), _ON_MEMBER)).tolist():
            self._loaded.add(number)
            if "x" in load and not (_FOOTPRINT | {"angle", "line_load"}) & set(load):
                keys = self._members[number].keys
                load.update({key: keys[key] for key in (*_FOOTPRINT, "angle") if key in keys})

    def _remark(self, remarks: list[str]) -> None:
        file = self._file
        if idle := [member.shape for number, member in enumerate(self._members) if number not in self._loaded]:
            remarks.append(
                f"No load is given for {len(idle)} of the columns and walls in {file}, at {places_of(idle)}."
            )
        if odd := [self._shapes[number] for number in sorted(self._loaded) if self._members[number].is_simplified]:
            remarks.append(f"In {file}, these columns are taken as rectangles of the same area: {places_of(odd)}.")
        if self._resized:
            remarks.append(f"The sizes given with the loads are used, not those in {file}, for {some(self._resized)}.")
        if self._spread:
            remarks.append(
                f"The force on each of the walls {some(self._spread)} is its total, not one for each length."
            )


def _spelling(name: str) -> str:
    return "".join(name.casefold().split())


def _are_numbers(values: Sequence[Any]) -> bool:
    return all(isinstance(value, int | float) and abs(value) < 1e20 for value in values)


def _differs(given: Any, drawn: Any) -> bool:
    sides = given if isinstance(given, list) else [given]
    return (
        drawn is None or len(sides) > 2 or not (sides and _are_numbers(sides) and np.allclose(sides, drawn, rtol=0.01))
    )
