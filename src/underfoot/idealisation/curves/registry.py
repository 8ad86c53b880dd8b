"""The spring laws, by the names that a project file uses."""

from collections.abc import Callable
from typing import Any

from underfoot.errors import Fault, InputError, refuse
from underfoot.ground.curves.curve import Curve, Kind, linear, tabulated
from underfoot.idealisation.curves import axial, cone, from_tests, lateral, pisa
from underfoot.idealisation.curves.entry import Entry
from underfoot.idealisation.curves.site import Site
from underfoot.project.schema.values import spelling
from underfoot.text import listed, quoted, suggestion


def _table(site: Site) -> Curve:
    top = site.given("points")
    bottom = site.law.bottom_points or site.law.points
    for name, points in (("points", top), ("bottom_points", bottom)):
        movements = [movement for movement, _ in points]
        resists_at_rest = movements[0] == 0 and points[0][1]
        if movements != sorted(set(movements)) or resists_at_rest or not movements[-1]:
            raise refuse(f"{site._key}.{name}", "must rise from the origin, with movements increasing. Mend the list.")
    return tabulated(top, bottom, site._shares)


def _no_support(site: Site) -> Curve:
    return linear(0 * site.depth)


_COMMON = {"table": Entry(_table, ("points", "bottom_points")), "none": Entry(_no_support, ())}
_CLAY = ("strain_50", "j", "cyclic")
_LAWS: dict[Kind, dict[str, Entry]] = {
    "p_y": {
        "linear": Entry(lateral.linear_springs, ("modulus", "gradient")),
        "api-sand": Entry(lateral.api_sand, ("initial_modulus", "cyclic"), wedge=True),
        "reese-sand": Entry(lateral.reese_sand, ("initial_modulus", "cyclic"), wedge=True),
        "liquefied-sand": Entry(lateral.liquefied_sand, ()),
        "pisa-sand": Entry(pisa.distributed_load, ()),
        "api-clay": Entry(lateral.api_clay, _CLAY, wedge=True),
        "matlock": Entry(lateral.matlock, _CLAY, wedge=True),
        "stiff-clay": Entry(lateral.stiff_clay, (*_CLAY, "cycles"), wedge=True),
        "submerged-stiff-clay": Entry(
            lateral.submerged_stiff_clay, ("strain_50", "initial_modulus", "cyclic"), wedge=True
        ),
        "pisa-clay": Entry(pisa.distributed_load, ()),
        "weak-rock": Entry(lateral.weak_rock, ("compressive_strength", "rqd", "rock_strain")),
        "menard": Entry(lateral.menard, ("rheology", "soil", "creep_pressure", "action")),
        **_COMMON,
    },
    "t_z": {
        "linear": Entry(axial.shaft_linear, ("zeta",)),
        "bilinear": Entry(axial.shaft_bilinear, ("zeta", "limit")),
        "parabolic": Entry(axial.shaft_parabolic, ("zeta", "limit")),
        "frank-zhao": Entry(axial.shaft_frank_zhao, ("soil", "limit")),
        "api-clay": Entry(axial.shaft_api_clay, ("residual", "limit")),
        "api-sand": Entry(axial.shaft_api_sand, ("earth_pressure", "interface_angle", "limit")),
        **cone.SHAFT_LAWS,
        **from_tests.SHAFT_LAWS,
        **_COMMON,
    },
    "q_z": {
        "linear": Entry(axial.tip_linear, ()),
        "bilinear": Entry(axial.tip_bilinear, ("limit",)),
        "frank-zhao": Entry(axial.tip_frank_zhao, ("soil", "limit")),
        "api-clay": Entry(axial.tip_api_clay, ("limit",)),
        "api-sand": Entry(axial.tip_api_sand, ("bearing_factor", "limit")),
        **cone.TIP_LAWS,
        **from_tests.TIP_LAWS,
        **_COMMON,
    },
}
_added: dict[tuple[str, str], Entry] = {}


def register_law(kind: Kind, name: str, build: Callable[[Site], Curve]) -> None:
    """Makes a law available to a layer's "p_y", "t_z" or "q_z" as `law = "name"`."""
    if kind not in _LAWS or spelling(name) in _LAWS[kind]:
        raise ValueError(f"The kind must be {listed(_LAWS, 'or')}, and the name not that of a built-in law.")
    _added[kind, spelling(name)] = Entry(build, None)


def keys_by_law() -> dict[str, dict[str, tuple[str, ...] | None]]:
    """For each kind of spring, its built-in laws and the keys that each takes."""
    return {kind: {name: entry.keys for name, entry in laws.items()} for kind, laws in _LAWS.items()}


def find_law(kind: Kind, table: Any, key: str) -> Entry:
    """The law that a layer's table names. An unknown law, or a key that it does not take, is refused."""
    entry = _LAWS[kind].get(table.law) or _added.get((kind, table.law))
    if entry is None:
        known = [*_LAWS[kind], *(name for added_kind, name in _added if added_kind == kind)]
        raise refuse(f"{key}.law", f"{quoted(table.law)} is not a {kind} law. {suggestion(table.law, known)}")
    if entry.keys is None:
        return entry
    strays = [name for name in table._given() if name not in ("law", *entry.keys)]
    if strays:
        takes = f"which takes {listed(entry.keys) or 'nothing more'}"
        raise InputError(
            Fault(f"{key}.{name}", f"is not part of the {quoted(table.law)} law, {takes}. Remove it.")
            for name in strays
        )
    return entry


def label_of(kind: Kind, table: Any) -> str:
    """The law's name and, for a built-in p-y curve, the loading that it is for."""
    if kind != "p_y" or table.law in ("none", "liquefied-sand") or table.law not in _LAWS[kind]:
        return table.law
    label = f"{table.law}, {'cyclic' if table.cyclic or table.cycles else 'static'}"
    return f"{label}, {table.action}" if table.law == "menard" else label
