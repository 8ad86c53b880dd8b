"""Dragging and splitting the ground in section."""

import json
import math
import tomllib

import numpy as np
import pytest
from playwright.sync_api import expect
from web_builders import downloaded, project_on

import underfoot

OPEN = """async (text) => {
  (await import('/page/files.js')).begin(JSON.parse(text), '', 'job.toml');
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
}"""
SAND = {"name": "<img src=x>", "bottom": "4000 mm", "unit_weight": 18, "modulus": "20 MPa", "poisson": 0.3}
CLAY = {
    "name": "__proto__",
    "bottom": 10,
    "unit_weight": 19,
    "modulus": ["10 MPa", 41000],
    "poisson": 0.2,
    "t_z": {"law": "bilinear", "limit": [20, 80]},
    "sources": [
        {"key": "modulus", "value": [10000, 41000], "standing": "assumed"},
        {"key": "t_z", "value": "bilinear", "standing": "measured"},
    ],
}
BOREHOLES = [
    {"name": "A", "x": 0, "y": 0, "bottoms": [3, 9, 20]},
    {"name": "B", "x": 9, "y": 0, "bottoms": [5, 13, 20]},
]


def show(page, kind="raft", ground=None, **keys):
    layers = [SAND, CLAY, SAND | {"name": "Gravel", "bottom": 20}]
    ground = {"water_depth": 2, "layers": layers} | (ground or {})
    project = tomllib.loads(underfoot.starter(kind)) | {"ground": ground} | keys
    page.evaluate(OPEN, json.dumps(project))
    page.click("#show-section")
    page.wait_for_selector("#section .surface", state="attached")
    return project


def slider(page, name):
    return page.get_by_role("slider", name=name)


def pixel_of(page, depth):
    """The height in the window of a depth, from where the surface and the last boundary are drawn."""
    top, bottom, deepest = page.evaluate(
        """() => {
          const last = [...document.querySelectorAll('#section .slider.layer')].at(-1);
          const y = (line) => line.y1.baseVal.value + line.ownerSVGElement.getBoundingClientRect().top;
          return [y(document.querySelector('#section .surface')), y(last.querySelector('.level')), last.ariaValueNow];
        }"""
    )
    return top + (bottom - top) * depth / float(deepest)


def drag(page, name, depth, release=True):
    tag = slider(page, name).locator(".tag").bounding_box()
    x, y = tag["x"] + tag["width"] / 2, tag["y"] + tag["height"] / 2
    down = pixel_of(page, depth) - pixel_of(page, float(slider(page, name).get_attribute("aria-valuenow")))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x, y + down, steps=3)
    if release:
        page.mouse.up()


def saved_ground(page):
    return underfoot.Ground(**tomllib.loads(downloaded(page, "#save").read_text("utf-8"))["ground"])


def test_a_drag_is_one_step_keeps_its_unit_and_stops_at_a_neighbour(page):
    before = show(page)
    drag(page, "Bottom of <img src=x>", 6.03)
    assert project_on(page)["ground"]["layers"][0]["bottom"] == "6000 mm"
    expect(page.locator('#form [role="row"][aria-selected="true"]')).to_contain_text("<img src=x>")
    page.click("#undo")
    assert project_on(page) == before
    drag(page, "Bottom of <img src=x>", 15, release=False)
    assert project_on(page)["ground"]["layers"][0]["bottom"] == "9900 mm"
    page.keyboard.press("Escape")
    page.mouse.up()
    assert project_on(page) == before

    page.locator('[data-key="ground.layers[3].bottom"]').click()
    expect(page.locator("#section .selected")).to_have_attribute("data-layer", "3")
    slider(page, "Water table").focus()
    for key in ("ArrowDown", "ArrowDown", "Shift+ArrowDown", "ArrowUp"):
        page.keyboard.press(key)
    assert project_on(page)["ground"]["water_depth"] == 2.9
    page.keyboard.press("Delete")
    assert "water_depth" not in project_on(page)["ground"]
    page.click("#switch-water")
    assert project_on(page)["ground"]["water_depth"] == 0


def test_a_split_changes_no_value_at_any_depth_in_any_borehole(page):
    before = underfoot.Ground(**show(page, ground={"boreholes": BOREHOLES})["ground"])
    page.get_by_label("Layers at").select_option(label="B")
    page.fill("#split-depth", "7")
    page.keyboard.press("Enter")
    ground = saved_ground(page)
    assert [layer.bottom for layer in ground.layers] == [4, 5.5, 10, 20]
    assert [hole.bottoms for hole in ground.boreholes] == [(3, 4.5, 9, 20), (5, 7, 13, 20)]
    for layer, depths in zip(ground.layers[1:3], [(4, 5.5), (5.5, 10)], strict=True):
        assert layer.modulus == pytest.approx(np.interp(depths, (4, 10), before.layers[1].modulus))
        assert layer.t_z.limit == pytest.approx(np.interp(depths, (4, 10), (20, 80)))
        assert [source.describes(layer) for source in layer.sources] == [True, True]

    drag(page, "Bottom of <img src=x>", 9)
    ground = project_on(page)["ground"]
    assert [hole["bottoms"][0] for hole in ground["boreholes"]] == [3, 7]
    assert ground["layers"][0]["bottom"] == "4000 mm"
    page.click("#remove-layer")
    assert [hole.bottoms for hole in saved_ground(page).boreholes] == [(4.5, 9, 20), (7, 13, 20)]


def test_an_edited_value_is_not_credited_to_its_source(page):
    show(page)
    page.evaluate(
        """import('/page/work.js').then(({ project }) => {
          project.set(['ground', 'layers', 1, 'modulus'], '12 MPa');
          project.set(['ground', 'layers', 1, 't_z', 'limit'], 200);
        })"""
    )
    layer = saved_ground(page).layers[1]
    assert not any(source.describes(layer) for source in layer.sources)
    page.click("#undo")
    assert project_on(page)["ground"]["layers"][1]["sources"] == CLAY["sources"]


@pytest.mark.slow
def test_the_foundation_and_its_tips_move_in_feet_and_along_a_rake(page):
    piles = [{"x": 2, "y": 2}, {"name": "Raked", "x": 8, "y": 2, "length": 12, "rake": 30}]
    raft = {"type": "raft", "depth": "3 ft", "pile": {"length": "30 ft"}, "piles": piles}
    show(page, foundation=raft, report={"units": "US"})
    slider(page, "Depth of the foundation").press("ArrowDown")
    drag(page, "Tip of pile 1", 50)
    drag(page, "Tip of Raked", 25)
    raft = project_on(page)["foundation"]
    assert (raft["depth"], raft["pile"]["length"]) == ("3.5 ft", "46.5 ft")
    assert float(raft["piles"][1]["length"].removesuffix(" ft")) == pytest.approx(21.5 / math.cos(math.pi / 6), 1e-5)
    assert "length" not in raft["piles"][0]


@pytest.mark.slow
def test_anything_at_any_key_is_drawn_as_far_as_it_can_be(page):
    for odd in ("text", 3, [], [None, 3, [1]], {"a": 1}):
        layers = [{"bottom": odd, "modulus": odd, "sources": odd}, odd, {"bottom": 5, "name": odd, "soil": odd}]
        ground = {"layers": layers, "water_depth": odd, "soundings": [odd, {"readings": odd}]}
        show(page, ground=ground, foundation={"type": "raft", "piles": odd, "pile": odd, "depth": odd})
        expect(page.locator('#section [data-slider="layer-3"]')).to_have_attribute("aria-valuenow", "5")
        page.evaluate(OPEN, json.dumps({"ground": {"layers": odd, "boreholes": odd}, "foundation": odd}))


@pytest.mark.slow
def test_with_no_site_file_the_project_s_own_sounding_is_drawn(page):
    show(page, ground={"soundings": [{"name": "C7", "readings": [[1, "2 MPa", 0], [6, 9000, 0], [14, "4 MPa", 0]]}]})
    trace = page.locator("#section .trace").first.bounding_box()
    assert [trace["y"], trace["y"] + trace["height"]] == pytest.approx([pixel_of(page, 1), pixel_of(page, 14)], abs=3)
