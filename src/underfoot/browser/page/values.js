// Between what a box shows and what the project holds. The server reads units and judges every value.

import { isTable } from "./paths.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** @returns {string} */
export function shown(/** @type {unknown} */ value) {
  if (value === undefined) return "";
  if (Array.isArray(value)) return `[${value.map(shown).join(", ")}]`;
  return isTable(value) ? JSON.stringify(value) : String(value);
}

function list(/** @type {string} */ text) {
  /** @type {any} */
  const open = [[]];
  for (const token of (text.match(/[[\]]|[^[\],]+/g) ?? []).map((part) => part.trim()).filter(Boolean)) {
    if (token === "[") open.push([]);
    else if (token !== "]") open.at(-1).push(NUMBER.test(token) ? Number(token) : token);
    else if (open.length > 1) open.at(-2).push(open.pop());
    else return text;
  }
  return open.length === 1 && open[0].length === 1 ? open[0][0] : text;
}

export function read(/** @type {string} */ text, /** @type {import("./draft.js").Schema} */ schema) {
  const types = [schema.type ?? []].flat();
  if (!text.trim()) return undefined;
  if (schema.enum || types.join() === "string,integer") return text;
  text = text.trim();
  if (types.includes("boolean") && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (text.startsWith("[")) return list(text);
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}
