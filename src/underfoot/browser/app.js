// Starts the page.

import { byId, make } from "./common/dom.js";
import { drawTabs } from "./common/tabs.js";
import { mountOpening } from "./page/ground/opening.js";
import { mountSection } from "./page/ground/section.js";
import { mountPlan } from "./page/plan/plan.js";
import { mountRuns } from "./page/runs/runs.js";
import { ask, start } from "./page/server.js";
import { checked, notice, project, tab } from "./page/work.js";

const TABS = ["Ground", "Foundation", "Loads", "Analysis", "Design", "Tasks", "Results"];

function show() {
  const open = Object.keys(project.value).length > 0;
  byId("welcome").hidden = open;
  byId("work").hidden = !open;
  byId("input").hidden = ["Tasks", "Results"].includes(tab.value);
  byId("tasks").hidden = tab.value !== "Tasks";
  byId("results").hidden = tab.value !== "Results";
  byId("plan").hidden = tab.value === "Ground";
  byId("section").hidden = tab.value !== "Ground";
  drawTabs(
    byId("tabs"),
    TABS.map((name) => ({ name })),
    tab.value,
    (name) => tab.set(name),
  );
}

async function check() {
  const { faults, warnings = [], shapes = {} } = await ask("check", { project: project.value, images: false });
  project.faults.set(faults);
  checked.set({ warnings, shapes });
  byId("verdict").textContent = faults.length ? JSON.stringify(faults) : "Ready to run";
}

project.schema = start.schema;
const examples = /** @type {HTMLSelectElement} */ (byId("examples"));
examples.append(...start.examples.map((/** @type {string} */ kind) => make("option", { value: kind }, kind)));
examples.onchange = async () => {
  const answer = await ask("example", { kind: examples.value });
  project.open(answer.project, answer.text);
};
byId("cards").append(make("button", {}, "Example"));
byId("undo").onclick = () => project.undo();
byId("redo").onclick = () => project.redo();
notice.listen((text) => Object.assign(byId("notice"), { textContent: text, hidden: !text }));
project.changed.listen(show);
project.changed.listen(check);
tab.listen(show);
mountPlan(byId("plan"));
mountSection(byId("section"));
mountOpening();
mountRuns();
show();
