"""Says why pads cannot be sized, and what the sizing assumes."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from underfoot.analyses.common.outcome import Outcome
from underfoot.analyses.pad_schedule.build.brief import CLEARANCE, Brief, Column, Pad
from underfoot.analyses.shallow.review.ailments import some_of
from underfoot.errors import Fault, InputError, refuse
from underfoot.results.record import Record
from underfoot.text import listed, quoted
from underfoot.units import figure

_KEY = "foundation.schedule"
_MOST_PAIRS = 5


class Worst(NamedTuple):
    """The check that governs a pad. With no equilibrium its utilisation is infinite, and it has a `reason`."""

    utilisation: float = 0.0
    check: str = ""
    combination: str = ""
    reason: str = ""

    def __str__(self) -> str:
        where = f"in {quoted(self.combination)}"
        if math.isinf(self.utilisation):
            return f"has no equilibrium {where}. {self.reason}".removesuffix(".")
        return f"fails in {self.check.lower()}, with a utilisation of {figure(self.utilisation)} {where}"


def _shown(brief: Brief, pad: Pad) -> str:
    show = brief.notes.show
    return f"{show(brief.side(pad), 'length')} square and {show(brief.thickness(pad), 'movement')} thick"


def refuse_unchecked(ground: Outcome, concrete: Outcome) -> None:
    """With nothing to check its bearing or its concrete, the least pad would pass."""
    if not any(entry.check.startswith(("Bearing", "Allowable")) for entry in ground.entries):
        reasons = [reason for name, reason in ground.unchecked.items() if name.startswith("Bearing")]
        mend = " ".join(dict.fromkeys(reasons)) or "Give the layers their strength, or design.allowable_pressure."
        raise refuse("design", f"does not check bearing, so no pad can be sized. {mend}")
    if not concrete.entries:
        mend = " ".join(dict.fromkeys(concrete.unchecked.values()))
        raise refuse("design", f"does not check the concrete, so no pad can be sized. {mend}")


def unserved(brief: Brief, failures: Sequence[tuple[Column, Pad, Worst]], complete: bool) -> InputError:
    faults = [
        Fault(_KEY, f"no pad serves {quoted(column.name)}. One {_shown(brief, pad)} {worst}.")
        for column, pad, worst in failures
    ]
    rest = "" if complete else "Heavier columns were not tried. "
    mend = "Raise most_size or most_thickness, found the pads deeper, or use a raft or piles."
    if lifted := [quoted(column.name) for column, _, _ in failures if _is_lifted_by_weight(brief, column)]:
        mend = (
            f"The permanent load on {some_of(lifted)} acts upward. Check its sign: vertical is positive downward, "
            "and a takedown is read as its signs say. If it is right: " + mend[0].lower() + mend[1:]
        )
    return InputError([*faults, Fault(_KEY, rest + mend)])


def _is_lifted_by_weight(brief: Brief, column: Column) -> bool:
    return sum(load.vertical or 0.0 for load in column.loads if load.case == brief.raft.weight_case) < 0


def crowded(brief: Brief, column: Column, pad: Pad, worst: Worst) -> InputError:
    return refuse(
        _KEY,
        f"no pad serves {quoted(column.name)} among the others. One {_shown(brief, pad)} {worst}. Allow larger pads "
        "or more types, or use a raft or piles.",
    )


def overlapping(
    brief: Brief, pads: Sequence[Pad], pairs: Sequence[tuple[int, int]], enlarged: Mapping[int, str]
) -> InputError:
    def named(number: int) -> str:
        cause = f", for {enlarged[number].lower()}" if number in enlarged else ""
        return f"{quoted(brief.columns[number].name)} ({brief.notes.show(brief.side(pads[number]), 'length')}{cause})"

    shown = "; ".join(f"{named(one)} and {named(other)}" for one, other in pairs[:_MOST_PAIRS])
    is_lifted = any(_is_lifted_by_weight(brief, brief.columns[number]) for pair in pairs for number in pair)
    signs = "Their permanent loads act upward: check the signs. " if is_lifted else ""
    more = f"; and {len(pairs) - _MOST_PAIRS} more pairs" if len(pairs) > _MOST_PAIRS else ""
    return refuse(
        _KEY,
        f"pads would overlap, or lie within {brief.notes.show(CLEARANCE, 'movement')} of each other: {shown}{more}. "
        f"{signs}Use a raft, or give foundation.footings yourself with one under both columns.",
    )


def too_few_types(brief: Brief) -> InputError:
    return refuse(f"{_KEY}.types", f"is {brief.rules.types}, and with so few types some pads would overlap. Raise it.")


def unsettled(worst: Worst) -> InputError:
    return refuse(
        _KEY,
        f"enlarging the pads finds no layout that passes: together, the last {worst}. Allow more types, or use a raft "
        "or piles.",
    )


def note_sizing(brief: Brief, pads: Sequence[Pad], enlarged: Mapping[int, str], record: Record) -> None:
    notes = brief.notes
    notes.describe(
        "Each square pad is first sized alone, against the checks of the design. The pads are then grouped into at "
        f"most {brief.rules.types} types with the least concrete, tried together, and enlarged where they fail. All "
        "results are from a last analysis of those pads, in every combination."
    )
    _note_loads(brief)
    for check in dict.fromkeys(enlarged.values()):
        names = some_of([quoted(brief.columns[number].name) for number in enlarged if enlarged[number] == check])
        notes.assume(f"Beside the other pads, {check.lower()} called for a larger pad than alone under {names}.")
    proud = [one.name for one, pad in zip(brief.columns, pads, strict=True) if brief.thickness(pad) > one.depth]
    if proud:
        notes.warn(f"A pad stands above the ground under {some_of(list(map(quoted, proud)))}. Check foundation.depth.")
    design = record.tables["design"]
    if failed := [
        check.lower() for check, said in zip(design["check"], design["verdict"], strict=True) if said == "FAILS"
    ]:
        notes.warn(f"These pads FAIL in {listed(failed)} in the full analysis. Edit sized_pads.toml, and run that.")


def _note_loads(brief: Brief) -> None:
    notes = brief.notes
    backfill = brief.rules.backfill
    if backfill == 0:
        notes.assume("Nothing lies on the pads: foundation.schedule.backfill is zero.")
    elif any(column.depth for column in brief.columns):
        weight = f"of {notes.show(backfill, 'unit weight')}" if backfill else "as heavy as the ground"
        notes.assume(
            f"Backfill {weight} covers each pad up to the surface, in the load case {quoted(brief.raft.weight_case)}. "
            "It adds to bearing and settlement, and holds the pad down."
        )
    if any(any(load.horizontal or ()) and load.height is None for load in brief.project.loads):
        notes.warn(
            "Horizontal loads with no height act at the underside of their pads, and so add no moment. Make sure "
            "that the moments are about the underside, or give each load its height."
        )
