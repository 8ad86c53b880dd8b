"""The verdicts of a design, their working, and the factors and clauses behind them, as tables."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from underfoot.analyses.common.outcome import Entry, Outcome, worst_of
from underfoot.notes import Notes
from underfoot.project.combination import Combination
from underfoot.project.factors import Factor
from underfoot.project.schema.design import Design
from underfoot.results.parts import Case, Table
from underfoot.results.quantities import quantity
from underfoot.text import listed
from underfoot.units import System, figure, show

_WORDS = {
    "check": "Check",
    "place": "Place",
    "footing": "Footing",
    "group_member": "Member",
    "demand": "Demand",
    "resistance": "Resistance",
    "combination": "Combination",
    "clause": "Clause",
    "verdict": "Verdict",
    "reason": "Reason",
    "step": "Step",
    "formula": "Formula",
    "numbers": "With the numbers",
    "value": "Value",
    "actions": "Actions",
    "basis": "Basis",
    "judged": "Judged for",
    "factor": "Factor",
    "meaning": "Meaning",
    "confirmed_against": "Confirmed against",
}
DESIGN = {name: quantity(label, "text") for name, label in _WORDS.items()} | {
    "utilisation": quantity("Utilisation", "ratio", "max"),
    "factor_value": quantity("Value", "number"),
}
_UNCONFIRMED = "Not confirmed"
_PROGRAM = re.compile(r"(?:^|(?<=; )|(?<= in ))[a-z][a-z-]+ \d+\.\d+\.\d+")  # its name and its version
_MOST_NAMED = 4
_UNPROVEN = "unproven"
_UNPROVEN_NOTE = (
    f"A check is {_UNPROVEN} where a combination of its kind, in service or ultimate, has no equilibrium. Its figures "
    "are from the other combinations."
)
# One check, such as a pile's tension, may be judged for any of these.
_STABILITY = frozenset({"ground", "overturning", "flotation"})
Row = Mapping[str, str | float]


class Basis(NamedTuple):
    """What a design rests on. `factors` are the code's values of those that are listed."""

    design: Design
    combinations: Sequence[Combination]
    factors: Mapping[str, Factor]


def table_of(title: str, rows: Sequence[Row], note: str = "", listed: bool = True, headline: bool = False) -> Table:
    """From one or more rows that have the same names."""
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    typed = {name: tuple(cells) if isinstance(cells[0], str) else np.array(cells) for name, cells in columns.items()}
    return Table(title, typed, note=note, listed=listed, headline=headline)


def design_tables(basis: Basis, outcome: Outcome, cases: Mapping[str, Case], notes: Notes) -> dict[str, Table]:
    """A table is left out if it has no rows."""
    units = notes.units
    at_places = worst_of(outcome.entries, lambda entry: (entry.check, entry.place))
    unproven = _unproven(basis.combinations, outcome.entries, cases)
    governing = [_row(entry, units, unproven) for entry in worst_of(at_places, lambda entry: entry.check)]
    governing += _without_equilibrium(cases)
    unchecked = [{"check": name, "reason": reason} for name, reason in outcome.unchecked.items()]
    tables = {}
    if governing:
        tables["design"] = table_of("Governing checks", governing, _note_on(governing), headline=True)
    if unchecked:
        tables["not_checked"] = table_of("Not checked", unchecked, headline=True)
    if at_places:
        rows = [_row(one, units, unproven) | _footing(one) for one in at_places]
        tables["checks"] = table_of("Checks at each place", rows, _note_on(rows))
        tables["working"] = table_of("Working", [row for one in at_places for row in _working(one, units)])
        tables["clauses"] = _clauses(at_places)
    if members := _members(at_places):
        tables["check_members"] = table_of("Members of the groups that are checked", members, listed=False)
    tables["combinations"] = table_of("Combinations", [_combination(one) for one in basis.combinations])
    notes.use("design", "code", "factors")
    tables["factors"] = _factors(basis)
    return tables


def _unproven(combinations: Sequence[Combination], entries: Sequence[Entry], cases: Mapping[str, Case]) -> set[str]:
    """The checks that lack a verdict in a combination without equilibrium, though they have one in its like."""
    failed = [one for one in combinations if one.name in cases and cases[one.name].status != "solved"]
    if not failed:
        return set()
    judged_in: dict[str, set[str]] = {}
    for entry in entries:
        judged_in.setdefault(entry.check, set()).add(entry.combination)
    known = {one.name: one.purposes for one in combinations}
    # A combination at some time goes by another name, and so might be any of them.
    every = {purpose for purposes in known.values() for purpose in purposes}
    unproven = set()
    for check, names in judged_in.items():
        purposes: set[str] = {purpose for name in names for purpose in known.get(name, every)}
        if purposes & _STABILITY:
            purposes |= _STABILITY
        if any(one.name not in names and purposes.intersection(one.purposes) for one in failed):
            unproven.add(check)
    return unproven


def _note_on(rows: Sequence[Row]) -> str:
    return _UNPROVEN_NOTE if any(row["verdict"] == _UNPROVEN for row in rows) else ""


def _members(entries: Sequence[Entry]) -> list[Row]:
    pairs = dict.fromkeys((entry.place, name) for entry in entries if len(entry.members) > 1 for name in entry.members)
    return [{"place": place, "group_member": name} for place, name in pairs]


def _row(entry: Entry, units: System, unproven: set[str]) -> dict[str, str | float]:
    verdict = entry.verdict
    if_within = _UNPROVEN if entry.check in unproven else "passes"
    clause = verdict.clauses[0]
    return {
        "check": entry.check,
        "place": entry.place,
        "demand": show(verdict.demand, verdict.kind, units),
        "resistance": show(verdict.resistance, verdict.kind, units),
        "utilisation": verdict.utilisation,
        "combination": entry.combination,
        "clause": clause.reference,
        "verdict": if_within if verdict.utilisation <= 1 else "FAILS",
    }


def _footing(entry: Entry) -> dict[str, str | float]:
    return {"footing": "" if entry.footing is None else str(entry.footing + 1)}


def _without_equilibrium(cases: Mapping[str, Case]) -> list[dict[str, str | float]]:
    failed = [name for name, case in cases.items() if case.status != "solved"]
    if not failed:
        return []
    if len(failed) > _MOST_NAMED:
        failed[_MOST_NAMED - 1 :] = [f"{len(failed) - _MOST_NAMED + 1} more"]
    blank = dict.fromkeys(("place", "demand", "resistance"), "")
    rest = {"combination": listed(failed), "clause": "", "verdict": "FAILS"}
    return [{"check": "Equilibrium", **blank, "utilisation": math.nan, **rest}]


def _working(entry: Entry, units: System) -> list[Row]:
    where = {"check": entry.check, "place": entry.place}
    lines = entry.verdict.working().lines(units)
    return [where | dict(zip(("step", "formula", "numbers", "value"), line, strict=True)) for line in lines]


def _source(source: str) -> str:
    return _PROGRAM.sub(r"\g<0> (another program)", source) or _UNCONFIRMED


def _clauses(entries: Sequence[Entry]) -> Table:
    clauses = dict.fromkeys(clause for entry in entries for clause in entry.verdict.clauses)
    rows = [
        {"clause": clause.reference, "meaning": clause.subject, "confirmed_against": _source(clause.source)}
        for clause in clauses
    ]
    note = "No standard was at hand. Each source is second-hand: check the clauses against your own copy."
    return table_of("Clauses and their sources", rows, note)


def _combination(combination: Combination) -> Row:
    terms = (
        f"{'−' if factor < 0 else '+'} {figure(abs(factor))} {case}" for case, factor in combination.factors.items()
    )
    return {
        "combination": combination.name,
        "actions": " ".join(terms).removeprefix("+ "),
        "basis": combination.margins.basis,
        "judged": ", ".join(combination.purposes),
    }


def _factors(basis: Basis) -> Table:
    design = basis.design
    rows: list[Row] = []
    for name, factor in basis.factors.items():
        source = _source(factor.source)
        if name in design.factors:
            source = f"The project's own, in place of {factor.value:g}"
        rows.append(
            {
                "factor": name,
                "factor_value": design.factors.get(name, factor.value),
                "meaning": factor.meaning,
                "clause": factor.clause,
                "confirmed_against": source,
            }
        )
    return table_of("Factors", rows, "Any of them may be replaced under [design.factors].")
