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

/** The kind of each row, or none if there is only one. */
export function kindsOf(/** @type {Table} */ { family, rows, draft }) {
  if (family !== "loads") return [];
  const hasColumns = /^(raft|beam)$/i.test(String(draft.value.foundation?.type));
  const kinds = rows.map(({ value }) => {
    const kind = KEYS_OF_KINDS.find(([, keys]) => keys.some((key) => get(value, [key]) !== undefined))?.[0] ?? "";
    return kind === "column" && !hasColumns ? "force" : kind;
  });
  return new Set(kinds.filter(Boolean)).size > 1 ? kinds : [];
}
