// The columns, walls, footings and piles of a result. report/viewer/things.py finds the cells that name each.

/** @import { Result, Table, Thing } from "./result.js" */

// In results of earlier releases some checks name only the worst pile, so the other tables are needed too.
const UTILISED = ["checks", "pile_utilisations", "pile_sections"];

/** @type {WeakMap<Result, Map<string, Thing[]>>} */
const indices = new WeakMap();

/** A name that tells a thing from one of another kind, as in "pile 1". */
export function fullName(/** @type {Thing} */ { kind, name }) {
  return name ? `${kind} ${name}` : kind;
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
      for (const key of [thing.name, fullName(thing)].filter(Boolean))
        index.set(key, [...(index.get(key) ?? []), thing]);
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
 * The design check that uses a thing most, in any combination. Its utilisation is NaN if no check names the thing.
 * @param {Result} result
 * @param {string} name as in "C1", or with its kind, as in "column C1", "wall Gable", "footing 2" or "pile 7"
 */
export function worstCheckOf(result, name) {
  let worst = { used: Number.NaN, check: "" };
  for (const own of UTILISED.filter((each) => each in result.tables)) {
    const table = result.tables[own];
    for (const row of thingsNamed(result, name).flatMap((thing) => rowsOf(thing, own, table))) {
      const used = Number(table.columns.utilisation[row]);
      if (used > worst.used || !worst.check) worst = { used, check: String(table.columns.check[row]) };
    }
  }
  return worst;
}

/**
 * The greatest share of its unfactored capacity that each pile of a raft carries, and in which case.
 * It is no design check, since under a raft that bears a pile may reach its limit.
 */
export function pileShares(/** @type {Result} */ { cases }) {
  /** @type {Map<string, { share: number, text: string, case: string }>} by the pile's name */
  const shares = new Map();
  for (const { name, tables } of cases) {
    const { name: piles, capacity, utilisation } = tables.piles?.columns ?? {};
    if (!Array.isArray(piles) || !capacity || !utilisation) continue;
    for (const [row, pile] of piles.entries()) {
      const share = Number(utilisation[row]);
      if (share > (shares.get(pile)?.share ?? -1))
        shares.set(pile, { share, text: `${Math.round(100 * share)}%`, case: name });
    }
  }
  return shares;
}
