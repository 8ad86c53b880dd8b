"""Taking a plan from a DXF file."""

import base64

import ezdxf
import pytest
from playwright.sync_api import expect
from web_builders import post, project_on, start

EAST, NORTH = 531_250, 181_400


@pytest.fixture
def drawing(tmp_path):
    """In mm, at survey coordinates. One wall is bent, and the layer of the opening has a name that says nothing."""
    document = ezdxf.new(units=4)
    space = document.modelspace()

    def at(x, y):
        return 1000 * (EAST + x), 1000 * (NORTH + y)

    def box(layer, left, low, right, high):
        corners = [at(left, low), at(right, low), at(right, high), at(left, high)]
        space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})

    box("S-SLAB-EDGE", 0, 0, 16, 10)
    box("L7", 10, 4, 12, 6)
    box("S-COLS", 1.3, 1.2, 1.7, 1.8)
    box("S-COLS", 4.8, 4.8, 5.2, 5.2)
    box("S-WALL", 3, 6.9, 7, 7.1)
    space.add_lwpolyline([at(10, 1), at(12, 1), at(12, 3)], dxfattribs={"layer": "S-WALL"})
    space.add_line(at(-2, 5), at(18, 5), {"layer": "S-GRID"})
    space.add_circle(at(5, 3), 300, {"layer": "S-PILE"})
    space.add_text("K9 400x400", dxfattribs={"layer": "S-TEXT", "insert": at(5.3, 5.3)})
    document.saveas(tmp_path / "plan.dxf")
    return tmp_path / "plan.dxf"


def choose(page, drawing):
    with page.expect_file_chooser() as chooser:
        page.click("#open-plan")
    chooser.value.set_files(drawing)


@pytest.mark.slow
def test_a_drawing_starts_a_raft_or_is_added_in_one_step(page, drawing):
    choose(page, drawing)
    expect(page.locator(".dxf-report")).to_contain_text("each wall that is not one straight wall")
    expect(page.locator(".dxf-report")).to_contain_text("S-GRID")
    page.get_by_label("Use of L7").select_option("openings")
    page.click("#dxf-start")
    project = project_on(page)
    assert sorted(project["foundation"]["outline"]) == [[EAST + x, NORTH + y] for x in (0, 16) for y in (0, 10)]
    assert sorted(project["foundation"]["openings"][0]) == [[EAST + x, NORTH + y] for x in (10, 12) for y in (4, 6)]
    assert project["foundation"]["piles"] == [{"name": "P1", "x": EAST + 5, "y": NORTH + 3}]
    assert project["foundation"]["pile"] == {"diameter": 0.6}
    assert project["loads"] == [
        {"name": "K9", "x": EAST + 5, "y": NORTH + 5, "size": [0.4, 0.4]},
        {"name": "C1", "x": EAST + 1.5, "y": NORTH + 1.5, "size": [0.4, 0.6]},
        {"name": "W1", "start": [EAST + 3, NORTH + 7], "end": [EAST + 7, NORTH + 7], "thickness": 0.2},
    ]

    start(page, "raft")
    before = project_on(page)
    choose(page, drawing)
    page.get_by_label("Move its lower left corner").check()
    expect(page.locator(".dxf-report")).to_contain_text("1 that the project already has")
    page.click("#dxf-add")
    loads = project_on(page)["loads"]
    assert loads[:-2] == before["loads"]
    assert loads[-2] == {"name": "K9", "case": "dead", "x": 5, "y": 5, "size": [0.4, 0.4]}
    page.click("#undo")
    assert project_on(page) == before


def test_a_wrong_unit_is_doubted_and_a_wrong_file_is_refused(server, drawing):
    def read(content):
        return post(server, "drawing", {"content": base64.b64encode(content).decode()})[1]

    document = ezdxf.readfile(drawing)
    document.units = 6
    document.saveas(drawing)
    answer = read(drawing.read_bytes())
    assert (answer["stated"], answer["unit"]) == ("m", "mm")
    assert "is a DWG file" in read(b"AC1032")["faults"][0]["message"]
