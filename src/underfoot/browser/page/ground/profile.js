// The layers, as far as they can be made out in a project that may hold anything.

import { metres } from "../lengths.js";
import { get, isTable } from "../paths.js";

/** @import { Path, Table } from "../paths.js" */
/**
 * @typedef {object} Band
 * @property {number} row of ground.layers
 * @property {Table} layer
 * @property {string} name
 * @property {number} top
 * @property {number} bottom
 * @property {Path} path of the value that gives its bottom
 * @property {boolean} isOpen whether it is the last layer, and its bottom is still to be given
 */
/** @typedef {{ bands: Band[], undrawn: number[], water: number, isRigid: boolean, bottom: number }} Profile */

const OPEN_THICKNESS = 6; // m, at which a layer with no bottom is drawn

/** The list at a path, or an empty one. @returns {any[]} */
export function listAt(/** @type {unknown} */ holder, /** @type {Path} */ path) {
  const list = get(holder, path);
  return Array.isArray(list) ? list : [];
}

/** What a row is called: its name, or else its kind and number. */
export function nameOf(/** @type {unknown} */ value, /** @type {string} */ kind, /** @type {number} */ row) {
  return String(get(value, ["name"]) ?? "") || `${kind} ${row + 1}`;
}

/**
 * @param {Table} whole the project
 * @param {number} hole the row of ground.boreholes whose bottoms are taken, or -1 for the layers' own
 * @returns {Profile}
 */
export function profileOf(whole, hole = -1) {
  const layers = listAt(whole, ["ground", "layers"]);
  /** @type {Band[]} */
  const bands = [];
  const undrawn = [];
  let top = 0;
  for (const [row, layer] of layers.entries()) {
    const path = hole < 0 ? ["ground", "layers", row, "bottom"] : ["ground", "boreholes", hole, "bottoms", row];
    const given = get(whole, path);
    const isOpen = hole < 0 && given === undefined && row === layers.length - 1 && get(layer, ["file"]) === undefined;
    const bottom = isOpen ? top + OPEN_THICKNESS : metres(given);
    // In a borehole, a layer may be absent.
    if (isTable(layer) && Number.isFinite(bottom) && (bottom > top || (hole >= 0 && bottom === top))) {
      bands.push({ row, layer, name: nameOf(layer, "Layer", row), top, bottom, path, isOpen });
      top = bottom;
    } else undrawn.push(row);
  }
  const isRigid = /^\s*rigid\s*$/i.test(String(get(whole, ["ground", "base"])));
  return { bands, undrawn, water: metres(get(whole, ["ground", "water_depth"])), isRigid, bottom: top };
}

/** @returns {Band | undefined} */
export function bandAt(/** @type {Profile} */ profile, /** @type {number} */ depth) {
  return profile.bands.find(({ top, bottom }) => top <= depth && depth < bottom);
}
