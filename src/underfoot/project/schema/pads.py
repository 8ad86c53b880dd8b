"""The rules by which pads are sized."""

from collections.abc import Mapping
from typing import Annotated, Literal, NamedTuple

from underfoot.frozen import Frozen
from underfoot.project.schema.table import Table, optional
from underfoot.project.schema.values import Count, Depth, Measure, Sealed, UnitWeight

Step = Annotated[float, Measure("length", above=0, most=1)]
Side = Annotated[float, Measure("length", above=0, most=30)]
Thickness = Annotated[float, Measure("length", above=0, most=5)]


class Dimensions(NamedTuple):
    """The sizes or the thicknesses that may be built, in m."""

    least: float
    most: float
    step: float


_INCH = 0.0254  # m
_USUAL = {
    "SI": {"size": Dimensions(0.8, 6.0, 0.1), "thickness": Dimensions(0.3, 2.0, 0.05)},
    "US": {
        "size": Dimensions(36 * _INCH, 240 * _INCH, 6 * _INCH),
        "thickness": Dimensions(12 * _INCH, 72 * _INCH, 2 * _INCH),
    },
}


class PadSchedule(Table):
    """One square pad under each column, sized to pass the checks of [design]."""

    types: Count = optional("The largest number of different pad types in the schedule.", 5)
    size_step: Step | None = optional(
        "The step to which the sides of the pads are rounded. If omitted, it is 0.1 m, or 6 in if the report is in US "
        "units."
    )
    least_size: Side | None = optional(
        "The smallest side that a pad may have. If omitted, it is 0.8 m, or 3 ft for US units."
    )
    most_size: Side | None = optional(
        "The largest side that a pad may have. If omitted, it is 6 m, or 20 ft for US units."
    )
    thickness_step: Step | None = optional(
        "The step to which the thicknesses are rounded. If omitted, it is 50 mm, or 2 in for US units."
    )
    least_thickness: Thickness | None = optional(
        "The smallest thickness that a pad may have. If omitted, it is 300 mm, or 12 in for US units."
    )
    most_thickness: Thickness | None = optional(
        "The largest thickness that a pad may have. If omitted, it is 2 m, or 6 ft for US units."
    )
    depths: Annotated[Mapping[str, Depth], Sealed()] = optional(
        "The founding depths of particular pads, by the name of the column. Other pads are at the foundation's depth.",
        Frozen(),
    )
    backfill: UnitWeight | None = optional(
        "The unit weight of the fill on each pad, up to the ground surface, or 0 for no fill. If omitted, the "
        "ground's unit weight is used."
    )

    def dimensions(self, name: Literal["size", "thickness"], units: str) -> Dimensions:
        """With the usual value for each key that is left out."""
        usual = _USUAL[units][name]
        return Dimensions(
            getattr(self, f"least_{name}") or usual.least,
            getattr(self, f"most_{name}") or usual.most,
            getattr(self, f"{name}_step") or usual.step,
        )
