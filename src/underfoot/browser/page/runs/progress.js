// The bar of a run that is going on.

import { fill, make } from "../../common/dom.js";
import { titleOf } from "./catalogue.js";
import { cancel, running, runs } from "./jobs.js";

export function mountProgress(/** @type {HTMLElement} */ element) {
  const title = make("strong");
  const bar = make("progress", { max: 1, "aria-label": "Progress of the run" });
  const step = make("span", { role: "status" });
  fill(element, title, bar, step, make("button", { id: "cancel", onclick: cancel }, "Stop"));

  function draw() {
    const run = running();
    element.hidden = !run;
    title.textContent = run ? titleOf(run.task) : "";
    bar.value = run?.state.progress ?? 0;
    // Setting the same words again would have a screen reader repeat them.
    if (step.textContent !== (run?.state.step ?? "")) step.textContent = run?.state.step ?? "";
  }

  runs.listen(draw);
  draw();
}
