"""Piles, caissons and pile groups."""

import math
from typing import Annotated, Literal

from underfoot.project.schema.pile_layout import PileKeys, PlacedPile, Shape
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
from underfoot.project.schema.shallow import BendingStiffness
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Coordinate,
    Depth,
    Length,
    Measure,
    Modulus,
    Point,
    Poisson,
    Size,
    Text,
    UnitWeight,
)

Stiffness = Annotated[float, Measure("force", above=0)]
_KIND = "The kind of foundation."
_SHAPE = "The shape of the cross-section. For a square pile, give the side as `diameter`."


class PileSection(Table):
    """A length of a pile with a different cross-section. Properties that you leave out are those of the pile."""

    top: Coordinate = required(
        "The depth of the top of this length, measured along the pile. It is negative above the ground."
    )
    bottom: Coordinate = required("The depth of the bottom of this length.")
    diameter: Length | None = optional("Outside diameter.")
    wall: Length | None = optional("The wall thickness of a tubular pile.")
    modulus: Modulus | None = optional("Young's modulus.")
    bending_stiffness: BendingStiffness | None = optional(
        "The bending stiffness EI, to replace the value calculated from the cross-section."
    )
    axial_stiffness: Stiffness | None = optional(
        "The axial stiffness EA, to replace the value calculated from the cross-section."
    )
    plastic_moment: PlasticMoment | None = optional(PLASTIC_MOMENT)
    steel_strength: SteelStrength | None = optional(STEEL_STRENGTH)
    reinforcement: Reinforcement | None = optional(REINFORCEMENT)


class PileShaft(Table):
    """What a single pile and the piles of a group have in common."""

    type: str
    length: Length = required("Length below the ground surface.")
    diameter: Length = required("Outside diameter.")
    wall: Length | None = optional("The wall thickness of a tube. If omitted, the cross-section is solid.")
    modulus: Modulus | None = optional("Young's modulus.")
    poisson: Poisson = optional("Poisson's ratio.", 0.25)
    bending_stiffness: BendingStiffness | None = optional(
        "The bending stiffness EI. If omitted, it is calculated from the cross-section."
    )
    axial_stiffness: Stiffness | None = optional(
        "The axial stiffness EA. If omitted, it is calculated from the cross-section."
    )
    stick_up: Depth = optional("Height of the head above the ground surface.", 0.0)
    scour: Depth = optional("The depth of ground that scour removes from around the pile.", 0.0)
    base_area: Annotated[float, Measure("area", least=0)] | None = optional(
        "The area that bears on the ground at the tip. If omitted, the whole base bears, and an open tube takes the "
        "lower of its plugged and unplugged capacities."
    )
    unit_weight: UnitWeight | None = optional(
        "The unit weight of the pile's material, minus any buoyancy. If omitted, self weight is not included."
    )
    weight_case: Text | None = optional("The load case that includes the self weight.")
    sections: tuple[PileSection, ...] = optional("Lengths of the pile that have a different cross-section.", ())
    installation: Installation | None = optional(INSTALLATION)
    plastic_moment: PlasticMoment | None = optional(PLASTIC_MOMENT)
    steel_strength: SteelStrength | None = optional(STEEL_STRENGTH)
    reinforcement: Reinforcement | None = optional(REINFORCEMENT)

    @property
    def square(self) -> bool:
        return getattr(self, "shape", None) == "square"

    @property
    def girth(self) -> float:
        """Its perimeter over that of a circle of the same width. Their areas are in the same ratio."""
        return 4 / math.pi if self.square else 1.0

    @property
    def base_diameter(self) -> float:
        """The diameter at the tip, in m."""
        lowest = (section.diameter for section in self.sections if section.bottom >= self.length - 1e-9)
        return next(lowest, None) or self.diameter

    @property
    def weight(self) -> float:
        """The self weight of one pile, in kN."""

        def area(part: "PileShaft | PileSection") -> float:
            diameter = part.diameter or self.diameter
            wall = part.wall or self.wall
            return math.pi * wall * (diameter - wall) if wall else math.pi / 4 * diameter**2

        changes = sum((area(part) - area(self)) * (part.bottom - part.top) for part in self.sections)
        return (self.unit_weight or 0.0) * self.girth * (area(self) * (self.length + self.stick_up) + changes)


class Slope(Table):
    """Ground that falls away beside a pile. It weakens the p-y curves when the pile moves toward it."""

    angle: Annotated[float, Measure("angle", above=0, most=60)] = required(
        "The angle of the slope below the horizontal."
    )
    distance: Depth = optional(
        "The distance from the pile's axis to the crest. Use zero for a pile at the crest or on the slope.", 0.0
    )
    direction: Annotated[float, Measure("angle", least=-360, most=360)] = optional(
        "The downhill direction in plan: 0 is toward +x, and 90 is toward +y.", 0.0
    )


class Pile(PileShaft):
    """One vertical pile. Loads act at its head."""

    type: Annotated[Literal["pile"], Choice()] = optional(_KIND, "pile")
    shape: Shape = optional(_SHAPE, "round")
    head: Annotated[Literal["free", "fixed"], Choice()] = optional("Whether the head can rotate.", "free")
    head_stiffness: Annotated[float, Measure("rotational stiffness", least=0)] | None = optional(
        "The stiffness of a spring that resists the rotation of a free head."
    )
    slope: Slope | None = optional("For `springs`, a slope beside the pile, which reduces its lateral resistance.")


class Caisson(PileShaft):
    """A short, wide circular foundation, which is rigid unless you give its stiffness. Loads act at its top."""

    type: Annotated[Literal["caisson"], Choice()] = optional(_KIND, "caisson")
    length: Depth = required("Length below the ground surface. Zero makes it a disc on the surface.")
    base_thickness: Length | None = optional(
        "The thickness of the slab that closes a hollow caisson. If omitted, it equals the wall thickness."
    )

    @property
    def rigid(self) -> bool:
        return not (self.modulus or self.bending_stiffness or self.axial_stiffness)

    @property
    def weight(self) -> float:
        slab = math.pi * (self.diameter / 2 - self.wall) ** 2 * (self.base_thickness or self.wall) if self.wall else 0.0
        return super().weight + (self.unit_weight or 0.0) * slab


class GroupMember(PlacedPile):
    """One pile of a group. Properties that you leave out are the group's. Piles may differ only on `layered`."""

    multiplier: Annotated[float, Measure("number", above=0, most=1)] | None = optional(
        "The p-multiplier, which reduces this pile's lateral resistance for group effects. If omitted, it is "
        "calculated from the spacing."
    )


class PileGroup(PileShaft):
    """Piles under a rigid cap that is clear of the ground. Loads act at the level of the heads."""

    type: Annotated[Literal["pile-group"], Choice()] = optional(_KIND, "pile-group")
    shape: Shape = optional(_SHAPE, "round")
    head: Annotated[Literal["fixed", "pinned"], Choice()] = optional(
        "How the piles are connected to the cap. A fixed head transmits moment, and a pinned head does not.", "fixed"
    )
    piles: tuple[GroupMember, ...] = optional("A list of the piles, with the position of each.", ())
    grid: Annotated[Point, Measure("number", "pair", least=1, most=2000)] | None = optional(
        "The number of piles along x and along y, in a grid centred on the origin. Give it instead of a list of piles."
    )
    spacing: Size | None = optional("The centre-to-centre spacing of the grid: one value, or [along x, along y].")


def members_of(group: PileGroup) -> tuple[GroupMember, ...]:
    """The piles of a group, as listed or from its grid."""
    if not (group.grid and group.spacing):
        return group.piles
    return tuple(GroupMember.model_construct(x=x, y=y) for x, y in grid_places(group.grid, group.spacing))


def own_keys(group: PileGroup, member: GroupMember) -> dict[str, object]:
    """The keys in which one pile differs from its group."""
    given = {key: getattr(member, key) for key in PileKeys.model_fields}
    return {key: value for key, value in given.items() if value not in (None, getattr(group, key))}


def piles_of(group: PileGroup) -> list[PileGroup]:
    """For each pile, the group's keys with its own in their place, and no layout. Like piles are equal."""
    common = group.model_copy(update={"piles": (), "grid": None, "spacing": None})
    changes = (own_keys(group, member) for member in members_of(group))
    return [common.model_copy(update=keys) if keys else common for keys in changes]


def grid_places(counts: Point, spacing: Point) -> list[Point]:
    """The points of a grid, row by row, about the origin."""
    columns, rows = map(int, counts)
    along, across = spacing
    return [
        ((column - (columns - 1) / 2) * along, (row - (rows - 1) / 2) * across)
        for row in range(rows)
        for column in range(columns)
    ]
