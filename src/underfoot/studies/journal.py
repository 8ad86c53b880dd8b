"""The runs that are finished, a line each, so that a study can be stopped at any moment and taken up again."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np

from underfoot.files import bad_file

if sys.platform != "win32":
    import fcntl


class Journal:
    """Its first line is the study's identity. Any other is a run or, if it is a dictionary, the meanings of names."""

    def __init__(self, path: Path, identity: str, count: int, restart: bool) -> None:
        self._offsets = np.zeros(count, dtype=np.int64)
        self.meanings: dict[str, Any] = {}
        self._path = path
        with self._writing():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = path.open("a+b")
        try:
            with self._writing():
                self._open(path, f"{identity}\n".encode(), restart)
                self._file.flush()
        except BaseException:
            self.close()
            raise

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            mend = "Make room and run it again, to go on from there; or choose another place with --out."
            raise bad_file(self._path, f"cannot be written ({error.strerror}). {mend}") from None

    def _open(self, path: Path, head: bytes, restart: bool) -> None:
        file = self._file
        if sys.platform != "win32":
            try:
                fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except (BlockingIOError, PermissionError):
                raise bad_file(path, "is in use by a study that is still running. Wait for it, or use --out.") from None
        file.seek(0)
        first = b"" if restart else file.readline(len(head))
        if not first.endswith(b"\n") and head.startswith(first):
            file.truncate(0)
            file.write(head)
            return
        if first != head:
            raise bad_file(
                path,
                "holds runs from before the project or the study was changed. Add --restart to discard "
                "them, or keep them and use --out.",
            )
        end = len(head)
        for line in file:
            if not (line.endswith(b"\n") and self._index(line, end)):
                break
            end += len(line)
        # What follows was cut short when the study stopped.
        file.truncate(end)

    def _index(self, line: bytes, offset: int) -> bool:
        try:
            entry = json.loads(line)
            if isinstance(entry, dict):
                self.meanings |= entry
            else:
                run, _, _, _, *_ = entry
                self._offsets[run] = offset
        except (ValueError, TypeError, IndexError):
            return False
        return True

    def close(self) -> None:
        # Every write is flushed at once, so all that can fail here has failed, and been reported, before.
        with suppress(OSError):
            self._file.close()

    @property
    def done(self) -> Any:
        """For each run, whether it is finished."""
        return self._offsets > 0

    def add(self, first: int, lines: str, meanings: dict[str, Any]) -> None:
        """Adds the lines of runs in a row, from the run `first`."""
        with self._writing():
            self._append(first, lines, meanings)

    def _append(self, first: int, lines: str, meanings: dict[str, Any]) -> None:
        if new := {name: meaning for name, meaning in meanings.items() if name not in self.meanings}:
            self.meanings |= new
            self._file.write(f"{json.dumps(new)}\n".encode())
        lengths = [len(line) for line in lines.splitlines(keepends=True)]
        self._offsets[first : first + len(lengths)] = self._file.seek(0, os.SEEK_END) + np.cumsum([0, *lengths[:-1]])
        self._file.write(lines.encode())
        self._file.flush()

    def runs(self) -> Iterator[list[Any]]:
        """The entry of each run, in order."""
        for offset in self._offsets:
            self._file.seek(int(offset))
            yield json.loads(self._file.readline())
