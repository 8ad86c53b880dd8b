"""The plan of a centrifuge test."""

from typing import Annotated, Any, Literal

from underfoot.errors import refuse
from underfoot.project.schema.file_format import FORMAT, read_format
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Coordinate,
    Depth,
    Length,
    Measure,
    Modulus,
    Plain,
    Point,
    Rows,
    Text,
)
from underfoot.units import parse_unit

Level = Annotated[float, Measure("number", least=1, most=5000)]
Speed = Annotated[float, Measure("speed", above=0)]
Share = Annotated[float, Measure("number", above=0, most=1)]
Weight = Annotated[float, Measure("unit weight", above=0)]
_SIDE = Measure("length", above=0)


def _unit(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError('must be a unit in quotes, such as "kN/m3", or "" for none.')
    parse_unit(value)
    return value


class Machine(Table):
    """The centrifuge. Name a built-in machine or give your own values, which replace any built-in values."""

    name: Annotated[Literal["iit-bombay-small", "iit-bombay-large"], Choice()] | None = optional(
        "The name of a built-in centrifuge."
    )
    radius: Length | None = optional("The distance from the axis of rotation to the floor of the basket.")
    boxes: Annotated[tuple[tuple[float, ...], ...], Rows((_SIDE,) * 3, 1, "[[length, width, depth], ...]")] | None = (
        optional("The length, width and depth of each model box that the machine takes.")
    )
    payloads: (
        Annotated[
            tuple[Point, ...],
            Rows((Measure("number", above=0), Measure("mass", above=0)), 1, "[[g-level, payload], ...]"),
        ]
        | None
    ) = optional(
        "The allowed payload at each g-level, as rows of g-level and mass. The last g-level is the machine's highest."
    )
    least_speed: Speed | None = optional("The machine's lowest speed of rotation.")
    most_speed: Speed | None = optional("The machine's highest speed of rotation.")


class Prototype(Table):
    """The full-size block of ground that the model represents."""

    length: Length = required("The horizontal side of the block that lies in the plane of rotation.")
    width: Length = required("The other horizontal side of the block.")
    depth: Length = required("The depth of the block.")
    unit_weight: Weight = required("Mean total unit weight.")
    foundation_size: Length | None = optional(
        "The smallest dimension of the foundation, for the check on grain size. If omitted, it is taken from the "
        "project."
    )
    grain_size: Annotated[float, Measure("movement", above=0)] | None = optional(
        "The mean grain size of the soil, which is the same in the model and at full size."
    )
    velocity: Annotated[float, Measure("velocity", least=0)] | None = optional(
        "The highest velocity of the soil, for the check on Coriolis acceleration. It is the same in the model and at "
        "full size."
    )
    equipment: Annotated[float, Measure("mass", least=0)] = optional("Mass of the model's box and instruments.", 0.0)


class Limits(Table):
    """The largest modelling errors that are acceptable."""

    stress: Share = optional("The largest error in vertical stress, as a fraction.", 0.03)
    lateral: Share = optional(
        "The largest sideways acceleration at the ends of the model, as a fraction of the radial acceleration.", 0.1
    )
    coriolis: Share = optional("The largest Coriolis acceleration, as a fraction of the radial acceleration.", 0.1)
    grains: Annotated[float, Measure("number", above=0)] = optional(
        "The least number of soil grains across the model foundation.", 15.0
    )


class Tube(Table):
    """A tube that models a pile, with the diameter and the bending stiffness to scale."""

    modulus: Modulus = required("Young's modulus of the tube.")
    diameter: Length | None = optional("The diameter of the full-size pile. If omitted, it is taken from the project.")
    bending_stiffness: Annotated[float, Measure("bending stiffness", above=0)] | None = optional(
        "The bending stiffness EI of the full-size pile. If omitted, it is taken from the project."
    )


class Measurements(Table):
    """A table of measurements on the model, to be converted to full size."""

    file: Text = required("A CSV or XLSX file, with a unit in each heading.")
    time: Annotated[Literal["dynamic", "diffusion", "creep"], Choice()] | None = optional(
        "The physical process that decides how time is scaled. It matters only if a column's unit includes time."
    )


class Variable(Table):
    """A quantity in a dimensional analysis. The first independent quantities are used to scale the others."""

    name: Text = required("The name or symbol of the quantity.")
    unit: Annotated[str, Plain(_unit)] = optional(
        "Any unit in which the quantity can be measured. If omitted, the quantity is dimensionless.", ""
    )
    role: Annotated[Literal["geometry", "material", "weight", "response"], Choice()] = optional(
        "How the model treats the quantity. Geometry is scaled down, a material property is unchanged, a weight is "
        "multiplied by the g-level, and a response is measured.",
        "material",
    )


class Slope(Table):
    """A slope or a vertical cut in undrained clay, at the size of the model."""

    height: Length = required("Height.")
    angle: Annotated[float, Measure("angle", least=10, most=90)] = required(
        "The angle of the slope's face to the horizontal."
    )
    undrained_strength: Annotated[float, Measure("pressure", above=0)] = required("Undrained strength.")
    unit_weight: Weight = required("Total unit weight at 1 g.")
    base_depth: Depth | None = optional(
        "The thickness of clay below the toe. If omitted, it equals the height of the slope."
    )
    toe_radius: Length | None = optional(
        "The distance from the axis of rotation to the level of the toe. If omitted, the clay rests on the floor of "
        "the basket."
    )
    length: Length | None = optional(
        "The length of the block of clay, which is centred on the arm. If omitted, the clay fills the machine's box, "
        "or extends 1.5 times its depth on each side of the face."
    )
    toe_offset: Coordinate | None = optional(
        "The distance from the arm's centre line to the toe, positive toward the crest. If omitted, the face is "
        "centred on the arm."
    )


class Plan(Table):
    """A centrifuge test. Every part is optional, and the report covers those that are given."""

    format: Annotated[int, Plain(read_format)] = optional("Version of the file format.", FORMAT)
    title: Text = optional("The title at the top of the report.", "Centrifuge test")
    project: Text | None = optional("A project file to be scaled down to the model.")
    g_level: Level | None = optional("The acceleration N, in multiples of gravity. The model is 1/N of full size.")
    speed: Speed | None = optional("The machine's speed of rotation. Give it instead of the g-level.")
    effective_radius: Length | None = optional(
        "The radius at which the acceleration equals the g-level. If omitted, it is a third of the way down the model."
    )
    machine: Machine | None = optional("The centrifuge.")
    prototype: Prototype | None = optional("The full-size ground to be modelled.")
    limits: Limits = optional("The largest modelling errors that are acceptable.", Limits.model_construct())
    tube: Tube | None = optional("A tube that models a pile.")
    measurements: Measurements | None = optional("Measurements on the model, to be converted to full size.")
    quantities: tuple[Variable, ...] = optional("Quantities from which to form dimensionless groups.", ())
    slope: Slope | None = optional("A slope to be spun until it fails.")

    def _built(self) -> None:
        if self.g_level and self.speed:
            raise refuse("speed", "clashes with g_level. Give one of them.")
        if self.machine and not (self.machine.name or self.machine.radius):
            raise refuse("machine.radius", "is missing. Add it, or the name of a built-in machine.")
        if self.speed and not (self.effective_radius or (self.machine and self.prototype)):
            raise refuse("effective_radius", "is missing, and speed needs it. Add it, or a machine and a prototype.")
        if not (self.g_level or self.speed) and (
            self.project or self.prototype or self.tube or self.measurements or not (self.slope or self.quantities)
        ):
            raise refuse("g_level", "is missing. Add it, or speed.")
