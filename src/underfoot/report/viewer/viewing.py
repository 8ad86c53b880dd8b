"""The viewer as a file on the disk, and in a notebook."""

import html
import os
from dataclasses import dataclass, field
from pathlib import Path

from underfoot.errors import refuse
from underfoot.files import bad_file, write_files
from underfoot.report.viewer.single_file import BEGINNING, viewer_html
from underfoot.report.viewer.soundness import flaws_of
from underfoot.results.record import Record

_HEIGHT = 640  # pixels


@dataclass(frozen=True)
class Viewer:
    """Shows the viewer when it is the value of a notebook's cell."""

    _html: str = field(repr=False)

    def __repr__(self) -> str:
        return "<Underfoot's viewer. A trusted notebook shows it here, and view(path) writes it to a file.>"

    def _repr_html_(self) -> str:
        # Without allow-same-origin, its scripts cannot reach the notebook.
        look = f"width: 100%; height: {_HEIGHT}px; border: 1px solid #d9dee3; box-sizing: border-box"
        sandbox = "allow-scripts allow-downloads"
        return (
            f'<iframe title="Underfoot" sandbox="{sandbox}" style="{look}" srcdoc="{html.escape(self._html)}"></iframe>'
        )


def is_viewer(path: Path) -> bool:
    """Whether `view` wrote the file."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(BEGINNING)) == BEGINNING.encode()
    except OSError:
        return False


def _html_of(result: Record) -> str:
    try:
        flaw = next(flaws_of(result), "")
        if not flaw:
            return viewer_html(result)
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, StopIteration) as error:
        flaw = f"it lacks {error}" if isinstance(error, KeyError) else str(error)
    raise refuse("", f"is not a whole result ({flaw}). Run the project again.")


def view(result: Record, path: Path | None) -> Viewer:
    """Writes the viewer to the path, if there is one. Only an earlier viewer is replaced."""
    if path and os.path.lexists(path) and not is_viewer(path):
        what = "is a folder" if os.path.isdir(path) else "exists already, and is not a viewer"
        raise bad_file(path, f"{what}. Give the viewer another name, such as viewer.html.")
    text = _html_of(result)
    if path:
        write_files(path.parent, {path.name: text})
    return Viewer(text)
