"""The piles under a raft or a cap."""

from typing import Annotated, Literal

from underfoot.project.schema.pile_strength import (
    INSTALLATION,
    PLASTIC_MOMENT,
    REINFORCEMENT,
    STEEL_STRENGTH,
    Installation,
    PlasticMoment,
    Reinforcement,
    SteelStrength,
)
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Angle, Choice, Coordinate, Length, Measure, Modulus, Text

Shape = Annotated[Literal["round", "square"], Choice()]
Head = Annotated[Literal["fixed", "pinned"], Choice()]


class PileKeys(Table):
    """The properties that the piles share. A pile in the list of piles can override any of them."""

    length: Length | None = optional(
        "The length along the pile, measured from the underside of a raft, or from the ground surface in a pile group."
    )
    diameter: Length | None = optional("Outside diameter, or the side of a square pile.")
    shape: Shape | None = optional("The shape of the cross-section. If omitted, it is round.")
    wall: Length | None = optional("The wall thickness of a tubular pile. If omitted, the pile is solid.")
    modulus: Modulus | None = optional("Young's modulus.")
    bending_stiffness: Annotated[float, Measure("bending stiffness", above=0)] | None = optional(
        "The bending stiffness EI. If omitted, it is calculated from the cross-section."
    )
    axial_stiffness: Annotated[float, Measure("force", above=0)] | None = optional(
        "The axial stiffness EA. If omitted, it is calculated from the cross-section."
    )
    head: Head | None = optional(
        "How the pile is connected to the raft or the cap. A fixed head transmits moment, and a pinned head does not."
    )
    installation: Installation | None = optional(INSTALLATION)
    plastic_moment: PlasticMoment | None = optional(PLASTIC_MOMENT)
    steel_strength: SteelStrength | None = optional(STEEL_STRENGTH)
    reinforcement: Reinforcement | None = optional(REINFORCEMENT)


class PlacedPile(PileKeys):
    """One pile under a raft. Properties that you leave out are taken from `foundation.pile`."""

    x: Coordinate = required("The x coordinate of the pile's head.")
    y: Coordinate = required("The y coordinate of the pile's head.")
    name: Text | None = optional("The name of the pile in the report.")
    rake: Annotated[float, Measure("angle", least=0, most=45)] = optional(
        "The angle of a raked (battered) pile from the vertical.", 0.0
    )
    direction: Angle = optional(
        "The direction in plan from the head of a raked pile to its tip, anticlockwise from +x.", 0.0
    )
