"""Ground reinforced by rigid inclusions under a granular pad."""

from typing import Annotated, Literal

from underfoot.project.schema.laws import MaterialLaw
from underfoot.project.schema.piles import grid_places
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Depth,
    Flag,
    Length,
    Measure,
    Modulus,
    Point,
    Poisson,
    Rows,
    Size,
    Text,
    UnitWeight,
)

FrictionAngle = Annotated[float, Measure("angle", above=0, most=60)]


class Pad(Table):
    """The granular load transfer platform on top of the inclusions. Under an embankment, it is the whole fill."""

    thickness: Length = required("The thickness of the pad above the heads of the inclusions.")
    modulus: Modulus = required("Young's modulus.")
    friction_angle: FrictionAngle = required("Angle of friction, at the critical state.")
    unit_weight: UnitWeight = required("Unit weight.")
    poisson: Poisson = optional("Poisson's ratio.", 0.3)
    cohesion: Annotated[float, Measure("pressure", least=0)] = optional(
        "The cohesion of the pad, if its material is treated.", 0.0
    )
    pressuremeter_modulus: Modulus | None = optional(
        "The Ménard modulus of the pad. If omitted, it is a third of Young's modulus."
    )
    friction_factor: Annotated[float, Measure("number", above=0, most=5)] = optional(
        "The coefficient K tan δ that limits friction within the pad.", 1.0
    )
    material: MaterialLaw | None = optional(
        "For `solid`, the stress-strain law of the pad. If omitted, it is Mohr-Coulomb with no dilation."
    )
    overhang: Depth = optional("For `solid`, how far the pad extends beyond the edge of the footing.", 0.0)


class Inclusion(Table):
    """The size and material of the inclusions, which are all alike."""

    diameter: Length = required("Diameter.")
    length: Length = required("Length below the pad.")
    modulus: Modulus = required("Young's modulus.")
    head_angle: Annotated[float, Measure("angle", least=0, most=60)] | None = optional(
        "For `solid`, the angle of friction between the head of an inclusion and the pad. If omitted, the pad's "
        "friction and cohesion are used."
    )
    reinforced: Flag = optional("Whether the inclusions are reinforced, and so may carry tension.", False)
    allowable_stress: Annotated[float, Measure("pressure", above=0)] | None = optional(
        "The largest compressive stress allowed in an inclusion."
    )


class Inclusions(Table):
    """A footing, a wide slab or an embankment on rigid inclusions. Loads act on top of it."""

    type: Annotated[Literal["inclusions"], Choice()] = optional("The kind of foundation.", "inclusions")
    cover: Annotated[Literal["footing", "slab", "embankment"], Choice()] = optional(
        "What stands on the pad. A slab or an embankment is taken as infinitely wide, so only one cell of the grid is "
        "analysed.",
        "footing",
    )
    length: Length | None = optional("The footing's side along x, measured from the origin.")
    width: Length | None = optional("The footing's side along y.")
    thickness: Length | None = optional("The thickness of the footing or the slab.")
    depth: Depth = optional("The depth of the underside of the footing or the slab, which is the top of the pad.", 0.0)
    unit_weight: UnitWeight | None = optional(
        "The unit weight of the footing or the slab. If omitted, self weight is not included."
    )
    weight_case: Text | None = optional("The load case that includes the self weight.")
    sliding_angle: FrictionAngle | None = optional(
        "The angle of friction between the footing and the pad. If omitted, it is the pad's angle of friction."
    )
    pad: Pad = required("The granular pad, under [foundation.pad].")
    inclusion: Inclusion = required("The inclusions' size and material, under [foundation.inclusion].")
    grid: Annotated[Point, Measure("number", "pair", least=1, most=1000)] | None = optional(
        "The number of inclusions along x and along y. The grid is centred under the footing."
    )
    spacing: Size | None = optional("The centre-to-centre spacing of the grid: one value, or [along x, along y].")
    positions: Annotated[tuple[Point, ...], Rows((Measure("length"),) * 2, 1, "[[x, y], ...]")] | None = optional(
        "The x and y of the centre of each inclusion. Give these instead of a grid."
    )


def positions_of(foundation: Inclusions) -> tuple[Point, ...]:
    """The centre of each inclusion, as listed or from the grid."""
    if foundation.positions or not (foundation.grid and foundation.spacing and foundation.length and foundation.width):
        return foundation.positions or ()
    places = grid_places(foundation.grid, foundation.spacing)
    return tuple((foundation.length / 2 + x, foundation.width / 2 + y) for x, y in places)


def head_depth(foundation: Inclusions) -> float:
    """Depth of the heads of the inclusions. An embankment stands on the ground; any other pad is dug into it."""
    return foundation.depth + (foundation.pad.thickness if foundation.cover != "embankment" else 0.0)
