// Copies a range of cells, and pastes one. A number never loses the unit that it came with.

import { shown } from "../values.js";
import { cellText, cellValue, holdsSeveral } from "./cells.js";
import { rowsIn, textOf } from "./clipboard.js";
import { decimalMark, figuresIn } from "./figures.js";
import { headedTargets, takeUnits } from "./headings.js";
import { isMixedUp, kindOf } from "./kinds.js";
import { blankRow, putValue, Refusal, valueIn, withHalf } from "./rows.js";
import { unitsOf } from "./units.js";

/** @import { Cursor } from "./cursor.js" */
/** @import { Mark } from "./figures.js" */
/** @import { Target } from "./headings.js" */
/** @import { Row } from "./rows.js" */
/** @import { Table } from "./table.js" */
/** @typedef {{ own: string, text: string }} Copied `own` has the cells with their units, if they came from a sheet */

// The same cells with every unit written out, so that they can be pasted here under another heading.
const WITH_UNITS = "application/x-underfoot-cells";
const REACTION = /^[FM][ _]?[xyz](?![a-z\d])/i; // a heading of a takedown, such as "Fz (kN)"
const LOADS = ["vertical", "line_load", "pressure", "surcharge"];
const TOTAL = /^(grand |sub ?)?(totals?|sum|Σ):?$/i;

/** Whole columns are copied with their headings. */
export function copy(/** @type {Table} */ table, /** @type {Cursor} */ cursor, /** @type {DataTransfer} */ data) {
  const { columns, rows } = cursor;
  const cells = rows.map((row) => columns.map((column) => table.text(row, column)));
  const headings = columns.map((column) => column.label + (column.stored && ` (${table.unit(column)})`));
  data.setData("text/plain", textOf(cursor.hasHeadings ? [headings, ...cells] : cells));
  if (cursor.hasHeadings) return;
  const full = rows.map((row) => columns.map((column) => cellText(table.value(row, column), column, "")));
  data.setData(WITH_UNITS, textOf(full));
}

/** In a column of places, "3,4" may be x and y, and so is no evidence of a decimal comma. */
function markOf(/** @type {string[][]} */ body, /** @type {(Target | undefined)[]} */ targets) {
  const cells = targets.flatMap((target, place) => {
    if (!target?.column.isQuantity) return [];
    const { column, half } = target;
    const isOne = !holdsSeveral(column) || half !== undefined || column.schema["x-shape"] === "range";
    return body.map((row) => row[place] ?? "").filter((cell) => isOne || !cell.includes(","));
  });
  return decimalMark(cells);
}

/**
 * @param {Table} table
 * @param {Row[]} rows
 * @param {number} row
 * @param {Target} target
 * @param {string} text
 * @param {Mark} mark
 */
function write(table, rows, row, { column, half, unit = table.unit(column) }, text, mark) {
  if (half === undefined) return table.write(rows, row, column, text, unit, mark);
  const value = cellValue(text, column, unit, mark);
  const pair = withHalf(valueIn(rows[row], column, table.layout), half, value, column.schema["x-shape"]);
  putValue(rows[row], column, table.layout, pair);
}

/** One cell, or one row, fills a larger range. */
function spread(/** @type {string[][]} */ cells, /** @type {Cursor} */ { top, bottom, columns }) {
  if (cells.length > 1) return cells;
  const row = cells[0].length === 1 ? columns.map(() => cells[0][0]) : cells[0];
  return Array.from({ length: bottom - top + 1 }, () => row);
}

/**
 * What the user should know of how cells from elsewhere were read.
 * @param {Table} table
 * @param {string[][]} body
 * @param {(Target | undefined)[]} targets
 * @param {Mark} mark
 */
function remarksOn(table, body, targets, mark) {
  const units = targets.flatMap((target, place) => {
    if (!target || !unitsOf(target.column).length) return [];
    const hasBare = body.some((row) => figuresIn(row[place] ?? "")?.unit === "");
    return hasBare ? [`${target.column.label} in ${target.unit ?? table.unit(target.column)}`] : [];
  });
  const rows = `Pasted ${body.length} ${body.length === 1 ? "row" : "rows"}`;
  return [
    units.length ? `${rows}, with ${[...new Set(units)].join(", ")}.` : `${rows}.`,
    mark === "," ? "Commas were read as decimal marks." : "",
  ];
}

/**
 * Names the pasted columns that have no place, if there are any.
 * @param {string[][]} cells
 * @param {(Target | undefined)[]} targets
 */
function notUnderstood(cells, targets) {
  const lost = cells[0].flatMap((heading, place) => {
    if (targets[place] || !cells.some((row) => row[place])) return [];
    return [heading ? `"${heading}"` : `column ${place + 1}`];
  });
  return lost.length ? `These columns were not understood, and were not pasted: ${lost.join(", ")}.` : "";
}

/**
 * Takes the units from the top of the cells, and counts the rows that held them.
 * @param {string[][]} body
 * @param {(Target | undefined)[]} targets
 * @param {boolean} isHeaded
 */
function rowsOfUnits(body, targets, isHeaded) {
  // Headings that name no column may still have a row of units under them.
  const mayBeSecond = !isHeaded && !body[0].some((cell) => figuresIn(cell));
  const tried = body.slice(0, -1).slice(0, mayBeSecond ? 2 : 1);
  return tried.findIndex((row) => takeUnits(row, targets, isHeaded)) + 1;
}

/** What was copied, which the clipboard gives only while its event lasts. @returns {Copied} */
export function copiedIn(/** @type {DataTransfer} */ data) {
  return { own: data.getData(WITH_UNITS), text: data.getData("text/plain") };
}

/** The cells above the first row of numbers. A takedown's headings may stand under a title. */
function headingsIn(/** @type {string[][]} */ cells) {
  const firstOfNumbers = cells.findIndex((row) => row.some((cell) => figuresIn(cell)));
  return cells.slice(0, Math.max(firstOfNumbers, 0)).flat().filter(Boolean);
}

/** Whether there are headings over loads that are not all the table's own. The server's reader may know them. */
export function mayBeTakedown(/** @type {Table} */ table, /** @type {Copied} */ { own, text }) {
  if (own || table.family !== "loads") return false;
  const cells = rowsIn(text);
  const headings = headingsIn(cells);
  if (headings.length < 2) return false;
  if (headings.some((cell) => REACTION.test(cell))) return true;
  try {
    const targets = headedTargets(table, cells);
    return !targets || !(targets.every(Boolean) || targets.some((target) => LOADS.includes(target?.column.id ?? "")));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return true;
  }
}

/** Its axes and its signs are not those of the table. */
function refuseTakedown(/** @type {string[][]} */ cells) {
  const headings = headingsIn(cells).filter((cell) => REACTION.test(cell));
  if (!headings.length) return;
  const advice = "Copy it with its columns' names or places and its vertical forces, and with no heading Vertical.";
  throw new Refusal(`Nothing was pasted: this looks like part of a takedown (${headings.join(", ")}). ${advice}`);
}

/** A column that is pasted over a wall would keep the wall's ends. */
function refuseMixing(/** @type {Table} */ table, /** @type {Row[]} */ rows) {
  const row = table.rows.findIndex(({ value }, place) => isMixedUp(value, rows[place].value));
  if (row < 0) return;
  const { value } = table.rows[row];
  const held = `the ${kindOf(value) || "column"} ${shown(value.name)}`.trim();
  const advice = "Paste in the empty row at the end, or remove that row first.";
  throw new Refusal(
    `Nothing was pasted: row ${row + 1} is ${held}, and would be mixed with another kind of load. ${advice}`,
  );
}

/**
 * Headings say where the cells go. Without them, the cells fill from the cursor.
 * @param {Table} table
 * @param {Cursor} cursor
 * @param {Copied} copied
 * @returns {{ text: string, isWarning: boolean }} what to tell the user
 */
export function paste(table, cursor, copied) {
  const { own } = copied;
  const cells = rowsIn(own || copied.text);
  if (!cells.length) return { text: "", isWarning: false };
  if (!own && table.family === "loads") refuseTakedown(cells);
  const headed = own ? undefined : headedTargets(table, cells);
  /** @type {(Target | undefined)[]} */
  const targets = headed ?? table.columns.slice(cursor.left).map((column) => ({ column }));
  let body = headed ? cells.slice(1) : spread(cells, cursor);
  if (body.some((row) => row.slice(targets.length).some(Boolean))) {
    throw new Refusal("Nothing was pasted: there are more cells than columns. Add columns, or copy the headings too.");
  }
  const skipped = body.slice(0, own ? 0 : rowsOfUnits(body, targets, Boolean(headed)));
  body = body.slice(skipped.length);
  const mark = own ? "" : markOf(body, targets);
  const { top } = cursor;
  table.change((rows) => {
    const before = rows.length;
    for (const [number, row] of body.entries()) {
      if (rows.length <= top + number) rows.push(blankRow(table.layout));
      for (const [place, text] of row.entries()) {
        const target = targets[place];
        if (target) write(table, rows, top + number, target, text, mark);
      }
    }
    if (table.family === "loads") refuseMixing(table, rows);
    table.trim(rows, before);
  });
  const used = targets.filter((_, place) => body.some((row) => place < row.length));
  const places = table.columns.flatMap(({ id }, place) => (used.some((one) => one?.column.id === id) ? [place] : []));
  if (places.length) cursor.span(top, places[0], top + body.length - 1, places.at(-1));
  if (own) return { text: "", isWarning: false };
  const warnings = [
    headed && notUnderstood(cells, headed),
    !headed && skipped.length > 0 && `Only the units were taken from "${skipped.flat().filter(Boolean).join(", ")}".`,
    body.length > 2 && body.at(-1)?.some((cell) => TOTAL.test(cell)) && "If the last row is a total, remove it.",
  ].filter(Boolean);
  const text = [...remarksOn(table, body, targets, mark), ...warnings].filter(Boolean).join(" ");
  return { text, isWarning: warnings.length > 0 };
}
