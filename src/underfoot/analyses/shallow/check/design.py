"""Makes every check of a beam or a raft, and adds the verdicts to its cases."""

from collections.abc import Mapping

from underfoot.analyses.common.outcome import Outcome, warn_of_gaps, with_checks
from underfoot.analyses.common.verdict_tables import DESIGN, Basis, design_tables
from underfoot.analyses.shallow.build.model import Model
from underfoot.analyses.shallow.check.ground import check_ground
from underfoot.analyses.shallow.check.materials import concrete_of
from underfoot.analyses.shallow.check.punching import check_punching
from underfoot.analyses.shallow.check.steel import check_steel, report_cuts
from underfoot.analyses.shallow.check.subject import Situation, Subject
from underfoot.analyses.shallow.check.times import Instants, gather, situations_of
from underfoot.analyses.shallow.present.view import View
from underfoot.frozen import Frozen
from underfoot.mechanics.shallow.member import Solution
from underfoot.project.factors import OF_PILES_ALONE, factors_of, is_of_piles, most_cautious, usual_factors
from underfoot.project.geometry.parts import usual_thickness
from underfoot.project.limit_states import unjudged_cases
from underfoot.project.pile_doubts import undragging_layers
from underfoot.results.parts import Case

_CONCRETE_CHECKS = "Bending, shear and punching"
_ON_A_PLATE = (
    "Hetenyi's ground is itself a plate. It puts a line force and a couple on the foundation's edge, and with lift-off "
    "touches only along lines. Soil does neither, so do not design by this model's contact area, shears or moments."
)


def checked(
    model: Model,
    view: View,
    solutions: Mapping[str, Solution],
    cases: Mapping[str, Case],
    instants: Mapping[str, Instants] = Frozen(),
) -> tuple[dict[str, Case], Outcome]:
    """The cases with their checks, and what belongs to no one case. A case with `instants` is judged at each."""
    design = model.job.project.design
    assert design
    situations = []
    for combination in model.job.combinations:
        name = combination.name
        if cases[name].status == "solved":
            situations += situations_of(instants.get(name, ())) or [
                Situation(combination, solutions[name], cases[name])
            ]
    installation = most_cautious(pile.installation for pile in (model.piles.sections if model.piles else ()))
    subject = Subject(model, view, design, factors_of(design, installation), situations)
    outcome = Outcome(quantities=dict(DESIGN))
    check_ground(subject, outcome)
    check_concrete(subject, outcome)
    report_cuts(subject, outcome)
    factors = {
        name: factor
        for name, factor in usual_factors(design, installation).items()
        if name not in OF_PILES_ALONE and (model.piles or not is_of_piles(name))
    }
    outcome.unchecked |= unjudged_cases(model.job.project, model.job.combinations)
    if model.piles and undragging_layers(model.job.project):
        outcome.unchecked["Downdrag beyond the t_z laws"] = (
            "A raft's piles are dragged only by those. Give each settling layer a t_z law with its negative friction, "
            "and no negative_friction."
        )
    basis = Basis(design, model.job.combinations, factors)
    outcome.tables = design_tables(basis, outcome, cases, model.notes) | outcome.tables
    warn_of_gaps(outcome, model.notes)
    if instants:
        gather(instants, outcome, model.notes)
    return with_checks(cases, outcome), outcome


def check_concrete(subject: Subject, outcome: Outcome) -> None:
    foundation = subject.model.job.foundation
    if subject.design.concrete_strength is None:
        outcome.unchecked[_CONCRETE_CHECKS] = "Give design.concrete_strength."
    elif foundation.behaviour == "flexible":
        outcome.unchecked[_CONCRETE_CHECKS] = 'A "flexible" foundation is a bare loaded area.'
    elif (foundation.thickness if foundation.type == "beam" else usual_thickness(foundation)) is None:
        outcome.unchecked[_CONCRETE_CHECKS] = "Give foundation.thickness."
    elif not subject.judged_for("concrete"):
        outcome.unchecked[_CONCRETE_CHECKS] = "No ultimate combination is solved. See design.kinds and design.ultimate."
    else:
        if subject.model.setting.analysis.model == "hetenyi":
            subject.notes.warn(_ON_A_PLATE)
        concrete = concrete_of(subject)
        check_punching(subject, concrete, check_steel(subject, concrete, outcome), outcome)
