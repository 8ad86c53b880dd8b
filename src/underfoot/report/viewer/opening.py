"""What the viewer shows first."""

from underfoot.report.governing import service_cases
from underfoot.report.tasks import task_of
from underfoot.results.record import Record

_SETTLEMENTS = ("max_settlement", "cap_settlement", "head_settlement")


def _case(result: Record) -> str:
    """That which settles most in service."""
    summaries = {name: case.summary for name, case in service_cases(result).items()}
    for key in _SETTLEMENTS:
        if settled := {name: summary[key] for name, summary in summaries.items() if key in summary}:
            return max(settled, key=settled.__getitem__)
    return ""


def _plot(result: Record) -> str:
    """The readings of a fit with its curve, or the first plot of a capacity chart."""
    plots = {name: table.plot for name, table in result.tables.items() if table.plot}
    fitted = (name for name, plot in plots.items() if name == "load_test" or "Readings" in plot.marked)
    return next(fitted, "") or (next(iter(plots), "") if "capacity" in result.tables and not result.cases else "")


def opening_of(result: Record) -> dict[str, str]:
    """A case and a table to draw, which may be blank, and a word that results of one command share."""
    task = task_of(result)
    plot = _plot(result)
    return {"case": _case(result), "plot": plot, "task": task.word if task else plot}
