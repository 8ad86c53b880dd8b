"""The code that a design is checked against."""

from collections.abc import Mapping
from typing import Annotated, Literal

from underfoot.frozen import Frozen
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import BarSize, Choice, Count, Factors, Flag, Measure, Point, Rows, Sealed, Text

CaseKind = Literal["permanent", "variable", "snow", "wind"]
AashtoMethod = Literal["driven-alpha", "driven-nordlund", "driven-cone", "drilled-clay", "drilled-sand", "drilled-rock"]
Cut = Annotated[tuple[Point, ...], Rows((Measure("length"), Measure("length")), 2, "[[x, y], [x, y]]")]


class Design(Table):
    """The code checks of a beam, a raft, pads or piles. Without this table, nothing is checked against a code."""

    code: Annotated[Literal["eurocode", "aci"], Choice()] = required(
        "The design codes. `eurocode` uses EN 1990, EN 1997-1 and EN 1992-1-1, and `aci` uses ASCE 7 and ACI 318-19."
    )
    approach: Count = optional("For `eurocode`, the design approach of EN 1997-1: 1, 2 or 3.", 1)
    kinds: Annotated[Mapping[str, Annotated[CaseKind, Choice()]], Sealed()] = optional(
        'The kind of each load case: "permanent", "variable", "snow" (also for roof loads) or "wind". Underfoot '
        "generates the code's load combinations from these.",
        Frozen(),
    )
    reverse_wind: Flag = optional(
        "Whether the generated combinations also apply each wind case in the opposite direction.", True
    )
    ultimate: tuple[Text, ...] = optional(
        "The names of your own factored combinations, for the ultimate limit state.", ()
    )
    service: tuple[Text, ...] = optional(
        "The names of your own combinations for the serviceability limit state. If omitted, all of your combinations "
        "that are not ultimate are used.",
        (),
    )
    factors: Factors = optional(
        "Partial factors and other values that replace those recommended by the code, as in a national annex.", Frozen()
    )
    concrete_strength: Annotated[float, Measure("stress", least=12e3, most=90e3)] | None = optional(
        "The cylinder strength of the concrete, fck or f′c. If omitted, the concrete is not checked."
    )
    steel_strength: Annotated[float, Measure("stress", least=200e3, most=700e3)] | None = optional(
        "The yield strength of the reinforcement. If omitted, it is 500 MPa, or 60 ksi for `aci`."
    )
    cover: Annotated[float, Measure("movement", least=0.01, most=0.3)] | None = optional(
        "The concrete cover to the outer bars, at the top and the bottom. If omitted, it is 75 mm, or 3 in for `aci`."
    )
    bar_diameter: Annotated[float, BarSize("movement", least=0.006, most=0.06)] | None = optional(
        'The diameter of the bars, or a size such as "#6" or "H20"; if omitted, it is 20 mm, or 0.75 in for `aci`. '
        "The mean effective depth is the thickness minus the cover and one bar diameter."
    )
    steel_ratio: Annotated[float, Measure("number", above=0, most=0.04)] | None = optional(
        "The ratio of tension reinforcement, As/(b d), that you will provide to resist shear and punching. If "
        "omitted, the reinforcement needed for bending is used."
    )
    strip_width: Annotated[float, Measure("length", least=0.1, most=100)] | None = optional(
        "For a raft, the width over which moments are averaged to design the reinforcement. If omitted, Underfoot "
        "chooses a width."
    )
    cuts: Annotated[Mapping[str, Cut], Sealed()] = optional(
        "Named section lines, each given by the x and y of its two ends. The total shear, moment and torsion across "
        "each line are reported.",
        Frozen(),
    )
    allowable_pressure: Annotated[float, Measure("pressure", above=0)] | None = optional(
        "The allowable net bearing pressure under service loads, as given in a site investigation report."
    )
    settlement_limit: Annotated[float, Measure("movement", above=0, most=5)] | None = optional(
        "The largest settlement allowed under service loads. If omitted, it is 50 mm, or 2 in for `aci`."
    )
    deflection_limit: Annotated[float, Measure("movement", above=0, most=5)] | None = optional(
        "The largest sideways movement of a pile head allowed under service loads. If omitted, it is 25 mm, or 1 in "
        "for `aci`."
    )
    resistance_factors: Annotated[AashtoMethod, Choice()] | None = optional(
        "For piles with `aci`, naming a method selects AASHTO's load and resistance factors, chosen for each layer's "
        "soil and law or else for this method. If omitted, factors of safety are applied to service loads."
    )
    load_tests: tuple[Annotated[float, Measure("force", above=0)], ...] = optional(
        "For piles with `eurocode`, the compression capacity measured in each static load test on a similar pile. "
        "These replace the calculated capacity.",
        (),
    )
    tilt_limit: Annotated[float, Measure("slope", above=0, most=0.1)] = optional(
        "The largest tilt of the whole foundation allowed under service loads.", 1 / 500
    )
