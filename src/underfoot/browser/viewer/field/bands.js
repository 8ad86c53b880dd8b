// Filled contours. Each level is traced once, as the outline of all that lies above it, so that a pan or a zoom
// draws a dozen paths however fine the mesh is.

import { bandsOf, css } from "../colours.js";
import { nextCorner } from "./mesh.js";

/** @import { Viewport } from "../../common/viewport.js" */
/** @import { Scale } from "../colours.js" */
/** @import { Field } from "./fields.js" */
/** @typedef {{ colour: string, area: Path2D }} Layer its path is measured from the mesh's corner */

const LINE = { colour: "#22303c55", width: 0.5 }; // between bands, in pixels

/** @type {WeakMap<Field, { key: string, layers: Layer[] }>} */
const traced = new WeakMap();

/** The pieces of one level's outline. They run between stops, each a node or the place where an edge is crossed. */
class Outline {
  /** @type {Map<number, number[]>} where pieces lead from each stop */
  #onward = new Map();

  /**
   * @param {Field} field
   * @param {number} level
   */
  constructor(field, level) {
    this.field = field;
    this.level = level;
  }

  /** The stop between a node above the level and one that is not. A node's own stop names it twice. */
  stop(/** @type {number} */ above, below = above) {
    return above * this.field.values.length + below;
  }

  join(/** @type {number} */ from, /** @type {number} */ to) {
    const onward = this.#onward.get(from);
    if (onward) onward.push(to);
    else this.#onward.set(from, [to]);
  }

  /** Strings the pieces into loops, and uses them up. */
  path() {
    const path = new Path2D();
    for (const [start, onward] of this.#onward) {
      while (onward.length) {
        path.moveTo(...this.#place(start));
        for (let stop = onward.pop(); stop !== undefined; stop = this.#onward.get(stop)?.pop()) {
          path.lineTo(...this.#place(stop));
        }
      }
    }
    return path;
  }

  /** @returns {[number, number]} from the mesh's corner, since a path has too few figures for a national grid */
  #place(/** @type {number} */ stop) {
    const { values, mesh } = this.field;
    const above = Math.floor(stop / values.length);
    const below = stop % values.length;
    const share = above === below ? 0 : (values[above] - this.level) / (values[above] - values[below]);
    return [
      mesh.x[above] + share * (mesh.x[below] - mesh.x[above]) - mesh.bounds.left,
      mesh.y[above] + share * (mesh.y[below] - mesh.y[above]) - mesh.bounds.low,
    ];
  }
}

/** For each node, the last of the levels that it is above. */
function ranksOf(/** @type {Field} */ { values }, /** @type {number[]} */ levels) {
  const ranks = new Uint8Array(values.length);
  for (let node = 0; node < values.length; node++) {
    let rank = 0;
    while (rank + 1 < levels.length && values[node] > levels[rank + 1]) rank++;
    ranks[node] = rank;
  }
  return ranks;
}

function addCrossings(
  /** @type {Outline[]} */ outlines,
  /** @type {Uint32Array} */ triangles,
  /** @type {Uint8Array} */ ranks,
) {
  for (let corner = 0; corner < triangles.length; corner++) {
    const from = triangles[corner];
    const to = triangles[nextCorner(corner)];
    // Where an edge falls through a level, the outline turns across the triangle to the edge that rises through it.
    for (let rank = ranks[from]; rank > ranks[to]; rank--) {
      const third = triangles[nextCorner(nextCorner(corner))];
      const outline = outlines[rank];
      outline.join(outline.stop(from, to), ranks[third] >= rank ? outline.stop(third, to) : outline.stop(from, third));
    }
  }
}

function addBoundary(
  /** @type {Outline[]} */ outlines,
  /** @type {number[]} */ boundary,
  /** @type {Uint8Array} */ ranks,
) {
  for (let edge = 0; edge < boundary.length; edge += 2) {
    const from = boundary[edge];
    const to = boundary[edge + 1];
    for (let rank = Math.max(ranks[from], ranks[to]); rank >= 0; rank--) {
      const outline = outlines[rank];
      const start = ranks[from] >= rank ? outline.stop(from) : outline.stop(to, from);
      const end = ranks[to] >= rank ? outline.stop(to) : outline.stop(from, to);
      outline.join(start, end);
    }
  }
}

function layersOf(/** @type {Field} */ field, /** @type {Scale} */ scale) {
  const key = JSON.stringify(scale);
  const known = traced.get(field);
  if (known?.key === key) return known.layers;
  const bands = bandsOf(scale);
  const levels = bands.map(({ from }) => from);
  const ranks = ranksOf(field, levels);
  const outlines = levels.map((level) => new Outline(field, level));
  addCrossings(outlines, field.mesh.triangles, ranks);
  addBoundary(outlines, field.mesh.boundary, ranks);
  const layers = bands.map(({ colour }, rank) => ({ colour: css(colour), area: outlines[rank].path() }));
  traced.set(field, { key, layers });
  return layers;
}

/**
 * @param {CanvasRenderingContext2D} context in the viewport's pixels
 * @param {Viewport} viewport
 * @param {Field} field
 * @param {Scale} scale
 * @param {number} perUnit the field's units of length in one of the viewport's
 */
export function paintBands(context, viewport, field, scale, perUnit = 1) {
  const { left, low } = field.mesh.bounds;
  const pixels = viewport.scale / perUnit;
  context.save();
  context.transform(pixels, 0, 0, viewport.sense * pixels, ...viewport.toPixels([left / perUnit, low / perUnit]));
  context.strokeStyle = LINE.colour;
  context.lineWidth = LINE.width / pixels;
  for (const { colour, area } of layersOf(field, scale)) {
    context.fillStyle = colour;
    context.fill(area);
    context.stroke(area);
  }
  context.restore();
}
