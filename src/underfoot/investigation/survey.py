"""Reads site files, and proposes a ground from the chosen holes."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from underfoot.analyses.common.assembly import standalone
from underfoot.errors import refuse
from underfoot.files import about
from underfoot.investigation.displays import QUANTITIES, hole_tables, log_drawing, sounding_table
from underfoot.investigation.holes import Hole
from underfoot.investigation.proposal.boreholes import boreholes_of
from underfoot.investigation.proposal.descriptions import soil_of
from underfoot.investigation.proposal.displays import proposal_tables, section_of_holes
from underfoot.investigation.proposal.ground import Proposal, propose
from underfoot.investigation.proposal.writing import ground_text
from underfoot.investigation.readers.formats import read_site
from underfoot.notes import Notes
from underfoot.results.record import Record
from underfoot.text import listed, quoted, suggestion

_MOST_NAMED = 3  # files, in a title
_MOST_DRAWN = 40
_MOST_CHOSEN = 200
_MOST_WARNINGS = 60


def read_holes(paths: Sequence[Path], columns: Mapping[str, str], notes: Notes) -> list[Hole]:
    """With several files, each warning names its own, and so does a hole whose name is taken."""
    if len(paths) == 1:
        return read_site(paths[0], notes, columns)
    holes: dict[str, Hole] = {}
    for path in paths:
        heard = Notes()
        with about(path):
            for hole in read_site(path, heard, columns):
                while hole.id in holes:
                    hole.id += f" ({path.name})"
                holes[hole.id] = hole
        notes.warnings += [f"{path.name}: {text}" for text in heard.warnings]
        notes.assumptions += [f"{path.name}: {text}" for text in heard.assumptions]
    return list(holes.values())


def _known_thickness(hole: Hole) -> float:
    """How much ground the hole tells the soil of."""
    strata = [stratum for stratum in hole.strata if soil_of(stratum.description, stratum.legend).kind != "unknown"]
    logged = sum(max((stratum.bottom or 0) - (stratum.top or 0), 0) for stratum in strata)
    depths = [depth for depth in hole.cpt["depth"] if depth is not None]
    return max(logged, max(depths, default=0.0) - min(depths, default=0.0))


def _nearest(name: str, holes: Sequence[Hole]) -> str:
    """ "BH3" is nearer to "BH-03" than to "BH13"."""

    def bare(text: str) -> str:
        return re.sub(r"\W|(?<!\d)0+(?=\d)", "", text.casefold())

    alike = [hole.id for hole in holes if bare(hole.id) == bare(name)]
    return f"Did you mean {quoted(alike[0])}?" if alike else suggestion(name, [hole.id for hole in holes[:300]])


def choose_holes(holes: Sequence[Hole], labels: Sequence[str], notes: Notes) -> list[Hole]:
    """Those that are named, or "all". With no names, the one that shows the most ground, tested ones first."""
    if not labels:
        best = max(holes, key=lambda hole: _known_thickness(hole) * (1 if hole.spt or hole.cpt["depth"] else 0.5))
        if len(holes) > 1:
            notes.warn(
                f"No hole was chosen, so the layers come from {quoted(best.id)}, which shows the most of the "
                f"{len(holes)}. Name those under the building with --hole, once for each."
            )
        return [best]
    by_name = {hole.id.casefold(): hole for hole in holes} | {hole.id: hole for hole in holes}
    chosen: dict[str, Hole] = {}
    for label in labels:
        whole = label in by_name or label.strip().casefold() in by_name
        for name in [label] if whole else label.split(","):
            if hole := by_name.get(name) or by_name.get(name.strip().casefold()):
                chosen[hole.id] = hole
            elif name.strip().casefold() == "all":
                chosen |= {hole.id: hole for hole in holes}
            else:
                raise refuse("hole", f"there is no {quoted(name)}. {_nearest(name, holes)}")
    if len(chosen) > _MOST_CHOSEN:
        raise refuse(
            "hole", f"names {len(chosen)} holes, above the limit of {_MOST_CHOSEN}. Name those under the building."
        )
    return list(chosen.values())


def _as_json(holes: Sequence[Hole], notes: Notes) -> str:
    whole = {
        "holes": holes,
        "units": "m, kPa, kN/m3 and degrees",
        "warnings": notes.warnings,
        "assumptions": notes.assumptions,
    }
    return json.dumps(whole, default=vars, allow_nan=False)


def title_of(paths: Sequence[Path]) -> str:
    if len(paths) > _MOST_NAMED:
        return f"{paths[0].name} and {len(paths) - 1} more files"
    return listed(path.name for path in paths)


def note_proposal(proposal: Proposal, notes: Notes) -> None:
    notes.warnings += proposal.remarks
    if proposal.water.standing == "assumed":
        notes.warn(f"The water table is assumed at {proposal.water.top:g} m: {proposal.water.basis}.")


def survey(paths: Sequence[Path], labels: Sequence[str], columns: Mapping[str, str]) -> Record:
    notes = Notes()
    holes = read_holes(paths, columns, notes)
    chosen = choose_holes(holes, labels, notes)
    title = title_of(paths)
    tables = hole_tables(holes)
    files = {}
    drawings = {}
    if proposal := propose(holes, chosen, notes):
        files["ground.toml"] = ground_text(proposal, title, boreholes_of(proposal, chosen, notes))
        tables = proposal_tables(proposal) | tables
        drawings["section"] = section_of_holes(proposal, chosen)
        note_proposal(proposal, notes)
        notes.describe(
            "The proposed layers are in ground.toml, with the source of each value. A layer's own tests come first, "
            "then those of the same stratum in other holes, then cautious values for its description."
        )
    drawn = {hole.id for hole in (chosen if labels else [*chosen, *holes])[:_MOST_DRAWN]}
    if not labels and len(drawn) < len(holes):
        notes.describe(f"{len(drawn)} of the {len(holes)} holes are drawn. Name others with --hole.")
    for number, hole in enumerate(holes, 1):
        if hole.id in drawn and hole.depth and (hole.strata or hole.spt):
            drawings[f"log_{number}"] = log_drawing(hole)
        if hole.id in drawn and any(hole.cpt["depth"]):
            tables[f"sounding_{number}"] = sounding_table(hole)
    notes.describe("Every stratum and test is in the tables beside this report, and every reading in site.json.")
    notes.assume("No reading is interpolated. A missing one is left blank, and a test with no N is a refusal.")
    files["site.json"] = _as_json(holes, notes)
    if (more := len(notes.warnings) - _MOST_WARNINGS) > 0:
        notes.warnings[_MOST_WARNINGS:] = [f"There are {more} more warnings in site.json."]
    parts = {"tables": tables, "drawings": drawings, "files": files}
    return standalone(title, "Site investigation data", "site", notes, QUANTITIES, **parts)
