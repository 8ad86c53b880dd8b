"""Checks that beams and rafts share."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from underfoot.errors import Fault
from underfoot.project.schema.loads import Load, is_ring, is_train, kind_of
from underfoot.project.schema.shallow import Beam, Raft
from underfoot.project.schema.table import Table
from underfoot.project.validation.parts import Parts
from underfoot.text import listed

_AREA = ("x", "y", "size", "angle", "diameter", "outline")
_ACTIONS = ("vertical", "horizontal", "height", "moment", "torsion")
_KEYS = {
    "column": ("x", "y", "size", "angle", "diameter", *_ACTIONS),
    "wall": ("start", "end", "thickness", "line_load", "end_line_load", *_ACTIONS),
    "ring": ("x", "y", "diameter", "thickness", "line_load", *_ACTIONS),
    "train": ("wheels", "x", "start", "end", "step"),
    "pressure": ("pressure", "pressure_gradient", *_AREA, "start", "end"),
    "surcharge": ("surcharge", *_AREA),
}
_SOIL = ("soil_settlement", "soil_movement")
_SHALLOW_KEYS = {name for keys in _KEYS.values() for name in keys}


def missing(key: str, reason: str) -> Fault:
    """The fault of a key that is needed and absent."""
    return Fault(key, f"is missing. {reason}")


def stray_keys(key: str, load: Table, allowed: Sequence[str], why: str) -> Iterator[Fault]:
    """A fault for each key of the load that is not allowed. `why` leads up to the list of those that are."""
    for name in load._given():
        if name not in (*allowed, "name", "case"):
            yield Fault(f"{key}.{name}", f"{why} {listed(allowed)}. Remove it.")


def body_faults(body: Beam | Raft, parts: Parts) -> Iterator[Fault]:
    """Whether a beam or a raft can be weighed, and lies above any rigid base."""
    if body.unit_weight is not None and body.thickness is None:
        yield missing("foundation.thickness", "Self weight needs it: add it, or remove unit_weight.")
    ground = parts.ground
    if ground and ground.layers and ground.base == "rigid" and body.depth >= ground.layers[-1].bottom:
        yield Fault("foundation.depth", "is on or below the rigid base. Raise the foundation, or add deeper layers.")


def _stray_fault(key: str, name: str, kind: str, allowed: Sequence[str], body: Beam | Raft) -> Fault:
    if name in _SHALLOW_KEYS:
        mend = "Remove it, or give it its own [[loads]]."
        return Fault(f"{key}.{name}", f"does not belong in a {kind} load, which takes {listed(allowed)}. {mend}")
    if name in _SOIL and body.type == "raft":
        return Fault(f"{key}.{name}", "needs piles, so it cannot act on a raft alone or in a comparison. Remove it.")
    return Fault(f"{key}.{name}", f"does not act on a {body.type}. Remove it.")


def _soil_faults(key: str, load: Load) -> Iterator[Fault]:
    """Of the ground's own movement, which any load on a piled raft may carry."""
    moving = [name for name in _SOIL if getattr(load, name)]
    for name in moving:
        if any(lower[0] <= upper[0] for upper, lower in pairwise(getattr(load, name))):
            yield Fault(f"{key}.{name}", "must have its depths increasing. Put the rows in order.")
    if moving and _SHALLOW_KEYS.isdisjoint(load._given()):
        yield missing(f"{key}.pressure", f"On a raft, {moving[0]} goes with a load. Add pressure = 0.")


def load_faults(key: str, load: Load, body: Beam | Raft) -> list[Fault]:
    """Whether the keys of a load make up one of its kinds. Its place is checked only when they do."""
    kind = "train" if is_train(load) else "ring" if is_ring(load) else kind_of(load)
    if kind == "train" and body.type == "raft":
        return [Fault(f"{key}.wheels", "move only along a beam. On a raft, give each place as a load case.")]
    if kind == "ring" and body.type == "beam":
        return [Fault(f"{key}.diameter", "with line_load or thickness makes a ring, which needs a raft. Remove one.")]
    if kind == "column" and load.outline and {"name", "case", "outline"}.issuperset(load._given()):
        return [missing(f"{key}.pressure", "Give it, or give surcharge for an area on the ground.")]
    piled = body.type == "raft" and bool(body.piles or body.grid)
    if piled and (faults := list(_soil_faults(key, load))):
        return faults
    given = [name for name in load._given() if not (piled and name in _SOIL)]
    allowed = _KEYS[kind]
    if kind == "pressure" and body.type == "raft":
        allowed = tuple(name for name in allowed if name not in _KEYS["wall"])
    strays = [name for name in given if name not in (*allowed, "name", "case")]
    faults = [_stray_fault(key, name, kind, allowed, body) for name in strays]
    if kind == "train" or not _SHALLOW_KEYS.issuperset(strays):
        return faults
    shapes = [name for name in ("size", "diameter", "outline", "start") if name in given and name in allowed]
    if len(shapes) > 1:
        faults.append(Fault(f"{key}.{shapes[1]}", f"clashes with {shapes[0]}. Give one of them."))
    if "angle" in given and "size" not in given:
        faults.append(Fault(f"{key}.angle", "turns the rectangle of size, which is missing. Add it, or remove angle."))
    if kind == "wall" or "start" in given or "end" in given:
        faults += [missing(f"{key}.{name}", "Give both ends.") for name in ("start", "end") if name not in given]
    if kind in ("wall", "ring") and "line_load" in given and "vertical" in given:
        faults.append(Fault(f"{key}.vertical", "clashes with line_load. Give one of them."))
    if kind in ("column", "wall", "ring") and not {"vertical", "moment", "horizontal", "torsion", "line_load"} & set(
        given
    ):
        if kind == "column":
            faults.append(missing(f"{key}.vertical", "Give vertical, moment, line_load, pressure or surcharge."))
        else:
            faults.append(missing(f"{key}.line_load", "Give line_load, or give the wall's total as vertical."))
    if kind == "column" or "size" in given or "diameter" in given:
        needed = ("x", "y") if body.type == "raft" or kind == "surcharge" else ("x",)
        faults += [missing(f"{key}.{name}", "Say where the load acts.") for name in needed if name not in given]
    elif kind != "wall" and ("x" in given or "y" in given):
        faults.append(Fault(f"{key}.x", "places an area that has no size or diameter. Add one, or remove x and y."))
    elif kind == "surcharge" and not shapes:
        faults.append(missing(f"{key}.outline", "Give the loaded area: outline, or x and y with size or diameter."))
    if body.behaviour == "flexible" and any(load.moment or ()):
        mend = "cannot act on a flexible foundation, which is a bare loaded area. Give pressures, or make it elastic."
        faults.append(Fault(f"{key}.moment", mend))
    return faults + list(_height_and_slope_faults(key, load, body))


def _height_and_slope_faults(key: str, load: Load, body: Beam | Raft) -> Iterator[Fault]:
    if load.end_line_load is not None and load.line_load is None:
        yield missing(f"{key}.line_load", "It is the value at start, from which end_line_load varies.")
    if load.height is not None and load.horizontal is None:
        yield Fault(f"{key}.height", "is where horizontal acts, which is missing. Add it, or remove height.")
    elif load.height and any(load.horizontal or ()) and body.behaviour == "flexible":
        yield Fault(f"{key}.height", "adds a moment, which a flexible foundation cannot carry. Make it elastic.")
