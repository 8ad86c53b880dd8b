"""What a surface model is, and what it is told about the problem."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from underfoot.arrays import Floats
from underfoot.elements.footprint import BeamFootprint, Footprint
from underfoot.errors import refuse
from underfoot.ground.profile import Profile
from underfoot.ground.surface.continuum import Continuum
from underfoot.ground.surface.kernel import Kernel, TabulatedKernel
from underfoot.ground.surface.surface import Surface
from underfoot.idealisation.profile import elastic_profile, sliced, strata_below
from underfoot.idealisation.surface.levels import Levels, lay_stepped
from underfoot.notes import Notes
from underfoot.project.schema.analysis import Analysis
from underfoot.project.schema.ground import Ground

# The default base is a half-space already. Giving it says that the engineer has thought about it.
DEEPER_GROUND = (
    'Describe deeper ground, or set base to "rigid" if rock lies there. If you know that the layer does continue, '
    'confirm it by choosing base = "half-space" in place of the default: the numbers stay, and this warning goes.'
)


@dataclass(frozen=True)
class Setting:
    """The site, the settings, and the size and stiffness of the foundation."""

    ground: Ground
    analysis: Analysis
    notes: Notes
    is_beam: bool
    depth: float  # of the shallowest part of the base
    area: float
    length: float
    width: float
    rigidity: float | None  # bending stiffness for each unit of width; None unless elastic
    origin: Floats  # of the analysis's own coordinates, in the project's
    calibrate: Callable[[], float]  # the subgrade modulus that gives the layered solution's mean settlement
    levels: Levels | None = None  # if the base has more than one
    designed: bool = False  # a code's checks judge sliding and flotation

    @property
    def depths(self) -> tuple[float, ...]:
        """Of each level of the base, from the shallowest down."""
        return self.levels.depths if self.levels else (self.depth,)

    def at_each_level(self) -> list["Setting"]:
        """As if the whole base were at each of its levels in turn."""
        return [replace(self, depth=depth, levels=None) for depth in self.depths]

    @property
    def plane_strain(self) -> bool:
        return self.is_beam and self.analysis.plane_strain

    @property
    def radius(self) -> float:
        """The radius of the circle with the foundation's area."""
        return float(np.sqrt(self.area / np.pi))

    def profile(self, purpose: str | None = None, base: str | None = None) -> Profile:
        """The elastic ground below the foundation. Faults name the `purpose`, and `base` replaces the ground's."""
        purpose = purpose or f'the "{self.analysis.model}" model'
        ground = self.ground.replace(base=base) if base else self.ground
        if self.analysis.term == "consolidating":  # the drained limit, which is not what the results show
            return sliced(strata_below(ground, self.depth, self.notes, purpose), False, self.notes, purpose)
        return elastic_profile(ground, self.depth, self.analysis.term == "immediate", self.notes, purpose)


def lay_continuum(setting: Setting, footprint: Footprint, kernel: Kernel) -> Continuum:
    """Ground with this kernel under the footprint's cells, with a beam's contact as the settings choose."""
    if not isinstance(footprint, BeamFootprint):
        return Continuum(kernel, footprint.cells(), setting.plane_strain)
    centreline = setting.analysis.contact == "centreline"
    if not setting.plane_strain:
        setting.notes.use("analysis", "contact")
        setting.notes.assume(
            "Pressure is uniform across the beam, and settlement is matched on its axis."
            if centreline
            else "The beam is rigid across its width and does not twist."
        )
    return Continuum(kernel, footprint.cells(whole_width=centreline or setting.plane_strain), setting.plane_strain)


def lay_levels(setting: Setting, footprint: Footprint, profiles: Sequence[Profile]) -> Surface:
    """Elastic ground under a base at several levels, with a profile for each."""
    assert setting.levels
    setting.notes.describe(
        "Two parts of the base interact through the ground below the shallower of their levels, by the exact "
        "settlement at the depth of the other. This is an approximation: the ground beside a deeper part, above its "
        "level, does nothing to stiffen the ground under it."
    )
    return lay_stepped(setting.levels, profiles, footprint)


class SurfaceModel(ABC):
    """How the ground surface answers pressure. A new model needs only `compliance`."""

    retardation_time: float | None = None  # of a Kelvin-Voigt ground
    is_continuum = False  # known to be laid as graded cells, which a coarse mesh serves
    follows_levels = False  # `lay` puts each part of the base on the ground below its own level

    def __init__(self, setting: Setting) -> None:
        """Reads the model's parameters. Raises InputError if they do not suffice."""
        self.setting = setting
        if setting.levels and not self.follows_levels:
            raise refuse(
                setting.levels.key,
                f'gives the base a second level, which the "{setting.analysis.model}" model cannot follow. '
                'Use "layered" or "winkler", or give the whole base one depth.',
            )

    @abstractmethod
    def compliance(self, wavenumbers: Floats) -> Floats:
        """Settlement in m for each kPa, when the pressure is a wave cos(kx) over the whole surface. k is in 1/m."""

    def check_compliance(self) -> None:
        """Refuses a model that gives no value for each wavenumber, or that rises under a downward load."""
        # Longer waves than these are left out, since layers that cannot change volume give them only rounding.
        wavenumbers = np.geomspace(1e-2, 1e2, 9)
        values = np.asarray(self.compliance(wavenumbers))
        if values.shape != wavenumbers.shape or not np.isfinite(values).all() or values.min() < -1e-9 * values.max():
            raise refuse(
                "analysis.model",
                "has a compliance that is negative, not finite, or not one value for each wavenumber. Mend its method.",
            )

    def lay(self, footprint: Footprint) -> Surface:
        """The ground under this footprint, as a solver meets it. By default it is a continuum."""
        return lay_continuum(self.setting, footprint, TabulatedKernel(self.compliance))

    def shear_profile(self) -> Profile | None:
        """The elastic ground that carries shear on the base, if the model has any."""
        return None

    def longest_element(self) -> float:
        """The size above which elements no longer resolve the ground."""
        return np.inf

    def own_element(self) -> float | None:
        """The element size that the model's data were made for."""
        return None

    def outlines(self) -> list[Floats]:
        """Polygons, in the project's coordinates, along whose sides the ground changes."""
        return []

    def bending_length(self, rigidity: float) -> float:
        """The length over which a plate of this rigidity spreads a load: where it is as stiff as the ground."""
        wavenumbers = np.geomspace(1e-4, 1e3, 141)
        plate_over_ground = rigidity * wavenumbers**4 * self.compliance(wavenumbers)
        log_ratios = np.maximum.accumulate(np.log(np.maximum(plate_over_ground, 1e-300)))
        return float(np.exp(-np.interp(0, log_ratios, np.log(wavenumbers))))


MakeModel = Callable[[Setting], SurfaceModel]
