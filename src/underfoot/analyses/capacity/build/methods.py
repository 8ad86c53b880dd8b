"""The grounds of a chart: the project's, with each method in place of its laws, and one sounding at a time."""

from typing import NamedTuple

import numpy as np

from underfoot.errors import InputError, refuse
from underfoot.ground.curves.curve import Kind
from underfoot.idealisation.column import SoilColumn
from underfoot.idealisation.curves.installed import Installed
from underfoot.idealisation.curves.suiting import is_calibrated, judged_soil
from underfoot.notes import Notes
from underfoot.project.schema.axial_law import AxialLaw
from underfoot.project.schema.ground import Ground, Layer
from underfoot.text import listed, quoted

_KINDS: tuple[Kind, ...] = ("t_z", "q_z")
_LAWS = {"unified": "cone", "lcpc": "cone", "koppejan": "cone", "meyerhof": "spt", "decourt": "spt"}
_KEPT = ("none", "rock-socket")  # no method takes their place


class Source(NamedTuple):
    """One method on one sounding, whose name is empty if the method reads none."""

    method: str
    sounding: str
    ground: Ground

    @property
    def label(self) -> str:
        method = "own laws" if self.method == "own" else self.method
        return f"{method}, {self.sounding}" if self.sounding else method


def sources_of(ground: Ground, methods: tuple[str, ...], pile: Installed, scour: float, notes: Notes) -> list[Source]:
    sources = []
    if set(methods) - {"own"} and any(is_calibrated(getattr(one, kind)) for one in ground.layers for kind in _KINDS):
        notes.warn('The factor that calibrates a law is for its own method. Methods other than "own" go without it.')
    names = [one.name for one in ground.soundings]
    names = [name if names.count(name) == 1 else f"{name} ({number})" for number, name in enumerate(names, 1)]
    for method in dict.fromkeys(methods or ("own",)):
        replaced = ground if method == "own" else _with_method(ground, method, pile, scour, notes)
        if not (ground.soundings and any("cone" in laws_of(layer) for layer in replaced.layers)):
            sources.append(Source(method, "", replaced))
        elif len(names) == 1:
            sources.append(Source(method, names[0], replaced))
        else:
            alone = (replaced.model_copy(update={"soundings": (one,)}) for one in ground.soundings)
            sources += [Source(method, name, one) for name, one in zip(names, alone, strict=True)]
    return sources


def laws_of(layer: Layer) -> set[str]:
    """The names of a layer's axial laws."""
    return {table.law for table in (layer.t_z, layer.q_z) if table}


def _law(method: str, layer: Layer, kind: Kind) -> AxialLaw:
    """A law of the same name keeps its limit but not its calibration. An `alpha` or a `beta` keeps its factor."""
    own: AxialLaw | None = getattr(layer, kind)
    name = _LAWS.get(method, method)
    if method == "alpha-beta":
        name = "alpha" if judged_soil(layer) == "clay" and layer.undrained_strength else "beta"
    if own and (own.law in _KEPT or (method == "alpha-beta" and own.law in ("alpha", "beta"))):
        return own
    law = own if own and own.law == name else AxialLaw(law=name)
    return law.replace(method=method if method in _LAWS else None, factor=None)


def _with_method(ground: Ground, method: str, pile: Installed, scour: float, notes: Notes) -> Ground:
    """A layer that the method does not cover keeps its own law. One that covers no layer is refused."""
    layers = [one.model_copy(update={kind: _law(method, one, kind) for kind in _KINDS}) for one in ground.layers]
    replaced = ground.model_copy(update={"layers": tuple(layers)})
    column = SoilColumn(replaced, scour, Notes(), pile=pile)
    faults = {}
    covered = False
    for number, top in enumerate([0.0, *column.bottoms[:-1]]):
        start = max(top, scour, pile.head)
        for kind in _KINDS if start < column.bottoms[number] else ():
            try:
                column.curve(kind, number, np.array([start + 1e-3]), np.array([pile.diameter]))
                covered |= getattr(layers[number], kind).law not in _KEPT
            except InputError as error:
                faults[number, kind] = error.faults[0]
    if not covered:
        causes = [f"{fault.key} {fault.message}" for fault in faults.values()] or ["Remove it."]
        raise refuse("capacity.methods", f"{quoted(method)} serves no layer: {causes[0]}")
    kept = [(number, kind) for number, kind in faults if getattr(ground.layers[number], kind)]
    if not kept:
        return replaced
    for number, kind in kept:
        layers[number] = layers[number].model_copy(update={kind: getattr(ground.layers[number], kind)})
    numbers = listed(dict.fromkeys(str(number + 1) for number, _ in kept))
    fault = faults[kept[0]]
    notes.warn(f"With {quoted(method)}, the layer's own law is kept in layer {numbers}. At {fault}")
    return ground.model_copy(update={"layers": tuple(layers)})
