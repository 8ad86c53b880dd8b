"""The Contours view, against the Python result's own triangles."""

import base64
import io
import re
import tomllib
from dataclasses import replace

import numpy as np
import pytest
from matplotlib.image import imread
from playwright.sync_api import expect
from web_builders import downloaded, view

import underfoot
from underfoot.results.frames import frames_of

FOOT = 0.3048
MARGIN = 22  # pixels round a fitted plan
ODD_NAME = "<img src=x>"
OPENING = [[4, 4], [6, 4], [6, 6], [4, 6]]
THICKER = {"outline": [[10, 0], [16, 0], [16, 10], [10, 10]], "thickness": 1.0}


def keys_of(kind, **analysis):
    keys = tomllib.loads(underfoot.starter(kind))
    keys["analysis"] = keys.get("analysis", {}) | analysis
    return keys


def raft_keys():
    """16 by 10, with an opening, and a thicker part at whose edge the moments jump."""
    keys = keys_of("raft", element_size=1.0)
    keys["foundation"] |= {"openings": [OPENING], "zones": [THICKER]}
    keys["loads"][0]["name"] = ODD_NAME
    keys["loads"][1]["name"] = "__proto__"
    return keys


@pytest.fixture(scope="module")
def raft():
    return underfoot.analyse(underfoot.Project(**raft_keys()))


class Plan:
    """A table of contours, and where a fitted view of it has each place."""

    def __init__(self, tab, result, table, scale=1.0):
        self.tab, self.table = tab, table
        self.sense = -1 if "y" in table.columns else 1
        self.nodes = scale * np.column_stack([table["x"], table["y" if "y" in table.columns else "depth"]])
        self.triangles = np.asarray(result.meshes[table.plot.mesh])

    def values(self, name, places):
        """By trying every triangle. NaN where there is none."""
        corners = np.concatenate([self.nodes[self.triangles], np.ones((*self.triangles.shape, 1))], axis=2)
        weights = np.tensordot(np.column_stack([places, np.ones(len(places))]), np.linalg.inv(corners), (1, 1))
        best = weights.min(axis=2).argmax(axis=1)
        own = weights[np.arange(len(places)), best]
        return np.where(own.min(axis=1) > -1e-9, (own * self.table[name][self.triangles[best]]).sum(axis=1), np.nan)

    def pixel(self, place, panel=0):
        painted(self.tab)
        box = self.tab.locator(".contours-plot").nth(panel).bounding_box()
        size = np.array([box["width"], box["height"]])
        scale = ((size - 2 * MARGIN) / np.ptp(self.nodes, axis=0)).min()
        middle = (self.nodes.min(axis=0) + self.nodes.max(axis=0)) / 2
        return (np.array([box["x"], box["y"]]) + size / 2 + scale * (place - middle) * [1, self.sense]).tolist()

    def point(self, place, panel=0):
        self.tab.mouse.move(*self.pixel(place, panel))
        return reading(self.tab)

    def drag(self, start, end, button="left"):
        self.tab.mouse.move(*self.pixel(start))
        self.tab.mouse.down(button=button)
        self.tab.mouse.move(*self.pixel(end), steps=2)
        self.tab.mouse.up(button=button)


def painted(tab):
    tab.evaluate("async () => { for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame); }")


def numbers(text):
    return [float(number.replace(",", "")) for number in re.findall(r"-?\d[\d,]*\.?\d*(?:e-?\d+)?", text)]


def reading(tab):
    """The probe's place, and its values by their labels."""
    painted(tab)
    rows = [row.split("\t") for row in tab.locator(".contours-readout tr").all_inner_texts()]
    place = numbers(tab.inner_text(".contours-readout > div"))[:2]
    return place, {row[0]: numbers(row[1])[0] for row in rows if row[1]}


def choose(tab, label, value):
    tab.get_by_label(label, exact=True).select_option(value)


def choose_case(tab, name):
    tab.get_by_role("combobox", name="Case").select_option(label=name)


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def legend(tab):
    return tab.get_attribute(".contours-legend canvas", "aria-label")


def levels(tab):
    return sorted(numbers(part)[0] for part in legend(tab).split("; ") if re.fullmatch(r"[-\d,.]+", part))


def ends(tab):
    return [float(box.input_value()) for box in tab.locator(".contours-section input").all()]


def type_ends(tab, *values):
    for box, value in zip(tab.locator(".contours-section input").all(), values, strict=True):
        box.fill(str(value))


def totals(tab):
    """For each curve: the least and where, the greatest and where, the mean, the integral and its length."""
    painted(tab)
    return [numbers(row) for row in tab.locator(".contours-totals tr").all_inner_texts()[1:]]


def pixels_of(tab, selector):
    address = tab.eval_on_selector(selector, "canvas => canvas.toDataURL()")
    return np.round(255 * imread(io.BytesIO(base64.b64decode(address.split(",")[1])))).astype(int)


def test_pointer_and_keys_read_the_interpolated_values(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    plan = Plan(tab, raft, raft.cases["service"].tables["raft"])
    for wanted in ([2.3, 3.1], [9.9, 7.2], [10.1, 7.2]):
        place, values = plan.point(wanted)
        assert place == pytest.approx(wanted, abs=0.04)
        assert values["Settlement"] == pytest.approx(1000 * plan.values("settlement", [place])[0], rel=1e-3)
        assert values["Moment spanning along y"] == pytest.approx(plan.values("moment_y", [place])[0], rel=1e-3)
    assert plan.point([5, 5])[1] == {}
    before, _ = plan.point([12, 3])
    tab.focus(".contours-plot")
    for key in ("ArrowLeft", "ArrowUp", "+", "Shift+ArrowLeft"):
        tab.keyboard.press(key)
    place, values = reading(tab)
    assert place == pytest.approx([before[0] - 0.2, before[1] + 0.2])
    assert values["Contact pressure"] == pytest.approx(plan.values("contact_pressure", [place])[0], rel=1e-3)
    press(tab, "Fit")
    plan.drag([8, 3], [10, 4])
    assert plan.point([10, 4])[0] == pytest.approx([8, 3], abs=0.06)


def test_each_place_has_the_colour_that_the_legend_gives_its_value(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    choose(tab, "Quantity", "raft.moment_y")
    plan = Plan(tab, raft, raft.cases["service"].tables["raft"])
    places = np.random.default_rng(1).uniform([0.2, 0.2], [15.8, 9.8], (400, 2))
    spots = np.array(plan.pixel(places))
    box = tab.locator(".contours-sheet > canvas").bounding_box()
    across, down = (spots - [box["x"], box["y"]]).astype(int).T
    seen = pixels_of(tab, ".contours-sheet > canvas")[down, across]
    bar = pixels_of(tab, ".contours-legend canvas")[:, 10]
    steady = np.all([bar[:-8] == bar[rows : rows - 8] for rows in range(1, 8)], axis=(0, 2)) & (bar[:-8, 3] == 255)
    colours = np.array(list(dict.fromkeys(map(tuple, bar[:-8][steady])))[::-1])
    colours = colours[colours[:, :3].max(axis=1) > 100]  # but for the ink of words
    assert len(colours) == len(levels(tab)) - 1
    values = plan.values("moment_y", places)
    solid = np.isfinite(values)
    right = (seen[solid] == colours[np.searchsorted(levels(tab), values[solid]) - 1]).all(axis=1)
    is_band = (seen[:, None] == colours).all(axis=2).any(axis=1)
    assert right.mean() > 0.85  # the rest are under lines and names
    assert (right == is_band[solid]).all()
    assert not is_band[~solid].any()


def test_a_change_of_case_keeps_the_quantity_and_a_locked_scale(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    caption = tab.locator(".contours figcaption")
    press(tab, "Lock scale")
    held = levels(tab)
    choose_case(tab, "Envelope")
    expect(caption).to_contain_text("Largest settlement (mm)")
    worst = 1000 * raft.cases["ultimate"].tables["raft"]["settlement"]
    assert numbers(caption.inner_text()) == pytest.approx([worst.min(), worst.max()], rel=1e-3)
    assert levels(tab) == held
    assert f"Values go above it, to {worst.max():.4g}" in legend(tab)
    choose(tab, "Quantity", "raft.max_contact_pressure")
    expect(tab.get_by_role("button", name="Lock scale")).to_have_attribute("aria-pressed", "false")
    choose_case(tab, "service")
    expect(caption).to_contain_text(re.compile(r"^Contact pressure \(kPa\).*service"))
    peak = raft.cases["service"].tables["raft"]["contact_pressure"].max()
    assert f"stop short of the peak of {peak:.4g}" in legend(tab)
    assert levels(tab)[-1] < peak
    picture = imread(downloaded(tab, "text=Save PNG"), "png")
    assert picture.shape[1] > 2 * tab.locator(".contours-plot").bounding_box()["width"]
    assert picture[:120, :, :3].min() < 0.3  # the title
    assert np.ptp(picture[:, -330:, :3], axis=2).max() > 0.3  # the legend's colours


def test_a_cut_has_the_integral_and_extremes_of_the_field(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    choose(tab, "Quantity", "raft.moment_x")
    press(tab, "Section cut")
    # Aslant, through the opening and the jump, along the edge, and between two places within.
    for cut in ((-1, 3.5, 17, 8), (0, 5, 16, 5), (16, 0, 0, 0), (7.3, 9, 7.3, 2)):
        check_cut(tab, Plan(tab, raft, raft.cases["service"].tables["raft"]), cut)


def check_cut(tab, plan, cut):
    type_ends(tab, *cut)
    ((least, _, greatest, _, mean, integral, covered),) = totals(tab)
    shares = (np.arange(1500) + 0.5) / 1500
    start, end = np.reshape(cut, (2, 2))
    values = plan.values("moment_x", start + shares[:, None] * (end - start))
    step = np.linalg.norm(end - start) / len(shares)
    near = 0.005 * np.nanmax(np.abs(values))
    assert covered == pytest.approx(np.isfinite(values).sum() * step, abs=2 * step)
    assert [least, greatest] == pytest.approx([np.nanmin(values), np.nanmax(values)], abs=2 * near)
    assert mean == pytest.approx(np.nanmean(values), abs=near)
    assert integral == pytest.approx(np.nansum(values) * step, abs=near * covered / 2)
    stretches = np.count_nonzero(np.diff(np.isfinite(values), prepend=False) & np.isfinite(values))
    assert tab.get_attribute(".contours .chart-curve", "d").count("M") == stretches
    expect(tab.locator(".contours-totals")).to_contain_text("still the x component")


def test_a_cut_is_drawn_and_moved_by_pointer_and_keys(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    plan = Plan(tab, raft, raft.cases["service"].tables["raft"])
    press(tab, "Section cut")
    tab.keyboard.down("Shift")
    plan.drag([0.5, 8.55], [13, 7.5])
    tab.keyboard.up("Shift")
    assert ends(tab) == pytest.approx([0.5, 8.5, 13, 8.5], abs=0.06)
    assert ends(tab)[1] == ends(tab)[3] == 8.5  # in line with the columns
    plan.drag([5, 8.5], [5, 7])
    plan.drag([13, 7], [12, 3])
    assert ends(tab) == pytest.approx([0.5, 7, 12, 3], abs=0.11)
    before = ends(tab)
    tab.get_by_label("x of end A").fill("")
    expect(tab.get_by_label("x of end A")).to_have_attribute("aria-invalid", "true")
    tab.focus(".contours-plot")
    assert ends(tab) == before
    for key in ("n", "n", "x", "."):
        tab.keyboard.press(key)
    assert ends(tab) == [0, 9, 16, 9]
    _, values = plan.point([3, 9])
    assert numbers(tab.inner_text(".contours .chart-readout"))[-1] == values["Settlement"]
    type_ends(tab, 4.5, 5, 5.5, 5)
    expect(tab.locator(".contours-totals")).to_contain_text("misses")
    type_ends(tab, 1, 1, 1, 1)
    expect(tab.locator(".contours-totals")).to_contain_text("misses")


def test_members_are_picked_by_pointer_and_keys(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    plan = Plan(tab, raft, raft.cases["service"].tables["raft"])
    picked = tab.locator(".viewer-picked")
    for place, name in (([1.5, 1.5], ODD_NAME), ([14.5, 3], "Gable"), ([1.5, 8.5], "__proto__")):
        tab.mouse.click(*plan.pixel(place))
        expect(picked).to_contain_text(name)
    tab.mouse.click(*plan.pixel([12, 5]))
    expect(picked).to_be_hidden()
    for key in ("p", "p", "Enter"):
        tab.keyboard.press(key)
    expect(picked).to_contain_text("B2")
    assert not tab.locator("img").count()


def test_a_wall_with_no_name_is_picked_with_its_checks(tab, tmp_path):
    keys = keys_of("raft", element_size=1.0)
    del keys["loads"][4]["name"]
    keys["loads"].append({"case": "dead", "start": [4, 5], "end": [7, 5], "thickness": 0.25, "line_load": 100})
    keys["design"] = {"code": "eurocode", "ultimate": ["ultimate"], "concrete_strength": "30 MPa"}
    for layer in keys["ground"]["layers"]:
        layer["friction_angle"] = 30
    result = underfoot.analyse(underfoot.Project(**keys))
    view(tab, result, tmp_path, "Contours")
    tab.mouse.click(*Plan(tab, result, result.cases["service"].tables["raft"]).pixel([14.5, 3]))
    picked = tab.locator(".viewer-picked")
    for words in ("Wall load 5", "load 5 start", "wall end at (14.5, "):
        expect(picked).to_contain_text(words)
    expect(picked).not_to_contain_text("(4, 5)")
    tab.get_by_role("tab", name="Summary").click()
    expect(tab.locator(".viewer-verdict:visible, .summary-verdict:visible")).to_have_count(1)


def test_the_picture_has_the_diagram_of_the_cut(tab, raft, tmp_path):
    view(tab, raft, tmp_path, "Contours")
    press(tab, "Section cut")
    painted(tab)
    height = tab.locator(".contours-diagram").bounding_box()["height"]
    picture = imread(downloaded(tab, "text=Save PNG"), "png")
    is_curve = np.abs(255 * picture[-int(2 * height) :, :, :3] - [0x1F, 0x6A, 0xA5]).max(axis=2) < 10
    curve = tab.locator(".contours-diagram .chart-curve").bounding_box()
    assert is_curve.any(axis=0).sum() > curve["width"]  # of twice as many, some of which are over the opening


def test_us_units_on_a_national_grid_with_values_that_do_not_apply(tab, raft, tmp_path):
    case = raft.cases["service"]
    table = case.tables["raft"]
    moved = {"x": table["x"] + 530_000, "y": table["y"] + 4_180_000}
    moved["contact_pressure"] = np.where(table["x"] > 10, np.nan, 100.0)
    table = replace(table, columns={**table.columns, **moved})
    result = replace(raft, units="US", cases={"service": replace(case, tables={"raft": table})})
    view(tab, result, tmp_path, "Contours")
    plan = Plan(tab, result, table, 1 / FOOT)
    place, values = plan.point(plan.nodes.min(axis=0) + np.array([7, 9]))
    assert values["Settlement"] == pytest.approx(plan.values("settlement", [place])[0] / 0.0254, rel=1e-3)
    choose(tab, "Quantity", "raft.contact_pressure")
    press(tab, "Section cut")
    ((*_, mean, integral, covered),) = totals(tab)
    assert [mean, covered, integral] == pytest.approx([2.0885, 8 / FOOT, 2.0885 * 8 / FOOT], rel=1e-3)
    expect(tab.locator(".contours-totals")).to_contain_text("kip/ft")


@pytest.mark.slow
def test_models_share_a_scale_a_pointer_and_a_cut(tab, tmp_path):
    result = underfoot.compare(underfoot.Project(**raft_keys()))
    frames = frames_of(result.cases["service"].tables["by_model"], result.meshes)
    bare = replace(result.cases["ultimate"], tables={})
    view(tab, replace(result, cases={**result.cases, "ultimate": bare}), tmp_path, "Contours")
    tab.click(".contours-models summary")
    for model in list(frames)[2:4]:
        tab.locator(".contours-models").get_by_text(model, exact=True).click()
    expect(tab.locator(".contours figcaption b")).to_have_text(["layered", "half-space"])
    press(tab, "Section cut")
    plans = [Plan(tab, result, frames[model]) for model in ("layered", "half-space")]
    both = 1000 * np.concatenate([plan.table["settlement"] for plan in plans])
    assert levels(tab)[0] <= both.min() < levels(tab)[1]
    assert levels(tab)[-2] < both.max() <= levels(tab)[-1]
    for plan, row in zip(plans, totals(tab), strict=True):
        assert row[2] == pytest.approx(1000 * plan.values("settlement", [[row[3], 5]])[0], rel=1e-3)
    plans[1].point([3, 2], panel=1)
    tab.mouse.wheel(0, -300)
    painted(tab)
    for panel, plan in enumerate(plans):
        place, values = plan.point([3, 2], panel)
        assert place == pytest.approx([3, 2], abs=0.1)
        assert values["Settlement"] == pytest.approx(1000 * plan.values("settlement", [place])[0], rel=1e-3)
    choose_case(tab, "ultimate")
    expect(tab.locator(".contours-notes")).to_have_text("Contours for each model are kept only for “service”.")
    expect(tab.locator(".contours-section")).to_be_hidden()


@pytest.mark.slow
def test_times_play_on_one_scale(tab, tmp_path):
    result = underfoot.analyse(underfoot.Project(**keys_of("tank")))
    frames = frames_of(result.cases["full"].tables["raft_in_time"], result.meshes)
    labels = list(frames)
    view(tab, result, tmp_path, "Contours")
    choose(tab, "Quantity", "raft_in_time.settlement")
    scale = levels(tab)
    tab.get_by_role("slider", name="Time").fill(str(len(labels) - 3))
    expect(tab.locator(".contours figcaption")).to_contain_text(labels[-3])
    plan = Plan(tab, result, frames[labels[-3]])
    place, values = plan.point([1, 2])
    assert values["Settlement"] == pytest.approx(1000 * plan.values("settlement", [place])[0], rel=1e-3)
    assert levels(tab) == scale
    press(tab, "Play")
    expect(tab.locator(".contours figcaption")).to_contain_text(labels[-1])
    expect(tab.get_by_role("button", name="Play")).to_be_visible()


@pytest.mark.slow
def test_a_group_has_its_piles_coloured_and_picked(tab, tmp_path):
    result = underfoot.analyse(underfoot.Project(**keys_of("pile-group")))
    name, case = next(iter(result.cases.items()))
    view(tab, result, tmp_path, "Contours")
    choose_case(tab, name)
    tab.focus(".contours-plot")
    for key in "nnn":
        tab.keyboard.press(key)
    assert list(reading(tab)[1].values()) == [round(result.tables["pile_utilisations"]["utilisation"][2], 2)]
    choose(tab, "Colour members by", "piles.axial_force")
    expect(tab.locator(".contours figcaption")).to_contain_text(name)
    tab.focus(".contours-plot")
    for key in ("n", "n", "Enter"):
        tab.keyboard.press(key)
    assert list(reading(tab)[1].values()) == pytest.approx([case.tables["piles"]["axial_force"][4]], rel=1e-3)
    expect(tab.locator(".viewer-picked")).to_contain_text("Pile 5")
    choose_case(tab, "Envelope")
    expect(tab.get_by_label("Colour members by")).to_have_value("piles.max_axial_force")


@pytest.mark.slow
def test_a_section_runs_down_with_depth(tab, tmp_path):
    result = underfoot.analyse(underfoot.Project(**keys_of("caisson")))
    name, case = next(iter(result.cases.items()))
    view(tab, result, tmp_path, "Contours")
    choose_case(tab, name)
    plan = Plan(tab, result, case.tables["ground"])
    wanted = plan.nodes.max(axis=0) * [0.5, 0.3]
    place, values = plan.point(wanted)
    assert place == pytest.approx(wanted, rel=0.02)
    assert next(iter(values.values())) == pytest.approx(1000 * plan.values("ground_settlement", [place])[0], rel=1e-3)
    expect(tab.locator(".contours-readout")).to_contain_text("depth")
