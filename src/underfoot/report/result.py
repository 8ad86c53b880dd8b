"""What the user gets: the record of an analysis, with the means to show it."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from underfoot import late
from underfoot.results.record import Record

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from underfoot.report.viewer.viewing import Viewer


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(Record):
    """Numbers are in kN, m, kPa and radians; `units` affects only how they are shown."""

    def write(self, folder: str | PathLike[str], *, full: bool = False) -> Path:
        """Writes report.html, result.json and the tables to the folder, and returns the report's path.

        The report has envelopes and governing cases. With `full`, here or in the project, it has every case.
        """
        return late.write_folder(self, Path(folder), full)

    def plot(self, quantity: str | None = None, case: str | None = None) -> "Figure":
        """A Matplotlib figure of one quantity, or of the main ones, in a case (the first by default).

        An extreme such as "max_settlement" is drawn from the envelope, and "plan" and "section" are the drawings.
        The name of a table, such as "load_settlement", gives that table's figure.
        """
        return late.figure_for(self, quantity, case)

    def view(self, path: str | PathLike[str] | None = None) -> "Viewer":
        """The interactive viewer, which a notebook shows. With a path, it is also written there as one HTML file.

        A file that is not a viewer is never overwritten.
        """
        return late.view(self, None if path is None else Path(path))

    def __repr__(self) -> str:
        return late.summary_text(self)

    def _repr_html_(self) -> str:
        return late.summary_html(self)


def presented(record: Record) -> Result:
    """The record as a Result, which can show itself."""
    # The record is sealed already, and the constructor would go through it again.
    result = object.__new__(Result)
    vars(result).update(vars(record))
    return result
