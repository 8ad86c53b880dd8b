"""The tables of a course in time on consolidating ground."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from underfoot.analyses.shallow.build.model import Model
from underfoot.analyses.shallow.present.summary import contact_shares
from underfoot.analyses.shallow.present.view import View
from underfoot.arrays import Floats
from underfoot.idealisation.surface.model import Setting
from underfoot.mechanics.shallow.distortion import tilt_of
from underfoot.mechanics.shallow.member import Solution, total_vertical, water_in
from underfoot.project.combination import Combination
from underfoot.results.frames import as_frame
from underfoot.results.parts import Plot, Table
from underfoot.results.quantities import quantity

COURSE = {
    "final_settlement": quantity("Largest settlement when drained", "movement", "max", downward=True),
    "degree_of_consolidation": quantity("Degree of consolidation", "share", "min"),
    "time_to_50_percent": quantity("Time to 50% consolidation", "time", "max"),
    "time_to_90_percent": quantity("Time to 90% consolidation", "time", "max"),
    "point": quantity("Point", "text"),
    "instant": quantity("Time", "text"),
    "depth": quantity("Depth", "length"),
    "excess_pore_pressure": quantity("Excess pore pressure", "pressure"),
}
WITH_CREEP = {
    "final_settlement": quantity("Largest settlement when drained, without creep", "movement", "max", downward=True)
}
_DRAWN = ("total_load", "max_settlement", "max_contact_pressure", "max_sagging_moment", "max_hogging_moment")
# What a design reads, in groups that share a scale.
_JUDGED = (
    ("contact_pressure",),
    ("shear",),
    ("moment", "bottom_moment_x", "bottom_moment_y", "top_moment_x", "top_moment_y"),
)


class AtTime(NamedTuple):
    """One instant of a combination on consolidating ground."""

    combination: Combination  # with its factors then
    solution: Solution
    when: str  # as in "at 30 days"
    reported: bool  # the summary shows it
    lasting: bool  # it is at the duration, or final

    @property
    def name(self) -> str:
        return f"{self.combination.name} {self.when}"


class Row(NamedTuple):
    summary: dict[str, float]
    at_points: dict[str, Floats]  # NaN where a point beside the foundation has no such value
    fields: Floats  # a row for each group of what a design reads
    frame: Table | None  # a raft's contours


def row_of(solution: Solution, model: Model, view: View, places: Floats, with_fields: bool) -> Row:
    member = model.system.member
    settlement = solution.settlement
    covered = model.layout.covers(places) if len(places) else np.zeros(0, dtype=bool)
    shown = view.shown(solution, places[covered])
    summary = {
        "total_load": total_vertical(solution.loads) - total_vertical(water_in(solution.loads)),
        "max_settlement": settlement.max(),
        "mean_settlement": float(np.average(settlement, weights=member.footprint.nodal.areas)),
        "differential_settlement": np.ptp(settlement),
        "tilt": float(np.linalg.norm(tilt_of(member, settlement))),
        **contact_shares(solution, model.system),
        **shown.summary,
    }
    at_points: dict[str, Floats] = {}
    for name in ("settlement", "contact_pressure", "moment", "moment_x", "moment_y"):
        if name in shown.at_points:
            at_points[name] = np.full(len(places), np.nan)
            at_points[name][covered] = shown.at_points[name]
    if not covered.all():
        at_points["settlement"][~covered] = solution.surface.beside(places[~covered])(solution.forces)
    fields = _fields(shown.table) if with_fields else np.zeros((0, 0))
    return Row(summary, at_points, fields, as_frame(shown.table))


def _fields(table: Table) -> Floats:
    groups = [[table[name] for name in names if name in table.columns] for names in _JUDGED]
    longest = max(map(len, groups)) * len(table)
    return np.array([np.resize(group, longest) for group in groups if group], dtype=np.float32)


def course_tables(
    times: Floats, rows: Sequence[Row], degrees: Floats | None, points: Sequence[str]
) -> dict[str, Table]:
    columns = {"time": times} | {name: np.array([row.summary[name] for row in rows]) for name in rows[0].summary}
    if degrees is not None:
        columns["degree_of_consolidation"] = degrees
    plot = Plot("diagram", tuple(name for name in _DRAWN if name in columns), "time")
    tables = {"time": Table("Against time", columns, plot=plot)}
    if points:
        keys = {"point": tuple(name for name in points for _ in times), "time": np.tile(times, len(points))}
        values = {name: np.column_stack([row.at_points[name] for row in rows]).ravel() for name in rows[0].at_points}
        plot = Plot("diagram", ("settlement",), "time", series="point")
        tables["points_in_time"] = Table("The points against time", {**keys, **values}, plot=plot)
    return tables


def pore_pressure_table(profiles: Mapping[str, Floats], depths: Floats, place: Floats, setting: Setting) -> Table:
    """`profiles` go by the words for their times."""
    columns = {
        "instant": tuple(name for name in profiles for _ in depths),
        "depth": np.tile(depths, len(profiles)),
        "excess_pore_pressure": np.concatenate(list(profiles.values())),
    }
    x, y = (setting.notes.show(round(value, 3) + 0.0, "length") for value in place.tolist())
    plot = Plot("profile", ("excess_pore_pressure",), "depth", series="instant")
    return Table("Pore pressure against depth", columns, plot=plot, note=f"Under x = {x}, y = {y}.")
