"""The commands, with their options as the page sends them. No name of a file in those options is ever followed."""

import base64
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import tomlkit

from underfoot import api, late
from underfoot.errors import refuse
from underfoot.files import write_files
from underfoot.progress import stage
from underfoot.project.project import Project
from underfoot.project.schema.centrifuge import Plan
from underfoot.project.schema.study import Study
from underfoot.report.result import Result, presented
from underfoot.text import quoted
from underfoot.web.actions.narrowing import governing_service_case, separable_cases, separable_models, with_cases
from underfoot.web.processes import Message

PROJECT_FILE = "project.toml"
# Keys of faults that are not the project's.
OPTIONS = ("case", "cases", "models", "zones", "layer", "pressure", "strain", "g_level")
WITH_OWN_FILE = ("sweep", "plan")
_TABLE_ENDINGS = (".csv", ".xlsx", ".xls", ".txt", ".tsv")


def _whole(options: Message, key: str, default: int) -> int:
    value = options.get(key, default)
    if type(value) is not int:
        raise refuse(key, "must be a whole number.")
    return value


def _chosen(options: Message, key: str, offered: Callable[[], list[str]]) -> list[str]:
    chosen = options.get(key) or []
    if not isinstance(chosen, list):
        raise refuse(key, "must be a list of names.")
    known = offered() if chosen else []
    for name in chosen:
        if name not in known:
            raise refuse(key, f"this project has no {quoted(name)} to choose. Take its tick away.")
    return chosen


def _compare(project: Project, options: Message, folder: Path) -> Result:
    models = _chosen(options, "models", lambda: separable_models(project))
    cases = _chosen(options, "cases", lambda: separable_cases(project))
    return presented(late.compare_models(with_cases(project, cases) if cases else project, models))


def _springs(project: Project, options: Message, folder: Path) -> Result:
    zones = _whole(options, "zones", 4)
    with stage("Finding the case", 0.0, 0.4):
        case = governing_service_case(project) if options.get("case") is None else str(options["case"])
    with stage("", 0.4, 1.0):
        return api.springs(project, case=case, zones=zones)


def _element_tests(project: Project, options: Message, folder: Path) -> Result:
    conditions = {key: options[key] for key in ("pressure", "strain") if key in options}
    return api.element_tests(project, layer=_whole(options, "layer", 1), **conditions)


def _only(project: Project | None) -> Callable[[Path], Any]:
    """Stands for `load`: whatever is named, the project is the one that is open."""
    return lambda path: project


def _centrifuge(project: Project, options: Message, folder: Path) -> Result:
    if "g_level" not in options:
        raise refuse("g_level", "is missing. Give the model's scale, such as 50.")
    return presented(late.plan_test(folder / PROJECT_FILE, options["g_level"], _only(project)))


def _plan(project: Project | None, options: Message, folder: Path) -> Result:
    keys = {key: value for key, value in options.get("plan", {}).items() if key != "project"}
    if project:
        keys["project"] = PROJECT_FILE
    files: dict[str, str | bytes] = {}
    if upload := options.get("measurements"):
        ending = Path(upload["name"]).suffix.lower()
        name = f"measured{ending if ending in _TABLE_ENDINGS else '.csv'}"
        files[name] = base64.b64decode(upload["content"])
        given = keys.get("measurements")
        keys["measurements"] = (given if isinstance(given, dict) else {}) | {"file": name}
    elif "measurements" in keys:
        raise refuse("measurements.file", "is not read here. Hand the file over with Choose measurements.")
    Plan(**keys)
    text = tomlkit.dumps(keys)
    write_files(folder, {"plan.toml": text})
    with tempfile.TemporaryDirectory() as scratch:
        write_files(Path(scratch), files | {"plan.toml": text})
        return presented(late.plan_test(Path(scratch) / "plan.toml", None, _only(project)))


def _sweep(project: Project, options: Message, folder: Path) -> Result:
    keys = options.get("study", {}) | {"project": PROJECT_FILE}
    Study(**keys)
    cores = os.cpu_count() or 1
    workers = _whole(options, "workers", cores) if "workers" in options else None
    if workers is not None and not 1 <= workers <= cores:
        raise refuse("workers", f"must be from 1 to {cores}, which is as many cores as this machine has.")
    write_files(folder, {"study.toml": tomlkit.dumps(keys)})
    return presented(late.run_study(folder / "study.toml", folder, _only(project), workers, None, False))


ON_PROJECT: dict[str, Callable[[Project, Message, Path], Result]] = {
    "run": lambda project, options, folder: api.analyse(project),
    "compare": _compare,
    "springs": _springs,
    "capacity": lambda project, options, folder: api.capacity(project),
    "fewer-piles": lambda project, options, folder: api.fewer_piles(project),
    "fit": lambda project, options, folder: api.fit(project),
    "element-tests": _element_tests,
    "centrifuge": _centrifuge,
    "plan": _plan,
    "sweep": _sweep,
}
ALONE: dict[str, Callable[[Message, Path], Result]] = {
    "plan": lambda options, folder: _plan(None, options, folder),
    "charts": lambda options, folder: api.charts(),
}
