"""A result's numbers as flat sheets, for CSV and XLSX. Cases share a sheet, so no file is named by a user's text."""

import codecs
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from underfoot.results.digits import CASE_FIGURES, FIELD_FIGURES, INPUT_FIGURES, LONG_TABLE, numerals, rounded
from underfoot.results.frames import without_frames
from underfoot.results.matrix import matrix_column, matrix_columns
from underfoot.results.parts import Quantity
from underfoot.results.quantities import quantity
from underfoot.results.record import Record
from underfoot.text import printable
from underfoot.units import display

Cell = str | float | None
# A column of text; or neighbouring columns of numbers, already written, with commas in a row and a line for each.
Run = tuple[str, ...] | bytes
_Columns = Mapping[str, Any]
_ASCII = str.maketrans("²³⁴·", "234.")
_CELL_UNIT = quantity("Unit", "text")


@dataclass(frozen=True)
class Sheet:
    """Each block holds some of the rows, such as those of one case, as runs from left to right."""

    header: tuple[str, ...]
    blocks: tuple[tuple[Run, ...], ...]
    row_count: int  # below the header

    def rows(
        self, cell: Callable[[str], bytes], numbers: Callable[[bytes], bytes], between: bytes
    ) -> Iterator[list[bytes]]:
        """Each block's rows, in a format that writes a `cell` of text and a run of `numbers` so."""
        for block in self.blocks:
            parts = []
            for run in block:
                if isinstance(run, bytes):
                    parts.append(numbers(run).split(b"\n"))
                else:
                    written = {text: cell(text) for text in set(run)}
                    parts.append(list(map(written.__getitem__, run)))
            yield list(map(between.join, zip(*parts, strict=True)))


def heading_of(name: str, meaning: Quantity) -> str:
    """A column's name with its unit, in ASCII."""
    return _heading(name, meaning.unit)


def _heading(name: str, unit: str) -> str:
    return f"{name} ({unit.translate(_ASCII)})" if unit else name


def _with_cell_units(columns: _Columns, us_units: bool) -> _Columns:
    """A stiffness matrix is converted cell by cell, and gains a last column of units for each one of numbers."""
    converted = dict(columns)
    for name in matrix_columns(columns):
        converted[name], units = matrix_column(columns, name, "US" if us_units else "SI")
        converted[f"{name}_unit"] = tuple(unit.translate(_ASCII) for unit in units)
    return converted


def sheets_of(result: Record, us_units: bool = False) -> dict[str, Sheet]:
    """The summary, the points and each table, by the name of its file. They are in the stored units, or in US units."""

    def sheet(labels: Sequence[str], parts: Sequence[tuple[Sequence[str], _Columns]], figures: int = 0) -> Sheet:
        meanings = {name: result.quantities[name] for _, columns in parts for name in columns}
        parts = [(lead, _with_cell_units(columns, us_units)) for lead, columns in parts]
        meanings |= {name: _CELL_UNIT for _, columns in parts for name in columns if name not in meanings}
        return _sheet(labels, parts, meanings, us_units, figures)

    def single(values: Mapping[str, float]) -> _Columns:
        return {name: np.array([value]) for name, value in values.items()}

    cases = result.cases.items()
    sheets = {}
    if cases:
        summaries = [([name, case.status], single(case.summary)) for name, case in cases]
        sheets["summary"] = sheet(["case", "status"], summaries)
    points = [([name, point], single(values)) for name, case in cases for point, values in case.points.items()]
    if points:
        sheets["points"] = sheet(["case", "point"], points)
    for table in dict.fromkeys(table for _, case in cases for table in without_frames(case.tables)):
        by_case = [([name], case.tables[table].columns) for name, case in cases if table in case.tables]
        sheets[table] = sheet(["case"], by_case)
    for name, whole in result.tables.items():
        sheets[name] = sheet([], [([], whole.columns)], INPUT_FIGURES)
    for name, whole in result.envelope.tables.items() if result.envelope else ():
        sheets[f"envelope_{name}"] = sheet([], [([], whole.columns)])
    return sheets


def _sheet(
    labels: Sequence[str],
    parts: Sequence[tuple[Sequence[str], _Columns]],
    meanings: Mapping[str, Quantity],
    us_units: bool,
    figures: int,
) -> Sheet:
    """Each part has the text that leads its rows, one for each label. With no `figures`, its length sets them."""
    units = {name: display(given.kind, "US") if us_units else (1.0, given.unit) for name, given in meanings.items()}
    blocks = []
    row_count = 0
    for lead, columns in parts:
        count = len(next(iter(columns.values()), [None]))
        kept = figures or (FIELD_FIGURES if count > LONG_TABLE else CASE_FIGURES)
        cells: list[Any] = [(text,) * count for text in lead]
        for name, (factor, _) in units.items():
            values = columns[name] if name in columns else np.full(count, np.nan)
            if isinstance(values, tuple) and all(isinstance(value, str) for value in values):
                cells.append(values)
            else:
                cells.append(rounded(factor * np.asarray(values, dtype=float), meanings[name].kind, kept))
        if count:
            blocks.append(tuple(_runs(cells)))
            row_count += count
    return Sheet((*labels, *(_heading(name, unit) for name, (_, unit) in units.items())), tuple(blocks), row_count)


def _runs(columns: Sequence[Any]) -> Iterator[Run]:
    for is_text, alike in groupby(columns, lambda values: isinstance(values, tuple)):
        if is_text:
            yield from alike
        else:
            yield numerals(np.column_stack(list(alike)))[2:-2].replace(b"],[", b"\n").replace(b"null", b"")


def as_csv(sheet: Sheet) -> Iterator[bytes]:
    """The file in pieces."""
    yield from csv_lines([sheet.header])
    for rows in sheet.rows(_field, bytes, b","):
        yield b"\r\n".join([*rows, b""])


def csv_lines(rows: Iterable[Sequence[Cell]]) -> Iterator[bytes]:
    """A file, row by row: UTF-8 with a byte-order mark, which spreadsheet programs need to see that it is."""
    yield codecs.BOM_UTF8
    for row in rows:
        yield b",".join(map(_field, row)) + b"\r\n"


def _field(cell: Cell) -> bytes:
    if not isinstance(cell, str):
        return b"" if cell is None else b"%.12g" % cell
    text = _inert(cell)
    if "," in text or '"' in text:
        text = '"' + text.replace('"', '""') + '"'
    return text.encode()


def _inert(text: str) -> str:
    """Text that a spreadsheet will not take for a formula, even one that splits the line at semicolons."""
    if text.isalnum():
        return text
    parts = printable(text).split(";")
    return ";".join(f"'{part}" if part.lstrip(' "').startswith(("=", "+", "-", "@")) else part for part in parts)
