"""Runs a study."""

import hashlib
import json
import logging
from collections.abc import Callable
from concurrent.futures import CancelledError
from contextlib import closing
from functools import partial
from pathlib import Path

from underfoot import late
from underfoot.errors import refuse
from underfoot.files import named_in
from underfoot.notes import Notes
from underfoot.project.doubts import note_doubts
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.project.reading.project_file import parse
from underfoot.project.schema.study import Study
from underfoot.results.record import Record
from underfoot.studies.cluster import cluster_pool
from underfoot.studies.design import Design
from underfoot.studies.dispatch import dispatch
from underfoot.studies.journal import Journal
from underfoot.studies.outcome import write_outcome
from underfoot.text import printable
from underfoot.units import System
from underfoot.version import __version__

_MOST_WORKERS = 1024


def _job(study: Study, project: Project, units: System = "SI") -> str:
    """The text that a worker is sent. It leaves out what only changes how the runs are shown, so they stay valid."""
    study_keys = {key: value for key, value in plain(study).items() if key not in ("title", "outputs", "limits")}
    project_keys = plain(project.replace(title=None, report=None if units == "SI" else {"units": units}))
    return json.dumps([__version__, study_keys | {"project": ""}, project_keys], default=str)


def _say_doubts(project: Project) -> Notes:
    notes = Notes(project.report.units)
    note_doubts(project, notes)
    for warning in notes.warnings:
        logging.getLogger("underfoot").warning("Check the input: %s", printable(warning))
    return notes


def _finish_runs(job: str, journal: Journal, workers: int | None, scheduler: str | None) -> None:
    try:
        dispatch(partial(cluster_pool, scheduler) if scheduler else partial(late.local_pool, workers), job, journal)
    except (CancelledError, OSError, RuntimeError, ImportError) as error:
        cause = str(error)[:200] or type(error).__name__
        raise refuse("", f"the study stopped ({cause}). Mend that, and run it again: it goes on from there.") from None


def run_study(
    path: Path, folder: Path, load: Callable[[Path], Project], workers: int | None, scheduler: str | None, restart: bool
) -> Record:
    """Does the runs of a study's file that are not yet in the folder, and reports on all of them."""
    keys = parse(path)
    if "foundation" in keys:
        raise refuse(
            "", "is a project, and a study is a file of its own that names one. Start it with: underfoot new sweep"
        )
    if workers is not None and (scheduler or not 1 <= workers <= _MOST_WORKERS):
        raise refuse("workers", f"must be from 1 to {_MOST_WORKERS:,}, and cannot go with a scheduler. Correct it.")
    study = Study(**keys)
    project = load(named_in(path.parent, study.project))
    design = Design(study, project)
    for number, limit in enumerate(study.limits, 1):
        if limit.most is None and limit.least is None:
            raise refuse(f"limits[{number}].most", "is missing. Add it, or least.")
    notes = _say_doubts(project)
    # The units word the runs' warnings. They change results only in a design, through its edition and its sizes.
    job = _job(study, project, project.report.units)
    identity = hashlib.sha256((job if project.design else _job(study, project)).encode()).hexdigest()
    with closing(Journal(folder / "journal.jsonl", identity, design.count, restart)) as journal:
        _finish_runs(job, journal, workers, scheduler)
        return write_outcome(design, project, journal, folder, notes)
