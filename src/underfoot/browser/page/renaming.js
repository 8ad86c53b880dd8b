// Carries the new name of a combination or a load case to the keys that name it.
// If any has the new name already, the edit may mean something else, and they are left for the check to fault.

import { rowsOf, spelling } from "./forms/schemas.js";
import { get, isTable, set } from "./paths.js";
import { notice } from "./work.js";

/** @import { Path, Table } from "./paths.js" */
/** @typedef {{ name: string, rest: string }} Bearer a row that bears a name, and all else that it holds */

const NAMING_COMBINATIONS = [
  ["design", "ultimate"],
  ["design", "service"],
  ["analysis", "distortion_cases"],
  ["fit", "case"],
];
const WEIGHT_CASE = ["foundation", "weight_case"];

/** @returns {Bearer[]} */
function bearers(/** @type {Table[]} */ rows, /** @type {string} */ key, usual = "") {
  return rows.map(({ [key]: name = usual, ...rest }) => ({ name: String(name), rest: JSON.stringify(rest) }));
}

function casesOf(/** @type {Table} */ { loads, structure, water_levels: levels }) {
  const towers = spelling(structure?.type) === "tower" ? [structure] : [];
  const rows = [...rowsOf(loads), ...rowsOf(structure?.loads), ...towers, ...rowsOf(levels)];
  return bearers(rows, "case", "default");
}

/** @returns {Bearer[]} */
function combinationsOf(/** @type {Table} */ { combinations, stages }) {
  const own = Object.entries(isTable(combinations) ? combinations : {});
  return [
    ...own.map(([name, factors]) => ({ name, rest: JSON.stringify(factors) })),
    ...bearers(rowsOf(stages), "name"),
  ];
}

/** The old name and the new, if the only change is that all the rows which bore one name now bear another. */
function renameBetween(/** @type {Bearer[]} */ before, /** @type {Bearer[]} */ now) {
  const count = (/** @type {Bearer[]} */ rows, /** @type {string} */ name) =>
    rows.filter((row) => row.name === name).length;
  const names = new Set(now.map(({ name }) => name));
  const from = before.find(({ name }) => !names.has(name))?.name;
  const to = from && [...names].find((name) => count(now, name) > count(before, name));
  if (!from || !to) return undefined;
  // Names such as "101" change their places in a table, so the order of the rows is no guide.
  const listed = (/** @type {Bearer[]} */ rows) =>
    JSON.stringify(rows.map(({ name, rest }) => JSON.stringify([name === from ? to : name, rest])).sort());
  return listed(before) === listed(now) ? { from, to, joins: count(before, to) > 0 } : undefined;
}

/** The names in a key, which holds one, a list of them, or a table by name. */
function namesIn(/** @type {unknown} */ value) {
  return isTable(value) ? Object.keys(value) : [value ?? []].flat().map(String);
}

/**
 * @param {Table} project
 * @param {Path[]} paths
 * @param {{ from: string, to: string }} rename
 * @returns {boolean} whether it was clear what to do
 */
function carry(project, paths, { from, to }) {
  if (paths.some((path) => namesIn(get(project, path)).includes(to))) return false;
  const renamed = (/** @type {unknown} */ name) => (String(name) === from ? to : name);
  for (const path of paths) {
    const value = get(project, path);
    if (!namesIn(value).includes(from)) continue;
    const entries = isTable(value) && Object.entries(value).map(([name, own]) => [renamed(name), own]);
    if (entries) set(project, path, Object.fromEntries(entries));
    else set(project, path, Array.isArray(value) ? value.map(renamed) : renamed(value));
  }
  return true;
}

/** @returns {Path[]} */
function namingCases(/** @type {Table} */ project) {
  const { combinations, stages, design } = project;
  const standAlone = !combinationsOf(project).length && !design?.kinds;
  return [
    ...(isTable(combinations) ? Object.keys(combinations) : []).map((name) => ["combinations", name]),
    ...(Array.isArray(stages) ? stages : []).map((_, row) => ["stages", row, "factors"]),
    ["design", "kinds"],
    ["analysis", "histories"],
    WEIGHT_CASE,
    ...(standAlone ? NAMING_COMBINATIONS : []),
  ];
}

/** The case that holds the self weight by its name alone, as in project/cases.py. */
function usualWeightCase(/** @type {Table} */ project) {
  if (Object.values(project.design?.kinds ?? {}).some((kind) => spelling(kind) === "permanent")) return undefined;
  const names = casesOf(project).map(({ name }) => name);
  return names.find((name) => name.toLowerCase() === "dead") ?? names.find((name) => name === "default");
}

/**
 * @param {Table} before the project before an edit
 * @param {Table} now
 */
export function carryRenames(before, now) {
  const combination = renameBetween(combinationsOf(before), combinationsOf(now));
  if (combination && !combination.joins) carry(now, NAMING_COMBINATIONS, combination);
  const loadCase = renameBetween(casesOf(before), casesOf(now));
  if (!loadCase) return;
  const { from, to, joins } = loadCase;
  const paths = namingCases(now);
  const isNamed = paths.some((path) => namesIn(get(now, path)).includes(from));
  if (!isNamed || !carry(now, paths, loadCase)) return;
  // The self weight would otherwise lose its factors, in a project that has no fault to show it.
  const losesWeight = usualWeightCase(before) === from && usualWeightCase(now) !== to;
  if (losesWeight && now.foundation?.unit_weight !== undefined) now.foundation.weight_case ??= to;
  if (joins) notice.set(`No load is left in “${from}”, so “${to}” has taken its place wherever it was named.`);
}
