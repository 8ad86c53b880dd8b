// The unit in which a field takes a bare number. In a US project it is not the unit in which one is stored.

import { column } from "../sheets/columns.js";
import { firstUnit } from "../sheets/units.js";
import { project } from "../work.js";

/** @import { Key } from "./controls.js" */

/** @returns {string} */
export function unitOf(/** @type {Omit<Key, "store">} */ { draft, path, schema }) {
  return draft === project ? firstUnit(column(path.slice(-1), "", schema, "optional")) : (schema["x-unit"] ?? "");
}

/** Zero is the same in any unit. @returns {unknown} */
function withUnit(/** @type {unknown} */ value, /** @type {string} */ unit) {
  if (Array.isArray(value)) return value.map((item) => withUnit(item, unit));
  const isBare = ["number", "string"].includes(typeof value) && Number(value);
  return isBare ? `${value} ${unit}` : value;
}

/** What was typed, with the label's unit after each bare number unless that is the stored one. */
export function toStore(/** @type {Key} */ key, /** @type {unknown} */ value) {
  return unitOf(key) === (key.schema["x-unit"] ?? "") ? value : withUnit(value, unitOf(key));
}

/** What is stored, with its own unit after each bare number unless that is the label's. */
export function toShow(/** @type {Key} */ key, /** @type {unknown} */ value) {
  return unitOf(key) === (key.schema["x-unit"] ?? "") ? value : withUnit(value, key.schema["x-unit"]);
}
