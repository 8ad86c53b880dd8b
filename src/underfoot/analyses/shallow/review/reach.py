"""Says when the described ground ends above the depth that matters."""

from contextlib import suppress

import numpy as np

from underfoot.analyses.shallow.build.columns import centre_of
from underfoot.errors import InputError
from underfoot.idealisation.profile import share_below_layers
from underfoot.idealisation.surface.model import DEEPER_GROUND, Setting
from underfoot.project.schema.shallow import Beam, Raft

# About what arises more than one and a half widths below a square on uniform ground.
_MUCH = 0.25
_STIFFNESS_KEYS = {"ground.layers.modulus", "ground.layers.mv", "ground.layers.undrained_modulus"}


def note_reach(foundation: Beam | Raft, setting: Setting) -> None:
    """To be called once the ground model has read its layers."""
    ground = setting.ground
    analysis = setting.analysis
    # These models end the ground at the last layer, and say so themselves.
    truncated = analysis.model == "reissner" or (analysis.model == "vlasov" and analysis.decay != "iterate")
    if ground.base == "rigid" or truncated or setting.notes.used.isdisjoint(_STIFFNESS_KEYS):
        return
    # The solid may take its stiffness from a material instead.
    with suppress(InputError):
        sides = (setting.width, setting.length)
        immediate = analysis.term == "immediate"
        _note(share_below_layers(ground, setting.depth, sides, _neighbours(foundation), immediate), setting)


def _neighbours(foundation: Beam | Raft) -> list[tuple[float, float]]:
    """The distance and the area of every footing but the most central, as seen from that."""
    if foundation.type == "beam" or not foundation.footings:
        return []
    places = np.array([centre_of(footing) for footing in foundation.footings])
    central = places[np.linalg.norm(places - places.mean(axis=0), axis=1).argmin()]
    distances = np.linalg.norm(places - central, axis=1).tolist()
    areas = [footing.size[0] * footing.size[1] for footing in foundation.footings]
    return [(distance, area) for distance, area in zip(distances, areas, strict=True) if distance]


def _note(share: float, setting: Setting) -> None:
    notes = setting.notes
    bottom = setting.ground.layers[-1].bottom
    if share <= _MUCH and bottom - setting.depth >= setting.width:
        return
    text = (
        f"The described ground ends at {notes.show(bottom, 'length')}, above the depth that matters for this "
        f"foundation: about {share:.0%} of the settlement comes from below it, where the last layer is taken to "
        "continue."
    )
    if "base" in setting.ground.model_fields_set:
        notes.assume(text)
    else:
        notes.warn(f"{text} {DEEPER_GROUND}")
