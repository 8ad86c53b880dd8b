// Lists from which a study's inputs and outputs, and a fit's parameters, are chosen, so that no key need be typed.

import { fill, make } from "../../common/dom.js";
import { labelOf, placeOf } from "../forms/fields.js";
import { get } from "../paths.js";
import { project } from "../work.js";
import { latest } from "./latest.js";
import { study } from "./options.js";

/** @import { Draft } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/** @import { Suitability } from "./settings.js" */
/** @typedef {[value: string, text: string]} Choice */

export const FACTORS = [0.8, 1, 1.2]; // on an input that has just been added
const FITTED = ["ground", "foundation"];
/** @type {Choice[]} */
const ON_EVERY_LAYER = [
  ["stiffness", "Stiffness of every layer"],
  ["cv", "Coefficient of consolidation of every layer"],
];

/**
 * A list, with buttons that act on what is chosen in it.
 * @param {string} id
 * @param {string} label
 * @param {Record<string, (value: string) => void>} actions by the words on their buttons
 */
function adder(id, label, actions) {
  const list = make("select", { id, "aria-label": label });
  const buttons = Object.entries(actions).map(([text, act]) =>
    make("button", { onclick: () => list.value && act(list.value) }, text),
  );
  const offer = (/** @type {Choice[]} */ choices) => {
    // A stiffness is what is most often varied or fitted.
    const chosen = list.value || choices.find(([value]) => /(^stiffness|\.modulus)$/.test(value))?.[0];
    fill(list, ...choices.map(([value, text]) => make("option", { value, selected: value === chosen }, text)));
  };
  return { element: make("div", { className: "tools task-adder" }, list, buttons), offer };
}

/**
 * Adds to a list. A name that it has already is not added again.
 * @param {Draft} draft
 * @param {Path} path
 * @param {unknown} entry
 */
function append(draft, path, entry) {
  const held = [get(draft.value, path) ?? []].flat();
  if (!held.includes(entry)) draft.set(path, [...held, entry]);
}

/** @returns {Choice[]} */
function labelled(/** @type {Suitability["inputs"]} */ inputs) {
  return inputs.map(({ key, path }) => [key, placeOf(project, path)]);
}

export function inputAdder(/** @type {Suitability} */ { inputs, serviceCase }) {
  const vary = (/** @type {string} */ key) => {
    // With no case, a new study would report its settlements under factored loads.
    if (serviceCase && !study.value.inputs?.length && !study.value.case) study.set(["case"], serviceCase);
    const isModel = key === "analysis.model";
    const values = isModel ? { values: [project.value.analysis?.model] } : { scale: true, values: [...FACTORS] };
    append(study, ["inputs"], { key, ...values });
  };
  const { element, offer } = adder("study-input", "Input to vary", { "Vary this input": vary });
  offer(labelled(inputs));
  return element;
}

/**
 * The values of the latest result or, without one, the main values of this kind of foundation.
 * @returns {{ name: string, label: string, kind?: string }[]}
 */
export function outputsOf(/** @type {Suitability} */ { outputs }) {
  const result = latest.value?.result;
  const summary = result?.cases.find(({ status }) => status === "solved")?.summary;
  if (!result || !summary)
    return outputs.map(({ name, label, kind }) => ({ name, label: label ?? labelOf([name]), kind }));
  return Object.keys(summary).map((name) => ({
    name,
    label: result.quantities[name].label,
    kind: result.quantities[name].kind,
  }));
}

export function outputAdder(/** @type {Suitability} */ lists) {
  const { element, offer } = adder("study-output", "Output", {
    "Chart this output": (name) => append(study, ["outputs"], name),
    "Set a limit on it": (output) => append(study, ["limits"], { output }),
  });
  offer(outputsOf(lists).map(({ name, label }) => [name, label]));
  return element;
}

export function parameterAdder() {
  const fit = (/** @type {string} */ key) => append(project, ["fit", "parameters"], key);
  const { element, offer } = adder("fit-input", "Input to fit", { "Fit this input": fit });
  const update = (/** @type {Suitability} */ { inputs }) => {
    const own = labelled(inputs.filter(({ path }) => FITTED.includes(String(path[0]))));
    offer(project.value.foundation?.type === "pile" ? own : [...ON_EVERY_LAYER, ...own]);
  };
  return { element, update };
}
