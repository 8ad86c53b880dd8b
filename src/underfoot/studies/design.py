"""The inputs of each run. They follow from the study and the run's number alone, so any machine can work them out."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from underfoot.arrays import Floats
from underfoot.errors import refuse
from underfoot.project.plain import plain, with_values
from underfoot.project.project import Project
from underfoot.project.schema.faults import Location
from underfoot.project.schema.study import MOST_RUNS, Study
from underfoot.studies.cases import ultimate_cases
from underfoot.studies.factors import Factor


class Design:
    """The runs of a study."""

    def __init__(self, study: Study, project: Project) -> None:
        self.study = study
        self.ultimate = ultimate_cases(project)
        self._keys = plain(project)
        self.sampled = study.method in ("monte-carlo", "latin-hypercube")
        self.factors = [Factor(varied, project, f"inputs[{number}]") for number, varied in enumerate(study.inputs, 1)]
        self._counts = [len(varied.values or ()) for varied in study.inputs]
        if len({factor.name for factor in self.factors}) != max(len(self.factors), 1):
            raise refuse("inputs", "must be at least one, and each needs a name or a first key of its own. Mend them.")
        if self.sampled != bool(study.runs):
            raise refuse("runs", "is needed for random samples, and has no meaning otherwise. Check it against method.")
        if not self.sampled and not all(self._counts):
            raise refuse("method", 'takes values alone. For a distribution, use "latin-hypercube" or "monte-carlo".')
        if study.method == "list" and len(set(self._counts)) > 1:
            raise refuse("inputs", "must all have the same number of values in a list. Mend them, or use a grid.")
        self.count = study.runs or (math.prod(self._counts) if study.method == "grid" else self._counts[0])
        if self.count > MOST_RUNS:
            raise refuse("inputs", f"make {self.count:,} runs, above the limit of {MOST_RUNS:,}. Use fewer.")

    @cached_property
    def _strata(self) -> list[Any]:
        return [
            np.random.default_rng([self.study.seed, place, 1]).permutation(self.count).astype(np.int32)
            for place in range(len(self.factors))
        ]

    def draws(self, first: int, last: int) -> Floats:
        """The draws of the runs from `first` up to `last`, with a row a run and a column a factor."""
        runs = np.arange(first, last)
        if not self.sampled:
            places = np.unravel_index(runs, self._counts) if self.study.method == "grid" else [runs] * len(self.factors)
            return np.column_stack(places).astype(float)
        columns = []
        for place, factor in enumerate(self.factors):
            stream = np.random.PCG64([self.study.seed, place])
            stream.advance(first)
            shares = np.random.Generator(stream).random(len(runs))
            if self.study.method == "latin-hypercube":
                shares = (self._strata[place][runs] + shares) / self.count
            columns.append(factor.drawn(shares))
        return np.column_stack(columns)

    def project(self, draws: Floats) -> Project:
        """The project of the run that has these draws."""
        changes: dict[Location, Any] = {}
        for factor, draw in zip(self.factors, draws.tolist(), strict=True):
            values = factor.values[int(draw)] if factor.varied.values else [draw] * len(factor.locations)
            for location, given, value in zip(factor.locations, factor.given, values, strict=True):
                changes[location] = (
                    np.multiply(changes.get(location, given), value).tolist() if factor.varied.scale else value
                )
        return Project(**with_values(self._keys, changes))
