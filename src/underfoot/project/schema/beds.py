"""A footing on granular fill over soft clay."""

from typing import Annotated, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Depth, Length, Measure, Poisson

FillAngle = Annotated[float, Measure("angle", least=20, most=50)]
Positive = Annotated[float, Measure("pressure", above=0)]


class Fill(Table):
    """The granular fill. It replaces the ground from the surface down, and extends far to each side."""

    thickness: Depth = required("The thickness of fill below the footing. It may be zero.")
    friction_angle: FillAngle = required("Angle of friction, from 20 to 50 degrees.")
    unit_weight: Annotated[float, Measure("unit weight", above=0)] = required("Total unit weight.")
    punching_coefficient: Annotated[float, Measure("number", above=0)] | None = optional(
        "The punching shear coefficient Ks. If omitted, it is read from Meyerhof and Hanna's chart."
    )
    modulus: Annotated[float, Measure("modulus", above=0)] | None = optional(
        "Young's modulus of the fill. Giving it turns on the settlement calculation, which also needs the stiffness "
        "of the layers and the sheets."
    )
    poisson: Poisson = optional("Poisson's ratio of the fill, used for the settlement.", 0.3)


class Sheet(Table):
    """One layer of geosynthetic, centred under the footing."""

    depth: Length = required("Depth below the footing.")
    length: Length = required("The full length of the sheet, measured across the footing's width.")
    strength: Annotated[float, Measure("force per length", above=0)] = required(
        "The tension per unit width that the sheet may carry."
    )
    interface_angle: Annotated[float, Measure("angle", above=0, most=50)] = required(
        "The angle of friction between the fill and each face of the sheet."
    )
    stiffness: Annotated[float, Measure("force per length", above=0)] | None = optional(
        "The tension per unit width divided by the strain, for the duration of the load. It is used for the settlement."
    )
    movement: Annotated[float, Measure("movement", least=0)] | None = optional(
        "How far the footing pulls the sheet down at the footing's edge. It affects only the bearing capacity."
    )
    force: Annotated[float, Measure("force per length", least=0)] | None = optional(
        "The downward pull on the sheet at the footing's edge, per unit length. Give it instead of `movement`."
    )
    subgrade_modulus: Annotated[float, Measure("subgrade modulus", above=0)] | None = optional(
        "The modulus of the springs that support the sheet as it is pulled down."
    )
    ultimate_pressure: Positive | None = optional(
        "The pressure that the springs under the sheet approach at large movement. Giving it makes them soften along "
        "a hyperbola."
    )


class Trench(Table):
    """A trench of granular material in the clay, under the middle of a strip footing."""

    width: Length = required("Width.")
    depth: Length = required("The depth of the trench below the fill.")
    friction_angle: FillAngle = required("The angle of friction of the material in the trench.")


class ReinforcedBed(Table):
    """A strip or rectangular footing on granular fill, with optional geosynthetic sheets and a trench."""

    type: Annotated[Literal["reinforced-bed"], Choice()] = optional("The kind of foundation.", "reinforced-bed")
    width: Length = required("The footing's shorter side.")
    length: Length | None = optional("The footing's longer side. If omitted, the footing is a strip.")
    depth: Depth = optional("The depth of the footing's underside below the ground surface.", 0.0)
    fill: Fill = required("The fill, under [foundation.fill].")
    sheets: tuple[Sheet, ...] = optional("The layers of geosynthetic.", ())
    trench: Trench | None = optional("A granular trench.")
