"""Tells which command a result came from, where that is not the analysis of a design."""

from typing import NamedTuple

from underfoot.results.record import Record


class Task(NamedTuple):
    """`word` and `reason` stand in the place of a verdict."""

    word: str
    reason: str


_UNCHECKED = "The checks of a design are made by underfoot run, and not here."
COMPARISON = Task("Comparison", "This compares models. The verdict on the design is given by underfoot run.")
_SPRINGS = Task("Springs", f"These are springs for a structural model. {_UNCHECKED}")
# By how the subject begins, which stored results have too.
_BY_SUBJECT = {
    "Springs for ": _SPRINGS,
    "Stiffness in ": _SPRINGS,
    "Back-analysis of a load test": Task("Fit", f"This fits the ground to a load test. {_UNCHECKED}"),
    "Load test on ": Task("Load test", f"This interprets the readings of a load test. {_UNCHECKED}"),
    "Forecast from observed": Task("Forecast", f"This fits the ground to observed settlements. {_UNCHECKED}"),
    "Element tests on ": Task("Element tests", "These show how one layer's material behaves. No design is checked."),
    "Plan of a centrifuge test": Task("Test plan", "This plans a centrifuge test. No design is checked."),
}


def task_of(result: Record) -> Task | None:
    """None for an analysis, whose verdict is that of its design."""
    if any("comparison" in case.tables for case in result.cases.values()):
        return COMPARISON
    return next((task for start, task in _BY_SUBJECT.items() if result.subject.startswith(start)), None)
