// Lengths as a drawing needs them. Only the server judges a value: one that is not understood here is not drawn.

import { start } from "./server.js";
import { project } from "./work.js";

const WITH_UNIT = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z]*)\s*$/i;

/** @type {Map<string, number>} metres in each unit */
const UNITS = new Map(Object.entries(start.lengths ?? {}));

/** The unit in which the project is drawn, and the metres in it. */
export function drawingUnit() {
  const name = String(project.value.report?.units).toUpperCase() === "US" ? "ft" : "m";
  return { name, metres: UNITS.get(name) ?? 1 };
}

/** A length of the project in metres, or NaN. */
export function metres(/** @type {unknown} */ value) {
  if (typeof value === "number") return value;
  const parts = typeof value === "string" && value.match(WITH_UNIT);
  return parts ? Number(parts[1]) * (UNITS.get(parts[2].toLowerCase() || "m") ?? Number.NaN) : Number.NaN;
}

/**
 * A length to put in the project, in the unit of the value that it replaces, or else in that of the drawing.
 * @param {number} length in metres
 * @param {unknown} [replaced]
 */
export function written(length, replaced, decimals = 4) {
  const given = typeof replaced === "string" ? replaced.match(WITH_UNIT)?.[2].toLowerCase() : undefined;
  const unit = given && UNITS.has(given) ? given : drawingUnit().name;
  const number = Number((length / (UNITS.get(unit) ?? 1)).toFixed(decimals));
  return unit === "m" ? number : `${number} ${unit}`;
}
