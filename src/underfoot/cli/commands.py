"""What each command does."""

import sys
from argparse import Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path

from underfoot import api, checkpoints, late
from underfoot.cli.bar import progress_bar
from underfoot.cli.status import DONE, NO_EQUILIBRIUM
from underfoot.errors import refuse
from underfoot.files import about, bad_file, write_files
from underfoot.notes import Notes
from underfoot.progress import stage
from underfoot.project.doubts import note_doubts
from underfoot.project.project import Project
from underfoot.project.schema.values import spelling
from underfoot.project.starters import OTHER_COMMANDS, starter
from underfoot.report.result import Result
from underfoot.results.reading import is_edited
from underfoot.text import printable, quoted

_MOST_WARNINGS = 8


def _analyse(options: Namespace, analyse: Callable[[Project], Result], suffix: str) -> int:
    project = api.load(options.file)
    if options.units:
        project = project.replace(report=project.report.replace(units=options.units))
    _say_doubts(project)
    return _report(options, partial(analyse, project), suffix)


def _say_doubts(project: Project) -> None:
    """Prints what is doubtful in the input before the analysis, which may be long. The report has it too."""
    notes = Notes(project.report.units)
    note_doubts(project, notes)
    for warning in notes.warnings[:_MOST_WARNINGS]:
        print(printable(f"Check the input: {warning}"), file=sys.stderr, flush=True)


def _folder(options: Namespace, suffix: str) -> Path:
    return options.out or options.file.with_name(f"{options.file.stem}-{suffix}")


def _report(options: Namespace, work: Callable[[], Result], suffix: str) -> int:
    file: Path = options.file
    folder = None if options.json else _folder(options, suffix)
    with progress_bar():
        with stage("", 0.0, 1.0 if options.json else 0.6), checkpoints.kept_in(folder), about(file):
            result = work()
        with stage("", 0.6, 1.0):
            report = folder and result.write(folder, full=options.full)
    if folder:
        checkpoints.clear(folder)
    print(result.to_json() if report is None else f"{result!r}\n\nReport: {printable(str(report))}")
    _say_failures(file, result)
    return DONE if result.solved else NO_EQUILIBRIUM


def _say_failures(file: Path, result: Result) -> None:
    failed = [name for name, case in result.cases.items() if case.status != "solved"]
    for name in failed[:_MOST_WARNINGS]:
        print(printable(f"{file}: no equilibrium in {quoted(name)}. {result.cases[name].reason}"), file=sys.stderr)
    if len(failed) > _MOST_WARNINGS:
        print(printable(f"{file}: no equilibrium in {len(failed)} cases in all."), file=sys.stderr)


def _columns(options: Namespace) -> dict[str, str]:
    pairs = [text.partition("=") for text in options.column or ()]
    for key, _, column in pairs:
        if not column.strip():
            raise refuse("--column", f'{quoted(key)} names no column. Write it as in --column "qc=B (MPa)".')
    return {key.strip(): column.strip() for key, _, column in pairs}


def _site(options: Namespace) -> int:
    read = partial(api.site, [options.file, *options.more], hole=options.hole, columns=_columns(options))
    if options.json:
        print(read().files["site.json"])
        return DONE
    ground = _folder(options, "site") / "ground.toml"

    def keeping_edits() -> Result:
        result = read()
        if "ground.toml" in result.files and is_edited(ground):
            raise bad_file(ground, "was edited after it was proposed. Move it, or choose another folder with --out.")
        return result

    return _report(options, keeping_edits, "site")


def _sweep(options: Namespace) -> int:
    settings = {name: getattr(options, name) for name in ("workers", "scheduler", "restart")}
    return _report(options, partial(api.sweep, options.file, _folder(options, "sweep"), **settings), "sweep")


def _new(options: Namespace) -> int:
    text = starter(options.kind)
    file: Path = options.file or Path(f"{options.kind.strip().lower()}.toml")
    texts = {file.name: text}
    notes = Notes()
    if not options.site and (options.hole or options.column):
        raise refuse("--site", "is missing, and --hole and --column are about its file. Add it.")
    if options.site and not file.exists():
        texts = late.starter_on_site(options.kind, file, options.site, options.hole or (), _columns(options), notes)
    for path in map(file.with_name, texts):
        if path.exists():
            raise bad_file(path, f"exists already. Give another name: underfoot new {options.kind} NAME.toml")
    write_files(file.parent, texts)
    for warning in notes.warnings[:_MOST_WARNINGS]:
        print(printable(f"Warning: {warning}"))
    if len(notes.warnings) > _MOST_WARNINGS:
        print(printable(f"There are more warnings. To read them: underfoot site {options.site}"))
    command = OTHER_COMMANDS.get(spelling(options.kind), "run")
    print(printable(f"Wrote {file}. Edit it, then: underfoot {command} {file}"))
    return DONE


def _charts(options: Namespace) -> int:
    with progress_bar():
        with stage("", 0.0, 0.8):
            result = api.charts()
        with stage("", 0.8, 1.0):
            report = result.write(options.out or "underfoot-charts")
    print(f"Report: {printable(str(report))}")
    return DONE


COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "run": lambda options: _analyse(options, api.analyse, "results"),
    "compare": lambda options: _analyse(options, api.compare, "comparison"),
    "springs": lambda options: _analyse(
        options, partial(api.springs, case=options.case, zones=options.zones), "springs"
    ),
    "fit": lambda options: _analyse(options, api.fit, "fit"),
    "capacity": lambda options: _analyse(options, api.capacity, "capacity"),
    "fewer-piles": lambda options: _analyse(options, api.fewer_piles, "fewer-piles"),
    "element-tests": lambda options: _analyse(
        options,
        partial(api.element_tests, layer=options.layer, pressure=options.pressure, strain=options.strain),
        "element-tests",
    ),
    "centrifuge": lambda options: _report(
        options, partial(api.centrifuge, options.file, g_level=options.g_level), "centrifuge"
    ),
    "site": _site,
    "sweep": _sweep,
    "serve": lambda options: late.serve_page(options),
    "view": lambda options: late.view_result(options),
    "new": _new,
    "charts": _charts,
    "verify": lambda options: late.run_verification(options),
}
