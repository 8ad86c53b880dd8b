// Piles and inclusions as bodies.

import { capitalised } from "../../common/words.js";
import { extent } from "../charts/curves.js";
import { PURPLES, scaleFor } from "../colours.js";
import { dot, plus } from "./space.js";

/** @import { Colour } from "../colours.js" */
/** @import { Follower } from "./foundation.js" */
/** @import { PileOption, Profiles } from "./profiles.js" */
/** @import { Body, Piles, Shaft, Space, Vector } from "./space.js" */

/** @type {Colour} */
const CONCRETE = [176, 182, 190];
/** @type {Colour[]} the palest purple would be lost against the page */
const COLOURS = [[240, 214, 234], ...PURPLES.slice(1)];
const BANDS = 8;
const SIDES = { few: 20, many: 8 };
const MANY = 150; // piles
const MOST_RINGS = 40_000; // of all the piles together
const CLOSEST = 1e-4; // of a pile's length, between two rings

/** From a pile's axis to each corner of its section, for a diameter of one. */
function spokesOf(/** @type {Shaft} */ { axis, square }, /** @type {number} */ sides) {
  // x and y, tipped over with the pile.
  const tipped = (/** @type {Vector} */ way) => plus(way, plus(axis, [0, 0, -1]), -dot(way, axis) / (1 - axis[2]));
  const radius = square ? Math.SQRT1_2 : 0.5;
  return Array.from({ length: sides }, (_, corner) => {
    const angle = (2 * Math.PI * (corner + (square ? 0.5 : 0))) / sides;
    return tipped([radius * Math.cos(angle), radius * Math.sin(angle), 0]);
  });
}

/**
 * The ends of a piece, and the stations between them.
 * @param {number} from
 * @param {number} to
 * @param {number[]} stations
 * @param {number} gap the least between two
 */
function ringsOf(from, to, stations, gap) {
  const rings = [from];
  for (const station of stations.toSorted((one, other) => one - other)) {
    if (station > rings[rings.length - 1] + gap && station < to - gap) rings.push(station);
  }
  return [...rings, to];
}

/**
 * @param {Space} space
 * @param {Shaft[]} shafts which are all round, or all square
 * @param {Profiles} profiles
 * @param {PileOption | undefined} option
 * @param {Follower} follow
 */
function prismsOf(space, shafts, profiles, option, follow) {
  const sides = shafts[0].square ? 4 : shafts.length > MANY ? SIDES.many : SIDES.few;
  /** @type {Record<string, number[]>} */
  const { places, moves, values, cells, parts } = { places: [], moves: [], values: [], cells: [], parts: [] };
  for (const [part, shaft] of shafts.entries()) {
    const spokes = spokesOf(shaft, sides);
    const valueAt = profiles.along(shaft, option);
    const moveAt = profiles.movement(space, shaft, follow);
    const stations = profiles.stations(shaft);
    const gap = shaft.pieces[shaft.pieces.length - 1][1] * Math.max(CLOSEST, shafts.length / MOST_RINGS);
    for (const [from, to, diameter] of shaft.pieces) {
      for (const distance of ringsOf(from, to, stations, gap)) {
        const [x, y, height] = plus(shaft.head, shaft.axis, distance);
        const move = moveAt(distance);
        const value = valueAt?.(distance) ?? Number.NaN;
        for (const spoke of spokes) {
          places.push(x + diameter * spoke[0], y + diameter * spoke[1], height + diameter * spoke[2]);
          moves.push(move[0], move[1], move[2]);
          values.push(value);
        }
        if (distance === from) continue;
        for (let node = values.length - 2 * sides; node < values.length; node++) cells.push(node);
        parts.push(part);
      }
    }
  }
  const prisms = { sides, cells: new Uint32Array(cells), places: new Float32Array(places) };
  return { ...prisms, moves: new Float32Array(moves), values, parts };
}

/**
 * @param {Space} space
 * @param {Piles} piles
 * @param {Profiles} profiles
 * @param {PileOption | undefined} option what colours them
 * @param {Follower} follow
 * @returns {Body[]}
 */
export function pilesOf(space, piles, profiles, option, follow) {
  const noun = capitalised(piles.noun);
  const kinds = [false, true].map((square) => piles.shafts.filter((shaft) => shaft.square === square));
  const made = kinds
    .filter((shafts) => shafts.length)
    .map((shafts) => ({
      ...prismsOf(space, shafts, profiles, option, follow),
      names: shafts.map(({ name }) => `${piles.noun} ${name}`.trim()),
    }));
  const [least, greatest] = extent(made.map(({ values }) => values));
  const scale = least <= greatest ? scaleFor(least, greatest, COLOURS, BANDS) : undefined;
  const group = piles.shafts.length > 1 ? `${noun}s` : noun;
  return made.map((own) => ({
    ...own,
    group,
    noun,
    colour: CONCRETE,
    edges: "rim",
    quantity: option?.quantity,
    scale,
  }));
}
