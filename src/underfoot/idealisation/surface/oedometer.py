"""The oedometer method: Boussinesq's vertical stress, with each layer's own one-dimensional compression."""

from functools import partial

import numpy as np

from underfoot.arrays import Floats
from underfoot.elements.footprint import Footprint
from underfoot.errors import refuse
from underfoot.ground.profile import Stratum
from underfoot.ground.surface.kernel import Kernel
from underfoot.ground.surface.oedometric import Oedometric, Site
from underfoot.ground.surface.surface import Surface
from underfoot.ground.surface.verticals import Base, Columns
from underfoot.idealisation import boreholes
from underfoot.idealisation.columns import Strata
from underfoot.idealisation.profile import strata_below
from underfoot.idealisation.surface.excavation import removed_stresses
from underfoot.idealisation.surface.half_space import refuse_plane_strain
from underfoot.idealisation.surface.levels import stepped_cells
from underfoot.idealisation.surface.model import DEEPER_GROUND, Setting, SurfaceModel, lay_continuum
from underfoot.idealisation.surface.reloading import reloads
from underfoot.text import layers_named

_PURPOSE = 'the "oedometer" model'
USUAL_STRESS = 50.0  # kPa: a rise at which the stiffness serves to size the mesh


class OedometerModel(SurfaceModel):
    is_continuum = True
    follows_levels = True

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        ground = setting.ground
        notes = setting.notes
        if setting.analysis.term == "immediate":
            raise refuse("analysis.term", f'is "immediate", but {_PURPOSE} settles only as it drains. Use "layered".')
        if setting.analysis.term == "consolidating" and (setting.levels or ground.boreholes or reloads(setting)):
            raise refuse(
                "analysis.term",
                f'is "consolidating", which {_PURPOSE} cannot follow with boreholes, a reloading_modulus or a base at '
                'several levels. Use "long", or the "layered" model.',
            )
        if ground.boreholes:
            boreholes.refuse_shallow_base(ground, setting.depths[-1])
            if setting.plane_strain and not boreholes.is_level(ground):
                raise refuse("analysis.plane_strain", "cannot follow boreholes that differ. Remove one of them.")
        deepest = boreholes.deepest_ground(ground) if ground.boreholes else ground
        strata = strata_below(deepest, setting.depth, notes, _PURPOSE)
        refuse_plane_strain(setting, strata[-1].bottom)
        _refuse_no_stiffness(strata)
        places = np.array([(hole.x, hole.y) for hole in ground.boreholes] or [tuple(setting.origin)]) - setting.origin
        self._columns = self.columns_at(places, np.full(len(places), setting.depth))
        notes.use("analysis", "term")
        notes.describe(
            "Under each place the vertical stress is Boussinesq's, whatever the layering, and the ground compresses "
            "as in an oedometer: on Cs up to its preconsolidation stress and on Cc beyond, or else by its mv. The "
            "strain is integrated over depth, with no cut-off."
        )
        notes.assume(
            "Settlement is that of one-dimensional compression. Nothing is added for undrained shear, or taken away "
            "by Skempton and Bjerrum's factor."
        )
        if setting.levels:
            notes.assume("Each part of the base stresses only the ground below its own level.")
        warn_of_endless_clay(setting)
        self._note_precedence([stratum.number for stratum in strata])

    def _note_precedence(self, numbers: list[int]) -> None:
        layers = {number: self.setting.ground.layers[number - 1] for number in numbers}
        both = [number for number, layer in layers.items() if layer.compression_index and (layer.mv or layer.modulus)]
        if both:
            self.setting.notes.assume(f"In {layers_named(both)}, compression_index is used, and not mv or modulus.")

    def columns_at(self, places: Floats, founding: Floats) -> Columns:
        """The ground under places in the analysis's coordinates. Where all are alike, one row serves."""
        setting = self.setting
        if not setting.ground.boreholes and not np.ptp(founding):
            places, founding = places[:1], founding[:1]
        strata = Strata(setting.ground, boreholes.bottoms_at(setting.ground, places + setting.origin), setting.notes)
        return strata.columns(founding, setting.width)

    def compliance(self, wavenumbers: Floats) -> Floats:
        """At a usual stress. Under a pressure cos(kx), the vertical stress is (1 + kz) e^(−kz)."""
        columns = self._columns
        scaled = wavenumbers[:, None, None] * np.maximum(columns.depths - self.setting.depth, 0)
        secants = columns.compression.secants(np.full(columns.depths.shape, USUAL_STRESS))
        return np.asarray(((1 + scaled) * np.exp(-scaled) * secants * columns.thicknesses).sum(axis=2).mean(axis=1))

    def lay(self, footprint: Footprint) -> Surface:
        setting = self.setting
        if setting.levels:
            contact, levels = stepped_cells(setting.levels, footprint)
        else:
            contact = lay_continuum(setting, footprint, Kernel(1.0)).contact
            levels = np.zeros(len(contact.areas), dtype=int)
        if setting.ground.boreholes:
            _note_boreholes(setting, footprint.nodal.points)
        base = Base(contact, np.array(setting.depths)[levels], setting.plane_strain)
        site = Site(base, self.columns_at, partial(self._dug, base))
        if not site.under_base.columns.thicknesses.sum(axis=1).all():
            raise refuse("ground.layers", "leave nothing between a part of the base and the rigid base. Extend them.")
        return Oedometric(site, np.zeros(len(contact.areas)))

    def _dug(self, base: Base) -> Floats:
        setting = self.setting
        return np.interp(base.depths, setting.depths, removed_stresses(setting, "the heave", effective=True))


def warn_of_endless_clay(setting: Setting) -> None:
    ground = setting.ground
    if ground.layers[-1].compression_index and "base" not in ground.model_fields_set:
        setting.notes.warn(
            f"The last layer goes on compressing by its compression_index below the "
            f"{setting.notes.show(ground.layers[-1].bottom, 'length')} at which the described ground ends. "
            f"{DEEPER_GROUND}"
        )


def _note_boreholes(setting: Setting, places: Floats) -> None:
    notes = setting.notes
    boreholes.note_boreholes(setting.ground, places + setting.origin, notes)
    notes.describe("Each place settles by its own layers, and by its own effective stresses.")
    if setting.depths[-1] and setting.analysis.excavation_relief:
        notes.assume("The weight of the excavated ground is that of the layers' own bottoms.")


def _refuse_no_stiffness(strata: list[Stratum]) -> None:
    for stratum in strata:
        layer = stratum.layer
        if stratum.starts_at_zero and not (layer.compression_index or (layer.mv and min(layer.mv))):
            raise refuse(f"{stratum.key}.modulus", "is zero at its top, which settles without limit. Raise it.")
