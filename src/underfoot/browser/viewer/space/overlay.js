// The words on the picture: the caption, the legends, the layers' names and the axes. They are saved with it.

import { font } from "../../common/fonts.js";
import { figure } from "../../common/numbers.js";
import { bandsOf, css } from "../colours.js";
import { wrapped } from "../field/canvas.js";
import { cornersOf } from "./space.js";

/** @import { Camera } from "./camera.js" */
/** @import { Tag } from "./strata.js" */
/** @import { Box, Legend } from "./space.js" */
/** @typedef {CanvasRenderingContext2D} Pen */

const COLOURS = { ink: "#22303c", soft: "#5b6875", water: "#1f6aa5", warning: "#b3261e", picked: "#d9660f" };
const SIZE = 12; // of the letters
const LINE = 15; // pixels, as are the rest
const EDGE = 12;
const LEGEND = { width: 124, bar: 14, band: 17, padding: 6 };
const AXIS = 30;
const TAG = { leader: 12, widest: 220, top: 50, bottom: 110 }; // they keep clear of the caption and the axes
const STEEPEST = 1.2; // radians of tilt, beyond which the layers' names would lie on one another

/**
 * @param {Pen} pen
 * @param {string} text
 * @param {number[]} at
 * @param {CanvasTextAlign} align
 */
function write(pen, text, [x, y], align = "left", colour = COLOURS.ink) {
  Object.assign(pen, { textAlign: align, fillStyle: colour, strokeStyle: "rgb(255 255 255 / 0.85)", lineWidth: 3 });
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

function rule(/** @type {Pen} */ pen, /** @type {number[][]} */ points, colour = COLOURS.soft, lineWidth = 1) {
  Object.assign(pen, { strokeStyle: colour, lineWidth });
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

/** In at most so many lines, with an ellipsis for what is left out. */
function shortened(/** @type {Pen} */ pen, /** @type {string} */ text, /** @type {number} */ width, most = 1) {
  const lines = wrapped(pen, text, width);
  return lines.length > most ? lines.slice(0, most).with(-1, lines[most - 1].replace(/[.…]*$/, "…")) : lines;
}

function drawLegends(/** @type {Pen} */ pen, /** @type {Camera} */ camera, /** @type {Legend[]} */ legends) {
  const left = camera.width - LEGEND.width;
  const titles = legends.map(({ title }) => wrapped(pen, title, LEGEND.width - EDGE));
  const count = legends.reduce((sum, { scale }) => sum + bandsOf(scale).length, 0);
  const room = camera.height - EDGE - LINE * (titles.flat().length + 2 * legends.length);
  const height = Math.max(Math.min(room / count, LEGEND.band), 2);
  const every = Math.ceil((LINE - 2) / height);
  let top = EDGE;
  for (const [place, { scale }] of legends.entries()) {
    const bands = bandsOf(scale).toReversed();
    const whole = LINE * (titles[place].length + 1.5) + height * bands.length;
    pen.fillStyle = "rgb(255 255 255 / 0.85)";
    pen.fillRect(left - LEGEND.padding, top - LEGEND.padding, LEGEND.width, whole + LEGEND.padding);
    for (const [row, text] of titles[place].entries()) write(pen, text, [left, top + LINE * (row + 0.4)]);
    const first = top + LINE * (titles[place].length + 0.7);
    for (const [row, { colour }] of bands.entries()) {
      pen.fillStyle = css(colour);
      pen.fillRect(left, first + row * height, LEGEND.bar, height + 0.5);
    }
    Object.assign(pen, { strokeStyle: COLOURS.soft, lineWidth: 0.5 });
    pen.strokeRect(left, first, LEGEND.bar, height * bands.length);
    for (const [row, level] of [bands[0].to, ...bands.map(({ from }) => from)].entries()) {
      if (row % every || !Number.isFinite(level)) continue;
      write(pen, figure(level, 6), [left + LEGEND.bar + LEGEND.padding, first + row * height]);
    }
    top += whole + LINE / 2;
  }
}

function drawAxes(/** @type {Pen} */ pen, /** @type {Camera} */ camera) {
  const [right, up] = camera.axes;
  const middle = [EDGE + AXIS + LINE, camera.height - EDGE - AXIS - LINE / 2];
  for (const [axis, name] of ["x", "y", "depth"].entries()) {
    const sense = axis === 2 ? -1 : 1;
    const way = [sense * right[axis], -sense * up[axis]];
    const length = Math.hypot(...way);
    if (length < 0.15) continue;
    const at = (/** @type {number} */ reach) => middle.map((start, part) => start + way[part] * reach);
    rule(pen, [middle, at(AXIS)], COLOURS.ink, 1.5);
    write(pen, name, at(AXIS + 9 / length), "center");
  }
}

/** Names the layers beside the block's upright edge that is furthest to the left. */
function drawTags(
  /** @type {Pen} */ pen,
  /** @type {Camera} */ camera,
  /** @type {Tag[]} */ tags,
  /** @type {Box} */ box,
) {
  if (Math.abs(camera.tilt) > STEEPEST) return;
  const [[x, y]] = cornersOf(box).sort((one, other) => camera.toPixels(one)[0] - camera.toPixels(other)[0]);
  const placed = tags
    .map((tag) => ({ ...tag, height: tag.heightAt(x, y) }))
    .filter(({ height, water }) => height >= box[0][2] && (water || height <= box[1][2]))
    .sort((one, other) => other.height - one.height);
  const floor = camera.height - TAG.bottom;
  const rows = Math.max(Math.floor((floor - TAG.top) / LINE), 1);
  const most = Math.min(Math.max(Math.floor(rows / placed.length), 1), 2);
  const named = placed
    .filter(({ water }, place) => water || place % Math.ceil(placed.length / rows) === 0)
    .map(({ text, water, height }) => {
      const [across, down] = camera.toPixels([x, y, height]);
      const width = Math.min(Math.max(across - 3 * TAG.leader, TAG.widest / 2), TAG.widest);
      return { water, across, down, lines: shortened(pen, text, width, most) };
    });
  const inSight = named.filter(({ down }) => down > 0 && down < camera.height);
  let toCome = inSight.reduce((sum, { lines }) => sum + lines.length, 0);
  let lowest = TAG.top - LINE;
  for (const { water, across, down, lines } of inSight) {
    const end = Math.max(across - TAG.leader, ...lines.map((line) => pen.measureText(line).width + EDGE / 2));
    const first = Math.max(Math.min(down, floor - LINE * (toCome - 1)), lowest + LINE);
    toCome -= lines.length;
    const colour = water ? COLOURS.water : COLOURS.ink;
    if (end < across)
      rule(
        pen,
        [
          [across, down],
          [end + 2, first],
        ],
        colour,
      );
    for (const [row, line] of lines.entries()) write(pen, line, [end, first + row * LINE], "right", colour);
    lowest = first + LINE * (lines.length - 1);
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {{ caption: string, warning: string, legends: Legend[], tags: Tag[], box: Box,
 *   mark?: { text: string, at: number[] } }} words
 */
export function drawOverlay(canvas, camera, { caption, warning, legends, tags, box, mark }) {
  canvas.width = Math.round(camera.width * devicePixelRatio);
  canvas.height = Math.round(camera.height * devicePixelRatio);
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: font(SIZE), textBaseline: "middle", lineJoin: "round" });
  drawTags(pen, camera, tags, box);
  drawAxes(pen, camera);
  drawLegends(pen, camera, legends);
  const lines = wrapped(pen, caption, camera.width - LEGEND.width - 2 * EDGE);
  for (const [row, line] of lines.entries()) write(pen, line, [EDGE, EDGE + LINE * (row + 0.4)], "left", COLOURS.soft);
  pen.font = font(SIZE, 600);
  write(pen, warning, [EDGE, EDGE + LINE * (lines.length + 0.4)], "left", COLOURS.warning);
  if (!mark) return;
  const [x, y] = mark.at;
  rule(pen, [mark.at, [x + 2 * LINE, y - 2 * LINE]], COLOURS.picked, 2);
  pen.fillStyle = COLOURS.picked;
  pen.fillRect(x - 3, y - 3, 6, 6);
  write(pen, mark.text, [x + 2 * LINE + 3, y - 2 * LINE - 3]);
}
