import numpy as np
import pytest

import underfoot
from underfoot.results.frames import frames_of

CLAY = {"bottom": 6, "modulus": 8000, "poisson": 0.3, "unit_weight": 18, "consolidation_coefficient": 0.02}
PAD = {
    "ground": {"layers": [CLAY], "base": "rigid"},
    "foundation": {"type": "raft", "length": 4, "width": 3, "thickness": 0.4, "modulus": "30 GPa"},
    "loads": [{"x": 1.5, "y": 1.5, "size": 0.4, "vertical": 500}],
}


def pad(**analysis):
    return underfoot.Project(**PAD, analysis={"model": "layered", "element_size": 0.5, **analysis})


def test_each_model_keeps_the_contours_that_it_has_alone(tmp_path):
    underfoot.compare(pad()).write(tmp_path)
    result = underfoot.load_result(tmp_path / "result.json")
    tables = result.cases["default"].tables
    frames = frames_of(tables["by_model"], result.meshes)
    assert tuple(frames) == tables["comparison"]["model"]
    greatest = [frame["settlement"].max() for frame in frames.values()]
    assert greatest == pytest.approx(tables["comparison"]["max_settlement"], rel=1e-3)
    for frame in frames.values():
        assert np.max(result.meshes[frame.plot.mesh]) == len(frame) - 1
    assert not (tmp_path / "by_model.csv").exists()


def test_the_contours_in_time_follow_the_curve_and_end_at_the_reported_field():
    result = underfoot.analyse(pad(term="consolidating", duration=200))
    tables = result.cases["default"].tables
    frames = frames_of(tables["raft_in_time"], result.meshes)
    curve = tables["time"]
    assert len(frames) > 5
    for label, frame in frames.items():
        settlement = np.interp(float(label.split()[0]), curve["time"], curve["max_settlement"])
        assert frame["settlement"].max() == pytest.approx(settlement, rel=1e-3)
    assert frames["200 days"]["moment_x"] == pytest.approx(tables["raft"]["moment_x"])
