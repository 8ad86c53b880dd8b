// The unit in which a field takes a bare number. It need not be the unit in which one is stored.

import { get } from "../paths.js";
import { column } from "../sheets/columns.js";
import { firstUnit } from "../sheets/units.js";
import { isBare, sharingUnits, unitIn } from "./lists.js";

/** @import { Key } from "./controls.js" */
/** @typedef {Pick<Key, "path" | "schema">} Measured */

// Nobody gives a concrete's strength in kPa, or its cover in metres.
const SI_UNITS = { stress: "MPa", movement: "mm" };
const FEET_OR_INCHES = /['"′″’”]/;

/** A schema that the page makes may name the unit, as `x-shown`. @returns {string} */
export function unitOf(/** @type {Measured} */ { path, schema }) {
  if (schema["x-shown"]) return schema["x-shown"];
  const unit = firstUnit(column(path.slice(-1), "", schema, "optional"));
  return (unit === schema["x-unit"] && get(SI_UNITS, [schema["x-kind"]])) || unit;
}

/** What follows a label. Over a value that has another unit, it says only what a bare number would be. */
export function unitSign(/** @type {Measured} */ key, /** @type {string} */ text) {
  const unit = unitOf(key);
  const hasOther = text.split(/;|, /).some((item) => FEET_OR_INCHES.test(item) || !["", unit].includes(unitIn(item)));
  return unit && ` (${hasOther ? "default " : ""}${unit})`;
}

/** Zero is the same in any unit. @returns {unknown} */
function withUnit(/** @type {unknown} */ value, /** @type {string} */ unit) {
  if (Array.isArray(value)) return value.map((item) => withUnit(item, unit));
  if (!isBare(value) || !Number(value)) return value;
  // A share is stored with no unit.
  return unit ? `${value} ${unit}` : `${Number((100 * Number(value)).toPrecision(12))} %`;
}

/** What was typed. A bare number takes the unit of its list, or else the label's unless that is the stored one. */
export function toStore(/** @type {Measured} */ key, /** @type {unknown} */ value) {
  const stored = key.schema["x-unit"] ?? "";
  const whole = Array.isArray(value) && unitOf(key) && !stored.includes(",") ? sharingUnits(value) : value;
  return unitOf(key) === stored ? whole : withUnit(whole, unitOf(key));
}

/** What is stored, with its own unit after each bare number that would otherwise be read in another. */
export function toShow(/** @type {Measured} */ key, /** @type {unknown} */ value) {
  const stored = key.schema["x-unit"] ?? "";
  const isMixed = stored && Array.isArray(value) && value.some(unitIn);
  return unitOf(key) === stored && !isMixed ? value : withUnit(value, stored);
}
