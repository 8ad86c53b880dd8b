"""Punching under the columns and wheels of a wide beam, whose ground pressure is taken as even across it."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely
from shapely import Polygon

from underfoot.analyses.common.outcome import Entry
from underfoot.analyses.shallow.check.punching.actions import actions_of
from underfoot.analyses.shallow.check.punching.crushing import bearing_entries
from underfoot.analyses.shallow.check.punching.sites import ASSUMED_COLUMN
from underfoot.analyses.shallow.check.punching.survey import AT_FACE, ON_PERIMETER
from underfoot.analyses.shallow.check.steel import SteelRatios
from underfoot.analyses.shallow.check.steel.judge import Judge
from underfoot.analyses.shallow.check.steel.overhangs import beam_loads
from underfoot.analyses.shallow.check.subject import Subject
from underfoot.arrays import Floats, Indices
from underfoot.checks.aci import punching as aci
from underfoot.checks.concrete import Concrete
from underfoot.checks.control_perimeters import basic_at_face, control_perimeters, face_length
from underfoot.checks.eurocode import punching as eurocode
from underfoot.checks.perimeter import Actions, LoadedArea, Perimeter, Slab
from underfoot.mechanics.shallow.beam_forces import BeamForces
from underfoot.project.geometry.sections import beam_outline, spans_of

_AXES = np.eye(2)
_STEEL_WIDTH = 6.0  # effective depths


class BeamPunching:
    def __init__(self, subject: Subject, concrete: Concrete, steel: SteelRatios) -> None:
        layout = subject.model.layout
        assert layout.name == "beam"
        self._subject = subject
        self._concrete = concrete
        self._steel = steel
        self._situations = subject.judged_for("concrete")
        self._forces = [BeamForces(layout.footprint, situation.solution) for situation in self._situations]
        self._loads = beam_loads(Judge(subject, concrete))
        self._spans = spans_of(layout.beam)
        self._plan = Polygon(beam_outline(layout.beam)).simplify(0)
        self._columns = np.flatnonzero(self._loads.is_column & self._loads.forces.any(axis=1)).tolist()
        self._outlines = {number: self._footprint(number) for number in self._columns}

    def _is_sized(self, number: int) -> bool:
        return bool(np.ptp(self._loads.ends[number]) and self._loads.breadths[number])

    def _footprint(self, number: int) -> Polygon:
        start, end = self._loads.ends[number]
        half = self._loads.breadths[number] / 2
        if self._is_sized(number):
            return shapely.box(start, -half, end, half)
        # The square with the area of the round column that a raft assumes.
        half = ASSUMED_COLUMN * np.sqrt(np.pi) / 4
        middle = np.clip((start + end) / 2, half, self._spans[-1].end - half)
        return shapely.box(middle - half, -half, middle + half, half)

    def _name(self, number: int) -> str:
        load = self._loads.sources[number]
        if load.wheels:
            return f"a wheel of {load.name or 'the train'}"
        return load.name or f"column at x = {self._subject.notes.show(self._loads.ends[number].mean(), 'length')}"

    def _section(self, outline: Polygon) -> tuple[float, float]:
        """The greatest width and the least thickness, within a thickness of it."""
        low, _, high, _ = outline.bounds
        reach = max(span.thickness for span in self._spans)
        near = [span for span in self._spans if span.start < high + reach and span.end > low - reach]
        return max(span.width for span in near), min(span.thickness for span in near)

    def entries(self) -> Iterator[Entry]:
        loaded = self._loads.forces != 0
        for number in self._columns:
            cases = np.flatnonzero(loaded[number])
            outline = self._outlines[number]
            beside = [other for other in self._columns if other != number and loaded[other, cases].any()]
            apart = [other for other in beside if not self._outlines[other].intersects(outline)]
            area = LoadedArea("column", outline, _AXES)
            width, thickness = self._section(outline)
            if self._is_sized(number):
                others = [self._outlines[other] for other in apart]
                place = (self._name(number), area, self._plan, thickness, others)
                yield from bearing_entries(self._subject, self._concrete, *place, self._loads.forces[number])
            # A column can punch only if a section at half the effective depth from its face fits within the width.
            spare = width - area.sides_along(_AXES)[1]
            if spare <= self._concrete.effective_depth(thickness):
                continue
            self._note(number)
            yield from self._punched(self._name(number), area, thickness, cases)
            for other in apart:
                if self._outlines[other].bounds[0] > outline.bounds[0] and self._outlines[other].distance(
                    outline
                ) < min(spare, 4 * thickness):
                    both = LoadedArea("group", outline.union(self._outlines[other]).convex_hull, _AXES)
                    name = f"{self._name(number)} and the next together"
                    for entry in self._punched(name, both, self._section(both.outline)[1], cases):
                        yield entry._replace(members=(self._name(number), self._name(other)))

    def _note(self, number: int) -> None:
        notes = self._subject.notes
        notes.describe("A beam that is wider than a column plus d is checked for punching, with no links.")
        if not self._is_sized(number):
            size = notes.show(ASSUMED_COLUMN, "movement")
            notes.assume(f"For punching, a wheel or a column with no size bears on the area of a circle {size} across.")

    def _punched(self, place: str, area: LoadedArea, thickness: float, cases: Indices) -> Iterator[Entry]:
        code = eurocode if self._subject.design.code == "eurocode" else aci
        slab = Slab(self._plan, self._concrete.effective_depth(thickness))
        rules = code.perimeter_rules(thickness, slab.depth)
        checks = {}
        if perimeters := control_perimeters(area, slab, rules):
            steel = partial(self._steel, area.centre, _STEEL_WIDTH * slab.depth)
            actions = self._within(perimeters, cases)
            checks[ON_PERIMETER] = code.on_perimeters(area, perimeters, actions, self._concrete, steel)
        if code is eurocode and area.kind == "column" and (basic := basic_at_face(area, slab, rules)):
            standing = self._standing(area.outline, cases)
            on_face = actions_of(basic, standing, 0 * standing)
            length = face_length(area, slab.plan)
            checks[AT_FACE] = eurocode.at_face(area, length, slab.depth, basic, on_face, self._concrete)
        for check, outcomes in checks.items():
            for case, punched in zip(cases, outcomes, strict=True):
                yield Entry(check, place, self._situations[case].combination.name, punched.verdict)

    def _standing(self, region: Polygon, cases: Indices) -> Floats:
        """The resultants of the columns and walls along a region."""
        loads = self._loads
        low, _, high, _ = region.bounds
        lengths = np.ptp(loads.ends, axis=1)
        inside = np.clip(loads.ends, low, high)
        at_points = (loads.ends[:, 0] >= low) & (loads.ends[:, 0] <= high)
        shares = np.where(lengths > 0, np.ptp(inside, axis=1) / np.maximum(lengths, 1e-9), at_points)
        shares = (shares * ~loads.is_pressure)[:, None]
        places = inside.mean(axis=1)
        slopes = 12 * (places - loads.ends.mean(axis=1)) / np.maximum(lengths, 1e-9) ** 2 * (lengths > 0)
        forces = shares * (loads.forces[:, cases] + slopes[:, None] * loads.moments[:, cases])
        moments = places @ forces + (shares**3 * loads.moments[:, cases]).sum(axis=0)
        return np.array([forces.sum(axis=0), moments, 0 * moments])

    def _within(self, perimeters: list[Perimeter], cases: Indices) -> list[Actions]:
        """The beam's shear changes along a perimeter by the ground's pressure, less all the loads there."""
        ends = shapely.bounds([perimeter.region for perimeter in perimeters])[:, [0, 2]]
        sides = np.tile([0.0, 1.0], len(ends))
        shears = np.column_stack([self._forces[case].at(ends.ravel(), sides)[0] for case in cases])
        actions = []
        for perimeter, (low, high), change in zip(perimeters, ends, shears[1::2] - shears[::2], strict=True):
            standing = self._standing(perimeter.region, cases)
            whole = sum(span.width * max(min(span.end, high) - max(span.start, low), 0) for span in self._spans)
            relief = (change + standing[0]) * perimeter.region.area / whole
            actions.append(actions_of(perimeter, standing, np.outer([1, perimeter.region.centroid.x, 0], relief)))
        return actions
