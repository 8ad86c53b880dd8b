// The box within which things are drawn. The cutting plane is one of its sides.

import { sizeOf } from "./space.js";

/** @import { Box, Space } from "./space.js" */
/** @typedef {{ axis: number, at: number, flipped: boolean }} Cut `at` is the project's x or y, or a depth. Axis -1 is none */
/** @typedef {{ axis: number, at: number }} Plane */
/** @typedef {{ box: Box, planes: Plane[] }} Region `planes` are the sides that may pass through something */

export const AXES = ["x", "y", "depth"];
const NUDGE = 2e-5; // of the block's size, so that a plane through nodes cuts the cells on the side that is kept
const KEPT_BELOW = [true, false, true]; // which side stays, so that the cut faces the oblique view
const ROOM = 0.06; // of the foundation's size, for its movement when no ground is drawn round it
const UNBOUNDED = 1e9;

/** A coordinate as the project has it, from the view's. */
export function inProject(/** @type {Space} */ space, /** @type {number} */ axis, /** @type {number} */ value) {
  return axis === 2 ? -value : value + space.origin[axis];
}

/**
 * What the picture is about: the foundation, and the ground if any of it shows.
 * @param {import("./content.js").Content} content
 * @param {boolean} whole whether all of the solid's mesh shows
 * @returns {Box}
 */
export function extentOf({ space, bodies, solidBox }, whole) {
  const { works, block, strata } = space;
  const hasGround = bodies.some(({ opacity, behind }) => opacity || behind);
  const roomy = works.map((side, end) => side.map((value) => value + (end ? 1 : -1) * ROOM * sizeOf(works)));
  let [least, greatest] = hasGround ? [block[0].with(2, strata?.floor ?? block[0][2]), block[1]] : roomy;
  if (solidBox) {
    least = whole ? solidBox[0] : least.map((value, axis) => Math.max(value, solidBox[0][axis]));
    greatest = whole ? solidBox[1] : greatest.map((value, axis) => Math.min(value, solidBox[1][axis]));
  }
  return [
    least.map((value, axis) => Math.min(value, works[0][axis])),
    greatest.map((value, axis) => Math.max(value, works[1][axis])),
  ];
}

/**
 * @param {Space} space
 * @param {Box | undefined} window the part of the solid that shows
 * @param {Cut} cut
 * @returns {Region}
 */
export function regionOf(space, window, cut) {
  const nudge = NUDGE * sizeOf(space.block);
  /** @type {Box} */
  const box = [Array(3).fill(-UNBOUNDED), Array(3).fill(UNBOUNDED)];
  if (window) {
    box[0] = window[0].map((value) => value - nudge);
    box[1] = [window[1][0] + nudge, window[1][1] + nudge, UNBOUNDED];
  }
  if (cut.axis >= 0) {
    const at = cut.axis === 2 ? -cut.at : cut.at - space.origin[cut.axis];
    if (KEPT_BELOW[cut.axis] !== cut.flipped) box[1][cut.axis] = Math.min(at - nudge, box[1][cut.axis]);
    else box[0][cut.axis] = Math.max(at + nudge, box[0][cut.axis]);
  }
  const planes = box.flatMap((side) => side.map((at, axis) => ({ axis, at })));
  // The box is a little wider than its planes, so that rounding makes no holes in their faces.
  return {
    box: [box[0].map((value) => value - nudge / 2), box[1].map((value) => value + nudge / 2)],
    planes: planes.filter(({ at }) => Math.abs(at) < UNBOUNDED),
  };
}
