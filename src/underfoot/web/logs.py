"""The holes of a site file, as the page draws them. Depths are in m, and values in kPa, kN/m³ and degrees."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from underfoot.investigation.holes import Hole
from underfoot.investigation.proposal.descriptions import soil_of
from underfoot.investigation.proposal.displays import role_of
from underfoot.investigation.proposal.evidence import is_plausible
from underfoot.investigation.proposal.ground import Proposal
from underfoot.investigation.proposal.spans import Span
from underfoot.web.processes import Message

_ALL_READINGS = 30_000  # of every cone together, so that a browser can keep them
_MOST_READINGS = 1500  # of one cone
_MOST_POINTS = 300  # of one parameter in one hole
_LONGEST_TEXT = 240
Points = list[tuple[float, float]]


def _thinned(points: Points, most: int) -> Points:
    """Keeps the least and the greatest value of each stretch, so that no thin weak band is lost."""
    kept = sorted(points)
    if len(kept) > most:
        length = 1 + 2 * len(kept) // max(most, 2)
        stretches = (kept[start : start + length] for start in range(0, len(kept), length))
        kept = sorted({end(stretch, key=lambda point: point[1]) for stretch in stretches for end in (min, max)})
    return [(round(depth, 3), float(f"{value:.4g}")) for depth, value in kept]


def _strata(hole: Hole, spans: Sequence[Span], drop: float) -> list[Message]:
    """As they were logged or, for a cone with no log, as they were interpreted."""
    logged = [
        (one.top + drop, one.bottom + drop, one.description or one.legend, soil_of(one.description, one.legend))
        for one in hole.strata
        if one.top is not None and one.bottom is not None
    ]
    return [
        {"top": round(top, 3), "bottom": round(bottom, 3), "text": text[:_LONGEST_TEXT], "soil": role_of(soil)}
        for top, bottom, text, soil in logged or [(span.top, span.bottom, span.name, span.soil) for span in spans]
    ]


def _tests(hole: Hole, spans: Sequence[Span]) -> dict[str, dict[str, Points]]:
    """By a layer's key, and then by standing. Only a hole that gave layers has values from correlations."""
    found: defaultdict[str, defaultdict[str, Points]] = defaultdict(lambda: defaultdict(list))
    for datum in (datum for span in spans for datum in span.data):
        found[datum.key][datum.standing].append((datum.depth, datum.value))
    for test in () if spans else hole.tests:
        if test.depth is not None and is_plausible(test):
            found[test.quantity]["measured"].append((test.depth, test.value))
    return {key: {name: _thinned(points, _MOST_POINTS) for name, points in own.items()} for key, own in found.items()}


def _log(hole: Hole, proposal: Proposal | None, most_readings: int) -> dict[str, Any]:
    spans = proposal.holes.get(hole.id, ()) if proposal else ()
    surface = proposal.ground_level if proposal and spans else None
    drop = 0.0 if surface is None or hole.ground_level is None else round(surface - hole.ground_level, 3)
    readings = zip(hole.cpt["depth"], hole.cpt["cone_resistance"], hole.cpt["corrected_resistance"], strict=True)
    tips = ((depth, corrected if tip is None else tip) for depth, tip, corrected in readings)
    cone = [(depth + drop, tip) for depth, tip in tips if depth is not None and tip is not None]
    return {
        "name": hole.id,
        "used": bool(spans),
        "drop": drop,
        "depth": round(hole.depth + drop, 3),
        "water": round(min(hole.water) + drop, 3) if hole.water else None,
        "interpreted": not hole.strata,
        "strata": _strata(hole, spans, drop),
        "spt": [
            (round(test.depth + drop, 3), None if test.refusal else test.n)
            for test in hole.spt
            if test.depth is not None
        ],
        "cone": _thinned(cone, most_readings),
        "tests": _tests(hole, spans),
    }


def logs_of(holes: Sequence[Hole], proposal: Proposal | None) -> list[Message]:
    """A hole that gave layers starts `drop` below their surface. Any other is drawn from its own."""
    cones = sum(bool(hole.cpt["depth"]) for hole in holes)
    return [_log(hole, proposal, min(_MOST_READINGS, _ALL_READINGS // max(cones, 1))) for hole in holes]
