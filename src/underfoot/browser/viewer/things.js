// The columns, walls, footings and piles of a result. report/viewer/things.py finds the cells that name each.

/** @import { Result, Table, Thing } from "./result.js" */

// Some checks of a group name only its worst pile, so the second of these tables is needed for the others.
const UTILISED = ["checks", "pile_utilisations"];

/** @type {WeakMap<Result, Map<string, Thing[]>>} */
const indices = new WeakMap();

/** A name that tells a thing from one of another kind, as in "pile 1". */
export function fullName(/** @type {Thing} */ { kind, name }) {
  return `${kind} ${name}`;
}

/**
 * The things of exactly that name. "1" may be both a column and a pile, and "pile 1" is only the pile.
 * @param {Result} result
 * @param {string} name
 */
export function thingsNamed(result, name) {
  let index = indices.get(result);
  if (!index) {
    index = new Map();
    for (const thing of result.things) {
      for (const key of [thing.name, fullName(thing)]) index.set(key, [...(index.get(key) ?? []), thing]);
    }
    indices.set(result, index);
  }
  return index.get(name) ?? [];
}

/**
 * The rows of a table that name a thing.
 * @param {Thing} thing
 * @param {string} name of the table
 * @param {Table} table
 */
export function rowsOf(thing, name, table) {
  /** @type {Set<number>} */
  const rows = new Set();
  for (const [, column, text] of thing.mentions.filter(([own]) => own === name)) {
    const cells = /** @type {string[]} */ (table.columns[column] ?? []);
    for (let row = cells.indexOf(text); row >= 0; row = cells.indexOf(text, row + 1)) rows.add(row);
  }
  return [...rows].sort((one, other) => one - other);
}

/**
 * The things that a row names.
 * @param {Result} result
 * @param {string} name of the table
 * @param {Table} table
 * @param {number} row
 */
export function thingsIn(result, name, table, row) {
  return result.things.filter(({ mentions }) =>
    mentions.some(([own, column, text]) => own === name && table.columns[column]?.[row] === text),
  );
}

/**
 * The greatest utilisation of the design checks that name a thing, in any combination. NaN if there are none.
 * @param {Result} result
 * @param {string} name as in "C1", or with its kind, as in "column C1", "wall Gable", "footing 2" or "pile 7"
 */
export function utilisationOf(result, name) {
  const values = UTILISED.flatMap((own) => {
    const table = result.tables[own];
    const rows = table ? thingsNamed(result, name).flatMap((thing) => rowsOf(thing, own, table)) : [];
    return rows.map((row) => Number(table.columns.utilisation[row]));
  });
  return values.length ? Math.max(...values) : Number.NaN;
}
