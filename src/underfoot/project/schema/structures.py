"""What stands on the foundation. Heights count upward from its top."""

from itertools import accumulate
from typing import Annotated, Any, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Angle,
    Choice,
    Coordinate,
    Depth,
    Length,
    Measure,
    Modulus,
    Plain,
    Point,
    Poisson,
    Text,
    UnitWeight,
    is_list,
    read_label,
)

Label = Annotated[str, Plain(read_label)]
Inertia = Annotated[float, Measure("second moment", above=0)]


def _spans(value: Any) -> tuple[float, ...]:
    if not is_list(value) or not 1 <= len(value) <= 200:
        raise ValueError("must be a list of 1 to 200 lengths, such as [6, 7.5, 6]. Write it so.")
    return tuple(map(Measure("length", least=0.01, most=1e4).number, value))


Spans = Annotated[tuple[float, ...], Measure("length"), Plain(_spans)]


class FrameSection(Table):
    """A cross-section of the frame's members. A column's depth lies along x, and a beam's depth is vertical."""

    name: Label = required(
        'The name by which members refer to this section. A regular building uses the names "column" and "beam".'
    )
    width: Length = required(
        "The width of the section. For a column, the width and depth also give the loaded area on the foundation."
    )
    depth: Length = required("The depth of the section.")
    area: Annotated[float, Measure("area", above=0)] | None = optional(
        "The area of the section. If omitted, it is calculated for a rectangle."
    )
    major_inertia: Inertia | None = optional(
        "The second moment of area for bending in the plane of the depth. If omitted, it is calculated for a rectangle."
    )
    minor_inertia: Inertia | None = optional(
        "The second moment of area for bending in the plane of the width. If omitted, it is calculated for a rectangle."
    )
    torsion_constant: Inertia | None = optional("The torsion constant J. If omitted, it is calculated for a rectangle.")
    modulus: Modulus | None = optional("Young's modulus of this section. If omitted, the frame's modulus is used.")


class Node(Table):
    """A joint of the frame. A joint at zero height is fixed to the foundation."""

    name: Label = required("The name by which members and loads refer to this node.")
    x: Coordinate = required("The x coordinate of the node.")
    y: Coordinate = required("The y coordinate of the node.")
    height: Depth = required("Height above the foundation.")


class FrameMember(Table):
    """A straight beam or column between two nodes, analysed as an Euler-Bernoulli beam."""

    name: Label | None = optional(
        "The name of the member, for loads and the report. If omitted, the member is named after its two nodes."
    )
    start: Label = required("The name of the node at the start of the member.")
    end: Label = required("The name of the node at the end of the member.")
    section: Label = required("The name of the member's section.")
    release: Annotated[Literal["none", "start", "end", "both"], Choice()] = optional(
        "Which ends of the member are pinned, and so carry no bending moment.", "none"
    )
    angle: Angle = optional("The rotation of the section about the member's axis.", 0.0)


class StructureLoad(Table):
    """A load on a node or a member. If it names neither, it acts on every floor of a regular building or a wall."""

    case: Text = optional("The name of the load case that the load belongs to.", "default")
    node: Label | None = optional("In a frame, the name of the node on which the load acts.")
    member: Label | None = optional("In a frame, the name of the member on which `line_load` acts.")
    storey: Annotated[float, Measure("number", least=1)] | None = optional(
        "The number of the storey, counted from 1, whose top carries the load. If omitted, a floor load acts on every "
        "storey."
    )
    pressure: Annotated[float, Measure("pressure")] | None = optional(
        "The downward pressure on a floor of a regular building."
    )
    line_load: Annotated[float, Measure("force per length")] | None = optional(
        "The downward force per unit length on a member or along a wall."
    )
    vertical: Annotated[float, Measure("force")] | None = optional("Downward force on a node.")
    horizontal: Annotated[Point, Measure("force", "planes")] | None = optional(
        "The horizontal force on a node or a floor toward +x, or [toward x, toward y]."
    )
    moment: Annotated[Point, Measure("moment", "planes")] | None = optional(
        "The moment on a node, positive when it leans the top toward +x. For both directions, give [toward x, toward "
        "y]."
    )
    unit_weight: UnitWeight | None = optional(
        "The unit weight of the structure. Giving it adds the self weight of the whole structure to this load case."
    )


class Frame(Table):
    """A three-dimensional frame. Give bays and storeys for a regular building, or otherwise nodes and members."""

    type: Annotated[Literal["frame"], Choice()] = optional("The kind of structure.", "frame")
    modulus: Modulus = required("Young's modulus.")
    poisson: Poisson = optional("Poisson's ratio.", 0.2)
    sections: tuple[FrameSection, ...] = required("The sections of the members.")
    bays_x: Spans | None = optional("The spans of a regular building along x.")
    bays_y: Spans | None = optional("The spans of a regular building along y.")
    storeys: Spans | None = optional("The heights of the storeys, from the lowest.")
    origin: Annotated[Point, Measure("length", "pair")] = optional(
        "The x and y of the first column of a regular building.", (0.0, 0.0)
    )
    nodes: tuple[Node, ...] = optional("The joints of a frame that is not a regular building.", ())
    members: tuple[FrameMember, ...] = optional("The beams and columns of a frame that is not a regular building.", ())
    loads: tuple[StructureLoad, ...] = optional("The loads on the frame.", ())


class Opening(Table):
    """A door or a window, repeated in every storey."""

    start: Depth = required("The distance from the start of the wall to the nearer side of the opening.")
    width: Length = required("Width.")
    height: Length = required("Height.")
    sill: Depth = optional("The height of the bottom of the opening above the floor.", 0.0)


class Wall(Table):
    """A shear wall along x in plane stress, on a raft or on footings."""

    type: Annotated[Literal["wall"], Choice()] = optional("The kind of structure.", "wall")
    start: Coordinate = required("The x coordinate at which the wall starts.")
    y: Coordinate | None = optional(
        "The y coordinate of the wall's centre line. If omitted, the wall is in the middle of the foundation."
    )
    length: Length = required("Length along x.")
    thickness: Length = required("Thickness.")
    storeys: Spans = required("The heights of the storeys, from the lowest.")
    modulus: Modulus = required("Young's modulus.")
    poisson: Poisson = optional("Poisson's ratio.", 0.2)
    openings: tuple[Opening, ...] = optional("The doors and windows in the wall.", ())
    loads: tuple[StructureLoad, ...] = optional("The loads on the wall.", ())


class Tower(Table):
    """A rigid tower over the centroid of a rigid base. As it leans, its weight adds to the overturning moment."""

    type: Annotated[Literal["tower"], Choice()] = optional("The kind of structure.", "tower")
    weight: Annotated[float, Measure("force", above=0)] = required("Weight.")
    centre_height: Length = required("The height of the tower's centre of gravity above the underside of the base.")
    initial_tilt: Annotated[float, Measure("angle", least=0, most=15)] = optional(
        "The angle by which the tower was built out of plumb.", 0.0
    )
    case: Text = optional("The load case that includes the tower's weight.", "default")


def holes_of(wall: Wall) -> list[tuple[float, float, float, float]]:
    """The left, right, bottom and top of each opening, storey by storey."""
    holes = []
    for floor in accumulate(wall.storeys[:-1], initial=0.0):
        for opening in wall.openings:
            left = wall.start + opening.start
            bottom = floor + opening.sill
            holes.append((left, left + opening.width, bottom, bottom + opening.height))
    return holes


def cases_of(structure: Frame | Wall | Tower | None) -> list[str]:
    """The load case of each load on the structure."""
    if structure is None:
        return []
    return [structure.case] if structure.type == "tower" else [load.case for load in structure.loads]
