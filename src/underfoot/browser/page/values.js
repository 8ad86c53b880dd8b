// Between what a box shows and what the project holds. The server reads units and judges every value.

import { isTable } from "./paths.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]]|[^\s[\],][^[\],]*/g;
// In a list, such text would be read back as something else unless it were in quotes.
const NEEDS_QUOTES = /^$|^["{\s]|\s$|[[\],]/;

function holdsTable(/** @type {unknown} */ value) {
  return [value].flat(8).some(isTable);
}

/** A value as text, which `read` turns back into it. @returns {string} */
export function shown(/** @type {unknown} */ value) {
  if (value === undefined) return "";
  if (holdsTable(value)) return JSON.stringify(value);
  if (!Array.isArray(value)) return String(value);
  const items = value.map((item) =>
    typeof item === "string" && NEEDS_QUOTES.test(item) ? JSON.stringify(item) : shown(item),
  );
  return `[${items.join(", ")}]`;
}

function numberOrText(/** @type {string} */ text) {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** TOML has no null, so text that holds one stays text. */
function fromJson(/** @type {string} */ text) {
  try {
    return JSON.parse(text, (_, value) => {
      if (value === null || (typeof value === "number" && !Number.isFinite(value))) throw new SyntaxError(text);
      return value;
    });
  } catch {
    return text;
  }
}

/**
 * A list in brackets, or the text itself if it is not one.
 * @param {string} text
 * @param {(text: string) => unknown} item reads what is not in quotes
 */
export function listIn(text, item = numberOrText) {
  if (/^[[\s]*\{/.test(text)) return fromJson(text);
  /** @type {unknown[][]} */
  const open = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    if (token === "[") open.push([]);
    else if (token !== "]") open.at(-1)?.push(token.startsWith('"') ? fromJson(token) : item(token.trim()));
    else if (open.length > 1) open.at(-2)?.push(open.pop());
    else return text;
  }
  return open.length === 1 && open[0].length === 1 ? open[0][0] : text;
}

/**
 * What the project should hold for some text. What is not understood stays as it was typed.
 * @param {string} typed
 * @param {import("./draft.js").Schema} schema
 * @returns {any}
 */
export function read(typed, schema) {
  const types = [schema.type ?? []].flat();
  const text = typed.trim();
  if (!text) return undefined;
  if (schema.enum || types.join() === "string,integer") return typed;
  if (types.includes("boolean") && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^[[{]/.test(text) ? listIn(text) : numberOrText(text);
}
