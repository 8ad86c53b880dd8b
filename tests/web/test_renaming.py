"""A new name is carried to the keys that name it."""

from playwright.sync_api import expect
from sheet_builders import press, raft, show
from web_builders import box, project_on


def named(dead="dead", live="live", service="SLS"):
    keys = raft(
        combinations={service: {dead: 1, live: 1}, "ULS": {dead: 1.35, live: 1.5}},
        design={"ultimate": ["ULS"], "service": [service], "kinds": {live: "variable"}},
        stages=[{"name": "built", "factors": {dead: 1}}],
    )
    keys["analysis"] |= {"distortion_cases": [service], "histories": {live: [[0, 1]]}}
    keys["foundation"]["unit_weight"] = 25
    for load, case in zip(keys["loads"], (dead, dead, live), strict=True):
        load["case"] = case
    return keys


def retype(page, key, text):
    box(page, key).click()
    page.keyboard.type(f"{text}\n")


def test_a_combination_is_renamed_everywhere_in_one_step(page):
    show(page, named(), "Loads")
    box(page, "combinations.SLS.dead").click()
    press(page, "Home")
    page.keyboard.type("101\n")
    assert project_on(page) == named(service="101")
    press(page, "Control+z")
    assert project_on(page) == named()


def test_a_load_case_is_renamed_with_its_last_row_and_keeps_the_self_weight(page):
    show(page, named(), "Loads")
    retype(page, "loads[3].case", "Q")
    assert project_on(page) == named(live="Q")
    expect(box(page, "combinations.ULS.Q")).to_have_text("1.5")
    retype(page, "loads[1].case", "G")
    assert (half := project_on(page))["combinations"] == named(live="Q")["combinations"]
    retype(page, "loads[2].case", "G")
    expected = named("G", "Q")
    expected["foundation"]["weight_case"] = "G"
    assert project_on(page) == expected
    press(page, "Control+z")
    assert project_on(page) == half


def test_a_load_that_moves_to_a_case_with_factors_of_its_own_takes_none_along(page):
    show(page, expected := named(), "Loads")
    retype(page, "loads[3].case", "dead")
    expected["loads"][2]["case"] = "dead"
    assert project_on(page) == expected
