"""Turns the rows of a takedown into loads."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from underfoot.files import bad_file
from underfoot.project.reading.spreadsheet import Column, Spreadsheet
from underfoot.project.reading.spreadsheet.cells import TOTAL, Sheet, text_of, with_kips
from underfoot.project.reading.spreadsheet.columns import ROUNDING, is_unit, values_under
from underfoot.project.reading.takedown.headings import FORCES, Heading
from underfoot.project.reading.takedown.layout import Layout, layouts_in, load_headings, some
from underfoot.project.reading.takedown.signs import Forces, signs_of
from underfoot.project.reading.units_read import note_unit
from underfoot.project.schema.values import read_label
from underfoot.text import quoted, suggestion
from underfoot.units import conversion, is_us

_KINDS = {"name": "text", "case": "text", "size": "text", "angle": "angle"}  # any other key is a length
_DASHES = ("-", "–", "—")
_TOTAL = re.compile(rf"(?:sub-)?(?:{TOTAL.pattern})(?: .*)?|.* (?:sub-?)?totals?:?", re.IGNORECASE)
_FIGURE = r"(\d+(?:[.,]\d+)?)"
_UNIT = r" ?(mm|cm|m|in|ft|\")?"
_RECTANGLE = re.compile(rf"{_FIGURE}{_UNIT}(?: ?[x×*] ?{_FIGURE}{_UNIT}| ?sq\.?)?", re.IGNORECASE)
_ROUND = re.compile(rf"(?:[ø⌀φ]|dia\.?) ?{_FIGURE}{_UNIT}|{_FIGURE}{_UNIT} ?(?:[ø⌀φ]|dia\.?)", re.IGNORECASE)
_WIDEST_COLUMN = 10.0  # m


class _Row(NamedTuple):
    line: int
    keys: dict[str, Any]
    forces: list[float | None]  # under each heading of a load


def takedown_in(file: Spreadsheet, options: dict[str, Any], remarks: list[str]) -> list[tuple[int, dict[str, Any]]]:
    """Each load with its line, or none if the file is no takedown. `options` are the keys beside the file's name."""
    wanted = _wanted(file.path, options.get("cases"))
    layouts = layouts_in(file, wanted)
    layout = next(layouts, None)
    if layout is None:
        return []
    if file.worksheets and (others := [other.sheet.name for other in layouts]):
        remarks.append(f"In {file.path.name}, the sheet {quoted(layout.sheet.name)} is read, and not {some(others)}.")
    headings = load_headings(file, layout, wanted, remarks)
    rows = _rows(file.path, layout, headings, remarks)
    loads = [(row, case, forces) for row in rows for case, forces in _by_case(file.path, layout.sheet, row, headings)]
    if any(row.keys.get("case") for row in rows):
        loads = _of_cases(file.path, layout.sheet, loads, wanted, remarks)
    if not loads:
        raise bad_file(file.path, "has no loads below its headings. Add them.")
    if "case" in options and loads[0][1]:
        raise bad_file(file.path, "names its own load cases. Remove case, or choose among them with cases.", "case")
    _check_distinct(file.path, layout.sheet, [(row, case) for row, case, _ in loads])
    signs = signs_of(file.path, options.get("signs"), [(case or "default", each) for _, case, each in loads], remarks)
    return [(row.line, _load(row, case, signs.load(each))) for row, case, each in loads]


def _load(row: _Row, case: str, actions: dict[str, Any]) -> dict[str, Any]:
    """A row's height serves those of its cases that have a horizontal force."""
    keys = {key: value for key, value in row.keys.items() if key != "height" or "horizontal" in actions}
    return keys | ({"case": case} if case else {}) | actions


def _wanted(path: Path, cases: Any) -> list[str]:
    try:
        return [] if cases is None else list(map(read_label, cases if isinstance(cases, list) else [cases]))
    except ValueError as error:
        raise bad_file(path, str(error), "cases") from None


def _kind_of(heading: Heading) -> str:
    if heading.key == "fz" and is_unit(heading.unit, "force per length"):
        return "force per length"
    return "moment" if heading.key.startswith("m") else "force"


def _key_headings(path: Path, layout: Layout, remarks: list[str]) -> dict[str, Heading]:
    """Of several columns of names, such as a row's number and a column's mark, one that is not a number is taken."""
    keyed: dict[str, Heading] = {}
    headings = [heading for heading in layout.headings if heading.key and heading.key not in FORCES]
    for heading in sorted(headings, key=lambda each: bool(re.fullmatch(r"no\.?|number|id", each.text, re.IGNORECASE))):
        if heading.key == "name" and "name" in keyed:
            remarks.append(f"In {path.name}, names are from {quoted(keyed['name'].text)}, not {quoted(heading.text)}.")
        elif keyed.setdefault(heading.key, heading) is not heading:
            raise bad_file(path, f"has two columns for {quoted(heading.key)}. Keep one.")
    if any(not re.search(r"[xy]\b", keyed[key].text, re.IGNORECASE) for key in ("size_x", "size_y") if key in keyed):
        remarks.append(f"In {path.name}, a column's width is taken along x, and its depth along y.")
    if "height" in keyed:
        height = quoted(keyed["height"].text)
        remarks.append(f"In {path.name}, {height} is that of the horizontal forces above the foundation's underside.")
    return keyed


def _rows(path: Path, layout: Layout, forces: list[Heading], remarks: list[str]) -> list[_Row]:
    keyed = _key_headings(path, layout, remarks)
    headings = [*keyed.values(), *forces]
    kinds = [*(_KINDS.get(key, "length") for key in keyed), *map(_kind_of, forces)]
    columns = [Column((heading.text,), kind, required=False) for heading, kind in zip(headings, kinds, strict=True)]
    sheet, totals = _without_labels(layout)
    found = values_under(
        path, sheet, layout.last_heading, columns, [(one.place, one.unit) for one in headings], remarks
    )
    if bare := [one.text for one, unit in zip(forces, found.units[len(keyed) :], strict=True) if not unit]:
        remarks.append(f"In {path.name}, {some(bare)} have no unit, and are taken to be in kN and m.")
    lengths = zip(headings, kinds, found.units, strict=True)
    in_metres = [one.text for one, kind, unit in lengths if kind == "length" and not unit]
    if in_metres and any(is_us(with_kips(unit)) for unit in found.units):
        remarks.append(f"{path.name} is in US units, but {some(in_metres)} have no unit, and are read as METRES.")
    rows = []
    for line, cells in zip(found.lines, found.rows, strict=True):
        keys = {key: cell for key, cell in zip(keyed, cells, strict=False) if cell is not None}
        if line not in totals:
            keys = _placed(path, sheet.place(line), keys, keyed["size"].unit if "size" in keyed else "")
        rows.append(_Row(line, keys, list(cells[len(keyed) :])))
    _check_totals(path, sheet, rows, totals, forces)
    if totals:
        remarks.append(f"Left out of {path.name}: the totals on line {', '.join(map(str, sorted(totals)[:20]))}.")
    rows = [row for row in rows if row.line not in totals]
    if empty := [row.keys.get("name", f"line {row.line}") for row in rows if None in row.forces and row.keys]:
        remarks.append(f"In {path.name}, empty cells are taken as no load, at {some(empty)}.")
    return rows


def _without_labels(layout: Layout) -> tuple[Sheet, set[int]]:
    """The sheet with no dashes for empty cells, repeated headings or labels of totals; and the totals' lines."""
    above = layout.sheet.rows[: layout.last_heading + 1]
    width = max(len(row) for row in above[-3:])
    rows = [*above[:-1], [*above[-1], *[None] * (width - len(above[-1]))]]
    totals = set()
    for line, row in enumerate(layout.sheet.rows[len(above) :], len(above) + 1):
        labels = [cell for cell in row[:3] if _TOTAL.fullmatch(text_of(cell))]
        if labels:
            totals.add(line)
        rows.append(
            () if row in above else [None if cell in labels or text_of(cell) in _DASHES else cell for cell in row]
        )
    return replace(layout.sheet, rows=rows), totals


def _check_totals(path: Path, sheet: Sheet, rows: list[_Row], totals: set[int], forces: list[Heading]) -> None:
    """A total is of all the rows above it, or of those since the last total. Each may be rounded to a whole number."""
    for index in (index for index, heading in enumerate(forces) if heading.key == "fz"):
        every: list[float] = []
        recent: list[float] = []
        for row in rows:
            value = row.forces[index]
            if row.line not in totals:
                every.append(value or 0.0)
                recent.append(value or 0.0)
                continue
            misses = (
                abs((value or 0.0) - sum(parts)) - ROUNDING * sum(map(abs, parts)) - len(parts) / 2
                for parts in (every, recent)
            )
            if value is not None and min(misses) > 0:
                message = f"looks like a total, but {quoted(forces[index].text)} is not the sum of the rows above."
                raise bad_file(path, f"{message} Correct them, or remove or rename it.", sheet.place(row.line))
            recent = []


def _placed(path: Path, where: str, keys: dict[str, Any], size_unit: str) -> dict[str, Any]:
    """With the halves of each pair joined, and a size such as "400 x 600" read."""
    if "size" in keys:
        keys |= _size(path, where, keys.pop("size"), size_unit)
    for pair in ("size", "start", "end"):
        halves = [keys.pop(f"{pair}_{axis}", None) for axis in "xy"]
        if halves[0] is not None and halves[1] is None:
            keys[pair] = halves[0]
        elif halves[1] is not None:
            keys[pair] = halves
    sides = keys.get("size", keys.get("diameter"))
    widest = max(side or 0.0 for side in (sides if isinstance(sides, list) else [sides]))
    if widest > _WIDEST_COLUMN and "thickness" not in keys:
        raise bad_file(
            path, f'has a column {widest:g} m wide. Put its unit in the heading, as in "size (mm)" or "(in)".', where
        )
    return keys


def _size(path: Path, where: str, text: str, unit: str) -> dict[str, Any]:
    circle = _ROUND.fullmatch(text)
    match = circle or _RECTANGLE.fullmatch(text)
    if not match:
        raise bad_file(path, f'{quoted(text)} is not a size. Write "400 x 600", "400" or "500 dia".', where)
    typed = {part.lower().replace('"', "in") for part in match.groups()[1::2] if part}
    has_unit = bool(unit)
    unit = next(iter(typed), unit or "m")
    if len(typed) > 1 or not is_unit(unit, "length"):
        raise bad_file(path, f"{quoted(text)} needs one unit of length, such as mm. Correct it or its heading.", where)
    numbers = [float(figure.replace(",", ".")) for figure in match.groups()[::2] if figure]
    note_unit(unit if typed or has_unit else "", *numbers)
    sides = [number * conversion(unit, "length") for number in numbers]
    return {"diameter": sides[0]} if circle else {"size": [sides[0], sides[-1]]}


def _by_case(path: Path, sheet: Sheet, row: _Row, headings: list[Heading]) -> Iterator[tuple[str, Forces]]:
    cases: dict[str, dict[str, float]] = {}
    for heading, value in zip(headings, row.forces, strict=True):
        if value is None:
            continue
        forces = cases.setdefault(heading.label or row.keys.get("case", ""), {})
        name = "line_load" if _kind_of(heading) == "force per length" else heading.key
        if name in forces:
            message = f"has two columns like {quoted(heading.text)}. Keep the one that acts on the foundation."
            raise bad_file(path, message, sheet.place(row.line))
        forces[name] = value
    for case, forces in cases.items():
        if "fz" in forces and "line_load" in forces and not (forces["fz"] and forces["line_load"]):
            del forces["fz" if forces["line_load"] else "line_load"]
        yield case, forces


def _of_cases(
    path: Path, sheet: Sheet, loads: list[tuple[_Row, str, Forces]], wanted: Sequence[str], remarks: list[str]
) -> list[tuple[_Row, str, Forces]]:
    """Those that are wanted, of a table that has a column of cases."""
    known = list(dict.fromkeys(case for _, case, _ in loads))
    for row, case, _ in loads:
        if not case:
            raise bad_file(path, "names no load case. Fill it in on every row.", sheet.place(row.line))
        if re.search(r"\b(max|min)\b", case, re.IGNORECASE) and not wanted:
            mend = "Name the load cases to be read, in cases."
            raise bad_file(path, f"{quoted(case)} is an envelope, whose values do not act together. {mend}")
    for case in wanted:
        if case not in known:
            raise bad_file(path, f"has no case {quoted(case)}. {suggestion(case, known)}", "cases")
    if others := [case for case in known if wanted and case not in wanted]:
        remarks.append(f"Left out of {path.name}: the cases that were not asked for, {some(others)}.")
    return [load for load in loads if load[1] not in others]


def _check_distinct(path: Path, sheet: Sheet, loads: list[tuple[_Row, str]]) -> None:
    """A takedown that lists each storey may have running totals, which must not be added."""
    lines: dict[str, int] = {}
    for row, case in loads:
        place = [row.keys.get(key) for key in ("x", "y", "start", "end")]
        known = any(value is not None for value in place)
        first = lines.setdefault(repr([case, place if known else row.keys.get("name")]), row.line)
        if first != row.line:
            message = f"is the same column or wall as line {first}. Keep one row, with its load on the foundation."
            raise bad_file(path, message, sheet.place(row.line))
