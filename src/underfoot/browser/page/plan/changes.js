// Moving, reshaping and removing things in a project. What did not move is left as the user wrote it.

import { boundsOf } from "../../common/viewport.js";
import { metres, written } from "../lengths.js";
import { get, isTable, keyOf, put, set } from "../paths.js";
import { isUpright, middleOf, near, samePlace } from "./geometry.js";
import { familyOf, isPlace, OUTLINE, pilesPath, standsAt, thingsOf } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Path, Table } from "../paths.js" */
/** @import { Thing } from "./things.js" */

const DECIMALS = 6;
const GRID_DECIMALS = 10; // so that listing a grid moves no pile

/** A change that cannot be made. Its message is for the user. */
export class Refusal extends Error {}

/**
 * A length in the unit of the one that it replaces, where a bare number is in metres.
 * @param {number} length
 * @param {unknown} [old]
 */
export function rewritten(length, old) {
  return near(length, metres(old)) ? old : written(length, typeof old === "number" ? "0 m" : old, DECIMALS);
}

/**
 * @param {Point} place
 * @param {any} [old]
 */
export function rewrittenPair(place, old) {
  return place.map((length, axis) => rewritten(length, Array.isArray(old) ? old[axis] : old));
}

/**
 * Adds a row to a list, and gives its path.
 * @param {Table} project
 * @param {Path} path
 * @param {unknown} row
 * @returns {Path}
 */
export function append(project, path, row) {
  const rows = get(project, path) ?? [];
  if (!Array.isArray(rows)) throw new Refusal(`Nothing was added, because ${keyOf(path)} is not a list of rows.`);
  rows.push(row);
  set(project, path, rows);
  return [...path, rows.length - 1];
}

/** Replaces a grid of piles by the same piles, listed in the same order. */
export function listGrid(/** @type {Table} */ project) {
  if (project.foundation.grid === undefined) return;
  const piles = thingsOf(project).things.filter(({ inGrid }) => inGrid);
  if (!piles.length) throw new Refusal("The piles' grid cannot be read here. Mend it or clear it first.");
  const unit = [project.foundation.spacing].flat()[0];
  const isNamed = familyOf(project) !== "group";
  const rows = piles.map(({ held, name, points }) => {
    const [x, y] = points[0].map((length) => written(length, typeof unit === "number" ? "0 m" : unit, GRID_DECIMALS));
    return held === "pair" ? [x, y] : { ...(isNamed && { name }), x, y };
  });
  delete project.foundation.grid;
  delete project.foundation.spacing;
  set(project, pilesPath(project), rows);
}

/**
 * The nearest to these points that the thing can take.
 * @param {Thing} thing
 * @param {Point[]} wanted
 * @returns {Point[]}
 */
export function allowed(thing, wanted) {
  const isFixed = thing.held === "disc" || (thing.anchored && wanted.length !== thing.points.length);
  if (isFixed) return thing.points;
  /** @type {Point[]} */
  const points = thing.alongX ? wanted.map(([x], place) => [x, thing.points[place][1]]) : wanted;
  if (!thing.anchored) return points;
  const isKept = samePlace(points[0], thing.points[0]) && isUpright(points) && points[2].every((side) => side > 0);
  return isKept ? points : thing.points;
}

/** Each corner keeps what it can of the old corner that it was. */
function cornerRows(/** @type {Point[]} */ points, /** @type {Point[]} */ before, /** @type {any[]} */ old) {
  return points.map((place, number) => {
    const same = points.length === before.length ? number : before.findIndex((each) => samePlace(each, place));
    return rewrittenPair(place, old[same < 0 ? Math.max(number - 1, 0) : same]);
  });
}

/** Length and width stay for as long as the outline is a rectangle from the origin. */
export function setSides(/** @type {Table} */ foundation, /** @type {Point[]} */ points) {
  const { left, right, low, high } = boundsOf(points);
  const sides = [foundation.length, foundation.width];
  if (isUpright(points) && near(left, 0) && near(low, 0)) {
    [foundation.length, foundation.width] = rewrittenPair([right, high], sides);
    return;
  }
  delete foundation.length;
  delete foundation.width;
  foundation.outline = points.map((place) => rewrittenPair(place, sides));
}

function setBox(/** @type {Table} */ row, /** @type {Point[]} */ points) {
  if (!isUpright(points)) {
    row.outline = points.map((place) => rewrittenPair(place, [row.x, row.y]));
    for (const key of ["x", "y", "size", "angle"]) delete row[key];
    return;
  }
  const { left, right, low, high } = boundsOf(points);
  const size = rewrittenPair([right - left, high - low], row.size);
  [row.x, row.y] = rewrittenPair(middleOf(points), [row.x, row.y]);
  if (size.some((side) => side !== row.size)) row.size = size;
}

/**
 * @param {Table} project
 * @param {Path} path
 * @param {Thing} thing
 * @param {Point[]} points
 */
function place(project, path, thing, points) {
  const row = get(project, path);
  const [x, y] = points[0];
  if (thing.held === "corners") {
    const at = isTable(row) ? [...path, "outline"] : path;
    set(project, at, cornerRows(points, thing.points, get(project, at)));
  } else if (thing.held === "sides" && thing.alongX) {
    project.foundation.length = rewritten(points[1][0], project.foundation.length);
  } else if (thing.held === "sides") setSides(project.foundation, points);
  else if (thing.held === "box") setBox(row, points);
  else if (thing.held === "pair") {
    set(project, path, !Array.isArray(row) && near(y, 0) ? rewritten(x, row) : rewrittenPair([x, y], row));
  } else if (thing.held === "ends") {
    for (const [end, key] of ["start", "end"].entries()) {
      put(row, key, thing.alongX ? rewritten(points[end][0], row[key]) : rewrittenPair(points[end], row[key]));
    }
  } else if (thing.alongX) row.x = rewritten(x, row.x);
  else [row.x, row.y] = rewrittenPair([x, y], [row.x, row.y]);
}

/** Refuses a line of no length and an area of no width. */
export function checkExtent(/** @type {Point[]} */ points) {
  const { left, right, low, high } = boundsOf(points);
  const flatAxes = Number(near(left, right)) + Number(near(low, high));
  if (!points.every(isPlace)) throw new Refusal("That is too far from the origin.");
  if (points.length === 2 && flatAxes === 2) throw new Refusal("Its two ends would be at one place.");
  if (points.length > 2 && flatAxes) throw new Refusal("It would have no area.");
}

/**
 * Gives things new points.
 * @param {Table} project
 * @param {Iterable<[Thing, Point[]]>} shapes
 */
export function reshape(project, shapes) {
  const moved = [...shapes].filter(
    ([{ points: old }, points]) => old.length !== points.length || points.some((each, at) => !samePlace(each, old[at])),
  );
  if (moved.some(([{ inGrid }]) => inGrid)) listGrid(project);
  for (const [thing, points] of moved) {
    checkExtent(points);
    for (const path of thing.paths) place(project, path, thing, points);
  }
}

/**
 * Reshapes things, unless a column or a wall would land on another, since the two would then move as one.
 * @param {Table} project
 * @param {Map<Thing, Point[]>} shapes
 * @param {Thing[]} things all of them
 */
export function move(project, shapes, things) {
  const still = things.filter((thing) => ["column", "wall"].includes(thing.kind) && !shapes.has(thing));
  for (const [thing, points] of shapes) {
    const other = still.find((each) => standsAt(each, thing.kind, points) && each.name !== thing.name);
    if (other) throw new Refusal(`${other.name || "Another"} stands there already.`);
  }
  reshape(project, shapes);
}

export function removeOutline(/** @type {Table} */ project) {
  for (const key of ["outline", "length", "width", "diameter"]) delete project.foundation[key];
}

export function remove(/** @type {Table} */ project, /** @type {Thing[]} */ things) {
  if (things.some(({ inGrid }) => inGrid)) listGrid(project);
  const paths = things.filter(({ anchored }) => !anchored).flatMap((thing) => thing.paths);
  if (!paths.length) throw new Refusal("This foundation needs its outline.");
  const rowOf = (/** @type {Path} */ path) => (typeof path.at(-1) === "number" ? Number(path.at(-1)) : -1);
  // From the last row back, so that those still to go keep their places.
  for (const path of paths.sort((one, other) => rowOf(other) - rowOf(one))) {
    const list = path.slice(0, -1);
    if (path === OUTLINE) removeOutline(project);
    else if (rowOf(path) < 0) set(project, path, undefined);
    else {
      get(project, list).splice(rowOf(path), 1);
      if (!get(project, list).length) set(project, list, undefined);
    }
  }
}
