// The columns, walls, pads and piles of a plan, with their names.

import { toLine } from "../../common/lines.js";
import { boundsOf } from "../../common/viewport.js";
import { capitalised } from "../../common/words.js";
import { allTables } from "./choice.js";
import { numbersOf } from "./fields.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Result, Shape, Table } from "../result.js" */
/**
 * @typedef {object} Member
 * @property {"column" | "wall" | "pad" | "pile"} kind
 * @property {string} name as `scene.picked` has it
 * @property {string} label as the plan has it
 * @property {Shape} shape
 * @property {Point} centre
 * @property {number} reach half of its longer side
 */

const SAME_PLACE = 1e-3; // of a unit of length

/** @type {WeakMap<Result, Member[]>} */
const known = new WeakMap();
/** @type {WeakMap<Member, Member[]>} */
const stacks = new WeakMap();

/** The names of the piles, if this is the table of them. */
export function pileNames(/** @type {[string, Table]} */ [key, table]) {
  const names = table.columns[table.keys[0]];
  return key === "piles" && table.columns.x && table.columns.y && Array.isArray(names) ? names : undefined;
}

function measured(/** @type {Shape} */ shape) {
  const { left, right, low, high } = boundsOf(shape.points);
  /** @type {Point} */
  const centre = [(left + right) / 2, (low + high) / 2];
  return { shape, centre, reach: Math.max(right - left, high - low) / 2 };
}

function isAt(/** @type {number[]} */ place, /** @type {number[]} */ other) {
  return Math.abs(place[0] - other[0]) < SAME_PLACE && Math.abs(place[1] - other[1]) < SAME_PLACE;
}

/** @returns {Member[]} in the order of the tables, each once */
function columnsIn(/** @type {Shape[]} */ shapes) {
  const columns = shapes.filter(({ role }) => role === "column").map(measured);
  columns.sort((one, other) => other.reach - one.reach);
  return shapes.flatMap(({ role, label, points }) => {
    const column = role === "label" && columns.find(({ centre }) => isAt(centre, points[0]));
    return column ? [{ kind: "column", name: `column ${label}`, label, ...column }] : [];
  });
}

/** @returns {Member[]} */
function wallsIn(/** @type {Shape[]} */ shapes) {
  const walls = shapes.filter(({ role, label }) => role === "wall" && label);
  return walls.map((shape) => ({ kind: "wall", name: `wall ${shape.label}`, label: shape.label, ...measured(shape) }));
}

/** @returns {Member[]} The checks know a pad by its number. A schedule labels it with its type. */
function padsIn(/** @type {Shape[]} */ shapes) {
  const pads = shapes.filter(({ role, label }) => role === "foundation" && label);
  return pads.map((shape, place) => {
    const type = shape.label.includes(":") ? "" : ` (${shape.label})`;
    return { kind: "pad", name: `footing ${place + 1}`, label: `Footing ${place + 1}${type}`, ...measured(shape) };
  });
}

/** @returns {Member[]} In a group, the piles are the foundation. */
function pilesIn(/** @type {Shape[]} */ shapes, /** @type {Result} */ result) {
  const entry = allTables(result).find(pileNames);
  if (!entry) return [];
  const role = shapes.some((shape) => shape.role === "bearing pile") ? "bearing pile" : "foundation";
  const heads = shapes.filter((shape) => shape.role === role).map(measured);
  heads.sort((one, other) => one.reach - other.reach);
  return (pileNames(entry) ?? []).flatMap((label, row) => {
    const place = [numbersOf(entry[1], "x")[row], numbersOf(entry[1], "y")[row]];
    const head = heads.find(({ centre }) => isAt(centre, place));
    return head ? [{ kind: "pile", name: `pile ${label}`, label, ...head }] : [];
  });
}

/** Those that stand on others come first. */
export function membersOf(/** @type {Result} */ result) {
  const shapes = result.drawings.plan?.shapes ?? [];
  const members = known.get(result) ?? [
    ...columnsIn(shapes),
    ...wallsIn(shapes),
    ...pilesIn(shapes, result),
    ...padsIn(shapes),
  ];
  known.set(result, members);
  return members;
}

/**
 * The members at a place, from the top down.
 * @param {Member[]} members
 * @param {Point} place
 * @param {number} slack how far from a small or thin one still counts
 */
export function membersAt(members, place, slack) {
  return members.filter(({ shape: { points }, centre, reach }) => {
    if (Math.max(Math.abs(place[0] - centre[0]), Math.abs(place[1] - centre[1])) > reach + slack) return false;
    return points.length !== 2 || toLine(place, points[0], points[1]).distance <= slack;
  });
}

/** The columns and walls that stand on a pile, or the piles under a column or a wall. */
export function stackedWith(/** @type {Member[]} */ members, /** @type {Member} */ member) {
  const meets = (/** @type {Member} */ pile, /** @type {Member} */ upper) =>
    pile.kind === "pile" &&
    ["column", "wall"].includes(upper.kind) &&
    membersAt([upper], pile.centre, pile.reach / 2).length;
  const found = stacks.get(member) ?? members.filter((other) => meets(member, other) || meets(other, member));
  stacks.set(member, found);
  return found;
}

/** Whether it goes by that name, which may leave out its kind. */
export function isNamed(/** @type {Member} */ { name }, /** @type {string} */ picked) {
  return picked === name || picked === name.slice(name.indexOf(" ") + 1);
}

/** Such as "Column A1". */
export function titleOf(/** @type {Member} */ { kind, label }) {
  return kind === "pad" ? label : `${capitalised(kind)} ${label}`;
}
