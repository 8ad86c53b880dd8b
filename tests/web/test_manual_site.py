"""The manual as a site, opened from disk."""

import subprocess
import sys
from urllib.parse import quote

import pytest
from builders import ROOT
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

FIRST_HITS = {
    "how long will the clay take to settle": "how-to/consolidation",
    "cv": "how-to/consolidation",
    "export to Excel": "reference/results",
    "import AGS file": "how-to/site-data",
    "modulus of subgrade reaction": "how-to/compare-and-springs",
    "negative skin friction": "how-to/design-piles",
    "springs for ETABS": "how-to/compare-and-springs",
    "load combinations": "methods/combinations",
    "imperial units": "reference/project-file",
}
SCROLLING = "blocks => blocks.filter((block) => block.scrollWidth > block.clientWidth).length"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pytest.importorskip("sphinx")
    if not (ROOT / "node_modules" / "katex").exists():
        pytest.skip("needs npm ci")
    folder = tmp_path_factory.mktemp("manual")
    subprocess.run([sys.executable, "-m", "sphinx", "--quiet", ROOT / "docs", folder], check=True)
    return folder.as_uri()


def test_an_engineers_words_find_the_page_first_with_its_opening(tab, site):
    for query, page in FIRST_HITS.items():
        tab.goto(f"{site}/search.html?q={quote(query)}")
        expect(tab.locator(".search-summary")).to_contain_text("Search finished")
        first = tab.locator("ul.search li").first
        assert first.locator("a").get_attribute("href") == f"{page}.html", query
        assert len(first.locator("> span").inner_text().split()) > 10


def test_long_lines_of_code_wrap(tab, site):
    tab.goto(f"{site}/how-to/design-piles.html")
    assert tab.locator("article pre").count()
    assert tab.locator("article pre").evaluate_all(SCROLLING) == 0
