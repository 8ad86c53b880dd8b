"""Where the structure stands, and the names of the footings under it."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from underfoot.arrays import Floats, Indices, norm
from underfoot.mechanics.shallow.distortion import neighbours
from underfoot.project.schema.loads import Load, kind_of
from underfoot.project.schema.shallow import Footing
from underfoot.text import listed, quoted
from underfoot.units import System, display

_MOST_COLUMNS_NAMED = 3
_RING_SPACING = 30  # degrees between the places that are reported on a ring


class Columns:
    """Each column once, and the ends of each wall. Places closer together than `nearest` count as one."""

    def __init__(self, loads: Sequence[Load], origin: Floats, nearest: float) -> None:
        self.names: list[str] = []
        self.places = np.zeros((0, 2))
        self.origin = origin
        columns_first = sorted(enumerate(loads, 1), key=lambda entry: kind_of(entry[1]) != "column")
        for number, load in columns_first:
            for name, point in _supports(load, load.name or f"load {number}").items():
                place = np.array(point, dtype=float) - origin
                if not (norm(self.places - place) < nearest).any():
                    self.names.append(name)
                    self.places = np.vstack([self.places, place])

    @cached_property
    def pairs(self) -> Indices:
        """The neighbours, which a drawing does not need."""
        return neighbours(self.places)


def _supports(load: Load, name: str) -> dict[str, tuple[float, float]]:
    if isinstance(load.start, tuple) and isinstance(load.end, tuple):
        if side_of_ring := re.search(r" (\d+(?:\.5)?)°$", name):
            return {} if float(side_of_ring[1]) % _RING_SPACING else {f"{name} start": load.start}
        return {f"{name} start": load.start, f"{name} end": load.end}
    return {name: centre_of(load)} if kind_of(load) == "column" else {}


def centre_of(item: Load | Footing) -> tuple[float, float]:
    return item.x or 0.0, item.y or 0.0


def ends_of(load: Load) -> list[tuple[float, float]]:
    """Those of a wall or a line load, in plan."""
    ends = [end for end in (load.start, load.end) if end is not None]
    return [end if isinstance(end, tuple) else (end, 0.0) for end in ends]


def middle_of(load: Load) -> Floats:
    """Where a column's or a wall's horizontal force acts."""
    return np.asarray(np.mean(ends_of(load) or [centre_of(load)], axis=0))


def place_shown(place: Iterable[float], units: System) -> str:
    scale = display("length", units)[0]
    # Adding zero turns −0 into 0.
    return "({})".format(", ".join(f"{round(scale * value, 2) + 0:.10g}" for value in place))


def columns_on(footing: Footing, loads: Sequence[Load]) -> list[str]:
    """The names of the columns that stand on it."""
    x, y = centre_of(footing)
    names = (
        load.name
        for load in loads
        if load.name
        and abs((load.x or 0.0) - x) <= footing.size[0] / 2
        and abs((load.y or 0.0) - y) <= footing.size[1] / 2
        and kind_of(load) == "column"
    )
    return list(dict.fromkeys(names))


def footing_names(footings: Sequence[Footing], loads: Sequence[Load], units: System) -> list[str]:
    names = []
    for number, footing in enumerate(footings, 1):
        name = f"footing {number} at {place_shown(centre_of(footing), units)}"
        columns = columns_on(footing, loads)[:_MOST_COLUMNS_NAMED]
        names.append(f"{name} under {listed(map(quoted, columns))}" if columns else name)
    return names
