// A table's rows in one form, whether the project holds them in a list or by name.

import { get, isTable, set } from "../paths.js";
import { shown } from "../values.js";

/** @import { Column, Layout } from "./columns.js" */
/** @typedef {{ name: string, value: any }} Row `name` is empty in a list */

/** A gesture that would lose something. It changes nothing, and its message says why. */
export class Refusal extends Error {}

/** Whether a table can show the value as rows. */
export function isRows(/** @type {unknown} */ whole, /** @type {Layout} */ { isNamed }) {
  return whole === undefined || (isNamed ? isTable(whole) : Array.isArray(whole));
}

/** @returns {Row[]} */
export function rowsOf(/** @type {any} */ whole, /** @type {Layout} */ layout) {
  if (whole === undefined || !isRows(whole, layout)) return [];
  return Object.entries(whole).map(([name, value]) => ({ name: layout.isNamed ? name : "", value }));
}

/** TOML has no blank, so a cell that must be there holds empty text. @returns {Row} */
export function blankRow(/** @type {Layout} */ { row, schema }) {
  if (row === "table") return { name: "", value: {} };
  if (row === "list") return { name: "", value: schema["x-columns"].map(() => "") };
  return { name: "", value: schema["x-columns"] ? [] : "" };
}

/** @returns {boolean} */
export function isBlank(/** @type {unknown} */ value) {
  return (
    value === undefined || value === "" || (typeof value === "object" && Object.values(value ?? {}).every(isBlank))
  );
}

function fits(/** @type {Row} */ { value }, /** @type {Layout} */ { row, schema }) {
  if (row === "table") return isTable(value);
  if (row === "list") return Array.isArray(value) && value.length <= schema["x-columns"].length;
  return row === "value" || (Array.isArray(value) ? value.length <= 2 : !isTable(value));
}

/** What a cell holds. @returns {unknown} */
export function valueIn(
  /** @type {Row | undefined} */ row,
  /** @type {Column} */ column,
  /** @type {Layout} */ layout,
) {
  if (!row) return undefined;
  if (column.role === "name") return row.name;
  if (fits(row, layout) === (column.role === "odd")) return undefined;
  const value = get(layout.row === "place" && column.role !== "odd" ? [row.value].flat() : row.value, column.keys);
  return value === "" || (column.role === "group" && isTable(value)) ? undefined : value;
}

/**
 * A pair with one of its halves replaced.
 * @param {unknown} old which may be one value that stands for both
 * @param {number} half
 * @param {unknown} value
 * @param {string} shape as in the schema's `x-shape`
 */
export function withHalf(old, half, value, shape) {
  const blank = shape === "planes" ? 0 : "";
  const pair = Array.isArray(old) ? [...old] : [old, shape === "range" ? old : undefined];
  pair[half] = value;
  const [one, other] = [pair[0] ?? blank, pair[1] ?? blank];
  if (value === undefined && one === blank && other === blank) return undefined;
  return shape === "place" && other === "" ? one : [one, other];
}

/**
 * @param {Row} row
 * @param {Column} column
 * @param {Layout} layout
 * @param {unknown} value undefined empties the cell
 */
export function putValue(row, column, layout, value) {
  if (value === undefined && valueIn(row, column, layout) === undefined) return;
  const { keys, role } = column;
  if (role === "name") {
    row.name = shown(value);
    return;
  }
  const isOdd = (/** @type {unknown} */ holder) => holder !== undefined && !isTable(holder);
  if ((role !== "odd" && !fits(row, layout)) || (keys.length > 1 && isOdd(get(row.value, keys.slice(0, -1))))) {
    throw new Refusal(
      "This row holds a value of an unexpected shape. Mend or clear it first, where it is shown as written.",
    );
  }
  const replaced = role === "odd" ? fits(row, layout) && row.value : role === "group" && get(row.value, keys);
  if (replaced && typeof replaced === "object" && !isBlank(replaced)) {
    throw new Refusal(`A value under "${column.label}" would replace others in its row. Use their own columns.`);
  }
  if (!keys.length) row.value = value ?? blankRow(layout).value;
  else if (layout.row === "place") row.value = withHalf(row.value, Number(keys[0]), value, "place") ?? "";
  else if (layout.row === "list")
    row.value = Object.assign(blankRow(layout).value, row.value, { [keys[0]]: value ?? "" });
  else set(row.value, keys, value);
}

/** A name that no row has, such as "New 2". */
export function freeName(/** @type {Row[]} */ rows, /** @type {string} */ stem) {
  const taken = new Set(rows.map(({ name }) => name));
  let count = 1;
  while (taken.has(`${stem} ${count}`)) count += 1;
  return `${stem} ${count}`;
}

/** The rows as the project holds them. In a table of names, any that has no name is given one. */
export function wholeOf(/** @type {Row[]} */ rows, /** @type {Layout} */ { isNamed }) {
  if (!isNamed) return rows.map(({ value }) => value);
  const taken = new Set();
  for (const row of rows) {
    row.name ||= freeName(rows, "New");
    if (taken.has(row.name)) throw new Refusal(`Two rows would be called "${row.name}". Give each its own name.`);
    taken.add(row.name);
  }
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}
