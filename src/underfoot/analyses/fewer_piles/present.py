"""The steps of the search, the plan of what is kept, the raft's moments before and after, and the layout's file."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from underfoot.analyses.common.section import circle, shape
from underfoot.analyses.common.verdict_tables import Row, table_of
from underfoot.analyses.fewer_piles.build.candidates import Candidates, Kept, Trial
from underfoot.analyses.shallow.present.quantities import RAFT
from underfoot.notes import Notes
from underfoot.project.writing import as_toml, in_units
from underfoot.results.parts import Drawing, Plot, Table
from underfoot.results.quantities import described, names_in, quantity
from underfoot.results.record import Record

LAYOUT_FILE = "fewer_piles.toml"
_HEADING = "# The piles that are kept, as a whole project to run. A number with no unit is in kN, m and kPa.\n"
_MOVEMENTS = ("max_settlement", "differential_settlement", "max_angular_distortion")
_FORCES = ("max_pile_load", "max_sagging_moment", "max_hogging_moment")
_FACES = ("bottom", "top")
_CROSS = np.array([[0.2, 0.2], [0.2, -0.2]])  # its two arms, in diameters
_QUANTITIES = RAFT | {
    "layout": quantity("Layout", "text"),
    "pile_count": quantity("Piles", "number"),
    "total_length": quantity("Total length", "length"),
    "capacity_utilisation": quantity("Utilisation of capacity", "ratio"),
    "utilisation": quantity("Utilisation", "ratio", "max"),
    "governing": quantity("Governed by", "text"),
    "verdict": quantity("Verdict", "text"),
    **{
        f"{face}_moment_{when}": quantity(
            f"{when.title()}: design moment, {face} bars, either way", "moment per length"
        )
        for face in _FACES
        for when in ("before", "after")
    },
}


class Study(NamedTuple):
    candidates: Candidates
    sets: Sequence[Kept]  # of piles that stay or go together. There are none if there was no search
    trials: Sequence[Trial]  # in order, from that of every candidate
    best: Trial  # the last that passed, or else the first
    before: Record
    after: Record  # of the best


def record_with(study: Study, notes: Notes) -> Record:
    """The analysis of the best layout, with the study added."""
    after = study.after
    best = study.best
    tables = {"before_and_after": _before_and_after(study), **_steps(study)}
    meshes = dict(after.meshes)
    drawings = dict(after.drawings)
    files = dict(after.files)
    if best is not study.trials[0]:
        tables |= _moments(study.before, "before")
        tables |= _moments(after, "after")
        meshes |= {"raft_before": study.before.meshes["raft"], "raft_after": after.meshes["raft"]}
        drawings = {"kept_piles": _plan(study), **drawings}
        if "moments_before" in tables:
            plan = study.before.drawings["plan"]
            drawings["raft_before_plan"] = replace(plan, title=f"Before, with every pile. {plan.title}")
    if best.passes:
        files[LAYOUT_FILE] = _HEADING + as_toml(in_units(study.candidates.project_on(best.kept), notes.units))
    found = f"{len(best.kept)} of {len(study.candidates.piles)} are kept" if best.passes else "no layout passes"
    return replace(
        after,
        subject=f"Fewer piles: {found}. {after.subject}",
        warnings=(*notes.warnings, *after.warnings),
        assumptions=(*notes.assumptions, *after.assumptions),
        method=(*notes.method, *after.method),
        quantities={**described(names_in((), tables.values()), _QUANTITIES), **after.quantities},
        tables={**tables, **after.tables},
        drawings=drawings,
        meshes=meshes,
        files=files,
    )


def _row(study: Study, trial: Trial, names: Sequence[str]) -> dict[str, Any]:
    sizes = {"pile_count": len(trial.kept), "total_length": study.candidates.length_of(trial.kept)}
    return sizes | {name: trial.values.get(name, math.nan) for name in names}


def _table(title: str, rows: Sequence[Row], note: str) -> Table:
    """A column that has no value in any row is left out."""
    table = table_of(title, rows, note, headline=True)
    columns = table.columns.items()
    return replace(table, columns={name: one for name, one in columns if type(one) is tuple or np.isfinite(one).any()})


def _before_and_after(study: Study) -> Table:
    trials = {"Before": study.trials[0]} | ({"After": study.best} if study.best.passes else {})
    rows = [{"layout": name, **_row(study, trial, _MOVEMENTS[:2] + _FORCES)} for name, trial in trials.items()]
    note = "Settlements are the greatest in service. Loads and moments are the greatest in any combination."
    return replace(_table("Before and after", rows, note), keys=("layout",))


def _steps(study: Study) -> dict[str, Table]:
    rows: list[dict[str, Any]] = []
    for trial in study.trials:
        greatest = math.nan if trial.obstacle else max(trial.utilisations.values())
        verdict = ("kept" if trial is study.best else "passes") if trial.passes else "fails"
        judged = {"capacity_utilisation": trial.capacity, "utilisation": greatest, "governing": trial.governing}
        rows.append(_row(study, trial, _MOVEMENTS) | judged | {"verdict": verdict})
    note = (
        "Each row is a full analysis, in the order of the search. Movements are the greatest in service. Capacity is "
        "every check that is not of a movement."
    )
    tables = {"steps": _table("Steps", rows, note)}
    drawn: list[dict[str, Any]] = [
        row | {"verdict": "fails" if row["verdict"] == "fails" else "passes"} for row in rows
    ]
    drawn = sorted((row for row in drawn if math.isfinite(row["utilisation"])), key=lambda row: row["verdict"])[::-1]
    if len(drawn) > 1:
        curve = _table("The steps against the length of pile", drawn, "")
        fields = tuple(name for name in (*_MOVEMENTS, "utilisation") if name in curve.columns)
        plot = Plot("diagram", fields, along="total_length", series="verdict", marked=("passes", "fails"))
        tables["steps_by_length"] = replace(curve, plot=plot, headline=False)
    return tables


def _moments(record: Record, when: str) -> dict[str, Table]:
    """The envelope of the design moments. A rigid raft has none."""
    rafts = [case.tables["raft"] for case in record.cases.values() if case.status == "solved"]
    if not (rafts and "top_moment_x" in rafts[0].columns):
        return {}
    columns = {name: rafts[0][name] for name in "xy"}
    fields = {
        f"{face}_moment_{when}": np.max([raft[f"{face}_moment_{axis}"] for raft in rafts for axis in "xy"], axis=0)
        for face in _FACES
    }
    plot = Plot("contour", tuple(fields), mesh=f"raft_{when}")
    return {f"moments_{when}": Table(f"Moments {when}", columns | fields, ("x", "y"), plot)}


def _plan(study: Study) -> Drawing:
    kept = study.best.kept
    shapes = [one for one in study.after.drawings["plan"].shapes if one.role in ("foundation", "opening")]
    for number, pile in enumerate(study.candidates.piles):
        diameter = pile.diameter or 0.0
        if number in kept:
            shapes.append(circle("foundation", pile.x, pile.y, diameter))
        else:
            centre = np.array([pile.x, pile.y])
            shapes += [shape("member", [centre - arm, centre + arm]) for arm in diameter * _CROSS]
    shapes += [one for one in study.after.drawings["plan"].shapes if one.role in ("column", "wall")]
    title = f"{len(kept)} of {len(study.candidates.piles)} piles are kept. Crosses mark those that are left out"
    return Drawing(title, "plan", tuple(shapes))
