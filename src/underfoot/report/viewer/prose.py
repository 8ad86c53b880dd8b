"""The words and the short tables of the viewer's Summary, which are the report's own."""

from typing import Any

from underfoot.report.blocks import Writer
from underfoot.report.cover import verdict_of, warnings_of
from underfoot.report.design import standing
from underfoot.report.sections import SIGNS
from underfoot.report.summary import check_cells, extremes, headlines, pressure_remark
from underfoot.report.wording import by_quantity
from underfoot.results.parts import Case
from underfoot.results.record import Record

_MOST_POINTS = 3  # side by side
_LEADING = ("design", "not_checked", "peaks_in_time")  # tables that come before the long list of values


def prose_of(result: Record) -> dict[str, Any]:
    """What is said of the result as a whole."""
    verdict = verdict_of(result)
    parameters = by_quantity(result, "Parameters", {"Value": result.parameters}, 1) if result.parameters else ()
    leading = [result.tables[name].title for name in _LEADING if name in result.tables]
    limits = [str(text).replace("The last section lists", "The tab Tables lists") for text in standing(result)]
    return {
        "verdict": verdict and verdict._asdict(),
        "warnings": warnings_of(result),
        "assumptions": [*result.assumptions, SIGNS],
        "method": result.method,
        "headlines": sorted(headlines(result, without=("clause",)), key=lambda table: table.title not in leading),
        "remarks": [*limits, *filter(None, [pressure_remark(result)])],
        "extremes": extremes(result) if result.envelope else [],
        "inputs": [*result.inputs.values(), *parameters],
    }


def prose_of_case(result: Record, case: Case) -> dict[str, Any]:
    """Its values, points and equilibrium as tables of text, and its checks."""
    # The headlines of a lone case are its values, unless it has tables for them.
    is_said = len(result.cases) == 1 and not any(table.headline for table in case.tables.values())
    values = by_quantity(result, "", {"Value": case.summary}, 1) if case.summary and not is_said else ()
    points = by_quantity(result, "Points", case.points, _MOST_POINTS)
    return {
        "listings": [*values, *points, *Writer(result, full=True).equilibrium(case)],
        "limits": [{"label": check.label, "cells": check_cells(result, check)} for check in case.checks],
    }
