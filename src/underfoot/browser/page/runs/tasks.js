// The Tasks tab: a list of the commands, and the purpose and the form of the one that is chosen.

import { fill, make } from "../../common/dom.js";
import { Signal } from "../../common/signal.js";
import { mountCards } from "../forms/cards.js";
import { faultText, saidOf } from "../forms/fields.js";
import { ask } from "../server.js";
import { project, tab } from "../work.js";
import { outputsOf, parameterAdder } from "./adders.js";
import { TASKS } from "./catalogue.js";
import { chosenTask, fullReport, lastOf, runs } from "./jobs.js";
import { input } from "./latest.js";
import { draftsOf } from "./options.js";
import { loadForms, mountPlanForm, mountStudy } from "./own-files.js";
import { mountMaterial, settingLabel, settingsForm } from "./settings.js";

/** @import { Fault } from "../draft.js" */
/** @import { Suitability } from "./settings.js" */

const IN_PROJECT = ["fit", "capacity"]; // tasks whose form is the project's table of the same name
const MOST_FAULTS = 8;
/** @type {Suitability} */
const UNKNOWN = {
  reasons: {},
  cases: [],
  springCases: [],
  separableCases: [],
  models: [],
  layers: [],
  inputs: [],
  outputs: [],
  units: {},
};

/** The task whose form shows. */
export const chosenForm = new Signal(TASKS[0].name);

const suitability = new Signal(UNKNOWN);
let asked = "";
let isAsking = false;

/** Asks what suits the project, while the tab shows. */
async function enquire() {
  if (tab.value !== "Tasks" || isAsking || asked === input.value) return;
  isAsking = true;
  asked = input.value;
  const [answer] = await Promise.all([ask("tasks", { project: project.value }), loadForms()]);
  isAsking = false;
  if (asked === input.value) suitability.set(answer.refused ? UNKNOWN : /** @type {Suitability} */ (answer));
  else enquire();
}

function taskList() {
  const buttons = TASKS.map(({ name, title }) => {
    const mark = make("span", { className: "unit" }, "does not apply");
    const button = make("button", { "data-task": name, onclick: () => chosenForm.set(name) }, title, mark);
    const update = () => {
      button.ariaCurrent = String(name === chosenForm.value);
      mark.hidden = !suitability.value.reasons[name];
    };
    for (const signal of [chosenForm, suitability]) signal.listen(update);
    update();
    return button;
  });
  const items = TASKS.flatMap(({ group }, place) => [
    group !== TASKS[place - 1]?.group && make("h3", {}, group),
    buttons[place],
  ]);
  const full = make("input", { id: "full-report", type: "checkbox", onchange: () => fullReport.set(full.checked) });
  const help = make("p", { className: "help" }, "Every case, and long tables whole, for Run and for each task.");
  const option = make("div", { className: "task-full" }, make("label", {}, full, "Full report"), help);
  return make("nav", { className: "task-list", "aria-label": "Tasks" }, items, option);
}

/** What stands in the way of a task, in words. */
function obstacles(/** @type {string} */ name) {
  const draft = draftsOf(name).at(-1) ?? project;
  const worded = (/** @type {Fault} */ fault) => {
    const label = settingLabel(name, fault.key);
    if (label) return saidOf(label, fault.message);
    return faultText(Object.hasOwn(draft.schema.properties ?? {}, fault.key.split(/[.[]/)[0]) ? draft : project, fault);
  };
  const isAlone = TASKS.find((task) => task.name === name)?.alone;
  const ofProject = isAlone ? [] : project.faults.value.map((fault) => faultText(project, fault));
  return [...draft.faults.value.map(worded), ...ofProject].slice(0, MOST_FAULTS);
}

/**
 * @param {HTMLElement} element
 * @param {(task: string) => void} start
 */
export function mountTasks(element, start) {
  const title = make("h2");
  const purpose = make("p");
  const reason = make("p", { id: "task-reason" });
  const faults = make("ul", { id: "task-faults", "aria-live": "polite" });
  const form = make("div", { className: "task-form" });
  const go = make("button", { id: "run-task", className: "primary", onclick: () => start(chosenForm.value) });
  const see = make("button", {}, "See its last result");
  see.onclick = () => {
    chosenTask.set(chosenForm.value);
    tab.set("Results");
  };
  const parameters = parameterAdder();
  suitability.listen(parameters.update);
  let drawn = "";
  let endForm = () => {};

  function drawForm(/** @type {string} */ name, afresh = false) {
    const { reasons, ...lists } = suitability.value;
    const isOwn = IN_PROJECT.includes(name);
    // A table that the project has is never hidden.
    const isHidden = Boolean(reasons[name]) && !(isOwn && name in project.value);
    const isReady = draftsOf(name).length === 1 || Boolean(draftsOf(name)[1].schema.properties);
    const about = JSON.stringify([
      name,
      isHidden,
      isReady,
      isOwn || lists,
      project.value.report?.units,
      name === "sweep" && outputsOf(suitability.value),
    ]);
    if (about === drawn && !afresh) return;
    drawn = about;
    endForm();
    endForm = () => {};
    fill(form);
    if (isHidden || !isReady) return;
    const redraw = () => drawForm(name, true);
    if (name === "fit") form.append(parameters.element);
    if (isOwn) endForm = mountCards(form.appendChild(make("div")), project, [name]);
    if (name === "sweep") endForm = mountStudy(form, suitability.value, redraw);
    if (name === "plan") endForm = mountPlanForm(form, redraw);
    // A study's one option matters less than the study.
    const settings = settingsForm(name, suitability.value);
    form[name === "sweep" ? "append" : "prepend"](settings ?? "");
    if (name !== "element-tests") return;
    const material = make("div", { className: "cards" });
    settings?.firstElementChild?.after(material);
    endForm = mountMaterial(material, suitability.value);
  }

  function draw() {
    const task = TASKS.find(({ name }) => name === chosenForm.value);
    if (tab.value !== "Tasks" || !task) return;
    const why = suitability.value.reasons[task.name];
    title.textContent = task.title;
    purpose.textContent = task.purpose;
    reason.textContent = why ? `It does not apply to this project. ${why}` : "";
    reason.hidden = !why;
    go.textContent = task.verb;
    go.disabled = Boolean(why);
    see.hidden = !lastOf(task.name);
    fill(faults, ...obstacles(task.name).map((text) => make("li", {}, text)));
    drawForm(task.name);
  }

  const head = make("div", { className: "task-head" }, make("div", {}, title, purpose), see, go);
  fill(element, taskList(), make("div", { className: "task-panel" }, head, reason, faults, form));
  project.changed.listen(({ opened }) => {
    if (!opened) return;
    asked = "";
    drawn = "";
    suitability.set(UNKNOWN);
  });
  tab.listen(() => {
    // Someone who follows a fault here must find its field.
    const faulty = IN_PROJECT.find((name) => project.faults.value.some(({ key }) => key.split(/[.[]/)[0] === name));
    if (faulty) chosenForm.set(faulty);
  });
  const optionFaults = TASKS.flatMap(({ name }) => draftsOf(name).map((draft) => draft.faults));
  for (const signal of [tab, chosenForm, suitability, runs, project.faults, ...optionFaults]) signal.listen(draw);
  for (const signal of [tab, input]) signal.listen(enquire);
}
