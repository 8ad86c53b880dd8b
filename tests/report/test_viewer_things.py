"""Which columns, walls, footings and piles the place of a check names."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import underfoot
from underfoot.report.viewer.things import things_of
from underfoot.results.parts import Case, Drawing, Shape, Table

COLUMNS = ("C1", "C10", "1", "Lift, north and south", "load 5", "Core start", "Far end")
PLACES = {
    "C10": {"column C10"},
    "C100": set(),
    "the raft": set(),
    '"C1" at (1, 1)': {"column C1"},
    "C1 at (1, 1), number 3": {"column C1"},
    "between C10 and 1": {"column C10", "column 1"},
    "between Core start and Far end": {"wall Core", "column Far end"},
    "C1 and Lift, north and south together": {"column C1", "column Lift, north and south"},
    "C10 and 1 more together": {"column C10"},
    "C1 and the next together": {"column C1"},
    "pile 1": {"pile 1"},
    "pile 10, and those like it": {"pile 10"},
    "pile 1, pile 10 and pile C1 together": {"pile 1", "pile 10", "pile C1"},
    "Core, corner at (1, 1)": {"wall Core"},
    "Core and Core east, as a whole": {"wall Core", "wall Core east"},
    "Core east, end at (1, 1)": {"wall Core east"},
    'footing 1 at (1, 1) under "C10" and "1"': {"footing 1", "column C10", "column 1"},
    "the structure on footing 10 at (1, 1) and 2 more": {"footing 10"},
    "column at (4, -0.33) and C1 together": {"column load 5", "column C1"},
    "the load at (4, 1)": set(),
    "outside the 900 mm zone at (1, 1)": set(),
}


@pytest.fixture(scope="module")
def things():
    tables = {
        "columns": Table("", {"column": COLUMNS, "x": np.arange(7.0), "y": np.full(7, -1 / 3)}),
        "piles": Table("", {"name": ("1", "10", "C1")}),
        "footings": Table("", {"footing": ("1", "10")}),
    }
    walls = tuple(Shape("wall", ((0, 0), (1, 0)), name) for name in ("Core", "Core east"))
    result = replace(
        underfoot.load_result(Path(__file__).parents[1] / "formats" / "format-1-beam.json"),
        cases={"only": Case(tables=tables)},
        tables={"checks": Table("", {"place": tuple(PLACES)})},
        drawings={"plan": Drawing("", "plan", walls)},
    )
    return things_of(result)


@pytest.mark.parametrize("place", PLACES)
def test_a_place_names_exactly_its_things(things, place):
    named = {f"{one['kind']} {one['name']}" for one in things if ("checks", "place", place) in one["mentions"]}
    assert named == PLACES[place]
