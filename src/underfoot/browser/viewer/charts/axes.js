// Axes with round ticks.

import { roundStep, ticks } from "../../common/numbers.js";
import { extent } from "./curves.js";

/** @import { Content, Panel } from "./chart.js" */
/** @typedef {{ ticks: number[], share: (value: number) => number, logarithmic?: boolean }} Axis `share` is from 0 to 1 */

const NOTHING = 1e-9; // values that are all less than this are rounding
const HEADROOM = 0.04; // of the range
const LOGARITHMIC = 100; // the ratio of spread values beyond which their axis is logarithmic
const ENOUGH_STEPS = 4;
const ALONG_STEPS = 10;
const CLOSE = 4; // the ratio of spread values within which their axis leaves out zero

/**
 * @param {number} low
 * @param {number} high
 * @param {number} count the most steps
 * @returns {Axis}
 */
export function linearAxis(low, high, count) {
  if (!(high > low)) return { ticks: [Number.isFinite(low) ? low : 0], share: () => 0.5 };
  return { ticks: ticks(low, high, count), share: (value) => (value - low) / (high - low) };
}

/** @returns {Axis} */
function logarithmicAxis(/** @type {number} */ least, /** @type {number} */ greatest, /** @type {number} */ count) {
  const low = Math.floor(Math.log10(least));
  const high = Math.ceil(Math.log10(greatest));
  const powers = ticks(low, high, Math.min(count, high - low));
  const share = (/** @type {number} */ value) => (Math.log10(value) - low) / (high - low);
  return { ticks: powers.map((power) => 10 ** power), share, logarithmic: true };
}

/**
 * The axis of a panel's values, which ends at round ones.
 * @param {Panel} panel
 * @param {number} count the most steps
 */
export function valueAxis({ curves, covers = [], spread }, count) {
  const [least, greatest] = extent([covers, ...curves.map((curve) => curve.values)]);
  if (!(Math.max(-least, greatest) > NOTHING)) return linearAxis(0, 0, count);
  if (spread && least > 0 && greatest > LOGARITHMIC * least) return logarithmicAxis(least, greatest, count);
  const close = spread && greatest < CLOSE * least;
  const low = close ? 0.9 * least : Math.min(least, 0);
  const high = close ? 1.05 * greatest : Math.max(greatest, 0);
  const step = roundStep((high - low) / count);
  // With ticks enough, the axis need not go on to the next. Nor need it for a value that barely crosses zero.
  const grain = count < ENOUGH_STEPS ? step : step / 5;
  const end = (/** @type {number} */ size) =>
    size > 0 && size < HEADROOM * (high - low) ? size : Math.ceil(size / grain - 1e-9) * grain;
  const [first, last] = [-end(-low), end(high)];
  const axis = linearAxis(first, last, count);
  return { ...axis, ticks: ticks(first, last, (last - first) / step) };
}

/**
 * The ends of the shared axis. A length ends where the member does, and anything else at round values.
 * @param {Content} content
 * @param {number[]} stations
 * @returns {[number, number]}
 */
export function spanOf({ along, upright }, stations) {
  const [least, greatest] = extent([stations, upright ? [0] : []]);
  if (along.kind === "length" || !(greatest > least)) return [least, greatest];
  const step = roundStep((greatest - least) / ALONG_STEPS);
  return [Math.floor(least / step + 1e-9) * step, Math.ceil(greatest / step - 1e-9) * step];
}
