"""Facts about the site."""

from typing import Annotated, Literal

from underfoot.project.schema.axial_law import AxialLaw
from underfoot.project.schema.boreholes import Borehole
from underfoot.project.schema.lateral_law import LateralLaw
from underfoot.project.schema.laws import MaterialLaw, Positive
from underfoot.project.schema.seepage import Drains
from underfoot.project.schema.soundings import Sounding
from underfoot.project.schema.sources import Source
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import (
    Choice,
    Coordinate,
    Flag,
    Length,
    Measure,
    ModulusRange,
    Point,
    Poisson,
    StrengthRange,
    Text,
    UnitWeight,
)


class Layer(Table):
    """One layer of soil or rock. A property given as [top, bottom] varies linearly through the layer."""

    name: Text | None = optional("The name of the layer in the report.")
    soil: Annotated[Literal["peat", "clay", "silt", "sand", "gravel", "chalk", "rock"], Choice()] | None = optional(
        "The type of ground, for pile methods that depend on it. If omitted, it is inferred from the layer's other "
        "properties."
    )
    bottom: Length = required("Depth of the layer's bottom below the ground surface.")
    unit_weight: UnitWeight | None = optional("Total unit weight.")
    modulus: ModulusRange | None = optional("Drained Young's modulus.")
    poisson: Poisson | None = optional("Drained Poisson's ratio, from 0 to 0.5.")
    undrained_modulus: ModulusRange | None = optional("Undrained Young's modulus, for immediate settlement.")
    reloading_modulus: ModulusRange | None = optional(
        "Drained Young's modulus for reloading. It applies until the effective stress removed by excavation has been "
        "replaced."
    )
    small_strain_modulus: ModulusRange | None = optional(
        "The shear modulus at very small strain, G0. If `reference_strain` is also given, the stiffness falls from G0 "
        "as strain grows."
    )
    reference_strain: Annotated[float, Measure("number", above=0, most=0.01)] | None = optional(
        "The shear strain γ0.7, at which the secant shear modulus has fallen to 0.722 G0."
    )
    free_draining: Flag = optional(
        "Whether the layer drains at once, as sand does. It then keeps its drained stiffness under immediate loading.",
        False,
    )
    mv: Annotated[Point, Measure("compressibility", "range", least=0)] | None = optional(
        "The coefficient of volume compressibility, mv."
    )
    compression_index: Positive | None = optional(
        "The compression index Cc: the fall in void ratio for a tenfold rise in effective stress, on first loading."
    )
    swelling_index: Positive | None = optional("The swelling index Cs, which replaces Cc in unloading and reloading.")
    void_ratio: Annotated[Point, Measure("number", "range", above=0, most=30)] | None = optional(
        "The initial void ratio e0, before any load is applied."
    )
    preconsolidation_margin: StrengthRange | None = optional(
        "The preconsolidation pressure minus the present vertical effective stress."
    )
    overconsolidation_ratio: Annotated[Point, Measure("number", "range", least=1, most=100)] | None = optional(
        "The preconsolidation pressure divided by the present vertical effective stress (OCR). Give it instead of "
        "`preconsolidation_margin`."
    )
    consolidation_coefficient: Annotated[float, Measure("diffusivity", above=0)] | None = optional(
        "The coefficient of consolidation cv, based on the drained oedometer modulus. A number without a unit is in "
        'm²/day, so write the unit, as in "2 m2/year".'
    )
    permeability: Annotated[float, Measure("permeability", above=0)] | None = optional(
        "The vertical permeability, which you can give instead of cv. A number without a unit is in m/day, so write "
        'the unit, as in "1e-9 m/s".'
    )
    anisotropy: Annotated[float, Measure("number", least=0.1, most=100)] = optional(
        "The horizontal permeability divided by the vertical permeability.", 1.0
    )
    secondary_compression: Annotated[float, Measure("number", least=0, most=1)] | None = optional(
        "The secondary compression (creep) index Cα: the fall in void ratio for a tenfold increase in time after "
        "consolidation. It needs `void_ratio`."
    )
    negative_friction: Annotated[float, Measure("number", least=0, most=2)] | None = optional(
        "The coefficient K tan δ that limits negative skin friction (downdrag). If omitted, inclusions use 0.15, and "
        "a pile design uses the limit of the `t_z` law, or a typical value if that law has no friction."
    )
    pore_pressure_coefficient: Annotated[float, Measure("number", least=0, most=2)] | None = optional(
        "Skempton's pore pressure coefficient A. If omitted, it is 1/3, the value for elastic soil."
    )
    pressuremeter_modulus: ModulusRange | None = optional("The Ménard modulus from a pressuremeter test.")
    undrained_strength: StrengthRange | None = optional("Undrained shear strength.")
    friction_angle: Annotated[Point, Measure("angle", "range", least=0, most=60)] | None = optional(
        "Effective angle of friction."
    )
    cohesion: StrengthRange | None = optional("Effective cohesion.")
    limit_pressure: StrengthRange | None = optional("Net limit pressure of the pressuremeter test.")
    cone_resistance: StrengthRange | None = optional(
        "The cone resistance qc measured in a cone penetration test (CPT)."
    )
    sleeve_friction: StrengthRange | None = optional(
        "The sleeve friction fs measured in a cone penetration test (CPT)."
    )
    blow_count: Annotated[Point, Measure("number", "range", least=0, most=300)] | None = optional(
        "The blow count N60 of the standard penetration test (SPT), corrected for hammer energy but not for depth."
    )
    relative_density: Annotated[Point, Measure("number", "range", least=0, most=1)] | None = optional(
        "The relative density of a sand, from 0 to 1."
    )
    earth_pressure: Annotated[float, Measure("number", above=0, most=10)] | None = optional(
        "The coefficient of earth pressure at rest, K0. If omitted, it is 1 − sin φ."
    )
    adhesion: StrengthRange | None = optional(
        "For `continuum` and `solid`, the part of the shear strength between the foundation and this layer that does "
        "not depend on pressure."
    )
    interface_angle: Annotated[Point, Measure("angle", "range", least=0, most=80)] | None = optional(
        "For `continuum` and `solid`, the angle of friction between the foundation and this layer."
    )
    material: MaterialLaw | None = optional(
        "The stress-strain law, for `solid`, `continuum` and element tests. If omitted, the layer is elastic."
    )
    p_y: LateralLaw | None = optional("The p-y curve: the layer's resistance to sideways movement of a pile.")
    t_z: AxialLaw | None = optional("The t-z curve: the friction that the layer applies to a pile's shaft.")
    q_z: AxialLaw | None = optional(
        "The q-z curve: the end bearing under a pile's tip. A tip exactly on a boundary bears on the layer below."
    )
    sources: tuple[Source, ...] = optional("A record of where the layer's values came from.", ())


class Ground(Table):
    """The soil layers and the groundwater of the site, or the name of a file that describes them."""

    water_depth: Coordinate | None = optional(
        "The depth of the water table below the ground surface. If omitted, the ground is dry."
    )
    water_unit_weight: UnitWeight = optional("Unit weight of water.", 9.81)
    base: Annotated[Literal["half-space", "rigid"], Choice()] = optional(
        "What lies below the last layer. With `half-space`, that layer continues downward with the properties at its "
        "bottom; `rigid` is a rough rigid base.",
        "half-space",
    )
    layers: tuple[Layer, ...] = optional("The layers of soil or rock, from the surface down.", ())
    boreholes: tuple[Borehole, ...] = optional(
        "The depths of the layers at several places, for ground that varies across the site.", ()
    )
    soundings: tuple[Sounding, ...] = optional("Cone penetration tests (CPT), for piles that use the `cone` laws.", ())
    surface_drains: Flag = optional("Whether water can drain out at the founding level during consolidation.", True)
    base_drains: Flag = optional("Whether water can drain out through a rigid base during consolidation.", False)
    drains: Drains | None = optional("Vertical drains that speed up consolidation, under [ground.drains].")
    sources: tuple[Source, ...] = optional("A record of where values such as `water_depth` came from.", ())
    remarks: tuple[Text, ...] = optional(
        "Notes about the site. They are printed among the warnings of every report.", ()
    )
