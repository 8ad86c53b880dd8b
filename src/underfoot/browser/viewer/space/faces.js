// The triangles that are drawn of a body: its outer faces, and those that a plane cuts through it.

import { kept } from "./space.js";

/** @import { Body, Prisms } from "./space.js" */
/**
 * @typedef {object} Faces
 * @property {Float32Array} places
 * @property {Float32Array} moves
 * @property {Float32Array} values
 * @property {Uint32Array} triangles
 * @property {Uint32Array} cells of each triangle
 * @property {Uint32Array} lines pairs of nodes
 */
/** @typedef {Pick<Faces, "triangles" | "cells" | "lines">} Skin */

const ENDS = 2; // a prism's first faces. Its sides follow
const NUMBERS = 7; // of a point on a cut: its place, its move and its value

/** @type {WeakMap<Uint32Array, Skin>} */
const skins = new WeakMap();

/** The corners round each face of a prism. */
function facesOfPrism(/** @type {number} */ sides) {
  const ring = Array.from({ length: sides }, (_, corner) => corner);
  const walls = ring.map((corner) => [corner, (corner + 1) % sides, sides + ((corner + 1) % sides), sides + corner]);
  return [ring, ring.map((corner) => sides + corner), ...walls];
}

/** Marks the faces that two cells share. Such faces have the same least node, the same opposite it, and the same sum. */
function sharedFaces(/** @type {Prisms} */ { sides, cells, places }, /** @type {number[][]} */ faces) {
  const count = (cells.length / (2 * sides)) * faces.length;
  const shared = new Uint8Array(count);
  const latest = new Int32Array(places.length / 3).fill(-1);
  const earlier = new Int32Array(count);
  const opposites = new Uint32Array(count);
  const sums = new Uint32Array(count);
  for (let face = 0; face < count; face++) {
    const corners = faces[face % faces.length];
    const first = Math.floor(face / faces.length) * 2 * sides;
    let least = 0;
    for (let corner = 0; corner < corners.length; corner++) {
      sums[face] += cells[first + corners[corner]];
      if (cells[first + corners[corner]] < cells[first + corners[least]]) least = corner;
    }
    const node = cells[first + corners[least]];
    opposites[face] = cells[first + corners[(least + (corners.length >> 1)) % corners.length]];
    let twin = latest[node];
    while (twin >= 0 && (opposites[twin] !== opposites[face] || sums[twin] !== sums[face])) twin = earlier[twin];
    if (twin >= 0) {
      shared[twin] = 1;
      shared[face] = 1;
    }
    earlier[face] = latest[node];
    latest[node] = face;
  }
  return shared;
}

/** @returns {Skin} */
function skinOf(/** @type {Body} */ body) {
  const faces = facesOfPrism(body.sides);
  const shared = sharedFaces(body, faces);
  const triangles = [];
  const cells = [];
  const lines = [];
  for (let face = 0; face < shared.length; face++) {
    if (shared[face]) continue;
    const cell = Math.floor(face / faces.length);
    const own = face % faces.length;
    const nodes = faces[own].map((corner) => body.cells[2 * body.sides * cell + corner]);
    for (let corner = 2; corner < nodes.length; corner++) {
      triangles.push(nodes[0], nodes[corner - 1], nodes[corner]);
      cells.push(cell);
    }
    if (body.edges === "all")
      lines.push(...nodes.flatMap((node, corner) => [node, nodes[(corner + 1) % nodes.length]]));
    if (body.edges !== "rim" || own < ENDS) continue;
    if (!shared[face - own]) lines.push(nodes[0], nodes[1]);
    if (!shared[face - own + 1]) lines.push(nodes[2], nodes[3]);
  }
  return { triangles: new Uint32Array(triangles), cells: new Uint32Array(cells), lines: new Uint32Array(lines) };
}

/** Three numbers for each of the nodes. */
function gathered(/** @type {Float32Array} */ vectors, /** @type {Uint32Array} */ nodes) {
  const own = new Float32Array(3 * nodes.length);
  for (let place = 0; place < own.length; place++) own[place] = vectors[3 * nodes[Math.floor(place / 3)] + (place % 3)];
  return own;
}

/** @returns {Faces} */
export function outerFaces(/** @type {Body} */ body) {
  const skin = kept(skins, body.cells, () => skinOf(body));
  const { places, moves = new Float32Array(places.length), values = new Float32Array(places.length / 3) } = body;
  if (!body.perCell) return { ...skin, places, moves, values: new Float32Array(values) };
  // A cell's value needs corners that no other cell shares.
  const nodes = new Uint32Array(skin.triangles.length + skin.lines.length);
  nodes.set(skin.triangles);
  nodes.set(skin.lines, skin.triangles.length);
  return {
    places: gathered(places, nodes),
    moves: gathered(moves, nodes),
    values: Float32Array.from(nodes, (_, corner) => values[skin.cells[Math.floor(corner / 3)]] ?? 0),
    triangles: skin.triangles.map((_, corner) => corner),
    cells: skin.cells,
    lines: skin.lines.map((_, end) => skin.triangles.length + end),
  };
}

/**
 * The corners of the polygon in which a plane cuts a cell, in order, after their mean.
 * @param {Body} body
 * @param {number} cell
 * @param {number[][]} edges of a prism
 * @param {number} axis
 * @param {number} at
 */
function crossing({ sides, cells, places, moves, values, perCell }, cell, edges, axis, at) {
  const numbersAt = (/** @type {number} */ node) => [
    ...places.subarray(3 * node, 3 * node + 3),
    ...(moves?.subarray(3 * node, 3 * node + 3) ?? [0, 0, 0]),
    values?.[perCell ? cell : node] ?? 0,
  ];
  const points = edges.flatMap(([one, other]) => {
    // Neighbours go along their edge the same way, so that they find the very same point.
    const from = Math.min(cells[2 * sides * cell + one], cells[2 * sides * cell + other]);
    const to = Math.max(cells[2 * sides * cell + one], cells[2 * sides * cell + other]);
    if (places[3 * from + axis] > at === places[3 * to + axis] > at) return [];
    const share = (at - places[3 * from + axis]) / (places[3 * to + axis] - places[3 * from + axis]);
    const end = numbersAt(to);
    return [numbersAt(from).map((start, part) => start + share * (end[part] - start))];
  });
  const mean = points[0].map((_, part) => points.reduce((sum, point) => sum + point[part], 0) / points.length);
  const [across, up] = [(axis + 1) % 3, (axis + 2) % 3];
  const angle = (/** @type {number[]} */ point) => Math.atan2(point[up] - mean[up], point[across] - mean[across]);
  return [mean, ...points.sort((one, other) => angle(one) - angle(other))];
}

/**
 * The face that a plane cuts. It cuts the body as built, and then moves with it, so its places stay true.
 * @param {Body} body
 * @param {number} axis
 * @param {number} at
 * @returns {Faces}
 */
export function cutFaces(body, axis, at) {
  const { sides, places } = body;
  const edges = facesOfPrism(sides)
    .slice(ENDS)
    .flatMap(([one, next, aboveNext, above]) => [
      [one, next],
      [above, aboveNext],
      [one, above],
    ]);
  const beyond = new Uint8Array(places.length / 3);
  for (let node = 0; node < beyond.length; node++) beyond[node] = Number(places[3 * node + axis] > at);
  /** @type {number[]} */
  const numbers = [];
  const triangles = [];
  const cells = [];
  /** @type {Map<string | number, number[]>} */
  const lines = new Map();
  const placeOf = (/** @type {number} */ point) =>
    numbers
      .slice(NUMBERS * point, NUMBERS * point + 3)
      .map(Math.fround)
      .join();
  for (let cell = 0; 2 * sides * cell < body.cells.length; cell++) {
    let count = 0;
    for (let corner = 0; corner < 2 * sides; corner++) count += beyond[body.cells[2 * sides * cell + corner]];
    if (count === 0 || count === 2 * sides) continue;
    const middle = numbers.length / NUMBERS;
    const points = crossing(body, cell, edges, axis, at);
    for (const point of points) numbers.push(...point);
    for (let corner = 1; corner < points.length; corner++) {
      const next = middle + 1 + (corner % (points.length - 1));
      triangles.push(middle, middle + corner, next);
      cells.push(cell);
      // The rim is made of the edges that only one cell has.
      const ends = [middle + corner, next];
      const key = body.edges === "rim" ? ends.map(placeOf).sort().join() : next;
      if (!lines.delete(key)) lines.set(key, ends);
    }
  }
  const part = (/** @type {number} */ first, /** @type {number} */ count) =>
    new Float32Array((numbers.length / NUMBERS) * count).map(
      (_, place) => numbers[NUMBERS * Math.floor(place / count) + first + (place % count)],
    );
  const indices = { triangles: new Uint32Array(triangles), cells: new Uint32Array(cells) };
  return {
    places: part(0, 3),
    moves: part(3, 3),
    values: part(6, 1),
    lines: new Uint32Array([...lines.values()].flat()),
    ...indices,
  };
}
