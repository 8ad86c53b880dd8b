"""What a project that is still being typed will be asked for next, and what is odd in it already.

The checks stop at what is missing. So a copy has stand-ins in its gaps, and is checked further. It is never analysed
or drawn, and nothing is said of the stand-ins but that they are missing.
"""

import copy
import re
from typing import Any, NamedTuple

from pydantic import ValidationError

from underfoot.analyses.family.registry import model_faults
from underfoot.errors import Fault
from underfoot.notes import Notes
from underfoot.project.doubts import note_slips
from underfoot.project.project import Project
from underfoot.project.schema.faults import Location, located_faults
from underfoot.project.validation.parts import Parts
from underfoot.project.validation.rules import faults_between_keys

_ROUNDS = 8
_MISSING = ("is missing", "is needed", "give either")  # how the faults of a gap begin
# By the last part of a key. Each is within the usual range, so that it draws no warning.
_STAND_INS = {
    "bottom": 100.0,
    "length": 10.0,
    "width": 10.0,
    "diameter": 0.6,
    "thickness": 0.5,
    "modulus": 5e6,
    "poisson": 0.3,
    "unit_weight": 20.0,
    "friction_angle": 30.0,
    "piles": [{"x": 1.0, "y": 1.0}, {"x": 4.0, "y": 4.0}],
    "positions": [[1.0, 1.0]],
}


class Foreseen(NamedTuple):
    missing: list[Fault]
    warnings: list[str]


def foreseen(given: dict[str, Any]) -> Foreseen:
    data = copy.deepcopy(given)
    missing: dict[str, Fault] = {}
    warnings = None
    # A value that was left out would make its alternatives seem to be missing. A load test may need no ground.
    has_only_gaps = "fit" not in given
    for _ in range(_ROUNDS):
        try:
            project = Project.model_validate(data)
        except ValidationError as error:
            has_only_gaps &= all(detail["type"] == "missing" for detail in error.errors())
            mended = [_mend(data, location) for location in {place for place, _ in located_faults(error, Project)}]
        else:
            warnings = _slips(project) if warnings is None else warnings
            if not has_only_gaps:
                break
            wanted = [fault for fault in _faults(project) if fault.message.startswith(_MISSING)]
            missing = {fault.key: fault for fault in wanted} | missing
            mended = [_stand_in(data, _location(fault.key)) for fault in wanted]
        if not any(mended):
            break
    return Foreseen(list(missing.values()), warnings or [])


def _slips(project: Project) -> list[str]:
    notes = Notes(project.report.units)
    note_slips(project, notes)
    return notes.warnings


def _faults(project: Project) -> list[Fault]:
    """As in reading, a model is asked only about the tables that are sound."""
    parts = Parts.of(project)
    between = faults_between_keys(parts)
    unsound = {str(_location(fault.key)[0]) for fault in between}
    return between + model_faults(parts.without(unsound))


def _location(key: str) -> Location:
    return tuple(int(number) - 1 if number else name for number, name in re.findall(r"\[(\d+)\]|([^.\[]+)", key))


def _holder(data: Any, location: Location) -> dict[Any, Any] | None:
    """The table that holds the key, if there is one."""
    try:
        for part in location[:-1]:
            data = data[part]
    except (LookupError, TypeError):
        return None
    return data if isinstance(data, dict) and location else None


def _mend(data: dict[str, Any], location: Location) -> bool:
    """Leaves out a value that was refused, or fills a gap. Lists keep their entries, and so their numbers."""
    while location and isinstance(location[-1], int):
        location = location[:-1]
    holder = _holder(data, location)
    if holder is not None and location[-1] in holder:
        del holder[location[-1]]
        return True
    return _stand_in(data, location)


def _stand_in(data: dict[str, Any], location: Location) -> bool:
    holder = _holder(data, location)
    if holder is None or location[-1] in holder or location[-1] not in _STAND_INS:
        return False
    holder[location[-1]] = copy.deepcopy(_STAND_INS[str(location[-1])])
    return True
