// The solid model's bricks, with the mirror images of a half or a quarter.

import { kept } from "./space.js";

/** @import { Colour } from "../colours.js" */
/** @import { Paint } from "./paint.js" */
/** @import { Body, Box, Prisms, Solid, Space } from "./space.js" */
/** @typedef {{ prisms: Prisms, moves: Float32Array, signs: number[][], box: Box }} Whole */

/** @type {Colour} */
const SOIL = [222, 212, 192];
const SHARES = ["", "half", "", "quarter"];

/** @type {WeakMap<Solid, Whole>} */
const wholes = new WeakMap();

/** Numbers of the part that was meshed, for each image in turn. */
function repeated(/** @type {Float32Array} */ own, /** @type {number[][]} */ factors) {
  const all = new Float32Array(own.length * factors.length);
  for (const [image, factor] of factors.entries()) {
    for (let place = 0; place < own.length; place++) {
      all[image * own.length + place] = own[place] * factor[place % factor.length];
    }
  }
  return all;
}

/** @returns {Whole} */
function mirrored(/** @type {Solid} */ solid) {
  const [alongX, alongY] = solid.mirrored.map((hasImage) => (hasImage ? [1, -1] : [1]));
  const signs = alongX.flatMap((x) => alongY.map((y) => [x, y, 1]));
  const { bricks } = solid;
  const cells = new Uint32Array(bricks.length * signs.length);
  for (const [image, [x, y]] of signs.entries()) {
    for (let corner = 0; corner < bricks.length; corner++) {
      // A node on a mirror is its own image, so that no face is drawn there.
      const node = bricks[corner];
      const acrossX = x < 0 && solid.places[3 * node] !== 0;
      const acrossY = y < 0 && solid.places[3 * node + 1] !== 0;
      const owner = Number(acrossX) * alongY.length + Number(acrossY);
      cells[image * bricks.length + corner] = (owner * solid.places.length) / 3 + node;
    }
  }
  const places = repeated(solid.places, signs);
  /** @type {Box} */
  const box = [[...places.subarray(0, 3)], [...places.subarray(0, 3)]];
  for (let place = 0; place < places.length; place++) {
    box[0][place % 3] = Math.min(box[0][place % 3], places[place]);
    box[1][place % 3] = Math.max(box[1][place % 3], places[place]);
  }
  return { prisms: { sides: 4, cells, places }, moves: repeated(solid.moves, signs), signs, box };
}

/**
 * @param {Space} space
 * @param {Solid} solid
 * @param {Paint | undefined} paint
 * @param {Set<string>} hidden the switches that are off
 * @returns {{ body: Body, box: Box, notes: string[] }}
 */
export function solidOf(space, solid, paint, hidden) {
  const { prisms, moves, signs, box } = kept(wholes, solid, () => mirrored(solid));
  const { values, quantity, perCell, odd } = paint?.solid ?? solid.fields[0];
  const factors = signs.map((sign) => [odd === null ? 1 : sign[odd]]);
  const field = { values: repeated(values, factors), quantity, perCell, scale: paint?.solid && paint.scale };
  const ruled = space.strata?.dipping || hidden.has("Layers") ? [] : space.strata?.boundaries;
  const water = hidden.has("Water table") ? null : space.strata?.water;
  const look = { group: "Solid", noun: "Solid", colour: SOIL, behind: true, ruled, water };
  const share = SHARES[signs.length - 1];
  const notes = [
    share && `One ${share} of the solid was meshed, and the rest is its mirror image.`,
    "The solid's movements are those since loading began.",
    space.strata?.dipping ? "The layers dip. Switch the solid off to see them." : "",
  ];
  return { body: { ...prisms, ...look, ...field, moves, edges: "all" }, box, notes };
}
