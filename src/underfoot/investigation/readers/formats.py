"""Tells the formats apart by their content."""

import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from underfoot.files import decode, read_bytes
from underfoot.investigation.holes import Hole
from underfoot.investigation.readers.ags import read_ags
from underfoot.investigation.readers.ags_records import ags3_groups, ags4_groups, edition_of
from underfoot.investigation.readers.ags_workbook import workbook_groups
from underfoot.investigation.readers.bro import read_bro
from underfoot.investigation.readers.gef import read_gef
from underfoot.investigation.readers.plausibility import check_holes
from underfoot.investigation.readers.remarks import Remarks
from underfoot.investigation.readers.tables import read_tables
from underfoot.notes import Notes
from underfoot.project.reading.spreadsheet import MEGABYTES, is_workbook

_XML = re.compile(r"\s*+<[?!A-Za-z]")
_GEF = re.compile(r"^[ \t]*+#[ \t]*+(?:GEFID|COLUMNINFO)", re.MULTILINE | re.IGNORECASE)
_GEF_HEADER = 20_000  # characters


def read_site(path: Path, notes: Notes, columns: Mapping[str, str] | None = None) -> list[Hole]:
    """`columns` says, of a table, which column holds a quantity."""
    holes = _read_exchange_format(path, notes)
    is_tabular = holes is None
    if holes is None:
        holes = read_tables(path, notes, columns or {})
    elif columns:
        notes.warn("The columns that were named are not used: this format names its own.")
    remarks = Remarks(notes)
    check_holes(path, holes, remarks, is_tabular)
    remarks.tell()
    return holes


def is_table(path: Path) -> bool:
    """Whether it is a plain table, whose columns the user may name."""
    content = read_bytes(path, MEGABYTES)
    if is_workbook(content):
        return not workbook_groups(path, content)
    text = decode(path, content).replace("\ufeff", "")
    return not (_XML.match(text) or _GEF.search(text, 0, _GEF_HEADER) or edition_of(text))


def _read_exchange_format(path: Path, notes: Notes) -> list[Hole] | None:
    """None if the file is in none of them."""
    content = read_bytes(path, MEGABYTES)
    if is_workbook(content):
        groups = workbook_groups(path, content)
        return read_ags(path, groups, notes) if groups else None
    # Files that were joined end to end keep their byte-order marks.
    text = unicodedata.normalize("NFC", decode(path, content).replace("\ufeff", ""))
    if _XML.match(text):
        return read_bro(path, text, notes)
    if _GEF.search(text, 0, _GEF_HEADER):
        return read_gef(path, text, notes)
    edition = edition_of(text)
    if edition is None:
        return None
    return read_ags(path, ags3_groups(text) if edition == 3 else ags4_groups(text), notes)
