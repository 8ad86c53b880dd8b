"""Other levels of the water, and the stages of construction."""

from typing import Annotated

from underfoot.frozen import Frozen
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Coordinate, Depth, Factors, Measure, Text


class WaterLevel(Table):
    """A different water level that applies whenever one load case acts, as in a flood or during dewatering."""

    case: Text = required(
        "The load case that brings this water level. Any factor other than zero switches the level on, and does not "
        "multiply the water pressure."
    )
    depth: Coordinate = required(
        "The depth of the water below the ground surface. It replaces `ground.water_depth` when this load case acts."
    )
    reach: Depth | None = optional(
        "The distance beyond the foundation at which a drawdown falls to zero; if omitted, the water is lowered over "
        "the whole site. With 0, only the uplift on the base is reduced."
    )


class Stage(Table):
    """One construction stage. The stages follow each other in order, and each has its own results."""

    name: Text = required("The name of the stage in the report.")
    factors: Factors = optional(
        "The total factor on each load case at the end of this stage, including load from earlier stages. If omitted, "
        "the stage is the open excavation.",
        Frozen(),
    )
    time: Annotated[float, Measure("time", least=0)] | None = optional("The time at which the stage is complete.")
