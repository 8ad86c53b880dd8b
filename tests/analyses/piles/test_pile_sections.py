"""The design of the piles' own sections, through its one entry point."""

import numpy as np
import pytest
from check_builders import follow

from underfoot.analyses.common.outcome import Outcome
from underfoot.analyses.piles.check.cage import PileActions, Sections, check_sections
from underfoot.checks.pile_section import BENDING, COMPRESSION, SHEAR, TENSION
from underfoot.notes import Notes
from underfoot.project.factors import factors_of
from underfoot.project.schema.design import Design
from underfoot.project.schema.piles import Pile

CAGE = {"bars": 12, "bar_diameter": 0.025, "cover": 0.075, "concrete_strength": 30e3, "steel_strength": 500e3}
LINKS = {"link_diameter": 0.012, "link_spacing": 0.15}
SHORT = {"sections": [{"top": 0, "bottom": 6, "reinforcement": CAGE}]}
PILES = {
    "bored": {"reinforcement": CAGE},
    "links": {"reinforcement": CAGE | LINKS, "installation": "driven"},
    "odd": {"reinforcement": CAGE | {"bars": 11, "concrete_strength": 70e3}},
    "square": {"reinforcement": CAGE, "shape": "square", "diameter": 0.6},
    "square links": {"reinforcement": CAGE | LINKS, "shape": "square", "diameter": 0.6, "installation": "bored"},
    "short cage": SHORT,
    "thick tube": {"wall": 0.03, "steel_strength": 355e3},
    "class 3": {"wall": 0.017, "steel_strength": 355e3},
    "class 4": {"wall": 0.01, "steel_strength": 355e3},
    "slender": {"wall": 0.0045, "steel_strength": 355e3},
    "both": {"reinforcement": CAGE, "plastic_moment": 500},
}


def checked(keys, axial, moments=0.0, shears=0.0, code="eurocode", depths=(0.0, 12.0), units="SI"):
    """Each force is (combination, depth)."""
    notes = Notes(units=units)
    pile = Pile(**{"length": 12, "diameter": 0.9, "modulus": 30e6, **keys})
    axial = np.atleast_2d(np.array(axial, dtype=float))
    actions = PileActions("the pile", pile, np.array(depths), axial, np.array(moments), np.array(shears))
    outcome = Outcome()
    sections = Sections(code, factors_of(Design(code=code)), notes)
    check_sections(sections, [f"C{row}" for row in range(len(axial))], [actions], outcome)
    return outcome, notes


def worst(outcome, check):
    verdicts = [entry.verdict for entry in outcome.entries if entry.check == check]
    return max(verdicts, key=lambda verdict: verdict.utilisation)


@pytest.mark.parametrize(("code", "units"), [("eurocode", "SI"), ("aci", "SI"), ("aci", "US")])
@pytest.mark.parametrize("name", PILES)
def test_every_working_can_be_followed(name, code, units):
    axial = [[11000], [3000], [0], [-900]]
    outcome, _ = checked(PILES[name], axial, [[50], [700], [300], [100]], [[80], [900], [9], [90]], code, units=units)
    assert {COMPRESSION, TENSION, BENDING, SHEAR} <= {entry.check for entry in outcome.entries}
    assert set(outcome.unchecked) <= {"The links of the piles' cages"}
    for entry in outcome.entries:
        values = follow(entry.verdict)
        assert entry.verdict.working().lines(units)
        if "NR" in values and entry.check == BENDING:
            assert values["NR"] * values["M"] == pytest.approx(values["MR"] * values["N"], abs=1e-3)


@pytest.mark.parametrize("code", ["eurocode", "aci"])
@pytest.mark.parametrize("name", [name for name in PILES if name not in ("short cage", "both")])
def test_the_drawn_diagram_is_where_the_checks_reach_one(name, code):
    table = checked(PILES[name], 1, code=code)[0].tables["interaction_1"]
    axial, moments = table["section_force"][:-1, None], table["section_moment"][:-1, None]
    outcome, _ = checked(PILES[name], axial[::4], moments[::4], code=code)
    used = {}
    for entry in outcome.entries:
        if not entry.check.startswith("Pile cage"):
            used[entry.combination] = max(used.get(entry.combination, 0), entry.verdict.utilisation)
    assert list(used.values()) == pytest.approx([1] * len(axial[::4]), abs=2e-3)


def test_a_bored_pile_has_less_concrete_and_a_larger_factor():
    values = follow(worst(checked(PILES["bored"], 5000)[0], COMPRESSION))
    assert (values["h"], values["γc"], values["e0"], values["e"]) == pytest.approx((0.855, 1.65, 0.0285, 0.0285))
    for width, counted in ((0.35, 0.33), (1.5, 1.45)):
        assert follow(worst(checked(PILES["bored"] | {"diameter": width}, 50)[0], COMPRESSION))["h"] == pytest.approx(
            counted
        )
    values = follow(worst(checked(PILES["links"], 5000)[0], COMPRESSION))
    assert (values["h"], values["γc"]) == (0.9, 1.5)


@pytest.mark.parametrize(("installation", "resistance"), [("cfa", 8367.7), ("driven", 9889.1)])
def test_the_cap_on_axial_force_of_aci(installation, resistance):
    """Po = 25.5 MPa × 630,282 mm² + 500 MPa × 5,890 mm² = 19,017 kN."""
    outcome, _ = checked({"reinforcement": CAGE, "installation": installation}, 5000, code="aci")
    assert worst(outcome, COMPRESSION).resistance == pytest.approx(resistance, rel=1e-4)


def test_the_end_of_a_short_cage_is_checked_between_stations():
    outcome, _ = checked(SHORT, 0, [[800, 400, 0]], depths=(0, 4, 12))
    values = follow(worst(outcome, BENDING))
    assert (values["depth"], values["M"]) == pytest.approx((6, 300))
    # 0.8 × 0.7 × 2.896 MPa / 1.65, on a circle of 855 mm.
    assert worst(outcome, BENDING).utilisation == pytest.approx(300 / (983.0 * 0.061362), rel=1e-3)
    assert [name.split(", ")[1] for name in outcome.tables["pile_sections"]["pile_section"]] == ["12 ø25", "no cage"]


def test_tension_below_the_cage_fails():
    outcome, _ = checked(SHORT, [[-500, 0]])
    assert worst(outcome, TENSION).utilisation > 100
    outcome, _ = checked(SHORT, [[-500, 0, -1e-3]], depths=(0, 6, 12))
    assert worst(outcome, TENSION).utilisation == pytest.approx(500 / (5890.5e-6 * 500e3 / 1.15), rel=1e-4)


@pytest.mark.parametrize("code", ["eurocode", "aci"])
def test_links_that_are_too_far_apart_are_not_counted(code):
    def resistance(links):
        outcome, notes = checked({"reinforcement": CAGE | links}, 0, 0, 100, code)
        return worst(outcome, SHEAR).resistance, any("not counted" in warning for warning in notes.warnings)

    bare, _ = resistance({})
    assert resistance({"link_diameter": 0.02, "link_spacing": 0.6}) == (bare, True)
    assert resistance({"link_diameter": 0.006, "link_spacing": 0.3}) == (bare, True)
    assert resistance(LINKS)[0] > 2 * bare


@pytest.mark.parametrize("code", ["eurocode", "aci"])
def test_tension_takes_away_the_concretes_shear(code):
    resistances = [
        worst(checked(PILES["square"], force, 0, 50, code)[0], SHEAR).resistance for force in (900, 0, -2300)
    ]
    assert resistances[0] > resistances[1] > resistances[2] == 0


def test_shear_in_a_round_pile_by_hand_to_aci():
    """d = 720 mm. Vc = 0.17 √30 × 900 × 720 + 2,000 kN / 6 × 648,000 / 636,173, and Vs = 226.2 × 420 × 720 / 150."""
    outcome, _ = checked(PILES["links"], 2000, 0, 100, "aci")
    assert worst(outcome, SHEAR).resistance == pytest.approx(0.75 * (603.4 + 339.5 + 456.0), rel=1e-3)
    # Without links, acos(150 / 362.5) / π = 36.4% of the bars give ρ = 0.331%, and λs = 0.718.
    outcome, _ = checked(PILES["bored"], 0, 0, 100, "aci")
    assert worst(outcome, SHEAR).resistance == pytest.approx(0.75 * 0.66 * 0.718 * 0.1490 * 5.477 * 648, rel=2e-3)


def test_high_shear_weakens_a_tube():
    full = worst(checked(PILES["thick tube"], 0, 1000, 1)[0], BENDING).resistance
    shear = worst(checked(PILES["thick tube"], 0, 1000, 10)[0], SHEAR).resistance
    assert worst(checked(PILES["thick tube"], 0, 1000, 0.75 * shear)[0], BENDING).resistance == pytest.approx(
        0.75 * full
    )


def test_a_tubes_class_sets_its_modulus():
    """In S355 the classes end at D/t = 33, 46 and 60."""
    for wall, modulus in ((0.02, 0.015491), (0.019, 0.011343), (0.0152, 0.0091908)):
        outcome, notes = checked({"wall": wall, "steel_strength": 355e3}, 0, 100)
        assert worst(outcome, BENDING).resistance == pytest.approx(355e3 * modulus, rel=1e-3)
        assert not notes.warnings
    outcome, notes = checked({"wall": 0.015, "steel_strength": 355e3}, 0, 100)
    assert worst(outcome, BENDING).resistance < 0.85 * 355e3 * 0.009076
    assert "class 4" in notes.warnings[0]


def test_only_faulty_detailing_has_a_verdict():
    outcome, _ = checked(PILES["bored"], 100)
    assert set(outcome.tables["pile_cages"]["verdict"]) == {"passes"}
    assert {entry.check for entry in outcome.entries} == {COMPRESSION}
    outcome, _ = checked({"reinforcement": CAGE | {"bars": 5, "bar_diameter": 0.012}}, 100)
    limits = {entry.check: follow(entry.verdict)["limit"] for entry in outcome.entries if "cage" in entry.check}
    assert list(limits.values()) == pytest.approx([0.0025, 6, 0.016, 0.2])


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "foundation.reinforcement"),
        ({"wall": 0.02}, "steel_strength"),
        ({"wall": 0.003, "steel_strength": 355e3}, "foundation.wall"),
        ({"wall": 0.15, "reinforcement": CAGE}, "hollow"),
        ({"shape": "square", "steel_strength": 355e3}, "square steel"),
    ],
)
def test_what_cannot_be_checked_is_listed(keys, words):
    outcome, _ = checked(keys, 1000, 100)
    assert not outcome.entries
    assert words in outcome.unchecked["The piles' own sections"]


@pytest.mark.parametrize(("code", "resistance"), [("eurocode", 800), ("aci", 828)])
def test_a_bare_plastic_moment_checks_only_bending(code, resistance):
    outcome, _ = checked({"plastic_moment": 920}, 1000, -400, code=code)
    (entry,) = outcome.entries
    assert (follow(entry.verdict)["M"], entry.verdict.resistance) == pytest.approx((400, resistance))
    assert list(outcome.unchecked) == ["Axial force and shear in the piles' sections"]


def test_each_pile_is_checked_in_its_worst_combination():
    pile = Pile(length=12, diameter=0.9, reinforcement=CAGE)
    loads = {"A": ([100, 900], 0), "B": ([800, 200], 0), "C": ([300, 50], 1), "D": ([10, 20], 1)}
    piles = [
        PileActions(name, pile, np.array([0.0, 12]), np.outer(heads, [1, 0.5]), np.zeros(1), np.zeros(1), footing)
        for name, (heads, footing) in loads.items()
    ]
    outcome = Outcome()
    check_sections(Sections("aci", factors_of(Design(code="aci")), Notes()), ["one", "two"], piles, outcome)
    found = {(entry.place, entry.combination, entry.verdict.demand) for entry in outcome.entries}
    assert found == {("B", "one", 800), ("A", "two", 900), ("C", "one", 300), ("D", "two", 20)}
    assert outcome.tables["pile_sections"]["combination"] == ("two", "one", "one", "two")
    assert list(outcome.tables["interaction_1"]["section_force"][-2:]) == [800, 900]


def test_shear_in_a_round_pile_by_hand_to_the_eurocode():
    """d = 450 + 2 × 362.5 / π = 680.8 mm. The circle down to it has 0.5162 m², and is 476 mm wide at 68 mm."""
    values = follow(worst(checked(PILES["links"], 0, 0, 100)[0], SHEAR))
    assert (values["d"], values["Av"], values["bw"]) == pytest.approx((0.6808, 0.5162, 0.476), rel=1e-3)
    # Each hoop that the crack crosses gives π / 2 times the force of its bar, on average.
    assert values["VRd"] == pytest.approx(0.6127 * 2.5 / 0.15 * np.pi / 2 * 113.1e-6 * 434.8e3, rel=1e-3)


def test_thin_walls_by_hand():
    """At D/t = 80 in S355: λ = 0.429 and λp = 1.017 in compression, and 0.979 and 1.118 in shear."""
    tube = {"diameter": 0.8, "wall": 0.01, "steel_strength": 355e3}
    values = follow(worst(checked(tube, 1000, 0, 10)[0], COMPRESSION))
    assert (values["χ"], values["χτ"]) == pytest.approx((0.832, 0.511), abs=0.006)
    # AISC: 0.038 × 563.2 / 80 + 2 / 3 of the area counts.
    resistance = worst(checked(tube, 1000, code="aci")[0], COMPRESSION).resistance
    assert resistance == pytest.approx(0.9 * 0.9342 * 355e3 * 0.024819, rel=1e-3)
