// Which contours a result offers, and which of them answer to what the user chose.

import { upwardOf } from "./fields.js";

/** @import { Result, Table } from "../result.js" */
/** @import { Scene } from "../scene.js" */
/** @typedef {{ key: string, table: Table, name: string }} Choice a column, its table and that table's name */

const SIDE = /^(max|min)_/;
const TIMES = ["instant", "time"];

function isContour(/** @type {Table} */ table) {
  return table.plot?.kind === "contour";
}

/** Every table of the result: of each case, of the envelope, and of none. */
export function allTables(/** @type {Result} */ { cases, envelope, tables }) {
  return [...cases.map((each) => each.tables), envelope ?? {}, tables].flatMap((each) => Object.entries(each));
}

export function hasContours(/** @type {Result} */ result) {
  return allTables(result).some(([, table]) => isContour(table));
}

/** A table without frames is its own one frame. */
export function framesOf(/** @type {Table} */ table) {
  return table.frames ?? [{ label: "", table }];
}

/** Frames of time are seen one after another, and others side by side. */
export function seriesOf(/** @type {Table} */ table) {
  if (!table.frames) return "";
  return TIMES.includes(table.plot?.series ?? "") ? "time" : "model";
}

/** The columns of numbers but for the coordinates, with the main ones first. */
export function columnsOf(/** @type {Table} */ table) {
  const names = new Set([...(table.plot?.fields ?? []), ...Object.keys(table.columns)]);
  const numeric = [...names].filter((name) => ArrayBuffer.isView(table.columns[name]));
  const values = numeric.filter((name) => name !== "x" && name !== upwardOf(table));
  return values.sort((one, other) => Number(table.keys.includes(one)) - Number(table.keys.includes(other)));
}

/** @returns {Choice[]} */
export function choicesOf(/** @type {Scene} */ scene) {
  return scene.tables
    .filter(([, table]) => isContour(table))
    .flatMap(([key, table]) => columnsOf(framesOf(table)[0].table).map((name) => ({ key, table, name })));
}

/** The names that a quantity may have in a case or in the envelope, the nearest first. */
export function namesFor(/** @type {string} */ name) {
  return [name, `max_${name}`, `min_${name}`, name.replace(SIDE, "")];
}

/**
 * The choice of that quantity, in the table of that name where several have it.
 * @param {Choice[]} choices
 * @param {string} quantity
 * @param {string} key
 */
export function matching(choices, quantity, key) {
  const found = namesFor(quantity).flatMap((name) => choices.filter((choice) => choice.name === name));
  return found.find((choice) => choice.key === key) ?? found[0];
}

/** Says which cases keep frames, if the one that is shown does not. */
export function missingFrames(/** @type {Scene} */ scene) {
  const { cases } = scene.result.value;
  if (scene.tables.some(([, table]) => table.frames)) return "";
  const framed = cases.map(({ tables }) => Object.values(tables).find((table) => table.frames));
  const table = framed.find(Boolean);
  if (!table) return "";
  const names = cases.filter((_, place) => framed[place]).map(({ name }) => `“${name}”`);
  return `Contours for each ${seriesOf(table)} are kept only for ${names.join(", ")}.`;
}
