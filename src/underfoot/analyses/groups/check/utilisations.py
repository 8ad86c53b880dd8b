"""The utilisation of each pile of a group, as a table and a plan."""

import numpy as np

from underfoot.analyses.common.outcome import Outcome, worst_of
from underfoot.analyses.common.section import box, circle, shape
from underfoot.analyses.common.verdict_tables import Row, table_of
from underfoot.analyses.piles.check.axial import COMPRESSION, TENSION
from underfoot.analyses.piles.check.buckling import BUCKLING
from underfoot.analyses.piles.check.cage.tables import CAGE
from underfoot.analyses.piles.check.lateral import LATERAL
from underfoot.analyses.piles.check.subject import Subject
from underfoot.arrays import Floats
from underfoot.results.parts import Drawing, Shape
from underfoot.results.quantities import quantity

_COLUMNS = {
    COMPRESSION: "compression_utilisation",
    TENSION: "tension_utilisation",
    LATERAL: "lateral_utilisation",
    BUCKLING: "buckling_utilisation",
}
_SECTION = "section_utilisation"
_QUANTITIES = {name: quantity(name.partition("_")[0].capitalize(), "ratio") for name in (*_COLUMNS.values(), _SECTION)}
_BANDS = {0.5: "pile used up to 50%", 0.8: "pile used 50% to 80%", 1.0: "pile used over 80%"}
_MOST_LABELS = 120
Found = tuple[float, str, str]  # a utilisation, its check and its combination


def add_utilisations(subject: Subject, places: Floats, outcome: Outcome) -> None:
    found = _by_pile(subject, outcome)
    names = [name for name in _QUANTITIES if any(name in own for own in found.values())]
    if not names:
        return
    rows: list[Row] = []
    for member, (x, y) in zip(subject.members, places.tolist(), strict=True):
        own = found[member.place]
        used, check, combination = max(own.values(), default=(0.0, "", ""))
        parts = {name: own[name][0] if name in own else 0.0 for name in names}
        worst: Row = {"utilisation": used, "check": check, "combination": combination}
        rows.append({"pile": member.name, "x": x, "y": y, **parts, **worst})
    whole = all(case.status == "solved" for case in subject.cases.values())
    title = "Utilisation of each pile" + ("" if whole else ", only in the combinations that have equilibrium")
    note = "Each is the worst of the checks of strength that were made. Those of the whole group are on page one."
    outcome.quantities |= _QUANTITIES
    table = table_of(title, rows, note)
    outcome.tables = {"pile_utilisations": table} | outcome.tables
    outcome.drawings["pile_utilisations"] = Drawing(title, "plan", _plan(subject, places, table["utilisation"]))


def _by_pile(subject: Subject, outcome: Outcome) -> dict[str, dict[str, Found]]:
    found: dict[str, dict[str, Found]] = {member.place: {} for member in subject.members}
    for entry in worst_of(outcome.entries, lambda entry: (entry.check, entry.place)):
        if entry.check in _COLUMNS and entry.place in found:
            found[entry.place][_COLUMNS[entry.check]] = (entry.verdict.utilisation, entry.check, entry.combination)
    if sections := outcome.tables.get("pile_sections"):
        columns = (sections[name] for name in ("place", "utilisation", "check", "combination"))
        for place, used, check, combination in zip(*columns, strict=True):
            own = found[place]
            own[_SECTION] = max(own.get(_SECTION, (0.0, "", "")), (float(used), check, combination))
    for entry in outcome.entries:
        for place in entry.members if entry.check.startswith(CAGE) else ():
            fault = (entry.verdict.utilisation, entry.check, entry.combination)
            found[place][_SECTION] = max(found[place].get(_SECTION, fault), fault)
    return found


def _plan(subject: Subject, places: Floats, used: Floats) -> tuple[Shape, ...]:
    heads = []
    labels = []
    for member, (x, y), share in zip(subject.members, places.tolist(), used.tolist(), strict=True):
        role = next((name for most, name in _BANDS.items() if share <= most), "pile that fails")
        half = member.pile.diameter / 2
        square = box(role, x - half, x + half, y - half, y + half)
        heads.append(square if member.pile.square else circle(role, x, y, 2 * half))
        labels.append(shape("label", [(x + 0.8 * half, y + 0.8 * half)], f"{member.name}: {share:.2f}"))
    if len(labels) > _MOST_LABELS:
        labels = [labels[int(np.argmax(used))]]
    return (*sorted(heads, key=lambda head: head.role), *labels)
