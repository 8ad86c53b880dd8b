"""What the checks of any foundation give back, and how it joins the cases."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from underfoot.checks.verdict import Verdict
from underfoot.notes import Notes
from underfoot.results.parts import Case, Check, Drawing, Quantity, Table
from underfoot.text import listed


class Entry(NamedTuple):
    """One check at one place in one combination. `footing` counts from 0, where footings are separate.

    `members` name everything in a group, which its `place` may be too short to do.
    """

    check: str
    place: str
    combination: str
    verdict: Verdict
    footing: int | None = None
    members: tuple[str, ...] = ()


@dataclass
class Outcome:
    """Filled in by each check. `unchecked` has the reason, with its mend, for each check that could not be made."""

    entries: list[Entry] = field(default_factory=list)
    unchecked: dict[str, str] = field(default_factory=dict)
    summaries: dict[str, dict[str, float]] = field(default_factory=lambda: defaultdict(dict))  # by combination
    case_tables: dict[str, dict[str, Table]] = field(default_factory=lambda: defaultdict(dict))
    tables: dict[str, Table] = field(default_factory=dict)  # those of no one combination
    quantities: dict[str, Quantity] = field(default_factory=dict)
    drawings: dict[str, Drawing] = field(default_factory=dict)


def worst_of(entries: Iterable[Entry], group: Callable[[Entry], Hashable]) -> list[Entry]:
    """The entry with the greatest utilisation in each group, in the order in which the groups first appear."""
    worst: dict[Hashable, Entry] = {}
    for entry in entries:
        known = worst.setdefault(group(entry), entry)
        if entry.verdict.utilisation > known.verdict.utilisation:
            worst[group(entry)] = entry
    return list(worst.values())


def warn_of_gaps(outcome: Outcome, notes: Notes) -> None:
    if outcome.unchecked:
        names = listed([name.lower() for name in outcome.unchecked])
        notes.warn(f"The design is not complete. Not checked: {names}.")


def with_checks(cases: Mapping[str, Case], outcome: Outcome) -> dict[str, Case]:
    """The cases, each with the worst of every check and with what the checks add to it."""
    checks: dict[str, list[Check]] = {name: [] for name in cases}
    for entry in worst_of(outcome.entries, lambda entry: (entry.combination, entry.check)):
        utilisation = entry.verdict.utilisation
        checks[entry.combination].append(Check(entry.check, "ratio", utilisation, 1.0, utilisation <= 1))
    revised = {}
    for name, case in cases.items():
        summary = {**case.summary, **outcome.summaries[name]}
        if checks[name]:
            summary["max_utilisation"] = max(check.value for check in checks[name])
        tables = {**case.tables, **outcome.case_tables[name]} if outcome.case_tables[name] else case.tables
        revised[name] = replace(case, summary=summary, checks=tuple(checks[name]), tables=tables)
    return revised
