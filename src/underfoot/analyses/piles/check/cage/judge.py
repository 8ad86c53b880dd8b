"""Holds the forces down each pile against its sections, and keeps the verdicts that govern."""

from collections.abc import Mapping, Sequence

import numpy as np

from underfoot.analyses.common.outcome import Entry, Outcome
from underfoot.analyses.piles.check.cage.stations import PileActions, Stations, as_columns, forces_of, gathered
from underfoot.analyses.piles.check.cage.strengths import OWN_SECTIONS, Sections, lengths_of
from underfoot.analyses.piles.check.cage.tables import CAGE, Judged, Point, Worst, add_tables
from underfoot.arrays import Floats, Indices
from underfoot.checks.pile_section import SHEAR, Detail, Forces, Rule
from underfoot.checks.working import Working
from underfoot.text import listed

_NEGLIGIBLE = 1e-4  # a utilisation that says nothing
_MOST_NAMED = 2  # piles in the place of one verdict


def check_sections(
    sections: Sections, combinations: Sequence[str], piles: Sequence[PileActions], outcome: Outcome
) -> None:
    """Adds verdicts, tables and diagrams. `combinations` names the rows of the forces: those judged for "concrete".

    For each kind of section, each check has a verdict on every pile, and on the worst pile in each combination.
    """
    if not combinations:
        outcome.unchecked[OWN_SECTIONS] = "No ultimate combination is solved. See design.kinds and design.ultimate."
        return
    forces = [forces_of(pile, len(combinations)) for pile in piles]
    free = {
        one.kind for pile in piles if pile.standing for one in lengths_of(pile.keys) if one.top < pile.standing.free
    }
    columns = as_columns(sections, combinations, piles, forces, outcome)
    worst: list[Worst] = []
    judged = []
    for kind, stations in gathered(piles, forces).items():
        designed = sections.of(kind)
        strength = designed.strength
        if designed.gap:
            outcome.unchecked[designed.gap[0]] = designed.gap[1]
        if not strength:
            continue
        judges = [_Judge(combinations, piles, stations, strength.rules)]
        if kind in columns and strength.column:
            judges.append(_Judge(combinations, piles, columns[kind], strength.column.rules))
        details = strength.details(float(stations.forces[0].max()), kind in free)
        outcome.entries += [entry for judge in judges for entry in judge.entries()]
        outcome.entries += judges[0].faulty(details)
        rows = [row for judge in judges for row in judge.worst_of_piles(designed.name)]
        worst += {row.number: row for row in sorted(rows, key=lambda row: row.utilisation)}.values()
        judged.append(Judged(designed, judges[0].points(), details))
    if judged:
        add_tables(judged, sorted(worst), outcome, sections.notes)


def _greatest_of_each(groups: Indices, values: Floats) -> Indices:
    """Where each group has its greatest value."""
    order = np.argsort(-values, kind="stable")
    return order[np.unique(groups[order], return_index=True)[1]]


def _place_of(names: Sequence[str]) -> str:
    return listed(names) if len(names) <= _MOST_NAMED else f"{names[0]} and {len(names) - 1} more"


class _Judge:
    def __init__(
        self, combinations: Sequence[str], piles: Sequence[PileActions], stations: Stations, rules: Mapping[str, Rule]
    ) -> None:
        self._combinations = combinations
        self._piles = piles
        self._stations = stations
        self._rules = rules
        self._used = {check: rule(Forces(*stations.forces)).utilisations for check, rule in rules.items()}

    def entries(self) -> list[Entry]:
        entries = []
        for check, used in self._used.items():
            governing = list(enumerate(used.argmax(axis=1).tolist()))
            of_piles = _greatest_of_each(self._stations.piles, used.max(axis=0))
            governing += [(int(used[:, one].argmax()), one) for one in of_piles.tolist()]
            rule = self._rules[check]
            entries += [self._entry(check, rule, *at) for at in dict.fromkeys(governing) if used[at] > _NEGLIGIBLE]
        return entries

    def _entry(self, check: str, rule: Rule, combination: int, station: int) -> Entry:
        stations = self._stations
        verdict = rule(Forces(*(np.array(one[combination, station]) for one in stations.forces))).verdict()
        depth = round(float(stations.depths[station]), 6)

        def working() -> Working:
            steps = Working()
            steps.given("depth", "Where it governs, along the pile", depth, "length")
            steps.steps += verdict.working().steps
            return steps

        pile = self._piles[stations.piles[station]]
        return Entry(check, pile.name, self._combinations[combination], verdict._replace(working=working), pile.footing)

    def faulty(self, details: Sequence[Detail]) -> list[Entry]:
        """A rule of detailing that is met has no verdict, so that it is not taken for the design's utilisation.

        One that is not met fails on every pile that has the cage.
        """
        under: dict[int | None, list[str]] = {}
        for number in np.unique(self._stations.piles).tolist():
            under.setdefault(self._piles[number].footing, []).append(self._piles[number].name)
        first = self._combinations[0]
        return [
            Entry(f"{CAGE}: {detail.subject.lower()}", _place_of(names), first, detail.verdict(), footing, tuple(names))
            for detail in details
            if not detail.is_met
            for footing, names in under.items()
        ]

    def worst_of_piles(self, section: str) -> list[Worst]:
        stations = self._stations
        checks = list(self._used)
        of_checks = np.array([used.max(axis=0) for used in self._used.values()])
        rows = []
        for station in _greatest_of_each(stations.piles, of_checks.max(axis=0)).tolist():
            check = checks[of_checks[:, station].argmax()]
            used = self._used[check][:, station]
            number = int(stations.piles[station])
            where = (number, float(stations.depths[station]), self._piles[number].name, section)
            rows.append(Worst(*where, check, self._combinations[int(used.argmax())], float(used.max())))
        return rows

    def points(self) -> list[Point]:
        """In each combination, the place that is nearest to failure by axial force and bending."""
        used = np.max([used for check, used in self._used.items() if check != SHEAR], axis=0)
        axial, moment, _ = self._stations.forces
        return [
            Point(self._combinations[row], float(axial[row, at]), float(moment[row, at]), float(used[row, at]))
            for row, at in enumerate(used.argmax(axis=1).tolist())
        ]
