"""Turns the journal of a finished study into runs.csv and a record."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from underfoot.analyses.common.assembly import standalone
from underfoot.analyses.common.echo import echo
from underfoot.analyses.family.registry import family_of
from underfoot.errors import refuse
from underfoot.files import write_files
from underfoot.notes import Notes
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.project.schema.study import Study
from underfoot.project.schema.values import Measure, read_amount
from underfoot.results.parts import Listing, Quantity, Table
from underfoot.results.quantities import quantity
from underfoot.results.record import Record
from underfoot.results.sheets import Cell, csv_lines, heading_of
from underfoot.studies.cases import Source, cases_table, warn_of_lighter, warn_of_ultimate
from underfoot.studies.design import Design
from underfoot.studies.findings import QUANTITIES, Bounds, Findings
from underfoot.studies.journal import Journal
from underfoot.studies.worker import NO_EQUILIBRIUM, SOLVED
from underfoot.text import quoted, suggestion
from underfoot.units import KINDS, has_us_unit

_BLOCK = 2000  # runs that are drawn at once
_MOST_MOVEMENT = 0.5  # m, above which a limit with no unit was probably meant in another
_MOST_CHARTED = 3  # outputs, unless the study names them


class _Tally:
    """What is kept of the runs as they go by on their way to the file, since all of them may not fit in memory."""

    def __init__(self, count: int, outputs: list[str]) -> None:
        self.outputs = {name: np.full(count, np.nan) for name in outputs}
        self.collapsed = np.zeros(count, dtype=bool)
        self.counts: dict[str, int] = {}
        self.examples: dict[str, tuple[int, str]] = {}  # the first run of each status, and its reason
        self.sources = {name: Counter[Source]() for name in outputs}

    def add(self, run: int, status: str, reason: str, values: dict[str, float], sources: Sequence[list[str]]) -> None:
        self.collapsed[run] = status == NO_EQUILIBRIUM
        if status == SOLVED and reason:
            status = "solved, with warnings"
        if status not in self.counts:
            self.counts[status] = 0
            self.examples[status] = (run + 1, reason)
        self.counts[status] += 1
        for name, column in self.outputs.items():
            column[run] = values.get(name, np.nan)
        # A project with one case has no sources, nor has a run from an older journal.
        for name, source in zip(values, sources, strict=False):
            if name in self.sources:
                self.sources[name][Source(*source)] += 1


def _meanings(design: Design, journal: Journal) -> dict[str, Quantity]:
    outputs = {name: Quantity(**keys) for name, keys in journal.meanings.items()}
    for name, meaning in outputs.items():
        if name.startswith("points."):
            outputs[name] = replace(meaning, label=f"{meaning.label} at {name.split('.')[1]}")
    return QUANTITIES | outputs | {factor.name: quantity(factor.label, factor.kind) for factor in design.factors}


def _doubt_bare_limit(key: str, value: object, kind: str, notes: Notes) -> None:
    if not isinstance(value, int | float) or not value:
        return
    if (kind == "movement" and abs(value) >= _MOST_MOVEMENT) or (notes.units == "US" and has_us_unit(kind)):
        meant = KINDS[kind].us if notes.units == "US" else KINDS[kind].si
        notes.warn(
            f"The study's {key} has no unit, so it is read as {value:g} {KINDS[kind].stored}, which is "
            f"{notes.show(value, kind)}. If you meant {value:g} {meant}, write that."
        )


def _limits(study: Study, journal: Journal, meanings: dict[str, Quantity], notes: Notes) -> list[Bounds]:
    """The names of the outputs are known only from the runs, which are kept if one proves to be wrong."""
    if not journal.meanings:
        return []
    for key, names in (("outputs", study.outputs), ("limits", [limit.output for limit in study.limits])):
        for name in names:
            if name not in journal.meanings:
                raise refuse(key, f"the results have no {quoted(name)}. {suggestion(name, journal.meanings)}")
    limits = []
    for number, limit in enumerate(study.limits, 1):
        meaning = meanings[limit.output]
        ends = {
            word: read_amount(f"limits[{number}].{key}", value, Measure(meaning.kind))
            for word, key, value in (("below", "least", limit.least), ("above", "most", limit.most))
            if value is not None
        }
        for key, value in (("least", limit.least), ("most", limit.most)):
            _doubt_bare_limit(f"limits[{number}].{key}", value, meaning.kind, notes)
        wording = " or ".join(f"{word} {notes.show(value, meaning.kind)}" for word, value in ends.items())
        least = ends.get("below", -np.inf)
        most = ends.get("above", np.inf)
        limits.append(Bounds(f"{meaning.label} {wording}", limit.output, least, most))
    return limits


def _charted(study: Study, project: Project, journal: Journal) -> list[str]:
    """The outputs that the study names, or else the main ones; and those with limits."""
    if not journal.meanings:
        return []
    ranked = dict.fromkeys((*family_of(project.foundation).compared, *journal.meanings))
    main = [name for name in ranked if name in journal.meanings][:_MOST_CHARTED]
    return [*(study.outputs or main), *(limit.output for limit in study.limits)]


def _rows(design: Design, journal: Journal, meanings: dict[str, Quantity], tally: _Tally) -> Iterator[list[Cell]]:
    names = list(tally.outputs if design.study.outputs else sorted(journal.meanings))
    input_headings = [heading_of(factor.name, meanings[factor.name]) for factor in design.factors]
    output_headings = [heading_of(name, meanings[name]) for name in names]
    yield ["run", *input_headings, "status", *output_headings, "reason or warnings"]
    runs = journal.runs()
    for first in range(0, design.count, _BLOCK):
        block = design.draws(first, min(first + _BLOCK, design.count)).tolist()
        for draws, (run, status, reason, values, *sources) in zip(block, islice(runs, _BLOCK), strict=True):
            tally.add(run, status, reason, values, sources[0] if sources else ())
            inputs = [factor.shown(draw) for factor, draw in zip(design.factors, draws, strict=True)]
            yield [run + 1, *inputs, status, *map(values.get, names), reason.replace("\n", " ")]


def _varied(design: Design) -> Listing:
    rows = []
    for factor in design.factors:
        given = plain(factor.varied)
        how = "; ".join(f"{key} {value}" for key, value in given.items() if key not in ("key", "name", "scale"))
        prefix = "times: " if factor.varied.scale else ""
        rows.append((factor.label, ", ".join(factor.varied.key), prefix + how[:300]))
    return Listing("What varies, in place of the project's values below", ("Input", "Keys", "As given"), tuple(rows))


def _tables(
    design: Design, tally: _Tally, meanings: dict[str, Quantity], limits: list[Bounds], notes: Notes
) -> dict[str, Table]:
    counts = np.array(list(tally.counts.values()), dtype=float)
    tables = {"statuses": Table("Runs", {"status": tuple(tally.counts), "runs": counts}, headline=True)}
    if not tally.outputs:
        return tables
    tables |= cases_table(tally.sources, meanings, design.ultimate)
    findings = Findings(design, tally.outputs, meanings, notes.units)
    if findings.is_short:
        tables["answers"] = findings.answers()
    tables["statistics"] = findings.statistics()
    tables["sensitivity"] = findings.sensitivity()
    if np.isnan(tables["sensitivity"]["variance_share"]).all():
        notes.warn(f"The study cannot tell which inputs matter, so its sensitivity is blank. {findings.runs_needed}")
    if limits:
        tables["limits"] = findings.exceedance(limits, tally.collapsed)
    return tables | findings.charts()


def _note_runs(design: Design, tally: _Tally, notes: Notes) -> None:
    study = design.study
    for status, (run, reason) in tally.examples.items():
        if not reason:
            continue
        fresh = [f"Run {run}: {text}" for text in reason.split("\n") if text not in notes.warnings]
        first, *others = fresh or ["They are in runs.csv."]
        notes.warn(f"{tally.counts[status]:,} of {design.count:,} runs: {status}. {first}")
        notes.warnings += others
    sampling = f", with the seed {study.seed} and independent inputs" if design.sampled else ""
    notes.describe(f"{design.count:,} runs by the method {study.method}{sampling}. Each is a row of runs.csv.")
    notes.assume(
        "Runs with bad input, and those that failed, are left out of every statistic. The project's "
        "own assumptions are in the report of `underfoot run`."
    )
    if study.case is None:
        notes.assume("Where the project has several cases, each output is the worst of them, factored or not.")
    else:
        notes.describe(f"Every output is that of the case {quoted(study.case)}.")


def write_outcome(design: Design, project: Project, journal: Journal, folder: Path, notes: Notes) -> Record:
    """Writes runs.csv to the folder, and returns the record of the study."""
    study = design.study
    meanings = _meanings(design, journal)
    limits = _limits(study, journal, meanings, notes)
    tally = _Tally(design.count, _charted(study, project, journal))
    write_files(folder, {"runs.csv": csv_lines(_rows(design, journal, meanings, tally))})
    warn_of_ultimate(tally.sources, meanings, design.ultimate, notes)
    warn_of_lighter({limit.output: tally.sources[limit.output] for limit in limits}, meanings, design.ultimate, notes)
    tables = _tables(design, tally, meanings, limits, notes)
    _note_runs(design, tally, notes)
    return standalone(
        study.title or project.title,
        f"Study of {design.count:,} runs",
        project.analysis.model,
        notes,
        meanings,
        tables=tables,
        project=plain(project),
        inputs={"0": _varied(design), **echo(project)},
    )
