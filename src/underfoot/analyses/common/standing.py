"""Reports where the ground's values came from, and which assumed ones the answer depends on."""

from collections.abc import Iterator
from typing import NamedTuple

from underfoot.notes import Notes
from underfoot.project.schema.annotations import kinds_in
from underfoot.project.schema.ground import Ground, Layer
from underfoot.project.schema.sources import SITE_FILE, Source
from underfoot.results.parts import Listing
from underfoot.text import layers_named

# A layer that gives less of the settlement than this cannot change a decision, even if it is wrong threefold.
_SLIGHT_SHARE = 0.02
# An error in these moves an answer far less than one in a stiffness or a strength.
_MINOR_KEYS = ("poisson", "unit_weight")
_STIFFNESS_KEYS = ("modulus", "mv", "undrained_modulus", "poisson")


class _Entry(NamedTuple):
    number: int  # of the layer, from 1; 0 for the ground as a whole
    holder: Ground | Layer
    source: Source
    standing: str
    matters: bool


def has_sources(ground: Ground) -> bool:
    """Whether the ground says where any of its values came from."""
    return bool(ground.sources) or any(layer.sources for layer in ground.layers)


def _matters(number: int, key: str, notes: Notes) -> bool:
    if not number:
        return f"ground.{key}" in notes.used
    if key in _STIFFNESS_KEYS and notes.settlement_shares.get(number, 1.0) < _SLIGHT_SHARE:
        return False
    # A model that does not say which layers it read may have read them all.
    return f"ground.layers.{key}" in notes.used and number in notes.layers_read.get(key, {number})


def _entries(ground: Ground, notes: Notes) -> Iterator[_Entry]:
    holders: tuple[Ground | Layer, ...] = (ground, *ground.layers)
    for number, holder in enumerate(holders):
        for source in holder.sources:
            if getattr(holder, source.key) is not None:
                standing = source.standing if source.describes(holder) else "given"
                yield _Entry(number, holder, source, standing, _matters(number, source.key, notes))


def _by_key(entries: list[_Entry], notes: Notes) -> str:
    numbers: dict[str, list[int]] = {}
    for entry in entries:
        numbers.setdefault(entry.source.key, []).append(entry.number)
    phrases = []
    for key, layers in numbers.items():
        phrase = key if layers == [0] else f"{key} of {layers_named(layers)}"
        if key in _STIFFNESS_KEYS and key not in _MINOR_KEYS and notes.settlement_shares:
            share = sum(notes.settlement_shares.get(number, 0.0) for number in layers)
            phrase += f" (about {share:.0%} of the settlement)"
        phrases.append(phrase)
    return "; ".join(phrases)


def note_standing(ground: Ground, notes: Notes) -> None:
    """Warns of assumed values on which the answer depends, and lists the minor ones as assumptions."""
    assumed = [entry for entry in _entries(ground, notes) if entry.standing == "assumed" and entry.matters]
    major = [entry for entry in assumed if entry.source.key not in _MINOR_KEYS]
    minor = [entry for entry in assumed if entry.source.key in _MINOR_KEYS]
    if major:
        notes.warn(
            f"The answer depends on assumed values, which no test supports: {_by_key(major, notes)}. "
            "Confirm them, or replace them."
        )
    if minor:
        notes.assume(f"These assumed values also enter the answer: {_by_key(minor, notes)}.")


def _shown(entry: _Entry, notes: Notes) -> str:
    value = getattr(entry.holder, entry.source.key)
    if not isinstance(value, float | tuple):
        return str(getattr(value, "law", value))
    kind = next(iter(kinds_in(type(entry.holder).model_fields[entry.source.key].rebuild_annotation())), "number")
    ends = dict.fromkeys(value if isinstance(value, tuple) else (value,))
    return " to ".join(notes.show(end, kind) if isinstance(end, float) else str(end) for end in ends)


def standing_listing(ground: Ground, notes: Notes) -> Listing:
    """Lists the values that the answer depends on, with their sources. The others are in the project."""
    rows = tuple(
        (
            str(entry.number or ""),
            entry.source.key.replace("_", " " if len(entry.source.key) > 3 else "-"),
            _shown(entry, notes),
            entry.standing,
            "changed since it was proposed" if entry.standing == "given" else entry.source.basis,
        )
        for entry in _entries(ground, notes)
        if entry.matters
    )
    note = "These are the values that this analysis depends on."
    for name in filter(None, (source.basis.partition(SITE_FILE)[2] for source in ground.sources)):
        note += f" The ground was proposed from the site file {name}."
    if notes.settlement_shares:
        note += f" Layers that give under {_SLIGHT_SHARE:.0%} of the settlement are left out."
    return Listing("Where the ground's values come from", ("Layer", "Key", "Value", "Standing", "Basis"), rows, note)
