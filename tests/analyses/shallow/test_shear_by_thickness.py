"""One-way shear near a column must not depend on where the mesh has a node. Also what a comparison warns of."""

import numpy as np
import pytest

import underfoot

# The column is three effective depths from a re-entrant corner when the raft is about 450 mm thick.
OUTLINE = [[4, 2], [14, 2], [14, 8], [10, 8], [10, 12], [4, 12]]
SPRINGS = {"model": "winkler", "subgrade_modulus": 2e3}
DESIGN = {"code": "eurocode", "concrete_strength": 30e3, "cover": 0.05}
COLUMN = {"x": 9, "y": 7, "size": 0.4, "vertical": 1900}
CLAY = {"bottom": 10, "modulus": 2e4, "poisson": 0.3, "undrained_strength": 80, "friction_angle": 25}
PAD = {"type": "raft", "length": 3, "width": 3, "thickness": 0.3, "modulus": 3e7, "depth": 1}


def shear(thickness, element_size, outline=OUTLINE, column=COLUMN):
    project = underfoot.Project(
        foundation={"type": "raft", "outline": outline, "thickness": thickness, "modulus": 3e7},
        loads=[column],
        analysis=SPRINGS | {"element_size": element_size},
        design=DESIGN | {"ultimate": ["default"], "steel_ratio": 0.002},
    )
    table = underfoot.analyse(project).tables["design"]
    row = list(table["check"]).index("One-way shear")
    return table["utilisation"][row], float(table["demand"][row].split()[0])


@pytest.mark.parametrize(
    ("span", "size"), [((0.425, 0.475, 3), 0.7), pytest.param((0.4, 0.5, 21), 0.4, marks=pytest.mark.slow)]
)
def test_shear_falls_steadily_as_a_raft_thickens(span, size):
    thicknesses = np.linspace(*span)
    utilisations = [shear(thickness, size)[0] for thickness in thicknesses.tolist()]
    powers = np.diff(np.log(utilisations)) / np.diff(np.log(thicknesses))
    assert ((powers > -3.5) & (powers < -0.5)).all(), utilisations


def test_the_nearest_section_takes_its_share_of_a_column_s_load():
    """By statics, a section takes the angle that it subtends, of the load less the pressure on its triangle."""
    depth = 0.38
    arm = 0.2 + 3 * depth
    square = [[1, -1], [17, -1], [17, 15], [1, 15]]
    column = {"x": 9, "y": 7, "diameter": 0.4, "vertical": 1900}
    pressure = SPRINGS["subgrade_modulus"] * 1900 / (8 * np.sqrt(2e3 * 3e7 * 0.45**3 / 11.52))  # Westergaard
    expected = 1900 * np.arctan(2 * depth / arm) / np.pi - pressure * 2 * depth * arm
    assert shear(0.45, 0.6, square, column)[1] == pytest.approx(expected, rel=0.04)


def pad(layer=CLAY, **analysis):
    column = {"x": 1.5, "y": 1.5, "size": 0.3}
    return underfoot.Project(
        foundation=PAD,
        ground={"base": "rigid", "layers": [layer]},
        loads=[column | {"case": "dead", "vertical": 600}, column | {"case": "live", "vertical": 200}],
        analysis={"model": "layered", "element_size": 1.0} | analysis,
        design=DESIGN | {"settlement_limit": 0.005},
    )


@pytest.mark.slow
def test_a_comparison_names_each_failing_check_once():
    warnings = underfoot.compare(pad()).warnings
    for check in ("Punching", "Settlement"):
        (warning,) = [text for text in warnings if f'"{check}" fails' in text or f"{check} fails" in text]
        assert "layered at" in warning
        assert "oedometer at" in warning
    assert any(text.startswith("hetenyi: Hetenyi's ground is itself a plate") for text in warnings)


@pytest.mark.parametrize(
    ("layer", "term", "word"),
    [
        (CLAY, "long", "drained"),
        (CLAY, "immediate", "undrained"),
        (CLAY | {"friction_angle": None}, "long", "undrained"),
    ],
)
def test_the_unfactored_bearing_resistance_names_its_strength(layer, term, word):
    result = underfoot.analyse(pad(layer, term=term))
    assert result.quantities["bearing_resistance"].label == f"Bearing resistance, {word}, unfactored"


def test_springs_say_what_their_default_case_leaves_out():
    assert any('"SLS1" alone, which leaves out "live"' in text for text in underfoot.springs(pad()).warnings)
    assert not any("leaves out" in text for text in underfoot.springs(pad(), case="SLS1").warnings)
