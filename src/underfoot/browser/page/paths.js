// Reads and writes a value deep in a file, by its path. A name such as "constructor" is the user's, not JavaScript's.

/** @typedef {(string | number)[]} Path keys, and rows counted from 0 */
/** @typedef {Record<string, any>} Table a table of a TOML file */

/** @returns {value is Table} */
export function isTable(/** @type {unknown} */ value) {
  return value !== null && typeof value === "object" && !Array.isArray(value);
}

/**
 * @param {any} holder
 * @param {Path} path
 * @returns {any}
 */
export function get(holder, path) {
  let value = holder;
  for (const key of path) {
    if (value === null || typeof value !== "object" || !Object.hasOwn(value, key)) return undefined;
    value = value[key];
  }
  return value;
}

/**
 * @param {object} holder
 * @param {string | number} key
 * @param {unknown} value
 */
export function put(holder, key, value) {
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * With no value the key goes, and so does any table that this leaves empty, unless it is a row.
 * @param {any} holder
 * @param {Path} path
 * @param {unknown} value
 */
export function set(holder, [key, ...rest], value) {
  if (rest.length) {
    const inner = get(holder, [key]);
    if (inner === null || typeof inner !== "object") put(holder, key, typeof rest[0] === "number" ? [] : {});
    set(holder[key], rest, value);
    if (isTable(holder) && !Object.keys(holder[key]).length) delete holder[key];
  } else if (value === undefined) delete holder[key];
  else put(holder, key, value);
}

/** A path as the server names it in a fault, such as "ground.layers[2].modulus". */
export function keyOf(/** @type {Path} */ path) {
  const parts = path.map((part) => (typeof part === "number" ? `[${part + 1}]` : `.${part}`));
  return parts.join("").slice(1);
}

/**
 * The path of a key that the server names. A user's name may hold dots, so the file says where a name ends.
 * @param {any} holder
 * @param {string} key
 * @returns {Path}
 */
export function pathOf(holder, key) {
  if (!key) return [];
  const row = isTable(holder) ? null : key.match(/^\[(\d+)\]/);
  const names = isTable(holder) ? Object.keys(holder).filter((name) => name && isWithin(key, name)) : [];
  const text = row?.[0] ?? names.sort((one, other) => other.length - one.length)[0] ?? key.match(/^.[^.[]*/s)?.[0];
  const part = row ? Number(row[1]) - 1 : text;
  return [part, ...pathOf(get(holder, [part]), key.slice(text.length).replace(/^\./, ""))];
}

/** Whether a key is another, or lies inside it. */
export function isWithin(/** @type {string} */ key, /** @type {string} */ outer) {
  return key === outer || key.startsWith(`${outer}.`) || key.startsWith(`${outer}[`);
}

/** A path without its rows, such as "ground.layers.modulus". */
export function familyOf(/** @type {Path} */ path) {
  return path.filter((part) => typeof part === "string").join(".");
}
