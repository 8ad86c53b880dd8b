"""Steps that the tests of the page's tables share."""

import tomllib

from web_builders import box, project_on

import underfoot
from underfoot.project.writing import as_toml

_OPEN = """async ([value, text, name]) => {
    const { project, tab } = await import("/page/work.js");
    project.open(value, text);
    tab.set(name);
}"""
_CLIPBOARD = """([type, text]) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true }));
    return clipboardData.getData("text/plain");
}"""


def raft(**keys):
    """A small raft, with any of its top-level keys replaced."""
    layers = [
        {"name": "Fill", "bottom": 2, "unit_weight": 18, "modulus": "10 MPa", "poisson": 0.3},
        {"name": "Sand", "bottom": 20, "unit_weight": 20, "modulus": "50 MPa", "poisson": 0.3},
    ]
    outline = [[0, 0], [10, 0], [10, 8], [0, 8]]
    columns = [
        {"name": f"C{n}", "case": "dead", "x": 2 * n, "y": 2, "size": 0.5, "vertical": 100 * n} for n in (1, 2, 3)
    ]
    return {
        "ground": {"layers": layers},
        "foundation": {"type": "raft", "outline": outline, "thickness": 0.6, "modulus": "30 GPa"},
        "loads": columns,
        "analysis": {"model": "layered"},
    } | keys


def show(page, project, tab):
    """Opens a project, or the text of one, at a tab."""
    value, text = (tomllib.loads(project), project) if isinstance(project, str) else (project, "")
    page.evaluate(_OPEN, [value, text, tab])


def sheet(page, key):
    return page.locator(f'[data-sheet="{key}"]')


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def paste(page, key, text):
    """As from another program, which gives plain text alone. With no key, it goes to the cursor."""
    if key:
        box(page, key).click()
    page.evaluate(_CLIPBOARD, ["paste", text])


def copied(page):
    return page.evaluate(_CLIPBOARD, ["copy", ""])


def selected(page):
    return page.evaluate("import('/page/work.js').then(({ selection }) => selection.value)")


def loaded(page, folder):
    """The page's project, as Underfoot reads it."""
    (file := folder / "page.toml").write_text(as_toml(project_on(page)), "utf-8")
    return underfoot.load(file)
