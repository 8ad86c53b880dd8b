// Splits a layer, and removes one.

import { metres, written } from "../lengths.js";
import { get, isTable, put } from "../paths.js";
import { listAt } from "./profile.js";
import { endsOf, partsOf, sizeOf } from "./quantities.js";

/** @import { Table } from "../paths.js" */
/** @import { Band } from "./profile.js" */

const FIGURES = 7;
const SAME = 1e-9; // the share by which a value may differ from its source's, as in sources.py
const NOT_RANGES = ["sources", "points", "parameters"];

/** The value at a share of the way down a pair, in the unit of the first. Undefined if that cannot be told. */
function between(/** @type {unknown[]} */ pair, /** @type {number} */ share) {
  const [top, bottom] = pair.map(partsOf);
  const last = top.unit === bottom.unit ? bottom.number : (bottom.number * sizeOf(bottom.unit)) / sizeOf(top.unit);
  const number = Number((top.number + share * (last - top.number)).toPrecision(FIGURES));
  if (!Number.isFinite(number)) return undefined;
  return top.unit ? `${number} ${top.unit}` : number;
}

/**
 * Cuts each pair in two copies of a layer, or of one of its laws.
 * @param {Table} upper
 * @param {Table} lower
 * @param {number} share
 * @returns {string[]} the keys that cannot be cut
 */
function cutPairs(upper, lower, share) {
  return Object.entries(upper).flatMap(([key, value]) => {
    if (NOT_RANGES.includes(key)) return [];
    if (isTable(value)) return cutPairs(value, lower[key], share);
    if (!Array.isArray(value)) return [];
    const middle = value.length === 2 ? between(value, share) : undefined;
    if (middle === undefined) return [key];
    put(upper, key, [value[0], middle]);
    put(lower, key, [middle, value[1]]);
    return [];
  });
}

/** A source that described the whole layer describes each part, so that an assumed value is still called so. */
function carrySources(/** @type {Table} */ whole, /** @type {Table} */ part) {
  for (const source of listAt(part, ["sources"])) {
    if (!isTable(source) || !Array.isArray(source.value)) continue;
    const [was, recorded] = [get(whole, [source.key]), source.value].map((value) => endsOf(value));
    const isSame = was.every((end, place) => Math.abs(end - recorded[place]) <= SAME * Math.abs(end));
    if (isSame) source.value = endsOf(get(part, [source.key]));
  }
}

/** Keeps the fit's parameters on their own layers. `moved` gives a row's new place, or -1 if it has gone. */
function renumber(/** @type {Table} */ whole, /** @type {(row: number) => number} */ moved) {
  const parameters = listAt(whole, ["fit", "parameters"]);
  const kept = parameters.flatMap((key) => {
    const parts = typeof key === "string" && key.match(/^ground\.layers\[(\d+)\](.*)$/);
    if (!parts) return [key];
    const row = moved(Number(parts[1]) - 1);
    return row < 0 ? [] : [`ground.layers[${row + 1}]${parts[2]}`];
  });
  parameters.splice(0, parameters.length, ...kept);
}

/** The `bottoms` of each borehole. */
function bottomsOf(/** @type {Table} */ whole) {
  return listAt(whole, ["ground", "boreholes"]).map((hole) => listAt(hole, ["bottoms"]));
}

/** The depth at a share of the way down a row of a list of bottoms. */
function depthIn(/** @type {unknown[]} */ bottoms, /** @type {number} */ row, /** @type {number} */ share) {
  const top = row ? metres(bottoms[row - 1]) : 0;
  return top + share * (metres(bottoms[row]) - top);
}

/**
 * Splits a layer so that no value changes at any depth. In each borehole it is split at the same share.
 * @param {Table} whole the project
 * @param {Band} band
 * @param {number} depth
 * @returns {string} why nothing was done, or ""
 */
export function split(whole, { row, layer, top, bottom, isOpen }, depth) {
  const layers = listAt(whole, ["ground", "layers"]);
  const share = (depth - top) / (bottom - top);
  const own = layers.map((one) => get(one, ["bottom"]));
  const cut = isOpen ? depth : depthIn(own, row, share);
  const cuts = bottomsOf(whole).map((bottoms) => depthIn(bottoms, row, share));
  if (![cut, ...cuts].every(Number.isFinite)) return "First give this layer and the one above their bottoms.";
  const upper = structuredClone(layer);
  const lower = structuredClone(layer);
  const [uncut] = cutPairs(upper, lower, share);
  if (uncut) return `This layer cannot be split, since its ${uncut.replaceAll("_", " ")} cannot be interpolated.`;
  carrySources(layer, upper);
  carrySources(layer, lower);
  upper.bottom = written(cut, layer.bottom);
  layers.splice(row, 1, upper, lower);
  for (const [hole, bottoms] of bottomsOf(whole).entries()) bottoms.splice(row, 0, written(cuts[hole], bottoms[row]));
  renumber(whole, (other) => (other > row ? other + 1 : other));
  return "";
}

/** The layer below takes its place. For the last layer, the one above does, so that the base stays where it is. */
export function remove(/** @type {Table} */ whole, /** @type {number} */ row) {
  const layers = listAt(whole, ["ground", "layers"]);
  const isLast = row > 0 && row === layers.length - 1;
  const bottom = get(layers, [row, "bottom"]);
  if (isLast && bottom !== undefined && isTable(layers[row - 1])) layers[row - 1].bottom = bottom;
  for (const bottoms of bottomsOf(whole)) {
    if (row < bottoms.length) bottoms.splice(isLast ? row - 1 : row, 1);
  }
  layers.splice(row, 1);
  renumber(whole, (other) => (other === row ? -1 : other - Number(other > row)));
}
