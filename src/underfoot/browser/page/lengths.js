// Lengths as a drawing needs them. Only the server judges a value: one that is not understood here is not drawn.

import { start } from "./server.js";
import { project } from "./work.js";

const WITH_UNIT = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z]*)\s*$/i;
// Such as 3'-6", 3', 6" and 6 1/2", as units.py reads them.
const FEET = /(?:(\d+\.?\d*|\.\d+) ?'(?: ?-? ?(?=[\d.]))?)?/;
const INCHES = /(?:(?:(\d+\.?\d*|\.\d+)|(?:(\d+)[ -])?(\d+)\/([1-9]\d?)) ?")?/;
const FEET_AND_INCHES = new RegExp(`^([-+]?)(?=[\\d.])${FEET.source}${INCHES.source}$`);
const INCHES_IN_FOOT = 12;
const INCH = 0.0254; // m

/** @type {Map<string, number>} metres in each unit */
const UNITS = new Map(Object.entries(start.lengths ?? {}));

/** The unit in which the project is drawn, and the metres in it. */
export function drawingUnit() {
  const name = String(project.value.report?.units).toUpperCase() === "US" ? "ft" : "m";
  return { name, metres: UNITS.get(name) ?? 1 };
}

function withPlainMarks(/** @type {string} */ text) {
  return text
    .trim()
    .replace(/[′’]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replaceAll("−", "-");
}

/** A length in feet and inches, in metres, or NaN. Its sign is that of the whole. */
export function feetAndInches(/** @type {unknown} */ value) {
  const parts = typeof value === "string" && withPlainMarks(value).match(FEET_AND_INCHES);
  if (!parts) return Number.NaN;
  const [feet, decimal, whole, above, below] = parts.slice(2).map((part) => Number(part ?? 0));
  const fraction = below ? above / below : 0;
  const inches = decimal + whole + fraction;
  if (fraction >= 1 || (parts[2] && inches >= INCHES_IN_FOOT)) return Number.NaN;
  return (parts[1] === "-" ? -INCH : INCH) * (feet * INCHES_IN_FOOT + inches);
}

/** A length of the project in metres, or NaN. */
export function metres(/** @type {unknown} */ value) {
  if (typeof value === "number") return value;
  const parts = typeof value === "string" && value.match(WITH_UNIT);
  return parts ? Number(parts[1]) * (UNITS.get(parts[2].toLowerCase() || "m") ?? Number.NaN) : feetAndInches(value);
}

/**
 * A length to put in the project, in the unit of the value that it replaces, or else in that of the drawing.
 * @param {number} length in metres
 * @param {unknown} [replaced]
 */
export function written(length, replaced, decimals = 4) {
  const marked =
    Number.isFinite(feetAndInches(replaced)) && (withPlainMarks(String(replaced)).includes("'") ? "ft" : "in");
  const given = typeof replaced === "string" && (replaced.match(WITH_UNIT)?.[2].toLowerCase() ?? marked);
  const unit = given && UNITS.has(given) ? given : drawingUnit().name;
  const number = Number((length / (UNITS.get(unit) ?? 1)).toFixed(decimals));
  return unit === "m" ? number : `${number} ${unit}`;
}
