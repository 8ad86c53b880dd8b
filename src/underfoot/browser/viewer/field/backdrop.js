// Contours alone, for another drawing to stand on.

import { paintBands } from "./bands.js";
import { cleared } from "./canvas.js";
import { fieldOf, scaleOver } from "./fields.js";

/** @import { Viewport } from "../../common/viewport.js" */
/** @import { Result, Table } from "../result.js" */

/**
 * Sizes a canvas to the viewport, and paints one column of a table of contours on it. Call it after each move.
 * @param {HTMLCanvasElement} canvas its style must stretch it over the viewport's element
 * @param {Viewport} viewport
 * @param {Result} result
 * @param {Table} table such as `result.cases[0].tables.raft`, and not one of frames
 * @param {string} name of the column, such as "settlement"
 * @param {number} perUnit is `result.length.perMetre` for a viewport in metres, and 1 for one in the result's unit
 * @returns the scale, for a legend: see `bandsOf` in colours.js
 */
export function paintContours(canvas, viewport, result, table, name, perUnit = 1) {
  const field = fieldOf(result, table, name);
  const scale = scaleOver([field]);
  paintBands(cleared(canvas, viewport.width, viewport.height), viewport, field, scale, perUnit);
  return scale;
}
