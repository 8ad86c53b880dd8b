"""Parts of the answers that every action gives."""

import json
from collections.abc import Callable
from pathlib import Path

from underfoot.errors import InputError
from underfoot.project.reading.project_file import parse
from underfoot.web.documents import for_page
from underfoot.web.processes import Message

Action = Callable[[Message], Message]


def say(message: Message) -> None:
    print(json.dumps(message), flush=True)


def opened(text: str) -> Message:
    return {"text": text, "project": for_page(parse(Path("the file"), text))}


def faults_of(error: InputError) -> list[Message]:
    return [{"key": fault.key, "message": fault.message} for fault in error.faults]
