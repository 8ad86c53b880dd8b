"""What a result on consolidating ground says of time: when its values stand, their peaks, and what is unsound."""

import numpy as np
import pytest

import underfoot
from underfoot.analyses.shallow.present.instants import Peak, frame_labels, peaks_table, time_words
from underfoot.analyses.shallow.present.quantities import RAFT
from underfoot.notes import Notes
from underfoot.results.frames import frames_of

CLAY = {"bottom": 6, "modulus": 4000, "poisson": 0.3, "unit_weight": 18, "consolidation_coefficient": 0.01}
GROUND = {"base": "rigid", "layers": [CLAY]}
SLAB = {"type": "raft", "length": 6, "width": 4, "thickness": 0.3, "modulus": "30 GPa"}


def analysed(analysis, **keys):
    settings = {"model": "layered", "term": "consolidating", "element_size": 1.5, "lift_off": False} | analysis
    return underfoot.analyse(underfoot.Project(ground=GROUND, analysis=settings, **keys))


@pytest.fixture(scope="module")
def store():
    """Stock comes after two years and goes after three."""
    histories = {"dead": [[0, 0], [100, 1]], "stock": [["2 years", 1], ["3 years", 1], ["3 years", 0]]}
    return analysed(
        {"duration": "25 years", "histories": histories},
        foundation=SLAB,
        loads=[{"case": "dead", "pressure": 20}, {"case": "stock", "vertical": 600, "x": 3, "y": 2, "size": 1}],
        combinations={"empty": {"dead": 1}, "full": {"dead": 1, "stock": 1}},
    )


def test_the_summary_and_the_contours_say_their_time(store):
    assert store.subject.endswith("at 25 years")
    assert next(iter(store.cases["full"].summary.items())) == ("time", 25 * 365.25)
    for tables in (store.cases["full"].tables, store.envelope.tables):
        assert tables["raft"].title.endswith("at 25 years")


def test_an_earlier_peak_is_told_with_its_day(store):
    peaks = store.tables["peaks_in_time"]
    rows = list(zip(peaks["peak_case"], peaks["peak_quantity"], strict=True))
    row = rows.index(("full", "Largest sagging moment, any direction"))
    moments = store.cases["full"].tables["time"]["max_sagging_moment"]
    assert float(peaks["peak_value"][row].split()[0]) == pytest.approx(moments.max(), rel=1e-3)
    assert peaks["peak_time"][row] == 3 * 365.25
    assert peaks["peak_value"][row] in str(store)


def test_of_many_cases_each_peak_is_told_once():
    peaks = {f"case {value}": [Peak("max_sagging_moment", "moment", 1, 5.0, value, 1.0)] for value in (2, 9, 4, 3)}
    assert peaks_table(peaks, RAFT, Notes())["peak_case"] == ("case 9",)


def test_the_frames_hold_both_sides_of_each_load_step_and_the_peak(store):
    case = store.cases["full"]
    frames = frames_of(case.tables["raft_in_time"], store.meshes)
    course = case.tables["time"]
    for time, words in ((730.5, "2 years"), (1095.75, "3 years")):
        for side, settlement in zip(("before", "after"), course["max_settlement"][course["time"] == time], strict=True):
            (label,) = (label for label in frames if label.startswith(f"{words}, {side} the load step"))
            assert frames[label]["settlement"].max() == pytest.approx(settlement)
    assert any(label.startswith("3 years, before the load step, peak of moment") for label in frames)
    assert {"0 days", "100 days", "25 years"} < set(frames)
    assert not any("step" in label for label in frames_of(store.cases["empty"].tables["raft_in_time"], store.meshes))


def test_times_read_naturally_and_stay_apart():
    assert [time_words(time, time) for time in (1, 365.25, 500, 3652.5)] == ["1 day", "1 year", "500 days", "10 years"]
    assert len(set(frame_labels([0, 1, 2], np.array([3652.5, 3652.6, 4000]), [], []))) == 3


def test_only_a_degree_of_consolidation_that_turns_back_is_flagged(store):
    (warning,) = (text for text in store.warnings if "Disregard" in text)
    assert ('"full"' in warning, '"empty"' in warning) == (True, False)


def test_stages_that_heave_and_settle_are_flagged_and_have_their_own_times():
    result = analysed(
        {"duration": "10 years", "excavation_relief": True},
        foundation=SLAB | {"depth": 3, "behaviour": "rigid"},
        loads=[{"pressure": 50}],
        stages=[{"name": "dig", "time": 30}, {"name": "built", "time": 300, "factors": {"default": 1}}],
    )
    (warning,) = (text for text in result.warnings if "Disregard" in text)
    assert ('"built"' in warning, '"dig"' in warning) == (True, False)
    titles = [holder.tables["raft"].title for holder in (*result.cases.values(), result.envelope)]
    assert titles == ["Across the raft, at 30 days", "Across the raft, at 10 years", "Across the raft"]
