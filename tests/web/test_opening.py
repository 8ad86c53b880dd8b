"""Site files, projects that name other files, and imported rows."""

import base64
import tomllib

import ezdxf
import pytest
from builders import ROOT
from playwright.sync_api import expect
from site_builders import AGS
from web_builders import downloaded, post, project_on, start

import underfoot
from underfoot.cli.main import main
from underfoot.project.reading.project_file import project_from

EXAMPLES = ROOT / "examples"
DROP = """([selector, name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
  document.querySelector(selector).dispatchEvent(event);
}"""


def upload(name, content):
    return {"name": name, "content": base64.b64encode(content.encode()).decode()}


def uploads(*paths):
    return [upload(path.name, path.read_text("utf-8")) for path in paths]


def read(keys):
    return project_from(keys, None, lambda parts: [])


@pytest.fixture
def holes(tmp_path):
    (file := tmp_path / "holes.ags").write_text(AGS.replace('4.00"', '4.13"'))
    return file


def test_from_a_site_file_to_a_blank_project_with_its_log(page, holes):
    page.set_input_files("#site-file", holes)
    expect(page.locator("#site-layers tr", has_text="Undrained strength")).to_contain_text("120 kPa● measured")
    page.click("#site-use")
    page.click('[data-foundation="raft"]')
    expect(page.locator("#site")).to_be_hidden()
    proposal = tomllib.loads(underfoot.site(holes).files["ground.toml"])
    assert project_on(page)["ground"] == proposal["ground"]
    assert "Stroud" in downloaded(page, "#save").read_text("utf-8")

    page.reload()
    expect(page.locator("#section .stratum")).to_have_count(2)
    boundary = page.locator('[data-slider="layer-1"]')
    boundary.press("Shift+ArrowUp")
    boundary.press("Shift+ArrowUp")
    boundary.press("PageDown")
    boundary.press("PageDown")
    assert project_on(page)["ground"]["layers"][0]["bottom"] == 4.13
    start(page, "footing")
    expect(page.locator("#section .stratum")).to_have_count(0)


@pytest.mark.slow
def test_several_files_and_chosen_holes_replace_the_ground_in_one_step(page, holes, tmp_path):
    (other := tmp_path / "more.ags").write_text(AGS.replace("BH1", "<img src=x>").replace('4.00"', '6.00"'))
    start(page, "raft")
    before = project_on(page)
    page.set_input_files("#site-file", [holes, other])
    page.click("#site-none")
    expect(page.locator("#site-use")).to_be_disabled()
    page.click("#site-all")
    page.click("#site-use")
    expect(page.locator("#site")).to_be_hidden()
    assert project_on(page) == before | tomllib.loads(underfoot.site([holes, other], hole="all").files["ground.toml"])
    page.click("#undo")
    assert project_on(page) == before


@pytest.mark.slow
def test_the_columns_of_a_dropped_table_are_named(page, tmp_path):
    text = "Aaa;Bbb;Ccc\n" + "".join(f"{row};{row / 10};{8 + row % 3}\n" for row in range(1, 80))
    (file := tmp_path / "cone.csv").write_text(text)
    page.evaluate(DROP, ["body", file.name, text])
    for number, key, unit in ((2, "depth", "m"), (3, "cone_resistance", "MPa")):
        page.get_by_label(f"Column {number} holds").select_option(key)
        page.get_by_label(f"Unit of column {number}").select_option(unit)
    page.click("#site-read")
    result = underfoot.site(file, columns={"depth": "Bbb (m)", "qc": "Ccc (MPa)"})
    assert downloaded(page, "#site-ground").read_text("utf-8") == result.files["ground.toml"]


def test_a_missing_file_is_asked_for_by_name(page):
    page.set_input_files("#project-file", [EXAMPLES / "piled-raft.toml", EXAMPLES / "piled-raft-loads.csv"])
    expect(page.locator("#named li")).to_have_text("piled-raft-piles.csv")
    page.set_input_files("#named-files", EXAMPLES / "piled-raft-piles.csv")
    expect(page.locator("#verdict")).to_contain_text("Ready to run")
    assert underfoot.load(downloaded(page, "#save")) == underfoot.load(EXAMPLES / "piled-raft.toml")


@pytest.mark.slow
def test_a_takedown_is_imported_once_its_signs_are_chosen(page):
    start(page, "raft")
    page.get_by_role("tab", name="Loads").click()
    page.evaluate(DROP, ["#form", "takedown.csv", (EXAMPLES / "pad-schedule.csv").read_text("utf-8")])
    page.get_by_role("button", name="Mx leaning the top").click()
    page.get_by_role("button", name="Replace the table").click()
    loads = tuple(underfoot.Load(**row) for row in project_on(page)["loads"])
    assert loads == underfoot.load(EXAMPLES / "pad-schedule.toml").loads


def test_named_files_give_the_project_that_the_command_line_reads(server, holes, tmp_path):
    paths = [EXAMPLES / "pad-schedule.csv", EXAMPLES / "pad-schedule.toml"]
    assert read(post(server, "open", {"files": uploads(*paths)})[1]["project"]) == underfoot.load(paths[1])

    drawing = ezdxf.new()
    drawing.modelspace().add_lwpolyline([(0, 0), (16, 0), (16, 12), (0, 12)], close=True, dxfattribs={"layer": "RAFT"})
    drawing.saveas(plan := tmp_path / "plan.dxf")
    (tmp_path / "site").mkdir()
    texts = {
        "site/ground.toml": underfoot.site(holes).files["ground.toml"],
        "job.toml": 'ground = "site/ground.toml"\nloads = [{ pressure = 50 }]\nanalysis.model = "layered"\n'
        'foundation = { type = "raft", behaviour = "rigid" }\n'
        'drawing = { file = "plan.dxf", outline = "RAFT", unit = "m" }',
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text, "utf-8")
    _, answer = post(server, "open", {"files": uploads(holes, plan, *(tmp_path / name for name in texts))})
    assert (answer["unread"], answer["unused"]) == ([], [holes.name])
    assert read(answer["project"]) == underfoot.load(tmp_path / "job.toml")


def test_a_name_is_matched_against_the_uploads_and_never_opened(server, tmp_path):
    (file := tmp_path / "loads.csv").write_text("x,y,vertical\n1,1,100\n")
    for name in (str(file), "../loads.csv", "C:\\Jobs\\loads.csv"):
        project = upload("job.toml", f"loads = '{name}'")
        _, answer = post(server, "open", {"content": project["content"]})
        assert (answer["missing"], answer["project"]) == (["loads.csv"], {"loads": name})
        _, answer = post(server, "open", {"files": [project, upload("../Loads.CSV", "x,y,vertical\n2,2,7\n")]})
        assert answer["project"]["loads"] == [{"x": 2, "y": 2, "vertical": 7}]
    project = upload("job.toml", 'loads = [{ file = "dead/loads.csv" }, { file = "live/loads.csv" }]')
    _, answer = post(server, "open", {"files": [project, *uploads(file)]})
    assert "two of that name" in answer["unread"][0]["message"]
    assert post(server, "site", upload("ground.toml", f"[ground]\nlayers = '{file}'"))[1]["refused"]


def test_the_released_request_for_a_site_is_answered(server, holes):
    text = underfoot.starter("footing")
    _, answer = post(server, "site", uploads(holes)[0] | {"hole": "BH1", "text": text, "project": tomllib.loads(text)})
    result = underfoot.site(holes)
    assert (answer["proposal"], answer["warnings"]) == (result.files["ground.toml"], list(result.warnings))
    assert answer["holes"][0].items() >= {"hole": "BH1", "depth": 12, "strata": 2, "spt": 3}.items()
    assert answer["project"] == tomllib.loads(answer["text"]) == tomllib.loads(text) | tomllib.loads(answer["proposal"])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["footing", "inclusions"])
def test_an_example_stands_on_the_site_as_on_the_command_line(kind, server, holes, tmp_path):
    assert main(["new", kind, str(tmp_path / "job.toml"), "--site", str(holes)]) == 0
    _, answer = post(server, "site", {"files": uploads(holes), "example": kind})
    assert read(answer["project"]) == underfoot.load(tmp_path / "job.toml")


def test_any_list_of_tables_is_imported_with_its_units(server):
    request = {"key": "foundation.sections", "project": {"foundation": {"type": "pile"}}}
    _, answer = post(server, "rows", request | upload("a.csv", "top (ft),bottom (ft),diameter (mm),who\n0,10,500,me\n"))
    assert answer["rows"] == [{"top": "0 ft", "bottom": "10 ft", "diameter": "500 mm"}]
    assert '"who"' in answer["warnings"][0]
    _, answer = post(server, "rows", request | upload("a.csv", "top,bottom\n0,deep\n"))
    assert answer["faults"][0]["message"].startswith("a.csv: line 2")
