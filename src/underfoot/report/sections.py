"""What the report holds, in its order."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from underfoot.progress import stage, steps
from underfoot.report import design
from underfoot.report.blocks import Block, Heading, Writer
from underfoot.report.cover import parted_warnings
from underfoot.report.envelopes import envelope_blocks
from underfoot.report.governing import failed_cases, governing_cases
from underfoot.report.summary import (
    MOST_SIDE_BY_SIDE,
    case_headlines,
    check_cells,
    extremes,
    pressure_remark,
    side_by_side,
    whole_headlines,
)
from underfoot.report.wording import by_quantity, counted, listing
from underfoot.results.parts import Listing
from underfoot.results.record import Record
from underfoot.text import printable

_MOST_FAILED = 2  # cases without equilibrium that a short report shows one by one
SIGNS = (
    "Depth, vertical load and settlement are positive downward. Applied moments, rotation and tilt are positive when "
    "they lean the top toward +x or +y. Bending moment is positive sagging."
)


class Section(NamedTuple):
    title: str
    blocks: list[Block]


def _is_designed(result: Record) -> bool:
    return "design" in result.tables or "not_checked" in result.tables


def front(result: Record) -> tuple[list[Block], list[Block]]:
    """The tables of page one, before its warnings and after them. A design leads with its governing checks."""
    whole = whole_headlines(result)
    if not _is_designed(result):
        return [], [*_summary(result), *whole]
    titles = [result.tables[name].title for name in ("design", "not_checked") if name in result.tables]
    before: list[Block] = [table for table in whole if table.title in titles]
    return [*before, *design.standing(result)], [table for table in whole if table.title not in titles]


def _summary(result: Record) -> list[Block]:
    return [*case_headlines(result), *filter(None, [pressure_remark(result)])]


def sections_of(result: Record, full: bool) -> list[Section]:
    """Those that follow the contents. One with nothing in it is left out."""
    writer = Writer(result, full)
    further = parted_warnings(result)[1]
    designed = _is_designed(result)
    own = {name: table for name, table in result.tables.items() if not (designed and name in design.PLACED)}
    with stage("", 0.0, 0.7):
        sections = [
            Section("Further warnings", [further] if further else []),
            Section("Inputs" if result.inputs else "Drawings", list(_inputs(writer))),
            Section("Envelopes" if result.envelope else "Summary", list(_envelopes(writer))),
            Section(
                "Design" if designed else "Results",
                [*writer.drawings(of_results=True), *writer.tables(own), *design.places(writer)],
            ),
        ]
    with stage("", 0.7, 1.0):
        sections.insert(3, _cases(writer))
    sections.append(Section("Working of the governing checks", list(design.working(result))))
    sections.append(Section("Method and assumptions", list(_method(result))))
    return [section for section in sections if section.blocks]


def _inputs(writer: Writer) -> Iterator[Block]:
    result = writer.result
    written = _is_designed(result) and "combinations" in result.tables
    yield from writer.drawings()
    yield from (table for table in result.inputs.values() if not (written and table.title == "Combinations"))
    if written:
        yield from design.combinations(writer)


def _envelopes(writer: Writer) -> Iterator[Block]:
    result = writer.result
    summary = _summary(result)
    worst = extremes(result) if result.envelope else []
    if _is_designed(result):
        yield from summary
    yield from (table for table in worst if table not in summary)
    yield from envelope_blocks(writer)


def _cases(writer: Writer) -> Section:
    result = writer.result
    failed = failed_cases(result)
    chosen = {*governing_cases(result), *failed[:_MOST_FAILED]}
    shown = [name for name in result.cases if writer.full or name in chosen]
    blocks: list[Block] = []
    if left := len(result.cases) - len(shown):
        blocks.append(
            f"The tables beside this report hold the other {counted(left, 'case')}. "
            "To print every case, run with --full."
        )
        if len(failed) > _MOST_FAILED:
            reasons = tuple((name, result.cases[name].reason) for name in failed)
            blocks.append(Listing("Cases without equilibrium", ("Case", "Reason"), reasons))
    if result.envelope and (len(result.cases) > MOST_SIDE_BY_SIDE or "design" in result.tables):
        blocks += side_by_side(result, shown)
    for name in steps(shown):
        if parts := [*_beyond_summary(writer, name), *writer.case(result.cases[name])]:
            blocks += [Heading(f"Case: {name}"), *(_captioned(part, name, result) for part in parts)]
    return Section("Governing cases" if left else "Each case" if len(shown) > 1 else "The case", blocks)


def _captioned(block: Block, case: str, result: Record) -> Block:
    """A figure may be printed a page after its heading, and must not pass for that of the next case."""
    if isinstance(block, Markup) and len(result.cases) > 1:
        return Markup("<figcaption>In case {}</figcaption>").format(printable(case)) + block
    return block


def _beyond_summary(writer: Writer, name: str) -> Iterator[Block]:
    """In full, the checks and the headline tables of a case, which a summary of many cases leaves out."""
    result = writer.result
    case = result.cases[name]
    if writer.full and len(result.cases) > 1 and case.checks:
        rows = tuple(check_cells(result, check) for check in case.checks)
        yield Listing("Checks", ("Check", "Value", "Limit", "Verdict"), rows)
    if writer.full and len(result.cases) > MOST_SIDE_BY_SIDE:
        yield from (listing(result, table) for table in case.tables.values() if table.headline)


def _method(result: Record) -> Iterator[Block]:
    if result.method:
        yield list(result.method)
    yield Heading("Assumptions")
    yield [*result.assumptions, SIGNS]
    if result.parameters:
        for table in by_quantity(result, "", {"Value": result.parameters}, 1):
            yield replace(table, title="Parameters")
    if _is_designed(result):
        yield from (listing(result, result.tables[name]) for name in design.BASIS if name in result.tables)
