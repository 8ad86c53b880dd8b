"""What a study shows: the spread of its outputs, what drives them, and how often they pass a limit."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from underfoot.arrays import Flags, Floats
from underfoot.results.parts import Plot, Quantity, Table
from underfoot.results.quantities import quantity
from underfoot.studies.design import Design
from underfoot.studies.statistics import FEWEST_RUNS, FEWEST_SAMPLES, influence, interval
from underfoot.units import System, show

_MOST_DOTS = 400
_MOST_LINES = 12
_DIGITS = 6  # in the name of a line, so that no two are alike
_FEW_RUNS = 24  # of a grid or a list, whose answers say more than their statistics
_MOST_RANKED = 20_000  # random runs. More would cost memory, and move a correlation by under 0.01
QUANTITIES = {
    **{
        name: quantity(name.capitalize(), "text")
        for name in ("output", "limit", "line", "statistic", "status", "example")
    },
    "input_label": quantity("Input", "text"),
    "input": quantity("Its key or name", "text"),
    "from_case": quantity("Case", "text"),
    "runs": quantity("Runs", "number"),
    "share": quantity("Share of the runs", "share"),
    "variance_share": quantity("Variance that it explains alone", "share"),
    "rank_correlation": quantity("Rank correlation", "ratio"),
    "probability": quantity("Probability of exceeding", "share"),
    "lower_bound": quantity("95% interval, from", "share"),
    "upper_bound": quantity("To", "share"),
}


class Bounds(NamedTuple):
    """A limit of the study, read in the unit of its output."""

    wording: str
    output: str
    least: float
    most: float


class _Effect(NamedTuple):
    variance_share: float
    correlation: float
    place: int  # of the factor


class Findings:
    """The tables of a study. `outputs` have a value for each run, which is NaN where it has none."""

    def __init__(
        self, design: Design, outputs: Mapping[str, Floats], meanings: Mapping[str, Quantity], units: System
    ) -> None:
        self._units = units
        self._design = design
        self._outputs = outputs
        self._meanings = meanings
        self._ranking = cache(self._ranked)
        self._draws = design.draws(0, min(design.count, _MOST_RANKED) if design.sampled else design.count)

    def _shown(self, place: int, rows: Flags | slice = slice(None)) -> Floats:
        factor = self._design.factors[place]
        draws = self._draws[rows, place]
        return np.array(factor.labels)[draws.astype(int)] if factor.varied.values and factor.kind != "text" else draws

    @property
    def is_short(self) -> bool:
        return not self._design.sampled and self._design.count <= _FEW_RUNS

    @property
    def runs_needed(self) -> str:
        """A sentence on what it takes to judge an input."""
        fewest = FEWEST_SAMPLES if self._design.sampled else FEWEST_RUNS
        return f"That takes at least {fewest} solved runs, among which the input varies."

    def answers(self) -> Table:
        """The inputs and the outputs of each run of a grid or a list."""
        inputs = {
            factor.name: tuple(str(factor.labels[int(draw)]) for draw in self._draws[:, place])
            if factor.kind == "text"
            else self._shown(place)
            for place, factor in enumerate(self._design.factors)
        }
        return Table("Each run", {**inputs, **self._outputs}, headline=True)

    def statistics(self) -> Table:
        """The mean, deviation and percentiles of each output."""
        columns = {}
        for name, values in self._outputs.items():
            solved = values[np.isfinite(values)]
            deviation = solved.std(ddof=1) if len(solved) > 1 else np.nan
            columns[name] = np.array([solved.mean(), deviation, *np.percentile(solved, [0, 5, 50, 95, 100])])
        names = ("Mean", "Standard deviation", "Least", "5th percentile", "Median", "95th percentile", "Greatest")
        return Table("The solved runs", {"statistic": names, **columns}, headline=not self.is_short)

    def _ranked(self, name: str) -> list[_Effect]:
        values = self._outputs[name][: len(self._draws)]
        design = self._design
        solved = np.isfinite(values)
        effects = []
        for place, factor in enumerate(design.factors):
            draws = self._shown(place, solved)
            share, correlation = influence(draws, values[solved], bool(factor.varied.values), design.sampled)
            effects.append(_Effect(share, correlation, place))
        return sorted(effects, key=lambda effect: -np.nan_to_num(effect.variance_share, nan=-1.0))

    def sensitivity(self) -> Table:
        """How much each input moves each output."""
        factors = self._design.factors
        rows = [
            (self._meanings[name].label, factors[place], share, np.nan if factors[place].kind == "text" else sign)
            for name in self._outputs
            for share, sign, place in self._ranking(name)
        ]
        outputs, inputs, shares, signs = zip(*rows, strict=True)
        remarks = []
        if np.isnan(shares).any():
            remarks.append(f"Where a row is blank, the study cannot tell. {self.runs_needed}")
        if self._design.study.method == "list":
            remarks.append("In a list the inputs change together, so their effects cannot be told apart.")
        if len(self._draws) < self._design.count:
            remarks.append(f"From the first {_MOST_RANKED:,} runs.")
        return Table(
            "Sensitivity, the strongest input first",
            {
                "output": outputs,
                "input_label": tuple(factor.label for factor in inputs),
                "variance_share": np.array(shares),
                "rank_correlation": np.array(signs),
                "input": tuple(factor.name for factor in inputs),
            },
            note=" ".join(remarks),
            headline=True,
        )

    def exceedance(self, limits: Sequence[Bounds], collapsed: Flags) -> Table:
        """How often each limit is passed. `collapsed` marks the runs with no equilibrium."""
        rows = []
        for _, name, least, most in limits:
            values = self._outputs[name]
            count = int(((values > most) | (values < least) | collapsed).sum())
            total = int((np.isfinite(values) | collapsed).sum())
            rows.append((count, count / total, *interval(count, total)))
        names = ("runs", "probability", "lower_bound", "upper_bound") if self._design.sampled else ("runs", "share")
        note = (
            "A run with no equilibrium exceeds every limit. The interval covers the sampling alone, "
            "not the distributions or the model."
        )
        return Table(
            "Limits exceeded",
            {"limit": tuple(limit.wording for limit in limits), **dict(zip(names, np.array(rows).T, strict=False))},
            note=note,
            headline=True,
        )

    def _line_name(self, place: int, level: int) -> str:
        factor = self._design.factors[place]
        value = factor.labels[level]
        return f"{factor.label} = {value if factor.kind == 'text' else show(value, factor.kind, self._units, _DIGITS)}"

    def _grid_chart(self) -> dict[str, Table]:
        factors = self._design.factors
        numeric = [place for place, factor in enumerate(factors) if factor.kind != "text"]
        if not numeric:
            return {}
        others = [place for place in range(len(factors)) if place != numeric[0]]
        with_few_values = (place for place in others if len(factors[place].labels) <= _MOST_LINES)
        across = next(with_few_values, None) if self._design.study.method == "grid" else None
        lines = np.zeros(len(self._draws)) if across is None else self._draws[:, across]
        keys, groups = np.unique(np.column_stack([lines, self._shown(numeric[0])]), axis=0, return_inverse=True)
        columns = {name: np.bincount(groups, values) / np.bincount(groups) for name, values in self._outputs.items()}
        names = tuple("All runs" if across is None else self._line_name(across, int(line)) for line in keys[:, 0])
        note = "A line stops where a run has no result."
        if len(keys) < len(groups):
            note += " Each point is the mean over the other inputs."
        along = factors[numeric[0]].name
        return {
            "design_chart": Table(
                "Design chart",
                {"line": names, along: keys[:, 1], **columns},
                plot=Plot("diagram", tuple(columns), along, series="line"),
                note=note,
            )
        }

    def charts(self) -> dict[str, Table]:
        """A design chart of a grid or a list; for samples, the exceedance and the scatter of each output."""
        if not self._design.sampled:
            return self._grid_chart()
        tables = {}
        shares = np.linspace(0, 1, 201)
        for number, (name, values) in enumerate(self._outputs.items(), 1):
            curve = {name: np.nanquantile(values, shares), "probability": 1 - shares}
            tables[f"exceedance_{number}"] = Table(
                "Among the solved runs", curve, plot=Plot("diagram", ("probability",), name)
            )
            share, _, place = self._ranking(name)[0]
            factor = self._design.factors[place]
            if factor.kind != "text":
                rows = slice(_MOST_DOTS)
                dots = {
                    "line": ("Runs",) * len(values[rows]),
                    factor.name: self._shown(place, rows),
                    name: values[rows],
                }
                tables[f"design_chart_{number}"] = Table(
                    "Against its first input" if np.isnan(share) else "Against its strongest input",
                    dots,
                    plot=Plot("diagram", (name,), factor.name, series="line", marked=("Runs",)),
                )
        return tables
