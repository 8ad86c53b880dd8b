// The raft, the pads, the beam or the cap, what stands on it, and the ground around it.

import { settling, slabOf } from "./slab.js";

/** @import { Colour } from "../colours.js" */
/** @import { Table } from "../result.js" */
/** @import { Paint } from "./paint.js" */
/** @import { Body, Space, Vector } from "./space.js" */
/** @typedef {(place: Vector) => Vector} Follower how the foundation moves at a place */

/** @type {Record<string, Colour>} */
const COLOURS = { concrete: [206, 210, 214], stubs: [160, 168, 178], pad: [196, 170, 120], surface: [132, 150, 120] };
const SURFACE_OPACITY = 0.08;
const PAD_OPACITY = 0.35;

/** @returns {Follower} */
function rigid(/** @type {Space} */ space, /** @type {number[]} */ motion) {
  const [down, towardX, towardY, leanX, leanY, twist] = motion;
  return ([x, y, height]) => {
    const above = height - space.underside;
    return [towardX + leanX * above - twist * y, towardY + leanY * above + twist * x, -(down + leanX * x + leanY * y)];
  };
}

function movesOf(/** @type {Float32Array} */ places, /** @type {Follower} */ follow) {
  const moves = new Float32Array(places.length);
  for (let first = 0; first < places.length; first += 3)
    moves.set(follow([...places.subarray(first, first + 3)]), first);
  return moves;
}

/** The sheet that a table's values lie on, if they lie on the foundation. */
export function sheetFor(/** @type {Space} */ space, /** @type {string} */ name, /** @type {Table} */ table) {
  const key = table.plot?.kind === "contour" ? table.plot.mesh : name;
  return Object.hasOwn(space.sheets, key) ? space.sheets[key] : undefined;
}

/**
 * @param {Space} space
 * @param {[name: string, table: Table] | undefined} settled the table of its settlement
 * @param {number[] | null} motion of one that is rigid
 * @param {Paint | undefined} paint
 * @returns {{ bodies: Body[], follow: Follower }}
 */
export function foundationOf(space, settled, motion, paint) {
  const sheet = (settled && sheetFor(space, ...settled)) ?? space.plain;
  /** @type {Follower} */
  let follow = motion ? rigid(space, motion) : () => [0, 0, 0];
  if (!sheet) return { bodies: [], follow };
  const slab = slabOf(space, sheet, settled?.[1]);
  const settlements = settled && slab.valuesOf(space, settled[1], "settlement");
  const moves = settling(space, settlements) ?? movesOf(slab.prisms.places, follow);
  if (settlements) follow = ([x, y]) => slab.at(moves, x, y);
  const own = paint?.foundation;
  const values = own && { ...own, values: slab.valuesOf(space, own.table, own.column), scale: paint.scale };
  const look = { group: "Foundation", noun: space.noun, colour: COLOURS.concrete };
  /** @type {Body[]} */
  const bodies = [{ ...slab.prisms, ...slab.picking, ...look, edges: "rim", moves, ...values }];
  if (space.stubs) {
    const stubs = slabOf(space, space.stubs);
    const tops = movesOf(stubs.prisms.places, ([x, y]) => [0, 0, slab.at(slab.prisms.places, x, y)[2]]);
    const places = stubs.prisms.places.map((value, place) => value + tops[place]);
    const about = { group: "Columns and walls", noun: "Column or wall", colour: COLOURS.stubs };
    bodies.push({ ...stubs.prisms, ...stubs.picking, ...about, places, edges: "rim", moves: movesOf(places, follow) });
  }
  return { bodies, follow };
}

/**
 * The granular pad on inclusions, which goes down with its cover.
 * @param {Space} space
 * @param {Follower} follow
 * @returns {Body[]}
 */
export function padOf(space, follow) {
  if (!space.pad) return [];
  const { prisms } = slabOf(space, space.pad);
  const look = { group: "Granular pad", noun: "Granular pad", colour: COLOURS.pad, opacity: PAD_OPACITY };
  return [{ ...prisms, ...look, edges: "rim", moves: movesOf(prisms.places, follow) }];
}

/**
 * It is a net, unless it is what is coloured.
 * @param {Space} space
 * @param {import("./paint.js").Source | undefined} source its settlement
 * @param {Paint | undefined} paint
 * @returns {Body[]}
 */
export function surfaceOf(space, source, paint) {
  if (!space.surface || !source) return [];
  const slab = slabOf(space, space.surface, source.table);
  const values = slab.valuesOf(space, source.table, source.column);
  const look = { group: "Ground around", noun: "Ground", colour: COLOURS.surface, behind: true };
  const filling = paint?.surface ? { scale: paint.scale } : { opacity: SURFACE_OPACITY };
  const moves = settling(space, values);
  return [{ ...slab.prisms, ...look, ...filling, edges: "all", values, quantity: source.quantity, moves }];
}
