"""Tells a centrifuge model from a project at full size, by the remark that it was written with."""

import re

from underfoot.project.project import Project
from underfoot.units import parse_unit

_REMARK = "This is a centrifuge model at {} g. Its sizes are those of the model, and its unit weights those in flight."
_LEVEL = re.compile(r"This is a centrifuge model at ([1-9][0-9]{0,3}(?:\.[0-9]+)?) g\.")


def model_remark(level: float) -> str:
    """What a project at the model's scale says of itself."""
    return _REMARK.format(f"{level:.6g}")


def level_of(project: Project) -> float:
    """The g-level of a model, and 1 for any other project. A model of a model has both remarks."""
    level = 1.0
    for remark in project.remarks:
        if found := _LEVEL.match(remark):
            level *= float(found[1])
    return level


def to_model(unit: str, level: float, consolidates: bool) -> float:
    """The factor from the prototype to the model, on a value in a stored unit."""
    if level == 1:
        return 1.0
    force, length, time, _ = parse_unit(unit)[1]
    return level ** -(2 * force + length + (2 * time if consolidates else 0))
