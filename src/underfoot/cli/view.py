"""The command `view`."""

import os
import threading
import webbrowser
from argparse import Namespace
from pathlib import Path

from underfoot import api
from underfoot.cli.status import DONE
from underfoot.files import about, bad_file
from underfoot.text import printable

_PATIENCE = 5.0  # seconds. Some browsers return only when they are closed


def view_result(options: Namespace) -> int:
    """Writes the viewer of a stored result beside it, and opens it."""
    file: Path = options.result / "result.json" if os.path.isdir(options.result) else options.result
    if file.suffix.lower() == ".toml":
        raise bad_file(file, f"is not a result. Run it first, then: underfoot view {file.with_suffix('')}-results")
    result = api.load_result(file)
    path: Path = options.out or file.with_name("viewer.html" if file.stem == "result" else f"{file.stem}-viewer.html")
    with about(file):
        result.view(path)
    print(f"Viewer: {printable(str(path))}", flush=True)
    if not options.no_browser:
        opening = threading.Thread(target=webbrowser.open, args=(path.resolve().as_uri(),), daemon=True)
        opening.start()
        opening.join(_PATIENCE)
    return DONE
