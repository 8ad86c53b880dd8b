// The unit in each heading. A bare number takes it, so once it has been shown only the user changes it.

import { keyOf } from "../paths.js";
import { project } from "../work.js";
import { isUs, startingUnit, unitsOf } from "./units.js";

/** @import { Draft } from "../draft.js" */
/** @import { Column } from "./columns.js" */
/** @import { Table } from "./table.js" */

/** @type {WeakMap<Draft, { openings: number, units: Map<string, string> }>} */
const records = new WeakMap();

function keptAs(/** @type {Draft} */ draft) {
  return `underfoot-headings-of-${draft === project ? "project" : draft.schema.title}`;
}

/** @returns {Map<string, string>} */
function kept(/** @type {Draft} */ draft) {
  try {
    return new Map(JSON.parse(localStorage.getItem(keptAs(draft)) ?? "[]"));
  } catch {
    return new Map();
  }
}

function keep(/** @type {Draft} */ draft) {
  try {
    localStorage.setItem(keptAs(draft), JSON.stringify([...unitsIn(draft)]));
  } catch {
    // The project cannot be kept either, and the user is told of that.
  }
}

/** The first file that the page opens is the one that the browser kept. Any other starts afresh. */
function unitsIn(/** @type {Draft} */ draft) {
  const { openings } = draft;
  const record = records.get(draft);
  if (record?.openings === openings) return record.units;
  const units = openings <= 1 ? kept(draft) : new Map();
  records.set(draft, { openings, units });
  return units;
}

/** SI and US units each have their own headings, so that to choose the project's units is to choose them all. */
function nameOf(/** @type {Table} */ { path }, /** @type {Column} */ { id }) {
  return `${isUs() ? "US" : "SI"} ${keyOf(path)} ${id}`;
}

export function chooseUnit(/** @type {Table} */ table, /** @type {Column} */ column, /** @type {string} */ unit) {
  unitsIn(table.draft).set(nameOf(table, column), unit);
  keep(table.draft);
}

export function headingUnit(/** @type {Table} */ table, /** @type {Column} */ column) {
  const offered = unitsOf(column);
  if (offered.length < 2) return column.stored;
  const known = unitsIn(table.draft).get(nameOf(table, column));
  if (known && offered.includes(known)) return known;
  const values = table.rows.map((_, row) => table.value(row, column));
  const unit = startingUnit(column, values, table.outerUnits.get(column.stored));
  chooseUnit(table, column, unit);
  return unit;
}

// Another tab may have kept its own project since.
project.changed.listen(() => keep(project));
