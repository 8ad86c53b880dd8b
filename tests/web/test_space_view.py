"""The 3D view, read as a user reads it: by its pixels, and by the value under the pointer."""

import base64
import math
import re

import meshio
import numpy as np
import pytest
from builders import RAFT, result
from matplotlib.image import imread
from playwright.sync_api import expect
from scipy.interpolate import LinearNDInterpolator
from web_builders import downloaded, view

import underfoot
from underfoot.report.viewer.description import view_data

EAST, NORTH = 530_000, 6_180_000
COARSE = {"model": "winkler", "subgrade_modulus": 1e4, "element_size": 0.7}
WORDS = {"top": 40, "left": 110, "right": 140}  # pixels that the caption, the axes and the legends may take
FOOT = 0.3048
KIP = 4.44822
COUNTING = """
window.counts = { buffers: 0, draws: 0 };
const counted = [["createBuffer", "buffers", 1], ["deleteBuffer", "buffers", -1], ["clear", "draws", 1]];
for (const [name, key, step] of counted) {
  const real = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...all) { counts[key] += step; return real.apply(this, all); };
}"""
MOUNT = """async (letters) => {
  const { unpacked } = await import("underfoot/viewer/result.js");
  const { mountViewer } = await import("underfoot/viewer/viewer.js");
  const result = unpacked(Uint8Array.from(atob(letters), (letter) => letter.charCodeAt(0)).buffer);
  if (window.scene) scene.result.set(result);
  else window.scene = mountViewer(document.querySelector(".viewer"), result);
}"""
TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


def canvas(tab):
    return tab.locator(".space canvas[aria-description]")


def press(tab, *keys):
    for key in keys:
        canvas(tab).press(key)


def only(tab, *groups):
    expect(canvas(tab)).to_be_visible()
    tab.locator(".space").get_by_text("Show", exact=True).click()
    for name in tab.locator(".space-menu label").all_inner_texts():
        if name not in groups:
            tab.get_by_role("checkbox", name=name).uncheck()
    tab.keyboard.press("Escape")


def unmoved(tab):
    tab.get_by_label("Exaggeration").press("Home")


def picture(tab):
    """The saved picture, without the margins that hold its words."""
    pixels = imread(downloaded(tab, ".space >> text=Save PNG"), "png")[..., :3]
    pixels[: WORDS["top"]] = pixels[:, : WORDS["left"]] = pixels[:, -WORDS["right"] :] = 1
    return pixels


def drawn(tab):
    """The rows and the columns of the pixels that show something."""
    return np.nonzero(picture(tab).min(axis=2) < 0.93)


def read(tab, column, row):
    """The name, the value and the place under a pixel."""
    box = canvas(tab).bounding_box()
    tab.mouse.move(box["x"] + column, box["y"] + row)
    name, *value, place = tab.locator(".space-readout").inner_text().split(" · ")
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", place)]
    return name, value and float(value[0].split(": ")[1].split()[0].replace(",", "")), numbers


def lowest(tab, within=2):
    rows, columns = drawn(tab)
    row = rows.max() - within
    return read(tab, int(np.median(columns[rows == row])), int(row))


def leaning_raft(vertical=900, length=10):
    corners = [(0, 0), (length, 0), (length, 6), (0, 6)]
    outline = [(EAST + x, NORTH + y) for x, y in corners]
    hole = [(EAST + x, NORTH + y) for x, y in [(1, 1), (3, 1), (3, 2), (1, 2)]]
    raft = {"type": "raft", "outline": outline, "openings": [hole], "thickness": 0.2, "modulus": 3e7, "depth": 1}
    loads = [
        {"name": "<img src=x>", "x": EAST + 7, "y": NORTH + 4, "size": 0.4, "vertical": vertical},
        {"pressure": 20},
    ]
    return result(raft, loads, COARSE)


def test_a_stored_raft_on_a_national_grid_is_drawn_as_it_settled(tab, tmp_path):
    (tmp_path / "result.json").write_text(leaning_raft().to_json())
    stored = underfoot.load_result(tmp_path / "result.json")
    table = stored.cases["default"].tables["raft"]
    x, y, settlement = table["x"] - EAST, table["y"] - NORTH, 1e3 * table["settlement"]
    view(tab, stored, tmp_path, "3D")
    only(tab, "Foundation")
    tab.get_by_label("Exaggeration").press("ArrowRight")
    for key, axis, origin, along in (("f", 0, EAST, x), ("s", 1, NORTH, y)):
        press(tab, key)
        assert lowest(tab)[2][axis] - origin == pytest.approx(along[settlement.argmax()], abs=0.3)

    press(tab, "t")
    pixels = picture(tab)
    rows, columns = drawn(tab)

    def pixel(east, north):
        return round(columns.min() + np.ptp(columns) * east / 10), round(rows.max() - np.ptp(rows) * north / 6)

    for east, north in ((8, 5), (2, 4), (6, 1)):
        name, value, (own_x, own_y, depth) = read(tab, *pixel(east, north))
        assert (name, depth) == ("Raft", 0.8)
        assert (own_x - EAST, own_y - NORTH) == pytest.approx((east, north), abs=0.03)
        assert value == pytest.approx(LinearNDInterpolator((x, y), settlement)(east, north), abs=0.1)
    assert pixels[pixel(2, 1.5)[::-1]].min() == 1
    assert pixels[pixel(7, 4)[::-1]].sum() < pixels[pixel(3, 4)[::-1]].sum() - 0.5

    tab.locator(".space").get_by_text("Show", exact=True).click()
    tab.get_by_role("checkbox", name="Columns and walls").check()
    canvas(tab).click(position=dict(zip("xy", map(int, pixel(7, 4)), strict=True)))
    expect(tab.get_by_label("What is picked")).to_contain_text("<img src=x>")


@pytest.mark.slow
def test_a_raked_pile_ends_where_the_project_put_it_in_feet(tab, tmp_path):
    piles = [{"x": 2, "y": 2, "length": 4}, {"name": "R", "x": 7, "y": 4, "rake": 15, "direction": 120}]
    raft = RAFT | {"depth": 1, "piles": piles, "pile": {"length": 8, "diameter": 0.3, "modulus": 3e7}}
    solved = result(raft, analysis={"model": "layered", "element_size": 1.5}, report={"units": "US"})
    view(tab, solved, tmp_path, "3D")
    only(tab, "Piles")
    unmoved(tab)
    run = 8 * math.sin(math.radians(15))
    tip = np.array([7 - run / 2, 4 + run * math.sqrt(3) / 2, 1 + 8 * math.cos(math.radians(15))])
    head = np.array([7, 4, 1])
    along = (tip - head) / 8
    down = solved.cases["default"].tables["down_piles"]
    depths, forces = (down[name][np.array(down["name"]) == "R"] for name in ("depth", "axial_force"))
    for key, axis in (("f", 0), ("s", 1)):
        press(tab, key)
        name, force, place = lowest(tab, within=4)
        assert name == "Pile R"
        assert FOOT * np.array(place)[[axis, 2]] == pytest.approx(tip[[axis, 2]], abs=0.1)
        on_axis = 1 + (FOOT * np.array(place) - head) @ along * along[2]
        assert KIP * force == pytest.approx(np.interp(on_axis, depths, forces), rel=0.03)
    press(tab, "Shift+N")
    expect(tab.get_by_label("What is picked")).to_contain_text("Pile R")


def test_the_cut_through_a_quarter_model_has_the_values_of_its_file_on_every_side(tab, tmp_path):
    pad = {"type": "raft", "length": 3, "width": 2, "thickness": 0.5, "behaviour": "rigid"}
    solved = result(pad, [{"pressure": 200}], {"model": "solid", "refinement": 0.5})
    (tmp_path / "a.vtu").write_text(solved.files["solid_1.vtu"])
    file = meshio.read(tmp_path / "a.vtu")
    assert file.points[:, :2].min(axis=0) == pytest.approx([1.5, 1])
    view(tab, solved, tmp_path, "3D")
    expect(tab.locator(".space-notes")).to_contain_text("One quarter of the solid was meshed")
    unmoved(tab)
    press(tab, "f")
    rows, _ = drawn(tab)
    box = canvas(tab).bounding_box()
    middle = round(box["width"] / 2 - 15)

    def in_file(x, y, depth):
        """By the shape functions of the brick that holds the place, which under the pad is a box."""
        place = np.array([1.5 + abs(x - 1.5), 1 + abs(y - 1), -depth])
        corners = file.points[file.cells[0].data]
        brick = np.flatnonzero(((corners.min(axis=1) <= place) & (place <= corners.max(axis=1))).all(axis=1))[0]
        weights = (1 - np.abs(corners[brick] - place) / np.ptp(corners[brick], axis=0)).prod(axis=1)
        assert weights.sum() == pytest.approx(1)
        return 1e3 * weights @ file.point_data["displacement"][file.cells[0].data[brick]]

    for at in (0.6, 1.3):
        tab.get_by_label("Place of the cut").fill(str(at))
        tab.keyboard.press("Enter")
        for name, axis in (("downward_movement", 2), ("sideways_movement", 0), ("sideways_movement_y", 1)):
            tab.locator(".space").get_by_label("Colour").select_option(name)
            for side in (-60, 70):
                noun, value, (x, y, depth) = read(tab, middle + side, int(rows.min() + 0.4 * np.ptp(rows)))
                assert (noun, y, x > 1.5) == ("Solid", at, side > 0)
                sign = (np.sign(x - 1.5), np.sign(y - 1), -1)[axis]
                assert value == pytest.approx(sign * in_file(x, y, depth)[axis], rel=0.04, abs=0.03)

    press(tab, "r")
    assert read(tab, middle, int(rows.mean()))[2][1] < 0
    press(tab, "d", "t", "PageDown")
    _, value, place = read(tab, middle + 20, int(box["height"] / 2) - 15)
    depth = float(tab.get_by_label("Place of the cut").input_value())
    assert place[2] == pytest.approx(depth, abs=0.006)
    assert value == pytest.approx(in_file(*place)[1], rel=0.04, abs=0.03)


@pytest.mark.slow
def test_a_pile_and_a_group_lean_the_way_that_they_are_pushed(tab, tmp_path):
    pile = {"type": "pile", "length": 8, "diameter": 0.4, "modulus": 3e7}
    for foundation, prefix, width in (
        (pile, "head", 0.4),
        (pile | {"type": "pile-group", "grid": [2, 2], "spacing": 2}, "cap", 2.4),
    ):
        solved = result(foundation, [{"horizontal": [-90, 60]}], {"model": "layered"})
        view(tab, solved, tmp_path, "3D")
        only(tab, "Pile", "Piles")
        factor = float(re.search(r"× ([\d,]+)", canvas(tab).get_attribute("aria-description"))[1].replace(",", ""))
        for key, name in (("f", "deflection"), ("s", "deflection_y")):
            press(tab, key)
            rows, columns = drawn(tab)
            head, tip = (columns[rows == row] for row in (rows.min() + 14, rows.max() - 14))
            moved = (head.max() + head.min() - tip.max() - tip.min()) / 2 * width / np.ptp(tip)
            assert moved == pytest.approx(factor * solved.cases["default"].summary[f"{prefix}_{name}"], rel=0.25)


@pytest.mark.slow
def test_a_live_result_keeps_the_camera_and_frees_the_last_and_nothing_is_drawn_idly(tab, tmp_path):
    def show(solved):
        tab.evaluate(MOUNT, base64.b64encode(view_data(solved)).decode())

    first = leaning_raft()
    tab.add_init_script(COUNTING)
    view(tab, first, tmp_path)
    show(first)
    tab.get_by_role("tab", name="3D").click()
    unmoved(tab)
    press(tab, "ArrowLeft", "ArrowDown", "+", "Shift+ArrowUp")
    _, before, place = read(tab, 680, 270)
    buffers = tab.evaluate("counts.buffers")
    show(leaning_raft(1800, length=12))
    _, after, same = read(tab, 680, 270)
    assert same == pytest.approx(place, abs=0.011)
    assert after > before
    assert tab.evaluate("counts.buffers") == buffers
    tab.evaluate(TWO_FRAMES)
    draws = tab.evaluate("counts.draws")
    read(tab, 690, 280)
    tab.evaluate(TWO_FRAMES)
    assert tab.evaluate("counts.draws") == draws


def test_a_browser_without_webgl_is_told_so(tab, tmp_path):
    tab.add_init_script("""
        const real = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
          return kind.startsWith("webgl") ? null : real.call(this, kind, ...rest);
        };""")
    view(tab, result(analysis=COARSE), tmp_path, "3D")
    expect(tab.locator(".space-message")).to_contain_text("needs WebGL 2")
