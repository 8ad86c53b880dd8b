"""Reads a file of tables: finds them, and says what it cannot tell."""

import re
from collections.abc import Mapping
from pathlib import Path

from underfoot.errors import InputError
from underfoot.investigation.holes import Hole
from underfoot.investigation.readers.remarks import Remarks
from underfoot.investigation.readers.tables.assembly import holes_from
from underfoot.investigation.readers.tables.blocks import Block, blocks_in
from underfoot.investigation.readers.tables.headings import group_words, heading_of
from underfoot.investigation.readers.tables.naming import Choice, choices_in, option_for
from underfoot.investigation.readers.tables.parts import Part, add_title, parts_of
from underfoot.investigation.readers.tables.titles import title_in
from underfoot.investigation.readers.tables.values import Table
from underfoot.investigation.readers.tables.vocabulary import FACTS, MEASURED, NAMES_OF_SOIL, POSITIONS, TESTS, TIPS
from underfoot.notes import Notes
from underfoot.project.reading.spreadsheet import Spreadsheet
from underfoot.project.reading.spreadsheet.cells import SAVE_FORMULAS, UNSAVED, Sheet, figures_in, is_number, text_of
from underfoot.text import listed, quoted

MOST_ROWS = 5_000_000
_SAMPLE = 30_000  # characters, from which a text file's delimiter is chosen
_SEARCHED_ROWS = 200
_TITLE_SHEET = re.compile("head|info|general|meta|detail|summary|title|kop|algemeen|allgemein|t.te", re.IGNORECASE)
_MOST_LISTED = 20
_MOST_TESTS = 150  # in a hole: more, in a file of soundings, were worked out from the cone


def read_tables(path: Path, notes: Notes, named: Mapping[str, str]) -> list[Hole]:
    """`named` gives, for a key such as "qc", its column's heading, number or letter, and any unit in brackets."""
    choices = choices_in(path, named)
    book = Spreadsheet(path, MOST_ROWS)
    sheets = book.worksheets or text_sheet(book, choices)
    blocks = [block for sheet in sheets for block in blocks_in(sheet, choices)]
    if all(block.kind == "locations" for block in blocks):
        raise _no_table(book, sheets, choices)
    _check_choices(book, blocks, choices)
    remarks = Remarks(notes)
    tables = [Table(path, block, remarks) for block in blocks]
    lists = [table for table in tables if table.block.kind == "locations" or _is_summary(table)]
    locations = [part for table in lists if table.rows for part in parts_of(table)]
    profiles = _profiles([table for table in tables if table.rows and table not in lists], notes)
    _add_title_sheets(sheets, blocks, profiles)
    holes = holes_from(path, profiles, locations, remarks)
    if not any(hole.strata or hole.spt or hole.tests or any(any(hole.cpt[key]) for key in TIPS) for hole in holes):
        raise _no_readings(tables, notes)
    remarks.tell()
    for remark in book.remarks:
        notes.warn(remark)
    read = {part.table for part in (*profiles, *locations)}
    _tell_ignored(sheets, [table for table in tables if table in read], notes)
    return holes


def text_sheet(book: Spreadsheet, choices: list[Choice]) -> list[Sheet]:
    """The file split at the delimiter that makes the most of it."""

    def merit(delimiter: str) -> tuple[int, int]:
        try:
            sample = book.split(delimiter, _SAMPLE, group_words)
        except InputError:
            return 0, 0
        has_table = any(block.kind != "locations" for block in blocks_in(sample, choices))
        numbers = sum(bool(figures_in(cell)[0]) for row in sample.rows[:_SEARCHED_ROWS] for cell in row)
        # The first delimiter that gives a table wins. Without one, a comma counts for less: it may be a decimal mark.
        precedence = len(book.delimiters) - book.delimiters.index(delimiter)
        return precedence if has_table and numbers else 0, numbers // 2 if delimiter == "," else numbers

    return [book.split(max(book.delimiters, key=merit), grouping=group_words)] if book.delimiters else []


def _is_summary(table: Table) -> bool:
    """A list of the holes, each with its final depth and a remark, looks like a log."""
    if table.block.kind != "log" or "hole" not in table or any(key in table for key in ("top", "bottom")):
        return False
    is_placed = any(key in table for key in ("x", "ground_level", "level"))
    return is_placed and len(set(table.cells("hole"))) == len(table.rows) and not any(key in table for key in MEASURED)


def _profiles(tables: list[Table], notes: Notes) -> list[Part]:
    """The soundings and logs, without the tables that were worked out from a cone's readings."""
    has_soundings = any(table.block.kind == "sounding" for table in tables)
    profiles = []
    for table in tables:
        parts = parts_of(table)
        is_dense = len(table.rows) > _MOST_TESTS * len(parts)
        if has_soundings and table.block.kind == "log" and "top" not in table and is_dense:
            notes.assume(f"The table at {table.block.place} is taken as worked out from the cone, and is not read.")
        else:
            profiles += parts
    return profiles


def _add_title_sheets(sheets: list[Sheet], blocks: list[Block], profiles: list[Part]) -> None:
    """The title of a file's only sounding or log may have a sheet to itself."""
    if len(profiles) != 1:
        return
    for sheet in sheets:
        if all(block.sheet is not sheet for block in blocks) and _TITLE_SHEET.search(sheet.name):
            title = title_in(sheet.rows[:_SEARCHED_ROWS])
            add_title(profiles[0], title, FACTS)
            profiles[0].name = profiles[0].name or title.name


def _check_choices(book: Spreadsheet, blocks: list[Block], choices: list[Choice]) -> None:
    headings = [heading for block in blocks for heading in block.headings.values()]
    for choice in choices:
        if not any(heading.named and heading.key == choice.key for heading in headings):
            seen = _listed([heading.text for heading in headings]) or "none"
            raise book.lacking(
                f"has no column {quoted(choice.text)} for {choice.key}. Its headings are {seen}. "
                "Give one of them, or a column's number or letter, with any unit in brackets."
            )


def _no_table(book: Spreadsheet, sheets: list[Sheet], choices: list[Choice]) -> InputError:
    """Says what is missing from the row that is most like a row of headings."""
    rows = [
        [text for text in map(text_of, row) if text]
        for sheet in sheets
        for row, below in zip(sheet.rows[:_SEARCHED_ROWS], sheet.rows[1:], strict=False)
        if any(map(text_of, below)) and not any(map(is_number, row))
    ]
    best = max(rows, key=lambda row: (sum(bool(heading_of(text).key) for text in row), len(row)), default=[])
    keys = {heading_of(text).key for text in best}
    keys |= {choice.key for choice in choices if choice.position is not None or any(map(choice.names, best))}
    if len(best) < 2:
        options = [option_for("depth", "1"), option_for("cone_resistance", "2")]
        return book.lacking(
            'is not AGS, GEF or BRO-XML, nor a table with headings such as "depth (m)" and "qc (MPa)". '
            f"If it is a table with no headings, name its columns: {' '.join(options)}."
        )
    missing = []
    options = []
    if keys.isdisjoint(POSITIONS):
        missing.append("the depth")
        options.append(option_for("depth"))
    if not keys.isdisjoint(("top", "bottom", "thickness")):
        missing.append("the description")
        options.append(option_for("description"))
    elif keys.isdisjoint((*TIPS, *NAMES_OF_SOIL, *TESTS)) or not missing:
        missing.append("qc (or, for a log, the description or N)")
        options.append(option_for("cone_resistance"))
    return book.lacking(
        f"is not AGS, GEF or BRO-XML, and as a table it has no column that is known as {listed(missing, 'or')}. "
        f"Its headings are {_listed(best)}. Name a column by its heading, number or letter: {' '.join(options)}."
    )


def _no_readings(tables: list[Table], notes: Notes) -> InputError:
    table = next(table for table in tables if table.block.kind != "locations")
    if any(cell is UNSAVED for row in table.rows for cell in row):
        return table.fault(f"has formulas with no saved values, in place of its readings. {SAVE_FORMULAS}")
    table.remarks.tell()
    mend = " ".join(notes.warnings[-2:]) or "Add them, or check that it is the right file."
    return table.fault(f"has no readings below its headings. {mend}")


def _tell_ignored(sheets: list[Sheet], tables: list[Table], notes: Notes) -> None:
    if ignored := _listed([text for table in tables for text in table.ignored()]):
        notes.assume(f"These columns are not read: {ignored}.")
    read = {table.block.sheet.name for table in tables}
    others = [sheet for sheet in sheets if sheet.name not in read and any(any(row) for row in sheet.rows)]
    # A sheet of figures may be a hole whose headings are not known.
    of_figures = [sheet.name for sheet in others if sum(sum(map(is_number, row)) > 1 for row in sheet.rows[:100]) > 4]
    if of_figures:
        notes.warn(f"These sheets are not read as soundings or logs: {_listed(of_figures)}. To read one, use --column.")
    if of_text := _listed([sheet.name for sheet in others if sheet.name not in of_figures]):
        notes.assume(f"These sheets hold no table of a sounding or log: {of_text}.")


def _listed(texts: list[str]) -> str:
    return listed(map(quoted, list(dict.fromkeys(filter(None, texts)))[:_MOST_LISTED]))
