"""Keeps the contours of each model that is compared, for the viewer to show on one scale."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from underfoot.results.frames import MOST_ROWS, as_frame, in_frames
from underfoot.results.parts import Case, Table
from underfoot.results.record import Record

_MEMBER = "raft"  # the name of its table and of its mesh
_LEADING = ("max_settlement", "max_sagging_moment", "max_hogging_moment")


def _frames(name: str, results: Mapping[str, Record]) -> dict[str, Table]:
    """Of every model in one case. There are none unless each has them, since the meshes go by the models' order."""
    frames = {}
    for label, result in results.items():
        case = result.cases[name]
        frame = as_frame(case.tables[_MEMBER]) if case.status == "solved" else None
        if frame is None:
            return {}
        frames[label] = frame
    return frames


def with_contours(cases: Mapping[str, Case], results: Mapping[str, Record]) -> tuple[dict[str, Case], dict[str, Any]]:
    """The cases, with the table "by_model" for as many as there is room for, and the meshes that it names."""
    meshed = {label: result for label, result in results.items() if _MEMBER in result.meshes}
    drawn = dict(cases)
    if not meshed:
        return drawn, {}
    envelope = next(iter(meshed.values())).envelope
    governing = [envelope.governing[key] for key in _LEADING if key in envelope.governing] if envelope else []
    rows = 0
    for name in dict.fromkeys([next(iter(cases)), *governing, *cases]):
        if rows < MOST_ROWS and (frames := _frames(name, meshed)):
            table = in_frames("Across the raft", "model", frames, "model")
            drawn[name] = replace(cases[name], tables={**cases[name].tables, "by_model": table})
            rows += len(table)
    return drawn, {f"model_{number}": result.meshes[_MEMBER] for number, result in enumerate(meshed.values(), start=1)}
