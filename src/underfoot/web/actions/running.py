"""Does a job, and writes its files."""

import base64
import tempfile
import time
from pathlib import Path

from underfoot import api, late
from underfoot.analyses.family.registry import model_faults
from underfoot.errors import InputError, refuse
from underfoot.files import write_files
from underfoot.progress import Listener, announce, listening, stage
from underfoot.project.reading.project_file import project_from
from underfoot.report.result import Result
from underfoot.report.viewer.description import view_data
from underfoot.report.viewer.single_file import viewer_html
from underfoot.web.actions import tasks
from underfoot.web.actions.adoption import adopted
from underfoot.web.actions.answers import Action, faults_of, say
from underfoot.web.actions.figures import outline_of
from underfoot.web.documents import saved
from underfoot.web.jobs import VIEWER
from underfoot.web.processes import Message

_TELLING_SECONDS = 0.1  # at least, between reports of progress
_ANALYSING = 0.7  # of the progress bar
_VIEW = "view.bin"


def _teller() -> Listener:
    told_at = 0.0

    def tell(done: float, step: str) -> None:
        nonlocal told_at
        if time.monotonic() > told_at + _TELLING_SECONDS:
            told_at = time.monotonic()
            say({"progress": done, "step": step or "Analysing"})

    return tell


def _names_in(folder: Path) -> list[str]:
    return sorted(path.name for path in folder.iterdir() if path.is_file())


def _written(result: Result, folder: Path, full: bool) -> Message:
    """The viewer's data go first, so that the page can show them while the report is written."""
    outline = outline_of(result)
    write_files(folder, {_VIEW: view_data(result)})
    say({"files": [_VIEW], "outline": outline, "progress": _ANALYSING, "step": "Writing the report"})
    with stage("Writing", _ANALYSING, 1.0):
        result.write(folder, full=full)
    return {"files": _names_in(folder), "solved": result.solved, "warnings": len(result.warnings), "outline": outline}


def _verify(options: Message, folder: Path) -> Message:
    comparisons = late.verify(*str(options.get("groups", "")).replace(",", " ").split())
    late.write_page(comparisons, folder)
    failures = sum(comparison.verdict == "FAILS" for comparison in comparisons)
    return {"files": _names_in(folder), "failures": failures}


def _on_project(task: str, request: Message, options: Message, folder: Path) -> Message:
    text = saved(request["text"], request["project"])
    project = project_from(request["project"], None, model_faults)
    write_files(folder, {tasks.PROJECT_FILE: text})
    try:
        with stage("", 0.0, _ANALYSING):
            result = tasks.ON_PROJECT[task](project, options, folder)
    except InputError as error:
        is_option = task in tasks.WITH_OWN_FILE or all(fault.key in tasks.OPTIONS for fault in error.faults)
        return {"faults": faults_of(error), "refused": True, "about": "options" if is_option else "project"}
    return _written(result, folder, bool(request.get("full"))) | adopted(text, project, result)


def _alone(task: str, request: Message, options: Message, folder: Path) -> Message:
    try:
        if task == "verify":
            return _verify(options, folder)
        with stage("", 0.0, _ANALYSING):
            result = tasks.ALONE[task](options, folder)
    except InputError as error:
        return {"faults": faults_of(error), "refused": True, "about": "options"}
    return _written(result, folder, bool(request.get("full")))


def _analyse(request: Message) -> Message:
    task = request.get("task") or ("compare" if request.get("compare") else "run")
    if task not in (*tasks.ON_PROJECT, *tasks.ALONE, "verify"):
        raise refuse("task", "is not one that the page can run.")
    options = request.get("options") or {}
    on_project = task in tasks.ON_PROJECT and (task != "plan" or options.get("scaled"))
    with listening(_teller()):
        announce(0.0, "Reading the input")
        return (_on_project if on_project else _alone)(task, request, options, Path(request["folder"]))


def _viewer(request: Message) -> Message:
    folder = Path(request["folder"])
    if not (folder / VIEWER).exists():
        write_files(folder, {VIEWER: viewer_html(api.load_result(folder / "result.json"))})
    return {}


def _stored(request: Message) -> Message:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "result.json"
        path.write_bytes(base64.b64decode(request["content"]))
        return {"view": base64.b64encode(view_data(api.load_result(path))).decode()}


ACTIONS: dict[str, Action] = {"analyse": _analyse, "viewer": _viewer, "stored": _stored}
