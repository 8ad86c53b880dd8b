"""Runs the cases of any analysis, and puts its findings together as a Record."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from underfoot.analyses.common.echo import echo
from underfoot.analyses.common.movements import Limits, greatest_movements, limits_of, refuse_absurd, warn_if_large
from underfoot.analyses.common.standing import has_sources, note_standing, standing_listing
from underfoot.errors import NoEquilibrium, refuse
from underfoot.frozen import Deferred
from underfoot.notes import Notes
from underfoot.progress import stage
from underfoot.project.cases import Combination
from underfoot.project.doubts import note_doubts
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.project.unused import note_unused
from underfoot.results.envelope import envelope_of
from underfoot.results.parts import Balance, Case, Drawing, Listing, Quantity, Table, sealed
from underfoot.results.quantities import Meanings, described, names_in, quantity
from underfoot.results.record import Record
from underfoot.text import listed, quoted, suggestion

EQUILIBRIUM_TOLERANCE = 1e-5  # of the load
_MOST_FAILURES = 4  # cases whose reasons are among the warnings


def begin(project: Project) -> Notes:
    """The notes of a new run, with the doubts about the project's input and its own remarks."""
    notes = Notes(project.report.units)
    note_doubts(project, notes)
    notes.warnings += (*project.remarks, *project.ground.remarks)
    return notes


def chosen_case(combinations: Sequence[Combination], name: str | None, notes: Notes) -> Combination:
    """The combination that is named, or else the first."""
    known = {combination.name: combination for combination in combinations}
    if name is None and len(known) > 1:
        first = combinations[0]
        notes.assume(f"No case was chosen, so the first is used: {quoted(first.name)}.")
        loaded = dict.fromkeys(case for one in combinations for case, factor in one.factors.items() if factor)
        if absent := [quoted(case) for case in loaded if not first.factors.get(case)]:
            notes.warn(
                f"This result is for {quoted(first.name)} alone, which leaves out {listed(absent)}. It is the first of "
                f"{len(known)} cases, and none was chosen. Choose the case that you need."
            )
    if name is not None and name not in known:
        raise refuse("case", f"there is no case {quoted(name)}. {suggestion(name, known)}")
    return combinations[0] if name is None else known[name]


def solve_cases(
    combinations: Sequence[Combination],
    solve: Callable[[Combination], Case],
    notes: Notes,
    limits: Limits | None = None,
) -> dict[str, Case]:
    """Solves each combination. One without equilibrium keeps its reason, and does not stop the others.

    A case that moves absurdly far has none either. Without `limits`, they follow from the sizes in the input.
    """
    cases = {}
    movements = {}
    failed = []
    limits = limits or limits_of(notes)
    for number, combination in enumerate(combinations):
        try:
            with stage(combination.name, number / len(combinations), (number + 1) / len(combinations)):
                case = solve(combination)
            if not all(map(math.isfinite, case.summary.values())):
                raise NoEquilibrium("the solution is not finite. Check the stiffnesses and their units.")
            if limits:
                moved = greatest_movements(case)
                refuse_absurd("the foundation", *moved, limits, notes)
                movements[combination.name] = moved
        except NoEquilibrium as error:
            reason = str(error)
            case = Case("no equilibrium", reason[:1].upper() + reason[1:], tables=error.tables)
            failed.append(quoted(combination.name))
            if len(failed) <= _MOST_FAILURES:
                notes.warn(f"No equilibrium in {failed[-1]}: {reason}")
        cases[combination.name] = case
    if more := len(failed[_MOST_FAILURES:]):
        notes.warn(f"Nor is there equilibrium in {more} more of the cases, from {failed[_MOST_FAILURES]} on.")
    if limits:
        warn_if_large(movements, limits, notes)
    return cases


def equilibrium_error(
    balances: Sequence[Balance],
    force: float,
    length: float,
    residual: float = 0.0,
    tolerance: float = EQUILIBRIUM_TOLERANCE,
) -> float:
    """The worst imbalance as a share of the load. `residual` is the largest unbalanced force at a node."""
    errors = [abs(item.applied - item.resisted) / (length if item.kind == "moment" else 1) for item in balances]
    finite = math.isfinite(residual + sum(errors))
    error = max(residual, *errors, 0.0) / (force or 1.0) if finite else math.inf
    if not error <= tolerance:
        raise NoEquilibrium(
            f"the solution is out of balance by {error:.1e} of the load, through rounding. "
            "Check the stiffnesses and their units, or use a larger element_size."
        )
    return error


def finish(
    project: Project,
    notes: Notes,
    subject: str,
    cases: Mapping[str, Case],
    known: Mapping[str, Quantity],
    drawings: Mapping[str, Drawing],
    meshes: Mapping[str, Any] | None = None,
    tables: Mapping[str, Table] | None = None,
) -> Record:
    """The record of a run. `known` says what its names mean. What a study does not read is worked out late."""
    note_unused(notes)
    sourced = has_sources(project.ground)
    if sourced:
        note_standing(project.ground, notes)
    kinds = {name: kind for name, (_, kind) in notes.parameters.items()}

    def meanings() -> dict[str, Quantity]:
        labels = {name: name.replace("_", " ").capitalize().replace("poisson", "Poisson's ratio") for name in kinds}
        parameters = {name: quantity(label, kinds[name]) for name, label in labels.items()}
        error = quantity("Equilibrium error", "number", "max")
        return {"equilibrium_error": error, "cause": quantity("Cause", "text"), **parameters, **known}

    def quantities() -> dict[str, Quantity]:
        extremes = envelope.tables.values() if envelope else ()
        return described([*kinds, *names_in(cases.values(), [*(tables or {}).values(), *extremes])], meanings())

    def inputs() -> dict[str, Listing]:
        return echo(project) | ({"sources": standing_listing(project.ground, notes)} if sourced else {})

    envelope = envelope_of(cases, Meanings(meanings))
    return Record(
        title=project.title,
        subject=subject,
        model=project.analysis.model,
        units=project.report.units,
        warnings=tuple(notes.warnings),
        assumptions=tuple(notes.assumptions),
        method=tuple(notes.method),
        parameters={name: value for name, (value, _) in notes.parameters.items()},
        quantities=Deferred(quantities),
        cases=cases,
        envelope=envelope,
        tables={} if tables is None else tables,
        project=Deferred(lambda: sealed(plain(project))),
        inputs=Deferred(inputs),
        drawings=drawings,
        meshes={} if meshes is None else meshes,
    )


def standalone(
    title: str, subject: str, model: str, notes: Notes, known: Mapping[str, Quantity], **parts: Any
) -> Record:
    """The result of something other than a project's analysis. `parts` are further keys of it."""
    empty: dict[str, Any] = {name: {} for name in ("cases", "tables", "project", "inputs", "drawings", "meshes")}
    return Record(
        title=title,
        subject=subject,
        model=model,
        units=notes.units,
        warnings=tuple(notes.warnings),
        assumptions=tuple(notes.assumptions),
        method=tuple(notes.method),
        parameters={name: value for name, (value, _) in notes.parameters.items()},
        quantities=known,
        envelope=None,
        **(empty | parts),
    )


BALANCES = (
    ("Vertical force", "force"),
    ("Force toward x", "force"),
    ("Moment toward x", "moment"),
    ("Force toward y", "force"),
    ("Moment toward y", "moment"),
    ("Torsion", "moment"),
)
