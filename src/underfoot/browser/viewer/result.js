// A result as the viewer holds it. report/viewer/packing.py writes it. Every value is in the units that are shown.

import { figure } from "../common/numbers.js";

/** @typedef {Float32Array | Float64Array | string[]} Column NaN is a value that does not apply */
/** @typedef {{ label: string, kind: string, unit: string, downward: boolean }} Quantity */
/**
 * @typedef {object} Plot
 * @property {"contour" | "diagram" | "profile"} kind
 * @property {string[]} fields the columns that matter most
 * @property {string} along
 * @property {string} mesh
 * @property {string} series
 * @property {boolean} spread
 * @property {string[]} marked
 */
/**
 * @typedef {object} Table
 * @property {string} title
 * @property {number} length
 * @property {Record<string, Column>} columns
 * @property {string[]} keys the columns that say where a row is
 * @property {Plot | null} plot
 * @property {string} note
 * @property {Frame[]} [frames] of contours with a `series`, such as "model" or "time". It has no columns of its own
 */
/** @typedef {{ label: string, table: Table }} Frame one model's or one time's contours, with a mesh of their own */
/** @typedef {{ title: string, header: string[], rows: string[][], note: string }} Listing a table of text */
/**
 * @typedef {object} Case
 * @property {string} name
 * @property {"solved" | "no equilibrium"} status
 * @property {string} reason
 * @property {Record<string, number>} summary
 * @property {Record<string, Table>} tables
 */
/** @typedef {{ role: string, points: number[][], label: string }} Shape */
/** @typedef {{ title: string, view: "plan" | "section" | "log" | "holes", shapes: Shape[] }} Drawing */
/**
 * @typedef {object} Result
 * @property {string} title
 * @property {string} subject
 * @property {string} model
 * @property {{ unit: string, perMetre: number }} length
 * @property {string[]} warnings
 * @property {string[]} assumptions
 * @property {string[]} method
 * @property {Listing[]} headlines
 * @property {Record<string, Quantity>} quantities
 * @property {Case[]} cases
 * @property {Record<string, Table> | null} envelope
 * @property {Record<string, Table>} tables those that belong to no one case
 * @property {Record<string, Uint32Array>} meshes three rows of the table for each triangle
 * @property {Record<string, Drawing>} drawings
 */

const ARRAYS = { float32: Float32Array, float64: Float64Array, uint32: Uint32Array };
const HEAD = 8; // bytes that give the length of the JSON

/**
 * The arrays are views of the buffer, so that nothing is copied.
 * @returns {Result}
 */
export function unpacked(/** @type {ArrayBuffer} */ buffer) {
  const length = new DataView(buffer).getUint32(0, true);
  const text = new TextDecoder().decode(new Uint8Array(buffer, HEAD, length));
  return JSON.parse(text, (_, value) => {
    if (!Array.isArray(value?.$array) || typeof value.$array[1] !== "number") return value;
    const [type, offset, count] = /** @type {[keyof typeof ARRAYS, number, number]} */ (value.$array);
    return new ARRAYS[type](buffer, HEAD + length + offset, count);
  });
}

/** A quantity's label, with its unit. */
export function heading(/** @type {Quantity} */ { label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

/**
 * A value as text without its unit, as the report words it.
 * @param {number | string} value
 * @param {Quantity} quantity
 */
export function worded(value, { kind }) {
  if (typeof value === "string") return value;
  if (Number.isNaN(value)) return "";
  if (kind === "slope") return Math.abs(value) < 1e-6 ? "0" : `1/${figure(1 / value, 3)}`;
  // A utilisation that fails must not read as 1.00.
  if (kind === "ratio") return value > 1 && value < 1.005 ? Math.max(value, 1.001).toFixed(3) : value.toFixed(2);
  return kind === "length" ? figure(Number(value.toFixed(3)), 12) : figure(value);
}
