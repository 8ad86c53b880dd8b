"""What was measured, and what to adjust to match it."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from underfoot.project.schema.observed import Date, ObservedPoint
from underfoot.project.schema.table import Table, optional
from underfoot.project.schema.values import Choice, Flag, Measure, Point, Rows, Text


class Fit(Table):
    """A pile load test or the observed settlements of a beam or a raft, and the inputs to adjust to match them."""

    direction: Annotated[Literal["axial", "lateral"], Choice()] | None = optional(
        "The direction in which the test pile was loaded."
    )
    readings: Annotated[
        tuple[Point, ...], Rows((Measure("force"), Measure("movement")), 1, "[[load, movement], ...]")
    ] = optional(
        "The readings of a pile test in the order measured, both negative in tension. Give rows of load and movement, "
        "or the name of a CSV or XLSX file, or a table with `file` and the names of the file's columns.",
        (),
    )
    times: tuple[Annotated[float, Measure("time", least=0)], ...] = optional(
        "The time of each reading of a pile test, from the start of the test or of each hold at constant load. Times "
        "in a file of readings are read automatically.",
        (),
    )
    parameters: tuple[Text, ...] = optional(
        'The inputs to adjust, such as "ground.layers[1].t_z.limit". For a beam or a raft, the defaults are '
        '"stiffness" and "cv", which each multiply that property in every layer.',
        (),
    )
    measured_at: Annotated[Literal["head", "ground"], Choice()] = optional(
        "Where the movement of the test pile was measured: at its head or at the ground surface.", "head"
    )
    settlements: tuple[ObservedPoint, ...] = optional(
        "For a beam or a raft, the settlement readings at each point, or the name of a CSV or XLSX file that holds "
        "them.",
        (),
    )
    start: Date | None = optional(
        "The date on which loading began, which is day 0. It is needed if the file of settlements has dates."
    )
    case: Text | None = optional(
        "The load combination that acted while the settlements were measured. It is needed if there are several."
    )
    upward: Flag = optional(
        "Whether the readings are positive upward. This is so if they are levels, or if they give settlement as "
        "negative.",
        False,
    )

    @model_validator(mode="after")
    def _one_time_a_reading(self) -> Self:
        if self.times and len(self.times) != len(self.readings):
            counts = f"{len(self.times)} times for {len(self.readings)} readings of a load test"
            raise ValueError(f"has {counts}. Give one time for each, or remove times.")
        return self
