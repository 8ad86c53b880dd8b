// A sheet as prisms, with the values of its table at their nodes.

import { Mesh, valueAt } from "../field/mesh.js";
import { interpolated, kept, numbersIn } from "./space.js";

/** @import { Table } from "../result.js" */
/** @import { Spot } from "../field/mesh.js" */
/** @import { Prisms, Sheet, Space } from "./space.js" */

/** @type {WeakMap<Sheet, Slab>} */
const slabs = new WeakMap();

/** Its nodes come in pairs: one on the underside, and the next on top. */
export class Slab {
  /** @type {number[]} the sheet's node of each pair */
  #sources = [];
  /** @type {Mesh | undefined} */
  #mesh;
  /** @type {Map<string, Spot>} */
  #spots = new Map();

  /**
   * @param {Sheet} sheet
   * @param {ArrayLike<number>} x
   * @param {ArrayLike<number>} y
   */
  constructor(sheet, x, y) {
    const { sides, levels, parts } = sheet;
    const cells = new Uint32Array(2 * sheet.cells.length);
    const places = [];
    // A node has a pair for each level that meets there. Most have one.
    const latest = new Int32Array(x.length).fill(-1);
    const earlier = [];
    /** @type {number[]} */
    const partOf = [];
    for (let corner = 0; corner < sheet.cells.length; corner++) {
      const cell = Math.floor(corner / sides);
      const node = sheet.cells[corner];
      const part = parts?.[cell] ?? 0;
      let pair = latest[node];
      while (pair >= 0 && partOf[pair] !== part) pair = earlier[pair];
      if (pair < 0) {
        pair = this.#sources.push(node) - 1;
        partOf.push(part);
        earlier.push(latest[node]);
        latest[node] = pair;
        places.push(x[node], y[node], levels[part].bottom, x[node], y[node], levels[part].top);
      }
      cells[corner + sides * cell] = 2 * pair;
      cells[corner + sides * (cell + 1)] = 2 * pair + 1;
    }
    this.sheet = sheet;
    /** @type {Prisms} */
    this.prisms = { sides, cells, places: new Float32Array(places) };
    this.picking = { parts, names: levels.map(({ name }) => name) };
  }

  /**
   * A column's value at each node. A sheet with nodes of its own is a beam's, whose table runs along x.
   * @param {Space} space
   * @param {Table} table
   * @param {string} name
   */
  valuesOf(space, table, name) {
    const column = numbersIn(table, name);
    const along = numbersIn(table, "x");
    if (!column || !along) return undefined;
    const { nodes } = this.sheet;
    const values = new Float32Array(2 * this.#sources.length);
    for (let node = 0; node < values.length; node++) {
      const source = this.#sources[node >> 1];
      values[node] = nodes ? interpolated(along, column, nodes[2 * source] + space.origin[0]) : column[source];
    }
    return values;
  }

  /**
   * Reads three numbers a node, such as places or moves, on the top at a place in plan.
   * @param {Float32Array} vectors
   * @param {number} x
   * @param {number} y
   */
  at(vectors, x, y) {
    const key = `${x} ${y}`;
    const spot = this.#spots.get(key) ?? this.#spot(x, y);
    this.#spots.set(key, spot);
    return [0, 1, 2].map((axis) => valueAt(vectors, { ...spot, nodes: spot.nodes.map((pair) => 6 * pair + 3 + axis) }));
  }

  /** @returns {Spot} beyond the edge, the nearest node */
  #spot(/** @type {number} */ x, /** @type {number} */ y) {
    const { places, cells } = this.prisms;
    const coordinate = (/** @type {number} */ axis) =>
      Float32Array.from(this.#sources, (_, pair) => places[6 * pair + axis]);
    const undersides = () => this.sheet.cells.map((_, corner) => cells[corner + 3 * Math.floor(corner / 3)] / 2);
    this.#mesh ??= new Mesh(coordinate(0), coordinate(1), undersides());
    const inside = this.#mesh.locate([x, y]);
    if (inside) return inside;
    let nearest = 0;
    let least = Infinity;
    for (let pair = 0; pair < this.#sources.length; pair++) {
      const distance = (places[6 * pair] - x) ** 2 + (places[6 * pair + 1] - y) ** 2;
      if (distance < least) [nearest, least] = [pair, distance];
    }
    return { nodes: [nearest], weights: [1] };
  }
}

/**
 * @param {Space} space
 * @param {Sheet} sheet
 * @param {Table} [table] needed if the sheet has no nodes of its own
 */
export function slabOf(space, sheet, table) {
  const coordinate = (/** @type {number} */ axis) =>
    sheet.nodes?.filter((_, place) => place % 2 === axis) ??
    numbersIn(table, "xy"[axis])?.map((value) => value - space.origin[axis]) ??
    [];
  return kept(slabs, sheet, () => new Slab(sheet, coordinate(0), coordinate(1)));
}

/** The moves of nodes that settle by the values. */
export function settling(/** @type {Space} */ space, /** @type {Float32Array | undefined} */ settlements) {
  if (!settlements) return undefined;
  const moves = new Float32Array(3 * settlements.length);
  for (let node = 0; node < settlements.length; node++)
    moves[3 * node + 2] = -space.perMovement * settlements[node] || 0;
  return moves;
}
