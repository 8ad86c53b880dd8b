// The ruled background, with its coordinates along the edges.

import { svg } from "../../common/dom.js";
import { ticks } from "../../common/numbers.js";
import { drawingUnit } from "../lengths.js";
import { board, viewport } from "./board.js";

const LINE_GAP = 46; // pixels between numbered lines, at least
const SURVEY_GAP = 80; // for coordinates that are long
const SURVEY = 1e4;
const FINEST_GAP = 9; // pixels between the lines of the snap
const CORNER = 26; // pixels where the two rows of numbers would meet

/** The lines, and then the numbers. */
export function ruling() {
  const { width, height, scale } = viewport;
  const unit = drawingUnit().metres;
  const low = viewport.toWorld([0, height]);
  const high = viewport.toWorld([width, 0]);
  const gap = Math.max(...low.map(Math.abs)) / unit > SURVEY ? SURVEY_GAP : LINE_GAP;
  const paths = { fine: "", ruled: "", axis: "" };
  const numbers = [];
  for (const axis of [0, 1]) {
    const pixel = (/** @type {number} */ length) => Math.round(viewport.toPixels([length, length])[axis]) + 0.5;
    const line = (/** @type {number} */ at) => (axis ? `M0 ${at}H${width}` : `M${at} 0V${height}`);
    if (board.step * scale >= FINEST_GAP) {
      const first = Math.ceil(low[axis] / board.step);
      for (let count = first; count * board.step < high[axis]; count++) paths.fine += line(pixel(count * board.step));
    }
    for (const value of ticks(low[axis] / unit, high[axis] / unit, (axis ? height : width) / gap)) {
      const at = pixel(value * unit);
      paths[value ? "ruled" : "axis"] += line(at);
      const place = axis ? { x: 3, y: at - 3 } : { x: at + 3, y: height - 4 };
      if (axis ? at < height - CORNER / 2 : at > CORNER) numbers.push(svg("text", place, String(value)));
    }
  }
  const lines = Object.entries(paths).map(([name, d]) => svg("path", { class: name, d }));
  return [svg("g", { class: "ruling" }, lines), svg("g", { class: "numbers" }, numbers)];
}
