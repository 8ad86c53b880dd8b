"""Reads the files that the user hands over."""

import re
from copy import deepcopy
from pathlib import Path
from typing import Any

from underfoot import late
from underfoot.errors import Fault, InputError, refuse
from underfoot.files import read_text
from underfoot.project.project import Project
from underfoot.project.reading.bare_numbers import typed_values
from underfoot.project.reading.ground_file import read_ground_file
from underfoot.project.reading.project_file import MEGABYTES, parse, read_load_test
from underfoot.project.reading.spreadsheet import Spreadsheet
from underfoot.project.reading.table_files import read_drawing_file, read_table_files
from underfoot.project.reading.table_keys import ENTRIES, ROWS, names_a_file
from underfoot.project.reading.table_rows import entries_in, has_takedown, rows_of_entries
from underfoot.project.reading.takedown.signs import SIGNS
from underfoot.project.reading.units_read import UnitsRead, units_read
from underfoot.project.schema.faults import tables_in, tag_of
from underfoot.project.schema.file_format import FORMAT
from underfoot.project.schema.values import spelling
from underfoot.text import listed
from underfoot.web.actions.answers import Action, faults_of
from underfoot.web.documents import for_page
from underfoot.web.handed import Handed, as_sent, handed_over, last_part
from underfoot.web.own_units import Family, is_in_us, put_in_own_units
from underfoot.web.processes import Message

_WANTS_SIGNS = "Beside file, give signs"  # as takedown/signs.py says it
_SOUNDING = re.compile(r"ground\.soundings\[\d+\]\.readings")


def _project_among(handed: Handed) -> Path:
    """The one TOML file that holds more than a ground."""
    paths = list(handed.names)
    candidates = paths if len(paths) == 1 else [path for path in paths if path.suffix.lower() == ".toml"]
    if len(candidates) > 1:
        candidates = [path for path in candidates if parse(path).keys() - {"ground", "format"}]
    if not candidates:
        raise refuse("", "None of these files is a project. Choose its .toml file too.")
    if len(candidates) > 1:
        raise refuse("", f"Choose one project at a time, not {listed(handed.names[path] for path in candidates)}.")
    return candidates[0]


def _read_named_files(data: dict[str, Any], handed: Handed, typed: list[Any]) -> list[Fault]:
    """Puts the content of each file in the place of its name, in the order in which the command line does.

    Adds to `typed` the values that are written in the project or in its ground file.
    """
    if isinstance(data.get("format"), int) and data["format"] > FORMAT:
        return []
    faults: list[Fault] = []
    try:
        read_ground_file(data, handed.folder, parse)
    except InputError as error:
        faults += error.faults if handed.missing else handed.worded(error)
    typed += [value for _, value in typed_values(data)]
    faults += read_load_test(data, handed.folder)
    faults += read_table_files(data, handed.folder)[0]
    try:
        read_drawing_file(data, handed.folder)
    except InputError as error:
        faults += handed.worded(error)
    return handed.worded(InputError(faults))


def _with_own_units(data: dict[str, Any], typed: list[Any], noted: UnitsRead, in_us: bool) -> tuple[Any, set[Family]]:
    """What the user typed stays as it is, even where a file's rows now share it."""
    own = set(map(id, typed))
    kept = {location for location, value in typed_values(data) if id(value) in own}
    sent = as_sent(data)
    read = [(location, value) for location, value in typed_values(sent) if location not in kept]
    return sent, put_in_own_units(sent, read, noted, in_us)


def _open(request: Message) -> Message:
    """If a named file is `missing` or `unread`, the project is as it was written, with all of its names."""
    typed: list[Any] = []
    with handed_over(request) as handed, units_read() as noted:
        path = _project_among(handed)
        text = read_text(path, MEGABYTES)
        written = parse(path, text)
        data = deepcopy(written)
        faults = _read_named_files(data, handed, typed)
        return {
            "name": handed.names[path],
            "text": text,
            "project": for_page(written) if faults else _with_own_units(data, typed, noted, is_in_us(written))[0],
            "missing": handed.missing,
            "unread": [] if handed.missing else faults_of(InputError(faults)),
            "unused": [name for other, name in handed.names.items() if other != path and other not in handed.used],
        }


def _entry_for(name: str, path: tuple[str, ...], project: Any) -> dict[str, Any]:
    """A row of the project that names the file says how it is to be read, as with `signs` or a common `size`."""
    rows = project
    for key in path:
        rows = rows.get(key) if isinstance(rows, dict) else None
    naming = [row for row in rows if names_a_file(row)] if isinstance(rows, list) else []
    return next((row for row in naming if last_part(str(row["file"])) == name), {}) | {"file": name}


def _table_at(path: tuple[str, ...], project: Any) -> Any:
    """The kind of table that a key holds, if any. Among several kinds, the project's `type` decides."""
    table: Any = Project
    for key in path:
        field = table.model_fields.get(key) if table else None
        project = project.get(key) if isinstance(project, dict) else None
        kinds = list(tables_in(field.rebuild_annotation())) if field else []
        chosen = spelling(str(project.get("type"))) if isinstance(project, dict) else None
        table = next((kind for kind in kinds if len(kinds) == 1 or tag_of(kind)[1] == chosen), None)
    return table


def _rows_in(handed: Handed, request: Message, remarks: list[str]) -> Any:
    (name,) = handed.names.values()
    key = request["key"]
    path = tuple(key.split("."))
    project = request.get("project") or {}
    fit = project["fit"] if isinstance(project.get("fit"), dict) else {}
    if request.get("only_takedown") and not has_takedown(Spreadsheet(handed / name)):
        return []
    if path in ENTRIES or path in ROWS:
        entry = _entry_for(name, path, project) | ({"signs": request["signs"]} if "signs" in request else {})
        return rows_of_entries(path, [entry], handed.folder, {}, remarks)
    if _SOUNDING.fullmatch(key):
        return late.sounding_readings_in(name, handed.folder, remarks)
    if key == "fit.settlements":
        return late.settlements_in(fit | {"settlements": name}, project.get("points"), handed.folder, remarks)
    if key == "fit.readings":
        read = late.readings_in(fit | {"readings": name}, handed.folder, remarks)
        if "times" in read:
            remarks.append(f"The times in {name} are not imported. To use them, open a project that names the file.")
        return read["readings"]
    if table := _table_at(path, project):
        sheet = Spreadsheet(handed / name)
        rows = [row for _, row in entries_in(sheet, table, {}, remarks)]
        remarks += sheet.remarks
        return rows
    raise refuse("", "This table is not read from a file. Copy the rows in a spreadsheet, and paste them here.")


def _rows_with_units(rows: Any, request: Message, noted: UnitsRead) -> Message:
    """`bare` has the keys of a row whose numbers came with no unit."""
    project = request.get("project") or {}
    path = re.sub(r"\[\d+\]", "", request["key"]).split(".")
    data: Any = rows
    for key in reversed(path):
        data = {key: data}
    typed = [value for _, value in typed_values(project)]
    sent, bare = _with_own_units(data, typed, noted, is_in_us(project))
    for key in path:
        sent = sent[key]
    return {"rows": sent, "bare": sorted(".".join(family[len(path) :]) for family in bare)}


def _rows(request: Message) -> Message:
    """A takedown whose signs are in doubt is refused with the `signs` that the request may name."""
    remarks: list[str] = []
    with handed_over(request) as handed, units_read() as noted:
        try:
            answer = _rows_with_units(_rows_in(handed, request, remarks), request, noted)
            return answer | {"warnings": list(dict.fromkeys(remarks))}
        except InputError as error:
            if _WANTS_SIGNS not in str(error):
                raise
            signs = {name: own.meaning for name, own in SIGNS.items()}
            return {"refused": True, "faults": faults_of(InputError(handed.worded(error))), "signs": signs}


ACTIONS: dict[str, Action] = {"open": _open, "rows": _rows, "site": lambda request: late.answer_site(request)}
