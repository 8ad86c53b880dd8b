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
    if (typeof get(holder, [key]) !== "object") put(holder, key, typeof rest[0] === "number" ? [] : {});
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
