"""Whole jobs, done on the page as an engineer would do them, against the same jobs written by hand."""

import pytest
from builders import ROOT
from plan_builders import click, drag, saved
from playwright.sync_api import expect
from sheet_builders import paste
from web_builders import box, downloaded

import underfoot

pytestmark = pytest.mark.slow

COLUMNS = [(f"{line}{row}", x, y) for row, y in ((1, 1), (2, 8)) for line, x in zip("ABC", (1, 7, 13), strict=True)]
WEIGHTS = {"dead": {1: 500, 7: 900, 13: 500}, "live": {1: 200, 7: 400, 13: 200}}


def turn_to(page, name):
    page.get_by_role("tab", name=name).click()


def fill(page, table, **values):
    for key, value in values.items():
        box(page, f"{table}.{key}").fill(str(value))


def with_tool(page, key):
    page.focus(".plan-paper")
    page.keyboard.press(key)


def run(page):
    expect(page.locator("#verdict")).to_contain_text("Ready to run")
    page.click("#run")
    return underfoot.load_result(downloaded(page, "#downloads a:text-is('Result')"))


def assert_same(result, expected):
    assert list(result.cases) == list(expected.cases)
    for name, case in expected.cases.items():
        assert dict(result.cases[name].summary) == pytest.approx(dict(case.summary), rel=1e-4, abs=1e-6)


def test_from_a_site_file_to_a_checked_raft(page, tmp_path):
    with page.expect_file_chooser() as choosing:
        page.click("#open-site")
    choosing.value.set_files(site := ROOT / "examples" / "borehole.ags")
    page.click("#site-use")
    page.click("[data-foundation=raft]")

    turn_to(page, "Foundation")
    with_tool(page, "r")
    drag(page, (0, 0), (14, 9))
    fill(page, "foundation", thickness="650 mm", modulus="30 GPa", depth=1, unit_weight=25)
    turn_to(page, "Loads")
    loads = [(name, case, x, y, WEIGHTS[case][x]) for name, x, y in COLUMNS for case in WEIGHTS]
    rows = [f"{name}\t{case}\t{x}\t{y}\t400\t{weight / 1000}" for name, case, x, y, weight in loads]
    paste(page, "loads[1].name", "\n".join(["Name\tCase\tx (m)\ty (m)\tSize (mm)\tVertical (MN)", *rows]))
    turn_to(page, "Design")
    box(page, "design.code").select_option("eurocode")
    fill(page, "design", concrete_strength="30 MPa")
    assert "FAILS" in run(page).tables["design"]["verdict"]

    turn_to(page, "Checks")
    expect(page.locator(".viewer")).to_contain_text("Punching: B")
    turn_to(page, "Foundation")
    fill(page, "foundation", thickness="950 mm")
    result = run(page)
    assert set(result.tables["design"]["verdict"]) == {"passes"}
    assert "Stroud" in downloaded(page, "#downloads a:text-is('Report')").read_text("utf-8")

    underfoot.site(site).write(tmp_path)
    (tmp_path / "loads.csv").write_text(
        "name,case,x,y,size,vertical\n" + "".join(f"{n},{c},{x},{y},0.4,{weight}\n" for n, c, x, y, weight in loads)
    )
    (tmp_path / "job.toml").write_text("""
        ground = "ground.toml"
        loads = "loads.csv"
        analysis = {model = "layered"}
        design = {code = "eurocode", concrete_strength = 30000}
        [foundation]
        type = "raft"
        length = 14
        width = 9
        depth = 1
        thickness = 0.95
        modulus = 3e7
        unit_weight = 25
    """)
    assert_same(result, underfoot.analyse(underfoot.load(tmp_path / "job.toml")))


def test_a_piled_raft_from_a_blank_page(page):
    page.locator("#welcome").get_by_role("button", name="Piled raft").first.click()
    headings = "Name\tBottom\tUnit weight\tYoung's modulus (MPa)\tPoisson's ratio\tUndrained strength"
    paste(page, "ground.layers[1].name", f"{headings}\nFirm clay\t8\t18\t12\t0.3\t60\nStiff clay\t40\t20\t45\t0.3\t150")

    turn_to(page, "Foundation")
    with_tool(page, "r")
    drag(page, (0, 0), (8, 6))
    fill(page, "foundation", thickness=0.8, modulus="30 GPa")
    fill(page, "foundation.pile", length=14, diameter="600 mm", modulus="30 GPa")
    with_tool(page, "p")
    for place in ((2, 1.5), (6, 1.5), (2, 4.5), (5, 4)):
        click(page, *place)
    with_tool(page, "v")
    drag(page, (5, 4), (6, 4.5))
    with_tool(page, "c")
    click(page, 3.5, 3)
    turn_to(page, "Loads")
    box(page, "loads[1].vertical").click()
    page.keyboard.type("3000\n")
    result = run(page)

    layers = [
        {"bottom": 8, "unit_weight": 18, "modulus": 12000, "poisson": 0.3, "undrained_strength": 60},
        {"bottom": 40, "unit_weight": 20, "modulus": 45000, "poisson": 0.3, "undrained_strength": 150},
    ]
    raft = {"type": "raft", "length": 8, "width": 6, "thickness": 0.8, "modulus": 3e7}
    piles = [{"x": x, "y": y} for y in (1.5, 4.5) for x in (2, 6)]
    by_hand = underfoot.Project(
        ground={"layers": layers},
        foundation=raft | {"pile": {"length": 14, "diameter": 0.6, "modulus": 3e7}, "piles": piles},
        loads=[{"x": 3.5, "y": 3, "vertical": 3000}],
        analysis={"model": "layered"},
    )
    assert_same(result, underfoot.analyse(by_hand))
    assert_same(result, underfoot.analyse(saved(page)))

    turn_to(page, "Contours")
    picked = page.locator(".viewer-picked")
    for key in ("p", "Enter"):  # the last member, which is a pile
        page.locator(".contours-plot").press(key)
    expect(picked).to_contain_text("P4")
    expect(picked).to_contain_text(f"{result.cases['default'].tables['piles']['load'][3]:.1f}")
    turn_to(page, "3D")
    expect(page.locator(".viewer canvas:visible").first).to_be_visible()
