"""What the 3D view is told of a result."""

from dataclasses import replace

import meshio
import numpy as np
import pytest
from builders import LAYERS, RAFT, result

from underfoot.report.viewer.description import view_data
from underfoot.report.viewer.space import space_of
from underfoot.results.vtu import as_vtu, from_vtu

COARSE = {"model": "winkler", "subgrade_modulus": 1e4, "element_size": 1}
SOLID = {"model": "solid", "refinement": 0.5}
PAD = {"type": "raft", "length": 3, "width": 2, "thickness": 0.5, "behaviour": "rigid"}


def test_a_file_of_bricks_is_read_as_another_reader_reads_it(tmp_path):
    random = np.random.default_rng(1).random
    text = as_vtu(random((12, 3)), np.array([range(8), range(4, 12)]), {"move": random((12, 3))}, {"share": random(2)})
    (tmp_path / "a.vtu").write_text(text)
    ours, theirs = from_vtu(text), meshio.read(tmp_path / "a.vtu")
    assert (ours.places == theirs.points).all()
    assert (ours.bricks == theirs.cells[0].data).all()
    assert (ours.at_nodes["move"] == theirs.point_data["move"]).all()
    assert (ours.in_bricks["share"] == theirs.cell_data["share"][0]).all()
    with pytest.raises(ValueError, match="not a file of bricks"):
        from_vtu("<VTKFile/>")


def test_each_triangle_has_the_thickness_and_level_of_its_zone():
    zones = [
        {"outline": [[0, 0], [6, 0], [6, 6], [0, 6]], "thickness": 0.9},
        {"outline": [[4, 2], [8, 2], [8, 4], [4, 4]], "depth": 2},
    ]
    solved = result(RAFT | {"depth": 1, "zones": zones}, analysis=COARSE)
    sheet = space_of(solved)["sheets"]["raft"]
    table = solved.cases["default"].tables["raft"]
    x, y, thickness = (table[name][sheet["cells"]].mean(axis=1) for name in ("x", "y", "thickness"))
    top, bottom = (np.array([level[face] for level in sheet["levels"]])[sheet["parts"]] for face in ("top", "bottom"))
    assert top - bottom == pytest.approx(thickness)
    assert bottom == pytest.approx(np.where((abs(x - 6) < 2) & (abs(y - 3) < 1), -2, -1))


@pytest.mark.slow
@pytest.mark.parametrize(("x", "y", "mirrored"), [(1.7, 1, [False, True]), (1.5, 0.9, [True, False])])
def test_a_solid_has_the_mirrors_that_its_loads_leave(x, y, mirrored):
    solved = result(PAD, [{"x": x, "y": y, "vertical": 300}], SOLID)
    assert space_of(solved)["cases"][0]["solid"]["mirrored"] == mirrored


def test_each_case_has_its_own_solid_and_a_broken_one_is_left_out():
    combinations = {"light": {"default": 1}, "heavy": {"default": 3}}
    solved = result(PAD, analysis=SOLID, combinations=combinations)
    for case, drawn in zip(solved.cases.values(), space_of(solved)["cases"], strict=True):
        assert drawn["solid"]["fields"][0]["values"].max() == pytest.approx(1e3 * case.summary["max_settlement"], 0.02)
    space = space_of(replace(solved, files={**solved.files, "solid_1.vtu": "lost"}))
    assert [bool(case["solid"]) for case in space["cases"]] == [False, True]
    assert 'The solid of "light" could not be read' in space["notes"][0]


def test_a_project_that_cannot_be_read_costs_only_the_3d_view():
    solved = result(analysis=COARSE)
    broken = replace(solved, project={**solved.project, "foundation": {"type": "raft", "length": "far"}})
    assert b"cannot be drawn in 3D" in view_data(broken)
    space = space_of(replace(solved, project={**solved.project, "ground": LAYERS | {"base": "jelly"}}))
    assert space["sheets"]
    assert "The layers could not be read" in space["notes"][0]


def test_springs_need_no_layers():
    space = space_of(result(analysis=COARSE, ground={}))
    assert not space["notes"]
    assert not space["strata"]["layers"]
