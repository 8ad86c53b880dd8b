"""How Sphinx builds the manual. CONTRIBUTING.md has the command."""

import sys
from pathlib import Path

from pygments.lexers.special import TextLexer
from sphinx.highlighting import lexers

from underfoot.version import __version__

SITE = Path(__file__).parent / "site"
sys.path.insert(0, str(SITE))

project = "Underfoot"
release = __version__
extensions = ["myst_parser", "equations", "searching", "wide_output"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 4
nitpicky = True
smartquotes = False  # so that a quoted key can be copied
lexers["csv"] = TextLexer()

html_theme = "furo"
html_title = "Underfoot"
html_favicon = "images/mark.svg"
html_static_path = ["site/static", "../node_modules/katex/dist/katex.min.css"]
html_css_files = ["katex.min.css", "manual.css"]
html_math_renderer = "katex"
html_show_copyright = False
html_show_sphinx = False
html_copy_source = False
html_use_index = False
html_search_scorer = str(SITE / "scorer.js")
html_show_search_summary = False  # excerpts are fetched, which fails in a site that is opened from disk
html_theme_options = {"light_css_variables": {"color-brand-primary": "#1f6aa5", "color-brand-content": "#1f6aa5"}}
