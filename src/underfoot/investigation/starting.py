"""Stands a starter's foundation on the ground of a site file, as a project that runs."""

import os
import tomllib
from collections.abc import Callable, Mapping, MutableMapping, Sequence
from pathlib import Path
from typing import Any

import tomlkit

from underfoot.analyses.family.registry import family_of, model_faults
from underfoot.errors import InputError, refuse
from underfoot.files import about, read_text
from underfoot.investigation.proposal.ground import propose
from underfoot.investigation.proposal.writing import ground_text
from underfoot.investigation.survey import choose_holes, read_holes
from underfoot.notes import Notes
from underfoot.project.reading.project_file import MEGABYTES, parse, project_from
from underfoot.project.schema.ground import Ground
from underfoot.project.schema.values import spelling
from underfoot.project.starters import starter
from underfoot.text import listed, printable, quoted

_LOADS = ("vertical", "horizontal", "moment", "torsion", "line_load", "pressure", "surcharge")
_LOAD_FACTORS = (1.0, 0.5, 0.2, 0.1, 0.03, 0.01)
_PILES = ("pile", "pile-group", "caisson", "load-test")
BY_CONE = ("pile", "pile-group", "piled-raft")  # the kinds whose capacity comes from a sounding
_PILE_MARGIN = 2.0  # on the loads, that an example's pile must still carry
_DEEPEST_FOUNDING = 3.0  # m
_POOR_MODULUS = 3000.0  # kPa. Ground at the surface that is softer is dug out
_COVER = 3.0  # m of known ground that is left below a tip
_SHORTEST_PILE = 4.0  # m
Document = MutableMapping[str, Any]


def site_ground(path: Path, labels: Sequence[str], columns: Mapping[str, str], kind: str, notes: Notes) -> str:
    """The text of a ground file: the file itself if it is one, and otherwise a proposal from its holes."""
    if path.suffix.lower() == ".toml":
        return read_text(path, MEGABYTES)
    holes = read_holes([path], columns, notes)
    chosen = choose_holes(holes, labels, notes)
    proposal = propose(holes, chosen, notes, pressuremeter=kind == "inclusions", cone=kind in BY_CONE)
    if proposal is None:
        raise refuse(
            "", "has no strata or cone readings from which to propose layers. Choose another hole with --hole."
        )
    return ground_text(proposal, path.name)


def _founding_depth(ground: Ground) -> float:
    """Below the poor ground at the surface, unless that is too deep to dig out."""
    depth = 0.0
    for layer in ground.layers:
        if layer.modulus and min(layer.modulus) >= _POOR_MODULUS:
            break
        depth = layer.bottom if layer.bottom <= _DEEPEST_FOUNDING or not (layer.modulus or layer.mv) else depth
        if layer.bottom > _DEEPEST_FOUNDING:
            break
    return depth if depth < ground.layers[-1].bottom else 0.0


def _clay_top(ground: Ground) -> float:
    """Where the first metre of unbroken clay starts."""
    top = 0.0
    for layer in ground.layers:
        if not layer.undrained_strength:
            top = layer.bottom
        elif layer.bottom - top >= 2.5 or layer is ground.layers[-1]:
            return top
    raise refuse("kind", "a reinforced bed lies on clay, and this ground has none. Start from a footing instead.")


def _suit(document: Document, kind: str, ground: Ground) -> None:
    """Sets the depths that depend on the ground."""
    foundation = document["foundation"]
    known = ground.layers[-1].bottom
    if kind in _PILES:
        foundation["length"] = min(foundation["length"], max(round(known - _COVER), _SHORTEST_PILE))
        document.pop("points", None)
    elif kind == "inclusions":
        foundation["depth"] = max(foundation["depth"], _founding_depth(ground))
    elif kind == "reinforced-bed":
        foundation["depth"] = max(foundation["depth"], round(_clay_top(ground) - foundation["fill"]["thickness"], 3))
    elif depth := max(foundation.get("depth", 0.0), _founding_depth(ground)):
        foundation["depth"] = depth
    if kind == "piled-raft":
        longest = max(round(known - foundation["depth"] - _COVER), 1)
        for pile in (foundation["pile"], *foundation["piles"]):
            if pile.get("length", 0) > longest:
                pile["length"] = longest
    if kind == "load-test":
        document["fit"]["parameters"] = [_shaft_parameter(ground, foundation["length"])]


def _suit_installation(document: Document, kind: str, ground: Ground, notes: Notes) -> None:
    """The cone's laws depend on how the piles are put in."""
    if kind not in (*_PILES, "piled-raft") or not any(
        law and law.law == "cone" for layer in ground.layers for law in (layer.t_z, layer.q_z)
    ):
        return
    pile = document["foundation"]["pile"] if kind == "piled-raft" else document["foundation"]
    if "installation" not in pile:
        pile["installation"] = "driven" if "wall" in pile and kind != "caisson" else "bored"
    notes.warn(
        f"The example's installation is {quoted(str(pile['installation']))}, and capacity from the cone depends on it. "
        'Set your own: "driven", "bored" or "cfa".'
    )


def _suit_tank(document: Document, ground: Ground, notes: Notes) -> None:
    """The readings belong to the example's own ground. Without cv there is no course in time."""
    del document["fit"]
    depth = document["foundation"]["depth"]
    lacking = [
        f"ground.layers[{number}]"
        for number, layer in enumerate(ground.layers, 1)
        if layer.bottom > depth and not (layer.free_draining or layer.consolidation_coefficient or layer.permeability)
    ]
    if not lacking and not all(layer.free_draining for layer in ground.layers if layer.bottom > depth):
        return
    document["analysis"]["term"] = "long"
    del document["analysis"]["duration"]
    del document["analysis"]["histories"]
    if lacking:
        notes.warn(
            f"Only the final settlement is found, since consolidation_coefficient is missing from {listed(lacking)}. "
            'Add it, with term = "consolidating" and a duration under [analysis].'
        )


def _suit_basement(document: Document, ground: Ground, notes: Notes) -> None:
    """There is nothing to pump if the water is below the base."""
    depth = document["foundation"]["depth"]
    if ground.water_depth is None:
        notes.warn("The site has no water_depth, so only the flood lifts the basement. Add it under [ground].")
    if ground.water_depth is None or ground.water_depth >= depth:
        del document["water_levels"][1]
        del document["stages"][1]["factors"]["pumped"]
    if not any(layer.reloading_modulus for layer in ground.layers if layer.bottom > depth):
        notes.warn(
            "No layer has a reloading_modulus, so the basement's heave and settlement are those of first loading, "
            "which overstates them. Add it to the layers."
        )


def _shaft_parameter(ground: Ground, length: float) -> str:
    """The strength of the layer that holds most of the shaft."""
    tops = [0.0, *(layer.bottom for layer in ground.layers)]
    holding = [number for number, layer in enumerate(ground.layers) if layer.t_z and layer.t_z.law != "none"]
    number = max(holding, key=lambda number: min(tops[number + 1], length) - tops[number], default=0)
    law = getattr(ground.layers[number].t_z, "law", "")
    key = {"api-clay": "undrained_strength", "api-sand": "t_z.earth_pressure"}.get(law, "t_z.limit")
    if law == "cone":
        return "foundation.modulus"  # the readings leave the ground nothing to fit
    return f"ground.layers[{number + 1}].{key}"


def _scaled(text: str, factor: float) -> str:
    document = tomlkit.parse(text)
    structure = document.get("structure", {})
    for load in (*document.get("loads", ()), *structure.get("loads", ())):
        for key in load.keys() & set(_LOADS):
            value = load[key].unwrap()
            load[key] = (
                [round(part * factor, 2) for part in value] if isinstance(value, list) else round(value * factor, 2)
            )
    if "weight" in structure:
        structure["weight"] = f"{float(structure['weight'].split()[0]) * factor:g} MN"
    return document.as_string()


def _carried(text: str, ground: dict[str, Any], folder: Path) -> bool:
    project = project_from(tomllib.loads(text) | {"ground": ground}, folder, model_faults)
    family = family_of(project.foundation)
    try:
        # A design has many combinations, and each that overloads a group is slow to fail.
        if project.design and project.foundation.type == "pile-group":
            plain = {key: value for key, value in tomllib.loads(text).items() if key != "design"}
            if not family.analyse(project_from(plain | {"ground": ground}, folder, model_faults)).solved:
                return False
        return family.analyse(project).solved
    except InputError as error:
        if error.faults[0].key.startswith("foundation.schedule"):
            return False  # no pads serve these loads
        raise


def _lightened(text: str, kind: str, carried: Callable[[str], bool], notes: Notes) -> str:
    margin = _PILE_MARGIN if kind in _PILES else 1.0
    for factor in _LOAD_FACTORS:
        if carried(_scaled(text, margin * factor)):
            if factor == 1:
                return text
            notes.warn(
                f"The example's loads are cut to {factor:.0%} of their usual size, so that this ground carries them."
            )
            return _scaled(text, factor)
    raise refuse("kind", f"this ground cannot carry the example of a {kind}, even lightly loaded. Try another kind.")


def _plan(ground: Ground) -> str:
    document: Document = tomlkit.parse(starter("centrifuge"))
    tops = [0.0, *(layer.bottom for layer in ground.layers)]
    weight = sum(
        (layer.unit_weight or 0.0) * (layer.bottom - top) for layer, top in zip(ground.layers, tops, strict=False)
    )
    if weight:
        document["prototype"]["unit_weight"] = round(weight / tops[-1], 1)
    return tomlkit.dumps(document)


def _study(ground: Ground, project_name: str, depth: float) -> str:
    document: Document = tomlkit.parse(starter("sweep"))
    number = next((number for number, layer in enumerate(ground.layers, 1) if layer.bottom > depth), len(ground.layers))
    document["project"] = project_name
    document["inputs"][0]["key"] = f"ground.layers[{number}].modulus"
    return tomlkit.dumps(document).replace(
        "footing.toml, which `underfoot new footing` writes", "the file that it names"
    )


def starter_on_site(
    kind: str, file: Path, site: Path, labels: Sequence[str], columns: Mapping[str, str], notes: Notes
) -> dict[str, str]:
    """The files to write beside `file`, by name. A ground file is named by the project; a proposal is part of it."""
    starter(kind)
    kind = spelling(kind)
    if kind == "sweep":
        footing = file.with_name(f"{file.stem}-footing.toml")
        files = starter_on_site("footing", footing, site, labels, columns, notes)
        project = project_from(tomllib.loads(files[footing.name]), file.parent, model_faults)
        return {file.name: _study(project.ground, footing.name, getattr(project.foundation, "depth", 0.0)), **files}
    with about(site):
        text = site_ground(site, labels, columns, kind, notes)
        keys = parse(site, text).get("ground")
        if not isinstance(keys, dict) or not keys.get("layers"):
            raise refuse("ground.layers", "there are none. Give a site file, or the ground.toml of `underfoot site`.")
        ground = Ground(**keys)
        if kind == "centrifuge":
            return {file.name: _plan(ground)}
        document: Document = tomlkit.parse(starter(kind))
        del document["ground"]
        _suit(document, kind, ground)
        _suit_installation(document, kind, ground, notes)
        if suit := {"tank": _suit_tank, "basement": _suit_basement}.get(kind):
            suit(document, ground, notes)
        document["title"] = printable(f"{document['title']}, on {site.name}")
        heading = f"# An example of a {kind} on the site's ground. Put your own foundation and loads in its place."
        example = "\n".join([heading, *tomlkit.dumps(document).splitlines()[1:]]) + "\n"
        try:
            example = _lightened(example, kind, lambda trial: _carried(trial, keys, site.parent), notes)
        except InputError as error:
            mend = "Write the ground with `underfoot site`, mend it, and give that file to --site."
            raise InputError([*error.faults, *refuse("", mend).faults * (error.faults[0].key != "kind")]) from None
    if site.suffix.lower() != ".toml":
        return {file.name: f"{example.rstrip()}\n\n{text}"}
    named = tomlkit.parse(example)
    named["ground"] = Path(os.path.relpath(site, file.parent)).as_posix()
    return {file.name: named.as_string()}
