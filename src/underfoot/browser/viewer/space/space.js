// What report/viewer/space.py prepares, and the bodies that are made from it.
// Lengths are in the unit that is shown. x and y count from `origin`, and the third coordinate is height.

/** @import { Scale, Colour } from "../colours.js" */
/** @import { Quantity, Table } from "../result.js" */
/** @typedef {number[]} Vector */
/** @typedef {[least: Vector, greatest: Vector]} Box */
/**
 * @typedef {object} Sheet a plan with a thickness
 * @property {number} sides of each cell
 * @property {Uint32Array} cells
 * @property {{ top: number, bottom: number, name: string }[]} levels
 * @property {Uint32Array | null} parts the level of each cell, if there are several
 * @property {Float64Array | null} nodes pairs of x and y. Without them, the nodes are the rows of its table
 */
/**
 * @typedef {object} Shaft its tables give the depth `first + slope * distance`, at a distance from its head
 * @property {string} name
 * @property {Vector} head
 * @property {Vector} axis
 * @property {[from: number, to: number, diameter: number][]} pieces
 * @property {boolean} square
 * @property {number} first
 * @property {number} slope
 */
/** @typedef {{ noun: string, key: string, tables: string[], shafts: Shaft[] }} Piles `key` is the column of names */
/**
 * @typedef {object} SolidField
 * @property {string} name
 * @property {Quantity} quantity
 * @property {Float32Array} values
 * @property {boolean} perCell
 * @property {number | null} odd the axis whose mirror turns its sign
 */
/**
 * @typedef {object} Solid
 * @property {Float32Array} places
 * @property {Float32Array} moves
 * @property {Uint32Array} bricks
 * @property {boolean[]} mirrored whether it has an image across x = 0, and across y = 0
 * @property {SolidField[]} fields
 * @property {string} note
 */
/**
 * @typedef {object} Strata
 * @property {Float64Array} nodes
 * @property {Uint32Array} cells
 * @property {{ name: string, rigid: boolean, tops: Float64Array, bottoms: Float64Array }[]} layers
 * @property {boolean} dipping
 * @property {number[]} boundaries the height of each layer's bottom, if they do not dip
 * @property {number | null} water
 * @property {number} floor
 */
/**
 * @typedef {object} Space
 * @property {Vector} origin
 * @property {number} perMovement lengths in one unit of movement
 * @property {string} noun the foundation's
 * @property {number} underside
 * @property {Box} works
 * @property {Box} block of ground
 * @property {Vector} through where a cut shows most
 * @property {Sheet | null} plain the foundation, where a case has no mesh of it
 * @property {Sheet | null} pad the granular one, on inclusions
 * @property {Record<string, Sheet>} sheets by the name of the mesh, or "beam"
 * @property {Sheet | null} surface of the ground around
 * @property {Sheet | null} stubs of columns and walls, whose levels count from the foundation's top
 * @property {Piles | null} piles
 * @property {Strata | null} strata
 * @property {{ motion: number[] | null, solid: Solid | null }[]} cases
 * @property {string[]} notes
 */

/**
 * Everything that is drawn is made of convex prisms, so that one routine finds its faces and one cuts it.
 * @typedef {object} Prisms
 * @property {number} sides
 * @property {Uint32Array} cells for each, the nodes round one end, and then those round the other
 * @property {Float32Array} places
 */
/**
 * @typedef {object} Look
 * @property {string} group the switch that shows it
 * @property {string} noun
 * @property {Colour} colour where it has no scale
 * @property {"rim" | "all"} edges which are drawn
 * @property {Float32Array} [moves] of each node, before they are exaggerated
 * @property {ArrayLike<number>} [values]
 * @property {boolean} [perCell] whether the values are the cells', and not the nodes'
 * @property {Quantity} [quantity]
 * @property {Scale} [scale]
 * @property {number} [opacity] of a translucent body, which never veils an opaque one
 * @property {number[]} [ruled] heights at which lines are ruled on it
 * @property {number | null} [water] the height at which the water table is ruled on it
 * @property {boolean} [behind] whether it gives way to other bodies on a face that they share
 * @property {string[]} [names] by which its parts are picked
 * @property {ArrayLike<number> | null} [parts] of each cell
 */
/** @typedef {Prisms & Look} Body */
/** @typedef {{ title: string, scale: Scale }} Legend */
/** @typedef {[value: string, text: string][]} Choices */

/** A column of numbers, or of an envelope its greatest. */
export function numbersIn(/** @type {Table | undefined} */ table, /** @type {string} */ name) {
  const column = table?.columns[name] ?? table?.columns[`max_${name}`];
  return Array.isArray(column) ? undefined : column;
}

/**
 * The value at a place, between rows whose places rise. Beyond the ends it is theirs.
 * @param {ArrayLike<number>} places
 * @param {ArrayLike<number>} values
 * @param {number} at
 */
export function interpolated(places, values, at, first = 0, last = places.length - 1) {
  if (at <= places[first]) return values[first];
  if (at >= places[last]) return values[last];
  let [low, high] = [first, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (places[middle] <= at) low = middle;
    else high = middle;
  }
  return values[low] + ((at - places[low]) / (places[high] - places[low])) * (values[high] - values[low]);
}

export function dot(/** @type {Vector} */ one, /** @type {Vector} */ other) {
  return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}

/** One vector, plus a multiple of another. */
export function plus(/** @type {Vector} */ one, /** @type {Vector} */ other, times = 1) {
  return one.map((part, axis) => part + times * other[axis]);
}

/** The length of a box's diagonal. */
export function sizeOf(/** @type {Box} */ [least, greatest]) {
  return Math.hypot(...plus(greatest, least, -1));
}

export function cornersOf(/** @type {Box} */ box) {
  return Array.from({ length: 8 }, (_, corner) => [0, 1, 2].map((axis) => box[(corner >> axis) & 1][axis]));
}

/**
 * Remembers what is worked out from an object, for as long as that lives.
 * @template {object} Key
 * @template Value
 * @param {WeakMap<Key, Value>} known
 * @param {Key} key
 * @param {() => Value} work
 */
export function kept(known, key, work) {
  const value = known.get(key) ?? work();
  known.set(key, value);
  return value;
}
