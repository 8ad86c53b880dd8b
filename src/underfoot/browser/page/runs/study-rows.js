// A study's inputs and limits. Each has a unit of its own, so each is a row of fields, and not a row of a sheet.

import { make } from "../../common/dom.js";
import { field, messages } from "../forms/field.js";
import { allFields, placeOf } from "../forms/fields.js";
import { arrange } from "../forms/group.js";
import { isBare, unitIn } from "../forms/lists.js";
import { unitOf } from "../forms/quantities.js";
import { spelling } from "../forms/schemas.js";
import { undoByKey } from "../keys.js";
import { get, isTable, keyOf, set } from "../paths.js";
import { shown } from "../values.js";
import { project } from "../work.js";
import { FACTORS, outputsOf } from "./adders.js";
import { study } from "./options.js";

/** @import { Schema } from "../draft.js" */
/** @import { Part } from "../forms/controls.js" */
/** @import { Path, Table } from "../paths.js" */
/** @import { Suitability } from "./settings.js" */
/** @typedef {{ title: string, note: string, fields: Record<string, Schema> }} Layout */

const AMOUNTS = ["mean", "deviation", "least", "mode", "most"];
const OF_DISTRIBUTIONS = {
  normal: ["mean", "deviation", "least", "most"],
  lognormal: ["mean", "deviation", "least", "most"],
  uniform: ["least", "most"],
  triangular: ["least", "mode", "most"],
};
const ONE = { type: ["number", "string"], "x-unit": "" };
const NO_UNIT = "Write each unit. A bare number is in kN, m and kPa.";
const UNIT_ON_FACTOR = "Factors take no unit: set Scale to No to give the values themselves.";

/** The schemas of some keys, and of any others that the row has. */
function fieldsOf(/** @type {Table} */ row, /** @type {string[]} */ names, /** @type {Schema} */ known) {
  const all = new Set([...names, ...Object.keys(allFields.value ? known : {}), ...Object.keys(row)]);
  return Object.fromEntries([...all].map((name) => [name, get(known, [name]) ?? {}]));
}

/** An input is given in the unit in which the project has it. @returns {Schema} */
function measureOf(/** @type {Suitability["inputs"][0]} */ { path, kind }, /** @type {Suitability} */ { units }) {
  const schema = { ...ONE, "x-unit": units[kind][0], "x-kind": kind };
  const typed = schema["x-unit"] && unitIn([get(project.value, path)].flat()[0]);
  return { ...schema, "x-shown": typed || unitOf({ path, schema }) };
}

/** @returns {Layout} */
function inputLayout(/** @type {Table} */ row, /** @type {Suitability} */ lists) {
  const input = lists.inputs.find(({ key }) => key === [row.key].flat().join());
  const isScaled = String(row.scale) === "true";
  const measure = input && !isScaled ? measureOf(input, lists) : ONE;
  const known = { ...study.schema.$defs.Varied.properties };
  for (const name of AMOUNTS) known[name] = { ...measure, description: "" };
  const description = isScaled ? "Factors, such as 0.8, 1, 1.2." : "Put a comma and a space between them.";
  known.values = { ...measure, type: ["array", "string"], description };
  known.scale = { ...known.scale, description: "Yes: the values multiply the project's own." };
  const amounts = get(OF_DISTRIBUTIONS, [spelling(row.distribution)]) ?? [];
  const fields = fieldsOf(row, [...(input ? [] : ["key"]), "scale", "values", "distribution", ...amounts], known);
  if (input && !allFields.value) delete fields.key;
  const hasUnit = ["values", ...AMOUNTS].some((name) =>
    [row[name]].flat(2).some((value) => !["", "%"].includes(unitIn(value))),
  );
  const held = input && get(project.value, input.path);
  const unit = input && [held].flat().every(isBare) ? ` ${lists.units[input.kind][0]}`.trimEnd() : "";
  const note = input ? `The project has ${shown(held)}${unit}.` : isScaled ? "" : NO_UNIT;
  const title = input ? placeOf(project, input.path) : shown(row.key);
  return { title: `Vary: ${title}`, note: isScaled && hasUnit ? UNIT_ON_FACTOR : note, fields };
}

/** A limit is given in the unit in which its output is reported. @returns {Layout} */
function limitLayout(/** @type {Table} */ row, /** @type {Suitability} */ lists) {
  const output = outputsOf(lists).find(({ name }) => name === row.output);
  const units = get(lists.units, [output?.kind ?? ""]);
  const measure = { ...ONE, "x-unit": units?.[0] ?? "", "x-shown": units?.[1], description: "" };
  const known = { ...study.schema.$defs.Limit.properties, most: measure, least: measure };
  const fields = fieldsOf(row, [...(output ? [] : ["output"]), "most", "least"], known);
  if (output && !allFields.value) delete fields.output;
  return { title: `Limit: ${output?.label ?? shown(row.output)}`, note: units ? "" : NO_UNIT, fields };
}

/** Factors must not pass for values, nor values for factors. Numbers that have a unit cannot, and so stay. */
function setScale(/** @type {Path} */ path, /** @type {unknown} */ scale) {
  study.edit((whole) => {
    const row = get(whole, path);
    const isChange = (String(row.scale) === "true") !== (scale === true);
    set(row, ["scale"], scale);
    if (!isChange) return;
    for (const name of ["values", ...AMOUNTS]) if ([row[name]].flat(2).every(isBare)) delete row[name];
    if (scale && !row.distribution) row.values ??= [...FACTORS];
  });
}

/** @returns {Part} */
function rowCard(/** @type {[string, number]} */ path, /** @type {Suitability} */ lists) {
  const [list, place] = path;
  const title = make("h2");
  const note = make("p", { className: "help" });
  const onclick = () => {
    const others = study.value[list].toSpliced(place, 1);
    study.set([list], others.length ? others : undefined);
  };
  const remove = make("button", { className: "quiet", onclick }, "Remove");
  const said = messages(study, path, () => study.faults.value.filter(({ key }) => key === keyOf(path)));
  const boxes = make("div", { className: "fields" });
  const top = make("div", { className: "block-top" }, title, note, remove);
  /** @type {Map<string, Part>} */
  let parts = new Map();
  const update = () => {
    const layout = (list === "inputs" ? inputLayout : limitLayout)(get(study.value, path), lists);
    title.textContent = layout.title;
    note.textContent = layout.note;
    remove.ariaLabel = `Remove ${placeOf(study, path)}`;
    const entries = Object.entries(layout.fields).map(([name, schema]) => {
      const identity = JSON.stringify([name, schema]);
      const replace = name === "scale" ? (/** @type {unknown} */ scale) => setScale(path, scale) : undefined;
      return /** @type {const} */ ([identity, parts.get(identity) ?? field(study, [...path, name], schema, replace)]);
    });
    parts = new Map(entries);
    arrange(
      boxes,
      entries.map(([, part]) => part.element),
    );
    for (const part of [said, ...parts.values()]) part.update();
  };
  return { element: make("section", { className: "card" }, top, said.element, boxes), update };
}

/**
 * @param {HTMLElement} element
 * @param {Suitability} lists
 * @returns {() => void} what ends it
 */
export function mountStudyRows(element, lists) {
  /** @type {Map<string, Part>} */
  let cards = new Map();
  const update = () => {
    const entries = ["inputs", "limits"].flatMap((list) => {
      const rows = study.value[list] ?? [];
      // What is not rows is shown as it is written, so that it can be mended.
      if (!Array.isArray(rows) || !rows.every(isTable)) {
        return [/** @type {[string, Part]} */ ([list, cards.get(list) ?? field(study, [list], {})])];
      }
      return rows.map((_, place) => {
        const key = keyOf([list, place]);
        return /** @type {[string, Part]} */ ([key, cards.get(key) ?? rowCard([list, place], lists)]);
      });
    });
    cards = new Map(entries);
    arrange(
      element,
      entries.map(([, card]) => card.element),
    );
    for (const card of cards.values()) card.update();
  };
  element.addEventListener("keydown", (event) => undoByKey(event, (way) => study[way]()));
  update();
  const endings = [study.changed, study.faults, allFields].map((signal) => signal.listen(update));
  return () => {
    for (const end of endings) end();
  };
}
