// Which keys a project can use. The knowledge is the server's, in web/uses.py, which also explains its conditions.

import { Signal } from "../../common/signal.js";
import { familyOf, get } from "../paths.js";
import { start } from "../server.js";
import { project } from "../work.js";
import { rowsOf, spelling } from "./schemas.js";

/** @import { Draft } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/** @typedef {"main" | "more" | "unused"} Use */

const LAW_KEY = /^ground\.layers\.(p_y|t_z|q_z|material)\.([^.]+)$/;

/** Whether the keys that the project cannot use are offered too. */
export const allFields = new Signal(false);

function lawsOf(/** @type {string} */ kind) {
  return rowsOf(project.value.ground?.layers).map((layer) => spelling(layer[kind]?.law));
}

/** The words that are true of the project. While its foundation or its model is not known, it may be any. */
function facts() {
  const { foundation, analysis, design, structure } = project.value;
  const kind = spelling(foundation?.type);
  const kinds = Object.hasOwn(start.models, kind) ? [kind] : Object.keys(start.models);
  const models = kinds.flatMap((own) => start.models[own]);
  const given = (/** @type {string[]} */ ...keys) => keys.some((key) => get(foundation, [key]) !== undefined);
  return new Set([
    "always",
    ...kinds,
    ...(models.includes(spelling(analysis?.model)) ? [spelling(analysis.model)] : models),
    spelling(analysis?.term),
    spelling(analysis?.subgrade_modulus),
    spelling(foundation?.behaviour) || "elastic",
    spelling(design?.code),
    spelling(structure?.type),
    design && "design",
    kind === "raft" && given("pile", "piles", "grid") && "piled",
    given("schedule") ? "scheduled" : given("outline", "footings", "diameter") || "rectangle",
    ...Object.keys(start.form.laws).flatMap((own) => lawsOf(own).map((law) => `law:${law}`)),
  ]);
}

function holds(/** @type {string} */ condition, /** @type {Set<unknown>} */ known) {
  const isKnown = (/** @type {string} */ word) => word.split("|").some((one) => one && known.has(one));
  return condition.split(";").some((part) => part.trim().split(" ").every(isKnown));
}

/** Whether any layer's law takes the key. A law that was added from Python may take any. */
function isTakenByLaw(/** @type {string} */ kind, /** @type {string} */ key) {
  const takes = (/** @type {string} */ law) => get(start.form.laws[kind], [law])?.includes(key) ?? Boolean(law);
  return key === "law" || lawsOf(kind).some(takes);
}

/**
 * As `useOf`, whatever the switch says.
 * @param {Draft} draft
 * @param {Path} path
 * @returns {Use}
 */
export function trueUseOf(draft, path) {
  if (draft !== project) return "main";
  const family = familyOf(path);
  const isAskedFor = draft.faults.value.some(
    ({ key, message }) => message.startsWith("is missing") && key.replace(/\[\d+\]/g, "") === family,
  );
  if (isAskedFor) return "main";
  const known = facts();
  const names = family.split(".");
  /** @type {({ can: string, usual: string } | undefined)[]} the key's own, after those of the tables that hold it */
  const uses = names.map((_, last) => get(start.form.uses, [names.slice(0, last + 1).join(".")]));
  if (uses.some((use) => use && !holds(use.can, known))) return "unused";
  const law = family.match(LAW_KEY);
  if (law && !isTakenByLaw(law[1], law[2])) return "unused";
  // A law is chosen by its name, so that is as usual as the law itself.
  return holds(uses.at(law?.[2] === "law" ? -2 : -1)?.usual ?? "", known) ? "main" : "more";
}

/**
 * Whether the chosen foundation and model can use a key: "main" is shown at once, and "more" when asked for.
 * @param {Draft} draft
 * @param {Path} path any row stands for all, as in ["ground", "layers", 0, "p_y", "law"]
 * @returns {Use}
 */
export function useOf(draft, path) {
  const use = trueUseOf(draft, path);
  return use === "unused" && allFields.value ? "more" : use;
}
