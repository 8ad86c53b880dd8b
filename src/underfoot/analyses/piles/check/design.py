"""Makes every check of a pile or a caisson, and those that each pile of a group has too."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from underfoot.analyses.common.outcome import Outcome, warn_of_gaps, with_checks
from underfoot.analyses.common.verdict_tables import DESIGN, Basis, Row, design_tables, table_of
from underfoot.analyses.piles.build.job import Job
from underfoot.analyses.piles.check.aashto import has_few_piles
from underfoot.analyses.piles.check.axial import Axial
from underfoot.analyses.piles.check.buckling import check_buckling
from underfoot.analyses.piles.check.forces import check_own_sections
from underfoot.analyses.piles.check.lateral import Multipliers, check_lateral
from underfoot.analyses.piles.check.limits import grounds_of
from underfoot.analyses.piles.check.resistance import PileRules
from underfoot.analyses.piles.check.service import check_service
from underfoot.analyses.piles.check.subject import Member, Subject
from underfoot.analyses.piles.check.wording import note_load_tests, note_resistance_factors, qualify_resistances
from underfoot.arrays import Floats
from underfoot.project.factors import Factor, most_cautious
from underfoot.project.limit_states import unjudged_cases
from underfoot.project.schema.piles import Caisson
from underfoot.results.parts import Case, Table
from underfoot.text import listed

_OUTSIDE = {
    "Installation": "Driving stresses, lifting, the stability of the bore, and tests of the finished piles.",
    "Errors of position": "Add the moments from the tolerance on place and rake to the loads.",
    "Cyclic load and earthquakes": "Each combination is applied once. Fatigue and a loss of friction are left out.",
    "Overall stability": "Of a slope or an excavation in which the piles stand.",
    "Durability": "Crack widths, corrosion and fire.",
}
_OF_ONE = {"Neighbouring piles": 'This one stands alone. Analyse piles that are close as a "pile-group".'}
_OF_GROUP = {"The cap": 'It is taken as rigid. Design it as a "raft" on piles.'}
_SETS = ("_r1", "_r2", "_r3", "_r4")
_NOT_FOR_PILES = ("bearing", "sliding", "overturning", "destabilising", "water", "punching_face")


def checked(job: Job, cases: Mapping[str, Case]) -> tuple[dict[str, Case], Outcome]:
    """The cases of one pile or caisson with their checks, and what belongs to no one case."""
    given = job.given.foundation
    # On springs a caisson is analysed as a pile, which has no base to slide or rock on.
    pile = given if isinstance(given, Caisson) else job.pile
    subject, axial, outcome = opened(job, [Member(f"the {pile.type}", pile)], cases)
    check_each_pile(subject, axial, np.zeros((1, 2)), lambda combination: np.ones(1), outcome)
    if any(load.torsion for load in job.project.loads):
        outcome.unchecked["Torsion"] = "Check the ground and the section by hand, with the other loads acting."
    if isinstance(pile, Caisson) and pile.length - pile.scour < pile.diameter:
        outcome.unchecked["Bearing as a spread foundation"] = (
            'It is less deep than wide, and is given the factors of a pile. Check it as a round "raft" too.'
        )
    return closed(subject, outcome)


def opened(job: Job, members: Sequence[Member], cases: Mapping[str, Case]) -> tuple[Subject, Axial, Outcome]:
    design = job.project.design
    assert design
    kinds = list({(member.pile, member.cosine): member for member in members}.values())
    grounds, sounded = grounds_of(job.project.ground, kinds)
    installations = {member.pile.installation for member in kinds}
    installation = most_cautious(installations)
    notes = job.notes
    if design.code == "eurocode":
        notes.use("foundation", "installation")
        if None in installations:
            notes.assume("foundation.installation is not given, so the factors are the largest: those of bored piles.")
        elif len(installations) > 1:
            notes.assume(f"The piles are not installed alike. All take the larger factors, of {installation} piles.")
    if len(grounds) > 1 and not (sounded and design.code == "eurocode"):
        notes.assume(
            "The weakest sounding gives the resistance. Correlation factors are for the Eurocode, with all of the "
            "capacity from soundings that reach the tips."
        )
    subject = Subject(job, members, cases, PileRules(design, installation, len(grounds) * sounded))
    outcome = Outcome(quantities=dict(DESIGN))
    return subject, Axial(subject, grounds, outcome), outcome


def check_each_pile(subject: Subject, axial: Axial, arms: Floats, multipliers: Multipliers, outcome: Outcome) -> None:
    axial.check()
    note_resistance_factors(subject, axial, outcome)
    note_load_tests(subject, axial)
    check_lateral(subject, arms, multipliers, outcome)
    struts = check_buckling(subject, axial, outcome)
    check_own_sections(subject, axial, struts, outcome)
    check_service(subject, arms, outcome)


def closed(subject: Subject, outcome: Outcome) -> tuple[dict[str, Case], Outcome]:
    """Adds the tables. A case with no equilibrium has its verdicts in those, and stays as it was."""
    notes = subject.notes
    factors = _factors(subject)
    if idle := [name for name in subject.design.factors if name not in factors]:
        notes.warn(f"These of design.factors have no effect here: {listed(idle)}.")
    basis = Basis(subject.design, subject.job.combinations, factors)
    outside = _OUTSIDE | (_OF_GROUP if subject.is_group else _OF_ONE)
    rows: list[Row] = [{"check": check, "reason": reason} for check, reason in outside.items()]
    outcome.unchecked |= unjudged_cases(subject.job.project, subject.job.combinations)
    outcome.tables = design_tables(basis, outcome, subject.cases, notes) | outcome.tables
    qualify_resistances(subject, outcome)
    outcome.tables["outside_scope"] = table_of("Outside the scope of these checks", rows)
    outcome.tables = {name: _renamed(table) for name, table in outcome.tables.items()}
    outcome.quantities["design_resistance"] = DESIGN["resistance"]
    warn_of_gaps(outcome, notes)
    revised = with_checks(subject.cases, outcome)
    return {name: revised[name] if case.status == "solved" else case for name, case in subject.cases.items()}, outcome


def _renamed(table: Table) -> Table:
    """In a pile's result, "resistance" already means that of the soil on each metre."""
    names = {"resistance": "design_resistance"}
    return replace(table, columns={names.get(name, name): cells for name, cells in table.columns.items()})


def _factors(subject: Subject) -> dict[str, Factor]:
    """Those that this design can take."""
    rules = subject.rules
    sets = {1: ("_r1", "_r4"), 2: ("_r2",), 3: ("_r3",)}[subject.design.approach]
    idle = {*_NOT_FOR_PILES, *(() if rules.soundings else ("pile_xi3", "pile_xi4"))}
    idle |= {name for name in rules.usual if name.endswith(_SETS) and not name.endswith(sets)}
    if not has_few_piles(subject.design, len(subject.members)):
        idle.add("pile_phi_few")
    if subject.design.load_tests:
        idle |= {
            name for name in rules.usual if name.startswith(("pile_base_", "pile_shaft_")) and not subject.is_group
        }
    return {name: factor for name, factor in rules.usual.items() if name not in idle}
