// Finds the headings and the units at the top of pasted cells.

import { get } from "../paths.js";
import { column as newColumn } from "./columns.js";
import { figuresIn } from "./figures.js";
import { Refusal } from "./rows.js";
import { listedUnit } from "./units.js";

/** @import { Column } from "./columns.js" */
/** @import { Table } from "./table.js" */
/**
 * Where a pasted column goes.
 * @typedef {object} Target
 * @property {Column} column
 * @property {number} [half] which of a pair it gives, as under "start_x"
 * @property {string} [unit] that which was pasted with it
 */

// What else the readers of files accept, by the table and the column. See project/reading/table_keys.py.
const OTHER_NAMES = {
  "foundation.piles": {
    name: "pile_no pile_number pile_id pile_ref pile_name pile mark ref id",
    x: "easting",
    y: "northing",
    length: "pile_length",
    diameter: "dia pile_diameter pile_dia",
  },
  "ground.soundings.readings": {
    0: "depth z penetration_length penetration",
    1: "cone_resistance qc tip_resistance",
    2: "sleeve_friction fs local_friction",
  },
  "analysis.subgrade_map": { 2: "subgrade_modulus k ks" },
  "fit.readings": { 0: "load force", 1: "movement settlement displacement deflection" },
  "ground.layers": { name: "layer stratum" },
  loads: { name: "column mark ref id" },
  combinations: { "(name)": "combination" },
  points: { "(name)": "point" },
  stages: { name: "stage" },
};
// Letter case matters here: E is a modulus, and e is not.
const SYMBOLS = {
  modulus: "E",
  undrained_modulus: "Eu",
  undrained_strength: "su Su cu",
  friction_angle: "φ ϕ phi Phi",
  unit_weight: "γ gamma Gamma",
  poisson: "ν nu",
};
const BRACKETED = /^(.*?)[\s_]*[([](.*)[)\]]$/s;
const PAIR = /^[-+−]?[\d.]+, [-+−]?[\d.]+$/;
const BEFORE_UNIT = / in |[,/_ ] ?/g;

function squeezed(/** @type {string} */ text) {
  return text.normalize("NFKC").replace(/^#|[\s_.:'’′-]/g, "");
}

function plain(/** @type {string} */ text) {
  return squeezed(text).toLowerCase();
}

function halvesOf(/** @type {Column} */ { id, schema }) {
  if (!schema["x-shape"] || schema["x-shape"] === "one") return [];
  return schema["x-shape"] === "range" && id !== "size" ? ["top", "bottom"] : ["x", "y"];
}

/**
 * The column that a name stands for.
 * @param {Table} table
 * @param {Column[]} columns
 * @param {string} name
 * @returns {Target | undefined}
 */
function named(table, columns, name) {
  const wanted = plain(name);
  // In a name of the user's, such as "W-", every sign counts.
  const own = (/** @type {Column} */ { id, label, role }) =>
    role === "case" ? [] : [/^\d*$/.test(id) ? label : id, label].map(plain);
  const others = (/** @type {Column} */ { id }) => get(OTHER_NAMES, [table.family, id])?.split(" ") ?? [];
  const column =
    columns.find(({ label }) => label === name) ??
    columns.find(({ label, id }) =>
      [label, id].some((text) => text.toLowerCase() === name.toLowerCase() && name.length > 1),
    ) ??
    columns.find((one) => wanted && own(one).includes(wanted)) ??
    columns.find((one) => others(one).map(plain).includes(wanted)) ??
    columns.find(({ id, role }) => role !== "case" && get(SYMBOLS, [id])?.split(" ").includes(squeezed(name)));
  if (column) return { column };
  for (const one of columns) {
    const half = halvesOf(one).findIndex((word) => own(one).some((stem) => stem + word === wanted));
    if (half >= 0) return { column: one, half };
  }
  return undefined;
}

/** A unit in brackets is passed on even if it is not known here, for the server to read or refuse. */
function unitFor(/** @type {string} */ text, /** @type {Column} */ column) {
  const unit = text.trim().replace(/^[([](.*)[)\]]$/, "$1");
  return !column.isQuantity || /^[-–—]?$/.test(unit) ? undefined : (listedUnit(unit, column) ?? unit);
}

/** @returns {Target | undefined} */
function targetOf(/** @type {Table} */ table, /** @type {Column[]} */ columns, /** @type {string} */ cell) {
  const text = cell.replace(/\s+/g, " ");
  const whole = text && named(table, columns, text);
  if (whole || !text) return whole || undefined;
  const [, name, unit] = text.match(BRACKETED) ?? [];
  const bracketed = name && named(table, columns, name);
  if (bracketed) return { ...bracketed, unit: unitFor(unit, bracketed.column) };
  for (const { index, 0: separator } of text.matchAll(BEFORE_UNIT)) {
    const target = named(table, columns, text.slice(0, index));
    const unit = target && listedUnit(text.slice(index + separator.length), target.column);
    if (target && unit) return { ...target, unit };
  }
  return undefined;
}

function isNumeric(/** @type {string | undefined} */ cell) {
  return Boolean(cell && (figuresIn(cell) || /^[[(]+\s*([-+−]?\.?\d|")/.test(cell) || PAIR.test(cell)));
}

/** The row's first cells could be names such as "E", so something must show that they are headings. */
function areHeadings(/** @type {string[][]} */ [first, ...body], /** @type {(Target | undefined)[]} */ targets) {
  if (
    !body.length ||
    first.some((cell, place) => !targets[place] && isNumeric(cell) && !/[a-z]{3}.*[)\]]$/i.test(cell))
  ) {
    return false;
  }
  const matched = targets.filter(Boolean).length;
  const isSure = (/** @type {Target | undefined} */ target, /** @type {number} */ place) => {
    if (!target || isNumeric(first[place])) return false;
    const { column, unit } = target;
    if (column.isQuantity) return unit !== undefined || body.some((row) => isNumeric(row[place]));
    return [column.id, column.label].map(plain).includes(plain(first[place]));
  };
  return targets.some(isSure) || (matched > 1 && matched === first.length && !first.some(isNumeric));
}

/**
 * The targets that a first row of headings gives, if it is one. That of a heading that is not understood is absent.
 * @param {Table} table
 * @param {string[][]} cells
 */
export function headedTargets(table, cells) {
  /** @type {(Target | undefined)[]} */
  const targets = [];
  for (const cell of cells[0]) {
    const whole = targets.filter((target) => target?.half === undefined).map((target) => target?.column);
    const free = table.known.filter((column) => !whole.includes(column));
    targets.push(targetOf(table, free, cell) ?? targetOf(table, table.known, cell));
  }
  if (!areHeadings(cells, targets)) return undefined;
  for (const [place, target] of targets.entries()) {
    const clashes = (/** @type {Target | undefined} */ other) =>
      other?.column === target?.column && (other?.half ?? target?.half) === (target?.half ?? other?.half);
    if (target && targets.slice(0, place).some(clashes)) {
      throw new Refusal(`Nothing was pasted: there are two columns for ${target.column.label}. Keep one.`);
    }
  }
  const factor = table.layout.isNamed && table.layout.row === "table" && table.layout.schema.additionalProperties;
  // Combinations may be pasted before the loads that make their cases.
  const newCase = (/** @type {string} */ name, /** @type {number} */ place) => {
    const isFactors = factor && name && cells.slice(1).every((row) => !row[place] || isNumeric(row[place]));
    return isFactors && cells[0].indexOf(name) === place
      ? { column: newColumn([name], name, factor, "case") }
      : undefined;
  };
  return targets.map((target, place) => target ?? newCase(cells[0][place], place));
}

/**
 * The unit in a heading that names no column, such as "Stiffness (MPa)", or in a cell that is only a unit.
 * @param {string} cell
 * @param {Column} column
 */
function unitIn(cell, column) {
  if (!column.isQuantity || isNumeric(cell)) return undefined;
  const inBrackets = cell.match(BRACKETED)?.[2];
  if (inBrackets !== undefined) return unitFor(inBrackets, column);
  return [cell, cell.split(/[\s_]/).at(-1) ?? ""].map((text) => listedUnit(text, column)).find(Boolean);
}

/**
 * Gives the targets the units of a row, if it is a row of units.
 * @param {string[]} row
 * @param {(Target | undefined)[]} targets
 * @param {boolean} isUnderHeadings then it may be one even if no unit of it is known here
 */
export function takeUnits(row, targets, isUnderHeadings) {
  const given = targets.flatMap((target, place) => (target && row[place] ? [{ target, cell: row[place] }] : []));
  const measured = given.filter(({ target }) => target.column.isQuantity);
  if (measured.some(({ cell }) => isNumeric(cell) || /^[-+−–]?\.?\d/.test(cell))) return false;
  const isKnown = measured.some(({ target, cell }) => unitIn(cell, target.column));
  // A dash alone, or "n/a", is more likely a row with no value, and to skip it would move the rest up.
  const isShapedSo = measured.some(({ cell }) => /^%$|^[([][-–][)\]]$|^(?!n\/a$)\w+\/\w/i.test(cell));
  if (!isKnown && !(isUnderHeadings && isShapedSo && measured.length === given.length)) return false;
  for (const { target, cell } of measured) {
    const unit = unitIn(cell, target.column) ?? (isUnderHeadings ? unitFor(cell, target.column) : undefined);
    if (unit && target.unit && unit !== target.unit) {
      const both = `${target.unit} in its heading and ${unit} below it`;
      throw new Refusal(`Nothing was pasted: ${target.column.label} has ${both}. Keep one unit.`);
    }
    target.unit = unit ?? target.unit;
  }
  return true;
}
