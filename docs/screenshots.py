"""Takes the pictures of the page, the viewer and the report. It needs Chromium and pdftoppm."""

import shutil
import subprocess
import tempfile
import threading
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, expect, sync_playwright

import underfoot
from underfoot.web.server import serving

IMAGES = Path(__file__).parent / "images"
EXAMPLE = Path(__file__).parents[1] / "examples" / "office-raft.toml"
REPORT_PAGES = (1, 2, 5)
GAP = 12  # pixels between them
SETTLING = 1000  # milliseconds for a drawing to be painted


def take(page: Page, name: str) -> None:
    page.wait_for_timeout(SETTLING)
    page.screenshot(path=IMAGES / name)


def of_page(page: Page) -> None:
    with serving(0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page.goto(f"http://{server.hosts[0]}")
        page.select_option("#examples", "raft")
        page.get_by_role("tab", name="Loads").click()
        page.click('[data-key="loads[3].vertical"]')
        expect(page.locator("#live")).to_have_attribute("data-state", "current", timeout=60_000)
        take(page, "page.png")
        server.shutdown()


def of_viewer(page: Page, folder: Path, result: underfoot.Result) -> None:
    result.view(folder / "viewer.html")
    page.goto((folder / "viewer.html").as_uri())
    page.get_by_role("tab", name="Contours").click()
    page.get_by_label("Quantity").select_option(label="Moment spanning along x (kN·m/m)")
    for key in "n" * 8:
        page.locator(".contours-plot").press(key)
    for key in ("Enter", "x"):
        page.locator(".contours-plot").press(key)
    page.locator(".contours-plot").blur()
    take(page, "viewer.png")


def of_report(page: Page, folder: Path, result: underfoot.Result) -> None:
    page.goto(result.write(folder).as_uri())
    page.pdf(path=folder / "report.pdf", prefer_css_page_size=True, print_background=True)
    subprocess.run(["pdftoppm", "-r", "64", "-png", folder / "report.pdf", folder / "leaf"], check=True)
    leaves = sorted(folder.glob("leaf-*.png"))
    shown = [Image.open(leaves[number - 1]) for number in REPORT_PAGES]
    width, height = shown[0].size
    spread = Image.new("RGB", (len(shown) * (width + GAP) + GAP, height + 2 * GAP), "#d9dee3")
    for place, leaf in enumerate(shown):
        spread.paste(leaf, (GAP + place * (width + GAP), GAP))
    spread.save(IMAGES / "report.png", optimize=True)


if __name__ == "__main__":
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        tab = browser.new_page(viewport={"width": 1366, "height": 700})
        office = underfoot.analyse(underfoot.load(EXAMPLE))
        of_page(tab)
        of_viewer(tab, Path(scratch), office)
        of_report(tab, Path(scratch), office)
