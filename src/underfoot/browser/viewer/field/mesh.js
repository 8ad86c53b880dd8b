// Triangles, with an index that finds those at a place or along a line without visiting the rest.

import { extent } from "../charts/curves.js";

/** @import { Point } from "../../common/viewport.js" */
/** @typedef {Float32Array | Float64Array} Numbers */
/** @typedef {{ nodes: number[], weights: number[] }} Spot a place in a triangle */

const TRIANGLES_IN_A_CELL = 4;
const ON_THE_EDGE = 1e-9; // of a triangle, or of a cell

/**
 * Sorts items into numbered groups. Group `n` has `items` from `starts[n]` up to `starts[n + 1]`.
 * @param {number} count of groups
 * @param {(add: (group: number, item: number) => void) => void} each is run twice: to count, and to fill
 */
function grouped(count, each) {
  const starts = new Uint32Array(count + 1);
  each((group) => starts[group]++);
  for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
  const items = new Uint32Array(starts[count]);
  each((group, item) => {
    items[--starts[group]] = item;
  });
  return { starts, items };
}

/** The corner that follows another around its triangle. Corners are places in a list of triangles. */
export function nextCorner(/** @type {number} */ corner) {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

export class Mesh {
  #cells;
  #cellSize;
  #across;
  #up;
  /** @type {number[] | undefined} */
  #boundary;

  /**
   * @param {Numbers} x
   * @param {Numbers} y or the depth
   * @param {Uint32Array} triangles
   */
  constructor(x, y, triangles) {
    this.x = x;
    this.y = y;
    /** All turn the same way, so that neighbours pass along their edge in opposite directions. */
    this.triangles = triangles.slice();
    /** In proportion to the area of the triangles at each node. */
    this.areas = new Float64Array(x.length);
    for (let first = 0; first < triangles.length; first += 3) {
      const area = this.#doubleArea(triangles[first], triangles[first + 1], triangles[first + 2]);
      if (area < 0) this.triangles.subarray(first, first + 3).reverse();
      for (let corner = first; corner < first + 3; corner++) this.areas[triangles[corner]] += Math.abs(area);
    }
    const [left, right] = extent([x]);
    const [low, high] = extent([y]);
    this.bounds = { left, right, low, high };
    this.#cellSize =
      Math.sqrt((3 * TRIANGLES_IN_A_CELL * (right - left) * (high - low)) / (triangles.length || 1)) || 1;
    this.#across = Math.floor((right - left) / this.#cellSize) + 1;
    this.#up = Math.floor((high - low) / this.#cellSize) + 1;
    this.#cells = grouped(this.#across * this.#up, (add) => this.#intoCells(add));
  }

  /** The edges that have a triangle on one side only, as pairs of nodes. A jump in a field has two such edges. */
  get boundary() {
    if (this.#boundary) return this.#boundary;
    const { triangles } = this;
    const { starts, items } = grouped(this.x.length, (add) => {
      for (let corner = 0; corner < triangles.length; corner++) add(triangles[corner], triangles[nextCorner(corner)]);
    });
    this.#boundary = [];
    for (let corner = 0; corner < triangles.length; corner++) {
      const from = triangles[corner];
      const to = triangles[nextCorner(corner)];
      let back = starts[to];
      while (back < starts[to + 1] && items[back] !== from) back++;
      if (back === starts[to + 1]) this.#boundary.push(from, to);
    }
    return this.#boundary;
  }

  /** @returns {Spot | undefined} nothing in an opening, or beyond the edge */
  locate(/** @type {Point} */ place) {
    const { x, y } = this;
    for (const first of this.along(place, place)) {
      const nodes = [...this.triangles.subarray(first, first + 3)];
      const whole = this.#doubleArea(nodes[0], nodes[1], nodes[2]);
      const weights = nodes.map((_, corner) => {
        const one = nodes[(corner + 1) % 3];
        const other = nodes[(corner + 2) % 3];
        return ((x[one] - place[0]) * (y[other] - place[1]) - (x[other] - place[0]) * (y[one] - place[1])) / whole;
      });
      if (whole && weights.every((weight) => weight >= -ON_THE_EDGE)) return { nodes, weights };
    }
  }

  /** The first corners of the triangles that a line may touch. */
  along(/** @type {Point} */ start, /** @type {Point} */ end) {
    const [west, east] = start[0] <= end[0] ? [start, end] : [end, start];
    const margin = ON_THE_EDGE * this.#cellSize;
    const heightAt = (/** @type {number} */ x, /** @type {number} */ upright) => {
      const share = east[0] > west[0] ? (x - west[0]) / (east[0] - west[0]) : upright;
      return west[1] + Math.max(0, Math.min(share, 1)) * (east[1] - west[1]);
    };
    const { starts, items } = this.#cells;
    /** @type {Set<number>} */
    const found = new Set();
    for (let column = this.#column(west[0] - margin); column <= this.#column(east[0] + margin); column++) {
      const left = this.bounds.left + column * this.#cellSize;
      const heights = [heightAt(left - margin, 0), heightAt(left + this.#cellSize + margin, 1)];
      const lowest = column * this.#up + this.#row(Math.min(...heights) - margin);
      const highest = column * this.#up + this.#row(Math.max(...heights) + margin);
      for (let place = starts[lowest]; place < starts[highest + 1]; place++) found.add(items[place]);
    }
    return found;
  }

  #intoCells(/** @type {(cell: number, first: number) => void} */ add) {
    const { x, y, triangles } = this;
    for (let first = 0; first < triangles.length; first += 3) {
      const one = triangles[first];
      const two = triangles[first + 1];
      const three = triangles[first + 2];
      const lastColumn = this.#column(Math.max(x[one], x[two], x[three]));
      const firstRow = this.#row(Math.min(y[one], y[two], y[three]));
      const lastRow = this.#row(Math.max(y[one], y[two], y[three]));
      for (let column = this.#column(Math.min(x[one], x[two], x[three])); column <= lastColumn; column++) {
        for (let row = firstRow; row <= lastRow; row++) add(column * this.#up + row, first);
      }
    }
  }

  #column(/** @type {number} */ x) {
    return Math.max(0, Math.min(Math.floor((x - this.bounds.left) / this.#cellSize), this.#across - 1));
  }

  #row(/** @type {number} */ y) {
    return Math.max(0, Math.min(Math.floor((y - this.bounds.low) / this.#cellSize), this.#up - 1));
  }

  #doubleArea(/** @type {number} */ one, /** @type {number} */ two, /** @type {number} */ three) {
    const { x, y } = this;
    return (x[two] - x[one]) * (y[three] - y[one]) - (x[three] - x[one]) * (y[two] - y[one]);
  }
}

/** A column's value at a spot. It is NaN if there is no spot. */
export function valueAt(/** @type {Numbers} */ values, /** @type {Spot | undefined} */ spot) {
  return spot ? spot.nodes.reduce((sum, node, corner) => sum + spot.weights[corner] * values[node], 0) : Number.NaN;
}
