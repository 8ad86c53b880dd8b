// Where a place under the pointer is taken to be.

import { roundStep } from "../../common/numbers.js";
import { drawingUnit } from "../lengths.js";
import { board, viewport } from "./board.js";
import { distance } from "./geometry.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Thing } from "./things.js" */
/** @typedef {{ place: Point, guides: Point[], onCorner?: boolean }} Snap `guides` are what it is in line with */

const CORNER_REACH = 8; // pixels
const LINE_REACH = 5;
const MOST_GUIDING_CORNERS = 24; // a polygon with more stands for a curve

/**
 * @param {Point[]} places
 * @param {(place: Point) => number} gap
 * @param {number} pixels
 */
function nearest(places, gap, pixels) {
  let best;
  let least = pixels / viewport.scale;
  for (const place of places) {
    if (gap(place) >= least) continue;
    least = gap(place);
    best = place;
  }
  return best;
}

/**
 * To a corner or a centre; or else into line with one, and to the grid. Alt suspends all three.
 * @param {Point} place
 * @param {MouseEvent} event
 * @param {Set<Thing>} [moving] which cannot be snapped to
 * @param {Point[]} [lines] more places to line up with
 * @returns {Snap}
 */
export function snapped(place, event, moving = new Set(), lines = []) {
  const unit = drawingUnit().metres;
  const pixel = unit * roundStep(0.5 / viewport.scale / unit);
  const step = event.altKey ? pixel : board.step || pixel;
  const [x, y] = place.map((length) => Math.round(length / step) * step);
  if (event.altKey) return { place: [x, y], guides: [] };
  const still = board.things.filter((thing) => !moving.has(thing));
  const columns = board.fixed.filter(({ role, points }) => role === "column" && points.length === 1);
  const others = [...board.sketch, ...columns.map(({ points }) => /** @type {Point} */ (points[0]))];
  const corners = [...others, ...still.flatMap(({ points }) => points)];
  const corner = nearest(corners, (each) => distance(each, place), CORNER_REACH);
  if (corner) return { place: [...corner], guides: [], onCorner: true };
  const guiding = still.filter(({ kind, points }) => kind !== "point" && points.length <= MOST_GUIDING_CORNERS);
  const guides = [...lines, ...others, ...guiding.flatMap(({ points }) => points)];
  // Of several on one line, the closest makes the shortest guide.
  const gap = (/** @type {Point} */ each, /** @type {number} */ axis) =>
    Math.abs(each[axis] - place[axis]) + 1e-6 * distance(each, place);
  const [inX, inY] = [0, 1].map((axis) => nearest(guides, (each) => gap(each, axis), LINE_REACH));
  return { place: [inX?.[0] ?? x, inY?.[1] ?? y], guides: [inX, inY].filter((each) => each !== undefined) };
}
