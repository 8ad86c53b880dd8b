"""How a pile is put in the ground, and what its section can carry."""

from typing import Annotated, Any, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import BarSize, Choice, Measure, Plain

Installation = Annotated[Literal["driven", "bored", "cfa"], Choice()]
PlasticMoment = Annotated[float, Measure("moment", above=0)]
SteelStrength = Annotated[float, Measure("stress", least=150e3, most=1000e3)]
Bar = Annotated[float, BarSize("movement", least=0.005, most=0.06)]
INSTALLATION = (
    "How the pile is installed: driven, bored or by continuous flight auger. It selects the capacity rules and "
    "the design factors."
)
PLASTIC_MOMENT = (
    "The bending moment at which the pile forms a plastic hinge. If omitted, it is calculated from the "
    "reinforcement or the steel strength; without those there is no limit."
)
STEEL_STRENGTH = "Yield strength of a steel pile."
REINFORCEMENT = (
    "The reinforcement cage of a concrete pile. A single pile or a group on `springs` can then crack and yield, "
    "but other piles stay elastic."
)


def _bars(value: Any) -> int:
    number = Measure("number", least=4, most=400).number(value)
    if number % 1:
        raise ValueError(f"is {number:g}. Give a whole number.")
    return int(number)


class Reinforcement(Table):
    """The reinforcement cage of a concrete pile."""

    bars: Annotated[int, Plain(_bars)] = required("The number of main bars, evenly spaced around the pile.")
    bar_diameter: Bar = required('The diameter of the main bars, or a size such as "#8" or "H25".')
    cover: Annotated[float, Measure("movement", least=0.01, most=0.3)] = required(
        "The concrete cover to the main bars. It is the cover to the links plus the link diameter."
    )
    concrete_strength: Annotated[float, Measure("stress", least=12e3, most=90e3)] = required(
        "The cylinder strength of the concrete."
    )
    steel_strength: SteelStrength = required("Yield strength of the bars and links.")
    link_diameter: Bar | None = optional(
        "The bar diameter of the links or the spiral. If omitted, a design check is reported as incomplete."
    )
    link_spacing: Annotated[float, Measure("movement", least=0.02, most=1)] | None = optional(
        "The spacing of the links along the pile."
    )


STRENGTH_KEYS = ("plastic_moment", "steel_strength", "reinforcement")


def has_strength(pile: Table) -> bool:
    """Whether a pile gives any of `STRENGTH_KEYS`, or one of its sections or of its list of piles does."""
    parts = (pile, *vars(pile).get("sections", ()), *vars(pile).get("piles", ()))
    return any(any(map(vars(part).get, STRENGTH_KEYS)) for part in parts)
