// What can be done to the range under the cursor. Each is one step of undo.

import { blankRow, freeName, putValue } from "./rows.js";

/** @import { Cursor } from "./cursor.js" */
/** @import { Table } from "./table.js" */
/**
 * @typedef {object} Command
 * @property {string} label
 * @property {string[]} keys the first is that which the menu shows
 * @property {(table: Table, cursor: Cursor) => void} run
 */

/** Moves the range, in its own columns, to the rows from `top`. */
function follow(/** @type {Cursor} */ cursor, /** @type {number} */ top, count = cursor.rows.length) {
  cursor.span(top, cursor.active.column, top + Math.max(count, 1) - 1, cursor.corner.column);
}

/** @type {Command["run"]} */
export function clear(table, cursor) {
  table.change((rows) => {
    for (const row of cursor.rows) {
      for (const column of cursor.columns) putValue(rows[row], column, table.layout, undefined);
    }
    if (cursor.bottom >= rows.length - 1) table.trim(rows, cursor.top);
  });
  follow(cursor, cursor.top, cursor.bottom - cursor.top + 1);
}

/** The first row of the range fills the rest. A single row is filled from the one above. @type {Command["run"]} */
function fillDown(table, cursor) {
  const source = cursor.top === cursor.bottom ? cursor.top - 1 : cursor.top;
  if (source < 0) return;
  table.change((rows) => {
    const before = rows.length;
    for (let row = source + 1; row <= cursor.bottom; row += 1) {
      rows[row] ??= blankRow(table.layout);
      for (const column of cursor.columns.filter(({ role }) => role !== "name")) {
        putValue(rows[row], column, table.layout, structuredClone(table.value(source, column)));
      }
    }
    table.trim(rows, before);
  });
}

/** @type {Command["run"]} */
function insert(table, cursor) {
  const count = Math.max(cursor.rows.length, 1);
  table.change((rows) => rows.splice(cursor.top, 0, ...Array.from({ length: count }, () => blankRow(table.layout))));
  follow(cursor, cursor.top, count);
}

/** @type {Command["run"]} */
function duplicate(table, cursor) {
  const { top, rows: chosen } = cursor;
  table.change((rows) => {
    for (const row of chosen) {
      const name = table.layout.isNamed ? freeName(rows, `${rows[row].name} copy`) : "";
      rows.splice(row + chosen.length, 0, { name, value: structuredClone(rows[row].value) });
    }
  });
  follow(cursor, top + chosen.length, chosen.length);
}

/** @returns {Command["run"]} */
function moveBy(/** @type {1 | -1} */ step) {
  return (table, cursor) => {
    const { top } = cursor;
    const count = cursor.rows.length;
    if (!count || top + step < 0 || top + count + step > table.rows.length) return;
    table.change((rows) => rows.splice(top + step, 0, ...rows.splice(top, count)));
    follow(cursor, top + step, count);
  };
}

/** @type {Command["run"]} */
function remove(table, cursor) {
  table.change((rows) => rows.splice(cursor.top, cursor.rows.length));
  follow(cursor, Math.min(cursor.top, table.rows.length - 1), 1);
}

/** @type {Command[]} */
export const COMMANDS = [
  { label: "Insert rows above", keys: ["Ctrl+I", "Insert"], run: insert },
  { label: "Duplicate rows", keys: ["Ctrl+Shift+D"], run: duplicate },
  { label: "Move rows up", keys: ["Alt+Shift+Up"], run: moveBy(-1) },
  { label: "Move rows down", keys: ["Alt+Shift+Down"], run: moveBy(1) },
  { label: "Remove rows", keys: ["Ctrl+Delete", "Ctrl+Backspace"], run: remove },
  { label: "Fill down", keys: ["Ctrl+D"], run: fillDown },
  { label: "Clear cells", keys: ["Delete", "Backspace"], run: clear },
];
