"""The tasks' options mean what their labels say."""

import tomllib
from dataclasses import replace

import pytest
from playwright.sync_api import expect
from web_builders import box, downloaded, project_on, start

import underfoot
from underfoot.project.writing import as_toml
from underfoot.web.actions.adoption import adopted
from underfoot.web.actions.tasks import ON_PROJECT

PILE = {
    "ground": {"layers": [{"bottom": 30, "modulus": "20 MPa", "poisson": 0.3, "unit_weight": 19}]},
    "foundation": {"type": "pile", "length": 15, "diameter": 0.6, "modulus": "30 GPa"},
    "analysis": {"model": "randolph"},
    "loads": [{"case": "dead", "vertical": 600}, {"case": "live", "vertical": 200}],
}
BEAM = PILE | {
    "foundation": {"type": "beam", "length": 6, "width": 1, "thickness": 0.5, "modulus": "30 GPa", "unit_weight": 25},
    "analysis": {"model": "winkler", "subgrade_modulus": 20e3, "element_size": 1},
    "loads": [{"case": "dead", "x": 3, "vertical": 600}, {"case": "live", "x": 3, "vertical": 200}],
    "design": {"code": "eurocode"},
}


def choose(page, task):
    page.locator("#tabs").get_by_role("tab", name="Tasks").click()
    page.click(f'[data-task="{task}"]')


def edit(page, path, value):
    page.evaluate("async (given) => (await import('/page/work.js')).project.set(...given)", [path, value])


def label(page, key):
    return page.locator(".field", has=box(page, key)).locator("label")


def test_lists_studies_and_options_take_the_units_that_are_shown(page):
    start(page, "pile")
    choose(page, "capacity")
    diameters = box(page, "capacity.diameters")
    for text in ("450, 600 mm", "[450, 600 mm]", "450 mm, 600", "0.45 m, 600 mm"):
        diameters.fill(text)
        assert underfoot.Project(**project_on(page)).capacity.diameters == pytest.approx((0.45, 0.6))
    edit(page, ["capacity", "diameters"], [0.5, "600 mm"])
    expect(diameters).to_have_value("0.5 m, 600 mm")
    pairs = page.evaluate(
        """async () => {
            const { cellValue } = await import("/page/sheets/cells.js");
            const { column } = await import("/page/sheets/columns.js");
            const modulus = column(["modulus"], "", { type: ["number", "array"], "x-unit": "kPa" }, "optional");
            return ["10, 20 MPa", "[10, 20 MPa]", "[10, 20]"].map((text) => cellValue(text, modulus, "kPa"));
        }"""
    )
    assert pairs == [["10 MPa", "20 MPa"], ["10 MPa", "20 MPa"], [10, 20]]

    edit(page, ["report", "units"], "US")
    edit(page, ["ground", "layers", 0, "modulus"], "500 ksf")
    choose(page, "sweep")
    page.select_option("#study-input", "ground.layers[1].modulus")
    page.get_by_role("button", name="Vary this input").click()
    box(page, "inputs[1].scale").select_option("false")
    expect(box(page, "inputs[1].values")).to_have_value("")
    box(page, "inputs[1].values").fill("400, 600")
    expect(label(page, "inputs[1].values")).to_contain_text("Values (ksf)")
    page.select_option("#study-output", "head_settlement")
    page.get_by_role("button", name="Set a limit on it").click()
    box(page, "limits[1].most").fill("1")
    study = tomllib.loads(downloaded(page, "text=Save study").read_text("utf-8"))
    assert (study["inputs"][0]["values"], study["limits"][0]["most"]) == (["400 ksf", "600 ksf"], "1 in")

    choose(page, "element-tests")
    page.fill("#option-pressure", "2")
    box(page, "ground.layers[1].material.law").select_option("tresca")
    options = page.evaluate("import('/page/runs/options.js').then(({ optionsOf }) => optionsOf('element-tests'))")
    assert options == {"pressure": "2 ksf"}
    assert project_on(page)["ground"]["layers"][0]["material"] == {"law": "tresca"}


def test_a_comparison_of_some_cases_and_models_gives_what_the_whole_run_does(tmp_path):
    project = underfoot.Project(**BEAM)
    result = ON_PROJECT["compare"](project, {"cases": ["ULS-B2"], "models": ["winkler"]}, tmp_path)
    assert list(result.cases) == ["ULS-B2"]
    assert list(result.cases["ULS-B2"].tables["comparison"]["model"]) == ["winkler"]
    assert result.cases["ULS-B2"].summary["total_reaction"] == pytest.approx(1.35 * (600 + 75) + 1.5 * 200)
    with pytest.raises(underfoot.InputError, match='no "other" to choose'):
        ON_PROJECT["compare"](project, {"cases": ["other"]}, tmp_path)


def test_springs_are_for_the_service_case_that_settles_most(tmp_path):
    (case,) = ON_PROJECT["springs"](underfoot.Project(**BEAM), {}, tmp_path).cases.values()
    assert case.summary["total_reaction"] == pytest.approx(600 + 75 + 200)


def test_fitted_values_are_tidy_and_a_failed_fit_is_not_offered():
    project = underfoot.Project(**PILE)
    layer = PILE["ground"]["layers"][0] | {"modulus": [28969.303984, 28969.303984]}
    result = replace(underfoot.analyse(project), files={"fitted.toml": as_toml(PILE | {"ground": {"layers": [layer]}})})
    assert adopted(as_toml(PILE), project, result)["project"]["ground"]["layers"] == [layer | {"modulus": "28.97 MPa"}]
    failed = {name: replace(case, status="no equilibrium") for name, case in result.cases.items()}
    assert adopted(as_toml(PILE), project, replace(result, cases=failed)) == {}
