"""From the last keystroke in a real browser to the new figure, against the same project through the command line."""

import os
import shutil
import statistics
import tempfile
import threading
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from timing import best_time, python_time, report

import underfoot
from underfoot.web.server import serving

# Each starter, with a key and the values that are typed into it.
EDITS = {
    "footing": ("foundation.length", ("3.15", "3.25", "3.35", "3.45", "3.55")),
    "raft": ("foundation.thickness", ("0.55", "0.65", "0.75", "0.85", "0.95")),
    "pile": ("foundation.length", ("18.5", "19.5", "20.5", "21.5", "22.5")),
}
KEYSTROKE = 180  # milliseconds, at which each half-typed value starts a run that the next overtakes
WARMING = 8000  # milliseconds, for which a user looks at a project before changing it
WATCH = """() => {
    const strip = document.getElementById("live");
    document.addEventListener("input", () => { window.typedAt = performance.now(); }, true);
    const note = () => { window.shownAt = performance.now(); };
    new MutationObserver((changes) => {
        if (strip.dataset.state === "current" && changes.some(({ oldValue }) => oldValue !== "current")) note();
    }).observe(strip, { attributeFilter: ["data-state"], attributeOldValue: true });
}"""


def _seconds_to_follow(page: Page, key: str, text: str) -> float:
    box = page.locator(f'[data-key="{key}"]')
    box.select_text()
    box.press_sequentially(text, delay=KEYSTROKE)
    page.wait_for_selector('#live[data-state="current"]')
    return page.evaluate("(shownAt - typedAt) / 1000")


def _command_line(kind: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder) / "project.toml").write_text(underfoot.starter(kind), "utf-8")
        return best_time(lambda: python_time("-m", "underfoot", "run", file), repeats=1)


def main() -> None:
    with serving(0) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 700})
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"http://{server.hosts[0]}")
        page.evaluate(WATCH)
        for kind, (key, texts) in EDITS.items():
            page.select_option("#examples", kind)
            page.wait_for_timeout(WARMING)
            page.locator("#tabs").get_by_role("tab", name="Foundation").click()
            times = [_seconds_to_follow(page, key, text) for text in texts]
            live, whole = statistics.median(times), _command_line(kind)
            detail = f"{live:.2f} s (at worst {max(times):.2f} s) and {whole:.1f} s"
            report(f"An edit of the {kind} over its run on the command line", live / whole, detail, at_most=0.25)
        server.shutdown()


if __name__ == "__main__":
    main()
