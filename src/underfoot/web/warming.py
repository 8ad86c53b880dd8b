"""What a worker does while it waits: small jobs, which load the imports and the compiled code that real ones need."""

import gc
import os
import sys
import tempfile
import tomllib
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from underfoot import api
from underfoot.project.project import Project
from underfoot.project.starters import starter
from underfoot.report.viewer.description import view_data

_NICENESS = 5
_LAYER = {"bottom": 4, "modulus": 3e4, "poisson": 0.3, "unit_weight": 18}
# The models that have compiled code, each with the least job that calls it.
_COMPILED: dict[str, dict[str, Any]] = {
    "solid": {
        "ground": {"layers": [_LAYER]},
        "foundation": {"type": "raft", "length": 2, "width": 2, "thickness": 0.5, "modulus": 3e7},
        "loads": [{"x": 1, "y": 1, "vertical": 100}],
        "analysis": {"model": "solid", "refinement": 0.5},
    },
}


def _analyse(kind: str) -> None:
    view_data(api.analyse(Project(**tomllib.loads(starter(kind)))))


def _report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        api.analyse(Project(**tomllib.loads(starter("footing")))).write(folder)


def _give_way() -> None:
    """To the checks, and to the runs that the user asked for."""
    if sys.platform != "win32":
        os.nice(_NICENESS)


def _settle() -> None:
    """What is loaded by now stays for good, so the garbage collector need not search it during each job."""
    gc.collect()
    gc.freeze()


class Warming:
    """The steps are short, since a request that comes during one waits for its end."""

    def __init__(self, role: str) -> None:
        analyses = [partial(_analyse, kind) for kind in ("footing", "pile")]
        steps: dict[str, list[Callable[[], object]]] = {
            "live": [*analyses, _settle, _give_way],
            "runs": [*analyses, _report, _settle],
        }
        self._steps = deque[Callable[[], object]](steps.get(role, ()))
        self._compiled = dict(_COMPILED)

    def expect(self, model: str) -> None:
        """Compiling may take long, and so is done only for a model that the open project has."""
        if keys := self._compiled.pop(model, None):
            self._steps.append(lambda: api.analyse(Project(**keys)))

    def step(self) -> bool:
        """Takes the next step, and says whether there was one."""
        if not self._steps:
            return False
        with suppress(Exception):  # a real job will meet the same error, and report it
            self._steps.popleft()()
        return True
