"""Vertical drains."""

from typing import Annotated, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Length, Measure


class Drains(Table):
    """Vertical drains under the whole site, from the founding level down."""

    spacing: Length = required("Distance between neighbouring drains.")
    diameter: Length = required("The diameter of a drain. For a band (wick) drain, use its perimeter divided by π.")
    pattern: Annotated[Literal["triangular", "square"], Choice()] = optional(
        "The pattern of the drains in plan.", "triangular"
    )
    bottom: Length | None = optional(
        "The depth of the tips of the drains below the ground surface. If omitted, they reach the bottom of the last "
        "layer."
    )
    smear_diameter: Length | None = optional(
        "The diameter of the smear zone: the clay that is disturbed by installing a drain. If omitted, it is twice "
        "the drain's diameter."
    )
    smear_ratio: Annotated[float, Measure("number", least=1, most=100)] = optional(
        "The horizontal permeability of the undisturbed clay divided by that of the smear zone.", 2.0
    )
