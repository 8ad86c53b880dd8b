"""The tables and the section that let an engineer judge a proposal."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from underfoot.analyses.common.section import box, shape
from underfoot.investigation.displays import table_of
from underfoot.investigation.holes import Hole
from underfoot.investigation.proposal.ground import Proposal
from underfoot.investigation.proposal.soils import Soil
from underfoot.investigation.proposal.spans import Span
from underfoot.investigation.proposal.writing import layer_name
from underfoot.results.parts import Drawing, Plot, Shape, Table

_LISTED = ("unit_weight", "modulus", "undrained_strength", "friction_angle")
_SYMBOLS = dict(zip(_LISTED, ("γ", "E", "su", "φ′"), strict=True))
_FIGURES = {
    "strength": ("Strength against depth", ("undrained_strength", "friction_angle", "blow_count")),
    "stiffness": ("Stiffness and weight against depth", ("modulus", "unit_weight", "cone_resistance")),
}
_MOST_POINTS = 600  # of one parameter that are drawn
_MOST_IN_SECTION = 14
_HALF_WIDTH = 0.22  # of a hole in the section, where holes are 1 apart


def _layers_table(proposal: Proposal) -> Table:
    rows = []
    for number, layer in enumerate(proposal.layers, 1):
        values = {key: layer.values.get(key) for key in _LISTED}
        means = {key: estimate and float(f"{estimate.mean:.3g}") for key, estimate in values.items()}
        assumed = [_SYMBOLS[key] for key, estimate in values.items() if estimate and estimate.standing == "assumed"]
        name = layer_name(layer)
        name = name if len(name) <= 40 else f"{name[:37]}..."
        rows.append({"layer": f"L{number} {name}", "bottom": layer.span.bottom, **means, "assumed": " ".join(assumed)})
    note = "Means over each layer. ground.toml has its trends, its laws for piles, and the source of each value."
    return table_of("Proposed layers", rows, note=note, headline=True)


def _against_depth(proposal: Proposal, title: str, keys: Sequence[str]) -> Table | None:
    """All that the chosen holes gave, including what lies outside the layer of its soil."""
    data = [datum for spans in proposal.holes.values() for span in spans for datum in span.data]
    rows: list[dict[str, Any]] = []
    for standing in ("measured", "correlated"):
        for key in keys:
            points = [datum for datum in data if datum.key == key and datum.standing == standing]
            rows += [
                {"origin": standing.capitalize(), "hole": datum.hole, "depth": datum.depth, key: datum.value}
                for datum in points[:: 1 + len(points) // _MOST_POINTS]
            ]
    for layer in proposal.layers:
        values = {key: layer.values[key] for key in keys if key in layer.values and key != "blow_count"}
        for end in ("top", "bottom"):
            ends = {key: getattr(estimate, end) for key, estimate in values.items()}
            rows.append({"origin": "Proposed", "hole": "", "depth": getattr(layer.span, end), **ends})
    fields = tuple(key for key in keys if any(key in row for row in rows))
    if not fields:
        return None
    plot = Plot("profile", fields, "depth", series="origin", marked=("Measured", "Correlated"), spread=True)
    return table_of(title, rows, plot=plot, listed=False)


def proposal_tables(proposal: Proposal) -> dict[str, Table]:
    tables = {"layers": _layers_table(proposal)}
    for name, (title, keys) in _FIGURES.items():
        if table := _against_depth(proposal, title, keys):
            tables[name] = table
    return tables


def role_of(soil: Soil) -> str:
    if soil.made:
        return "made ground"
    return {"organic clay": "peat", "sandy silt": "silt"}.get(soil.kind, soil.kind)


def _column(place: int, name: str, spans: Sequence[Span], water: float | None) -> list[Shape]:
    left = place - _HALF_WIDTH
    right = place + _HALF_WIDTH
    shapes = [
        box("unknown" if span.guess else role_of(span.soil), left, right, span.top, span.bottom) for span in spans
    ]
    shapes.append(shape("hole", [(place, spans[0].top)], name))
    if water is not None:
        shapes.append(shape("water table", [(left - 0.1, water), (right + 0.1, water)]))
    return shapes


def _along_site(holes: Sequence[Hole]) -> list[Hole]:
    """In order along the site's longer axis, where every hole has coordinates."""
    places = np.array([(hole.x, hole.y) for hole in holes], dtype=float)
    if np.isnan(places).any():
        return list(holes)
    offsets = places - places.mean(axis=0)
    axis = np.linalg.svd(offsets)[2][0]
    return [holes[place] for place in np.argsort(offsets @ axis * np.sign(axis.sum() or 1), kind="stable")]


def section_of_holes(proposal: Proposal, chosen: Sequence[Hole]) -> Drawing:
    holes = [hole for hole in chosen if hole.id in proposal.holes]
    deepest = sorted(holes, key=lambda hole: -hole.depth)[:_MOST_IN_SECTION]
    shapes: list[Shape] = []
    for place, hole in enumerate(_along_site(deepest)):
        spans = proposal.holes[hole.id]
        drop = spans[0].top
        shapes += _column(place, hole.id, spans, min(hole.water) + drop if hole.water else None)
        for test in hole.spt:
            if test.depth is not None:
                count = "R" if test.refusal else f"{test.n:g}"
                shapes.append(shape("blows", [(place + _HALF_WIDTH, test.depth + drop)], count))
    layers = [layer.span for layer in proposal.layers]
    shapes += _column(len(deepest), "Proposed", layers, proposal.water.top)
    for number, span in enumerate(layers, 1):
        shapes.append(shape("blows", [(len(deepest) + _HALF_WIDTH, span.middle)], f"L{number}"))
    title = "The holes side by side" if len(holes) > 1 else "The hole beside the proposed layers"
    if len(holes) > len(deepest):
        title = f"The {len(deepest)} deepest of {len(holes)} holes, side by side"
    return Drawing(
        f"{title}, with SPT N (R: refusal)" if any(hole.spt for hole in holes) else title, "holes", tuple(shapes)
    )
