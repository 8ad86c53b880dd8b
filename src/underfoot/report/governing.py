"""Chooses what a short report shows: the cases that govern, and the worst rows of a long table."""

from collections import Counter
from collections.abc import Mapping

import numpy as np

from underfoot.results.envelope import envelope_of
from underfoot.results.frames import without_frames
from underfoot.results.parts import Case, Envelope, Table
from underfoot.results.record import Record

_FEW_CASES = 4  # that are shown one by one
_FEW_LONG = 2  # the same, where each would take pages
_NO_SIGN_OF_GOVERNING = ("equilibrium_error", "total_load", "total_reaction", "min_settlement")
_LEADING = ("max_sagging_moment", "max_hogging_moment", "max_moment")  # after utilisation and settlement


def failed_cases(result: Record) -> list[str]:
    """The names of those without equilibrium."""
    return [name for name, case in result.cases.items() if case.status != "solved"]


def overall(result: Record) -> Envelope | None:
    """The envelope of all cases. A comparison stores none, but its cases have one all the same."""
    return result.envelope or envelope_of(result.cases, result.quantities)


def service_cases(result: Record) -> dict[str, Case]:
    """The solved cases in which a design judges movement."""
    table = result.tables.get("combinations")
    if table is None or "judged" not in table.columns:
        return {}
    names = (name for name, judged in zip(table["combination"], table["judged"], strict=True) if "movement" in judged)
    return {name: case for name in names if (case := result.cases.get(name)) and case.status == "solved"}


def in_service(result: Record) -> Envelope | None:
    """The envelope of the service cases, even of one alone."""
    cases = service_cases(result)
    if len(cases) == 1:
        # An envelope takes two, and the first of equals governs.
        ((name, case),) = cases.items()
        cases[f"{name} again"] = case
    return envelope_of(cases, result.quantities)


def governing_cases(result: Record) -> list[str]:
    """The solved cases to show: all of a few, or else those that govern most, in the order of the result."""
    solved = {name: case for name, case in result.cases.items() if case.status == "solved"}
    # The cases of a comparison have no envelope, and take pages each.
    is_long = _has_contours(solved) if result.envelope else len(solved) > _FEW_CASES
    most = _FEW_LONG if is_long else _FEW_CASES
    envelope = overall(result)
    if len(solved) <= most or envelope is None:
        return list(solved)
    tally = Counter(case for name, case in envelope.governing.items() if name not in _NO_SIGN_OF_GOVERNING)
    service = in_service(result)
    leading = [envelope.governing.get("max_utilisation"), (service or envelope).governing.get("max_settlement")]
    leading += map(envelope.governing.get, _LEADING)
    ranked = dict.fromkeys(name for name in (*leading, *(name for name, _ in tally.most_common())) if name)
    chosen = list(ranked or solved)[:most]
    return [name for name in solved if name in chosen]


def _has_contours(cases: Mapping[str, Case]) -> bool:
    tables = (table for case in cases.values() for table in without_frames(case.tables).values())
    return any(table.plot and table.plot.kind == "contour" for table in tables)


def worst_rows(table: Table, most: int) -> list[int]:
    """The rows with the greatest utilisation or distortion, worst first. Empty if the table has neither."""
    measures = [values for name, values in table.columns.items() if name.endswith(("utilisation", "distortion"))]
    if not measures:
        return []
    severity = np.nan_to_num(np.array(measures, dtype=float)).max(axis=0)
    return [int(row) for row in np.argsort(-severity, kind="stable")[:most]]
