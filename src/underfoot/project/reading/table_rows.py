"""Turns the rows of a CSV or XLSX file into the entries of a project."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from underfoot.errors import refuse
from underfoot.files import named_in
from underfoot.project.reading.reactions import reactions_in
from underfoot.project.reading.spreadsheet import Column, Spreadsheet
from underfoot.project.reading.table_keys import ENTRIES, PILE_HEADINGS, ROWS, PileRow, names_a_file
from underfoot.project.reading.takedown.loads import takedown_in
from underfoot.project.schema.annotations import kinds_in, measure_in
from underfoot.project.schema.faults import tables_in
from underfoot.project.schema.table import Table
from underfoot.text import listed, quoted

_HALVES = {"range": ("top", "bottom"), "planes": ("x", "y"), "pair": ("x", "y"), "place": ("x", "y")}
_MAPPINGS = ("parameters", "sources")  # keys that no column can hold
Place = tuple[tuple[str, ...], int | None]  # the key in an entry, and which half of a pair
_CASE: Place = (("case",), None)


def rows_of_entries(
    path: tuple[str, ...], entries: list[Any], folder: Path | None, origins: dict[str, str], remarks: list[str]
) -> list[Any]:
    """The entries of the key at `path`, with the rows of each file in its place. Adds to `origins` and `remarks`."""
    whole: list[Any] = []
    for entry in entries:
        if not names_a_file(entry):
            whole.append(entry)
            continue
        if folder is None:
            raise refuse("", "names a file, which is not read here. Give its rows instead.")
        shared = dict(entry)
        name = shared.pop("file")
        if not isinstance(name, str):
            raise refuse("", "needs the name of a file, in quotes.")
        sheet = Spreadsheet(named_in(folder, name))
        if path not in ENTRIES:
            table = sheet.read([Column(*column) for column in ROWS[path[0], path[1]]])
            remarks += sheet.remarks
            return table.rows
        rows = _loads(sheet, shared, remarks) if path == ("loads",) else None
        for line, row in rows or entries_in(sheet, ENTRIES[path], shared, remarks):
            whole.append(_suiting(row, shared) | row if rows else shared | row)
            origins[f"{'.'.join(path)}[{len(whole)}]"] = f" It is on line {line} of {sheet.path.name}."
        remarks += sheet.remarks
    return whole


def has_takedown(sheet: Spreadsheet) -> bool:
    """Whether it is a takedown or an export from ETABS. One that cannot be read is refused."""
    return bool(_loads(sheet, {}, []))


def _loads(sheet: Spreadsheet, shared: dict[str, Any], remarks: list[str]) -> list[tuple[int, dict[str, Any]]]:
    """Those of an export from ETABS or of a takedown, if it is one. Takes the keys that say how to read it."""
    options = dict(shared)
    shared.pop("cases", None)
    shared.pop("signs", None)
    reactions = reactions_in(sheet, options.get("cases"), remarks)
    takedown = [] if reactions else takedown_in(sheet, options, remarks)
    if "signs" in options and not takedown:
        raise sheet.lacking(
            'is not a takedown, which has a row of headings such as "Column, X, Y, Fz (kN)". Mend its headings or, if '
            "it has Underfoot's own keys or is from ETABS, remove signs."
        )
    return reactions or takedown


def _suiting(row: dict[str, Any], shared: dict[str, Any]) -> dict[str, Any]:
    """A size that is given once for all serves the columns that have none, and a thickness serves the walls."""
    unsuited: tuple[str, ...] = ("thickness",) if "x" in row and "line_load" not in row else ()
    if {"size", "diameter", "start", "line_load"} & set(row):
        unsuited += ("size", "diameter")
    if "horizontal" not in row and "horizontal" not in shared:
        unsuited += ("height",)
    return {key: value for key, value in shared.items() if key not in unsuited}


def _columns(table: type[Any], above: tuple[str, ...], shared: dict[str, Any]) -> Iterator[tuple[Place, Column]]:
    for name, field in table.model_fields.items():
        annotation = field.rebuild_annotation()
        key = (*above, name)
        measure = measure_in(annotation)
        heading = "_".join(key)
        if inner := next(tables_in(annotation), None):
            yield from _columns(inner, key, shared)
        elif (measure or not kinds_in(annotation)) and name not in _MAPPINGS:
            required = field.is_required() and not above and name not in shared
            others = PILE_HEADINGS.get(name, ()) if table is PileRow else ()
            yield (key, None), Column((heading, *others), measure.kind if measure else "text", required=required)
            halves = ("x", "y") if name == "size" else _HALVES.get(measure.shape if measure else "", ())
            for half, word in enumerate(halves):
                yield (key, half), Column((f"{heading}_{word}",), measure.kind if measure else "", required=False)


def entries_in(
    sheet: Spreadsheet, table: type[Table], shared: dict[str, Any], remarks: list[str]
) -> Iterator[tuple[int, dict[str, Any]]]:
    places, columns = zip(*_columns(table, (), shared), strict=True)
    content = sheet.read(columns)
    if content.ignored:
        ignored = listed(map(quoted, content.ignored[:12]))
        remarks.append(f"In {sheet.path.name}, these columns are not keys, and are ignored: {ignored}.")
    if _CASE in places and "case" not in shared:
        # A case that was typed once for several rows, or in a merged cell, would leave the rest in another.
        cases = [row[places.index(_CASE)] for row in content.rows]
        if any(cases) and not all(cases):
            remarks.append(
                f"In {sheet.path.name}, {cases.count(None)} of the rows name no case, from line "
                f'{content.lines[cases.index(None)]}. They are in the case "default", not in that of the row above.'
            )
    for line, row in zip(content.lines, content.rows, strict=True):
        yield line, _entry(places, columns, row, f"{sheet.path.name}: line {line}")


def _entry(places: Sequence[Place], columns: Sequence[Column], row: Sequence[Any], where: str) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    for (key, half), column, value in zip(places, columns, row, strict=True):
        if value is None:
            continue
        holder = entry.setdefault(key[0], {}) if len(key) > 1 else entry
        if half is None:
            holder[key[-1]] = value
            continue
        blank = 0.0 if column.kind in ("force", "moment") else None
        pair = holder.setdefault(key[-1], [blank, blank])
        if not isinstance(pair, list):
            raise refuse("", f"{where}: has both {key[-1]} and {column.names[0]}. Keep one.")
        pair[half] = value
    return entry
