"""The springs that a layer sets against a pile's sideways movement."""

from typing import Annotated, Literal

from underfoot.project.schema.laws import (
    BOTTOM,
    PARAMETERS,
    POINTS,
    LinePoints,
    Parameters,
    Share,
    Soil,
)
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Flag, Measure, ModulusRange, StrengthRange, Word


class LateralLaw(Table):
    """A p-y curve: the soil's resistance p per unit length of pile against the pile's deflection y."""

    law: Word = required(
        "The rule for the curve. For sand: `api-sand`, `reese-sand`, `liquefied-sand` or `pisa-sand`. For clay: "
        "`api-clay`, `matlock`, `stiff-clay`, `submerged-stiff-clay` or `pisa-clay`. Others: `linear`, `weak-rock`, "
        "`menard`, `table` or `none`."
    )
    modulus: ModulusRange | None = optional(
        "For `linear`, the resistance per unit length of pile divided by the deflection, p/y."
    )
    gradient: Annotated[float, Measure("subgrade modulus", above=0)] | None = optional(
        "For `linear`, the rate nh at which p/y grows with depth, from zero at the surface."
    )
    initial_modulus: Annotated[float, Measure("subgrade modulus", above=0)] | None = optional(
        "For `api-sand`, `reese-sand` and `submerged-stiff-clay`, the initial modulus of subgrade reaction k. The "
        "curve's initial slope is k times the depth."
    )
    cyclic: Flag = optional(
        "Whether to use the curve for cyclic loading, in the sand and clay laws that have such a curve.", False
    )
    cycles: Annotated[float, Measure("number", least=1, most=1e9)] | None = optional(
        "For `stiff-clay`, the number of load cycles for the cyclic curve."
    )
    strain_50: Share | None = optional("For the clay laws, the strain ε50 at which half of the strength is mobilised.")
    j: Annotated[float, Measure("number", least=0, most=3)] = optional(
        "For the clay laws, Matlock's empirical factor J, which sets how quickly the resistance grows with depth.", 0.5
    )
    compressive_strength: StrengthRange | None = optional(
        "For `weak-rock`, the unconfined compressive strength of the rock."
    )
    rqd: Annotated[float, Measure("number", least=0, most=100)] | None = optional(
        "For `weak-rock`, the rock quality designation (RQD), from 0 to 100."
    )
    rock_strain: Share = optional(
        "For `weak-rock`, the strain factor krm, which scales the deflections of the curve.", 0.0005
    )
    rheology: Share | None = optional("For `menard`, the rheological factor α of the soil.")
    soil: Soil | None = optional(
        "For `menard`, whether the soil is fine or granular. This sets the depth over which resistance is reduced "
        "near the surface."
    )
    creep_pressure: StrengthRange | None = optional(
        "For `menard`, the net creep pressure of the pressuremeter test. If omitted, it is half of the limit pressure."
    )
    action: Annotated[Literal["sustained", "soil-thrust", "short-term", "accidental"], Choice()] = optional(
        "For `menard`, the kind of load that dominates. It sets the slopes and the limit of the curve.", "sustained"
    )
    points: LinePoints | None = optional(POINTS)
    bottom_points: LinePoints | None = optional(BOTTOM)
    parameters: Parameters | None = optional(PARAMETERS)
