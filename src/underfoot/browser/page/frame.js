// The tabs, and what each of them shows in the two halves of the page.

import { byId } from "../common/dom.js";
import { drawTabs } from "../common/tabs.js";
import { mountCards } from "./forms/cards.js";
import { isStillToGive } from "./forms/messages.js";
import { allFields } from "./forms/uses.js";
import { keysOn, tabNames, tabOf } from "./homes.js";
import { get } from "./paths.js";
import { notice, project, tab } from "./work.js";

const WHOLE_PAGE = ["Tasks", "Results"];
const SEEN_IN_SECTION = ["pile", "caisson", "reinforced-bed"];

/** @type {Map<string, string>} the drawing that the user chose for a tab */
const chosenViews = new Map();
let form = { keys: "", end: () => {} };
let drawnTabs = "";

function showTabs() {
  const tabs = tabNames().map((name) => {
    const faults = project.faults.value.filter(({ key }) => key && tabOf(key) === name);
    const calm = faults.every((fault) => isStillToGive(project, fault));
    return { name, badge: faults.length ? String(faults.length) : undefined, calm };
  });
  // A tab that is replaced between the press and the release of a click would lose that click.
  const state = JSON.stringify([tabs, tab.value]);
  if (state === drawnTabs) return;
  drawnTabs = state;
  drawTabs(byId("tabs"), tabs, tab.value, (name) => tab.set(name));
  for (const [place, { calm }] of tabs.entries()) byId("tabs").children[place].classList.toggle("calm", calm);
}

function showView() {
  const inSection = tab.value === "Ground" || SEEN_IN_SECTION.includes(project.value.foundation?.type);
  const view = chosenViews.get(tab.value) ?? (inSection ? "section" : "plan");
  for (const name of ["plan", "section"]) {
    byId(name).hidden = name !== view;
    byId(`show-${name}`).ariaPressed = String(name === view);
  }
}

function showForm(/** @type {boolean} */ afresh) {
  const names = WHOLE_PAGE.includes(tab.value) ? [] : keysOn(tab.value);
  const keys = JSON.stringify(names);
  if (keys === form.keys && !afresh) return;
  form.end();
  form = { keys, end: mountCards(byId("form"), project, names) };
  byId("form").scrollTop = 0;
}

function show(opened = false) {
  for (const button of document.querySelectorAll(".needs-project")) {
    if (opened || !project.isOpen) button.toggleAttribute("disabled", !project.isOpen);
  }
  byId("undo").toggleAttribute("disabled", !project.canUndo);
  byId("redo").toggleAttribute("disabled", !project.canRedo);
  if (!project.isOpen) return;
  if (opened) chosenViews.clear();
  if (!tabNames().includes(tab.value)) tab.set("Ground");
  const whole = WHOLE_PAGE.includes(tab.value);
  byId("welcome").hidden = true;
  byId("work").hidden = false;
  byId("input").hidden = whole;
  byId("views").hidden = whole;
  byId("all-fields-switch").hidden = tab.value === "Results";
  byId("tasks").hidden = tab.value !== "Tasks";
  byId("results").hidden = tab.value !== "Results";
  showTabs();
  showView();
  showForm(opened);
}

/** Undoes or redoes. From a tab that shows nothing of the project, it turns to what has changed. */
export function travel(/** @type {"undo" | "redo"} */ way) {
  const before = project.value;
  project[way]();
  const keys = Object.keys({ ...before, ...project.value });
  const changed = keys.find((key) => JSON.stringify(get(before, [key])) !== JSON.stringify(get(project.value, [key])));
  if (changed && WHOLE_PAGE.includes(tab.value)) tab.set(tabOf(changed));
}

export function mountFrame() {
  for (const name of ["plan", "section"]) {
    byId(`show-${name}`).onclick = () => {
      chosenViews.set(tab.value, name);
      showView();
    };
  }
  const all = /** @type {HTMLInputElement} */ (byId("all-fields"));
  all.checked = false;
  all.onchange = () => allFields.set(all.checked);
  byId("dismiss").onclick = () => notice.set("");
  notice.listen((text) => Object.assign(byId("notice"), { textContent: text, hidden: !text }));
  project.changed.listen(({ opened }) => show(opened));
  project.faults.listen(showTabs);
  allFields.listen(() => show());
  tab.listen(() => show());
  show();
}
