// Puts what was read from a drawing into a project.

import { drawingUnit, metres } from "../lengths.js";
import { get, isTable, set } from "../paths.js";
import { firstCase, Names } from "./adding.js";
import { append, listGrid, removeOutline } from "./changes.js";
import { distance, near } from "./geometry.js";
import { familyOf, thingsOf } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Table } from "../paths.js" */
/** @import { Kind, Thing } from "./things.js" */
/** @typedef {{ foundation: Table, loads: Table[], unit: string }} Plan in metres, though drawn in `unit` */

const SAME_PLACE = 0.01; // m
const ROUNDING = 0.002; // inches
const SIZES = ["size", "diameter", "thickness"];
const PLACING = ["x", "y", "start", "end", "outline", "pressure", "surcharge", "wheels", "file"];

/** Whether a drawing's unit is a US one. */
export function isInUs(/** @type {string} */ unit) {
  return ["in", "ft"].includes(unit);
}

/** A place is in feet if that is tidy. The reader rounds to 0.1 mm, which a sixteenth of an inch is not. */
function inFeetOrInches(/** @type {number} */ length, /** @type {boolean} */ prefersFeet) {
  const exact = length / metres("1 in");
  const sixteenths = Math.round(exact * 16) / 16;
  const inches = Math.abs(sixteenths - exact) < ROUNDING ? sixteenths : Number(exact.toFixed(3));
  const feet = Number((inches / 12).toFixed(3));
  return prefersFeet && Math.abs(feet * 12 - inches) < ROUNDING ? `${feet} ft` : `${inches} in`;
}

/**
 * A value with its lengths in the file's own system of units.
 * @param {unknown} value
 * @param {string} unit that of the file
 * @param {string} [key]
 * @returns {any}
 */
function inUnit(value, unit, key = "") {
  if (Array.isArray(value)) return value.map((each) => inUnit(each, unit, key));
  if (isTable(value))
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, inUnit(each, unit, name)]));
  if (typeof value !== "number" || key === "angle") return value;
  if (isInUs(unit)) return inFeetOrInches(value, unit === "ft" || !SIZES.includes(key));
  return drawingUnit().name === "m" ? value : `${value} m`;
}

function isThere(/** @type {Thing[]} */ things, /** @type {Kind} */ kind, /** @type {Point[]} */ points) {
  const isAmong = (/** @type {Point} */ place) => points.some((each) => distance(each, place) < SAME_PLACE);
  return things.some((thing) => thing.kind === kind && thing.points.every(isAmong));
}

/** Why the plan cannot go into this project, if it cannot. */
export function misfit(/** @type {Table} */ project, /** @type {Plan} */ { foundation, loads }) {
  const family = familyOf(project);
  const hasSlab = foundation.outline || foundation.diameter || foundation.openings;
  if (family === "raft") return "";
  if (family === "footings") return hasSlab ? "Separate footings take no outline or openings." : "";
  if (family === "group") return hasSlab || loads.length ? "A pile group takes only piles." : "";
  if (family !== "pads") return "This kind of foundation takes no drawing.";
  return hasSlab || foundation.piles || loads.some(({ start }) => start) ? "A pad schedule takes only columns." : "";
}

/** @returns {number} how many were there already */
function mergePiles(
  /** @type {Table} */ project,
  /** @type {Table} */ { piles, pile: drawn = {} },
  /** @type {string} */ unit,
) {
  listGrid(project);
  const { things } = thingsOf(project);
  const fresh = /** @type {Table[]} */ (piles).filter(({ x, y }) => !isThere(things, "pile", [[x, y]]));
  const usual = familyOf(project) === "group" ? ["foundation"] : ["foundation", "pile"];
  const diameter = get(project, [...usual, "diameter"]);
  const takesSize = diameter === undefined && !things.some(({ kind }) => kind === "pile");
  if (takesSize)
    for (const [key, value] of Object.entries(drawn)) set(project, [...usual, key], inUnit(value, unit, key));
  // Otherwise each new pile says how it differs from the project's own.
  const shape = drawn.shape ?? "round";
  const own = {
    ...(!takesSize && drawn.diameter && !near(metres(diameter), drawn.diameter) && { diameter: drawn.diameter }),
    ...(drawn.diameter && shape !== (get(project, [...usual, "shape"]) ?? "round") && { shape }),
  };
  const names = new Names(project, "pile");
  const given = fresh.map(({ name }) => name && names.from(name));
  for (const [place, pile] of fresh.entries()) {
    const { name: _, ...keys } = pile;
    append(project, ["foundation", "piles"], {
      name: given[place] ?? names.from(""),
      ...inUnit({ ...own, ...keys }, unit),
    });
  }
  return piles.length - fresh.length;
}

/** A load that has a drawn member's name and no place is put on it. Any other member gets a row with no load. */
function mergeMembers(
  /** @type {Table} */ project,
  /** @type {Table[]} */ members,
  /** @type {string[]} */ notes,
  /** @type {string} */ unit,
) {
  const { things } = thingsOf(project);
  const rows = Array.isArray(project.loads) ? project.loads.filter(isTable) : [];
  const unplaced = rows.filter((row) => PLACING.every((key) => row[key] === undefined));
  const fresh = members.filter(({ x, y, start, end }) =>
    start ? !isThere(things, "wall", [start, end]) : !isThere(things, "column", [[x, y]]),
  );
  const names = { column: new Names(project, "column"), wall: new Names(project, "wall") };
  names.wall.taken = names.column.taken;
  const renamed = [];
  // Those with names come first, so that no name of theirs is given to another.
  for (const { name, ...keys } of fresh.toSorted((one, other) => Number(!one.name) - Number(!other.name))) {
    const waiting = unplaced.filter(
      (row) => name && typeof row.name === "string" && row.name.toLowerCase() === name.toLowerCase(),
    );
    for (const row of waiting) {
      const { size, diameter, angle, ...place } = keys;
      const hasFootprint = row.size !== undefined || row.diameter !== undefined;
      Object.assign(row, {
        ...inUnit(hasFootprint ? { ...place, ...(row.size && angle && { angle }) } : keys, unit),
        ...row,
      });
    }
    if (waiting.length) continue;
    const free = names[keys.start ? "wall" : "column"].from(name);
    if (name && free !== name) renamed.push(`${name} is now ${free}`);
    append(project, ["loads"], { name: free, ...firstCase(project), ...inUnit(keys, unit) });
  }
  if (renamed.length) notes.push(`Names that the project already has are changed: ${renamed.join(", ")}.`);
  return members.length - fresh.length;
}

/**
 * @param {Table} project
 * @param {Plan} plan
 * @returns {string[]} what the user should know
 */
export function merge(project, { foundation, loads, unit }) {
  const { things } = thingsOf(project);
  /** @type {string[]} */
  const notes = [];
  // Piles come first, since a grid is centred on the outline that it had.
  let repeats = foundation.piles ? mergePiles(project, foundation, unit) : 0;
  for (const key of ["outline", "diameter"].filter((each) => foundation[each])) {
    if (things.some(({ kind }) => kind === "outline")) notes.push("The drawing's outline replaces the project's.");
    removeOutline(project);
    project.foundation[key] = inUnit(foundation[key], unit);
  }
  for (const corners of foundation.openings ?? []) {
    if (isThere(things, "opening", corners)) repeats++;
    else append(project, ["foundation", "openings"], inUnit(corners, unit));
  }
  repeats += mergeMembers(project, loads, notes, unit);
  if (repeats) notes.push(`Left out: ${repeats} that the project already has at the same place.`);
  return notes;
}
