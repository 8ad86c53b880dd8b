// Lengths and places as they are typed. A bare number is in the drawing's unit.

import { drawingUnit, metres } from "../lengths.js";

/** @import { Point } from "../../common/viewport.js" */

/** In metres, or NaN. */
export function typedLength(/** @type {string} */ text) {
  const plain = text.trim().replace("−", "-");
  return metres(/[a-z]$/i.test(plain) ? plain : `${plain} ${drawingUnit().name}`);
}

/**
 * Reads "x, y", or "@dx, dy" for a step from the last place.
 * @param {string} text
 * @param {boolean} alongX whether x alone will do
 * @returns {{ place: Point, isStep: boolean } | undefined}
 */
export function typedPlace(text, alongX) {
  const isStep = text.trim().startsWith("@");
  const bare = text.trim().replace(/^@/, "").trim();
  const lengths = bare.split(/[,;]/.test(bare) ? /[,;]/ : /\s+(?=[-−+.\d])/).map(typedLength);
  if (alongX && lengths.length === 1) lengths.push(0);
  if (lengths.length !== 2 || !lengths.every(Number.isFinite)) return undefined;
  return { place: [lengths[0], lengths[1]], isStep };
}
