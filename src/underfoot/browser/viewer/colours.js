// The colours of contours, in plan and in 3D.

import { roundStep } from "../common/numbers.js";

/** @typedef {[red: number, green: number, blue: number]} Colour each from 0 to 255 */
/** @typedef {{ low: number, step: number, colours: Colour[] }} Scale equal bands, from `low` up */

const BANDS = 12;
const LEAST_RANGE = 0.01; // of the values, so that a field that is uniform but for rounding is drawn as uniform
const LEAST_NEGATIVE = 0.02; // of the greatest value, for the colours to show the sign

/** @type {Colour[]} */
const RISING = [
  [255, 255, 217],
  [199, 233, 180],
  [90, 192, 191],
  [32, 140, 190],
  [35, 85, 164],
];
/** @type {Colour[]} */
const SIGNED = [
  [186, 40, 50],
  [244, 165, 130],
  [247, 247, 247],
  [146, 197, 222],
  [40, 112, 177],
];

/**
 * @param {Colour[]} stops
 * @param {number} share from 0 to 1
 */
function between(stops, share) {
  const place = share * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  const mixed = stops[below].map((part, channel) => part + (place - below) * (stops[below + 1][channel] - part));
  return /** @type {Colour} */ (mixed.map(Math.round));
}

/**
 * Round bands that cover the values.
 * @param {number} least
 * @param {number} greatest
 * @returns {Scale}
 */
export function scaleFor(least, greatest) {
  const size = Math.max(-least, greatest) || 1;
  const step = roundStep(Math.max(greatest - least, LEAST_RANGE * size) / BANDS);
  const low = Math.floor(least / step) * step;
  const length = Math.max(Math.ceil((greatest - low) / step), 1);
  const signed = least < -LEAST_NEGATIVE * greatest;
  const reach = Math.max(-low, low + length * step);
  const colours = Array.from({ length }, (_, band) =>
    signed ? between(SIGNED, 0.5 + (low + (band + 0.5) * step) / (2 * reach)) : between(RISING, (band + 0.5) / length),
  );
  return { low, step, colours };
}
