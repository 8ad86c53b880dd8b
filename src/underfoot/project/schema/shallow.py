"""Beams and rafts."""

from typing import Annotated, Literal

from underfoot.project.schema.pads import PadSchedule
from underfoot.project.schema.pile_layout import PileKeys, PlacedPile
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Coordinate,
    Depth,
    Length,
    Measure,
    Modulus,
    Outline,
    Point,
    Poisson,
    Size,
    Text,
    UnitWeight,
)

Behaviour = Annotated[Literal["elastic", "rigid", "flexible"], Choice()]
BendingStiffness = Annotated[float, Measure("bending stiffness", above=0)]

_BEHAVIOUR = (
    "How the foundation bends. `elastic` uses its real stiffness, `rigid` does not bend, and `flexible` is a "
    "loaded area with no stiffness."
)
_DEPTH = "Depth of the underside below the ground surface."
_UNIT_WEIGHT = "The unit weight of the foundation. If omitted, self weight is not included."
_WEIGHT_CASE = (
    "The load case that includes the self weight. If omitted, it is the first permanent case of generated "
    'combinations, or else "dead", or else "default"; without those, the weight is added unfactored to every '
    "result."
)


class Section(Table):
    """A length of a beam with a different cross-section. Properties that you leave out are those of the beam."""

    start: Coordinate = required("The x coordinate at which this length starts.")
    end: Coordinate = required("The x coordinate at which this length ends.")
    width: Length | None = optional("Width in contact with the ground.")
    thickness: Length | None = optional("The depth of the rectangular cross-section.")
    modulus: Modulus | None = optional("Young's modulus.")
    bending_stiffness: BendingStiffness | None = optional(
        "The bending stiffness EI, to replace the value calculated for a rectangular cross-section."
    )


class Beam(Table):
    """A ground beam or strip footing along x, from 0 to its length. It is analysed as an Euler-Bernoulli beam."""

    type: Annotated[Literal["beam"], Choice()] = optional("The kind of foundation.", "beam")
    length: Length = required("Length along x.")
    width: Length = required("Width in contact with the ground.")
    thickness: Length | None = optional("The depth of the rectangular cross-section.")
    modulus: Modulus | None = optional("Young's modulus.")
    poisson: Poisson | None = optional("Poisson's ratio. A beam does not use it.")
    bending_stiffness: BendingStiffness | None = optional(
        "The bending stiffness EI, for a shape such as an inverted T. If omitted, it is calculated for a rectangular "
        "cross-section."
    )
    behaviour: Behaviour = optional(_BEHAVIOUR, "elastic")
    depth: Depth = optional(_DEPTH, 0.0)
    unit_weight: UnitWeight | None = optional(_UNIT_WEIGHT)
    weight_case: Text | None = optional(_WEIGHT_CASE)
    sections: tuple[Section, ...] = optional("Lengths of the beam that have a different cross-section.", ())


class Zone(Table):
    """A part of a raft with a different thickness or a lower level. Where zones overlap, later values apply."""

    outline: Outline = required("The corners of the zone.")
    thickness: Length | None = optional(
        "The thickness of the raft inside the zone. It may be omitted if the zone has a depth."
    )
    depth: Depth | None = optional(
        "The depth of the zone's underside, as for a lift pit. If omitted, it is the depth of the raft."
    )


class Footing(Table):
    """One of several separate rectangular footings."""

    size: Size = required("The sides of the footing: one value, or [along x, along y].")
    x: Coordinate | None = optional(
        "The x coordinate of the footing's centre. If x and y are omitted, a footing like this is put under each "
        "column of the frame that has no footing."
    )
    y: Coordinate | None = optional("The y coordinate of the footing's centre.")
    thickness: Length | None = optional(
        "The thickness of this footing. If omitted, the foundation's thickness is used."
    )
    depth: Depth | None = optional("The depth of this footing's underside. If omitted, the foundation's depth is used.")


class Raft(Table):
    """A raft (mat) or pad footing, analysed as a Mindlin plate. Its plan is a rectangle, a circle or a polygon."""

    type: Annotated[Literal["raft"], Choice()] = optional("The kind of foundation.", "raft")
    length: Length | None = optional("The side of a rectangular raft along x, measured from the origin.")
    width: Length | None = optional("The side of a rectangular raft along y, measured from the origin.")
    diameter: Length | None = optional("The diameter of a circular raft, centred on the origin.")
    outline: Outline | None = optional("The corners of a raft of any shape, in order, clockwise or anticlockwise.")
    footings: tuple[Footing, ...] = optional(
        "Separate footings, which interact through the ground. Give these instead of the plan of a single raft.", ()
    )
    schedule: PadSchedule | None = optional(
        "Rules by which Underfoot sizes a pad under each column. Give these instead of the plan of a single raft."
    )
    openings: tuple[Outline, ...] = optional("The outlines of holes through the raft.", ())
    thickness: Length | None = optional("The thickness of the raft, except in zones that have a different thickness.")
    modulus: Modulus | None = optional("Young's modulus.")
    poisson: Poisson = optional("Poisson's ratio.", 0.2)
    behaviour: Behaviour = optional(_BEHAVIOUR, "elastic")
    depth: Depth = optional(_DEPTH, 0.0)
    unit_weight: UnitWeight | None = optional(_UNIT_WEIGHT)
    weight_case: Text | None = optional(_WEIGHT_CASE)
    zones: tuple[Zone, ...] = optional("Parts of the raft that have a different thickness or a lower level.", ())
    pile: PileKeys | None = optional(
        "The length, diameter, modulus and other properties that the piles share. Giving them makes this a piled raft."
    )
    piles: tuple[PlacedPile, ...] = optional(
        "A list of the piles, with the position of each. A pile can override any of the shared properties.", ()
    )
    grid: Annotated[Point, Measure("number", "pair", least=1, most=2000)] | None = optional(
        "The number of piles along x and along y, in a grid centred on the raft. Give it instead of a list of piles."
    )
    spacing: Size | None = optional("The centre-to-centre spacing of the grid: one value, or [along x, along y].")
