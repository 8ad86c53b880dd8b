"""A number keeps its meaning as it is typed, pasted, imported and reopened."""

import base64
import math

import ezdxf
import pytest
from playwright.sync_api import expect
from sheet_builders import loaded, paste, raft, sheet, show
from web_builders import box, downloaded, post, project_on

import underfoot
from underfoot.project.writing import as_toml

US = {"units": "US"}
WALL = {"name": "W1", "start": [1, 6], "end": [9, 6], "line_load": 80}


def upload(name, text):
    return {"name": name, "content": base64.b64encode(text.encode()).decode()}


def test_only_the_user_changes_a_heading_and_it_outlasts_a_reload(page):
    show(page, raft(ground={"layers": [{}, {}]}), "Ground")
    heading = page.get_by_label("Unit of Young's modulus")
    first = box(page, "ground.layers[1].modulus")
    first.click()
    page.keyboard.type("15 MPa\n45000\n")
    given = [{"modulus": "15 MPa"}, {"modulus": 45000}]
    assert project_on(page)["ground"]["layers"] == given
    expect(first).to_have_text("15000")
    expect(first).to_have_attribute("title", "Given as 15 MPa")
    first.dblclick()
    page.keyboard.press("Enter")
    heading.select_option("GPa")
    page.reload()
    expect(heading).to_have_value("GPa")
    expect(box(page, "ground.layers[2].modulus")).to_have_text("0.045")
    assert project_on(page)["ground"]["layers"] == given


def test_feet_and_inches_are_read_by_their_marks(page):
    inches = {"3'-6\"": 42, '1"': 1, "-3' 6 1/2\"": -42.5, "12′": 144, '3/4"': 0.75, "0'-6''": 6}
    inches |= dict.fromkeys(["3'-14\"", '11/2"', "3'-", "3'6", "'"], math.nan)
    script = "texts => import('/page/lengths.js').then(({ metres }) => texts.map(metres))"
    expected = [0.0254 * length for length in inches.values()]
    assert page.evaluate(script, list(inches)) == pytest.approx(expected, nan_ok=True)
    show(page, raft(report=US), "Loads")
    paste(page, "loads[1].x", "3'-6\"")
    expect(box(page, "loads[1].x")).to_have_text("3.5")
    assert project_on(page)["loads"][0]["x"] == "3'-6\""


@pytest.mark.slow
def test_a_plan_in_inches_takes_a_takedown_in_kips_by_name(page, tmp_path):
    document = ezdxf.new(units=1)
    space = document.modelspace()
    for layer, x, half in (("S-SLAB-EDGE", 120, 200), ("S-COLS", 0, 9), ("S-COLS", 241, 9)):
        corners = [(x - half, -half), (x + half, -half), (x + half, half), (x - half, half)]
        space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
    for name, x in (("A1", 0), ("B1", 241)):
        space.add_text(name, dxfattribs={"layer": "S-TEXT", "insert": (x + 10, 10)})
    document.saveas(tmp_path / "plan.dxf")
    page.set_input_files("#plan-file", tmp_path / "plan.dxf")
    expect(page.locator(".dxf-report")).to_contain_text("read in inches. Its shapes span 33.33 ft")
    page.click("#dxf-start")
    page.get_by_role("tab", name="Loads").click()
    paste(page, "loads[1].name", "Column\tDead (kips)\tLive (k)\nb1\t250\t120\nA1\t150\t70\nZ9\t1\t\n")
    page.get_by_role("button", name="Match by name").click()
    expect(sheet(page, "loads").get_by_role("status")).to_contain_text("are added below: Z9")
    *matched, _ = project_on(page)["loads"]
    assert sorted((load["name"], load["case"], load["x"], load["vertical"], *load["size"]) for load in matched) == [
        ("A1", "Dead", "0 ft", "150 kips", "18 in", "18 in"),
        ("A1", "Live", "0 ft", "70 kip", "18 in", "18 in"),
        ("B1", "Dead", "241 in", "250 kips", "18 in", "18 in"),
        ("B1", "Live", "241 in", "120 kip", "18 in", "18 in"),
    ]
    expect(page.get_by_label("Unit of Vertical force")).to_have_value("kip")


@pytest.mark.slow
def test_pasted_loads_replace_only_their_own_case_and_never_join_a_wall(page, tmp_path):
    keys = raft()
    keys["loads"].append(WALL)
    show(page, keys, "Loads")
    status = sheet(page, "loads").get_by_role("status")
    paste(page, "loads[3].name", "Name\tx\ty\tVertical\nC8\t1\t1\t5\nC9\t2\t1\t5\n")
    expect(status).to_contain_text("row 4 is the wall W1")
    assert project_on(page) == keys
    paste(page, "loads[1].name", "Column\tDEAD (kN)\tQk (kN)\nC1\t7\t8\n")
    page.get_by_role("button", name="Match by name").click()
    loads = [(load.name, load.case, load.x, load.vertical) for load in loaded(page, tmp_path).loads[:3]]
    assert loads == [("C1", "dead", 2, 7), ("C1", "Qk", 2, 8), ("C2", "dead", 4, 200)]
    paste(page, "loads[1].name", "Name\tx\tRemark\nD1\t3\tnew\n")
    expect(status).to_contain_text('were not pasted: "Remark"')
    paste(page, "loads[1].name", "Joint\tx\ty\tFz\tMx (kNm)\nT1\t1\t1\t-500\t20\n")
    expect(status).to_contain_text("What do the signs in the pasted table mean?")


def test_a_drawn_wall_asks_for_its_line_load(page):
    show(page, raft(), "Loads")
    page.locator(".plan-paper").focus()
    page.keyboard.type("w1, 6\n9, 6\n")
    expect(box(page, "loads[4].line_load")).to_have_class("is-number is-active is-wanted")
    paste(page, "loads[4].vertical", "80")
    expect(box(page, "loads[4].vertical")).to_have_text("80 in all")


def test_a_project_s_files_keep_their_units_and_its_own_numbers_stay(server):
    project = raft(loads=[{"file": "a.csv", "size": 0.6096}], report=US)
    table = "Column,X (ft),Y (m),Gk (kip)\nA1,10,2,150.5\nA2,20,2,0.1\n"
    _, answer = post(server, "open", {"files": [upload("p.toml", as_toml(project)), upload("a.csv", table)]})
    first = {"name": "A1", "case": "Gk", "x": "10 ft", "y": "2 m", "size": 0.6096, "vertical": "150.5 kip"}
    assert answer["project"]["loads"][0] == first
    assert answer["project"]["ground"] == project["ground"]
    _, answer = post(
        server, "rows", {"key": "fit.readings"} | upload("t.csv", "Load (kN),Settlement (mm)\n0,0\n300,0.9\n600,2.1\n")
    )
    assert answer["rows"][1] == [300, "0.9 mm"]


@pytest.mark.slow
def test_a_site_s_layers_fold_their_pile_columns_and_get_their_log_back(page, tmp_path, pytestconfig):
    show(page, raft(), "Ground")
    with page.expect_file_chooser() as choosing:
        page.click("#open-site")
    choosing.value.set_files(pytestconfig.rootpath / "examples" / "borehole.ags")
    page.get_by_role("button", name="Use these layers").click()
    expect(page.locator(".sheet-folded:visible")).to_contain_text("Folded away")
    expect(box(page, "ground.layers[1].t_z.law")).to_have_count(0)
    page.locator(".sheet-folded:visible button").click()
    expect(box(page, "ground.layers[1].t_z.law")).to_have_count(1)
    (file := tmp_path / "saved.toml").write_bytes(downloaded(page, "#save").read_bytes())
    logs = "import('/page/ground/logs.js').then(({ site }) => site.value.logs.length)"
    show(page, raft(), "Ground")
    assert not page.evaluate(logs)
    show(page, file.read_text("utf-8"), "Ground")
    assert page.evaluate(logs)

    slab = {"type": "raft", "length": "30 ft", "width": "30 ft", "thickness": "2 ft", "modulus": "3600 ksi"}
    project = project_on(page) | {"foundation": slab, "loads": [{"pressure": 50}], "report": US}
    file.write_text(as_toml(project), "utf-8")
    assert "It is read as loads[1].pressure = 50 kPa. Write" in underfoot.load(file).remarks[0]
