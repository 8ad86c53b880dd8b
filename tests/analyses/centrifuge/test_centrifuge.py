import tomllib

import numpy as np
import pytest
from builders import said

import underfoot
from underfoot.analyses.centrifuge.build.flight import Flight, machine_of
from underfoot.analyses.centrifuge.build.scaling import scaled, without_cages
from underfoot.analyses.centrifuge.review import error_checks, fit_checks
from underfoot.notes import Notes
from underfoot.project.doubts import note_slips
from underfoot.project.model_scale import model_remark
from underfoot.project.plain import plain
from underfoot.project.schema.centrifuge import Plan
from underfoot.project.starters import OTHER_COMMANDS, starter_kinds
from underfoot.project.writing import as_toml

PLAN = tomllib.loads(underfoot.starter("centrifuge"))


@pytest.fixture
def plan(tmp_path):
    def run(**keys):
        (tmp_path / "plan.toml").write_text(as_toml(keys), "utf-8")
        return underfoot.centrifuge(tmp_path / "plan.toml")

    return run


def starter(kind):
    return underfoot.Project(**tomllib.loads(underfoot.starter(kind)))


def leaves(value):
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else None
    return [value] * isinstance(value, float) if items is None else [leaf for item in items for leaf in leaves(item)]


@pytest.mark.parametrize("kind", [kind for kind in starter_kinds() if kind not in OTHER_COMMANDS])
def test_scaling_there_and_back_changes_nothing(kind):
    project = scaled(without_cages(starter(kind)), 1.0)
    assert leaves(plain(scaled(scaled(project, 37.0), 1 / 37))) == pytest.approx(leaves(plain(project)), rel=1e-12)


@pytest.mark.parametrize(
    ("kind", "powers"),
    [
        ("beam", {"max_settlement": 1, "max_contact_pressure": 0, "max_sagging_moment": 3}),
        ("raft", {"max_settlement": 1, "max_contact_pressure": 0, "max_sagging_moment": 2}),
        ("tower", {"instability_ratio": 0}),
        ("reinforced-bed", {"factor_of_safety": 0, "least_thickness": 1}),
    ],
)
def test_the_written_model_behaves_as_the_prototype(kind, powers, cli):
    cli("new", kind)
    assert cli("centrifuge", f"{kind}.toml", "--g-level", 20, "--out", "plan").status == 0
    model, prototype = (
        next(iter(underfoot.analyse(underfoot.load(file)).cases.values())).summary
        for file in ("plan/model.toml", f"{kind}.toml")
    )
    for name, power in powers.items():
        assert model[name] * 20**power == pytest.approx(prototype[name], rel=0.01), name


def test_the_laws_are_those_of_the_papers_table(plan):
    laws = plan(g_level=10).cases["default"].tables["scaling_laws"]
    ours = dict(zip(laws["quantity"], laws["power"], strict=True))
    printed = {"Velocity": 0, "Acceleration": -1, "Mass": 3, "Force": 2, "Energy": 3, "Mass density": 0}
    printed |= {"Time (dynamic)": 1, "Time (diffusion)": 2, "Time (creep)": 0, "Frequency": -1, "Energy density": 0}
    assert ours.items() >= printed.items()
    assert (ours["Bending stiffness EI"], ours["Seepage velocity"]) == (4, -1)


def test_measurements_come_back_at_full_size(plan, tmp_path):
    (tmp_path / "test.csv").write_text("Run 4\ntime (s);load (N);deflection (mm);u (kPa)\n0;0;0;0\n2;1,5;0,2;30\n")
    with pytest.raises(underfoot.InputError, match=r"measurements\.time"):
        plan(g_level=50, measurements={"file": "test.csv"})
    table = plan(g_level=50, measurements={"file": "test.csv", "time": "diffusion"}).cases["default"]
    assert [column[1] for column in table.tables["measurements"].columns.values()] == pytest.approx(
        [5000, 3750, 10, 30]
    )


def test_only_the_centrifuge_keeps_the_group_of_weight_and_neither_keeps_grain_size(plan):
    table = plan(quantities=PLAN["quantities"]).cases["default"].tables["similitude"]
    assert table["group"][0] == "grain strength / (γ × d)"
    assert [text.startswith("similar") for text in table["at_one_g"]] == [False, False, True]
    assert [text.startswith("similar") for text in table["in_centrifuge"]] == [True, False, True]


def test_the_range_that_works_ends_where_a_check_fails(plan):
    keys = {key: PLAN[key] for key in ("machine", "prototype")}
    summary = plan(g_level=50, **keys).cases["default"].summary
    ends = np.array([summary["least_working_level"], summary["most_working_level"]])
    assert [plan(g_level=float(level), **keys).warnings for level in ends] == [(), ()]
    assert all(said(plan(g_level=float(level), **keys).warnings, "checks fail") for level in ends - [1, -1])
    assert plan(speed=summary["speed"], **keys).cases["default"].summary["g_level"] == pytest.approx(50)
    assert said(plan(g_level=50, **keys | {"machine": {"name": "iit-bombay-small"}}).warnings, "g-level")


def flight(machine, level, size=None, **prototype):
    ground = {"length": 40, "width": 20, "depth": 15, "unit_weight": 19.62} | prototype
    planned = Plan(g_level=level, machine=machine, prototype=ground)
    flown = Flight(planned, machine_of(planned), level, size)
    return flown, {check.label: (check.value, check.limit) for check in fit_checks(flown) + error_checks(flown)}


def test_a_models_errors_are_those_of_the_field_that_it_spins_in():
    flown, checks = flight({"radius": 3.2}, 50, 2, velocity=0.5, grain_size=0.002)
    # The model is 0.8 m long and 0.3 m deep, so its top is 2.9 m from the axis.
    depths = np.linspace(0, 0.3, 301)
    spun = ((2.9 + depths) ** 2 - 2.9**2) / 2 / flown.radius
    under, over = (depths - spun).max() / 0.1, spun[-1] / 0.3 - 1
    assert (under, over) == pytest.approx([checks["Error in vertical stress"][0]] * 2)
    assert checks["Lateral acceleration at the ends"][0] == pytest.approx(0.4 / 3)
    turning = (50 * 9.81 / 3) ** 0.5
    assert checks["Coriolis acceleration"][0] == pytest.approx(2 * turning * 0.5 / (50 * 9.81), rel=1e-3)
    assert checks["Grains across the foundation"] == pytest.approx((20, 15))
    assert checks["Depth of the model, against the radius"] == pytest.approx((0.3, 3.168))


@pytest.mark.parametrize(
    ("name", "level", "sides", "filled", "payload"),
    [
        # At 100 g a side of 100 m is 1 m. Between its ratings the large machine's payload falls as 1/N².
        ("large", 100, (100, 10, 10), 1, 2500),
        ("large", 100, (90, 90, 10), 1, 2500),
        ("large", 100, (80, 80, 65), 1, 2500),
        ("large", 200, (140, 20, 150), 1, 625),
        ("large", 200, (126, 126, 150), 0.9375, 625),
        ("large", 200, (140, 140, 140), 1, 625),
        ("large", 125, (10, 10, 100), 1, 1600),
        ("small", 300, (30, 3, 3), 1, 2.4),
        ("small", 300, (27, 27, 3), 1, 2.4),
        ("small", 300, (3, 3, 24), 1, 2.4),
    ],
)
def test_a_model_fills_the_box_and_the_payload_of_a_built_in_machine(name, level, sides, filled, payload):
    keys = dict(zip(("length", "width", "depth"), sides, strict=True))
    flown, checks = flight({"name": f"iit-bombay-{name}"}, level, equipment=1, **keys)
    assert checks["Fullest side of the box"] == pytest.approx((filled, 1))
    assert checks["Payload"] == pytest.approx((2000 * np.prod(sides) / level**3 + 1, payload), rel=1e-3)
    assert checks["g-level"] == (level, {"large": 200, "small": 300}[name])
    assert flown.radius == pytest.approx({"large": 4.5, "small": 0.33}[name] - sides[2] / level / 1.5)
    if name == "large":
        assert (checks["Speed, against the least"][1], checks["Speed"][1]) == (46, 205)


def test_the_radial_field_tends_to_the_uniform_one_on_a_long_arm(plan):
    summary = plan(slope=PLAN["slope"] | {"toe_radius": 2000}).cases["default"].summary
    assert summary["radial_failure_level"] == pytest.approx(summary["failure_level"], rel=2e-3)


def test_a_model_of_reinforced_piles_says_that_it_has_no_cage(tmp_path):
    (tmp_path / "job.toml").write_text(underfoot.starter("piled-raft"), "utf-8")
    result = underfoot.centrifuge(tmp_path / "job.toml", g_level=50)
    assert "reinforcement" not in result.files["model.toml"]
    assert any("no reinforcement" in text for text in result.assumptions)


@pytest.mark.parametrize("kind", [kind for kind in starter_kinds() if kind not in OTHER_COMMANDS])
def test_a_model_is_doubted_only_as_its_prototype_is(kind):
    def slips(project):
        note_slips(project, notes := Notes())
        return [text.split()[0] for text in notes.warnings]

    model = scaled(without_cages(starter(kind)), 50.0)
    assert slips(model.replace(remarks=[model_remark(50)])) == slips(starter(kind))


def test_the_report_gives_the_models_sizes_in_the_projects_units_and_a_real_slip_is_still_found(tmp_path):
    keys = {
        "foundation": {"type": "raft", "length": "50 ft", "width": "25 ft", "thickness": "30 ft", "modulus": 3600},
        "loads": [{"x": "5 ft", "y": "5 ft", "vertical": "250 kip"}] * 2,
        "analysis": {"model": "winkler", "subgrade_modulus": "100 kcf"},
        "report": {"units": "US"},
    }
    (tmp_path / "job.toml").write_text(as_toml(keys), "utf-8")
    result = underfoot.centrifuge(tmp_path / "job.toml", g_level=50)
    rows = {label: values for label, *values in zip(*result.tables["model"].columns.values(), strict=True)}
    assert rows["Foundation: length"] == ["50 ft", "12 in"]
    assert rows["Sum of the vertical forces"] == ["500 kip", "0.2 kip"]
    note_slips(underfoot.Project(**tomllib.loads(result.files["model.toml"])), notes := Notes())
    assert [text.split()[0] for text in notes.warnings] == ["foundation.modulus"]
