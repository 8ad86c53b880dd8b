"""What a chart of capacity against length shows."""

from typing import Annotated, Literal

from underfoot.project.schema.table import Table, optional
from underfoot.project.schema.values import Choice, Length, Measure, Point

Method = Annotated[
    Literal["own", "cone", "unified", "lcpc", "koppejan", "spt", "meyerhof", "decourt", "pressuremeter", "alpha-beta"],
    Choice(),
]


class Capacity(Table):
    """The options of the pile capacity chart. It varies the diameter and length of the project's pile."""

    diameters: tuple[Length, ...] = optional(
        "Up to four pile diameters to compare. If omitted, the diameter of the project's pile is used.", ()
    )
    methods: tuple[Method, ...] = optional(
        "The capacity methods to compare. Each replaces the layers' t-z and q-z laws, except `own`, which keeps them "
        "and is the default.",
        (),
    )
    lengths: Annotated[Point, Measure("length", "pair", least=0.1, most=1000)] | None = optional(
        "The range of pile lengths, as [shortest, longest]. If omitted, it runs from three diameters to the depth to "
        "which the ground is known."
    )
