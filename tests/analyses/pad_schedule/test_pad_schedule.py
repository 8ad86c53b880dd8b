"""Pads that are sized, grouped and analysed."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from builders import ROOT, SPRINGS, said

import underfoot
from underfoot.analyses.family.shallow import FAMILY
from underfoot.analyses.pad_schedule.build.brief import Pad, brief_of
from underfoot.analyses.pad_schedule.present.bars import bars_for
from underfoot.analyses.pad_schedule.review import Worst
from underfoot.analyses.pad_schedule.run.search import NoPad, Search, Standing
from underfoot.analyses.pad_schedule.run.sizing import Sizing
from underfoot.checks.concrete import Concrete
from underfoot.notes import Notes

SAND = {"bottom": 30, "unit_weight": 18, "modulus": 40000, "poisson": 0.3, "friction_angle": 35}
STIFF_SPRINGS = SPRINGS | {"subgrade_modulus": 50000}


def column(name, x, dead, live=0, y=0, **wind):
    cases = {"dead": {"vertical": dead}, "live": live and {"vertical": live}, "wind": wind}
    return [{"name": name, "case": case, "x": x, "y": y, "size": 0.4, **keys} for case, keys in cases.items() if keys]


def pads(loads, schedule=(), design=(), raft=(), **more):
    keys = {
        "ground": {"layers": [SAND]},
        "foundation": {"type": "raft", "depth": 1, "schedule": dict(schedule), **dict(raft)},
        "design": {"code": "eurocode", "concrete_strength": "30 MPa", **dict(design)},
        "analysis": {"model": "layered"},
    }
    return underfoot.Project(loads=loads, **{key: value for key, value in (keys | more).items() if value})


def passes(result):
    return set(result.tables["design"]["verdict"]) == {"passes"}


def utilisation(result, check):
    table = result.tables["design"]
    return table["utilisation"][table["check"].index(check)]


@cache
def three_pads():
    loads = column("A", 0, 300, 100) + column("B", 6, 900, 400) + column("C", 0, 350, 150, y=6)
    return underfoot.analyse(pads(loads, {"types": 2, "depths": {"C": 1.5}}))


def test_one_pad_against_a_hand_calculation():
    """The working is in docs/methods/pad-sizing.md. On springs the pressure is uniform."""
    result = underfoot.analyse(pads(column("A", 0, 800, 450), analysis=STIFF_SPRINGS))
    schedule = result.tables["schedule"]
    assert (schedule["size"][0], schedule["thickness"][0], schedule["volume"][0]) == pytest.approx((1.6, 0.5, 1.28))
    assert utilisation(result, "Bearing, drained") == pytest.approx(0.888, abs=0.002)
    assert utilisation(result, "One-way shear") == pytest.approx(0.768, abs=0.005)
    row = {name: cells[0] for name, cells in result.tables["pads"].columns.items()}
    pressure = 1250 / 1.6**2 + 0.5 * 25 + 0.5 * 18
    assert (row["service_load"], row["service_pressure"]) == pytest.approx((1250, pressure))
    assert (row["settlement"], row["check"]) == (pytest.approx(pressure / 50000), "Bearing, drained")


@pytest.mark.parametrize(
    ("loads", "design"),
    [
        (column("A", 0, 500, 200, moment=[150, 60], horizontal=40, height=1), {}),
        (column("A", 0, 60, vertical=-120), {}),
        (column("A", 0, 900, 400), {"code": "aci", "allowable_pressure": 200}),
    ],
    ids=["moments", "uplift", "aci"],
)
def test_a_pad_passes_the_full_design_and_fails_one_step_smaller(loads, design):
    brief = brief_of(pads(loads, design=design | {"tilt_limit": 0.02}))
    (need,) = Sizing(brief).needs
    assert passes(underfoot.analyse(brief.together([need])))
    assert need.size > brief.sizes.least
    for smaller in (Pad(need.size - 1, need.thickness), Pad(need.size, need.thickness - 1)):
        assert smaller.thickness < brief.thicknesses.least or not passes(underfoot.analyse(brief.together([smaller])))


@pytest.mark.slow
def test_each_pad_of_the_example_fails_one_step_smaller():
    brief = brief_of(underfoot.load(ROOT / "examples" / "pad-schedule.toml"))
    for one, need in list(zip(brief.columns, Sizing(brief).needs, strict=True))[:6]:
        for pad in (need, Pad(need.size - 1, need.thickness), Pad(need.size, need.thickness - 1)):
            if all(np.greater_equal(pad, brief.least_pad(one))):
                table = underfoot.analyse(brief.alone(one, pad)).tables["design"]
                verdicts = {
                    said for check, said in zip(table["check"], table["verdict"], strict=True) if check != "Tilt"
                }
                assert (verdicts == {"passes"}) == (pad == need)


@pytest.mark.parametrize(("load", "pull", "guess"), list(product((300, 2500), (0, 9000), (Pad(8, 6), Pad(55, 35)))))
def test_the_search_finds_the_least_of_all_pads(load, pull, guess):
    def standing_of(pad):
        ground = max(load / pad.size**2, pull / (pad.size**2 * (pad.thickness + 6)))
        return Standing(Worst(ground), Worst(load / 12 / pad.thickness**2))

    every = [pad for pad in map(Pad._make, product(range(8, 61), range(6, 41))) if standing_of(pad).passes]
    assert Search(standing_of, Pad(8, 6), Pad(60, 40)).smallest(guess).bulk == min(pad.bulk for pad in every)


def test_the_search_never_returns_a_pad_that_fails():
    with pytest.raises(NoPad):
        Search(lambda pad: Standing(Worst(1.001)), Pad(8, 6), Pad(60, 40)).smallest(Pad(20, 10))


def test_the_schedule_groups_the_pads_and_marks_them():
    result = three_pads()
    schedule = result.tables["schedule"]
    assert passes(result) and schedule.headline
    assert (schedule["type"], schedule["columns"], list(schedule["count"])) == (("P1", "P2"), ("A, C", "B"), [2, 1])
    assert schedule["volume"] == pytest.approx(schedule["count"] * schedule["size"] ** 2 * schedule["thickness"])
    assert result.envelope.summary["concrete_volume"] == pytest.approx(schedule["volume"].sum())
    steel = result.tables["footing_steel"]["bottom_steel_x"]
    assert list(schedule["bottom_steel_x"]) == [max(steel[0], steel[2]), steel[1]]
    assert [footing["depth"] for footing in result.project["foundation"]["footings"]] == [1, 1, 1.5]
    assert [one.label for one in result.drawings["plan"].shapes if one.role == "foundation"] == ["P1", "P2", "P1"]


def test_the_sized_file_gives_the_same_answers(tmp_path):
    result = three_pads()
    (tmp_path / "sized.toml").write_text(result.files["sized_pads.toml"], "utf-8")
    again = underfoot.analyse(underfoot.load(tmp_path / "sized.toml"))
    assert "schedule" not in again.tables
    assert again.tables["checks"]["utilisation"] == pytest.approx(result.tables["checks"]["utilisation"], rel=1e-9)


@pytest.mark.slow
def test_neighbours_that_add_settlement_enlarge_a_pad():
    limit = {"settlement_limit": "12 mm"}
    alone = underfoot.analyse(pads(column("A", 0, 900), design=limit))
    pair = underfoot.analyse(pads(column("A", 0, 900) + column("B", 3.5, 900), design=limit))
    assert pair.tables["schedule"]["size"][0] > alone.tables["schedule"]["size"][0]
    assert 0.97 < utilisation(pair, "Settlement") <= 1
    assert passes(pair) and said(pair.assumptions, "settlement called for a larger pad")


def test_distortion_enlarges_the_pad_that_settles_more():
    loads = column("A", 0, 200) + column("B", 5, 1200) + column("C", 10, 200)
    loose, tight = (
        underfoot.analyse(pads(loads, analysis={"model": "layered", "distortion_limit": limit}))
        for limit in ("1/200", "1/800")
    )
    assert passes(tight) and utilisation(loose, "Angular distortion") > 200 / 800
    growth = tight.tables["schedule"]["size"] - loose.tables["schedule"]["size"]
    assert growth[0] == 0 < growth[1]


def test_compare_and_springs_keep_the_sized_pads():
    project = pads(
        column("A", 0, 800), design={"ultimate": ["ULS"]}, combinations={"SLS": {"dead": 1}, "ULS": {"dead": 1.35}}
    )
    footings = underfoot.analyse(project).project["foundation"]["footings"]
    assert underfoot.springs(project).project["foundation"]["footings"] == footings
    assert {variant.foundation.footings[0].size for _, variant in FAMILY.variants(project)} == {footings[0]["size"]}
    table = underfoot.compare(project).cases["ULS"].tables["comparison"]
    assert len(table) > 3 and table["max_utilisation"][0] <= 1 and table["max_punching_utilisation"][0] > 0


def test_springs_keep_the_combinations_and_the_self_weight_of_a_design():
    loads = [load | {"case": case} for load, case in zip(column("A", 0, 800, 300), ("Gk", "Qk"), strict=True)]
    pad = {"schedule": None, "footings": [{"x": 0, "y": 0, "size": 2}], "behaviour": "rigid", "thickness": 0.5}
    project = pads(loads, raft=pad | {"unit_weight": 25}, analysis={"model": "layered", "element_size": 0.4})
    case = underfoot.springs(project, case="ULS-B2").cases["ULS-B2"]
    assert case.summary["total_load"] == pytest.approx(1.35 * (800 + 50) + 1.5 * 300)


def test_us_pads_come_in_whole_inches():
    project = pads(column("A", 0, 800), design={"code": "aci"}, report={"units": "US"})
    schedule = underfoot.analyse(project).tables["schedule"]
    steps = [schedule["size"][0] / (6 * 0.0254), schedule["thickness"][0] / (2 * 0.0254)]
    assert steps == pytest.approx(np.round(steps))


def test_the_columns_are_drawn_before_any_sizing():
    plan = FAMILY.drawings(pads(column("A", 0, 800) + column("B", 5, 800)), Notes())["plan"]
    assert [one.label for one in plan.shapes if one.role == "label"] == ["A", "B"]


ONE = column("A", 0, 800)
WALL = {"case": "dead", "start": [3, 0], "end": [6, 0], "line_load": 50}
WEAK = {"layers": [{key: value for key, value in SAND.items() if key != "friction_angle"}]}


@pytest.mark.parametrize(
    ("loads", "keys", "words"),
    [
        (ONE, {"schedule": {"most_size": 1}}, r'no pad serves "A". One 1 m square.* fails in bearing, drained'),
        (column("A", 0, 3000), {"schedule": {"most_thickness": 0.3}}, r"300 mm thick fails in (punching|one-way|bend)"),
        (column("A", 0, -5000), {}, r'no pad serves "A". One 6 m square.* has no equilibrium'),
        (ONE + column("B", 1.2, 800), {}, r'would overlap.*"A" \(1.\d m\) and "B".*raft'),
        (ONE + column("B", 0.3, 800), {}, "would overlap"),
        (column("A", 0, 50) + column("B", 1, 50) + column("C", 9, 800), {"schedule": {"types": 1}}, "types: is 1"),
        ([*ONE, WALL], {}, r"loads\[2\]: is a wall"),
        ([*ONE, {"case": "dead", "pressure": 5}], {}, r"loads\[2\]: is a pressure"),
        (
            ONE,
            {"structure": {"type": "tower", "weight": 900, "centre_height": 5}},
            "cannot size pads under a structure",
        ),
        (ONE, {"ground": WEAK}, "does not check bearing.*friction_angle"),
        (ONE, {"design": {"concrete_strength": None}}, "design.concrete_strength: is missing"),
        (ONE, {"design": {"allowable_pressure": 200}, "combinations": {"S": {"dead": 1}}}, "not check the concrete"),
        (ONE, {"raft": {"length": 3}}, "length: clashes with schedule"),
        (ONE, {"raft": {"thickness": 1}}, "thickness: is found by the schedule"),
        (ONE, {"raft": {"behaviour": "elastic"}}, "modulus: is missing"),
        (ONE, {"schedule": {"depths": {"AA": 2}}}, 'no column "AA". Did you mean "A"'),
        (ONE, {"schedule": {"least_size": 7}}, "most_size: leaves no size from 7 m to 6 m"),
        (ONE, {"schedule": {"size_step": 0.001}}, "size_step: is finer"),
        (ONE, {"analysis": {"model": "solid"}}, "too slow for sizing"),
        ([{"case": case, "x": 0, "y": 0, "vertical": 9} for case in ("deck", "floor")], {}, "weight_case: is missing"),
        (column("A", 0, -5000), {}, 'permanent load on "A" acts upward. Check its sign'),
    ],
)
def test_what_cannot_be_sized_is_refused_with_its_reason(loads, keys, words):
    with pytest.raises(underfoot.InputError, match=words):
        underfoot.analyse(pads(loads, **keys))


@pytest.mark.parametrize("others", [[], column("B", 9, 1500)], ids=["alone", "beside a larger pad"])
def test_a_pad_that_lifts_is_judged_as_on_a_fine_mesh(others):
    """A mesh of four elements across once passed this pad in one-way shear, which statics fails."""
    loads = column("A", 0, 267, vertical=-89, moment=258) + others
    design = {"code": "aci", "reverse_wind": False, "concrete_strength": "4000 psi", "tilt_limit": 0.1}
    limits = {"least_size": "7.5 ft", "types": 2}
    project = pads(loads, limits, design, {"depth": "4 ft"}, analysis=STIFF_SPRINGS, report={"units": "US"})
    result = underfoot.analyse(project)
    finer = {**result.project, "analysis": STIFF_SPRINGS | {"element_size": 0.06}}
    fine = underfoot.analyse(underfoot.Project(**finer))
    assert passes(result) and passes(fine)
    assert result.tables["checks"]["utilisation"] == pytest.approx(fine.tables["checks"]["utilisation"], rel=0.02)


def test_a_us_schedule_has_inches_bars_and_a_file_in_us_units(tmp_path):
    project = pads(
        column("A", 0, 800, moment=60), design={"code": "aci"}, analysis=STIFF_SPRINGS, report={"units": "US"}
    )
    result = underfoot.analyse(project)
    schedule = result.tables["schedule"]
    count, bar = schedule["bottom_bars"][0].split(" × ")
    square_inches = schedule["bottom_steel_x"][0] * schedule["size"][0] / 0.0254**2
    assert (int(count), bar) == (np.ceil(square_inches / 0.4418), "#6")
    assert result.quantities["thickness"].kind == "movement" and "thickness" not in result.project["foundation"]
    side = schedule["size"][0]
    assert result.tables["pads"]["tilt"][0] == pytest.approx(0.6 * 60 / (50000 * side**4 / 12), rel=0.02)
    text = result.files["sized_pads.toml"]
    assert f'thickness = "{schedule["thickness"][0] / 0.0254:.0f} in"' in text
    (tmp_path / "sized.toml").write_text(text, "utf-8")
    again = underfoot.analyse(underfoot.load(tmp_path / "sized.toml"))
    assert again.tables["checks"]["utilisation"] == pytest.approx(result.tables["checks"]["utilisation"], rel=1e-7)
    assert not said(again.warnings, "no unit")


def test_light_steel_is_set_by_the_widest_spacing():
    concrete = Concrete(30e3, 500e3, 0.075, 0.02, {})
    assert bars_for(300e-6, 2.0, 0.3, concrete, "eurocode").named("SI") == "9 × ø20"
    assert bars_for(9000e-6, 2.0, 0.3, concrete, "eurocode").is_crowded
