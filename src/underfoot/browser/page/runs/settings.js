// The few boxes and lists that stand for a command's options.

import { make } from "../../common/dom.js";
import { read, shown } from "../values.js";
import { settingsOf } from "./options.js";

/**
 * What the server says of the open project, from web/actions/suitability.py.
 * @typedef {object} Suitability
 * @property {Record<string, string>} reasons why a task does not apply, if it does not
 * @property {string[]} cases
 * @property {string | null} [serviceCase] the case that a new study starts with, if some are factored
 * @property {string[]} springCases
 * @property {string[]} layers
 * @property {{ key: string, path: import("../paths.js").Path }[]} inputs
 * @property {string[]} outputs
 */
/**
 * @typedef {object} Setting
 * @property {string} key
 * @property {string} label
 * @property {string} help
 * @property {string} [usual] what holds if it is left empty
 * @property {(lists: Suitability) => [value: string | number | boolean, text: string][]} [choices]
 */

/** @type {Record<string, Setting[]>} */
const SETTINGS = {
  springs: [
    {
      key: "case",
      label: "Case",
      help: "The springs hold for this combination alone.",
      usual: "The first",
      choices: ({ springCases }) => springCases.map((name) => [name, name]),
    },
    { key: "zones", label: "Zones", help: "Beams and rafts: how many moduli the zoned map may have.", usual: "4" },
  ],
  "element-tests": [
    {
      key: "layer",
      label: "Layer",
      help: "The sample is from its middle.",
      usual: "The top one",
      choices: ({ layers }) => layers.map((name, place) => [place + 1, `${place + 1}. ${name || "Layer"}`]),
    },
    { key: "pressure", label: "Confining pressure (kPa)", help: "Or with a unit, such as 2 ksf.", usual: "100" },
    { key: "strain", label: "Axial strain", help: "At the end of a triaxial test.", usual: "0.2" },
  ],
  centrifuge: [{ key: "g_level", label: "g-level", help: "At N g, the model is 1/N of full size." }],
  plan: [
    {
      key: "scaled",
      label: "Project",
      help: "It is scaled to its model, and gives a pile's size and stiffness.",
      usual: "None",
      choices: () => [[true, "The open project"]],
    },
  ],
  sweep: [{ key: "workers", label: "Processes", help: "On this machine.", usual: "One for each core" }],
  verify: [
    { key: "groups", label: "Groups of cases", help: "Such as raft* or pile*. All take some minutes.", usual: "All" },
  ],
};

/**
 * @param {import("../draft.js").Draft} draft
 * @param {Setting} setting
 * @param {Suitability} lists
 */
function control(draft, { key, usual = "", choices }, lists) {
  const held = draft.value[key];
  if (!choices) {
    const box = make("input", { value: shown(held), placeholder: usual, autocomplete: "off" });
    box.oninput = () => draft.set([key], read(box.value, { type: ["number", "string"] }), { run: key });
    return box;
  }
  const offered = choices(lists);
  if (held !== undefined && !offered.some(([value]) => value === held)) offered.push([held, shown(held)]);
  const options = offered.map(([value, text]) => make("option", { selected: value === held }, text));
  const list = make("select", {}, make("option", {}, usual), options);
  list.onchange = () => draft.set([key], offered[list.selectedIndex - 1]?.[0]);
  return list;
}

/** The label of an option, if the key is one. */
export function settingLabel(/** @type {string} */ task, /** @type {string} */ key) {
  return SETTINGS[task]?.find((setting) => setting.key === (key === "pattern" ? "groups" : key))?.label;
}

/**
 * @param {string} task
 * @param {Suitability} lists
 */
export function settingsForm(task, lists) {
  const fields = SETTINGS[task]?.map((setting) => {
    const box = control(settingsOf(task), setting, lists);
    box.id = `option-${setting.key}`;
    const help = make("p", { className: "help" }, setting.help);
    return make("div", {}, make("label", { for: box.id }, setting.label), box, help);
  });
  return fields && make("div", { className: "task-settings" }, fields);
}
