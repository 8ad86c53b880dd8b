"""Which keys a project can use, and which of those are usually given. The page's forms show no others unasked.

A condition is made of words that are true of a project. It holds if any of its parts between ";" does. A part holds if
each of its terms between spaces does, and a term if any of its words between "|" is true. The words, which the page
finds in forms/uses.js, are:

- the kind of foundation and its behaviour, the kind of structure, the model, the term, the estimate of the subgrade
  modulus and the design code, each as the project spells it;
- "law:NAME", if any layer has that law;
- "design", if there is one; "piled", for a raft with piles; "scheduled", for pads that the design sizes; "rectangle",
  for a foundation with no other plan; and "always".

A key that is not listed can always be used, and is not usual. None can be used unless the table that holds it can.
"""

from typing import Any, NamedTuple

from underfoot.idealisation.curves.cone_choice import NAMES as CONE_METHODS
from underfoot.idealisation.curves.from_tests import SPT_METHODS
from underfoot.idealisation.curves.registry import keys_by_law
from underfoot.project.factors import RECOMMENDED


class Use(NamedTuple):
    can: str
    usual: str = ""


def _laws(*names: str) -> str:
    return "|".join(f"law:{name}" for name in names)


def _each(table: str, keys: str, can: str, usual: str = "") -> dict[str, Use]:
    return {f"{table}.{key}".lstrip("."): Use(can, usual) for key in keys.split()}


_ALWAYS = "always"
_NEVER = ""
_SHALLOW = "beam|raft"
_SHAFTS = "pile|caisson|pile-group"
_PILES = f"{_SHAFTS}|piled"
_WITH_LAWS = f"{_PILES}|inclusions"
_SOLIDS = "solid|continuum"
_CLAY = f"{_SHALLOW}|pile-group|inclusions|{_SOLIDS}"
_ON_LAYERINGS = "pasternak|filonenko-borodich|hetenyi|kerr"
_ON_SPRINGS = f"winkler|vlasov|reissner|{_ON_LAYERINGS}"
_CHECKED = f"design {_SHALLOW}"
_CLAY_LAWS = _laws("api-clay", "matlock", "stiff-clay", "submerged-stiff-clay", "pisa-clay", "alpha", "tresca")
_SAND_LAWS = _laws("api-sand", "reese-sand", "beta", "mohr-coulomb")
_STRENGTH = f"{_CHECKED}; inclusions|reinforced-bed|solid"
_PILE_SECTION = "length diameter modulus installation"

_GROUND = {
    **_each("", "ground", _ALWAYS, _ALWAYS),
    **_each("ground", "water_depth base layers", _ALWAYS, _ALWAYS),
    **_each("ground", "soundings", _WITH_LAWS, _laws("cone")),
    **_each("ground", "surface_drains base_drains", f"{_SHALLOW} consolidating", _ALWAYS),
    **_each("ground", "drains", f"{_SHALLOW} consolidating"),
    **_each("ground.drains", "spacing diameter pattern bottom", _ALWAYS, _ALWAYS),
    **_each("ground.boreholes", "name x y bottoms", _ALWAYS, _ALWAYS),
    **_each("ground.soundings", "name x y readings", _ALWAYS, _ALWAYS),
    **_each("ground.layers", "name bottom unit_weight", _ALWAYS, _ALWAYS),
    **_each("ground.layers", "modulus poisson", _ALWAYS, f"{_SHALLOW}|{_WITH_LAWS}"),
    **_each("ground.layers", "undrained_strength", _ALWAYS, f"{_STRENGTH}; {_CLAY_LAWS}"),
    **_each("ground.layers", "friction_angle", _ALWAYS, f"{_STRENGTH}; {_SAND_LAWS}"),
    **_each("ground.layers", "undrained_modulus free_draining", _ALWAYS, "immediate"),
    **_each("ground.layers", "mv", _ALWAYS, "oedometer"),
    **_each("ground.layers", "reloading_modulus pore_pressure_coefficient", _SHALLOW),
    **_each("ground.layers", "compression_index swelling_index void_ratio", _CLAY, _laws("cam-clay")),
    **_each("ground.layers", "consolidation_coefficient", f"{_SHALLOW} consolidating", _ALWAYS),
    **_each("ground.layers", "permeability anisotropy secondary_compression", f"{_SHALLOW} consolidating"),
    **_each("ground.layers", "soil", _WITH_LAWS, _laws("cone", "spt", "pressuremeter", "beta")),
    **_each("ground.layers", "negative_friction", _WITH_LAWS),
    **_each("ground.layers", "pressuremeter_modulus", _WITH_LAWS, _laws("menard", "frank-zhao", "pressuremeter")),
    **_each("ground.layers", "limit_pressure", _WITH_LAWS, f"inclusions|{_laws('menard', 'pressuremeter')}"),
    **_each("ground.layers", "cone_resistance sleeve_friction", _WITH_LAWS, _laws("cone")),
    **_each("ground.layers", "blow_count", _WITH_LAWS, _laws("spt")),
    **_each("ground.layers", "relative_density", _WITH_LAWS, _laws("pisa-sand")),
    **_each("ground.layers", "small_strain_modulus", _ALWAYS, _laws("pisa-sand", "pisa-clay")),
    **_each("ground.layers", "material", _SOLIDS, _ALWAYS),
    **_each("ground.layers", "p_y", _WITH_LAWS, f"{_SHAFTS} springs|layered; simplified"),
    **_each("ground.layers", "t_z q_z", _WITH_LAWS, f"{_PILES} springs|layered; simplified"),
    **_each("ground.layers.p_y", "modulus initial_modulus strain_50 compressive_strength", _ALWAYS, _ALWAYS),
    **_each("ground.layers.p_y", "rqd rheology soil points", _ALWAYS, _ALWAYS),
    **_each("ground.layers.t_z", "method soil interface_angle compressive_strength points", _ALWAYS, _ALWAYS),
    **_each("ground.layers.q_z", "method soil compressive_strength points", _ALWAYS, _ALWAYS),
    **_each("ground.layers.q_z", "bearing_factor", _ALWAYS, _laws("api-sand")),
    **_each("ground.layers", "t_z.limit q_z.limit", _ALWAYS, _laws("bilinear", "parabolic", "frank-zhao")),
}
_FOUNDATION = {
    **_each("", "foundation", _ALWAYS, _ALWAYS),
    **_each("", "drawing", _NEVER),  # The page reads no file that a project names.
    **_each("foundation", "length width", _ALWAYS, "rectangle"),
    **_each("foundation", "thickness", _ALWAYS, f"{_SHALLOW} rectangle; raft elastic; inclusions"),
    **_each("foundation", "modulus", _ALWAYS, f"{_SHALLOW} elastic rectangle; pile|pile-group"),
    **_each("foundation", "depth behaviour head cover fill sheets pad inclusion", _ALWAYS, _ALWAYS),
    **_each("foundation", "unit_weight", _ALWAYS, f"{_SHALLOW}|inclusions"),
    **_each("foundation", "wall installation stick_up", _ALWAYS, "pile|pile-group"),
    **_each("foundation", "grid spacing", _ALWAYS, "piled|pile-group|inclusions"),
    **_each("foundation", "pile piles", _ALWAYS, "piled|pile-group"),
    **_each("foundation", "slope", "springs"),
    **_each("foundation.pile", _PILE_SECTION, _ALWAYS, _ALWAYS),
    **_each("foundation.piles", "name x y length diameter", _ALWAYS, _ALWAYS),
    **_each("foundation.sections", "start end top bottom width thickness diameter", _ALWAYS, _ALWAYS),
    **_each("foundation.footings", "x y size thickness", _ALWAYS, _ALWAYS),
    **_each("foundation.zones", "outline thickness depth", _ALWAYS, _ALWAYS),
    **_each("foundation.schedule", "types size_step thickness_step", _ALWAYS, _ALWAYS),
    **_each("foundation.sheets", "depth length strength interface_angle movement subgrade_modulus", _ALWAYS, _ALWAYS),
    **_each("foundation", "reinforcement.link_diameter reinforcement.link_spacing", _ALWAYS, _ALWAYS),
    **_each("foundation.pile", "reinforcement.link_diameter reinforcement.link_spacing", _ALWAYS, _ALWAYS),
    **_each("", "structure", _SHALLOW, _ALWAYS),
    **_each("structure", "bays_x bays_y storeys origin loads openings initial_tilt", _ALWAYS, _ALWAYS),
    **_each("structure.loads", "case storey horizontal", _ALWAYS, _ALWAYS),
    **_each("structure.loads", "pressure", _ALWAYS, "frame"),
    **_each("structure.loads", "line_load", _ALWAYS, "wall"),
}
_LOADS = {
    **_each("", "loads combinations", _ALWAYS, _ALWAYS),
    **_each("", "water_levels stages", _SHALLOW),
    **_each("stages", "name factors time", _ALWAYS, _ALWAYS),
    **_each("loads", "name case vertical", _ALWAYS, _ALWAYS),
    **_each("loads", "x", f"{_SHALLOW}|pile-group|inclusions", _SHALLOW),
    **_each("loads", "y", f"{_SHALLOW}|pile-group|inclusions", "raft"),
    **_each("loads", "size", _SHALLOW, _ALWAYS),
    **_each("loads", "horizontal moment", f"{_SHALLOW}|{_SHAFTS}|inclusions", f"{_SHAFTS}|inclusions|rigid"),
    **_each("loads", "pressure", f"{_SHALLOW}|inclusions|reinforced-bed", "raft|inclusions|reinforced-bed"),
    **_each("loads", "line_load", f"{_SHALLOW}|reinforced-bed", "reinforced-bed"),
    **_each("loads", "angle diameter outline start end thickness height end_line_load", _SHALLOW),
    **_each("loads", "pressure_gradient surcharge", _SHALLOW),
    **_each("loads", "wheels step", "beam"),
    **_each("loads", "torsion", f"{_SHALLOW}|{_SHAFTS}"),
    **_each("loads", "depth settlement deflection", "pile"),
    **_each("loads", "soil_settlement soil_movement", _PILES),
}
_ANALYSIS = {
    **_each("", "title analysis report", _ALWAYS, _ALWAYS),
    **_each("", "points", _ALWAYS, f"{_SHALLOW}|pile"),
    **_each("report", "units project number by checked", _ALWAYS, _ALWAYS),
    **_each("analysis", "term", _ALWAYS, f"{_SHALLOW}|{_SOLIDS}"),
    **_each("analysis", "element_size", f"{_SHALLOW}|{_WITH_LAWS}", _SHALLOW),
    **_each("analysis", "lift_off pressure_limit", _SHALLOW, _ALWAYS),
    **_each("analysis", "excavation_relief water_pressure averaging_width", _SHALLOW),
    **_each("analysis", "distortion_limit distortion_cases", _SHALLOW),
    **_each("analysis", "raft_contact", "piled", _ALWAYS),
    **_each("analysis", "plane_strain contact", "beam"),
    **_each("analysis", "subgrade_zones subgrade_map ultimate_pressure retardation_time", "winkler"),
    **_each("analysis.subgrade_zones", "outline", "raft", _ALWAYS),
    **_each("analysis.subgrade_zones", "start end", "beam", _ALWAYS),
    **_each("analysis", "soil_type", f"{_ON_SPRINGS} terzaghi|madhav", _ALWAYS),
    **_each("analysis", "plate_modulus plate_width", f"{_ON_SPRINGS} terzaghi", _ALWAYS),
    **_each("analysis", "bound", f"{_ON_SPRINGS} madhav", _ALWAYS),
    **_each("analysis", "history duration", f"{_SHALLOW} consolidating|winkler", "consolidating"),
    **_each("analysis", "histories", f"{_SHALLOW} consolidating"),
    **_each("analysis", "shear_stiffness", "pasternak|kerr|reissner|vlasov", "pasternak|kerr"),
    **_each("analysis", "subgrade_modulus", _ON_SPRINGS, f"winkler|{_ON_LAYERINGS}"),
    **_each("analysis", "membrane_tension", "filonenko-borodich", _ALWAYS),
    **_each("analysis", "layer_rigidity", "hetenyi", _ALWAYS),
    **_each("analysis", "upper_modulus shear_capacity", "kerr|reissner", "kerr"),
    **_each("analysis", "decay", "vlasov", _ALWAYS),
    **_each("analysis", "layering second_order shear_deformation", _WITH_LAWS, f"{_SHAFTS} springs"),
    **_each("analysis", "group_effects p_multipliers", "pile-group|piled", "pile-group"),
    **_each("analysis", "influence_radius", _PILES),
    **_each("analysis", "interface", f"{_SHALLOW}|{_SOLIDS}", _SOLIDS),
    **_each("analysis", "gapping", _SOLIDS),
    **_each("analysis", "side_contact mesh_check", "solid"),
    **_each("analysis", "harmonics", "continuum"),
    **_each("analysis", "refinement", f"{_SOLIDS}; {_PILES} layered", _SOLIDS),
    **_each("analysis", "block_friction inclusion_head inclusion_tip", "simplified", _ALWAYS),
    **_each("analysis", "target_factor", "punching", _ALWAYS),
}
_DESIGN = {
    **_each("", "design", f"{_SHALLOW}|{_SHAFTS}", _ALWAYS),
    **_each("design", "approach", "eurocode", _ALWAYS),
    **_each("design", "kinds ultimate service settlement_limit", _ALWAYS, "design"),
    **_each("design", "concrete_strength steel_strength cover bar_diameter allowable_pressure", _SHALLOW, "design"),
    **_each("design", "steel_ratio strip_width cuts", _SHALLOW),
    **_each("design", "deflection_limit", _PILES, f"design {_SHAFTS}"),
    **_each("design", "resistance_factors", f"aci {_SHAFTS}", _ALWAYS),
    **_each("design", "load_tests", f"eurocode {_SHAFTS}"),
}
_TASKS = {
    **_each("", "fit capacity", _ALWAYS, _ALWAYS),
    **_each("fit", "parameters", _ALWAYS, _ALWAYS),
    **_each("fit", "direction readings", _SHAFTS, _ALWAYS),
    **_each("fit", "times measured_at", _SHAFTS),
    **_each("fit", "settlements case", _SHALLOW, _ALWAYS),
    **_each("fit", "start upward", _SHALLOW),
    **_each("capacity", "diameters methods lengths", _ALWAYS, _ALWAYS),
}
USES = _GROUND | _FOUNDATION | _LOADS | _ANALYSIS | _DESIGN | _TASKS

_CJS = ("failure_radius", "asymmetry", "dilatancy")
_MATERIALS = {
    "elastic": (),
    "hyperbolic": (),
    "tresca": (),
    "mohr-coulomb": ("dilation_angle", "tensile_strength"),
    "cam-clay": ("overconsolidation_ratio",),
    "cjs-1": _CJS,
    "cjs-2": (
        *_CJS,
        "shear_modulus",
        "bulk_modulus",
        "plastic_modulus",
        "exponent",
        "characteristic_radius",
        "hardening",
    ),
}


def form_facts() -> dict[str, Any]:
    """What the page's forms need to know besides the schema."""
    return {
        "uses": {key: use._asdict() for key, use in USES.items()},
        "laws": {**keys_by_law(), "material": _MATERIALS},
        "methods": {"cone": list(CONE_METHODS), "spt": SPT_METHODS},
        "factors": {code: list(factors) for code, factors in RECOMMENDED.items()},
    }
