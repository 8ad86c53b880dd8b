"""A Sphinx extension that marks printed output that is wider than the page, for manual.css to set smaller."""

from docutils import nodes
from sphinx.application import Sphinx

FITTING = 90  # characters


def mark(app: Sphinx, page: nodes.document) -> None:
    for block in page.findall(nodes.literal_block):
        if block.get("language") == "text" and any(len(line) > FITTING for line in block.astext().splitlines()):
            block["classes"].append("wide-output")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-read", mark)
    return {"parallel_read_safe": True}
