"""Runs a project on each ground model, or a piled raft with and without each of its parts."""

from collections.abc import Collection

from underfoot.analyses.comparison.present.record import compared_record
from underfoot.analyses.comparison.run.piled import piled_variants, with_closed_form
from underfoot.analyses.family.registry import family_of
from underfoot.analyses.mesh_check.run import analyse_with_mesh_check
from underfoot.errors import InputError
from underfoot.progress import stage
from underfoot.project.project import Project
from underfoot.project.unpiled import is_piled
from underfoot.results.record import Record


def compare_models(project: Project, only: Collection[str] = ()) -> Record:
    """A model that the project's data do not allow is skipped, unless all of them are. `only` has labels."""
    family = family_of(project.foundation)
    results: dict[str, Record] = {}
    skipped: dict[str, InputError] = {}
    variants = list(piled_variants(project) if is_piled(project) else family.variants(project))
    variants = [(label, variant) for label, variant in variants if label in only or not only]
    for number, (label, variant) in enumerate(variants):
        try:
            with stage(label, number / len(variants), (number + 1) / len(variants)):
                results[label] = analyse_with_mesh_check(variant)
        except InputError as error:
            skipped[label] = error
    if not results:
        raise skipped.get(project.analysis.model) or next(iter(skipped.values()))
    record = compared_record(project, family, results, skipped)
    return with_closed_form(record, results) if is_piled(project) else record
