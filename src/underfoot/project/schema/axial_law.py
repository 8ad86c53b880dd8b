"""The springs that a layer gives a pile's shaft and its tip."""

from typing import Annotated

from underfoot.project.schema.laws import BOTTOM, PARAMETERS, POINTS, Parameters, Positive, Share, Soil, StressPoints
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Measure, StrengthRange, Word


class AxialLaw(Table):
    """A t-z or q-z curve: the stress on a pile's shaft or tip against the pile's settlement."""

    law: Word = required(
        "The rule for the curve. From in-situ tests: `cone`, `spt` or `pressuremeter`. From soil or rock strength: "
        "`alpha`, `beta`, `rock-socket`, `api-clay` or `api-sand`. From your values: `linear`, `bilinear`, "
        "`parabolic` (shaft only), `frank-zhao`, `table` or `none`."
    )
    method: Word | None = optional(
        "The design method: `unified`, `lcpc` or `koppejan` for `cone`, and `meyerhof`, `fhwa` or `decourt` for "
        "`spt`. If omitted, it is chosen to suit the pile and the soil."
    )
    factor: Annotated[float, Measure("number", above=0, most=10)] | None = optional(
        "For `alpha` or `beta` on the shaft, the coefficient α or β; if omitted, it is chosen to suit the pile and "
        "the soil. For `cone`, `spt` or `pressuremeter`, a multiplier on the resistance, as found from a load test; "
        "if omitted, it is 1."
    )
    limit: StrengthRange | None = optional(
        "The limiting shaft friction or end bearing pressure. If omitted for `api-sand`, it is API's limit for the "
        "given δ or Nq."
    )
    zeta: Positive = optional(
        "Randolph's factor ζ for the stiffness of the shaft: the natural logarithm of the radius of influence divided "
        "by the pile's radius. It applies to `linear`, `bilinear`, `parabolic` and `rock-socket`.",
        4.0,
    )
    soil: Soil | None = optional("For `frank-zhao`, whether the soil is fine or granular.")
    residual: Share = optional(
        "For `api-clay` on the shaft, the residual friction as a fraction of the peak friction.", 0.9
    )
    earth_pressure: Positive = optional(
        "For `api-sand` on the shaft, the coefficient of lateral earth pressure K.", 0.8
    )
    interface_angle: Annotated[float, Measure("angle", above=0, most=60)] | None = optional(
        "For `api-sand` on the shaft, the angle of friction δ between the pile and the soil."
    )
    bearing_factor: Positive | None = optional(
        "The bearing capacity factor at the tip: Nq for `api-sand` and `beta`, and Nc for `alpha`. For `rock-socket`, "
        "it is the bearing pressure divided by `compressive_strength`."
    )
    compressive_strength: StrengthRange | None = optional(
        "For `rock-socket`, the unconfined compressive strength of the intact rock."
    )
    rqd: Annotated[float, Measure("number", least=0, most=100)] | None = optional(
        "For `rock-socket` on the shaft, the rock quality designation (RQD) of fractured rock, from 0 to 100. If "
        "omitted, the socket is taken as clean and the rock as sound."
    )
    points: StressPoints | None = optional(POINTS)
    bottom_points: StressPoints | None = optional(BOTTOM)
    parameters: Parameters | None = optional(PARAMETERS)
