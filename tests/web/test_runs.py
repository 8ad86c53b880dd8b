"""From an edit, or from Run, to the result on the page."""

import tomllib

import pytest
from builders import ROOT
from playwright.sync_api import expect
from web_builders import box, downloaded, project_on, start

import underfoot
from underfoot.project.inputs import inputs_of
from underfoot.project.writing import as_toml


def link(name):
    return f"#downloads a:text-is('{name}')"


def turn_to(page, name):
    page.locator("#tabs").get_by_role("tab", name=name).click()


def edit(page, path, value):
    page.evaluate(
        "([path, value]) => import('/page/work.js').then(({ project }) => project.set(path, value))", [path, value]
    )


def open_text(page, text):
    script = "([keys, text]) => import('/page/work.js').then(({ project }) => project.open(keys, text))"
    page.evaluate(script, [tomllib.loads(text), text])


def live(page, name, part="strong"):
    expect(page.locator("#live")).to_have_attribute("data-state", "current")
    return page.locator(f'#live [data-figure="{name}"] {part}').inner_text()


def analysed(page):
    return underfoot.analyse(underfoot.Project(**project_on(page)))


def settlement(page):
    return analysed(page).cases["default"].summary["max_settlement"]


def test_the_figures_follow_the_edits_and_never_pass_for_current_when_they_are_not(page):
    start(page, "footing")
    before = 1000 * settlement(page)
    assert float(live(page, "max_settlement")) == pytest.approx(before, rel=1e-3)
    turn_to(page, "Foundation")
    length = box(page, "foundation.length")
    # The change counts from before the first letter, even if a half-typed value had its result.
    length.fill("4")
    live(page, "max_settlement")
    length.fill("4.5")
    after = 1000 * settlement(page)
    assert float(live(page, "max_settlement")) == pytest.approx(after, rel=1e-3)
    change = live(page, "max_settlement", ".live-change")[2:].replace("−", "-")
    assert float(change) == pytest.approx(after - before, rel=1e-2)

    length.fill("3 kPa")
    expect(page.locator("#live")).to_contain_text("Out of date. Results follow once the faults are mended.")
    assert page.evaluate("import('/page/runs/latest.js').then(({ latest }) => latest.value.current)") is False
    turn_to(page, "Results")
    expect(page.locator("#standing")).to_contain_text("Out of date")
    page.click("#run")
    expect(page.locator("#notice")).to_contain_text("cannot run")
    expect(length).to_be_focused()

    length.fill("4.5")
    edit(page, ["report", "units"], "US")
    assert float(live(page, "max_settlement")) == pytest.approx(after / 25.4, rel=1e-3)
    assert live(page, "max_settlement", ".live-change") == ""

    edit(page, ["loads", 0, "vertical"], 80_000)
    expect(page.locator("#live .verdict-badge")).to_contain_text("No equilibrium")
    turn_to(page, "Results")
    expect(page.locator("#standing")).to_have_text("There is no equilibrium in “default”.")


@pytest.mark.parametrize("button", ["#run", pytest.param("#compare", marks=pytest.mark.slow)])
def test_from_an_example_to_its_report_and_files(button, page):
    start(page, "footing")
    title = tomllib.loads(underfoot.starter("footing"))["title"]
    page.click(button)
    if button == "#compare":
        page.click("#run-task")
    expect(page.locator("#results .viewer")).to_be_visible()
    assert "Assumptions" in downloaded(page, link("Report")).read_text("utf-8")
    assert f"<title>{title}</title>" in downloaded(page, link("Viewer")).read_text("utf-8")
    project = underfoot.load(downloaded(page, link("Project")))
    stored = downloaded(page, link("Result"))
    theirs = underfoot.load_result(stored)
    for name, case in (underfoot.analyse if button == "#run" else underfoot.compare)(project).cases.items():
        assert dict(theirs.cases[name].summary) == pytest.approx(dict(case.summary), abs=1e-6)

    page.reload()
    page.click("#show-report")
    expect(page.locator("#results > iframe")).to_have_attribute("sandbox", "")
    expect(page.frame_locator("#results > iframe").locator("h1")).to_have_text(title)
    expect(page.locator("#standing")).to_be_empty()
    edit(page, ["title"], "<img src=x>")
    expect(page.locator("#standing")).to_contain_text("The input has changed since this run.")
    page.click("#undo")
    expect(page.locator("#standing")).to_be_empty()

    page.set_input_files("#result-file", {"name": "bad.json", "mimeType": "text/plain", "buffer": b"{}"})
    expect(page.locator("#notice")).to_contain_text("bad.json: is not a whole result file")
    page.set_input_files("#result-file", stored)
    expect(page.locator("#stored h2").first).to_contain_text(title)
    page.keyboard.press("Escape")
    start(page, "beam")
    turn_to(page, "Results")
    expect(page.locator("#downloads a")).to_have_count(0)


@pytest.mark.slow
def test_a_heavy_run_leaves_the_page_alive_survives_a_reload_and_can_be_stopped(page):
    open_text(page, (ROOT / "examples" / "dias-simon-solid.toml").read_text("utf-8"))
    expect(page.locator("#live")).to_contain_text("too slow to follow")
    page.click("#run")
    expect(page.locator("#progress")).to_be_visible()
    edit(page, ["ground", "layers", 0, "bottom"], "deep")
    expect(page.locator("#verdict")).to_contain_text("fault")
    page.reload()
    page.click("#cancel")
    expect(page.locator("#notice")).to_have_text("The run was cancelled.")
    expect(page.locator("#progress")).to_be_hidden()


def choose(page, task):
    turn_to(page, "Tasks")
    page.click(f'[data-task="{task}"]')


@pytest.mark.slow
def test_fitted_values_are_used_as_one_step_and_the_rest_keeps_its_words(page):
    open_text(page, underfoot.starter("load-test"))
    choose(page, "fit")
    before = project_on(page)
    page.click("#run-task")
    page.click("#use-values")
    page.click(".more-files summary")
    fitted = underfoot.load(downloaded(page, link("fitted.toml")))
    after = project_on(page)
    used, old = ({given.key: given.value for given in inputs_of(underfoot.Project(**keys))} for keys in (after, before))
    for given in inputs_of(fitted):
        if given.key in fitted.fit.parameters:
            assert old[given.key] != used[given.key] == pytest.approx(given.value, rel=5e-4)
    assert after | {"ground": None} == before | {"ground": None}
    page.click("#undo")
    assert project_on(page) == before


def test_a_task_says_why_it_does_not_apply_and_what_is_wrong_with_an_option(page):
    start(page, "footing")
    choose(page, "fewer-piles")
    expect(page.locator("#task-reason")).to_contain_text("needs a raft on piles")
    expect(page.locator("#run-task")).to_be_disabled()
    choose(page, "springs")
    page.fill("#option-zones", "40")
    page.click("#run-task")
    expect(page.locator("#task-faults")).to_have_text("Zones are 40. Give from 1 to 12.")
    page.fill("#option-zones", "2")
    expect(page.locator("#task-faults")).to_be_empty()


@pytest.mark.slow
def test_a_study_is_built_from_lists(page):
    keys = tomllib.loads(underfoot.starter("footing"))
    del keys["analysis"]["pressure_limit"]
    open_text(page, as_toml(keys))
    choose(page, "sweep")
    page.select_option("#study-input", "ground.layers[1].modulus")
    page.get_by_role("button", name="Vary this input").click()
    page.select_option("#study-output", "max_settlement")
    page.get_by_role("button", name="Chart this output").click()
    page.fill("#option-workers", "1")
    page.click("#run-task")
    page.click(".more-files summary")
    rows = [line.split(",") for line in downloaded(page, link("runs.csv")).read_text("utf-8-sig").splitlines()[1:]]
    # On elastic ground a rigid pad settles inversely as the modulus.
    assert [float(row[1]) * float(row[3]) for row in rows] == pytest.approx([settlement(page)] * 3, rel=1e-4)
    choose(page, "sweep")
    page.get_by_role("button", name="Set a limit on it").click()
    turn_to(page, "Results")
    expect(page.locator("#standing")).to_contain_text("Out of date")


@pytest.mark.slow
def test_a_new_study_of_a_design_starts_in_service(page):
    keys = tomllib.loads(underfoot.starter("footing"))
    keys["loads"] = [{"pressure": 100, "case": "dead"}, {"pressure": 50, "case": "live"}]
    keys["combinations"] = {"ULS": {"dead": 1.35, "live": 1.5}, "empty": {"dead": 1}, "full": {"dead": 1, "live": 1}}
    open_text(page, as_toml(keys))
    choose(page, "sweep")
    page.select_option("#study-input", "ground.layers[1].modulus")
    page.get_by_role("button", name="Vary this input").click()
    expect(page.locator('.task-form [data-key="case"]')).to_have_value("full")
