"""The live result's contours under the plan, against the Python result."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect
from sheet_builders import raft, show

import underfoot

# The legend's band that has the colour of the backdrop at each place.
_BANDS = """async places => {
    const { viewport } = await import('/page/plan/board.js');
    await new Promise(requestAnimationFrame);
    const context = document.querySelector('.plan-backdrop').getContext('2d');
    return places.map(place => {
        const [red, green, blue] = context.getImageData(...viewport.toPixels(place), 1, 1).data;
        const isIt = band => band.style.backgroundColor === `rgb(${red}, ${green}, ${blue})`;
        return [...document.querySelectorAll('.plan-bands i')].find(isIt)?.title;
    });
}"""
_EDIT = """async () => {
    const { project } = await import('/page/work.js');
    project.set(['loads', 0, 'vertical'], 900);
    return document.querySelector('.plan-backdrop').hidden;
}"""


@pytest.mark.parametrize(("units", "east", "north"), [("SI", 0, 0), ("US", 530_000, 4_180_000)])
def test_the_contours_are_those_of_the_current_result_in_service(page, units, east, north):
    keys = raft(combinations={"ultimate": {"dead": 1.5}, "in use": {"dead": 1}}, report={"units": units})
    keys["analysis"] |= {"element_size": 1, "distortion_limit": "1/500", "distortion_cases": ["in use"]}
    keys["foundation"]["outline"] = [[x + east, y + north] for x, y in keys["foundation"]["outline"]]
    for load in keys["loads"]:
        load |= {"x": load["x"] + east, "y": load["y"] + north}
    show(page, keys, "Loads")
    table = underfoot.analyse(underfoot.Project(**keys)).cases["in use"].tables["raft"]
    expect(page.locator("#plan-legend")).to_contain_text("Case: in use")
    places = np.column_stack([table["x"], table["y"]])
    inner = (np.abs(places - [east + 5, north + 4]) < [4.8, 3.8]).all(axis=1)
    factor, unit = (1000, "mm") if units == "SI" else (1 / 0.0254, "in")
    bands = page.evaluate(_BANDS, places[inner].tolist())
    # A place on the line between two bands has the colour of neither.
    read = [(band, value) for band, value in zip(bands, factor * table["settlement"][inner], strict=True) if band]
    assert len(read) > inner.sum() / 2
    for band, value in read:
        low, high = map(float, re.fullmatch(rf"(\S+) to (\S+) {unit}", band).groups())
        assert low - 0.1 * (high - low) < value < high + 0.1 * (high - low)

    backdrop = page.locator(".plan-backdrop")
    assert page.evaluate(_EDIT)
    expect(backdrop).to_be_visible()
    page.select_option("#plan-contours", "contact_pressure")
    expect(page.locator("#plan-legend")).to_contain_text("kPa" if units == "SI" else "ksf")
    page.select_option("#plan-contours", "")
    expect(backdrop).to_be_hidden()
