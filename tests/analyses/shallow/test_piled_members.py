"""A raft's piles as members and as a block, and the struts and ties of caps."""

import math

import numpy as np
import pytest
from check_builders import follow

import underfoot
from underfoot.analyses.shallow.check import design
from underfoot.verification import pile_cages

CAGE = {"bars": 8, "bar_diameter": 0.02, "cover": 0.075, "concrete_strength": 30e3, "steel_strength": 500e3}
PILE = {"length": 12, "diameter": 0.6, "modulus": 3e7, "head": "pinned", "reinforcement": CAGE}
CLAY = {"bottom": 60, "modulus": 40000, "poisson": 0.3, "unit_weight": 19, "undrained_strength": 100}
P_Y = {"p_y": {"law": "table", "points": [[0.02, 200], [1, 200]]}}
LIMITS = {"t_z": {"law": "bilinear", "limit": 60}, "q_z": {"law": "bilinear", "limit": 2500}}
COLUMN = {"name": "C", "x": 1.5, "y": 1.5, "size": 0.5, "vertical": 2400}
STRUTS = "Struts and ties to piles"


@pytest.fixture
def run(monkeypatch):
    """A cap 3 m square and 1 m thick, on four piles 1.8 m apart. Gives the result, and each check's worst working."""
    seen = {}
    check_ground = design.check_ground

    def spy(subject, outcome):
        check_ground(subject, outcome)
        seen["entries"] = list(outcome.entries)
        seen["unchecked"] = dict(outcome.unchecked)

    monkeypatch.setattr(design, "check_ground", spy)

    def analysed(column=(), layer=(), pile=(), cap=(), loads=(), rules=(), **analysis):
        raft = {"type": "raft", "length": 3, "width": 3, "thickness": 1.0, "behaviour": "rigid"}
        layout = {} if "piles" in dict(cap) else {"grid": [2, 2], "spacing": 1.8}
        project = underfoot.Project(
            ground={"layers": [CLAY | dict(layer)]},
            foundation=raft | layout | {"pile": PILE | dict(pile)} | dict(cap),
            loads=[COLUMN | dict(column), *loads],
            analysis={"model": "layered", "raft_contact": False, "element_size": 1, **analysis},
            design={"code": "eurocode", "approach": 2, "ultimate": ["default"], "concrete_strength": 30e3}
            | dict(rules),
        )
        result = underfoot.analyse(project)
        ordered = sorted(seen["entries"], key=lambda entry: entry.verdict.utilisation)
        return result, {entry.check: follow(entry.verdict) for entry in ordered}, seen["unchecked"]

    return analysed


@pytest.mark.parametrize("group", [one for one in pile_cages.GROUPS if one is not pile_cages.pile_section_columns])
def test_the_verification_agrees(group):
    assert {one.verdict for one in group()} == {"agrees"}


def test_a_cap_with_a_cage_has_its_piles_its_block_and_its_ties_checked(run):
    result, found, unchecked = run({"moment": [360, 0]})
    assert not {STRUTS, "The piles' own sections", "The piles as a block"} & set(unchecked)
    assert found["Pile section in compression"]["N"] == pytest.approx(700, rel=1e-3)
    # Terzaghi and Peck: 1.8 m square with a margin of 0.3 m, and Skempton's Nc of 5 × 1.198 × 1.5.
    block = found["The piles as a block"]
    assert (block["F"], block["R"]) == pytest.approx((2800, 9.085 * 12 * 100 + 5.683 * 898), rel=2e-3)
    assert block["Rd"] == pytest.approx(block["R"] / 1.54)
    # Two piles of 700 kN, 0.775 m from the quarter point, need a node 0.148 m deep at 17.6 MPa.
    along_x, along_y = (found[f"Cap: room for the ties along {axis}"] for axis in "xy")
    assert (along_x["z"], along_x["T"], along_y["T"]) == pytest.approx((0.831, 652.9, 652.9), rel=2e-3)
    assert result.tables["cap_ties"]["tie_bars"] == ("5 ø20", "5 ø20")
    assert list(result.tables["cap_ties"]["tie_band_width"]) == pytest.approx([1.05, 1.05])
    assert found["Cap: node under the column"]["σ"] == pytest.approx(2400 / 0.25 + 360 / (0.5**3 / 4))
    assert found["Cap: node over a pile"]["σR"] == pytest.approx(0.75 * 17600)
    assert found["Cap: strut"]["θ"] == pytest.approx(math.degrees(math.atan(0.831 / 0.775 / 2**0.5)), rel=2e-3)


@pytest.mark.slow
def test_the_ground_under_a_cap_adds_to_its_ties_and_aci_has_its_own_strengths(run):
    result, found, _ = run(rules={"code": "aci"}, raft_contact=True)
    on_piles = result.cases["default"].tables["piles"]["load"][0]
    tie = found["Cap: room for the ties along x"]
    arm_of_ground = (tie["M"] - 0.775 * on_piles) / (600 - on_piles)
    assert 0.55 < arm_of_ground < 1.2
    assert tie["fs"] == pytest.approx(0.75 * 413685.4)
    strengths = [found[f"Cap: {part}"]["σR"] for part in ("node under the column", "node over a pile", "strut")]
    assert strengths == pytest.approx(0.75 * 0.85 * 30e3 * np.array([1.5, 0.6, 0.6]))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"column": {"x": 1.4}}, "not symmetrical"),
        ({"column": {"moment": [3000, 0]}}, "pulls"),
        ({"cap": {"thickness": 0.55}, "column": {"vertical": 900}}, "flatter"),
        ({"loads": [COLUMN | {"name": "D", "x": 2.2}]}, "one column"),
    ],
)
def test_a_cap_that_does_not_suit_the_truss_stays_listed(run, keys, reason):
    _, found, unchecked = run(**keys)
    assert reason in unchecked[STRUTS]
    assert not any(check.startswith("Cap") for check in found)
    assert ("Uplift of the ground with the piles" in found) == (reason == "pulls")


@pytest.mark.parametrize(("head", "hinges"), [pytest.param("pinned", 1, marks=pytest.mark.slow), ("fixed", 2)])
def test_pushed_piles_are_checked_sideways_and_in_bending(run, head, hinges):
    result, found, unchecked = run({"horizontal": [120, 160]}, P_Y, {"head": head})
    lateral = found["The piles' lateral resistance"]
    assert "The piles' lateral resistance" not in unchecked
    assert result.tables["checks"]["check"].count("The piles' lateral resistance") == 4
    assert lateral["pm"] < 1
    assert lateral["γ"] == pytest.approx(1.96)
    assert lateral["HR"] == pytest.approx(math.sqrt(2 * hinges * 200 * lateral["pm"] / 1.96 * lateral["MR"]), rel=0.03)
    summary = result.cases["default"].summary
    assert found["Pile section in bending"]["M"] == pytest.approx(summary["max_pile_moment"], rel=0.25)
    assert found["Pile section in shear"]["VEd"] == pytest.approx(summary["max_pile_shear"], rel=0.25)
    assert found["Cap: room for the ties along y"]["H"] > 20


@pytest.mark.slow
def test_what_the_keys_do_not_allow_stays_listed(run):
    surcharge = {"surcharge": 30, "x": 1.5, "y": 1.5, "size": 30}
    _, _, unchecked = run({"horizontal": [100, 0]}, P_Y, {"reinforcement": None}, loads=[surcharge])
    assert "foundation.pile.reinforcement" in unchecked["The piles' own sections"]
    assert "breaks" in unchecked["The piles' lateral resistance"]
    assert "t_z" in unchecked["Downdrag on the piles"]


def test_downdrag_joins_the_load_and_takes_the_shaft_above_it(run):
    settling = {"pressure": 0, "soil_settlement": [[0, 0.3], [5, 0.2], [6, 0]]}
    result, found, unchecked = run(layer=LIMITS, loads=[settling])
    assert result.tables["checks"]["check"].count("Downdrag on the piles") == 4
    drag = found["Downdrag on the piles"]
    assert "Downdrag on the piles" not in unchecked
    each_metre = 60 * math.pi * 0.6
    assert drag["zn"] == pytest.approx(6, abs=0.4)
    assert (drag["Fn"], drag["Rs"]) == pytest.approx(
        (each_metre * drag["zn"], each_metre * (12 - drag["zn"])), rel=0.03
    )
    assert drag["Fc"] == pytest.approx(600 + 1.35 * drag["Fn"], rel=1e-3)
    assert found["Pile section in compression"]["N"] == pytest.approx(drag["Fc"])


@pytest.mark.slow
def test_driven_piles_take_their_own_factors(run):
    _, found, _ = run(pile={"installation": "driven"}, rules={"approach": 1})
    assert found["Pile in compression"]["γb"] == 1.3


def test_a_cap_takes_the_whole_friction_in_compression(run):
    sand = {"soil": "sand", "blow_count": 30, "t_z": {"law": "beta", "factor": 0.5}, "q_z": {"law": "spt"}}
    result, found, _ = run(layer=sand, pile={"installation": "bored"})
    shaft = 0.5 * 19 * 12**2 / 2 * math.pi * 0.6
    assert found["Pile in compression"]["Rs"] == pytest.approx(shaft, rel=1e-3)
    capacity = result.cases["default"].tables["piles"]["capacity"][0]
    assert shaft + found["Pile in compression"]["Rb"] == pytest.approx(capacity, rel=1e-3)


def test_the_sway_of_a_cap_is_checked(run):
    rules = {"ultimate": [], "deflection_limit": "1 mm"}
    result, found, _ = run(column={"horizontal": [240, 180]}, rules=rules)
    summary = result.cases["default"].summary
    assert found["Deflection"]["Ed"] == pytest.approx(summary["deflection"] / 0.8, rel=0.01)
    assert found["Deflection"]["Ed"] > found["Deflection"]["Cd"] == 0.001


def test_a_rake_given_as_a_slope_is_doubted_and_one_too_steep_has_one_fault(run):
    piles = [{"x": x, "y": y} for x in (0.6, 2.4) for y in (0.6, 2.4)]
    result, _, _ = run(cap={"piles": [*piles[:3], piles[3] | {"rake": 1 / 6}]})
    assert any("give its angle: 9.46" in warning for warning in result.warnings)
    with pytest.raises(underfoot.InputError) as refusal:
        run(cap={"piles": [piles[0] | {"rake": 80}]})
    assert [fault.key for fault in refusal.value.faults] == ["foundation.piles[1].rake"]
