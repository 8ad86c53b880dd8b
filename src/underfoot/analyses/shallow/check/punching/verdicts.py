"""Gives the verdicts on punching, and the table of the worst at each place."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.common.section import shape
from underfoot.analyses.common.verdict_tables import Row, table_of
from underfoot.analyses.shallow.check.punching.beams import BeamPunching
from underfoot.analyses.shallow.check.punching.crushing import COLUMN_BEARING, bearing_entries
from underfoot.analyses.shallow.check.punching.remarks import (
    note_assumptions,
    note_piles,
    note_steps_and_groups,
    note_without_perimeter,
    some_of,
    warn_of_failures,
)
from underfoot.analyses.shallow.check.punching.sites import footprint_of
from underfoot.analyses.shallow.check.punching.survey import ON_PERIMETER, Found, Punching
from underfoot.analyses.shallow.check.steel import SteelRatios
from underfoot.analyses.shallow.check.steel.pictures import MOST_DRAWN, SHEAR_PLAN
from underfoot.analyses.shallow.check.subject import Subject
from underfoot.analyses.shallow.check.supports import Supports
from underfoot.checks.concrete import Concrete
from underfoot.checks.perimeter import LoadedArea
from underfoot.results.quantities import quantity

_QUANTITIES = {
    "name": quantity("Name", "text"),
    "position": quantity("Position", "text"),
    "punching_force": quantity("Force", "force"),
    "punching_relief": quantity("Relief", "force"),
    "perimeter_distance": quantity("From the face", "length"),
    "punching_beta": quantity("β", "number"),
    "punching_utilisation": quantity("Punching utilisation", "ratio", "max"),
}


def check_punching(subject: Subject, concrete: Concrete, steel: SteelRatios, outcome: Outcome) -> None:
    if subject.model.job.foundation.type == "beam":
        outcome.entries += BeamPunching(subject, concrete, steel).entries()
        failed = {one.place for one in outcome.entries if one.check == ON_PERIMETER and one.verdict.utilisation > 1}
        if failed:
            subject.notes.warn(f"Punching fails at {some_of(sorted(failed))}. Thicken the beam: links are not counted.")
    else:
        _check_raft(subject, concrete, steel, outcome)
    failed = {one.place for one in outcome.entries if one.check == COLUMN_BEARING and one.verdict.utilisation > 1}
    if failed:
        subject.notes.warn(
            f"The concrete is overstressed in bearing under {some_of(sorted(failed))}. Use a larger column or stronger "
            "concrete, or design dowels for the excess."
        )


def _check_raft(subject: Subject, concrete: Concrete, steel: SteelRatios, outcome: Outcome) -> None:
    names = [situation.combination.name for situation in subject.judged_for("concrete")]
    greatest = dict.fromkeys(names, 0.0)
    supports = Supports(subject.model)
    if supports.all:
        punching = Punching(subject, supports, concrete, steel)
        everywhere = [punching.at(site) for site in punching.sites]
        checked = [found for found in everywhere if found.checks]
        for site, checks, _ in checked:
            footing = punching.slabs.part_of(site.area.outline) if punching.slabs.are_footings else None
            members = tuple(supports.all[number].name for number in site.members)
            for check, outcomes in checks.items():
                for name, punched in zip(names, outcomes, strict=True):
                    outcome.entries.append(Entry(check, site.name, name, punched.verdict, footing, members))
                    greatest[name] = max(greatest[name], punched.verdict.utilisation)
        if checked:
            _add_table(subject, checked, names, outcome)
            warn_of_failures(subject, punching, checked)
        note_assumptions(subject, supports, everywhere)
        note_steps_and_groups(subject, checked)
        note_piles(subject, supports)
        _check_bearing(subject, concrete, supports, punching, outcome)
        _draw(subject, supports, checked, outcome)
        note_without_perimeter(subject, punching, everywhere, outcome)
    outcome.quantities |= _QUANTITIES
    for name, utilisation in greatest.items():
        outcome.summaries[name]["max_punching_utilisation"] = utilisation


def _check_bearing(
    subject: Subject, concrete: Concrete, supports: Supports, punching: Punching, outcome: Outcome
) -> None:
    slabs = punching.slabs
    forces = np.column_stack([supports.forces(situation)[:, 0] for situation in subject.judged_for("concrete")])
    columns = [number for number, one in enumerate(supports.all) if one.sized and not (one.is_wall or one.is_pile)]
    outlines = np.array([footprint_of(supports.all[number]) for number in columns])
    for number, outline in zip(columns, outlines, strict=True):
        support = supports.all[number]
        part = slabs.part_of(outline)
        gaps = shapely.distance(outlines, outline)
        nearest = outlines[gaps > 0][np.argsort(gaps[gaps > 0])[:1]].tolist()
        area = LoadedArea("column", outline, support.bearing.axes)
        place = (support.name, area, slabs.parts[part], slabs.thickness_under(outline), nearest)
        for entry in bearing_entries(subject, concrete, *place, forces[number]):
            outcome.entries.append(entry._replace(footing=part if slabs.are_footings else None))


def _draw(subject: Subject, supports: Supports, checked: Sequence[Found], outcome: Outcome) -> None:
    """Adds the supports, and the worst perimeters, to the plan of the sections in shear."""
    if SHEAR_PLAN not in outcome.drawings:
        return
    origin = subject.model.setting.origin
    shapes = []
    # The piles come first, so that none hides a column.
    for one in sorted(supports.all, key=lambda one: not one.is_pile):
        role = "bearing pile" if one.is_pile else "wall" if one.is_wall else "column"
        shapes.append(shape(role, shapely.get_coordinates(footprint_of(one))[:-1] + origin))
    at_sites = [found.checks[ON_PERIMETER] for found in checked if ON_PERIMETER in found.checks]
    worst = [max(outcomes, key=lambda one: one.verdict.utilisation) for outcomes in at_sites]
    for punched in sorted(worst, key=lambda one: -one.verdict.utilisation)[:MOST_DRAWN]:
        perimeter = punched.perimeter
        pieces = np.stack([perimeter.starts, perimeter.ends], axis=1) @ perimeter.axes + perimeter.centroid + origin
        shapes += [shape("slip circle", piece) for piece in pieces]  # the one role that is a plain coloured line
    drawing = outcome.drawings[SHEAR_PLAN]
    outcome.drawings[SHEAR_PLAN] = replace(drawing, shapes=(*drawing.shapes, *shapes))


def _add_table(subject: Subject, checked: Sequence[Found], names: Sequence[str], outcome: Outcome) -> None:
    rows: list[Row] = []
    for found in checked:
        site = found.site
        case, punched = found.worst()
        x, y = site.place + subject.model.setting.origin
        rows.append(
            {
                "name": site.name,
                "x": x,
                "y": y,
                "position": punched.perimeter.position if site.area.within is None else site.area.kind,
                "punching_force": punched.force,
                "punching_relief": punched.relief,
                "perimeter_distance": punched.perimeter.distance,
                "punching_beta": punched.beta,
                "utilisation": punched.verdict.utilisation,
                "combination": names[case],
            }
        )
    note = "The worst perimeter at each place. A distance of zero is the face. β is the greatest shear over the mean."
    outcome.tables["punching"] = table_of("Punching", rows, note)
