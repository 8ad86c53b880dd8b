// The few boxes and lists that stand for a command's options.

import { fill, make } from "../../common/dom.js";
import { capitalised } from "../../common/words.js";
import { field } from "../forms/field.js";
import { choiceLabel } from "../forms/fields.js";
import { toShow, toStore, unitOf, unitSign } from "../forms/quantities.js";
import { read, shown } from "../values.js";
import { project } from "../work.js";
import { settingsOf } from "./options.js";

/**
 * What the server says of the open project, from web/actions/suitability.py.
 * @typedef {object} Suitability
 * @property {Record<string, string>} reasons why a task does not apply, if it does not
 * @property {string[]} cases
 * @property {string | null} [serviceCase] the case that a new study starts with, if some are factored
 * @property {string[]} springCases
 * @property {string[]} separableCases
 * @property {string[]} models
 * @property {string[]} layers
 * @property {{ key: string, path: import("../paths.js").Path, kind: string }[]} inputs
 * @property {{ name: string, label?: string, kind?: string }[]} outputs
 * @property {Record<string, [stored: string, shown: string]>} units by the kind of quantity
 */
/**
 * @typedef {object} Setting
 * @property {string} key
 * @property {string} label
 * @property {string} help
 * @property {string} [usual] what holds if it is left empty
 * @property {(lists: Suitability) => [value: string | number | boolean, text: string][]} [choices]
 * @property {boolean} [several] any number of the choices may be ticked
 * @property {import("../draft.js").Schema} [schema] that of a quantity
 */

/** @type {Record<string, Setting[]>} */
const SETTINGS = {
  compare: [
    {
      key: "cases",
      label: "Combinations",
      help: "With none ticked, all are run. If you tick any, no design checks are made.",
      several: true,
      choices: ({ separableCases }) => separableCases.map((name) => [name, name]),
    },
    {
      key: "models",
      label: "Ground models",
      help: "With none ticked, all are run. The others are measured against the first that runs.",
      several: true,
      choices: ({ models }) => models.map((name) => [name, name.includes("(") ? capitalised(name) : choiceLabel(name)]),
    },
  ],
  springs: [
    {
      key: "case",
      label: "Case",
      help: "The springs hold for this combination alone.",
      usual: "Most settlement in service",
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
    {
      key: "pressure",
      label: "Confining pressure",
      help: "Effective, at the start of each test.",
      usual: "100 kPa",
      schema: { "x-unit": "kPa", "x-kind": "pressure" },
    },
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
function control(draft, { key, label, usual = "", choices, several, schema = {} }, lists) {
  const held = draft.value[key];
  if (!choices) {
    const measured = { path: [key], schema };
    const box = make("input", { value: shown(toShow(measured, held)), placeholder: usual, autocomplete: "off" });
    box.oninput = () =>
      draft.set([key], toStore(measured, read(box.value, { type: ["number", "string"] })), { run: key });
    return box;
  }
  const offered = choices(lists);
  const chosen = [held ?? []].flat();
  for (const own of chosen) if (!offered.some(([value]) => value === own)) offered.push([own, shown(own)]);
  if (several) {
    const boxes = offered.map(([value]) => make("input", { type: "checkbox", checked: chosen.includes(value) }));
    const onchange = () => {
      const ticked = offered.filter((_, place) => boxes[place].checked).map(([value]) => value);
      draft.set([key], ticked.length ? ticked : undefined);
    };
    const ticks = offered.map(([, text], place) => make("label", {}, boxes[place], text));
    const none = !ticks.length && "This project needs them all.";
    return make("div", { className: "task-ticks", role: "group", "aria-label": label, onchange }, ticks, none);
  }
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
    const unit = make("span", { className: "unit" });
    const sign = () => {
      const measured = { path: [setting.key], schema: setting.schema ?? {} };
      if (box instanceof HTMLInputElement && unitOf(measured)) unit.textContent = unitSign(measured, box.value);
    };
    sign();
    return make("div", { oninput: sign }, make("label", { for: box.id }, setting.label, unit), box, help);
  });
  return fields && make("div", { className: "task-settings" }, fields);
}

/**
 * The material law of the layer that is to be tested, which the Ground tab offers only to models that use it.
 * @param {HTMLElement} element
 * @param {Suitability} lists
 * @returns {() => void} what ends it
 */
export function mountMaterial(element, { layers }) {
  const settings = settingsOf("element-tests");
  const description =
    "It is kept in the project, and takes its strength from the layer. An elastic sample never fails.";
  const schema = { ...project.schema.$defs.MaterialLaw.properties.law, default: "elastic", description };
  /** @type {import("../forms/controls.js").Part | undefined} */
  let law;
  const draw = () => {
    const place = (settings.value.layer ?? 1) - 1;
    law = place in layers ? field(project, ["ground", "layers", place, "material", "law"], schema) : undefined;
    fill(element, law?.element);
    law?.update();
  };
  draw();
  const endings = [
    settings.changed.listen(draw),
    ...[project.changed, project.faults].map((signal) => signal.listen(() => law?.update())),
  ];
  return () => {
    for (const end of endings) end();
  };
}
