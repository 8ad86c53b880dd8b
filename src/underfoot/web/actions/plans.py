"""Reads a DXF plan."""

import base64
import tempfile
from pathlib import Path

from underfoot import late
from underfoot.errors import Fault, InputError
from underfoot.web.actions.answers import Action
from underfoot.web.processes import Message

_NAME = "the drawing"  # of the upload, and so in every message about it


def _drawing(request: Message) -> Message:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / _NAME
        path.write_bytes(base64.b64decode(request["content"]))
        try:
            return late.imported_plan(path, request.get("roles"), request.get("unit"), bool(request.get("to_origin")))
        except InputError as error:
            raise InputError(Fault("", f"The drawing {fault.message}") for fault in error.faults) from None


ACTIONS: dict[str, Action] = {"drawing": _drawing}
