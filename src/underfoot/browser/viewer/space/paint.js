// Which quantity colours the foundation, the ground or the solid, and on what scale.

import { extent } from "../charts/curves.js";
import { opened, scaleFor } from "../colours.js";
import { fieldOf, scaleOver } from "../field/fields.js";
import { heading } from "../result.js";
import { sheetFor } from "./foundation.js";
import { numbersIn } from "./space.js";

/** @import { Scale } from "../colours.js" */
/** @import { Quantity, Result, Table } from "../result.js" */
/** @import { Solid, SolidField, Space } from "./space.js" */
/** @typedef {{ table: Table, column: string, quantity: Quantity }} Source */
/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} title
 * @property {Source} [foundation]
 * @property {Source} [surface]
 * @property {SolidField} [solid]
 */
/** @typedef {Option & { scale: Scale }} Paint */

const PLACES = ["x", "y"];
const USUAL_CELLS = 0.8; // of those that are strained. The few at a stiff edge must not use up all of the colours
const STRAINED = 0.01; // of the greatest strain

/** @returns {Source[]} */
export function sourcesIn(/** @type {Result} */ result, /** @type {Table | undefined} */ table) {
  if (!table) return [];
  const columns = Object.keys(table.columns).filter((name) => !PLACES.includes(name) && numbersIn(table, name));
  // A key, such as the thickness, is not what one first looks for.
  columns.sort((one, other) => Number(table.keys.includes(one)) - Number(table.keys.includes(other)));
  return columns.map((column) => ({ table, column, quantity: result.quantities[column] }));
}

/**
 * Everything that can be coloured, with the usual choice first.
 * @param {Result} result
 * @param {Space} space
 * @param {[name: string, table: Table][]} tables
 * @param {Solid | null} solid
 */
export function optionsOf(result, space, tables, solid) {
  const onFoundation = tables.flatMap(([name, table]) =>
    sheetFor(space, name, table) ? sourcesIn(result, table) : [],
  );
  const around = space.surface ? sourcesIn(result, tables.find(([name]) => name === "ground")?.[1]) : [];

  const named = (/** @type {Source} */ source) => ({ name: source.column, title: heading(source.quantity) });
  /** @type {Option[]} */
  const options = [
    ...(solid?.fields ?? []).map((field) => ({ name: field.name, title: heading(field.quantity), solid: field })),
    ...onFoundation.map((foundation) => ({ ...named(foundation), foundation })),
    ...around.map((surface) => ({ ...named(surface), surface })),
  ];
  return options.filter(({ name }, place) => options.findIndex((other) => other.name === name) === place);
}

/** The option of that name, or its counterpart in or out of the envelope, or else the first. */
export function chosenOf(/** @type {Option[]} */ options, /** @type {string} */ name) {
  const names = [name, `max_${name}`, name.replace(/^(max|min)_/, "")];
  return names.map((one) => options.find((option) => option.name === one)).find(Boolean) ?? options.at(0);
}

function solidScale(/** @type {Solid} */ solid, /** @type {SolidField} */ field) {
  const own = extent([field.values]);
  const images = field.odd !== null && solid.mirrored[field.odd] ? own.map((value) => -value) : [];
  const [least, greatest] = extent([own, images]);
  if (field.name === "yielding") return scaleFor(0, 100, undefined, 10);
  if (!field.perCell || !(greatest > 0)) return scaleFor(least, greatest);
  const strained = field.values.filter((value) => value > STRAINED * greatest).sort();
  return opened(scaleFor(0, strained[Math.floor(USUAL_CELLS * strained.length)]), least, greatest);
}

/**
 * A raft has the bands that its contours have.
 * @param {Result} result
 * @param {Option} option
 * @param {Solid | null} solid
 * @param {Table[]} frames which share one scale
 * @returns {Paint}
 */
export function paintOf(result, option, solid, frames) {
  if (solid && option.solid) return { ...option, scale: solidScale(solid, option.solid) };
  const source = option.foundation ?? option.surface;
  const range = extent([(source && numbersIn(source.table, source.column)) ?? []]);
  if (source?.table.plot?.kind !== "contour") return { ...option, scale: scaleFor(range[0], range[1]) };
  const tables = frames.includes(source.table) ? frames : [source.table];
  return { ...option, scale: scaleOver(tables.map((table) => fieldOf(result, table, source.column))) };
}
