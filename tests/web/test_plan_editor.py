"""Drawing and editing on the plan."""

import json
import re
import tomllib

import numpy as np
import pytest
import shapely
from plan_builders import click, drag, saved
from playwright.sync_api import expect
from web_builders import project_on

from underfoot.project.geometry.raft_piles import piles_of
from underfoot.project.schema.inclusions import positions_of
from underfoot.project.schema.piles import members_of
from underfoot.project.starters import starter

BLANK = {"foundation": {"type": "raft"}}
OPEN = """async (text) => {
  (await import('/page/files.js')).begin(JSON.parse(text), '', 'job.toml');
  (await import('/page/work.js')).tab.set('Foundation');
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
}"""


def example(kind, **foundation):
    """A key with no value is taken out of the foundation."""
    project = tomllib.loads(starter(kind))
    project["foundation"] = {key: value for key, value in (project["foundation"] | foundation).items() if value}
    return project


def show(page, project):
    page.evaluate(OPEN, json.dumps(project))
    page.focus(".plan-paper")


def test_a_plan_is_made_without_a_mouse_and_no_load_is_invented(page):
    show(page, BLANK)
    page.keyboard.type("r0,0\n@20,12\n\no4,4\n6,4\n@0,2000 mm\n\nc2,2\n@6,0\nw1 10\n9 10\np3,3\nt-1,5\na10,1\n14,3\n\n")
    assert project_on(page) == {
        "foundation": {
            "type": "raft",
            "length": 20,
            "width": 12,
            "openings": [[[4, 4], [6, 4], [6, 6]]],
            "piles": [{"name": "P1", "x": 3, "y": 3}],
        },
        "loads": [
            {"name": "C1", "x": 2, "y": 2},
            {"name": "C2", "x": 8, "y": 2},
            {"name": "W1", "start": [1, 10], "end": [9, 10]},
            {"name": "Area 1", "outline": [[10, 1], [14, 1], [14, 3], [10, 3]]},
        ],
        "points": {"Point 1": [-1, 5]},
    }
    expect(page.locator("#plan .names .faulty.column")).to_have_text(["⚠ C2", "⚠ C1"])


def test_a_columns_cases_move_copy_and_go_together(page):
    project = example("pads")
    for load in project["loads"][4:6]:
        load.update(x="7500 mm", y="0.00 ft")
    show(page, project)
    drag(page, (7.5, 0), (10, 3), "Escape")
    drag(page, (7.5, 0), (15, 0))
    expect(page.locator("#plan-hint")).to_have_text("C1 stands there already.")
    assert project_on(page) == project
    drag(page, (7.5, 0), (10.1, 0.05))
    assert [(load["x"], load["y"]) for load in project_on(page)["loads"][4:6]] == [("10000 mm", "0.00 ft")] * 2
    expect(page.get_by_role("tab", name="Loads")).to_have_attribute("aria-selected", "true")
    page.keyboard.press("Delete")
    assert project_on(page)["loads"] == project["loads"][:4] + project["loads"][6:]
    page.click("#undo")
    page.click("#undo")
    assert project_on(page) == project
    page.focus(".plan-paper")
    page.keyboard.type("c11,4\nvd")
    added = saved(page).loads[12:]
    assert [(load.name, load.case, load.vertical) for load in added] == [
        (name, *load) for name in ("C3", "C4") for load in (("dead", 500), ("live", 250))
    ]
    assert (added[0].x, added[0].y, added[2].y) == (11, 4, 4)
    assert added[2].x > 11


@pytest.mark.slow
def test_a_rectangle_stays_one_while_it_can(page):
    show(page, example("raft", width="10000 mm"))
    drag(page, (16, 3), (15, 3.2))
    drag(page, (15, 10), (15.5, 11))
    assert project_on(page)["foundation"] == example("raft", length=15.5, width="11000 mm")["foundation"]
    click(page, 5, 11, click_count=2)
    page.keyboard.press("ArrowUp")
    assert saved(page).foundation.outline == ((0, 0), (15.5, 0), (15.5, 11), (5, 11.5), (0, 11))


def test_the_selection_is_shared_with_the_tables(page):
    show(page, example("piled-raft"))
    selected = "import('/page/work.js').then(({ selection }) => selection.value)"
    click(page, 8, 2)
    assert page.evaluate(selected) == [["loads", 2]]
    click(page, 8, 2)
    assert page.evaluate(selected) == [["foundation", "piles", 0]]
    drag(page, (1, 1), (3, 9))
    assert page.evaluate(selected) == [["loads", 0], ["loads", 1]]
    page.click('[data-key="loads[5].vertical"]')
    expect(page.locator("#plan .names .selected")).to_have_text("C1")


def pile_places(foundation):
    if foundation.type == "inclusions":
        return positions_of(foundation)
    piles = piles_of(foundation).values() if foundation.type == "raft" else members_of(foundation)
    return [(pile.x, pile.y) for pile in piles]


@pytest.mark.slow
def test_a_grid_is_listed_where_the_analysis_had_it(page):
    plan = {"outline": [[0, 0], [17, 0], [16, 11], [0, 10]], "openings": [[[3, 3], [4, 3], [4, 5]]]}
    grid = {"piles": None, "grid": [3, 2], "spacing": ["9 ft", 2.5]}
    for project in (
        example("piled-raft", length=None, width=None, **plan, **grid),
        example("pile-group", **grid),
        example("inclusions"),
    ):
        show(page, project)
        before = np.array(pile_places(saved(page).foundation))
        click(page, *before[1])
        assert project_on(page) == project
        page.select_option("#plan-snap", "0.1 m")
        page.press(".plan-paper", "ArrowRight")
        before[1, 0] += 0.1
        after = saved(page).foundation
        assert after.grid is None
        assert np.delete(pile_places(after), 1, axis=0) == pytest.approx(np.delete(before, 1, axis=0), abs=1e-9)
        assert pile_places(after)[1] == pytest.approx(before[1], abs=1e-6)


@pytest.mark.slow
def test_feet_at_survey_coordinates_and_many_piles(page):
    east, north = 1_750_000, 20_280_000
    show(page, BLANK | {"report": {"units": "US"}})
    page.keyboard.type(f"r{east},{north}\n@125,100\n\nfg")
    page.select_option('[aria-label="Grid of"]', "pile")
    for label, value in (("Count along x", 25), ("Count along y", 20), ("Spacing along x", 5), ("Spacing along y", 5)):
        page.get_by_label(label).fill(str(value))
    click(page, 0.3048 * (east + 3.1), 0.3048 * (north + 2.9))
    piles = project_on(page)["foundation"]["piles"]
    assert piles[-1] == {"name": "P500", "x": f"{east + 123} ft", "y": f"{north + 98} ft"}
    page.keyboard.press("Escape")
    page.keyboard.type("+++++")
    names = page.locator("#plan .names .pile:not(.selected)")
    expect(names.first).to_be_attached()
    boxes = names.evaluate_all("all => all.map(each => each.getBBox()).map(b => [b.x, b.y, b.x + b.width, b.y + 10])")
    boxes = shapely.box(*np.transpose(boxes))
    assert shapely.union_all(boxes).area == pytest.approx(shapely.area(boxes).sum())


@pytest.mark.slow
def test_a_beam_takes_places_along_its_axis(page):
    show(page, example("beam"))
    expect(page.locator("#plan [data-tool=pile]")).to_have_count(0)
    drag(page, (11, 0), (10, 0.6))
    page.keyboard.type("w9\n7\nt3\n")
    project = saved(page)
    assert (project.loads[2].x, project.loads[2].y, project.points["Point 1"]) == (10, None, 3)
    assert (project.loads[-1].start, project.loads[-1].end, project.loads[-1].line_load) == (7, 9, 35)


def test_odd_input_is_kept_and_names_stay_text(page):
    project = {
        "foundation": {"type": "raft", "length": 9, "width": 9, "piles": "piles.csv", "openings": [3, [[1]]]},
        "loads": [None, 4, {"x": "2 f", "y": []}, {"name": "<img src=x>", "x": 2, "y": 2, "size": {}}],
        "points": {"__proto__": [5, 5]},
    }
    show(page, project)
    expect(page.locator("#plan .names")).to_contain_text("<img src=x>")
    expect(page.locator(".plan-unread")).to_contain_text("Not drawn: 5")
    page.keyboard.type("p1,1\n")
    expect(page.locator("#plan-hint")).to_contain_text("Nothing was added")
    page.keyboard.press("v")
    drag(page, (5, 5), (6, 7))
    held = page.evaluate("import('/page/work.js').then(({ project }) => JSON.stringify(project.value))")
    assert json.loads(held) == project | {"points": {"__proto__": [6, 7]}}


@pytest.mark.slow
def test_areas_boreholes_and_a_frame(page):
    project = example("frame")
    project["ground"]["boreholes"] = [{"name": "BH1", "x": 3, "y": 3, "bottoms": [25]}]
    show(page, project)
    expect(page.locator("#plan .fixed")).to_have_count(6 * 4)
    drag(page, (3, 3), (4, 4))
    page.keyboard.press("a")
    drag(page, (8, 8), (14, 13))
    expect(page.locator("#verdict")).to_contain_text(re.compile("pressure", re.IGNORECASE))
    assert project_on(page)["loads"] == [
        {"name": "Area 1", "case": "dead", "outline": [[8, 8], [14, 8], [14, 13], [8, 13]]}
    ]
    assert project_on(page)["ground"]["boreholes"] == [{"name": "BH1", "x": 4, "y": 4, "bottoms": [25]}]
    page.keyboard.press("v")
    click(page, 4, 4)
    expect(page.get_by_role("tab", name="Ground")).to_have_attribute("aria-selected", "true")
