"""The page's frame and its forms."""

import json
import re
import tomllib

import pytest
from playwright.sync_api import expect
from web_builders import box, downloaded, project_on, start

import underfoot

TOML_TALK = re.compile(r"[\[\]{}`]|\b[a-z]{2,}_[a-z]{2,}|\b[a-z]+\.[a-z]{3}| = [\"tf]|\bkeys?\b|underfoot |--")


def turn_to(page, name):
    page.locator("#tabs").get_by_role("tab", name=name).click()


def edit(page, path, value):
    """As a drawing does."""
    page.evaluate("async (given) => (await import('/page/work.js')).project.set(...given)", [path, value])


def checked(page):
    expect(page.locator("#verdict")).to_have_attribute("aria-busy", "false")
    return page.locator("#verdict")


def options(page, key):
    return box(page, key).locator("option").evaluate_all("options => options.map(({ value }) => value).slice(1)")


@pytest.mark.slow
def test_a_blank_project_invents_nothing_and_is_calm(page):
    kinds = page.locator("[data-blank]").evaluate_all("tiles => tiles.map((tile) => tile.dataset.blank)")
    page.click("[data-blank=pile]")
    expect(page.locator("#section")).to_be_visible()
    for kind in kinds:
        page.select_option("#examples", f"blank:{kind}")
        expect(checked(page).locator("strong")).to_contain_text("Still to give")
        assert not TOML_TALK.search(checked(page).inner_text())
        expect(checked(page)).to_contain_text("Loads: there are none")
        assert not re.search(r"\d", json.dumps(project_on(page) | {"format": ""}))
        expect(page.locator("#form .field [aria-invalid=true], #form .fault")).to_have_count(0)


def test_typing_keeps_the_focus_and_is_one_step_of_undo(page):
    start(page, "footing")
    turn_to(page, "Foundation")
    length, depth = box(page, "foundation.length"), box(page, "foundation.depth")
    for field, text in ((length, "20 ft"), (depth, "1.50")):
        field.fill("")
        checked(page)
        page.keyboard.type(text)
        expect(checked(page)).to_contain_text("Ready to run")
        expect(field).to_be_focused()
        expect(field).to_have_value(text)
    page.keyboard.press("Control+z")
    expect(depth).to_have_value("1.2")
    expect(length).to_have_value("20 ft")
    page.click("#undo")
    expect(length).to_have_value("3")
    expect(page.locator("#undo")).to_be_disabled()
    page.keyboard.press("Control+y")
    page.keyboard.press("Control+Shift+z")
    edit(page, ["foundation", "width"], 2.75)
    expect(box(page, "foundation.width")).to_have_value("2.75")
    with page.expect_download() as download:
        page.keyboard.press("Control+s")
    foundation = underfoot.load(download.value.path()).foundation
    assert (foundation.length, foundation.width, foundation.depth) == pytest.approx((6.096, 2.75, 1.5))
    assert download.value.path().read_text("utf-8").count("#") == underfoot.starter("footing").count("#")


def test_faults_and_warnings_speak_of_labels_and_lead_to_their_fields(page):
    start(page, "beam")
    edit(page, ["ground", "layers", 0, "modulus"], "3 kg")
    edit(page, ["foundation", "length"], "3 kPa")
    expect(checked(page)).to_contain_text("Layer 1 (Firm clay), Young's modulus: ")
    expect(page.locator("#tabs b")).to_have_text(["1", "1"])
    checked(page).get_by_role("button", name="Layer 1").click()
    expect(page.get_by_role("grid", name="Layers")).to_be_focused()
    checked(page).get_by_role("button", name="Foundation, Length").click()
    expect(box(page, "foundation.length")).to_be_focused()
    expect(page.locator('[data-faults="foundation.length"]')).to_contain_text("kPa")
    page.click("#undo")
    page.click("#undo")
    box(page, "foundation.thickness").fill("700")
    expect(checked(page)).to_contain_text("Foundation, Thickness is 700 m, outside the usual")
    expect(page.locator('[data-faults="foundation.thickness"]')).to_contain_text("outside the usual")


def test_an_answer_about_an_older_project_is_not_shown(page):
    start(page, "footing")
    held = []
    page.route("**/api/check", lambda route: held.append(route))
    with page.expect_request("**/api/check"):
        edit(page, ["foundation", "length"], 4)
    edit(page, ["foundation", "length"], "long")
    with page.expect_request("**/api/check"):
        held[0].continue_()
    expect(page.locator("#verdict")).to_have_text("Checking…")
    held[1].continue_()
    expect(checked(page)).to_contain_text("1 fault to mend")


def test_choices_are_lists_and_fields_follow_the_model(page):
    start(page, "beam")
    turn_to(page, "Analysis")
    assert {"winkler", "kerr"} < set(options(page, "analysis.model"))
    assert "springs" not in options(page, "analysis.model")
    springs = box(page, "analysis.subgrade_modulus")
    expect(springs).to_have_count(0)
    box(page, "analysis.model").select_option("winkler")
    springs.fill("20 MN/m3")
    box(page, "analysis.model").select_option("layered")
    expect(page.locator(".field", has=springs).get_by_text("not used")).to_be_visible()
    expect(box(page, "analysis.harmonics")).to_have_count(0)
    page.check("#all-fields")
    expect(box(page, "analysis.harmonics")).to_be_visible()
    page.uncheck("#all-fields")
    turn_to(page, "Design")
    box(page, "design.code").select_option("eurocode")
    box(page, "design.approach").select_option("2")
    box(page, "design.ultimate").get_by_label("ultimate").check()
    design = underfoot.load(downloaded(page, "#save")).design
    assert (design.approach, design.ultimate) == (2, ("ultimate",))
    page.get_by_role("button", name="Remove Design").click()
    assert "design" not in project_on(page)


@pytest.mark.slow
def test_another_kind_of_foundation_says_what_it_takes_out(page):
    start(page, "footing")
    turn_to(page, "Foundation")
    before = project_on(page)
    box(page, "foundation.type").select_option("pile-group")
    expect(page.locator("#notice")).to_contain_text("Width, Thickness")
    expect(page.get_by_role("tab", name="Structure")).to_have_count(0)
    box(page, "foundation.grid").fill("3, 2")
    box(page, "foundation.spacing").fill("1,200 mm")
    assert [project_on(page)["foundation"][key] for key in ("grid", "spacing")] == [[3, 2], "1,200 mm"]
    for _ in range(3):
        page.click("#undo")
    assert project_on(page) == before


def test_a_us_project_takes_bare_numbers_in_the_unit_of_the_label(page):
    start(page, "footing")
    turn_to(page, "Analysis")
    box(page, "report.units").select_option("US")
    turn_to(page, "Foundation")
    expect(box(page, "foundation.width")).to_have_value("2.4 m")
    expect(page.locator(".field > label", has_text="Width")).to_contain_text("Width (default ft)")
    box(page, "foundation.length").fill("20")
    expect(page.locator(".field > label", has_text="Length")).to_contain_text("Length (ft)")
    foundation = underfoot.load(downloaded(page, "#save")).foundation
    assert (foundation.length, foundation.width) == pytest.approx((6.096, 2.4))


def test_a_layer_s_laws_are_lists_and_bring_their_own_fields(page):
    start(page, "pile")
    uses = page.evaluate(
        """async () => {
            const { project } = await import("/page/work.js");
            const { choicesOf, useOf } = await import("/page/forms/fields.js");
            const path = (...keys) => ["ground", "layers", 0, ...keys];
            const laws = choicesOf(project, path("q_z", "law"), {}).choices;
            return [laws, ...["strain_50", "j", "rheology"].map((key) => useOf(project, path("p_y", key)))];
        }"""
    )
    assert "cone" in uses[0]
    assert "matlock" not in uses[0]
    assert uses[1:] == ["main", "more", "unused"]


def test_the_released_page_s_work_is_taken_up_and_guarded(page):
    text = underfoot.starter("footing")
    project = tomllib.loads(text) | {"title": "<img src=x>", "__proto__": 1, "structure": 3, "report": [[]]}
    kept = {"text": text, "project": project, "name": "mine.toml", "tab": "Analysis", "unsaved": True, "job": None}
    page.evaluate("kept => localStorage.setItem('underfoot', kept)", json.dumps(kept))
    page.reload()
    expect(box(page, "title")).to_have_value("<img src=x>")
    expect(checked(page)).to_contain_text("3 faults")
    box(page, "__proto__").fill("")
    page.reload()
    expect(checked(page)).to_contain_text("2 faults")
    page.evaluate("window.confirm = () => { window.asked = true; return false; }; window.asked = false")
    page.select_option("#examples", "blank:raft")
    assert page.evaluate("window.asked")
    expect(page.locator("#file-name")).to_have_text("mine.toml (not saved)")
    assert tomllib.loads(downloaded(page, "#save").read_text("utf-8"))["title"] == "<img src=x>"
    expect(page.locator("#file-name")).to_have_text("mine.toml")


@pytest.mark.slow
def test_the_divider_and_the_switch_of_drawings(page):
    page.click("[data-blank=raft]")
    turn_to(page, "Loads")
    expect(page.locator("#plan")).to_be_visible()
    page.click("#show-section")
    expect(page.locator("#section")).to_be_visible()
    page.hover("#divider")
    page.mouse.down()
    page.mouse.move(400, 300)
    page.mouse.up()
    assert page.locator("#form").bounding_box()["width"] == pytest.approx(400, abs=1)
    page.locator("#divider").press("ArrowRight")
    assert page.locator("#form").bounding_box()["width"] > 410


@pytest.mark.slow
def test_a_run_by_key_and_an_undo_from_its_results(page):
    start(page, "footing")
    turn_to(page, "Foundation")
    box(page, "foundation.length").fill("3.5")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#results")).to_be_visible()
    page.click("#undo")
    expect(box(page, "foundation.length")).to_have_value("3")


def test_no_help_speaks_of_toml(page):
    texts = page.evaluate(
        """async () => {
            const { project } = await import("/page/work.js");
            const { helpOf } = await import("/page/forms/fields.js");
            const tables = [project.schema, ...Object.values(project.schema.$defs)];
            return tables.flatMap((table) => Object.values(table.properties)).map((key) => helpOf(project, key));
        }"""
    )
    # What is in quotes is to be typed as it stands.
    assert [text for text in texts if TOML_TALK.search(re.sub(r'".*?"', "", text))] == []
