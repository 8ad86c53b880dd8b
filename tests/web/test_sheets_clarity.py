"""What the tables say of themselves."""

from playwright.sync_api import expect
from sheet_builders import copied, paste, raft, sheet, show
from web_builders import box, project_on


def test_a_value_that_is_still_to_give_is_not_marked_as_a_mistake(page):
    keys = raft()
    del keys["ground"]["layers"][0]["bottom"]
    show(page, keys, "Ground")
    expect(sheet(page, "ground.layers").locator("[role=rowheader].is-wanted")).to_have_count(1)
    expect(box(page, "ground.layers[1].bottom")).to_have_attribute("aria-invalid", "false")


def test_a_file_that_is_named_can_be_imported_in_its_place(page, tmp_path):
    (file := tmp_path / "loads.csv").write_text("name,x,y,vertical\nT1,2,3,500\n")
    show(page, raft(loads="loads.csv"), "Loads")
    expect(box(page, "loads")).to_have_value("loads.csv")
    with page.expect_file_chooser() as choosing:
        sheet(page, "loads").get_by_role("button", name="Import file").click()
    choosing.value.set_files(file)
    expect(box(page, "loads[1].name")).to_have_text("T1")


def test_a_pair_has_no_brackets_and_is_never_a_decimal_comma(page):
    keys = raft()
    keys["loads"][0]["moment"] = [-1, 200]
    show(page, keys, "Loads")
    expect(box(page, "loads[1].moment")).to_have_text("-1, 200")
    box(page, "loads[1].moment").click()
    paste(page, "loads[2].moment", copied(page))
    box(page, "loads[3].moment").click()
    page.keyboard.type("1,5\n")
    assert [load["moment"] for load in project_on(page)["loads"]] == [[-1, 200], [-1, 200], "1,5 kN·m"]


def test_mixed_loads_show_their_kinds_and_each_card_its_purpose(page):
    loads = [{"vertical": 1}, {"start": [1, 1], "end": [2, 1], "line_load": 5}, {"pressure": 3}, {"surcharge": 3}]
    show(page, raft(loads=loads), "Loads")
    kinds = sheet(page, "loads").locator("[data-kind]").evaluate_all("rows => rows.map(row => row.dataset.kind)")
    assert kinds == ["column", "wall", "pressure", "surcharge"]
    show(page, raft(), "Foundation")
    expect(page.locator('[data-block="foundation"] > .block-top')).to_contain_text("A slab that spreads")
