// A column of a table of contours, with its mesh, its extremes and its scale. report/contours.py has the same rules.

import { extent } from "../charts/curves.js";
import { opened, scaleFor } from "../colours.js";
import { Mesh } from "./mesh.js";

/** @import { Result, Table } from "../result.js" */
/** @import { Numbers } from "./mesh.js" */
/**
 * @typedef {object} Field
 * @property {Mesh} mesh less the triangles where the values do not apply
 * @property {Numbers} values
 * @property {number} least
 * @property {number} greatest
 * @property {number} top where the colours stop, which is short of a singular peak
 * @property {{ side: "max" | "min", node: number }[]} marks the extremes that are worth marking
 */

const PEAKED = ["pressure", "subgrade modulus"]; // kinds that are singular at a stiff edge
const USUAL_AREA = 0.97; // of the whole. A peak on the rest must not use up all of the colours
const PEAK_RATIO = 1.5; // of a peak to the usual value, above which the colours stop at the usual
const HALVINGS = 24; // as many as single precision has bits
const NOISE = 1e-8;
const UNIFORM = 1e-4; // of the values: a range with no extremes worth marking
const WIDESPREAD = 0.05; // of the nodes
const ROUNDING = 1e-7; // of a field's size

/** @type {WeakMap<ArrayBufferLike, { parts: ArrayBufferView[], mesh: Mesh }[]>} */
const meshes = new WeakMap();
/** @type {WeakMap<Numbers, Field>} */
const fields = new WeakMap();

/** The name of a table's second coordinate. */
export function upwardOf(/** @type {Table} */ table) {
  return "y" in table.columns ? "y" : "depth";
}

export function numbersOf(/** @type {Table} */ table, /** @type {string} */ name) {
  return /** @type {Numbers} */ (table.columns[name]);
}

/** Cases and frames mostly share one mesh, and its arrays are then views of the same bytes. */
export function meshOf(/** @type {Result} */ result, /** @type {Table} */ table) {
  const x = numbersOf(table, "x");
  const y = numbersOf(table, upwardOf(table));
  const triangles = result.meshes[table.plot?.mesh ?? ""];
  const parts = [x, y, triangles];
  const isSame = (/** @type {ArrayBufferView} */ part, /** @type {number} */ place) =>
    part.buffer === parts[place].buffer &&
    part.byteOffset === parts[place].byteOffset &&
    part.byteLength === parts[place].byteLength;
  const known = meshes.get(triangles.buffer) ?? [];
  const found = known.find((each) => each.parts.every(isSame));
  if (found) return found.mesh;
  const mesh = new Mesh(x, y, triangles);
  meshes.set(triangles.buffer, [...known, { parts, mesh }]);
  return mesh;
}

function whereItApplies(/** @type {Mesh} */ mesh, /** @type {Numbers} */ values) {
  if (values.every(Number.isFinite)) return mesh;
  const kept = mesh.triangles.filter((_, corner, all) => {
    const first = corner - (corner % 3);
    return Number.isFinite(values[all[first]] + values[all[first + 1]] + values[all[first + 2]]);
  });
  return new Mesh(mesh.x, mesh.y, kept);
}

/** The value that is not passed on most of the area. Halving the range is quicker than sorting the nodes. */
function usualValue(/** @type {Mesh} */ { areas }, /** @type {Numbers} */ values) {
  const upTo = (/** @type {number} */ limit) => {
    let area = 0;
    let greatest = -Infinity;
    for (let node = 0; node < values.length; node++) {
      if (!(values[node] <= limit)) continue;
      area += areas[node];
      if (values[node] > greatest) greatest = values[node];
    }
    return { area, greatest };
  };
  let [low, high] = extent([values]);
  const wanted = USUAL_AREA * upTo(high).area;
  for (let halving = 0; halving < HALVINGS && high > low; halving++) {
    const middle = (low + high) / 2;
    const { area, greatest } = upTo(middle);
    if (area < wanted) low = middle;
    else high = greatest;
  }
  return high;
}

/** Of an envelope, only its own side. A floor, such as nothing or the minimum steel, is not marked. */
function marksOf(/** @type {string} */ name, /** @type {Numbers} */ values, /** @type {number[]} */ [least, greatest]) {
  if (!(greatest - least > Math.max(NOISE, UNIFORM * Math.max(-least, greatest)))) return [];
  return /** @type {const} */ (["max", "min"]).flatMap((side) => {
    const extreme = side === "max" ? greatest : least;
    let count = 0;
    for (let node = 0; node < values.length; node++) if (values[node] === extreme) count++;
    const isFloor = (side === "min" || !extreme) && count > WIDESPREAD * values.length;
    return isFloor || name.startsWith(side === "max" ? "min_" : "max_")
      ? []
      : [{ side, node: values.indexOf(extreme) }];
  });
}

/**
 * @param {Result} result
 * @param {Table} table
 * @param {string} name of the column
 * @returns {Field}
 */
export function fieldOf(result, table, name) {
  const values = numbersOf(table, name);
  const known = fields.get(values);
  if (known) return known;
  const mesh = whereItApplies(meshOf(result, table), values);
  const [least, greatest] = extent([values]);
  const usual = PEAKED.includes(result.quantities[name].kind) ? usualValue(mesh, values) : greatest;
  const top = usual > 0 && greatest > PEAK_RATIO * usual ? usual : greatest;
  const field = { mesh, values, least, greatest, top, marks: marksOf(name, values, [least, greatest]) };
  fields.set(values, field);
  return field;
}

/** The least and the greatest value of some fields. */
export function rangeOf(/** @type {Field[]} */ shown) {
  return extent(shown.map(({ least, greatest }) => [least, greatest]));
}

/** One scale for all of the fields. It has a colour `above` if it stops short of a peak. */
export function scaleOver(/** @type {Field[]} */ shown) {
  const [least, greatest] = rangeOf(shown);
  return opened(scaleFor(least, Math.max(...shown.map(({ top }) => top))), least, greatest);
}

/** Zero, in place of what is only rounding beside values of that size. */
export function denoised(/** @type {number} */ value, size = 0) {
  return Math.abs(value) < Math.max(NOISE, ROUNDING * size) ? 0 : value;
}
