"""The viewer's frame, and its views Summary, Diagrams, Checks and Tables."""

import base64
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect
from web_builders import view

import underfoot
from underfoot.report.cover import verdict_of
from underfoot.report.viewer.description import view_data
from underfoot.report.wording import NOISE, listing, number
from underfoot.results.parts import Plot, Table
from underfoot.units import display

FORMATS = Path(__file__).parents[1] / "formats"
PANEL = ".viewer-panel:visible"
NAMES = ("C1", "C10", "<img src=x>", "__proto__", "=1+1")


@cache
def sample(name):
    return underfoot.load_result(FORMATS / f"format-1-{name}.json")


@cache
def designed():
    """In US units. C10 alone punches through."""
    loads = [
        {"name": name, "case": "dead", "x": 2 + 4 * place, "y": 2, "size": 0.4, "vertical": 1500 if place == 1 else 200}
        for place, name in enumerate(NAMES)
    ]
    project = underfoot.load(FORMATS / "format-1-design.toml")
    return underfoot.analyse(
        project.replace(
            foundation=project.foundation.replace(length=20, width=4, thickness=0.35),
            loads=loads,
            combinations={"S": {"dead": 1}, "U": {"dead": 1.35}},
            analysis=project.analysis.replace(element_size=1),
            design=project.design.replace(cuts={}),
            report={"units": "US"},
        )
    )


def with_scene(tab, script, argument=None):
    start = "const { scene } = await import('underfoot/viewer/alone.js');"
    return tab.evaluate(f"async (given) => {{ {start} {script} }}", argument)


def send(tab, result):
    script = """const { unpacked } = await import('underfoot/viewer/result.js');
        scene.result.set(unpacked(Uint8Array.from(atob(given), (letter) => letter.charCodeAt(0)).buffer));"""
    with_scene(tab, script, base64.b64encode(view_data(result)).decode())


def rows_in(locator):
    return locator.evaluate_all("rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent))")


def grid_rows(tab):
    return rows_in(tab.locator(f"{PANEL} .grid tbody tr[aria-rowindex]"))


def copied(tab, frame=None):
    """What the button Copy gives a spreadsheet."""
    frame = frame or tab.main_frame
    frame.evaluate("addEventListener('copy', (event) => { window.got = event.clipboardData.getData('text/plain'); })")
    frame.get_by_role("button", name="Copy").click()
    expect(frame.locator(PANEL)).to_contain_text("Copied")
    return [line.split("\t") for line in frame.evaluate("window.got").splitlines()]


def test_numbers_read_as_the_report_words_them(tab, tmp_path):
    view(tab, sample("beam"), tmp_path)
    generator = np.random.default_rng(1)
    values = [0, 0.125, 1234.5, 1.002, 0.999999, 2.5e-5, 4e-9, 3e10, 512345.6789, 100]
    values += (generator.normal(size=150) * 10.0 ** generator.integers(-9, 8, 150)).tolist()
    given, expected = [], []
    for kind in ("length", "movement", "force", "slope", "ratio", "share", "number"):
        for system in ("SI", "US"):
            factor = display(kind, system)[0]
            quantity = {"kind": kind, "noise": 0 if kind == "number" else NOISE * factor}
            given += [[value * factor, quantity] for value in values]
            expected += [number(value, kind, system) for value in values]
    script = "const { worded } = await import('underfoot/viewer/result.js'); return given.map((one) => worded(...one));"
    assert with_scene(tab, script, given) == expected


def test_cases_are_stepped_through_and_kept_by_name(tab, tmp_path):
    beam = sample("beam")
    solved, failed = beam.cases["service"], beam.cases["uplift"]
    cases = {f"K{count}": replace(solved, summary={"max_settlement": count / 1000}) for count in range(199)}
    view(tab, replace(beam, cases={"uplift": failed, **cases}), tmp_path)
    chosen = tab.get_by_label("Case", exact=True).locator("option:checked")
    expect(tab.get_by_role("tab", selected=True)).to_have_text("Summary")
    expect(tab.locator(".viewer-verdict")).to_have_text("No equilibrium")
    expect(chosen).to_have_text("K0")
    tab.keyboard.press("[")
    expect(chosen).to_have_text("uplift (no equilibrium)")
    expect(tab.locator(".viewer-failure")).to_contain_text(failed.reason)
    expect(tab.locator(".summary-case")).to_be_hidden()
    tab.get_by_role("tab", name="Diagrams").click()
    expect(tab.locator(".chart:visible")).to_have_count(0)
    tab.keyboard.press("[")
    expect(chosen).to_have_text("K198")
    expect(tab.locator(".viewer-failure")).to_be_hidden()

    send(tab, replace(beam, cases={"K1": cases["K1"], "K198": cases["K7"]}))
    expect(chosen).to_have_text("K198")
    expect(tab.get_by_role("tab", selected=True)).to_have_text("Diagrams")
    assert "198" not in tab.locator(".summary-case").text_content(), "a hidden view has done no work"
    tab.get_by_role("tab", name="Summary").click()
    assert rows_in(tab.locator(".summary-case tbody tr"))[0] == ["Largest settlement (mm)", "7"]


def test_contours_give_way_to_the_reason_for_no_equilibrium(tab, tmp_path):
    result = sample("design")
    failed = sample("beam").cases["uplift"]
    view(tab, replace(result, cases={**result.cases, "over": failed}), tmp_path, "Contours")
    tab.get_by_label("Case", exact=True).select_option(label="over (no equilibrium)")
    expect(tab.locator(PANEL)).to_have_count(0)
    expect(tab.locator(".viewer-failure")).to_contain_text(failed.reason)
    tab.get_by_role("button", name="Previous case").click()
    expect(tab.locator(PANEL)).to_have_count(1)


def test_a_failing_design_opens_on_its_worst_check(tab, tmp_path):
    result = designed()
    checks, working = result.tables["checks"], result.tables["working"]
    view(tab, result, tmp_path)
    worst = int(checks["utilisation"].argmax())
    first = [checks["check"][worst], checks["place"][worst], f"{checks['utilisation'][worst]:.2f}", "FAILS"]
    assert grid_rows(tab)[0][:4] == first
    tab.get_by_label("Only failures").check()
    assert len(grid_rows(tab)) == checks["verdict"].count("FAILS")
    tab.get_by_label("Only failures").uncheck()
    tab.get_by_label("Kind of check").select_option("Punching")
    tab.get_by_label("Filter the checks").fill("<img")
    tab.locator(f"{PANEL} .grid td").first.click()
    shown = tab.locator(".checks-working").text_content().replace("\xa0", " ")
    steps = [row for row in listing(result, working).rows if row[:2] == ("Punching", "<img src=x>")]
    assert steps
    assert all(cell in shown for step in steps for cell in step)
    assert "onfirmed" in shown

    tab.locator(".viewer-verdict").click()
    expect(tab.locator(".summary-verdict")).to_have_text("".join(verdict_of(result)[:2]))
    summary = tab.locator(".summary").text_content()
    assert all(text in summary for text in (*result.assumptions, *result.method, "Equilibrium check", "Outside these"))
    assert not tab.locator("img").count()


def test_a_picked_column_has_its_own_checks_and_rows(tab, tmp_path):
    result = designed()
    checks = result.tables["checks"]
    view(tab, result, tmp_path, "Tables")
    for place, name in enumerate(NAMES):
        tab.locator(f"{PANEL} .grid tr[aria-rowindex='{place + 2}']").click()
        expect(tab.locator(".viewer-picked h2")).to_have_text(f"Column {name}")
        own = [row for row, text in enumerate(checks["place"]) if f" {name} " in f" {text} ".replace('"', "")]
        expect(tab.locator(".viewer-picked details")).to_have_count(len(own))
        script = "return (await import('underfoot/viewer/things.js')).worstCheckOf(scene.result.value, given).used;"
        assert with_scene(tab, script, name) == checks["utilisation"][own].max()
    settlement = number(result.cases["S"].tables["columns"]["settlement"][-1], "movement", "US")
    assert ["Settlement (in)", settlement] in rows_in(tab.locator(".viewer-picked tr"))
    send(tab, replace(result, units="SI"))
    expect(tab.locator(".viewer-picked")).to_contain_text("Settlement (mm)")
    tab.locator(".viewer-picked summary").first.click()
    expect(tab.locator(".viewer-picked .working")).to_contain_text("Utilisation =")
    tab.keyboard.press("Escape")
    expect(tab.locator(".viewer-picked")).to_be_hidden()


def test_a_picked_pile_has_its_own_profile(tab, tmp_path):
    result = sample("piled-raft")
    down = next(iter(result.cases.values())).tables["down_piles"]
    view(tab, result, tmp_path, "Summary")
    with_scene(tab, "scene.picked.set(given);", down["name"][-1])
    tab.locator(".viewer-picked .chart-panels").press("End")
    assert rows_in(tab.locator(".viewer-picked .chart-readout tr"))[1][1] == number(
        down["axial_force"][-1], "force", "SI"
    )


def test_the_cursor_reads_every_series_and_the_legend_hides_one(tab, tmp_path):
    x = np.array([0.0, 1, 1, 2, 0, 2, 1])
    columns = {"model": ("a",) * 4 + ("b",) * 2 + ("c",), "x": x, "settlement": np.array([0, 4, 6, 8, 10, 20, 3]) / 1e3}
    table = Table("Lines", columns, plot=Plot("diagram", ("settlement",), series="model", marked=("c",)))
    beam = sample("beam")
    quantities = {**beam.quantities, "model": replace(beam.quantities["x"], label="Model", kind="text")}
    view(tab, replace(beam, cases={}, tables={"lines": table}, quantities=quantities), tmp_path, "Diagrams")
    tab.locator(".chart-area").hover()
    readings = [["x 1 m", "Settlement (mm)"], ["a", "4 | 6"], ["b", "≈ 15"], ["c", "3"]]
    assert rows_in(tab.locator(".chart-readout tr")) == readings
    heights = tab.locator(".chart-cursor circle").evaluate_all("dots => dots.map((dot) => dot.cy.baseVal.value)")
    assert heights[2] > heights[1] > heights[0] > heights[3], "settlement is drawn downward"
    assert (heights[2] - heights[0]) / (heights[1] - heights[0]) == pytest.approx(11 / 2, rel=1e-4)
    tab.get_by_role("button", name="b", exact=True).click()
    tab.locator(".chart-panels").press("End")
    assert rows_in(tab.locator(".chart-readout tr"))[1:] == [["a", "8"]]


def test_profiles_have_their_layers_their_envelope_and_any_column(tab, tmp_path):
    result = sample("pile-design")
    view(tab, result, tmp_path)
    tab.get_by_label("Case", exact=True).select_option(label="Envelope")
    tab.click("[data-table=lateral]")
    tab.get_by_label("Rotation (mrad)").check()
    expect(tab.locator(".chart-band-name").first).to_have_text(result.drawings["section"].shapes[0].label.split(":")[0])
    tab.locator(".chart-panels").press("Home")
    header, *rows = rows_in(tab.locator(".chart-readout tr"))
    heads = [case.tables["lateral"]["deflection"][0] for case in result.cases.values()]
    assert [row[header.index("Deflection (mm)")] for row in rows] == [
        number(pick(heads), "movement", "SI") for pick in (max, min)
    ]
    assert any("otation" in heading for heading in header)


def test_a_long_table_is_sorted_and_copied_but_drawn_only_in_part(tab, tmp_path):
    result = designed()
    names = (*NAMES, "-2+cmd", "a\tb", *(f"N{count}" for count in range(20_000)))
    settlements = np.append(np.nan, np.arange(1, len(names)) * 0.0254)
    view(
        tab,
        replace(result, tables={**result.tables, "long": Table("Long", {"column": names, "settlement": settlements})}),
        tmp_path,
        "Tables",
    )
    tab.click("[data-table=long]")
    for _ in range(2):
        tab.get_by_role("button", name="Settlement (in)").click()
    assert grid_rows(tab)[0] == ["N19999", str(len(names) - 1)]
    tab.locator(f"{PANEL} .grid").press("End")
    expect(tab.locator(f"{PANEL} .grid tr[aria-current=true]")).to_be_in_viewport()
    assert grid_rows(tab)[-1] == ["C1", ""]
    assert len(grid_rows(tab)) < 50
    rows = copied(tab)
    assert len(rows) == len(names) + 1
    assert rows[-7:-4] == [["a b", "6"], ["'-2+cmd", "5"], ["'=1+1", "4"]]


def test_a_stiffness_matrix_keeps_its_units_in_a_notebook(tab):
    project = underfoot.load(FORMATS / "format-1-pile.toml")
    result = underfoot.springs(project.replace(report={"units": "US"}))
    name, table = next((name, table) for name, table in result.tables.items() if "action" in table.columns)
    tab.set_content(result.view()._repr_html_())
    frame = tab.locator("iframe").element_handle().content_frame()
    frame.get_by_role("tab", name="Tables").click()
    frame.click(f"[data-table={name}]")
    worded = listing(result, table)
    assert rows_in(frame.locator(".grid tr[aria-rowindex]")) == [list(row) for row in (worded.header, *worded.rows)]
    assert copied(tab, frame)[0] == list(worded.header)
    assert frame.evaluate("origin") == "null"
