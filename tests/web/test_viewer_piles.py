"""No pile looks better than it is, and the viewer opens on what matters."""

import re
from functools import cache
from pathlib import Path

import pytest
from playwright.sync_api import expect
from web_builders import view

import underfoot
from underfoot.analyses.common.standing import standing_listing
from underfoot.notes import Notes
from underfoot.project.schema.sources import SITE_FILE
from underfoot.report.cover import verdict_of
from underfoot.report.viewer.opening import opening_of
from underfoot.report.viewer.things import things_of

FORMATS = Path(__file__).parents[1] / "formats"
PLACES = {"P1": (1, 1), "P2": (5, 1), "P3": (1, 4), "P4": (5, 4)}
CAGE = {"bars": 8, "bar_diameter": "H20", "concrete_strength": "30 MPa", "steel_strength": "500 MPa"}
CAGE |= {"link_diameter": "H10", "link_spacing": "200 mm"}
CLAY = {"bottom": 30, "unit_weight": 20, "modulus": 3e4, "poisson": 0.3, "undrained_strength": 90}
CLAY |= {"t_z": {"law": "bilinear", "limit": 40}, "q_z": {"law": "bilinear", "limit": 800}}


def project(cover="85 mm"):
    """Each column stands on a pile, and each is heavier than the last."""
    pile = {"length": 10, "diameter": 0.6, "modulus": 3e7, "reinforcement": CAGE | {"cover": cover}}
    piles = [{"name": name, "x": x, "y": y} for name, (x, y) in PLACES.items()]
    loads = [
        {"name": f"C{number}", "case": case, "x": x, "y": y, "size": 0.5, "vertical": force + 40 * number}
        for number, (x, y) in enumerate(PLACES.values(), 1)
        for case, force in (("dead", 700), ("live", 200))
    ]
    return underfoot.Project(
        foundation=underfoot.Raft(
            length=6, width=5, thickness=0.9, behaviour="rigid", modulus=3e7, depth=1, pile=pile, piles=piles
        ),
        ground={"layers": [CLAY]},
        loads=loads,
        analysis={"model": "layered", "element_size": 1},
        combinations={"Dead": {"dead": 1}, "All": {"dead": 1, "live": 1}, "U": {"dead": 1.35, "live": 1.5}},
        design={"code": "eurocode", "concrete_strength": "30 MPa", "service": ["Dead", "All"], "ultimate": ["U"]},
    )


@cache
def analysed(cover):
    return underfoot.analyse(project(cover))


def test_a_cage_that_fails_does_so_on_every_pile_that_has_it():
    found = analysed("75 mm")
    assert "pile P1 and 3 more" in verdict_of(found).reason
    cell = ("checks", "place", "pile P1 and 3 more")
    assert [thing["name"] for thing in things_of(found) if cell in thing["mentions"]] == list(PLACES)


def test_each_pile_has_its_section_checked_at_its_own_worst():
    checks, sections = (analysed("75 mm").tables[name] for name in ("checks", "pile_sections"))
    assert len(set(sections["utilisation"])) == len(PLACES)
    given = dict(zip(zip(checks["check"], checks["place"], strict=True), checks["utilisation"], strict=True))
    for check, place, used in zip(sections["check"], sections["place"], sections["utilisation"], strict=True):
        assert given[check, place] == pytest.approx(used)


def test_a_source_that_is_a_program_is_called_one():
    assert "blue-prints 0.8.0 (another program)" in analysed("75 mm").tables["clauses"]["confirmed_against"]


def test_a_pile_shows_its_share_of_capacity_and_shows_round_its_column(tab, tmp_path):
    found = analysed("85 mm")
    share = found.envelope.tables["piles"]["max_utilisation"][3]
    assert share > 0.8
    tab.add_init_script(
        """const write = CanvasRenderingContext2D.prototype.fillText;
        window.written = [];
        CanvasRenderingContext2D.prototype.fillText = function (...given) {
          written.push(given[0]);
          write.apply(this, given);
        };"""
    )
    view(tab, found, tmp_path)
    expect(tab.get_by_label("Case", exact=True).locator("option:checked")).to_have_text("All")
    tab.get_by_role("tab", name="Contours").click()
    label = f"(text) => text.startsWith('P4: ') && text.endsWith(', {share:.0%} of capacity')"
    tab.wait_for_function(f"() => written.some({label})")
    # The columns are nearly as wide as the piles, so only a ring can be so much amber.
    amber = """(canvases) => Math.max(...canvases.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff3cb7f6).length;
    }))"""
    assert tab.locator(".viewer-panel:visible canvas").evaluate_all(amber) > 1000


def test_a_pile_that_stands_alone_can_be_picked(tab, tmp_path):
    found = underfoot.load_result(FORMATS / "format-1-pile-design.json")
    view(tab, found, tmp_path)
    tab.get_by_role("tab", name="3D").click()
    expect(tab.get_by_role("application")).to_have_attribute("aria-description", re.compile("Case"))
    tab.get_by_role("application").press("n")
    expect(tab.locator(".viewer-picked details")).to_have_count(len(found.tables["checks"]))


@pytest.mark.parametrize(
    ("command", "word"),
    [
        (underfoot.springs, "Springs only"),
        (underfoot.element_tests, "Element tests only"),
        pytest.param(underfoot.compare, "Comparison: some checks fail", marks=pytest.mark.slow),
    ],
)
def test_a_verdict_is_true_of_the_command(command, word):
    assert verdict_of(command(project("75 mm"))).word == word


def test_a_load_test_opens_on_its_readings():
    fit = underfoot.load_result(FORMATS / "format-1-load-test.json")
    assert (verdict_of(fit).word, opening_of(fit)["plot"]) == ("Load test only", "load_test")


def test_a_chart_has_no_verdict_and_opens_on_its_plot():
    chart = underfoot.load_result(FORMATS / "format-1-capacity.json")
    assert verdict_of(chart) is None
    assert chart.tables[opening_of(chart)["plot"]].plot


def test_the_inputs_name_the_site_file():
    source = {"key": "water_depth", "standing": "measured", "basis": f"in BH1{SITE_FILE}river.ags"}
    ground = underfoot.Ground(water_depth=2, layers=[CLAY], sources=[source])
    assert "from the site file river.ags." in standing_listing(ground, Notes()).note
