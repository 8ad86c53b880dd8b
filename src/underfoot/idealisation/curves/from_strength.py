"""The t-z and q-z laws `alpha`, `beta` and `rock-socket`. See `ground.capacity.alpha_beta`."""

import numpy as np

from underfoot.arrays import Flags, Floats
from underfoot.ground.capacity import alpha_beta as rules
from underfoot.ground.capacity import spt
from underfoot.ground.curves import axial, estimates
from underfoot.ground.curves.curve import DEEP_CLAY_FACTOR, Curve, Range
from underfoot.idealisation.curves import suiting
from underfoot.idealisation.curves.site import Site
from underfoot.idealisation.curves.suiting import GRANULAR, not_covered


def _undrained(site: Site, key: str) -> tuple[Floats, bool]:
    """The strength for a published rule, and whether the pile is driven. `key` would take the rule's place."""
    driven = suiting.pile_of(site).installation == "driven"
    strength = site.soil("undrained_strength")
    if (soil := suiting.soil_of(site)) not in ("clay", "silt"):
        raise not_covered(site, soil, f"Give its {key}, or another law.")
    covered = axial.CLAY_STRENGTHS if driven else rules.BORED_CLAY_STRENGTHS
    if not covered.covers(strength.max()):
        site.out_of_range(f"the rule is for an undrained strength up to about {round(covered.most, -1):g} kPa.")
    return strength, driven


def shaft_alpha(site: Site) -> Curve:
    if site.law.factor is not None:
        if site.law.factor > 1:
            site.out_of_range("α is above 1, so the clay would shear before its face on the pile.")
        site._notes.describe('Where "alpha" has a factor, friction is that times su.')
        return suiting.shaft_curve(site, site.law.factor * site.soil("undrained_strength"), granular=False)
    strength, driven = _undrained(site, "factor")
    if driven:
        site._notes.describe("Friction on a driven pile in clay is API's α su, with α from su/σ′.")
        return suiting.shaft_curve(site, axial.clay_friction(strength, site.stress), granular=False)
    site._notes.describe(
        "Friction on a bored or CFA pile in clay is O'Neill and Reese's α su, with α from 0.55 to 0.45. The top 1.5 m "
        "of the ground and the lowest diameter of the pile give none."
    )
    counts = suiting.beyond(site, site.depth, rules.SHRINKING_DEPTH)
    return suiting.shaft_curve(site, counts * rules.bored_clay_friction(strength), granular=False)


def tip_alpha(site: Site) -> Curve:
    if (factor := site.law.bearing_factor) is not None:
        if factor > DEEP_CLAY_FACTOR:
            site.out_of_range("Nc is above 9, which is that of a deep base.")
        site._notes.describe('Where "alpha" has a bearing_factor, bearing is that times su.')
        return suiting.tip_curve(site, factor * site.soil("undrained_strength"), granular=False)
    strength, driven = _undrained(site, "bearing_factor")
    embedment = site.depth / site.diameter
    if driven:
        site._notes.describe("A driven base in clay bears 9 su, or Skempton's less within 2.5 D of the surface.")
        return suiting.tip_curve(site, estimates.clay_bearing(strength, embedment), granular=False)
    site._notes.describe("A bored or CFA base in clay bears FHWA's Nc su, with the mean su over two diameters below.")
    if not rules.CLAY_BASE_DIAMETERS.covers(site.diameter.max()):
        site.out_of_range("a base in clay over 1.9 m wide settles far before it bears this much. Check the settlement.")
    mean = suiting.mean_round_tip(site, "undrained_strength", 0.0, rules.CLAY_BASE_ZONE * site.diameter)
    return suiting.tip_curve(site, rules.bored_clay_bearing(mean, embedment), granular=False)


def _warn_if_unusual(site: Site, name: str, value: float, usual: dict[str, Range]) -> bool:
    """Checks a given factor, and tells whether the soil is granular. One of no known kind is taken as that."""
    soil = suiting.judged_soil(site._layer) or "sand"
    site._notes.use_layer(site._number, "soil")
    if soil in usual and value > usual[soil].most:
        site.out_of_range(f"{name} is above the {usual[soil].most:g} that FHWA gives for driven piles in {soil}.")
    return soil not in ("clay", "peat")


def _drained_rule(site: Site, key: str) -> tuple[str, bool]:
    """The soil, and whether the pile is driven. `key` would take the rule's place."""
    driven = suiting.pile_of(site).installation == "driven"
    soil = suiting.soil_of(site)
    if soil not in ("clay", *GRANULAR):
        raise not_covered(site, soil, f"Give its {key}, or another law.")
    return soil, driven


def _overconsolidation(site: Site, soil: str) -> Floats:
    layer = site._layer
    stress = np.maximum(site.stress, 1e-6)
    if layer.overconsolidation_ratio:
        return site.soil("overconsolidation_ratio")
    if layer.preconsolidation_margin:
        return 1 + site.soil("preconsolidation_margin") / stress
    if layer.blow_count and soil in ("sand", "gravel"):
        site._notes.assume("For β, a sand's preconsolidation stress is Mayne's 0.47 N60^0.6 atmospheres.")
        return np.maximum(rules.sand_preconsolidation(site.soil("blow_count")) / stress, 1)
    site._notes.assume("For β, a layer with no overconsolidation_ratio is normally consolidated.")
    return np.ones(len(stress))


def _interface_angle(site: Site, soil: str) -> Floats:
    if site._layer.relative_density:
        site._notes.assume("For API's rule in sand, δ is that of the class of the layer's relative_density.")
        angle = rules.interface_angle_by_density(site.soil("relative_density"), silty=soil == "silt")
    else:
        site._notes.assume("For API's rule in sand, δ is 5° less than the friction_angle, and at most 35°.")
        angle = rules.interface_angle_by_strength(site.soil("friction_angle"))
    if not axial.SAND_ANGLES.covers(angle.min()):
        site.out_of_range("API's rule in sand is for a friction_angle from 20 degrees.")
    return angle


def shaft_beta(site: Site) -> Curve:
    if (factor := site.law.factor) is not None:
        granular = _warn_if_unusual(site, "β", factor, rules.USUAL_BETAS)
        site._notes.describe('Where "beta" has a factor, friction is that times σ′, in tension too.')
        return suiting.shaft_curve(site, factor * site.stress, granular)
    soil, driven = _drained_rule(site, "factor")
    if soil == "clay":
        site._notes.describe("Drained friction in clay is Burland's β σ′, with β = (1 − sin φ) √OCR tan φ.")
        beta = rules.burland_beta(site.soil("friction_angle"), _overconsolidation(site, soil))
        return suiting.shaft_curve(site, beta * site.stress, granular=False)
    if driven:
        site._notes.describe("Friction on a driven pile in granular soil is API's K σ′ tan δ, up to its limit.")
        closed = not suiting.pile_of(site).bore
        friction = rules.driven_sand_friction(_interface_angle(site, soil), site.stress, closed)
    else:
        site._notes.describe("Friction on a bored or CFA pile in granular soil is FHWA's K0 σ′ tan φ, up to 200 kPa.")
        beta = rules.bored_sand_beta(site.soil("friction_angle"), _overconsolidation(site, soil))
        friction = np.minimum(beta * site.stress, spt.FHWA_FRICTION_LIMIT)
    return suiting.sand_shaft_curve(site, friction)


def bored_sand_bearing(site: Site) -> Floats:
    """O'Neill and Reese's, from the mean blow count around the tip."""
    above, below = spt.FHWA_ZONE
    count = suiting.mean_round_tip(site, "blow_count", above * site.diameter, below * site.diameter)
    return spt.fhwa_bearing(count, site.diameter)


def tip_beta(site: Site) -> Curve:
    if (factor := site.law.bearing_factor) is not None:
        granular = _warn_if_unusual(site, "Nq", factor, rules.USUAL_BEARING_FACTORS)
        site._notes.describe('Where "beta" has a bearing_factor, bearing is that times σ′.')
        return suiting.tip_curve(site, factor * site.stress, granular)
    soil, driven = _drained_rule(site, "bearing_factor")
    if soil == "clay":
        raise not_covered(site, "a base in clay", 'Give its bearing_factor, or use the "alpha" law.')
    if driven:
        site._notes.describe("A driven base in granular soil bears API's Nq σ′, up to its limit.")
        bearing = rules.driven_sand_bearing(_interface_angle(site, soil), site.stress)
    elif site._layer.blow_count is None:
        raise not_covered(site, "a bored or CFA base with no blow_count", "Add that, or give the bearing_factor.")
    else:
        site._notes.describe("A bored or CFA base in granular soil bears FHWA's 57.5 N60 kPa, for N60 up to 50.")
        bearing = bored_sand_bearing(site)
    return suiting.tip_curve(site, bearing, granular=True)


def _rock_strength(site: Site) -> Floats:
    installation = suiting.pile_of(site).installation
    if installation != "bored":
        raise not_covered(site, f"a {installation} pile", 'A socket is bored. Give "bilinear" with a limit.')
    if site._layer.soil not in (None, "rock"):
        raise not_covered(site, site._layer.soil, "Give the layer another law.")
    site._notes.use_layer(site._number, "soil")
    strength = site.given("compressive_strength")
    if strength.min() < rules.ROCK_STRENGTHS.least:
        site.out_of_range("a compressive_strength below 0.5 MPa is that of a soil. Check its unit.")
    if strength.max() > rules.ROCK_STRENGTHS.most:
        site.out_of_range("rock above 25 MPa may be stronger than the concrete. Give the lesser of the two strengths.")
    return strength


def shaft_socket(site: Site) -> Curve:
    friction = rules.socket_friction(_rock_strength(site))
    if site.law.rqd is None:
        site._notes.describe("Friction in a socket is FHWA's √(qu pa), reached along Randolph and Wroth's line.")
        site._notes.assume("A socket with no rqd is clean, and in sound rock that stands without a casing.")
    else:
        site._notes.describe(
            "Friction in fractured rock is FHWA's 0.65 αE √(qu pa) for open joints, reached along Randolph and "
            "Wroth's line."
        )
        if not rules.ROCK_QUALITIES.covers(site.law.rqd):
            site.out_of_range("the rule for fractured rock is for an rqd from 20.")
        friction = rules.fractured_share(site.law.rqd) * friction
    slope = axial.elastic_shaft_slope(site.soil("modulus"), site.soil("poisson"), site.given("zeta"), site.diameter)
    return axial.bilinear(slope, suiting.capped(site, friction))


def is_short_socket(site: Site) -> Flags:
    """Whether a base at each depth is too little into the rock for the rule."""
    return site._into_law < rules.SHORTEST_SOCKET * site.diameter - 1e-6


def tip_socket(site: Site) -> Curve:
    strength = _rock_strength(site)
    factor = site.law.bearing_factor
    quality = getattr(site._layer.t_z, "rqd", None)
    if factor is None and quality is not None and not rules.SOUND_ROCK.covers(quality):
        raise not_covered(site, "a base in rock with an rqd below 90", "Give its bearing_factor.")
    if factor is None:
        site._notes.assume("A socket's base is clean, and on sound rock with no open joints or voids below it.")
        factor = rules.ROCK_BEARING_FACTOR
    elif factor > rules.ROCK_BEARING_FACTOR:
        site.out_of_range("the bearing_factor is above FHWA's 2.5 for sound rock.")
    # Other depths are asked for by the search for weak ground under a tip.
    at_tip = np.isclose(suiting.true_depth(site), suiting.pile_of(site).tip, rtol=0, atol=1e-6)
    if (at_tip & is_short_socket(site)).any():
        site.out_of_range(
            f"{factor:g} qu is given in full, but the rule is for a base at least 1.5 diameters into the rock. "
            "Lengthen the socket."
        )
    site._notes.describe(f"A socket's base bears {factor:g} qu, reached along the line of an elastic punch.")
    slope = axial.elastic_tip_slope(site.soil("modulus"), site.soil("poisson"), site.diameter)
    return axial.bilinear(slope, suiting.capped(site, factor * strength))
