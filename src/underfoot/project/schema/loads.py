"""Loads. One table describes them all; the keys that it has decide what it is."""

from typing import Annotated, Literal

from underfoot.project.schema.table import Table, optional
from underfoot.project.schema.values import (
    Angle,
    Coordinate,
    Depth,
    Length,
    Measure,
    Outline,
    Place,
    Point,
    Rows,
    Size,
    Text,
)

LoadKind = Literal["column", "wall", "pressure", "surcharge"]
Movement = Annotated[float, Measure("movement", least=-100, most=100)]
SoilMovement = Annotated[
    tuple[Point, ...],
    Rows((Measure("length", least=0), Measure("movement")), 2, "[[depth, movement], [depth, movement]]"),
]
Wheels = Annotated[
    tuple[Point, ...],
    Rows((Measure("length", least=-1e4, most=1e4), Measure("force")), 1, "[[offset, force], [offset, force]]"),
]


class Load(Table):
    """One load: a column, wall, ring, train of wheels, pressure or surcharge, or a load on a pile or a pile cap."""

    name: Text | None = optional("The name of the load in the report.")
    case: Text = optional("The name of the load case that the load belongs to.", "default")
    x: Coordinate | None = optional("The x coordinate of a column, or of the centre of a loaded area.")
    y: Coordinate | None = optional("The y coordinate of a column, or of the centre of a loaded area.")
    size: Size | None = optional("The sides of a rectangular column or loaded area: one value, or [along x, along y].")
    angle: Angle | None = optional("The anticlockwise rotation in plan of a rectangular column or loaded area.")
    diameter: Length | None = optional(
        "The diameter of a round column or loaded area. With `line_load` or `thickness`, it is the diameter of a ring "
        "wall's centre line."
    )
    outline: Outline | None = optional("The corners of a loaded area.")
    start: Place | None = optional(
        "One end of a wall, as [x, y]. On a beam, it is the x at which a distributed load or a train starts."
    )
    end: Place | None = optional(
        "The other end of a wall, as [x, y]. On a beam, it is the x at which a distributed load or a train's travel "
        "ends."
    )
    thickness: Length | None = optional("The thickness of a wall. If omitted, the load acts on a line.")
    vertical: Annotated[float, Measure("force")] | None = optional(
        "The downward force. For a wall, it is the total force on the whole wall; use `line_load` for a force per "
        "unit length."
    )
    horizontal: Annotated[Point, Measure("force", "planes")] | None = optional(
        "The horizontal force toward +x, or [toward x, toward y]. On a beam or a raft, it acts at the underside "
        "unless you give `height`."
    )
    height: Depth | None = optional(
        "The height above the underside of a beam or a raft at which the horizontal force acts."
    )
    moment: Annotated[Point, Measure("moment", "planes")] | None = optional(
        "The moment, positive when it leans the top toward +x. For both directions, give [toward x, toward y]."
    )
    line_load: Annotated[float, Measure("force per length")] | None = optional(
        "The downward force per unit length of a wall."
    )
    end_line_load: Annotated[float, Measure("force per length")] | None = optional(
        "The line load at `end`, for a load that varies linearly from `line_load` at `start`."
    )
    wheels: Wheels | None = optional(
        "A train of wheels that moves along a beam, as rows of each wheel's offset along x and its force."
    )
    step: Length | None = optional(
        "The largest distance between the positions at which a train is analysed. If omitted, Underfoot chooses a "
        "distance."
    )
    pressure: Annotated[float, Measure("pressure")] | None = optional(
        "The downward pressure on an area of the foundation. If no area is given, it acts on the whole foundation."
    )
    pressure_gradient: Annotated[Point, Measure("unit weight", "planes")] | None = optional(
        "The increase in pressure per unit length toward +x, or [toward x, toward y]. `pressure` is then the value at "
        "the centroid of the area."
    )
    surcharge: Annotated[float, Measure("pressure")] | None = optional(
        "Downward pressure on an area of the ground beside the foundation."
    )
    depth: Coordinate | None = optional(
        "For a pile, the depth at which the load acts. If omitted, the load acts at the head."
    )
    torsion: Annotated[float, Measure("moment")] | None = optional(
        "The moment about the vertical axis, positive when it turns +x toward +y."
    )
    settlement: Movement | None = optional(
        "For a pile, a prescribed settlement of the head. Give it instead of a vertical force."
    )
    deflection: Movement | None = optional(
        "For a pile, a prescribed movement of the head toward +x. Give it instead of a horizontal force."
    )
    soil_settlement: SoilMovement | None = optional(
        "The settlement that the ground would have without the piles, as rows of depth and movement. Use it for "
        "negative skin friction (downdrag)."
    )
    soil_movement: SoilMovement | None = optional(
        "The movement toward +x that the ground would have without the piles, as rows of depth and movement."
    )


def kind_of(load: Load) -> LoadKind:
    """Which kind of load on a beam or a raft its keys make it. Rings and trains count as walls."""
    if load.surcharge is not None:
        return "surcharge"
    if load.pressure is not None:
        return "pressure"
    along_a_line = (load.line_load, load.end_line_load, load.start, load.end, load.wheels)
    return "wall" if any(value is not None for value in along_a_line) or is_ring(load) else "column"


def is_ring(load: Load) -> bool:
    """Whether it is a circular wall. An analysis sees only the straight walls that stand for it."""
    if load.diameter is None or any(value is not None for value in (load.pressure, load.surcharge, load.start)):
        return False
    return load.line_load is not None or load.thickness is not None


def is_train(load: Load) -> bool:
    return load.wheels is not None
