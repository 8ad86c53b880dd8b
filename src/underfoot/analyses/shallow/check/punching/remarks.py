"""What the engineer is told about punching: assumptions, gaps, and what would mend a failure."""

import math
from collections.abc import Sequence

import shapely

from underfoot.analyses.common.outcome import Outcome
from underfoot.analyses.shallow.check.punching.sites import ASSUMED_COLUMN, footprint_of
from underfoot.analyses.shallow.check.punching.survey import ON_PERIMETER, Found, Punching
from underfoot.analyses.shallow.check.subject import Subject
from underfoot.analyses.shallow.check.supports import Supports
from underfoot.checks.control_perimeters import has_opening_near
from underfoot.text import listed, quoted

_THICKNESS_STEPS = {"SI": 0.025, "US": 0.0254}  # m
_MOST_NAMED = 4


def some_of(names: Sequence[str]) -> str:
    shown = [quoted(name) for name in names]
    if len(shown) > _MOST_NAMED:
        shown[_MOST_NAMED - 1 :] = [f"{len(shown) - _MOST_NAMED + 1} more"]
    return listed(shown)


def warn_of_failures(subject: Subject, punching: Punching, checked: Sequence[Found]) -> None:
    notes = subject.notes
    failed = [found for found in checked if found.utilisation > 1]
    if not failed:
        return
    worst = max(failed, key=lambda found: found.utilisation)
    mends = []
    if thickness := punching.thickness_needed(worst, _THICKNESS_STEPS[notes.units]):
        mends.append(f"a thickness of about {notes.show(thickness, 'movement')} at the same steel ratio")
    failing = [one for outcomes in worst.checks.values() for one in outcomes if one.verdict.utilisation > 1]
    if math.isfinite(ratio := max(one.steel_needed for one in failing)):
        mends.append(f"a steel ratio of {math.ceil(1e4 * ratio) / 1e4:g} each way")
    where = quoted(worst.site.name)
    if len(failed) > 1:
        where = f"{len(failed)} places, and worst at {where}"
    advice = f" Under the same forces it would pass there with {listed(mends, 'or')}." if mends else ""
    if thickness and subject.design.steel_ratio is None:
        advice += " A thicker slab needs a lower ratio for bending, so give design.steel_ratio to keep it."
    notes.warn(f"Punching fails at {where}.{advice} No shear reinforcement is designed.")


def note_assumptions(subject: Subject, supports: Supports, everywhere: Sequence[Found]) -> None:
    notes = subject.notes
    notes.describe(
        "Punching is checked with no shear reinforcement. The force through a perimeter is that of the columns and "
        "walls inside it, less the same combination's ground pressure there, net of weight and pressures."
    )
    if unsized := [support for support in supports.all if not (support.sized or support.is_wall)]:
        diameter = notes.show(min(unsized[0].bearing.sides[0], ASSUMED_COLUMN), "movement")
        notes.warn(
            f"For punching, a column with no size is taken as round and {diameter} across: "
            f"{some_of([support.name for support in unsized])}. Give each its size or diameter."
        )
    walls = shapely.STRtree([footprint_of(support) for support in supports.all if support.is_wall])
    on_walls = [
        one.name
        for one in supports.all
        if not (one.is_wall or one.is_pile) and len(walls.query(footprint_of(one), "intersects"))
    ]
    if on_walls:
        notes.assume(
            f"A column on a wall punches with the part of that wall inside its perimeter: {some_of(on_walls)}. If the "
            "wall spreads the column's load, give that load on the wall."
        )
    if any(found.checks and found.site.area.within is not None for found in everywhere):
        notes.assume(
            "A wall's end, and each arm of a corner, punches with the load on 1.5 effective depths of its length. A "
            "wall that is only a load draws no more to its ends than is given there. One with no thickness is a line."
        )


def note_steps_and_groups(subject: Subject, checked: Sequence[Found]) -> None:
    if crossing := [found.site.name for found in checked if found.at_step]:
        subject.notes.assume(
            f"The perimeter at {some_of(crossing)} crosses a change of level. Punching there is the worse of a "
            "slab that ends at the step, as at a free edge or an opening, and one that runs on with the thinner "
            "side's depth."
        )
    if any(found.site.name.endswith(" together") for found in checked):
        subject.notes.describe(
            'Columns and walls whose perimeters overlap are also checked "together": one perimeter goes round them '
            "all, and carries the sum of their forces and of any others inside it."
        )


def note_piles(subject: Subject, supports: Supports) -> None:
    if not any(one.is_pile for one in supports.all):
        return
    subject.notes.describe(
        "Piles punch upward, against the top steel. A pile relieves a column, and a column a pile, only by the share "
        "of its section that lies inside the perimeter. Moments are taken over a pile's centre, not at its face."
    )


def note_without_perimeter(subject: Subject, punching: Punching, everywhere: Sequence[Found], outcome: Outcome) -> None:
    """Leaves out the columns whose perimeters stop at a neighbour or a zone, since another site covers those."""
    too_small: list[str] = []
    at_openings: list[str] = []
    for site, checks, _ in everywhere:
        rules = punching.rules(site.thickness)
        if site.area.kind == "column" and ON_PERIMETER not in checks and site.limit >= rules.reach:
            plan = punching.slabs.slab(site.area.outline, site.thickness).plan
            (at_openings if has_opening_near(site.area, plan, rules) else too_small).append(site.name)
    if too_small:
        subject.notes.assume(
            f"No control perimeter fits on the foundation at {some_of(too_small)}, so shear there is one-way."
        )
    if at_openings:
        outcome.unchecked["Punching beside openings"] = f"No control perimeter is left at {some_of(at_openings)}."
