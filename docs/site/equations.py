"""A Sphinx extension that typesets equations with KaTeX as the site is built.

So a bad equation fails the build, and the site fetches nothing. It needs Node.js and `npm ci`.
"""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

HERE = Path(__file__).parent
KATEX = HERE.parents[1] / "node_modules" / "katex"
log = logging.getLogger(__name__)


def typeset(app: Sphinx, page: nodes.document, name: str) -> None:
    """Gives each equation of the page its HTML."""
    equations = list(page.findall(lambda node: isinstance(node, nodes.math | nodes.math_block)))
    if not equations:
        return
    asked = [(equation.astext(), isinstance(equation, nodes.math_block)) for equation in equations]
    command = ["node", str(HERE / "typeset.js")]
    run = subprocess.run(command, input=json.dumps(asked), capture_output=True, encoding="utf-8")
    if run.returncode:
        log.warning("%s", run.stderr, location=name)
        return
    for equation, html in zip(equations, json.loads(run.stdout), strict=True):
        equation["html"] = html


def write(writer: Any, equation: nodes.Element) -> None:
    writer.body.append(equation.get("html", ""))
    raise nodes.SkipNode


def copy_fonts(app: Sphinx, error: Exception | None) -> None:
    fonts = Path(app.outdir) / "_static" / "fonts"
    fonts.mkdir(parents=True, exist_ok=True)
    for path in (*KATEX.glob("dist/fonts/*.woff2"), KATEX / "LICENSE"):
        shutil.copy(path, fonts)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_html_math_renderer("katex", (write, None), (write, None))
    app.connect("doctree-resolved", typeset)
    app.connect("build-finished", copy_fonts)
    return {"parallel_read_safe": True}
