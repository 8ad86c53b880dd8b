// The arithmetic of curves.

/** @import { Curve } from "./chart.js" */

/**
 * The least and the greatest of some lists, leaving out NaN. They are Infinity and -Infinity if there is nothing.
 * @param {ArrayLike<number>[]} lists
 * @returns {[least: number, greatest: number]}
 */
export function extent(lists) {
  let least = Infinity;
  let greatest = -Infinity;
  for (const list of lists) {
    for (let row = 0; row < list.length; row++) {
      if (!Number.isFinite(list[row])) continue;
      least = Math.min(least, list[row]);
      greatest = Math.max(greatest, list[row]);
    }
  }
  return [least, greatest];
}

/** Every place at which a curve has a row, in order. */
export function stationsOf(/** @type {Curve[]} */ curves) {
  const places = new Set(curves.flatMap((curve) => Array.from(curve.along)));
  return [...places].filter(Number.isFinite).sort((one, other) => one - other);
}

/** The index of the station that is nearest to a place. */
export function nearest(/** @type {number[]} */ stations, /** @type {number} */ at) {
  const after = stations.findIndex((station) => station >= at);
  if (after < 0) return stations.length - 1;
  return after > 0 && at - stations[after - 1] < stations[after] - at ? after - 1 : after;
}

/**
 * A curve's values at a place: two at a jump, and more for a loop. Those between two rows are not `exact`.
 * @param {Curve} curve
 * @param {number} at
 */
export function valuesAt({ along, values, marked }, at) {
  const found = [];
  for (let row = 0; row < along.length; row++) {
    if (along[row] === at) found.push({ value: values[row], exact: true });
    else if (!marked && (along[row] - at) * (along[row + 1] - at) < 0) {
      const share = (at - along[row]) / (along[row + 1] - along[row]);
      found.push({ value: values[row] + share * (values[row + 1] - values[row]), exact: false });
    }
  }
  return found.filter(({ value }) => Number.isFinite(value));
}
