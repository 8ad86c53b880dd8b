"""What the Contours view takes to answer, in Chromium with no graphics card, on a fine raft over a coarse one.

python benchmarks/viewer.py [RESULT.json] takes a stored raft for the fine one, in place of solving 100,000 nodes.
"""

import os
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright
from raft_scale import raft
from timing import report

import underfoot
from underfoot.report.viewer.single_file import viewer_html
from underfoot.results.record import Record

LAPTOP = {"width": 1366, "height": 700}
# The most that each may grow. All but a change of quantity follow the square root of the nodes, or do not grow.
TARGETS = {"Pan": 4, "Zoom": 4, "Pointer": 2, "Cut": 4, "Change of quantity": 16}

# Each time is that of an event and of the frame that follows it, with its layout and its pixels, in milliseconds.
MEASURE = """async () => {
  const frame = () => new Promise(requestAnimationFrame);
  const plot = document.querySelector(".contours-plot");
  const timed = async (act) => {
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    let began;
    requestAnimationFrame(() => { began = performance.now(); });
    const start = performance.now();
    act();
    const handled = performance.now() - start;
    await frame();
    plot.getBoundingClientRect();
    for (const canvas of document.querySelectorAll(".contours-sheet canvas")) {
      canvas.getContext("2d").getImageData(0, 0, 1, 1);
    }
    return handled + performance.now() - began;
  };
  const repeated = async (count, act) => {
    const times = [];
    for (let step = 0; step < count; step++) times.push(await timed(() => act(step)));
    return times;
  };
  const at = (across, down, more) => {
    const box = plot.getBoundingClientRect();
    return { bubbles: true, clientX: box.x + box.width / 2 + across, clientY: box.y + box.height / 2 + down, ...more };
  };
  const point = (type, ...place) => plot.dispatchEvent(new PointerEvent(type, at(...place)));
  const dragged = async (from, to) => {
    point("pointerdown", ...from);
    const times = await repeated(30, (step) => point("pointermove", ...to(step), { buttons: 1 }));
    point("pointerup", 0, 0);
    return times;
  };
  const key = (key) => plot.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const list = document.querySelector('.contours [aria-label="Quantity"]');
  const choose = (place) => {
    list.selectedIndex = place;
    list.dispatchEvent(new Event("change"));
  };
  const times = {};
  times["Change of quantity"] = await repeated(list.firstChild.children.length - 1, (step) => choose(step + 1));
  choose([...list.options].findIndex(({ value }) => value === "raft.moment_x"));
  times.Pointer = await repeated(30, (step) => point("pointermove", 7 * step - 100, 3 * step));
  times.Pan = await dragged([0, 0], (step) => [5 + step, step]);
  const wheel = (step) => plot.dispatchEvent(new WheelEvent("wheel", at(0, 0, { deltaY: step < 15 ? -50 : 50 })));
  times.Zoom = await repeated(30, wheel);
  key("f");
  key("c");
  await repeated(3, () => {});
  times.Cut = await dragged([-200, 90], (step) => [200, -2 * step]);
  return times;
}"""


def measured(browser: Browser, result: Record) -> dict[str, list[float]]:
    with tempfile.TemporaryDirectory() as folder, browser.new_page(viewport=LAPTOP) as tab:
        file = Path(folder) / "viewer.html"
        file.write_text(viewer_html(result), "utf-8")
        tab.goto(file.as_uri())
        tab.get_by_role("tab", name="Contours").click()
        return tab.evaluate(MEASURE)


def main() -> None:
    fine = underfoot.load_result(sys.argv[1]) if sys.argv[1:] else underfoot.analyse(raft(100_000))
    coarse = underfoot.analyse(raft(6_000))
    with sync_playwright() as playwright:
        program = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
        large, small = (measured(browser, result) for result in (fine, coarse))
    nodes = f"{fine.parameters['nodes']:.0f} and {coarse.parameters['nodes']:.0f} nodes"
    for name, target in TARGETS.items():
        slow, quick = (statistics.median(times[name]) for times in (large, small))
        detail = f"{slow:.1f} and {quick:.1f} ms at {nodes}; the worst took {max(large[name]):.0f} ms"
        report(f"{name}, fine over coarse", slow / quick, detail, at_most=target)


if __name__ == "__main__":
    main()
