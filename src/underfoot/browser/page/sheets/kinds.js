// In a table of several kinds of load, a row's values may all be out of sight. Its kind then stands by its number.

import { get } from "../paths.js";

/** @import { Table } from "./table.js" */

// The first kind of which a row has a key. See `kind_of` in project/schema/loads.py.
const KEYS_OF_KINDS = Object.entries({
  file: ["file"],
  surcharge: ["surcharge"],
  pressure: ["pressure"],
  train: ["wheels"],
  wall: ["line_load", "end_line_load", "start", "end", "thickness"],
  ground: ["soil_settlement", "soil_movement"],
  movement: ["settlement", "deflection"],
  column: ["vertical", "horizontal", "moment", "torsion"],
});

function has(/** @type {unknown} */ load, /** @type {string[]} */ ...keys) {
  return keys.some((key) => get(load, [key]) !== undefined);
}

export function kindOf(/** @type {unknown} */ load) {
  return KEYS_OF_KINDS.find(([, keys]) => has(load, ...keys))?.[0] ?? "";
}

/** The key of the load that a drawn column or wall still lacks, if it does. */
export function lackedLoad(/** @type {unknown} */ load) {
  if (isLoaded(load)) return undefined;
  return kindOf(load) === "wall" ? "line_load" : has(load, "x") ? "vertical" : undefined;
}

export function isLoaded(/** @type {unknown} */ load) {
  return has(load, "vertical", "horizontal", "moment", "torsion", "line_load", "pressure", "surcharge", "wheels");
}

/** Whether a paste has left a row with parts of two different loads. */
export function isMixedUp(/** @type {unknown} */ before, /** @type {unknown} */ now) {
  const hasTwoPlaces = (/** @type {unknown} */ load) => has(load, "start", "end") && has(load, "x", "y", "size");
  if (!has(before, "x", "y", "start", "end", "outline", "pressure", "surcharge")) return false;
  if (hasTwoPlaces(now) && !hasTwoPlaces(before)) return true;
  const kept = ["start", "line_load", "pressure", "surcharge"].filter((key) => has(before, key) && has(now, key));
  const isSame = (/** @type {string} */ key) => JSON.stringify(get(before, [key])) === JSON.stringify(get(now, [key]));
  return (
    has(before, "name") &&
    !isSame("name") &&
    has(now, "vertical") &&
    !isSame("vertical") &&
    kept.length > 0 &&
    kept.every(isSame)
  );
}

/** The kind of each row, or none if there is only one. */
export function kindsOf(/** @type {Table} */ { family, rows, draft }) {
  if (family !== "loads") return [];
  const hasColumns = /^(raft|beam)$/i.test(String(draft.value.foundation?.type));
  const kinds = rows.map(({ value }) => {
    const kind = kindOf(value);
    return kind === "column" && !hasColumns ? "force" : kind;
  });
  return new Set(kinds.filter(Boolean)).size > 1 ? kinds : [];
}
