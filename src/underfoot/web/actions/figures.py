"""A result in one line: its governing figures and its verdict. browser/page/runs/latest.js has the types."""

import math
from collections.abc import Iterable

import numpy as np

from underfoot.report.cover import verdict_of, warnings_of
from underfoot.report.governing import failed_cases, in_service, overall
from underfoot.report.wording import number
from underfoot.results.envelope import envelope_of
from underfoot.results.parts import Envelope
from underfoot.results.record import Record
from underfoot.units import display
from underfoot.web.processes import Message

_MOST_FIGURES = 4
# In order of weight. The first few that a result has are shown.
# The largest contact pressure is not among them: it is a local peak, and would be set against a bearing capacity.
_LABELS = {
    "max_settlement": "Settlement",
    "head_settlement": "Settlement",
    "cap_settlement": "Settlement",
    "settlement": "Settlement",
    "differential_settlement": "Differential",
    "head_deflection": "Deflection",
    "cap_deflection": "Deflection",
    "deflection": "Deflection",
    "max_pile_load": "Pile load",
    "max_axial_force": "Axial force",
    "max_sagging_moment": "Sagging",
    "max_hogging_moment": "Hogging",
    "max_moment": "Moment",
    "capacity": "Capacity",
    "factor_of_safety": "Factor of safety",
}


def _extremes(result: Record, names: Iterable[str]) -> Envelope | None:
    """Of those of the cases that are solved. One alone has no envelope, and is its own."""
    cases = {name: result.cases[name] for name in names if name in result.cases}
    solved = {name: case for name, case in cases.items() if case.status == "solved"}
    if len(solved) != 1:
        return overall(result) if len(cases) == len(result.cases) else envelope_of(solved, result.quantities)
    ((name, case),) = solved.items()
    return Envelope(case.summary, dict.fromkeys(case.summary, name), {})


def _in_service(result: Record) -> Envelope | None:
    """With no design, the cases that are held to the limit on distortion are those in service."""
    held = result.project.get("analysis", {}).get("distortion_cases")
    return in_service(result) or (_extremes(result, held) if held else None)


def _figure(result: Record, name: str, label: str, kind: str, value: float, case: str) -> Message:
    factor, unit = display(kind, result.units)
    shown = {"value": value * factor if math.isfinite(value) else None, "text": number(value, kind, result.units)}
    return {"name": name, "label": label, "unit": unit, "case": case if len(result.cases) > 1 else ""} | shown


def _figures(result: Record) -> list[Message]:
    """Movement is judged in service, so that is the movement to show."""
    extremes = _extremes(result, result.cases)
    if extremes is None:
        return []
    service = _in_service(result)
    figures = []
    for name in [name for name in _LABELS if name in extremes.summary][:_MOST_FIGURES]:
        kind = result.quantities[name].kind
        source = service if service and kind == "movement" and name in service.summary else extremes
        figures.append(_figure(result, name, _LABELS[name], kind, source.summary[name], source.governing[name]))
    if design := result.tables.get("design"):
        row = int(np.nan_to_num(design["utilisation"], nan=-1.0).argmax())  # the row of equilibrium has none
        worst = float(design["utilisation"][row])
        figures.append(_figure(result, "utilisation", "Utilisation", "ratio", worst, design["combination"][row]))
    return figures


def outline_of(result: Record) -> Message:
    verdict = verdict_of(result)
    return {
        "figures": _figures(result),
        "verdict": verdict and verdict._asdict(),
        "warnings": len(warnings_of(result)),
        "unsolved": failed_cases(result),
    }
