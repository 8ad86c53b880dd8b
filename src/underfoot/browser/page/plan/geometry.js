// Plane geometry. Lengths are in metres.

import { toLine } from "../../common/lines.js";
import { boundsOf } from "../../common/viewport.js";

/** @import { Bounds, Point } from "../../common/viewport.js" */

const SAME = 1e-7; // m

export function near(/** @type {number} */ one, /** @type {number} */ other) {
  return Math.abs(one - other) < SAME;
}

export function samePlace(/** @type {Point} */ one, /** @type {Point} */ other) {
  return near(one[0], other[0]) && near(one[1], other[1]);
}

/** @returns {Point} */
export function plus(/** @type {Point} */ one, /** @type {Point} */ other) {
  return [one[0] + other[0], one[1] + other[1]];
}

/** @returns {Point} */
export function minus(/** @type {Point} */ one, /** @type {Point} */ other) {
  return [one[0] - other[0], one[1] - other[1]];
}

export function distance(/** @type {Point} */ one, /** @type {Point} */ other) {
  return Math.hypot(...minus(one, other));
}

/** @returns {Point} the middle of the box round the points */
export function middleOf(/** @type {ArrayLike<number>[]} */ points) {
  const { left, right, low, high } = boundsOf(points);
  return [(left + right) / 2, (low + high) / 2];
}

/** @returns {Point[]} anticlockwise from the lower left */
export function cornersOf(/** @type {Bounds} */ { left, right, low, high }) {
  return [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ];
}

/**
 * A rectangle about its centre, turned anticlockwise.
 * @param {Point} centre
 * @param {Point} size
 */
export function rectangle(centre, [length, width], degrees = 0) {
  const cosine = Math.cos((degrees * Math.PI) / 180);
  const sine = Math.sin((degrees * Math.PI) / 180);
  const corners = cornersOf({ left: -length / 2, right: length / 2, low: -width / 2, high: width / 2 });
  return corners.map(([x, y]) => plus(centre, [x * cosine - y * sine, x * sine + y * cosine]));
}

/** @returns {[Point, Point][]} those of a polygon, or the one of a line */
export function edgesOf(/** @type {Point[]} */ points) {
  const starts = points.length > 2 ? points : points.slice(0, -1);
  return starts.map((start, place) => [start, points[(place + 1) % points.length]]);
}

/** Whether it is a rectangle with its sides along x and y. */
export function isUpright(/** @type {Point[]} */ points) {
  if (points.length !== 4) return false;
  const edges = edgesOf(points);
  return [0, 1].some((first) => edges.every(([a, b], place) => near(a[(place + first) % 2], b[(place + first) % 2])));
}

/** @returns {Point} the place on an edge that is nearest to another place */
export function nearestOn(/** @type {[Point, Point]} */ [start, end], /** @type {Point} */ place) {
  const [x, y] = minus(end, start);
  const { share } = toLine(place, start, end);
  return plus(start, [share * x, share * y]);
}

export function contains(/** @type {Point[]} */ polygon, /** @type {Point} */ [x, y]) {
  const crossed = edgesOf(polygon).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return crossed.length % 2 === 1;
}

/** The area and the centroid. Sums are taken from the first corner, so that survey coordinates lose no figures. */
export function measured(/** @type {Point[]} */ polygon) {
  let twiceArea = 0;
  /** @type {Point} */
  let moment = [0, 0];
  for (const [a, b] of edgesOf(polygon.map((corner) => minus(corner, polygon[0])))) {
    const cross = a[0] * b[1] - b[0] * a[1];
    twiceArea += cross;
    moment = plus(moment, [(a[0] + b[0]) * cross, (a[1] + b[1]) * cross]);
  }
  const divisor = 3 * twiceArea || 1;
  return { area: Math.abs(twiceArea) / 2, centroid: plus(polygon[0], [moment[0] / divisor, moment[1] / divisor]) };
}

/**
 * The places of a grid, row by row from the first.
 * @param {Point} first
 * @param {Point} counts
 * @param {Point} spacing
 */
export function gridPlaces(first, [columns, rows], spacing) {
  return Array.from({ length: columns * rows }, (_, place) =>
    plus(first, [(place % columns) * spacing[0], Math.floor(place / columns) * spacing[1]]),
  );
}

/**
 * The points with one of them moved. An upright rectangle stays one, unless the corner is to move alone.
 * @param {Point[]} points
 * @param {number} corner
 * @param {Point} place
 * @returns {Point[]}
 */
export function withCorner(points, corner, place, alone = false) {
  if (alone || !isUpright(points)) return points.with(corner, place);
  const [x, y] = points[corner];
  return points.map((each) => [near(each[0], x) ? place[0] : each[0], near(each[1], y) ? place[1] : each[1]]);
}

/**
 * The corners with one edge moved square to itself, so that its line passes through a place.
 * @param {Point[]} points
 * @param {number} edge
 * @param {Point} place
 */
export function withEdge(points, edge, place) {
  const [start, end] = edgesOf(points)[edge];
  const [x, y] = minus(end, start);
  const [toX, toY] = minus(place, start);
  const share = (toY * x - toX * y) / (x * x + y * y || 1);
  return points.map((each) => (each === start || each === end ? plus(each, [-share * y, share * x]) : each));
}
