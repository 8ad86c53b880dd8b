"""One-way shear in an elastic raft: across a bay beside each column, along each wall, and wherever else it peaks."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from underfoot.analyses.shallow.check.steel.faces import LONGEST_STIFF, to_face
from underfoot.analyses.shallow.check.steel.judge import Judge, Sections
from underfoot.analyses.shallow.check.steel.open_sections import Zone, open_sections
from underfoot.analyses.shallow.check.steel.plan import Plan
from underfoot.analyses.shallow.check.steel.plates import Plates, column_spacings, neighbours_of
from underfoot.arrays import Flags, Floats, Indices, Sparse, norm

# Lengths are in effective depths.
_BAY = (6.0, 12.0)  # the narrowest and the widest section beside a column
_STRIP = 4.0  # the width of any other section
_PUNCHING_ZONE = 3.0  # from a column, within which only its bay is judged
_SAMPLES = 32  # along a section
_SAME_DIRECTION = math.cos(math.radians(10))
_CLEAR = 1e-3  # m, past a step


class _Line(NamedTuple):
    """A section that faces away from a support, `distance` from a place on its face."""

    support: int
    face: Floats
    normal: Floats
    distance: float
    width: float
    if_pulled: bool = False  # it counts only while the support pulls upward


def check_plate_shear(plates: Plates, steel: Floats, judge: Judge) -> None:
    """`steel` has the four areas that are laid at every node."""
    if plates.plan.layout.averaging_width > plates.plan.thicknesses.max() * (1 + _CLEAR):
        plates.judge.subject.notes.warn(
            "analysis.averaging_width is more than the thickness, so one-way shear at the edge of a loaded area may be "
            "too low. Leave it out for a design."
        )
    shear = _Shear(plates, steel, judge)
    shear.beside_supports()
    shear.elsewhere()


class _Shear:
    def __init__(self, plates: Plates, steel: Floats, judge: Judge) -> None:
        self._plates = plates
        self._plan = plates.plan
        self._judge = judge
        self._steel = steel
        self._depths = self._judge.concrete.effective_depths(self._plan.support_thicknesses)
        self._spacings = column_spacings(self._plan)
        self._neighbours = dict(zip(*(numbers.tolist() for numbers in neighbours_of(self._plan)), strict=True))

    def _is_column(self, number: int) -> bool:
        """Whether it is small enough to punch through as one."""
        support = self._plan.supports[number]
        longest = LONGEST_STIFF * self._plan.support_thicknesses[number]
        return not support.is_wall and bool(support.bearing.sides.max() <= longest)

    def _is_wall(self, number: int) -> bool:
        """A long narrow column is one."""
        support = self._plan.supports[number]
        narrow = support.bearing.sides.min() <= LONGEST_STIFF * self._plan.support_thicknesses[number]
        return support.is_wall or (bool(narrow) and not self._is_column(number))

    def _column_lines(self, number: int) -> Iterator[_Line]:
        plan = self._plan
        support = plan.supports[number]
        depth = self._depths[number]
        width = float(np.clip(self._spacings[number], _BAY[0] * depth, _BAY[1] * depth))
        normals = list(support.bearing.axes)
        if number in self._neighbours:
            # A row of columns need not follow their sides.
            row = plan.centres[self._neighbours[number]] - plan.centres[number]
            if np.abs(support.bearing.axes @ row).max() < _SAME_DIRECTION * norm(row):
                normals += [row / norm(row), row[::-1] * [-1, 1] / norm(row)]
        for normal in (sign * normal for normal in normals for sign in (1, -1)):
            face = plan.centres[number] + to_face(support, normal) * normal
            yield _Line(number, face, normal, depth, width)
            yield _Line(number, face, normal, 0.0, width, if_pulled=True)
        yield from self._step_lines(number, np.array(normals), width)

    def _step_lines(self, number: int, normals: Floats, width: float) -> Iterator[_Line]:
        """Just past a change of thickness near a column."""
        plan = self._plan
        if not plan.layout.raft.zones:
            return
        most = plan.supports[number].bearing.sides.max() / 2 + _PUNCHING_ZONE * self._depths[number]
        centres = np.tile(plan.centres[number], (len(normals), 1))
        for sign, reaches in zip(
            (-1, 1), plan.strips.reaches(centres, normals, np.full(len(normals), most)), strict=True
        ):
            for normal, reach in zip(sign * normals, reaches, strict=True):
                half = to_face(plan.supports[number], normal)
                if half < reach + _CLEAR < most:
                    yield _Line(number, plan.centres[number] + half * normal, normal, reach + _CLEAR - half, width)

    def _wall_lines(self, number: int) -> Iterator[_Line]:
        if not self._is_wall(number):
            return
        support = self._plan.supports[number]
        order = slice(None) if support.is_wall else np.argsort(-support.bearing.sides)
        length, thickness = support.bearing.sides[order]
        along, across = support.bearing.axes[order]
        depth = self._depths[number]
        count = math.ceil(length / depth)
        for share in (np.arange(count) + 0.5) / count - 0.5:
            for normal in (across, -across):
                face = support.bearing.centre + share * length * along + thickness / 2 * normal
                yield _Line(number, face, normal, depth, _STRIP * depth)
                yield _Line(number, face, normal, 0.0, _STRIP * depth, if_pulled=True)

    def _on_concrete(self, lines: list[_Line]) -> list[_Line]:
        """A column's section whose middle falls in an opening is taken on each side of that."""
        centres = np.array([line.face + line.distance * line.normal for line in lines]).reshape(-1, 2)
        found = []
        for line, holder in zip(lines, self._plan.strips.holders(centres), strict=True):
            aside = line.normal[::-1] * [-1, 1] * line.width / 4
            if holder >= 0:
                found.append(line)
            elif self._is_column(line.support):
                found += [line._replace(face=line.face + sign * aside) for sign in (1, -1)]
        return found

    def beside_supports(self) -> None:
        plan = self._plan
        makers = {True: self._column_lines, False: self._wall_lines}
        lines = [line for number in self._plates.supports for line in makers[self._is_column(number)](number)]
        pulled = plan.support_forces[:, 0] * np.where(plan.are_piles, -1, 1)[:, None] < 0
        lines = self._on_concrete([line for line in lines if not line.if_pulled or pulled[line.support].any()])
        if not lines:
            return
        columns = [np.array(column) for column in zip(*lines, strict=True)]
        holders = plan.strips.holders(columns[1] + columns[3][:, None] * columns[2])
        kept = (holders >= 0) & (plan.triangle_parts[holders] == plan.support_parts[columns[0]])
        if not kept.any():
            return
        supports, faces, normals, distances, widths, if_pulled = (column[kept] for column in columns)
        holders = holders[kept]
        centres = plan.strips.inside(faces + distances[:, None] * normals, holders)
        # Beside an edge a column keeps only its own share of the bay, but a wall's section keeps its width.
        of_walls = np.array([self._is_wall(number) for number in supports])
        centres[of_walls] = plan.strips.slid(centres, normals[:, ::-1] * [-1, 1], widths)[of_walls]
        # The plate's shears are smoothed across the jump under a support, so are read clear of it and carried back.
        sizes = norm(plan.mesh.corners[holders] - plan.mesh.corners[holders][:, [1, 2, 0]]).max(axis=1)
        shifts = np.maximum(plan.layout.averaging_width / 2 + sizes - distances, 0)
        shifts = np.minimum(shifts, 0.999 * plan.strips.reaches(centres, normals, shifts + _CLEAR)[1])
        counts = pulled[supports] | ~if_pulled[:, None]
        self._judge_lines(centres, holders, normals, widths, self._plates.support_owners[supports], shifts, counts)

    def elsewhere(self) -> None:
        """Sections of one width, whose middles lie outside the zones that the supports' own checks cover."""
        plan = self._plan
        supports = self._plates.supports
        zones = [Zone(one, _PUNCHING_ZONE * self._depths[one], False) for one in supports if self._is_column(one)]
        zones += [Zone(one, self._depths[one], True) for one in supports if self._is_wall(one)]
        centres, holders, normals, nodes = open_sections(self._plates, zones, _STRIP)
        if len(nodes):
            widths = _STRIP * self._judge.concrete.effective_depths(plan.thicknesses[nodes])
            lines = (centres, holders, normals, widths, self._plates.owners[nodes])
            self._judge_lines(*lines, np.zeros(len(nodes)), np.ones((1, 1), dtype=bool))

    def _judge_lines(
        self,
        centres: Floats,
        holders: Indices,
        normals: Floats,
        widths: Floats,
        owners: Indices,
        shifts: Floats,
        counts: Flags,
    ) -> None:
        plan = self._plan
        tangents = normals[:, ::-1] * [-1, 1]
        cosine, sine = normals.T[..., None]
        means, lengths, shears = _mean_shears(plan, centres, normals, widths)
        if shifts.any():
            further, _, carried = _mean_shears(plan, centres + shifts[:, None] * normals, normals, widths, lengths)
            pressures = ((plan.ground - plan.spread) / plan.layout.mesh.node_areas[:, None])[plan.rows]
            carried -= shifts[:, None] * ((means + further) @ pressures) / 2
            shears = np.maximum(np.abs(shears), np.abs(carried))
        along_x, along_y, twisting = (means @ moments for moments in plan.moments)
        moments = cosine**2 * along_x + sine**2 * along_y + 2 * sine * cosine * twisting
        # A section askew to the bars takes the lesser of the two layers.
        crossing = np.abs(normals) > math.sqrt(1 - _SAME_DIRECTION**2)
        steel = np.where(crossing[:, None], (means @ self._steel).reshape(-1, 2, 2), np.inf).min(axis=2)

        def where(row: int) -> str:
            angle = round(math.degrees(math.atan2(tangents[row, 1], tangents[row, 0]))) % 180
            return f"across the section at {plan.shown(centres[row])}, which runs at {angle}° to x"

        def ends(row: int) -> Floats:
            back, forward = plan.strips.reaches(centres[[row]], tangents[[row]], widths[[row]] / 2)
            return np.asarray(centres[row] + np.outer([-back[0], forward[0]], tangents[row]))

        sections = Sections(lengths, plan.layout.thicknesses[holders], self._plates.places, owners, where, ends)
        # A sliver across a corner is no section, and its shear would be that of a single node.
        whole = lengths >= np.minimum(self._judge.concrete.effective_depths(sections.thicknesses), lengths.max() / 4)
        ratios = self._judge.ratios(sections, moments, *steel.T)
        self._judge.shear(sections, shears * lengths[:, None], ratios, counts & whole[:, None])


def _mean_shears(
    plan: Plan, centres: Floats, normals: Floats, widths: Floats, least: Floats | float = 0.0
) -> tuple[Sparse, Floats, Floats]:
    """What gives means along the sections; their lengths; and their shears for each metre in each combination."""
    tangents = normals[:, ::-1] * [-1, 1]
    means, lengths = plan.strips.means(centres, tangents, widths, _SAMPLES)
    back, forward = (reach[:, None] * tangents for reach in plan.strips.reaches(centres, tangents, widths / 2))
    at_edges = plan.edge_shears(centres + forward) - plan.edge_shears(centres - back)
    shears = normals[:, :1] * (means @ plan.shears[0]) + normals[:, 1:] * (means @ plan.shears[1])
    # A section that is moved to a curved edge shrinks to nothing: its ends' forces keep their first, `least`, length.
    return means, lengths, shears + at_edges / np.maximum(lengths, least)[:, None]
