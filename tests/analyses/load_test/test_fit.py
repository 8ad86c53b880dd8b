import numpy as np
import openpyxl
import pytest
from builders import said
from pile_builders import PILE, SAND, SOIL

import underfoot
from underfoot.analyses.common.assembly import begin
from underfoot.analyses.common.fitted_inputs import named_inputs
from underfoot.analyses.load_test.build.measured import branches_of
from underfoot.analyses.load_test.present.fit import fitted_toml, parameter_table
from underfoot.mechanics.fitting.best_fit import BestFit, Standing

SHAFT, MODULUS, BASE = (f"ground.layers[1].{key}" for key in ("t_z.limit", "modulus", "q_z.limit"))


def axial(modulus, shaft, base=6000, **more):
    layer = SOIL | {
        "modulus": modulus,
        "t_z": {"law": "parabolic", "limit": shaft},
        "q_z": {"law": "bilinear", "limit": base},
    }
    return underfoot.Project(
        **{"ground": {"layers": [layer]}, "foundation": PILE, "analysis": {"model": "springs"}} | more
    )


def lateral(law, **more):
    keys = {"foundation": PILE | {"stick_up": 1}, "analysis": {"model": "springs"}}
    return underfoot.Project(ground={"layers": [SOIL | {"p_y": law} | more.pop("soil", {})]}, **keys | more)


def readings(build, key, loads, noise, seed):
    name = "head_settlement" if key == "vertical" else "head_deflection"
    exact = np.array([underfoot.analyse(build(loads=[{key: load}])).cases["default"].summary[name] for load in loads])
    return np.column_stack([loads, exact + np.random.default_rng(seed).normal(0, noise * exact.max(), len(loads))])


def assert_recovered(result, truth, tolerance):
    table = result.tables["fitted_parameters"]
    assert table["fitted"] == pytest.approx(truth, rel=tolerance)
    # Twice the 95% interval, so that the seeds are not chosen to pass.
    assert (np.abs(table["fitted"] - truth) < table["upper"] - table["lower"]).all()


@pytest.mark.parametrize("seed", range(3))
def test_axial_parameters_are_recovered_from_a_noisy_test(seed):
    test = readings(lambda **more: axial(35000, 55, **more), "vertical", np.linspace(150, 2700, 18), 0.01, seed)
    result = underfoot.fit(
        axial(12000, 20, fit={"direction": "axial", "readings": test, "parameters": [MODULUS, SHAFT]})
    )
    assert_recovered(result, [35, 55], 0.1)
    assert result.project["ground"]["layers"][0]["t_z"]["limit"][0] == pytest.approx(55, rel=0.05)


@pytest.mark.parametrize("seed", range(3))
def test_lateral_parameters_are_recovered_from_a_noisy_test(seed):
    test = readings(lambda **more: lateral(SAND, **more), "horizontal", np.linspace(50, 1100, 20), 0.003, seed)
    fit = {
        "direction": "lateral",
        "readings": test,
        "parameters": ["ground.layers[1].friction_angle", "ground.layers[1].p_y.initial_modulus"],
    }
    assert_recovered(
        underfoot.fit(lateral(SAND | {"initial_modulus": 40000}, soil={"friction_angle": 27}, fit=fit)),
        [33, 15000],
        0.15,
    )


def test_n_h_and_m_star_are_back_figured():
    test = readings(lambda **more: lateral({"law": "linear", "gradient": 7000}, **more), "horizontal", [40, 80], 0, 0)
    assert underfoot.fit(lateral(SAND, fit={"direction": "lateral", "readings": test})).tables["moduli"][
        "gradient"
    ] == pytest.approx(7000, rel=1e-4)
    elastic = {"soil": {"modulus": [0, 30 * 2000 * 2.6 / 1.225]}, "analysis": {"model": "randolph"}}
    test = readings(lambda **more: lateral(SAND, **elastic, **more), "horizontal", [40, 80], 0, 0)
    result = underfoot.fit(lateral(SAND, fit={"direction": "lateral", "readings": test}, **elastic))
    assert result.tables["moduli"]["shear_gradient"] == pytest.approx(2000, rel=2e-3)
    assert result.cases["default"].summary["rms_share"] < 1e-6


def test_parameters_that_the_test_cannot_fix_are_warned_of():
    test = readings(lambda **more: axial(35000, 55, **more), "vertical", np.linspace(50, 300, 8), 0.01, 1)
    fit = {"direction": "axial", "readings": test, "parameters": [MODULUS, BASE, "foundation.modulus"]}
    warnings = underfoot.fit(axial(30000, 55, fit=fit)).warnings
    assert said(warnings, f"says nothing about {BASE}")
    assert said(warnings, f"cannot tell {MODULUS} from foundation.modulus")


def test_cycles_are_parted_from_first_loading():
    loads, movements = np.array(
        [(0, 0), (10, 1), (20, 3), (10, 2.5), (0, 1), (15, 2.6), (30, 6), (30, 7), (26, 12), (5, 10)]
    ).T
    assert "".join(name[0] for name in branches_of(loads, movements)) == "FFFUUUFFAU"


def test_a_real_test_is_fitted_within_five_percent(site_files, cli, tmp_path):
    pile = 'type = "pile"\nlength = 16.22\nstick_up = 0.54\ndiameter = 0.373\naxial_stiffness = 3367000'
    (tmp_path / "job.toml").write_text(
        f"[[ground.layers]]\nbottom = 30\nmodulus = 50000\npoisson = 0.3\nt_z = {{ law = 'parabolic', limit = 60 }}\n"
        f"q_z = {{ law = 'bilinear', limit = 3000 }}\n[foundation]\n{pile}\n[analysis]\nmodel = 'springs'\n[fit]\n"
        f"direction = 'axial'\nreadings = '{site_files / 'pile_load_test_derived.csv'}'\nparameters = "
        f"{[MODULUS, SHAFT, BASE]}\n"
    )
    assert cli("fit", "job.toml").status == 0
    result = underfoot.load_result(tmp_path / "job-fit" / "result.json")
    assert result.tables["load_test"]["branch"].count("Unloading and reloading") == 8
    # Checked afresh from the fitted project, reading by reading.
    fitted = underfoot.load(tmp_path / "job-fit" / "fitted.toml")
    loads, measured = np.array(fitted.fit.readings[1:17]).T
    carried = np.minimum(loads, 0.99999 * result.cases["default"].summary["compression_capacity"])
    assert carried == pytest.approx(loads, rel=0.005)
    assert result.cases["default"].summary["rms_share"] < 0.05
    model = [
        underfoot.analyse(fitted.replace(loads=[{"vertical": load}])).cases["default"].summary["head_settlement"]
        for load in carried
    ]
    assert np.sqrt(np.mean((model - measured) ** 2)) < 0.05 * measured.max()


def test_readings_come_from_a_workbook_in_any_units_but_never_without(cli, tmp_path):
    text = underfoot.starter("load-test")
    (tmp_path / "inline.toml").write_text(text)
    given = underfoot.load(tmp_path / "inline.toml").fit.readings
    book = openpyxl.Workbook()
    for row in (
        ["Test 7"],
        ["Time", "Settlement", "Load"],
        ["min", "in", "MN"],
        *([0, w / 0.0254, p / 1000] for p, w in given),
    ):
        book.active.append(row)
    book.save(tmp_path / "test.xlsx")
    (tmp_path / "test.csv").write_text("Load,Settlement\n100,2\n")
    for name in ("test.xlsx", "test.csv"):
        (tmp_path / f"{name}.toml").write_text(text[: text.index("\nreadings = [")] + f'\nreadings = "{name}"')
    assert np.array(underfoot.load(tmp_path / "test.xlsx.toml").fit.readings) == pytest.approx(np.array(given))
    run = cli("fit", "test.csv.toml")
    assert (run.status, "has no unit" in run.err) == (2, True)
    (tmp_path / "wrong.toml").write_text(text.replace("[1].modulus", "[1].modulu"))
    assert 'Did you mean "ground.layers[1].modulus"' in cli("fit", "wrong.toml").err


def test_a_limit_that_the_test_never_reaches_is_not_reported_as_fitted(tmp_path):
    test = readings(lambda **more: axial(35000, 55, **more), "vertical", np.linspace(150, 2700, 12), 0.003, 0)
    fit = {"direction": "axial", "readings": test, "parameters": [MODULUS, SHAFT, BASE]}
    result = underfoot.fit(axial(30000, 50, 900, fit=fit))
    table = result.tables["fitted_parameters"]
    assert table["fitted"][:2] == pytest.approx([35, 55], rel=0.1)
    assert np.isnan([table[name][2] for name in ("fitted", "lower", "upper")]).all()
    assert [standing[:2] for standing in table["fixed_by_test"]] == ["ye", "ye", "no"]
    (tmp_path / "fitted.toml").write_text(result.files["fitted.toml"])
    later = underfoot.load(tmp_path / "fitted.toml").replace(loads=[{"vertical": 100}])
    assert said(underfoot.analyse(later).warnings, f"did not fix {BASE}")


def test_limits_that_offset_each_other_are_not_marked_as_fixed():
    given = axial(30000, 50, loads=[{"vertical": 100}])
    parameters = named_inputs(given, [MODULUS, SHAFT, BASE], "pile")
    correlations = np.array([[1, 0.2, 0.2], [0.2, 1, -0.99], [0.2, -0.99, 1]])
    none = np.zeros(3, dtype=bool)
    best = BestFit(np.zeros(3), np.full(3, 0.3), correlations, (Standing(False, False),) * 3, none, none, 4, True)
    assert [word[:2] for word in parameter_table(parameters, best, "SI")["fixed_by_test"]] == ["ye", "no", "no"]
    assert f"could not tell {SHAFT} from {BASE}" in fitted_toml(given, parameters, best)


@pytest.mark.parametrize(
    ("slipped", "sound", "words"),
    [
        (
            {"fit": {"direction": "axial", "readings": [[300, 0.9], [1650, 45]]}},
            {"fit": {"direction": "axial", "readings": [[300, "0.9 mm"], [1650, "45 mm"]]}},
            "fit.readings has a movement of 45 m",
        ),
        ({"capacity": {"diameters": [450, "600 mm"]}}, {"capacity": {"diameters": [0.45]}}, "is 450 m, outside"),
    ],
)
def test_millimetres_taken_as_metres_are_doubted(slipped, sound, words):
    loads = [{"vertical": 100}]
    assert said(begin(axial(30000, 50, loads=loads, **slipped)).warnings, words)
    assert not said(begin(axial(30000, 50, loads=loads, **sound)).warnings, "a bare number")
