"""Sets the results of several ground models side by side. The first is the reference."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol, runtime_checkable

import numpy as np

from underfoot.analyses.common.echo import echo
from underfoot.analyses.comparison.present.contours import with_contours
from underfoot.analyses.family.interface import Family
from underfoot.arrays import Floats
from underfoot.errors import InputError
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.results.parts import Case, Quantity, Table
from underfoot.results.quantities import quantity
from underfoot.results.record import Record
from underfoot.text import listed, quoted
from underfoot.units import show

_ROUNDING = 1e-6  # of a quantity's greatest value
_LEAST_SCALE = 1e-3  # in the quantity's unit, for when every value is rounding
_ADVICE = ("Punching fails at ", "One-way shear fails, ")  # how the warnings begin that would be repeated


@runtime_checkable
class Matching(Protocol):
    """A family whose models mean different things by the same name."""

    basis: tuple[str, str]  # the title and the note of the results, once they are matched

    def like_for_like(self, results: dict[str, Record]) -> dict[str, Record]:
        """The results of two or more models, on one basis."""


def compared_record(
    project: Project, family: Family, results: dict[str, Record], skipped: Mapping[str, InputError]
) -> Record:
    """One result from those of the models, by their labels."""
    basis = ("Results", "")
    if len(results) > 1 and isinstance(family, Matching):
        results = family.like_for_like(results)
        basis = family.basis
    label, reference = next(iter(results.items()))
    quantities = _meanings(results, family)
    quantities |= {"model": quantity("Model", "text"), "reason": quantity("Why it was skipped", "text")}
    cases = {name: _case(name, results, family, quantities, basis) for name in reference.cases}
    cases, meshes = with_contours(cases, results)
    reasons = {"model": tuple(skipped), "reason": tuple(str(error.faults[0]) for error in skipped.values())}
    if len(results) > 1:
        subject = f"{reference.subject.split(',')[0]}, {len(results)} ground models compared with {label}"
        subject += "".join(f", {when}" for when in reference.subject.split(" model, ")[1:])  # on consolidating ground
    else:
        subject = f"{reference.subject}: the only one that can run"
    return replace(
        reference,
        subject=subject,
        warnings=_warnings(results, bool(project.design)),
        assumptions=_merged({name: list(result.assumptions) for name, result in results.items()}),
        method=_merged({name: [*result.method, *_parameters(result)] for name, result in results.items()}),
        parameters={},
        quantities=quantities,
        cases=cases,
        envelope=None,
        tables={name: table for name, table in reference.tables.items() if name == "combinations"}
        | ({"skipped": Table("Models skipped", reasons, ("model",), headline=True)} if skipped else {}),
        project=plain(project),
        inputs=echo(project),
        meshes=meshes,
    )


def _meanings(results: Mapping[str, Record], family: Family) -> dict[str, Quantity]:
    """The reference's, and those of each model that shows a further name.

    Asking a result for its meanings works out its late tables, such as a whole curve of load and settlement.
    """
    reference, *others = results.values()
    quantities = dict(reference.quantities)
    for result in others:
        shown: set[str] = set()
        for name, case in result.cases.items():
            if case.status == "solved":
                shown.update(key for key in family.compared if key in case.summary)
                shown.update(column for table in family.overlays(result, name).values() for column in table.columns)
        if not shown <= quantities.keys():
            quantities = {**result.quantities, **quantities}
    return quantities


def _warnings(results: Mapping[str, Record], designed: bool) -> tuple[str, ...]:
    """A check of a design that fails is told once for all the models, in place of each model's own advice."""
    failures = _failures(results) if designed and len(results) > 1 else []
    replaced = _ADVICE if failures else ()
    texts = {
        label: [text for text in result.warnings if _matters(text) and not text.startswith(replaced)]
        for label, result in results.items()
    }
    return (*_merged(texts), *failures)


def _failures(results: Mapping[str, Record]) -> list[str]:
    worst: dict[str, dict[str, float]] = {}  # by check, and then by model
    for label, result in results.items():
        for check in (check for case in result.cases.values() for check in case.checks):
            if not check.passed and check.kind == "ratio" and check.limit == 1:
                models = worst.setdefault(check.label, {})
                models[label] = max(models.get(label, 0.0), check.value)
    named = {
        check: [f"{label} at {_over_one(used)}" for label, used in models.items()] for check, models in worst.items()
    }
    return [f"The check {quoted(check)} fails on {listed(models)}." for check, models in named.items()]


def _over_one(utilisation: float) -> str:
    """A failure is never rounded to 1.00."""
    return f"{utilisation:.2f}" if utilisation >= 1.01 else f"{max(utilisation, 1.001):.3f}"


def _matters(warning: str) -> bool:
    """Each model ignores the settings of the others, as it should."""
    return not warning.startswith("This analysis ignores analysis.")


def _parameters(result: Record) -> list[str]:
    values = (
        f"{result.quantities[name].label.lower()} {show(value, result.quantities[name].kind, result.units)}"
        for name, value in result.parameters.items()
    )
    return [f"Parameters: {'; '.join(values)}."] if result.parameters else []


def _merged(texts: Mapping[str, list[str]]) -> tuple[str, ...]:
    """Each text once, headed by the models that it concerns unless it concerns them all."""
    owners: dict[str, list[str]] = {}
    for label, model_texts in texts.items():
        for text in model_texts:
            owners.setdefault(text, []).append(label)
    return tuple(text if len(labels) == len(texts) else f"{listed(labels)}: {text}" for text, labels in owners.items())


def _case(
    name: str, results: Mapping[str, Record], family: Family, quantities: dict[str, Quantity], basis: tuple[str, str]
) -> Case:
    """One case on every model. The meanings of its ratios are added to `quantities`."""
    solved = {label: result for label, result in results.items() if result.cases[name].status == "solved"}
    reference = next(iter(results.values())).cases[name]
    if not solved:
        return reference
    values = {}
    ratios = {}
    for key in family.compared:
        column = np.array([result.cases[name].summary.get(key, np.nan) for result in results.values()])
        if not np.isnan(column).all():
            values[key] = column
            ratios[f"{key}_ratio"] = _ratios_to_first(column)
            quantities[f"{key}_ratio"] = quantity(quantities[key].label, "ratio")
    models = {"model": tuple(results)}
    title, note = basis
    tables = {
        "comparison": Table(title, models | values, ("model",), note=note, headline=True),
        "ratios": Table(f"As multiples of {next(iter(results))}", models | ratios, ("model",), headline=True),
    }
    overlays = {label: family.overlays(result, name) for label, result in solved.items()}
    for key in next(iter(overlays.values())):
        tables[key] = _overlaid({label: diagrams[key] for label, diagrams in overlays.items() if key in diagrams})
    return replace(reference, tables=tables)


def _ratios_to_first(values: Floats) -> Floats:
    """A ratio to what is only rounding would mean nothing, and is left blank."""
    scale = max(np.nanmax(np.abs(values)), _LEAST_SCALE)
    return values / values[0] if abs(values[0]) > _ROUNDING * scale else values * np.nan


def _overlaid(parts: Mapping[str, Table]) -> Table:
    """The columns that every model's diagram has, with a line for each model."""
    first = next(iter(parts.values()))
    assert first.plot
    shared = [column for column in first.columns if all(column in part.columns for part in parts.values())]
    models = {"model": tuple(label for label, part in parts.items() for _ in range(len(part)))}
    stacked = {column: np.concatenate([part[column] for part in parts.values()]) for column in shared}
    plot = replace(first.plot, fields=tuple(field for field in first.plot.fields if field in shared), series="model")
    return replace(first, columns=models | stacked, keys=("model", *first.keys), plot=plot)
