"""The viewer and one result in one HTML file, which fetches nothing."""

import base64
import hashlib
import html
import json
import posixpath
import re
import zlib
from pathlib import Path

from underfoot.report.viewer.description import description_of
from underfoot.report.viewer.packing import packed
from underfoot.results.record import Record
from underfoot.text import printable

SCRIPTS = Path(__file__).parents[2] / "browser"
# By this a viewer is told from any other file, so it must not change.
BEGINNING = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Underfoot viewer">"""
_IMPORT = re.compile(r'(\bfrom |\bimport\()"(\.[\w./-]+\.js)"')
_START = 'import "underfoot/viewer/alone.js";'


def _module(path: Path) -> str:
    """The module as an address. Such an address has no folder, so its imports are named from the top instead."""
    folder = path.parent.relative_to(SCRIPTS).as_posix()

    def renamed(match: re.Match[str]) -> str:
        return f'{match[1]}"underfoot/{posixpath.normpath(f"{folder}/{match[2]}")}"'

    code = _IMPORT.sub(renamed, path.read_text("utf-8"))
    return f"data:text/javascript;base64,{base64.b64encode(code.encode()).decode()}"


def _files(pattern: str, *more_folders: str) -> list[Path]:
    return [
        path for folder in ("common", "viewer", *more_folders) for path in sorted((SCRIPTS / folder).rglob(pattern))
    ]


def _allowed(script: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"


def viewer_html(result: Record) -> str:
    """The text of the file."""
    description = description_of(result)
    # three.js would be most of a small file, and only the 3D view loads it.
    files = _files("*.js", "vendor") if description["space"] else _files("*.js")
    modules = {f"underfoot/{path.relative_to(SCRIPTS).as_posix()}": _module(path) for path in files}
    licence = (SCRIPTS / "vendor" / "three.LICENSE").read_text("utf-8") if description["space"] else ""
    imports = json.dumps({"imports": modules})
    style = "".join(path.read_text("utf-8") for path in _files("*.css"))
    scripts = f"data: {_allowed(imports)} {_allowed(_START)}"
    policy = f"default-src 'none'; script-src {scripts}; style-src 'unsafe-inline'; img-src data: blob:"
    data = base64.b64encode(zlib.compress(packed(description), level=1)).decode()
    return f"""{BEGINNING}
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{html.escape(printable(result.title))}</title>
<style>{style}</style>
<script type="importmap">{imports}</script>
<script type="module">{_START}</script>
</head>
<body>
<main id="viewer"><noscript>This viewer needs JavaScript.</noscript></main>
<script type="application/octet-stream" id="result">{data}</script>
<template id="three-licence">{html.escape(licence)}</template>
</body>
</html>
"""
