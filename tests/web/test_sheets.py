import tomllib

import pytest
from playwright.sync_api import expect
from sheet_builders import loaded, paste, press, raft, selected, sheet, show
from web_builders import box, downloaded, project_on

import underfoot
from underfoot.web.documents import saved

SELECT = "path => import('/page/work.js').then(({ selection }) => selection.set([path]))"


def names(page):
    return [load.get("name") for load in project_on(page)["loads"]]


def test_cells_are_typed_by_keyboard_and_each_gesture_is_one_undo(page, tmp_path):
    show(page, before := raft(), "Loads")
    box(page, "loads[1].name").click()
    press(page, "Control+ArrowDown", "ArrowDown")
    for text in ("<img src=x>", "live", "8", "6"):
        page.keyboard.type(text)
        press(page, "Tab")
    page.keyboard.type("1,5\nC5")
    press(page, "Escape", "ArrowUp")
    expect(box(page, "loads[4].name")).to_have_text("<img src=x>")
    assert project_on(page)["loads"][3:] == [{"name": "<img src=x>", "case": "live", "x": 8, "y": 6, "vertical": 1.5}]
    box(page, "loads[1].vertical").dblclick()
    press(page, "End", "5", "Enter", "ArrowUp", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d")
    assert [load.vertical for load in loaded(page, tmp_path).loads] == [1005, 1005, 1005, 1.5]
    box(page, "loads[2].x").drag_to(box(page, "loads[3].y"))
    press(page, "Delete")
    assert ["x" in load or "y" in load for load in project_on(page)["loads"]] == [True, False, False, True]
    press(page, *["Control+z"] * 8)
    assert project_on(page) == before
    press(page, "Escape", "Tab")
    expect(page.get_by_role("button", name="Edit Loads")).to_be_focused()
    press(page, "Shift+Tab", "Tab")
    expect(page.get_by_role("button", name="Edit Loads")).to_be_focused()
    box(page, "loads[2].vertical").click()
    page.keyboard.type("777")
    assert underfoot.load(downloaded(page, "#save")).loads[1].vertical == 777


def test_the_selection_follows_rows_that_are_inserted_moved_and_removed(page):
    show(page, raft(), "Loads")
    box(page, "loads[2].x").click()
    assert selected(page) == [["loads", 1]]
    press(page, "Alt+Shift+ArrowDown")
    assert (names(page), selected(page)) == (["C1", "C3", "C2"], [["loads", 2]])
    press(page, "ArrowUp", "Control+Shift+d", "Control+i")
    assert (names(page), selected(page)) == (["C1", "C3", None, "C3", "C2"], [["loads", 2]])
    press(page, "Control+End", "Control+z")
    assert (names(page), selected(page)) == (["C1", "C3", "C3", "C2"], [["loads", 3]])
    box(page, "loads[1].x").click(button="right")
    page.get_by_role("menuitem", name="Remove row").click()
    assert names(page) == ["C3", "C3", "C2"]


@pytest.mark.slow
def test_only_the_rows_in_sight_are_drawn_and_a_fault_leads_to_its_cell(page):
    loads = [{"name": f"C{n}", "x": 1 + n / 250, "y": 2, "size": 0.5, "vertical": 1} for n in range(2000)]
    loads[1500]["vertical"] = "3 m"
    show(page, raft(loads=loads), "Loads")
    sheet(page, "loads").locator(".sheet-faults button").click()
    expect(box(page, "loads[1501].vertical")).to_have_attribute("aria-invalid", "true")
    assert sheet(page, "loads").get_by_role("row").count() < 40
    page.evaluate(SELECT, ["loads", 900])
    expect(sheet(page, "loads").get_by_role("row", selected=True)).to_contain_text("C900")
    expect(box(page, "loads[901].name")).to_be_in_viewport()


def test_a_renamed_combination_keeps_its_place_and_no_name_is_lost(page):
    show(page, raft(combinations={"a": {"dead": 1}, "b": {"dead": 1.35}, "c": {"dead": 0.9}}), "Loads")
    box(page, "combinations.b.dead").click()
    press(page, "Home")
    page.keyboard.type("__proto__\na\n")
    expect(sheet(page, "combinations").get_by_role("status")).to_contain_text('Two rows would be called "a"')
    rows = sheet(page, "combinations").locator("[data-row]")
    expect(rows).to_have_text(["1a1", "2__proto__1.35", "3c0.9", "+"])
    page.keyboard.type("101\n")
    expect(rows).to_have_text(["1a1", "2__proto__1.35", "31010.9", "+"])
    expect(page.locator("#verdict")).to_contain_text("Ready to run")


def test_a_renamed_row_keeps_its_place_in_the_saved_file():
    text = "[points]\na = 1  # first\nb = 2\nc = 3  # last\n\n[report]\nfull = true\n"
    project = tomllib.loads(text) | {"points": {"a": 1, "new": 2, "c": 3}}
    assert saved(text, project) == text.replace("b = ", "new = ")


def test_lists_of_rows_and_the_rows_inside_a_cell(page, tmp_path):
    show(page, project := raft(points={"edge": [0, 4]}), "Foundation")
    paste(page, "foundation.outline[5][1]", "-1\t4\n")
    project["foundation"] |= {"outline": project_on(page)["foundation"]["outline"], "openings": []}
    show(page, project, "Foundation")
    box(page, "foundation.openings[1]").dblclick()
    paste(page, None, "x (mm)\ty (mm)\n7000\t5000\n9000\t5000\n9000\t7000\n")
    press(page, "Escape")
    expect(box(page, "foundation.openings[1]")).to_have_text("3 corners")
    page.get_by_role("tab", name="Analysis").click()
    box(page, "points.edge[2]").click()
    page.keyboard.type("5\n")
    read = loaded(page, tmp_path)
    assert read.foundation.outline[-1] == (-1, 4)
    assert read.foundation.openings == (((7, 5), (9, 5), (9, 7)),)
    assert read.points["edge"] == (0, 5)


def test_choices_are_listed_and_only_empty_columns_are_hidden(page):
    show(page, underfoot.starter("pile"), "Ground")
    box(page, "ground.layers[1].p_y.law").click()
    page.keyboard.type("matl")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["Matlock"])
    press(page, "Tab")
    assert project_on(page)["ground"]["layers"][0]["p_y"]["law"] == "matlock"
    page.get_by_label("Add a column to Layers").select_option("p_y.cyclic")
    page.keyboard.type("y\n")
    assert project_on(page)["ground"]["layers"][0]["p_y"]["cyclic"] is True
    press(page, "Shift+F10")
    expect(page.get_by_role("menuitem", name="Hide this empty column")).to_be_disabled()
    press(page, "Escape", "Control+z", "Shift+F10")
    page.get_by_role("menuitem", name="Hide this empty column").click()
    expect(box(page, "ground.layers[1].p_y.cyclic")).to_have_count(0)


def test_files_and_values_of_an_unexpected_shape_are_shown_and_kept(page):
    odd = [{"file": "columns.csv"}, {"name": "C", "colour": {"a": [1]}, "x": True}]
    show(page, raft(loads=odd, combinations={"a": 5, "b": {"default": 1}}), "Loads")
    expect(box(page, "loads[1].file")).to_have_text("columns.csv")
    expect(box(page, "loads[2].colour")).to_have_text('{"a":[1]}')
    paste(page, "loads[2].name", "D")
    paste(page, "combinations.a.default", "2")
    expect(sheet(page, "combinations").get_by_role("status")).to_contain_text("unexpected shape")
    project = project_on(page)
    assert (project["loads"], project["combinations"]["a"]) == ([odd[0], odd[1] | {"name": "D"}], 5)


def test_a_file_is_imported_below_the_rows_or_in_their_place(page, tmp_path):
    (file := tmp_path / "more.csv").write_text("name,x,y,size,vertical (kip),note\nN1,5,5,0.5,100,new\n")
    show(page, raft(), "Loads")
    sheet(page, "loads").locator("[type=file]").set_input_files(file)
    page.get_by_role("button", name="Add them below").click()
    expect(sheet(page, "loads").get_by_role("status")).to_contain_text('"note"')
    assert [load.vertical for load in loaded(page, tmp_path).loads] == pytest.approx([100, 200, 300, 444.82216])
    sheet(page, "loads").locator("[type=file]").set_input_files(file)
    page.get_by_role("button", name="Replace the table").click()
    assert names(page) == ["N1"]
    file.write_text("Column,X (m),Y (m),Fz (kN),Mx (kNm),My (kNm)\nT1,2,2,500,10,20\nT2,6,2,700,10,20\n")
    sheet(page, "loads").locator("[type=file]").set_input_files(file)
    page.get_by_role("button", name="Reactions").click()
    page.get_by_role("button", name="Replace the table").click()
    assert [load["vertical"] for load in project_on(page)["loads"]] == ["500 kN", "700 kN"]
