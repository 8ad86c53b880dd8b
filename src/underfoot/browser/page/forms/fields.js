// What forms and sheets know of a key.

/** @import { Draft, Fault, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */

/** The label of a key. */
export function labelOf(/** @type {Path} */ path) {
  const text = String(path.at(-1)).replace(/[_-]/g, " ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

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
  return kinds.find((kind) => kind?.properties.type.default === String(value?.type).toLowerCase());
}

/**
 * The words from which a key's value is chosen, if it is chosen. `open` says that others may be typed too.
 * @param {Draft} _draft
 * @param {Path} _path
 * @param {Schema} schema
 * @returns {{ choices: string[], open: boolean } | undefined}
 */
export function choicesOf(_draft, _path, schema) {
  if (schema.type === "boolean") return { choices: ["true", "false"], open: false };
  const choices = schema.enum ?? schema.examples;
  return choices && { choices, open: !schema.enum };
}

/**
 * Whether the chosen foundation and model can use a key: "main" is shown at once, and "more" when asked for.
 * @param {Draft} _draft
 * @param {Path} _path any row stands for all, as in ["ground", "layers", 0, "p_y", "law"]
 * @returns {"main" | "more" | "unused"}
 */
export function useOf(_draft, _path) {
  return "more";
}

/** A fault in the words of the page. */
export function faultText(/** @type {Draft} */ _draft, /** @type {Fault} */ { key, message }) {
  return `${key}: ${message}`;
}
