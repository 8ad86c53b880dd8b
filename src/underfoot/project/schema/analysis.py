"""How the problem is idealised, and how the answer is shown."""

import datetime
from collections.abc import Mapping
from typing import Annotated, Any, Literal

from underfoot.frozen import Frozen
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Coordinate,
    Count,
    Flag,
    Length,
    Measure,
    Outline,
    Plain,
    Rows,
    Sealed,
    Text,
    Word,
    read_label,
)

ESTIMATES = ("calibrated", "vesic", "terzaghi", "madhav")
SoilType = Literal[
    "sand",
    "clay",
    "loose-sand",
    "medium-dense-sand",
    "dense-sand",
    "clayey-medium-dense-sand",
    "silty-medium-dense-sand",
    "clay-to-200-kpa",
    "clay-to-800-kpa",
    "clay-over-800-kpa",
]
SubgradeModulus = Annotated[float, Measure("subgrade modulus", above=0)]
LineStiffness = Annotated[float, Measure("force per length", least=0)]
Duration = Annotated[float, Measure("time", above=0)]
_MAP = Rows(
    (Measure("length"), Measure("length"), Measure("subgrade modulus", least=0)),
    1,
    "[[x, y, modulus], ...]",
)
_HISTORY = Rows((Measure("time", least=0), Measure("number", least=0)), 1, "[[time, factor], ...]")


class SubgradeZone(Table):
    """A part of the base with a different subgrade modulus. Where zones overlap, the later zone applies."""

    outline: Outline | None = optional("For a raft, the corners of the zone.")
    start: Coordinate | None = optional("For a beam, the x coordinate at which the zone starts.")
    end: Coordinate | None = optional("For a beam, the x coordinate at which the zone ends.")
    subgrade_modulus: SubgradeModulus = required("The modulus of subgrade reaction inside the zone.")


class Analysis(Table):
    """The ground model and its settings. The result lists any key that the model does not use."""

    model: Word = required('The ground model, such as "layered" or "winkler".')
    term: Annotated[Literal["long", "immediate", "consolidating"], Choice()] = optional(
        "The drainage condition: `long` is drained and `immediate` is undrained. On `layered`, `consolidating` "
        "follows the change from undrained to drained with time.",
        "long",
    )
    element_size: Length | None = optional(
        "The size of the finite elements away from columns. If omitted, Underfoot chooses a size."
    )
    lift_off: Flag = optional(
        "Whether the foundation can lift off the ground. If it cannot, the ground also takes tension.", True
    )
    pressure_limit: Annotated[float, Measure("pressure", above=0)] | None = optional(
        "The contact pressure at which the ground yields. The pressure cannot rise above this value."
    )
    excavation_relief: Flag = optional(
        "Whether the weight of the excavated ground is subtracted from the pressure that causes settlement.", False
    )
    water_pressure: Flag = optional(
        "Whether water pressure pushes up on a base below the water table. The ground then carries only the remaining "
        "load.",
        False,
    )
    raft_contact: Flag = optional(
        "Whether a piled raft bears on the ground. If it does not, the piles carry all of the load.", True
    )
    plane_strain: Flag = optional(
        "Whether a beam is treated as a slice of a long strip, so that no load spreads into the ground beside it.",
        False,
    )
    contact: Annotated[Literal["rigid", "centreline"], Choice()] = optional(
        "How a beam bears on continuous ground. With `rigid` it settles equally across its width; with `centreline` "
        "the pressure is uniform across the width, and the beam follows the ground on its axis.",
        "rigid",
    )
    averaging_width: Length | None = optional(
        "The width over which peak values that depend on the mesh are averaged. If omitted, it is the thickness of "
        "the foundation."
    )
    distortion_limit: Annotated[float, Measure("slope", above=0, most=0.1)] = optional(
        'The limit on angular distortion between neighbouring columns, as a number or as "1/500".', 1 / 500
    )
    distortion_cases: tuple[Text, ...] = optional(
        "The combinations in which angular distortion is compared with its limit. If omitted, all combinations are "
        "compared.",
        (),
    )
    subgrade_modulus: Annotated[float | str, Measure("subgrade modulus", above=0, names=ESTIMATES)] | None = optional(
        "The modulus of subgrade reaction k of the springs, or the name of a method that estimates it. In `kerr`, it "
        "is the modulus of the lower springs."
    )
    subgrade_zones: tuple[SubgradeZone, ...] = optional(
        "For `winkler`, parts of the base that have a different subgrade modulus.", ()
    )
    subgrade_map: Annotated[tuple[tuple[float, ...], ...], _MAP] | None = optional(
        "For `winkler`, a subgrade modulus that varies in plan. Give rows of x, y and modulus, or the name of a CSV "
        "or XLSX file that holds them."
    )
    soil_type: Annotated[SoilType, Choice()] | None = optional(
        "The type of soil, for the `terzaghi` and `madhav` estimates of the subgrade modulus."
    )
    plate_modulus: SubgradeModulus | None = optional(
        "The subgrade modulus measured in a plate load test, for the `terzaghi` estimate."
    )
    plate_width: Length = optional("The width of the plate in the plate load test, for the `terzaghi` estimate.", 0.3)
    bound: Annotated[Literal["lower", "middle", "upper"], Choice()] = optional(
        "Which value to take from the range of subgrade moduli that the `madhav` estimate gives.", "middle"
    )
    ultimate_pressure: Annotated[float, Measure("pressure", above=0)] | None = optional(
        "For `winkler`, the pressure that the springs approach at large settlement. Giving it makes the springs "
        "soften along a hyperbola."
    )
    retardation_time: Duration | None = optional(
        "For `winkler`, the viscosity of the ground divided by its modulus. Giving it makes the springs creep, as a "
        "Kelvin-Voigt material."
    )
    history: Annotated[tuple[tuple[float, ...], ...], _HISTORY] = optional(
        "How the loads change with time in a consolidation or creep analysis, as rows of time and load factor. If "
        "omitted, all loads are applied at time zero.",
        ((0.0, 1.0),),
    )
    histories: Annotated[Mapping[str, Annotated[tuple[tuple[float, ...], ...], _HISTORY]], Sealed()] = optional(
        "Separate load histories for named load cases in a consolidation analysis. The other load cases follow "
        "`history`.",
        Frozen(),
    )
    duration: Duration | None = optional(
        "The time at which consolidation results are reported, or at which a creep analysis ends. If omitted for "
        "creep, it is five retardation times after the load history ends."
    )
    shear_stiffness: LineStiffness | None = optional(
        "The stiffness GH of the shear layer that couples the springs. In `vlasov`, it is the parameter 2t."
    )
    membrane_tension: LineStiffness | None = optional(
        "For `filonenko-borodich`, the tension T in the membrane that couples the springs."
    )
    layer_rigidity: Annotated[float, Measure("moment", least=0)] | None = optional(
        "For `hetenyi`, the flexural rigidity D of the layer that couples the springs."
    )
    upper_modulus: SubgradeModulus | None = optional("For `kerr`, the modulus k1 of the springs above the shear layer.")
    shear_capacity: Annotated[float, Measure("force per length", above=0)] | None = optional(
        "For `kerr`, the shear force per unit length at which the shear layer yields."
    )
    decay: Annotated[float | str, Measure("number", least=0, most=100, names=("linear", "iterate"))] = optional(
        "For `vlasov`, how quickly settlement dies away with depth. Give the parameter γ, or `linear` for a thin "
        "layer, or `iterate` to have it calculated.",
        "iterate",
    )
    layering: Annotated[Literal["none", "georgiadis"], Choice()] = optional(
        "How the p-y curves of a pile allow for the layers above. With `none` they use the true depth, and with "
        "`georgiadis` an equivalent depth.",
        "none",
    )
    second_order: Flag = optional(
        "Whether the axial force in a pile acts on its deflected shape (the P-delta effect).", True
    )
    shear_deformation: Flag = optional("Whether a pile deforms in shear as well as in bending.", False)
    group_effects: Flag = optional("Whether the piles of a group affect each other through the ground.", True)
    p_multipliers: Annotated[Literal["fhwa", "reese-van-impe"], Choice()] = optional(
        "The rule that reduces the lateral resistance of closely spaced piles. `fhwa` works by rows of piles, and "
        "`reese-van-impe` by pairs of piles.",
        "fhwa",
    )
    interface: Annotated[Literal["bonded", "frictional", "smooth"], Choice()] = optional(
        "The contact between the foundation and the ground. If omitted, it is bonded in `continuum`, and frictional "
        "in `solid` and under horizontal load on `layered` and `half-space`.",
        "bonded",
    )
    gapping: Flag = optional(
        "Whether a gap opens where a frictional or smooth interface would be in tension. It applies to `continuum`, "
        "and to inclusions in `solid`.",
        True,
    )
    side_contact: Flag = optional(
        "For `solid`, whether the sides of an embedded footing or raft bear on the ground.", False
    )
    mesh_check: Flag = optional(
        "For `solid`, whether to run again on a coarser mesh to estimate the error due to the mesh.", True
    )
    harmonics: Count | None = optional(
        "For `continuum`, the highest Fourier harmonic around the axis. If omitted, harmonics are added until the "
        "result converges."
    )
    refinement: Annotated[float, Measure("number", least=0.5, most=8)] = optional(
        "A number that divides the size of every element: 0.5 is coarse and 1.5 is fine. It applies to `continuum`, "
        "to `solid`, and to a pile or a group on `layered`.",
        1.0,
    )
    block_friction: Annotated[Literal["drained", "undrained"], Choice()] = optional(
        "For `simplified`, the soil strength that limits friction on the sides of the block of inclusions. Dias and "
        "Simon use the undrained strength.",
        "drained",
    )
    inclusion_head: Annotated[Literal["envelope", "free", "held"], Choice()] = optional(
        "For `simplified`, the shear force on the head of an inclusion. `free` is no shear, `held` is the shear that "
        "makes the head move with the soil, and `envelope` is the worst over that range.",
        "envelope",
    )
    inclusion_tip: Annotated[Literal["free", "pinned", "fixed"], Choice()] = optional(
        "For `simplified`, the restraint at the tip of an inclusion. A pinned tip moves sideways with the ground, and "
        "a fixed tip also rotates with it.",
        "free",
    )
    target_factor: Annotated[float, Measure("number", least=1, most=20)] = optional(
        "For `punching`, the factor of safety for which the least thickness of fill is found.", 3.0
    )
    influence_radius: Length | None = optional(
        "The distance beyond which a pile causes no settlement of the ground. If omitted, Randolph and Wroth's value "
        "is used."
    )


def _read_entry(value: Any) -> str:
    """TOML reads a date or a job's number as other than text, unless it is in quotes."""
    return value.isoformat() if type(value) is datetime.date else read_label(value)


JobEntry = Annotated[str, Plain(_read_entry)]


class Report(Table):
    """How results are shown, and the job details at the top of the report. Missing details are left blank."""

    units: Annotated[Literal["SI", "US"], Choice()] = optional(
        "The units in which the summary, the report and the figures are shown.",
        "SI",
    )
    full: Flag = optional(
        "Whether the report prints every case and all rows of long tables. Otherwise it prints the envelopes and the "
        "governing cases.",
        False,
    )
    project: JobEntry | None = optional("The name of the project that this calculation is part of.")
    number: JobEntry | None = optional("The job number.")
    by: JobEntry | None = optional("Who made the calculation.")
    checked: JobEntry | None = optional("Who checked the calculation.")
    date: JobEntry | None = optional("The date of the calculation. It is never taken from the clock.")
    version: JobEntry | None = optional("The revision of the calculation, such as P1.")
