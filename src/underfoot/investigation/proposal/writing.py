"""A proposal as the text of a ground file."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from underfoot.investigation.proposal.boreholes import Boreholes
from underfoot.investigation.proposal.estimates import Estimate
from underfoot.investigation.proposal.ground import Proposal, ProposedLayer
from underfoot.project.schema.ground import Layer
from underfoot.project.schema.sources import SITE_FILE
from underfoot.project.writing import toml_value
from underfoot.text import listed, printable

_SHORTEST_NAME = 14
_LONGEST_NAME = 70
_LONGEST_TEXT = 900
_READINGS_IN_A_LINE = 4
# A layer's `soil`, for the kinds that have another name there. Topsoil holds a pile no better than peat.
_SOILS = {"topsoil": "peat", "organic clay": "clay", "sandy silt": "silt", "void": None, "unknown": None}
_SENTENCE_END = re.compile(r"\.(?: |$)")


def _rounded(value: float) -> float:
    """To three figures, which is already more than is known."""
    number = float(f"{value:.3g}")
    return int(number) if number.is_integer() else number


def _value(estimate: Estimate) -> float | list[float]:
    top = _rounded(estimate.top)
    bottom = _rounded(estimate.bottom)
    return top if top == bottom else [top, bottom]


def _inline(table: Mapping[str, Any]) -> str:
    pairs = (
        f"{key} = {toml_value(_rounded(value) if type(value) is float else value)}" for key, value in table.items()
    )
    return f"{{ {', '.join(pairs)} }}"


def _source(key: str, value: Any, standing: str, basis: str) -> str:
    return (
        f"  {_inline({'key': key, 'value': value, 'standing': standing, 'basis': printable(basis)[:_LONGEST_TEXT]})},"
    )


def layer_name(layer: ProposedLayer) -> str:
    """The description's first sentence, which names the soil."""
    name = printable(layer.span.name)
    if end := _SENTENCE_END.search(name, _SHORTEST_NAME):
        name = name[: end.start()]
    shortened = textwrap.shorten(name, _LONGEST_NAME, placeholder="...")
    return shortened if len(shortened) > 3 else name[:_LONGEST_NAME]


def _layer_lines(layer: ProposedLayer) -> Iterator[str]:
    soil = layer.span.soil
    values = {key: layer.values[key] for key in Layer.model_fields if key in layer.values}
    yield "\n[[ground.layers]]"
    yield f"name = {toml_value(layer_name(layer))}"
    yield f"bottom = {round(layer.span.bottom, 3):g}  # {soil.label if soil.grade is not None else soil.name}"
    for key, estimate in values.items():
        yield f"{key} = {toml_value(_value(estimate))}  # {estimate.standing}"
    if soil.family in ("coarse", "chalk"):
        yield "free_draining = true  # so its stiffness is the same at once as in the long term"
    if "modulus" not in values:
        yield "# Nothing supports a modulus. Add one, with poisson, to run a raft."
    for key, law in layer.laws.items():
        yield f"{key} = {_inline(law.table)}  # {law.standing}"
    if kind := _SOILS.get(soil.kind, soil.kind):
        yield f"soil = {toml_value(kind)}"
    yield "sources = ["
    for key, estimate in values.items():
        yield _source(key, _value(estimate), estimate.standing, estimate.basis)
    for key, law in layer.laws.items():
        yield _source(key, law.table["law"], law.standing, law.basis)
    yield "]"


def _borehole_lines(boreholes: Boreholes) -> Iterator[str]:
    yield f"\n# {boreholes.offset}"
    yield "# Under a beam or a raft these bottoms replace the layers' own. For piles, or for level strata, remove them."
    for hole in boreholes.holes:
        yield "\n[[ground.boreholes]]"
        yield f"name = {toml_value(printable(hole.name)[:_LONGEST_TEXT])}"
        yield f"x = {toml_value(hole.x)}"
        yield f"y = {toml_value(hole.y)}"
        yield f"bottoms = {toml_value(hole.bottoms)}  # the hole ends in layer {hole.proved + 1}"


def _sounding_lines(proposal: Proposal, boreholes: Boreholes | None) -> Iterator[str]:
    places = {hole.name: hole for hole in boreholes.holes} if boreholes else {}
    for name, readings in proposal.soundings.items():
        yield "\n[[ground.soundings]]"
        yield f"name = {toml_value(printable(name)[:_LONGEST_TEXT])}"
        if name in places:
            yield f"x = {toml_value(places[name].x)}"
            yield f"y = {toml_value(places[name].y)}"
        yield "readings = [  # depth, qc and fs, which is 0 where it was not measured"
        rows = [f"[{depth:g}, {resistance:g}, {friction:g}]," for depth, resistance, friction in readings]
        for start in range(0, len(rows), _READINGS_IN_A_LINE):
            yield "  " + " ".join(rows[start : start + _READINGS_IN_A_LINE])
        yield "]"


def ground_text(proposal: Proposal, file_name: str, boreholes: Boreholes | None = None) -> str:
    names = list(proposal.holes)
    holes = listed(names) if len(names) <= 6 else f"{len(names)} holes"
    reach = proposal.layers[-1].span.bottom
    water = proposal.water
    depth = _rounded(round(water.top, 2))
    level = "" if proposal.ground_level is None else f" Depth counts from the level {proposal.ground_level:g} m."
    lines = [
        printable(f"# Proposed from {holes} in {file_name}."),
        f"# Units are kN, m, kPa and degrees. A pair is [top, bottom].{level}",
        "# Values from tests are medians or trends, not characteristic values: check each. Assumed ones are cautious.",
        "# Change any that you like. The report then calls it given, whatever its entry under `sources` says.",
        "",
        "[ground]",
        f"water_depth = {depth:g}  # {water.standing}",
        f'# Nothing is known below {reach:g} m. The last layer continues, unless base = "rigid".',
        "sources = [",
        _source("water_depth", depth, water.standing, f"{water.basis}{SITE_FILE}{file_name}"),
        "]",
    ]
    if proposal.remarks:
        lines += [
            "remarks = [",
            *(f"  {toml_value(printable(text)[:_LONGEST_TEXT])}," for text in proposal.remarks),
            "]",
        ]
    for layer in proposal.layers:
        lines += _layer_lines(layer)
    if boreholes:
        lines += _borehole_lines(boreholes)
    lines += _sounding_lines(proposal, boreholes)
    return "\n".join(lines) + "\n"
