"""A check is found at each of its members, passes only if it was judged, and shows no rounding."""

import pytest
from builders import RAFT, result

from underfoot.report.cover import verdict_of
from underfoot.report.viewer.description import description_of
from underfoot.report.viewer.things import things_of
from underfoot.report.wording import number

DESIGN = {"code": "eurocode", "concrete_strength": "30 MPa"}
CLAY = {"bottom": 20, "unit_weight": 20, "modulus": 2e4, "poisson": 0.3, "undrained_strength": 90}
COARSE = {"model": "winkler", "subgrade_modulus": 1e4, "element_size": 1}


def test_every_member_of_a_group_has_its_check():
    names = [f"Long column {place}" for place in range(4)]
    loads = [
        {"name": name, "case": "dead", "x": 4 + 0.7 * place, "y": 3, "size": 0.3, "vertical": 300}
        for place, name in enumerate(names)
    ]
    found = result(RAFT, loads, COARSE, {"layers": [CLAY]}, design=DESIGN)
    cell = ("checks", "place", "Long column 0 and 3 more together")
    assert [thing["name"] for thing in things_of(found) if cell in thing["mentions"]] == names
    assert not found.tables["check_members"].listed


@pytest.mark.parametrize(("pressure", "verdict"), [(16, "unproven"), (40, "passes")])
def test_flotation_does_not_pass_if_one_of_its_combinations_floats(pressure, verdict):
    """The water lifts 19.6 kPa in the flood. 0.9 of the lighter raft's 20.8 kPa is less, but all of it is more."""
    found = result(
        RAFT | {"depth": 3, "unit_weight": 9.6},
        [{"case": "dead", "pressure": pressure}],
        COARSE | {"water_pressure": True},
        {"water_depth": 2.5, "layers": [CLAY]},
        water_levels=[{"case": "flood", "depth": 1}],
        design={"code": "eurocode"},
    )
    for name in ("design", "checks"):
        verdicts = dict(zip(found.tables[name]["check"], found.tables[name]["verdict"], strict=True))
        assert (verdicts["Flotation"], verdicts["Settlement"]) == (verdict, "passes")
    assert ("unproven" in found.tables["design"].note) == (not found.solved)
    assert "Not met" not in verdict_of(found).reason


def test_a_tilt_that_is_rounding_is_worded_as_zero():
    assert [number(tilt, "rotation", "SI") for tilt in (4.37e-8, 1e-6)] == ["0", "0.001"]
    assert 4.37e-5 < description_of(result())["quantities"]["tilt"]["noise"] < 1e-3
