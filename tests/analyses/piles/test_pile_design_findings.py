"""A cap that turns, drag with no friction, cases that no check sees, buoyancy, AASHTO's rows and load tests."""

import math

import pytest

import underfoot
from underfoot.report.cover import verdict_of
from underfoot.verification.pile_design import column_under_cap, designed, layer, swaying_load, utilisation

SHAFT, BASE = 1413.72, 565.49
GIRTH = math.pi * 0.6
COMPRESSION, TENSION, LATERAL = "Pile in compression", "Pile in tension", "Ground under lateral load"
DEAD = [{"case": "dead", "vertical": 400}]
SETTLING = [DEAD[0] | {"soil_settlement": [[0, 1], [4.99, 0.5], [5, 0]]}]
TUBE = {"wall": 0.02, "base_area": math.pi * 0.09, "modulus": 210e6, "steel_strength": 355e3}
ELASTIC = {"model": "randolph"}
SECOND = {"code": "eurocode", "approach": 2}
EULER = math.pi**2 * 2000 / 10**2  # of `column_under_cap`, with its head fixed
RAKED_ROW = [{"x": -2, "y": 0, "rake": 5, "direction": 180}, {"x": 0, "y": 0}, {"x": 2, "y": 0, "rake": 5}]


def said(record):
    return " ".join([*record.warnings, *record.assumptions])


def gaps(record):
    return list(record.tables["not_checked"]["check"]) if "not_checked" in record.tables else []


def first_page(record):
    return dict(zip(record.tables["design"]["check"], record.tables["design"]["design_resistance"], strict=True))


def charted(loads, ground, design, **pile):
    foundation = {"type": "pile", "length": 15, "diameter": 0.6, "modulus": 30e6, "installation": "bored"} | pile
    keys = {"ground": ground, "loads": loads, "design": design, "analysis": {"model": "springs"}}
    return underfoot.capacity(underfoot.Project(foundation=foundation, capacity={"lengths": [6, 20]}, **keys))


def at_15_m(chart, column):
    table = next(table for table in chart.tables.values() if {column, "length"} <= set(table.columns))
    return table[column][list(table["length"]).index(15)]


@pytest.mark.parametrize(
    ("layout", "share"),
    [
        ({"grid": [2, 1], "spacing": 2}, 0.25),
        ({"piles": [{"x": x, "y": 0.7 * x} for x in (0, 2, 5)]}, 0.25),
        ({"piles": RAKED_ROW}, 0.25),
        ({"grid": [2, 2], "spacing": 4, "head": "pinned"}, 0.25),
        ({"grid": [2, 2], "spacing": 4}, 1),
    ],
)
def test_the_critical_load_follows_the_layout(layout, share):
    assert swaying_load(layout) == pytest.approx(share * EULER, rel=0.03)


@pytest.mark.parametrize("layout", [{"grid": [3, 1], "spacing": 2}, {"piles": RAKED_ROW}])
def test_a_plain_run_warns_and_fails_as_one_row_sways(layout):
    near = column_under_cap(layout, 3 * 0.125 * EULER)
    assert "turns freely about its one row" in said(near)
    beyond = column_under_cap(layout, 3 * 0.3 * EULER, analysis={"model": "springs", "second_order": False})
    assert beyond.cases["dead"].status != "solved"


def test_across_one_row_a_short_pile_turns_in_the_ground():
    def used(horizontal):
        row = {"type": "pile-group", "grid": [2, 1], "spacing": 6, "length": 4}
        return utilisation(designed([{"case": "dead", "horizontal": horizontal}], row, design={"code": "aci"}), LATERAL)

    assert used([40, 0]) == pytest.approx(2 * 20 / 400, rel=1e-3)
    assert used([0, 40]) == pytest.approx(2 * 20 / ((math.sqrt(2) - 1) * 400), rel=2e-3)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"t_z": {"law": "none"}, "soil": "peat", "undrained_strength": None}, 0.35),
        ({"t_z": {"law": "none"}, "negative_friction": 0}, 0),
        ({"negative_friction": 0.2}, 0.2),
    ],
)
def test_drag_comes_from_the_negative_friction_or_from_a_default(keys, factor):
    ground = {"layers": [layer(5, 20, **keys), layer(60)]}
    pressed = 1.35 * (400 + factor * 18 * 5**2 / 2 * GIRTH)
    resistance = (SHAFT * 2 / 3 + BASE) / 1.1 / 1.4
    record = designed(SETTLING, TUBE, ground=ground, design=SECOND)
    assert utilisation(record, COMPRESSION) == pytest.approx(pressed / resistance, rel=3e-3)
    if "t_z" in keys:
        squash = 355e3 * math.pi * 0.58 * 0.02
        assert utilisation(record, "Pile section in compression") == pytest.approx(pressed / squash, rel=3e-3)
    assert ("0.35 times the effective stress" in said(record)) == (factor == 0.35)
    assert at_15_m(charted(SETTLING, ground, SECOND), "utilisation") == pytest.approx(pressed / resistance, rel=3e-3)


def test_ground_with_no_friction_drags_with_its_adhesion_where_that_is_more():
    """API's α su is ½ su^¾ σ^¼ while su is above σ. Here σ = 8 z, and 0.35 σ is less at every depth."""
    ground = {"layers": [layer(5, t_z={"law": "none"}, unit_weight=8), layer(60)]}
    drag = GIRTH * 0.5 * 60**0.75 * 8**0.25 * 5**1.25 / 1.25
    used = utilisation(designed(SETTLING, ground=ground, design=SECOND), COMPRESSION)
    assert used == pytest.approx(1.35 * (400 + drag) * 1.54 / (SHAFT * 2 / 3 + BASE), rel=3e-3)


@pytest.mark.slow
def test_in_the_layers_the_neutral_plane_passes_below_ground_with_no_friction():
    ground = {"layers": [layer(5, t_z={"law": "none"}, negative_friction=0.35), layer(60)]}
    record = designed(SETTLING, ground=ground, design=SECOND, analysis={"model": "layered"})
    expected = 1.35 * (400 + 0.35 * 225 * GIRTH) * 1.54 / (SHAFT * 2 / 3 + BASE)
    assert utilisation(record, COMPRESSION) == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize(
    ("code", "ultimate", "service", "gap"),
    [
        ("eurocode", {}, {"wind": 1}, ['Strength under "wind"']),
        ("aci", {"wind": 1}, {}, ['The ground\'s resistance under "wind"']),
        ("eurocode", {"wind": 1.5}, {}, []),
    ],
)
def test_a_load_case_that_a_check_of_strength_never_sees_leaves_the_design_incomplete(code, ultimate, service, gap):
    combinations = {"U": {"dead": 1.35} | ultimate, "S": {"dead": 1} | service}
    loads = [*DEAD, {"case": "wind", "horizontal": 20}]
    record = designed(loads, TUBE, combinations=combinations, design={"code": code, "ultimate": ["U"]})
    assert gaps(record) == gap
    assert verdict_of(record).word == ("Incomplete" if gap else "Passes")


@pytest.mark.parametrize(
    ("unit_weight", "water", "holding"), [(25, 0, 15.19), (25, 5, 18.46), (15, 0, 15), (25, 20, 25)]
)
def test_a_weight_in_air_does_not_hold_down_a_pile_under_water(unit_weight, water, holding):
    ground = {"layers": [layer(60)], "water_depth": water}
    loads = [{"case": "dead", "vertical": -300}]
    design = {"code": "aci", "service": ["S"]}
    pile = {"unit_weight": unit_weight}
    record = designed(loads, pile, ground=ground, design=design, combinations={"S": {"dead": 1}}, analysis=ELASTIC)
    expected = 3 * (300 - holding * math.pi * 0.09 * 15) / SHAFT
    assert utilisation(record, TENSION) == pytest.approx(expected, rel=1e-3)
    assert ("weight in air" in said(record)) == (holding != unit_weight)
    assert at_15_m(charted(loads, ground, {"code": "aci"}, **pile), "utilisation") == pytest.approx(expected, rel=1e-3)


def test_soil_settlement_in_millimetres_is_doubted():
    record = designed([DEAD[0] | {"soil_settlement": [[0, 200], [5, 0]]}], design=None)
    assert 'write "200 mm"' in said(record)


@pytest.mark.parametrize("named", ["drilled-sand", "drilled-rock"])
def test_each_layer_and_the_base_take_their_own_phi_and_a_lone_shaft_loses_a_fifth(named):
    ground = {"layers": [layer(4, 30, soil="sand"), layer(12, 50, soil="clay"), layer(60, 200, soil="rock")]}
    design = {"code": "aci", "resistance_factors": named}
    pressed = 0.8 * (GIRTH * (0.55 * 120 + 0.45 * 400 + 0.5 * 600) + 0.5 * BASE)
    pulled = 0.8 * GIRTH * (0.45 * 120 + 0.35 * 400 + 0.4 * 600)
    for load, check, resistance in ((400, COMPRESSION, pressed), (-400, TENSION, pulled)):
        loads = [{"case": "dead", "vertical": load}]
        record = designed(loads, ground=ground, design=design, analysis=ELASTIC)
        assert utilisation(record, check) == pytest.approx(600 / resistance, rel=1e-4)
        assert at_15_m(charted(loads, ground, design), "utilisation") == pytest.approx(600 / resistance, rel=1e-4)


@pytest.mark.parametrize(
    ("named", "count", "own", "resistance"),
    [
        ("drilled-sand", 2, {}, 0.45 * SHAFT + 0.4 * BASE),
        ("drilled-sand", 2, {"pile_phi_shaft": 0.7}, 0.7 * SHAFT + 0.4 * BASE),
        ("driven-nordlund", 4, {}, 0.8 * 0.35 * (SHAFT + BASE)),
        ("driven-nordlund", 5, {}, 0.35 * (SHAFT + BASE)),
    ],
)
def test_clay_keeps_its_phi_and_enough_piles_keep_all_of_it(named, count, own, resistance):
    group = {"type": "pile-group", "grid": [count, 1], "spacing": 3, "installation": None}
    design = {"code": "aci", "resistance_factors": named, "factors": own}
    analysis = ELASTIC | {"group_effects": False}
    record = designed([{"case": "dead", "vertical": 200 * count}], group, design=design, analysis=analysis)
    assert utilisation(record, COMPRESSION) == pytest.approx(300 / resistance, rel=1e-4)


def test_load_tests_lose_the_friction_that_turns_to_drag():
    design = SECOND | {"load_tests": [2000, "2.1 MN"]}
    record = designed(SETTLING, ground={"layers": [layer(5, 20), layer(60)]}, design=design)
    drag = 100 * GIRTH
    assert utilisation(record, COMPRESSION) == pytest.approx(1.35 * (400 + drag) * 1.3 * 1.1 / (2050 - drag), rel=2e-3)


@pytest.mark.parametrize(
    ("design", "pile", "words"),
    [({"code": "aci"}, {}, "eurocode"), ({"approach": 3}, {}, "Use 1 or 2"), ({}, {"scour": 1}, "scour")],
)
def test_load_tests_are_refused_where_they_would_be_unsound(design, pile, words):
    with pytest.raises(underfoot.InputError, match=words):
        designed(DEAD, pile, design={"code": "eurocode", "load_tests": [2000]} | design)


def test_the_first_page_says_what_is_a_default_or_needs_a_rigid_pile_and_what_a_model_leaves_out():
    group = TUBE | {"type": "pile-group", "grid": [2, 1], "spacing": 2}
    loads = [DEAD[0] | {"horizontal": [0, 900]}]
    record = designed(loads, group, design=SECOND | {"settlement_limit": 0.03}, analysis=ELASTIC)
    cells = first_page(record)
    assert (cells["Tilt"], cells["Settlement"]) == ("1/500 by default", "30 mm")
    assert cells[LATERAL].endswith("kN if rigid")
    checks = record.tables["checks"]
    assert checks["design_resistance"][checks["check"].index(LATERAL)].endswith("kN if rigid")
    assert "design.tilt_limit, from what the structure" in said(record)
    assert "underfoot compare" in said(record)
    assert "Lateral collapse, with hinges" in gaps(record)
