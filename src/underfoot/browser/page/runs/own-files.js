// The forms of a study and of a centrifuge plan, which the command line reads from files of their own.

import { make } from "../../common/dom.js";
import { download } from "../../common/saving.js";
import { mountCards } from "../forms/cards.js";
import { accepted, ask, uploads } from "../server.js";
import { fileName, notice } from "../work.js";
import { inputAdder, outputAdder, outputsOf } from "./adders.js";
import { measured, plan, settingsOf, study } from "./options.js";
import { mountStudyRows } from "./study-rows.js";

/** @import { Draft } from "../draft.js" */
/** @import { Table } from "../paths.js" */
/** @import { Suitability } from "./settings.js" */

const NOT_ASKED = ["format", "project"];

/** @type {Table | undefined} */
let starter;

/** Fetches the schemas when they are first needed, and says whether they are there. */
export async function loadForms() {
  if (starter) return true;
  const answer = await ask("task-forms");
  if (answer.refused) return accepted(answer);
  study.schema = answer.study;
  plan.schema = answer.plan;
  starter = answer.starter;
  return true;
}

/**
 * @param {string} label
 * @param {string} id that of its hidden input
 * @param {(file: { name: string, content: string }) => void} use
 */
function fileButton(label, id, use) {
  const picker = make("input", { id, type: "file", hidden: true });
  picker.onchange = async () => {
    const [file] = await uploads(picker.files ?? []);
    picker.value = "";
    if (file) use(file);
  };
  return [make("button", { onclick: () => picker.click() }, label), picker];
}

/**
 * @param {Draft} draft
 * @param {"study" | "plan"} noun
 * @param {() => void} redraw
 */
function openAndSave(draft, noun, redraw) {
  const open = fileButton(`Open ${noun}…`, `${noun}-toml`, async ({ name, content }) => {
    const answer = await ask("open", { name, content });
    if (!accepted(answer)) return;
    if ("foundation" in answer.project) return notice.set(`${name} is a project, and not a ${noun}.`);
    const { project: named, ...keys } = answer.project;
    draft.replace(keys, answer.text);
    if (noun === "plan") settingsOf("plan").set(["scaled"], named ? true : undefined);
    if (named) notice.set(`${name} names the project ${named}, which is not read. The open project takes its place.`);
    redraw();
  });
  const save = async () => {
    const named = noun === "study" || settingsOf("plan").value.scaled ? { project: fileName.value } : {};
    const answer = await ask("save", { text: draft.text, project: { ...named, ...draft.value } });
    if (accepted(answer)) download(`${noun}.toml`, answer.text);
  };
  return [...open, make("button", { onclick: save }, `Save ${noun}`)];
}

/**
 * @param {HTMLElement} element
 * @param {Draft} draft
 * @param {string[]} first the keys that lead the form
 * @param {string[]} [apart] those that have a form of their own
 */
function cards(element, draft, first, apart = []) {
  const names = new Set([...first, ...Object.keys(draft.schema.properties), ...Object.keys(draft.value)]);
  const asked = [...names].filter((name) => ![...NOT_ASKED, ...apart].includes(name));
  return mountCards(element.appendChild(make("div")), draft, asked);
}

/**
 * @param {HTMLElement} element
 * @param {Suitability} lists
 * @param {() => void} redraw
 * @returns {() => void} what ends it
 */
export function mountStudy(element, lists, redraw) {
  const outputs = outputsOf(lists).map(({ name }) => name);
  const { properties, $defs } = study.schema;
  properties.case.examples = lists.cases;
  $defs.Limit.properties.output.examples = outputs;
  $defs.Varied.properties.key.examples = lists.inputs.map(({ key }) => key);
  const files = make("span", { className: "tools task-files" }, openAndSave(study, "study", redraw));
  element.append(make("div", { className: "tools" }, inputAdder(lists), files), outputAdder(lists));
  const endRows = mountStudyRows(element.appendChild(make("div", { className: "cards" })), lists);
  const endCards = cards(element, study, ["method", "runs", "seed", "case", "outputs"], ["inputs", "limits"]);
  return () => {
    endRows();
    endCards();
  };
}

/**
 * @param {HTMLElement} element
 * @param {() => void} redraw
 * @returns {() => void} what ends it
 */
export function mountPlanForm(element, redraw) {
  const example = make("button", { onclick: () => plan.replace(starter ?? {}, "") }, "Fill in an example");
  const measurements = fileButton("Choose measurements…", "measurements-file", (file) => {
    measured.set(file);
    plan.set(["measurements", "file"], file.name);
  });
  const files = make("span", { className: "tools task-files" }, openAndSave(plan, "plan", redraw));
  element.append(make("div", { className: "tools" }, example, measurements, files));
  return cards(element, plan, []);
}
