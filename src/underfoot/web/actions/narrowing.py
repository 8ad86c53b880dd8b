"""A task on only some of a project's combinations or ground models."""

import math
from collections.abc import Collection

from underfoot import api
from underfoot.analyses.family.registry import family_of
from underfoot.errors import InputError, refuse
from underfoot.notes import Notes
from underfoot.project.cases import Combination, combinations_of
from underfoot.project.project import Project
from underfoot.project.undesigned import without_design
from underfoot.project.unpiled import is_piled
from underfoot.results.parts import Case

_MOVEMENTS = ("max_settlement", "head_settlement", "cap_settlement", "head_deflection", "cap_deflection")


def _is_scheduled(project: Project) -> bool:
    """Its pads have no sizes until all of its combinations have been run."""
    return bool(getattr(project.foundation, "schedule", None))


def _combinations(project: Project) -> dict[str, Combination]:
    return {one.name: one for one in combinations_of(project, Notes())}


def separable_cases(project: Project) -> list[str]:
    """The combinations that can be run without the others."""
    return [] if project.stages or _is_scheduled(project) else list(_combinations(without_design(project)))


def separable_models(project: Project) -> list[str]:
    """The labels of a comparison. That of a piled raft needs all of its parts."""
    if is_piled(project) or _is_scheduled(project):
        return []
    return [label for label, _ in family_of(project.foundation).variants(project)]


def spring_cases(project: Project) -> list[str]:
    """The combinations for which springs can be exported."""
    return list(_combinations(without_design(project) if project.foundation.type in ("beam", "raft") else project))


def with_cases(project: Project, names: Collection[str]) -> Project:
    """The project with only those of its separable cases, and with no design, which would need them all."""
    kept = {name: one for name, one in _combinations(project).items() if name in names}
    held = tuple(name for name in project.analysis.distortion_cases or () if name in kept)
    narrowed = without_design(project).replace(
        combinations={name: one.factors for name, one in kept.items()},
        analysis=project.analysis.replace(distortion_cases=held or None),
        fit=None,
    )
    is_weighed = getattr(project.foundation, "unit_weight", None) is not None
    if is_weighed and any(one.weight != kept[name].weight for name, one in _combinations(narrowed).items()):
        raise refuse("cases", "would change the factor on self weight. Choose none, to run them all.")
    return narrowed


def _is_in_service(project: Project, combination: Combination) -> bool:
    if project.design:
        return "movement" in combination.purposes
    held = project.analysis.distortion_cases
    return combination.name in held if held else all(abs(factor) <= 1 for factor in combination.factors.values())


def _movements(case: Case) -> list[float]:
    """Sideways movement decides between cases that settle alike."""
    if case.status != "solved":
        return [math.inf]
    return [round(abs(case.summary.get(name, 0.0)), 9) for name in _MOVEMENTS]


def governing_service_case(project: Project) -> str | None:
    """Of the cases that have springs, that which settles most in service. None if none is in service."""
    exported = spring_cases(project)
    names = [name for name, one in _combinations(project).items() if name in exported and _is_in_service(project, one)]
    if len(names) < 2:
        return next(iter(names), None)
    # Only a project with no structure has springs, and the export says so at once.
    if project.structure:
        return None
    try:
        is_separable = set(names) <= set(separable_cases(project))
        analysed = with_cases(project, names) if is_separable else project
    except InputError:
        analysed = project
    cases = api.analyse(analysed).cases
    return max((name for name in names if name in cases), key=lambda name: _movements(cases[name]), default=None)
