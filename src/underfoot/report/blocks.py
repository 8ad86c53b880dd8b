"""Turns the tables, drawings and cases of a result into the blocks of a report."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from underfoot import late
from underfoot.report.governing import worst_rows
from underfoot.report.wording import by_quantity, heading, listing, number
from underfoot.results.frames import without_frames
from underfoot.results.parts import Case, Listing, Table
from underfoot.results.record import Record
from underfoot.units import display

_MOST_ROWS = 120  # of a table that is printed whole; the files hold them all
_MOST_ROWS_IN_FULL = 1000
_MOST_RANKED = 30  # rows, beyond which a short report of many cases gives the worst
_WORST_ROWS = 12
_SMALL_PLAN = 8.0  # m across. It shows as much at half the page's width
_PANELS = 4  # small ones, which fit a page with room to spare
_ROUNDING = 1e-7  # of the largest value
_OF_RESULTS = ("pile_loads", "pile_utilisations", "shear_plan")  # drawings


class Heading(NamedTuple):
    text: str


Block = Listing | Markup | str | Heading | list[str]  # a table, a figure, a paragraph, a heading or a list


class Writer:
    """Numbers the figures as it goes. A `full` one leaves nothing out that a page can hold."""

    def __init__(self, result: Record, full: bool) -> None:
        self.result = result
        self.full = full
        self._numbers = count()

    def drawings(self, of_results: bool = False) -> list[Block]:
        """Those of what was given, or else those of what was found."""
        names = [name for name in self.result.drawings if (name in _OF_RESULTS) == of_results]
        figures = (late.figure_for(self.result, name, None) for name in names)
        return [Markup(late.as_svg(figure, next(self._numbers))) for figure in figures]

    def figures(self, table: Table, fields: Sequence[str], large: bool = True) -> Iterator[Block]:
        """A field in plan takes the width of the page, unless it need not be `large`. A level one is put in words."""
        assert table.plot
        step = max(1, len(fields))
        if table.plot.kind == "contour":
            roomy = "y" in table.columns and max(np.ptp(table["x"]), np.ptp(table["y"])) > _SMALL_PLAN
            step = 1 if large and roomy else _PANELS
            level = [name for name in fields if np.ptp(table[name]) <= _ROUNDING * np.abs(table[name]).max()]
            for name in level:
                value = number(float(table[name][0]), self.result.quantities[name].kind, self.result.units)
                yield f"{heading(self.result, name)}: {value} everywhere."
            fields = [name for name in fields if name not in level]
        elif fields and not any(np.any(table[name]) for name in fields):
            yield f"{table.title}: zero throughout."
            return
        for first in range(0, len(fields), step):
            figure = late.table_figure(self.result, table, fields[first : first + step])
            yield Markup(late.as_svg(figure, next(self._numbers)))

    def table(self, name: str, table: Table, large: bool = True) -> Iterator[Block]:
        """Its figures or its rows. `name` is that of its file."""
        if table.plot:
            yield from self.figures(table, table.plot.fields, large)
            if table.note:
                yield table.note
        elif table.listed and not table.headline:
            yield self._rows(name, table)

    def tables(self, tables: Mapping[str, Table], large: bool = True) -> Iterator[Block]:
        for name, table in without_frames(tables).items():
            yield from self.table(name, table, large)

    def _rows(self, name: str, table: Table) -> Block:
        most = _MOST_ROWS_IN_FULL if self.full else _MOST_ROWS
        ranked = not self.full and len(self.result.cases) > 1 and len(table) > _MOST_RANKED
        worst = worst_rows(table, _WORST_ROWS) if ranked or len(table) > most else []
        elsewhere = f"{len(table):,} rows are in the table “{name}” beside this report."
        if worst:
            failing = np.sum(table["utilisation"] > 1) if "utilisation" in table.columns else 0
            beyond = f", of {failing} that fail" if failing > len(worst) else ""
            note = f"{table.note} These are the worst {len(worst)}{beyond}. All {elsewhere}".strip()
            return replace(listing(self.result, table, worst), note=note)
        return listing(self.result, table) if len(table) <= most else f"{table.title}: its {elsewhere}"

    def case(self, case: Case) -> Iterator[Block]:
        """Leaves to the envelope what that shows, but for the main figure of the case."""
        if case.status != "solved":
            yield f"No equilibrium. {case.reason}"
        yield from self.equilibrium(case)
        envelope = self.result.envelope
        # A design has drawn its service cases already, and its room goes to the steel and the working.
        brief = bool(envelope) and not self.full and "design" in self.result.tables
        if not brief:
            yield from by_quantity(self.result, "Points", case.points, 5)
        enveloped = envelope.tables if envelope and case.status == "solved" else {}
        for place, (name, table) in enumerate(without_frames(case.tables).items()):
            is_diagram = table.plot and table.plot.kind != "contour" and name != "ground"
            if self.full or name not in enveloped or is_diagram:
                yield from self.table(name, table, large=envelope is None)
            elif table.plot and not (place or brief):
                yield from self.figures(table, table.plot.fields[:2], large=False)

    def equilibrium(self, case: Case) -> Iterator[Block]:
        """The loads against what the ground gives back."""
        system = self.result.units
        rows = []
        # What is left of a zero after rounding is measured against the largest load.
        floor = _ROUNDING * max((abs(balance.applied) for balance in case.equilibrium), default=0)
        for balance in case.equilibrium:
            values = (balance.applied, balance.resisted, balance.applied - balance.resisted)
            cells = (number(0.0 if abs(value) <= floor else value, balance.kind, system) for value in values)
            rows.append((f"{balance.label} ({display(balance.kind, system)[1]})", *cells))
        if rows and (uplift := case.summary.get("water_uplift")):
            unit = display("force", system)[1]
            parts = {"Total load": case.summary["total_load"], "Uplift of the water": -uplift}
            rows[:0] = [(f"{name} ({unit})", number(value, "force", system), "", "") for name, value in parts.items()]
        if rows:
            yield Listing("Equilibrium check", ("", "Loads", "Ground", "Difference"), tuple(rows))
