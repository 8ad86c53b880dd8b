// Reads a draft's schema, and chooses how each key is shown.

import { isTable } from "../paths.js";

/** @import { Draft, Schema } from "../draft.js" */

/**
 * Follows a reference or, among several kinds of table, takes the one that the value is.
 * @param {Draft} draft
 * @param {Schema} schema
 * @param {any} [value]
 * @returns {Schema | undefined}
 */
export function resolved(draft, schema, value) {
  if (schema.anyOf) return resolved(draft, schema.anyOf[0]);
  if (schema.$ref) return draft.schema.$defs[schema.$ref.split("/").pop()];
  if (!schema.oneOf) return schema;
  const kinds = /** @type {Schema[]} */ (schema.oneOf).map((kind) => resolved(draft, kind));
  return kinds.find((kind) => kind?.properties.type.default === spelling(value?.type));
}

/** A word as the server reads it: in lower case, with hyphens for spaces and underscores. */
export function spelling(/** @type {unknown} */ word) {
  const text = typeof word === "string" ? word.trim().toLowerCase() : "";
  return text.replace(/[\s_]+/g, "-");
}

/** @returns {import("../paths.js").Table[]} */
export function rowsOf(/** @type {unknown} */ list) {
  return Array.isArray(list) ? list.filter(isTable) : [];
}

/** Whether a value is absent, or a list or a table with nothing in it. @returns {boolean} */
export function isEmpty(/** @type {unknown} */ value) {
  return value === undefined || (typeof value === "object" && Object.values(value ?? {}).every(isEmpty));
}

/**
 * A value that has not the shape of its key is shown in a plain box, so that it can be seen and mended.
 * @param {Schema} schema
 * @param {unknown} value
 * @returns {"field" | "table" | "sheet"}
 */
export function shapeOf(schema, value) {
  const fits = (/** @type {(value: unknown) => boolean} */ test) => value === undefined || test(value);
  const listOf = (/** @type {(row: unknown) => boolean} */ test) =>
    fits((list) => Array.isArray(list) && list.every(test));
  // Text is the name of a file, which the sheet can import.
  if (schema.items?.anyOf) return listOf(isTable) || typeof value === "string" ? "sheet" : "field";
  if (schema["x-columns"]) return listOf(Array.isArray) ? "sheet" : "field";
  if (schema.additionalProperties) return fits(isTable) ? "sheet" : "field";
  return (schema.$ref || schema.oneOf || schema.anyOf) && fits(isTable) ? "table" : "field";
}
