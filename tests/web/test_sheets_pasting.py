import tomllib
from pathlib import Path

import pytest
from playwright.sync_api import expect
from sheet_builders import copied, loaded, paste, press, raft, sheet, show
from web_builders import box, downloaded, project_on

import underfoot
from underfoot.project.reading.table_keys import PILE_HEADINGS
from underfoot.units import KINDS, conversion

OFFICE = Path(__file__).parents[2] / "examples" / "office-raft.toml"
MODULUS = "ground.layers[1].modulus"


def moduli(page):
    return [layer["modulus"] for layer in project_on(page)["ground"]["layers"]]


def test_a_pasted_column_keeps_its_unit(page):
    show(page, raft(), "Ground")
    for text, expected in {
        "11\r\n42.5\r\n": ["11 MPa", "42.5 MPa"],
        "Modulus (GPa)\n1\n2\n": ["1 GPa", "2 GPa"],
        "E [ksi]\n1\n2": ["1 ksi", "2 ksi"],
        "modulus_kPa\n1\n2": [1, 2],
        "Stiffness (psi)\n1\n2": ["1 psi", "2 psi"],
        "Stiffness\nGPa\n1\n2": ["1 GPa", "2 GPa"],
        "Layer\tYoung's modulus\n\tN/mm2\nA\t1\nB\t2 bar": ["1 N/mm²", "2 bar"],
        "Modulus (furlongs)\n1\n2": ["1 furlongs", "2 furlongs"],
        "modulus_top\tmodulus_bottom (GPa)\n1\t2\n3\t4": [["1 MPa", "2 GPa"], ["3 MPa", "4 GPa"]],
        "1,250\n42,5": ["1.25 MPa", "42.5 MPa"],
        "1,250\n42.5": ["1250 MPa", "42.5 MPa"],
        "1,250\n1\u202f300": ["1,250 MPa", "1300 MPa"],
        "1,5\n2.5": ["1,5 MPa", "2.5 MPa"],
        "Modulus\n-\n2": ["-", "2 MPa"],
        "(1, 2)\n3": [["1 MPa", "2 MPa"], "3 MPa"],
        "10-20\n−3": ["10-20 MPa", "-3 MPa"],
        "[1, 2]\n3; 4 GPa": [["1 MPa", "2 MPa"], ["3 GPa", "4 GPa"]],
        "Modulus (GPa)\nkPa\n1\n2": ["10 MPa", "50 MPa"],
    }.items():
        show(page, raft(), "Ground")
        paste(page, MODULUS, text)
        assert moduli(page) == expected, text
    expect(sheet(page, "ground.layers").get_by_role("status")).to_contain_text("Keep one unit")


def test_a_heading_s_unit_changes_no_value_and_us_projects_start_in_us_units(page, tmp_path):
    show(page, before := raft(), "Ground")
    expect(box(page, MODULUS)).to_have_text("10")
    page.get_by_label("Unit of Young's modulus").select_option("GPa")
    expect(box(page, MODULUS)).to_have_text("0.01")
    assert project_on(page) == before
    paste(page, MODULUS, "0.02")
    assert loaded(page, tmp_path).ground.layers[0].modulus == (20_000, 20_000)
    show(page, raft(loads=[], report={"units": "US"}), "Loads")
    paste(page, "loads[1].name", "x\ty\tSize\tVertical\tRemark\n10\t5\t2\t100\tnew\n")
    expect(sheet(page, "loads").get_by_role("status")).to_contain_text('were not pasted: "Remark"')
    [load] = loaded(page, tmp_path).loads
    assert (load.x, load.vertical) == pytest.approx((3.048, 444.82216))


def test_what_is_copied_out_is_pasted_back_whole_and_is_no_formula(page):
    project = tomllib.loads(OFFICE.read_text("utf-8"))
    project["loads"][0] |= {"name": '=SUM(A1)\t"x"', "vertical": "-2 MN", "size": ["600 mm", 0.7]}
    project["loads"][1] |= {"name": "'@b", "x": 0.1 + 0.2}
    show(page, project, "Loads")
    for key, cell in {"loads": "loads[1].x", "combinations": "combinations.service.dead"}.items():
        box(page, cell).click()
        press(page, "Control+a")
        text = copied(page)
        assert not any(cell.lstrip('"').startswith(("=", "@", "-2 ")) for cell in text.replace("\n", "\t").split("\t"))
        press(page, "Delete")
        assert key not in project_on(page)
        paste(page, None, text)
        assert project_on(page) == project


def test_cells_keep_their_units_under_another_heading(page):
    show(page, raft(), "Ground")
    box(page, MODULUS).click()
    press(page, "Control+x")
    page.get_by_label("Unit of Young's modulus").select_option("kPa")
    press(page, "ArrowDown", "Control+v")
    assert [layer.get("modulus") for layer in project_on(page)["ground"]["layers"]] == [None, "10 MPa"]


def test_the_headings_of_a_pile_schedule_are_those_of_the_reader(page):
    project = raft()
    project["foundation"]["piles"] = [{"x": 0, "y": 0}]
    show(page, project, "Foundation")
    box(page, "foundation.piles[1].x").click()
    for key, headings in PILE_HEADINGS.items():
        for number, heading in enumerate(headings, 1):
            paste(page, None, f"{heading.replace('_', ' ').upper()}\tRake\n{number}\t0\n")
            assert float(project_on(page)["foundation"]["piles"][0][key]) == number, heading


def test_underfoot_reads_every_unit_that_a_heading_offers(page):
    show(page, raft(report={"units": "US"}), "Ground")
    script = """async kinds => {
        const { firstUnit, unitsOf } = await import("/page/sheets/units.js");
        const { sizeOf } = await import("/page/sheets/sizes.js");
        const sizes = column => unitsOf(column).map(unit => sizeOf(unit) / sizeOf(column.stored));
        return kinds.map(column => [firstUnit(column), sizes(column), ...unitsOf(column)]);
    }"""
    columns = [{"id": "", "kind": kind, "stored": own.stored} for kind, own in KINDS.items() if own.stored]
    for column, (first, sizes, *units) in zip(columns, page.evaluate(script, columns), strict=True):
        if column["kind"] not in ("mass", "velocity", "speed", "viscosity"):
            assert all(conversion(unit, column["kind"]) > 0 for unit in units)
        if len(units) > 1:
            assert sizes == pytest.approx([conversion(unit, column["kind"]) for unit in units], rel=1e-12, abs=0)
        assert first in (KINDS[column["kind"]].us, column["stored"])
        assert first in units


def test_a_paste_survives_a_reload_and_saving_loses_nothing(page):
    show(page, OFFICE.read_text("utf-8"), "Ground")
    paste(page, "ground.layers[1].bottom", "Name\tModulus (MPa)\r\n<b>Fill</b>\t11\r\nGravel\t42.5\r\n")
    page.reload()
    expect(box(page, "ground.layers[2].modulus")).to_have_text("42.5")
    saved = downloaded(page, "#save")
    layers = underfoot.load(saved).ground.layers[:2]
    assert [(layer.name, layer.modulus[0]) for layer in layers] == [("<b>Fill</b>", 11_000), ("Gravel", 42_500)]
    assert saved.read_text("utf-8").count("#") == OFFICE.read_text("utf-8").count("#")


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["basement", "frame", "pile"])
def test_every_table_of_an_example_survives_a_trip_through_a_spreadsheet(page, kind):
    show(page, project := tomllib.loads(underfoot.starter(kind)), "Ground")
    for name in page.locator("#tabs").get_by_role("tab").all()[:-2]:
        name.click()
        for grid in page.locator("#form [role=grid]").all():
            grid.focus()
            press(page, "Control+a")
            text = copied(page)
            if text.count("\n") > 1:
                press(page, "Delete")
                paste(page, None, text)
            assert project_on(page) == project, text
