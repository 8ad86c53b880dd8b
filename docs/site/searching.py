"""A Sphinx extension that lets engineers' own words find a page. `scorer.js` puts the hits in order."""

import json
import tomllib
from pathlib import Path
from textwrap import shorten
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

WORDS_FILE = Path(__file__).parent / "search-words.toml"
SCRIPT = "search-pages.js"
LONGEST_OPENING = 220  # characters
log = logging.getLogger(__name__)


def words_by_page() -> dict[str, list[str]]:
    folders = tomllib.loads(WORDS_FILE.read_text("utf-8"))
    return {f"{folder}/{page}": words.split() for folder, pages in folders.items() for page, words in pages.items()}


def add_words(app: Sphinx, page: nodes.document) -> None:
    """Sphinx indexes a page's keywords as it does its text."""
    app.env.note_dependency(str(WORDS_FILE))
    if words := words_by_page().get(app.env.docname):
        page += nodes.meta(name="keywords", content=", ".join(words))


def opening_of(page: nodes.document) -> str:
    paragraph = page.next_node(nodes.paragraph)
    return shorten(paragraph.astext(), LONGEST_OPENING, placeholder=" ...") if paragraph else ""


def describe_pages(app: Sphinx, name: str, *_: Any) -> None:
    """Gives the search page the words and the opening of every page, as a script, so that it has nothing to fetch."""
    if name != "search":
        return
    words = words_by_page()
    for lost in sorted(words.keys() - app.env.found_docs):
        log.warning("%s names %s, which is not a page.", WORDS_FILE.name, lost)
    pages = {
        page: {"words": words.get(page, []), "opening": opening_of(app.env.get_doctree(page))}
        for page in sorted(app.env.found_docs)
    }
    static = Path(app.outdir) / "_static"
    static.mkdir(parents=True, exist_ok=True)
    (static / SCRIPT).write_text(f"const PAGES = {json.dumps(pages)};\n", "utf-8")
    app.add_js_file(SCRIPT)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-read", add_words)
    app.connect("html-page-context", describe_pages)
    return {"parallel_read_safe": True}
