"""Runs a command."""

import time

from underfoot import api
from underfoot.analyses.family.registry import model_faults
from underfoot.progress import listening, stage
from underfoot.project.reading.project_file import project_from
from underfoot.report.viewer.description import view_data
from underfoot.web.actions.answers import Action, say
from underfoot.web.documents import saved
from underfoot.web.processes import Message

_TELLING_SECONDS = 0.1  # at least, between reports of progress


def _analyse(request: Message) -> Message:
    project = project_from(request["project"], None, model_faults)
    told_at = 0.0

    def tell(done: float, step: str) -> None:
        nonlocal told_at
        if time.monotonic() > told_at + _TELLING_SECONDS:
            told_at = time.monotonic()
            say({"progress": done, "step": step})

    with listening(tell):
        with stage("", 0.0, 0.7):
            result = (api.compare if request["compare"] else api.analyse)(project)
        with stage("", 0.7, 1.0):
            folder = result.write(request["folder"]).parent
    (folder / "view.bin").write_bytes(view_data(result))
    (folder / "project.toml").write_text(saved(request["text"], request["project"]), "utf-8")
    return {
        "files": sorted(path.name for path in folder.iterdir()),
        "solved": result.solved,
        "warnings": len(result.warnings),
    }


ACTIONS: dict[str, Action] = {"analyse": _analyse}
