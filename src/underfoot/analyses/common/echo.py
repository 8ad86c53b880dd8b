"""The inputs as tables of text, in the report's units."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from underfoot.project.inputs import Input, inputs_of
from underfoot.project.project import Project
from underfoot.project.schema.annotations import measure_in
from underfoot.project.schema.ground import Layer
from underfoot.project.schema.loads import Load, is_ring, is_train, kind_of
from underfoot.project.schema.piles import Caisson
from underfoot.project.schema.table import Table
from underfoot.results.parts import Listing
from underfoot.units import System, conversion, display, figure, ratio, shown_kind

_LONGEST_LIST = 60  # entries that are printed
_FEW_LOADS = 10  # rows, beyond which each action has a table of its own
_HISTORIES = ("history", "histories")
_PILE_LAWS = ("p_y", "t_z", "q_z")
_ACTIONS = (
    "vertical",
    "horizontal",
    "moment",
    "torsion",
    "line_load",
    "end_line_load",
    "wheels",
    "pressure",
    "pressure_gradient",
    "surcharge",
)
_TWO_WAYS = (("loads", "horizontal"), ("loads", "moment"), ("loads", "pressure_gradient"))
_TIMES = ("fit", "times")  # of a load test, whose table of holds gives them in a form that can be read
_LOAD_TITLES = {"column": "Column loads", "wall": "Wall loads", "pressure": "Pressures", "surcharge": "Surcharges"}
# Keys that US practice gives in another unit than the rest of their kind.
_US_UNITS = {"initial_modulus": "pci", "gradient": "pci", "steel_strength": "ksi", "compressive_strength": "psi"}
Entries = dict[int | None, list[Input]]  # by their place in a list, which is None if the table is not in one
Cells = dict[str, str]  # by their headings


class _Shown(NamedTuple):
    kind: str
    factor: float  # on the stored value
    unit: str


def echo(project: Table, units: System = "SI") -> dict[str, Listing]:
    """A listing for each table of a project or a plan, by its number. The report cuts those that are too wide.

    `units` are those of a plan, which has none of its own.
    """
    system = project.report.units if isinstance(project, Project) else units
    listings = []
    for path, entries in _grouped(inputs_of(project)).items():
        if path == ("report",) or (path[-1] in _PILE_LAWS and _has_no_piles(project)):
            continue
        if None in entries:
            lines = [(_name(given, 1), _value(given, system), _unit(given, system)) for given in entries[None]]
            listings.append(Listing(_title(path), ("Key", "Value", "Unit"), tuple(lines)))
        elif path == ("loads",) and isinstance(project, Project):
            listings += _loads(project, entries)
        else:
            rows = [
                {"No.": str((number or 0) + 1), **_cells(entry, len(path) + 1, system)}
                for number, entry in entries.items()
            ]
            listings.append(_listing(_title(path), rows))
    if isinstance(project, Project) and project.combinations:
        listings.append(_combinations(project))
    return {str(number): listing for number, listing in enumerate(listings, 1)}


def _is_shallow(project: Table) -> bool:
    return isinstance(project, Project) and project.foundation.type in ("beam", "raft")


def _has_no_piles(project: Table) -> bool:
    foundation = getattr(project, "foundation", None)
    return _is_shallow(project) and not (getattr(foundation, "pile", None) or getattr(foundation, "piles", None))


def _grouped(inputs: list[Input]) -> dict[tuple[str, ...], Entries]:
    """The inputs by the path of their table, and then by their entry in it."""
    groups: dict[tuple[str, ...], Entries] = {}
    for given in inputs:
        location = given.location
        if len(location) == 1:
            continue
        row = next((part for part in location if isinstance(part, int)), None)
        path = location[:1] if row is None else location[: location.index(row)]
        if row is not None and len(location) > len(path) + 2:
            # A table inside an entry, such as a layer's law, is listed apart.
            path = (*path, location[len(path) + 1])
        groups.setdefault(tuple(map(str, path)), {}).setdefault(row, []).append(given)
    return groups


def _title(path: tuple[str, ...]) -> str:
    title = f"{path[-1].replace('_', '-')} of the {path[-2]}" if len(path) > 2 else _words(path[-1])
    # The name of a law, such as p-y, stays in lower case.
    return title if "-" in title else title.capitalize()


def _combinations(project: Project) -> Listing:
    cases = list(dict.fromkeys(case for factors in project.combinations.values() for case in factors))
    factored = tuple(
        (name, *(figure(factors[case], 6) if case in factors else "" for case in cases))
        for name, factors in project.combinations.items()
    )
    return Listing("Combinations", ("Combination", *cases), factored)


def _loads(project: Project, entries: Entries) -> Iterator[Listing]:
    """Tables for each kind of load, with a row for each place and a column for each case."""
    kinds: dict[str, Entries] = {}
    for number, entry in entries.items():
        kinds.setdefault(_load_title(project, project.loads[number or 0]), {})[number] = entry
    for kind, alike in kinds.items():
        rows = _load_rows(project, alike)
        actions = list(dict.fromkeys(place["action"] for place, _ in rows))
        if len(actions) > 1 and len(rows) <= _FEW_LOADS:
            yield _load_listing(f"{kind} in each case", rows)
            continue
        for action in actions:
            own = [(place, cases) for place, cases in rows if place["action"] == action]
            bare = [({key: cell for key, cell in place.items() if key != "action"}, cases) for place, cases in own]
            yield _load_listing(": ".join(filter(None, [f"{kind} in each case", action])), bare)


def _load_listing(title: str, rows: list[tuple[Cells, Cells]]) -> Listing:
    # A case may have the name of a key, so the two halves are laid out apart.
    where = _listing(title, [place for place, _ in rows], last="action")
    values = _listing(title, [cases for _, cases in rows])
    cells = tuple(left + right for left, right in zip(where.rows, values.rows, strict=True))
    return Listing(title, where.header + values.header, cells)


def _load_title(project: Project, load: Load) -> str:
    if not _is_shallow(project):
        return "Loads"
    return "Trains" if is_train(load) else "Rings" if is_ring(load) else _LOAD_TITLES[kind_of(load)]


def _load_rows(project: Project, entries: Entries) -> list[tuple[Cells, Cells]]:
    """Where each action is, and its value in each case. Two loads of one case in one place keep a row each."""
    system = project.report.units
    places: dict[tuple[tuple[str, str], ...], list[tuple[Cells, Cells]]] = {}
    for number, entry in entries.items():
        load = project.loads[number or 0]
        actions = _cells([given for given in entry if given.family[1] in _ACTIONS], 2, system)
        place = _cells([given for given in entry if given.family[1] not in (*_ACTIONS, "case")], 2, system)
        rows = places.setdefault(tuple(place.items()), [])
        for action, value in (actions or {"": "acts"}).items():
            row = next((row for row in rows if row[0]["action"] == action and load.case not in row[1]), None)
            if row is None:
                # Messages call a load that has no name by its number.
                row = ({"name": f"load {(number or 0) + 1}", **place, "action": action}, {})
                rows.append(row)
            row[1][load.case] = value
    return [row for rows in places.values() for row in rows]


def _cells(entry: list[Input], skip: int, system: System) -> Cells:
    cells = {}
    for given in entry:
        unit = _unit(given, system)
        name = _name(given, skip) + (" toward x, y" if given.family in _TWO_WAYS else "")
        cells[f"{name} ({unit})" if unit else name] = _value(given, system)
    return cells


def _listing(title: str, rows: Sequence[Cells], last: str = "") -> Listing:
    header = sorted(dict.fromkeys(name for row in rows for name in row), key=lambda name: name == last)
    return Listing(title, tuple(header), tuple(tuple(row.get(name, "") for name in header) for row in rows))


def _words(key: str) -> str:
    return key.replace("_", " ")


def _name(given: Input, skip: int) -> str:
    return _words(" ".join(map(str, given.location[skip:])))


def _us_unit(given: Input) -> str | None:
    key = given.family[-1]
    if given.holder is Layer and given.kinds == ("modulus",):
        return "ksf"
    is_of_pile = "wall" in given.holder.model_fields and given.holder is not Caisson
    return "in" if is_of_pile and key == "diameter" else _US_UNITS.get(key)


def _shown(given: Input, system: System) -> tuple[_Shown, ...]:
    """For the value or, for rows, for each column."""
    kinds = [shown_kind(given.family[-1], kind, system) for kind in given.kinds]
    if system == "US" and (unit := _us_unit(given)):
        return (_Shown(kinds[0], 1 / conversion(unit, kinds[0]), unit),)
    return tuple(_Shown(kind, *display(kind, system)) for kind in kinds)


def _unit(given: Input, system: System) -> str:
    is_worded = isinstance(given.value, str) or given.family == _TIMES
    units = [] if is_worded else [one.unit for one in _shown(given, system)]
    if len(units) > 1 and any(units) and not all(units):
        # Each column of a row is named, lest one's unit be read as another's.
        blank = "factor" if given.family[-1] in _HISTORIES else "no unit"
        return ", ".join(unit or blank for unit in units)
    return ", ".join(filter(None, dict.fromkeys(units)))


def _value(given: Input, system: System) -> str:
    value = given.value
    if given.family == _TIMES:
        return _held(value)
    measure = measure_in(given.annotation)
    # A range of lengths is a size along x and along y.
    is_range = measure and measure.shape == "range" and measure.kind != "length"
    is_level = is_range and isinstance(value, tuple) and value[0] == value[1]
    return _text(value[0] if is_level else value, _shown(given, system))


def _held(entries: Sequence[Any]) -> str:
    return f"{len(entries):,} entries, held in result.json"


def _text(value: Any, shown: tuple[_Shown, ...]) -> str:
    kind, factor, _ = shown[0]
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        return "; ".join(f"{name} = {_text(item, shown)}" for name, item in value.items())
    if isinstance(value, float) and kind == "slope":
        return ratio(value)
    if isinstance(value, float):
        is_survey_coordinate = kind == "length" and abs(value) > 1e3
        return figure(value * factor, 10 if is_survey_coordinate else 6)
    if not isinstance(value, tuple):
        return str(value)
    if len(value) > _LONGEST_LIST:
        return _held(value)
    if value and isinstance(value[0], tuple):
        return "; ".join(f"({_text(item, shown)})" for item in value)
    return ", ".join(_text(item, shown[min(place, len(shown) - 1) :]) for place, item in enumerate(value))
