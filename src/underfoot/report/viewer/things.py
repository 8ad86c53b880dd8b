"""The columns, walls, footings and piles of a result, and the cells of its tables that name each.

A check words its place for a reader, as in `pile P1 and pile P3 together`. Such a phrase is taken apart into whole
names, so that C1 is never found in C10. The table `check_members` has those that a phrase leaves out.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from underfoot.arrays import Floats
from underfoot.report.viewer.walls import unnamed_walls
from underfoot.results.parts import Table
from underfoot.results.record import Record
from underfoot.text import quoted
from underfoot.units import display

_KINDS = {"column": "column", "neighbour": "column", "footing": "footing", "pile": "pile", "inclusion": "inclusion"}
_PHRASES = ("place", "name", "columns", "member")  # columns of tables
_MEMBERS = "check_members"
_ALONE = ("pile", "caisson")  # types of foundation that are one thing, with no name
_WALL_END = re.compile(r"(.+) (?:start|end)")
_AT = r" at \([^()]*\)"
# What stands round a name, or round a list of names.
_WRAPPINGS = tuple(
    re.compile(pattern)
    for pattern in (
        r"(.+?)(?: and the next)? together",
        r"(.+), (?:as a whole|and those like it)",
        r"(?:between|Add at each of|Add at|the structure on) (.+)",
        rf"(.+), (?:end|corner){_AT}",
        r"(.+) to \1/\d+",
    )
)
_PLACED = re.compile(rf"(.+){_AT}(?:, number \d+)?")
_FOOTING = re.compile(rf"(footing \d+){_AT} under (.+)")
_UNNAMED = re.compile(r"(?:column|the load) at (?:\(([-\d.]+), ([-\d.]+)\)|x = ([-\d.]+) \w+)")
_UNNAMED_WALL = re.compile(r"wall( end| corner)? at \(([-\d.]+), ([-\d.]+)\)(?:, number \d+)?")
_SEPARATOR = re.compile(r", | and ")
_NEAR = 0.006  # in the unit shown, since a place is worded to two decimals


class Thing(NamedTuple):
    kind: str
    name: str


def _tables(result: Record) -> Iterator[tuple[str, Table]]:
    for case in result.cases.values():
        yield from case.tables.items()
    yield from result.tables.items()


def _cells(result: Record) -> dict[tuple[str, str, str], None]:
    """Each text that may name something, once, after the names of its table and its column."""
    return {
        (name, column, text): None
        for name, table in _tables(result)
        for column in (*_KINDS, *_PHRASES)
        if isinstance(table.columns.get(column), tuple)
        for text in dict.fromkeys(table[column])
        if text
    }


def _kind(table: str, column: str) -> str | None:
    """What a column lists by bare names, if it does."""
    return "pile" if column == "name" and table.endswith("piles") else _KINDS.get(column)


class _Names:
    """Finds the things in a phrase."""

    def __init__(self, result: Record) -> None:
        self._known: dict[str, Thing] = {}
        self._places: dict[str, Any] = {}
        scale = display("length", result.units)[0]
        for name, table in _tables(result):
            if name == "columns" and {"column", "x", "y"} <= set(table.columns):
                self._places = dict(
                    zip(table["column"], scale * np.column_stack([table["x"], table["y"]]), strict=True)
                )
                break
        shapes = result.drawings["plan"].shapes if "plan" in result.drawings else ()
        self._walls = {shape.label: None for shape in shapes if shape.role == "wall" and shape.label}
        self._lines = [(name, scale * np.array(line)) for line, name in unnamed_walls(result).items()]
        for wall in self._walls:
            self.add("wall", wall)

    def add(self, kind: str, name: str) -> Thing:
        """The table of columns also lists the ends of walls, which stand for their wall."""
        end = _WALL_END.fullmatch(name)
        thing = Thing("wall", end[1]) if kind == "column" and end and end[1] in self._walls else Thing(kind, name)
        worded = f"{kind} {name}" if name else f"the {kind}"
        for phrase in (name, quoted(name)) if kind in ("column", "wall") else (worded,):
            self._known.setdefault(phrase, thing)
        return thing

    def named_in(self, phrase: str) -> list[Thing]:
        if found := self._one(phrase):
            return found
        if footing := _FOOTING.fullmatch(phrase):
            return self._one(footing[1]) + self._listed(footing[2])
        for wrapping in _WRAPPINGS:
            if (inner := wrapping.fullmatch(phrase)) and (found := self.named_in(inner[1])):
                return found
        return self._listed(phrase)

    def _one(self, phrase: str) -> list[Thing]:
        if phrase in self._known:
            return [self._known[phrase]]
        if unnamed := _UNNAMED.fullmatch(phrase):
            place = [float(number) for number in unnamed.groups() if number]
            near = (name for name, own in self._places.items() if np.abs(own[: len(place)] - place).max() < _NEAR)
            return [self._known[name] for name in near][:1]
        if wall := _UNNAMED_WALL.fullmatch(phrase):
            return self._walls_nearest(np.array([float(wall[2]), float(wall[3])]), by_middle=not wall[1])
        placed = _PLACED.fullmatch(phrase)
        return [self._known[placed[1]]] if placed and placed[1] in self._known else []

    def _walls_nearest(self, place: Floats, by_middle: bool) -> list[Thing]:
        """A check places a wall with no name by its middle, or by an end or a corner. A corner is of two walls."""
        gaps = []
        for _, (start, end) in self._lines:
            run = end - start
            share = 0.5 if by_middle else np.clip((place - start) @ run / (run @ run or 1), 0, 1)
            gaps.append(np.linalg.norm(start + share * run - place))
        near = (name for (name, _), gap in zip(self._lines, gaps, strict=True) if gap < min(gaps) + 2 * _NEAR)
        return [Thing("wall", name) for name in near]

    def _listed(self, phrase: str) -> list[Thing]:
        """A name may hold a comma or an "and" itself, so the longest that is known is taken first."""
        separators = list(_SEPARATOR.finditer(phrase))
        starts = [0, *(separator.end() for separator in separators)]
        ends = [*(separator.start() for separator in separators), len(phrase)]
        found: list[Thing] = []
        first = 0
        while first < len(starts):
            spans = (
                (last, self._one(phrase[starts[first] : ends[last]])) for last in range(len(ends) - 1, first - 1, -1)
            )
            last, things = next((span for span in spans if span[1]), (first, []))
            found += things
            first = last + 1
        return found


def things_of(result: Record) -> list[dict[str, Any]]:
    """Each thing, with the table, the column and the text of the cells that name it."""
    names = _Names(result)
    cells = _cells(result)
    mentions: dict[Thing, list[tuple[str, str, str]]] = {}
    for cell in cells:
        if kind := _kind(*cell[:2]):
            mentions.setdefault(names.add(kind, cell[2]), []).append(cell)
    if (alone := result.project.get("foundation", {}).get("type")) in _ALONE and result.cases:
        mentions[names.add(alone, "")] = []
    phrases = {text: names.named_in(text) for text in {cell[2] for cell in cells if not _kind(*cell[:2])}}
    if groups := result.tables.get(_MEMBERS):
        for place, member in zip(groups["place"], groups["group_member"], strict=True):
            phrases[place] = [*phrases.get(place, ()), *names.named_in(member)]
    for cell in cells:
        if not _kind(*cell[:2]) and cell[0] not in ("working", _MEMBERS):
            for thing in dict.fromkeys(phrases[cell[2]]):
                mentions.setdefault(thing, []).append(cell)
    return [{"kind": thing.kind, "name": thing.name, "mentions": own} for thing, own in mentions.items()]
