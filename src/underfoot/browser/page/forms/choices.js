// The words from which each key's value is chosen: those of Underfoot's registries, and the project's own names.

import { familyOf, get, isTable } from "../paths.js";
import { start } from "../server.js";
import { project } from "../work.js";
import { rowsOf, spelling } from "./schemas.js";
import { allFields } from "./uses.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/**
 * @typedef {object} Choices
 * @property {string[]} choices
 * @property {boolean} open others may be typed too
 * @property {boolean} [names] they are the user's own names, and are shown as they are
 */

function keysOf(/** @type {unknown} */ table) {
  return isTable(table) ? Object.keys(table) : [];
}

/** @returns {Choices} */
function names(/** @type {unknown[]} */ found, open = false) {
  const words = found.filter((name) => typeof name === "string" || typeof name === "number").map(String);
  return { choices: [...new Set(words)], open, names: true };
}

/** The load cases that something belongs to. */
function cases() {
  const { loads, structure, water_levels: levels, foundation } = project.value;
  const towers = spelling(structure?.type) === "tower" ? [structure] : [];
  const members = [...rowsOf(loads), ...rowsOf(structure?.loads), ...towers, ...rowsOf(levels)];
  const filled = members.filter((member) => Object.keys(member).length > 0);
  return [...filled.map((member) => member.case ?? "default"), foundation?.weight_case];
}

function ownCombinations() {
  return [...keysOf(project.value.combinations), ...rowsOf(project.value.stages).map(({ name }) => name)];
}

/** With no combinations, each load case stands alone. A design may write more, whose names can be typed. */
function combinations() {
  const named = ownCombinations();
  return named.length || keysOf(project.value.design?.kinds).length ? named : cases();
}

function namesIn(/** @type {Path} */ path) {
  return rowsOf(get(project.value, path)).map(({ name }) => name);
}

/** @returns {Choices | undefined} */
function words(/** @type {string[] | undefined} */ choices) {
  return choices && { choices, open: false };
}

function models() {
  return (
    get(start.models, [spelling(project.value.foundation?.type)]) ?? [...new Set(Object.values(start.models).flat())]
  );
}

function methods(/** @type {Path} */ path) {
  const law = spelling(get(project.value, [...path.slice(0, -1), "law"]));
  return get(start.form.methods, [law]) ?? Object.values(start.form.methods).flat();
}

/** For a table of names, such as `design.kinds`, the choices are the names of its rows.
 * @type {[RegExp, (path: Path) => Choices | undefined][]} */
const SOURCES = [
  [/^analysis\.model$/, () => words(models())],
  [/^ground\.layers\.(p_y|t_z|q_z)\.law$/, (path) => words(keysOf(start.form.laws[path[path.length - 2]]))],
  [/^ground\.layers\.(t_z|q_z)\.method$/, (path) => words(methods(path))],
  [/^design\.approach$/, () => words(["1", "2", "3"])],
  [/^design\.factors$/, () => names(get(start.form.factors, [spelling(project.value.design?.code)]) ?? [], true)],
  [/^(loads|structure|structure\.loads|water_levels)\.case$|^foundation\.weight_case$/, () => names(cases(), true)],
  [/^(design\.kinds|analysis\.histories|stages\.factors|combinations\.[^.]+)$/, () => names(cases(), true)],
  // A load case that is ticked here is checked as it stands, which is right only if it was factored beforehand.
  [/^design\.(ultimate|service)$/, () => names(allFields.value ? combinations() : ownCombinations())],
  [/^(analysis\.distortion_cases|fit\.case)$/, () => names(combinations(), Boolean(project.value.design?.kinds))],
  [/^fit\.settlements\.point$/, () => names(keysOf(project.value.points))],
  [/^foundation\.schedule\.depths$/, () => names(namesIn(["loads"]), true)],
  [/^structure\.members\.section$/, () => names(namesIn(["structure", "sections"]))],
  [/^structure\.(members\.(start|end)|loads\.node)$/, () => names(namesIn(["structure", "nodes"]), true)],
  [/^structure\.loads\.member$/, () => names(namesIn(["structure", "members"]), true)],
  [/^structure\.sections\.name$/, () => names(["column", "beam"], true)],
];

/**
 * The words from which a key's value is chosen, if it is chosen.
 * @param {Draft} draft
 * @param {Path} path
 * @param {Schema} schema
 * @returns {Choices | undefined}
 */
export function choicesOf(draft, path, schema) {
  if (schema.type === "boolean") return words(["true", "false"]);
  const family = familyOf(path);
  if (draft !== project && family === "case") return names(schema.examples ?? combinations(), true);
  const source = draft === project && SOURCES.find(([pattern]) => pattern.test(family));
  if (source) return source[1](path);
  return schema.examples ? { choices: schema.examples, open: true } : words(schema.enum ?? schema.items?.enum);
}
