"""What the actions `check` and `live` answer, without a browser."""

import copy
import tomllib

import numpy as np
import pytest
from builders import RAFT

import underfoot
from underfoot.analyses.common.haste import hurried
from underfoot.analyses.pile_springs.present import strength
from underfoot.analyses.shallow.build import columns
from underfoot.mechanics.shallow.distortion import neighbours
from underfoot.web.actions import editing, live


def checked(foundation, model="layered", layer=None, **more):
    project = {"ground": {"layers": [layer or {}]}, "foundation": foundation, "analysis": {"model": model}, **more}
    given = copy.deepcopy(project)
    answer = editing.ACTIONS["check"]({"project": project, "images": False})
    assert project == given
    return answer


@pytest.mark.parametrize(
    ("foundation", "model", "keys"),
    [
        ("raft", "layered", {"ground.layers[1].modulus", "foundation.length", "loads"}),
        ("beam", "layered", {"ground.layers[1].modulus", "foundation.thickness"}),
        ("pile", "springs", {"ground.layers[1].t_z", "foundation.diameter"}),
        ("pile-group", "springs", {"ground.layers[1].t_z", "foundation.piles"}),
        ("inclusions", "simplified", {"foundation.pad"}),
    ],
)
def test_a_blank_project_is_told_at_once_what_it_needs(foundation, model, keys):
    answer = checked({"type": foundation}, model)
    named = [fault["key"] for fault in answer["faults"]]
    assert keys <= set(named)
    assert len(named) == len(set(named))
    assert (answer["warnings"], answer["shapes"]) == ([], {})


def test_a_slip_of_units_is_warned_of_while_other_values_are_wrong():
    answer = checked({"type": "raft", "thickness": "thick", "length": [None]}, layer={"modulus": 20}, loads=[7])
    assert [text.split(",")[0] for text in answer["warnings"]] == ["ground.layers[1].modulus is 20 kPa"]
    assert [fault["key"] for fault in answer["faults"]].count("foundation.thickness") == 1


def test_a_refused_value_does_not_make_its_alternatives_missing():
    answer = checked({"type": "beam", "bending_stiffness": "stiff"})
    assert "foundation.thickness" not in [fault["key"] for fault in answer["faults"]]


def test_checking_does_not_look_for_the_neighbours_of_columns(monkeypatch):
    monkeypatch.delattr(columns, "neighbours")
    layer = {"bottom": 9, "modulus": 2e4, "poisson": 0.3}
    assert checked(dict(RAFT), layer=layer, loads=[{"x": 1, "y": 1, "vertical": 90}])["shapes"]


def test_neighbours_are_those_of_their_definition():
    grid = np.indices((6, 6)).reshape(2, -1).T
    places = np.vstack([grid, np.random.default_rng(1).uniform(6, 12, (30, 2))])
    first, second = np.triu_indices(len(places), 1)
    within = ((places[first, None] - places) * (places[second, None] - places)).sum(axis=2) <= 1e-9
    assert neighbours(places).tolist() == np.column_stack([first, second])[within.sum(axis=1) == 2].tolist()


def test_neither_a_design_nor_a_live_result_traces_a_pile_to_collapse(monkeypatch):
    def starter():
        return tomllib.loads(underfoot.starter("pile"))

    monkeypatch.delattr(strength, "pushover_table")
    assert live.ACTIONS["live"]({"project": starter()})["view"]
    result = underfoot.analyse(underfoot.Project(**starter()))
    with hurried():
        stand_ins = [case.tables["pushover"] for case in result.cases.values() if "pushover" in case.tables]
    assert "Run the project" in stand_ins[0]["cause"][0]
