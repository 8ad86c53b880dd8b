// Between a cell's text and its value. A number is shown bare only if it is in the unit of its heading.

import { sharingUnits } from "../forms/lists.js";
import { feetAndInches } from "../lengths.js";
import { listIn, read, shown } from "../values.js";
import { decimalMark, figuresIn, numberOf } from "./figures.js";
import { sizeOf } from "./sizes.js";
import { listedUnit, quantityOf, unitsOf, withUnit } from "./units.js";

/** @import { Column } from "./columns.js" */
/** @import { Mark } from "./figures.js" */

const LONGEST_LIST = 22; // characters, above which a cell counts a list's rows in place of showing them
const SHOWN_FIGURES = 6;
const LONGEST_FIGURES = 12; // characters, above which a number is shown rounded
const BETWEEN_TWO = /;|,\s/;

/**
 * All that a cell holds. Under no unit, every quantity has its own.
 * @param {unknown} value
 * @param {Column} column
 * @param {string} unit that of the heading
 */
export function cellText(value, column, unit) {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  const isPair = Array.isArray(value) && value.length === 2 && value.every((item) => quantityOf(item, column));
  // A pair needs no brackets: a decimal comma has no space after it.
  const text = (/** @type {unknown} */ whole) =>
    isPair && column.isQuantity && holdsSeveral(column) && !column.isNested ? shown(whole).slice(1, -1) : shown(whole);
  if (!unitsOf(column).length) return text(value);
  const isBare = [value].flat(3).every((item) => ["", unit].includes(quantityOf(item, column)?.unit ?? ""));
  /** @returns {unknown} */
  const written = (/** @type {unknown} */ item) => {
    if (Array.isArray(item)) return item.map(written);
    const quantity = quantityOf(item, column);
    if (!quantity) return item;
    return isBare ? quantity.figures : `${quantity.figures} ${quantity.unit}`.trim();
  };
  return text(written(value));
}

/** A survey's coordinate keeps its millimetres. */
function rounded(/** @type {number} */ number, /** @type {string} */ unit) {
  const whole = Math.abs(number).toFixed(0).length;
  return Number(number.toPrecision(Math.max(SHOWN_FIGURES, whole + (["m", "ft"].includes(unit) ? 3 : 0))));
}

/**
 * A value as it reads in a heading's unit. It is for the eye alone, and is never stored.
 * @param {unknown} value
 * @param {Column} column
 * @param {string} unit
 * @returns {unknown}
 */
function inUnit(value, column, unit) {
  if (Array.isArray(value)) return value.map((item) => inUnit(item, column, unit));
  const given = quantityOf(value, column);
  if (given?.unit === unit) {
    if (given.figures.length <= LONGEST_FIGURES) return value;
    return `${rounded(Number(given.figures), unit)} ${unit}`;
  }
  const other = column.stored === "m" ? feetAndInches(value) : Number.NaN;
  const size = given && unitsOf(column).includes(given.unit) ? Number(given.figures) * sizeOf(given.unit) : other;
  return Number.isFinite(size / sizeOf(unit)) ? `${rounded(size / sizeOf(unit), unit)} ${unit}` : value;
}

/** What a cell shows while it is not being edited. */
export function cellFace(/** @type {unknown} */ given, /** @type {Column} */ column, /** @type {string} */ unit) {
  const value = unitsOf(column).length ? inUnit(given, column, unit) : given;
  if (!column.isNested || !Array.isArray(value)) return cellText(value, column, unit);
  const text = value.length < LONGEST_LIST ? cellText(value, column, unit) : "";
  if (text && text.length <= LONGEST_LIST) return text;
  const word = /outline|Corners/i.test(column.label) ? "corner" : "row";
  return `${value.length} ${word}${value.length === 1 ? "" : "s"}`;
}

/** Whether a cell may hold more than one number. */
export function holdsSeveral(/** @type {Column} */ column) {
  return [column.schema.type].flat().includes("array");
}

/**
 * Text that is left for the server to refuse keeps its unit too, so that it is right once it is mended.
 * @param {string} text
 * @param {Column} column
 * @param {string} unit
 * @param {Mark} mark
 */
function quantity(text, column, unit, mark) {
  const found = figuresIn(text, holdsSeveral(column));
  // Feet with inches are not one number and its unit.
  if (/^['"].*\d/.test(found?.unit ?? "")) return text;
  const number = found ? numberOf(found.figures, mark) : Number.NaN;
  if (!found || !Number.isFinite(number)) return unit && /^[-+−–]?[\d.,].*\d$/.test(text) ? `${text} ${unit}` : text;
  if (!found.unit) return withUnit(number, unit, column);
  // After a number, as in "50k", the letter may mean a thousand.
  const listed = found.unit.toLowerCase() === "k" ? undefined : listedUnit(found.unit, column);
  return withUnit(number, listed ?? found.unit, column);
}

/**
 * What the project should hold for a cell's text.
 * @param {string} cell
 * @param {Column} column
 * @param {string} unit that of a bare number
 * @param {Mark} [mark] that of the numbers that were pasted with it
 * @returns {unknown}
 */
export function cellValue(cell, column, unit, mark) {
  const text = cell.trim();
  if (column.schema.type === "boolean" && /^(yes|no)$/i.test(text)) return text.toLowerCase() === "yes";
  const isList = column.isNested && !column.isQuantity && BETWEEN_TWO.test(text) && !/[[\]{;]|\d,\d/.test(text);
  if (isList) return listIn(`[${text}]`);
  if (!text || !column.isQuantity || text.startsWith("{")) return read(text, column.schema);
  const item = (/** @type {string} */ part) => quantity(part.trim(), column, unit, "");
  // In "[1,5; 2,5]" and "[1,200, 300]", a comma is not what parts the values.
  if (/\d,\d/.test(text) && BETWEEN_TWO.test(text) && !text.startsWith("[[")) return text;
  const flat = text.match(/^\[([^[\]"]*,[^[\]"]*)\]$/)?.[1].split(",");
  if (flat?.every((part) => part.trim()) && !column.stored.includes(",")) return sharingUnits(flat).map(item);
  if (text.startsWith("[")) return listIn(text, item);
  if (holdsSeveral(column) && BETWEEN_TWO.test(text)) {
    const parts = text.replace(/^\((.*)\)$/, "$1").split(BETWEEN_TWO);
    return sharingUnits(parts).map(item);
  }
  return quantity(text, column, unit, mark ?? (holdsSeveral(column) ? "" : decimalMark([text])));
}
