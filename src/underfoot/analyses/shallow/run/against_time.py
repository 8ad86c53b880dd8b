"""What is reported of a combination on consolidating ground, and which of its instants a design judges."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from underfoot.analyses.shallow.build.model import Model
from underfoot.analyses.shallow.present.course import (
    COURSE,
    WITH_CREEP,
    AtTime,
    Row,
    course_tables,
    pore_pressure_table,
    row_of,
)
from underfoot.analyses.shallow.present.instants import (
    PEAKS,
    Peak,
    filled,
    frame_labels,
    load_steps,
    needed_frames,
    peaks_of,
    peaks_table,
    time_words,
)
from underfoot.analyses.shallow.run.courses import Courses
from underfoot.analyses.shallow.run.findings import Findings, Solved
from underfoot.arrays import Floats, norm
from underfoot.ground.surface.continuum import Continuum
from underfoot.idealisation.surface.ageing import Ageing
from underfoot.idealisation.surface.clay import creeps
from underfoot.mechanics.shallow.consolidating import Balancing, Course
from underfoot.mechanics.shallow.member import Solution
from underfoot.mechanics.shallow.on_surface import OnSurface
from underfoot.mechanics.shallow.pore_pressure import Piezometer
from underfoot.mechanics.shallow.sources import patches_of
from underfoot.mechanics.shallow.worst_times import covering, distinct_loadings
from underfoot.project.cases import Combination
from underfoot.project.histories import at_time
from underfoot.results.frames import MOST_ROWS, in_frames
from underfoot.results.parts import Case, Table
from underfoot.results.quantities import Meanings
from underfoot.text import listed, quoted

_DEGREES = {"time_to_50_percent": 0.5, "time_to_90_percent": 0.9}
_NOTHING_TO_DRAIN = 1e-3  # of the greatest mean settlement
_LIKE_YEARS = 120.0  # days: a duration up to this may have been meant in years
_BARELY = 0.25  # a degree of consolidation
_REVERSAL = 0.02  # a degree that falls back by more than this measures nothing
_MOST_NAMED = 4  # cases, in a warning
_DEPTHS = np.array([0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.7, 0.85, 1.0])  # shares of the depth that is shown
_USUAL_FRAMES = 12  # times at which contours are kept
_MOST_FRAMES = 24  # if the load steps and the peaks need more
_FRAMED_CASES = 4  # for which room is left
_PROFILES = (0.0, 0.125, 0.375, 1.0)  # shares of the duration at which pore pressure is shown


class AgainstTime:
    def __init__(self, model: Model, support: OnSurface, findings: Findings) -> None:
        self._model = model
        self._findings = findings
        self.quantities = COURSE | PEAKS | (WITH_CREEP if creeps(model.setting) else {})
        self._peaks: dict[str, list[Peak]] = {}  # by case
        self._reversing: set[str] = set()  # the cases in which the ground both swells and settles
        self._framed_rows = 0
        self.courses = Courses(model, support)
        points = [place if isinstance(place, tuple) else (place, 0.0) for place in model.job.project.points.values()]
        self._places = np.array(points).reshape(-1, 2) - model.setting.origin

    def solved(
        self, combination: Combination, balancing: Balancing | None = None, curves: dict[str, Table] | None = None
    ) -> Solved:
        """`curves` are further tables of the case."""
        courses = self.courses
        end = courses.end(combination)
        course = courses.course(combination, balancing)
        primary = course if courses.whole is courses.primary else courses.course(combination, balancing, creep=False)
        rows = [self._row(course.at(instant), bool(combination.purposes)) for instant in range(end + 1)]
        degrees = self._degrees(primary)
        shown = slice(end + 1)
        names = list(self._model.job.project.points)
        tables = course_tables(courses.timeline.times[shown], rows, None if degrees is None else degrees[shown], names)
        self._peaks[combination.name] = peaks_of(tables["time"])
        contours = self._contours(combination, rows, tables["time"])
        tables |= self._pore_pressures(combination, course) | (curves or {}) | contours
        solution = course.at(end)
        case = self._findings.case(self._then(combination, end), solution, tables)
        final = primary.at(len(courses.timeline.times) - 1)
        summary = {"final_settlement": float(final.settlement.max()), **self._progress(combination, degrees)}
        case = self._dated(case, float(courses.timeline.times[end]))
        self._review(combination, course, rows, final)
        return Solved(replace(case, summary={**case.summary, **summary}), solution)

    def concluded(self, cases: Mapping[str, Case]) -> dict[str, Table]:
        """Warns once of what holds for several cases, and gives the tables that belong to no one case."""
        notes = self._model.notes
        solved = [name for name, case in cases.items() if case.status == "solved"]
        if names := [quoted(name) for name in solved if name in self._reversing]:
            more = len(names) - _MOST_NAMED
            named = listed([*names[:_MOST_NAMED], f"{more} more"] if more > 0 else names)
            notes.warn(
                f"Disregard the degree of consolidation, and the times to 50% and 90%, in {named}. Swelling and "
                "settlement oppose each other there, so the movement is no steady share of its final value. Read the "
                "settlement against time instead."
            )
        peaks = {name: self._peaks[name] for name in solved if self._peaks.get(name)}
        if not peaks:
            return {}
        return {"peaks_in_time": peaks_table(peaks, Meanings(lambda: self._findings.view.quantities), notes)}

    @property
    def when(self) -> str:
        """At what time the values of the result stand."""
        project = self._model.job.project
        duration = project.analysis.duration or 0.0
        if project.stages:
            return "each case at its own time"
        return f"at {time_words(duration, duration)}" + (", with checks at the worst times" if project.design else "")

    def _dated(self, case: Case, time: float) -> Case:
        """With its time at the head of its summary, and in the titles of its contours and diagrams."""
        tables = dict(case.tables)
        for name in tables.keys() & {self._model.layout.name, "ground"}:
            tables[name] = replace(tables[name], title=f"{tables[name].title}, at {time_words(time, time)}")
        summary = {name: value for name, value in case.summary.items() if name != "time"}
        return replace(case, summary={"time": time, **summary}, tables=tables)

    def _contours(self, combination: Combination, rows: list[Row], course: Table) -> dict[str, Table]:
        """A raft's, at some times up to the last row's, for as many cases as there is room for."""
        last = rows[-1].frame
        if last is None or last.plot is None or self._framed_rows >= MOST_ROWS:
            return {}
        times = course["time"]
        peaks = self._peaks[combination.name]
        factors = np.column_stack([factor * source.factors for factor, source in self.courses.sources(combination)])
        steps = load_steps(times, factors[: len(rows)])
        needed = needed_frames(course, peaks, steps, self.courses.timeline.at_events[: len(rows)])
        count = int(np.clip(MOST_ROWS // (_FRAMED_CASES * len(last)), 2, _USUAL_FRAMES))
        room = int(np.clip((MOST_ROWS - self._framed_rows) // len(last), count, _MOST_FRAMES))
        instants = filled(needed[:room], times, count)
        labels = frame_labels(instants, times, peaks, steps)
        frames = {label: frame for label, n in zip(labels, instants, strict=True) if (frame := rows[n].frame)}
        table = in_frames("Across the raft, against time", "instant", frames, last.plot.mesh)
        self._framed_rows += len(table)
        return {"raft_in_time": table}

    def _row(self, solution: Solution, with_fields: bool) -> Row:
        return row_of(solution, self._model, self._findings.view, self._places, with_fields)

    def _then(self, combination: Combination, instant: int) -> Combination:
        return at_time(self._model.job.project, combination, *self.courses.timeline.instants[instant])

    def _degrees(self, primary: Course) -> Floats | None:
        """Of consolidation, at each instant. None if in the end there is none."""
        whole = primary.means[-1] - primary.immediate[-1]
        if abs(whole) <= _NOTHING_TO_DRAIN * np.abs(primary.means).max():
            return None
        return np.asarray((primary.means - primary.immediate) / whole)

    def _progress(self, combination: Combination, degrees: Floats | None) -> dict[str, float]:
        notes = self._model.notes
        if degrees is None:
            notes.assume("A case that ends with no consolidation has no degree of it, and no times to 50% and 90%.")
            return {}
        summary = {"degree_of_consolidation": float(degrees[self.courses.end(combination)])}
        if (np.maximum.accumulate(degrees) - degrees).max() > _REVERSAL:
            self._reversing.add(combination.name)
        duration = self._model.job.project.analysis.duration or 0.0
        if (
            1 < duration <= _LIKE_YEARS
            and abs(summary["degree_of_consolidation"]) < _BARELY
            and combination.stage is None
        ):
            notes.warn(
                f"analysis.duration is {notes.show(duration, 'time')}, when under {_BARELY:.0%} of consolidation is "
                f'over. A bare number is in days: if years were meant, write "{duration:g} years".'
            )
        for name, degree in _DEGREES.items():
            time = self.courses.timeline.time_to(degrees, degree)
            if time is None:
                last = self.courses.words(len(degrees) - 2)
                notes.warn(f"In {quoted(combination.name)} consolidation has not reached {degree:.0%} after {last}.")
            else:
                summary[name] = time
        return summary

    def _review(self, combination: Combination, course: Course, rows: list[Row], final: Solution) -> None:
        """Shows the review each loading that differs, and the design also each time at which some force is worst."""
        courses = self.courses
        end = courses.end(combination)
        last = len(courses.timeline.times) - 1
        factors = np.column_stack([source.factors * (not source.relief) for _, source in courses.sources(combination)])
        chosen = {end, last, *distinct_loadings(factors, courses.timeline.at_events, end)}
        if combination.stage is not None:
            # The next stage follows it, so only the last goes on to drain.
            chosen = {end, last} if combination.stage == len(self._model.job.project.stages) - 1 else {end}
        elif "concrete" in combination.purposes or "ground" in combination.purposes:
            fields = {instant: row.fields for instant, row in enumerate(rows)}
            # Later steps are many, and little changes in each.
            later = [n for n in range(end + 1, last) if courses.timeline.at_events[n] or (last - n) % 2]
            fields |= {n: self._row(course.at(n), True).fields for n in later} | {last: self._row(final, True).fields}
            chosen = covering(fields, chosen)
        instants: list[AtTime] = []
        for instant in sorted(chosen):
            solution = final if instant == last else course.at(instant)
            lasting = instant in (end, last)
            if instant == end or solution.loads:
                then = self._then(combination, instant)
                when = courses.when(instant)
                while when in [one.when for one in instants]:
                    when += ", later"
                instants.append(AtTime(then, solution, when, instant == end, lasting))
        self._findings.at_times(combination.name, instants)

    @cached_property
    def _piezometer(self) -> tuple[Piezometer, Floats, Floats] | None:
        """With its place, which is that of the base nearest to its centroid, and its depths below the base."""
        model = self._model
        setting = model.setting
        surface = model.system.surface
        ageing = self.courses.ageing
        if not (isinstance(surface, Continuum) and isinstance(ageing, Ageing)):
            setting.notes.assume("Pore pressure is shown only on layered, linear, level strata, under one level.")
            return None
        clay = ageing.clays[0]
        member = model.system.member
        place = np.average(member.footprint.nodal.points, axis=0, weights=member.footprint.nodal.areas)
        if not model.layout.covers(place[None])[0]:
            place = member.footprint.nodal.points[norm(member.arms).argmin()]
        deepest = min(clay.drained.depth, max(2 * setting.width, setting.length, clay.drained.tops[-1]))
        boundaries = np.unique(clay.drained.strata)[1:]
        depths = np.union1d(deepest * _DEPTHS, boundaries if len(boundaries) < len(_DEPTHS) else [])
        depths = depths[depths <= deepest]
        timeline = self.courses.timeline
        duration = float(max(timeline.shortest, *timeline.times[[*map(self.courses.end, model.job.combinations)]]))
        return Piezometer(clay, surface, place, depths, min(timeline.shortest, duration / 10), duration), place, depths

    def _pore_pressures(self, combination: Combination, course: Course) -> dict[str, Table]:
        if self._piezometer is None or combination.is_dig:
            return {}
        piezometer, place, depths = self._piezometer
        courses = self.courses
        timeline = courses.timeline
        system = self._model.system
        end = courses.end(combination)
        sources = courses.sources(combination)
        readings = []
        for instant in range(end + 1):
            acting = [(factor * source.factors[instant], source) for factor, source in sources]
            relief = sum(factor * source.relief for factor, source in acting)
            forces = None if system.member.flexible else course.at(instant).forces - relief * system.relief_forces
            readings.append(piezometer.reading(patches_of(acting, system), forces))
        pressures = piezometer.pressures(timeline.steps[: end + 1], readings)
        instants = {timeline.index(share * timeline.times[end]) for share in _PROFILES}
        instants.add(int(np.abs(pressures).max(axis=1).argmax()))
        loaded = sorted(instant for instant in instants if instant == end or pressures[instant].any())
        profiles = {courses.words(instant): pressures[instant] for instant in loaded}
        setting = self._model.setting
        return {"pore_pressure": pore_pressure_table(profiles, depths + setting.depth, place + setting.origin, setting)}
