"""Results that follow the edits: the viewer's data and the governing figures, with no report."""

import base64
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from underfoot import api
from underfoot.analyses.common.haste import hurried
from underfoot.analyses.family.registry import model_faults
from underfoot.progress import listening, steps
from underfoot.project.reading.project_file import project_from
from underfoot.report.viewer.description import view_data
from underfoot.web.actions.answers import Action
from underfoot.web.actions.figures import outline_of
from underfoot.web.processes import Message

# Of the processor, so that a busy machine does not make a small job seem large.
_SLOW_SECONDS = 2.0
_MOST_SECONDS = 5.0
_WATCH_SECONDS = 0.25
_NEVER_QUICK = ("solid",)

overtaken = threading.Event()  # the project has been edited again since the request in hand


class _Overtaken(BaseException):
    """Not an Exception, so that no analysis takes it for a failure of its own."""


@contextmanager
def _ended_if_too_slow() -> Iterator[None]:
    """A solver cannot be interrupted, so the process ends. The server then warms another."""
    deadline = time.process_time() + _MOST_SECONDS
    finished = threading.Event()

    def watch() -> None:
        while not finished.wait(_WATCH_SECONDS):
            if time.process_time() > deadline:
                os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def _give_up_if_overtaken(done: float, step: str) -> None:
    """Between its steps an analysis holds nothing half made, and so the worker stays fit for the next."""
    if overtaken.is_set():
        raise _Overtaken


def _analysed(request: Message) -> Message:
    project = project_from(request["project"], None, model_faults)
    if project.analysis.model in _NEVER_QUICK:
        return {"stopped": True, "model": project.analysis.model}
    result = api.analyse(project)
    # Some tables are worked out only when they are read. A case at a time, that too can be given up.
    for name in steps(list(result.cases)):
        len(result.cases[name].tables)
    return {"view": base64.b64encode(view_data(result)).decode(), "outline": outline_of(result)}


def _live(request: Message) -> Message:
    start = time.process_time()
    try:
        with _ended_if_too_slow(), listening(_give_up_if_overtaken), hurried():
            answer = _analysed(request)
    except _Overtaken:
        return {"overtaken": True}
    return answer | {"slow": time.process_time() - start > _SLOW_SECONDS}


ACTIONS: dict[str, Action] = {"live": _live}
