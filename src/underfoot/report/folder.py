"""Writes everything that a result has to a folder."""

import json
import re
from contextlib import suppress
from pathlib import Path

from underfoot import late
from underfoot.files import Content, bad_file, write_files
from underfoot.progress import stage
from underfoot.report.page import report_html
from underfoot.results.record import Record
from underfoot.results.sheets import as_csv, sheets_of
from underfoot.results.storage import stored_json
from underfoot.results.workbook import as_xlsx
from underfoot.text import quoted

_US = "_us"  # ends the names of the files in US units. The others are always in kN and m, as programs expect
_LONG_COLUMN = re.compile(rb"\[[-+.,0-9enul]{1000,}\]")


def write_folder(result: Record, folder: Path, full: bool = False) -> Path:
    """Writes the report, the tables and result.json, clears an earlier run's tables, and returns the report's path."""
    with stage("Report", 0.0, 0.75):
        contents: dict[str, Content] = {"report.html": report_html(result, full), **result.files}
    with stage("Tables", 0.75, 1.0):
        contents |= _tables(result, us_units=False)
        if result.units == "US":
            contents |= _tables(result, us_units=True)
        contents["result.json"] = stored_json(result, result.cases, result.envelope, result.quantities)
        # The names in a stored result may have been edited, and must not lead out of the folder.
        if strays := [name for name in contents if not re.fullmatch(r"\w+\.\w+", name)]:
            raise bad_file(folder, f"will not take a file named {quoted(strays[0])}. Run the project again.")
        stale = _earlier_tables(folder) - set(contents)
        write_files(folder, contents)
    # A table from an earlier run must not pass for part of this one.
    for path in (*folder.glob("*.csv"), *folder.glob("*.vtu"), *folder.glob("*.xlsx")):
        if path.name in stale:
            with suppress(OSError):
                path.unlink()
    # Nor must its viewer.
    if (viewer := folder / "viewer.html").exists() and late.is_viewer(viewer):
        late.view(result, viewer)
    return folder / "report.html"


def _tables(result: Record, us_units: bool) -> dict[str, Content]:
    sheets = sheets_of(result, us_units)
    ending = _US if us_units else ""
    files: dict[str, Content] = {f"{name}{ending}.csv": as_csv(sheet) for name, sheet in sheets.items()}
    return files | {f"tables{ending}.xlsx": as_xlsx(sheets)}


def _earlier_tables(folder: Path) -> set[str]:
    try:
        # Only names are wanted, and the numbers would take most of the time and memory.
        earlier = json.loads(_LONG_COLUMN.sub(b"[]", (folder / "result.json").read_bytes()))
        names = {name for case in earlier["cases"].values() for name in case["tables"]} | set(earlier["tables"])
        names |= {f"envelope_{name}" for name in (earlier["envelope"] or {"tables": ()})["tables"]}
        names |= {"summary" for _ in earlier["cases"]}
        names |= {"points" for case in earlier["cases"].values() if case["points"]}
        files = {f"{name}.csv" for name in names} | set(earlier.get("files", ()))
        if earlier["units"] == "US":
            files |= {f"{name}{_US}.csv" for name in names} | {f"tables{_US}.xlsx"}
        return files
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return set()
