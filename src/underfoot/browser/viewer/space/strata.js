// The layers and the water table, as a translucent block.

import { slabOf } from "./slab.js";

/** @import { Colour } from "../colours.js" */
/** @import { Body, Space, Strata } from "./space.js" */
/** @typedef {{ text: string, water: boolean, heightAt: (x: number, y: number) => number }} Tag */

/** @type {Colour[]} */
const SOILS = [
  [205, 170, 100],
  [140, 150, 110],
  [190, 130, 105],
  [130, 135, 165],
  [170, 150, 125],
];
/** @type {Colour} */
const ROCK = [90, 95, 100];
/** @type {Colour} */
const WATER = [31, 120, 210];
const OPACITY = 0.13;
const WATER_OPACITY = 0.04;

function between(/** @type {Space} */ space, /** @type {Strata} */ { nodes, cells }) {
  const { prisms } = slabOf(space, { sides: 4, cells, nodes, parts: null, levels: [{ top: 0, bottom: 0, name: "" }] });
  /** @param {(node: number, isTop: number) => number} height */
  return (height) => {
    const places = prisms.places.slice();
    for (let corner = 0; corner < prisms.cells.length; corner++) {
      const node = cells[4 * Math.floor(corner / 8) + (corner % 4)];
      places[3 * prisms.cells[corner] + 2] = height(node, prisms.cells[corner] % 2);
    }
    return { ...prisms, places };
  };
}

function nearestNode(/** @type {Strata} */ { nodes }, /** @type {number} */ x, /** @type {number} */ y) {
  const length = nodes.length / 2;
  const distances = Array.from({ length }, (_, node) => Math.hypot(nodes[2 * node] - x, nodes[2 * node + 1] - y));
  return distances.indexOf(Math.min(...distances));
}

/** @returns {{ bodies: Body[], tags: Tag[] }} */
export function strataOf(/** @type {Space} */ space) {
  const { strata } = space;
  if (!strata) return { bodies: [], tags: [] };
  const prisms = between(space, strata);
  /** @type {Body[]} */
  const bodies = strata.layers.map(({ name, rigid, tops, bottoms }, place) => ({
    ...prisms((node, isTop) => (isTop ? tops : bottoms)[node]),
    group: "Layers",
    noun: name,
    colour: rigid ? ROCK : SOILS[place % SOILS.length],
    opacity: OPACITY,
    edges: "rim",
  }));
  /** @type {Tag[]} */
  const tags = strata.layers.map(({ name, tops, bottoms }) => ({
    text: name,
    water: false,
    heightAt(x, y) {
      const node = nearestNode(strata, x, y);
      return tops[node] > bottoms[node] ? (tops[node] + bottoms[node]) / 2 : Number.NaN;
    },
  }));
  const { water } = strata;
  if (water !== null) {
    const look = { group: "Water table", noun: "Water table", colour: WATER, opacity: WATER_OPACITY };
    bodies.push({ ...prisms(() => water), ...look, edges: "rim" });
    tags.push({ text: "Water table", water: true, heightAt: () => water });
  }
  return { bodies, tags };
}
