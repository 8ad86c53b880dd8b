"""The files that the user hands over. They are all that the page may read."""

import base64
import json
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

from underfoot.errors import Fault, InputError, refuse
from underfoot.text import quoted
from underfoot.web.documents import for_page
from underfoot.web.processes import Message

_LONGEST_NAME = 60  # characters, each of which may take four bytes
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)", re.IGNORECASE)  # names that Windows keeps


def last_part(name: str) -> str:
    """A file's name without its folders, as either system writes them."""
    return re.split(r"[/\\]", name)[-1]


def _safe(name: str) -> str:
    letters = "".join(letter if letter.isalnum() or letter in "-_.() " else "_" for letter in name)
    safe = letters[-_LONGEST_NAME:].strip(". ") or "file"
    return f"_{safe}" if _DEVICE.match(safe) else safe


def as_sent(value: Any) -> Any:
    """What a reader gave, with lists for its tuples and arrays."""
    return for_page(
        json.loads(json.dumps(value, default=lambda odd: odd.tolist() if hasattr(odd, "tolist") else str(odd)))
    )


class Handed:
    """Uploads, in a temporary folder. `handed / name` is the one with that last part, and never another file."""

    def __init__(self, root: Path, files: list[Message]) -> None:
        self.root = root
        self.names: dict[Path, str] = {}
        self.missing: list[str] = []
        self.used: dict[Path, Path] = {}  # for each upload that was named, the whole of that name
        for number, file in enumerate(files):
            name = last_part(str(file.get("name", "the file")))
            path = root / str(number) / _safe(name)
            path.parent.mkdir()
            path.write_bytes(base64.b64decode(file["content"]))
            self.names[path] = name

    @property
    def folder(self) -> Path:
        """For the project's readers, which do nothing with a folder but join a name to it."""
        return cast(Path, self)

    def __truediv__(self, name: str) -> Path:
        wanted = last_part(name)
        exact = [path for path, own in self.names.items() if own == wanted]
        found = exact or [path for path, own in self.names.items() if own.casefold() == wanted.casefold()]
        if not found:
            self.missing += [wanted] * (wanted not in self.missing)
            raise refuse("", f"names {quoted(wanted)}, which was not chosen with it.")
        whole = Path(name.replace("\\", "/").casefold())
        if len(found) > 1 or self.used.setdefault(found[0], whole) != whole:
            raise refuse("", f"names a file {quoted(wanted)}, and there are two of that name. Rename one.")
        return found[0]

    def worded(self, error: InputError) -> list[Fault]:
        """The faults, with each file called what the user calls it."""
        faults = []
        for fault in error.faults:
            message = str(InputError([fault], error.file)) if error.file else fault.message
            for path, name in self.names.items():
                message = message.replace(str(path), name)
            faults.append(Fault("" if error.file else fault.key, message))
        return faults


@contextmanager
def handed_over(request: Message) -> Iterator[Handed]:
    """The request's `files`, or else its one `name` and `content`."""
    with tempfile.TemporaryDirectory(prefix="underfoot-") as root:
        handed = Handed(Path(root), request.get("files") or [request])
        try:
            yield handed
        except InputError as error:
            raise InputError(handed.worded(error)) from None
