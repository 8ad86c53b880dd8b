"""What the 3D view needs beyond a result's tables. browser/viewer/space/space.js has its types."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from underfoot.arrays import Floats
from underfoot.project.schema.ground import Ground
from underfoot.report.viewer.space_ground import strata_of
from underfoot.report.viewer.space_piles import described_piles
from underfoot.report.viewer.space_sheets import Described, Level, Placer, beam_sheet, raft_sheet, ribbon, stubs_of
from underfoot.report.viewer.space_solid import FILE, solid_of
from underfoot.report.viewer.space_works import KINDS, Works
from underfoot.results.frames import frames_of, has_frames
from underfoot.results.parts import Case, Table
from underfoot.results.record import Record
from underfoot.units import display

_BESIDE = 0.4  # of the foundation's longer side, or of its depth: how far the block of ground reaches beyond it
_BELOW = 0.5  # of its shorter side
_BULB = (1.5, 2.5)  # shorter sides: how far beside and below it a solid is shown, so that its whole bulb is seen
_BELOW_TIPS = 1.12  # the block's depth, over that of the deepest tip
_RIBBON = 0.3  # of a beam's width: the ground is known only along its axis
_MOVEMENTS = ("settlement", "deflection", "deflection_y")
_TURNS = ("rotation", "rotation_y", "twist")


def _first(result: Record, name: str) -> Table | None:
    return next((case.tables[name] for case in result.cases.values() if name in case.tables), None)


def _meshed(result: Record) -> dict[str, Table]:
    """A table of contours for each of the raft's meshes."""
    raft = _first(result, "raft")
    tables = [raft] if raft else []
    framed = _first(result, "by_model")
    if framed and has_frames(framed):
        tables += frames_of(framed, result.meshes).values()
    return {table.plot.mesh: table for table in tables if table.plot and table.plot.mesh in result.meshes}


def _sheets(result: Record, works: Works, placer: Placer) -> Described:
    """By the name of the mesh, or "beam"."""
    foundation = works.foundation
    if foundation.type == "beam" and (table := _first(result, "beam")):
        return {"beam": beam_sheet(placer, foundation, works.thickness, table["x"])}
    sheets = {}
    for name, table in _meshed(result).items() if foundation.type == "raft" else ():
        nodes = np.column_stack([table["x"], table["y"]])
        sheets[name] = raft_sheet(placer, foundation, works.thickness, nodes, np.asarray(result.meshes[name]))
    return sheets


def _surface(result: Record, works: Works, placer: Placer) -> Described | None:
    """The ground around, whose grid of triangles is drawn as its rectangles."""
    table = _first(result, "ground")
    if table and works.foundation.type == "beam":
        return ribbon(placer, table["x"], _RIBBON * works.foundation.width, works.depth)
    if table and "ground" in result.meshes:
        quads = np.reshape(result.meshes["ground"], (-1, 6))[:, [0, 1, 2, 5]]
        return placer.sheet(quads, [Level(works.depth, works.depth)])
    return None


def _block(result: Record, works: Works, corners: Floats) -> tuple[Floats, Floats, float]:
    """The ground that is drawn: its two corners in plan, and its depth."""
    low, high = corners[:, :2]
    sides = high - low
    deepest = corners[1, 2]
    width = sides[0] if result.project.get("analysis", {}).get("plane_strain") else sides.min()
    beside, below = np.multiply(_BULB if result.model == "solid" else (0, _BELOW), width)
    margin = max(_BESIDE * sides.max(), _BESIDE * deepest / 2, beside)
    low, high = low - margin, high + margin
    if result.model != "solid" and (table := _first(result, "ground")):
        for axis, name in enumerate(name for name in "xy" if name in table.columns):
            low[axis] = min(low[axis], table[name].min())
            high[axis] = max(high[axis], table[name].max())
    below = max(below, _BELOW * sides.max() / 2)
    return low, high, max(max(works.depth, 0) + below, _BELOW_TIPS * deepest, deepest + below / 2)


def _motion(case: Case, works: Works, per_metre: float) -> list[float] | None:
    """That of a rigid foundation: down, toward x and toward y, then its turns in radians."""
    if works.rigid is None or f"{works.rigid}settlement" not in case.summary:
        return None
    movements = [case.summary.get(works.rigid + name, 0.0) * per_metre for name in _MOVEMENTS]
    return [*movements, *(case.summary.get(works.rigid + name, 0.0) for name in _TURNS)]


def _through(works: Works) -> Floats:
    """Where a cut shows most: at the pile or the pad that is nearest to the centre."""
    places = [shaft.head[:2] for shaft in works.shafts] or [plan.centroid.coords[0] for plan, _ in works.blocks]
    return np.array(min(places, key=lambda place: np.hypot(*(place - works.centre))))


def _left_out(result: Record, works: Works) -> Iterator[str]:
    project = result.project
    if project.get("water_levels") or project.get("stages"):
        yield "The water table is drawn where the ground has it, not at the level of this case."
    if "structure" in project:
        yield f"The {project['structure']['type']} above the foundation is not drawn."
    slid = (abs(case.summary.get(name, 0)) > 0 for case in result.cases.values() for name in _MOVEMENTS[1:])
    if works.foundation.type in ("raft", "beam") and any(slid):
        yield "The foundation's sideways movement is not drawn."
    if any(map(FILE.fullmatch, result.files)) and not _first(result, "section"):
        yield "The solid's bricks are left out of a comparison. Run that model alone to see them."


def _described(result: Record, works: Works) -> Described:
    per_metre = display("length", result.units)[0]
    placer = Placer(works.centre, per_metre)
    corners = works.corners
    size = float(np.ptp(corners[:, :2], axis=0).max())
    low, high, depth = _block(result, works, corners)
    notes = [*works.notes, *_left_out(result, works)]

    def tried(what: str, build: Callable[[], Any]) -> Any:
        try:
            return build()
        except Exception:  # a picture must not cost the user the result
            notes.append(f"{what} could not be read from this result, and cannot be drawn.")
            return None

    def strata() -> Described:
        return strata_of(Ground(**result.project.get("ground", {})), placer, low, high, depth, corners[1, 2])

    cases = [
        {
            "motion": _motion(case, works, per_metre),
            "solid": tried(f'The solid of "{name}"', partial(solid_of, result, case, placer)),
        }
        for name, case in result.cases.items()
    ]
    return {
        "origin": (works.centre * per_metre).tolist(),
        "perMovement": per_metre / display("movement", result.units)[0],
        "noun": works.noun,
        "underside": -works.depth * per_metre,
        "works": np.sort(placer.points(corners), axis=0).tolist(),
        "block": placer.points([(*low, depth), (*high, 0)]).tolist(),
        "through": placer.points([*_through(works), (max(works.depth, 0) + corners[1, 2]) / 2 + depth / 20]).tolist(),
        "plain": placer.prisms(*zip(*works.blocks, strict=True)) if works.blocks else None,
        "pad": works.pad and placer.prisms(*zip(works.pad, strict=True)),
        "sheets": tried("The foundation's mesh", lambda: _sheets(result, works, placer)) or {},
        "surface": tried("The ground around", lambda: _surface(result, works, placer)),
        "stubs": tried("The columns and walls", lambda: stubs_of(result, placer, size)),
        "piles": described_piles(works.foundation.type, works.shafts, placer) if works.shafts else None,
        "strata": tried("The layers", strata),
        "cases": cases,
        "notes": notes,
    }


def space_of(result: Record) -> Described | str | None:
    """None if there is nothing of the kind to draw, and a sentence if it cannot be drawn."""
    try:
        build = KINDS.get(result.project.get("foundation", {}).get("type"))
        return _described(result, build(result.project)) if build and result.cases else None
    except Exception:  # as above
        return "The foundation could not be read from this result's project, so it cannot be drawn in 3D."
