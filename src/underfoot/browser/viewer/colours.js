// The colours of contours, in plan and in 3D.

import { roundStep } from "../common/numbers.js";

/** @typedef {[red: number, green: number, blue: number]} Colour each from 0 to 255 */
/**
 * @typedef {object} Scale equal bands, from `low` up
 * @property {number} low
 * @property {number} step
 * @property {Colour[]} colours
 * @property {Colour} [below] for values under the bands, if there are any
 * @property {Colour} [above] for those over them
 */

const BANDS = 14;
const NOISE = 1e-8; // values that are all less than this are rounding
const SLACK = 1e-4; // of a band, by which rounding may carry a value past its end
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
/** @type {Colour[]} for things that stand on contours, and must not be taken for them */
export const PURPLES = [
  [252, 244, 250],
  [226, 160, 208],
  [122, 30, 128],
];
/** @type {Colour} */
const BELOW = [196, 190, 182];
/** @type {Colour} */
const ABOVE = [128, 84, 168];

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
 * @param {Colour[]} rising the colours of values that have one sign
 * @returns {Scale}
 */
export function scaleFor(least, greatest, rising = RISING, bands = BANDS) {
  const size = Math.max(-least, greatest);
  if (!(size > NOISE)) return { low: 0, step: 1, colours: [rising[0]] };
  const step = roundStep(Math.max(greatest - least, LEAST_RANGE * size) / bands);
  const low = Math.floor(least / step + SLACK) * step;
  const length = Math.max(Math.ceil((greatest - low) / step - SLACK), 1);
  const signed = least < -LEAST_NEGATIVE * greatest;
  const reach = Math.max(-low, low + length * step);
  const colours = Array.from({ length }, (_, band) =>
    signed ? between(SIGNED, 0.5 + (low + (band + 0.5) * step) / (2 * reach)) : between(rising, (band + 0.5) / length),
  );
  return { low, step, colours };
}

/**
 * The scale, with a colour of its own at each end that the values pass.
 * @param {Scale} scale
 * @param {number} least
 * @param {number} greatest
 * @returns {Scale}
 */
export function opened({ low, step, colours }, least, greatest) {
  const below = least < low - SLACK * step ? BELOW : undefined;
  const above = greatest > low + (colours.length + SLACK) * step ? ABOVE : undefined;
  return { low, step, colours, below, above };
}

/** Every band from the lowest up. One that has no end has an infinite one. */
export function bandsOf(/** @type {Scale} */ { low, step, colours, below, above }) {
  const level = (/** @type {number} */ band) => Number(((Math.round(low / step) + band) * step).toPrecision(12));
  const bands = colours.map((colour, band) => ({ from: level(band), to: level(band + 1), colour }));
  if (below) bands.unshift({ from: -Infinity, to: level(0), colour: below });
  if (above) bands.push({ from: level(colours.length), to: Infinity, colour: above });
  return bands;
}

/** The colour of a value. */
export function colourOf(/** @type {Scale} */ scale, /** @type {number} */ value) {
  const bands = bandsOf(scale);
  return (bands.find(({ to }) => value <= to) ?? bands[bands.length - 1]).colour;
}

/** A colour as a canvas or a style takes it. */
export function css(/** @type {Colour} */ colour) {
  return `rgb(${colour.join(" ")})`;
}
