"""The pieces of a result. Each says enough about itself to be shown by code that knows no analysis."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from underfoot.errors import InputError, NoEquilibrium
from underfoot.frozen import Deferred, Frozen

_SEQUENCES = (list, tuple)
_UNCHANGING = frozenset({str, float, int, bool, type(None), Deferred})  # most values are of these types


def sealed(value: Any) -> Any:
    """The value with its dictionaries, lists and arrays made read-only."""
    if type(value) in _UNCHANGING:
        return value
    if isinstance(value, dict):
        if _UNCHANGING.issuperset(map(type, value.values())):
            return Frozen(value)
        return Frozen({key: sealed(item) for key, item in value.items()})
    if isinstance(value, _SEQUENCES):
        if _UNCHANGING.issuperset(map(type, value)):
            return tuple(value)
        return tuple(map(sealed, value))
    if isinstance(value, np.ndarray):
        value = value.view()
        value.flags.writeable = False
    return value.item() if isinstance(value, np.generic) else value


class Part:
    def __post_init__(self) -> None:
        fields = vars(self)
        for name, value in fields.items():
            if type(value) not in _UNCHANGING:
                fields[name] = sealed(value)


@dataclass(frozen=True)
class Quantity(Part):
    """What a name in a summary or a table means. `envelope` says which extremes over the cases matter."""

    label: str
    kind: str
    unit: str
    envelope: Literal["both", "max", "min", "none"] = "none"
    downward: bool = False  # drawn with its positive side below the axis


@dataclass(frozen=True)
class Plot(Part):
    """How a table is best drawn.

    A "contour" fills the named mesh. A "diagram" stacks the fields against the column `along`; a "profile" sets them
    side by side with `along` running down. `series` names a column of text whose rows share one line.
    `extremes` are what the envelope draws, if not the extremes of `fields`. Contours in plan lie under the drawing
    "plan", unless there is one with their mesh's name and then "_plan".
    """

    kind: Literal["contour", "diagram", "profile"]
    fields: tuple[str, ...]
    along: str = "x"
    mesh: str = ""
    series: str = ""
    extremes: tuple[str, ...] = ()
    spread: bool = False  # values that dwarf the rest go on a logarithmic axis, or part of one
    marked: tuple[str, ...] = ()  # series drawn as points, not lines


@dataclass(frozen=True, eq=False)
class Table(Part):
    """Columns of equal length: arrays of numbers, or tuples of text. `keys` are those that say where a row is."""

    title: str
    columns: Mapping[str, Any] = field(repr=False)
    keys: tuple[str, ...] = ()
    plot: Plot | None = None
    note: str = ""
    listed: bool = True  # the report prints its rows, unless it has a plot
    headline: bool = False  # it belongs in the summary

    def __getitem__(self, name: str) -> Any:
        return self.columns[name]

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))


class LateTables(Deferred[Table]):
    """Tables that are worked out when first read. By then the result stands, so a failure becomes a table itself.

    Those of `costly` are not worked out for a reader who asks only for some of the others, by name.
    """

    def __init__(
        self, build: Callable[[], Mapping[str, Table]], costly: Callable[[], Mapping[str, Table]] = dict
    ) -> None:
        first = self._first = Deferred(lambda: _tolerant(build))
        super().__init__(lambda: {**first, **_tolerant(costly)})

    def __getitem__(self, key: str) -> Table:
        return self._first[key] if key in self._first else super().__getitem__(key)


def without_costly(tables: Mapping[str, Table]) -> Mapping[str, Table]:
    """Asking whether a table is missing would work out the costly ones too."""
    return tables._first if isinstance(tables, LateTables) else tables


def _tolerant(build: Callable[[], Mapping[str, Table]]) -> Mapping[str, Table]:
    try:
        return build()
    except (NoEquilibrium, InputError) as error:
        cause = str(error) or "the solver fails to converge."
        return {"missing_tables": Table("Tables that could not be worked out", {"cause": (cause,)})}


@dataclass(frozen=True)
class Check(Part):
    """A value against its limit."""

    label: str
    kind: str
    value: float
    limit: float
    passed: bool


@dataclass(frozen=True)
class Balance(Part):
    """One equation of statics: what the loads apply and what the ground gives back."""

    label: str
    kind: str
    applied: float
    resisted: float


@dataclass(frozen=True, eq=False)
class Case(Part):
    """One combination or load case. Without equilibrium it has its `reason`, and perhaps the curve up to collapse."""

    status: Literal["solved", "no equilibrium"] = "solved"
    reason: str = ""
    summary: Mapping[str, float] = field(default_factory=dict)
    points: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    equilibrium: tuple[Balance, ...] = ()
    tables: Mapping[str, Table] = field(default_factory=dict, repr=False)


@dataclass(frozen=True, eq=False)
class Envelope(Part):
    """Extremes over the solved cases. `governing` names the case behind each value of the summary."""

    summary: Mapping[str, float]
    governing: Mapping[str, str]
    tables: Mapping[str, Table] = field(repr=False)


@dataclass(frozen=True)
class Shape(Part):
    """A polygon, a line or a mark in a drawing. Its role, such as "column" or "layer", decides its style."""

    role: str
    points: tuple[tuple[float, ...], ...]
    label: str = ""


@dataclass(frozen=True)
class Drawing(Part):
    """Shapes to scale, in a plan or in a section with depth running down."""

    title: str
    view: Literal["plan", "section", "log", "holes"]
    shapes: tuple[Shape, ...] = field(repr=False)


@dataclass(frozen=True)
class Listing(Part):
    """A table of text."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    note: str = ""
