"""The readings of a load test that are fitted, and the inputs that are adjusted."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from underfoot.analyses.common.fitted_inputs import named_inputs
from underfoot.analyses.load_test.build.measured import BETWEEN_HOLDS, DURING_HOLD, FIRST_LOADING, Measured
from underfoot.arrays import Floats, Indices
from underfoot.errors import refuse
from underfoot.mechanics.fitting.best_fit import BestFit
from underfoot.notes import Notes
from underfoot.project.inputs import Input
from underfoot.project.project import Project
from underfoot.project.schema.fit import Fit
from underfoot.project.schema.piles import Pile

_MOST_READINGS = 200
_CORRELATED = 0.98  # above this, a change in one parameter offsets the other


@dataclass(frozen=True)
class LoadTest:
    project: Project  # without its loads and the pile's weight
    pile: Pile
    fit: Fit
    parameters: list[Input]
    branches: tuple[str, ...]  # of every reading
    loads: Floats  # of the readings that are fitted
    movements: Floats
    thinned: bool  # those are a choice from first loading

    @property
    def peak_movement(self) -> float:
        return np.abs(self.movements).max()

    @cached_property
    def for_trials(self) -> Project:
        """The project with one reading, since each trial checks its project again, and a logger gives thousands."""
        return self.project.replace(fit=self.fit.replace(readings=self.fit.readings[:1], times=None))

    def tether(self, share: float) -> float:
        """A stiffness in kN/m, as a share of the peak load over the peak movement."""
        return share * np.abs(self.loads).max() / self.peak_movement


def confused_pairs(best: BestFit) -> list[tuple[int, int]]:
    """The places of each two parameters that the test cannot tell apart."""
    confused = np.triu(np.abs(best.correlations) > _CORRELATED, 1) & ~best.idle & ~best.idle[:, None]
    return [(int(first), int(second)) for first, second in np.argwhere(confused)]


def evenly_chosen(indices: Indices, most: int) -> Indices:
    """No more than `most` of them, from the first to the last."""
    places = np.linspace(0, len(indices) - 1, min(len(indices), most))
    return indices[np.unique(places.round().astype(int))]


def load_test_of(project: Project, measured: Measured) -> LoadTest:
    """Refuses a project that cannot be fitted."""
    pile = measured.pile
    fit = measured.fit
    branches = measured.branches
    loads = measured.sign * measured.steady_loads
    movements = measured.sign * measured.movements
    first_loading = measured.on(FIRST_LOADING)
    used = evenly_chosen(first_loading, _MOST_READINGS)
    parameters = named_inputs(project, fit.parameters, "pile")
    if len(parameters) > len(used) or not movements[used].any():
        raise refuse("fit.parameters", f"are more than the {len(used)} readings of first loading can fix. Fit fewer.")
    bare = project.replace(loads=None, combinations=None, design=None, foundation=pile.replace(unit_weight=None))
    thinned = len(first_loading) > _MOST_READINGS
    return LoadTest(bare, pile, fit, parameters, branches, loads[used], movements[used], thinned)


def on_linear_springs(test: LoadTest, gradient: float) -> Project:
    """The test's pile on p-y springs of modulus n_h z."""
    ground = {"layers": [{"bottom": test.pile.length, "p_y": {"law": "linear", "gradient": gradient}}]}
    level = test.project.foundation.replace(slope=None)
    analysis = test.project.analysis.replace(model="springs")
    return test.for_trials.replace(ground=ground, foundation=level, analysis=analysis, loads=None, combinations=None)


def describe_fit(test: LoadTest, notes: Notes) -> None:
    """Says how the fit is made, and which readings it leaves out."""
    notes.describe(
        "Parameters are fitted by least squares on the movements of first loading. The pile's weight and the project's "
        "loads play no part. The case shown is the test's largest load."
    )
    held = test.branches.count(DURING_HOLD) + test.branches.count(BETWEEN_HOLDS)
    left_out = len(test.branches) - test.branches.count(FIRST_LOADING) - held
    if held:
        notes.assume(f"The end of each hold is fitted. The {held} readings before those ends are only drawn.")
    if left_out:
        notes.assume(f"{left_out} readings on unloading, reloading or after the peak are drawn but not fitted.")
    if test.thinned:
        notes.assume(f"{_MOST_READINGS} readings, evenly chosen from first loading, are fitted.")
