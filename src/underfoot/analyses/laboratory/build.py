"""Takes a sample from a layer, and checks the conditions of its tests."""

from dataclasses import dataclass

import numpy as np

from underfoot.errors import refuse
from underfoot.ground.materials.cam_clay import CamClay
from underfoot.idealisation.soil import Soil
from underfoot.notes import Notes
from underfoot.project.project import Project
from underfoot.project.schema.ground import Layer
from underfoot.project.schema.values import Measure, read_amount
from underfoot.text import listed, quoted

_LAW_OF_STRENGTH = {"friction_angle": "mohr-coulomb", "undrained_strength": "tresca"}


@dataclass(frozen=True)
class Sample:
    soil: Soil
    confining_pressure: float
    strain: float  # axial, at the end of a triaxial test


def _warn_of_no_law(layer: Layer, number: int, notes: Notes) -> None:
    """A strength among a layer's keys does not make its material fail."""
    laws = {key: law for key, law in _LAW_OF_STRENGTH.items() if np.any(getattr(layer, key))}
    ignored = f", whatever its {listed(key.replace('_', ' ') for key in laws)}" if laws else ""
    mend = listed(map(quoted, laws.values()), "or") or "a law with a strength"
    notes.warn(
        f"Layer {number} has no material law, so the sample is elastic and never fails{ignored}. Only the slopes of "
        f"the curves have meaning, and the peak stress is no strength. "
        f"Set ground.layers[{number}].material.law to {mend}."
    )


def sample_of(project: Project, number: int, pressure: float | str, strain: float, notes: Notes) -> Sample:
    """A sample from the middle of a layer, counted from 1."""
    layers = project.ground.layers
    if number not in range(1, len(layers) + 1):
        raise refuse("layer", f"is {number}, and the project has {len(layers)} layers. Count them from 1, at the top.")
    confining = read_amount("pressure", pressure, Measure("pressure", least=1, most=1e5))
    notes.parameter("confining_pressure", confining, "pressure")
    strain = read_amount("strain", strain, Measure("number", least=1e-6, most=0.5))
    soil = Soil(layers[number - 1], f"ground.layers[{number}]", notes)
    material, _ = soil.sample(confining)
    if isinstance(material, CamClay):
        notes.parameter("critical_stress_ratio", float(np.mean(material.critical_ratio)), "number")
    notes.assume(
        f"The sample is from the middle of layer {number}. Of the project, only its "
        f"{listed(list(soil.values))} are used."
    )
    if soil.law in ("tresca", "hyperbolic"):
        notes.assume("This law's strength is undrained, so only the deviator stress of the undrained test has meaning.")
    if not layers[number - 1].material:
        _warn_of_no_law(layers[number - 1], number, notes)
    return Sample(soil, confining, strain)
