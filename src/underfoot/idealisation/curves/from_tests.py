"""The t-z and q-z laws from the SPT and the pressuremeter, and the entries of those from strength."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from underfoot.arrays import Floats
from underfoot.errors import refuse
from underfoot.ground.capacity import pressuremeter, spt
from underfoot.ground.curves import axial
from underfoot.ground.curves.curve import DEEP_CLAY_FACTOR, Curve
from underfoot.idealisation.curves import from_strength, suiting
from underfoot.idealisation.curves.entry import Entry
from underfoot.idealisation.curves.installed import Installed
from underfoot.idealisation.curves.site import Site
from underfoot.idealisation.curves.suiting import GRANULAR, not_covered
from underfoot.text import quoted, suggestion

SPT_METHODS = ("meyerhof", "fhwa", "decourt")


def _spt_rule(site: Site) -> tuple[str, str, Installed]:
    """The method that is named or that suits, with the soil and the pile."""
    method = site.law.method
    if method is not None and method not in SPT_METHODS:
        message = f'{quoted(method)} is not a method of the "spt" law. {suggestion(method, SPT_METHODS)}'
        raise refuse(f"{site._key}.method", message)
    pile = suiting.pile_of(site)
    soil = suiting.soil_of(site)
    driven = pile.installation == "driven"
    if soil not in ("clay", *GRANULAR):
        raise not_covered(site, soil, "Give the layer another law.")
    if method is None:
        # A silt may be plastic, and only Décourt's rule allows for that.
        method = "decourt" if soil in ("clay", "silt") else "meyerhof" if driven else "fhwa"
    if method != "decourt" and soil == "clay":
        raise not_covered(site, "clay", 'Use method = "decourt", or the "alpha" law.')
    if method != "decourt" and driven != (method == "meyerhof"):
        raise not_covered(site, f"a {pile.installation} pile", "Remove the method, and one that suits is chosen.")
    if method == "decourt" and pile.bore:
        other = 'Use the "alpha" law' if soil == "clay" else 'Use method = "meyerhof"'
        raise not_covered(site, f"an open tube in {soil}", f"{other}, or close the end with base_area.")
    if method != "decourt" and soil == "silt":
        site._notes.assume("Silt is taken as non-plastic, as the rules of Meyerhof and of O'Neill and Reese need.")
    if not spt.BLOW_COUNTS.covers(np.max(site.soil("blow_count"))):
        capped = "The count at a base is capped there, after any correction for depth."
        site.out_of_range(f"the SPT's rules are for a blow_count up to 50. {capped}")
    return method, soil, pile


def shaft_spt(site: Site) -> Curve:
    method, soil, pile = _spt_rule(site)
    count = site.soil("blow_count")
    if method == "meyerhof":
        rule = f"Meyerhof's {'' if pile.bore else '2 '}(N1)60"
        friction = spt.meyerhof_friction(spt.corrected_count(count, site.stress), displaces=not pile.bore)
    elif method == "fhwa":
        rule = "O'Neill and Reese's β σ′, with β from the depth and N60"
        friction = spt.fhwa_friction(count, site.stress, site.depth)
    else:
        rule = "Décourt's 10 β (N60/3 + 1)"
        friction = spt.decourt_friction(count, soil, str(pile.installation))
    site._notes.describe(f'Friction in {soil} from the SPT is by "{method}": {rule}.')
    if soil == "clay":
        return suiting.shaft_curve(site, friction, granular=False)
    return suiting.sand_shaft_curve(site, friction)


def tip_spt(site: Site) -> Curve:
    method, soil, pile = _spt_rule(site)
    if method == "meyerhof":
        rule = "Meyerhof's multiple of (N1)60, reached ten diameters into the stratum"
        corrected = spt.corrected_count(site.soil("blow_count"), site.stress)
        full = spt.meyerhof_bearing(corrected, soil)
        bearing = full * _entry_share(site, full)
    elif method == "fhwa":
        rule = "O'Neill and Reese's 57.5 N60 kPa, with the mean from one diameter above the tip to two below"
        bearing = from_strength.bored_sand_bearing(site)
    else:
        rule = "Décourt's α K N60, with the mean within 1 m of the tip"
        count = suiting.mean_round_tip(site, "blow_count", spt.DECOURT_ZONE, spt.DECOURT_ZONE)
        bearing = spt.decourt_bearing(count, soil, str(pile.installation))
    site._notes.describe(f'Bearing in {soil} from the SPT is by "{method}": {rule}.')
    return suiting.tip_curve(site, bearing, granular=soil != "clay")


def _entry_share(site: Site, full: Floats) -> Floats:
    """The share of the `full` bearing that is left by Meyerhof's ramps, from the surface and from each weaker cover."""
    share = spt.meyerhof_entry(0.0, site.depth, site.diameter)
    depth = suiting.true_depth(site)
    for upper, lower in pairwise(suiting.layers_of(site)[: site._number]):
        if upper.bottom <= site._scour:
            continue
        cover: Floats | float = 0.0
        if upper.blow_count and suiting.judged_soil(upper) in GRANULAR:
            below = min(lower.blow_count[0] if lower.blow_count else 0.0, spt.BLOW_COUNTS.most)
            cover = upper.blow_count[1] / max(below, 1e-9)
        elif upper.undrained_strength:
            cover = DEEP_CLAY_FACTOR * upper.undrained_strength[1] / np.maximum(full, 1e-9)
        elif upper.blow_count:
            cover = spt.decourt_bearing(np.array(upper.blow_count[1]), "clay", "driven") / np.maximum(full, 1e-9)
        elif (spt.meyerhof_entry(0.0, depth - upper.bottom, site.diameter) < share).any():
            site._notes.assume("Meyerhof's ramp starts at zero under cover with no blow_count or undrained_strength.")
        share = np.minimum(share, spt.meyerhof_entry(np.minimum(cover, 1), depth - upper.bottom, site.diameter))
    return share


def _french_rule(site: Site) -> tuple[pressuremeter.Category, str]:
    """The pile's category in NF P 94-262, and the soil."""
    pile = suiting.pile_of(site)
    soil = suiting.soil_of(site)
    if pile.installation == "driven":
        closed = pressuremeter.CLOSED_TUBE if pile.tube else pressuremeter.PRECAST
        category = pressuremeter.OPEN_TUBE if pile.bore else closed
    else:
        category = pressuremeter.CFA if pile.installation == "cfa" else pressuremeter.BORED
    if soil not in pressuremeter.COLUMNS or pressuremeter.COLUMNS[soil] >= len(category.friction_factors):
        raise not_covered(site, f"a pile of category {category.name}, in {soil}", "Give the layer another law.")
    if not pressuremeter.LIMIT_PRESSURES.covers(np.max(site.soil("limit_pressure"))):
        site.out_of_range("the pressuremeter's rules are for a limit_pressure up to about 5 MPa.")
    site._notes.describe(
        f"The pressuremeter's limits are those of NF P 94-262, annex F, for a pile of category {category.name}. They "
        "are reached along Frank and Zhao's curves, and include none of that standard's model factors."
    )
    return category, soil


def _frank_zhao(site: Site, slopes: dict[str, float], soil: str, limit: Floats) -> Curve:
    slope = slopes["fine" if soil in ("clay", "silt") else "granular"]
    return axial.trilinear(slope * site.soil("pressuremeter_modulus") / site.diameter, limit)


def shaft_pressuremeter(site: Site) -> Curve:
    category, soil = _french_rule(site)
    friction = pressuremeter.friction(site.soil("limit_pressure"), category, pressuremeter.COLUMNS[soil])
    if category is pressuremeter.BORED:
        site._notes.describe("More than 25 m above its tip, a bored pile keeps half of the pressuremeter's friction.")
    return _frank_zhao(site, axial.SHAFT_SLOPES, soil, suiting.capped(site, friction) * suiting.height_share(site))


def tip_pressuremeter(site: Site) -> Curve:
    category, soil = _french_rule(site)
    depth = suiting.true_depth(site)
    layers = suiting.layers_of(site)
    first = site._number - 1
    while first and suiting.judged_soil(layers[first - 1]) == soil:
        first -= 1
    above, below = pressuremeter.bearing_zone(site.diameter, depth - (layers[first - 1].bottom if first else 0.0))
    mean = suiting.mean_round_tip(site, "limit_pressure", above, below)
    embedment = pressuremeter.EMBEDMENT_ZONE * site.diameter
    sum_above = suiting.means_of(site, "limit_pressure", embedment).total(depth - embedment, depth)
    bearing = pressuremeter.bearing(mean, sum_above, site.diameter, category, pressuremeter.COLUMNS[soil])
    # The standard's factor for an open tube is on its whole circle.
    return replace(_frank_zhao(site, axial.TIP_SLOPES, soil, suiting.capped(site, bearing)), with_plug=True)


SHAFT_LAWS = {
    "spt": Entry(shaft_spt, ("method", "factor", "limit")),
    "pressuremeter": Entry(shaft_pressuremeter, ("factor", "limit")),
    "alpha": Entry(from_strength.shaft_alpha, ("factor", "limit")),
    "beta": Entry(from_strength.shaft_beta, ("factor", "limit")),
    "rock-socket": Entry(from_strength.shaft_socket, ("compressive_strength", "rqd", "zeta", "limit")),
}
TIP_LAWS = {
    "spt": Entry(tip_spt, ("method", "factor", "limit")),
    "pressuremeter": Entry(tip_pressuremeter, ("factor", "limit")),
    "alpha": Entry(from_strength.tip_alpha, ("bearing_factor", "limit")),
    "beta": Entry(from_strength.tip_beta, ("bearing_factor", "limit")),
    "rock-socket": Entry(from_strength.tip_socket, ("compressive_strength", "bearing_factor", "limit")),
}
