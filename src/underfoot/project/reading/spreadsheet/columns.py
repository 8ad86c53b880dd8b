"""Reads the columns that a caller asks for. No value is ever skipped: one that cannot be read refuses the table."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from underfoot.files import bad_file
from underfoot.project.reading.spreadsheet.cells import (
    SAVE_FORMULAS,
    TOTAL,
    UNSAVED,
    Row,
    Sheet,
    UnclearMark,
    cell_at,
    decimal_mark,
    figures_in,
    number_of,
    text_of,
    unit_size,
    with_kips,
)
from underfoot.project.reading.units_read import note_unit
from underfoot.text import quoted
from underfoot.units import KINDS, parse_unit

Places = list[tuple[int | None, str]]  # of each column, with its unit
Body = list[tuple[int, list[Any]]]  # each row's line, and its cells in the order of the columns
_TWICE = -1
ROUNDING = 1e-3  # by which a total may differ from the sum of its rounded parts


@dataclass(frozen=True)
class Column:
    """`names` are the headings that it may have. Without `needs_unit`, a column with no unit is in the stored one.

    The kind "text" is read as it stands, and the kind "any" keeps whatever unit it has.
    """

    names: tuple[str, ...]
    kind: str
    needs_unit: bool = False
    required: bool = True


@dataclass(frozen=True)
class Found:
    """The rows below the headings, in stored units, with None where a value that is not required is absent."""

    rows: list[tuple[Any, ...]]
    lines: list[int]
    units: list[str]
    ignored: list[str]  # the other headings


def headings_in(row: Row, columns: Sequence[Column]) -> Places | None:
    """The place and the unit of each column, if the row names all that are required and at least two."""
    texts = [text_of(cell) for cell in row]
    places: Places = []
    for column in columns:
        names = "|".join(re.escape(name).replace("_", "[ _.-]?") for name in column.names)
        pattern = re.compile(rf"#? ?(?:{names})(?:[ _]?[(\[](.*)[)\]]|(?: in |[,/_ ] ?)(\S+))?", re.IGNORECASE)
        fitting = [
            (place, match[1] or match[2] or "")
            for place, match in enumerate(map(pattern.fullmatch, texts))
            if match and (not match[2] or is_unit(match[2], column.kind))
        ]
        if not fitting and column.required:
            return None
        if not fitting:
            places.append((None, ""))
        elif any(unit == fitting[0][1] for _, unit in fitting[1:]):
            places.append((_TWICE, ""))
        else:
            places.append(fitting[0])
    return places if sum(place is not None for place, _ in places) >= min(2, len(columns)) else None


def is_unit(text: str, kind: str) -> bool:
    """Whether the text is a unit of that kind of quantity."""
    if text in ("", "1") or kind == "text":
        return False
    try:
        return bool(parse_unit(with_kips(text)) if kind == "any" else unit_size(text, kind))
    except ValueError:
        return False


def _is_typed_unit(text: str, kind: str) -> bool:
    """After a number, as in "50k", the letter may mean a thousand."""
    return text.lower() != "k" and is_unit(text, kind)


def values_under(
    path: Path, sheet: Sheet, header: int, columns: Sequence[Column], places: Places, remarks: list[str]
) -> Found:
    """Reads the rows below the headings, which are in the row `header`, counted from 0."""
    for column, (place, _) in zip(columns, places, strict=True):
        if place == _TWICE:
            raise bad_file(path, f"has two columns for {quoted(column.names[0])}. Keep one.", sheet.place(header + 1))
    body = _body(path, sheet, header, places)
    units = [unit for _, unit in places]
    if body and any(is_unit(_unit_in(cell), column.kind) for cell, column in zip(body[0][1], columns, strict=True)):
        line, cells = body.pop(0)
        units = [_unit(path, sheet.place(line), *each) for each in zip(columns, units, cells, strict=True)]
    if not body:
        raise bad_file(path, "has no rows below its headings. Add them.")
    numeric = [index for index, column in enumerate(columns) if column.kind != "text" and places[index][0] is not None]
    try:
        mark = decimal_mark(cells[index] for _, cells in body for index in numeric)
    except UnclearMark as error:
        lines = [sheet.place(line) for line, cells in body if error.cell and error.cell in cells]
        raise bad_file(path, str(error), lines[0] if lines else "") from None
    if _ends_with_total(path, sheet, body, numeric, mark):
        remarks.append(f"Line {body.pop()[0]} of {path.name} is the total of those above, and is left out.")
    factors: list[float | None] = [None] * len(columns)
    for index in numeric:
        typed = [figures_in(cells[index])[1] for _, cells in body] if not units[index] else [""]
        if all(_is_typed_unit(unit, columns[index].kind) for unit in typed):
            units[index] = typed[0]
        factors[index] = _factor(path, units[index], columns[index])
    rows = [
        tuple(
            _value(path, sheet.place(line), cell, column, unit, factor, mark)
            for cell, column, unit, factor in zip(cells, columns, units, factors, strict=True)
        )
        for line, cells in body
    ]
    taken = dict(places)
    ignored = [text_of(cell) for place, cell in enumerate(sheet.rows[header]) if text_of(cell) and place not in taken]
    return Found(rows, [line for line, _ in body], units, ignored)


def _body(path: Path, sheet: Sheet, header: int, places: Places) -> Body:
    headings = sheet.rows[header]
    body = []
    for line, row in enumerate(sheet.rows[header + 1 :], header + 2):
        if not any(map(text_of, row)) or row == headings or text_of(row[0]).startswith("# "):
            continue
        if any(map(text_of, row[len(headings) :])):
            mend = "If commas are decimal marks, separate cells with semicolons."
            raise bad_file(path, f"has more cells than there are headings. {mend}", sheet.place(line))
        if sheet.delimiter == " " and len(row) < len(headings):
            mend = "Separate cells with commas, so that the empty one can be told."
            raise bad_file(path, f"has fewer cells than there are headings. {mend}", sheet.place(line))
        body.append((line, [cell_at(row, place) for place, _ in places]))
    return body


def _unit_in(cell: Any) -> str:
    return text_of(cell).strip("()[]")


def _unit(path: Path, where: str, column: Column, above: str, cell: Any) -> str:
    """The unit of a column whose table has a row of units."""
    below = _unit_in(cell)
    if below in ("", "-"):
        return above or below
    if is_unit(above, column.kind) and _factor(path, above, column) != _factor(path, below, column):
        raise bad_file(path, f"gives {quoted(below)} under a heading in {quoted(above)}. Keep one unit.", where)
    return below


def _ends_with_total(path: Path, sheet: Sheet, body: Body, numeric: list[int], mark: str) -> bool:
    # A case may be called "total", but then it is not in the last row alone.
    labelled = [
        line for line, _ in body[-2:] if any(TOTAL.fullmatch(text_of(cell)) for cell in sheet.rows[line - 1][:3])
    ]
    line, last = body[-1]
    if len(body) <= 2 or labelled != [line]:
        return False
    agreements = []
    for index in numeric:
        total = number_of(last[index], mark)[0]
        if total is not None:
            parts = [number_of(cells[index], mark)[0] or 0.0 for _, cells in body[:-1]]
            agreements.append(math.isclose(total, sum(parts), abs_tol=ROUNDING * sum(map(abs, parts))))
    if not all(agreements):
        message = "looks like a total, but is not the sum of the rows above. Correct them, or remove or rename it."
        raise bad_file(path, message, sheet.place(line))
    return True


def _factor(path: Path, unit: str, column: Column) -> float:
    example = "mm" if column.kind == "any" else KINDS[column.kind].si or "-"
    mend = f'Put the unit in the heading, as in "{column.names[0]} ({example})".'
    if not unit and column.needs_unit:
        raise bad_file(path, f"has no unit. {mend}", column.names[0])
    try:
        return unit_size(unit, column.kind) if unit not in ("", "-") and column.kind != "any" else 1.0
    except ValueError as error:
        # The heading names some other unit, so to advise one unit would invite a wrong label on the same numbers.
        usual = " or ".join(dict.fromkeys((example, KINDS[column.kind].us or "-")))
        mend = f"Put the unit that the numbers are in, such as {usual}, in the heading. Convert them if it is another."
        raise bad_file(path, f"{error} {mend}", column.names[0]) from None


def _value(
    path: Path, where: str, cell: Any, column: Column, unit: str, factor: float | None, mark: str
) -> float | str | None:
    if cell is UNSAVED:
        raise bad_file(path, f"{quoted(column.names[0])} is a formula with no saved value. {SAVE_FORMULAS}", where)
    text = text_of(cell)
    if not (text or column.required):
        return None
    if factor is None:
        return text
    number, typed = number_of(cell, mark)
    if number is not None and typed in ("", unit):
        note_unit("" if unit == "-" else unit, number)
        return factor * number
    if number is not None and column.kind != "any" and _is_typed_unit(typed, column.kind):
        note_unit(typed, number)
        return unit_size(typed, column.kind) * number
    what = f"{quoted(text)} is not a number" if text else "a value is missing"
    raise bad_file(path, f"{what}. Correct it, or remove the row.", where)
