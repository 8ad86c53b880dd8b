// Finds the row and the column of each fault in a table.

import { faultText, isStillToGive } from "../forms/fields.js";
import { isWithin, keyOf, pathOf } from "../paths.js";

/** @import { Path } from "../paths.js" */
/** @import { Column } from "./columns.js" */
/** @import { Table } from "./table.js" */
/**
 * @typedef {object} Mark
 * @property {number} row -1 if it is in none
 * @property {Column} [column]
 * @property {string} text
 * @property {boolean} isWanted something has only not been given yet
 * @property {boolean} isOwn its key is the table's, and so the form that holds the table reads it out
 */

/** The column that a path leads into, or the first of a group of columns. */
export function columnAt(/** @type {Table} */ table, /** @type {Path} */ path) {
  const rest = path.slice(table.path.length + 1);
  if (!rest.length) return table.layout.row === "value" ? table.known.find(({ role }) => role === "needed") : undefined;
  const leadsTo = (/** @type {Column} */ { keys, role }) =>
    !["name", "odd"].includes(role) && keys.every((key, place) => place >= rest.length || key === rest[place]);
  return table.columns.find(leadsTo) ?? table.known.find(leadsTo);
}

/** @returns {Mark[]} */
export function marksOf(/** @type {Table} */ table) {
  const { draft } = table;
  const key = keyOf(table.path);
  const faults = draft.faults.value.filter((fault) => isWithin(fault.key, key));
  return faults.map((fault) => {
    const path = pathOf(draft.value, fault.key);
    const isOwn = fault.key === key;
    // A list of rows has one key, and its messages count the rows.
    const entry = isOwn && fault.message.match(/^entry (\d+)\b/);
    const row = entry ? Number(entry[1]) - 1 : table.rowAt(path);
    const isHalfTyped = Boolean(entry) && [table.rows[row]?.value].flat().includes("");
    const isWanted = isHalfTyped || isStillToGive(draft, fault);
    return { row, column: columnAt(table, path), text: faultText(draft, fault), isWanted, isOwn };
  });
}
