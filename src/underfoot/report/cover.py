"""What page one says: whose job it is, the verdict, and the warnings that matter."""

from typing import NamedTuple

from underfoot.report.governing import failed_cases
from underfoot.report.tasks import COMPARISON, Task, task_of
from underfoot.report.wording import counted, number
from underfoot.results.parts import Table
from underfoot.results.record import Record
from underfoot.text import quoted

_JOB_KEYS = ("project", "number", "by", "checked", "date", "version")
_MOST_NAMED = 4
_FAILURES = ("No equilibrium in ", "Nor is there equilibrium in ")
_GAPS = "The design is not complete."
_WARNING_ROOM = 1500  # characters on page one
_LINE = 110  # characters, the least that a warning takes


class Verdict(NamedTuple):
    """`tone` is "good", "bad", "doubtful" or "plain"."""

    word: str
    reason: str
    tone: str


def job_of(result: Record) -> dict[str, str]:
    """The entries of the job block. One that the project does not give is blank."""
    given = result.project.get("report", {})
    return {key: str(given.get(key) or "") for key in _JOB_KEYS}


def verdict_of(result: Record) -> Verdict | None:
    """The gravest thing that is true. A survey or a study, which has no cases, has no verdict."""
    if not result.cases:
        return None
    designed = bool(result.project.get("design"))
    failing = _failing_checks(result)
    fails = f"Not met: {_named(failing)}. " if failing else ""
    gaps = ""
    if "not_checked" in result.tables:
        gaps = f"Not checked: {_named([name.lower() for name in result.tables['not_checked']['check']])}."
    elif "design" in result.tables and set(result.tables["combinations"]["combination"]) - set(result.cases):
        gaps = "Not every combination was solved: underfoot run solves them all."
    if failed := failed_cases(result):
        share = f"{len(failed)} of {counted(len(result.cases), 'case')}"
        reason = f"There is none in {share}: {_named(list(map(quoted, failed)))}. {fails}{gaps}"
        return Verdict("No equilibrium", reason.strip(), "bad")
    task = task_of(result)
    if task and (designed or task != COMPARISON):
        return _of_task(result, task, fails)
    if not designed:
        reason = f"{fails}Nothing is checked against a design code."
        return Verdict("No design asked for", reason, "doubtful" if failing else "plain")
    greatest = _greatest(result.tables["design"]) if "design" in result.tables else ""
    if failing:
        return Verdict("Fails", f"{fails}{greatest} {gaps}".strip(), "bad")
    if gaps or not greatest:
        made = f"The checks that were made pass. {greatest}" if greatest else ""
        reason = f"{gaps or 'This result holds no design checks: underfoot run makes them.'} {made}"
        return Verdict("Incomplete", reason.strip(), "doubtful")
    caution = f" Read the {counted(len(result.warnings), 'warning')} before signing." if result.warnings else ""
    return Verdict("Passes", f"The checks below are met, and no others were made. {greatest}{caution}", "good")


def _of_task(result: Record, task: Task, fails: str) -> Verdict:
    """It never passes, but what it found to fail is said."""
    if models := _failing_models(result):
        fails += f"A utilisation is above 1 with: {_named(models)}."
    if fails:
        return Verdict(f"{task.word}: some checks fail", f"{task.reason} {fails}".strip(), "doubtful")
    return Verdict(f"{task.word} only", task.reason, "plain")


def _failing_models(result: Record) -> list[str]:
    tables = (case.tables["comparison"] for case in result.cases.values() if "comparison" in case.tables)
    judged = (table for table in tables if "max_utilisation" in table.columns)
    rows = (row for table in judged for row in zip(table["model"], table["max_utilisation"], strict=True))
    return list(dict.fromkeys(model for model, used in rows if used > 1))


def _failing_checks(result: Record) -> list[str]:
    names = [check.label for case in result.cases.values() for check in case.checks if not check.passed]
    if "design" in result.tables:
        design = result.tables["design"]
        rows = zip(design["check"], design["verdict"], strict=True)
        names = [name for name, verdict in rows if verdict == "FAILS" and name != "Equilibrium"] + names
    return list(dict.fromkeys(name[:1].lower() + name[1:] for name in names))


def _greatest(design: Table) -> str:
    row = int(design["utilisation"].argmax())
    check = design["check"][row]
    where = ", ".join(filter(None, [check[:1].lower() + check[1:], design["place"][row], design["combination"][row]]))
    return f"The greatest utilisation is {number(design['utilisation'][row], 'ratio', 'SI')}: {where}."


def _named(names: list[str]) -> str:
    """Names may hold commas, so semicolons part them."""
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"and {len(names) - _MOST_NAMED + 1} more"]
    return "; ".join(names)


def warnings_of(result: Record) -> list[str]:
    """The warnings, with those of no equilibrium first, and none that the table `not_checked` repeats."""
    kept = [text for text in result.warnings if not ("not_checked" in result.tables and text.startswith(_GAPS))]
    return sorted(kept, key=lambda text: not text.startswith(_FAILURES))


def parted_warnings(result: Record) -> tuple[list[str], list[str]]:
    """Those that page one has room for, and the rest, which follow the contents."""
    warnings = warnings_of(result)
    taken = 0
    for count, text in enumerate(warnings):
        taken += max(len(text), _LINE)
        if count and taken > _WARNING_ROOM:
            return warnings[:count], warnings[count:]
    return warnings, []
