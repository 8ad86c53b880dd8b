"""Gives each wall that has no name the one by which the table of columns lists its ends, so that it can be picked."""

from dataclasses import replace

from underfoot.results.parts import Shape
from underfoot.results.record import Record

Line = tuple[tuple[float, ...], ...]


def unnamed_walls(result: Record) -> dict[Line, str]:
    """What to call each, by its ends. The loads of one line are one wall, which has the first name among them."""
    walls = [
        ((tuple(load["start"]), tuple(load["end"])), load.get("name"), f"load {number}")
        for number, load in enumerate(result.project.get("loads", ()), 1)
        if all(isinstance(load.get(end), list | tuple) for end in ("start", "end"))
    ]
    names: dict[Line, str] = {}
    for line, name, numbered in sorted(walls, key=lambda wall: not wall[1]):
        names.setdefault(line, name or numbered)
    return {line: names[line] for line, name, _ in walls if not name}


def with_walls_named(result: Record) -> Record:
    names = unnamed_walls(result)
    if not names or "plan" not in result.drawings:
        return result

    def named(shape: Shape) -> Shape:
        if shape.role != "wall" or shape.label:
            return shape
        return replace(shape, label=names.get(tuple(map(tuple, shape.points)), ""))

    plan = result.drawings["plan"]
    return replace(result, drawings={**result.drawings, "plan": replace(plan, shapes=tuple(map(named, plan.shapes)))})
