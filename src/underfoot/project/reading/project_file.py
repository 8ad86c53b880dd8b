"""Reads a project file, and finds all of its faults in one pass."""

import re
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from underfoot import late
from underfoot.errors import Fault, InputError
from underfoot.files import about, bad_file, read_text
from underfoot.project.project import Project
from underfoot.project.reading.bare_numbers import typed_values, with_doubt_of_bare_numbers
from underfoot.project.reading.ground_file import read_ground_file
from underfoot.project.reading.salvage import salvage
from underfoot.project.reading.table_files import read_drawing_file, read_table_files
from underfoot.project.schema.faults import located_faults
from underfoot.project.schema.file_format import FORMAT
from underfoot.project.validation.parts import Parts
from underfoot.project.validation.rules import faults_between_keys
from underfoot.text import quoted

MEGABYTES = 20
_ELSEWHERE = {"inputs": "sweep", "g_level": "centrifuge", "machine": "centrifuge"}  # keys of other commands' files
_LONGEST_REMARK = 1000  # characters, as for any text in a project
_DEEPEST = 20  # tables or lists within each other
_TOO_DEEP = (
    f"has keys or lists nested more than {_DEEPEST} deep, which no project has. Check that it is the right file."
)
_PART = r"""(?:[\w-]++|"[^"\n]{0,200}+"|'[^'\n]{0,200}+')[ \t]*+"""
_LONG_KEY = re.compile(rf"(?:^|[\[{{,])[ \t]*+(?:{_PART}\.[ \t]*+){{200}}", re.MULTILINE)
Check = Callable[[Parts], list[Fault]]


def read_project(path: Path, further: Check) -> Project:
    """Reads and checks a project file. `further` adds the faults that only the chosen analysis can see."""
    with about(path):
        data = parse(path)
        command = next((_ELSEWHERE[key] for key in _ELSEWHERE if key in data), None)
        if command and "foundation" not in data:
            raise bad_file(path, f"is not a project. Run it with: underfoot {command}")
        return project_from(data, path.parent, further)


def project_from(data: dict[str, Any], folder: Path | None, further: Check) -> Project:
    """Checks the keys of a parsed file. With no `folder`, no file that the project names is read."""
    newer = isinstance(data.get("format"), int) and data["format"] > FORMAT
    typed = list(typed_values(data))
    own_ground = set(data["ground"]) if isinstance(data.get("ground"), dict) else set()
    ground_file = None if newer else read_ground_file(data, folder, parse)
    of_test = [] if newer else read_load_test(data, folder)
    unread, origins = ([], {}) if newer else read_table_files(data, folder)
    unread += of_test
    if _is_test_alone(data):
        data.setdefault("analysis", {"model": "springs"})
        further = _no_faults

    def origin(key: str) -> str:
        in_ground = re.match(r"ground\.(\w+)", key)
        elsewhere = (
            f" It is in {ground_file.name}." if ground_file and in_ground and in_ground[1] not in own_ground else ""
        )
        return origins.get(re.sub(r"(\[\d+\]).*", r"\1", key), elsewhere)

    def traced(faults: list[Fault]) -> InputError:
        return InputError(Fault(fault.key, fault.message + origin(fault.key)) for fault in faults)

    try:
        if not newer:
            read_drawing_file(data, folder)
    except InputError as error:
        # The file that a fault is in may be the drawing.
        raise (error if error.file else traced([*error.faults, *unread])) from None
    try:
        project = Project.model_validate(data)
    except ValidationError as error:
        located = list(located_faults(error, Project))
        faults = [fault for _, fault in located if not any(_within(fault.key, other.key) for other in unread)] + unread
        if newer:
            # Its other keys may be right for the release that wrote it.
            raise InputError([fault for fault in faults if fault.key == "format"]) from None
        parts = salvage(data, [location for location, _ in located])
        raise traced(_with_checks(faults, parts, further)) from None
    if faults := _with_checks([], Parts.of(project), further):
        raise traced([_with_layer_name(fault, project) for fault in faults])
    return with_doubt_of_bare_numbers(project, typed)


def read_load_test(data: dict[str, Any], folder: Path | None) -> list[Fault]:
    """Reads the file that `fit.readings` names into `data`."""
    fit = data.get("fit")
    if not (isinstance(fit, dict) and isinstance(fit.get("readings"), str | dict)):
        return []
    remarks: list[str] = []
    try:
        fit |= late.readings_in(fit, folder, remarks)
    except InputError as error:
        fit["readings"] = None
        return [Fault("fit.readings", str(error))]
    if remarks and isinstance(data.setdefault("remarks", []), list):
        data["remarks"] += [remark[:_LONGEST_REMARK] for remark in remarks]
    return []


def _is_test_alone(data: dict[str, Any]) -> bool:
    """A load test with no ground is only interpreted, so it needs no model."""
    fit = data.get("fit")
    return isinstance(fit, dict) and "readings" in fit and not data.get("ground")


def _no_faults(parts: Parts) -> list[Fault]:
    return []


def _with_layer_name(fault: Fault, project: Project) -> Fault:
    """A proposal leaves a stiffness out for a reason, which the user must hear before making one up."""
    place = re.fullmatch(r"ground\.layers\[(\d+)\]\.modulus", fault.key)
    layer = project.ground.layers[int(place[1]) - 1] if place else None
    if not (layer and layer.sources and layer.modulus is None):
        return fault
    return Fault(fault.key, f"{fault.message} None was proposed for {quoted(layer.name)}: read ground.remarks first.")


def parse(path: Path, text: str | None = None) -> dict[str, Any]:
    """The keys of a TOML file, or of its `text` if that is given."""
    text = read_text(path, MEGABYTES) if text is None else text
    try:
        # The parser's time and memory grow as the square of a key's length.
        if _LONG_KEY.search(text):
            raise bad_file(path, _TOO_DEEP)
        # Text pasted from a document often brings no-break spaces with it.
        data = tomllib.loads(text.replace("\xa0", " "))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        place = re.search(r"at line (\d+)", str(error))
        line = f", in {quoted(text.split(chr(10))[int(place[1]) - 1].strip())}" if place else ""
        mend = 'Text, and a number with its unit, go in straight quotes: "600 mm". Decimals take a point.'
        raise bad_file(path, f"is not valid TOML: {error}{line}. {mend}") from None
    if _is_too_deep(data):
        raise bad_file(path, _TOO_DEEP)
    return data


def _is_too_deep(data: Any) -> bool:
    level = [data]
    for _ in range(_DEEPEST):
        inner = (item for value in level for item in (value.values() if isinstance(value, dict) else value))
        level = [item for item in inner if isinstance(item, dict | list)]
    return bool(level)


def _with_checks(faults: list[Fault], parts: Parts, further: Check) -> list[Fault]:
    between = faults_between_keys(parts)
    unsound = {re.split(r"[.\[]", fault.key)[0] for fault in between}
    distinct = {fault.key: fault for fault in faults}
    for fault in between + further(parts.without(unsound)):
        # A key that was refused has been left out since, and is not to be called missing as well.
        if not any(_within(fault.key, known.key) for known in faults):
            distinct.setdefault(f"{fault.key} {fault.message}", fault)
    return list(distinct.values())


def _within(key: str, outer: str) -> bool:
    return key == outer or key.startswith((f"{outer}.", f"{outer}["))
