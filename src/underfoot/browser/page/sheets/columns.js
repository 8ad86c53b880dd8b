// The columns that a key's schema and its rows give.

import { capitalised } from "../../common/words.js";
import { choicesOf, labelOf, resolved, rowLabel } from "../forms/fields.js";
import { familyOf, get, isTable } from "../paths.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/**
 * @typedef {object} Column
 * @property {string} id such as "p_y.law"
 * @property {Path} keys where its value is in a row
 * @property {string} label
 * @property {Schema} schema
 * @property {boolean} isQuantity
 * @property {string} stored the unit of a bare number
 * @property {string} kind of quantity
 * @property {boolean} isNested each cell holds rows of its own
 * @property {"name" | "needed" | "case" | "stray" | "group" | "odd" | "optional"} role "name" is that of a row in a
 *   table of names; "stray" is a key that is not known; "group" and "odd" show values that have an unexpected shape
 */
/**
 * @typedef {object} Layout
 * @property {boolean} isNamed its rows have names, and not numbers
 * @property {"table" | "list" | "place" | "value"} row what each row is
 * @property {Schema} schema that of a row
 */

const TEXT = { type: ["string", "integer"] };
// What tells rows apart comes first. How large a load is comes next, so that each kind shows that without scrolling.
const FIRST = ["name", "file", "case", "x", "y"];
const FIRST_OF_LOADS = [...FIRST, "vertical", "size", "line_load", "pressure", "start", "end", "thickness"];
const SHORT_LABELS = new Map(Object.entries({ p_y: "p-y", t_z: "t-z", q_z: "q-z", material: "Material" }));

/** @returns {Layout} */
export function layoutOf(/** @type {Draft} */ draft, /** @type {Schema} */ schema) {
  const named = schema.additionalProperties;
  if (named?.type === "object") return { isNamed: true, row: "table", schema: named };
  if (named) return { isNamed: true, row: named["x-shape"] === "place" ? "place" : "value", schema: named };
  if (schema.items?.anyOf) return { isNamed: false, row: "table", schema: resolved(draft, schema.items) ?? {} };
  if (schema["x-lists"]) return { isNamed: false, row: "value", schema: { ...schema, "x-lists": false } };
  if (schema["x-columns"]) return { isNamed: false, row: "list", schema };
  const one = "x-unit" in schema ? { ...schema, type: ["number", "string"] } : (schema.items ?? TEXT);
  return { isNamed: false, row: "value", schema: one };
}

/**
 * @param {Path} keys
 * @param {string} label
 * @param {Schema} schema
 * @param {Column["role"]} role
 * @returns {Column}
 */
export function column(keys, label, schema, role) {
  const isNested = [schema.type].flat()[0] === "array" || schema.type === "object";
  const id = ["name", "odd"].includes(role) ? `(${role})` : keys.join(".");
  // Rows of times and factors have no one unit, though only the times have any.
  const units = schema["x-columns"]?.map((/** @type {Schema} */ { unit }) => unit || "–") ?? [schema["x-unit"] ?? ""];
  const stored = [...new Set(units)].join(", ");
  const kind = schema["x-kind"] ?? "";
  return { id, keys, label, schema, isQuantity: "x-unit" in schema, stored, kind, isNested, role };
}

/**
 * A column for each load case, and for each other name that a row gives a factor.
 * @param {Draft} draft
 * @param {Path} path that of one row's factors
 * @param {Path} keys
 * @param {Schema} schema
 * @param {unknown[]} rows
 */
function factorColumns(draft, path, keys, schema, rows) {
  const given = rows.map((row) => get(row, keys)).flatMap((factors) => (isTable(factors) ? Object.keys(factors) : []));
  const cases = new Set([...(choicesOf(draft, path, schema)?.choices ?? []), ...given]);
  return [...cases].map((name) => column([...keys, name], name, schema.additionalProperties, "case"));
}

/**
 * A table inside a row, such as a layer's law, gives a column for each of its own keys.
 * @param {Draft} draft
 * @param {Path} path that of a row
 * @param {Path} above
 * @param {Schema} schema
 * @param {unknown[]} rows
 * @returns {Column[]}
 */
function tableColumns(draft, path, above, schema, rows) {
  const tables = rows.map((row) => get(row, above));
  const isOdd = above.length > 0 && tables.some((table) => table !== undefined && !isTable(table));
  const odd = isOdd ? [column(above, `${labelOf([...path, ...above])}, as written`, {}, "group")] : [];
  if (schema.additionalProperties) return [...odd, ...factorColumns(draft, [...path, ...above], above, schema, rows)];
  const properties = schema.properties ?? {};
  const given = tables.filter(isTable).flatMap(Object.keys);
  const names = new Set([...Object.keys(properties), ...(above.length ? [] : ["file"]), ...given]);
  const columns = [...names].flatMap((name) => {
    const keys = [...above, name];
    const own = get(properties, [name]);
    if (own?.$ref) return tableColumns(draft, path, keys, resolved(draft, own) ?? {}, rows);
    if (own && name === "factors") return tableColumns(draft, path, keys, own, rows);
    const group = above.length && name !== "law" ? (SHORT_LABELS.get(String(above[0])) ?? labelOf(above)) : "";
    const label = `${group && `${group}: `}${labelOf([...path, ...keys])}`;
    if (!own) return column(keys, label, name === "file" ? TEXT : {}, "stray");
    return column(keys, label, own, !above.length && schema.required?.includes(name) ? "needed" : "optional");
  });
  return [...odd, ...columns];
}

/** A pile's points are depths, and a beam's lie along it. */
function placeColumns(/** @type {Draft} */ draft, /** @type {Schema} */ schema) {
  const one = { ...schema, type: ["number", "string"], "x-shape": "one" };
  const kind = String(draft.value.foundation?.type).toLowerCase();
  const isDepth = ["pile", "caisson"].includes(kind);
  return [
    column([0], isDepth ? "Depth" : "x", one, "needed"),
    column([1], "y", one, isDepth || kind === "beam" ? "optional" : "needed"),
  ];
}

/** @returns {Column[]} */
function listColumns(/** @type {Schema} */ schema) {
  return schema["x-columns"].map((/** @type {Schema} */ own, /** @type {number} */ place) => {
    const label = own.name.length > 2 ? capitalised(own.name) : own.name;
    return column([place], label, { type: ["number", "string"], "x-unit": own.unit, "x-kind": own.kind }, "needed");
  });
}

/** The heading of a table that has one value a row. */
function valueLabel(/** @type {Path} */ path, /** @type {Layout} */ { isNamed, schema }) {
  const labels = { openings: "Corners", cuts: "Ends", histories: "History", kinds: "Kind", depths: "Depth" };
  return get(labels, path.slice(-1)) ?? (isNamed && !schema["x-columns"] ? "Value" : rowLabel(path));
}

/**
 * Every column that a table may have, in the order in which they are shown.
 * @param {Draft} draft
 * @param {Path} path
 * @param {Layout} layout
 * @param {unknown[]} rows
 */
export function columnsOf(draft, path, layout, rows) {
  const { isNamed, row, schema } = layout;
  const own = {
    table: () => tableColumns(draft, [...path, isNamed ? "any" : 0], [], schema, rows),
    list: () => listColumns(schema),
    place: () => placeColumns(draft, schema),
    value: () => [column([], valueLabel(path, layout), schema, "needed")],
  }[row]();
  const first = isNamed ? [] : familyOf(path) === "loads" ? FIRST_OF_LOADS : FIRST;
  const rank = (/** @type {Column} */ { id }) => (first.includes(id) ? first.indexOf(id) : first.length);
  const name = isNamed ? [column([], "Name", TEXT, "name")] : [];
  return [...name, ...own.sort((one, other) => rank(one) - rank(other)), column([], "As written", {}, "odd")];
}
