// Every check of a result as one list, the worst first.

/** @import { Result, Table } from "../result.js" */
/**
 * @typedef {object} Check
 * @property {string} check
 * @property {string} place
 * @property {string} demand
 * @property {string} resistance
 * @property {number} utilisation NaN for a value that is only set against a limit
 * @property {string} combination
 * @property {string} clause
 * @property {boolean} fails or is unproven
 * @property {string} [verdict] as a design words it
 * @property {number} row in the table "checks", or -1
 */

/** @type {WeakMap<Result, Check[]>} */
const lists = new WeakMap();

/** A column of text, which is empty if the table or the column is missing. */
export function texts(/** @type {Table | undefined} */ table, /** @type {string} */ name) {
  return /** @type {string[]} */ (table?.columns[name] ?? []);
}

/** @returns {Check[]} */
function checksIn(/** @type {Table | undefined} */ table) {
  return texts(table, "check").map((check, row) => {
    const cell = (/** @type {string} */ name) => texts(table, name)[row] ?? "";
    return {
      check,
      place: cell("place"),
      demand: cell("demand"),
      resistance: cell("design_resistance") || cell("resistance"),
      utilisation: Number(table?.columns.utilisation[row]),
      combination: cell("combination"),
      clause: cell("clause"),
      fails: cell("verdict") !== "passes",
      verdict: cell("verdict"),
      row,
    };
  });
}

/** The cases' own checks against limits, unless the design has made them. */
function limitsOf(/** @type {Result} */ result, /** @type {Set<string>} */ designed) {
  const blank = { place: "", utilisation: Number.NaN, clause: "", row: -1 };
  return result.cases.flatMap(({ name, limits }) =>
    limits
      .filter(({ label }) => !designed.has(label))
      .map(({ cells: [check, demand, resistance, verdict] }) => {
        return { ...blank, check, demand, resistance, combination: name, fails: verdict !== "passes" };
      }),
  );
}

function listed(/** @type {Result} */ result) {
  const atPlaces = checksIn(result.tables.checks);
  const made = new Set(atPlaces.map(({ check }) => check));
  const governing = checksIn(result.tables.design);
  // Only the governing checks say that equilibrium is missing.
  const others = governing.filter(({ check }) => !made.has(check));
  // In results of earlier releases, only they qualify a resistance, as in "3215 kN if rigid".
  for (const { check, place, resistance } of governing) {
    const same = atPlaces.find((other) => other.check === check && other.place === place);
    if (same) same.resistance = resistance;
  }
  const designed = new Set([...made, ...others.map(({ check }) => check)]);
  const all = [...atPlaces, ...others.map((check) => ({ ...check, row: -1 })), ...limitsOf(result, designed)];
  const severity = (/** @type {Check} */ { utilisation, fails }) =>
    Number.isNaN(utilisation) ? (fails ? Number.MAX_VALUE : -1) : utilisation;
  return all.sort((one, other) => Number(other.fails) - Number(one.fails) || severity(other) - severity(one));
}

/** @returns {Check[]} */
export function checksOf(/** @type {Result} */ result) {
  const list = lists.get(result) ?? listed(result);
  lists.set(result, list);
  return list;
}

/** What tells a check from the others, in this result and in the next. */
export function keyOf(/** @type {Check} */ { check, place, combination, row }) {
  return JSON.stringify([check, place, row < 0 ? combination : ""]);
}
