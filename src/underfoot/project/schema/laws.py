"""A layer's material, and the kinds of value that it shares with the laws of springs."""

from collections.abc import Mapping
from typing import Annotated, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Measure,
    Modulus,
    Number,
    Point,
    Rows,
    Sealed,
)

Positive = Annotated[float, Measure("number", above=0)]
Share = Annotated[float, Measure("number", above=0, most=1)]
Soil = Annotated[Literal["fine", "granular"], Choice()]
Parameters = Annotated[Mapping[str, Number], Sealed()]
_MOVEMENT = Measure("movement", least=0)
LinePoints = Annotated[tuple[Point, ...], Rows((_MOVEMENT, Measure("force per length", least=0)), 1, "[[y, p], ...]")]
StressPoints = Annotated[
    tuple[Point, ...], Rows((_MOVEMENT, Measure("pressure", least=0)), 1, "[[movement, stress], ...]")
]
POINTS = (
    "For `table`, the points of your own curve. The curve starts at the origin, and is level beyond the last point."
)
BOTTOM = "For `table`, the curve at the bottom of the layer, if it differs from the curve at the top."
PARAMETERS = "Named numbers for a law of your own that you have added from Python."


class MaterialLaw(Table):
    """The stress-strain law of a layer in finite element models. Stiffness and strength come from the layer."""

    law: Annotated[
        Literal["elastic", "hyperbolic", "tresca", "mohr-coulomb", "cam-clay", "cjs-1", "cjs-2"], Choice()
    ] = required(
        "The stress-strain law. `continuum` accepts `elastic`, `hyperbolic`, `tresca` and `mohr-coulomb`; `solid` and "
        "element tests accept every law."
    )
    dilation_angle: Annotated[float, Measure("angle", least=0, most=60)] | None = optional(
        "For `mohr-coulomb`, the angle of dilation ψ. If omitted, it is 0."
    )
    tensile_strength: Annotated[float, Measure("pressure", least=0)] | None = optional(
        "For `mohr-coulomb`, the tensile strength. If omitted, it is 0."
    )
    overconsolidation_ratio: Annotated[float, Measure("number", least=1, most=100)] | None = optional(
        "For `cam-clay`, the overconsolidation ratio. Give it instead of the layer's `preconsolidation_margin`."
    )
    failure_radius: Annotated[float, Measure("number", least=0.01, most=0.6)] | None = optional(
        "For `cjs-1` and `cjs-2`, the radius Rm of the yield surface at failure."
    )
    asymmetry: Annotated[float, Measure("number", least=0, most=0.95)] | None = optional(
        "For `cjs-1` and `cjs-2`, the parameter γ, which makes the soil weaker in extension than in compression."
    )
    dilatancy: Annotated[float, Measure("number", least=-5, most=5)] | None = optional(
        "For `cjs-1` and `cjs-2`, the dilatancy parameter β. It is negative for a soil that dilates at failure."
    )
    shear_modulus: Modulus | None = optional("For `cjs-2`, the elastic shear modulus G0 at a mean stress of 100 kPa.")
    bulk_modulus: Modulus | None = optional("For `cjs-2`, the elastic bulk modulus K0e at a mean stress of 100 kPa.")
    plastic_modulus: Modulus | None = optional("For `cjs-2`, the plastic bulk modulus K0p at a mean stress of 100 kPa.")
    exponent: Annotated[float, Measure("number", least=0, most=0.95)] | None = optional(
        "For `cjs-2`, the power n of the mean stress with which the moduli grow."
    )
    characteristic_radius: Share | None = optional(
        "For `cjs-2`, the radius Rc of the yield surface at which contraction changes to dilation."
    )
    hardening: Annotated[float, Measure("compressibility", above=0)] | None = optional(
        "For `cjs-2`, the parameter A, which sets how quickly the yield surface grows."
    )
