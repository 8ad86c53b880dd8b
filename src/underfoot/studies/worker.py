"""What a worker does with some runs. It is sent text, and sends text back."""

import json
import math
import time
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from underfoot.analyses.family.registry import family_of
from underfoot.arrays import Floats
from underfoot.errors import InputError
from underfoot.project.project import Project
from underfoot.project.schema.study import Study
from underfoot.results.record import Record
from underfoot.studies.cases import MOVEMENTS, Source
from underfoot.studies.design import Design
from underfoot.text import quoted, suggestion
from underfoot.version import __version__

SOLVED = "solved"
NO_EQUILIBRIUM = "no equilibrium"
REFUSED = "bad input"
FAILED = "failed"
_LONGEST_REASON = 2000  # characters, beyond which further warnings or faults are only counted
_NOISE = 1e-8  # in stored units
_ROUNDING = 1e-6  # of a value, within which two cases give the same


class Outcome(NamedTuple):
    """A solved run's reason is its warnings, a line each. With several cases, each value has its source."""

    status: str
    reason: str
    values: dict[str, float]
    sources: Sequence[Source] = ()


@lru_cache(maxsize=2)
def _design(job: str) -> Design:
    version, study, project = json.loads(job)
    if version != __version__:
        raise RuntimeError(f"a worker has Underfoot {__version__}, and this machine {version}")
    return Design(Study(**study), Project(**project))


def line_of(run: int, status: str, reason: str, values: dict[str, float], sources: Sequence[Source] = ()) -> str:
    """A run's line in the journal."""
    return json.dumps([run, status, reason, values, *([sources] if sources else [])]) + "\n"


def _joined(texts: Sequence[str], separator: str) -> str:
    """As many of the texts as there is room for, each of them whole."""
    length = 0
    for count, text in enumerate(texts):
        length += len(text)
        if count and length > _LONGEST_REASON:
            return separator.join([*texts[:count], f"There are {len(texts) - count} more, which a run of it gives."])
    return separator.join(texts)


def _in_each_case(result: Record, name: str) -> dict[str, float]:
    if not name.startswith("points."):
        return {label: case.summary[name] for label, case in result.cases.items() if name in case.summary}
    point, _, key = name.removeprefix("points.").rpartition(".")
    return {label: case.points[point][key] for label, case in result.cases.items() if key in case.points.get(point, ())}


def _worst(values: Mapping[str, float], sense: str, preferred: str | None = None) -> str:
    """The case with the worst value. The preferred one wins a tie."""
    ranks = {label: {"max": value, "min": -value}.get(sense, abs(value)) for label, value in values.items()}
    worst = max(ranks, key=ranks.__getitem__, default="")
    is_tied = preferred in ranks and math.isclose(ranks[preferred], ranks[worst], rel_tol=_ROUNDING, abs_tol=_NOISE)
    return str(preferred) if is_tied else worst


def _source(result: Record, name: str, design: Design) -> Source:
    chosen = design.study.case
    meaning = result.quantities[name.rpartition(".")[2]]
    sense = "both" if name.startswith("points.") else meaning.envelope
    values = _in_each_case(result, name)
    case = chosen or _worst(values, sense)
    if meaning.kind not in MOVEMENTS:
        return Source(case, "")
    in_service = {label: value for label, value in values.items() if label not in design.ultimate}
    return Source(case, _worst(in_service, sense, chosen))


def _outcome(result: Record, design: Design) -> Outcome:
    name = design.study.case
    if name is not None and name not in result.cases:
        return Outcome(REFUSED, f"There is no case {quoted(name)}. {suggestion(name, result.cases)}", {})
    has_several = len(result.cases) > 1
    counted = result.cases if name is None else {name: result.cases[name]}
    for label, case in counted.items():
        if case.status != "solved":
            return Outcome(NO_EQUILIBRIUM, f"In {quoted(label)}: {case.reason}" if has_several else case.reason, {})
    cases = list(counted.values())
    values = dict(result.envelope.summary if len(cases) > 1 and result.envelope else cases[0].summary)
    for point, keys in cases[0].points.items():
        for key in keys:
            values[f"points.{point}.{key}"] = max((case.points[point][key] for case in cases), key=abs)
    sources = [_source(result, key, design) for key in values] if has_several else []
    return Outcome(
        SOLVED, _joined(result.warnings, "\n"), {key: float(value) for key, value in values.items()}, sources
    )


def _run(design: Design, draws: Floats, meanings: dict[str, Any]) -> Outcome:
    try:
        project = design.project(draws)
        result = family_of(project.foundation).analyse(project)
        outcome = _outcome(result, design)
    except InputError as error:
        return Outcome(REFUSED, _joined([str(fault) for fault in error.faults], " "), {})
    except Exception as error:  # one run must not end a study
        return Outcome(FAILED, f"{type(error).__name__}: {error}"[:_LONGEST_REASON], {})
    for name in [name for name in outcome.values if name not in meanings]:
        meanings[name] = vars(result.quantities[name.rpartition(".")[2]])
    return outcome


def work(job: str, first: int, last: int) -> tuple[str, dict[str, Any], float]:
    """Does some runs. Returns the journal's lines, what their names mean, and the seconds taken."""
    design = _design(job)
    meanings = dict[str, Any]()
    start = time.perf_counter()
    lines = [line_of(run, *_run(design, draws, meanings)) for run, draws in enumerate(design.draws(first, last), first)]
    return "".join(lines), meanings, time.perf_counter() - start
